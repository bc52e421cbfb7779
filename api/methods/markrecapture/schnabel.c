#include "core/markrecapture/schnabel.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_schnabel_in In;
typedef fy_schnabel_out Out;

RUN(fy_schnabel, In, Out)
DRAW(fy_draw_schnabel, In, Out)

#define ESTIMATORS CHOICES([FY_SCHNABEL_CHAPMAN] = "chapman", [FY_SCHNABEL_ORIGINAL] = "schnabel")
#define INTERVALS CHOICES([FY_INTERVAL_POISSON] = "poisson", [FY_INTERVAL_NORMAL] = "normal")

static const fy_field request[] = {
    GROUP(In, census, fy_census_in, fy_census_request),
    OPTION(In, estimator, "Chapman's form is less biased than the original.", ESTIMATORS,
           .fallback = "chapman"),
    OPTION(In, interval, "The kind of limits.", INTERVALS, .fallback = "poisson"),
    END,
};

static const fy_field result[] = {
    GROUP(Out, census, fy_census, fy_census_result),
    OPTION(Out, estimator, "The estimator used.", ESTIMATORS, REQUIRED),
    OPTION(Out, interval, "The kind of limits.", INTERVALS, REQUIRED),
    END,
};

static const fy_warning warnings[] = {FEW_RECAPTURES, UNBOUNDED_ABUNDANCE, CATCH_EXCEEDS_ABUNDANCE, END};

static const fy_refusal refusals[] = {CENSUS_REFUSALS, END};

const fy_method fy_method_markrecapture_schnabel = {
    .path = "/markrecapture",
    .name = "schnabel",
    .summary = "Abundance of a closed population, from a run of samples in which fish are marked.",
    .use_when = "A water was sampled again and again within a short time, and the unmarked fish were marked.",
    .assumes =
        "No fish join, leave or die unrecorded, marks stay on, and each fish is caught independently of "
        "the others and of its mark.",
    .trust = "Trust the limits, which err on the wide side, unless some fish are more catchable than others: "
             "N is then too low.",
    .formulas = CENSUS_MARKS
    "    N = ΣCᵢMᵢ/(R + c)      se = N/√(R + c)      R = ΣRᵢ\n\n"
    "c is 1 for `chapman` and 0 for `schnabel`. `poisson` limits put the α/2 quantile of Gamma(R) and the "
    "1 − α/2 quantile of Gamma(R+1) in place of R. `normal` limits are 1/(1/N ± t·se/N²), with Student's t "
    "on s degrees of freedom; the upper one is null if its divisor is not positive.",
    .source = "Schnabel 1938; Chapman 1952; Ricker 1975, ch. 3; Krebs 1999, ch. 2.",
    .example = "{\"method\": \"schnabel\", " CENSUS_EXAMPLE "}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("samples", "captures", "histories"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
