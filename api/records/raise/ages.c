#include "api/records/raise/ages.h"

#include "api/records/raise/own_fish.h"

static double bin_width_of(const fy_record_query *query) {
    return fy_or(query->bin_width, fy_mm_per(query->units.length) == 1 ? 10 : 1);
}

static bool is_measured(const fy_fish *fish) {
    return fish->passes == FY_PASSES && !fish->repeat && fy_given(fish->length) && fish->n > 0;
}

bool fy_is_aged(const fy_fish *fish) {
    return fish->passes == FY_PASSES && fy_given(fish->age) && fish->n > 0;
}

static bool age_passes(const fy_filters *filters, double year, double age) {
    static const uint8_t places[FY_COLUMNS] = {[FY_COL_year] = 1, [FY_COL_age] = 2};
    return fy_passes(filters, FY_AGE_COLUMNS,
                     &(fy_record){.places = places, .values = (fy_value[]){{year}, {age}}});
}

bool fy_age_passes(const fy_subset *subset, double year, double age) {
    return age_passes(&subset->filters, year, age);
}

bool fy_landed_age_passes(const fy_subset *subset, double year, double age) {
    return age_passes(&subset->readings->key.scope.filters, year, age);
}

static bool has_aged(fy_fishes fish) {
    for (size_t i = 0; i < fish.n; i++)
        if (fy_is_aged(&fish.rows[i]))
            return true;
    return false;
}

static fy_fishes key_of_year(const fy_filling *filling, double year) {
    static const fy_topic topic = {
        "key_from_other_years",
        "The ages of some years rest on fish aged in other years, which hides strong and weak year classes",
        "Import those years' own aged fish, or leave them out."};
    fy_fishes all = filling->subset->key_fish, own = fy_fish_of_year(all, year);
    if (!filling->query->key_names_years && has_aged(own))
        return own;
    if (own.n + fy_fish_of_year(all, FY_NONE).n < all.n && fy_given(year))
        fy_case_of(filling, &topic, FY_SERIOUS, "%.0f", year);
    return all;
}

/* A survey's key is pooled, but for the fields by which it is grouped, and the waterbody if it has just one.
 */
fy_fishes fy_key_fish_for(const fy_filling *filling, double year) {
    fy_fishes key = key_of_year(filling, year), fish = filling->subset->fish;
    fy_columns columns =
        (fy_grouped_columns(filling->query) & (FY_WITH(agency) | FY_WITH(sector) | FY_WITH(gear))) |
        FY_WITH(waterbody);
    if (!fish.n)
        return key;
    if (fy_code_of(fish.rows[0].row, FY_COL_waterbody) !=
            fy_code_of(fish.rows[fish.n - 1].row, FY_COL_waterbody) ||
        fy_filter_on(&filling->query->key.filters, FY_COL_waterbody))
        columns &= ~FY_WITH(waterbody);
    fy_own_fish own = fy_fish_of_record(filling, key, fish.rows[0].row, columns, fy_is_aged);
    if (own.borrowed < FY_COLUMNS && filling->warnings)
        fy_warn_of_borrowing(filling, own.borrowed,
                             fy_format(filling->arena, "%s in %.0f",
                                       fy_fleet_in_words(filling->arena, fish.rows[0].row, columns), year));
    return own.fish;
}

static double rate_of(const double *rates, const fy_fish *fish) {
    return rates && fish->haul >= 0 ? rates[fish->haul] : 1;
}

static bool borrows_ages(const fy_filling *filling) {
    return filling->query->key.source && filling->query->main.source->bit != FY_LANDINGS;
}

static bool needs_key(const fy_filling *filling, fy_fishes fish) {
    if (filling->query->ages_from || borrows_ages(filling))
        return filling->query->ages_from != FY_FROM_AGED;
    for (size_t i = 0; i < fish.n; i++)
        if (is_measured(&fish.rows[i]) && !fy_given(fish.rows[i].age))
            return true;
    return false;
}

