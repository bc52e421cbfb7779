#include "core/cpue/creel.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"
#include "core/numeric/threshold.h"

#include <stdio.h>

enum { DAY_NUMBER_SIZE = 24 };

typedef struct {
    double value, se;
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
    fy_moments daily = {0};
    for (size_t i = 0; i < n; i++) {
        catches[i] = days[i].caught;
        efforts[i] = days[i].effort;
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
    if (in->estimator == FY_CREEL_DAILY_MEAN)
        return (catch_rate){daily.mean, fy_se_of_mean(daily)};
    return (catch_rate){isinf(sums.sum_x) ? FY_NONE : sums.ratio, sums.se};
}

/* An amount with the rate's relative error. */
static fy_estimate derived(fy_work *work, const fy_creel_in *in, catch_rate rate, double t, double amount) {
    double cv = rate.value == 0 ? rate.se : rate.se / rate.value;
    return fy_amount_limits(work, in->interval, amount, fy_given(cv) ? fy_or(amount * cv, INFINITY) : FY_NONE,
                            t);
}

fy_status fy_creel(fy_work *work, const fy_creel_in *in, fy_creel_out *out) {
    *out = (fy_creel_out){.df = in->df, .interval = in->interval};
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
    out->cpue = fy_amount_limits(work, in->interval, rate.value, rate.se, t);
    out->effort_per_fish = derived(work, in, rate, t, fy_ratio(1, rate.value));
    out->caught =
        fy_given(in->caught) ? fy_exact(in->caught) : derived(work, in, rate, t, in->effort * rate.value);
    out->effort =
        fy_given(in->effort) ? fy_exact(in->effort) : derived(work, in, rate, t, in->caught / rate.value);
    return FY_OK;
}
