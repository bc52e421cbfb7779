#include "api/records/ages.h"

#include "core/base/order.h"
#include "core/growth/length_classes.h"

/* The sums of a length class. Each aged fish of a class stands for RAISE fish. */
enum { MEASURED, AGED, RAISE, HOST, PASSING };

static double bin_width_of(const fy_wanted *wanted) {
    return fy_or(wanted->bin_width, fy_mm_per(wanted->units.length) == 1 ? 10 : 1);
}

static double class_of(const fy_wanted *wanted, const fy_fish *fish) {
    return fy_class_start(fish->length / bin_width_of(wanted), 1);
}

static bool is_measured(const fy_fish *fish) {
    return fish->passes == FY_PASSES && !fish->repeat && fy_given(fish->length) && fish->n > 0;
}

static bool is_aged(const fy_fish *fish) {
    return fish->passes == FY_PASSES && fy_given(fish->age) && fish->n > 0;
}

static bool age_passes(const fy_filters *filters, double year, double age) {
    static const uint8_t places[FY_COLUMNS] = {[FY_COL_year] = 1, [FY_COL_age] = 2};
    union {
        fy_record record;
        char room[sizeof(fy_record) + 2 * sizeof(fy_value)];
    } fish = {{.places = places}};
    fish.record.values[0].number = year;
    fish.record.values[1].number = age;
    return fy_passes(filters, FY_AGE_COLUMNS, &fish.record);
}

bool fy_age_passes(const fy_subset *subset, double year, double age) {
    return age_passes(&subset->filters, year, age);
}

bool fy_landed_age_passes(const fy_subset *subset, double year, double age) {
    return age_passes(&subset->readings->key.scope.filters, year, age);
}

static bool has_aged(fy_fishes fish) {
    for (size_t i = 0; i < fish.n; i++)
        if (is_aged(&fish.rows[i]))
            return true;
    return false;
}

fy_fishes fy_key_fish_for(const fy_filling *filling, double year) {
    fy_fishes all = filling->subset->key_fish, own = fy_fish_of_year(all, year);
    if (!filling->wanted->key_names_years && has_aged(own))
        return own;
    if (own.n + fy_fish_of_year(all, FY_NONE).n < all.n && fy_given(year))
        fy_caution_of(
            filling, "key_from_other_years",
            "The ages of %.0f rest on fish aged in other years, which hides strong and weak year classes.",
            year);
    return all;
}

/* Lets core place the classes that have no aged fish. */
static void raise_classes(const fy_filling *filling, fy_tally *classes) {
    fy_measured_fish *aged = fy_alloc_unset(filling->arena, classes->n, sizeof *aged);
    fy_key_length *lengths = fy_alloc_unset(filling->arena, classes->n, sizeof *lengths);
    for (size_t i = 0; i < classes->n; i++) {
        fy_tally_row *class = &classes->rows[i];
        aged[i] = (fy_measured_fish){0, class->key[0], FY_NONE, class->sum[AGED]};
        lengths[i] = (fy_key_length){class->key[0], class->sum[MEASURED]};
        class->sum[HOST] = class->key[0];
    }
    fy_age_length_key_in in = {
        {aged, classes->n}, {lengths, classes->n}, 1, FY_UNAGED_NEAREST, FY_NONE, FY_NONE};
    fy_age_length_key_out out;
    fy_key_strata strata = fy_stratify_by_length(&(fy_work){filling->arena}, &in, &out);
    for (size_t i = 0; i < strata.classes.n; i++) {
        const fy_key_class *class = &strata.classes.rows[i];
        fy_tally_at(classes, class->number, 0, 0)[RAISE] = class->measured / class->aged;
    }
    for (size_t i = 0; i < out.unaged_classes.n; i++)
        fy_tally_at(classes, out.unaged_classes.rows[i].min_length, 0, 0)[HOST] =
            out.unaged_classes.rows[i].assigned_to;
    if (out.unaged_share > 0 && strata.classes.n)
        fy_caution_of(filling, "unaged_classes",
                      "%.3g%% of a year's fish are in length classes with no aged fish, and took the ages of "
                      "the nearest class.",
                      100 * out.unaged_share);
}

static double rate_of(const double *rates, const fy_fish *fish) {
    return rates && fish->haul >= 0 ? rates[fish->haul] : 1;
}

