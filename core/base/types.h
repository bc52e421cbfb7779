/* The values that every estimator takes and gives. */
#ifndef FYKE_CORE_TYPES_H
#define FYKE_CORE_TYPES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

enum { FY_MAX_AGE = 500, FY_MAX_YEAR = 9999 };

/* A number that was not given, or that the inputs do not determine. */
#define FY_NONE ((double)NAN)

/* In a count of fish that may also be sent as "true": all of the row's fish. */
#define FY_ALL ((double)INFINITY)

static inline bool fy_given(double value) {
    return !isnan(value);
}

static inline double fy_or(double value, double fallback) {
    return fy_given(value) ? value : fallback;
}

static inline double fy_square(double value) {
    return value * value;
}

static inline bool fy_is_whole(double value) {
    return value == floor(value);
}

/* These three keep FY_NONE, where fmax and fmin would replace it by the bound. */
static inline double fy_at_least(double value, double least) {
    return value < least ? least : value;
}

static inline double fy_at_most(double value, double most) {
    return value > most ? most : value;
}

static inline double fy_clamp(double value, double least, double most) {
    return fy_at_most(fy_at_least(value, least), most);
}

/* FY_NONE where the divisor is 0. */
static inline double fy_ratio(double dividend, double divisor) {
    return divisor == 0 ? FY_NONE : dividend / divisor;
}

/* An unbounded limit is FY_NONE. An infinity in a result always means overflow. */
typedef struct {
    double estimate, se, lower, upper;
} fy_estimate;

#define FY_NO_ESTIMATE ((fy_estimate){FY_NONE, FY_NONE, FY_NONE, FY_NONE})

/* An estimate whose uncertainty comes from simulated replicates. */
typedef struct {
    double estimate, se, lower, upper, median;
} fy_spread;

/* The name of a stratum, tag or sample. text is NULL if there is none, and otherwise always set;
 * a label that was a number keeps that number too, so that it is returned as it was given. */
typedef struct {
    const char *text;
    double number;
    bool is_number;
} fy_label;

/* An absent table or list has n = 0. */
#define FY_TABLE(Row) \
    struct { \
        Row *rows; /* NOLINT(bugprone-macro-parentheses): a type */ \
        size_t n; \
    }

typedef FY_TABLE(const double) fy_numbers;
typedef FY_TABLE(const char *const) fy_texts;

/* Every option's enumeration keeps 0 for "not given". Each method offers some of these. */
typedef enum {
    FY_INTERVAL_NORMAL = 1,
    FY_INTERVAL_LOGNORMAL,
    FY_INTERVAL_LOG,
    FY_INTERVAL_BOOTSTRAP,
    FY_INTERVAL_HYPERGEOMETRIC,
    FY_INTERVAL_BINOMIAL,
    FY_INTERVAL_POISSON,
    FY_INTERVAL_PROFILE,
    FY_INTERVAL_FIELLER,
    FY_INTERVAL_PREDICTION,
    FY_INTERVAL_CONFIDENCE,
    FY_INTERVAL_CALIBRATED,
    FY_INTERVAL_PERCENTILE,
} fy_interval;

#endif
