#include "core/mortality/rates.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_complete_rates_in In;
typedef fy_complete_rates_out Out;

RUN(fy_complete_rates, In, Out)

/* A share that is sent must leave some survivors; one that is worked out may round to 0 or 1. */
/* clang-format off */
#define FORMS(sent) \
    LABEL(fy_rate_forms, label, "A name for the row."), \
    NUMBER(fy_rate_forms, age, "Age in years, to name the row.", AGE), \
    WHOLE(fy_rate_forms, year, "A year, to name the row.", YEAR), \
    NUMBER(fy_rate_forms, z, "Instantaneous total mortality.", PER_YEAR), \
    NUMBER(fy_rate_forms, survival, "Share that survives the year, e^−z.", SHARE, .above = (sent)), \
    NUMBER(fy_rate_forms, annual_mortality, "Share that dies in the year.", SHARE, .below = (sent)), \
    NUMBER(fy_rate_forms, f, "Instantaneous fishing mortality.", PER_YEAR), \
    NUMBER(fy_rate_forms, catchability, "Fishing mortality per unit of effort.", UNIT_VARIES), \
    NUMBER(fy_rate_forms, effort, "The year's effort; f = catchability × effort."), \
    NUMBER(fy_rate_forms, conditional_fishing, "Share that fishing alone would kill, 1 − e^−f.", FRACTION, \
           .below = (sent)), \
    NUMBER(fy_rate_forms, m, "Instantaneous natural mortality.", PER_YEAR), \
    NUMBER(fy_rate_forms, conditional_natural, "Share that would die without fishing, 1 − e^−m.", FRACTION, \
           .below = (sent)), \
    NUMBER(fy_rate_forms, exploitation, "Share that is caught in the year.", SHARE, .below = (sent))
/* clang-format on */

static const fy_field forms_sent[] = {FORMS(true), END};
static const fy_field forms_answered[] = {FORMS(false), END};

static const fy_field known_columns[] = {
    GROUP(fy_known_rates, forms, fy_rate_forms, forms_sent),
    NUMBER(fy_known_rates, effort_fraction, "Share of the year's effort that is spent in the period.",
           FRACTION, .otherwise = "`year_fraction`"),
    END,
};

static const fy_field request[] = {
    TABLE(In, rates, fy_known_rates, known_columns,
          "What is known: in each row, any two of total, fishing and natural mortality and exploitation.",
          REQUIRED),
    NUMBER(In, year_fraction, "Also give the rates over this part of a year.", POSITIVE, FRACTION, CHOSEN),
    END,
};

static const fy_field period_fields[] = {
    NUMBER(fy_period_rates, m, "Natural mortality over the period, m × year_fraction.", REQUIRED),
    NUMBER(fy_period_rates, f, "Fishing mortality over the period, f × effort_fraction.", REQUIRED),
    NUMBER(fy_period_rates, z, "Their sum.", REQUIRED),
    NUMBER(fy_period_rates, survival, "Share that survives the period.", REQUIRED, SHARE),
    NUMBER(fy_period_rates, mortality, "Share that dies in the period.", REQUIRED),
    NUMBER(fy_period_rates, exploitation, "Share that is caught in the period.", REQUIRED, SHARE),
    END,
};

static const fy_field completed_columns[] = {
    GROUP(fy_completed_rates, forms, fy_rate_forms, forms_answered),
    NUMBER(fy_completed_rates, natural_deaths, "Share that dies of other causes than fishing."),
    OBJECT(fy_completed_rates, period, fy_period_rates, period_fields,
           "The rates over `year_fraction`; null without it, or with f or m unknown."),
    END,
};

static const fy_field result[] = {
    TABLE(Out, rates, fy_completed_rates, completed_columns,
          "The rows in the request's order, with null for what does not follow from them."),
    END,
};

static const fy_warning warnings[] = {
    {"incomplete", "some row is left with `f` or `m` unknown",
     "Some rows, such as /rates/{row}, do not give enough to work out both f and m. Add another of z, f, m "
     "and exploitation."},
    END,
};

static const fy_refusal refusals[] = {
    {"no_source", FY_REQUIRED, "/rates/{row}",
     "This row has no rate. Give two of z, f, m and exploitation, in any of their forms."},
    {"negative_f", FY_CONFLICT, "/rates/{row}",
     "Natural mortality is above total mortality here, so f would be negative. Correct one of the two."},
    {"negative_m", FY_CONFLICT, "/rates/{row}",
     "No m of 0 or more fits this row. f cannot exceed z, and exploitation cannot exceed annual_mortality or "
     "1 − e^−f, or be 0 unless f is. Correct one of the rates."},
    {"column_disagrees", FY_CONFLICT, "/rates/{row}/{text}",
     "{text} is {value}, but the row's other rates make it {limit}. Correct it or leave it out."},
    {"product_disagrees", FY_CONFLICT, "/rates/{row}/catchability",
     "catchability × effort is {value}, but f is {limit}. Correct one of them or leave it out."},
    END,
};

const fy_method fy_method_mortality_rates = {
    .path = "/mortality",
    .name = "rates",
    .summary = "Every form of the mortality rates, from any two.",
    .use_when = "You know two of total, fishing and natural mortality and exploitation, and need the rest.",
    .assumes = "Fishing and natural deaths act together, at steady rates, through the year or the period.",
    .formulas =
        "    z = f + m      survival = e^−z      annual_mortality = 1 − e^−z\n"
        "    exploitation = f (1 − e^−z)/z       natural_deaths = m (1 − e^−z)/z\n"
        "    conditional_fishing = 1 − e^−f      conditional_natural = 1 − e^−m\n\n"
        "A row is settled by the first two of these sources that it has, each read from its first column "
        "present:\n\n"
        "1. total: `z`, `survival`, `annual_mortality`\n"
        "2. fishing: `f`, `catchability` × `effort`, `conditional_fishing`\n"
        "3. natural: `m`, `conditional_natural`\n"
        "4. `exploitation`\n\n"
        "With exploitation and only f or m, the other is found numerically; the root is unique. A rate "
        "between −1e-9 and 0 is taken as 0. Any further column must lie within 0.005 + 1% of the settled "
        "value, which replaces it. A lone `catchability` or `effort` gives the other, as f divided by it. A "
        "row with one source, or with only f and exploitation both 0, gets what follows from that alone.\n\n"
        "Over part of a year, m is multiplied by `year_fraction` and f by `effort_fraction`, and the same "
        "equations apply.",
    .source = "Ricker 1975, section 1.4; Brown et al. 1985 for parts of a year.",
    .example = "{\"method\": \"rates\", \"rates\": [{\"age\": 4, \"survival\": 0.44, \"m\": 0.3}, "
               "{\"age\": 5, \"exploitation\": 0.6, \"m\": 0.3}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("rates"),
    PARTS_ABOVE,
};
