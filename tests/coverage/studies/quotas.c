/* Allowable catches from inputs that were estimated with error. */
#include "tests/coverage/study.h"

enum { AGES = 8 };

/* Inputs are estimated with the stated cv. unstated is the log sd of an error that the request omits. */
typedef struct {
    double cv, unstated;
} errors;

static void first_guess(trial *t, const void *world) {
    const errors *w = world;
    set_fields(t, {"biomass", 1e6 * error_with_cv(t, w->cv) * exp(normal(t, w->unstated))},
               {"biomass_cv", w->cv}, {"m", 0.3 * error_with_cv(t, w->cv)}, {"m_cv", w->cv});
    set_truth(t, "allowable", 0.3 * 0.3 * 1e6);
}

static const situation guesses[] = {
    {HOLDS, "biomass and M with CV 0.25", &(errors){0.25}},
    {LITTLE, "both with CV 0.7", &(errors){0.7}},
    {VIOLATED, "CV 0.25, and gear efficiency misjudged with log sd 0.4", &(errors){0.25, 0.4}},
    {0},
};

static void index_year_classes(trial *t, const void *world) {
    const errors *w = world;
    double total = 0, reference = 0;
    for (int i = 0; i < 5; i++) {
        double strength = 20 * lognormal(t, 0.5);
        add_row(t, "year_classes", {"year_class", 2010 + i}, {"cv", w->cv},
                {"cpue", strength * error_with_cv(t, w->cv) * exp(normal(t, w->unstated))});
        total += strength / 5;
        reference = i == 0 ? strength : reference;
    }
    set_fields(t, {"reference_year_class", 2010}, {"reference_yield", 1e5 * error_with_cv(t, 0.15)},
               {"reference_yield_cv", 0.15});
    set_truth(t, "allowable", 1e5 * total / reference);
}

static const situation year_class_indices[] = {
    {HOLDS, "5 year classes indexed with CV 0.25", &(errors){0.25}},
    {LITTLE, "with CV 0.7", &(errors){0.7}},
    {VIOLATED, "CV 0.25, and survival since the survey varies, log sd 0.4", &(errors){0.25, 0.4}},
    {0},
};

typedef struct {
    int years;
    double fish, recruitment_sd;
} legal_samples;

static void count_recruits(trial *t, const void *world) {
    const legal_samples *w = world;
    for (int year = 0; year < w->years; year++)
        add_row(t, "years", {"year", 2010 + year}, {"count", w->fish},
                {"recruits", binomial(t, w->fish, fmin(1, 0.08 * lognormal(t, w->recruitment_sd)))});
    set_fields(t, {"abundance", 2000 * error_with_cv(t, 0.2)}, {"abundance_cv", 0.2});
    set_truth(t, "allowable", 2000 * 0.08);
}

static const situation recruit_counts[] = {
    {HOLDS, "8% recruits, 6 years of 100 fish, abundance with CV 0.2", &(legal_samples){6, 100}},
    {LITTLE, "2 years of 30 fish", &(legal_samples){2, 30}},
    {VIOLATED, "6 years of 100, recruitment varies, log sd 0.7", &(legal_samples){6, 100, 0.7}},
    {0},
};

typedef struct {
    double abundance_cv, m_cv, unstated;
    double age_cv;       /* each age is estimated by itself, without bias, as by a survey */
    bool spawning_limit; /* in place of the limit on F */
} assessed_stock;

static double weight_at(int age) {
    return 3 * pow(1 - exp(-0.3 * (age + 2)), 3);
}

/* Baranov's catch weight at F, and the weight of the fish of the third age and up in the next year. */
static double fish_a_year(const double *fish, double f, double *spawners) {
    double caught = 0;
    *spawners = 0;
    for (int age = 0; age < AGES; age++) {
        double fishing = f * fmin(1, 0.3 + 0.35 * age), z = fishing + 0.25;
        caught += fish[age] * fishing / z * (1 - exp(-z)) * weight_at(age);
        *spawners += age >= 1 && age + 1 < AGES ? fish[age] * exp(-z) * weight_at(age + 1) : 0;
    }
    return caught;
}

