#include "api/records/narrowing.h"

#include "api/records/ages.h"
#include "api/records/catches.h"

/* Among the fish that are known to pass or not. Rows with only a density count by that. */
typedef struct {
    double passing, known, passing_weight, known_weight, unknown;
} shares;

static shares shares_of(const fy_subset *subset, fy_fishes fish, const fy_tally *chances) {
    shares sum = {0};
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        fy_amount amount = fy_amount_of(&subset->readings->main, one->row);
        double n = fy_or(amount.count, amount.density), weight = fy_or(amount.weight, amount.biomass_density);
        double chance = one->age_passes == FY_PASSES;
        if (one->age_passes == FY_UNKNOWN)
            chance = fy_chance_of_age(subset, chances, one);
        if (one->passes != FY_PASSES && chance != 0)
            chance = one->passes == FY_FAILS ? 0 : FY_NONE;
        if (!fy_given(chance)) {
            sum.unknown += fy_or(n, 1);
            continue;
        }
        sum.known += n;
        sum.known_weight += weight;
        sum.passing += chance > 0 ? chance * n : 0;
        sum.passing_weight += chance > 0 ? chance * weight : 0;
    }
    return sum;
}

/* Multiplies last, so that a total which is the sum of its fish gives a whole number. */
static double share_of(double total, double passing, double known) {
    return passing == 0 ? 0 : passing * (total / known);
}

static fy_amount narrowed(fy_amount total, shares by) {
    if (by.passing == by.known && by.known > 0)
        return total;
    return (fy_amount){share_of(total.count, by.passing, by.known),
                       share_of(total.weight, by.passing_weight, by.known_weight),
                       share_of(total.density, by.passing, by.known),
                       share_of(total.biomass_density, by.passing_weight, by.known_weight)};
}

static bool fail_unknown(fy_problem *problem, const fy_subset *subset, double year) {
    const char *names[FY_COLUMNS] = {0};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        names[column] =
            fy_narrowing_columns(subset->wanted) & FY_BIT(column) ? fy_column_names[column] : NULL;
    return fy_fault_at(
        problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
        "Fish were caught in %.0f, but none has its %s recorded, so the selected part of the catch is "
        "unknown. Import those fish, name aged fish in key, or leave that year out.",
        year, fy_list_names(problem->arena, names, FY_COLUMNS, "and"));
}

bool fy_narrow_catches(fy_problem *problem, fy_subset *subset, fy_parts parts, fy_fishes fish) {
    fy_arena *arena = problem->arena;
    fy_tally chances = fy_chances_of_age(arena, subset, &subset->warnings), years = {arena};
    shares *own = fy_alloc(arena, parts.n, sizeof *own);
    double borrowed = 0, shared_out = 0;
    for (size_t i = 0; i < subset->hauls.n; i++)
        subset->hauls.rows[i].caught = (fy_amount){0};
    for (size_t i = 0; i < parts.n; i++) {
        const fy_part *part = &parts.rows[i];
        own[i] = part->n ? shares_of(subset, (fy_fishes){fish.rows + part->first, part->n}, &chances)
                         : (shares){0};
        if (!(own[i].known > 0))
            continue;
        double raise = fy_or(part->total.count / own[i].known, 1);
        double *sum = fy_tally_at(&years, subset->hauls.rows[part->haul].year, 0, 0);
        sum[0] += raise * own[i].passing;
        sum[1] += raise * own[i].known;
        sum[2] += raise * own[i].passing_weight;
        sum[3] += raise * own[i].known_weight;
        shared_out += own[i].unknown;
    }
    for (size_t i = 0; i < parts.n; i++) {
        const fy_part *part = &parts.rows[i];
        fy_haul *haul = &subset->hauls.rows[part->haul];
        if (part->total.count == 0 && part->total.weight == 0)
            continue;
        if (own[i].known == 0) {
            const double *sum = fy_tally_find(&years, haul->year, 0, 0);
            if (!sum)
                return fail_unknown(problem, subset, haul->year);
            own[i] = (shares){sum[0], sum[1], sum[2], sum[3]};
            borrowed++;
        }
        fy_add_amount(&haul->caught, narrowed(part->total, own[i]));
    }
    if (borrowed > 0)
        fy_add_caution(
            arena, &subset->warnings, "composition_borrowed",
            fy_format(arena, "Catches with no fish examined, which were split as their year's were: %.0f.",
                      borrowed));
    if (shared_out > 0)
        fy_add_caution(
            arena, &subset->warnings, "unknowns_shared_out",
            fy_format(arena,
                      "Fish that lack a selected field, and were split as the rest of their catch: %.6g.",
                      shared_out));
    return true;
}
