#include "core/markrecapture/depletion.h"

#include "core/markrecapture/sample_order.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"

static void tabulate(fy_work *work, const fy_depletion_in *in, const size_t *order, fy_depletion_out *out) {
    out->samples.n = in->samples.n;
    out->samples.rows = FY_NEW(work, fy_depletion_row, in->samples.n);
    double so_far = 0;
    for (size_t i = 0; i < in->samples.n; i++) {
        const fy_depletion_period *period = &in->samples.rows[order[i]];
        double own = in->estimator == FY_DEPLETION_LESLIE ? period->caught : period->effort;
        out->samples.rows[i] =
            (fy_depletion_row){fy_name_sample(work, period->sample, i), period->caught, period->effort,
                               period->caught / period->effort, so_far + (in->midpoint ? own / 2 : 0)};
        so_far += own;
        out->caught += period->caught;
    }
}

static fy_status fit_decline(fy_work *work, const fy_depletion_out *out, fy_line *line) {
    double *x = FY_NEW(work, double, out->samples.n), *y = FY_NEW(work, double, out->samples.n);
    double greatest = 0;
    size_t n = 0;
    for (size_t i = 0; i < out->samples.n; i++) {
        const fy_depletion_row *row = &out->samples.rows[i];
        if (out->estimator == FY_DEPLETION_DELURY && row->caught == 0) {
            fy_warn(work, "zeros_dropped", .text = row->sample.text);
            continue;
        }
        x[n] = row->cumulative;
        y[n] = out->estimator == FY_DEPLETION_LESLIE ? row->cpue : log(row->cpue);
        greatest = fmax(greatest, fabs(y[n++]));
    }
    if (n < 3)
        return fy_refuse(work, "too_few_periods", .value = (double)n);
    *line = fy_fit_line((fy_points){.x = x, .y = y, .n = n});
    if (line->sxx == 0 || -line->slope * (x[n - 1] - x[0]) <= 1e-9 * greatest)
        return fy_refuse(work, "no_decline");
    return FY_OK;
}

/* Where the confidence band of the line meets y = 0 (Fieller 1954). The quadratic is divided by q², and
 * its discriminant is expanded, so that a close fit loses no digits. */
static void set_fieller_limits(const fy_line *line, double t, fy_estimate *abundance) {
    double reach = -line->mean_y / line->slope;
    double of_slope = fy_square(t * line->slope_se / line->slope), g = 1 - of_slope;
    double of_mean = fy_square(t * line->residual_sd / line->mean_y) / line->weight;
    double h = 1 + sqrt(of_slope + of_mean * g);
    abundance->lower = fy_or(line->mean_x + reach * (1 - of_mean) / h, 0);
    abundance->upper = g > 0 ? line->mean_x + reach * h / g : FY_NONE;
}

static fy_estimate abundance_from(const fy_line *line, double t, const fy_depletion_out *out) {
    double q = -line->slope;
    bool leslie = out->estimator == FY_DEPLETION_LESLIE;
    double n = (leslie ? line->intercept : exp(line->intercept)) / q;
    double se = leslie ? fy_line_se_at(line, n) / q : n * fy_line_se_at(line, 1 / q);
    if (!fy_given(se))
        return FY_NO_ESTIMATE;
    fy_estimate abundance =
        out->interval == FY_INTERVAL_LOG ? fy_log_limits(n, se / n, t) : fy_normal_limits(n, se, t);
    if (out->interval == FY_INTERVAL_FIELLER)
        set_fieller_limits(line, t, &abundance);
    /* A slope barely below 0 can put a log limit past the greatest double. */
    if (isinf(abundance.upper))
        abundance.upper = FY_NONE;
    abundance.lower = fy_at_least(abundance.lower, fmin(n, out->caught));
    return abundance;
}

fy_status fy_depletion(fy_work *work, const fy_depletion_in *in, fy_depletion_out *out) {
    bool leslie = in->estimator == FY_DEPLETION_LESLIE;
    if (!leslie && in->interval == FY_INTERVAL_FIELLER)
        fy_refuse(work, "delury_with_fieller");
    const size_t *order = NULL;
    FY_TRY(FY_ORDER_SAMPLES(work, in->samples, &order));
    FY_TRY(fy_verdict(work));
    fy_interval usual = leslie ? FY_INTERVAL_FIELLER : FY_INTERVAL_LOG;
    *out = (fy_depletion_out){.estimator = in->estimator,
                              .interval = in->interval ? in->interval : usual,
                              .midpoint = in->midpoint};
    tabulate(work, in, order, out);
    fy_line line;
    FY_TRY(fit_decline(work, out, &line));

    double t = fy_t(in->confidence, line.df);
    fy_estimate abundance = abundance_from(&line, t, out);
    if (!(abundance.estimate > 0))
        return fy_refuse(work, "overflow");
    out->stock = fy_scale_abundance(work, abundance, in->scales);
    out->catchability = fy_limits_above_seen(FY_INTERVAL_NORMAL, -line.slope, line.slope_se, t, 0);
    if (out->catchability.lower == 0)
        fy_warn(work, "weak_relation");
    /* Fishing out the last fish gives N = the catch, give or take rounding. */
    if (out->caught > abundance.estimate * (1 + 1e-12))
        fy_warn(work, "catch_exceeds_abundance", .value = out->caught, .limit = abundance.estimate);
    for (size_t i = 0; i < out->samples.n; i++) {
        double fitted = fy_line_at(&line, out->samples.rows[i].cumulative);
        out->samples.rows[i].fitted_cpue = leslie ? fitted : exp(fitted);
    }
    out->intercept = line.intercept;
    out->r_squared = line.r_squared;
    out->df = line.df;
    /* The error of N is that of the line at this x. */
    double x = leslie ? abundance.estimate : -1 / line.slope;
    out->correlation = (line.mean_x - x) * line.slope_se / fy_line_se_at(&line, x);
    return FY_OK;
}

void fy_draw_depletion(fy_work *work, const fy_depletion_in *in, fy_depletion_out *out, uint64_t seed) {
    (void)work, (void)in;
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_draw_abundance(&out->stock, NULL, seed);
    fy_draw_estimate(&out->catchability, FY_DOMAIN_POSITIVE,
                     fy_correlated_deviate(deviate, out->correlation, &random));
}
