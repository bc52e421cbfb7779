#include "core/cpue/creel.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/patchiness.h"
#include "core/numeric/summary.h"
#include "core/numeric/threshold.h"

#include <stdio.h>

enum { DAY_NUMBER_SIZE = 24 };

typedef struct {
    double value, se;
    fy_patchiness patchiness;
} catch_rate;

static int by_day_and_catch(const void *left, const void *right) {
    const fy_creel_interview *a = left, *b = right;
    int order = fy_compare_labels(a->day, b->day);
    order = order ? order : fy_compare_numbers(a->caught, b->caught);
    return order ? order : fy_compare_numbers(a->effort, b->effort);
}

static int by_catch_and_effort(const void *left, const void *right) {
    const fy_creel_day *a = left, *b = right;
    int order = fy_compare_numbers(a->caught, b->caught);
    return order ? order : fy_compare_numbers(a->effort, b->effort);
}

static fy_label numbered_day(fy_work *work, size_t number) {
    char *text = FY_NEW(work, char, DAY_NUMBER_SIZE);
    snprintf(text, DAY_NUMBER_SIZE, "%zu", number);
    return (fy_label){text, (double)number, true};
}

static void list_days(fy_work *work, const fy_creel_in *in, fy_creel_out *out) {
    bool has_days = in->interviews.rows[0].day.text != NULL;
    const fy_creel_interview *rows =
        has_days ? FY_SORTED(work, in->interviews, by_day_and_catch) : in->interviews.rows;
    out->days.rows = FY_NEW(work, fy_creel_day, in->interviews.n);
    for (size_t i = 0; i < in->interviews.n; i++) {
        if (i == 0 || !has_days || fy_compare_labels(rows[i].day, rows[i - 1].day) != 0)
            out->days.rows[out->days.n++].day = has_days ? rows[i].day : numbered_day(work, i + 1);
        fy_creel_day *day = &out->days.rows[out->days.n - 1];
        day->interviews++;
        day->caught += rows[i].caught;
        day->effort += rows[i].effort;
        day->cpue = day->caught / day->effort;
    }
}

static catch_rate rate_of_days(fy_work *work, const fy_creel_in *in, const fy_creel_out *out) {
    size_t n = out->days.n;
    const fy_creel_day *days = FY_SORTED(work, out->days, by_catch_and_effort);
    double *catches = FY_NEW(work, double, n), *efforts = FY_NEW(work, double, n);
    double *rates = FY_NEW(work, double, n);
    fy_moments daily = {0};
    for (size_t i = 0; i < n; i++) {
        catches[i] = days[i].caught;
        efforts[i] = days[i].effort;
        rates[i] = days[i].cpue;
        fy_observe(&daily, days[i].cpue, 1);
    }
    fy_ratio_estimate sums = fy_ratio_of_sums(catches, efforts, n);
    if (n == 1)
        fy_warn(work, "no_interval");
    if (sums.sum_y < 10)
        fy_warn(work, "few_fish", .value = sums.sum_y);
    if (fy_exceeds(sums.sum_y, in->caught))
        fy_warn(work, "sample_exceeds_total", .value = sums.sum_y, .limit = in->caught, .text = "catch");
    if (fy_exceeds(sums.sum_x, in->effort))
        fy_warn(work, "sample_exceeds_total", .value = sums.sum_x, .limit = in->effort, .text = "effort");
    bool by_day = in->estimator == FY_CREEL_DAILY_MEAN;
    catch_rate rate = by_day ? (catch_rate){daily.mean, fy_se_of_mean(daily)}
                             : (catch_rate){isinf(sums.sum_x) ? FY_NONE : sums.ratio, sums.se};
    rate.patchiness = fy_patchiness_of(by_day ? rates : catches, n, rate.se / rate.value);
    fy_warn_if_patchy(work, in->interval, rate.patchiness, "");
    return rate;
}

/* An amount with the rate's relative error. */
static fy_estimate derived(fy_work *work, const fy_creel_in *in, catch_rate rate, double t, double amount) {
    double cv = rate.value == 0 ? rate.se : rate.se / rate.value;
    double se = fy_given(cv) ? fy_or(amount * cv, INFINITY) : FY_NONE;
    return fy_catch_limits(work, in->interval, amount, se, t, rate.patchiness);
}

/* A missed catch that would raise the rate would lower an amount that is divided by it. */
static fy_estimate per_rate(fy_work *work, const fy_creel_in *in, catch_rate rate, double t, double amount) {
    fy_estimate limits = derived(work, in, rate, t, amount);
    if (in->interval != FY_INTERVAL_CALIBRATED || !(amount > 0))
        return limits;
    return (fy_estimate){amount, limits.se, amount * (amount / limits.upper),
                         amount * (amount / limits.lower)};
}

fy_status fy_creel(fy_work *work, const fy_creel_in *in, fy_creel_out *out) {
    *out = (fy_creel_out){.df = in->df, .interval = in->interval};
    if (in->interviews.n == 0 && in->interval == FY_INTERVAL_CALIBRATED)
        return fy_refuse(work, "calibrated_without_days");
    catch_rate rate = {in->cpue, in->cpue_se};
    if (in->interviews.n > 0) {
        list_days(work, in, out);
        rate = rate_of_days(work, in, out);
        out->df = out->days.n > 1 ? (double)out->days.n - 1 : FY_NONE;
        out->estimator = in->estimator;
    }
    if (rate.value == 0 && fy_given(in->caught))
        return fy_refuse(work, "no_rate");
    if (fy_exceeds(rate.se, 0.25 * rate.value))
        fy_warn(work, "imprecise", .value = round(100 * rate.se / rate.value));

    double t = fy_t(in->confidence, fy_or(out->df, FY_INFINITE_DF));
    out->cpue = fy_catch_limits(work, in->interval, rate.value, rate.se, t, rate.patchiness);
    out->effort_per_fish = per_rate(work, in, rate, t, fy_ratio(1, rate.value));
    out->caught =
        fy_given(in->caught) ? fy_exact(in->caught) : derived(work, in, rate, t, in->effort * rate.value);
    out->effort =
        fy_given(in->effort) ? fy_exact(in->effort) : per_rate(work, in, rate, t, in->caught / rate.value);
    return FY_OK;
}

void fy_draw_creel(fy_work *work, const fy_creel_in *in, fy_creel_out *out, uint64_t seed) {
    (void)work, (void)in;
    double deviate = fy_named_deviate(seed, "cpue");
    fy_draw_estimate(&out->cpue, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&out->caught, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&out->effort_per_fish, FY_DOMAIN_POSITIVE, -deviate);
    fy_draw_estimate(&out->effort, FY_DOMAIN_POSITIVE, -deviate);
}
