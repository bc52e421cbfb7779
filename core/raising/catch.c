#include "core/raising/catch.h"

fy_amount fy_amount_by_area(fy_amount given, double area_swept) {
    return (fy_amount){fy_or(given.count, given.density * area_swept),
                       fy_or(given.weight, given.biomass_density * area_swept),
                       fy_or(given.density, fy_ratio(given.count, area_swept)),
                       fy_or(given.biomass_density, fy_ratio(given.weight, area_swept))};
}

fy_amount fy_complete_amount(fy_amount given, double fish_weight, double area_swept) {
    if (!fy_given(given.weight) && !fy_given(given.biomass_density)) {
        given.weight = given.count * fish_weight;
        given.biomass_density = given.density * fish_weight;
    }
    fy_amount all = fy_amount_by_area(given, area_swept);
    double number = fy_or(all.count, all.density), weight = fy_or(all.weight, all.biomass_density);
    return fy_or(number, weight) == 0 && fy_or(weight, number) == 0 ? (fy_amount){0} : all;
}

bool fy_raise_subsample(fy_amount *total, fy_amount subsample) {
    double each = subsample.weight > 0 ? fy_ratio(subsample.weight, subsample.count) : FY_NONE;
    fy_amount given = *total;
    *total = (fy_amount){fy_or(given.count, given.weight / each), fy_or(given.weight, given.count * each),
                         fy_or(given.density, given.biomass_density / each),
                         fy_or(given.biomass_density, given.density * each)};
    return fy_given(given.count) != fy_given(total->count) ||
           fy_given(given.weight) != fy_given(total->weight) ||
           fy_given(given.density) != fy_given(total->density) ||
           fy_given(given.biomass_density) != fy_given(total->biomass_density);
}

/* Fish with only a density count by that. */
void fy_add_to_share(fy_catch_share *share, fy_amount fish, double chance) {
    double count = fy_or(fish.count, fish.density), weight = fy_or(fish.weight, fish.biomass_density);
    share->known_count += count;
    share->known_weight += weight;
    share->count += chance > 0 ? chance * count : 0;
    share->weight += chance > 0 ? chance * weight : 0;
}

void fy_pool_share(fy_catch_share *pooled, fy_catch_share own, fy_amount total) {
    double factor = fy_or(total.count / own.known_count, 1);
    pooled->count += factor * own.count;
    pooled->known_count += factor * own.known_count;
    pooled->weight += factor * own.weight;
    pooled->known_weight += factor * own.known_weight;
}

/* Multiplies last, so that a total which is the sum of its fish gives a whole number. */
static double part_of(double total, double part, double known) {
    return part == 0 ? 0 : part * (total / known);
}

fy_amount fy_part_of_catch(fy_amount total, fy_catch_share share) {
    if (share.count == share.known_count && share.known_count > 0)
        return total;
    return (fy_amount){part_of(total.count, share.count, share.known_count),
                       part_of(total.weight, share.weight, share.known_weight),
                       part_of(total.density, share.count, share.known_count),
                       part_of(total.biomass_density, share.weight, share.known_weight)};
}
