#include "core/growth/curve.h"

#include "core/base/order.h"
#include "core/growth/curve_bootstrap.h"
#include "core/growth/curve_search.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"
#include "core/numeric/summary.h"

static const double most_rows_by_resamples = 5e7, two_pi = 6.283185307179586;

/* Residuals under 1e-14 of the longest fish are rounding error on a curve that fits exactly. */
static const double least_mean_square = 1e-28;

typedef struct {
    fy_length_curve curve;
    fy_matrix covariance;
    double t; /* FY_NONE where nothing has an se */
} fitted_curve;

/* Fills out's observed, but for its fitted lengths. */
static fy_curve_sample group_by_age(fy_work *work, const fy_growth_curve_in *in, fy_measured_sample fish,
                                    fy_length_curve fixed, fy_growth_curve_out *out) {
    fy_curve_sample sample = {{fixed, in->error == FY_SCATTER_MULTIPLICATIVE}, .means = in->means};
    size_t ages = 0;
    for (size_t i = 0; i < fish.n; i++) {
        ages += i == 0 || fish.rows[i].age != fish.rows[i - 1].age;
        sample.count += fish.rows[i].count;
        sample.data.longest = fmax(sample.data.longest, fish.rows[i].length);
    }
    fy_age_group *groups = FY_NEW(work, fy_age_group, ages);
    fy_grouped_fish *rows = FY_NEW(work, fy_grouped_fish, fish.n);
    out->observed.rows = FY_NEW(work, fy_observed_length, ages);
    for (size_t i = 0, group = 0; group < ages; group++) {
        double age = fish.rows[i].age;
        fy_moments lengths = {0}, values = {0};
        for (; i < fish.n && fish.rows[i].age == age; i++) {
            double relative = fish.rows[i].length / sample.data.longest, count = fish.rows[i].count;
            rows[i] = (fy_grouped_fish){group, sample.data.logarithms ? log(relative) : relative, count};
            fy_observe(&lengths, fish.rows[i].length, count);
            fy_observe(&values, rows[i].value, count);
        }
        groups[group] = (fy_age_group){age, values.n / sample.count, values.mean};
        out->observed.rows[group] = (fy_observed_length){age, lengths.n, lengths.mean};
    }
    sample.data.groups.rows = groups;
    sample.data.groups.n = out->observed.n = ages;
    sample.fish.rows = rows;
    sample.fish.n = fish.n;
    return sample;
}

static double mean_square_within_ages(const fy_curve_sample *sample) {
    double sum = 0;
    for (size_t i = 0; i < sample->fish.n; i++) {
        const fy_grouped_fish *row = &sample->fish.rows[i];
        sum += row->count / sample->count * fy_square(row->value - sample->data.groups.rows[row->group].mean);
    }
    return sum;
}

/* What −2 ln likelihood gains from weighted means, and from fitting logarithms in place of lengths. */
static double likelihood_terms(const fy_curve_sample *sample) {
    double sum = 0, log_longest = log(sample->data.longest);
    for (size_t i = 0; i < sample->fish.n; i++) {
        const fy_grouped_fish *row = &sample->fish.rows[i];
        if (sample->means)
            sum -= log(row->count);
        if (sample->data.logarithms)
            sum += 2 * (sample->means ? 1 : row->count) * (row->value + log_longest);
    }
    return sum;
}

