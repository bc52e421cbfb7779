/* Year classes followed through surveys, effort and mortality, gear selection, and longevity. */
#include "tests/coverage/study.h"

enum { FIRST_AGE = 3, AGES = 6, MOST_YEARS = 20 };

typedef struct {
    int years;
    double recruitment_sd, noise_sd, catchability_sd;
} survey_series;

static void follow_year_classes(trial *t, const survey_series *w, const char *column) {
    double strength[MOST_YEARS + AGES];
    for (int i = 0; i < MOST_YEARS + AGES; i++)
        strength[i] = lognormal(t, w->recruitment_sd);
    for (int year = 0; year < w->years; year++) {
        double catchability = lognormal(t, w->catchability_sd);
        for (int j = 0; j < AGES; j++) {
            double mean = 120 * strength[year - j + AGES] * exp(-0.5 * j) * catchability;
            add_row(t, "ages", {"year", 2000 + year}, {"age", FIRST_AGE + j},
                    {column, poisson(t, mean * lognormal(t, w->noise_sd))});
        }
    }
    set_fields(t, {"min_age", FIRST_AGE});
    set_truth(t, "z", 0.5);
}

static void catch_rates_at_age(trial *t, const void *world) {
    follow_year_classes(t, world, "cpue");
}

static void counts_at_age(trial *t, const void *world) {
    follow_year_classes(t, world, "count");
}

static const situation cohort_series[] = {
    {HOLDS, "Z 0.5, 10 years of 6 ages, year classes with log sd 0.6, noise 0.3",
     &(survey_series){10, 0.6, 0.3}},
    {HOLDS, "6 years, year classes with log sd 0.9, noise 0.2", &(survey_series){6, 0.9, 0.2}},
    {HOLDS, "20 years, year classes with log sd 0.3, noise 0.4", &(survey_series){20, 0.3, 0.4}},
    {LITTLE, "2 years, year classes with log sd 0.6, noise 0.3", &(survey_series){2, 0.6, 0.3}},
    {VIOLATED, "5 years, and catchability varies by year, log sd 0.4", &(survey_series){5, 0.6, 0.2, 0.4}},
    {0},
};

static const situation age_compositions[] = {
    {HOLDS, "Z 0.5, 6 samples of 290 fish", &(survey_series){6}},
    {HOLDS, "1 sample of 290", &(survey_series){1}},
    {LITTLE, "2 samples", &(survey_series){2}},
    {VIOLATED, "6 samples, year classes vary, log sd 0.5", &(survey_series){6, 0.5}},
    {VIOLATED, "1 sample, year classes vary, log sd 0.5", &(survey_series){1, 0.5}},
    {0},
};

typedef struct {
    int periods;
    double effort_sd;
} effort_series;

static void fish_with_effort(trial *t, const void *world) {
    const effort_series *w = world;
    for (int i = 0; i < w->periods; i++) {
        double effort = uniform(t, 2, 16);
        add_row(t, "periods", {"effort", effort * lognormal(t, w->effort_sd)},
                {"z", 0.3 + 0.04 * effort + normal(t, 0.08)});
    }
    set_truth(t, "m", 0.3);
}

static const situation efforts[] = {
    {HOLDS, "M 0.3, 12 periods, Z with sd 0.08", &(effort_series){12}},
    {LITTLE, "4 periods", &(effort_series){4}},
    {VIOLATED, "12 periods, effort measured with log sd 0.3", &(effort_series){12, 0.3}},
    {0},
};

typedef struct {
    int classes;
    double bend;
} gear_pair;

static double log_efficiency(const gear_pair *w, double age) {
    return -1.5 + 0.3 * age - w->bend * (age - 5) * (age - 5);
}

static void compare_gears(trial *t, const void *world) {
    const gear_pair *w = world;
    for (int i = 0; i < w->classes; i++) {
        double age = 1 + 8.0 * i / (w->classes - 1);
        add_row(t, "classes", {"age", age}, {"efficiency", exp(log_efficiency(w, age) + normal(t, 0.25))});
    }
    set_truth(t, "predictions/age=5/efficiency", exp(log_efficiency(w, 5)));
}

