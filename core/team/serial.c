#include "team.h"

void hc_team_start(int *argc, char ***argv) {
    (void)argc, (void)argv;
}

void hc_team_finish(void) {
}

int hc_team_is_mpi(void) {
    return 0;
}

int hc_team_rank(void) {
    return 0;
}

int hc_team_size(void) {
    return 1;
}

int hc_team_communicator(void) {
    return -987654; /* MUMPS's USE_COMM_WORLD */
}

hc_status hc_team_agree(hc_status status, hc_error *error) {
    (void)error;
    return status;
}

hc_status hc_team_sum(double *values, size_t count, hc_error *error) {
    (void)values, (void)count, (void)error;
    return HC_OK;
}

hc_status hc_team_broadcast(double *values, size_t count, hc_error *error) {
    (void)values, (void)count, (void)error;
    return HC_OK;
}