static fy_status fit(fy_work *work, const fy_curve_sample *sample, double confidence, fitted_curve *fitted,
                     fy_growth_curve_out *out) {
    fy_found_curve found;
    FY_TRY(fy_find_curve(work, &sample->data, &found));
    double mean_square = found.rss + mean_square_within_ages(sample);
    if (mean_square < least_mean_square)
        mean_square = 0;
    double p = (double)fy_free_parameters(&sample->data.fixed);
    double n = sample->means ? (double)sample->fish.n : sample->count;
    double unit = sample->data.logarithms ? 1 : sample->data.longest;
    out->count = sample->count;
    out->df = n - p;
    out->rss = mean_square * sample->count * unit * unit;
    if (mean_square > 0)
        out->aic = n * (log(two_pi * mean_square * (sample->count / n)) + 2 * log(unit) + 1) + 2 * (p + 1) +
                   likelihood_terms(sample);
    *fitted = (fitted_curve){found.curve, found.covariance, FY_NONE};
    if (out->df > 0) {
        out->residual_sd = unit * sqrt(mean_square * (sample->count / out->df));
        fy_scale_matrix(&fitted->covariance, mean_square / out->df);
        fitted->t = p > 0 ? fy_t(confidence, out->df) : FY_NONE;
    }
    for (size_t i = 0; i < out->observed.n; i++)
        out->observed.rows[i].fitted = fy_length_at_age(&found.curve, out->observed.rows[i].age, NULL);
    return FY_OK;
}

/* Only overflow leaves no se here, and it must not pass for one that the data leave open. */
static fy_estimate with_delta_limits(const fitted_curve *fitted, double value, const double *gradient) {
    return fy_normal_limits(value, fy_or(fy_delta_se(&fitted->covariance, gradient), INFINITY), fitted->t);
}

static fy_estimate parameter(const fitted_curve *fitted, double fixed, double value, size_t place) {
    double gradient[FY_MAX_PARAMETERS] = {0};
    gradient[place] = 1;
    return fy_given(fixed) ? fy_exact(fixed) : with_delta_limits(fitted, value, gradient);
}

static fy_numbers ages_to_predict(fy_work *work, fy_numbers asked, fy_measured_sample fish) {
    if (asked.n > 0 || fish.n == 0)
        return fy_distinct(work, asked);
    double first = floor(fish.rows[0].age), last = ceil(fish.rows[fish.n - 1].age);
    size_t n = (size_t)fy_clamp(last - first, 0, FY_MAX_AGE) + 1;
    double *ages = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++)
        ages[i] = first + (double)i;
    return (fy_numbers){ages, n};
}

static void predict_lengths(fy_work *work, const fitted_curve *fitted, fy_numbers ages,
                            fy_growth_curve_out *out) {
    out->ages.rows = FY_NEW(work, fy_predicted_length, ages.n);
    out->ages.n = ages.n;
    for (size_t i = 0; i < ages.n; i++) {
        double gradient[FY_MAX_PARAMETERS], length = fy_length_at_age(&fitted->curve, ages.rows[i], gradient);
        out->ages.rows[i] = (fy_predicted_length){ages.rows[i], with_delta_limits(fitted, length, gradient)};
        if (length < 0)
            fy_warn(work, "negative_length", .value = ages.rows[i], .limit = fitted->curve.t0);
    }
}

static void predict_ages(fy_work *work, const fitted_curve *fitted, fy_numbers lengths,
                         fy_growth_curve_out *out) {
    out->lengths.rows = FY_NEW(work, fy_predicted_age, lengths.n);
    out->lengths.n = lengths.n;
    for (size_t i = 0; i < lengths.n; i++) {
        fy_predicted_age *row = &out->lengths.rows[i];
        *row = (fy_predicted_age){lengths.rows[i], FY_NO_ESTIMATE};
        if (row->length >= fitted->curve.linf) {
            fy_warn(work, "beyond_linf", .value = row->length, .limit = fitted->curve.linf);
            continue;
        }
        double gradient[FY_MAX_PARAMETERS], age = fy_age_at_length(&fitted->curve, row->length, gradient);
        row->age = with_delta_limits(fitted, age, gradient);
    }
}

