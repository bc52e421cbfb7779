/* Recruitment curves with their reference points, and the spread of a harvest rule's futures. */
#include "tests/coverage/study.h"

enum { AGES = 6, HORIZON = 10 };
static const double M = 0.3, ALPHA = 2, BETA = 4e-6, RICKER_BETA = 1e-6;

static double weight_at(int age) {
    return 3 * pow(1 - exp(-0.3 * (age + 2)), 3);
}

static double selectivity_at(int age) {
    return fmin(1, 0.3 + 0.35 * age);
}

static json_t *add_age(trial *t, int age) {
    return add_row(t, "ages", {"age", age + 1}, {"weight", weight_at(age)},
                   {"selectivity", selectivity_at(age)}, {"maturity", age >= 1});
}

/* Baranov's catch weight. The fish then move up an age, and the oldest are lost. */
static double fish_a_year(const double *fish, double f, double *next) {
    double caught = 0;
    for (int age = AGES - 1; age >= 0; age--) {
        double fishing = f * selectivity_at(age), z = fishing + M;
        caught += fish[age] * fishing / z * (1 - exp(-z)) * weight_at(age);
        if (next && age + 1 < AGES)
            next[age + 1] = fish[age] * exp(-z);
    }
    return caught;
}

static double spawners_of(const double *fish) {
    double sum = 0;
    for (int age = 1; age < AGES; age++)
        sum += fish[age] * weight_at(age);
    return sum;
}

typedef struct {
    bool is_ricker;
    int years;
    double range, sd; /* of the greatest spawning biomass over the least, and of ln recruits */
    double autocorrelation, spawner_sd;
} recruit_history;

static double median_recruits(bool is_ricker, double spawners) {
    return ALPHA * spawners * (is_ricker ? exp(-RICKER_BETA * spawners) : 1 / (1 + BETA * spawners));
}

/* By trying each F in steps of 0.002. */
static void set_true_msy(trial *t, bool is_ricker) {
    double msy = 0, f_msy = 0;
    for (int step = 1; step < 500; step++) {
        double f = 0.002 * step, fish[AGES] = {1};
        for (int age = 1; age < AGES; age++)
            fish[age] = fish[age - 1] * exp(-M - f * selectivity_at(age - 1));
        double each = spawners_of(fish);
        double spawners = is_ricker ? log(ALPHA * each) / RICKER_BETA : (ALPHA * each - 1) / BETA;
        double yield = spawners / each * fish_a_year(fish, f, NULL);
        f_msy = yield > msy ? f : f_msy;
        msy = fmax(msy, yield);
    }
    set_truth(t, "msy", msy);
    set_truth(t, "f_msy", f_msy);
}

static void observe_recruits(trial *t, const void *world) {
    const recruit_history *w = world;
    double error = normal(t, w->sd), fresh = sqrt(1 - w->autocorrelation * w->autocorrelation);
    for (int year = 0; year < w->years; year++) {
        double spawners = 1.5e6 * pow(w->range, -(double)year / (w->years - 1));
        error = w->autocorrelation * error + fresh * normal(t, w->sd);
        add_row(t, "years", {"year", 1980 + year},
                {"spawning_biomass", spawners * exp(normal(t, w->spawner_sd))},
                {"recruits", median_recruits(w->is_ricker, spawners) * exp(error)});
    }
    for (int age = 0; age < AGES; age++)
        add_age(t, age);
    json_object_set_new(t->request, "curve", json_string(w->is_ricker ? "ricker" : "beverton_holt"));
    set_fields(t, {"m", M}, {"lag", 0}, {"resamples", 200}, {"seed", floor(uniform(t, 1, 1e9))});
    set_true_msy(t, w->is_ricker);
}

static const situation recruit_histories[] = {
    {HOLDS, "Beverton-Holt, 30 years, a 20-fold range of spawners, log sd 0.4",
     &(recruit_history){false, 30, 20, 0.4}},
    {HOLDS, "Ricker, the same", &(recruit_history){true, 30, 20, 0.4}},
    {LITTLE, "Beverton-Holt, 12 years, a 2.5-fold range, log sd 0.7",
     &(recruit_history){false, 12, 2.5, 0.7}},
    {VIOLATED, "Beverton-Holt, 30 years, with autocorrelation 0.6",
     &(recruit_history){false, 30, 20, 0.4, 0.6}},
    {VIOLATED, "Ricker, 30 years, spawners known with log sd 0.4",
     &(recruit_history){true, 30, 20, 0.4, 0, 0.4}},
    {0},
};

typedef struct {
    double stated_autocorrelation, true_autocorrelation; /* of ln recruits */
    double resamples;
} futures;

static double f_that_takes(const double *fish, double quota) {
    double low = 0, high = 10;
    for (int i = 0; i < 30; i++)
        *(fish_a_year(fish, (low + high) / 2, NULL) < quota ? &low : &high) = (low + high) / 2;
    return low;
}

/* The truth is one more future, which the limits of the simulated ones should hold. */
static void follow_a_rule(trial *t, const void *world) {
    const futures *w = world;
    double fish[AGES], mean_catch = 0, error = normal(t, 0.6), rho = w->true_autocorrelation;
    for (int age = 0; age < AGES; age++) {
        fish[age] = 3e5 * exp(-0.5 * age);
        set_named(add_age(t, age), (const named[]){{"abundance", fish[age]}, {0}});
    }
    for (int year = 0; year < HORIZON; year++) {
        double parents = spawners_of(fish), quota = fish_a_year(fish, 0.25, NULL) * error_with_cv(t, 0.3);
        mean_catch += fish_a_year(fish, f_that_takes(fish, quota), fish) / HORIZON;
        error = rho * error + sqrt(1 - rho * rho) * normal(t, 0.6);
        fish[0] = median_recruits(false, parents) * exp(error);
    }
    json_object_set_new(
        t->request, "rules",
        json_pack("[{s:s, s:{s:s, s:f}}]", "name", "fixed", "rule", "type", "fixed_f", "f", 0.25));
    json_object_set_new(t->request, "recruitment",
                        json_pack("{s:s, s:f, s:f, s:f, s:f}", "curve", "beverton_holt", "alpha", ALPHA,
                                  "beta", BETA, "sd", 0.6, "autocorrelation", w->stated_autocorrelation));
    set_fields(t, {"m", M}, {"horizon", HORIZON}, {"assessment_cv", 0.3}, {"resamples", w->resamples},
               {"futures", 0}, {"seed", floor(uniform(t, 1, 1e9))});
    set_truth(t, "rules/0/catch", mean_catch);
}

static const situation followed_rules[] = {
    {HOLDS, "one more future of 10 years; recruits with log sd 0.6, assessments with CV 0.3",
     &(futures){0.5, 0.5, 400}},
    {LITTLE, "the same, from only 20 simulated futures", &(futures){0.5, 0.5, 20}},
    {VIOLATED, "the recruits' autocorrelation of 0.5 is not stated", &(futures){0, 0.5, 400}},
    {0},
};

const study harvest_rule_studies[] = {
    {"/ypr",
     "stock_recruit",
     "f_msy",
     observe_recruits,
     recruit_histories,
     {""},
     {"narrow_range or no_recruitment_limit or no_density_dependence", "runs_of_recruits"}},
    {"/ypr", "stock_recruit", "msy", observe_recruits, recruit_histories, {""}, .same_fits = true},
    {"/quota", "harvest_strategy", "rules/0/catch", follow_a_rule, followed_rules, {""}},
    {0},
};
