/* What the methods of a lake survey share. */
#ifndef FYKE_API_GROWTH_SURVEY_FIELDS_H
#define FYKE_API_GROWTH_SURVEY_FIELDS_H

#include "api/methods/growth/endpoint.h"
#include "core/growth/size_classes.h"

/* For GROUP: in a result, fy_standard. */
extern const fy_field fy_standard_used_fields[];
extern const fy_field fy_survey_set_columns[];

/* clang-format off */
#define LENGTH_OF_FISH \
    NUMBER(fy_survey_fish, length, "Length; a fish without one is left out.", POSITIVE, IN_LENGTH)
#define SAMPLE_OF_FISH \
    LABEL(fy_survey_fish, sample, "The tow or set that caught it. With this, the limits treat tows or sets, " \
                                  "and not single fish, as the sampling units.")
#define RAISING_OF_FISH \
    NUMBER(fy_survey_fish, raising_factor, "Fish caught for each of these, if only some were examined.", \
           POSITIVE, .fallback = "1", CHOSEN)
#define SURVEY_SETS(In) \
    TABLE(In, sets, fy_survey_set, fy_survey_set_columns, \
          "Every tow or set, empty ones included. With these, the result has catch per effort.", \
          .unique = NAMES("sample"))

/* The fields of fy_standard_choice. `own` names the field that stands in for the species. */
#define STANDARD_CHOICE(own) \
    LABEL(fy_standard_choice, species, \
          "The common or scientific name, by which the published standard is found. Letter case, spaces and " \
          "hyphens do not matter, and \"bass, largemouth\" works too.", REQUIRED, .unless = NAMES(own)), \
    STRING(fy_standard_choice, standard_group, \
           "Which standard to use, where a species has several, such as `lentic` or `female`.", \
           .otherwise = "`overall`, or the only one", .excludes = NAMES(own)), \
    OPTION(fy_standard_choice, habitat, \
           "Chooses between a species' standards for lakes (`lentic`) and streams (`lotic`), if it has no " \
           "overall one. Other species ignore it.", CHOICES([FY_LENTIC] = "lentic", [FY_LOTIC] = "lotic")), \
    STRING(fy_standard_choice, length_kind, \
           "How the fish were measured: `total`, `fork`, `standard`, `body` or `caudal`. It is checked against " \
           "the published standard.", .otherwise = "taken to be the standard's own kind"), \
    END

/* The fields of fy_class_lengths, with any attributes of the stock length. */
#define CLASS_LENGTH(name, ...) NUMBER(fy_class_lengths, name, __VA_ARGS__, POSITIVE, IN_LENGTH, CHOSEN)
#define CLASS_LENGTHS(...) \
    CLASS_LENGTH(stock_length, "The least length of the stock class, in place of the published classes.", __VA_ARGS__), \
    CLASS_LENGTH(quality_length, "The least length of the quality class.", .needs = NAMES("stock_length")), \
    CLASS_LENGTH(preferred_length, "The least length of the preferred class.", .needs = NAMES("stock_length")), \
    CLASS_LENGTH(memorable_length, "The least length of the memorable class.", .needs = NAMES("stock_length")), \
    CLASS_LENGTH(trophy_length, "The least length of the trophy class.", .needs = NAMES("stock_length")), \
    END
#define CLASS_HEADING(Row) \
    NUMBER(Row, min_length, "The least length of the class.", IN_LENGTH, REQUIRED), \
    STRING(Row, name, "`substock`, `stock`, `quality`, `preferred`, `memorable` or `trophy`.", REQUIRED)

#define FEW_SETS \
    {"few_sets", "the fish come from fewer than 5 tows or sets", \
     "Tows or sets that caught these fish: {value}. Fish of one set are alike, so the limits are rough. Where " \
     "one set caught them all, the limits hold only for that place."}
#define UNMEASURED_CATCH \
    {"unmeasured_catch", "`sets` has `unmeasured` fish; serious if they are over a tenth of the catch", \
     "{value} of the {limit} fish caught are from catches of which no fish was measured. They were taken to have " \
     "the same lengths as the rest."}
#define LENGTH_KIND_WARNINGS \
    {"other_length_kind", "`length_kind` is not the kind that the standard is for", \
     "The standard is for {text} length, and these fish were measured another way, so the result is biased. " \
     "Convert the lengths to {text} length.", FY_SERIOUS}, \
    {"length_kind_assumed", "the standard is not for total length, and `length_kind` is not given", \
     "The standard is for {text} length, and the fish were taken to be measured so. Give length_kind to confirm it."}

#define NO_FISH(needs) {"no_fish", FY_NOT_ESTIMABLE, NULL, "No fish has " needs "."}
#define ONLY_SLIPS \
    {"only_slips", FY_NOT_ESTIMABLE, NULL, \
     "Every fish would be left out as a slip. Check the species, and the units of length and weight."}
#define UNLISTED_SET \
    {"unlisted_set", FY_CONFLICT, "/fish/{row}/sample", \
     "With sets, each fish needs a sample that is listed there. Add this one's tow or set, or correct its name."}
#define CLASSES_OUT_OF_ORDER \
    {"classes_out_of_order", FY_CONFLICT, "/{text}_length", \
     "{text}_length ({value}) must be above the length of the class before it ({limit})."}
#define STANDARD_REFUSALS(what, own) \
    {"no_standard", FY_OUT_OF_RANGE, "/species", \
     "Fyke knows no published " what " for this species. Give " own " instead, or name one of these: {list}."}, \
    {"group_needed", FY_REQUIRED, "/standard_group", \
     "This species has several published standards. Set standard_group to one of these: {list}."}, \
    {"unknown_group", FY_OUT_OF_RANGE, "/standard_group", \
     "This species has no such standard. Set standard_group to one of these: {list}."}

#define LIMITS_BY_SETS_FORMULA \
    "Where fish name their `sample`, each of the k tows or sets that caught some is a sampling unit, and a fish " \
    "without one is a unit by itself. A unit has the share h of the fish, and the part e = Σ w (value − mean)/Σ w " \
    "of the error, where w = `count` × `raising_factor`. Then se² = Σe² k/(k − 1). The limits use the larger " \
    "variance V = Σ e²/(1 − h), and Student's t on 1/Σh² − 1 degrees of freedom, at least 1. For a share p they " \
    "are Wilson's for p (1 − p)/V fish, or for the fish examined if those are fewer. If one set caught all the " \
    "fish, they are taken singly."
#define CPUE_BY_CLASS_FORMULA \
    "`cpue` is the mean over `sets` of fish caught ÷ effort, with the `calibrated` limits of `/cpue`'s `index`. " \
    "A set's `unmeasured` fish are shared among the classes as all the measured ones are. Where fish are raised, " \
    "a class's `count` is its share of the fish caught, times the number measured."
#define TRUST_IN_SETS \
    "Trust the limits if each fish names its tow or set, as those from records do, and about ten sets caught " \
    "some. Without that, many fish from a few sets make them far too narrow."
/* clang-format on */

#endif
