#include "team.h"

#include <mpi.h>

/* The failure that all ranks have agreed on. It is the program's one piece of global state, and
 * is in helmcheck-mpi only: the library is built with serial.c. */
static hc_status agreed_status;
static hc_error agreed_error;

enum { PIECE = 1 << 26 }; /* doubles a call, since counts are 32-bit */

void hc_team_start(int *argc, char ***argv) {
    int provided = 0;
    MPI_Init_thread(argc, argv, MPI_THREAD_FUNNELED, &provided);
}

void hc_team_finish(void) {
    MPI_Finalize();
}

int hc_team_is_mpi(void) {
    return 1;
}

int hc_team_rank(void) {
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    return rank;
}

int hc_team_size(void) {
    int size = 1;
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    return size;
}

int hc_team_communicator(void) {
    return MPI_Comm_c2f(MPI_COMM_WORLD);
}

hc_status hc_team_agree(hc_status status, hc_error *error) {
    if (agreed_status == HC_OK) {
        int first = status == HC_OK ? hc_team_size() : hc_team_rank(), code = (int)status;
        MPI_Allreduce(MPI_IN_PLACE, &first, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD);
        if (first == hc_team_size())
            return HC_OK;
        if (error && status != HC_OK)
            agreed_error = *error;
        MPI_Bcast(&code, 1, MPI_INT, first, MPI_COMM_WORLD);
        MPI_Bcast(agreed_error.message, sizeof agreed_error.message, MPI_CHAR, first,
                  MPI_COMM_WORLD);
        agreed_status = (hc_status)code;
    }
    if (error)
        *error = agreed_error;
    return agreed_status;
}

/* Summed on rank 0 and sent back, so that all ranks hold the same bits and take the same branches.
 */
static hc_status exchange(double *values, size_t count, int sum, hc_error *error) {
    const hc_status status = hc_team_agree(HC_OK, error);
    for (size_t first = 0; first < count && status == HC_OK; first += PIECE) {
        const int length = (int)(count - first < PIECE ? count - first : PIECE);
        double *piece = values + first;
        if (sum)
            MPI_Reduce(hc_team_rank() == 0 ? MPI_IN_PLACE : piece, piece, length, MPI_DOUBLE,
                       MPI_SUM, 0, MPI_COMM_WORLD);
        MPI_Bcast(piece, length, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    }
    return status;
}

hc_status hc_team_sum(double *values, size_t count, hc_error *error) {
    return exchange(values, count, 1, error);
}

hc_status hc_team_broadcast(double *values, size_t count, hc_error *error) {
    return exchange(values, count, 0, error);
}