/* The rule's F is 0.6. The limit is F 0.3, or the spawners that it would leave. */
static void assess(trial *t, const void *world) {
    const assessed_stock *w = world;
    double fish[AGES], spawners = 0, shared = error_with_cv(t, w->abundance_cv) * exp(normal(t, w->unstated));
    for (int age = 0; age < AGES; age++) {
        fish[age] = 1e5 * exp(-0.45 * age);
        add_row(t, "ages", {"age", age + 2}, {"weight", weight_at(age)},
                {"selectivity", fmin(1, 0.3 + 0.35 * age)},
                {"abundance", fish[age] * shared * lognormal(t, sqrt(log(1 + w->age_cv * w->age_cv)))},
                {"cv", w->age_cv});
    }
    json_object_set_new(t->request, "rule", json_pack("{s:s, s:f}", "type", "fixed_f", "f", 0.6));
    set_truth(t, "allowable", fish_a_year(fish, 0.6, &spawners));
    set_truth(t, "quota", fish_a_year(fish, 0.3, &spawners));
    set_fields(
        t, {"m", 0.25 * error_with_cv(t, w->m_cv)}, {"m_cv", w->m_cv}, {"abundance_cv", w->abundance_cv},
        {"maturity_age", 4}, {"resamples", 400}, {"seed", floor(uniform(t, 1, 1e9))},
        {w->spawning_limit ? "spawning_biomass_limit" : "f_limit", w->spawning_limit ? spawners : 0.3});
}

static const situation assessments[] = {
    {HOLDS, "abundance with CV 0.25, M with 0.2, 400 resamples", &(assessed_stock){0.25, 0.2}},
    {HOLDS, "each of 8 ages surveyed with CV 0.4", &(assessed_stock){.age_cv = 0.4}},
    {LITTLE, "abundance with CV 0.7, M with 0.4", &(assessed_stock){0.7, 0.4}},
    {VIOLATED, "CV 0.25, and gear efficiency misjudged with log sd 0.3", &(assessed_stock){0.25, 0.2, 0.3}},
    {0},
};

static const situation limited_assessments[] = {
    {HOLDS, "a limit on F; abundance with CV 0.25, M with 0.2", &(assessed_stock){0.25, 0.2}},
    {HOLDS, "a limit on spawning biomass; CV 0.15", &(assessed_stock){0.15, .spawning_limit = true}},
    {HOLDS, "a limit on F; each of 8 ages surveyed with CV 0.4", &(assessed_stock){.age_cv = 0.4}},
    {VIOLATED, "CV 0.25, and gear efficiency misjudged with log sd 0.3", &(assessed_stock){0.25, 0.2, 0.3}},
    {0},
};

typedef struct {
    int hauls, fish_in_each; /* a haul's fish are of one age */
} landed_females;

static void sample_landings(trial *t, const void *world) {
    const landed_females *w = world;
    enum { OLDEST = 60 };
    double counts[OLDEST] = {0}, survival = 0.55;
    for (int haul = 0; haul < w->hauls; haul++)
        counts[(int)fmin(OLDEST, gsl_ran_geometric(t->random, 1 - survival)) - 1] += w->fish_in_each;
    for (int j = 0; j < OLDEST; j++)
        if (counts[j] > 0)
            add_row(t, "ages", {"age", 3 + j}, {"count", counts[j]});
    set_fields(t, {"maturity_age", 3});
    set_truth(t, "spawnings", survival / (1 - survival));
}

static const situation landings[] = {
    {HOLDS, "200 females, survival 0.55", &(landed_females){200, 1}},
    {LITTLE, "15 females", &(landed_females){15, 1}},
    {VIOLATED, "200 that school by age, in fours", &(landed_females){50, 4}},
    {0},
};

const study quota_studies[] = {
    {"/ypr", "spawning_opportunity", "spawnings", sample_landings, landings, {""}},
    {"/quota", "gulland", "allowable", first_guess, guesses, {""}},
    {"/quota", "year_class_index", "allowable", index_year_classes, year_class_indices, {""}},
    {"/quota",
     "recruitment_fraction",
     "allowable",
     count_recruits,
     recruit_counts,
     {"", "'estimator': 'yearly_mean'"}},
    {"/quota", "projection", "allowable", assess, assessments, {"'interval': 'calibrated'", ""}},
    {"/quota",
     "projection",
     "quota",
     assess,
     limited_assessments,
     {"'p_star': 0.1, 'interval': 'calibrated'", "'p_star': 0.4, 'interval': 'calibrated'", "'p_star': 0.1",
      "'p_star': 0.4"},
     {"risk_understated"},
     .is_risk = true},
    {0},
};
