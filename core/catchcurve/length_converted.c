#include "core/catchcurve/length_converted.h"

#include "core/base/order.h"
#include "core/catchcurve/limb.h"
#include "core/catchcurve/random_intercept.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"

/* In class widths. A midpoint or edge that equals a limit in decimals may miss it in binary. */
static const double slack = 1e-9;

/* A run of empty classes is fitted as no more than this many. */
enum { MOST_IN_A_GAP = 8 };

static void gather_into_classes(fy_length_tallies *fish, double width) {
    size_t n = 0;
    for (size_t i = 0; i < fish->n; i++) {
        fy_length_tally class = {fy_class_start(fish->rows[i].length, width) + width / 2,
                                 fish->rows[i].count};
        if (n > 0 && fish->rows[n - 1].length == class.length)
            fish->rows[n - 1].count += class.count;
        else
            fish->rows[n++] = class;
    }
    fish->n = n;
}

static fy_status find_classes(fy_work *work, const fy_length_converted_in *in, fy_length_tallies *classes,
                              double *width) {
    if (in->max_length < in->min_length)
        fy_refuse(work, "max_length_below_min_length", .value = in->max_length, .limit = in->min_length);
    FY_TRY(fy_sort_lengths(work, &in->sample, classes));
    double gap = FY_NONE;
    for (size_t i = 1; i < in->sample.lengths.n; i++)
        gap = fmin(gap, classes->rows[i].length - classes->rows[i - 1].length);
    if (in->bin_width > 1.000001 * gap)
        fy_refuse(work, "classes_overlap", .value = in->bin_width, .limit = gap);
    *width = fy_or(in->bin_width, gap);
    if (!in->sample.lengths.n)
        gather_into_classes(classes, *width);
    return fy_verdict(work);
}

/* t(L) − t0 */
static double years_to_reach(const fy_length_converted_in *in, double length) {
    return -log1p(-length / in->linf) / in->k;
}

static void convert(fy_work *work, const fy_length_converted_in *in, fy_length_tallies classes,
                    fy_length_converted_out *out) {
    out->lengths.n = classes.n;
    out->lengths.rows = FY_NEW(work, fy_converted_class, classes.n);
    for (size_t i = 0; i < classes.n; i++) {
        double length = classes.rows[i].length, count = classes.rows[i].count;
        fy_converted_class *row = &out->lengths.rows[i];
        *row = (fy_converted_class){length, count, FY_NONE, FY_NONE, FY_NONE, false, FY_NONE};
        double growth_left = in->linf - (length + out->bin_width / 2);
        if (growth_left > slack * out->bin_width) {
            row->age = in->t0 + years_to_reach(in, length);
            row->duration = log1p(out->bin_width / growth_left) / in->k;
            row->log_rate = count > 0 ? log(count) - log(row->duration) : FY_NONE;
        } else if (count > 0) {
            fy_warn(work, "beyond_linf", .value = length, .limit = in->linf);
        }
    }
}

/* Marks the classes to be fitted, and returns how many they are. */
static size_t choose_classes(const fy_length_converted_in *in, fy_length_converted_out *out) {
    double longest = fy_or(in->max_length, 0.95 * in->linf) + slack * out->bin_width, peak = -INFINITY;
    for (size_t i = 0; i < out->lengths.n; i++) {
        fy_converted_class *row = &out->lengths.rows[i];
        row->used = fy_given(row->log_rate) && row->length <= longest;
        if (row->used && row->log_rate > peak + 1e-12) {
            peak = row->log_rate;
            out->peak_length = row->length;
        }
    }
    size_t n = 0;
    for (size_t i = 0; i < out->lengths.n; i++) {
        fy_converted_class *row = &out->lengths.rows[i];
        row->used &= fy_given(in->min_length) ? row->length >= in->min_length - slack * out->bin_width
                                              : row->length > out->peak_length;
        if (!row->used)
            continue;
        if (n++ == 0)
            out->min_length = row->length;
        out->max_length = row->length;
        out->count += row->count;
    }
    return n;
}

/* On the years since t0, so that t0 cannot touch the slope even by rounding. */
static fy_line fit_classes(fy_work *work, const fy_length_converted_in *in, size_t used,
                           fy_length_converted_out *out) {
    double *x = FY_NEW(work, double, used), *y = FY_NEW(work, double, used);
    fy_converted_class *rows = out->lengths.rows;
    for (size_t i = 0, n = 0; i < out->lengths.n; i++)
        if (rows[i].used) {
            x[n] = years_to_reach(in, rows[i].length);
            y[n++] = rows[i].log_rate;
        }
    fy_line line = fy_fit_line((fy_points){.x = x, .y = y, .n = used});
    for (size_t i = 0, n = 0; i < out->lengths.n; i++)
        if (rows[i].used)
            rows[i].fitted_log_rate = fy_line_at(&line, x[n++]);
    return line;
}

