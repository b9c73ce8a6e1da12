/* What the choice of a face's weights needs to know of its two cells. */
#ifndef HC_FACE_SHAPES_H
#define HC_FACE_SHAPES_H

#include "tuning/tuning.h"

/* A face and its two cells.  */
typedef struct {
    double centre[3];
    double width;    /* the root mean square of the distances between its vertices */
    double height;   /* H */
    double aspect;   /* (width - H) / (width + H) */
    double skew;     /* sin² of the angle between the normal and the line of the cells' centres */
    double mismatch; /* the square of the heights' difference over their sum */
    double lopsidedness; /* the square of how far the cells are from mirroring each other in its
                            centre */
    double distortion;   /* of the worse of two simplices: 1 if it is regular, and more otherwise */
    double exposure[HC_MAX_ORDER]; /* about the most that ‖[∂ʲv/∂nʲ]‖² can be of the cells' ‖∇v‖² */
} hc_face_survey;

/* Fills surveys[face] for the interior faces. */
void hc_survey_faces(const hc_mesh *mesh, int order, int threads, hc_face_survey *surveys);

#endif
