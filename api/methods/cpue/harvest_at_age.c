#include "core/cpue/harvest_at_age.h"

#include "api/declare.h"

typedef fy_harvest_in In;
typedef fy_harvest_out Out;
typedef fy_harvest_landing Landing;
typedef fy_harvest_fish Fish;
typedef fy_harvest_stratum Stratum;
typedef fy_harvest_stratum_age StratumAge;

RUN(fy_harvest_at_age, In, Out)
DRAW(fy_draw_harvest_at_age, In, Out)

#define PLACE_LABEL(label, name, doc) \
    LABEL(fy_harvest_place, labels[(label)-1], doc, .key = (name), .omit_null = true)

static const fy_field place_columns[] = {
    WHOLE(fy_harvest_place, year, "The year.", YEAR, REQUIRED),
    PLACE_LABEL(FY_HARVEST_SECTOR, "sector", "Commercial, sport, tribal or another."),
    PLACE_LABEL(FY_HARVEST_GEAR, "gear", "The kind of gear."),
    PLACE_LABEL(FY_HARVEST_AGENCY, "agency", "Who reported it."),
    PLACE_LABEL(FY_HARVEST_JURISDICTION, "jurisdiction", "The state, province or tribe."),
    PLACE_LABEL(FY_HARVEST_MANAGEMENT_UNIT, "management_unit", "The area that has its own quota."),
    PLACE_LABEL(FY_HARVEST_DISTRICT, "district", "The statistical district."),
    PLACE_LABEL(FY_HARVEST_SEASON, "season", "The period of the year."),
    END,
};

#define PLACE(Row) GROUP(Row, place, fy_harvest_place, place_columns)

static const fy_field landing_columns[] = {
    PLACE(Landing),
    NUMBER(Landing, caught, "Fish landed. Give this, `catch_weight`, or both.", .key = "catch", IN_FISH),
    NUMBER(Landing, catch_weight, "Their round weight.", IN_WEIGHT),
    NUMBER(Landing, effort, "Effort, in one unit within a stratum."),
    WHOLE(Landing, age, "For landings that are reported by age, which are taken as they are.", AGE),
    END,
};

static const fy_field fish_columns[] = {
    PLACE(Fish),
    WHOLE(Fish, age, "Age in years.", AGE, REQUIRED),
    NUMBER(Fish, weight, "The weight of one fish, or their mean.", POSITIVE, IN_WEIGHT),
    NUMBER(Fish, count, "Fish that are alike.", .max = 1e12, .fallback = "1", IN_FISH),
    END,
};

static const fy_field request[] = {
    TABLE(In, landings, Landing, landing_columns, "What was landed. Rows of one stratum are added up.",
          REQUIRED),
    TABLE(In, fish, Fish, fish_columns,
          "Aged fish, sampled at random from those landings. Landings with no `age` need them."),
    OPTION_LIST(In, strata, "The labels that make a stratum, the one that matters most first.",
                .choices = {fy_harvest_label_names, 1 + FY_HARVEST_LABELS}, .most = FY_HARVEST_LABELS, CHOSEN,
                .otherwise = "all that both tables have, in the order listed"),
    NUMBER(In, min_fish,
           "A stratum with fewer aged fish drops its last label, again and again, until it has enough or "
           "only the year is left.",
           .fallback = "30", CHOSEN),
    WHOLE(In, max_age, "Older fish join this age, as a plus group.", AGE, CHOSEN),
    CONFIDENCE(In),
    END,
};

#define LANDED(Row) \
    NUMBER(Row, caught, "Fish landed.", .key = "catch", REQUIRED, IN_FISH), \
        NUMBER(Row, catch_weight, "Their weight; null if no fish of some age was weighed.", IN_WEIGHT)

static const fy_field age_results[] = {
    WHOLE(fy_harvest_age, year, "The year.", REQUIRED),
    WHOLE(fy_harvest_age, age, "Age in years.", REQUIRED),
    LANDED(fy_harvest_age),
    NUMBER(fy_harvest_age, weight, "Their mean weight. Where none was caught, it is that of the other years.",
           IN_WEIGHT),
    ESTIMATE(fy_harvest_age, share, "Of the year's fish; null if none was landed.", SHARE),
    END,
};

static const fy_field year_results[] = {
    WHOLE(fy_harvest_year, year, "The year.", REQUIRED),
    LANDED(fy_harvest_year),
    NUMBER(fy_harvest_year, fish, "Aged fish that were used.", REQUIRED),
    NUMBER(fy_harvest_year, borrowed_share,
           "The part of its catch that is in strata that borrowed their ages from a wider stratum.", REQUIRED,
           SHARE),
    END,
};

static const fy_field stratum_results[] = {
    PLACE(Stratum),
    LANDED(Stratum),
    NUMBER(Stratum, effort, "Its effort; null unless every row with a catch has one."),
    NUMBER(Stratum, fish, "Its own aged fish.", REQUIRED),
    NUMBER(Stratum, fish_used, "Those that gave it its ages.", REQUIRED),
    BOOLEAN(Stratum, borrowed, "Whether some of those are another stratum's."),
    END,
};

static const fy_field stratum_age_results[] = {
    PLACE(StratumAge),
    WHOLE(StratumAge, age, "Age in years.", REQUIRED),
    LANDED(StratumAge),
    NUMBER(StratumAge, weight, "Their mean weight.", IN_WEIGHT),
    END,
};

