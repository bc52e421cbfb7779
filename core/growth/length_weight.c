#include "core/growth/length_weight.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

/* ln weight on ln length. A known curve has no t, and so nothing that comes from it has an se. */
typedef struct {
    fy_line line;
    double t, shortest, longest;
} log_curve;

/* A weight or an `a` that underflows to 0 is as wrong as one that overflows, and is refused likewise. */
static double positive_exp(double logarithm) {
    double value = exp(logarithm);
    return value == 0 ? INFINITY : value;
}

static fy_status check_inputs(fy_work *work, const fy_length_weight_in *in) {
    bool needs_curve = in->size_at_age.n == 0 || in->at_lengths.n > 0;
    for (size_t i = 0; i < in->size_at_age.n; i++)
        needs_curve = needs_curve || !fy_given(in->size_at_age.rows[i].weight);
    if (needs_curve && in->fish.n == 0 && !fy_given(in->a))
        return fy_refuse(work, "curve_missing");
    return FY_OK;
}

static void find_outliers(fy_work *work, fy_measured_sample given, bool means, const fy_line *line,
                          fy_length_weight_out *out) {
    out->outliers.rows = FY_NEW(work, fy_weight_outlier, given.n);
    for (size_t i = 0; i < given.n; i++) {
        const fy_measured_fish *fish = &given.rows[i];
        double residual = log(fish->weight) - fy_line_at(line, log(fish->length));
        double size = fabs(residual) * (means ? sqrt(fish->count) : 1);
        if (fish->count > 0 && size > 4 * line->residual_sd && size > 1e-9)
            out->outliers.rows[out->outliers.n++] =
                (fy_weight_outlier){(double)i, fish->length, fish->weight};
    }
    if (out->outliers.n > 0)
        fy_warn(work, "outliers", .value = (double)out->outliers.n);
}

/* The fish are in order of length, and not all of one. */
static void average_by_length(fy_work *work, fy_measured_sample fish, fy_length_weight_out *out) {
    enum { CLASSES = 50 };
    double shortest = fish.rows[0].length, span = fish.rows[fish.n - 1].length - shortest, last = -1;
    out->observed.rows = FY_NEW(work, fy_weighed_class, CLASSES);
    for (size_t i = 0; i < fish.n; i++) {
        const fy_measured_fish *one = &fish.rows[i];
        double place = fmin(CLASSES - 1, floor((one->length - shortest) / span * CLASSES));
        if (place > last)
            out->observed.rows[out->observed.n++] = (fy_weighed_class){0};
        last = fmax(last, place);
        fy_weighed_class *mean = &out->observed.rows[out->observed.n - 1];
        mean->count += one->count;
        mean->length += (one->length - mean->length) * (one->count / mean->count);
        mean->weight += (one->weight - mean->weight) * (one->count / mean->count);
    }
}

static void state_coefficients(const fy_line *line, double t, fy_length_weight_out *out) {
    double ln_10 = log(10);
    out->a = fy_log_limits(positive_exp(line->intercept), line->intercept_se, t);
    out->log10_a = fy_normal_limits(line->intercept / ln_10, line->intercept_se / ln_10, t);
    out->b = fy_normal_limits(line->slope, line->slope_se, t);
}

static fy_status fit(fy_work *work, const fy_length_weight_in *in, log_curve *curve,
                     fy_length_weight_out *out) {
    fy_measured_sample fish = fy_usable_fish(work, in->fish, FY_NEEDS_LENGTH | FY_NEEDS_WEIGHT);
    fy_screening screening = {in->slips, in->means};
    fish = fy_screen_weights(work, &screening, fish);
    out->slips = fy_report_slips(work, &screening);
    double *x = FY_NEW(work, double, 3 * fish.n), *y = x + fish.n, *counts = y + fish.n;
    for (size_t i = 0; i < fish.n; i++) {
        x[i] = log(fish.rows[i].length);
        y[i] = log(fish.rows[i].weight);
        counts[i] = fish.rows[i].count;
    }
    if (fish.n == 0 || x[0] == x[fish.n - 1])
        return fy_refuse(work, "too_few_lengths");
    fy_line line = fy_fit_line((fy_points){x, y, counts, fish.n, .weights_are_counts = !in->means});
    if (!isfinite(line.intercept + line.rss))
        return fy_refuse(work, "counts_out_of_scale");
    double t = fy_t(in->confidence, line.df);
    *curve = (log_curve){line, t, fish.rows[0].length, fish.rows[fish.n - 1].length};

    state_coefficients(&line, t, out);
    out->line = line;
    out->count = line.weight;
    out->df = line.df;
    out->residual_sd = line.residual_sd;
    out->r_squared = line.r_squared;
    out->bias_correction = in->means || line.df <= 0 ? 1 : exp(fy_square(line.residual_sd) / 2);
    out->isometry_p = fy_t_two_sided_p((line.slope - 3) / line.slope_se, line.df);

    if (line.slope < 2.5 || line.slope > 3.5)
        fy_warn(work, "unusual_exponent", .value = line.slope);
    find_outliers(work, fy_without_slips(work, &screening, in->fish), in->means, &line, out);
    average_by_length(work, fish, out);
    if (curve->longest < 1.5 * curve->shortest)
        fy_warn(work, "narrow_range", .value = curve->shortest, .limit = curve->longest);
    if (!in->means && line.weight < 10)
        fy_warn(work, "few_fish", .value = line.weight);
    return FY_OK;
}

