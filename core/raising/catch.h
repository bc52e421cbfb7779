/* Raising: from the fish that were examined to the whole catch of one species in one tow or set. */
#ifndef FYKE_CORE_RAISING_CATCH_H
#define FYKE_CORE_RAISING_CATCH_H

#include "core/base/types.h"

/* In kg and per ha. Each is FY_NONE where it is unknown. */
typedef struct {
    double count, weight, density, biomass_density;
} fy_amount;

static inline void fy_add_amount(fy_amount *sum, fy_amount more) {
    *sum = (fy_amount){sum->count + more.count, sum->weight + more.weight, sum->density + more.density,
                       sum->biomass_density + more.biomass_density};
}

static inline fy_amount fy_scaled_amount(fy_amount one, double times) {
    return (fy_amount){one.count * times, one.weight * times, one.density * times,
                       one.biomass_density * times};
}

/* Amount = density × area, each way. */
fy_amount fy_amount_by_area(fy_amount given, double area_swept);

/* Also weight = count × the weight of one fish; and no fish weigh nothing. */
fy_amount fy_complete_amount(fy_amount given, double fish_weight, double area_swept);

/* The mean weight of a subsample that was weighed whole turns a total weight into a count, or back. Returns
 * whether that filled a blank. */
bool fy_raise_subsample(fy_amount *total, fy_amount subsample);

/* The examined fish that belong to a part of the catch, such as one age, among those known to or not to. */
typedef struct {
    double count, known_count, weight, known_weight;
} fy_catch_share;

/* Adds fish that belong with this chance. */
void fy_add_to_share(fy_catch_share *share, fy_amount fish, double chance);

/* Adds one catch's share to that of several, raised to its own total first. */
void fy_pool_share(fy_catch_share *pooled, fy_catch_share own, fy_amount total);

fy_amount fy_part_of_catch(fy_amount total, fy_catch_share share);

#endif
