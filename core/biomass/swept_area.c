#include "core/biomass/swept_area.h"

#include "core/base/order.h"
#include "core/biomass/stock.h"
#include "core/numeric/joint.h"
#include "core/numeric/offset_log.h"
#include "core/numeric/threshold.h"

#include <stdlib.h>

typedef enum { COUNT, WEIGHT, MEASURES } measure;

typedef struct {
    size_t stratum;
    double area, caught[MEASURES];
} placed_tow;

/* Strata are in order of their labels, and tows in order of their strata. */
typedef struct {
    const fy_swept_area_in *in;
    const fy_swept_stratum *strata;
    const placed_tow *tows;
    size_t *group_of; /* for each stratum, from 1, or 0 for none */
    double mean_area_swept;
} survey;

static int by_stratum(const void *left, const void *right) {
    return fy_compare_labels(((const fy_swept_stratum *)left)->stratum,
                             ((const fy_swept_stratum *)right)->stratum);
}

static int by_group(const void *left, const void *right) {
    return fy_compare_labels(((const fy_swept_stratum *)left)->group,
                             ((const fy_swept_stratum *)right)->group);
}

/* A counting sort. */
static const placed_tow *in_strata(fy_work *work, const placed_tow *tows, size_t n, size_t strata) {
    size_t *next = FY_NEW(work, size_t, strata + 1);
    placed_tow *sorted = fy_alloc_unset(work->arena, n, sizeof *sorted);
    for (size_t i = 0; i < n; i++)
        next[tows[i].stratum + 1]++;
    for (size_t h = 0; h < strata; h++)
        next[h + 1] += next[h];
    for (size_t i = 0; i < n; i++)
        sorted[next[tows[i].stratum]++] = tows[i];
    return sorted;
}

static fy_status place_tows(fy_work *work, survey *data) {
    const fy_swept_area_in *in = data->in;
    placed_tow *tows = FY_NEW(work, placed_tow, in->tows.n);
    const fy_swept_stratum *found = NULL;
    bool has_empty_tow = false;
    for (size_t i = 0; i < in->tows.n; i++) {
        const fy_swept_tow *tow = &in->tows.rows[i];
        /* Tows mostly come stratum by stratum. */
        if (!found || fy_compare_labels(found->stratum, tow->stratum) != 0)
            found = bsearch(&(fy_swept_stratum){.stratum = tow->stratum}, data->strata, in->strata.n,
                            sizeof *found, by_stratum);
        tows[i] = (placed_tow){found ? (size_t)(found - data->strata) : 0,
                               fy_or(tow->area_swept, in->area_swept),
                               {tow->count, tow->catch_weight}};
        if (!found)
            fy_refuse(work, "unknown_stratum", .row = i, .text = tow->stratum.text);
        if (!fy_given(tow->count) && !fy_given(tow->catch_weight))
            fy_refuse(work, "catch_missing", .row = i);
        if (!fy_given(tows[i].area))
            fy_refuse(work, "area_swept_missing", .row = i);
        if (tow->count > 0 && tow->catch_weight == 0)
            fy_warn(work, "weightless_catch");
        has_empty_tow |= tow->count == 0 || tow->catch_weight == 0;
    }
    if (in->estimator == FY_SWEPT_GEOMETRIC && in->offset == 0 && has_empty_tow)
        fy_refuse(work, "log_of_zero");
    FY_TRY(fy_verdict(work));
    data->tows = in_strata(work, tows, in->tows.n, in->strata.n);
    return FY_OK;
}

static const fy_swept_stock no_stock = {{NAN, NAN, NAN, NAN},
                                        {NAN, NAN, NAN, NAN},
                                        {NAN, NAN, NAN, NAN},
                                        {NAN, NAN, NAN, NAN},
                                        NAN,
                                        NAN,
                                        0,
                                        0,
                                        0};

static void list_groups(fy_work *work, survey *data, fy_swept_area_out *out) {
    size_t n = data->in->strata.n;
    const size_t *order = fy_order(work, data->strata, n, sizeof *data->strata, by_group);
    data->group_of = FY_NEW(work, size_t, n);
    out->groups.rows = FY_NEW(work, fy_swept_part, n);
    for (size_t i = 0; i < n; i++) {
        const fy_swept_stratum *stratum = &data->strata[order[i]];
        if (stratum->group.text && (i == 0 || by_group(stratum, &data->strata[order[i - 1]]) != 0))
            out->groups.rows[out->groups.n++] = (fy_swept_part){.group = stratum->group, .stock = no_stock};
        data->group_of[order[i]] = out->groups.n;
    }
}

static void add_ground(fy_swept_stock *stock, double tows, double area) {
    stock->tows += tows;
    *(tows > 0 ? &stock->area : &stock->unsampled_area) += area;
}

