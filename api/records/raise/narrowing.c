#include "api/records/raise/narrowing.h"

#include "api/records/raise/ages.h"

/* What is known of one year's catches. */
typedef struct {
    fy_age_expansion key; /* empty unless ages are selected, and some fish lack them */
    fy_catch_share pooled;
} year_of_catches;

typedef struct {
    fy_tally places;
    FY_LIST(year_of_catches) years;
} years_of_catches;

static year_of_catches *year_of(years_of_catches *all, fy_subset *subset, double year) {
    fy_arena *arena = all->places.arena;
    double *place = fy_tally_at(&all->places, year, 0, 0);
    if (*place == 0) {
        fy_filling filling = {arena, NULL, subset, subset->query, .warnings = &subset->warnings};
        year_of_catches one = {{{arena}, 1}};
        fy_fishes fish = fy_fish_of_year(subset->fish, year);
        if (fish.n && (fy_narrowing_columns(subset->query) & FY_AGE_COLUMNS) &&
            fy_expand_ages(&filling, fish, year, &one.key) && one.key.aged > 0)
            fy_caution_of(
                &filling, "ages_from_key",
                "Fish with no age were shared among the ages by an age-length key with classes of %g.",
                one.key.bin_width);
        FY_APPEND(arena, all->years) = one;
        *place = (double)all->years.n;
    }
    return &all->years.rows[(size_t)*place - 1];
}

/* Adds to *unknown the fish of which it cannot be told whether they pass. */
static fy_catch_share share_of(const fy_subset *subset, fy_fishes fish, const fy_age_expansion *key,
                               double *unknown) {
    fy_catch_share share = {0};
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        fy_amount amount = fy_amount_in(&subset->readings->main, one->row);
        double chance = one->age_passes == FY_UNKNOWN ? fy_chance_of_selected_age(key, one->length)
                                                      : one->age_passes == FY_PASSES;
        if (one->passes != FY_PASSES && chance != 0)
            chance = one->passes == FY_FAILS ? 0 : FY_NONE;
        if (fy_given(chance))
            fy_add_to_share(&share, amount, chance);
        else
            *unknown += fy_or(fy_or(amount.count, amount.density), 1);
    }
    return share;
}

static bool fail_unknown(fy_problem *problem, const fy_subset *subset, double year) {
    const char *names[FY_COLUMNS] = {0};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        names[column] = fy_narrowing_columns(subset->query) & FY_BIT(column) ? fy_column_names[column] : NULL;
    return fy_fault_at(
        problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
        "Fish were caught in %.0f, but none has its %s recorded, so the selected part of the catch is "
        "unknown. Import those fish, name aged fish in key, or leave that year out.",
        year, fy_list_names(problem->arena, names, FY_COLUMNS, "and"));
}

bool fy_narrow_catches(fy_problem *problem, fy_subset *subset, fy_species_catches parts, fy_fishes fish) {
    fy_arena *arena = problem->arena;
    years_of_catches years = {{arena}};
    fy_catch_share *own = fy_alloc(arena, parts.n, sizeof *own);
    double borrowed = 0, unexamined = 0, caught = 0, shared_out = 0;
    for (size_t i = 0; i < subset->hauls.n; i++)
        subset->hauls.rows[i].caught = (fy_amount){0};
    for (size_t i = 0; i < parts.n; i++) {
        const fy_species_catch *part = &parts.rows[i];
        year_of_catches *year = year_of(&years, subset, subset->hauls.rows[part->haul].year);
        double unknown = 0;
        if (part->n)
            own[i] = share_of(subset, (fy_fishes){fish.rows + part->first, part->n}, &year->key, &unknown);
        if (own[i].known_count > 0) {
            fy_pool_share(&year->pooled, own[i], part->total);
            shared_out += unknown;
        }
    }
    for (size_t i = 0; i < parts.n; i++) {
        const fy_species_catch *part = &parts.rows[i];
        fy_haul *haul = &subset->hauls.rows[part->haul];
        if (part->total.count == 0 && part->total.weight == 0)
            continue;
        double size = fy_or(fy_or(part->total.count, part->total.density), 1);
        caught += size;
        if (own[i].known_count == 0) {
            own[i] = year_of(&years, subset, haul->year)->pooled;
            if (own[i].known_count == 0)
                return fail_unknown(problem, subset, haul->year);
            borrowed++;
            unexamined += size;
        }
        fy_add_amount(&haul->caught, fy_part_of_catch(part->total, own[i]));
    }
    if (borrowed > 0)
        fy_keep_caution(
            arena, &subset->warnings,
            (fy_caution){"composition_borrowed",
                         fy_format(arena,
                                   "In %.0f of the catches no fish were examined, so they were divided up "
                                   "like the other catches of their year. They hold %s of the fish.",
                                   borrowed, fy_share_in_words(arena, unexamined, caught)),
                         fy_severity_of_part(unexamined, caught)});
    if (shared_out > 0)
        fy_add_caution(arena, &subset->warnings, "unknowns_shared_out",
                       fy_format(arena,
                                 "%.6g fish lack a field that you selected by, so they were divided up like "
                                 "the rest of their catch.",
                                 shared_out));
    return true;
}
