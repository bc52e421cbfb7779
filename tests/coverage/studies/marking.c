/* Fish that are marked, caught again or removed, one by one. */
#include "tests/coverage/study.h"

enum { MOST_SAMPLES = 20, OPEN_SAMPLES = 6 };

typedef struct {
    int fish, samples;
    double p;          /* the mean chance of capture in a sample */
    double fish_shape; /* of the gamma spread of catchability among fish; 0 for none */
} population;

/* Of each sample: fish caught for the first time, and again. */
typedef struct {
    double fresh[MOST_SAMPLES], again[MOST_SAMPLES];
} catches;

static catches fish_closed_water(trial *t, const population *w) {
    catches caught = {0};
    for (int fish = 0; fish < w->fish; fish++) {
        double p = w->p * gamma_factor(t, w->fish_shape);
        bool seen = false;
        for (int i = 0; i < w->samples; i++)
            if (chance(t, p)) {
                (seen ? caught.again : caught.fresh)[i]++;
                seen = true;
            }
    }
    set_truth(t, "abundance", w->fish);
    return caught;
}

static void two_samples(trial *t, const void *world) {
    catches caught = fish_closed_water(t, world);
    set_fields(t, {"marked", caught.fresh[0]}, {"count", caught.fresh[1] + caught.again[1]},
               {"recaptured", caught.again[1]});
}

static const situation marked_once[] = {
    {HOLDS, "2,000 fish, 15% caught each time", &(population){2000, 2, 0.15}},
    {LITTLE, "500 fish, 9% caught: 4 recaptures", &(population){500, 2, 0.09}},
    {VIOLATED, "2,000 fish, 15% caught, catchability varies with CV 0.5", &(population){2000, 2, 0.15, 4}},
    {0},
};

static void run_of_samples(trial *t, const void *world) {
    catches caught = fish_closed_water(t, world);
    for (int i = 0; i < ((const population *)world)->samples; i++)
        add_row(t, "samples", {"count", caught.fresh[i] + caught.again[i]}, {"recaptured", caught.again[i]});
}

static const situation marked_often[] = {
    {HOLDS, "1,000 fish, 8 samples of 5%", &(population){1000, 8, 0.05}},
    {HOLDS, "3,000 fish, 20 samples of 1.5%", &(population){3000, 20, 0.015}},
    {LITTLE, "300 fish, 4 samples of 5%", &(population){300, 4, 0.05}},
    {VIOLATED, "1,000 fish, 8 of 5%, catchability varies with CV 0.5", &(population){1000, 8, 0.05, 4}},
    {0},
};

static void remove_fish(trial *t, const population *w, const char *column) {
    catches caught = fish_closed_water(t, w);
    for (int i = 0; i < w->samples; i++)
        add_row(t, "samples", {column, caught.fresh[i]});
}

static void passes(trial *t, const void *world) {
    remove_fish(t, world, "count");
}

static void periods(trial *t, const void *world) {
    remove_fish(t, world, "catch");
}

static const situation reaches[] = {
    {HOLDS, "300 fish, 3 passes of 45%", &(population){300, 3, 0.45}},
    {LITTLE, "30 fish, 3 passes of 30%", &(population){30, 3, 0.3}},
    {VIOLATED, "300 fish, 3 of 45%, catchability varies with CV 0.5", &(population){300, 3, 0.45, 4}},
    {0},
};

static const situation depletions[] = {
    {HOLDS, "2,000 fish, 10 periods of 10%", &(population){2000, 10, 0.1}},
    {HOLDS, "1,000 fish, 6 periods of 25%", &(population){1000, 6, 0.25}},
    {LITTLE, "300 fish, 4 periods of 15%", &(population){300, 4, 0.15}},
    {VIOLATED, "2,000 fish, 10 of 10%, catchability varies with CV 0.5", &(population){2000, 10, 0.1, 4}},
    {0},
};

typedef struct {
    double marks_a_year, examined, yearly_tag_loss;
} tagging;

static void marks_of_years(trial *t, const void *world) {
    const tagging *w = world;
    double fish = 2000, at_large = 0;
    for (int ago = 1; ago <= 5; ago++) {
        add_row(t, "marks", {"year", 2020 - ago}, {"count", w->marks_a_year});
        at_large += binomial(t, w->marks_a_year, pow(0.9, ago - 1) * pow(1 - w->yearly_tag_loss, ago));
    }
    double recaptured = gsl_ran_hypergeometric(t->random, (unsigned)at_large, (unsigned)(fish - at_large),
                                               (unsigned)w->examined);
    set_fields(t, {"year", 2020}, {"annual_mortality", 0.1}, {"count", w->examined},
               {"recaptured", recaptured});
    set_truth(t, "abundance", fish);
}

