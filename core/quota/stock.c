#include "core/quota/stock.h"

/* Halley's method takes about 2 steps; the rest are for bisection, should it stray. */
enum { MOST_STEPS = 100 };

/* Below this Z, the closed forms of (1 − e^−z)/z and its derivatives lose their digits. */
static const double SMALL_Z = 0.01;

fy_quota_stock fy_quota_new_stock(fy_work *work, size_t ages, bool plus_group) {
    size_t fours = (ages + 3) / 4;
    fy_quota_cohorts *first = FY_NEW(work, fy_quota_cohorts, fours);
    fy_quota_stock stock = {first, first + fours, ages, FY_NONE, FY_NONE};
    for (size_t i = 0; i < 4 * fours; i++) {
        FY_AT_AGE(&stock, i, m) = 1;
        FY_AT_AGE(&stock, i, is_age) = i < ages ? -1 : 0;
        FY_AT_AGE(&stock, i, is_plus_group) = plus_group && i + 1 == ages ? -1 : 0;
    }
    return stock;
}

fy_quota_stock fy_quota_copy_stock(fy_work *work, const fy_quota_stock *stock) {
    size_t fours = (size_t)(stock->end - stock->fours);
    fy_quota_cohorts *first = fy_copy(work->arena, stock->fours, fours, sizeof *first);
    return (fy_quota_stock){first, first + fours, stock->n, stock->f, stock->counted_f};
}

FY_WIDE void fy_quota_scale(fy_quota_stock *stock, double abundance_factor, double m_factor) {
    for (fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        ages->abundance *= abundance_factor;
        ages->m *= m_factor;
    }
    if (m_factor != 1)
        stock->f = stock->counted_f = FY_NONE;
}

FY_WIDE static void work_out_rates(fy_quota_stock *stock, double f) {
    for (fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        fy_four s = ages->selectivity, fishing = f * s, z = fishing + ages->m, survival;
        fy_four_decay(&z, &survival);
        fy_four per_z = 1 / z, alive = (1 - survival) * per_z;
        fy_four first = (survival - alive) * per_z, second = -(survival + 2 * first) * per_z;
        fy_four_bits small = z < SMALL_Z;
        if (FY_FOUR_ANY(small)) {
            fy_four series = 1 - z * (0.5 - z * (1.0 / 6 - z * (1.0 / 24 - z * (1.0 / 120 - z / 720))));
            alive = FY_FOUR_CHOOSE(small, series, alive);
            first = FY_FOUR_CHOOSE(small, -0.5 + z * (1.0 / 3 - z * (0.125 - z / 30)), first);
            second = FY_FOUR_CHOOSE(small, 1.0 / 3 - z / 4, second);
        }
        ages->survival = survival;
        ages->exploitation = fishing * alive;
        ages->slope = s * (alive + fishing * first);
        ages->bend = s * s * (2 * first + fishing * second);
    }
    stock->f = f;
}

void fy_quota_set_f(fy_quota_stock *stock, double f) {
    if (f != stock->f)
        work_out_rates(stock, f);
}

FY_WIDE double fy_quota_catch_at(fy_quota_stock *stock, double f) {
    if (f != stock->counted_f) {
        fy_quota_set_f(stock, f);
        for (fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++)
            ages->counted_catch = ages->exploitation * ages->counts_as;
        stock->counted_f = f;
    }
    fy_four taken = {0};
    for (const fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++)
        taken += ages->abundance * ages->counted_catch;
    return FY_FOUR_SUM(taken);
}

/* Halley's step from the F that is set. The catch rises with F and bends down, so the step has the sign
 * of the shortfall. */
FY_INLINED double step_toward(const fy_quota_stock *stock, double quota) {
    fy_four taken = {0}, slope = {0}, bend = {0};
    for (const fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        fy_four amount = ages->abundance * ages->counts_as;
        taken += amount * ages->exploitation;
        slope += amount * ages->slope;
        bend += amount * ages->bend;
    }
    double newton = (quota - FY_FOUR_SUM(taken)) / FY_FOUR_SUM(slope);
    double correction = 1 + newton * (FY_FOUR_SUM(bend) / FY_FOUR_SUM(slope)) / 2;
    return correction > 0.25 && correction < 4 ? newton / correction : newton;
}

