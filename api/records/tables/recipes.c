#include "api/records/tables/recipes.h"

#include "api/declare.h"
#include "api/records/tables/fillers.h"

enum {
    HAULS = FY_TRAWLS | FY_INDEX_NETS,
    FISH = HAULS | FY_FISH,
    AGED = FY_TAKES_FISH | FY_TAKES_AGES,
    RATES = FY_TAKES_HAULS | FY_TAKES_EFFORT,
    SURVEYED = FY_TAKES_FISH | FY_TAKES_LINES,
    MARKED = FY_TAKES_FISH | FY_TAKES_MARKS,
    PASSES = FY_TAKES_HAULS | FY_TAKES_OCCASIONS | FY_TAKES_CENSUS,
};

#define SIZED (FY_WITH(length) | FY_WITH(season))
#define MARKS (FY_WITH(date) | FY_WITH(tag) | FY_WITH(mark) | FY_WITH(recaptured) | FY_WITH(released))

/* clang-format off */
#define AGE_COUNTS fy_fill_age_counts, FISH, AGED, 0, NAMES("ages", "fish"), NULL, "Fills `ages`, by year."
#define LENGTHS fy_fill_lengths, FISH, FY_TAKES_FISH, FY_WITH(length), NAMES("fish", "lengths"), NULL, \
    "Fills `fish` with lengths."
#define GROWTH fy_fill_length_at_age, FISH, AGED, 0, NAMES("fish"), NULL, "Fills `fish` with ages and lengths."
#define CENSUS fy_fill_marked_samples, FISH, MARKED | FY_TAKES_OCCASIONS, MARKS, \
    NAMES("samples", "captures", "histories"), NULL, "Fills `samples` from tagged or clipped fish."
#define PER_RECRUIT fy_fill_weight_at_age, FISH, AGED, FY_WITH(weight) | FY_WITH(mature), NULL, NAMES("ages"), \
    "Fills mean `weight` and `maturity` in `ages`."
#define HARVEST fy_fill_harvest, FY_LANDINGS, FY_TAKES_SUMS, 0, NAMES("catch_weight"), NULL, \
    "Fills `catch_weight` with a year's landings."
#define STOCK fy_fill_stock, FY_AT_AGE | FISH | FY_STOCKINGS, AGED | FY_TAKES_SERIES, 0, NULL, \
    NAMES("series", "totals", "at_age", "ages", "stockings"), \
    "Fills `ages` from at-age records or sampled fish, `stockings` from plantings, and the series that at-age " \
    "records hold. A row of `series` may have its own `records`."

