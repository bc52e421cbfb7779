#include "core/growth/size_structure.h"

#include "api/methods/growth/survey_fields.h"

typedef fy_size_structure_in In;
typedef fy_size_structure_out Out;

RUN(fy_size_structure, In, Out)
DRAW(fy_draw_size_structure, In, Out)

static bool has_single_fish(const void *in, const void *out) {
    (void)out;
    return fy_are_single_fish(((const In *)in)->fish);
}

static const fy_field fish_columns[] = {
    LENGTH_OF_FISH,  FISH_ALIKE(fy_survey_fish), SAMPLE_OF_FISH,
    RAISING_OF_FISH, ORIGIN_OF(fy_survey_fish),  END,
};

static const fy_field choice_fields[] = {STANDARD_CHOICE("stock_length")};
static const fy_field length_fields[] = {
    CLASS_LENGTHS(.needs = NAMES("quality_length"), .excludes = NAMES("species"))};

static const fy_field request[] = {
    TABLE(In, fish, fy_survey_fish, fish_columns, "Measured fish of one species.", REQUIRED),
    GROUP(In, choice, fy_standard_choice, choice_fields),
    GROUP(In, lengths, fy_class_lengths, length_fields),
    SURVEY_SETS(In),
    SLIP_RULE(In, 0),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

static const fy_field class_columns[] = {
    CLASS_HEADING(fy_counted_class),
    NUMBER(fy_counted_class, count, "Fish from that length up to the next class.", IN_FISH, REQUIRED),
    ESTIMATE(fy_counted_class, cpue, "Those fish per unit of effort; null without `sets`.", UNIT_VARIES),
    END,
};

static const fy_field result[] = {
    NUMBER(Out, count, "Fish of stock length or longer.", IN_FISH, REQUIRED),
    NUMBER(Out, measured, "Fish of all lengths.", IN_FISH, REQUIRED),
    ESTIMATE(Out, psd, "Of each 100 stock-length fish, those of quality length or longer.", .max = 100),
    ESTIMATE(Out, psd_preferred, "Of each 100, those of preferred length or longer.", .max = 100),
    ESTIMATE(Out, psd_memorable, "Of each 100, those of memorable length or longer.", .max = 100),
    ESTIMATE(Out, psd_trophy, "Of each 100, those of trophy length or longer.", .max = 100),
    ESTIMATE(Out, cpue, "Fish of all lengths per unit of effort; null without `sets`.", UNIT_VARIES),
    ESTIMATE(Out, stock_cpue, "The same for fish of stock length or longer.", UNIT_VARIES),
    TABLE(Out, classes, fy_counted_class, class_columns, "Each size class that the standard has."),
    GROUP(Out, standard, fy_standard, fy_standard_used_fields),
    SLIPS_FOUND(Out, 0),
    END,
};

static const fy_warning warnings[] = {
    {"no_stock_fish", "no fish is of stock length",
     "No fish reaches the stock length of {limit}, so there is no PSD. If some should, check the unit of "
     "length."},
    {"few_fish", "fewer than 20 fish are of stock length",
     "The PSD rests on only {value} fish of stock length."},
    {"implausible_length", "a fish is at least 1.5 times the published trophy length",
     "These fish are at least 1.5 times the trophy length, which is past any record: {fish}. They are "
     "counted as trophy fish. Correct them in the file, check the unit of length, or set slips to leave_out.",
     FY_SERIOUS},
    LENGTH_KIND_WARNINGS,
    FEW_SETS,
    UNMEASURED_CATCH,
    ROWS_SKIPPED,
    SLIPS_LEFT_OUT,
    END,
};

static const fy_refusal refusals[] = {
    STANDARD_REFUSALS("size classes", "stock_length and quality_length"),
    CLASSES_OUT_OF_ORDER,
    NO_FISH("a length"),
    UNLISTED_SET,
    ONLY_SLIPS,
    END,
};

const fy_method fy_method_growth_size_structure = {
    .path = "/growth",
    .name = "size_structure",
    .summary =
        "Proportional size distribution (PSD): how many of each 100 stock-length fish reach the larger "
        "size classes.",
    .use_when = "You have the lengths of one species from one gear and season.",
    .assumes =
        "The gear catches all lengths from stock length up equally well, or the result is compared only "
        "with others from the same gear and season. Tows or sets are not weighted by stratum.",
    .trust = TRUST_IN_SETS,
    .formulas =
        "    psd = 100 × fish of quality length or longer ÷ fish of stock length or longer\n\n"
        "The other three indices use the preferred, memorable and trophy lengths. For single fish the "
        "limits are Wilson's. The published lengths are the metric ones, unless the request is in "
        "inches.\n\n" LIMITS_BY_SETS_FORMULA "\n\n" CPUE_BY_CLASS_FORMULA,
    .source = "Gabelhouse 1984; Guy et al. 2007; Korn and Graubard 1998. The classes of each species were "
              "compiled by Derek Ogle and others for FSA 0.10.0; the result names their paper.",
    .example =
        "{\"method\": \"size_structure\", \"species\": \"walleye\", \"fish\": ["
        "{\"length\": 215, \"count\": 6}, {\"length\": 284, \"count\": 14}, {\"length\": 352, \"count\": "
        "19}, "
        "{\"length\": 410, \"count\": 17}, {\"length\": 475, \"count\": 8}, {\"length\": 540, \"count\": 5}, "
        "{\"length\": 655, \"count\": 1}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .count = "count", .holds = has_single_fish},
};
