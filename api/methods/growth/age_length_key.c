#include "core/growth/age_length_key.h"

#include "api/methods/growth/endpoint.h"

typedef fy_age_length_key_in In;
typedef fy_age_length_key_out Out;

RUN(fy_age_length_key, In, Out)
DRAW(fy_draw_age_length_key, In, Out)

static const fy_field fish_columns[] = {
    NUMBER(fy_measured_fish, length, "Length; a fish without one is left out.", POSITIVE, IN_LENGTH),
    WHOLE(fy_measured_fish, age, "Age in years, if the fish was aged.", AGE),
    NUMBER(fy_measured_fish, weight, "Weight of one fish; read only for aged fish.", POSITIVE, IN_WEIGHT),
    FISH_ALIKE(fy_measured_fish),
    LATER_ORIGIN_OF(fy_measured_fish),
    END,
};

static const fy_field length_columns[] = {
    NUMBER(fy_key_length, length, "Length.", POSITIVE, IN_LENGTH, REQUIRED),
    FISH_ALIKE(fy_key_length),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_measured_fish, fish_columns, "Measured fish, some of them aged.", REQUIRED),
    TABLE(In, lengths, fy_key_length, length_columns,
          "The whole length frequency, aged fish included. Unaged rows of `fish` are then skipped.",
          .otherwise = "all of `fish`"),
    NUMBER(In, bin_width, "Width of a length class.", POSITIVE, IN_LENGTH, .otherwise = "10 mm, 1 cm or 1 in",
           CHOSEN),
    OPTION(In, unaged,
           "Fish of a class in which none was aged join the nearest class with aged fish (the shorter on a "
           "tie), or are dropped.",
           CHOICES([FY_UNAGED_NEAREST] = "nearest", [FY_UNAGED_EXCLUDE] = "exclude"), .fallback = "nearest"),
    NUMBER(In, a, "Gives a·length^b, in the request's units, to aged fish that have no weight.", POSITIVE,
           .needs = NAMES("b"), .exponent = "b"),
    NUMBER(In, b, "Exponent of that curve.", POSITIVE, .needs = NAMES("a")),
    NUMBER(In, catch, "Fish landed, to be split by age.", POSITIVE, IN_FISH),
    NUMBER(In, catch_weight, "Weight landed, in place of `catch`.", POSITIVE, IN_WEIGHT,
           .excludes = NAMES("catch")),
    NUMBER(In, mean_weight, "Mean weight of a landed fish, taken as exact.", POSITIVE, IN_WEIGHT,
           .otherwise = "estimated from the aged fish"),
    SLIP_RULE(In, 2),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

static const fy_field age_columns[] = {
    WHOLE(fy_key_age, age, "Age in years.", REQUIRED),
    NUMBER(fy_key_age, aged, "Fish that were read as this age.", REQUIRED),
    NUMBER(fy_key_age, count, "Measured fish that are estimated to be this age.", REQUIRED, IN_FISH),
    NUMBER(fy_key_age, weight_share, "This age's share of the weight; null without weights."),
    ESTIMATE(fy_key_age, proportion, "This age's share of the fish.", REQUIRED, SHARE),
    ESTIMATE(fy_key_age, length, "Mean length; it has no se if fewer than 2 were aged.", IN_LENGTH),
    ESTIMATE(fy_key_age, weight, "Mean weight; null unless every aged fish has one.", IN_WEIGHT),
    ESTIMATE(fy_key_age, catch, "Fish landed at this age; null without landings.", IN_FISH),
    END,
};

static const fy_field key_columns[] = {
    NUMBER(fy_key_entry, min_length, "Start of the length class.", IN_LENGTH, REQUIRED),
    WHOLE(fy_key_entry, age, "Age in years.", REQUIRED),
    NUMBER(fy_key_entry, aged, "Aged fish of this class and age.", REQUIRED),
    NUMBER(fy_key_entry, proportion, "Their share of the class's aged fish.", REQUIRED, SHARE),
    END,
};

static const fy_field unaged_columns[] = {
    NUMBER(fy_unaged_class, min_length, "Start of the length class.", IN_LENGTH, REQUIRED),
    NUMBER(fy_unaged_class, count, "Fish measured in it.", REQUIRED, IN_FISH),
    NUMBER(fy_unaged_class, assigned_to, "Start of the class that they joined; null if excluded.", IN_LENGTH),
    END,
};

