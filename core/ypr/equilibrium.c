#include "core/ypr/equilibrium.h"

#include "core/numeric/search.h"
#include "core/ypr/cohort.h"

enum { SCAN_STEPS = 24 };

/* Steepness is the share of the unfished recruits that this share of the unfished spawners gives. */
static const double FEW_SPAWNERS = 0.2;

fy_lifetime fy_lifetime_at(const fy_life_history *life, double f) {
    fy_lifetime sums = {0};
    double alive = 1;
    for (size_t i = 0; i < life->schedule.n; i++) {
        const fy_ypr_age *age = &life->schedule.rows[i];
        double fishing = f * age->selectivity, z = fishing + age->m, dying = -expm1(-z);
        if (life->schedule.plus_group && i + 1 == life->schedule.n)
            alive /= dying;
        double spawning = life->spawning_time > 0 ? exp(-life->spawning_time * z) : 1;
        sums.yield += alive * dying * fishing / z * age->weight;
        sums.spawning_biomass += alive * spawning * age->maturity * age->spawning_weight;
        alive *= 1 - dying;
    }
    return sums;
}

/* The steady recruits over α/β. They depend on α alone, and so do steepness and the F of MSY. */
static double scaled_recruits(const fy_recruitment_curve *curve, double spawners_per_recruit) {
    double replacement = curve->alpha * spawners_per_recruit;
    /* A hockey stick's best F may be the very one at which it crashes. */
    if (!(replacement > 1 - 1e-9))
        return 0;
    if (curve->form == FY_CURVE_HOCKEY_STICK)
        return 1;
    return fmax(curve->form == FY_CURVE_RICKER ? log(replacement) / replacement : 1 - 1 / replacement, 0);
}

double fy_steady_recruits(const fy_recruit_fit *fit, double spawners_per_recruit) {
    double scaled = scaled_recruits(&fit->curve, spawners_per_recruit);
    return scaled > 0 ? scaled * fit->scale : 0;
}

static double steepness_of(const fy_recruitment_curve *curve, double unfished_per_recruit) {
    double replacement = fmax(curve->alpha * unfished_per_recruit, 1);
    if (curve->form == FY_CURVE_RICKER)
        return FEW_SPAWNERS * pow(replacement, 1 - FEW_SPAWNERS);
    if (curve->form == FY_CURVE_HOCKEY_STICK)
        return fmin(FEW_SPAWNERS * replacement, 1);
    return 1 / (1 + (1 / FEW_SPAWNERS - 1) / replacement);
}

typedef struct {
    const fy_life_history *life;
    const fy_recruitment_curve *curve;
} stock;

static double surplus_of_recruits(double f, void *data) {
    const stock *of = data;
    return of->curve->alpha * fy_lifetime_at(of->life, f).spawning_biomass - 1;
}

static double crashing_f(stock *of) {
    if (isinf(of->curve->alpha) || surplus_of_recruits(FY_YPR_MOST_F, of) > 0)
        return INFINITY;
    return fy_or(fy_root((fy_function){surplus_of_recruits, of}, 0, FY_YPR_MOST_F, 1e-12), 0);
}

static double lost_yield(double f, void *data) {
    const stock *of = data;
    fy_lifetime recruit = fy_lifetime_at(of->life, f);
    return -recruit.yield * scaled_recruits(of->curve, recruit.spawning_biomass);
}

/* Closer together at a low F. */
static double scanned_f(int step, double most) {
    return most * fy_square(fmin((double)step / SCAN_STEPS, 1));
}

/* From 0 to `most`, which it may be. */
static double best_f(stock *of, double most) {
    int best = 0;
    double least = 0;
    for (int step = 1; step <= SCAN_STEPS; step++) {
        double lost = lost_yield(scanned_f(step, most), of);
        if (lost < least) {
            least = lost;
            best = step;
        }
    }
    double guess = best < SCAN_STEPS ? scanned_f(best, most) : most * (1 - 1e-6);
    if (best == 0 || (best == SCAN_STEPS && lost_yield(guess, of) >= least))
        return scanned_f(best, most);
    return fy_minimum((fy_function){lost_yield, of}, scanned_f(best - 1, most), guess,
                      scanned_f(best + 1, most), 1e-8 * guess);
}

void fy_find_reference_points(const fy_life_history *life, const fy_recruit_fit *fit,
                              double points[FY_REFERENCE_POINTS]) {
    stock of = {life, &fit->curve};
    double unfished = fy_lifetime_at(life, 0).spawning_biomass, crash = crashing_f(&of);
    double f = best_f(&of, fmin(crash, FY_YPR_MOST_F));
    fy_lifetime recruit = fy_lifetime_at(life, f);
    double recruits = fy_steady_recruits(fit, recruit.spawning_biomass);
    points[FY_STEEPNESS] = steepness_of(&fit->curve, unfished);
    points[FY_UNFISHED_SPAWNING_BIOMASS] = unfished * fy_steady_recruits(fit, unfished);
    points[FY_F_MSY] = f < FY_YPR_MOST_F ? f : INFINITY;
    points[FY_MSY] = f > 0 ? recruits * recruit.yield : 0;
    points[FY_SPAWNING_BIOMASS_MSY] = recruits * recruit.spawning_biomass;
    points[FY_F_CRASH] = crash;
}
