#include "core/quota/stock.h"

/* Halley's method takes about 2 steps; the rest are for bisection, should it stray. */
enum { MOST_STEPS = 100 };

/* Below this Z, the closed forms of (1 − e^−z)/z and its derivatives lose their digits. */
static const double SMALL_Z = 0.01;

static fy_quota_rates unknown_rates(fy_work *work, size_t ages) {
    return (fy_quota_rates){FY_FOUR_OF(FY_NONE),
                            fy_alloc_unset(work->arena, ages, sizeof(fy_quota_age_rates))};
}

fy_quota_stock fy_quota_new_stock(fy_work *work, size_t ages, bool plus_group) {
    return (fy_quota_stock){.n = ages,
                            .plus_group = plus_group,
                            .ages = FY_NEW(work, fy_quota_age, ages),
                            .abundance = FY_NEW(work, fy_four, ages),
                            .m = FY_NEW(work, fy_four, ages),
                            .asked = unknown_rates(work, ages),
                            .found = unknown_rates(work, ages)};
}

FY_WIDE fy_quota_stock fy_quota_scaled_copy(fy_work *work, const fy_quota_stock *stock,
                                            const fy_four *abundance_factor, const fy_four *m_factor) {
    size_t n = stock->n;
    fy_quota_stock copy = {.n = n,
                           .plus_group = stock->plus_group,
                           .spawning_time = stock->spawning_time,
                           .ages = stock->ages,
                           .abundance = fy_alloc_unset(work->arena, n, sizeof(fy_four)),
                           .m = fy_alloc_unset(work->arena, n, sizeof(fy_four)),
                           .asked = unknown_rates(work, n),
                           .found = unknown_rates(work, n)};
    for (size_t i = 0; i < n; i++) {
        copy.abundance[i] = stock->abundance[i] * *abundance_factor;
        copy.m[i] = stock->m[i] * *m_factor;
    }
    return copy;
}

FY_WIDE static void work_out_rates(const fy_quota_stock *stock, const fy_four *f, fy_quota_rates *rates) {
    fy_quota_age_rates *at = rates->ages;
    /* In two loops, since a short one lets the processor overlap more ages. */
    for (size_t i = 0; i < stock->n; i++) {
        fy_four z = *f * stock->ages[i].selectivity + stock->m[i];
        fy_four_decay(&z, &at[i].survival);
    }
    for (size_t i = 0; i < stock->n; i++) {
        double s = stock->ages[i].selectivity;
        fy_four fishing = *f * s, z = fishing + stock->m[i], survival = at[i].survival;
        fy_four per_z = 1 / z, alive = (1 - survival) * per_z;
        fy_four first = (survival - alive) * per_z, second = -(survival + 2 * first) * per_z;
        fy_four_bits small = z < SMALL_Z;
        if (FY_FOUR_ANY(small)) {
            fy_four series = 1 - z * (0.5 - z * (1.0 / 6 - z * (1.0 / 24 - z * (1.0 / 120 - z / 720))));
            alive = FY_FOUR_CHOOSE(small, series, alive);
            first = FY_FOUR_CHOOSE(small, -0.5 + z * (1.0 / 3 - z * (0.125 - z / 30)), first);
            second = FY_FOUR_CHOOSE(small, 1.0 / 3 - z / 4, second);
        }
        at[i].exploitation = fishing * alive;
        at[i].slope = s * (alive + fishing * first);
        at[i].bend = s * s * (2 * first + fishing * second);
    }
    rates->f = *f;
}

FY_INLINED void set_f(fy_quota_stock *stock, const fy_four *f, bool is_found) {
    fy_quota_rates *rates = is_found ? &stock->found : &stock->asked;
    fy_four_bits differs = *f != rates->f;
    if (FY_FOUR_ANY(differs))
        work_out_rates(stock, f, rates);
    stock->is_at_found = is_found;
}

FY_WIDE void fy_quota_catch_at(fy_quota_stock *stock, const fy_four *f, fy_four *caught) {
    set_f(stock, f, false);
    fy_four taken = {0};
    for (size_t i = 0; i < stock->n; i++)
        taken += stock->abundance[i] * stock->ages[i].counts_as * stock->asked.ages[i].exploitation;
    *caught = taken;
}

