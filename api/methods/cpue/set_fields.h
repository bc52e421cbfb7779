/* What the methods that take a table of sets share. */
#ifndef FYKE_API_CPUE_SET_FIELDS_H
#define FYKE_API_CPUE_SET_FIELDS_H

#include "api/declare.h"
#include "core/cpue/index.h"

/* clang-format off */
#define MEASURES \
    CHOICES([FY_CPUE_OF_COUNT] = "count", [FY_CPUE_OF_CATCH] = "catch", \
            [FY_CPUE_OF_CATCH_WEIGHT] = "catch_weight")
#define CATCH_AND_EFFORT \
    NUMBER(fy_cpue_set, count, "Fish in a survey's set.", IN_FISH), \
    NUMBER(fy_cpue_set, caught, "Fish taken by a fishery.", .key = "catch", IN_FISH), \
    NUMBER(fy_cpue_set, catch_weight, "Weight caught.", IN_WEIGHT), \
    NUMBER(fy_cpue_set, effort, "Effort, in any one unit.", POSITIVE, .fallback = "1", .all_or_none = true)
#define MEASURE_OF_CATCH(In) \
    OPTION(In, measure, "The column to use. Every row needs it: a blank is never read as 0.", MEASURES, \
           .otherwise = "the first of these that any row has")
#define WEIGHTLESS_CATCH \
    {"weightless_catch", "the measure is `catch_weight`, and it is 0 in a set with fish", \
     "Some sets have fish but a catch_weight of 0. If that stands for \"not weighed\", the rate is too low."}
#define MEASURE_MISSING \
    {"measure_missing", FY_REQUIRED, "/sets/{row}/{text}", \
     "This set has no {text}. Give 0 if it was empty, or leave the row out if the set was spoiled."}
/* clang-format on */

#endif