static bool expand(const fy_filling *filling, fy_fishes fish, fy_fishes aged, double year,
                   const double *rates, fy_age_expansion *key) {
    *key = (fy_age_expansion){{filling->arena}, bin_width_of(filling->query)};
    if (!needs_key(filling, fish))
        return false;
    for (const fy_fish *one = fish.rows; one && one < fish.rows + fish.n; one++) {
        double n = is_measured(one) ? fy_drawn(filling, one) : 0;
        if (n > 0)
            fy_add_measured_fish(key, one->length, n, n * one->per_measured * rate_of(rates, one));
    }
    for (const fy_fish *one = aged.rows; one && one < aged.rows + aged.n; one++) {
        double n = fy_is_aged(one) && fy_given(one->length) ? fy_drawn(filling, one) : 0;
        if (n > 0)
            fy_add_aged_fish(key, one->length, n, fy_age_passes(filling->subset, year, one->age));
    }
    fy_finish_expansion(key);
    static const fy_topic topic = {
        "unaged_classes",
        "Some fish are in length classes with no aged fish, and took the ages of the nearest class",
        "A larger bin_width may help."};
    if (key->unaged_share > 0)
        fy_case_of(filling, &topic, fy_severity_of_part(key->unaged_share, 1), "%.3g%% of those of %s",
                   100 * key->unaged_share,
                   filling->warnings ? fy_years_in_words(filling->arena, &year, 1) : "");
    return true;
}

bool fy_expand_ages(const fy_filling *filling, fy_fishes fish, double year, fy_age_expansion *key) {
    return expand(filling, fish, borrows_ages(filling) ? fy_key_fish_for(filling, year) : fish, year, NULL,
                  key);
}

fy_composition fy_compose_ages(const fy_filling *filling, fy_fishes fish, double year, const double *rates) {
    return fy_compose_by_key(filling, fish, borrows_ages(filling) ? fy_key_fish_for(filling, year) : fish,
                             year, rates);
}

fy_composition fy_compose_by_key(const fy_filling *filling, fy_fishes fish, fy_fishes aged, double year,
                                 const double *rates) {
    fy_age_expansion key;
    fy_composition all = {.is_keyed = expand(filling, fish, aged, year, rates, &key)};
    aged = all.is_keyed ? aged : fish;
    all.evidence = fmin(key.aged, key.measured);
    bool as_they_are = filling->query->ages_from == FY_FROM_AGED;
    all.aged.rows = fy_alloc_unset(filling->arena, aged.n, sizeof *all.aged.rows);
    for (size_t i = 0; i < aged.n; i++) {
        const fy_fish *one = &aged.rows[i];
        double n = fy_is_aged(one) && (!all.is_keyed || fy_given(one->length)) ? fy_drawn(filling, one) : 0;
        if (n == 0)
            continue;
        if (all.is_keyed) {
            n *= fy_expansion_factor(&key, one->length);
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
                      bin_width_of(filling->query));
    if (lacking > 0 && is_keyed)
        fy_caution_of(filling, "unmeasured_fish",
                      "%.6g fish have no length, and were taken to be like those that were measured.",
                      lacking);
    else if (lacking > 0)
        fy_caution_of(
            filling, "unaged_fish",
            "The fish with no age were taken to be like the %.6g that were aged. There are %.6g of them.",
            aged, lacking);
    fy_warn_of_undecided_fish(filling, undecided);
}

void fy_warn_of_unaged_year(const fy_filling *filling, double year) {
    static const fy_topic topic = {"years_without_ages", "Years with no aged fish are left out",
                                   "Name aged fish in key to bring them in."};
    fy_case_of(filling, &topic, FY_NOTE, "%.0f", year);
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
            all.evidence = fmin(all.evidence, sum_of(filling, subset->key_fish, fy_is_aged) *
                                                  sum_of(filling, fish, is_measured) / measured);
        if (all.total == 0 && years > 1)
            fy_warn_of_unaged_year(filling, year);
        is_keyed |= all.is_keyed && all.total > 0;
        for (size_t i = 0; i < all.aged.n; i++) {
            sample->rows[sample->n] = all.aged.rows[i];
            sample->rows[sample->n++].n *= all.evidence / all.total;
        }
    }
    fy_account_for_unaged(filling, subset->fish, is_keyed);
    return sample->n ||
           fy_cannot_fill(filling, "None of the selected fish can be given a selected age. Import ages, or "
                                   "name aged fish in key. An age-length key needs lengths for both the aged "
                                   "and the unaged fish. If there are none, set ages_from to \"aged\".");
}

fy_tally fy_sum_by_age(const fy_filling *filling, fy_aged_sample sample, bool by_year) {
    fy_tally ages = {filling->arena};
    for (size_t i = 0; i < sample.n; i++) {
        const fy_fish *fish = sample.rows[i].fish;
        fy_add_to_age(fy_tally_at(&ages, by_year ? sample.rows[i].year : FY_NONE, fish->age, 0),
                      sample.rows[i].n, fish->weight, fy_number(fish->row, FY_COL_mature));
    }
    fy_sort_tally(&ages);
    return ages;
}
