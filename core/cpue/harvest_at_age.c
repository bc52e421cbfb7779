#include "core/cpue/harvest_at_age.h"

#include "core/catchatage/listing.h"
#include "core/cpue/harvest_strata.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

#include <gsl/gsl_randist.h>

static const double MUCH_BORROWED = 0.1, WEIGHTS_APART = 1.5;

/* The ages of the fish that raise a stratum. */
typedef struct {
    double fish, mean_weight;
    double *share, *weight; /* by age */
} composition;

/* What a stratum reported without ages. */
typedef struct {
    double fish, weight; /* of the rows that give both */
    double only_counted, only_weighed;
    bool any;
} unaged_landings;

typedef struct {
    fy_work *work;
    const fy_harvest_strata *layout;
    const double *counts;   /* of each cell, as aged or as drawn */
    double *overall_weight; /* by age, over all years */
    composition sample;
    double *fish, *weight;     /* of the stratum at hand, by age */
    double other_years_weight; /* fish landed whose weight is that of their age in other years */
} raising;

/* FY_NONE if no fish of that age was weighed. */
static double weight_of_age(const raising *all, fy_row_span cells, size_t age) {
    double weighed = 0, mean = 0;
    for (size_t i = cells.first; i < cells.end; i++) {
        const fy_harvest_cell *cell = &all->layout->cells.rows[i];
        double n = cell->age == age ? cell->weighed * (all->counts[i] / cell->count) : 0;
        if (n > 0)
            mean += (cell->weight - mean) * (n / (weighed += n));
    }
    return weighed > 0 ? mean : FY_NONE;
}

/* That of the stratum's fish, or else of each wider stratum in turn. */
static double weight_in_year(const raising *all, const fy_landed_stratum *stratum, size_t age) {
    double weight = weight_of_age(all, stratum->used, age);
    for (size_t depth = stratum->depth; !fy_given(weight) && depth-- > 0;)
        weight = weight_of_age(all, fy_cells_like(all->layout, &stratum->place, depth), age);
    return weight;
}

/* Returns the share of the fish whose weight comes from other years. */
static double compose(raising *all, const fy_landed_stratum *stratum) {
    composition *sample = &all->sample;
    double from_other_years = 0;
    sample->fish = sample->mean_weight = 0;
    for (size_t a = 0; a < all->layout->ages; a++)
        sample->share[a] = 0;
    for (size_t i = stratum->used.first; i < stratum->used.end; i++) {
        sample->share[all->layout->cells.rows[i].age] += all->counts[i];
        sample->fish += all->counts[i];
    }
    for (size_t a = 0; a < all->layout->ages; a++) {
        if (sample->share[a] == 0)
            continue;
        double own = weight_in_year(all, stratum, a);
        sample->share[a] /= sample->fish;
        sample->weight[a] = fy_or(own, all->overall_weight[a]);
        sample->mean_weight += sample->share[a] * sample->weight[a];
        from_other_years += !fy_given(own) && fy_given(sample->weight[a]) ? sample->share[a] : 0;
    }
    return from_other_years;
}

static unaged_landings unaged_landings_of(const fy_harvest_strata *layout, const fy_landed_stratum *stratum) {
    unaged_landings sum = {0};
    for (size_t i = stratum->landings.first; i < stratum->landings.end; i++) {
        const fy_harvest_landing *row = &layout->landings.rows[i];
        if (fy_given(row->age) || !fy_has_landed(row))
            continue;
        sum.any = true;
        /* A 0 beside an amount in the other measure can only mean that it was not recorded. */
        bool has_both = row->caught > 0 && row->catch_weight > 0;
        *(has_both ? &sum.fish : &sum.only_counted) += fy_or(row->caught, 0);
        *(has_both ? &sum.weight : &sum.only_weighed) += fy_or(row->catch_weight, 0);
    }
    return sum;
}

static double fish_landed(unaged_landings landed, double mean_weight) {
    return landed.fish + landed.only_counted +
           (landed.only_weighed > 0 ? landed.only_weighed / mean_weight : 0);
}

static double weight_landed(unaged_landings landed, double mean_weight) {
    return landed.weight + landed.only_weighed +
           (landed.only_counted > 0 ? landed.only_counted * mean_weight : 0);
}

