#include "core/markrecapture/pooled_marks.h"

#include "core/base/order.h"

/* Years may be negative, to look back. */
static double grown_length(const fy_pooled_marks_in *in, double length, double years) {
    if (fy_given(in->length_increment))
        return length + years * in->length_increment;
    return in->linf - (in->linf - length) * exp(-in->k * years);
}

static bool is_eligible(const fy_pooled_marks_in *in, const fy_marked_fish *fish) {
    return !fy_given(in->min_length) || !fy_given(fish->length) || fish->length >= in->min_length ||
           grown_length(in, fish->length, in->year - fish->year) >= in->min_length - 1e-9;
}

static fy_status check(fy_work *work, const fy_pooled_marks_in *in) {
    for (size_t i = 0; i < in->marks.n; i++)
        if (in->marks.rows[i].year >= in->year)
            fy_refuse(work, "marked_too_late", .row = i, .value = in->marks.rows[i].year, .limit = in->year);
    if (in->recaptured > in->count)
        fy_refuse(work, "too_many_recaptures", .value = in->recaptured, .text = "count");
    if (fy_given(in->min_length) && !fy_given(in->length_increment) && !fy_given(in->linf))
        fy_refuse(work, "growth_missing");
    if (in->linf <= in->min_length)
        fy_refuse(work, "never_legal", .value = in->linf, .limit = in->min_length);
    return fy_verdict(work);
}

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_marked_fish *)left)->year, ((const fy_marked_fish *)right)->year);
}

static void pool_cohorts(fy_work *work, const fy_pooled_marks_in *in, fy_pooled_marks_out *out) {
    const fy_marked_fish *marks = FY_SORTED(work, in->marks, by_year);
    fy_mark_cohort *cohorts = FY_NEW(work, fy_mark_cohort, in->marks.n);
    size_t n = 0;
    for (size_t i = 0; i < in->marks.n; i++) {
        if (n == 0 || cohorts[n - 1].year != marks[i].year)
            cohorts[n++].year = marks[i].year;
        cohorts[n - 1].count += marks[i].count;
        cohorts[n - 1].eligible += is_eligible(in, &marks[i]) ? marks[i].count : 0;
    }
    double survival = fy_or(1 - in->annual_mortality, exp(-in->z));
    for (size_t i = 0; i < n; i++) {
        double alive = cohorts[i].eligible * pow(survival, out->abundance_year - cohorts[i].year);
        /* The 1e-9 rounds a half up even where binary fractions leave it just short. */
        cohorts[i].at_large = in->round_marks ? floor(alive + 0.5 + 1e-9) : alive;
        out->marked += cohorts[i].at_large;
    }
    out->cohorts.rows = cohorts;
    out->cohorts.n = n;
}

fy_status fy_pooled_marks(fy_work *work, const fy_pooled_marks_in *in, fy_pooled_marks_out *out) {
    FY_TRY(check(work, in));
    *out =
        (fy_pooled_marks_out){.estimator = in->estimator,
                              .interval = in->interval,
                              .abundance_year = in->year - 1,
                              .abundance_min_length = fy_at_least(grown_length(in, in->min_length, -1), 0)};
    pool_cohorts(work, in, out);
    fy_two_samples counts = {out->marked, in->count, in->recaptured};
    if (out->marked == 0)
        return fy_refuse(work, "no_marks_at_large");
    if (fy_two_sample_excess(counts, in->estimator))
        return fy_refuse(work, "more_than_at_large", .value = in->recaptured, .limit = out->marked);
    if (in->recaptured == 0)
        return fy_refuse(work, "none_recaptured");

    fy_judge_recaptures(work, in->recaptured);
    fy_estimate abundance = fy_two_sample_abundance(counts, in->estimator, in->interval, in->confidence);
    out->stock = fy_scale_abundance(work, abundance, in->scales);
    out->exploitation = fy_share_caught(work, in->caught, abundance);
    return FY_OK;
}

void fy_draw_pooled_marks(fy_work *work, const fy_pooled_marks_in *in, fy_pooled_marks_out *out,
                          uint64_t seed) {
    (void)work, (void)in;
    fy_draw_abundance(&out->stock, &out->exploitation, seed);
}
