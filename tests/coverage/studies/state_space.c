/* A stock whose F wanders by age and year, with a fleet and two surveys that count it at age. */
#include "tests/coverage/study.h"

enum { MOST_AGES = 8, LAST_YEAR = 2024 };

typedef struct {
    int years, ages, surveys;
    double true_m;      /* if not the 0.25 that is stated */
    double late_m;      /* if it has risen to this over the last ten years */
    double drift;       /* yearly growth of the surveys' catchability over the last ten years */
    int drifting;       /* how many of the surveys drift */
    double year_effect; /* log sd of a factor on all ages of a survey in one year */
} fishery;

static const double STATED_M = 0.25;

static double weight_at(int a) {
    return 3 * pow(1 - exp(-0.3 * (a + 1)), 3);
}

static double maturity_at(int a) {
    return 1 / (1 + exp(2 * (2.5 - a)));
}

static void observe(trial *t, int series, int year, int a, double count) {
    add_row(t, "at_age", {"series", series}, {"year", year}, {"age", a + 1}, {"count", count});
}

static void describe(trial *t, const fishery *w) {
    set_fields(t, {"m", STATED_M}, {"f_min_age", 3}, {"f_max_age", w->ages - 1});
    for (int s = 0; s <= w->surveys; s++)
        json_object_set_new(add_row(t, "series", {"name", s}), "kind", json_string(s ? "survey" : "fleet"));
    for (int a = 0; a < w->ages; a++)
        add_row(t, "ages", {"age", a + 1}, {"weight", weight_at(a)}, {"maturity", maturity_at(a)});
}

/* One year's observations. Leaves its truths, and the survivors in fish. */
static void fish_and_survey(trial *t, const fishery *w, int year, const double *log_f, double *fish) {
    double late = fmax(0, year - (LAST_YEAR - 10)), spawners = 0, mean_f = 0, z[MOST_AGES];
    double m = w->true_m ? w->true_m : w->late_m ? STATED_M + (w->late_m - STATED_M) * late / 10 : STATED_M;
    for (int a = 0; a < w->ages; a++) {
        double f = exp(log_f[a < w->ages - 1 ? a : a - 1]);
        z[a] = m + f;
        observe(t, 0, year, a, fish[a] * f / z[a] * (1 - exp(-z[a])) * exp(normal(t, 0.2)));
        spawners += fish[a] * weight_at(a) * maturity_at(a);
        mean_f += a >= 2 && a < w->ages - 1 ? f / (w->ages - 3) : 0;
    }
    for (int s = 1; s <= w->surveys; s++) {
        double q = 1e-4 * pow(1 + w->drift, s <= w->drifting ? late : 0) * exp(normal(t, w->year_effect));
        for (int a = 0; a < w->ages; a++)
            observe(t, s, year, a, q * fish[a] * exp(-z[a] / 2 + normal(t, 0.2 + 0.15 * s)));
    }
    for (int a = 0; a < w->ages; a++)
        fish[a] *= exp(-z[a]);
    if (year == LAST_YEAR) {
        set_truth(t, "spawning_biomass", spawners);
        set_truth(t, "f", mean_f);
    }
}

static void wandering_stock(trial *t, const void *world) {
    const fishery *w = world;
    double log_f[MOST_AGES] = {0}, fish[MOST_AGES] = {0};
    describe(t, w);
    for (int a = 0; a < w->ages; a++) {
        log_f[a] = log(0.4 / (1 + exp(1.5 * (1.5 - a))));
        fish[a] = 1e6 * exp(-0.45 * a + normal(t, 0.4));
    }
    for (int year = LAST_YEAR - w->years + 1; year <= LAST_YEAR; year++) {
        double recruits = fish[0], step = normal(t, 1);
        fish_and_survey(t, w, year, log_f, fish);
        fish[w->ages - 2] += fish[w->ages - 1];
        for (int a = w->ages - 1; a > 0; a--)
            fish[a] = fish[a - 1] * exp(normal(t, 0.1));
        fish[0] = recruits * exp(normal(t, 0.4));
        for (int group = 0; group < w->ages - 1; group++) {
            log_f[group] += 0.12 * step;
            step = 0.8 * step + 0.6 * normal(t, 1);
        }
    }
}

static const situation fisheries[] = {
    {HOLDS, "25 years, 7 ages, a fleet and 2 surveys", &(fishery){25, 7, 2}},
    {LITTLE, "12 years, 5 ages, 1 survey", &(fishery){12, 5, 1}},
    {VIOLATED, "M is 0.35, and is given as 0.25", &(fishery){25, 7, 2, .true_m = 0.35}},
    {VIOLATED, "M is 0.15, and is given as 0.25", &(fishery){25, 7, 2, .true_m = 0.15}},
    {VIOLATED, "M has doubled over the last 10 years", &(fishery){25, 7, 2, .late_m = 0.5}},
    {VIOLATED, "both surveys' q has grown 5% a year for 10 years", &(fishery){25, 7, 2, .drift = 0.05, 2}},
    {VIOLATED, "the better survey's q alone has", &(fishery){25, 7, 2, .drift = 0.05, 1}},
    {VIOLATED, "a survey's ages are high or low together, log sd 0.3",
     &(fishery){25, 7, 2, .year_effect = 0.3}},
    {0},
};

#define BOTH_INTERVALS \
    { "'interval': 'calibrated', 'peels': 5", "'peels': 5" }

const study state_space_studies[] = {
    {"/biomass",
     "state_space",
     "spawning_biomass",
     wandering_stock,
     fisheries,
     BOTH_INTERVALS,
     {"recent_drift", "retrospective_pattern", "residual_runs or poor_fit"},
     .costly = true},
    {"/biomass", "state_space", "f", wandering_stock, fisheries, BOTH_INTERVALS, .costly = true,
     .same_fits = true},
    {0},
};
