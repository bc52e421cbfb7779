/* Two Great Lakes fisheries for catch_at_age: wild walleye, and stocked lake trout. */
#include "tests/coverage/study.h"

enum { MOST_AGES = 12, MOST_GEARS = 4, SAMPLE_SIZE = 80 };

/* By age, or by length if the fish shrink: a logistic curve's middle and spread, or a dome's mode and width.
 */
typedef struct {
    const char *name;
    bool is_survey, is_dome;
    double location, scale;
    double rate; /* a fleet's usual F, or a survey's q */
} gear;

typedef struct {
    int first_age, ages;
    double m, recruitment_sd;
    bool is_stocked; /* its fish also shrink, lose some to sea lampreys, and have their ages misread */
    gear gears[MOST_GEARS];
} species;

static const species walleye = {2,
                                6,
                                0.32,
                                0.9,
                                false,
                                {{"gill net", false, true, 4, 0.35, 0.18},
                                 {"sport", false, false, 3.2, 1.8, 0.15},
                                 {"fall gill net", true, true, 3.5, 0.5, 2e-5}}};
static const species lake_trout = {3,
                                   12,
                                   0.18,
                                   0.4,
                                   true,
                                   {{"gill net", false, true, 600, 0.14, 0.15},
                                    {"sport", false, false, 560, 110, 0.12},
                                    {"spring gill net", true, true, 580, 0.2, 1e-4}}};

typedef enum { EVERY_CATCHABILITY, SURVEY_CATCHABILITY, NATURAL_MORTALITY } drifter;

typedef struct {
    const species *of;
    int years;
    double m_factor;    /* the true M over the one that is given */
    double drift;       /* the yearly rise in the logarithm of what drifts, */
    int drifting_years; /* over so many last years */
    double peels;
    drifter drifts;
    bool has_no_survey;
} fishery;

static const double CATCH_CV = 0.1, SURVEY_CV = 0.15, ADDED_SD = 0.2, EFFORT_SD = 0.1, THETA = 1,
                    TIMING = 0.6;
static const double MISREAD = 0.1; /* as a year younger, and as many as a year older */

static double length_of(const species *of, int year, int age) {
    return (of->is_stocked ? 850 * (1 - 0.004 * year) : 650) * -expm1(-0.22 * (of->first_age + age));
}

static double weight_of(const species *of, int year, int age) {
    return 1e-8 * pow(length_of(of, year, age), 3);
}

static double maturity_of(const species *of, int age) {
    return 1 / (1 + exp(1.5 * (of->ages / 4.0 - age)));
}

static double lamprey_mortality(const species *of, int year, int age) {
    return of->is_stocked ? 0.15 * exp(-0.05 * year) * (age + 1) / of->ages : 0;
}

static double selectivity_of(const species *of, const gear *net, int year, int age) {
    double x = of->is_stocked ? length_of(of, year, age) : of->first_age + age + 0.5 * net->is_dome;
    return net->is_dome ? exp(-pow(log(x / net->location) / net->scale, 2) / 2)
                        : 1 / (1 + exp(-log(19) * (x - net->location) / net->scale));
}

static json_t *of_gear(json_t *row, const char *key, const gear *net) {
    json_object_set_new(row, key, json_string(net->name));
    return row;
}

/* The survey comes last. */
static bool is_used(const fishery *world, const gear *net) {
    return net->name && !(net->is_survey && world->has_no_survey);
}

static void describe(trial *t, const fishery *world) {
    const species *of = world->of;
    set_fields(t, {"m", of->m}, {"recruitment_sd", of->recruitment_sd}, {"f_min_age", of->first_age + 2},
               {"f_max_age", of->first_age + 4}, {"peels", world->peels});
    json_object_set_new(t->request, "recruitment", json_string(of->is_stocked ? "stocked" : "mean"));
    for (const gear *net = of->gears; is_used(world, net); net++) {
        json_t *row = of_gear(add_row(t, "series", {"sample_size", SAMPLE_SIZE}, {"effort_sd", EFFORT_SD},
                                      {"timing", TIMING}, {"cv", net->is_survey ? SURVEY_CV : CATCH_CV}),
                              "name", net);
        json_object_set_new(row, "kind", json_string(net->is_survey ? "survey" : "fleet"));
        json_object_set_new(row, "selectivity", json_string(net->is_dome ? "lognormal" : "logistic"));
        json_object_set_new(row, "selectivity_by", json_string(of->is_stocked ? "length" : "age"));
    }
    for (int a = 0; a < of->ages; a++) {
        double age = of->first_age + a;
        for (int y = 0; y < world->years; y++)
            add_row(t, "ages", {"year", y}, {"age", age}, {"weight", weight_of(of, y, a)},
                    {"length", length_of(of, y, a)}, {"maturity", maturity_of(of, a)},
                    {"other_mortality", lamprey_mortality(of, y, a)});
        for (int by = -1; by <= 1 && of->is_stocked && a > 0 && a < of->ages - 1; by++)
            add_row(t, "misreadings", {"age", age}, {"read_as", age + by},
                    {"share", by ? MISREAD : 1 - 2 * MISREAD});
    }
}