/* With z from the line, the offset makes the mean exactly the integral of exp(−z·age) over the class. */
static void add_class(const fy_length_converted_in *in, double from, double to, double count, double z,
                      fy_count_series *data) {
    double start = years_to_reach(in, from), duration = years_to_reach(in, to) - start;
    data->x[data->n] = start + duration / 2;
    data->offsets[data->n] = log(duration * fy_mean_alive(z * duration)) + z * duration / 2;
    data->counts[data->n++] = count;
}

static void add_gap(const fy_length_converted_in *in, double from, double to, double width, double z,
                    fy_count_series *data) {
    int classes = (int)fmax(0, fmin(round((to - from) / width), MOST_IN_A_GAP));
    for (int i = 0; i < classes; i++)
        add_class(in, from + (to - from) * i / classes, from + (to - from) * (i + 1) / classes, 0, z, data);
}

/* The classes used, with the empty ones among them and after a thin last one. */
static fy_count_series count_classes(fy_work *work, const fy_length_converted_in *in,
                                     const fy_length_converted_out *out, size_t used, double z) {
    size_t most = used * (1 + MOST_IN_A_GAP);
    fy_count_series data = {FY_NEW(work, double, most), FY_NEW(work, double, most),
                            FY_NEW(work, double, most)};
    double width = out->bin_width, edge = out->min_length - width / 2, least = INFINITY, mean_age = 0;
    bool whole = true;
    for (const fy_converted_class *row = out->lengths.rows; row < out->lengths.rows + out->lengths.n; row++) {
        if (!row->used)
            continue;
        add_gap(in, edge, row->length - width / 2, width, z, &data);
        edge = row->length + width / 2;
        add_class(in, edge - width, edge, row->count, z, &data);
        mean_age += data.x[data.n - 1] * (row->count / out->count);
        least = fmin(least, row->count);
        whole &= fy_is_whole(row->count);
    }
    double eligible = fmin(floor((fy_or(in->max_length, 0.95 * in->linf) - out->max_length) / width + slack),
                           ceil((in->linf - edge) / width - slack) - 1);
    /* A table that ends on a well-filled class has been cut short. */
    if (data.counts[data.n - 1] < FY_THIN_COUNT * (whole ? 1 : least))
        add_gap(in, edge, edge + eligible * width, width, z, &data);
    for (size_t i = 0; i < data.n; i++) {
        data.x[i] -= mean_age;
        data.counts[i] /= whole ? 1 : least;
    }
    return data;
}

static fy_status calibrate(fy_work *work, const fy_length_converted_in *in,
                           const fy_length_converted_out *out, size_t used, fy_estimate *z) {
    fy_count_series data = count_classes(work, in, out, used, z->estimate);
    fy_count_line line;
    if (!fy_fit_count_line(work, &data, NULL, &line))
        return fy_refuse(work, "no_fit");
    FY_TRY(fy_fit_random_intercept(work, &data, &line));
    *z = fy_choose_limits(work, in->interval, *z, fy_calibrated_decline(&data, line, in->confidence));
    return FY_OK;
}

static void judge_tail(fy_work *work, const fy_length_converted_out *out) {
    double thin = 0;
    for (const fy_converted_class *row = out->lengths.rows; row < out->lengths.rows + out->lengths.n; row++)
        thin += row->used && row->count < FY_THIN_COUNT && fy_is_whole(row->count);
    if (thin >= 2)
        fy_warn(work, "thin_tail", .value = thin, .limit = FY_THIN_COUNT);
}

fy_status fy_length_converted(fy_work *work, const fy_length_converted_in *in, fy_length_converted_out *out) {
    *out = (fy_length_converted_out){.interval = in->interval};
    fy_length_tallies classes;
    FY_TRY(find_classes(work, in, &classes, &out->bin_width));
    convert(work, in, classes, out);
    size_t used = choose_classes(in, out);
    if (used < 2)
        return fy_refuse(work, "too_few_classes", .value = (double)used);
    if (used < 4)
        fy_warn(work, "few_classes", .value = (double)used);

    fy_line line = fit_classes(work, in, used, out);
    out->intercept = fy_line_at(&line, -in->t0);
    out->r_squared = line.r_squared;
    out->residual_sd = line.residual_sd;
    out->df = line.df;
    fy_estimate z = fy_normal_limits(-line.slope, line.slope_se, fy_t(in->confidence, line.df));
    if (in->interval == FY_INTERVAL_CALIBRATED && line.df > 0 && z.estimate > 0)
        FY_TRY(calibrate(work, in, out, used, &z));
    judge_tail(work, out);
    return fy_catch_curve_rates(work, z, in->m, &out->rates, &out->fishing);
}

void fy_draw_length_converted(fy_work *work, const fy_length_converted_in *in, fy_length_converted_out *out,
                              uint64_t seed) {
    (void)work, (void)in;
    fy_draw_rates(&out->rates, &out->fishing, fy_named_deviate(seed, "z"));
}
