/* Catches in tows, net sets and interviews, and their trend. */
#include "tests/coverage/study.h"

/* A catch is its mean times a log-normal and a gamma factor, perhaps counted, perhaps 0. */
typedef struct {
    int strata, tows;
    double log_sd, shape, empty;
    bool counted;
    bool uneven; /* strata differ widely in density, area and tows; sets differ in effort */
} survey;

static double catch_with_mean(trial *t, const survey *w, double mean) {
    if (chance(t, w->empty))
        return 0;
    double expected = mean / (1 - w->empty) * lognormal(t, w->log_sd) * gamma_factor(t, w->shape);
    return w->counted ? poisson(t, expected) : expected;
}

static void trawl(trial *t, const void *world) {
    const survey *w = world;
    double total = 0, swept = 2;
    for (int h = 0; h < w->strata; h++) {
        double density = w->uneven ? 2 * pow(1.9, h % 5) : 4 + 2 * (h % 4);
        double area = w->uneven ? 3000 + 2500 * (h * 2 % 3) : 6000 - 500 * (h % 4);
        add_row(t, "strata", {"stratum", h}, {"area", area});
        for (int i = 0; i < w->tows + (w->uneven ? h % 3 - 1 : 0); i++)
            add_row(t, "tows", {"stratum", h}, {"count", catch_with_mean(t, w, density * swept)});
        total += density * area;
    }
    set_fields(t, {"area_swept", swept});
    set_truth(t, "abundance", total);
}

static const situation trawls[] = {
    {HOLDS, "4 strata of 10 tows, log-normal, log sd 0.7", &(survey){4, 10, .log_sd = 0.7}},
    {HOLDS, "4 of 10, gamma, shape 2", &(survey){4, 10, .shape = 2}},
    {HOLDS, "4 of 10, negative binomial, k 2", &(survey){4, 10, .shape = 2, .counted = true}},
    {HOLDS, "4 of 10, 20% empty, log sd 0.5", &(survey){4, 10, .log_sd = 0.5, .empty = 0.2}},
    {HOLDS, "† 6 uneven strata of 5 to 7, log sd 0.6", &(survey){6, 6, .log_sd = 0.6, .uneven = true}},
    {HOLDS, "† 2 of 25, negative binomial, k 4", &(survey){2, 25, .shape = 4, .counted = true}},
    {HOLDS, "† 12 uneven of 7 to 9, gamma, shape 1.5", &(survey){12, 8, .shape = 1.5, .uneven = true}},
    {LITTLE, "† 3 of 3, log sd 0.7", &(survey){3, 3, .log_sd = 0.7}},
    {LITTLE, "† 3 of 3, log sd 1.5", &(survey){3, 3, .log_sd = 1.5}},
    {PATCHY, "4 of 10, log-normal, log sd 1.5", &(survey){4, 10, .log_sd = 1.5}},
    {PATCHY, "4 of 10, gamma, shape 0.3", &(survey){4, 10, .shape = 0.3}},
    {PATCHY, "4 of 10, negative binomial, k 0.3", &(survey){4, 10, .shape = 0.3, .counted = true}},
    {PATCHY, "4 of 10, half empty, log sd 1.3", &(survey){4, 10, .log_sd = 1.3, .empty = 0.5}},
    {PATCHY, "† 6 uneven of 5 to 7, log sd 1.4", &(survey){6, 6, .log_sd = 1.4, .uneven = true}},
    {PATCHY, "† 2 of 25, negative binomial, k 0.15", &(survey){2, 25, .shape = 0.15, .counted = true}},
    {PATCHY, "† 12 uneven of 7 to 9, log sd 1.7", &(survey){12, 8, .log_sd = 1.7, .uneven = true}},
    {PATCHY, "† 5 of 12, 70% empty, negative binomial, k 0.8",
     &(survey){5, 12, .shape = 0.8, .empty = 0.7, .counted = true}},
    {VIOLATED, "† 4 of 10, extremely patchy, log sd 2.2", &(survey){4, 10, .log_sd = 2.2}},
    {0},
};

static void net(trial *t, const void *world) {
    const survey *w = world;
    for (int i = 0; i < w->tows; i++) {
        double effort = w->uneven ? uniform(t, 0.5, 2) : 1;
        add_row(t, "sets", {"count", catch_with_mean(t, w, 8 * effort)}, {"effort", effort});
    }
    set_truth(t, "cpue", 8);
}