/* Leaves the stratum's catch by age in all->fish and all->weight, and its totals in the row. */
static void raise_stratum(raising *all, const fy_landed_stratum *stratum, fy_harvest_stratum *row) {
    const composition *sample = &all->sample;
    unaged_landings landed = unaged_landings_of(all->layout, stratum);
    double from_other_years = compose(all, stratum);
    row->caught = fish_landed(landed, sample->mean_weight);
    row->catch_weight = weight_landed(landed, sample->mean_weight);
    all->other_years_weight += from_other_years * row->caught;
    for (size_t a = 0; a < all->layout->ages; a++) {
        bool is_caught = landed.any && sample->share[a] > 0;
        all->fish[a] = is_caught ? row->caught * sample->share[a] : 0;
        all->weight[a] = !is_caught                      ? 0
                         : fy_given(sample->mean_weight) ? row->catch_weight * sample->share[a] *
                                                               (sample->weight[a] / sample->mean_weight)
                                                         : all->fish[a] * sample->weight[a];
    }
    for (size_t i = stratum->landings.first; i < stratum->landings.end; i++) {
        const fy_harvest_landing *aged = &all->layout->landings.rows[i];
        if (!fy_given(aged->age) || !fy_has_landed(aged))
            continue;
        size_t a = (size_t)aged->age;
        double each = fy_or(weight_in_year(all, stratum, a), all->overall_weight[a]),
               fish = aged->caught > 0 ? aged->caught : aged->catch_weight / each,
               weight = aged->catch_weight > 0 ? aged->catch_weight : fish * each;
        all->fish[a] += fish;
        all->weight[a] += weight;
        row->caught += fish;
        row->catch_weight += weight;
    }
}

static raising start_raising(fy_work *work, const fy_harvest_strata *layout, const double *counts) {
    size_t ages = layout->ages;
    raising all = {work,
                   layout,
                   counts,
                   FY_NEW(work, double, ages),
                   {.share = FY_NEW(work, double, ages), .weight = FY_NEW(work, double, ages)},
                   FY_NEW(work, double, ages),
                   FY_NEW(work, double, ages)};
    for (size_t a = 0; a < ages; a++)
        all.overall_weight[a] = weight_of_age(&all, (fy_row_span){0, layout->cells.n}, a);
    return all;
}

/* An age that was not caught in some year has its mean weight in the catch of the others, so that a stock's
 * biomass can still be found. */
static void find_mean_weights(const raising *all, fy_harvest_out *out) {
    size_t ages = all->layout->ages;
    for (size_t a = 0; a < ages; a++) {
        double fish = 0, weight = 0;
        for (size_t i = a; i < out->ages.n; i += ages) {
            const fy_harvest_age *row = &out->ages.rows[i];
            fish += fy_given(row->catch_weight) ? row->caught : 0;
            weight += fy_or(row->catch_weight, 0);
        }
        for (size_t i = a; i < out->ages.n; i += ages) {
            fy_harvest_age *row = &out->ages.rows[i];
            row->weight = row->caught > 0 ? row->catch_weight / row->caught
                                          : fy_or(fy_ratio(weight, fish), all->overall_weight[a]);
        }
    }
}

static bool has_age(const raising *all, const fy_landed_stratum *stratum, size_t age) {
    bool found = all->sample.share[age] > 0 && unaged_landings_of(all->layout, stratum).any;
    for (size_t i = stratum->landings.first; !found && i < stratum->landings.end; i++)
        found = all->layout->landings.rows[i].age == (double)age;
    return found;
}

