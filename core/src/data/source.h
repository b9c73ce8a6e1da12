/* The data f and g. */
#ifndef HC_SOURCE_H
#define HC_SOURCE_H

#include "data/model.h"

/* f at a point. For `branches`, which may be NULL, see hc_branches. */
hc_scalar hc_source(const hc_model *model, const double x[3], const int *branches);
hc_scalar hc_source_of(const hc_value *u, const hc_coefficients *coefficients, double k);

/* A problem on a mesh, whose regions say which side of an interface a point belongs to. */
typedef struct {
    const hc_model *model;
    const hc_mesh *mesh;
} hc_setting;

/* As the finite elements take them. `setting` must outlive both. */
hc_data hc_data_of(const hc_setting *setting);
hc_material hc_material_of(const hc_setting *setting);

#endif
