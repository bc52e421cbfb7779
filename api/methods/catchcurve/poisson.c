#include "core/catchcurve/poisson.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_curve_poisson_in In;
typedef fy_curve_poisson_out Out;

RUN(fy_curve_poisson, In, Out)
DRAW(fy_draw_curve_poisson, In, Out)

#define MODELS CHOICES([FY_CURVE_RANDOM_INTERCEPT] = "random_intercept", [FY_CURVE_LOG_LINEAR] = "log_linear")

static const fy_field request[] = {
    GROUP(In, curve, fy_catch_curve_in, fy_catch_curve_request),
    OPTION(In, model, "A random intercept lets year classes vary in strength.", MODELS,
           .fallback = "random_intercept"),
    INTERVAL_FIELD(In),
    END,
};

static const fy_field result[] = {
    GROUP(Out, curve, fy_catch_curve, fy_catch_curve_result),
    OPTION(Out, model, "The model fitted.", MODELS, REQUIRED),
    NUMBER(Out, intercept, "The curve's ln count at age 0 (a).", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, dispersion, "For `log_linear`: scatter about the curve, over that of pure sampling (ĉ)."),
    NUMBER(Out, recruitment_sd, "For `random_intercept`: the spread of ln year-class strength (σ)."),
    INTERVAL_USED(Out),
    END,
};

static const fy_warning warnings[] = {OVERDISPERSED, UNEVEN_YEAR_CLASSES, NARROW_LIMITS, LIMB_WARNINGS, END};

static const fy_refusal refusals[] = {POISSON_REFUSALS, LIMB_REFUSALS, END};

const fy_method fy_method_catchcurve_poisson = {
    .path = "/catchcurve",
    .name = "poisson",
    .summary = "Z from a Poisson model of count at age, in which empty ages count as evidence.",
    .use_when = "Fish were counted at age. It allows for year classes that vary in strength, and for a cut "
                "at `max_age`.",
    .assumes =
        "Mortality is steady and recruitment has no trend over the ages used, every one of those ages is "
        "equally catchable, and the counts are numbers of fish.",
    .trust = "Trust `calibrated` limits whether or not year classes vary; ageing error pulls Z below them.",
    .formulas =
        "The counts y run from the limb's first age to three times its last, with zeros where no fish was "
        "seen. With `max_age` they stop there instead. Let η = a − z·age; `fitted` is exp(η).\n\n"
        "`log_linear` takes y as Poisson with mean μ = exp(η). Over the J ages with μ ≥ 1,\n\n"
        "    ĉ = Σ((y − μ)²/μ)/(J − 2), null if J < 3\n\n"
        "and over all ages, with x̄ = Σμ·age/Σμ, se = √(max(1, ĉ)/Σμ(age − x̄)²).\n\n"
        "`random_intercept` takes the mean as exp(η + σu), with a standard normal u for each age, and "
        "maximises the Laplace approximation over a, z and 0 ≤ σ ≤ 5:\n\n"
        "    ℓ = Σ(y(η + σû) − μ̂ − û²/2 − ½·ln(1 + σ²μ̂))      μ̂ = exp(η + σû)      û = σ(y − μ̂)\n\n"
        "se comes from the inverse of the negative Hessian in all three. A σ below 0.001 is taken as 0, "
        "which "
        "gives the `log_linear` fit without ĉ. The `normal` limits of both models take σ as known.\n\n"
        "`calibrated` limits come from the random intercept under either model. With w = 1/(σ² + e^−η), g = "
        "1/Σw(age − x̄)² is the variance of the weighted line's slope. σ² takes one scoring step to its "
        "restricted (REML) estimate, and se² grows as g does. Student's t has Satterthwaite's 2/(s·∂ln "
        "g/∂σ²)² degrees of freedom, where s is the standard error of σ², or 2σ² if that is less.",
    .source = "Millar 2015; Patterson and Thompson 1971; Satterthwaite 1946. The run of zeros and the rule "
              "for ĉ follow R's fishmethods.",
    .example = "{\"method\": \"poisson\", \"interval\": \"calibrated\", " AGES_EXAMPLE "}",
    .recommended = true,
    .main_table = NAMES("ages", "fish"),
    PARTS_ABOVE,
    .draw = draw,
};