static double correlation_of(fy_work *work, const placed_tow *tows, size_t n) {
    if (n < 2 || !fy_given(tows->caught[COUNT] + tows->caught[WEIGHT]))
        return 1;
    double *counts = FY_NEW(work, double, 2 * n), *weights = counts + n;
    for (size_t i = 0; i < n; i++) {
        counts[i] = tows[i].caught[COUNT] / tows[i].area;
        weights[i] = tows[i].caught[WEIGHT] / tows[i].area;
    }
    fy_line line = fy_fit_line((fy_points){.x = counts, .y = weights, .n = n});
    return fy_or(copysign(sqrt(line.r_squared), line.sxy), 1);
}

/* Fills in the tows and areas of every part, and warns of what is odd in the survey's design. */
static void list_strata(fy_work *work, survey *data, fy_swept_area_out *out) {
    const placed_tow *tow = data->tows, *end = tow + data->in->tows.n;
    double single = 0, *areas = FY_NEW(work, double, data->in->tows.n);
    out->strata.n = data->in->strata.n;
    out->strata.rows = FY_NEW(work, fy_swept_part, out->strata.n);
    for (size_t h = 0; h < out->strata.n; h++) {
        const fy_swept_stratum *stratum = &data->strata[h];
        size_t n = 0;
        for (; tow < end && tow->stratum == h; tow++)
            areas[n++] = tow->area;
        /* So that the order of the rows cannot change a sum's last digit. */
        fy_sort_numbers(areas, n);
        double tows = (double)n, swept = 0;
        for (size_t i = 0; i < n; i++)
            swept += areas[i];
        data->mean_area_swept += swept / (double)data->in->tows.n;
        single += tows == 1;
        if (fy_exceeds(swept, stratum->area))
            fy_warn(work, "swept_exceeds_area", .value = swept, .limit = stratum->area,
                    .text = stratum->stratum.text);
        out->strata.rows[h] = (fy_swept_part){stratum->stratum, stratum->group, no_stock, data->group_of[h],
                                              correlation_of(work, tow - n, n)};
        add_ground(&out->strata.rows[h].stock, tows, stratum->area);
        add_ground(&out->stock, tows, stratum->area);
        if (data->group_of[h])
            add_ground(&out->groups.rows[data->group_of[h] - 1].stock, tows, stratum->area);
    }
    if (single > 0)
        fy_warn(work, "single_tow_strata", .value = single,
                .text = data->in->single_tow == FY_SINGLE_TOW_OMIT ? "left out" : "borrowed from the others");
    if (out->stock.unsampled_area > 0)
        fy_warn(work, "unsampled_strata", .value = out->stock.unsampled_area, .limit = out->stock.area);
}

static fy_sampled_stratum *sample_strata(fy_work *work, const survey *data, measure of,
                                         const fy_swept_area_out *out) {
    const fy_swept_area_in *in = data->in;
    double *densities = FY_NEW(work, double, in->tows.n);
    for (size_t i = 0; i < in->tows.n; i++)
        densities[i] = data->tows[i].caught[of] / data->tows[i].area / in->efficiency;
    fy_sampled_stratum *strata = FY_NEW(work, fy_sampled_stratum, in->strata.n);
    for (size_t h = 0; h < in->strata.n; h++) {
        size_t n = (size_t)out->strata.rows[h].stock.tows;
        strata[h] = fy_sample_stratum(densities, n, data->strata[h].area);
        strata[h].group = data->group_of[h];
        if (in->estimator == FY_SWEPT_GEOMETRIC && n > 0) {
            /* The offset is a catch in a tow of the mean area, so it is made a density too. */
            double offset = in->offset / data->mean_area_swept / in->efficiency;
            fy_estimate mean = fy_offset_geometric_mean(densities, n, offset, 1);
            strata[h].mean = mean.estimate;
            strata[h].se = mean.se;
        }
        densities += n;
    }
    if (in->single_tow != FY_SINGLE_TOW_OMIT)
        fy_borrow_variances(strata, in->strata.n);
    return strata;
}

static void record(fy_swept_stock *stock, measure of, fy_stratified_sum sum) {
    *(of == COUNT ? &stock->abundance : &stock->biomass) = sum.total;
    *(of == COUNT ? &stock->abundance_df : &stock->biomass_df) = sum.df;
    *(of == COUNT ? &stock->density : &stock->biomass_density) = fy_per_area(sum.total, stock->area);
}