/* Fish that are caught together are alike, so a sample is worth about half its size. */
static void sample_ages(trial *t, const species *of, const gear *net, int year, const double *fish,
                        double total) {
    double alphas[MOST_AGES] = {0}, chances[MOST_AGES];
    for (int a = 0; a < of->ages; a++) {
        double alpha = THETA * SAMPLE_SIZE * fish[a] / total;
        bool is_misread = of->is_stocked && a > 0 && a < of->ages - 1;
        alphas[a] += is_misread ? alpha * (1 - 2 * MISREAD) : alpha;
        for (int by = -1; by <= 1 && is_misread; by += 2)
            alphas[a + by] += alpha * MISREAD;
    }
    unsigned counts[MOST_AGES];
    gsl_ran_dirichlet(t->random, of->ages, alphas, chances);
    gsl_ran_multinomial(t->random, of->ages, SAMPLE_SIZE, chances, counts);
    for (int a = 0; a < of->ages; a++)
        of_gear(add_row(t, "at_age", {"year", year}, {"age", of->first_age + a}, {"count", counts[a]}),
                "series", net);
}

/* rate is a fleet's F or a survey's q. */
static void observe(trial *t, const species *of, const gear *net, int year, const double *abundance,
                    const double *z, double rate, double effort) {
    double fish[MOST_AGES], total = 0;
    for (int a = 0; a < of->ages; a++)
        total += fish[a] = rate * selectivity_of(of, net, year, a) * abundance[a] *
                           (net->is_survey ? exp(-TIMING * z[a]) : -expm1(-z[a]) / z[a]);
    of_gear(net->is_survey ? add_row(t, "totals", {"year", year},
                                     {"cpue", total * error_with_cv(t, SURVEY_CV) * exp(normal(t, ADDED_SD))})
                           : add_row(t, "totals", {"year", year},
                                     {"catch", total * error_with_cv(t, CATCH_CV)}, {"effort", effort}),
            "series", net);
    sample_ages(t, of, net, year, fish, total);
}

static double recruit(trial *t, const species *of, int year) {
    double median = of->is_stocked ? 2e5 * error_with_cv(t, 0.3) : 8e6;
    if (of->is_stocked && year >= 0)
        add_row(t, "stockings", {"year", year}, {"stocked", 4 * median});
    return median * exp(normal(t, of->recruitment_sd));
}

/* The stock is fished for 20 years before the data begin. Each fleet's F wanders about its usual level, and
 * its effort follows from a catchability that takes a random walk. */
