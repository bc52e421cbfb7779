/* Samples of the ages or lengths of a stock with a steady total mortality. */
#include "tests/coverage/study.h"

enum { RECRUITED = 3, OLDEST = 90, CLASSES = 60 };

typedef struct {
    double fish, z; /* fish is the number expected from the age of full recruitment on */
    double recruitment_sd, ageing_cv;
    bool age_unknown; /* min_age is left to the method */
    double max_age;   /* 0 for none */
    double nets;      /* the counts are divided by this; 0 to send them as they are */
} aged_sample;

static void sample_ages(trial *t, const void *world) {
    const aged_sample *w = world;
    double counts[OLDEST + 1] = {0};
    for (int age = 1; age <= OLDEST; age++) {
        double selected = age < RECRUITED ? pow(0.25, RECRUITED - age) : 1;
        double mean = w->fish * (1 - exp(-w->z)) * exp(-w->z * (age - RECRUITED)) * selected;
        double caught = mean > 1e-6 ? poisson(t, mean * lognormal(t, w->recruitment_sd)) : 0;
        for (int fish = 0; fish < (int)caught; fish++)
            counts[(int)fmin(OLDEST, fmax(0, round(age + normal(t, w->ageing_cv * age))))]++;
    }
    for (int age = 0; age <= OLDEST; age++)
        if (counts[age] > 0)
            add_row(t, "ages", {"age", age}, {"count", counts[age] / fmax(1, w->nets)});
    if (w->max_age > 0)
        set_fields(t, {"max_age", w->max_age});
    if (!w->age_unknown)
        set_fields(t, {"min_age", RECRUITED});
    set_truth(t, "z", w->z);
    set_truth(t, "estimators/2/z", w->z);
}

static const situation aged_samples[] = {
    {HOLDS, "Z 0.45, 330 fish", &(aged_sample){330, 0.45}},
    {HOLDS, "Z 0.25, 600 fish, `min_age` not given", &(aged_sample){600, 0.25, .age_unknown = true}},
    {HOLDS, "Z 0.9, 1,000 fish", &(aged_sample){1000, 0.9}},
    {LITTLE, "Z 0.45, 40 fish", &(aged_sample){40, 0.45}},
    {VIOLATED, "Z 0.45, 330 fish, year classes vary, log sd 0.5", &(aged_sample){330, 0.45, 0.5}},
    {VIOLATED, "Z 0.8, 500 fish, year classes vary, log sd 0.8", &(aged_sample){500, 0.8, 0.8}},
    {VIOLATED, "Z 0.45, 330 fish, ages read with CV 0.15", &(aged_sample){330, 0.45, .ageing_cv = 0.15}},
    {0},
};

static const situation regressed_samples[] = {
    {HOLDS, "Z 0.45, 330 fish", &(aged_sample){330, 0.45}},
    {HOLDS, "Z 0.25, 600 fish, `min_age` not given", &(aged_sample){600, 0.25, .age_unknown = true}},
    {HOLDS, "Z 0.45, 330 fish, as catch per net", &(aged_sample){330, 0.45, .nets = 23}},
    {HOLDS, "Z 0.3, 1,000 fish, cut at age 11", &(aged_sample){1000, 0.3, .max_age = 11}},
    {LITTLE, "Z 0.45, 40 fish", &(aged_sample){40, 0.45}},
    {VIOLATED, "Z 0.45, 330 fish, year classes vary, log sd 0.5", &(aged_sample){330, 0.45, 0.5}},
    {VIOLATED, "Z 0.3, 1,000 fish, cut at age 11, year classes vary, log sd 0.5",
     &(aged_sample){1000, 0.3, 0.5, .max_age = 11}},
    {VIOLATED, "Z 0.45, 330 fish, ages read with CV 0.15", &(aged_sample){330, 0.45, .ageing_cv = 0.15}},
    {0},
};

/* For the one method that lets year classes vary. */
static const situation uneven_samples[] = {
    {HOLDS, "Z 0.45, 330 fish", &(aged_sample){330, 0.45}},
    {HOLDS, "Z 0.45, 330 fish, year classes vary, log sd 0.2", &(aged_sample){330, 0.45, 0.2}},
    {HOLDS, "Z 0.45, 330 fish, year classes vary, log sd 0.5", &(aged_sample){330, 0.45, 0.5}},
    {HOLDS, "Z 0.8, 500 fish, year classes vary, log sd 0.8", &(aged_sample){500, 0.8, 0.8}},
    {HOLDS, "Z 0.25, 600 fish, log sd 0.5, `min_age` not given",
     &(aged_sample){600, 0.25, 0.5, .age_unknown = true}},
    {LITTLE, "Z 0.45, 40 fish, log sd 0.5", &(aged_sample){40, 0.45, 0.5}},
    {VIOLATED, "Z 0.45, 330 fish, ages read with CV 0.15", &(aged_sample){330, 0.45, .ageing_cv = 0.15}},
    {0},
};