static const fy_field result[] = {
    NUMBER(Out, measured, "Measured fish that the key covers, N.", REQUIRED),
    NUMBER(Out, aged, "Aged fish.", REQUIRED),
    NUMBER(Out, bin_width, "Width of a length class.", IN_LENGTH, REQUIRED),
    NUMBER(Out, mean_weight, "As given, or else estimated; null without weights.", IN_WEIGHT),
    NUMBER(Out, catch, "Fish landed at all ages; null without landings.", IN_FISH),
    TABLE(Out, ages, fy_key_age, age_columns, "Each age that was found among the aged fish."),
    TABLE(Out, key, fy_key_entry, key_columns, "Each class and age with aged fish."),
    TABLE(Out, unaged_classes, fy_unaged_class, unaged_columns,
          "Classes with measured fish but no aged ones."),
    NUMBER(Out, unaged_share, "Those classes' share of all measured fish.", REQUIRED),
    SLIPS_FOUND(Out, 2),
    END,
};

static const fy_warning warnings[] = {
    {"unaged_classes", "a length class has measured fish but no aged ones",
     "{value} of {limit} measured fish are in length classes where none was aged; unaged_classes shows what "
     "became of them. Age fish of those lengths, or widen bin_width."},
    {"thin_classes", "classes with one aged fish at most hold over 10% of the measured fish",
     "{value} of {limit} measured fish are in classes with a single aged fish, so the standard errors are "
     "too "
     "small. Age more fish, or widen bin_width."},
    {"missing_weights", "some aged fish have a weight and others do not",
     "No weights were used, because {value} of the aged fish lack one. Give a and b to fill them in."},
    ROWS_SKIPPED,
    SLIP_WARNINGS(LENGTH_SLIP),
    END,
};

static const fy_refusal refusals[] = {
    {"mean_weight_missing", FY_REQUIRED, "/mean_weight",
     "To turn catch_weight into fish, give mean_weight, or a and b, or a weight for every aged fish."},
    {"no_aged_fish", FY_NOT_ESTIMABLE, NULL,
     "A key needs fish that have both an age and a length, and none has."},
    {"no_measured_fish", FY_NOT_ESTIMABLE, NULL,
     "No measured fish falls in a class with aged ones. Check the counts and units of lengths, or set unaged "
     "to nearest."},
    END,
};

const fy_method fy_method_growth_age_length_key = {
    .path = "/growth",
    .name = "age_length_key",
    .summary = "Age composition, size at age and catch at age, from an aged subsample.",
    .use_when = "Many fish were measured and some of them aged, at random or so many to a length class.",
    .assumes =
        "The measured fish are a random sample of single fish, the aged ones are a random sample within "
        "each length class, both come from the same stock and season, and ages are read without error.",
    .trust = "Trust the limits for the common ages if at least 2 fish were aged in each class, and those "
             "measured are a random sample.",
    .formulas =
        "A length falls in the class that starts at ⌊length/`bin_width` + 1e-9⌋·`bin_width`. Once unaged "
        "classes "
        "are merged or dropped, class i has Nᵢ measured and nᵢ aged fish, with N = ΣNᵢ and lᵢ = Nᵢ/N. Any "
        "value d of an aged fish has mean d̄ᵢ and sample variance sᵢ² in the class (0 if nᵢ ≤ 1), and over "
        "all "
        "fish\n\n"
        "    M(d) = Σlᵢ·d̄ᵢ      Var(d) = Σlᵢ²·sᵢ²/nᵢ + Σlᵢ·(d̄ᵢ − M(d))²/N\n\n"
        "Let I be 1 for fish of the age in question and 0 for the rest, y be length or weight, and "
        "w̄ = M(weight).\n\n"
        "    proportion      P = M(I)          se = √Var(I)\n"
        "    length, weight  ȳ = M(I·y)/P      se = √Var(I·(y − ȳ))/P\n"
        "    weight_share    M(I·weight)/w̄\n"
        "    catch           T·P               se = T·√Var(I)\n\n"
        "T is `catch`, or `catch_weight`/`mean_weight`. Without `mean_weight`, T = `catch_weight`/w̄, and the "
        "se of catch at age is T·√Var(I − P·weight/w̄). Limits are normal: on the logit scale for P, on the "
        "log "
        "scale for catch, and as they stand for sizes.",
    .source = "Fridriksson 1934; Cochran 1977; Quinn and Deriso 1999, section 8.2; Patriarche 1976.",
    .example = "{\"method\": \"age_length_key\", \"bin_width\": 50, \"catch\": 12000, \"fish\": ["
               "{\"length\": 170, \"age\": 1, \"count\": 8}, {\"length\": 190, \"age\": 2, \"count\": 2}, "
               "{\"length\": 210, \"age\": 1, \"count\": 1}, {\"length\": 225, \"age\": 2, \"count\": 7}, "
               "{\"length\": 240, \"age\": 3, \"count\": 2}, {\"length\": 260, \"age\": 2, \"count\": 3}, "
               "{\"length\": 280, \"age\": 3, \"count\": 7}, {\"length\": 175, \"count\": 140}, "
               "{\"length\": 225, \"count\": 85}, {\"length\": 275, \"count\": 22}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish", "lengths"), .count = "count"},
    CONDITIONS({"a b", "fish lacks weight"}),
};
