#include "core/mortality/cohort_cpue.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_cohort_cpue_in In;
typedef fy_cohort_cpue_out Out;

RUN(fy_cohort_cpue, In, Out)
DRAW(fy_draw_cohort_cpue, In, Out)

static const fy_field cpue_columns[] = {
    WHOLE(fy_cohort_catch_rate, year, "Year of the sample.", YEAR, REQUIRED),
    WHOLE(fy_cohort_catch_rate, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_cohort_catch_rate, cpue, "Fish of that age per unit of effort.", REQUIRED, UNIT_VARIES),
    END,
};

static const fy_field m_columns[] = {
    WHOLE(fy_cohort_age_value, age, "Age at the start of the year.", AGE, REQUIRED),
    NUMBER(fy_cohort_age_value, value, "Natural mortality at that age.", .key = "m", PER_YEAR, REQUIRED),
    END,
};

static const fy_field efficiency_columns[] = {
    WHOLE(fy_cohort_age_value, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_cohort_age_value, value, "The gear's relative efficiency at that age.", .key = "efficiency",
           POSITIVE, REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_cohort_catch_rate, cpue_columns,
          "CPUE by year and age. A missing row is unknown, not zero.", REQUIRED,
          .unique = NAMES("year", "age")),
    WHOLE(In, min_age, "First fully recruited age.", AGE,
          .otherwise = "the age of the highest mean CPUE, the youngest if tied"),
    WHOLE(In, max_age, "Last age to use.", AGE, .otherwise = "the oldest in the table"),
    NUMBER(In, m, "Natural mortality, to split Z into fishing and natural deaths.", PER_YEAR),
    TABLE(In, m_at_age, fy_cohort_age_value, m_columns, "Natural mortality that replaces `m` at some ages.",
          .unique = NAMES("age")),
    TABLE(In, efficiency_at_age, fy_cohort_age_value, efficiency_columns,
          "Divides each CPUE first. It must hold every age in `ages`.", .unique = NAMES("age")),
    INTERVAL_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field age_columns[] = {
    WHOLE(fy_cohort_cpue_age, age, "Age at the start of the year.", REQUIRED),
    WHOLE(fy_cohort_cpue_age, pairs, "Pairs that start at this age.", REQUIRED),
    GROUP(fy_cohort_cpue_age, rates, fy_rate_set, fy_rate_set_fields),
    NUMBER(fy_cohort_cpue_age, m, "The natural mortality that was given for this age.", PER_YEAR),
    GROUP(fy_cohort_cpue_age, fishing, fy_fishing, fy_fishing_fields),
    END,
};

static const fy_field year_columns[] = {
    WHOLE(fy_cohort_cpue_year, year, "The first of the two years.", REQUIRED),
    NUMBER(fy_cohort_cpue_year, survival, "Σy/Σx over the year's pairs; null if Σx is 0.", SHARE),
    NUMBER(fy_cohort_cpue_year, z, "−ln survival; null if either sum is 0.", PER_YEAR, ANY_SIGN),
    END,
};

static const fy_field pair_columns[] = {
    WHOLE(fy_cohort_cpue_pair, year, "The first of the two years.", REQUIRED),
    WHOLE(fy_cohort_cpue_pair, age, "Age in that year.", REQUIRED),
    WHOLE(fy_cohort_cpue_pair, year_class, "year − age.", YEAR_CLASS, REQUIRED),
    NUMBER(fy_cohort_cpue_pair, cpue, "CPUE in that year, divided by any efficiency.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_cohort_cpue_pair, next_cpue, "The same a year later.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_cohort_cpue_pair, survival, "next_cpue/cpue; null if cpue is 0.", SHARE),
    NUMBER(fy_cohort_cpue_pair, z, "−ln survival; null if either CPUE is 0.", PER_YEAR, ANY_SIGN),
    END,
};

static const fy_field result[] = {
    GROUP(Out, rates, fy_rate_set, fy_rate_set_fields),
    GROUP(Out, fishing, fy_fishing, fy_fishing_fields),
    WHOLE(Out, min_age, "First age used.", REQUIRED),
    WHOLE(Out, max_age, "Last age used.", REQUIRED),
    WHOLE(Out, year_classes, "Year classes that gave a pair.", REQUIRED),
    INTERVAL_USED(Out),
    TABLE(Out, ages, fy_cohort_cpue_age, age_columns, "The rates at each age that starts a pair."),
    TABLE(Out, years, fy_cohort_cpue_year, year_columns, "Z in each year, as `effort_regression` needs it."),
    TABLE(Out, pairs, fy_cohort_cpue_pair, pair_columns, "Each year class in two successive years."),
    END,
};

static const fy_warning warnings[] = {
    NEGATIVE_Z,
    NARROW_LIMITS,
    {"m_exceeds_z", "`m` is above Z, overall or at some age",
     "m ({value}) is above the estimated total mortality ({limit}), overall or at some age, so f is given as "
     "0 there. Check m, and that the fish are fully recruited.",
     FY_SERIOUS},
    {"zero_cpue", "a pair holds a CPUE of 0",
     "Some pairs of years hold a CPUE of 0, starting with that of age {value} in {limit}. They count in the "
     "pooled rates, but have no z of their own. If an age was not sampled, leave its row out."},
    {"few_year_classes", "the pairs come from fewer than 3 year classes",
     "The pairs come from too few year classes ({value}) to show how much Z varies. Add years or ages."},
    END,
};

static const fy_refusal refusals[] = {
    {"efficiency_missing", FY_REQUIRED, "/efficiency_at_age",
     "efficiency_at_age needs a row for age {value}, which is in ages."},
    {"no_pair", FY_NOT_ESTIMABLE, NULL,
     "No year class is seen in two successive years between min_age ({value}) and max_age ({limit}). Add a "
     "year or lower min_age; for a single year, use age_ratios or /catchcurve."},
    AGE_PAIR_REFUSALS,
    END,
};

const fy_method fy_method_mortality_cohort_cpue = {
    .path = "/mortality",
    .name = "cohort_cpue",
    .summary = "Z from the fall in each year class's CPUE from one year to the next.",
    .use_when = "The same gear has sampled the stock in successive years, and the fish were aged.",
    .assumes = "Catchability is the same in every year and, after any efficiencies, at every age from "
               "`min_age`. Recruitment may vary.",
    .trust = "Trust `calibrated` limits unless catchability varies by year; normal ones are too narrow when "
             "year classes differ in strength.",
    .formulas = "Each CPUE is divided by the efficiency at its age, if those are given. A pair is the CPUE x "
                "at (year, age) and the CPUE y at (year + 1, age + 1), for `min_age` ≤ age < "
                "`max_age`.\n\n" RATIO_POOLING
                "At each age, the groups are its pairs. Overall, they are the year classes, because a year "
                "class's successive pairs share an observation.\n\n"
                "Where m is known, f = max(0, z − m) and exploitation = f (1 − e^−z)/z, and their limits are "
                "the same functions of those of z. The overall f uses the single `m`, never "
                "`m_at_age`.\n\n`calibrated` limits allow for strong year classes, which outweigh the rest. "
                "With h = x/Σx for each of the n groups, they take the variance of z as (n − 1)/n · Σ((y/Σy "
                "− h)/(1 − h))², and t on 1/Σh² − 1 degrees of freedom, or on 1 if that is more.",
    .source = "Gulland 1955; Ricker 1975; Cochran 1977, ch. 6, for the variance of a ratio; MacKinnon and "
              "White 1985 and Kish 1965 for the calibrated limits.",
    .example = "{\"method\": \"cohort_cpue\", \"interval\": \"calibrated\", \"m\": 0.3, \"ages\": ["
               "{\"year\": 2021, \"age\": 3, \"cpue\": 42}, {\"year\": 2021, \"age\": 4, \"cpue\": 15}, "
               "{\"year\": 2021, \"age\": 5, \"cpue\": 9.5}, {\"year\": 2022, \"age\": 3, \"cpue\": 28}, "
               "{\"year\": 2022, \"age\": 4, \"cpue\": 20}, {\"year\": 2022, \"age\": 5, \"cpue\": 6.1}, "
               "{\"year\": 2023, \"age\": 3, \"cpue\": 55}, {\"year\": 2023, \"age\": 4, \"cpue\": 12}, "
               "{\"year\": 2023, \"age\": 5, \"cpue\": 8.8}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    .draw = draw,
};
