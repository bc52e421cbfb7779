/* Stocks worked out from estimated rates, from a calibration, and from a history of catches. */
#include "tests/coverage/study.h"

/* Inputs are estimated with the stated cv. unstated is the log sd of an error that the request omits. */
typedef struct {
    double cv, unstated;
} errors;

static void exploited(trial *t, const void *world) {
    const errors *w = world;
    double total = 0, shared = exp(normal(t, w->unstated));
    for (int age = 3; age <= 7; age++) {
        double fish = round(80000 * exp(-0.6 * (age - 3))), u = 0.12 + 0.02 * (age - 3);
        double estimated = fmin(1, u * shared * lognormal(t, sqrt(log(1 + w->cv * w->cv))));
        add_row(t, "ages", {"age", age}, {"catch", binomial(t, fish, u)}, {"exploitation", estimated},
                {"exploitation_se", w->cv * estimated});
        total += fish;
    }
    set_truth(t, "abundance", total);
}

static const situation exploitation_rates[] = {
    {HOLDS, "5 ages, each rate estimated with CV 0.15", &(errors){0.15}},
    {LITTLE, "each with CV 0.5", &(errors){0.5}},
    {VIOLATED, "CV 0.15, and all share an error of log sd 0.2", &(errors){0.15, 0.2}},
    {0},
};

static void send_z(trial *t, double z, double cv) {
    double estimated = z * error_with_cv(t, cv);
    set_fields(t, {"z", estimated}, {"z_se", cv * estimated});
}

static void planted(trial *t, const void *world) {
    const errors *w = world;
    double alive = 0;
    for (int year = 2015; year < 2020; year++) {
        add_row(t, "plantings", {"year", year}, {"age", 1}, {"stocked", 100000});
        alive += binomial(t, 100000, fmin(1, exp(-0.5 * (2020 - year)) * lognormal(t, w->unstated)));
    }
    set_fields(t, {"year", 2020});
    send_z(t, 0.5, w->cv);
    set_truth(t, "abundance", alive);
}

static const situation plantings[] = {
    {HOLDS, "5 plantings, Z 0.5 estimated with CV 0.1", &(errors){0.1}},
    {LITTLE, "Z with CV 0.35", &(errors){0.35}},
    {VIOLATED, "CV 0.1, and plantings survive unevenly, log sd 0.4", &(errors){0.1, 0.4}},
    {0},
};

static void carried_forward(trial *t, const void *world) {
    const errors *w = world;
    enum { AGES = 6, YEARS = 3 };
    double fish[AGES], total = 0;
    for (int age = 0; age < AGES; age++) {
        fish[age] = 50000 * exp(-0.5 * age);
        double estimated = fish[age] * lognormal(t, sqrt(log(1 + w->cv * w->cv)));
        add_row(t, "ages", {"age", age + 1}, {"abundance", estimated}, {"abundance_se", w->cv * estimated});
    }
    for (int year = 0; year < YEARS; year++) {
        for (int age = AGES - 1; age > 0; age--)
            fish[age] = fish[age - 1] * exp(-0.5);
        fish[0] = 50000 * lognormal(t, w->unstated);
    }
    for (int age = 0; age < AGES; age++)
        total += fish[age];
    set_fields(t, {"year", 2020}, {"end_year", 2020 + YEARS});
    send_z(t, 0.5, w->cv / 2);
    set_truth(t, "abundance", total);
}

static const situation earlier_stocks[] = {
    {HOLDS, "3 years on, ages with CV 0.2 and Z with 0.1", &(errors){0.2}},
    {LITTLE, "ages with CV 0.6 and Z with 0.3", &(errors){0.6}},
    {VIOLATED, "CV 0.2, and recruitment varies unseen, log sd 0.7", &(errors){0.2, 0.7}},
    {0},
};