/* Koenker's (1981) form of the Breusch-Pagan test, one-sided. */
static void warn_of_uneven_scatter(fy_work *work, const fy_curve_sample *sample,
                                   const fy_growth_curve_out *out) {
    size_t n = sample->fish.n;
    if (sample->means || sample->data.logarithms || !fy_given(out->aic) || n == out->observed.n)
        return;
    double *fitted = fy_alloc_unset(work->arena, 3 * n, sizeof(double)), *squares = fitted + n,
           *counts = squares + n;
    for (size_t i = 0; i < n; i++) {
        const fy_grouped_fish *row = &sample->fish.rows[i];
        fitted[i] = out->observed.rows[row->group].fitted / sample->data.longest;
        squares[i] = fy_square(row->value - fitted[i]);
        counts[i] = row->count;
    }
    fy_line line = fy_fit_line((fy_points){fitted, squares, counts, n, .weights_are_counts = true});
    if (line.slope > 2.5 * line.slope_se)
        fy_warn(work, "uneven_scatter");
}

static void warn_of_weak_data(fy_work *work, const fy_curve_sample *sample, const fy_growth_curve_out *out) {
    size_t p = fy_free_parameters(&sample->data.fixed), ages = out->observed.n;
    if (p > 0 && ages < p + 2)
        fy_warn(work, "few_ages", .value = (double)ages, .limit = (double)p);
    double at_oldest = out->observed.rows[ages - 1].fitted;
    if (!fy_given(sample->data.fixed.linf) && at_oldest < 0.8 * out->linf.estimate)
        fy_warn(work, "linf_extrapolated", .value = at_oldest, .limit = out->linf.estimate);
    if (out->linf.se > out->linf.estimate / 2)
        fy_warn(work, "poorly_determined", .text = "linf");
    if (out->k.se > out->k.estimate / 2)
        fy_warn(work, "poorly_determined", .text = "k");
    for (size_t i = 0; i < ages && !sample->means && ages == sample->fish.n; i++)
        if (out->observed.rows[i].count > 1)
            fy_warn(work, "looks_like_means");
    if (p > 0)
        warn_of_uneven_scatter(work, sample, out);
}

/* What has no delta se, being fixed or without degrees of freedom, gets none from resamples either. */
static void use_percentiles(fy_estimate *value, double *replicates, size_t n, double confidence) {
    if (!fy_given(value->se))
        return;
    fy_spread spread = fy_percentile_limits(value->estimate, replicates, n, confidence);
    *value = (fy_estimate){spread.estimate, spread.se, spread.lower, spread.upper};
}

static fy_status bootstrap(fy_work *work, const fy_growth_curve_in *in, const fy_curve_sample *sample,
                           const fy_length_curve *fitted, fy_growth_curve_out *out) {
    fy_length_curves curves;
    FY_TRY(fy_bootstrap_curve(work, sample, fitted, in->resampling, &curves));
    size_t n = curves.n;
    out->resamples_used = (double)n;
    double *values = FY_NEW(work, double, 3 * n), *k = values + n, *t0 = k + n;
    for (size_t j = 0; j < n; j++) {
        values[j] = curves.rows[j].linf;
        k[j] = curves.rows[j].k;
        t0[j] = curves.rows[j].t0;
    }
    use_percentiles(&out->linf, values, n, in->confidence);
    use_percentiles(&out->k, k, n, in->confidence);
    use_percentiles(&out->t0, t0, n, in->confidence);
    for (size_t i = 0; i < out->ages.n; i++) {
        FY_TRY(fy_in_time(work));
        for (size_t j = 0; j < n; j++)
            values[j] = fy_length_at_age(&curves.rows[j], out->ages.rows[i].age, NULL);
        use_percentiles(&out->ages.rows[i].length, values, n, in->confidence);
    }
    return FY_OK;
}

