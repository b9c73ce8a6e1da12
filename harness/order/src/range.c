/* The asymptotic range of a curve, from its knots alone.
 *
 * A step joins two neighbouring knots. The finest steps either scatter about one slope, and then
 * least squares over many of them is the best estimate, or they follow a trend, and then the last
 * step is. Noise makes the steps' slopes go up and down. A second term in the error moves them one
 * way, at a regular pace.
 *
 * The constants were chosen on synthetic series of known order. docs/rates.md has the wrong
 * verdicts that they give. */
#include "order.h"

#include <assert.h>

/* Values that scatter by more than 12% about a line are not taken for noise. */
static const double MOST_SCATTER = 0.12;

/* Noise puts a knot about as far from its neighbours' chord as from the fitted line. A curve puts
 * it further from the line, by more than this factor. */
static const double CURVED = 2;

/* A bend so many times larger than the others is no noise. At the coarse end it only costs a knot
 * to think so; at the fine end it costs the verdict. */
static const double WILD_START = 4, WILD_END = 30;

/* Two paces within this factor of each other show one law at work. */
static const double REGULAR = 1.5;

/* Noise of 5% often changes the slope by this much from one halving to the next. */
static const double NOISY_CHANGE = 0.13;

/* The paces at which a part of the error that is one or two orders lower takes over. They are 2 and
 * 4 while it is small, and slow down as it grows. */
static const double TAKEOVER_LEAST = 1.5, TAKEOVER_MOST = 4.2;

/* The pace of an error that leaves its plateau: that of a next term like step². */
static const double OFF_A_PLATEAU = 0.25;

/* A trend's window holds the steps that lie within this of the last one. */
static const double AGREEMENT = 0.05;

/* A knot that lies this far off its step, in log y, belongs to no smooth curve. */
static const double STRAY = 0.2;

/* Less than this in a slope or in log y is rounding, and must decide nothing. */
static const double ROUNDING = 1e-9;

static const double HALVING = 0.69314718055994531; /* log 2 */

/* ---- Steps. Each is known by the place of its finer knot. ---- */

static double step_slope(Curve curve, size_t place) {
    assert(place >= 1 && place < curve.count);
    return slope_between(&curve.knots[place - 1], &curve.knots[place]);
}

static double beyond_rounding(double difference) {
    return fabs(difference) < ROUNDING ? 0 : difference;
}

/* How much the slope differs from that of the step before. */
static double change_at(Curve curve, size_t place) {
    return beyond_rounding(step_slope(curve, place) - step_slope(curve, place - 1));
}

/* From the middle of the step before to the middle of this one, in halvings of x. */
static double halvings_at(Curve curve, size_t place) {
    return distance_between(&curve.knots[place - 2], &curve.knots[place]) / 2 / HALVING;
}

/* By what factor the slope's change grows with each halving, if the last two go the same way. Under
 * 1 the slopes are settling. */
static double pace_at(Curve curve, size_t place) {
    const double now = halvings_at(curve, place), before = halvings_at(curve, place - 1);
    const double growth = (change_at(curve, place) / now) / (change_at(curve, place - 1) / before);
    return pow(growth, 2 / (now + before));
}

static double off_the_chord(const Knot *from, const Knot *knot, const Knot *to) {
    return fabs(knot->y - from->y - slope_between(from, to) * (knot->x - from->x));
}

/* The change at a step as a distance in log y, which noise gives alike to long and short steps. */
static double bend_at(Curve curve, size_t place) {
    const Knot *knot = &curve.knots[place - 1];
    return beyond_rounding(off_the_chord(knot - 1, knot, knot + 1));
}

/* Over the steps from `first` up to, but without, `end`. */
static double largest_bend(Curve curve, size_t first, size_t end) {
    double largest = 0;
    for (size_t place = first; place < end; place++)
        largest = fmax(largest, bend_at(curve, place));
    return largest;
}

/* How many changes in a row, counted from the last, go the same way. */
static size_t final_run(Curve curve) {
    const size_t last = curve.count - 1;
    size_t run = 1;
    while (last - run >= 2 && change_at(curve, last - run) * change_at(curve, last) > 0)
        run++;
    return run;
}

/* Short steps magnify noise. So we take knots about a factor of 2 apart, counted from the finest,
 * or as far apart as still leaves three steps. */
static Curve thin_out(Curve curve, Knot *room) {
    static const double factors[] = {1.8, 1.4};
    for (size_t i = 0; i < sizeof factors / sizeof *factors; i++) {
        Knot *end = room + curve.count, *first = end - 1;
        *first = *finest(curve);
        for (size_t place = curve.count - 1; place-- > 0;)
            if (differ_by(&curve.knots[place], first, factors[i]))
                *--first = curve.knots[place];
        if (end - first >= 4)
            return (Curve){first, (size_t)(end - first)};
    }
    return curve;
}

/* The knots of `curve` from `first` on, which is a copy of one of them. */
static Curve from_knot(Curve curve, const Knot *first) {
    size_t count = 1;
    while (curve.knots[curve.count - count].x != first->x)
        count++;
    return tail_of(curve, count);
}

/* ---- Scatter ---- */

/* Whether the last four steps change one way at one pace, which noise seldom does. */
static bool follows_a_law(Curve steps) {
    const size_t last = steps.count - 1;
    return final_run(steps) >= 3 &&
           fabs(log(pace_at(steps, last) / pace_at(steps, last - 1))) < log(REGULAR);
}

/* How far noise moves a step, as the changes before the last one show it. The first may still be
 * the way out of the coarse meshes, so it counts only if there is no other. */
