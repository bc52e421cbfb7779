#include "core/growth/back_calculation.h"

#include "api/declare.h"

typedef fy_back_calculation_in In;
typedef fy_back_calculation_out Out;

RUN(fy_back_calculation, In, Out)
DRAW(fy_draw_back_calculation, In, Out)

#define MODELS CHOICES([FY_FRASER_LEE] = "fraser_lee", [FY_DIRECT_PROPORTION] = "direct_proportion")

static const fy_field annulus_columns[] = {
    LABEL(fy_annulus, fish_id, "Name or number of the fish.", REQUIRED),
    NUMBER(fy_annulus, length, "Its length at capture.", POSITIVE, IN_LENGTH, REQUIRED),
    NUMBER(fy_annulus, radius, "Radius of its scale or otolith at capture, in any one unit.", POSITIVE,
           REQUIRED),
    WHOLE(fy_annulus, age, "Number of the annulus.", .min = 1, AGE, REQUIRED),
    NUMBER(fy_annulus, annulus, "Radius of the annulus, from the centre.", POSITIVE, REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, annuli, fy_annulus, annulus_columns, "One row for each annulus of each fish.", REQUIRED,
          .unique = NAMES("fish_id", "age")),
    OPTION(In, model, "Whether length is in proportion to radius beyond an intercept, or from 0.", MODELS,
           .fallback = "fraser_lee"),
    NUMBER(In, intercept, "Fraser-Lee's c, such as a standard value for the species.", ANY_SIGN, IN_LENGTH,
           .otherwise = "fitted"),
    INTERVAL_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field age_columns[] = {
    WHOLE(fy_back_calculated_age, age, "Number of the annulus.", REQUIRED),
    WHOLE(fy_back_calculated_age, count, "Fish in which it was measured.", REQUIRED, IN_FISH),
    ESTIMATE(fy_back_calculated_age, length, "Their mean length when it formed.", IN_LENGTH, REQUIRED),
    NUMBER(fy_back_calculated_age, increment, "Mean of their increments that are known.", IN_LENGTH),
    END,
};

static const fy_field capture_columns[] = {
    WHOLE(fy_capture_age_length, capture_age, "The fish's highest annulus.", REQUIRED),
    WHOLE(fy_capture_age_length, age, "Number of the annulus.", REQUIRED),
    WHOLE(fy_capture_age_length, count, "Fish.", REQUIRED, IN_FISH),
    NUMBER(fy_capture_age_length, length, "Their mean length when it formed.", IN_LENGTH, REQUIRED),
    END,
};

static const fy_field length_columns[] = {
    LABEL(fy_back_calculated_length, fish_id, "Name or number of the fish.", REQUIRED),
    WHOLE(fy_back_calculated_length, age, "Number of the annulus.", REQUIRED),
    NUMBER(fy_back_calculated_length, length, "The fish's length when it formed.", IN_LENGTH, REQUIRED),
    NUMBER(fy_back_calculated_length, increment, "Growth since the annulus before; null if that is missing.",
           IN_LENGTH),
    END,
};

static const fy_field result[] = {
    OPTION(Out, model, "The model that was used.", MODELS),
    ESTIMATE(Out, intercept, "c: as given, fitted, or 0 for direct proportion.", IN_LENGTH, REQUIRED,
             ANY_SIGN),
    NUMBER(Out, r_squared, "From the regression of length on radius; null unless c was fitted."),
    WHOLE(Out, count, "Fish.", REQUIRED, IN_FISH),
    INTERVAL_USED(Out),
    TABLE(Out, ages, fy_back_calculated_age, age_columns, "Means over all fish."),
    TABLE(Out, by_capture_age, fy_capture_age_length, capture_columns,
          "Means by age at capture. Early lengths that fall as it rises are Lee's phenomenon."),
    TABLE(Out, annuli, fy_back_calculated_length, length_columns, "Each annulus, in the request's order."),
    END,
};

static const fy_warning warnings[] = {
    {"unusual_intercept", "c is negative, or no less than the shortest length at capture",
     "The intercept is {value}, where one from 0 to under the shortest fish ({limit}) is expected, so early "
     "lengths are in doubt. Add small fish, or give a standard intercept for the species."},
    NARROW_LIMITS,
    {"low_r_squared", "`r_squared` is under 0.5",
     "Radius explains little of length (r_squared is {value}), so the intercept is poorly known. Check the "
     "radii, or give a standard intercept."},
    END,
};

static const fy_refusal refusals[] = {
    {"intercept_unused", FY_CONFLICT, "/intercept",
     "direct_proportion has no intercept. Leave it out, or choose fraser_lee."},
    {"length_differs", FY_CONFLICT, "/annuli/{row}/length",
     "Fish {text} has length {value} here and {limit} in its first row. Give its length at capture in every "
     "row, and each fish its own fish_id."},
    {"radius_differs", FY_CONFLICT, "/annuli/{row}/radius",
     "Fish {text} has radius {value} here and {limit} in its first row. Give its radius at capture in every "
     "row, and each fish its own fish_id."},
    {"annulus_beyond_edge", FY_OUT_OF_RANGE, "/annuli/{row}/annulus",
     "annulus ({value}) cannot exceed the radius ({limit}) of fish {text}. Give both in the same unit."},
    {"annuli_out_of_order", FY_CONFLICT, "/annuli/{row}/annulus",
     "This annulus of fish {text} ({value}) lies inside the one before it ({limit}). Measure each from the "
     "centre, not from the last annulus."},
    {"too_few_fish", FY_NOT_ESTIMABLE, NULL,
     "Fitting the intercept takes at least 3 fish, not {value}. Give intercept, or choose "
     "direct_proportion."},
    {"equal_radii", FY_NOT_ESTIMABLE, NULL,
     "All radii are equal, so the intercept cannot be fitted. Give intercept, or choose direct_proportion."},
    {"no_rise", FY_NOT_ESTIMABLE, NULL,
     "Length does not rise with radius, so the intercept cannot be fitted. Check the radii, or give "
     "intercept."},
    END,
};

const fy_method fy_method_growth_back_calculation = {
    .path = "/growth",
    .name = "back_calculation",
    .summary = "Each fish's length when each of its annuli formed, and the mean lengths at age.",
    .use_when = "You have the radii of annuli on scales or otoliths, and each fish's length at capture.",
    .assumes = "One annulus forms each year, length is linear in radius, and the fish that survived to be "
               "caught grew as the rest did.",
    .trust = "Trust `calibrated` limits unless fast growers die young; with a fitted intercept, normal ones "
             "are far too narrow at young ages.",
    .formulas = "    length at an annulus = c + (length − c)·annulus/radius\n\n"
                "c is 0 for `direct_proportion`. Otherwise, unless given, it is the intercept of the "
                "regression of length on radius, with one point for each fish and Student's t on fish − 2. "
                "The increment at age 1 is the whole length. A mean length has se = sd/√count, with t on "
                "count − 1, and takes c as exact. Its `calibrated` limits add the error of a fitted c, which "
                "weighs most at the youngest ages. They use the delta method, with a variance of c that lets "
                "large fish scatter more than small ones (HC2).",
    .source = "Lea 1910; Fraser 1916; Lee 1920; Francis 1990; MacKinnon and White 1985.",
    .example = "{\"method\": \"back_calculation\", \"interval\": \"calibrated\", \"annuli\": ["
               "{\"fish_id\": \"A\", \"length\": 155, \"radius\": 2.4, \"age\": 1, \"annulus\": 1.5}, "
               "{\"fish_id\": \"B\", \"length\": 232, \"radius\": 4.1, \"age\": 1, \"annulus\": 1.4}, "
               "{\"fish_id\": \"B\", \"length\": 232, \"radius\": 4.1, \"age\": 2, \"annulus\": 3.3}, "
               "{\"fish_id\": \"C\", \"length\": 251, \"radius\": 4.3, \"age\": 1, \"annulus\": 1.7}, "
               "{\"fish_id\": \"C\", \"length\": 251, \"radius\": 4.3, \"age\": 2, \"annulus\": 3.6}, "
               "{\"fish_id\": \"D\", \"length\": 310, \"radius\": 5.6, \"age\": 1, \"annulus\": 1.3}, "
               "{\"fish_id\": \"D\", \"length\": 310, \"radius\": 5.6, \"age\": 2, \"annulus\": 3.2}, "
               "{\"fish_id\": \"D\", \"length\": 310, \"radius\": 5.6, \"age\": 3, \"annulus\": 4.9}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("annuli"),
    PARTS_ABOVE,
    .draw = draw,
};