static fy_status growth_curve(fy_work *work, fy_curve_shape shape, const fy_growth_curve_in *in,
                              fy_growth_curve_out *out) {
    bool resampled = in->interval == FY_INTERVAL_BOOTSTRAP;
    if (resampled && (double)in->fish.n * in->resampling.resamples > most_rows_by_resamples)
        return fy_refuse(work, "too_many_resamples", .value = (double)in->fish.n,
                         .limit = floor(most_rows_by_resamples / (double)in->fish.n));
    *out = (fy_growth_curve_out){.interval = resampled ? FY_INTERVAL_BOOTSTRAP : FY_INTERVAL_NORMAL};
    out->count = out->df = out->rss = out->residual_sd = out->aic = out->resamples_used = FY_NONE;

    fitted_curve fitted = {{shape, in->linf, in->k, in->t0}, .t = FY_NONE};
    bool is_known = fy_free_parameters(&fitted.curve) == 0;
    fy_measured_sample fish = fy_usable_fish(work, in->fish, FY_NEEDS_AGE | FY_NEEDS_LENGTH);
    fy_screening screening = {in->slips, in->means};
    fish = fy_screen_lengths_at_age(work, &screening, fish);
    out->slips = fy_report_slips(work, &screening);
    if (fish.n == 0 && (in->fish.n > 0 || !is_known))
        return fy_refuse(work, "no_fish");
    fy_curve_sample sample = group_by_age(work, in, fish, fitted.curve, out);
    if (fish.n > 0)
        FY_TRY(fy_blame_slips(work, &screening, fit(work, &sample, in->confidence, &fitted, out)));

    out->curve = fitted.curve;
    out->covariance = fitted.covariance;
    out->linf = parameter(&fitted, in->linf, fitted.curve.linf, FY_LINF);
    out->k = parameter(&fitted, in->k, fitted.curve.k, FY_K);
    out->t0 = parameter(&fitted, in->t0, fitted.curve.t0, FY_T0);
    if (fish.n > 0)
        warn_of_weak_data(work, &sample, out);
    predict_lengths(work, &fitted, ages_to_predict(work, in->at_ages, fish), out);
    predict_ages(work, &fitted, fy_distinct(work, in->at_lengths), out);
    return resampled && !is_known ? bootstrap(work, in, &sample, &fitted.curve, out) : FY_OK;
}

fy_status fy_von_bertalanffy(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out) {
    return growth_curve(work, FY_VON_BERTALANFFY, in, out);
}

fy_status fy_gompertz(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out) {
    return growth_curve(work, FY_GOMPERTZ, in, out);
}

fy_status fy_logistic_growth(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out) {
    return growth_curve(work, FY_LOGISTIC, in, out);
}

static double deviate_of_parameter(const fy_parameter_error *error, size_t place) {
    double gradient[FY_MAX_PARAMETERS] = {0};
    gradient[place] = 1;
    return fy_deviate_along(error, gradient);
}

void fy_draw_growth_curve(fy_work *work, const fy_growth_curve_in *in, fy_growth_curve_out *out,
                          uint64_t seed) {
    (void)in;
    fy_parameter_error error = fy_draw_parameter_error(work, &out->covariance, seed);
    double gradient[FY_MAX_PARAMETERS] = {0};
    fy_draw_estimate(&out->linf, FY_DOMAIN_POSITIVE, deviate_of_parameter(&error, FY_LINF));
    fy_draw_estimate(&out->k, FY_DOMAIN_POSITIVE, deviate_of_parameter(&error, FY_K));
    fy_draw_estimate(&out->t0, FY_DOMAIN_SIGNED, deviate_of_parameter(&error, FY_T0));
    for (fy_predicted_length *row = out->ages.rows; row < out->ages.rows + out->ages.n; row++) {
        fy_length_at_age(&out->curve, row->age, gradient);
        fy_draw_estimate(&row->length, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, gradient));
    }
    for (size_t i = 0; i < out->lengths.n && out->lengths.rows[i].length < out->curve.linf; i++) {
        fy_age_at_length(&out->curve, out->lengths.rows[i].length, gradient);
        fy_draw_estimate(&out->lengths.rows[i].age, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, gradient));
    }
}
