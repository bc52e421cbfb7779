#include "core/markrecapture/schumacher_eschmeyer.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_schumacher_eschmeyer_in In;
typedef fy_schumacher_eschmeyer_out Out;

RUN(fy_schumacher_eschmeyer, In, Out)
DRAW(fy_draw_schumacher_eschmeyer, In, Out)

static const fy_field request[] = {
    GROUP(In, census, fy_census_in, fy_census_request),
    INTERVAL_FIELD(In),
    END,
};

static const fy_field result[] = {
    GROUP(Out, census, fy_census, fy_census_result),
    WHOLE(Out, df, "Samples that could have held a mark, less 1.", REQUIRED),
    INTERVAL_USED(Out),
    END,
};

static const fy_warning warnings[] = {
    FEW_RECAPTURES,
    NARROW_LIMITS,
    {"no_interval", "only one sample could have held a mark",
     "Only one sample could have held a mark, so there is no scatter to give limits. Use petersen or "
     "schnabel."},
    UNBOUNDED_ABUNDANCE,
    CATCH_EXCEEDS_ABUNDANCE,
    END,
};

static const fy_refusal refusals[] = {CENSUS_REFUSALS, END};

const fy_method fy_method_markrecapture_schumacher_eschmeyer = {
    .path = "/markrecapture",
    .name = "schumacher_eschmeyer",
    .summary = "Abundance of a closed population, with limits from the scatter between samples.",
    .use_when = "There is a long run of samples, and fish are caught in schools, which makes the limits of "
                "`schnabel` too narrow.",
    .assumes =
        "No fish join, leave or die unrecorded, marks stay on, and marked fish are as catchable as the rest.",
    .trust = "Trust `calibrated` limits unless some fish are more catchable than others; normal ones are too "
             "narrow in a long run of samples.",
    .formulas = CENSUS_MARKS
    "    N = ΣCᵢMᵢ²/ΣRᵢMᵢ      v = ΣCᵢ(Rᵢ/Cᵢ − Mᵢ/N)²/(s − 1)      e = √(v/ΣCᵢMᵢ²)      se = N²·e\n\n"
    "The sums are over those s samples. The limits are 1/(1/N ± t·e), with Student's t on s − 1 degrees of "
    "freedom; the upper one is null if its divisor is not positive.\n\nA share scatters more as marks build "
    "up, which v ignores. `calibrated` limits allow for it. With p = ΣRᵢ/ΣCᵢMᵢ:\n\n"
    "    φ = Σ(Cᵢ(Rᵢ/Cᵢ − p·Mᵢ)²/Mᵢ)/(s − 1)      e = √(φ·ΣCᵢMᵢ³)/ΣCᵢMᵢ²",
    .source = "Schumacher and Eschmeyer 1943; DeLury 1958; Seber 1982, ch. 4; McCullagh and Nelder 1989.",
    .example =
        "{\"method\": \"schumacher_eschmeyer\", \"interval\": \"calibrated\", \"area\": 12, " CENSUS_EXAMPLE
        "}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("samples", "captures", "histories"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
