/* An option's comma-separated list of formulas. */
#include "study/setup/resolve.h"

#include <string.h>

hc_status hc_read_formula(const char *text, const hc_spec *spec, hc_scalar *value,
                          hc_error *error) {
    const char *const names[] = {spec ? "k" : NULL, "h", "p", NULL};
    const double known[] = {spec ? spec->model->k : 0, spec ? spec->scheme.h : 0,
                            spec ? spec->scheme.order : 0};
    hc_formula *formula = NULL;
    int slots[HC_FORMULA_MAX_VARIABLES];
    HC_TRY(hc_formula_parse(text, &formula, error));
    hc_status status = hc_formula_bind(
        formula, names, spec ? "numbers, k, h and p" : "numbers and pi", slots, error);
    if (status == HC_OK) {
        double values[HC_FORMULA_MAX_VARIABLES], result[2];
        for (int i = 0; i < formula->variable_count; i++)
            values[i] = known[slots[i]];
        hc_formula_evaluate(formula, values, result);
        *value = CMPLX(result[0], result[1]);
        if (!hc_is_finite(*value))
            status = HC_FAIL(error, HC_INVALID, "'%.80s' is not finite", text + strspn(text, " "));
    }
    hc_formula_destroy(formula);
    return status;
}

hc_status hc_read_list(const char *text, const hc_spec *spec, hc_scalar *values, int room,
                       int *count, hc_error *error) {
    char item[HC_FORMULA_MAX_LENGTH + 1]; /* earlier items become blanks, so columns stay right */
    if (strlen(text) >= sizeof item)
        return HC_FAIL(error, HC_INVALID, "the list is longer than %zu characters",
                       sizeof item - 1);
    *count = 0;
    for (size_t i = 0, depth = 0; i <= strlen(text); i++) {
        item[i] = text[i];
        depth += (size_t)(text[i] == '(' || text[i] == '[') -
                 (size_t)((text[i] == ')' || text[i] == ']') && depth > 0);
        if (text[i] && (text[i] != ',' || depth > 0))
            continue;
        if (*count == room)
            return HC_FAIL(error, HC_INVALID, "more than %d values", room);
        item[i] = 0;
        HC_TRY(hc_read_formula(item, spec, &values[(*count)++], error));
        memset(item, ' ', i + 1);
    }
    return HC_OK;
}

hc_status hc_read_reals(const char *text, const char *name, const hc_spec *spec, double *values,
                        int room, int *count, hc_error *error) {
    hc_scalar read[HC_MAX_RADII];
    hc_status status = hc_read_list(text, spec, read, hc_min(room, HC_MAX_RADII), count, error);
    for (int i = 0; i < *count && status == HC_OK; i++) {
        values[i] = creal(read[i]);
        if (cimag(read[i]) != 0)
            status = HC_FAIL(error, HC_INVALID, "the components must be real");
    }
    if (status != HC_OK)
        hc_add_context(error, name);
    return status;
}

bool hc_real_constant(const char *text, double *value) {
    hc_scalar result = NAN;
    const hc_status status = hc_read_formula(text, NULL, &result, NULL);
    *value = creal(result);
    return status == HC_OK && cimag(result) == 0;
}