/* Halley's step from the F that is set. The catch rises with F and bends down, so the step has the sign
 * of the shortfall. */
FY_INLINED void step_toward(const fy_quota_stock *stock, const fy_four *quota, fy_four *step) {
    const fy_quota_age_rates *at = fy_quota_rates_of(stock)->ages;
    fy_four taken = {0}, slope = {0}, bend = {0};
    for (size_t i = 0; i < stock->n; i++) {
        fy_four amount = stock->abundance[i] * stock->ages[i].counts_as;
        taken += amount * at[i].exploitation;
        slope += amount * at[i].slope;
        bend += amount * at[i].bend;
    }
    fy_four newton = (*quota - taken) / slope, correction = 1 + newton * (bend / slope) / 2;
    *step = FY_FOUR_CHOOSE((correction > 0.25) & (correction < 4), newton / correction, newton);
}

/* A step whose cube is negligible needs no step after it, and the rates follow it by Taylor's series. */
FY_INLINED bool take_last_step(fy_quota_stock *stock, const fy_four *step) {
    fy_four f = stock->found.f, size = FY_FOUR_ABS(*step);
    fy_four_bits too_long = (size * size * size > 1e-11 * f) | (size > f / 2) | (f + *step > FY_QUOTA_MOST_F);
    if (FY_FOUR_ANY(too_long))
        return false;
    for (size_t i = 0; i < stock->n; i++) {
        fy_quota_age_rates *at = &stock->found.ages[i];
        fy_four loss = *step * stock->ages[i].selectivity;
        at->survival *= 1 - loss * (1 - loss * (0.5 - loss * (1.0 / 6)));
        at->exploitation += *step * (at->slope + *step * at->bend / 2);
        at->slope += *step * at->bend;
    }
    stock->found.f += *step;
    return true;
}

FY_WIDE bool fy_quota_take(fy_quota_stock *stock, const fy_four *quota) {
    const fy_four none = {0}, most = FY_FOUR_OF(FY_QUOTA_MOST_F);
    fy_four from = fy_quota_rates_of(stock)->f, too_low = FY_FOUR_OF(-1), too_high = FY_FOUR_OF(INFINITY);
    fy_four_bits searching = *quota > 0, short_of_it = {0};
    fy_four f = FY_FOUR_IF(searching & (from > 0), from), step;
    fy_four_bits moved = f != from;
    if (FY_FOUR_ANY(moved))
        set_f(stock, &f, true);
    for (int i = 0; i < MOST_STEPS; i++) {
        step_toward(stock, quota, &step);
        searching &= FY_FOUR_ABS(step) > 1e-11 * f;
        short_of_it |= searching & (step > 0) & (f == most);
        searching &= ~short_of_it;
        step = FY_FOUR_IF(searching, step);
        /* Only from rates worked out afresh, so that the series' errors cannot add up over the years. */
        if (!FY_FOUR_ANY(searching) || (i > 0 && take_last_step(stock, &step)))
            break;
        too_low = FY_FOUR_CHOOSE(step > 0, f, too_low);
        too_high = FY_FOUR_CHOOSE(step < 0, f, too_high);
        fy_four next = f + step, low = FY_FOUR_AT_LEAST(too_low, none),
                high = FY_FOUR_AT_MOST(too_high, most);
        next = FY_FOUR_AT_LEAST(next, none);
        next = FY_FOUR_AT_MOST(next, most);
        next = FY_FOUR_CHOOSE((next <= too_low) | (next >= too_high), (low + high) / 2, next);
        f = FY_FOUR_CHOOSE(searching, next, f);
        set_f(stock, &f, true);
    }
    return !FY_FOUR_ANY(short_of_it);
}

