#include "core/cpue/compare.h"

#include "core/base/groups.h"
#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/line.h"
#include "core/numeric/patchiness.h"
#include "core/numeric/summary.h"

enum { FEW_CATCHES = 5 };

typedef struct {
    size_t group;
    fy_label station;
    double rate;
} rated_set;

/* A group's sampling units: its sets, or its stations in order, each with the mean of its sets. */
typedef struct {
    double *rates;
    fy_label *stations;
    size_t n;
    double sets;
} units;

static int by_group_and_station(const void *left_set, const void *right_set) {
    const rated_set *left = left_set, *right = right_set;
    int order = (left->group > right->group) - (left->group < right->group);
    order = order ? order : fy_compare_labels(left->station, right->station);
    return order ? order : fy_compare_numbers(left->rate, right->rate);
}

static fy_cpue_measure first_measure(const fy_cpue_comparison_in *in) {
    for (fy_cpue_measure measure = FY_CPUE_OF_COUNT; measure <= FY_CPUE_OF_CATCH_WEIGHT; measure++)
        for (size_t i = 0; i < in->sets.n; i++)
            if (fy_given(fy_catch_of_set(&in->sets.rows[i].set, measure)))
                return measure;
    return FY_CPUE_OF_COUNT;
}

static fy_status list_units(fy_work *work, const fy_cpue_comparison_in *in, fy_cpue_measure measure,
                            const fy_named_groups *groups, units *of_group) {
    size_t n = in->sets.n;
    rated_set *sets = FY_NEW(work, rated_set, n);
    for (size_t i = 0; i < n; i++) {
        const fy_grouped_set *row = &in->sets.rows[i];
        sets[i] = (rated_set){fy_place_of_group(groups, row->group), row->station,
                              fy_checked_catch(work, &row->set, i, measure) / row->set.effort};
    }
    FY_TRY(fy_verdict(work));
    sets = fy_sorted(work, sets, n, sizeof *sets, by_group_and_station);
    double *rates = FY_NEW(work, double, n);
    fy_label *stations = FY_NEW(work, fy_label, n);
    for (size_t first = 0, end = 0; first < n; first = end) {
        units *own = &of_group[sets[first].group];
        if (!own->n)
            *own = (units){rates + first, stations + first};
        double sum = sets[end++].rate;
        while (end < n && sets[first].station.text && sets[end].group == sets[first].group &&
               fy_compare_labels(sets[end].station, sets[first].station) == 0)
            sum += sets[end++].rate;
        own->stations[own->n] = sets[first].station;
        own->rates[own->n++] = sum / (double)(end - first);
        own->sets += (double)(end - first);
    }
    return FY_OK;
}

static fy_estimate mean_rate(fy_work *work, units of, const fy_cpue_comparison_in *in) {
    fy_moments rates = fy_moments_of(of.rates, of.n);
    double se = fy_se_of_mean(rates);
    return fy_catch_limits(work, in->interval, fy_or(rates.mean, INFINITY), se,
                           fy_t(in->confidence, rates.n - 1),
                           fy_patchiness_of(of.rates, of.n, se / rates.mean));
}

static void keep_shared_stations(fy_work *work, units *own, units *reference) {
    size_t most = own->n, n = 0;
    double *own_rates = FY_NEW(work, double, most), *reference_rates = FY_NEW(work, double, most);
    for (size_t i = 0, j = 0; i < own->n && j < reference->n;) {
        int order = fy_compare_labels(own->stations[i], reference->stations[j]);
        if (order == 0) {
            own_rates[n] = own->rates[i];
            reference_rates[n++] = reference->rates[j];
        }
        i += order <= 0;
        j += order >= 0;
    }
    *own = (units){own_rates, .n = n};
    *reference = (units){reference_rates, .n = n};
}

static double error_of_difference(double first, double second, double correlation) {
    return sqrt(fy_at_least(first * first + second * second - 2 * correlation * first * second, 0));
}

static fy_estimate ratio_of(fy_estimate own, fy_estimate reference, double correlation) {
    double ratio = own.estimate / reference.estimate;
    if (own.estimate == 0 || !fy_given(own.se + reference.se))
        return (fy_estimate){ratio, FY_NONE, FY_NONE, FY_NONE};
    double down = error_of_difference(log(own.estimate / own.lower),
                                      log(reference.upper / reference.estimate), correlation),
           up = error_of_difference(log(own.upper / own.estimate), log(reference.estimate / reference.lower),
                                    correlation);
    return (fy_estimate){
        ratio,
        ratio * error_of_difference(own.se / own.estimate, reference.se / reference.estimate, correlation),
        ratio * exp(-down), ratio * exp(up)};
}