static void adults_surveyed(trial *t, const void *world) {
    const errors *w = world;
    double total = 0, adults = 0;
    for (int age = 1; age <= 9; age++) {
        double weight = 0.3 * pow(1 - exp(-0.35 * age), 3);
        double biomass = 1e6 * exp(-0.5 * age) * lognormal(t, w->unstated) * weight;
        add_row(t, "ages", {"age", age}, {"weight", weight});
        total += biomass;
        adults += age >= 4 ? biomass : 0;
    }
    double surveyed = adults * lognormal(t, sqrt(log(1 + w->cv * w->cv)));
    set_fields(t, {"min_age", 4}, {"biomass", surveyed}, {"biomass_se", w->cv * surveyed});
    send_z(t, 0.5, w->cv / 2);
    set_truth(t, "biomass", total);
}

static const situation adult_surveys[] = {
    {HOLDS, "adults from age 4, survey with CV 0.2 and Z with 0.1", &(errors){0.2}},
    {LITTLE, "survey with CV 0.6 and Z with 0.3", &(errors){0.6}},
    {VIOLATED, "CV 0.2, and year classes vary, log sd 0.7", &(errors){0.2, 0.7}},
    {0},
};

typedef struct {
    int pairs;
    double catchability_sd;
} calibration;

static void calibrated_nets(trial *t, const void *world) {
    const calibration *w = world;
    double total = 0, catchability = exp(normal(t, w->catchability_sd));
    for (int i = 0; i < w->pairs + 4; i++) {
        double cpue = uniform(t, 2, 12), density = fmax(0, 10 + 8 * cpue + normal(t, 8));
        if (i < w->pairs) {
            add_row(t, "pairs", {"cpue", cpue}, {"density", density});
        } else {
            add_row(t, "indices", {"cpue", cpue * catchability}, {"area", 500});
            total += 500 * density;
        }
    }
    set_truth(t, "abundance", total);
}

static const situation calibrations[] = {
    {HOLDS, "15 pairs, applied to 4 areas", &(calibration){15}},
    {LITTLE, "4 pairs", &(calibration){4}},
    {VIOLATED, "15 pairs, and catchability has since changed, log sd 0.25", &(calibration){15, 0.25}},
    {0},
};

typedef struct {
    int years;
    bool one_way; /* fishing only rises; otherwise it is then cut, and the stock recovers */
    double process_sd;
} history;

static void fished_down(trial *t, const void *world) {
    const history *w = world;
    double r = 0.4, capacity = 10000, biomass = capacity;
    for (int year = 0; year < w->years; year++) {
        double progress = (year + 1.0) / w->years;
        double harvest = w->one_way ? 0.3 * progress : progress < 0.6 ? 0.65 * progress : 0.1;
        add_row(t, "years", {"year", 1990 + year}, {"catch_weight", harvest * biomass},
                {"cpue", 0.002 * biomass * exp(normal(t, 0.2))});
        biomass *= (1 + r * (1 - biomass / capacity) - harvest) * lognormal(t, w->process_sd);
    }
    set_truth(t, "msy", r * capacity / 4);
    set_truth(t, "biomass", biomass);
}

static const situation histories[] = {
    {HOLDS, "30 years of decline and recovery, index with log sd 0.2", &(history){30}},
    {LITTLE, "12 years of decline", &(history){12, .one_way = true}},
    {VIOLATED, "30 years, production varies, log sd 0.1", &(history){30, .process_sd = 0.1}},
    {0},
};

const study stock_studies[] = {
    {"/biomass", "exploitation", "abundance", exploited, exploitation_rates, {""}},
    {"/biomass", "stocking", "abundance", planted, plantings, {""}},
    {"/biomass", "projection", "abundance", carried_forward, earlier_stocks, {""}},
    {"/biomass", "back_projection", "biomass", adults_surveyed, adult_surveys, {""}},
    {"/biomass", "index_regression", "abundance", calibrated_nets, calibrations, {""}},
    {"/biomass", "surplus_production", "msy", fished_down, histories, {""}, {"short_series"}},
    {"/biomass", "surplus_production", "biomass", fished_down, histories, {""}},
    {0},
};