static double noise_before_the_end(Curve steps) {
    double largest = 0;
    for (size_t place = steps.count > 4 ? 3 : 2; place + 1 < steps.count; place++)
        largest = fmax(largest, fabs(change_at(steps, place)));
    return largest;
}

static double mean_bend(Curve curve) {
    double sum = 0;
    for (size_t place = 2; place < curve.count; place++)
        sum += pow(bend_at(curve, place), 2);
    return sqrt(sum / (double)(curve.count - 2));
}

/* Whether a tail is a line with noise. `steps` is `all`, thinned out. */
static bool is_noisy_line(Curve all, Curve steps) {
    const size_t count = steps.count, run = final_run(steps);
    if (run == count - 2) /* its slopes never turn */
        return false;
    if (bend_at(steps, 2) > WILD_START * largest_bend(steps, 3, count))
        return false;
    if (largest_bend(steps, count - run, count) > WILD_END * largest_bend(steps, 2, count - run))
        return false;
    const double scatter = hc_order_fit_line(all).scatter;
    return scatter <= MOST_SCATTER && scatter <= CURVED * mean_bend(all);
}

/* Looks for the longest tail of three steps or more that is a line with noise. */
static bool find_scatter(Curve curve, Curve steps, Range *range) {
    enum { MOST_STEPS = 64 }; /* so that a dense series costs no more than so many fits */
    if (follows_a_law(steps))
        return false;
    for (size_t count = steps.count < MOST_STEPS ? steps.count : MOST_STEPS; count >= 4; count--) {
        const Curve tail = tail_of(steps, count), window = from_knot(curve, tail.knots);
        if (is_noisy_line(window, tail)) {
            range->window = window;
            range->noise = noise_before_the_end(tail);
            return true;
        }
    }
    return false;
}

/* ---- A trend ---- */

/* Whether the last changes of the slope are to be believed, or could be noise. */
static bool is_real_trend(Curve steps) {
    const size_t last = steps.count - 1;
    const double change = change_at(steps, last);
    const double noise = NOISY_CHANGE * fmin(1, halvings_at(steps, last));
    if (follows_a_law(steps))
        return true;
    if (final_run(steps) == 1)
        return fabs(change) > noise;
    if (fabs(change + change_at(steps, last - 1)) > 2 * noise)
        return true;
    /* However small, an order that falls ever faster is a lower one taking over. */
    const bool falls = change * step_slope(steps, last) < 0;
    return falls && pace_at(steps, last) > TAKEOVER_LEAST && pace_at(steps, last) < TAKEOVER_MOST;
}

/* The pace to reckon with. Changes that are not seen to shrink are taken to go on as they are. */
static double pace_ahead(Curve steps) {
    const size_t last = steps.count - 1;
    if (final_run(steps) == 1 || pace_at(steps, last) >= 1)
        return 1;
    /* An error cannot pass 100%, so it is flat on coarse meshes. It leaves that plateau abruptly,
     * and the first changes after it understate how fast the slopes settle. */
    const bool left_a_plateau =
        fabs(step_slope(steps, last - 2)) < fabs(step_slope(steps, last)) / 2;
    return left_a_plateau ? fmin(pace_at(steps, last), OFF_A_PLATEAU) : pace_at(steps, last);
}

/* The slope after two more halvings, if it goes on as limit + C pace^halvings. */
static double forecast_of(Curve steps) {
    const size_t last = steps.count - 1;
    const double slope = step_slope(steps, last), change = change_at(steps, last);
    if (!is_real_trend(steps))
        return slope;
    const double pace = pace_ahead(steps), behind = halvings_at(steps, last), ahead = 2;
    if (pace > 1 - 1e-6)
        return slope + change * ahead / behind;
    return slope + change * (1 - pow(pace, ahead)) / (pow(pace, -behind) - 1);
}

/* Whether thinning out passed over a knot that the last two steps do not speak for. */
static bool has_stray_knot(Curve curve, Curve steps) {
    const Knot *from = finest(steps) - 2;
    const Curve all = from_knot(curve, from);
    for (const Knot *knot = all.knots + 1; knot < finest(all); knot++) {
        if (knot->x == from[1].x)
            from++;
        else if (off_the_chord(from, knot, from + 1) > STRAY)
            return true;
    }
    return false;
}

/* The last two steps, and those before them for as long as all agree with the last. */
static Curve settled_tail(Curve curve, Curve steps) {
    const size_t last = steps.count - 1;
    size_t agreeing = 1;
    while (agreeing < last &&
           fabs(step_slope(steps, last - agreeing) - step_slope(steps, last)) <= AGREEMENT)
        agreeing++;
    const size_t first = last - (agreeing < 2 ? 2 : agreeing);
    /* Knots before the first step are too few for another, and are no cause for a remark. */
    return first == 0 && agreeing == last ? curve : from_knot(curve, &steps.knots[first]);
}

Range hc_order_find_range(Curve curve, Knot *room) {
    assert(curve.count >= 3);
    const Curve steps = thin_out(curve, room);
    const size_t last = steps.count - 1;
    Range range = {.last_step = step_slope(steps, last),
                   .step_before = step_slope(steps, last - 1),
                   .last_two_steps = slope_between(finest(steps) - 2, finest(steps)),
                   .forecast = NAN};
    range.scatters = find_scatter(curve, steps, &range);
    if (!range.scatters) {
        range.window = settled_tail(curve, steps);
        range.forecast = forecast_of(steps);
        range.is_rough = has_stray_knot(curve, steps);
    }
    return range;
}
