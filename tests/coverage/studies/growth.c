/* Fish that are measured, weighed, aged and staged. */
#include "tests/coverage/study.h"

enum { CLASSES = 50, CLASS_WIDTH = 20, OLDEST = 12 };

typedef struct {
    int fish;
    double ageing_cv;
    bool proportional; /* scatter grows with length */
} aged_fish;

static double read_age(trial *t, double age, double cv) {
    return fmax(1, round(age + normal(t, cv * age)));
}

/* Older fish are scarcer. */
static double draw_age(trial *t, double z) {
    return 1 + floor(fmod(gsl_ran_exponential(t->random, 1 / z), OLDEST));
}

static void grow(trial *t, const aged_fish *w, double (*curve)(double age)) {
    for (int fish = 0; fish < w->fish; fish++) {
        double age = draw_age(t, 0.2), length = curve(age);
        add_row(t, "fish", {"age", read_age(t, age, w->ageing_cv)},
                {"length", fmax(1, length + normal(t, w->proportional ? 0.1 * length : 30))});
    }
    set_truth(t, "linf", 600);
}

static double bertalanffy_length(double age) {
    return 600 * (1 - exp(-0.25 * (age + 0.5)));
}

static double gompertz_length(double age) {
    return 600 * exp(-exp(-0.4 * (age - 1.5)));
}

static double logistic_length(double age) {
    return 600 / (1 + exp(-0.55 * (age - 2.5)));
}

static void bertalanffy(trial *t, const void *world) {
    grow(t, world, bertalanffy_length);
    set_truth(t, "k", 0.25);
}

static void gompertz(trial *t, const void *world) {
    grow(t, world, gompertz_length);
}

static void logistic(trial *t, const void *world) {
    grow(t, world, logistic_length);
}

static const situation aged_samples[] = {
    {HOLDS, "120 fish of ages 1 to 12, sd 30 mm", &(aged_fish){120}},
    {LITTLE, "15 fish", &(aged_fish){15}},
    {VIOLATED, "120 fish, ages read with CV 0.15", &(aged_fish){120, 0.15}},
    {VIOLATED, "120 fish, sd 10% of length", &(aged_fish){120, .proportional = true}},
    {0},
};

static const situation resampled_samples[] = {
    {HOLDS, "120 fish of ages 1 to 12, sd 30 mm", &(aged_fish){120}},
    {0},
};

typedef struct {
    int hauls, fish_in_each;
    double haul_sd; /* a haul's fish are alike in length and condition */
} weighed_fish;

static void weigh(trial *t, const void *world) {
    const weighed_fish *w = world;
    for (int haul = 0; haul < w->hauls; haul++) {
        double typical = uniform(t, 150, 550), condition = exp(normal(t, w->haul_sd));
        for (int fish = 0; fish < w->fish_in_each; fish++) {
            double length = typical * exp(normal(t, 0.1));
            add_row(t, "fish", {"length", length},
                    {"weight", 5e-9 * pow(length, 3.1) * condition * exp(normal(t, 0.1))});
        }
    }
    set_truth(t, "b", 3.1);
}

static const situation weighings[] = {
    {HOLDS, "100 fish, log sd 0.1", &(weighed_fish){100, 1}},
    {LITTLE, "6 fish", &(weighed_fish){6, 1}},
    {VIOLATED, "100 fish from 5 hauls that differ in condition, log sd 0.06", &(weighed_fish){5, 20, 0.06}},
    {0},
};

typedef struct {
    int measured, aged_per_class;
    double ageing_cv;
} subsample;

static void age_a_subsample(trial *t, const void *world) {
    const subsample *w = world;
    double z = 0.4, measured[CLASSES] = {0}, aged[CLASSES][2 * OLDEST + 1] = {0};
    for (int fish = 0; fish < w->measured; fish++) {
        double age = draw_age(t, z), length = bertalanffy_length(age) * (1 + normal(t, 0.1));
        int class = (int)fmin(CLASSES - 1, fmax(0, length / CLASS_WIDTH));
        if (measured[class]++ < w->aged_per_class)
            aged[class][(int)fmin(2 * OLDEST, read_age(t, age, w->ageing_cv))]++;
    }
    for (int class = 0; class < CLASSES; class ++) {
        double length = (class + 0.5) * CLASS_WIDTH;
        if (measured[class] > 0)
            add_row(t, "lengths", {"length", length}, {"count", measured[class]});
        for (int age = 1; age <= 2 * OLDEST; age++)
            if (aged[class][age] > 0)
                add_row(t, "fish", {"length", length}, {"age", age}, {"count", aged[class][age]});
    }
    set_fields(t, {"bin_width", CLASS_WIDTH});
    set_truth(t, "ages/age=3/proportion", exp(-2 * z) * (1 - exp(-z)) / (1 - exp(-OLDEST * z)));
}

