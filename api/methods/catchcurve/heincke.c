#include "core/catchcurve/heincke.h"

#include "api/methods/catchcurve/endpoint.h"

RUN(fy_heincke, fy_catch_curve_in, fy_catch_curve)
DRAW(fy_draw_heincke, fy_catch_curve_in, fy_catch_curve)

static const fy_warning warnings[] = {TRUNCATED_AGES, UNEVEN_YEAR_CLASSES, LIMB_WARNINGS, END};

static const fy_refusal refusals[] = {EMPTY_FIRST_AGE, LIMB_REFUSALS, END};

const fy_method fy_method_catchcurve_heincke = {
    .path = "/catchcurve",
    .name = "heincke",
    .summary = "Z from the share of fully recruited fish that are of the youngest such age.",
    .use_when = "Old fish cannot be aged exactly, so that the last age is a plus group.",
    .assumes =
        "Recruitment and mortality are steady, and the counts are numbers of fish. Above all, the first "
        "age is fully recruited and of ordinary strength.",
    .trust = "Trust the limits only if year classes are equal; when they vary, most intervals miss.",
    .formulas = "With n fish on the limb and c₀ of them at its first age:\n\n"
                "    S = 1 − c₀/n      z = −ln S      se(z) = √((1 − S)/(nS))\n\n"
                "The limits of S are Wilson's for n − c₀ of n, and those of z are their negative logarithms. "
                "`fitted` is c₀·S^j at j ages past the first.",
    .source = "Heincke 1913; Seber 1982, ch. 10.",
    .example = "{\"method\": \"heincke\", \"min_age\": 3, \"ages\": [{\"age\": 3, \"count\": 120}, "
               "{\"age\": 4, \"count\": 61}, {\"age\": 5, \"count\": 28}, {\"age\": 6, \"count\": 33}]}",
    .quick = true,
    .request = SHAPE(fy_catch_curve_in, fy_catch_curve_request),
    .result = SHAPE(fy_catch_curve, fy_catch_curve_result),
    .main_table = NAMES("ages", "fish"),
    .warnings = warnings,
    .refusals = refusals,
    .run = run,
    .draw = draw,
    .sample = {NAMES("ages", "fish"), "year", "count"},
};
