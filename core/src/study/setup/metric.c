#include "study/setup/metric.h"

#include <string.h>
#include <strings.h>

/* What the rows of a family share. */
enum {
    OF_FUNCTION = HC_NEEDS_SURVEY | HC_NEEDS_FUNCTION,
    OF_FORM = HC_NEEDS_MESH | HC_NEEDS_ONE_RANK | HC_NEEDS_MODEL_PROBLEM | HC_NEEDS_SURVEY,
    OF_REAL_FORM = OF_FORM | HC_NEEDS_REAL_PENALTIES,
    IN_DUAL_NORM = HC_NEEDS_DUAL_NORM | HC_NEEDS_NEGATIVE_ORDER,
    OVER_ALL_DATA = HC_NEEDS_MESH | HC_NEEDS_COEFFICIENTS,
    OF_SYMBOL = HC_NEEDS_VACUUM | HC_NEEDS_NO_LAYER | HC_NEEDS_BOX_GRID
};

// clang-format off
#define ERROR(name, help, norm, function, needs) \
    {name, help, HC_ERRORS, norm, function, HC_RELATIVE_ERROR, OF_FUNCTION | (needs)}
#define ERRORS(suffix, e, function) \
    ERROR("rel_h1" suffix, "|grad e| / |grad u|, " e, HC_H1, function, 0), \
    ERROR("rel_l2" suffix, "|e| / |u|, " e, HC_L2, function, 0), \
    ERROR("rel_energy" suffix, "energy norm of e over that of u, " e, HC_ENERGY, function, \
          HC_NEEDS_MESH), \
    ERROR("rel_jump" suffix, "penalty seminorm of e over |grad u|, " e, HC_JUMP, function, \
          HC_NEEDS_MESH), \
    ERROR("rel_hs" suffix, "norm of order --sobolev of e over |u|, " e, HC_HS, function, \
          IN_DUAL_NORM | HC_NEEDS_NO_LAYER)

