/* The processes that share one solve. serial.c is a team of one; mpi.c is MPI_COMM_WORLD.
 *
 * No failure may leave a rank waiting. So every collective operation begins with hc_team_agree,
 * and a rank that fails simply returns until it reaches one too. From then on every rank holds
 * the same status and message, and later calls return them without communicating. */
#ifndef HC_TEAM_H
#define HC_TEAM_H

#include "helmcheck.h"

void hc_team_start(int *argc, char ***argv);
void hc_team_finish(void);
int hc_team_is_mpi(void);
int hc_team_rank(void);
int hc_team_size(void);

/* The communicator, as MUMPS wants it. */
int hc_team_communicator(void);

/* HC_OK if all ranks pass HC_OK; otherwise the first failing rank's status and message. */
hc_status hc_team_agree(hc_status status, hc_error *error);

/* Replaces values[count] by their sums over the ranks. */
hc_status hc_team_sum(double *values, size_t count, hc_error *error);

/* Replaces values[count] by those of rank 0. */
hc_status hc_team_broadcast(double *values, size_t count, hc_error *error);

#endif
