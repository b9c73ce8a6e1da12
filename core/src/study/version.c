#include "algebra/dense.h"
#include "algebra/fourier.h"
#include "solve/sparse/mumps.h"
#include "solve/sparse/ordering.h"

#include <stdio.h>
#include <string.h>

hc_status hc_version(const char *component, char *text, size_t size) {
    if (strcmp(component, "helmcheck") == 0)
        snprintf(text, size, "%s", HC_VERSION);
    else if (strcmp(component, "blas") == 0)
        hc_blas_version(text, size);
    else if (strcmp(component, "blas_kernel") == 0)
        hc_blas_kernel(text, size);
    else if (strcmp(component, "lapack") == 0)
        hc_lapack_version(text, size);
    else if (strcmp(component, "mumps") == 0)
        hc_mumps_version(text, size);
    else if (strcmp(component, "metis") == 0)
        hc_metis_version(text, size);
    else if (strcmp(component, "fftw") == 0)
        hc_fourier_version(text, size);
    else
        return HC_INVALID;
    return HC_OK;
}