static fy_tally make_key(const fy_filling *filling, fy_fishes fish, fy_fishes aged, const double *rates,
                         fy_composition *sums) {
    fy_tally classes = {filling->arena};
    double measured = 0, n_aged = 0;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        double n = is_measured(one) ? fy_drawn(filling, one) : 0;
        if (n > 0)
            fy_tally_at(&classes, class_of(filling->wanted, one), 0, 0)[MEASURED] +=
                n * one->per_measured * rate_of(rates, one);
        measured += n;
    }
    for (size_t i = 0; i < aged.n; i++) {
        const fy_fish *one = &aged.rows[i];
        double n = is_aged(one) && fy_given(one->length) ? fy_drawn(filling, one) : 0;
        if (n > 0)
            fy_tally_at(&classes, class_of(filling->wanted, one), 0, 0)[AGED] += n;
        n_aged += n;
    }
    raise_classes(filling, &classes);
    sums->evidence = fmin(n_aged, measured);
    return classes;
}

static bool borrows_ages(const fy_filling *filling) {
    return filling->wanted->key.source && filling->wanted->main.source->bit != FY_LANDINGS;
}

static bool needs_key(const fy_filling *filling, fy_fishes fish) {
    if (filling->wanted->ages_from || borrows_ages(filling))
        return filling->wanted->ages_from != FY_FROM_AGED;
    for (size_t i = 0; i < fish.n; i++)
        if (is_measured(&fish.rows[i]) && !fy_given(fish.rows[i].age))
            return true;
    return false;
}

fy_composition fy_compose_ages(const fy_filling *filling, fy_fishes fish, double year, const double *rates) {
    fy_composition all = {.is_keyed = needs_key(filling, fish)};
    fy_fishes aged = borrows_ages(filling) ? fy_key_fish_for(filling, year) : fish;
    fy_tally classes = all.is_keyed ? make_key(filling, fish, aged, rates, &all) : (fy_tally){0};
    bool as_they_are = filling->wanted->ages_from == FY_FROM_AGED;
    all.aged.rows = fy_alloc_unset(filling->arena, aged.n, sizeof *all.aged.rows);
    for (size_t i = 0; i < aged.n; i++) {
        const fy_fish *one = &aged.rows[i];
        double n = is_aged(one) && (!all.is_keyed || fy_given(one->length)) ? fy_drawn(filling, one) : 0;
        if (n == 0)
            continue;
        if (all.is_keyed) {
            n *= fy_tally_find(&classes, class_of(filling->wanted, one), 0, 0)[RAISE];
        } else {
            all.evidence += n;
            n *= (as_they_are && !rates ? 1 : one->per_aged) * rate_of(rates, one);
        }
        all.total += n;
        if (n > 0 && fy_age_passes(filling->subset, year, one->age))
            all.aged.rows[all.aged.n++] = (fy_aged_fish){one, n, year};
    }
    return all;
}

void fy_account_for_unaged(const fy_filling *filling, fy_fishes fish, bool is_keyed) {
    double lacking = 0, all = 0, aged = 0, undecided = 0;
    for (size_t i = 0; i < fish.n && filling->warnings; i++) {
        const fy_fish *one = &fish.rows[i];
        undecided += one->passes == FY_UNKNOWN && !one->repeat ? one->n : 0;
        if (one->passes != FY_PASSES)
            continue;
        all += one->repeat ? 0 : one->n;
        aged += fy_given(one->age) ? one->n : 0;
        lacking += !one->repeat && !fy_given(is_keyed ? one->length : one->age) ? one->n : 0;
    }
    if (is_keyed)
        fy_caution_of(filling, "ages_from_key",
                      "The ages of %.6g fish come from an age-length key with classes of %g.", all,
                      bin_width_of(filling->wanted));
    if (lacking > 0 && is_keyed)
        fy_caution_of(filling, "unmeasured_fish",
                      "Fish with no length, taken to be like those that were measured: %.6g.", lacking);
    else if (lacking > 0)
        fy_caution_of(filling, "unaged_fish",
                      "Fish with no age, taken to be like the %.6g that were aged: %.6g.", aged, lacking);
    fy_warn_of_undecided_fish(filling, undecided);
}

