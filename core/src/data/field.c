#include "data/field.h"

#include <float.h>
#include <stdio.h>

enum { SLOT_R = 3, SLOT_K, SLOT_THETA };

static void set_variables(const hc_field *field, const double x[3], hc_jet *variables) {
    for (int i = 0; i < field->formula->variable_count; i++) {
        const int slot = field->slots[i];
        hc_jet *v = &variables[i];
        if (field->formula->variables[i].folded)
            continue;
        if (slot == SLOT_K) {
            *v = (hc_jet){.value = field->k};
        } else if (slot < SLOT_R) {
            *v = (hc_jet){x[slot], .varies = slot < field->dimension};
            v->gradient[slot] = v->varies;
        } else {
            const double r = sqrt(hc_dot(x, x));
            *v = slot == SLOT_R
                     ? (hc_jet){r, {x[0] / r, x[1] / r, x[2] / r}, (field->dimension - 1) / r, true}
                     : (hc_jet){atan2(x[1], x[0]), {-x[1] / (r * r), x[0] / (r * r), 0}, 0, true};
        }
    }
}

static void fold(const hc_field *field) {
    hc_jet variables[HC_FORMULA_MAX_VARIABLES];
    const hc_jet *known[HC_FORMULA_MAX_VARIABLES];
    set_variables(field, (double[3]){0}, variables);
    for (int i = 0; i < field->formula->variable_count; i++)
        known[i] =
            field->slots[i] == SLOT_R || field->slots[i] == SLOT_THETA ? NULL : &variables[i];
    hc_formula_fold(field->formula, known);
}

static hc_jet traced(const hc_field *field, const double x[3], const int *branches,
                     hc_trace *trace) {
    hc_jet variables[HC_FORMULA_MAX_VARIABLES];
    set_variables(field, x, variables);
    const hc_arguments at = {variables, x, branches ? branches + field->first_choice : NULL};
    return hc_formula_jet(field->formula, &at, trace);
}

hc_status hc_field_init(hc_field *field, const char *text, const char *others, hc_error *error) {
    const int dimension = field->dimension;
    /* In 3D theta could be either angle. */
    const char *const names[] = {"x", "y", "z", "r", "k", dimension == 2 ? "theta" : NULL, NULL};
    char listed[200];
    snprintf(listed, sizeof listed, "%sa formula in x, y, z, %s", others,
             dimension == 2 ? "r, theta and k"
                            : "r and k, with atan2(y, x) or acos(z/r) for an angle");
    HC_TRY(hc_formula_parse(text, &field->formula, error));
    HC_TRY(hc_formula_bind(field->formula, names, listed, field->slots, error));
    fold(field);
    /* Both branches of a choice are always computed, so every point makes the same choices. */
    hc_trace trace = {0};
    traced(field, (double[3]){0.3, 0.2, 0}, NULL, &trace);
    field->choice_count = trace.choice_count;
    return HC_OK;
}

static hc_jet directly(const hc_field *field, const double x[3], const int *branches) {
    return traced(field, x, branches, NULL);
}

void hc_field_levels(const hc_field *field, const double x[3], const int *branches,
                     hc_level *levels) {
    if (field->formula && field->choice_count > field->formula->group_count)
        traced(field, x, branches, &(hc_trace){.levels = levels + field->first_choice});
}

double hc_field_steepness(const hc_field *field, const double x[3]) {
    hc_trace trace = {0};
    traced(field, x, NULL, &trace);
    return trace.steepness;
}

bool hc_field_may_break(const hc_field *field) {
    const hc_formula *formula = field->formula;
    if (!formula)
        return false;
    bool may = field->choice_count > 0;
    for (int i = 0; i < formula->variable_count; i++)
        may |= field->slots[i] == SLOT_THETA;
    /* Any function but arithmetic may have a branch cut. */
    for (int i = 0; i < formula->length; i++)
        may |= formula->code[i].kind == HC_APPLY && formula->code[i].function->scale != HC_NO_SCALE;
    return may;
}

enum { PARTS = 5 };

/* The mean of u, ∇u and Δu over the 2d points at distance `radius` along the axes. Returns in
 * `spread` how far u strays from its mean there and at one point off the axes. */