static void warn_of_dominant_tow(fy_work *work, const survey *data, const fy_sampled_stratum *strata,
                                 double total) {
    for (size_t h = 0; h < data->in->strata.n; h++) {
        size_t n = strata[h].n;
        double largest = n ? strata[h].size * strata[h].values[n - 1] / (double)n : 0;
        if (fy_exceeds(largest, total / 2))
            fy_warn(work, "dominant_catch", .value = round(100 * largest / total),
                    .text = data->strata[h].stratum.text);
    }
}

static fy_status raise_to_area(fy_work *work, const survey *data, measure of, fy_swept_area_out *out) {
    const fy_swept_area_in *in = data->in;
    fy_stratified_sample sample = {sample_strata(work, data, of, out), out->strata.n, out->groups.n,
                                   in->single_tow == FY_SINGLE_TOW_OMIT};
    fy_stratified_sums sums;
    FY_TRY(fy_sum_strata(work, &sample, &in->limits, &sums));
    record(&out->stock, of, sums.whole);
    for (size_t h = 0; h < out->strata.n; h++)
        record(&out->strata.rows[h].stock, of, sums.strata[h]);
    for (size_t g = 0; g < out->groups.n; g++)
        record(&out->groups.rows[g].stock, of, sums.groups[g]);
    if (sums.whole.total.estimate == 0)
        fy_warn(work, "no_catch", .text = of == COUNT ? "count" : "catch_weight");
    if (in->estimator != FY_SWEPT_GEOMETRIC) {
        warn_of_dominant_tow(work, data, sample.strata, sums.whole.total.estimate);
        fy_warn_if_patchy(work, in->limits.interval, sums.whole.patchiness, "");
    }
    return FY_OK;
}

fy_status fy_swept_area(fy_work *work, const fy_swept_area_in *in, fy_swept_area_out *out) {
    if (in->estimator == FY_SWEPT_GEOMETRIC &&
        (in->limits.interval == FY_INTERVAL_BOOTSTRAP || in->limits.interval == FY_INTERVAL_CALIBRATED))
        fy_refuse(work, "geometric_interval");
    survey data = {.in = in, .strata = FY_SORTED(work, in->strata, by_stratum)};
    FY_TRY(place_tows(work, &data));
    *out =
        (fy_swept_area_out){.stock = no_stock, .estimator = in->estimator, .interval = in->limits.interval};
    list_groups(work, &data, out);
    list_strata(work, &data, out);
    for (measure of = COUNT; of < MEASURES; of++)
        if (in->tows.n > 0 && fy_given(data.tows[0].caught[of]))
            FY_TRY(raise_to_area(work, &data, of, out));
    if (in->estimator == FY_SWEPT_GEOMETRIC)
        fy_warn(work, "geometric_mean");
    return FY_OK;
}

static void spread_over_area(fy_swept_stock *stock) {
    stock->density = fy_per_area(stock->abundance, stock->area);
    stock->biomass_density = fy_per_area(stock->biomass, stock->area);
}

void fy_draw_swept_area(fy_work *work, const fy_swept_area_in *in, fy_swept_area_out *out, uint64_t seed) {
    (void)in;
    fy_estimate_column fish = FY_ESTIMATE_COLUMN(out->strata, stock.abundance),
                       biomass = FY_ESTIMATE_COLUMN(out->strata, stock.biomass);
    bool is_weighed = fy_given(out->stock.biomass.estimate);
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "abundance");
    double *deviates = fy_deviates_of_parts(work, is_weighed ? biomass : fish, deviate, &random);
    if (is_weighed) {
        fy_draw_total(&out->stock.biomass, deviate, biomass, deviates);
        for (size_t h = 0; h < out->strata.n; h++)
            deviates[h] = fy_correlated_deviate(deviates[h], out->strata.rows[h].correlation, &random);
        fy_draw_total_of_parts(&out->stock.abundance, fish, deviates);
    } else {
        fy_draw_total(&out->stock.abundance, deviate, fish, deviates);
    }
    double(*sums)[MEASURES] = fy_alloc(work->arena, out->groups.n + 1, sizeof *sums);
    for (fy_swept_part *stratum = out->strata.rows; stratum < out->strata.rows + out->strata.n; stratum++) {
        sums[stratum->group_number][COUNT] += fy_or(stratum->stock.abundance.estimate, 0);
        sums[stratum->group_number][WEIGHT] += fy_or(stratum->stock.biomass.estimate, 0);
        spread_over_area(&stratum->stock);
    }
    for (size_t g = 0; g < out->groups.n; g++) {
        fy_swept_stock *stock = &out->groups.rows[g].stock;
        fy_move_in_proportion(&stock->abundance, stock->abundance.estimate, sums[g + 1][COUNT]);
        fy_move_in_proportion(&stock->biomass, stock->biomass.estimate, sums[g + 1][WEIGHT]);
        spread_over_area(stock);
    }
    spread_over_area(&out->stock);
}