/* What each fish that starts the year at this age adds to its spawning biomass. */
FY_INLINED void spawning_weight(const fy_quota_stock *stock, size_t age, const fy_four *f, fy_four *weight) {
    *weight = FY_FOUR_OF(1);
    if (stock->spawning_time > 0) {
        fy_four z = stock->spawning_time * (*f * stock->ages[age].selectivity + stock->m[age]);
        fy_four_decay(&z, weight);
    }
    *weight *= stock->ages[age].mature_weight;
}

FY_WIDE void fy_quota_spawning_biomass(const fy_quota_stock *stock, const fy_four *f, fy_four *biomass) {
    fy_four sum = {0}, weight;
    for (size_t i = 0; i < stock->n; i++) {
        spawning_weight(stock, i, f, &weight);
        sum += stock->abundance[i] * weight;
    }
    *biomass = sum;
}

/* The spawning biomass a year on at this F, and how fast it falls with F. */
FY_INLINED void spawners_after(const fy_quota_stock *stock, const fy_four *recruits, const fy_four *next_f,
                               const fy_four *f, fy_four *spawners, fy_four *fall) {
    fy_four_bits is_set = *next_f >= 0;
    fy_four later_f = FY_FOUR_CHOOSE(is_set, *next_f, *f), weight;
    fy_four fished_again = FY_FOUR_IF(~is_set, FY_FOUR_OF(stock->spawning_time));
    spawning_weight(stock, 0, &later_f, &weight);
    *spawners = *recruits * weight;
    *fall = *spawners * fished_again * stock->ages[0].selectivity;
    for (size_t i = 0; i + !stock->plus_group < stock->n; i++) {
        size_t next = i + (i + 1 < stock->n);
        fy_four z = *f * stock->ages[i].selectivity + stock->m[i], survival;
        fy_four_decay(&z, &survival);
        spawning_weight(stock, next, &later_f, &weight);
        fy_four left = stock->abundance[i] * survival * weight;
        *spawners += left;
        *fall += left * (stock->ages[i].selectivity + fished_again * stock->ages[next].selectivity);
    }
}

/* The logarithm of a sum of exponentials is convex, so Newton's method on it climbs from 0 to the root and
 * cannot overshoot. */
FY_WIDE void fy_quota_spare_spawners(const fy_quota_stock *stock, const fy_four *recruits,
                                     const fy_four *next_f, double limit, fy_four *f) {
    fy_four spawners, fall;
    spawners_after(stock, recruits, next_f, f, &spawners, &fall);
    fy_four_bits searching = spawners < limit;
    *f = FY_FOUR_IF(~searching, *f);
    for (int i = 0; i < MOST_STEPS && FY_FOUR_ANY(searching); i++) {
        spawners_after(stock, recruits, next_f, f, &spawners, &fall);
        fy_four step = spawners / fall;
        for (int lane = 0; lane < 4; lane++)
            step[lane] *= log(spawners[lane] / limit);
        *f += FY_FOUR_IF(searching & (step > 0), step);
        searching &= step > 1e-10;
    }
}

FY_WIDE void fy_quota_advance(fy_quota_stock *stock, const fy_four *recruits, fy_quota_totals *totals) {
    const fy_quota_age_rates *at = fy_quota_rates_of(stock)->ages;
    const fy_quota_age *ages = stock->ages;
    fy_four *alive = stock->abundance, entering = *recruits, least_survival = FY_FOUR_OF(1);
    fy_four abundance = {0}, biomass = {0}, caught = {0}, catch_weight = {0}, spawners = {0};
    for (size_t i = 0, n = stock->n, pooled = n - stock->plus_group; i < n; i++) {
        fy_four weight = alive[i] * ages[i].weight, left = alive[i] * at[i].survival;
        abundance += alive[i];
        biomass += weight;
        caught += alive[i] * at[i].exploitation;
        catch_weight += weight * at[i].exploitation;
        if (ages[i].selectivity > 0)
            least_survival = FY_FOUR_AT_MOST(least_survival, at[i].survival);
        if (i == pooled)
            entering += left;
        spawners += entering * ages[i].mature_weight;
        alive[i] = entering;
        entering = left;
    }
    *totals = (fy_quota_totals){abundance, biomass, caught, catch_weight, 1 - least_survival, spawners};
}
