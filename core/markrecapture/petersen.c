#include "core/markrecapture/petersen.h"

#include "core/base/order.h"
#include "core/numeric/joint.h"

static const fy_interval usual_interval[] = {[FY_TWO_SAMPLE_CHAPMAN] = FY_INTERVAL_HYPERGEOMETRIC,
                                             [FY_TWO_SAMPLE_PETERSEN] = FY_INTERVAL_HYPERGEOMETRIC,
                                             [FY_TWO_SAMPLE_RICKER] = FY_INTERVAL_POISSON,
                                             [FY_TWO_SAMPLE_BAILEY] = FY_INTERVAL_BINOMIAL};

static fy_status check(fy_work *work, const fy_petersen_in *in) {
    if (in->estimator == FY_TWO_SAMPLE_BAILEY && in->interval == FY_INTERVAL_HYPERGEOMETRIC)
        fy_refuse(work, "bailey_with_hypergeometric");
    const char *exceeded = in->groups.n ? NULL : fy_two_sample_excess(in->counts, in->estimator);
    if (exceeded)
        fy_refuse(work, "too_many_recaptures", .value = in->counts.recaptured, .text = exceeded);
    for (size_t i = 0; i < in->groups.n; i++) {
        fy_two_samples counts = in->groups.rows[i].counts;
        exceeded = fy_two_sample_excess(counts, in->estimator);
        if (exceeded)
            fy_refuse(work, "too_many_in_group", .row = i, .value = counts.recaptured, .text = exceeded);
    }
    return fy_verdict(work);
}

typedef struct {
    double estimate, se, seen;
} total;

static void add_to(total *sum, fy_estimate part, double seen) {
    *sum = (total){sum->estimate + part.estimate, hypot(sum->se, part.se), sum->seen + seen};
}

static int by_group(const void *left, const void *right) {
    return fy_compare_labels(((const fy_petersen_group *)left)->group,
                             ((const fy_petersen_group *)right)->group);
}

static fy_status estimate_groups(fy_work *work, const fy_petersen_in *in, fy_petersen_out *out) {
    out->groups.n = in->groups.n;
    out->groups.rows = FY_NEW(work, fy_petersen_group_estimate, in->groups.n);
    const size_t *order = FY_ORDER(work, in->groups, by_group);
    total fish = {0}, biomass = {0};
    size_t counted = 0;
    for (size_t i = 0; i < in->groups.n; i++) {
        FY_TRY(fy_in_time(work));
        const fy_petersen_group *group = &in->groups.rows[order[i]];
        fy_estimate abundance = FY_NO_ESTIMATE;
        if (group->counts.recaptured > 0)
            abundance = fy_two_sample_abundance(group->counts, in->estimator, out->interval, in->confidence);
        fy_scaled_abundance stock =
            fy_scale_abundance(work, abundance, (fy_abundance_scales){in->scales.area, group->weight});
        out->groups.rows[order[i]] = (fy_petersen_group_estimate){group->group, group->counts, stock};
        if (group->counts.recaptured == 0) {
            fy_warn(work, "no_recaptures", .text = group->group.text);
            continue;
        }
        fy_judge_recaptures(work, group->counts.recaptured);
        double seen = fy_two_sample_floor(group->counts, in->estimator);
        add_to(&fish, abundance, seen);
        add_to(&biomass, stock.biomass, seen * group->weight);
        out->stock = stock;
        counted++;
    }
    if (counted < 2)
        return counted ? FY_OK : fy_refuse(work, "no_group_recaptured");

    double t = fy_t(in->confidence, FY_INFINITE_DF);
    out->stock = fy_scale_abundance(
        work, fy_limits_above_seen(out->interval, fish.estimate, fish.se, t, fish.seen), in->scales);
    out->stock.biomass = fy_limits_above_seen(out->interval, biomass.estimate, biomass.se, t, biomass.seen);
    out->stock.biomass_density = fy_scale(out->stock.biomass, 1 / in->scales.area);
    return FY_OK;
}

fy_status fy_petersen(fy_work *work, const fy_petersen_in *in, fy_petersen_out *out) {
    FY_TRY(check(work, in));
    *out = (fy_petersen_out){.estimator = in->estimator,
                             .interval = in->interval ? in->interval : usual_interval[in->estimator]};
    if (in->groups.n) {
        FY_TRY(estimate_groups(work, in, out));
    } else if (in->counts.recaptured == 0) {
        return fy_refuse(work, "none_recaptured");
    } else {
        fy_judge_recaptures(work, in->counts.recaptured);
        out->stock = fy_scale_abundance(
            work, fy_two_sample_abundance(in->counts, in->estimator, out->interval, in->confidence),
            in->scales);
    }
    out->exploitation = fy_share_caught(work, in->caught, out->stock.abundance);
    return FY_OK;
}

static void spread_over_area(fy_scaled_abundance *stock, double area) {
    stock->density = fy_scale(stock->abundance, 1 / area);
    stock->biomass_density = fy_scale(stock->biomass, 1 / area);
}

void fy_draw_petersen(fy_work *work, const fy_petersen_in *in, fy_petersen_out *out, uint64_t seed) {
    if (out->groups.n == 0) {
        fy_draw_abundance(&out->stock, &out->exploitation, seed);
        return;
    }
    fy_estimate_column fish = FY_ESTIMATE_COLUMN(out->groups, stock.abundance),
                       biomass = FY_ESTIMATE_COLUMN(out->groups, stock.biomass);
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "abundance");
    bool is_weighed = fy_given(out->stock.biomass.estimate);
    const double *deviates = fy_deviates_of_parts(work, is_weighed ? biomass : fish, deviate, &random);
    fy_error_sum of_fish = {0};
    for (size_t i = 0; i < fish.n; i++)
        fy_add_error(&of_fish, fy_estimate_in(fish, i)->se, deviates[i]);
    double fish_deviate = is_weighed ? fy_deviate_of_sum(of_fish) : deviate;
    fy_draw_total(&out->stock.abundance, fish_deviate, fish, deviates);
    fy_draw_total(&out->stock.biomass, deviate, biomass, deviates);
    fy_draw_estimate(&out->exploitation, FY_DOMAIN_SHARE, -fish_deviate);
    spread_over_area(&out->stock, in->scales.area);
    for (size_t i = 0; i < out->groups.n; i++)
        spread_over_area(&out->groups.rows[i].stock, in->scales.area);
}
