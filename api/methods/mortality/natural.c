#include "core/mortality/natural.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_natural_mortality_in In;
typedef fy_natural_mortality_out Out;

RUN(fy_natural_mortality, In, Out)
DRAW(fy_draw_natural_mortality, In, Out)

#define ESTIMATORS \
    CHOICES([FY_M_HAMEL_COPE] = "hamel_cope", [FY_M_THEN_MAX_AGE] = "then_max_age", \
            [FY_M_HOENIG] = "hoenig", [FY_M_HEWITT_HOENIG] = "hewitt_hoenig", \
            [FY_M_THEN_GROWTH] = "then_growth", [FY_M_PAULY] = "pauly", [FY_M_JENSEN_K] = "jensen_k", \
            [FY_M_JENSEN_MATURITY] = "jensen_maturity", [FY_M_ALVERSON_CARNEY] = "alverson_carney", \
            [FY_M_RIKHTER_EFANOV] = "rikhter_efanov")

static const fy_field size_columns[] = {
    NUMBER(fy_natural_m_size, age, "Age in years, to name the row.", AGE),
    NUMBER(fy_natural_m_size, length, "Length of a fish.", IN_LENGTH, POSITIVE, REQUIRED,
           .unless = NAMES("weight")),
    NUMBER(fy_natural_m_size, weight, "Weight of a fish.", IN_WEIGHT, POSITIVE),
    END,
};

static const fy_field request[] = {
    NUMBER(In, max_age, "The oldest age seen.", AGE, POSITIVE),
    NUMBER(In, maturity_age, "The age at which half are mature.", AGE, POSITIVE),
    NUMBER(In, linf, "Von Bertalanffy asymptotic length.", IN_LENGTH, POSITIVE),
    NUMBER(In, k, "Von Bertalanffy growth coefficient.", PER_YEAR, POSITIVE),
    NUMBER(In, temperature, "Mean annual water temperature, in °C.", .min = -2, .max = 40),
    TABLE(In, sizes, fy_natural_m_size, size_columns, "Lengths, weights or both, for M by size."),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

static const fy_field estimator_columns[] = {
    OPTION(fy_natural_m_estimate, estimator, "The formula.", ESTIMATORS, REQUIRED),
    ESTIMATE(fy_natural_m_estimate, m, "Natural mortality; only `hamel_cope` has limits.", PER_YEAR,
             REQUIRED),
    NUMBER(fy_natural_m_estimate, conditional_natural, "Share that would die in a year without fishing.",
           REQUIRED),
    END,
};

static const fy_field echoed_size_columns[] = {
    NUMBER(fy_natural_m_size, age, "The age that was sent."),
    NUMBER(fy_natural_m_size, length, "The length that was sent.", IN_LENGTH),
    NUMBER(fy_natural_m_size, weight, "The weight that was sent.", IN_WEIGHT),
    END,
};

static const fy_field at_size_columns[] = {
    GROUP(fy_natural_m_at_size, size, fy_natural_m_size, echoed_size_columns),
    NUMBER(fy_natural_m_at_size, lorenzen, "M from weight.", PER_YEAR),
    NUMBER(fy_natural_m_at_size, gislason, "M from length, `linf` and `k`.", PER_YEAR),
    NUMBER(fy_natural_m_at_size, charnov, "M from length, `linf` and `k`.", PER_YEAR),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, m, "The recommended estimate; null if only `sizes` could be used.", PER_YEAR),
    OPTION(Out, recommended,
           "The first available of `hamel_cope`, `then_growth`, `jensen_k` and `jensen_maturity`.",
           ESTIMATORS),
    TABLE(Out, estimators, fy_natural_m_estimate, estimator_columns, "Each formula that has its inputs."),
    TABLE(Out, sizes, fy_natural_m_at_size, at_size_columns, "M by size, in the request's order."),
    END,
};