static void mean_around_origin(const hc_field *field, const int *branches, double radius,
                               hc_scalar mean[PARTS], double *spread) {
    const int count = 2 * field->dimension;
    hc_scalar u[7];
    for (int i = 0; i < count; i++) {
        double x[3] = {0};
        x[i / 2] = i % 2 ? radius : -radius;
        const hc_jet v = directly(field, x, branches);
        const hc_scalar parts[PARTS] = {v.value, v.gradient[0], v.gradient[1], v.gradient[2],
                                        v.laplacian};
        for (int part = 0; part < PARTS; part++)
            mean[part] += parts[part] / count;
        u[i] = v.value;
    }
    const double oblique[3] = {0.6 * radius, 0.7 * radius, count == 6 ? 0.4 * radius : 0};
    u[count] = directly(field, oblique, branches).value;
    *spread = 0;
    for (int i = 0; i <= count; i++)
        *spread += cabs(u[i] - mean[0]);
}

/* Where the formula reads 0/0 at the origin, as sin(kr)/r does, its limit is extrapolated from the
 * means at radii ρ, ρ/2 and ρ/4, which are even in ρ for a smooth function. The derivatives there
 * are still automatic ones. A part whose means do not settle like ρ² has no limit and stays NaN. */
static hc_jet at_origin(const hc_field *field, const int *branches) {
    const double origin[3] = {0}, wave = fmax(field->k, 1 / field->length);
    const hc_jet direct = directly(field, origin, branches);
    hc_scalar parts[PARTS] = {direct.value, direct.gradient[0], direct.gradient[1],
                              direct.gradient[2], direct.laplacian};
    hc_scalar mean[3][PARTS] = {{0}};
    double spread[3];
    for (int level = 0; level < 3; level++)
        mean_around_origin(field, branches, 0.04 / wave / (1 << level), mean[level],
                           &spread[level]);
    const double size = cabs(mean[0][0]) + spread[0];
    for (int part = 0; part < PARTS && spread[2] <= 0.75 * spread[1] + 1e-12 * size; part++) {
        const hc_scalar coarse = (4 * mean[1][part] - mean[0][part]) / 3;
        const hc_scalar fine = (4 * mean[2][part] - mean[1][part]) / 3;
        const int derivatives = (part + 2) / 3;
        const double scale = cabs(fine) + size * pow(wave, derivatives);
        const double change = cabs(mean[1][part] - mean[0][part]);
        if (!hc_is_finite(parts[part]) && cabs(fine - coarse) <= 1e-7 * scale + 1e-3 * change)
            parts[part] = (16 * fine - coarse) / 15;
    }
    return (hc_jet){parts[0], {parts[1], parts[2], parts[3]}, parts[4], direct.varies};
}

/* A point meant to be the origin may miss it by rounding. */
static bool is_origin(const hc_field *field, const double x[3]) {
    return hc_dot(x, x) < 1e-24 * field->length * field->length;
}

hc_jet hc_field_at(const hc_field *field, const double x[3], const int *branches) {
    if (!is_origin(field, x))
        return directly(field, x, branches);
    const hc_jet limit = at_origin(field, branches);
    if (!hc_is_finite(limit.value) || hc_is_finite(limit.laplacian + limit.gradient[0]))
        return limit;
    /* At a corner's singularity the derivatives have no limit, but a rule that closes in on it
     * needs those beside it. */
    hc_jet beside = directly(field, x, branches);
    beside.value = limit.value;
    return hc_dot(x, x) > 0 ? beside : limit;
}

void hc_field_at_packet(const hc_field *field, double x[4][3], const int *branches, hc_jet out[4]) {
    bool is_plain = !branches || field->choice_count == 0;
    for (int i = 0; i < 4; i++)
        is_plain &= !is_origin(field, x[i]);
    if (!is_plain) {
        for (int i = 0; i < 4; i++)
            out[i] = hc_field_at(field, x[i], branches);
        return;
    }
    hc_jet variables[4][HC_FORMULA_MAX_VARIABLES];
    hc_arguments at[4];
    for (int i = 0; i < 4; i++) {
        set_variables(field, x[i], variables[i]);
        at[i] = (hc_arguments){variables[i], x[i], NULL};
    }
    hc_formula_jets(field->formula, at, out);
}

void hc_step_aside(const double x[3], const double direction[3], double length, int steps,
                   double moved[3]) {
    /* It shrinks toward the origin, where a corner's singularity is put. */
    const double r = sqrt(hc_dot(x, x));
    const double step = 1e-10 * fmin(r, length) + 1e-14 * length + 16 * DBL_EPSILON * r;
    for (int d = 0; d < 3; d++)
        moved[d] = x[d] + steps * step * direction[d] / sqrt(hc_dot(direction, direction));
}