/* Fills the amounts of tables that have their rows already. `strata_ages` gets its rows here. */
static fy_status raise_all(raising *all, fy_harvest_out *out) {
    const fy_harvest_strata *layout = all->layout;
    for (size_t i = 0; i < out->ages.n; i++)
        out->ages.rows[i].caught = out->ages.rows[i].catch_weight = 0;
    for (size_t y = 0; y < out->years.n; y++)
        out->years.rows[y].caught = out->years.rows[y].catch_weight = 0;
    out->strata_ages.n = 0;
    for (size_t s = 0, y = 0; s < layout->strata.n; s++) {
        fy_harvest_stratum *row = &out->strata.rows[s];
        y += row->place.year != out->years.rows[y].year;
        raise_stratum(all, &layout->strata.rows[s], row);
        out->years.rows[y].caught += row->caught;
        out->years.rows[y].catch_weight += row->catch_weight;
        for (size_t a = 0; a < layout->ages; a++) {
            fy_harvest_age *of_year = &out->ages.rows[y * layout->ages + a];
            of_year->caught += all->fish[a];
            of_year->catch_weight += all->weight[a];
            if (has_age(all, &layout->strata.rows[s], a))
                out->strata_ages.rows[out->strata_ages.n++] =
                    (fy_harvest_stratum_age){row->place, of_year->age, all->fish[a], all->weight[a],
                                             fy_ratio(all->weight[a], all->fish[a])};
        }
        FY_TRY(fy_in_time(all->work));
    }
    find_mean_weights(all, out);
    return FY_OK;
}

static void list_rows(fy_work *work, const fy_harvest_strata *layout, fy_harvest_out *out) {
    size_t most_ages = 0;
    out->strata.rows = FY_NEW(work, fy_harvest_stratum, out->strata.n = layout->strata.n);
    out->years.rows = FY_NEW(work, fy_harvest_year, layout->strata.n);
    for (size_t s = 0; s < layout->strata.n; s++) {
        const fy_landed_stratum *stratum = &layout->strata.rows[s];
        bool is_raised = unaged_landings_of(layout, stratum).any;
        size_t cells = stratum->used.end - stratum->used.first,
               ages = cells + stratum->landings.end - stratum->landings.first;
        fy_harvest_stratum *row = &out->strata.rows[s];
        *row = (fy_harvest_stratum){fy_place_as_given(layout, &stratum->place),
                                    .fish = fy_fish_in(layout, stratum->own),
                                    .fish_used = is_raised ? fy_fish_in(layout, stratum->used) : 0,
                                    .borrowed = is_raised && cells > stratum->own.end - stratum->own.first};
        for (size_t i = stratum->landings.first; i < stratum->landings.end; i++) {
            const fy_harvest_landing *landing = &layout->landings.rows[i];
            row->effort += fy_has_landed(landing) ? landing->effort : fy_or(landing->effort, 0);
        }
        most_ages += ages < layout->ages ? ages : layout->ages;
        if (s == 0 || row->place.year != row[-1].place.year)
            out->years.rows[out->years.n++].year = row->place.year;
    }
    out->strata_ages.rows = FY_NEW(work, fy_harvest_stratum_age, most_ages);
    out->ages.rows = FY_NEW(work, fy_harvest_age, out->ages.n = out->years.n * layout->ages);
    for (size_t i = 0; i < out->ages.n; i++)
        out->ages.rows[i] = (fy_harvest_age){out->years.rows[i / layout->ages].year,
                                             layout->youngest + (double)(i % layout->ages)};
}

/* Adds what one more fish in each cell would do, through this stratum, to the year's catch at each age. */
static void add_slopes(raising *all, const fy_landed_stratum *stratum, size_t first_cell, double *slopes) {
    const composition *sample = &all->sample;
    size_t ages = all->layout->ages;
    unaged_landings landed = unaged_landings_of(all->layout, stratum);
    compose(all, stratum);
    double each = fish_landed(landed, sample->mean_weight) / sample->fish;
    for (size_t i = stratum->used.first; landed.any && i < stratum->used.end; i++) {
        size_t own_age = all->layout->cells.rows[i].age;
        /* A heavy fish raises the mean weight, and so lowers the number that a weight stands for. */
        double lost = landed.only_weighed > 0
                          ? landed.only_weighed / sample->mean_weight *
                                (sample->weight[own_age] / sample->mean_weight - 1) / sample->fish
                          : 0;
        for (size_t a = 0; a < ages; a++)
            slopes[(i - first_cell) * ages + a] +=
                each * ((a == own_age) - sample->share[a]) - lost * sample->share[a];
    }
}

/* Wilson's limits, for the number of random fish that would give the share this variance (Kish 1965). */
static fy_estimate share_with_limits(double share, double variance, double fish, double t) {
    if (!fy_given(share))
        return FY_NO_ESTIMATE;
    if (fish == 0)
        return fy_exact(share);
    share = fy_at_most(share, 1);
    double worth = variance > 1e-20 && share > 0 && share < 1 ? share * (1 - share) / variance : fish;
    fy_estimate limits = fy_wilson(share * worth, worth, t);
    return (fy_estimate){share, sqrt(variance), fmin(limits.lower, share), fmax(limits.upper, share)};
}