static void doubt_catches(fy_work *work, units of, const char *group) {
    double catches = 0;
    for (size_t i = 0; i < of.n; i++)
        catches += of.rates[i] > 0;
    if (catches == 0)
        fy_warn(work, "no_catch", .text = group);
    else if (of.n == 1)
        fy_warn(work, "no_interval", .text = group);
    else if (catches < FEW_CATCHES)
        fy_warn(work, "few_catches", .value = catches, .text = group);
}

static void compare_with_reference(fy_work *work, const fy_cpue_comparison_in *in, units own, units reference,
                                   const fy_cpue_comparison_out *out, fy_compared_cpue *row) {
    if (out->paired) {
        size_t fished = own.n + reference.n;
        keep_shared_stations(work, &own, &reference);
        row->stations = (double)own.n;
        if (!own.n) {
            fy_refuse(work, "no_shared_station", .text = row->group.text);
            return;
        }
        if (fished > 2 * own.n)
            fy_warn(work, "unpaired_stations", .value = (double)(fished - 2 * own.n), .text = row->group.text,
                    .is_serious = fished > 3 * own.n);
        fy_line line = fy_fit_line((fy_points){reference.rates, own.rates, NULL, own.n});
        row->correlation = fy_clamp(fy_ratio(line.sxy, sqrt(line.sxx) * sqrt(line.syy)), -1, 1);
    }
    fy_estimate above = mean_rate(work, own, in), below = mean_rate(work, reference, in);
    if (below.estimate == 0) {
        fy_refuse(work, "empty_reference", .text = out->reference.text);
        return;
    }
    doubt_catches(work, reference, out->reference.text);
    doubt_catches(work, own, row->group.text);
    row->ratio = ratio_of(above, below, fy_or(row->correlation, 0));
    row->own_cv = fy_ratio(above.se, above.estimate);
    row->reference_cv = below.se / below.estimate;
}

fy_status fy_compare_cpue(fy_work *work, const fy_cpue_comparison_in *in, fy_cpue_comparison_out *out) {
    fy_named_groups groups = {0};
    for (size_t i = 0; i < in->sets.n; i++)
        FY_TRY(fy_note_group(work, &groups, in->sets.rows[i].group));
    FY_TRY(fy_rank_groups(work, &groups, in->reference));
    *out = (fy_cpue_comparison_out){groups.labels[0], in->sets.rows[0].station.text != NULL,
                                    .groups = {FY_NEW(work, fy_compared_cpue, groups.n), groups.n},
                                    .measure = in->measure ? in->measure : first_measure(in)};
    units *of_group = FY_NEW(work, units, groups.n);
    FY_TRY(list_units(work, in, out->measure, &groups, of_group));
    for (size_t i = 0; i < groups.n; i++) {
        fy_compared_cpue *row = &out->groups.rows[i];
        *row = (fy_compared_cpue){groups.labels[i],
                                  of_group[i].sets,
                                  out->paired ? (double)of_group[i].n : FY_NONE,
                                  mean_rate(work, of_group[i], in),
                                  fy_exact(1),
                                  FY_NONE};
        if (i > 0)
            compare_with_reference(work, in, of_group[i], of_group[0], out, row);
        FY_TRY(fy_verdict(work));
    }
    out->ratio = out->groups.rows[groups.n - 1].ratio;
    return FY_OK;
}

void fy_draw_cpue_comparison(fy_work *work, const fy_cpue_comparison_in *in, fy_cpue_comparison_out *out,
                             uint64_t seed) {
    (void)work, (void)in;
    fy_random random = fy_random_stream(seed, 0);
    double of_reference = fy_named_deviate(seed, "reference");
    fy_draw_estimate(&out->groups.rows[0].cpue, FY_DOMAIN_POSITIVE, of_reference);
    for (fy_compared_cpue *row = out->groups.rows + 1; row < out->groups.rows + out->groups.n; row++) {
        double own = fy_correlated_deviate(of_reference, row->correlation, &random);
        double of_ratio = fy_ratio(row->own_cv * own - row->reference_cv * of_reference,
                                   row->ratio.se / row->ratio.estimate);
        fy_draw_estimate(&row->cpue, FY_DOMAIN_POSITIVE, own);
        fy_draw_estimate(&row->ratio, FY_DOMAIN_POSITIVE, fy_or(of_ratio, 0));
    }
    out->ratio = out->groups.rows[out->groups.n - 1].ratio;
}
