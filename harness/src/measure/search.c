/* The critical mesh size of Definition 7.1: the fewest cells whose error is within the tolerance.
 *
 * The error is not monotone in h, so a crossing need not be the first. The search finds a crossing
 * by secants in log-log, then walks on to coarser meshes until `confirm` of them in a row exceed
 * the tolerance, and starts afresh from any that does not. It misses only a dip below the
 * tolerance that lies more than `confirm` meshes before every other. */
#include "measure/measure.h"

/* Later steps bisect, so the search ends whatever the errors are. */
enum { SECANT_STEPS = 12 };

static double entry(const json_t *trail, size_t probe, size_t part) {
    return number_of(json_array_get(json_array_get(trail, probe), part));
}

static bool was_probed(const json_t *trail, long cells) {
    for (size_t i = 0; i < json_array_size(trail); i++)
        if (entry(trail, i, 0) == (double)cells)
            return true;
    return false;
}

/* Where the line through the last two probes meets the tolerance. Its slope is kept between the
 * orders p and 2p that the theory allows, and its reach within a factor of two. */
static double extrapolate(const json_t *trail, double order, double tolerance) {
    const size_t last = json_array_size(trail) - 1;
    const double cells = entry(trail, last, 0), error = entry(trail, last, 1);
    const double measured =
        last == 0 ? 2 * order
                  : log(entry(trail, last - 1, 1) / error) / log(cells / entry(trail, last - 1, 0));
    const double slope = fmin(fmax(measured, order), 2 * order);
    return cells * fmin(fmax(pow(error / tolerance, 1 / slope), 0.5), 2);
}

long next_probe(const json_t *search, double order, const json_t *trail, long *found) {
    const double tolerance = number_at(search, "tolerance");
    const long most = (long)number_at(search, "max_cells");
    const size_t count = json_array_size(trail);
    if (count == 0)
        return (long)fmin(number_at(search, "start"), (double)most);
    long good = most + 1,
         bad = 0; /* the coarsest mesh within the tolerance, and the next coarser probe */
    for (size_t i = 0; i < count; i++)
        if (entry(trail, i, 1) <= tolerance && (long)entry(trail, i, 0) < good)
            good = (long)entry(trail, i, 0);
    for (size_t i = 0; i < count; i++)
        if ((long)entry(trail, i, 0) < good && (long)entry(trail, i, 0) > bad)
            bad = (long)entry(trail, i, 0);
    if (good - bad > 1) {
        const double guess = count < SECANT_STEPS
                                 ? ceil(extrapolate(trail, order >= 1 ? order : 1, tolerance))
                             : good > most ? 2.0 * (double)bad
                                           : floor((double)(good + bad) / 2);
        return (long)fmin(fmax(guess, (double)bad + 1), (double)good - 1);
    }
    if (good > most)
        return -1;
    for (long cells = good - 1; cells >= 1 && cells >= good - (long)number_at(search, "confirm");
         cells--)
        if (!was_probed(trail, cells))
            return cells;
    *found = good;
    return 0;
}
