#include "core/ypr/spawning_opportunity.h"

#include "api/methods/ypr/endpoint.h"

typedef fy_spawning_opportunity_in In;
typedef fy_spawning_opportunity_out Out;

RUN(fy_spawning_opportunity, In, Out)
DRAW(fy_draw_spawning_opportunity, In, Out)

static const fy_field age_columns[] = {
    WHOLE(fy_spawner_sample, age, "Age in years. With a `maturity` column, none may be left out.", AGE,
          REQUIRED),
    NUMBER(fy_spawner_sample, count, "Females of that age sampled from the catch.", REQUIRED, IN_FISH),
    MATURITY_COLUMN(fy_spawner_sample),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_spawner_sample, age_columns, "The ages of females in the catch.", REQUIRED,
          .unique = NAMES("age")),
    WHOLE(In, maturity_age, "Age at first spawning. Give this or a `maturity` column.", AGE),
    NUMBER(In, caught_after_spawning, "Part of the year's catch that is taken after spawning, c.", FRACTION,
           .fallback = "0"),
    NUMBER(In, spawning_interval, "Years between a mature female's spawnings.", .min = 1, .fallback = "1"),
    NUMBER(In, target_spawnings, "The mean wanted. The default is Christie and Regier's, for lake whitefish.",
           POSITIVE, .fallback = "1.5", CHOSEN),
    CONFIDENCE(In),
    END,
};

static const fy_field outcome_columns[] = {
    WHOLE(fy_spawnings_at_age, age, "Age in years.", REQUIRED),
    NUMBER(fy_spawnings_at_age, count, "Females of that age.", REQUIRED, IN_FISH),
    NUMBER(fy_spawnings_at_age, spawnings, "Times that one of them had spawned.", REQUIRED),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, spawnings, "Mean number of times that a female in the catch had spawned.", REQUIRED),
    ESTIMATE(Out, abrosov_t, "Mean age less the age at maturity, in years.", REQUIRED),
    ESTIMATE(Out, mean_age, "Mean age of the females in the catch.", REQUIRED),
    NUMBER(Out, count, "Females sampled.", REQUIRED, IN_FISH),
    NUMBER(Out, maturity_age, "Age at maturity, as given or from the `maturity` column.", REQUIRED),
    TABLE(Out, ages, fy_spawnings_at_age, outcome_columns, "Spawnings at each age."),
    END,
};

static const fy_warning warnings[] = {
    {"few_spawnings", "`spawnings` is below `target_spawnings`",
     "Females had spawned {value} times on average when caught, against a target of {limit}. A higher size "
     "limit or less fishing would raise that."},
    {"no_interval", "there are fewer than 2 fish, or a count is not whole",
     "There are no standard errors or limits. They need whole counts of 2 or more fish in all, not catch "
     "rates or shares."},
    END,
};

static const fy_refusal refusals[] = {
    {"no_maturity", FY_REQUIRED, "/maturity_age",
     "maturity_age is required, or a maturity column in its place."},
    {"no_fish", FY_NOT_ESTIMABLE, NULL, "Every count is 0, so there are no fish to average."},
    MATURITY_TWICE,
    GAP_IN_AGES,
    END,
};

const fy_method fy_method_ypr_spawning_opportunity = {
    .path = "/ypr",
    .name = "spawning_opportunity",
    .summary = "How often the fish in a catch had spawned, and Abrosov's t.",
    .use_when = "Only the ages of the females in the catch, and the age at maturity, are known.",
    .assumes = "The females are a random sample of the catch, and maturity at age is known without error.",
    .trust = "Trust the limits for a random sample of some dozens of females; fish that school by age make "
             "them too narrow.",
    .formulas =
        "`maturity_age` stands for a maturity of 0 below it and 1 from it on. With a `maturity` column, ages "
        "below the table's are immature, and the age at maturity is the youngest age + Σ(1 − maturity). A "
        "fish caught at age a has spawned\n\n"
        "    o = (Σ maturity over ages below a + c·maturity at a)/spawning_interval\n\n"
        "times. `spawnings` is the mean of o over the n fish, and `abrosov_t` is their mean age less the age "
        "at maturity. Each has se = sd/√n, and limits from Student's t on n − 1 degrees of freedom.",
    .source = "Abrosov 1969; Christie and Regier 1973; Patriarche 1976.",
    .example = "{\"method\": \"spawning_opportunity\", \"maturity_age\": 4, \"caught_after_spawning\": 0.2, "
               "\"ages\": [{\"age\": 3, \"count\": 22}, {\"age\": 4, \"count\": 96}, "
               "{\"age\": 5, \"count\": 58}, {\"age\": 6, \"count\": 21}, {\"age\": 7, \"count\": 6}]}",
    .quick = true,
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("ages"), .count = "count"},
};