static void simulate(trial *t, const void *data) {
    const fishery *world = data;
    const species *of = world->of;
    describe(t, world);
    double abundance[MOST_AGES] = {0}, wander[MOST_GEARS] = {0}, log_q[MOST_GEARS] = {0};
    for (int y = -20; y < world->years; y++) {
        int like = y < 0 ? 0 : y;
        double drifted = exp(world->drift * fmax(y + 1 + world->drifting_years - world->years, 0));
        double survey_drift = world->drifts == NATURAL_MORTALITY ? 1 : drifted;
        double fleet_drift = world->drifts == EVERY_CATCHABILITY ? drifted : 1;
        double m = of->m * world->m_factor * (world->drifts == NATURAL_MORTALITY ? drifted : 1);
        double z[MOST_AGES] = {0}, rates[MOST_GEARS] = {0}, spawners = 0, mean_f = 0;
        abundance[0] = recruit(t, of, y);
        for (int g = 0; of->gears[g].name; g++) {
            wander[g] = 0.8 * wander[g] + normal(t, 0.2);
            log_q[g] += normal(t, EFFORT_SD);
            rates[g] = of->gears[g].rate * (of->gears[g].is_survey ? survey_drift : exp(wander[g]));
        }
        for (int a = 0; a < of->ages; a++) {
            double f = 0;
            for (int g = 0; of->gears[g].name; g++)
                f += of->gears[g].is_survey ? 0 : rates[g] * selectivity_of(of, &of->gears[g], like, a);
            z[a] = m + lamprey_mortality(of, like, a) + f;
            spawners += abundance[a] * maturity_of(of, a) * weight_of(of, like, a);
            mean_f += a >= 2 && a <= 4 ? f / 3 : 0;
        }
        for (int g = 0; y >= 0 && is_used(world, &of->gears[g]); g++)
            observe(t, of, &of->gears[g], y, abundance, z, rates[g], rates[g] / exp(log_q[g]) / fleet_drift);
        if (y == world->years - 1) {
            set_truth(t, "spawning_biomass", spawners);
            set_truth(t, "f", mean_f);
        }
        double oldest = abundance[of->ages - 1] * exp(-z[of->ages - 1]);
        for (int a = of->ages - 1; a > 0; a--)
            abundance[a] = abundance[a - 1] * exp(-z[a - 1]);
        abundance[of->ages - 1] += oldest;
    }
}

#define FISHERY(...) \
    &(const fishery) { \
        __VA_ARGS__ \
    }

static const situation situations[] = {
    {HOLDS, "walleye: 25 years of 6 ages, two fleets with effort, and a survey", FISHERY(&walleye, 25, 1)},
    {HOLDS, "stocked lake trout: 20 years of 12 ages that shrink and are misread, with sea lampreys",
     FISHERY(&lake_trout, 20, 1)},
    {HOLDS, "walleye with no survey: 20 years", FISHERY(&walleye, 20, 1, .has_no_survey = true)},
    {LITTLE, "walleye, 10 years", FISHERY(&walleye, 10, 1)},
    {VIOLATED, "none, but walleye with 5 peels, to show how often a right model is warned of",
     FISHERY(&walleye, 25, 1, .peels = 5)},
    {VIOLATED, "walleye whose M is 1.5 times the one given; 5 peels", FISHERY(&walleye, 25, 1.5, .peels = 5)},
    {VIOLATED, "walleye whose M is two thirds of the one given; 5 peels",
     FISHERY(&walleye, 25, 2.0 / 3, .peels = 5)},
    {VIOLATED, "walleye, every catchability rising 3% a year; 5 peels",
     FISHERY(&walleye, 25, 1, 0.03, 25, 5)},
    {VIOLATED, "walleye, every catchability doubling over the last 8 years; 5 peels",
     FISHERY(&walleye, 25, 1, M_LN2 / 8, 8, 5)},
    {VIOLATED, "walleye, the survey's catchability alone doubling so; 5 peels",
     FISHERY(&walleye, 25, 1, M_LN2 / 8, 8, 5, SURVEY_CATCHABILITY)},
    {VIOLATED, "walleye whose M doubles over the last 8 years; 5 peels",
     FISHERY(&walleye, 25, 1, M_LN2 / 8, 8, 5, NATURAL_MORTALITY)},
    {VIOLATED, "lake trout whose M is 1.5 times the one given; 5 peels",
     FISHERY(&lake_trout, 20, 1.5, .peels = 5)},
    {VIOLATED, "lake trout, every catchability doubling over the last 8 years; 5 peels",
     FISHERY(&lake_trout, 20, 1, M_LN2 / 8, 8, 5)},
    {0},
};

#define CATCH_AT_AGE "/biomass", "catch_at_age"
#define CALIBRATED_OR_NOT \
    { "'interval': 'calibrated'", "" }

const study catch_at_age_studies[] = {
    {CATCH_AT_AGE,
     "spawning_biomass",
     simulate,
     situations,
     CALIBRATED_OR_NOT,
     {"retrospective_pattern", "recent_drift",
      "retrospective_pattern or recent_drift or residual_runs or poor_fit or scale_uncertain or hidden_fish"},
     .costly = true},
    {CATCH_AT_AGE, "f", simulate, situations, CALIBRATED_OR_NOT, .costly = true, .same_fits = true},
    {0},
};
