#include "core/markrecapture/removal.h"

#include "core/markrecapture/sample_order.h"
#include "core/numeric/joint.h"
#include "core/numeric/search.h"

static const double most_fish = 1e9;

typedef struct {
    size_t passes; /* K */
    double total;  /* T */
    double spared; /* X: the passes that fish were spared by being caught earlier */
    fy_removal_estimator estimator;
    double level; /* of the log-likelihood, from which a shortfall is measured */
} removals;

/* KN − X: the times that a fish stood to be caught. */
static double chances(const removals *data, double n) {
    return (double)data->passes * n - data->spared;
}

/* Whether N + 1 fish are less likely than N. */
static bool is_past_peak(double n, void *context) {
    const removals *data = context;
    double total = data->total, log_ratio = 0;
    if (data->estimator == FY_REMOVAL_ZIPPIN) {
        log_ratio =
            log1p(total / (n - total + 0.5)) + (double)data->passes * log1p(-total / chances(data, n));
    } else {
        log_ratio = log1p(total / (n - total + 1));
        for (size_t i = 0; i < data->passes; i++)
            log_ratio += log1p(-(total + 1) / (chances(data, n) + 2 + (double)i));
    }
    return log_ratio < -1e-12;
}

/* The ratio creeps back to 1 far past the peak, so the bracket is grown from below. */
static fy_status find_abundance(fy_work *work, removals *data, double *n) {
    double lower = data->total, upper = lower;
    while (upper > most_fish || !is_past_peak(upper, data)) {
        FY_TRY(fy_in_time(work));
        if (upper >= most_fish)
            return fy_refuse(work, "too_many_fish");
        lower = upper;
        upper = fmin(upper + 1 + floor((upper - data->total) / 4), most_fish);
    }
    *n = fy_first_whole(is_past_peak, data, lower, upper);
    return FY_OK;
}

/* level − ℓ(T + uncaught), less a constant. ln Γ(N + 1) − ln Γ(N − T + 1) goes through the beta
 * function, which stays accurate when N is vast. */
static double shortfall(double uncaught, void *context) {
    const removals *data = context;
    double total = data->total, escapes = chances(data, total) - total + (double)data->passes * uncaught;
    double of_escapes = escapes > 0 ? escapes * log1p(total / escapes) : 0;
    return data->level + fy_log_beta(uncaught + 1, total) + total * log1p(escapes / total) + of_escapes;
}

static void set_profile_limits(removals data, double t, fy_estimate *abundance) {
    /* 2^80 uncaught fish are as likely as infinitely many, to a double's precision. */
    enum { LEAST_POWER = -20, GREATEST_POWER = 80 };
    fy_function function = {shortfall, &data};
    double endless = ldexp(1, GREATEST_POWER), peak = 0, least = shortfall(0, &data);
    for (int power = LEAST_POWER; power <= GREATEST_POWER; power++) {
        double here = shortfall(ldexp(1, power), &data);
        if (here < least) {
            least = here;
            peak = ldexp(1, power);
        }
    }
    if (peak > 0 && peak < endless)
        peak = fy_minimum(function, peak / 2, peak, peak * 2, 0);
    data.level = -shortfall(peak, &data) - t * t / 2;
    double lower = shortfall(0, &data) <= 0 ? 0 : fy_root(function, 0, peak, 1e-12);
    double upper = shortfall(endless, &data) <= 0 ? FY_NONE : fy_root(function, peak, endless, 1e-12);
    abundance->lower = fmin(data.total + lower, abundance->estimate);
    abundance->upper = fy_at_least(data.total + upper, abundance->estimate);
}

static void test_fit(fy_work *work, double n, double p, fy_removal_out *out) {
    double chi_square = 0, expected = n * p;
    for (size_t i = 0; i < out->samples.n; i++) {
        out->samples.rows[i].expected = expected;
        chi_square += expected > 0 ? fy_square(out->samples.rows[i].count - expected) / expected : 0;
        expected *= 1 - p;
    }
    if (out->samples.n > 2)
        out->fit_test = fy_pearson_test_of(work, chi_square, (double)out->samples.n - 2);
    if (out->fit_test && out->fit_test->p_value < 0.05)
        fy_warn(work, "poor_fit", .value = out->fit_test->p_value);
}

static void estimate_errors(fy_work *work, const fy_removal_in *in, const removals *data, double n,
                            fy_removal_out *out) {
    double k = (double)data->passes, p = data->total / chances(data, n), q = 1 - p;
    double log_q = log1p(-p), missed = exp(k * log_q), taken = -expm1(k * log_q);
    double d = taken * taken - fy_square(k * p) * exp((k - 1) * log_q);
    double t = fy_t(in->confidence, FY_INFINITE_DF);
    fy_estimate abundance =
        fy_limits_above_seen(FY_INTERVAL_NORMAL, n, sqrt(n * taken * missed / d), t, data->total);
    if (in->interval == FY_INTERVAL_PROFILE)
        set_profile_limits(*data, t, &abundance);
    out->stock = fy_scale_abundance(work, abundance, in->scales);
    out->capture_probability =
        fy_limits_above_seen(FY_INTERVAL_NORMAL, p, p * sqrt(q * taken / (n * d)), t, 0);
    out->capture_probability.upper = fy_at_most(out->capture_probability.upper, 1);
    if (p < 0.2)
        fy_warn(work, "low_capture_probability", .value = p);
}

fy_status fy_removal(fy_work *work, const fy_removal_in *in, fy_removal_out *out) {
    const size_t *order = NULL;
    FY_TRY(FY_ORDER_SAMPLES(work, in->samples, &order));
    removals data = {.passes = in->samples.n, .estimator = in->estimator};
    *out = (fy_removal_out){.estimator = in->estimator,
                            .interval = in->interval,
                            .samples = {FY_NEW(work, fy_removal_row, data.passes), data.passes}};
    for (size_t i = 0; i < data.passes; i++) {
        const fy_removal_pass *pass = &in->samples.rows[order[i]];
        out->samples.rows[i] = (fy_removal_row){fy_name_sample(work, pass->sample, i), pass->count};
        data.spared += data.total;
        data.total += pass->count;
    }
    if (data.passes < 2)
        return fy_refuse(work, "one_pass");
    if (data.total == 0)
        return fy_refuse(work, "no_fish");
    if (2 * data.spared <= (double)(data.passes - 1) * data.total) {
        if (in->estimator == FY_REMOVAL_ZIPPIN)
            return fy_refuse(work, "counts_do_not_fall");
        fy_warn(work, "no_depletion");
    }
    double n = 0;
    FY_TRY(find_abundance(work, &data, &n));
    out->count = data.total;
    estimate_errors(work, in, &data, n, out);
    test_fit(work, n, out->capture_probability.estimate, out);
    return FY_OK;
}

void fy_draw_removal(fy_work *work, const fy_removal_in *in, fy_removal_out *out, uint64_t seed) {
    (void)work, (void)in;
    double k = (double)out->samples.n, p = out->capture_probability.estimate;
    double correlation = -k * p * pow(1 - p, (k - 1) / 2) / (1 - pow(1 - p, k));
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_draw_abundance(&out->stock, NULL, seed);
    fy_draw_estimate(&out->capture_probability, FY_DOMAIN_SHARE,
                     fy_correlated_deviate(deviate, correlation, &random));
}
