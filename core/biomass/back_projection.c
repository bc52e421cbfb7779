#include "core/biomass/back_projection.h"

#include "core/base/order.h"
#include "core/numeric/threshold.h"

/* Ages are counted from the youngest. */
typedef struct {
    const fy_surveyed_age *ages;
    size_t n, first_adult;
    double sample_weight, adult_sample_weight; /* Σ count × weight; FY_NONE without counts */
    fy_uncertain_input *survival;
    fy_error_sources sources;
} schedule;

static fy_status read_ages(fy_work *work, const fy_back_projection_in *in, schedule *stock) {
    const fy_surveyed_age *ages = stock->ages;
    bool has_min_age = false;
    for (size_t a = 0; a < stock->n; a++) {
        has_min_age |= ages[a].age == in->min_age;
        stock->first_adult += ages[a].age < in->min_age;
        stock->sample_weight += ages[a].count * ages[a].weight;
        if (ages[a].age >= in->min_age)
            stock->adult_sample_weight += ages[a].count * ages[a].weight;
    }
    if (!has_min_age)
        fy_refuse(work, "min_age_unlisted", .value = in->min_age);
    else if (stock->adult_sample_weight == 0)
        fy_refuse(work, "no_adults", .value = in->min_age);
    double skipped = fy_first_skipped(ages, stock->n, sizeof *ages);
    if (fy_given(skipped))
        fy_refuse(work, "age_skipped", .value = skipped);

    fy_common_survival common = {.given = &in->rate};
    stock->survival = FY_NEW(work, fy_uncertain_input, stock->n);
    for (size_t a = 0; a + 1 < stock->n; a++) {
        stock->survival[a] = fy_survival_at(work, &stock->sources, &common, &ages[a].rate, ages[a].age);
        if (a < stock->first_adult && !fy_has_survival(&ages[a].rate))
            fy_warn(work, "adult_rate_for_young", .value = ages[a].age);
    }
    return fy_verdict(work);
}

/* The number at each age for one fish of min_age. */
static fy_amount_with_errors *relative_numbers(fy_work *work, const schedule *stock) {
    fy_amount_with_errors *alive = FY_NEW(work, fy_amount_with_errors, stock->n),
                          survival = fy_new_amount(work, &stock->sources);
    for (size_t a = 0; a < stock->n; a++)
        alive[a] = fy_new_amount(work, &stock->sources);
    alive[stock->first_adult].value = 1;
    for (size_t a = stock->first_adult; a + 1 < stock->n; a++) {
        fy_amount_add(&alive[a + 1], &alive[a], 1);
        fy_amount_multiply(&alive[a + 1], stock->survival[a]);
    }
    for (size_t a = stock->first_adult; a-- > 0;) {
        fy_amount_add(&alive[a], &alive[a + 1], 1);
        fy_amount_set(&survival, stock->survival[a]);
        fy_amount_divide(&alive[a], &survival);
    }
    return alive;
}

fy_status fy_back_projection(fy_work *work, const fy_back_projection_in *in, fy_back_projection_out *out) {
    schedule stock = {.ages = FY_SORTED(work, in->ages, fy_by_leading_number), .n = in->ages.n};
    FY_TRY(read_ages(work, in, &stock));
    bool has_counts = fy_given(stock.sample_weight);
    double adult_share = !has_counts                  ? 1
                         : isinf(stock.sample_weight) ? FY_NONE
                                                      : stock.adult_sample_weight / stock.sample_weight;
    fy_uncertain_input adults =
        fy_add_error_source(&stock.sources, in->biomass * adult_share, in->biomass_se * adult_share);
    fy_close_error_sources(work, &stock.sources, in->confidence);

    fy_amount_with_errors *fish = relative_numbers(work, &stock),
                          adult_weight = fy_new_amount(work, &stock.sources);
    for (size_t a = stock.first_adult; a < stock.n; a++)
        fy_amount_add(&adult_weight, &fish[a], stock.ages[a].weight);

    *out = (fy_back_projection_out){.adult_biomass = adults.value,
                                    .ages = {FY_NEW(work, fy_back_projected_age, stock.n), stock.n}};
    fy_stock_tally tally = fy_new_stock_tally(work, &stock.sources);
    for (size_t a = 0; a < stock.n; a++) {
        const fy_surveyed_age *row = &stock.ages[a];
        fy_amount_divide(&fish[a], &adult_weight);
        fy_amount_multiply(&fish[a], adults);
        double seen = in->biomass * (row->count / stock.sample_weight);
        double availability = row->count == 0 ? 0 : seen / fish[a].value;
        out->ages.rows[a] =
            (fy_back_projected_age){row->age, row->weight, fy_tally_fish(work, &tally, &fish[a], row->weight),
                                    has_counts ? fy_or(availability, INFINITY) : FY_NONE};
        if (a < stock.first_adult && fy_exceeds(availability, 1))
            fy_warn(work, "availability_above_one", .value = row->age);
    }
    out->size = fy_take_tally(&tally);
    out->expansion = out->size.biomass.estimate / in->biomass;
    if (fy_exceeds(out->expansion, 5))
        fy_warn(work, "large_expansion", .value = out->expansion);
    return FY_OK;
}
