#include "core/catchcurve/mean_length.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_mean_length_in In;
typedef fy_mean_length_out Out;

RUN(fy_z_from_mean_length, In, Out)
DRAW(fy_draw_z_from_mean_length, In, Out)

static const fy_field sample[] = {LENGTH_TABLES(), END};

static const fy_field request[] = {
    GROUP(In, sample, fy_length_sample, sample),
    GROWTH_FIELDS(In),
    NUMBER(In, min_length,
           "The least length that is fully vulnerable (L′); for classes, the lower edge of the first.",
           POSITIVE, IN_LENGTH, REQUIRED, CHOSEN),
    M_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field result[] = {
    GROUP(Out, rates, fy_rate_set, fy_rate_set_fields),
    GROUP(Out, fishing, fy_fishing, fy_fishing_fields),
    NUMBER(Out, count, "Fish at least `min_length` long (n).", REQUIRED, IN_FISH),
    ESTIMATE(Out, length, "Their mean length (L̄).", IN_LENGTH, REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    {"few_fish", "fewer than 10 fish are used", "The mean length rests on only {value} fish."},
    {"beyond_linf", "a fish is longer than `linf`",
     "Fish of {value} and up are longer than linf ({limit}). If they are many, linf is too low, and so is "
     "Z."},
    {"unbounded_interval", "Z has no upper limit",
     "The mean length could be as low as min_length, so Z has no upper limit. Measure more fish.",
     FY_SERIOUS},
    ROWS_SKIPPED,
    LOWER_LIMIT_CLIPPED,
    M_EXCEEDS_Z,
    END,
};

static const fy_refusal refusals[] = {
    {"never_vulnerable", FY_OUT_OF_RANGE, "/min_length",
     "min_length ({value}) must be below linf ({limit}), or no fish grows to it."},
    {"none_longer", FY_NOT_ESTIMABLE, NULL,
     "No fish is longer than min_length ({value}). Lower it, or check its unit."},
    {"mean_beyond_linf", FY_NOT_ESTIMABLE, NULL,
     "The mean length ({value}) is not below linf ({limit}). Check the growth curve and its unit."},
    NO_MEASURED_FISH,
    RATE_REFUSALS,
    END,
};

const fy_method fy_method_catchcurve_mean_length = {
    .path = "/catchcurve",
    .name = "mean_length",
    .summary = "Z from the mean length of fully vulnerable fish and a growth curve.",
    .use_when =
        "There are too few lengths for a curve, or only their mean, which one row of `lengths` can carry.",
    .assumes = "Recruitment and mortality have long been steady, all fish from `min_length` up are equally "
               "catchable, and they follow the growth curve, which the limits take as exact.",
    .trust = "Trust the limits from 40 fish up, as far as `k` and `linf` are right: they leave out the "
             "growth curve's error.",
    .formulas =
        "Over the n fish at least L′ long, with mean L̄ and its standard error e:\n\n"
        "    z = k(linf − L̄)/(L̄ − L′)      se = e·k(linf − L′)/(L̄ − L′)²\n\n"
        "The limits are z at L̄ ± t·e, with Student's t on n − 1 degrees of freedom; the upper one is null "
        "if L̄ − t·e ≤ L′. There is no se if n < 2 or all the fish have one length.",
    .source = "Beverton and Holt 1956.",
    .example = "{\"method\": \"mean_length\", \"min_length\": 280, " LENGTHS_EXAMPLE "}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("lengths", "fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish", "lengths"), .count = "count"},
};
