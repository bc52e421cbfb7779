/* The ages of a harvest by three fisheries, of which the first reports weights and the others fish. */
#include "tests/coverage/study.h"

enum { FISHERIES = 3, AGES = 5, SCORED_AGE = 1 };

typedef struct {
    int aged[FISHERIES];
    int per_trip;       /* fish that were sampled together, and tend to be of one age */
    bool third_differs; /* from the second, whose fish it borrows if it has few */
} harvest;

static const double SHARES[][AGES] = {{0.45, 0.3, 0.15, 0.07, 0.03},
                                      {0.05, 0.2, 0.3, 0.25, 0.2},
                                      {0.3, 0.5, 0.1, 0.05, 0.05}},
                    WEIGHTS[AGES] = {0.5, 0.9, 1.3, 1.7, 2.2}, LANDED[FISHERIES] = {2e6, 1e6, 8e5};

static void land(trial *t, const void *world) {
    const harvest *w = world;
    double scored = 0, all = 0;
    for (int f = 0; f < FISHERIES; f++) {
        const double *shares = SHARES[f == 2 && !w->third_differs ? 1 : f];
        double weight = 0, of_trip[AGES];
        unsigned counts[AGES];
        for (int a = 0; a < AGES; a++)
            weight += LANDED[f] * shares[a] * WEIGHTS[a];
        add_row(t, "landings", {"year", 2024}, {"sector", f > 0}, {"agency", f},
                {f ? "catch" : "catch_weight", f ? LANDED[f] : weight});
        int together = w->per_trip ? w->per_trip : w->aged[f];
        for (int done = 0; done < w->aged[f]; done += together) {
            for (int a = 0; a < AGES; a++)
                of_trip[a] = shares[a] * (w->per_trip ? gamma_factor(t, 2) : 1);
            gsl_ran_multinomial(t->random, AGES, (unsigned)together, of_trip, counts);
            for (int a = 0; a < AGES; a++)
                if (counts[a])
                    add_row(t, "fish", {"year", 2024}, {"sector", f > 0}, {"agency", f}, {"age", 2 + a},
                            {"count", counts[a]},
                            {"weight", WEIGHTS[a] * lognormal(t, 0.15 / sqrt(counts[a]))});
        }
        scored += LANDED[f] * shares[SCORED_AGE];
        all += LANDED[f];
    }
    set_truth(t, "ages/age=3/share", scored / all);
}

static const situation harvests[] = {
    {HOLDS, "† 3 fisheries, with 300, 150 and 100 aged fish",
     &(harvest){{300, 150, 100}, .third_differs = true}},
    {HOLDS, "† 300, 150 and 12; the third borrows from one like it", &(harvest){{300, 150, 12}}},
    {LITTLE, "† 30 of each", &(harvest){{30, 30, 30}, .third_differs = true}},
    {VIOLATED, "† 300, 150 and 12; the third borrows from one unlike it",
     &(harvest){{300, 150, 12}, .third_differs = true}},
    {VIOLATED, "† 300, 150 and 100, in trips of 50 whose ages differ", &(harvest){{300, 150, 100}, 50, true}},
    {0},
};

const study harvest_studies[] = {
    {"/cpue", "harvest_at_age", "ages/age=3/share", land, harvests, {""}, {"composition_borrowed"}},
    {0},
};
