#include "solve/tensor/batch.h"

const hc_kernels hc_narrow_kernels = {hc_tensor_load, hc_tensor_interpolate, hc_tensor_norms,
                                      hc_solve_by_waves};
