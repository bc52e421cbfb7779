#include "core/ypr/thompson_bell.h"

#include "api/methods/ypr/endpoint.h"

typedef fy_ypr_thompson_bell_in In;
typedef fy_ypr_yearly_out Out;

RUN(fy_ypr_thompson_bell, In, Out)

static const fy_field age_columns[] = {
    AND_FIELDS(fy_ypr_age, fy_ypr_age_columns),
    NUMBER(fy_ypr_age, weight, "Mean weight of a fish in the catch.", POSITIVE, IN_WEIGHT,
           .all_or_none = true, .otherwise = "the growth curve's, at mid-year"),
    NUMBER(fy_ypr_age, spawning_weight, "Mean weight of a fish at spawning.", POSITIVE, IN_WEIGHT,
           .all_or_none = true, .otherwise = "`weight`, or else the growth curve's at spawning"),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_ypr_age, age_columns, "Rates and weights at age.", REQUIRED, .unique = NAMES("age")),
    M_FIELD(In),
    PLUS_GROUP_FIELD(In),
    GROUP(In, curve, fy_ypr_weight_curve, fy_ypr_curve_request),
    GROUP(In, fishery, fy_ypr_in, fy_ypr_request),
    NUMBER(In, f_before_spawning, "Part of the year's F that comes before spawning, φ.", FRACTION,
           .otherwise = "`spawning_time`"),
    END,
};

static const fy_field result[] = {
    GROUP(Out, per_recruit, fy_ypr_out, fy_ypr_result),
    TABLE(Out, ages, fy_ypr_age_outcome, fy_ypr_outcome_columns, "Each age at `f`, or unfished without one."),
    END,
};

static const fy_warning warnings[] = {PER_RECRUIT_WARNINGS, END};

static const fy_refusal refusals[] = {WEIGHT_REFUSALS, YEARLY_REFUSALS, END};

const fy_method fy_method_ypr_thompson_bell = {
    .path = "/ypr",
    .name = "thompson_bell",
    .summary = "Yield and spawning biomass per recruit, from selectivity and mean weight at age.",
    .use_when = "An age-structured assessment or a sampled catch gives selectivity, weight and maturity at "
                "age.",
    .assumes = "Selectivity, weight, maturity and natural mortality at age stay the same from year to year, "
               "however hard the stock is fished.",
    .formulas = "w is `weight`, or W(age + 0.5) from the growth curve. w′ is `spawning_weight`, or else "
                "`weight`, or else W(age + τ).\n\n"
                "    B̄ = N̄·w      S = N·e^(−φ·F_a − τ·m)",
    .source = "Thompson and Bell 1934; Gabriel, Sissenwine and Overholtz 1989.",
    .example = "{\"method\": \"thompson_bell\", \"m\": 0.25, \"f\": 0.4, \"plus_group\": true, \"ages\": ["
               "{\"age\": 1, \"weight\": 0.15, \"selectivity\": 0.05, \"maturity\": 0}, "
               "{\"age\": 2, \"weight\": 0.45, \"selectivity\": 0.4, \"maturity\": 0.1}, "
               "{\"age\": 3, \"weight\": 0.85, \"selectivity\": 0.9, \"maturity\": 0.6}, "
               "{\"age\": 4, \"weight\": 1.3, \"selectivity\": 1, \"maturity\": 0.95}, "
               "{\"age\": 5, \"weight\": 1.75, \"selectivity\": 1, \"maturity\": 1}, "
               "{\"age\": 6, \"weight\": 2.5, \"selectivity\": 1, \"maturity\": 1}]}",
    .recommended = true,
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    CONDITIONS({"m", "ages lacks m"},
               {"linf k t0", "ages lacks weight or min_length is given or min_lengths is given"},
               {"a b", "ages lacks weight"},
               {"female_fraction", "eggs_per_weight is given or ages has fecundity"},
               {"spawning_time f_before_spawning", "maturity_age is given or ages has maturity/fecundity"}),
};
