#include "core/quota/year_class_index.h"

#include "api/methods/quota/endpoint.h"

typedef fy_quota_year_class_in In;
typedef fy_quota_year_class_out Out;

RUN(fy_quota_year_class_index, In, Out)

static const fy_field index_columns[] = {
    WHOLE(fy_quota_year_class, year_class, "Year of hatching.", YEAR_CLASS, REQUIRED),
    NUMBER(fy_quota_year_class, cpue, "Its index: a survey's catch rate of the young fish.", REQUIRED,
           UNIT_VARIES),
    NUMBER(fy_quota_year_class, contribution,
           "Equilibrium yield at the age that it will have, on any scale: `yield` in the `ages` of a `/ypr` "
           "answer.",
           .all_or_none = true, .otherwise = "1"),
    NUMBER(fy_quota_year_class, cv, "Coefficient of variation of the index.", CV("cpue")),
    END,
};

static const fy_field request[] = {
    TABLE(In, year_classes, fy_quota_year_class, index_columns,
          "The year classes that will supply the catch.", REQUIRED, .most = 200,
          .unique = NAMES("year_class")),
    NUMBER(In, reference_yield, "Equilibrium yield if every year class were as strong as the reference.",
           POSITIVE, IN_WEIGHT, REQUIRED),
    NUMBER(In, reference_yield_cv, "Its coefficient of variation.", CV("reference_yield")),
    WHOLE(In, reference_year_class, "The row whose index is the reference.", YEAR_CLASS, REQUIRED,
          .unless = NAMES("reference_cpue")),
    NUMBER(In, reference_cpue, "The reference index itself.", POSITIVE,
           .excludes = NAMES("reference_year_class"), UNIT_VARIES),
    GROUP(In, terms, fy_quota_terms, fy_quota_terms_in_weight),
    CONFIDENCE(In),
    END,
};

static const fy_field yield_columns[] = {
    WHOLE(fy_quota_year_class_yield, year_class, "Year of hatching.", REQUIRED),
    NUMBER(fy_quota_year_class_yield, cpue, "Its index.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_quota_year_class_yield, contribution, "Its contribution, as a fraction.", REQUIRED),
    NUMBER(fy_quota_year_class_yield, yield, "Its part of `allowable`.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, allowable, "Yield expected of these year classes.", IN_WEIGHT, REQUIRED, QUOTA_AMOUNT),
    GROUP(Out, allocation, fy_quota_allocation, fy_quota_allocation_in_weight),
    NUMBER(Out, mean_cpue, "Mean index, weighted by contribution.", REQUIRED, UNIT_VARIES),
    NUMBER(Out, reference_cpue, "The reference index.", REQUIRED, UNIT_VARIES),
    NUMBER(Out, ratio, "`mean_cpue` ÷ `reference_cpue`.", REQUIRED),
    TABLE(Out, year_classes, fy_quota_year_class_yield, yield_columns, "What each year class supplies."),
    END,
};

static const fy_warning warnings[] = {
    {"index_extrapolated", "`ratio` is above 2",
     "These year classes are {value} times as strong as the reference. Crowding may keep their yield from "
     "rising in proportion.",
     FY_SERIOUS},
    SHARES_RESCALED,
    END,
};

static const fy_refusal refusals[] = {
    {"unknown_reference", FY_OUT_OF_RANGE, "/reference_year_class",
     "Year class {value} is not in year_classes. Add it, with a contribution of 0 if it is no longer fished, "
     "or give reference_cpue."},
    {"failed_reference", FY_NOT_ESTIMABLE, NULL,
     "The index of year class {value} is 0, so nothing can be scaled to it. Choose another reference."},
    {"no_contributions", FY_NOT_ESTIMABLE, NULL,
     "Every contribution is 0. Give at least one above 0, or leave the column out."},
    NO_SHARES,
    END,
};

const fy_method fy_method_quota_year_class_index = {
    .path = "/quota",
    .name = "year_class_index",
    .summary = "A reference yield, scaled by the strength of the year classes now fished.",
    .use_when = "A survey indexes each year class while it is young, and the yield at one level of that "
                "index is known.",
    .assumes = "Recruits are in proportion to the index, and growth and mortality are those behind the "
               "reference yield.",
    .trust = "Trust the limits as far as the cvs hold all the error, including that in survival since each "
             "survey.",
    .formulas = "With I the indices and c the contributions as fractions of their sum:\n\n"
                "    T = Σc·I      allowable = reference_yield·T/I_ref\n\n"
                "The ratio T/I_ref is one factor of a log-normal product, with\n\n"
                "    cv² = Σ(cv_i·(c_i·I_i/T − δ_i))²\n\n"
                "where δ is 1 for the reference row and 0 for the others. That cv is 0 if T is 0.",
    .source = "Brown, Rybicki and Poff 1985.",
    .example =
        "{\"method\": \"year_class_index\", \"reference_yield\": 250000, \"reference_year_class\": 2018, "
        "\"year_classes\": ["
        "{\"year_class\": 2018, \"cpue\": 42, \"contribution\": 12, \"cv\": 0.2}, "
        "{\"year_class\": 2019, \"cpue\": 18, \"contribution\": 27, \"cv\": 0.3}, "
        "{\"year_class\": 2020, \"cpue\": 55, \"contribution\": 38, \"cv\": 0.2}, "
        "{\"year_class\": 2021, \"cpue\": 31, \"contribution\": 23, \"cv\": 0.25}]}",
    .quick = true,
    .main_table = NAMES("year_classes"),
    PARTS_ABOVE,
};
