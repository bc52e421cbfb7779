#include "core/growth/length_frequency.h"

#include "api/methods/growth/survey_fields.h"

typedef fy_length_frequency_in In;
typedef fy_length_frequency_out Out;

RUN(fy_length_frequency, In, Out)
DRAW(fy_draw_length_frequency, In, Out)

static bool has_single_fish(const void *in, const void *out) {
    (void)out;
    return fy_are_single_fish(((const In *)in)->fish);
}

static const fy_field fish_columns[] = {
    LENGTH_OF_FISH,
    FISH_ALIKE(fy_survey_fish),
    LABEL(fy_survey_fish, sex,
          "`F` or `female`, `M` or `male`, in any letter case. Anything else is unknown."),
    SAMPLE_OF_FISH,
    RAISING_OF_FISH,
    ORIGIN_OF(fy_survey_fish),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_survey_fish, fish_columns, "Measured fish.", REQUIRED),
    NUMBER(In, bin_width, "The width of a length class.", POSITIVE, IN_LENGTH, CHOSEN,
           .otherwise = "10 mm, 1 cm or 1 in"),
    SURVEY_SETS(In),
    SLIP_RULE(In, 0),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

static const fy_field class_columns[] = {
    NUMBER(fy_frequency_class, length, "The least length of the class.", IN_LENGTH, REQUIRED),
    NUMBER(fy_frequency_class, count, "Fish in it.", IN_FISH, REQUIRED),
    NUMBER(fy_frequency_class, proportion, "Their share of all the fish.", REQUIRED),
    NUMBER(fy_frequency_class, cumulative, "The share in this class or a shorter one.", REQUIRED),
    ESTIMATE(fy_frequency_class, female, "The share of its sexed fish that are female.", SHARE),
    ESTIMATE(fy_frequency_class, cpue, "Its fish per unit of effort; null without `sets`.", UNIT_VARIES),
    END,
};

static const fy_field result[] = {
    NUMBER(Out, count, "Fish measured.", IN_FISH, REQUIRED),
    NUMBER(Out, bin_width, "The width of a length class.", IN_LENGTH, REQUIRED),
    ESTIMATE(Out, mean_length, "Their mean length.", IN_LENGTH, REQUIRED),
    NUMBER(Out, median_length, "Their median length.", IN_LENGTH, REQUIRED),
    NUMBER(Out, min_length, "The shortest.", IN_LENGTH, REQUIRED),
    NUMBER(Out, max_length, "The longest.", IN_LENGTH, REQUIRED),
    NUMBER(Out, sexed, "Fish known to be female or male.", IN_FISH, REQUIRED),
    ESTIMATE(Out, female, "The share of those that are female.", SHARE),
    ESTIMATE(Out, cpue, "Fish of all lengths per unit of effort; null without `sets`.", UNIT_VARIES),
    TABLE(Out, classes, fy_frequency_class, class_columns,
          "Each class from the shortest fish to the longest, empty ones included."),
    SLIPS_FOUND(Out, 0),
    END,
};

static const fy_warning warnings[] = {
    {"outlying_length", "up to 3 of 20 or more fish are over three times as long as all the others",
     "Check these fish, which are over three times as long as any other: {fish}. They are kept unless slips "
     "is leave_out."},
    {"unread_sex", "a `sex` is neither female, male nor a usual word for unknown",
     "A sex such as \"{text}\" was taken as unknown. Write F or M."},
    FEW_SETS,
    UNMEASURED_CATCH,
    ROWS_SKIPPED,
    SLIPS_LEFT_OUT,
    END,
};

static const fy_refusal refusals[] = {
    {"too_many_classes", FY_TOO_LARGE, "/bin_width",
     "With a fish as long as {value}, there would be more than {limit} classes. Widen bin_width, or check "
     "that "
     "length."},
    NO_FISH("a length"),
    UNLISTED_SET,
    ONLY_SLIPS,
    END,
};

const fy_method fy_method_growth_length_frequency = {
    .path = "/growth",
    .name = "length_frequency",
    .summary = "The number of fish in each class of length, with its sex ratio and catch per effort.",
    .use_when = "You have the lengths of the fish that a survey caught.",
    .assumes =
        "The fish measured are a random sample of their catch. The result describes the catch, and every "
        "gear catches some lengths better than others. Tows or sets are not weighted by stratum.",
    .trust = TRUST_IN_SETS,
    .formulas =
        "A length falls in the class that starts at ⌊length/`bin_width`⌋ × `bin_width`. For single fish, "
        "the mean has Student's limits and `female` has Wilson's.\n\n" LIMITS_BY_SETS_FORMULA
        "\n\n" CPUE_BY_CLASS_FORMULA,
    .source = "Neumann et al. 2012; Wilson 1927; Cochran 1977, ch. 6; Korn and Graubard 1998; Bell and "
              "McCaffrey 2002.",
    .example =
        "{\"method\": \"length_frequency\", \"bin_width\": 50, \"fish\": ["
        "{\"length\": 262, \"sex\": \"M\", \"count\": 4}, {\"length\": 288, \"sex\": \"F\", \"count\": 2}, "
        "{\"length\": 315, \"sex\": \"M\", \"count\": 9}, {\"length\": 341, \"sex\": \"F\", \"count\": 6}, "
        "{\"length\": 377, \"sex\": \"M\", \"count\": 3}, {\"length\": 392, \"sex\": \"F\", \"count\": 5}, "
        "{\"length\": 468, \"sex\": \"F\", \"count\": 2}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .count = "count", .holds = has_single_fish},
};