/* By linearising in the aged fish, which allows for those that serve several strata. Returns the stratum that
 * follows the year's. */
static size_t find_shares(raising *all, size_t first, size_t y, double t, fy_harvest_out *out) {
    const fy_harvest_strata *layout = all->layout;
    fy_harvest_year *year = &out->years.rows[y];
    fy_row_span cells = fy_cells_like(layout, &layout->strata.rows[first].place, 0);
    size_t ages = layout->ages, n = cells.end - cells.first, s = first;
    double *slopes = FY_NEW(all->work, double, n *ages), *variances = FY_NEW(all->work, double, ages),
           borrowed = 0;
    bool *is_used = FY_NEW(all->work, bool, n);
    for (; s < layout->strata.n && layout->strata.rows[s].place.year == year->year &&
           fy_in_time(all->work) == FY_OK;
         s++) {
        const fy_landed_stratum *stratum = &layout->strata.rows[s];
        add_slopes(all, stratum, cells.first, slopes);
        for (size_t i = stratum->used.first; i < stratum->used.end; i++)
            is_used[i - cells.first] |= out->strata.rows[s].fish_used > 0;
        borrowed += out->strata.rows[s].borrowed ? out->strata.rows[s].caught : 0;
    }
    fy_harvest_age *rows = out->ages.rows + y * ages;
    for (size_t i = 0; i < n && year->caught > 0; i++) {
        double of_total = 0, count = all->counts[cells.first + i];
        for (size_t a = 0; a < ages; a++)
            of_total += slopes[i * ages + a];
        for (size_t a = 0; a < ages; a++)
            variances[a] +=
                count *
                fy_square((slopes[i * ages + a] - of_total * (rows[a].caught / year->caught)) / year->caught);
        year->fish += is_used[i] ? count : 0;
    }
    year->borrowed_share = year->caught > 0 ? fy_at_most(borrowed / year->caught, 1) : 0;
    for (size_t a = 0; a < ages; a++)
        rows[a].share =
            share_with_limits(fy_ratio(rows[a].caught, year->caught), variances[a], year->fish, t);
    return s;
}

static const char *stratum_in_words(fy_work *work, const fy_harvest_place *place) {
    const char *words = NULL;
    for (size_t i = 0; i < FY_HARVEST_LABELS; i++)
        if (place->labels[i].text)
            fy_list_item(work, &words, "%s", place->labels[i].text);
    return words ? words : "no label";
}

static void list_stratum(fy_work *work, const char **list, const fy_harvest_stratum *row, const char *fact,
                         double value) {
    fy_list_item(work, list, "%.0f (%s: %.3g%s)", row->place.year, stratum_in_words(work, &row->place), value,
                 fact);
}

static void judge_strata(raising *all, const fy_harvest_in *in, const fy_harvest_out *out) {
    fy_work *work = all->work;
    const char *borrowing = NULL, *thin = NULL, *apart = NULL, *twice = NULL;
    double borrowed = 0, caught = 0, most_borrowed = 0;
    for (size_t s = 0, y = 0; s < out->strata.n; s++) {
        const fy_harvest_stratum *row = &out->strata.rows[s];
        const fy_landed_stratum *stratum = &all->layout->strata.rows[s];
        unaged_landings landed = unaged_landings_of(all->layout, stratum);
        y += row->place.year != out->years.rows[y].year;
        compose(all, stratum);
        caught += row->caught;
        borrowed += row->borrowed ? row->caught : 0;
        most_borrowed = fmax(most_borrowed, out->years.rows[y].borrowed_share);
        if (row->borrowed)
            list_stratum(work, &borrowing, row, "% of the year's fish",
                         100 * row->caught / out->years.rows[y].caught);
        if (landed.any && row->fish_used < in->min_fish * (1 - 1e-9))
            list_stratum(work, &thin, row, " fish", row->fish_used);
        double ratio = fy_ratio(landed.weight, landed.fish) / all->sample.mean_weight;
        if (ratio > WEIGHTS_APART || ratio < 1 / WEIGHTS_APART)
            list_stratum(work, &apart, row, " times", ratio);
        if (landed.any && fy_given(all->layout->landings.rows[stratum->landings.end - 1].age))
            list_stratum(work, &twice, row, "% of its fish have no age",
                         100 * fish_landed(landed, all->sample.mean_weight) / row->caught);
    }
    if (borrowing)
        fy_warn(work, "composition_borrowed", .text = borrowing,
                .value = round(1000 * borrowed / caught) / 10,
                .is_serious = most_borrowed >= MUCH_BORROWED * (1 - 1e-9));
    fy_warn_of_list(work, "few_fish", thin);
    fy_warn_of_list(work, "weights_disagree", apart);
    fy_warn_of_list(work, "aged_beside_unaged", twice);
    if (all->other_years_weight > 0)
        fy_warn(work, "weights_from_other_years",
                .value = round(1000 * all->other_years_weight / caught) / 10);
}

