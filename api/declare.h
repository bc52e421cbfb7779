/* The words in which methods are declared. Each field macro takes the struct, its member, a sentence
 * for the manual, and then any attributes of fy_field. A member of the wrong type does not compile. */
#ifndef FYKE_API_DECLARE_H
#define FYKE_API_DECLARE_H

#include "api/method.h"
#include "core/base/units.h"
#include "core/numeric/rates.h"
#include "core/numeric/resample.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and members */
/* clang-format off */
#define MEMBER(T, m) (((T *)0)->m)
#define TYPED(T, m, Type) .member = #m, .at = _Generic(MEMBER(T, m), Type: offsetof(T, m))
#define POINTING(T, m, pointer, Row) \
    .member = #m, .at = _Generic(pointer, Row *: offsetof(T, m), const Row *: offsetof(T, m))
#define SHAPE(T, field_list) {#T, sizeof(T), field_list}

#define NUMBER(T, m, ...) {FY_NUMBER, TYPED(T, m, double), .doc = __VA_ARGS__}
#define WHOLE(T, m, ...) {FY_WHOLE, TYPED(T, m, double), .doc = __VA_ARGS__}
#define PART(T, m, ...) {FY_PART, TYPED(T, m, double), .doc = __VA_ARGS__}
#define BOOLEAN(T, m, ...) {FY_BOOLEAN, TYPED(T, m, bool), .doc = __VA_ARGS__}
#define OPTION(T, m, ...) {FY_OPTION, TYPED(T, m, unsigned), .doc = __VA_ARGS__}
#define LABEL(T, m, ...) {FY_LABEL, TYPED(T, m, fy_label), .doc = __VA_ARGS__}
#define SORT_KEY(T, m, ...) {FY_SORT_KEY, TYPED(T, m, fy_label), .doc = __VA_ARGS__}
#define STRING(T, m, ...) {FY_STRING, TYPED(T, m, const char *), .doc = __VA_ARGS__}
#define NUMBERS(T, m, ...) {FY_NUMBERS, TYPED(T, m, fy_numbers), .doc = __VA_ARGS__}
#define OPTION_LIST(T, m, ...) NUMBERS(T, m, __VA_ARGS__)
#define STRINGS(T, m, ...) {FY_STRINGS, TYPED(T, m, fy_texts), .doc = __VA_ARGS__}
#define ESTIMATE(T, m, ...) {FY_ESTIMATE, TYPED(T, m, fy_estimate), .doc = __VA_ARGS__}
#define SPREAD(T, m, ...) {FY_SPREAD, TYPED(T, m, fy_spread), .doc = __VA_ARGS__}
#define REASON(T, m, ...) {FY_REASON, TYPED(T, m, fy_note), .doc = __VA_ARGS__}
#define TABLE(T, m, Row, columns, ...) \
    {FY_ROWS, POINTING(T, m, MEMBER(T, m).rows, Row), .shape = SHAPE(Row, columns), .doc = __VA_ARGS__}
#define OBJECT(T, m, Inner, fields, ...) \
    {FY_OBJECT, POINTING(T, m, MEMBER(T, m), Inner), .shape = SHAPE(Inner, fields), .doc = __VA_ARGS__}
#define GROUP(T, m, Inner, fields) {FY_GROUP, TYPED(T, m, Inner), .shape = SHAPE(Inner, fields)}
#define CONFIDENCE(T) {FY_CONFIDENCE, TYPED(T, confidence, double)}
#define UNITS(T) {FY_UNITS, TYPED(T, units, fy_units)}
#define END {0}

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})
#define CHOICES(...) \
    .choices = {(const char *const[]){__VA_ARGS__}, sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *)}
#define CONDITIONS(...) .conditions = (const fy_condition[]){__VA_ARGS__, {0}}

/* Defines the static function `run` for a declaration. */
#define RUN(estimator, In, Out) \
    static fy_status run(fy_work *work, const void *in, void *out) { \
        return estimator(work, (const In *)in, (Out *)out); \
    }

