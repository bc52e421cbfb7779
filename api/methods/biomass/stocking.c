#include "core/biomass/stocking.h"

#include "api/methods/biomass/endpoint.h"

typedef fy_stocking_in In;
typedef fy_stocking_out Out;

RUN(fy_stocking, In, Out)

static const fy_field planting_columns[] = {
    WHOLE(fy_planting, year, "Year of the planting.", YEAR, REQUIRED),
    WHOLE(fy_planting, age, "Age of the fish when planted.", AGE, REQUIRED),
    NUMBER(fy_planting, stocked, "Fish planted.", POSITIVE, REQUIRED, IN_FISH),
    NUMBER(fy_planting, retained, "Share that stays in the water assessed.", FRACTION,
           .otherwise = "1, or what `catch_rates` gives"),
    END,
};

static const fy_field age_columns[] = {
    WHOLE(fy_stocking_age, age, "Age in years.", AGE, REQUIRED),
    GROUP(fy_stocking_age, rate, fy_given_survival, fy_age_survival_fields),
    NUMBER(fy_stocking_age, weight, "Mean weight of a fish, for biomass.", POSITIVE, IN_WEIGHT),
    END,
};

static const fy_field catch_rate_columns[] = {
    WHOLE(fy_stocking_catch_rate, year_class, "The planted year class.", YEAR_CLASS, REQUIRED),
    LABEL(fy_stocking_catch_rate, district, "Where it was sampled.", REQUIRED),
    NUMBER(fy_stocking_catch_rate, cpue, "Its catch rate there.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_stocking_catch_rate, area, "Area of the district, as a weight for its catch rate.", POSITIVE,
           IN_AREA, .fallback = "1"),
    END,
};

static const fy_field request[] = {
    TABLE(In, plantings, fy_planting, planting_columns, "The plantings; a year class may have many.",
          REQUIRED),
    WHOLE(In, year, "The stock is estimated for the planting season of this year.", YEAR, REQUIRED),
    GROUP(In, rate, fy_given_survival, fy_common_survival_fields),
    TABLE(In, ages, fy_stocking_age, age_columns, "Survival and weight at age.", .unique = NAMES("age")),
    TABLE(In, catch_rates, fy_stocking_catch_rate, catch_rate_columns,
          "Where each year class was found, in place of `retained`.",
          .unique = NAMES("year_class", "district"), .needs = NAMES("district")),
    LABEL(In, district, "The district planted; needed with `catch_rates`."),
    NUMBER(In, area, "Area of the water assessed, for `density`.", POSITIVE, IN_AREA),
    CONFIDENCE(In),
    END,
};

static const fy_field class_results[] = {
    WHOLE(fy_stocked_class, year_class, "The year class.", REQUIRED),
    WHOLE(fy_stocked_class, age, "Its age in `year`.", REQUIRED),
    NUMBER(fy_stocked_class, stocked, "Fish planted.", REQUIRED, IN_FISH),
    NUMBER(fy_stocked_class, retained, "Share that stays, as a mean weighted by `stocked`.", REQUIRED),
    NUMBER(fy_stocked_class, weight, "Mean weight at that age, as given.", IN_WEIGHT),
    GROUP(fy_stocked_class, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, size, fy_stock_size, fy_counted_stock_fields),
    ESTIMATE(Out, density, "`abundance` ÷ `area`; null without `area`.", FISH_PER_AREA),
    NUMBER(Out, stocked, "Fish planted up to `year`.", REQUIRED, IN_FISH),
    TABLE(Out, year_classes, fy_stocked_class, class_results, "The survivors of each year class."),
    END,
};

static const fy_warning warnings[] = {
    {"later_plantings", "plantings after `year` were left out",
     "Plantings that were made after {limit} were left out. There are {value} of them."},
    MISSING_WEIGHTS,
    PARTIAL_VARIANCE,
    END,
};

static const fy_refusal refusals[] = {
    {"retained_twice", FY_CONFLICT, "/catch_rates",
     "catch_rates and retained both say how many fish stay. Leave one out."},
    SURVIVAL_MISSING,
    {"nothing_planted", FY_NOT_ESTIMABLE, NULL, "Nothing was planted in or before {value}. Check year."},
    {"too_old", FY_NOT_ESTIMABLE, NULL,
     "The oldest fish would be {value} years old. Write every year in full."},
    {"district_not_sampled", FY_NOT_ESTIMABLE, "/catch_rates",
     "Year class {value} has no catch rate in district {text}. Add it, with a cpue of 0 if none was caught."},
    {"class_not_caught", FY_NOT_ESTIMABLE, "/catch_rates",
     "Year class {value} was caught nowhere, so the share that stayed is unknown. Give retained in place of "
     "catch_rates."},
    END,
};

const fy_method fy_method_biomass_stocking = {
    .path = "/biomass",
    .name = "stocking",
    .summary = "The survivors of known plantings.",
    .use_when = "The stock comes from a hatchery, and you have the planting records and a survival rate.",
    .assumes = "No wild fish, and none planted elsewhere, are counted. Survival at age is the same in every "
               "year, and covers deaths at planting. The share retained counts as exact.",
    .trust = "Trust the limits if every planting survives at the given rate; they leave out good and bad "
             "plantings.",
    .formulas = "Fish planted at age a have reached age b in `year`:\n\n"
                "    N = stocked × retained × S(a) × … × S(b − 1)    biomass = N × weight(b)\n\n"
                "Fish planted in `year` itself are all alive. With `catch_rates`, retained is the planted "
                "district's cpue × area over the sum of that product in all districts, within the year "
                "class. The uncertain inputs are the rates in use.",
    .source = "Rybicki and Moffit 1974.",
    .example = "{\"method\": \"stocking\", \"year\": 2024, \"survival\": 0.7, \"survival_se\": 0.04, "
               "\"area\": 26000, \"plantings\": [{\"year\": 2021, \"age\": 1, \"stocked\": 120000}, "
               "{\"year\": 2022, \"age\": 1, \"stocked\": 95000}, "
               "{\"year\": 2023, \"age\": 1, \"stocked\": 110000, \"retained\": 0.8}], "
               "\"ages\": [{\"age\": 1, \"survival\": 0.4, \"survival_se\": 0.06}, "
               "{\"age\": 2, \"weight\": 0.2}, {\"age\": 3, \"weight\": 0.6}, "
               "{\"age\": 4, \"weight\": 1.2}]}",
    .recommended = true,
    .main_table = NAMES("plantings"),
    PARTS_ABOVE,
    CONDITIONS({"district", "catch_rates is given"}),
};
