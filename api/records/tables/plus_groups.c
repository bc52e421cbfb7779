#include "api/records/tables/plus_groups.h"

#include "api/records/raise/ages.h"

static double youngest_of(const fy_subset *subset, fy_fishes fish) {
    double youngest = FY_NONE;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        if (fy_is_plus_group(one->row) && one->passes == FY_PASSES &&
            fy_age_passes(subset, one->year, one->age))
            youngest = fmin(youngest, one->age);
    }
    return youngest;
}

double fy_youngest_plus_group(const fy_subset *subset) {
    double youngest = fmin(youngest_of(subset, subset->fish), youngest_of(subset, subset->key_fish));
    for (size_t i = 0; i < subset->reports.n; i++)
        if (fy_is_plus_group(subset->reports.rows[i]))
            youngest = fmin(youngest, fy_own_number(subset->reports.rows[i], FY_COL_age));
    return youngest;
}

/* Heincke's estimate needs only the number of older fish, which a plus group gives. */
void fy_end_before_plus_group(const fy_filling *filling) {
    double plus_age = fy_youngest_plus_group(filling->subset);
    if (!(plus_age >= 1) || fy_same(filling->query->recipe->name, "heincke") ||
        fy_number_sent(fy_sent(filling, "max_age")) < plus_age)
        return;
    fy_fill_number(filling, "max_age", ceil(plus_age) - 1);
    fy_caution_of(filling, "plus_group", "Age %g is a plus group, so the ages end before it, at max_age %g.",
                  plus_age, ceil(plus_age) - 1);
}

double fy_declare_plus_group(const fy_filling *filling) {
    double plus_age = fy_youngest_plus_group(filling->subset);
    if (!fy_given(plus_age))
        return FY_NONE;
    if (json_is_false(fy_sent(filling, "plus_group"))) {
        fy_serious_caution_of(
            filling, "plus_group",
            "Age %g is a plus group in the records, but the request has it taken as one age. Leave "
            "plus_group out.",
            plus_age);
        return FY_NONE;
    }
    json_object_set_new(filling->filled->request, "plus_group", json_true());
    fy_caution_of(filling, "plus_group", "Age %g holds all older fish too, in every year.", plus_age);
    return plus_age;
}

fy_tally fy_fold_old_ages(const fy_filling *filling, const fy_tally *ages, double plus_age) {
    fy_tally folded = {filling->arena};
    for (const fy_tally_row *row = ages->rows; row && row < ages->rows + ages->n; row++) {
        double *sum = fy_tally_at(&folded, row->key[0], fy_at_most(row->key[1], plus_age), 0);
        for (size_t i = 0; i < sizeof row->sum / sizeof *row->sum; i++)
            sum[i] += row->sum[i];
    }
    fy_sort_tally(&folded);
    return folded;
}