static fy_predicted_weight predict(const log_curve *curve, double bias_correction, double length) {
    double median = positive_exp(fy_line_at(&curve->line, log(length)));
    double log_se = fy_line_se_at(&curve->line, log(length));
    return (fy_predicted_weight){length, fy_log_limits(bias_correction * median, log_se, curve->t), median};
}

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_size_at_age *)left)->age, ((const fy_size_at_age *)right)->age);
}

static void grow_between_ages(fy_work *work, const fy_length_weight_in *in, const log_curve *curve,
                              fy_length_weight_out *out) {
    const fy_size_at_age *sizes = FY_SORTED(work, in->size_at_age, by_age);
    fy_weight_growth *rows = out->ages.rows = FY_NEW(work, fy_weight_growth, in->size_at_age.n);
    out->ages.n = in->size_at_age.n;
    for (size_t i = 0; i < out->ages.n; i++) {
        double predicted = predict(curve, out->bias_correction, sizes[i].length).weight.estimate;
        rows[i] = (fy_weight_growth){sizes[i].age, sizes[i].length, fy_or(sizes[i].weight, predicted),
                                     FY_NO_ESTIMATE};
    }
    for (size_t i = 0; i + 1 < out->ages.n; i++) {
        double years = rows[i + 1].age - rows[i].age, se = FY_NONE;
        if (!fy_given(sizes[i].weight) && !fy_given(sizes[i + 1].weight))
            se = out->b.se * fabs(log(rows[i + 1].length) - log(rows[i].length)) / years;
        rows[i].growth =
            fy_normal_limits((log(rows[i + 1].weight) - log(rows[i].weight)) / years, se, curve->t);
    }
}

fy_status fy_length_weight(fy_work *work, const fy_length_weight_in *in, fy_length_weight_out *out) {
    FY_TRY(check_inputs(work, in));
    log_curve curve = {{.slope = in->b, .mean_y = log(in->a)}, FY_NONE, FY_NONE, FY_NONE};
    *out = (fy_length_weight_out){fy_exact(in->a), fy_exact(log10(in->a)), fy_exact(in->b),
                                  .bias_correction = fy_given(in->a) ? 1 : FY_NONE};
    out->count = out->df = out->residual_sd = out->r_squared = out->isometry_p = FY_NONE;
    if (in->fish.n > 0)
        FY_TRY(fit(work, in, &curve, out));

    fy_numbers lengths = fy_prediction_points(work, in->at_lengths, curve.shortest, curve.longest);
    out->lengths.rows = FY_NEW(work, fy_predicted_weight, lengths.n);
    out->lengths.n = lengths.n;
    for (size_t i = 0; i < lengths.n; i++)
        out->lengths.rows[i] = predict(&curve, out->bias_correction, lengths.rows[i]);
    grow_between_ages(work, in, &curve, out);
    return FY_OK;
}

void fy_draw_length_weight(fy_work *work, const fy_length_weight_in *in, fy_length_weight_out *out,
                           uint64_t seed) {
    log_curve curve = {fy_draw_line(&out->line, seed), fy_t(in->confidence, out->df)};
    state_coefficients(&curve.line, curve.t, out);
    for (size_t i = 0; i < out->lengths.n; i++)
        out->lengths.rows[i] = predict(&curve, out->bias_correction, out->lengths.rows[i].length);
    grow_between_ages(work, in, &curve, out);
}