static const situation gear_pairs[] = {
    {HOLDS, "9 ages, log sd 0.25", &(gear_pair){9}},
    {LITTLE, "3 ages", &(gear_pair){3}},
    {VIOLATED, "9 ages, and the curve levels off", &(gear_pair){9, 0.05}},
    {0},
};

typedef struct {
    double peak_catch, school_shape;
    double tangled; /* share of the peak at which a mesh holds larger fish by their teeth */
} gang;

static void set_gang(trial *t, const void *world) {
    const gang *w = world;
    for (int mesh = 50; mesh <= 100; mesh += 10) {
        add_row(t, "meshes", {"mesh", mesh});
        for (int length = 170; length <= 650; length += 20) {
            double off = (length * 50.0 / mesh - 260) / 35;
            double selected = fmax(exp(-off * off / 2), off > 0 ? w->tangled : 0);
            double present = w->peak_catch * exp(-pow((length - 350) / 130.0, 2) / 2);
            double caught = poisson(t, present * selected * gamma_factor(t, w->school_shape));
            if (caught > 0)
                add_row(t, "fish", {"length", length}, {"mesh", mesh}, {"count", caught});
        }
    }
    set_truth(t, "mode", 260);
}

static const situation gangs[] = {
    {HOLDS, "6 meshes, 800 fish", &(gang){25}},
    {HOLDS, "6 meshes, 250 fish", &(gang){8}},
    {LITTLE, "60 fish", &(gang){2}},
    {VIOLATED, "800 fish that come in schools, k 2", &(gang){25, 2}},
    {VIOLATED, "800 fish, and large ones tangle at 10% of the peak", &(gang){25, .tangled = 0.1}},
    {0},
};

typedef struct {
    int aged; /* 0 if the stock's longevity is known */
    double f;
} longevity;

/* The first situation takes Hamel and Cope's own scatter, so it checks the arithmetic and not their law. */
static void oldest_fish(trial *t, const void *world) {
    const longevity *w = world;
    double m = 0.25, oldest = w->aged ? 0 : 5.4 / m * exp(normal(t, 0.31));
    for (int fish = 0; fish < w->aged; fish++)
        oldest = fmax(oldest, 1 + floor(gsl_ran_exponential(t->random, 1 / (m + w->f))));
    set_fields(t, {"max_age", oldest});
    set_truth(t, "m", m);
}

static const situation longevities[] = {
    {HOLDS, "M 0.25, stocks scatter about the law as its authors found", &(longevity){0}},
    {LITTLE, "the oldest of 20 unfished fish", &(longevity){20}},
    {VIOLATED, "the oldest of 300 fish, fished at F 0.4", &(longevity){300, 0.4}},
    {0},
};

const study mortality_studies[] = {
    {"/mortality",
     "cohort_cpue",
     "z",
     catch_rates_at_age,
     cohort_series,
     {"'interval': 'calibrated'", ""},
     {"narrow_limits"}},
    {"/mortality",
     "age_ratios",
     "z",
     counts_at_age,
     age_compositions,
     {"", "'estimator': 'mean_declining'"},
     {"uneven_year_classes"}},
    {"/mortality",
     "effort_regression",
     "m",
     fish_with_effort,
     efforts,
     {"", "'estimator': 'geometric_mean'"}},
    {"/mortality", "selectivity", "predictions/age=5/efficiency", compare_gears, gear_pairs, {""}},
    {"/mortality",
     "gillnet_selectivity",
     "mode",
     set_gang,
     gangs,
     {"'interval': 'calibrated'", "", "'model': 'normal_scale'"},
     {"narrow_limits"}},
    {"/mortality", "natural", "m", oldest_fish, longevities, {""}},
    {0},
};
