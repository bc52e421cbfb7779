#include "core/ypr/cohort.h"

enum { STEPS_PER_UNIT_F = 100 };

fy_ypr_span fy_ypr_live(const fy_ypr_cohort *cohort, size_t first, size_t end, double f, double entry_age) {
    fy_ypr_span life = FY_YPR_EMPTY_SPAN;
    for (size_t i = first; i < end; i++)
        life = fy_ypr_join(life, cohort->stage(cohort->model, i, f, entry_age));
    return life;
}

double fy_ypr_spawn(const fy_ypr_cohort *cohort, const fy_ypr_span *life) {
    if (cohort->has_eggs)
        return life->eggs;
    return cohort->has_maturity ? life->spawning_biomass : FY_NONE;
}

/* An amount that is due and is not a number has overflowed, and must not pass for one not asked for. */
static double if_due(bool due, double amount) {
    return due ? fy_or(amount, INFINITY) : FY_NONE;
}

fy_ypr_point fy_ypr_point_of(const fy_ypr_cohort *cohort, const fy_ypr_span *life, double f, double recruits,
                             double unfished_spawn) {
    return (fy_ypr_point){.f = f,
                          .yield = recruits * life->yield,
                          .caught = recruits * life->caught,
                          .mean_weight = fy_ratio(life->yield, life->caught),
                          .mean_biomass = recruits * life->mean_biomass,
                          .fishable_biomass = recruits * life->fishable_biomass,
                          .spawning_biomass = if_due(cohort->has_maturity, recruits * life->spawning_biomass),
                          .eggs = if_due(cohort->has_eggs, recruits * life->eggs),
                          .spr = fy_ratio(fy_ypr_spawn(cohort, life), unfished_spawn),
                          .production = if_due(cohort->has_production, recruits * life->production),
                          .fishable_production =
                              if_due(cohort->has_production, recruits * life->fishable_production)};
}

fy_status fy_ypr_first_closing(const fy_work *work, fy_function gap, double *f) {
    *f = FY_NONE;
    if (!(gap.at(0, gap.data) > 0))
        return FY_OK;
    for (int step = 1; step <= FY_YPR_MOST_F * STEPS_PER_UNIT_F; step++) {
        FY_TRY(fy_in_time(work));
        double upper = (double)step / STEPS_PER_UNIT_F;
        if (gap.at(upper, gap.data) <= 0) {
            *f = fy_root(gap, (double)(step - 1) / STEPS_PER_UNIT_F, upper, 1e-12);
            break;
        }
    }
    return FY_OK;
}