static const fy_field result[] = {
    TABLE(Out, ages, fy_harvest_age, age_results,
          "Every year and age, zeros included, as `cohort_analysis` takes them."),
    TABLE(Out, years, fy_harvest_year, year_results, "Each year's totals."),
    TABLE(Out, strata, Stratum, stratum_results, "Each year's strata."),
    TABLE(Out, strata_ages, StratumAge, stratum_age_results, "Each stratum, by the ages that it has."),
    END,
};

static const fy_warning warnings[] = {
    {"composition_borrowed",
     "a stratum took the ages of other strata's fish. It is serious from a tenth of any year's catch",
     "{value}% of the catch is in strata with too few aged fish, which took the ages of a wider stratum: "
     "{list}. Age more fish from those, or choose other strata."},
    {"few_fish", "a whole year has fewer aged fish than `min_fish`",
     "These years have few aged fish, even with all their strata pooled: {list}."},
    {"weights_disagree",
     "landings given in fish and by weight have a mean weight over 1.5 times that of their aged fish, or "
     "under two thirds of it",
     "The landings' weight per fish is far from that of the aged fish: {list}. Check the units, and that "
     "those fish are a sample of these landings.",
     FY_SERIOUS},
    {"aged_beside_unaged", "a stratum has landings with and without an `age`",
     "Landings with and without an age were added up: {list}. If the latter are the total of the former, "
     "leave them out.",
     FY_SERIOUS},
    {"weights_from_other_years", "no fish of some age was weighed in its own year",
     "{value}% of the fish landed are of ages that were not weighed that year, and were given the mean "
     "weights of the other years."},
    END,
};

static const fy_refusal refusals[] = {
    {"label_twice", FY_DUPLICATE, "/strata/{row}", "strata has {text} twice."},
    {"label_not_landed", FY_CONFLICT, "/strata/{row}",
     "None of the landings has a {text}. Give them one, or leave it out of strata."},
    {"nothing_landed", FY_REQUIRED, "/landings/{row}/catch", "Give catch or catch_weight. A blank is not 0."},
    {"no_fish", FY_REQUIRED, "/fish", "Landings with no age need aged fish. Give fish."},
    {"years_without_ages", FY_NOT_ESTIMABLE, "/fish",
     "These years have landings and no aged fish: {list}. Add their fish, or leave those years out. "
     "catch_at_age can use a year that has only a total."},
    {"no_weights", FY_NOT_ESTIMABLE, "/fish",
     "Some landings of {value} are weights, and no fish of one of their ages was ever weighed to turn them "
     "into numbers. Give the fish a weight, or the landings a catch, or set max_age so that rare ages are "
     "pooled."},
    END,
};

const fy_method fy_method_cpue_harvest_at_age = {
    .path = "/cpue",
    .name = "harvest_at_age",
    .summary = "The catch at age of all fisheries together, each raised by its own aged fish.",
    .use_when = "Several agencies, sectors or gears report landings, in fish or by weight, and each ages a "
                "sample of its own.",
    .assumes = "The landings are exact, and each stratum's aged fish are a random sample of them. A stratum "
               "that borrows is like those that it borrows from.",
    .trust = "Trust the limits of `share` if fish were sampled one by one. They are too narrow if many came "
             "from a few trips, and leave out the error of borrowing.",
    .formulas =
        "A stratum's fish give each age its share p and mean weight w, and their mean weight is W = Σ p·w. "
        "An age that was not weighed takes its w from a wider stratum, and failing that from all years. "
        "A row's `catch_weight` ÷ W stands in for a missing `catch`, and `catch` × W for a missing "
        "`catch_weight`; where both are given, both are kept. "
        "An age gets p of the stratum's fish and p·w/W of its weight. A blank label is a value like any "
        "other.\n\n"
        "The variance of `share` is Σ d² over the year's aged fish, where d is what one more such fish would "
        "do to it. Its limits are Wilson's, for the number of random fish that would give that variance.",
    .source = "Quinn and Deriso 1999; Kish 1965; Rubin 1981.",
    .example = "{\"method\": \"harvest_at_age\", \"landings\": ["
               "{\"year\": 2024, \"sector\": \"commercial\", \"catch_weight\": 90000}, "
               "{\"year\": 2024, \"sector\": \"sport\", \"catch\": 25000}], \"fish\": ["
               "{\"year\": 2024, \"sector\": \"commercial\", \"age\": 2, \"count\": 60, \"weight\": 0.6}, "
               "{\"year\": 2024, \"sector\": \"commercial\", \"age\": 3, \"count\": 30, \"weight\": 1.2}, "
               "{\"year\": 2024, \"sector\": \"commercial\", \"age\": 4, \"count\": 10, \"weight\": 1.8}, "
               "{\"year\": 2024, \"sector\": \"sport\", \"age\": 2, \"count\": 5, \"weight\": 0.7}, "
               "{\"year\": 2024, \"sector\": \"sport\", \"age\": 3, \"count\": 20, \"weight\": 1.3}, "
               "{\"year\": 2024, \"sector\": \"sport\", \"age\": 4, \"count\": 25, \"weight\": 2}]}",
    .recommended = true,
    .main_table = NAMES("landings", "fish"),
    PARTS_ABOVE,
    .draw = draw,
    .calibration = "fish",
};
