/* Two groups of fish, or of catches, that truly differ. */
#include "tests/coverage/study.h"

typedef struct {
    int fish;        /* in each group */
    double likeness; /* the share of the variance that lies between sets of 10 fish */
} two_samples;

typedef void fish_adder(trial *t, int group, int set, double deviate);

static void sample_groups(trial *t, const two_samples *w, const char *of, fish_adder *add_fish) {
    json_object_set_new(t->request, "of", json_string(of));
    for (int group = 0; group < 2; group++) {
        double shared = 0;
        for (int i = 0; i < w->fish; i++) {
            shared = i % 10 ? shared : normal(t, sqrt(w->likeness));
            add_fish(t, group, i / 10, shared + normal(t, sqrt(1 - w->likeness)));
        }
    }
}

static void add_weighed(trial *t, int group, int set, double deviate) {
    double length = uniform(t, 200, 500 + 100 * group);
    add_row(t, "fish", {"group", group}, {"sample", set}, {"length", length},
            {"weight", 1e-8 * pow(length, 3) * (1 + 0.1 * group) * exp(0.1 * deviate)});
}

static void weigh(trial *t, const void *world) {
    sample_groups(t, world, "length_weight", add_weighed);
    set_truth(t, "pairs/0/weight_ratio", 1.1);
}

static void add_aged(trial *t, int group, int set, double deviate) {
    double age = floor(uniform(t, 1, 11));
    add_row(t, "fish", {"group", group}, {"sample", set}, {"age", age},
            {"length", (500 + 80 * group) * (1 - exp(-0.3 * (age + 0.5))) + 25 * deviate});
}

static void read_ages(trial *t, const void *world) {
    sample_groups(t, world, "von_bertalanffy", add_aged);
    set_truth(t, "pairs/0/linf_difference", 80);
}

static void add_measured(trial *t, int group, int set, double deviate) {
    add_row(t, "fish", {"group", group}, {"sample", set},
            {"length", (300 + 60 * group) * exp(0.25 * deviate)});
}

static void measure(trial *t, const void *world) {
    sample_groups(t, world, "lengths", add_measured);
    set_truth(t, "pairs/0/length_difference", 60 * exp(0.25 * 0.25 / 2));
}

static const situation samples[] = {
    {HOLDS, "40 independent fish in each group", &(two_samples){40}},
    {LITTLE, "10 fish in each group", &(two_samples){10}},
    {VIOLATED, "6 sets of 10 fish in each group, a fifth of the variance between sets",
     &(two_samples){60, 0.2}},
    {0},
};

typedef struct {
    int sets;             /* in each group */
    double mean, shape;   /* negative binomial; the second group's mean is half the first's */
    double station_shape; /* of the gamma factor that a station has in both groups; 0 for no stations */
    double log_sd;        /* of a log-normal factor for each set */
} two_surveys;

static void set_nets(trial *t, const void *world) {
    const two_surveys *w = world;
    for (int set = 0; set < w->sets; set++) {
        double of_station = w->mean * gamma_factor(t, w->station_shape);
        for (int group = 0; group < 2; group++) {
            double mean = of_station / (1 + group) * gamma_factor(t, w->shape) * lognormal(t, w->log_sd);
            json_t *row = add_row(t, "sets", {"group", group}, {"count", poisson(t, mean)});
            if (w->station_shape > 0)
                set_named(row, (const named[]){{"station", set}, {0}});
        }
    }
    set_truth(t, "ratio", 0.5);
}

static const situation surveys[] = {
    {HOLDS, "30 sets in each group, of about 12 and 6 fish, k 4", &(two_surveys){30, 12, 4}},
    {HOLDS, "20 paired stations, k 2 between them and 8 within", &(two_surveys){20, 12, 8, 2}},
    {LITTLE, "4 sets in each group, k 2", &(two_surveys){4, 12, 2}},
    {LITTLE, "4 paired stations, k 2 between them and 8 within", &(two_surveys){4, 12, 8, 2}},
    {PATCHY, "10 sets in each group, k 0.5", &(two_surveys){10, 12, 0.5}},
    {PATCHY, "20 sets in each group, k 0.3", &(two_surveys){20, 12, 0.3}},
    {PATCHY, "20 log-normal sets in each group, log sd 1.5", &(two_surveys){20, 12, .log_sd = 1.5}},
    {PATCHY, "15 paired stations, k 0.5 between them and 2 within", &(two_surveys){15, 12, 2, 0.5}},
    {PATCHY, "15 paired stations, k 1 between them and 0.5 within", &(two_surveys){15, 12, 0.5, 1}},
    {0},
};

const study comparison_studies[] = {
    {"/growth", "compare", "pairs/0/weight_ratio", weigh, samples, {""}, {"fish_not_independent", "slips"}},
    {"/growth",
     "compare",
     "pairs/0/linf_difference",
     read_ages,
     samples,
     {""},
     {"fish_not_independent", "slips"}},
    {"/growth",
     "compare",
     "pairs/0/length_difference",
     measure,
     samples,
     {""},
     {"fish_not_independent", "slips"}},
    {"/cpue", "compare", "ratio", set_nets, surveys, {"", "'interval': 'lognormal'"}, .discrete = true},
    {0},
};
