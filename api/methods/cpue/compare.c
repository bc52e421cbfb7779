#include "core/cpue/compare.h"

#include "api/methods/cpue/set_fields.h"
#include "api/methods/group_fields.h"

typedef fy_cpue_comparison_in In;
typedef fy_cpue_comparison_out Out;

RUN(fy_compare_cpue, In, Out)
DRAW(fy_draw_cpue_comparison, In, Out)

static const fy_field catch_fields[] = {CATCH_AND_EFFORT, END};

static const fy_field set_columns[] = {
    LABEL(fy_grouped_set, group, "The year, lake, gear or other group that the set belongs to.", REQUIRED),
    LABEL(fy_grouped_set, station, "The place fished, if the groups fished the same places.",
          .all_or_none = true),
    GROUP(fy_grouped_set, set, fy_cpue_set, catch_fields),
    END,
};

static const fy_field request[] = {
    TABLE(In, sets, fy_grouped_set, set_columns, "One row for each net set or tow, empty ones included.",
          REQUIRED),
    MEASURE_OF_CATCH(In),
    REFERENCE_GROUP(In),
    OPTION(In, interval,
           "Kind of limits for each group's mean, from which those of the ratios follow. `lognormal` ones "
           "are too narrow for patchy catches.",
           CHOICES([FY_INTERVAL_LOGNORMAL] = "lognormal", [FY_INTERVAL_CALIBRATED] = "calibrated"),
           .fallback = "calibrated"),
    CONFIDENCE(In),
    END,
};

static const fy_field group_columns[] = {
    LABEL(fy_compared_cpue, group, "The group.", REQUIRED),
    WHOLE(fy_compared_cpue, sets, "Its number of sets.", REQUIRED),
    WHOLE(fy_compared_cpue, stations,
          "The stations that both it and the reference fished; null without stations."),
    ESTIMATE(fy_compared_cpue, cpue, "Its mean catch per unit of effort, over all its sets or stations.",
             REQUIRED, UNIT_VARIES),
    ESTIMATE(fy_compared_cpue, ratio,
             "Its catch rate over the reference's, at the stations that both fished.", REQUIRED),
    NUMBER(fy_compared_cpue, correlation, "Between its catch rates and the reference's, across stations.",
           .min = -1, .max = 1),
    END,
};

static const fy_field result[] = {
    LABEL(Out, reference, "The group with which the others are compared.", REQUIRED),
    BOOLEAN(Out, paired, "Whether the sets were paired by station."),
    ESTIMATE(Out, ratio,
             "The last group's catch rate over the reference's. Limits that leave out 1 show a difference.",
             REQUIRED),
    TABLE(Out, groups, fy_compared_cpue, group_columns, "Each group, from the reference on."),
    OPTION(Out, measure, "The column that was used.", MEASURES),
    END,
};

static const fy_warning warnings[] = {
    {"no_catch", "a group caught nothing",
     "The group {text} caught nothing, so its ratio is 0 and has no limits. That does not show that no fish "
     "are there."},
    {"no_interval", "a group has one set, or shares one station with the reference",
     "The group {text} has only one set or station to compare, so the error of the ratio is unknown."},
    {"few_catches", "fewer than 5 of a group's sets or stations have a catch",
     "Only {value} of the sets or stations of the group {text} have a catch, so the limits are rough."},
    {"unpaired_stations",
     "a station was fished in only one of two groups; serious if such stations outnumber the shared ones",
     "Stations that were fished in only one of the group {text} and the reference: {value}. They are left "
     "out of that ratio. If the groups fished different places, do not pair them."},
    WEIGHTLESS_CATCH,
    END,
};

static const fy_refusal refusals[] = {
    GROUP_REFUSALS,
    MEASURE_MISSING,
    {"empty_reference", FY_NOT_ESTIMABLE, NULL,
     "The group {text} caught nothing in the sets that are compared, so there is no ratio to it. Name "
     "another group in reference."},
    {"no_shared_station", FY_NOT_ESTIMABLE, NULL,
     "The group {text} fished none of the reference's stations. Check their names, or compare the groups "
     "without pairing."},
    END,
};

const fy_method fy_method_cpue_compare = {
    .path = "/cpue",
    .name = "compare",
    .summary = "How many times higher the catch rate is in one year, lake or gear than in another.",
    .use_when = "You have the catch of every set or tow in two or more groups, at the same stations or at "
                "different ones.",
    .assumes = "Sets, or stations if they are given, are independent and placed at random. The ratio is one "
               "of abundance only if catchability is the same in each group. Each ratio has its own limits, "
               "so among many groups some will leave out 1 by chance.",
    .trust = "Trust the limits from about 10 sets in each group, patchy or not; they are wider than need be "
             "if there are few.",
    .formulas =
        "A group's `cpue` is the mean of catch ÷ effort over its sets, with the limits of `index`. With "
        "`station`, the sets of each station are averaged first, and a ratio uses only the stations that "
        "both groups fished.\n\n"
        "Let the group have the mean x with limits l and u, and the reference x₀, l₀ and u₀. Let r be the "
        "correlation of their rates across stations, or 0 without stations, and D(a, b) = √(a² + b² − "
        "2rab).\n\n"
        "    ratio = x/x₀      se = ratio × D(se(x)/x, se(x₀)/x₀)\n"
        "    lower = ratio ÷ exp D(ln(x/l), ln(u₀/x₀))      upper = ratio × exp D(ln(u/x), ln(x₀/l₀))",
    .source = "Zou and Donner 2008; Hubert and Fabrizio 2007; Fay and Feuer 1997.",
    .example = "{\"method\": \"compare\", \"sets\": ["
               "{\"group\": 2023, \"station\": \"A\", \"count\": 14}, {\"group\": 2024, \"station\": \"A\", "
               "\"count\": 8}, "
               "{\"group\": 2023, \"station\": \"B\", \"count\": 9}, {\"group\": 2024, \"station\": \"B\", "
               "\"count\": 6}, "
               "{\"group\": 2023, \"station\": \"C\", \"count\": 31}, {\"group\": 2024, \"station\": \"C\", "
               "\"count\": 15}, "
               "{\"group\": 2023, \"station\": \"D\", \"count\": 12}, {\"group\": 2024, \"station\": \"D\", "
               "\"count\": 10}, "
               "{\"group\": 2023, \"station\": \"E\", \"count\": 4}, {\"group\": 2024, \"station\": \"E\", "
               "\"count\": 1}, "
               "{\"group\": 2023, \"station\": \"F\", \"count\": 20}, {\"group\": 2024, \"station\": \"F\", "
               "\"count\": 13}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("sets"),
    PARTS_ABOVE,
    .replication = FY_KEEP_DATA,
    .draw = draw,
};
