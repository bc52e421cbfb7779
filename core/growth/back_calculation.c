#include "core/growth/back_calculation.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"
#include "core/numeric/summary.h"

/* The indices of one fish's rows, by age. */
typedef FY_TABLE(const size_t) fish_rows;
typedef FY_TABLE(fish_rows) fish_list;

struct fy_annulus_reading {
    double capture_age, age, length, increment;
    double by_intercept; /* ∂length/∂c */
    double pull;         /* its fish's on a fitted c */
};

typedef fy_annulus_reading reading;

typedef FY_TABLE(reading) readings;

static int by_fish_and_age(const void *left_row, const void *right_row) {
    const fy_annulus *left = left_row, *right = right_row;
    int order = fy_compare_labels(left->fish_id, right->fish_id);
    return order ? order : fy_compare_numbers(left->age, right->age);
}

static fish_list group_by_fish(fy_work *work, const fy_back_calculation_in *in) {
    const fy_annulus *rows = in->annuli.rows;
    const size_t *order = FY_ORDER(work, in->annuli, by_fish_and_age);
    fish_list fish = {FY_NEW(work, fish_rows, in->annuli.n), 0};
    for (size_t i = 0; i < in->annuli.n; i++) {
        if (i == 0 || fy_compare_labels(rows[order[i]].fish_id, rows[order[i - 1]].fish_id) != 0)
            fish.rows[fish.n++].rows = &order[i];
        fish.rows[fish.n - 1].n++;
    }
    return fish;
}

static void check_fish(fy_work *work, const fy_annulus *rows, fish_rows fish) {
    const fy_annulus *first = &rows[fish.rows[0]];
    for (size_t j = 1; j < fish.n; j++)
        if (&rows[fish.rows[j]] < first)
            first = &rows[fish.rows[j]];
    for (size_t j = 0; j < fish.n; j++) {
        size_t i = fish.rows[j];
        const fy_annulus *row = &rows[i];
        const char *id = row->fish_id.text;
        if (row->length != first->length)
            fy_refuse(work, "length_differs", i, row->length, first->length, id);
        if (row->radius != first->radius)
            fy_refuse(work, "radius_differs", i, row->radius, first->radius, id);
        if (row->annulus > row->radius)
            fy_refuse(work, "annulus_beyond_edge", i, row->annulus, row->radius, id);
        if (j > 0 && row->annulus < rows[fish.rows[j - 1]].annulus)
            fy_refuse(work, "annuli_out_of_order", i, row->annulus, rows[fish.rows[j - 1]].annulus, id);
    }
}

/* A fish's pull is its term in the error of c, with its residual scaled for leverage (MacKinnon and White
 * 1985). */
static fy_status fit_intercept(fy_work *work, const fy_back_calculation_in *in, fish_list fish, double *pulls,
                               fy_back_calculation_out *out) {
    if (fish.n < 3)
        return fy_refuse(work, "too_few_fish", .value = (double)fish.n);
    double *radii = FY_NEW(work, double, 2 * fish.n), *lengths = radii + fish.n;
    for (size_t i = 0; i < fish.n; i++) {
        radii[i] = in->annuli.rows[fish.rows[i].rows[0]].radius;
        lengths[i] = in->annuli.rows[fish.rows[i].rows[0]].length;
    }
    fy_line line = fy_fit_line((fy_points){radii, lengths, .n = fish.n});
    if (!(line.slope > 0))
        return fy_refuse(work, line.sxx == 0 ? "equal_radii" : "no_rise");
    /* Lengths in exact proportion to radii must not be warned of a c of −1e-14. */
    double c = fabs(line.intercept) < 1e-12 * line.mean_y ? 0 : line.intercept;
    out->intercept = fy_normal_limits(c, line.intercept_se, fy_t(in->confidence, line.df));
    out->r_squared = line.r_squared;
    for (size_t i = 0; i < fish.n; i++) {
        double away = radii[i] - line.mean_x, leverage = 1 / line.weight + away * away / line.sxx;
        double residual = (lengths[i] - fy_line_at(&line, radii[i])) / sqrt(fmax(1 - leverage, 1e-9));
        pulls[i] = (1 / line.weight - line.mean_x * away / line.sxx) * residual;
    }
    if (line.r_squared < 0.5)
        fy_warn(work, "low_r_squared", .value = line.r_squared);
    return FY_OK;
}

