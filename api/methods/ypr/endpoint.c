#include "api/methods/ypr/endpoint.h"

#include "api/registry.h"

const fy_endpoint fy_endpoint_ypr = {
    .path = "/ypr",
    .title = "Yield per recruit",
    .question = "What do the fishing rate and the size limit do to yield and to spawning?",
    .headline = NAMES("current/yield", "reference_points/f_0_1/f", "msy"),
    .guide =
        "With selectivity and mean weight at age, use `thompson_bell`. With a growth curve and a minimum "
        "length or slot limit to judge, use `beverton_holt`. With growth rates or start-of-year weights at "
        "age, or to compare yield with production, use `ricker`. With only the ages of the females in a "
        "catch, use `spawning_opportunity`. With years of spawners and their recruits, use `stock_recruit`, "
        "which alone gives MSY.\n\n"
        "`thompson_bell`, `beverton_holt` and `ricker` are arithmetic on the rates given, so they answer "
        "with plain "
        "numbers, for as many "
        "fish as `recruits`. A growth curve gives L(t) = max(0, linf·(1 − e^(−k(t − t0)))) and "
        "W(t) = a·L(t)^b, so `a` must suit the request's units of length and weight. The entry age t_c is "
        "`entry_age`, or t0 − ln(1 − min_length/linf)/k.\n\n"
        "In `thompson_bell` and `ricker`, an age with selectivity s is open to fishing for the part "
        "p of its year that comes after t_c:\n\n"
        "    p = min(1, max(0, age + 1 − t_c))    F_a = F·s·p    Z = F_a + m\n"
        "    N(age + 1) = N·e^(−Z)                N̄ = N·(1 − e^(−Z))/Z\n\n"
        "The cohort is dropped after the last age, unless that is a plus group: there N̄ = N/Z, and the "
        "spawners are divided by 1 − e^(−Z).\n\n"
        "A **point** is the outcome at one F. From each method's mean biomass B̄, spawners S and their weight "
        "w′:\n\n"
        "    yield = ΣF_a·B̄      catch = ΣF_a·N̄      fishable_biomass = Σs·p·B̄\n"
        "    spawning_biomass = ΣS·maturity·w′\n"
        "    eggs = female_fraction·ΣS·maturity·(fecundity, or eggs_per_weight·w′)\n\n"
        "Each reference point is the first F from 0 to 10 that meets its condition, bracketed in steps of "
        "0.01 and then refined. Where there is none it is null, with a warning, and never the end of the "
        "range. The lists `f_values`, `entry_ages` and `min_lengths` are sorted, and repeats are dropped.",
};

const fy_field fy_ypr_curve_request[] = {CURVE_FIELDS(false), END};

typedef fy_ypr_in In;

const fy_field fy_ypr_request[] = {
    NUMBER(In, f, "Present fishing mortality of fully selected fish.", F_RANGE,
           .otherwise = "the largest of an `f` column, if there is one"),
    NUMBER(In, recruits, "Fish at the youngest age. Every amount scales with it.", POSITIVE, .fallback = "1",
           IN_FISH),
    NUMBER(In, entry_age, "No younger fish is caught. It need not be whole.", AGE, CHOSEN),
    NUMBER(In, min_length, "No shorter fish is caught. It must be below `linf`.", POSITIVE, IN_LENGTH,
           .excludes = NAMES("entry_age"), .needs = NAMES("linf", "k"), CHOSEN),
    NUMBER(In, maturity_age, "Whole ages from this one up are mature.", AGE),
    NUMBER(In, spawning_time, "Part of the year gone by at spawning, τ.", FRACTION, .fallback = "0"),
    NUMBER(In, eggs_per_weight, "Eggs for each unit of a mature female's weight.", POSITIVE,
           .unit = "1/weight"),
    NUMBER(In, female_fraction, "Share of the fish that is female. Only `eggs` uses it.", POSITIVE, FRACTION,
           .fallback = "0.5"),
    NUMBER(In, target_spr, "The spawning potential ratio that `f_spr` leaves.", POSITIVE, FRACTION,
           .below = true, .fallback = "0.4", CHOSEN),
    NUMBERS(In, f_values, "The values of F in `curve` and `grid`.", F_RANGE, .most = 500,
            .otherwise = "0 to 2 in steps of 0.02"),
    NUMBERS(In, entry_ages, "Entry ages to compare in `grid`, which may have up to 20,000 rows.", AGE,
            .most = 200),
    NUMBERS(In, min_lengths, "Minimum lengths to compare in `grid`.", POSITIVE, IN_LENGTH, .most = 200,
            .excludes = NAMES("entry_ages"), .needs = NAMES("linf", "k")),
    END,
};

const fy_field fy_ypr_age_columns[] = {
    AGE_COLUMN(fy_ypr_age),
    M_COLUMN(fy_ypr_age),
    NUMBER(fy_ypr_age, selectivity, "Part of the full F that this age bears.", FRACTION, .all_or_none = true,
           .otherwise = "1"),
    NUMBER(fy_ypr_age, f, "Fishing mortality, in place of `selectivity`, which is then f over the largest f.",
           F_RANGE, .all_or_none = true),
    MATURITY_COLUMN(fy_ypr_age),
    NUMBER(fy_ypr_age, fecundity, "Eggs of a mature female.", .all_or_none = true),
    END,
};