static const situation nets[] = {
    {HOLDS, "† 30 sets, log-normal, log sd 0.7", &(survey){1, 30, .log_sd = 0.7}},
    {HOLDS, "† 30, gamma, shape 2", &(survey){1, 30, .shape = 2}},
    {HOLDS, "† 30 of uneven effort, negative binomial, k 2",
     &(survey){1, 30, .shape = 2, .counted = true, .uneven = true}},
    {HOLDS, "† 30, 20% empty, log sd 0.5", &(survey){1, 30, .log_sd = 0.5, .empty = 0.2}},
    {HOLDS, "† 200, negative binomial, k 3", &(survey){1, 200, .shape = 3, .counted = true}},
    {LITTLE, "† 6, negative binomial, k 2", &(survey){1, 6, .shape = 2, .counted = true}},
    {LITTLE, "10, log sd 1.5", &(survey){1, 10, .log_sd = 1.5}},
    {PATCHY, "† 30, log-normal, log sd 1.5", &(survey){1, 30, .log_sd = 1.5}},
    {PATCHY, "† 30, gamma, shape 0.3", &(survey){1, 30, .shape = 0.3}},
    {PATCHY, "† 30 of uneven effort, negative binomial, k 0.3",
     &(survey){1, 30, .shape = 0.3, .counted = true, .uneven = true}},
    {PATCHY, "† 30, half empty, log sd 1.3", &(survey){1, 30, .log_sd = 1.3, .empty = 0.5}},
    {PATCHY, "† 15, log sd 1.3", &(survey){1, 15, .log_sd = 1.3}},
    {0},
};

typedef struct {
    int days;
    double rate, day_sd;
} fishery;

static void interview(trial *t, const void *world) {
    const fishery *w = world;
    for (int day = 0; day < w->days; day++) {
        double rate = w->rate * lognormal(t, w->day_sd), hours = 0;
        for (int trips = 1 + (int)poisson(t, 4); trips > 0; trips--)
            hours += uniform(t, 1, 7);
        add_row(t, "interviews", {"catch", poisson(t, rate * hours)}, {"effort", hours});
    }
    set_fields(t, {"catch", 50000});
    set_truth(t, "effort", 50000 / w->rate);
}

static const situation fisheries[] = {
    {HOLDS, "† 30 days, 0.4 fish an hour, days vary with log sd 0.4", &(fishery){30, 0.4, 0.4}},
    {LITTLE, "† 6 days, 0.1 fish an hour", &(fishery){6, 0.1, 0.4}},
    {PATCHY, "† 30 days that vary with log sd 1.3", &(fishery){30, 0.4, 1.3}},
    {0},
};

typedef struct {
    int years;
    double correlation;
} series;

static void index_series(trial *t, const void *world) {
    const series *w = world;
    double noise = normal(t, 0.3);
    for (int year = 0; year < w->years; year++) {
        add_row(t, "years", {"year", 2000 + year}, {"cpue", 40 * pow(0.92, year) * exp(noise)});
        noise = w->correlation * noise + normal(t, 0.3 * sqrt(1 - w->correlation * w->correlation));
    }
    set_truth(t, "annual_change", -0.08);
}

static const situation indices[] = {
    {HOLDS, "15 years, falling 8% a year, log sd 0.3", &(series){15}},
    {LITTLE, "4 years", &(series){4}},
    {VIOLATED, "15 years, each correlated 0.7 with the last", &(series){15, 0.7}},
    {0},
};

const study survey_studies[] = {
    {"/biomass",
     "swept_area",
     "abundance",
     trawl,
     trawls,
     {"'interval': 'calibrated'", "", "'interval': 'normal'", "'interval': 'bootstrap', 'resamples': 500"},
     {"patchy_catches"}},
    {"/cpue",
     "index",
     "cpue",
     net,
     nets,
     {"'interval': 'calibrated'", "", "'estimator': 'ratio', 'interval': 'calibrated'",
      "'estimator': 'delta_lognormal', 'interval': 'calibrated'", "'estimator': 'delta_lognormal'"},
     {"patchy_catches", "not_lognormal"}},
    {"/cpue",
     "creel",
     "effort",
     interview,
     fisheries,
     {"'interval': 'calibrated'", "", "'estimator': 'daily_mean', 'interval': 'normal'"},
     {"patchy_catches"}},
    {"/cpue", "trend", "annual_change", index_series, indices, {""}, {"autocorrelated"}},
    {0},
};