static const situation subsamples[] = {
    {HOLDS, "1,000 measured, 10 aged in each 20 mm", &(subsample){1000, 10}},
    {LITTLE, "150 measured, 2 aged in each", &(subsample){150, 2}},
    {VIOLATED, "1,000 and 10, ages read with CV 0.15", &(subsample){1000, 10, 0.15}},
    {0},
};

typedef struct {
    int fish;
    double resting; /* share of adults that are taken for immature */
} staged_fish;

static void stage(trial *t, const void *world) {
    const staged_fish *w = world;
    for (int fish = 0; fish < w->fish; fish++) {
        double length = uniform(t, 200, 550);
        add_row(t, "fish", {"length", length},
                {"mature", chance(t, (1 - w->resting) / (1 + exp((350 - length) / 30)))});
    }
    set_truth(t, "at_50", 350);
}

static const situation stagings[] = {
    {HOLDS, "150 fish", &(staged_fish){150}},
    {LITTLE, "25 fish", &(staged_fish){25}},
    {VIOLATED, "150 fish, 10% of adults taken for immature", &(staged_fish){150, 0.1}},
    {0},
};

typedef struct {
    int fish;
    bool knows_intercept;
    double selection; /* how much sooner fast growers die */
} scales;

/* A fish's length is 40 mm plus its own multiple of its scale's radius, all its life. */
static void read_scales(trial *t, const void *world) {
    const scales *w = world;
    for (int fish = 0; fish < w->fish; fish++) {
        int oldest = 1 + (int)uniform(t, 0, 5);
        double pace = lognormal(t, 0.1) * (1 - w->selection * (oldest - 1)),
               multiple = 100 * lognormal(t, 0.05);
        double radius = 5 * pace * (1 - exp(-0.25 * (oldest + 0.5)));
        for (int age = 1; age <= oldest; age++)
            add_row(t, "annuli", {"fish_id", fish}, {"length", 40 + multiple * radius}, {"radius", radius},
                    {"age", age}, {"annulus", 5 * pace * (1 - exp(-0.25 * age))});
    }
    if (w->knows_intercept)
        set_fields(t, {"intercept", 40});
    set_truth(t, "ages/age=1/length", 40 + 500 * (1 - exp(-0.25)));
}

static const situation scale_samples[] = {
    {HOLDS, "60 fish of ages 1 to 5, intercept fitted", &(scales){60}},
    {HOLDS, "60 fish, intercept known", &(scales){60, true}},
    {LITTLE, "10 fish, intercept fitted", &(scales){10}},
    {VIOLATED, "60 fish, intercept known, fast growers die young", &(scales){60, true, 0.02}},
    {0},
};

const study growth_studies[] = {
    {"/growth",
     "von_bertalanffy",
     "linf",
     bertalanffy,
     aged_samples,
     {"", "'error': 'multiplicative'"},
     {"uneven_scatter"}},
    {"/growth",
     "von_bertalanffy",
     "k",
     bertalanffy,
     resampled_samples,
     {"", "'interval': 'bootstrap', 'resamples': 200"}},
    {"/growth", "gompertz", "linf", gompertz, aged_samples, {""}, {"uneven_scatter"}},
    {"/growth", "logistic", "linf", logistic, aged_samples, {""}, {"uneven_scatter"}},
    {"/growth", "length_weight", "b", weigh, weighings, {""}},
    {"/growth", "age_length_key", "ages/age=3/proportion", age_a_subsample, subsamples, {""}},
    {"/growth", "maturity", "at_50", stage, stagings, {""}},
    {"/growth",
     "back_calculation",
     "ages/age=1/length",
     read_scales,
     scale_samples,
     {"'interval': 'calibrated'", ""},
     {"narrow_limits"}},
    {0},
};
