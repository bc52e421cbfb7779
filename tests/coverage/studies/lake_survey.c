/* The lengths, weights and ages of fish that nets catch. Fish of one set are alike. */
#include "tests/coverage/study.h"

#include <gsl/gsl_cdf.h>

typedef struct {
    int sets;
    double catch_per_set, shape; /* negative binomial */
    double likeness;             /* the share of the variance that lies between sets */
    bool unnamed;                /* the fish do not say which set caught them */
} netting;

/* A standard normal deviate for each fish, of which its set's fish share a part. */
typedef void fish_adder(trial *t, int set, double deviate);

static void set_nets(trial *t, const netting *w, fish_adder *add_fish) {
    for (int set = 0; set < w->sets; set++) {
        double shared = normal(t, sqrt(w->likeness));
        for (int n = (int)poisson(t, w->catch_per_set * gamma_factor(t, w->shape)); n > 0; n--)
            add_fish(t, w->unnamed ? -1 : set, shared + normal(t, sqrt(1 - w->likeness)));
    }
}

static void name_set(json_t *fish, int set) {
    if (set >= 0)
        set_named(fish, (const named[]){{"sample", set}, {0}});
}

static const double median_length = 350, length_log_sd = 0.28, stock_length = 250, quality_length = 380;

static double share_from(double length) {
    return gsl_cdf_ugaussian_Q(log(length / median_length) / length_log_sd);
}

static void add_measured(trial *t, int set, double deviate) {
    name_set(add_row(t, "fish", {"length", median_length * exp(length_log_sd * deviate)}), set);
}

static void measure(trial *t, const void *world) {
    set_nets(t, world, add_measured);
    set_fields(t, {"bin_width", 200});
    set_truth(t, "mean_length", median_length * exp(length_log_sd * length_log_sd / 2));
}

static void classify(trial *t, const void *world) {
    const netting *w = world;
    set_nets(t, w, add_measured);
    for (int set = 0; set < w->sets && !w->unnamed; set++)
        add_row(t, "sets", {"sample", set});
    set_fields(t, {"stock_length", stock_length}, {"quality_length", quality_length});
    set_truth(t, "psd", 100 * share_from(quality_length) / share_from(stock_length));
    set_truth(t, "stock_cpue", w->catch_per_set * share_from(stock_length));
}

static void add_weighed(trial *t, int set, double deviate) {
    double length = uniform(t, 200, 600), kg = 1e-8 * pow(length, 3) * 0.92 * exp(0.1 * deviate - 0.005);
    name_set(add_row(t, "fish", {"length", length}, {"weight", kg}), set);
}

static void weigh(trial *t, const void *world) {
    set_nets(t, world, add_weighed);
    set_fields(t, {"intercept", -5}, {"slope", 3});
    set_truth(t, "relative_weight", 92);
}

enum { AGES = 5 };

static double standard_at(int age) {
    return 650 * (1 - exp(-0.25 * (age + 0.5)));
}

static void add_aged(trial *t, int set, double deviate) {
    int age = 1 + (int)binomial(t, AGES - 1, 0.35);
    name_set(add_row(t, "fish", {"age", age}, {"length", (standard_at(age) + 15) * (1 + 0.08 * deviate)}),
             set);
}

static void read_ages(trial *t, const void *world) {
    set_nets(t, world, add_aged);
    for (int age = 1; age <= AGES; age++)
        add_row(t, "standard", {"age", age}, {"length", standard_at(age)});
    set_truth(t, "growth_index", 15);
}

static const situation nettings[] = {
    {HOLDS, "100 independent fish", &(netting){10, 10, .unnamed = true}},
    {HOLDS, "20 sets of about 6 fish, k 2, a fifth of the variance between sets", &(netting){20, 6, 2, 0.2}},
    {HOLDS, "12 sets of about 12 fish, k 1, a tenth between sets", &(netting){12, 12, 1, 0.1}},
    {LITTLE, "15 independent fish", &(netting){3, 5, .unnamed = true}},
    {LITTLE, "4 sets of about 12 fish, k 2, a fifth between sets", &(netting){4, 12, 2, 0.2}},
    {LITTLE, "20 patchy sets of about 6 fish, k 0.3, a fifth between sets", &(netting){20, 6, 0.3, 0.2}},
    {VIOLATED, "12 sets of about 12 fish that are not named, a fifth between sets",
     &(netting){12, 12, 2, 0.2, true}},
    {0},
};

static const situation catches[] = {
    {HOLDS, "30 sets of about 4 fish, k 2", &(netting){30, 4, 2, 0.1}},
    {LITTLE, "6 sets of about 8 fish, k 2", &(netting){6, 8, 2, 0.1}},
    {VIOLATED, "20 patchy sets of about 6 fish, k 0.3", &(netting){20, 6, 0.3, 0.1}},
    {0},
};

const study lake_survey_studies[] = {
    {"/growth", "length_frequency", "mean_length", measure, nettings, {""}},
    {"/growth", "size_structure", "psd", classify, nettings, {""}, .discrete = true},
    {"/growth", "size_structure", "stock_cpue", classify, catches, {""}},
    {"/growth", "relative_weight", "relative_weight", weigh, nettings, {""}},
    {"/growth", "growth_index", "growth_index", read_ages, nettings, {""}},
    {0},
};