static readings back_calculate(fy_work *work, const fy_back_calculation_in *in, fish_list fish,
                               const double *pulls, fy_back_calculation_out *out) {
    readings all = {FY_NEW(work, reading, in->annuli.n), 0};
    out->annuli.rows = FY_NEW(work, fy_back_calculated_length, in->annuli.n);
    out->annuli.n = in->annuli.n;
    double c = out->intercept.estimate, shortest = INFINITY;
    for (size_t i = 0; i < fish.n; i++) {
        fish_rows own = fish.rows[i];
        reading last = {.capture_age = in->annuli.rows[own.rows[own.n - 1]].age};
        for (size_t j = 0; j < own.n; j++) {
            const fy_annulus *row = &in->annuli.rows[own.rows[j]];
            double length = c + (row->length - c) * (row->annulus / row->radius);
            double increment = row->age == last.age + 1 ? length - last.length : FY_NONE;
            last = all.rows[all.n++] = (reading){
                last.capture_age, row->age, length, increment, 1 - row->annulus / row->radius, pulls[i]};
            out->annuli.rows[own.rows[j]] =
                (fy_back_calculated_length){row->fish_id, row->age, length, increment};
            shortest = fmin(shortest, row->length);
        }
    }
    out->readings = all.rows;
    if (c < 0 || c >= shortest)
        fy_warn(work, "unusual_intercept", .value = c, .limit = shortest);
    return all;
}

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const reading *)left)->age, ((const reading *)right)->age);
}

static int by_capture_age_and_age(const void *left, const void *right) {
    int order =
        fy_compare_numbers(((const reading *)left)->capture_age, ((const reading *)right)->capture_age);
    return order ? order : by_age(left, right);
}

typedef struct {
    double capture_age, age;
    fy_moments length, increment;
    double by_intercept, pull, pull_by_length; /* sums */
} reading_group;

typedef FY_TABLE(reading_group) reading_groups;

static reading_groups group_readings(fy_work *work, readings all, fy_comparison *compare) {
    const reading *sorted = FY_SORTED(work, all, compare);
    reading_groups groups = {FY_NEW(work, reading_group, all.n), 0};
    for (size_t i = 0; i < all.n; i++) {
        if (i == 0 || compare(&sorted[i], &sorted[i - 1]) != 0)
            groups.rows[groups.n++] = (reading_group){sorted[i].capture_age, sorted[i].age};
        reading_group *group = &groups.rows[groups.n - 1];
        fy_observe(&group->length, sorted[i].length, 1);
        group->by_intercept += sorted[i].by_intercept;
        group->pull += sorted[i].pull;
        group->pull_by_length += sorted[i].pull * sorted[i].length;
        if (fy_given(sorted[i].increment))
            fy_observe(&group->increment, sorted[i].increment, 1);
    }
    return groups;
}

/* Calibrated limits add the error of a fitted c, and its covariance with the mean, by the delta method. */
static fy_estimate mean_length(fy_work *work, const fy_back_calculation_in *in, const reading_group *age,
                               double variance_of_c) {
    double n = age->length.n, mean = age->length.mean, se = fy_se_of_mean(age->length);
    double t = fy_t(in->confidence, n - 1), by_c = age->by_intercept / n;
    double covariance = (age->pull_by_length - age->pull * mean) / n;
    double variance = se * se + by_c * (by_c * variance_of_c + 2 * covariance);
    return fy_choose_limits(work, in->interval, fy_normal_limits(mean, se, t),
                            fy_normal_limits(mean, sqrt(fy_at_least(fy_or(variance, INFINITY), 0)), t));
}