static const fy_recipe recipes[] = {
    {"/biomass", "swept_area", fy_fill_swept_area, FY_TRAWLS, FY_TAKES_HAULS | FY_TAKES_STRATA, 0,
     NAMES("tows"), NAMES("strata"), "Fills `tows`, and `strata` unless that is sent."},
    {"/biomass", "index_regression", fy_fill_indices, HAULS, RATES | FY_TAKES_STRATA, 0, NAMES("indices"), NULL,
     "Fills `indices` with each district's mean catch rate, area and mean weight."},
    {"/biomass", "exploitation", fy_fill_exploitation, FY_LANDINGS, FY_TAKES_SUMS | FY_TAKES_AGES,
     FY_WITH(weight), NULL, NAMES("ages"),
     "Fills `catch` and `weight` in `ages`, from one year's landings and the fish sampled from them."},
    {"/biomass", "cohort_analysis", fy_fill_catch_at_age, FY_LANDINGS, FY_TAKES_SUMS | FY_TAKES_AGES,
     FY_WITH(weight), NULL, NAMES("ages"),
     "Fills `catch` and `weight` in `ages`, from each year's landings and the fish sampled from them."},
    {"/biomass", "surplus_production", fy_fill_landed_years, FY_LANDINGS, FY_TAKES_SUMS, 0, NULL, NAMES("years"),
     "Fills `catch_weight` in `years`, and the index from effort unless `years` is sent with one."},
    {"/biomass", "stocking", fy_fill_plantings, FY_STOCKINGS, 0, 0, NAMES("plantings"), NULL, "Fills `plantings`."},
    {"/biomass", "back_projection", fy_fill_surveyed_ages, FISH, AGED, FY_WITH(weight), NULL, NAMES("ages"),
     "Fills `count` and mean `weight` in `ages`."},
    {"/biomass", "catch_at_age", STOCK},
    {"/biomass", "state_space", STOCK},

    {"/catchcurve", "regression", AGE_COUNTS},
    {"/catchcurve", "chapman_robson", AGE_COUNTS},
    {"/catchcurve", "heincke", AGE_COUNTS},
    {"/catchcurve", "poisson", AGE_COUNTS},
    {"/catchcurve", "compare", AGE_COUNTS},
    {"/catchcurve", "length_converted", LENGTHS},
    {"/catchcurve", "mean_length", LENGTHS},

    {"/growth", "von_bertalanffy", GROWTH},
    {"/growth", "gompertz", GROWTH},
    {"/growth", "logistic", GROWTH},
    {"/growth", "length_weight", fy_fill_weight_at_length, FISH, FY_TAKES_FISH, FY_WITH(length) | FY_WITH(weight),
     NAMES("fish"), NULL, "Fills `fish` with lengths and weights."},
    {"/growth", "age_length_key", fy_fill_key, FISH, AGED, FY_WITH(weight), NAMES("fish", "lengths"), NULL,
     "Fills `fish`, and `lengths` where those are not the same fish."},
    {"/growth", "maturity", fy_fill_maturity, FISH, AGED, FY_WITH(mature), NAMES("fish"), NULL,
     "Fills `fish` with maturity at age or at length."},
    {"/growth", "length_frequency", fy_fill_length_frequency, FISH, SURVEYED | RATES, SIZED | FY_WITH(sex),
     NAMES("fish", "sets"), NULL, "Fills `fish`, and `sets` if the source is `trawls` or `index-nets`."},
    {"/growth", "size_structure", fy_fill_size_structure, FISH, SURVEYED | RATES, SIZED,
     NAMES("fish", "sets"), NAMES("species"),
     "Fills `fish`, `species` and `length_kind`, and `sets` if the source is `trawls` or `index-nets`."},
    {"/growth", "relative_weight", fy_fill_relative_weight, FISH, SURVEYED, SIZED | FY_WITH(weight),
     NAMES("fish"), NAMES("species"), "Fills `fish`, `species` and `length_kind`."},
    {"/growth", "growth_index", fy_fill_growth_index, FISH, AGED, SIZED, NAMES("fish"), NULL,
     "Fills `fish` with ages and lengths."},
    {"/growth", "compare", fy_fill_compared_fish, FISH, SURVEYED | FY_TAKES_AGES | FY_TAKES_GROUPS,
     FY_WITH(length) | FY_WITH(weight), NAMES("fish"), NULL, "Fills `fish`, whose `group` is the field `compare_by`."},

    {"/markrecapture", "petersen", fy_fill_two_samples, FISH, MARKED | FY_TAKES_OCCASIONS, MARKS,
     NAMES("marked", "count", "recaptured", "groups"), NULL,
     "Fills `count` and `recaptured` from the last sample, and `marked` from those before it."},
    {"/markrecapture", "schnabel", CENSUS},
    {"/markrecapture", "schumacher_eschmeyer", CENSUS},
    {"/markrecapture", "jolly_seber", fy_fill_captures, FISH, MARKED | FY_TAKES_OCCASIONS, MARKS,
     NAMES("captures", "histories"), NULL, "Fills `captures` from tagged fish."},
    {"/markrecapture", "pooled_marks", fy_fill_pooled_marks, FISH, MARKED, MARKS | FY_WITH(length),
     NAMES("marks", "count", "recaptured"), NAMES("year"),
     "Fills `count` and `recaptured` from `year`, which is the latest unless sent, and `marks` from earlier years."},
    {"/markrecapture", "mixing", fy_fill_movements, FISH, MARKED, MARKS | FY_WITH(district),
     NAMES("recaptures", "marks"), NULL, "Fills `recaptures` and `marks` from tagged fish, a zone being a district."},
    {"/markrecapture", "removal", fy_fill_passes, FISH, PASSES, FY_WITH(date), NAMES("samples"), NULL,
     "Fills `samples`, a pass being a day or a set."},
    {"/markrecapture", "depletion", fy_fill_periods, FISH | FY_LANDINGS, PASSES | FY_TAKES_EFFORT, FY_WITH(date),
     NAMES("samples"), NULL, "Fills `samples` with each period's catch and effort."},

    {"/ypr", "ricker", PER_RECRUIT},
    {"/ypr", "thompson_bell", PER_RECRUIT},
    {"/ypr", "spawning_opportunity", fy_fill_spawners, FISH, AGED, FY_WITH(mature), NULL, NAMES("ages"),
     "Fills `count` and `maturity` in `ages`."},

    {"/mortality", "cohort_cpue", fy_fill_cpue_at_age, HAULS, RATES | AGED, 0, NAMES("ages"), NULL,
     "Fills `ages` with the mean catch rate by year and age."},
    {"/mortality", "age_ratios", AGE_COUNTS},
    {"/mortality", "gillnet_selectivity", fy_fill_lengths_by_mesh, FISH, FY_TAKES_FISH,
     FY_WITH(length) | FY_WITH(mesh), NAMES("fish"), NULL, "Fills `fish` with lengths by mesh."},

    {"/cpue", "index", fy_fill_sets, HAULS | FY_LANDINGS, RATES, 0, NAMES("sets"), NULL,
     "Fills `sets` with each tow, set or report of landings."},
    {"/cpue", "compare", fy_fill_compared_sets, HAULS, RATES | FY_TAKES_GROUPS | FY_TAKES_PAIRS, 0, NAMES("sets"), NULL,
     "Fills `sets`, whose `group` is the field `compare_by`, and whose `station` is the field `paired_by`."},
    {"/cpue", "trend", fy_fill_yearly_cpue, HAULS | FY_LANDINGS, RATES | FY_TAKES_SUMS, 0, NULL, NAMES("years"),
     "Fills `years` with the mean catch rate; years that are sent are added, as for a forecast."},
    {"/cpue", "harvest_at_age", fy_fill_harvest_at_age, FY_LANDINGS, FY_TAKES_SUMS | FY_TAKES_AGES,
     FY_WITH(weight) | FY_WITH(season), NAMES("landings", "fish"), NULL,
     "Fills `landings`, and `fish` with those sampled from them, aged through a key where some were only measured."},

    {"/quota", "production_balance", HARVEST},
    {"/quota", "gulland", HARVEST},
    {"/quota", "year_class_index", fy_fill_year_classes, HAULS, RATES | FY_TAKES_INDEX_AGE, 0, NULL,
     NAMES("year_classes"), "Fills `cpue` and `cv` in `year_classes`, from the catch rate at one age."},
    {"/quota", "recruitment_fraction", fy_fill_recruits, FISH, FY_TAKES_FISH | FY_TAKES_LIMIT, FY_WITH(length),
     NAMES("years", "fraction"), NULL, "Fills `years` with the legal fish measured, and the recruits among them."},
    {0},
};
/* clang-format on */

const fy_recipe *fy_recipe_of(const fy_method *method) {
    for (const fy_recipe *recipe = recipes; recipe->path; recipe++)
        if (fy_same(recipe->name, method->name) && fy_same(recipe->path, method->path))
            return recipe;
    return NULL;
}