static const situation compared_samples[] = {
    {HOLDS, "Z 0.45, 330 fish", &(aged_sample){330, 0.45}},
    {LITTLE, "Z 0.45, 40 fish", &(aged_sample){40, 0.45}},
    {VIOLATED, "Z 0.45, 330 fish, year classes vary, log sd 0.5", &(aged_sample){330, 0.45, 0.5}},
    {0},
};

typedef struct {
    double fish, z, width;
    double linf_cv; /* among fish */
    double k_error; /* log sd of the k that is sent */
} measured_sample;

/* Recruitment is continuous, so the time since a fish passed the least length is exponential. */
static void sample_lengths(trial *t, const measured_sample *w) {
    double linf = 600, k = 0.25, least = 200, counts[CLASSES] = {0};
    for (int fish = 0; fish < (int)w->fish; fish++) {
        double own_linf = linf * (1 + normal(t, w->linf_cv));
        double length = own_linf - (own_linf - least) * exp(-k * gsl_ran_exponential(t->random, 1 / w->z));
        counts[(int)fmin(CLASSES - 1, fmax(0, (length - least) / w->width))]++;
    }
    for (int i = 0; i < CLASSES; i++)
        if (counts[i] > 0)
            add_row(t, "lengths", {"length", least + (i + 0.5) * w->width}, {"count", counts[i]});
    set_fields(t, {"linf", linf}, {"k", k * exp(normal(t, w->k_error))}, {"min_length", least});
    set_truth(t, "z", w->z);
}

static void mean_of_lengths(trial *t, const void *world) {
    sample_lengths(t, world);
}

static void classes_of_lengths(trial *t, const void *world) {
    sample_lengths(t, world);
    set_fields(t, {"bin_width", ((const measured_sample *)world)->width});
}

static const situation measured_samples[] = {
    {HOLDS, "Z 0.6, k 0.25, 500 fish in 20 mm classes", &(measured_sample){500, 0.6, 20}},
    {HOLDS, "Z 1.2, 300 fish in 10 mm classes", &(measured_sample){300, 1.2, 10}},
    {HOLDS, "Z 0.4, 3,000 fish in 20 mm classes", &(measured_sample){3000, 0.4, 20}},
    {LITTLE, "Z 0.6, 40 fish", &(measured_sample){40, 0.6, 20}},
    {VIOLATED, "Z 0.6, 500 fish, whose `linf` varies with CV 0.1",
     &(measured_sample){500, 0.6, 20, .linf_cv = 0.1}},
    {VIOLATED, "Z 0.6, 500 fish, `k` misjudged with log sd 0.15",
     &(measured_sample){500, 0.6, 20, .k_error = 0.15}},
    {0},
};

const study catch_curve_studies[] = {
    {"/catchcurve",
     "regression",
     "z",
     sample_ages,
     regressed_samples,
     {"'interval': 'calibrated'", "", "'weighted': true", "'weighted': true, 'interval': 'calibrated'"},
     {"thin_tail"}},
    {"/catchcurve",
     "chapman_robson",
     "z",
     sample_ages,
     aged_samples,
     {""},
     {"uneven_year_classes or overdispersed"}},
    {"/catchcurve", "heincke", "z", sample_ages, aged_samples, {""}, {"uneven_year_classes"}},
    {"/catchcurve",
     "poisson",
     "z",
     sample_ages,
     uneven_samples,
     {"'interval': 'calibrated'", "", "'model': 'log_linear'"},
     {"narrow_limits", "uneven_year_classes or overdispersed"}},
    {"/catchcurve", "compare", "estimators/2/z", sample_ages, compared_samples, {""}},
    {"/catchcurve",
     "length_converted",
     "z",
     classes_of_lengths,
     measured_samples,
     {"'interval': 'calibrated'", ""},
     {"thin_tail"}},
    {"/catchcurve", "mean_length", "z", mean_of_lengths, measured_samples, {""}},
    {0},
};