static fy_status check_landings(fy_work *work, const fy_harvest_in *in, const fy_harvest_strata *layout) {
    const char *unaged = NULL;
    double listed = FY_NONE;
    for (size_t i = 0; i < in->landings.n; i++)
        if (!fy_given(in->landings.rows[i].caught) && !fy_given(in->landings.rows[i].catch_weight))
            fy_refuse(work, "nothing_landed", .row = i);
    for (size_t s = 0; s < layout->strata.n; s++) {
        const fy_landed_stratum *stratum = &layout->strata.rows[s];
        if (stratum->used.first == stratum->used.end && unaged_landings_of(layout, stratum).any &&
            stratum->place.year != listed)
            fy_list_item(work, &unaged, "%.0f", listed = stratum->place.year);
    }
    if (unaged && in->fish.n)
        fy_refuse(work, "years_without_ages", .text = unaged);
    else if (unaged)
        fy_refuse(work, "no_fish");
    return fy_verdict(work);
}

fy_status fy_harvest_at_age(fy_work *work, const fy_harvest_in *in, fy_harvest_out *out) {
    fy_harvest_strata *layout = FY_NEW(work, fy_harvest_strata, 1);
    *out = (fy_harvest_out){.layout = layout};
    FY_TRY(fy_lay_out_harvest(work, in, layout));
    FY_TRY(check_landings(work, in, layout));
    double *counts = FY_NEW(work, double, layout->cells.n), t = fy_t(in->confidence, FY_INFINITE_DF);
    for (size_t i = 0; i < layout->cells.n; i++)
        counts[i] = layout->cells.rows[i].count;
    raising all = start_raising(work, layout, counts);
    list_rows(work, layout, out);
    FY_TRY(raise_all(&all, out));
    for (size_t i = 0; i < out->strata.n; i++)
        if (!fy_given(out->strata.rows[i].caught))
            return fy_refuse(work, "no_weights", .value = out->strata.rows[i].place.year);
    for (size_t y = 0, stratum = 0; y < out->years.n; y++) {
        stratum = find_shares(&all, stratum, y, t, out);
        FY_TRY(fy_in_time(work));
    }
    judge_strata(&all, in, out);
    return FY_OK;
}

void fy_draw_harvest_at_age(fy_work *work, const fy_harvest_in *in, fy_harvest_out *out, uint64_t seed) {
    (void)in;
    const fy_harvest_strata *layout = out->layout;
    fy_random random = fy_random_stream(seed, 0);
    gsl_rng generator = fy_random_as_gsl(&random);
    double *counts = FY_NEW(work, double, layout->cells.n);
    /* No cell may vanish, since the tables keep their rows. */
    for (size_t i = 0; i < layout->cells.n; i++)
        counts[i] = fmax(gsl_ran_gamma(&generator, layout->cells.rows[i].count, 1),
                         1e-12 * layout->cells.rows[i].count);
    raising all = start_raising(work, layout, counts);
    fy_harvest_out drawn = *out;
    if (raise_all(&all, &drawn) != FY_OK)
        return;
    for (size_t i = 0; i < out->ages.n; i++)
        fy_move_estimate(&out->ages.rows[i].share,
                         fy_ratio(out->ages.rows[i].caught, out->years.rows[i / layout->ages].caught));
}