static const hc_metric catalogue[] = {
    ERRORS("", "e = u - u_h", HC_DISCRETE),
    ERRORS("_interp", "e = u - I_h u", HC_INTERPOLANT),
    ERRORS("_best", "e = u - P_h u", HC_ELLIPTIC),
    ERRORS("_l2proj", "e = u - Q_h u", HC_L2_PROJECTION),
    ERRORS("_cipproj", "e = u - P_{h,gamma} u", HC_CIP_PROJECTION),
    ERRORS("_optimal", "e the least error in energy", HC_OPTIMAL),
    ERRORS("_pollution", "e = P_h u - u_h", HC_POLLUTION),
    {"norm_h1", "|grad u|",
     HC_SIZES, HC_NORM_H1, .nature = HC_DATA_NORM, .needs = HC_NEEDS_SURVEY},
    {"norm_l2", "|u|",
     HC_SIZES, HC_NORM_L2, .nature = HC_DATA_NORM, .needs = HC_NEEDS_SURVEY},
    {"norm_energy", "(|grad u|^2 + k^2 |u|^2)^(1/2)",
     HC_SIZES, HC_NORM_ENERGY, .nature = HC_DATA_NORM, .needs = HC_NEEDS_SURVEY},
    {"norm_energy_discrete", "the same of u_h",
     HC_SIZES, HC_NORM_ENERGY_DISCRETE, HC_DISCRETE, .nature = HC_DATA_NORM, .needs = OF_FUNCTION},
    {"norm_f", "|f|",
     HC_SIZES, HC_NORM_F, .nature = HC_DATA_NORM, .needs = HC_NEEDS_SURVEY | HC_NEEDS_MESH},
    {"norm_g", "|g| in L2 of the absorbing and Neumann parts",
     HC_SIZES, HC_NORM_G, .nature = HC_DATA_NORM, .needs = HC_NEEDS_SURVEY | HC_NEEDS_MESH},
    {"discrete_norm", "discrete Sobolev norm of order --sobolev of u_h, over |u|",
     HC_OPERATORS, HC_DISCRETE_NORM, HC_DISCRETE, .nature = HC_SOLUTION_NORM,
     .needs = OF_REAL_FORM | OF_FUNCTION},
    {"discrete_norm_pollution", "the same of P_h u - u_h",
     HC_OPERATORS, HC_DISCRETE_NORM, HC_POLLUTION, .nature = HC_SOLUTION_NORM,
     .needs = OF_REAL_FORM | OF_FUNCTION},
    {"inverse_constant", "best constant of the inverse estimate in discrete norms",
     HC_OPERATORS, HC_INVERSE_CONSTANT, .nature = HC_PLAIN_NUMBER, .needs = OF_REAL_FORM},
    {"negative_norm_constant", "best constant between discrete and true negative norms",
     HC_OPERATORS, HC_NEGATIVE_NORM_CONSTANT, .nature = HC_PLAIN_NUMBER,
     .needs = OF_REAL_FORM | IN_DUAL_NORM},
    {"negative_norm_gap", "bounds how far those two norms differ on any v with |v| = 1",
     HC_OPERATORS, HC_NEGATIVE_NORM_GAP, .nature = HC_SOLUTION_NORM,
     .needs = OF_REAL_FORM | HC_NEEDS_RICHER_SPACE | HC_NEEDS_NEGATIVE_ORDER},
    {"gamma0", "the uniform penalty at which coercivity is lost",
     HC_OPERATORS, HC_GAMMA0, .nature = HC_PLAIN_NUMBER, .needs = OF_FORM},
    {"coercivity", "least a_gamma(v, v) / |grad v|^2",
     HC_OPERATORS, HC_COERCIVITY, .nature = HC_PLAIN_NUMBER, .needs = OF_REAL_FORM},
    {"continuity", "greatest a_gamma(v, v) / |grad v|^2",
     HC_OPERATORS, HC_CONTINUITY, .nature = HC_PLAIN_NUMBER, .needs = OF_REAL_FORM},
    {"stability_constant", "greatest k |u_h| / |f| over all f, with g = 0",
     HC_WORST_CASES, HC_STABILITY_CONSTANT, .nature = HC_PLAIN_NUMBER, .needs = OVER_ALL_DATA},
    {"form_continuity", "greatest |Helmholtz form of v and w| over their energy norms",
     HC_WORST_CASES, HC_FORM_CONTINUITY, .nature = HC_PLAIN_NUMBER,
     .needs = HC_NEEDS_MESH | HC_NEEDS_MODEL_PROBLEM},
    {"quasi_optimality", "greatest energy error over the least possible one, over all u",
     HC_BEST_CONSTANTS, HC_QUASI_OPTIMALITY, .nature = HC_PLAIN_NUMBER,
     .needs = OVER_ALL_DATA | HC_NEEDS_RICHER_SPACE},
    {"duality_constant", "greatest |u - u_h| over the least energy error, over all u",
     HC_BEST_CONSTANTS, HC_DUALITY_CONSTANT, .nature = HC_PLAIN_NUMBER,
     .needs = OVER_ALL_DATA | HC_NEEDS_RICHER_SPACE},
    {"phase_error", "|discrete wave number - k| / k",
     HC_DISPERSION, HC_PHASE_ERROR, .nature = HC_SYMBOL_ERROR, .needs = OF_SYMBOL},
    {"discrete_k", "the discrete wave number's real part",
     HC_DISPERSION, HC_DISCRETE_K, .nature = HC_PLAIN_NUMBER, .needs = OF_SYMBOL},
    {"discrete_k_imag", "its imaginary part",
     HC_DISPERSION, HC_DISCRETE_K_IMAG, .nature = HC_PLAIN_NUMBER, .needs = OF_SYMBOL},
    {"gamma_min", "the least real part of the penalties",
     HC_DISPERSION, HC_GAMMA_MIN, .nature = HC_PLAIN_NUMBER, .needs = 0},
    {"mumps_megabytes", "MUMPS's forecast of its memory in double precision, over all ranks",
     HC_FORECAST, HC_MUMPS_MEGABYTES, .nature = HC_LIBRARY_COUNT, .needs = HC_NEEDS_MESH},
    {"mumps_gigaflops", "its forecast of the complex operations to factorise, in 10^9",
     HC_FORECAST, HC_MUMPS_GIGAFLOPS, .nature = HC_LIBRARY_COUNT, .needs = HC_NEEDS_MESH},
};
// clang-format on

_Static_assert(HC_COUNT(catalogue) <= HC_MAX_METRICS, "a list of all metrics must fit");

const char *hc_metric_at(size_t index, const char **help) {
    if (index >= HC_COUNT(catalogue))
        return NULL;
    if (help)
        *help = catalogue[index].help;
    return catalogue[index].name;
}

static const hc_metric *metric_named(const char *name, size_t length) {
    for (size_t i = 0; i < HC_COUNT(catalogue); i++)
        if (strlen(catalogue[i].name) == length &&
            strncasecmp(catalogue[i].name, name, length) == 0)
            return &catalogue[i];
    return NULL;
}

bool hc_metric_nature_of(const char *name, hc_metric_nature *nature) {
    const hc_metric *metric = metric_named(name, strlen(name));
    if (metric)
        *nature = metric->nature;
    return metric != NULL;
}

hc_status hc_read_metrics(const char *text, const hc_metric **metrics, int *count,
                          hc_error *error) {
    *count = 0;
    for (text += strspn(text, ", "); *text; text += strspn(text, ", ")) {
        const size_t length = strcspn(text, ", ");
        const hc_metric *metric = metric_named(text, length);
        if (!metric)
            return HC_FAIL(error, HC_INVALID,
                           "unknown metric '%.*s'; `helmcheck solve --help` "
                           "lists them",
                           (int)(length < 80 ? length : 80), text);
        int place = 0;
        while (place < *count && metrics[place] != metric)
            place++;
        metrics[place] = metric;
        *count += place == *count;
        text += length;
    }
    return *count ? HC_OK : HC_FAIL(error, HC_INVALID, "the list of metrics is empty");
}
