#include "core/quota/fleet_table.h"

#include "core/base/order.h"

static fy_quota_fleet *fleet_named(fy_quota_fleets fleets, fy_label name) {
    for (size_t k = 0; k < fleets.n; k++)
        if (fy_compare_labels(fleets.rows[k].name, name) == 0)
            return &fleets.rows[k];
    return NULL;
}

/* With no age filled in yet. */
static fy_quota_fleets one_for_each_share(fy_work *work, const fy_quota_projection_in *in) {
    fy_quota_fleets fleets = {FY_NEW(work, fy_quota_fleet, in->terms.shares.n), in->terms.shares.n};
    const fy_quota_part *parts = fy_quota_allocate(work, &in->terms, in->quota_in, 0).shares.rows;
    for (size_t k = 0; k < fleets.n; k++) {
        fleets.rows[k] =
            (fy_quota_fleet){parts[k].name, parts[k].share, FY_NEW(work, fy_quota_age, in->ages.n)};
        for (size_t i = 0; i < in->ages.n; i++)
            fleets.rows[k].ages[i].selectivity = FY_NONE;
    }
    return fleets;
}

static void place_rows(fy_work *work, const fy_quota_projection_in *in, const fy_quota_projection_age *ages,
                       const double *open, fy_quota_fleets fleets) {
    for (size_t row = 0; row < in->fleets.n; row++) {
        const fy_next_year_fleet *given = &in->fleets.rows[row];
        fy_quota_fleet *fleet = fleet_named(fleets, given->name);
        double place = given->age - ages[0].age;
        if (!fleet) {
            fy_refuse(work, "fleet_without_share", .row = row, .text = given->name.text);
            return;
        }
        if (place < 0 || place >= (double)in->ages.n) {
            fy_refuse(work, "fleet_age_unknown", .row = row, .value = given->age);
            continue;
        }
        size_t i = (size_t)place;
        double weight = fy_or(given->weight, ages[i].weight);
        if (!fy_given(weight))
            fy_refuse(work, "fleet_weight_missing", .row = row);
        fleet->ages[i] = (fy_quota_age){.selectivity = given->selectivity * open[i],
                                        .weight = weight,
                                        .counts_as = in->quota_in == FY_QUOTA_IN_NUMBER ? 1 : weight};
    }
}

static void check_fleet(fy_work *work, const fy_quota_projection_in *in, const fy_quota_projection_age *ages,
                        fy_quota_fleet *fleet, size_t share_row) {
    size_t listed = 0;
    bool catches = false;
    for (size_t i = 0; i < in->ages.n; i++) {
        if (fy_given(fleet->ages[i].selectivity))
            listed++;
        else
            fy_warn(work, "fleet_age_left_out", .text = fleet->name.text, .value = ages[i].age);
        fleet->ages[i].selectivity = fy_or(fleet->ages[i].selectivity, 0);
        catches |= fleet->ages[i].selectivity * fleet->ages[i].counts_as > 0;
    }
    if (!catches && fleet->share > 0)
        fy_refuse(work, listed ? "fleet_never_fishes" : "share_without_fleet", .row = share_row,
                  .text = fleet->name.text);
}

fy_quota_fleets fy_quota_fleets_of(fy_work *work, const fy_quota_projection_in *in,
                                   const fy_quota_projection_age *ages, const double *open) {
    if (!in->fleets.n || fy_verdict(work) != FY_OK)
        return (fy_quota_fleets){0};
    fy_quota_fleets fleets = one_for_each_share(work, in);
    place_rows(work, in, ages, open, fleets);
    for (size_t k = 0; k < fleets.n && fy_verdict(work) == FY_OK; k++)
        check_fleet(work, in, ages, &fleets.rows[k], k);
    return fy_verdict(work) == FY_OK ? fleets : (fy_quota_fleets){0};
}

fy_quota_age fy_quota_mean_of_fleets(fy_quota_fleets fleets, size_t age) {
    double selectivity = 0, weight = 0, weighed = 0;
    for (const fy_quota_fleet *fleet = fleets.rows; fleet < fleets.rows + fleets.n; fleet++) {
        selectivity += fleet->share * fleet->ages[age].selectivity;
        weight += fleet->share * fleet->ages[age].weight;
        weighed += fleet->ages[age].weight > 0 ? fleet->share : 0;
    }
    return (fy_quota_age){.selectivity = selectivity, .weight = weighed > 0 ? weight / weighed : FY_NONE};
}
