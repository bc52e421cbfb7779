#include "core/biomass/cohort_analysis.h"

#include "api/methods/biomass/endpoint.h"

typedef fy_cohort_analysis_in In;
typedef fy_cohort_analysis_out Out;

RUN(fy_cohort_analysis, In, Out)

#define EQUATIONS CHOICES([FY_COHORT_BARANOV] = "baranov", [FY_COHORT_POPE] = "pope")

static const fy_field age_columns[] = {
    WHOLE(fy_cohort_catch, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_cohort_catch, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    WHOLE(fy_cohort_catch, year,
          "Year of the catch. Without it the rows are one cohort, or a stock in equilibrium.", YEAR,
          .all_or_none = true),
    NUMBER(fy_cohort_catch, m, "Natural mortality.", PER_YEAR, .otherwise = "the request's `m`"),
    NUMBER(fy_cohort_catch, f, "The F assumed if this is a terminal row; not used in others.", POSITIVE,
           PER_YEAR, .otherwise = "`terminal_f`"),
    NUMBER(fy_cohort_catch, weight, "Mean weight at the start of the year, for biomass.", POSITIVE,
           IN_WEIGHT),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_cohort_catch, age_columns, "One row for each year and age, zeros included.", REQUIRED,
          .unique = NAMES("year", "age")),
    NUMBER(In, m, "Natural mortality, for rows with none.", PER_YEAR),
    NUMBER(In, terminal_f, "The F assumed in terminal rows with no `f`.", POSITIVE, PER_YEAR),
    OPTION(In, equation, "The exact catch equation, or Pope's mid-year approximation.", EQUATIONS,
           .fallback = "baranov"),
    BOOLEAN(In, plus_group, "The oldest age of the table holds all older fish too.", .fallback = "false"),
    END,
};

static const fy_field age_results[] = {
    WHOLE(fy_cohort_cell, year, "The year; null without years."),
    WHOLE(fy_cohort_cell, age, "Age in years.", REQUIRED),
    WHOLE(fy_cohort_cell, year_class, "`year` − `age`."),
    NUMBER(fy_cohort_cell, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_cohort_cell, weight, "Mean weight, as given.", IN_WEIGHT),
    GROUP(fy_cohort_cell, size, fy_stock_size, fy_counted_stock_fields),
    ESTIMATE(fy_cohort_cell, f, "Fishing mortality.", PER_YEAR, REQUIRED),
    ESTIMATE(fy_cohort_cell, z, "Total mortality.", PER_YEAR, REQUIRED),
    BOOLEAN(fy_cohort_cell, terminal, "Whether its F was assumed."),
    NUMBER(
        fy_cohort_cell, cumulative_f,
        "Σ F from this row to the end of its cohort. Below about 1, the row mostly reflects the assumed F.",
        REQUIRED),
    END,
};

static const fy_field year_results[] = {
    WHOLE(fy_cohort_year, year, "The year.", REQUIRED),
    NUMBER(fy_cohort_year, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    GROUP(fy_cohort_year, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, size, fy_stock_size, fy_counted_stock_fields),
    TABLE(Out, ages, fy_cohort_cell, age_results, "Each age at the start of each year."),
    TABLE(Out, years, fy_cohort_year, year_results,
          "The stock at the start of each year; empty without years."),
    OPTION(Out, equation, "The equation that was used.", EQUATIONS),
    END,
};

static const fy_warning warnings[] = {
    {"zero_terminal_catch", "a cohort's oldest row has no catch",
     "A cohort has no catch at its last age, {value}. It is worked back from its last catch, or given no "
     "fish if it has none.",
     FY_SERIOUS},
    {"extreme_f", "a computed F is above 2",
     "F comes to {value} at age {limit}. Check that cohort's catches and its terminal F.", FY_SERIOUS},
    {"pope_inaccurate", "`pope` meets an M above 0.3 or an F above 1.2 before a terminal row",
     "At age {value}, M is above 0.3 or F above 1.2, where Pope's approximation drifts. Use baranov."},
    {"oldest_age_changes", "with a plus group, some year ends at a younger age than the table",
     "The table ends at age {value} in {limit}, and later in other years. That age was taken as a plus "
     "group if a neighbouring year ends there too, and otherwise as a true age. If it is a true age, add "
     "the older ages with catches of 0.",
     FY_SERIOUS},
    MISSING_WEIGHTS,
    END,
};

static const fy_refusal refusals[] = {
    {"m_missing", FY_REQUIRED, "/m",
     "A row of age {value} has no natural mortality. Give one m for all rows, or m in every row."},
    {"terminal_f_missing", FY_REQUIRED, "/terminal_f",
     "A cohort's last catch, at age {value}, needs an assumed F. Give terminal_f, or f in every such row."},
    {"no_catch", FY_NOT_ESTIMABLE, NULL,
     "Every catch is 0, and a cohort can be rebuilt only from its catches."},
    {"cell_skipped", FY_NOT_ESTIMABLE, NULL,
     "There is no row for age {value} in {limit}, which breaks its cohort. Add it, with a catch of 0 if none "
     "was taken."},
    AGE_SKIPPED,
    END,
};

const fy_method fy_method_biomass_cohort_analysis = {
    .path = "/biomass",
    .name = "cohort_analysis",
    .summary = "The numbers and fishing mortality that each year class must have had to yield its catches "
               "(virtual population analysis).",
    .use_when =
        "You have the whole catch at age over several years, M, and a guess at F where each cohort ends.",
    .assumes = "Catches, ages and M are exact, and no fish migrate. The latest years and oldest ages mostly "
               "reflect the assumed F, so try several. No se or limits are given.",
    .formulas = "A cohort's **terminal** row is its oldest with a catch. There, with Z = F + M, N = C Z/(F "
                "(1 − exp(−Z))). Each younger row follows from N′, the next age's abundance:\n\n"
                "    baranov   C/N′ = (F/Z)(exp(Z) − 1)        N = N′ exp(Z)\n"
                "    pope      N = N′ exp(M) + C exp(M/2)      F = ln(N/N′) − M\n\n"
                "Rows older than the terminal one have F = 0 and hold its survivors. A cohort with no catch "
                "has N = F = 0.\n\n"
                "With years, each row of a plus group is a cohort by itself, and the true cohorts end one "
                "age earlier. If neighbouring years end at one younger age, that is their plus group. "
                "Without years, a terminal plus group has N = C Z/F.\n\n"
                "The `abundance` and `biomass` of the whole are those of the last year or, without years, of "
                "all rows.",
    .source = "Gulland 1965; Pope 1972.",
    .example = "{\"method\": \"cohort_analysis\", \"m\": 0.2, \"terminal_f\": 0.5, \"ages\": ["
               "{\"year\": 2022, \"age\": 3, \"catch\": 5200, \"weight\": 0.6}, "
               "{\"year\": 2022, \"age\": 4, \"catch\": 3900, \"weight\": 1.0}, "
               "{\"year\": 2023, \"age\": 3, \"catch\": 7400, \"weight\": 0.6}, "
               "{\"year\": 2023, \"age\": 4, \"catch\": 3100, \"weight\": 1.0}, "
               "{\"year\": 2024, \"age\": 3, \"catch\": 4300, \"weight\": 0.6}, "
               "{\"year\": 2024, \"age\": 4, \"catch\": 4600, \"weight\": 1.0}]}",
    .recommended = true,
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    CONDITIONS({"m", "ages lacks m"}, {"terminal_f", "ages lacks f"}),
};
