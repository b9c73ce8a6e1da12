/* The general solver: assemble, order, factorise with MUMPS, refine. */
#ifndef HC_GENERAL_H
#define HC_GENERAL_H

#include "solver/mumps.h"
#include "solver/refine.h"

hc_status hc_general_solve(const hc_spec *spec, const hc_space *space, const hc_form *form,
                           hc_equation *equation, hc_phases *phases, hc_error *error);

/* Stops after MUMPS's analysis. */
hc_status hc_general_forecast(const hc_spec *spec, const hc_space *space, const hc_form *form,
                              hc_forecast *forecast, hc_phases *phases, hc_error *error);

#endif