static const situation taggings[] = {
    {HOLDS, "2,000 fish, 5 years of 60 marks, 200 examined", &(tagging){60, 200}},
    {LITTLE, "25 marks a year, 60 examined", &(tagging){25, 60}},
    {VIOLATED, "60 marks a year, of which 10% are shed each year", &(tagging){60, 200, 0.1}},
    {0},
};

typedef struct {
    int schools, fish_in_each;
} returns;

static void return_to_zones(trial *t, const void *world) {
    const returns *w = world;
    double counts[2][2] = {0};
    for (int school = 0; school < w->schools; school++)
        counts[school % 2][chance(t, 0.65) ? school % 2 : 1 - school % 2] += w->fish_in_each;
    for (int from = 0; from < 2; from++)
        for (int to = 0; to < 2; to++)
            add_row(t, "recaptures", {"marked_in", from}, {"recaptured_in", to}, {"count", counts[from][to]});
    set_truth(t, "same_share", 0.65);
}

static const situation recaptures[] = {
    {HOLDS, "200 recaptures, 65% at home", &(returns){200, 1}},
    {LITTLE, "12 recaptures", &(returns){12, 1}},
    {VIOLATED, "200 that move in schools of 5", &(returns){40, 5}},
    {0},
};

static void fish_open_water(trial *t, const void *world) {
    const population *w = world;
    double survival = 0.8, histories[1 << OPEN_SAMPLES] = {0}, at_third = 0;
    for (int entry = 0; entry < OPEN_SAMPLES; entry++)
        for (int fish = 0; fish < (entry ? w->fish / 5 : w->fish); fish++) {
            double p = w->p * gamma_factor(t, w->fish_shape);
            unsigned history = 0;
            for (int i = entry; i < OPEN_SAMPLES && (i == entry || chance(t, survival)); i++) {
                history |= (unsigned)chance(t, p) << i;
                at_third += i == 2;
            }
            histories[history]++;
        }
    for (unsigned history = 1; history < 1 << OPEN_SAMPLES; history++) {
        char text[OPEN_SAMPLES + 1] = {0};
        for (int i = 0; i < OPEN_SAMPLES; i++)
            text[i] = history >> i & 1 ? '1' : '0';
        if (histories[history] > 0)
            json_object_set_new(add_row(t, "histories", {"count", histories[history]}), "history",
                                json_string(text));
    }
    set_truth(t, "samples/2/abundance", at_third);
    set_truth(t, "samples/2/apparent_survival", survival);
}

static const situation open_waters[] = {
    {HOLDS, "600 fish, 6 samples of 30%, survival 0.8", &(population){600, .p = 0.3}},
    {LITTLE, "150 fish, samples of 15%", &(population){150, .p = 0.15}},
    {VIOLATED, "600 fish, 30%, catchability varies with CV 0.5",
     &(population){600, .p = 0.3, .fish_shape = 4}},
    {0},
};

const study marking_studies[] = {
    {"/markrecapture",
     "petersen",
     "abundance",
     two_samples,
     marked_once,
     {"", "'interval': 'binomial'", "'interval': 'poisson'", "'interval': 'normal'"},
     {"few_recaptures"},
     .discrete = true},
    {"/markrecapture",
     "schnabel",
     "abundance",
     run_of_samples,
     marked_often,
     {"", "'interval': 'normal'"},
     .discrete = true},
    {"/markrecapture",
     "schumacher_eschmeyer",
     "abundance",
     run_of_samples,
     marked_often,
     {"'interval': 'calibrated'", ""},
     {"narrow_limits"}},
    {"/markrecapture",
     "pooled_marks",
     "abundance",
     marks_of_years,
     taggings,
     {"", "'interval': 'binomial'"},
     .discrete = true},
    {"/markrecapture", "mixing", "same_share", return_to_zones, recaptures, {""}, .discrete = true},
    {"/markrecapture",
     "jolly_seber",
     "samples/2/abundance",
     fish_open_water,
     open_waters,
     {"", "'interval': 'normal'"},
     {"few_recaptures"}},
    {"/markrecapture",
     "jolly_seber",
     "samples/2/apparent_survival",
     fish_open_water,
     open_waters,
     {""},
     {"few_recaptures"}},
    {"/markrecapture", "removal", "abundance", passes, reaches, {"", "'interval': 'normal'"}, {"poor_fit"}},
    {"/markrecapture",
     "depletion",
     "abundance",
     periods,
     depletions,
     {"", "'estimator': 'delury'", "'interval': 'normal'"}},
    {0},
};
