#include "core/catchcurve/length_converted.h"

#include "core/base/order.h"
#include "core/catchcurve/limb.h"
#include "core/numeric/intervals.h"
#include "core/numeric/line.h"

/* In class widths. A midpoint or edge that equals a limit in decimals may miss it in binary. */
static const double slack = 1e-9;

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

fy_status fy_length_converted(fy_work *work, const fy_length_converted_in *in, fy_length_converted_out *out) {
    *out = (fy_length_converted_out){0};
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
    return fy_catch_curve_rates(work, z, in->m, &out->rates, &out->fishing);
}
