#include "core/quota/stock.h"

#include "core/numeric/rates.h"

/* Halley's method takes about 2 steps; the rest are for bisection, should it stray. */
enum { MOST_STEPS = 100 };

/* Within this of the base F, survival follows from the base's by a series. */
static const double NEAR = 0.0625;

/* e^x to 6e-15 for |x| ≤ NEAR, at a fraction of the cost of exp. */
static inline double exp_of_small(double x) {
    double x2 = x * x;
    double high = (1.0 / 24 + x * (1.0 / 120)) + x2 * (1.0 / 720 + x * (1.0 / 5040));
    return 1 + (x + x2 * ((0.5 + x * (1.0 / 6)) + x2 * high));
}

static void rebase(fy_quota_stock *stock, double f) {
    double last_z = -1, survival = 0;
    for (fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        double z = f * age->selectivity + age->m;
        if (z != last_z)
            survival = exp(-z);
        age->base_survival = survival;
        last_z = z;
    }
    stock->base_f = f;
}

void fy_quota_set_f(fy_quota_stock *stock, double f) {
    if (f == stock->f)
        return;
    if (!(fabs(f - stock->base_f) <= NEAR))
        rebase(stock, f);
    double fall = stock->base_f - f;
    for (fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        double s = age->selectivity, fishing = f * s, z = fishing + age->m;
        double survival = age->base_survival * exp_of_small(fall * s);
        /* (1 − e^−z)/z and its derivatives, whose closed forms lose their digits near 0. */
        double per_z = 1 / z, alive = (1 - survival) * per_z;
        double first = (survival - alive) * per_z, second = -(survival + 2 * first) * per_z;
        if (z < 0.01) {
            alive = fy_mean_alive(z);
            first = -0.5 + z * (1.0 / 3 - z * (0.125 - z / 30));
            second = 1.0 / 3 - z / 4;
        }
        age->survival = survival;
        age->exploitation = fishing * alive;
        age->slope = s * (alive + fishing * first);
        age->bend = s * s * (2 * first + fishing * second);
    }
    stock->f = f;
}

double fy_quota_catch_at(fy_quota_stock *stock, double f) {
    if (f != stock->counted_f) {
        fy_quota_set_f(stock, f);
        for (fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++)
            age->counted_catch = age->exploitation * age->counts_as;
        stock->counted_f = f;
    }
    double taken = 0;
    for (const fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++)
        taken += age->abundance * age->counted_catch;
    return taken;
}

/* Halley's step from the F that is set. The catch rises with F and bends down, so the step has the sign
 * of the shortfall. */
static double step_toward(const fy_quota_stock *stock, double quota) {
    double taken = 0, slope = 0, bend = 0;
    for (const fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        double amount = age->abundance * age->counts_as;
        taken += amount * age->exploitation;
        slope += amount * age->slope;
        bend += amount * age->bend;
    }
    double newton = (quota - taken) / slope, correction = 1 + newton * (bend / slope) / 2;
    return correction > 0.25 && correction < 4 ? newton / correction : newton;
}

/* A step whose cube is negligible needs no step after it, and the rates follow it by Taylor's series. */
static bool take_last_step(fy_quota_stock *stock, double step) {
    double f = stock->f, size = fabs(step);
    if (size * size * size > 1e-11 * f || size > f / 2 || f + step > FY_QUOTA_MOST_F)
        return false;
    for (fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        double loss = step * age->selectivity;
        age->survival *= 1 - loss * (1 - loss * (0.5 - loss * (1.0 / 6)));
        age->exploitation += step * (age->slope + step * age->bend / 2);
        age->slope += step * age->bend;
    }
    stock->f += step;
    return true;
}

bool fy_quota_take(fy_quota_stock *stock, double quota) {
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

double fy_quota_spawning_biomass(const fy_quota_stock *stock) {
    double sum = 0;
    for (const fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++)
        sum += age->abundance * age->mature_weight;
    return sum;
}

double fy_quota_spawning_biomass_after(fy_quota_stock *stock, double f, double recruits) {
    fy_quota_set_f(stock, f);
    double sum = 0, entering = recruits;
    for (const fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        sum += entering * age->mature_weight;
        entering = age->abundance * age->survival;
    }
    return stock->plus_group ? sum + entering * stock->ages[stock->n - 1].mature_weight : sum;
}

fy_quota_totals fy_quota_advance(fy_quota_stock *stock, double recruits) {
    fy_quota_totals year = {0};
    double entering = recruits, least_survival = 1;
    for (fy_quota_cohort *age = stock->ages; age < stock->ages + stock->n; age++) {
        double abundance = age->abundance, biomass = abundance * age->weight;
        year.abundance += abundance;
        year.biomass += biomass;
        year.caught += abundance * age->exploitation;
        year.catch_weight += biomass * age->exploitation;
        year.spawning_biomass_after += entering * age->mature_weight;
        least_survival = fy_at_most(least_survival, age->selectivity > 0 ? age->survival : 1);
        age->abundance = entering;
        entering = abundance * age->survival;
    }
    if (stock->plus_group) {
        fy_quota_cohort *oldest = &stock->ages[stock->n - 1];
        oldest->abundance += entering;
        year.spawning_biomass_after += entering * oldest->mature_weight;
    }
    year.annual_mortality = 1 - least_survival;
    return year;
}