static void summarise(fy_work *work, const fy_back_calculation_in *in, readings all, double variance_of_c,
                      fy_back_calculation_out *out) {
    reading_groups ages = group_readings(work, all, by_age);
    out->ages.rows = FY_NEW(work, fy_back_calculated_age, ages.n);
    out->ages.n = ages.n;
    for (size_t i = 0; i < ages.n; i++) {
        fy_moments length = ages.rows[i].length, increment = ages.rows[i].increment;
        out->ages.rows[i] = (fy_back_calculated_age){ages.rows[i].age, length.n,
                                                     mean_length(work, in, &ages.rows[i], variance_of_c),
                                                     increment.n > 0 ? increment.mean : FY_NONE};
    }
    reading_groups cells = group_readings(work, all, by_capture_age_and_age);
    out->by_capture_age.rows = FY_NEW(work, fy_capture_age_length, cells.n);
    out->by_capture_age.n = cells.n;
    for (size_t i = 0; i < cells.n; i++) {
        const reading_group *cell = &cells.rows[i];
        out->by_capture_age.rows[i] =
            (fy_capture_age_length){cell->capture_age, cell->age, cell->length.n, cell->length.mean};
    }
}

fy_status fy_back_calculation(fy_work *work, const fy_back_calculation_in *in, fy_back_calculation_out *out) {
    bool direct = in->model == FY_DIRECT_PROPORTION;
    fish_list fish = group_by_fish(work, in);
    for (size_t i = 0; i < fish.n; i++)
        check_fish(work, in->annuli.rows, fish.rows[i]);
    if (direct && fy_given(in->intercept))
        fy_refuse(work, "intercept_unused");
    FY_TRY(fy_verdict(work));

    *out = (fy_back_calculation_out){direct ? FY_DIRECT_PROPORTION : FY_FRASER_LEE,
                                     fy_exact(direct ? 0 : in->intercept), FY_NONE, (double)fish.n,
                                     in->interval};
    double *pulls = FY_NEW(work, double, fish.n), variance_of_c = 0;
    if (!fy_given(out->intercept.estimate))
        FY_TRY(fit_intercept(work, in, fish, pulls, out));
    for (size_t i = 0; i < fish.n; i++)
        variance_of_c += fy_square(pulls[i]);
    summarise(work, in, back_calculate(work, in, fish, pulls, out), variance_of_c, out);
    return FY_OK;
}

void fy_draw_back_calculation(fy_work *work, const fy_back_calculation_in *in, fy_back_calculation_out *out,
                              uint64_t seed) {
    (void)in;
    size_t row_of_age[FY_MAX_AGE + 1] = {0};
    for (size_t i = 0; i < out->ages.n; i++)
        row_of_age[(int)out->ages.rows[i].age] = i;
    fy_error_sum of_intercept = {0}, *of_age = FY_NEW(work, fy_error_sum, out->ages.n);
    double *by_intercept = FY_NEW(work, double, out->ages.n);
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_random_normal(&random);
    for (const reading *one = out->readings; one < out->readings + out->annuli.n; one++) {
        size_t i = row_of_age[(int)one->age];
        fy_add_error(&of_age[i], one->length - out->ages.rows[i].length.estimate, deviate);
        by_intercept[i] += one->by_intercept / out->ages.rows[i].count;
        if (one->age == one->capture_age) {
            fy_add_error(&of_intercept, one->pull, deviate);
            deviate = fy_random_normal(&random);
        }
    }
    double shift = fy_or(out->intercept.se, 0) * fy_deviate_of_sum(of_intercept);
    fy_move_estimate(&out->intercept, out->intercept.estimate + shift);
    for (size_t i = 0; i < out->ages.n; i++) {
        fy_estimate *length = &out->ages.rows[i].length;
        fy_draw_estimate(length, FY_DOMAIN_POSITIVE, fy_deviate_of_sum(of_age[i]));
        fy_move_estimate(length, length->estimate + by_intercept[i] * shift);
    }
}