fy_tally fy_chances_of_age(fy_arena *arena, const fy_subset *subset, fy_cautions *warnings) {
    fy_filling filling = {arena, NULL, subset, subset->wanted, .warnings = warnings};
    fy_tally chances = {arena};
    if (!(fy_narrowing_columns(subset->wanted) & FY_AGE_COLUMNS))
        return chances;
    fy_fishes fish = {0};
    for (size_t done = 0; done < subset->fish.n; done += fish.n) {
        double year = subset->fish.rows[done].year;
        fish = fy_fish_of_year(subset->fish, year);
        if (!needs_key(&filling, fish))
            continue;
        fy_fishes aged = borrows_ages(&filling) ? fy_key_fish_for(&filling, year) : fish;
        fy_tally classes = make_key(&filling, fish, aged, NULL, &(fy_composition){0});
        for (size_t i = 0; i < aged.n; i++)
            if (is_aged(&aged.rows[i]) && fy_given(aged.rows[i].length) &&
                fy_age_passes(subset, year, aged.rows[i].age))
                fy_tally_at(&classes, class_of(subset->wanted, &aged.rows[i]), 0, 0)[PASSING] +=
                    aged.rows[i].n;
        for (size_t i = 0; i < classes.n; i++) {
            const double *host = fy_tally_find(&classes, classes.rows[i].sum[HOST], 0, 0);
            if (host && host[AGED] > 0)
                *fy_tally_at(&chances, year, classes.rows[i].key[0], 0) = host[PASSING] / host[AGED];
        }
    }
    if (chances.n)
        fy_caution_of(&filling, "ages_from_key",
                      "Fish with no age were shared among the ages by an age-length key with classes of %g.",
                      bin_width_of(subset->wanted));
    return chances;
}

double fy_chance_of_age(const fy_subset *subset, const fy_tally *chances, const fy_fish *fish) {
    const double *chance = fy_tally_find(chances, fish->year, class_of(subset->wanted, fish), 0);
    return chance ? *chance : FY_NONE;
}

static double sum_of(const fy_filling *filling, fy_fishes fish, bool (*counts)(const fy_fish *)) {
    double sum = 0;
    for (size_t i = 0; i < fish.n; i++)
        sum += counts(&fish.rows[i]) ? fy_drawn(filling, &fish.rows[i]) : 0;
    return sum;
}

bool fy_sample_of_ages(const fy_filling *filling, fy_aged_sample *sample) {
    const fy_subset *subset = filling->subset;
    size_t years = 0;
    for (size_t done = 0; done < subset->fish.n; years++)
        done += fy_fish_of_year(subset->fish, subset->fish.rows[done].year).n;
    *sample = (fy_aged_sample){
        fy_alloc_unset(filling->arena, subset->fish.n + years * subset->key_fish.n, sizeof(fy_aged_fish)), 0};
    double measured = years > 1 && borrows_ages(filling) ? sum_of(filling, subset->fish, is_measured) : 0;
    bool is_keyed = false;
    fy_fishes fish = {0};
    for (size_t done = 0; done < subset->fish.n; done += fish.n) {
        double year = subset->fish.rows[done].year;
        fish = fy_fish_of_year(subset->fish, year);
        fy_composition all = fy_compose_ages(filling, fish, year, NULL);
        /* Years that share one key share its fish. */
        if (measured > 0 && fy_key_fish_for(filling, year).n == subset->key_fish.n)
            all.evidence = fmin(all.evidence, sum_of(filling, subset->key_fish, is_aged) *
                                                  sum_of(filling, fish, is_measured) / measured);
        if (all.total == 0 && years > 1)
            fy_caution_of(filling, "years_without_ages",
                          "Years with no aged fish, such as %.0f, are left out.", year);
        is_keyed |= all.is_keyed && all.total > 0;
        for (size_t i = 0; i < all.aged.n; i++) {
            sample->rows[sample->n] = all.aged.rows[i];
            sample->rows[sample->n++].n *= all.evidence / all.total;
        }
    }
    fy_account_for_unaged(filling, subset->fish, is_keyed);
    return sample->n ||
           fy_cannot_fill(
               filling,
               "None of the selected fish can be given a selected age. Import ages, or name aged fish in "
               "key. A key needs lengths on both sides; ages_from \"aged\" does not.");
}