/* A step whose cube is negligible needs no step after it, and the rates follow it by Taylor's series. */
FY_INLINED bool take_last_step(fy_quota_stock *stock, double step) {
    double f = stock->f, size = fabs(step);
    if (size * size * size > 1e-11 * f || size > f / 2 || f + step > FY_QUOTA_MOST_F)
        return false;
    for (fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        fy_four loss = step * ages->selectivity;
        ages->survival *= 1 - loss * (1 - loss * (0.5 - loss * (1.0 / 6)));
        ages->exploitation += step * (ages->slope + step * ages->bend / 2);
        ages->slope += step * ages->bend;
    }
    stock->f += step;
    return true;
}

FY_WIDE bool fy_quota_take(fy_quota_stock *stock, double quota) {
    double f = quota > 0 ? fy_or(stock->f, 0) : 0, too_low = -1, too_high = INFINITY;
    fy_quota_set_f(stock, f);
    for (int i = 0; i < MOST_STEPS && quota > 0; i++) {
        double step = step_toward(stock, quota);
        /* Only from rates worked out afresh, so that the series' errors cannot add up over the years. */
        if (!(fabs(step) > 1e-11 * f) || (i > 0 && take_last_step(stock, step)))
            break;
        if (step > 0 && f == FY_QUOTA_MOST_F)
            return false;
        *(step > 0 ? &too_low : &too_high) = f;
        f = fy_clamp(f + step, 0, FY_QUOTA_MOST_F);
        if (f <= too_low || f >= too_high)
            f = (fmax(too_low, 0) + fmin(too_high, FY_QUOTA_MOST_F)) / 2;
        fy_quota_set_f(stock, f);
    }
    return true;
}

FY_WIDE double fy_quota_spawning_biomass(const fy_quota_stock *stock) {
    fy_four sum = {0};
    for (const fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++)
        sum += ages->abundance * ages->mature_weight;
    return FY_FOUR_SUM(sum);
}

/* These ages a year on. *entering is the number that comes from the age before them, and then from their
 * last. */
FY_INLINED void grow_older(const fy_quota_cohorts *ages, double *entering, fy_four *older) {
    fy_four left = ages->abundance * ages->survival, moved = {*entering, left[0], left[1], left[2]};
    *older = FY_FOUR_IF(ages->is_age, moved) + FY_FOUR_IF(ages->is_plus_group, left);
    *entering = left[3];
}

FY_WIDE double fy_quota_spawning_biomass_after(fy_quota_stock *stock, double f, double recruits) {
    fy_quota_set_f(stock, f);
    fy_four sum = {0}, older;
    for (const fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        grow_older(ages, &recruits, &older);
        sum += older * ages->mature_weight;
    }
    return FY_FOUR_SUM(sum);
}

FY_WIDE fy_quota_totals fy_quota_advance(fy_quota_stock *stock, double recruits) {
    fy_four abundance = {0}, biomass = {0}, caught = {0}, catch_weight = {0}, spawners = {0}, most_dead = {0};
    for (fy_quota_cohorts *ages = stock->fours; ages < stock->end; ages++) {
        fy_four weight = ages->abundance * ages->weight, dead = 1 - ages->survival;
        abundance += ages->abundance;
        biomass += weight;
        caught += ages->abundance * ages->exploitation;
        catch_weight += weight * ages->exploitation;
        most_dead = FY_FOUR_CHOOSE((ages->selectivity > 0) & (dead > most_dead), dead, most_dead);
        grow_older(ages, &recruits, &ages->abundance);
        spawners += ages->abundance * ages->mature_weight;
    }
    return (fy_quota_totals){
        FY_FOUR_SUM(abundance),
        FY_FOUR_SUM(biomass),
        FY_FOUR_SUM(caught),
        FY_FOUR_SUM(catch_weight),
        fy_at_least(fy_at_least(most_dead[0], most_dead[1]), fy_at_least(most_dead[2], most_dead[3])),
        FY_FOUR_SUM(spawners)};
}