static const fy_warning warnings[] = {
    {"estimator_omitted", "`pauly` has a temperature of 0 or less, or `rikhter_efanov` gives no M above 0",
     "These formulas gave no M above 0, and were left out: {text}. pauly needs water above 0 °C, and "
     "rikhter_efanov maturity before age 23.8."},
    {"estimators_disagree", "the largest estimate is over 3 times the least",
     "The estimates run from {value} to {limit}. Check the inputs and their units, and try the assessment "
     "with more than one M.",
     FY_SERIOUS},
    END,
};

static const fy_refusal refusals[] = {
    {"no_life_history", FY_REQUIRED, "/max_age",
     "No formula has its inputs. Give max_age if you can; otherwise k, maturity_age, or sizes with weights."},
    {"mature_after_max_age", FY_CONFLICT, "/maturity_age",
     "maturity_age ({value}) is above max_age ({limit}). Correct one of the two."},
    END,
};

const fy_method fy_method_mortality_natural = {
    .path = "/mortality",
    .name = "natural",
    .summary = "Every empirical estimate of M that a life history allows.",
    .use_when = "M cannot be measured in the stock itself, but its longevity, growth or maturity is known.",
    .assumes = "The stock is like those to which the formulas were fitted. `max_age` comes from a large "
               "sample of a lightly fished stock: heavy fishing shortens it, and M then comes out too high.",
    .trust = "Trust the limits of `hamel_cope` only if `max_age` comes from hundreds of fish of a lightly "
             "fished stock; otherwise M is too high.",
    .formulas =
        "Lengths and weights are converted from `units` to the centimetres and grams of the formulas.\n\n"
        "| estimator | M | source |\n"
        "| --- | --- | --- |\n"
        "| `hamel_cope` | 5.40/max_age | Hamel and Cope 2022 |\n"
        "| `then_max_age` | 4.899·max_age^−0.916 | Then et al. 2015 |\n"
        "| `hoenig` | exp(1.46 − 1.01·ln max_age) | Hoenig 1983, for fishes |\n"
        "| `hewitt_hoenig` | 4.22/max_age | Hewitt and Hoenig 2005 |\n"
        "| `then_growth` | 4.118·k^0.73·linf^−0.33 | Then et al. 2015 |\n"
        "| `pauly` | 10^(−0.0066 − 0.279·log₁₀ linf + 0.6543·log₁₀ k + 0.4634·log₁₀ temperature) | Pauly "
        "1980 |\n"
        "| `jensen_k` | 1.5·k | Jensen 1996 |\n"
        "| `jensen_maturity` | 1.65/maturity_age | Jensen 1996 |\n"
        "| `alverson_carney` | 3k/(exp(0.38·k·max_age) − 1) | Alverson and Carney 1975 |\n"
        "| `rikhter_efanov` | 1.521·maturity_age^−0.72 − 0.155 | Rikhter and Efanov 1976 |\n"
        "| `lorenzen`, by size | 3.00·weight^−0.288 | Lorenzen 1996 |\n"
        "| `gislason`, by size | exp(0.55 − 1.61·ln length + 1.44·ln linf + ln k) | Gislason et al. 2010 |\n"
        "| `charnov`, by size | k·(length/linf)^−1.5 | Charnov et al. 2013 |\n\n"
        "`hamel_cope` has its authors' limits, M × exp(± 0.31·t) with the normal quantile t, and se = "
        "0.31·M. No mean is given, because the formulas were fitted to much the same stocks.",
    .source = "Hamel and Cope 2022; Then et al. 2015; and the others named beside the formulas.",
    .example = "{\"method\": \"natural\", \"max_age\": 18, \"maturity_age\": 4, \"linf\": 620, \"k\": 0.22, "
               "\"temperature\": 8, \"sizes\": [{\"age\": 2, \"length\": 250, \"weight\": 0.14}, "
               "{\"age\": 6, \"length\": 470, \"weight\": 1.05}]}",
    .recommended = true,
    .quick = true,
    PARTS_ABOVE,
    .draw = draw,
    CONDITIONS({"linf", "k is given"}, {"temperature", "linf is given and k is given"}),
};