/* The same for `draw`. */
#define DRAW(function, In, Out) \
    static void draw(fy_work *work, const void *in, void *out, uint64_t seed) { \
        function(work, (const In *)in, (Out *)out, seed); \
    }

/* What a declaration takes from its own file by the usual names. */
#define PARTS_ABOVE \
    .request = SHAPE(In, request), .result = SHAPE(Out, result), .warnings = warnings, .refusals = refusals, .run = run
/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

/* Numbers, in results too, are 0 or more unless one of these says otherwise. */
#define REQUIRED .required = true
#define POSITIVE .above = true
#define ANY_SIGN .min = (-INFINITY)
#define FRACTION .max = 1
#define AGE .max = FY_MAX_AGE
#define YEAR .max = FY_MAX_YEAR
#define YEAR_CLASS .min = -FY_MAX_AGE, .max = FY_MAX_YEAR

#define IN_WEIGHT .unit = "weight"
#define IN_LENGTH .unit = "length"
#define IN_AREA .unit = "area"
#define PER_AREA .unit = "1/area"
#define WEIGHT_PER_AREA .unit = "weight/area"
#define PER_YEAR .unit = "1/year"
#define IN_FISH .quantity = FY_IN_FISH
#define FISH_PER_AREA IN_FISH, PER_AREA
#define SHARE FRACTION, .quantity = FY_SHARE
#define QUOTA_AMOUNT .quantity = FY_QUOTA_AMOUNT
#define UNIT_VARIES .quantity = FY_UNIT_VARIES

#define CHOSEN .is_chosen = true
#define SE_OF(input) .error_of = (input)
#define CV_OF(input) .error_of = (input), .is_cv = true

/* For GROUP: fy_rate_set, fy_fishing and fy_resampling. */
extern const fy_field fy_rate_set_fields[], fy_fishing_fields[], fy_resampling_fields[];

/* clang-format off */
/* For a method whose textbook limits hold the truth too seldom. */
#define NORMAL_OR_CALIBRATED CHOICES([FY_INTERVAL_NORMAL] = "normal", [FY_INTERVAL_CALIBRATED] = "calibrated")
#define INTERVAL_FIELD(In) \
    OPTION(In, interval, "Kind of limits. Choose `calibrated` for new work; it changes no estimate or se.", \
           NORMAL_OR_CALIBRATED, .fallback = "normal")
#define INTERVAL_USED(Out) OPTION(Out, interval, "The kind of limits.", NORMAL_OR_CALIBRATED)

/* The warnings of core/numeric, and of tables of fish. */
#define NARROW_LIMITS \
    {"narrow_limits", "`calibrated` limits were not asked for, and would be over a tenth wider", \
     "These limits leave out part of the error, and are too narrow for these data. Set interval to calibrated."}
#define LOWER_LIMIT_CLIPPED \
    {"lower_limit_clipped", "a lower limit was negative", \
     "A lower limit was negative and is given as 0: the data say little about how small this may be."}
#define M_EXCEEDS_Z \
    {"m_exceeds_z", "`m` is above the estimate of Z", \
     "m ({value}) is above the estimated total mortality ({limit}), so f is given as 0. One of them is wrong.", FY_SERIOUS}
#define PATCHY_CATCHES \
    {"patchy_catches", \
     "`interval` is not `calibrated`, single catches have a CV above 1, and one makes over 5% of the estimate", \
     "Catches{text} are patchy (CV {value}%), so the upper limit is likely to be too low. Set interval to " \
     "calibrated."}
#define CALIBRATED_CATCH_FORMULA \
    "`calibrated` limits allow for a large catch that the sample missed. The lower one is the log-normal " \
    "limit. The upper one is the log-normal limit of an estimate T + w with variance se² + w², where w is " \
    "the largest catch's part of the estimate T, times min(c², 1.5), and c is the CV of single catches."
#define ROWS_SKIPPED \
    {"rows_skipped", "a row lacks a measurement that the method needs", \
     "Rows left out for want of a measurement that the method needs: {value}."}
/* clang-format on */

#endif
