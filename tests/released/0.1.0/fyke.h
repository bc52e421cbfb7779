/* libfyke 0.1.0: estimators for fish stock assessment, under GPL-3.0-or-later.
 *
 * For each method, get a request from fyke_ENDPOINT_METHOD_request_new() and each row from its own _new(),
 * set the fields that you have, and call fyke_ENDPOINT_METHOD(). Fields have the service's names, defaults and
 * checks. On false, the call's errors say why, and the result holds no number. */
#ifndef FYKE_H
#define FYKE_H

#include <math.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What all of libfyke's methods share. fyke.h is this, followed by each method's structs and functions. */
#ifndef FYKE_CALL_H
#define FYKE_CALL_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __GNUC__
#define FYKE_CHECKED __attribute__((warn_unused_result))
#else
#define FYKE_CHECKED
#endif

/* In a count of fish that the service also takes as true: all of the row's fish. */
#define FYKE_ALL ((double)INFINITY)

/* In a result, what the service gives as null is NAN or NULL. */
typedef struct {
    double estimate, se, lower, upper;
} fyke_estimate;

typedef struct {
    double estimate, se, lower, upper, median;
} fyke_spread;

/* What puts samples in order: text, such as a date, or else a number. */
typedef struct {
    const char *text;
    double number;
} fyke_key;

typedef struct {
    const double *items;
    size_t n;
} fyke_numbers;

typedef struct {
    const char *const *items;
    size_t n;
} fyke_texts;

/* NULL is "kg", "mm", "ha" or "m". */
typedef struct {
    const char *weight, *length, *area, *depth;
} fyke_units;

/* code is one of the service's. pointer is the place of an error in the request, such as "/ages/3/count",
 * and NULL in a warning. */
typedef struct {
    const char *code, *pointer, *message;
} fyke_message;

typedef struct {
    const fyke_message *rows;
    size_t n;
} fyke_messages;

/* Start with `fyke_call call = {0};`. One thread uses it at a time. Using it again frees the last result. */
typedef struct {
    unsigned threads;  /* for resampling; 0 is 1 */
    double seconds;    /* the time limit; 0 for none */
    size_t most_bytes; /* the memory limit; 0 for none */

    fyke_messages warnings; /* after a success */
    fyke_messages errors;   /* after a failure: at least one, at most 100 */
    void *memory;
} fyke_call;

/* Frees the messages, and the result's tables and texts. */
void fyke_free(fyke_call *call);

/* Such as "0.1.0". */
const char *fyke_version(void);

#endif

/* ==== /biomass back_projection: The whole stock, from a survey that sees the adults and misses many of the
 * young. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Mean weight of a fish. Required. */
    double weight;
    /* Share that lives to the next age. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
    /* Fish of that age in the survey's sample. */
    double count;
} fyke_biomass_back_projection_ages;
fyke_biomass_back_projection_ages fyke_biomass_back_projection_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Every age to be counted, young and adult. Required. */
    struct { const fyke_biomass_back_projection_ages *rows; size_t n; } ages;
    /* Share that lives a year, at ages with no rate of their own. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
    /* First age that the survey sees in full; one of `ages`. Required. */
    double min_age;
    /* The survey's estimate, as from `swept_area`. Required. */
    double biomass;
    /* Its standard error. */
    double biomass_se;
} fyke_biomass_back_projection_request;
fyke_biomass_back_projection_request fyke_biomass_back_projection_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* Mean weight, as given. */
    double weight;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* Share of these fish that the survey saw; null without counts. */
    double availability;
} fyke_biomass_back_projection_result_ages;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* The part of the survey's biomass from `min_age` up. */
    double adult_biomass;
    /* The whole biomass ÷ the survey's. */
    double expansion;
    /* The stock at each age. */
    struct { const fyke_biomass_back_projection_result_ages *rows; size_t n; } ages;
} fyke_biomass_back_projection_result;

FYKE_CHECKED bool fyke_biomass_back_projection(fyke_call *call,
    const fyke_biomass_back_projection_request *request, fyke_biomass_back_projection_result *result);

/* ==== /biomass cohort_analysis: The numbers and fishing mortality that each year class must have had to
 * yield its catches (virtual population analysis). */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish caught. Required. */
    double catch_;
    /* Year of the catch. Without it the rows are one cohort, or a stock in equilibrium. */
    double year;
    /* Natural mortality. */
    double m;
    /* The F assumed if this is a terminal row; not used in others. */
    double f;
    /* Mean weight at the start of the year, for biomass. */
    double weight;
} fyke_biomass_cohort_analysis_ages;
fyke_biomass_cohort_analysis_ages fyke_biomass_cohort_analysis_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each year and age, zeros included. Required. */
    struct { const fyke_biomass_cohort_analysis_ages *rows; size_t n; } ages;
    /* Natural mortality, for rows with none. */
    double m;
    /* The F assumed in terminal rows with no `f`. */
    double terminal_f;
    /* The exact catch equation, or Pope's mid-year approximation. One of baranov or pope. Default: baranov. */
    const char *equation;
    /* The oldest age of the table holds all older fish too. Default: false. */
    bool plus_group;
} fyke_biomass_cohort_analysis_request;
fyke_biomass_cohort_analysis_request fyke_biomass_cohort_analysis_request_new(void);

typedef struct {
    /* The year; null without years. */
    double year;
    /* Age in years. */
    double age;
    /* `year` − `age`. */
    double year_class;
    /* Fish caught. */
    double catch_;
    /* Mean weight, as given. */
    double weight;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* Fishing mortality. */
    fyke_estimate f;
    /* Total mortality. */
    fyke_estimate z;
    /* Whether its F was assumed. */
    bool terminal;
    /* Σ F from this row to the end of its cohort. Below about 1, the row mostly reflects the assumed F. */
    double cumulative_f;
} fyke_biomass_cohort_analysis_result_ages;

typedef struct {
    /* The year. */
    double year;
    /* Fish caught. */
    double catch_;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_cohort_analysis_result_years;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* Each age at the start of each year. */
    struct { const fyke_biomass_cohort_analysis_result_ages *rows; size_t n; } ages;
    /* The stock at the start of each year; empty without years. */
    struct { const fyke_biomass_cohort_analysis_result_years *rows; size_t n; } years;
    /* The equation that was used. One of baranov or pope. */
    const char *equation;
} fyke_biomass_cohort_analysis_result;

FYKE_CHECKED bool fyke_biomass_cohort_analysis(fyke_call *call,
    const fyke_biomass_cohort_analysis_request *request, fyke_biomass_cohort_analysis_result *result);

/* ==== /biomass exploitation: The stock at the start of a period, from the catch at age and the rates at
 * which it was taken. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Where the fish were caught. Default: all. */
    const char *district;
    /* Fish caught. */
    double catch_;
    /* Weight landed, in place of `catch`. */
    double catch_weight;
    /* Share of the district's landings, in place of either. */
    double share;
    /* Share of the fish that was caught in the period of the catch. */
    double exploitation;
    /* Annual fishing mortality, in place of `exploitation`. */
    double f;
    /* Annual natural mortality; needed with `f`. */
    double m;
    /* Standard error of `exploitation`. */
    double exploitation_se;
    /* Standard error of `f`. */
    double f_se;
    /* Share that lives to the next age; counts as exact. */
    double survival;
    /* Mean round weight of a fish. */
    double weight;
} fyke_biomass_exploitation_ages;
fyke_biomass_exploitation_ages fyke_biomass_exploitation_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Name of the district. Default: all. */
    const char *district;
    /* Fish landed, for `share` to divide. */
    double catch_;
    /* Weight landed, in place of `catch`. */
    double catch_weight;
    /* Part of the district's yearly effort spent in the period. */
    double effort_fraction;
} fyke_biomass_exploitation_districts;
fyke_biomass_exploitation_districts fyke_biomass_exploitation_districts_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each district and age, fished or not. Required. */
    struct { const fyke_biomass_exploitation_ages *rows; size_t n; } ages;
    /* Annual natural mortality, for rows with none. */
    double m;
    /* Each district's landings and timing of effort. */
    struct { const fyke_biomass_exploitation_districts *rows; size_t n; } districts;
    /* Round weight ÷ landed weight; multiplies every `catch_weight`. Default: 1. */
    double round_factor;
    /* Part of the year that the catch covers. Default: 1. */
    double year_fraction;
    /* Part of the year's effort spent in that period. */
    double effort_fraction;
    /* First age of the exploitable stock. */
    double min_exploitable_age;
} fyke_biomass_exploitation_request;
fyke_biomass_exploitation_request fyke_biomass_exploitation_request_new(void);

typedef struct {
    /* Name of the district. */
    const char *district;
    /* Number of fish; null if only their weight is known. */
    fyke_estimate abundance;
    /* Their weight; null if only their number is known. */
    fyke_estimate biomass;
    /* Fish from `min_exploitable_age` up. */
    fyke_estimate exploitable_abundance;
    /* Their weight. */
    fyke_estimate exploitable_biomass;
} fyke_biomass_exploitation_result_districts;

typedef struct {
    /* Name of the district. */
    const char *district;
    /* Age in years. */
    double age;
    /* Fish caught. */
    double catch_;
    /* Their round weight. */
    double catch_weight;
    /* Share that was caught in the period. */
    double exploitation;
    /* Mean weight, as given. */
    double weight;
    /* Number of fish; null if only their weight is known. */
    fyke_estimate abundance;
    /* Their weight; null if only their number is known. */
    fyke_estimate biomass;
    /* Whether the row rests on its own catch, a younger age or an older one. One of catch, forward or
     * backward. */
    const char *basis;
} fyke_biomass_exploitation_result_ages;

typedef struct {
    /* Number of fish; null if only their weight is known. */
    fyke_estimate abundance;
    /* Their weight; null if only their number is known. */
    fyke_estimate biomass;
    /* Fish from `min_exploitable_age` up. */
    fyke_estimate exploitable_abundance;
    /* Their weight. */
    fyke_estimate exploitable_biomass;
    /* The same for each district. */
    struct { const fyke_biomass_exploitation_result_districts *rows; size_t n; } districts;
    /* The stock of each district and age. */
    struct { const fyke_biomass_exploitation_result_ages *rows; size_t n; } ages;
    /* First age of the exploitable stock. */
    double min_exploitable_age;
} fyke_biomass_exploitation_result;

FYKE_CHECKED bool fyke_biomass_exploitation(fyke_call *call,
    const fyke_biomass_exploitation_request *request, fyke_biomass_exploitation_result *result);

/* ==== /biomass index_regression: The stock that catch rates stand for, by a line fitted where the density
 * was known too. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The district in which the row is summed. Default: all. */
    const char *district;
    /* A name for the row, such as its year class; only returned. */
    const char *label;
    /* Catch rate. Required. */
    double cpue;
    /* The area that it speaks for. Required. */
    double area;
    /* Mean weight of a fish, for biomass. */
    double weight;
} fyke_biomass_index_regression_indices;
fyke_biomass_index_regression_indices fyke_biomass_index_regression_indices_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Catch rate. Required. */
    double cpue;
    /* Fish per unit of area at the same place and time. Required. */
    double density;
} fyke_biomass_index_regression_pairs;
fyke_biomass_index_regression_pairs fyke_biomass_index_regression_pairs_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The catch rates to be turned into fish. Required. */
    struct { const fyke_biomass_index_regression_indices *rows; size_t n; } indices;
    /* Catch rates at known densities, to which the line is fitted. */
    struct { const fyke_biomass_index_regression_pairs *rows; size_t n; } pairs;
    /* Slope of a published line, in place of `pairs`. */
    double slope;
    /* Intercept of that line. Default: 0. */
    double intercept;
    /* Fit no intercept. Default: false. */
    bool through_origin;
    /* `prediction` allows for the scatter of densities about the line; `confidence` is the error of the line
     * alone. One of prediction or confidence. Default: prediction. */
    const char *interval;
} fyke_biomass_index_regression_request;
fyke_biomass_index_regression_request fyke_biomass_index_regression_request_new(void);

typedef struct {
    /* Name of the district. */
    const char *district;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_index_regression_result_districts;

typedef struct {
    /* The district in which the row is summed. Default: all. */
    const char *district;
    /* A name for the row, such as its year class; only returned. */
    const char *label;
    /* Catch rate. */
    double cpue;
    /* The area that it speaks for. */
    double area;
    /* Mean weight of a fish, for biomass. */
    double weight;
    /* Fish per unit of area. */
    fyke_estimate density;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_index_regression_result_indices;

typedef struct {
    /* Catch rate. */
    double cpue;
    /* The known density. */
    double density;
    /* The density on the line. */
    double fitted;
    /* `density` − `fitted`. */
    double residual;
} fyke_biomass_index_regression_result_pairs;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* The same for each district. */
    struct { const fyke_biomass_index_regression_result_districts *rows; size_t n; } districts;
    /* The same for each index, in the order given. */
    struct { const fyke_biomass_index_regression_result_indices *rows; size_t n; } indices;
    /* Density for each unit of catch rate. */
    fyke_estimate slope;
    /* Density at a catch rate of 0; null if fitted through the origin. */
    fyke_estimate intercept;
    /* Share of the variation that the line explains; null for a published line. */
    double r_squared;
    /* Scatter of the densities about a fitted line. */
    double residual_sd;
    /* Degrees of freedom of a fitted line. */
    double df;
    /* The kind of limits. One of prediction or confidence. */
    const char *interval;
    /* The calibration, in the order given. */
    struct { const fyke_biomass_index_regression_result_pairs *rows; size_t n; } pairs;
} fyke_biomass_index_regression_result;

FYKE_CHECKED bool fyke_biomass_index_regression(fyke_call *call,
    const fyke_biomass_index_regression_request *request, fyke_biomass_index_regression_result *result);

/* ==== /biomass projection: A known stock carried forward to `end_year`, by survival and an index of
 * year-class strength. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age in `year`. Required. */
    double abundance;
    /* Standard error of `abundance`. */
    double abundance_se;
    /* Mean weight of a fish, for biomass. */
    double weight;
    /* Share that lives to the next age. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
} fyke_biomass_projection_ages;
fyke_biomass_projection_ages fyke_biomass_projection_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The year from which the rate leads to the next. Required. */
    double year;
    /* Age in that year. Required. */
    double age;
    /* Share that lives to the next year; counts as exact. Required. */
    double survival;
} fyke_biomass_projection_rates;
fyke_biomass_projection_rates fyke_biomass_projection_rates_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The year class. Required. */
    double year_class;
    /* Its strength, such as its catch rate as young of the year. Required. */
    double cpue;
} fyke_biomass_projection_recruit_index;
fyke_biomass_projection_recruit_index fyke_biomass_projection_recruit_index_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The stock in `year`, with no age skipped. Required. */
    struct { const fyke_biomass_projection_ages *rows; size_t n; } ages;
    /* The year of the known stock. Required. */
    double year;
    /* The last year wanted, from 1 to 100 years later. Required. */
    double end_year;
    /* Share that lives a year, at ages with no rate of their own. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
    /* Survival in single years, as in a closure. */
    struct { const fyke_biomass_projection_rates *rows; size_t n; } rates;
    /* An index of year-class strength. */
    struct { const fyke_biomass_projection_recruit_index *rows; size_t n; } recruit_index;
    /* Ages up to this one are scaled from the index. It is in `ages`, and below the oldest. */
    double recruit_age;
    /* The oldest age keeps its own survivors, which otherwise leave the stock. Default: false. */
    bool plus_group;
} fyke_biomass_projection_request;
fyke_biomass_projection_request fyke_biomass_projection_request_new(void);

typedef struct {
    /* The year. */
    double year;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_projection_result_years;

typedef struct {
    /* The year. */
    double year;
    /* Age in years. */
    double age;
    /* `year` − `age`. */
    double year_class;
    /* Mean weight, as given. */
    double weight;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_projection_result_ages;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* The stock in each year, from `year` to `end_year`. */
    struct { const fyke_biomass_projection_result_years *rows; size_t n; } years;
    /* The stock of each year and age. */
    struct { const fyke_biomass_projection_result_ages *rows; size_t n; } ages;
    /* The oldest age that was scaled from the index. */
    double recruit_age;
} fyke_biomass_projection_result;

FYKE_CHECKED bool fyke_biomass_projection(fyke_call *call,
    const fyke_biomass_projection_request *request, fyke_biomass_projection_result *result);

/* ==== /biomass stocking: The survivors of known plantings. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Year of the planting. Required. */
    double year;
    /* Age of the fish when planted. Required. */
    double age;
    /* Fish planted. Required. */
    double stocked;
    /* Share that stays in the water assessed. */
    double retained;
} fyke_biomass_stocking_plantings;
fyke_biomass_stocking_plantings fyke_biomass_stocking_plantings_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Share that lives to the next age. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
    /* Mean weight of a fish, for biomass. */
    double weight;
} fyke_biomass_stocking_ages;
fyke_biomass_stocking_ages fyke_biomass_stocking_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The planted year class. Required. */
    double year_class;
    /* Where it was sampled. Required. */
    const char *district;
    /* Its catch rate there. Required. */
    double cpue;
    /* Area of the district, as a weight for its catch rate. Default: 1. */
    double area;
} fyke_biomass_stocking_catch_rates;
fyke_biomass_stocking_catch_rates fyke_biomass_stocking_catch_rates_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The plantings; a year class may have many. Required. */
    struct { const fyke_biomass_stocking_plantings *rows; size_t n; } plantings;
    /* The stock is estimated for the planting season of this year. Required. */
    double year;
    /* Share that lives a year, at ages with no rate of their own. */
    double survival;
    /* Total mortality, in place of `survival`. */
    double z;
    /* Standard error of `survival`. */
    double survival_se;
    /* Standard error of `z`. */
    double z_se;
    /* Survival and weight at age. */
    struct { const fyke_biomass_stocking_ages *rows; size_t n; } ages;
    /* Where each year class was found, in place of `retained`. */
    struct { const fyke_biomass_stocking_catch_rates *rows; size_t n; } catch_rates;
    /* The district planted; needed with `catch_rates`. */
    const char *district;
    /* Area of the water assessed, for `density`. */
    double area;
} fyke_biomass_stocking_request;
fyke_biomass_stocking_request fyke_biomass_stocking_request_new(void);

typedef struct {
    /* The year class. */
    double year_class;
    /* Its age in `year`. */
    double age;
    /* Fish planted. */
    double stocked;
    /* Share that stays, as a mean weighted by `stocked`. */
    double retained;
    /* Mean weight at that age, as given. */
    double weight;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
} fyke_biomass_stocking_result_year_classes;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Their weight; null if a `weight` is missing. */
    fyke_estimate biomass;
    /* `abundance` ÷ `area`; null without `area`. */
    fyke_estimate density;
    /* Fish planted up to `year`. */
    double stocked;
    /* The survivors of each year class. */
    struct { const fyke_biomass_stocking_result_year_classes *rows; size_t n; } year_classes;
} fyke_biomass_stocking_result;

FYKE_CHECKED bool fyke_biomass_stocking(fyke_call *call,
    const fyke_biomass_stocking_request *request, fyke_biomass_stocking_result *result);

/* ==== /biomass surplus_production: Stock size and maximum sustainable yield, from a history of catches and
 * an index of biomass. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The year. Required. */
    double year;
    /* All removals in that year. Required. */
    double catch_weight;
    /* An index of biomass; some years may lack it. */
    double cpue;
    /* Effort, read where `cpue` is missing. */
    double effort;
} fyke_biomass_surplus_production_years;
fyke_biomass_surplus_production_years fyke_biomass_surplus_production_years_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Every year of the series, with an index in at least 5. Required. */
    struct { const fyke_biomass_surplus_production_years *rows; size_t n; } years;
    /* Biomass in the first year ÷ K; counts as exact. Default: 1. */
    double initial_depletion;
} fyke_biomass_surplus_production_request;
fyke_biomass_surplus_production_request fyke_biomass_surplus_production_request_new(void);

typedef struct {
    /* The year. */
    double year;
    /* Its removals. */
    double catch_weight;
    /* Its index, if it has one. */
    double cpue;
    /* The stock at the start of the year. */
    fyke_estimate biomass;
    /* The fitted index, q B. */
    double fitted;
    /* ln(`cpue` ÷ `fitted`). */
    double residual;
    /* B ÷ `b_msy`. */
    double b_ratio;
    /* C/B ÷ `f_msy`; null if B is 0. */
    double f_ratio;
} fyke_biomass_surplus_production_result_years;

typedef struct {
    /* r, the rate of increase of a small stock. */
    fyke_estimate intrinsic_rate;
    /* K, the unfished biomass. */
    fyke_estimate carrying_capacity;
    /* q, the index for each unit of biomass. */
    fyke_estimate catchability;
    /* Maximum sustainable yield, r K/4. */
    fyke_estimate msy;
    /* The biomass that yields it, K/2. */
    fyke_estimate b_msy;
    /* The catch ÷ biomass that yields it, r/2. */
    fyke_estimate f_msy;
    /* The effort that yields it, r/(2q), as weight caught ÷ `cpue`. */
    fyke_estimate effort_msy;
    /* The stock at the start of the year after the last. */
    fyke_estimate biomass;
    /* That biomass ÷ K. */
    fyke_estimate depletion;
    /* Scatter of the index about the fit, in logarithms. */
    double residual_sd;
    /* Years with an index, less 3. */
    double df;
    /* The first year's biomass ÷ K, as assumed. */
    double initial_depletion;
    /* The fitted history. */
    struct { const fyke_biomass_surplus_production_result_years *rows; size_t n; } years;
} fyke_biomass_surplus_production_result;

FYKE_CHECKED bool fyke_biomass_surplus_production(fyke_call *call,
    const fyke_biomass_surplus_production_request *request, fyke_biomass_surplus_production_result *result);

/* ==== /biomass swept_area: The number and weight of fish on the ground that a stratified trawl survey
 * covers. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The stratum in which the tow was made. Required. */
    const char *stratum;
    /* Fish caught, for abundance. */
    double count;
    /* Weight caught, for biomass. */
    double catch_weight;
    /* Ground that this tow covered. */
    double area_swept;
} fyke_biomass_swept_area_tows;
fyke_biomass_swept_area_tows fyke_biomass_swept_area_tows_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Name of the stratum. Required. */
    const char *stratum;
    /* Its area. Required. */
    double area;
    /* A sector or other set of strata to be summed. */
    const char *group;
} fyke_biomass_swept_area_strata;
fyke_biomass_swept_area_strata fyke_biomass_swept_area_strata_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each tow, empty tows included, with `count`, `catch_weight` or both. Required. */
    struct { const fyke_biomass_swept_area_tows *rows; size_t n; } tows;
    /* One row for each stratum. Required. */
    struct { const fyke_biomass_swept_area_strata *rows; size_t n; } strata;
    /* Ground that a standard tow covers. */
    double area_swept;
    /* Share of the fish in its path that the gear takes; counts as exact. Default: 1. */
    double efficiency;
    /* The mean of a stratum's tows. The geometric one understates a total. One of arithmetic or geometric.
     * Default: arithmetic. */
    const char *estimator;
    /* Added to each catch before a geometric mean is taken. Default: 1. */
    double offset;
    /* Whether a stratum with one tow borrows a variance from the others, or adds none. One of borrow or
     * omit. Default: borrow. */
    const char *single_tow;
    /* Kind of limits. Choose `calibrated` for new work: catches are skewed, so the others tend to lie too
     * low. One of normal, lognormal, bootstrap or calibrated. Default: lognormal. */
    const char *interval;
    /* Number of random replicates. Default: 2000. */
    double resamples;
    /* The same seed gives the same answer. Default: 1. */
    double seed;
} fyke_biomass_swept_area_request;
fyke_biomass_swept_area_request fyke_biomass_swept_area_request_new(void);

typedef struct {
    /* Name of the stratum. */
    const char *stratum;
    /* Its group. */
    const char *group;
    /* Fish on the sampled area; null without counts or tows. */
    fyke_estimate abundance;
    /* Their weight; null without catch weights or tows. */
    fyke_estimate biomass;
    /* `abundance` ÷ `area`. */
    fyke_estimate density;
    /* `biomass` ÷ `area`. */
    fyke_estimate biomass_density;
    /* Degrees of freedom of `abundance`; null if its se is 0 or null. */
    double abundance_df;
    /* The same for `biomass`. */
    double biomass_df;
    /* Tows made. */
    double tows;
    /* Area of the strata that have tows. */
    double area;
    /* Area of those that have none. */
    double unsampled_area;
} fyke_biomass_swept_area_result_strata;

typedef struct {
    /* Name of the group. */
    const char *group;
    /* Fish on the sampled area; null without counts or tows. */
    fyke_estimate abundance;
    /* Their weight; null without catch weights or tows. */
    fyke_estimate biomass;
    /* `abundance` ÷ `area`. */
    fyke_estimate density;
    /* `biomass` ÷ `area`. */
    fyke_estimate biomass_density;
    /* Degrees of freedom of `abundance`; null if its se is 0 or null. */
    double abundance_df;
    /* The same for `biomass`. */
    double biomass_df;
    /* Tows made. */
    double tows;
    /* Area of the strata that have tows. */
    double area;
    /* Area of those that have none. */
    double unsampled_area;
} fyke_biomass_swept_area_result_groups;

typedef struct {
    /* Fish on the sampled area; null without counts or tows. */
    fyke_estimate abundance;
    /* Their weight; null without catch weights or tows. */
    fyke_estimate biomass;
    /* `abundance` ÷ `area`. */
    fyke_estimate density;
    /* `biomass` ÷ `area`. */
    fyke_estimate biomass_density;
    /* Degrees of freedom of `abundance`; null if its se is 0 or null. */
    double abundance_df;
    /* The same for `biomass`. */
    double biomass_df;
    /* Tows made. */
    double tows;
    /* Area of the strata that have tows. */
    double area;
    /* Area of those that have none. */
    double unsampled_area;
    /* The same for each stratum. */
    struct { const fyke_biomass_swept_area_result_strata *rows; size_t n; } strata;
    /* The same for each group. */
    struct { const fyke_biomass_swept_area_result_groups *rows; size_t n; } groups;
    /* The mean that was used. One of arithmetic or geometric. */
    const char *estimator;
    /* The kind of limits. One of normal, lognormal, bootstrap or calibrated. */
    const char *interval;
} fyke_biomass_swept_area_result;

FYKE_CHECKED bool fyke_biomass_swept_area(fyke_call *call,
    const fyke_biomass_swept_area_request *request, fyke_biomass_swept_area_result *result);

/* ==== /catchcurve chapman_robson: Z from the mean age of fully recruited fish, corrected for bias and
 * over-dispersion. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Year of the sample. */
    double year;
} fyke_catchcurve_chapman_robson_ages;
fyke_catchcurve_chapman_robson_ages fyke_catchcurve_chapman_robson_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Year of the sample, in all rows that are used or none. */
    double year;
} fyke_catchcurve_chapman_robson_fish;
fyke_catchcurve_chapman_robson_fish fyke_catchcurve_chapman_robson_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age composition. */
    struct { const fyke_catchcurve_chapman_robson_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_catchcurve_chapman_robson_fish *rows; size_t n; } fish;
    /* How several years add up. By year class, each fish gets the age that it would have in `year`. One of
     * age or year_class. Default: age. */
    const char *pool;
    /* The year in which ages are reckoned, when pooling by year class. */
    double year;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
} fyke_catchcurve_chapman_robson_request;
fyke_catchcurve_chapman_robson_request fyke_catchcurve_chapman_robson_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The year class, when pooled so. */
    double year_class;
    /* Fish of that age. */
    double count;
    /* The next age's count over this one's. */
    double survival_to_next;
    /* Whether it entered the fit. */
    bool used;
    /* The fitted count; null off the limb. */
    double fitted;
} fyke_catchcurve_chapman_robson_result_ages;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* The age with the greatest count. */
    double peak_age;
    /* First age of the limb. */
    double min_age;
    /* Last age of the limb. */
    double max_age;
    /* Fish on the limb. */
    double count;
    /* How years were added up. One of age or year_class. */
    const char *pool;
    /* Every age, from the youngest to the oldest. */
    struct { const fyke_catchcurve_chapman_robson_result_ages *rows; size_t n; } ages;
    /* Scatter about the curve, over that of pure sampling (ĉ). */
    double dispersion;
} fyke_catchcurve_chapman_robson_result;

FYKE_CHECKED bool fyke_catchcurve_chapman_robson(fyke_call *call,
    const fyke_catchcurve_chapman_robson_request *request, fyke_catchcurve_chapman_robson_result *result);

/* ==== /catchcurve compare: Z from six estimators side by side. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Year of the sample. */
    double year;
} fyke_catchcurve_compare_ages;
fyke_catchcurve_compare_ages fyke_catchcurve_compare_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Year of the sample, in all rows that are used or none. */
    double year;
} fyke_catchcurve_compare_fish;
fyke_catchcurve_compare_fish fyke_catchcurve_compare_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age composition. */
    struct { const fyke_catchcurve_compare_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_catchcurve_compare_fish *rows; size_t n; } fish;
    /* How several years add up. By year class, each fish gets the age that it would have in `year`. One of
     * age or year_class. Default: age. */
    const char *pool;
    /* The year in which ages are reckoned, when pooling by year class. */
    double year;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
} fyke_catchcurve_compare_request;
fyke_catchcurve_compare_request fyke_catchcurve_compare_request_new(void);

typedef struct {
    /* The estimator. One of regression, weighted_regression, chapman_robson, heincke, log_linear or
     * random_intercept. */
    const char *estimator;
    /* First age of its limb. */
    double min_age;
    /* Last age of its limb. */
    double max_age;
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* The codes of its warnings. */
    fyke_texts warnings;
    /* Why it gives no estimate; null if it gives one. */
    const char *reason;
} fyke_catchcurve_compare_result_estimators;

typedef struct {
    /* Age in years. */
    double age;
    /* The year class, when pooled so. */
    double year_class;
    /* Fish of that age. */
    double count;
    /* The next age's count over this one's. */
    double survival_to_next;
} fyke_catchcurve_compare_result_ages;

typedef struct {
    /* The least estimate of Z. */
    double lowest_z;
    /* The greatest estimate of Z. */
    double highest_z;
    /* The age with the greatest count. */
    double peak_age;
    /* How years were added up. One of age or year_class. */
    const char *pool;
    /* One row for each of the six estimators. */
    struct { const fyke_catchcurve_compare_result_estimators *rows; size_t n; } estimators;
    /* Every age, from the youngest to the oldest. */
    struct { const fyke_catchcurve_compare_result_ages *rows; size_t n; } ages;
} fyke_catchcurve_compare_result;

FYKE_CHECKED bool fyke_catchcurve_compare(fyke_call *call,
    const fyke_catchcurve_compare_request *request, fyke_catchcurve_compare_result *result);

/* ==== /catchcurve heincke: Z from the share of fully recruited fish that are of the youngest such age. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Year of the sample. */
    double year;
} fyke_catchcurve_heincke_ages;
fyke_catchcurve_heincke_ages fyke_catchcurve_heincke_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Year of the sample, in all rows that are used or none. */
    double year;
} fyke_catchcurve_heincke_fish;
fyke_catchcurve_heincke_fish fyke_catchcurve_heincke_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age composition. */
    struct { const fyke_catchcurve_heincke_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_catchcurve_heincke_fish *rows; size_t n; } fish;
    /* How several years add up. By year class, each fish gets the age that it would have in `year`. One of
     * age or year_class. Default: age. */
    const char *pool;
    /* The year in which ages are reckoned, when pooling by year class. */
    double year;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
} fyke_catchcurve_heincke_request;
fyke_catchcurve_heincke_request fyke_catchcurve_heincke_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The year class, when pooled so. */
    double year_class;
    /* Fish of that age. */
    double count;
    /* The next age's count over this one's. */
    double survival_to_next;
    /* Whether it entered the fit. */
    bool used;
    /* The fitted count; null off the limb. */
    double fitted;
} fyke_catchcurve_heincke_result_ages;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* The age with the greatest count. */
    double peak_age;
    /* First age of the limb. */
    double min_age;
    /* Last age of the limb. */
    double max_age;
    /* Fish on the limb. */
    double count;
    /* How years were added up. One of age or year_class. */
    const char *pool;
    /* Every age, from the youngest to the oldest. */
    struct { const fyke_catchcurve_heincke_result_ages *rows; size_t n; } ages;
} fyke_catchcurve_heincke_result;

FYKE_CHECKED bool fyke_catchcurve_heincke(fyke_call *call,
    const fyke_catchcurve_heincke_request *request, fyke_catchcurve_heincke_result *result);

/* ==== /catchcurve length_converted: Z from a length frequency and a growth curve. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Midpoint of the class. Required. */
    double length;
    /* Fish in it. Required. */
    double count;
} fyke_catchcurve_length_converted_lengths;
fyke_catchcurve_length_converted_lengths fyke_catchcurve_length_converted_lengths_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Its length; a fish without one is left out. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_catchcurve_length_converted_fish;
fyke_catchcurve_length_converted_fish fyke_catchcurve_length_converted_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The length frequency. */
    struct { const fyke_catchcurve_length_converted_lengths *rows; size_t n; } lengths;
    /* Single fish, in place of `lengths`. */
    struct { const fyke_catchcurve_length_converted_fish *rows; size_t n; } fish;
    /* Width of a class (w). */
    double bin_width;
    /* Asymptotic length of the von Bertalanffy curve. Required. */
    double linf;
    /* Its growth coefficient. Required. */
    double k;
    /* Its age at length 0, which shifts the ages and not Z. Default: 0. */
    double t0;
    /* Use classes whose midpoint is at least this. */
    double min_length;
    /* Use classes whose midpoint is at most this. */
    double max_length;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_catchcurve_length_converted_request;
fyke_catchcurve_length_converted_request fyke_catchcurve_length_converted_request_new(void);

typedef struct {
    /* Midpoint of the class. */
    double length;
    /* Fish in it. */
    double count;
    /* Age at the midpoint (x); null if the class reaches `linf`. */
    double age;
    /* Years that a fish takes to grow through it (Δt). */
    double duration;
    /* ln(count/Δt) (y); null if the class is empty. */
    double log_rate;
    /* Whether it entered the fit. */
    bool used;
    /* The line's y; null unless used. */
    double fitted_log_rate;
} fyke_catchcurve_length_converted_result_lengths;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* Width of a class. */
    double bin_width;
    /* Midpoint of the eligible class with the greatest y. */
    double peak_length;
    /* First midpoint used. */
    double min_length;
    /* Last midpoint used. */
    double max_length;
    /* Fish in the classes used. */
    double count;
    /* The line's y at age 0. */
    double intercept;
    /* Share of the variance in y that the line explains. */
    double r_squared;
    /* Scatter about the line; null with two classes. */
    double residual_sd;
    /* Classes used, less 2. */
    double df;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
    /* The classes sent, or those that hold a fish. */
    struct { const fyke_catchcurve_length_converted_result_lengths *rows; size_t n; } lengths;
} fyke_catchcurve_length_converted_result;

FYKE_CHECKED bool fyke_catchcurve_length_converted(fyke_call *call,
    const fyke_catchcurve_length_converted_request *request, fyke_catchcurve_length_converted_result *result);

/* ==== /catchcurve mean_length: Z from the mean length of fully vulnerable fish and a growth curve. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Midpoint of the class. Required. */
    double length;
    /* Fish in it. Required. */
    double count;
} fyke_catchcurve_mean_length_lengths;
fyke_catchcurve_mean_length_lengths fyke_catchcurve_mean_length_lengths_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Its length; a fish without one is left out. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_catchcurve_mean_length_fish;
fyke_catchcurve_mean_length_fish fyke_catchcurve_mean_length_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The length frequency. */
    struct { const fyke_catchcurve_mean_length_lengths *rows; size_t n; } lengths;
    /* Single fish, in place of `lengths`. */
    struct { const fyke_catchcurve_mean_length_fish *rows; size_t n; } fish;
    /* Asymptotic length of the von Bertalanffy curve. Required. */
    double linf;
    /* Its growth coefficient. Required. */
    double k;
    /* The least length that is fully vulnerable (L′); for classes, the lower edge of the first. Required. */
    double min_length;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
} fyke_catchcurve_mean_length_request;
fyke_catchcurve_mean_length_request fyke_catchcurve_mean_length_request_new(void);

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* Fish at least `min_length` long (n). */
    double count;
    /* Their mean length (L̄). */
    fyke_estimate length;
} fyke_catchcurve_mean_length_result;

FYKE_CHECKED bool fyke_catchcurve_mean_length(fyke_call *call,
    const fyke_catchcurve_mean_length_request *request, fyke_catchcurve_mean_length_result *result);

/* ==== /catchcurve poisson: Z from a Poisson model of count at age, in which empty ages count as evidence. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Year of the sample. */
    double year;
} fyke_catchcurve_poisson_ages;
fyke_catchcurve_poisson_ages fyke_catchcurve_poisson_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Year of the sample, in all rows that are used or none. */
    double year;
} fyke_catchcurve_poisson_fish;
fyke_catchcurve_poisson_fish fyke_catchcurve_poisson_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age composition. */
    struct { const fyke_catchcurve_poisson_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_catchcurve_poisson_fish *rows; size_t n; } fish;
    /* How several years add up. By year class, each fish gets the age that it would have in `year`. One of
     * age or year_class. Default: age. */
    const char *pool;
    /* The year in which ages are reckoned, when pooling by year class. */
    double year;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
    /* A random intercept lets year classes vary in strength. One of random_intercept or log_linear. Default:
     * random_intercept. */
    const char *model;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_catchcurve_poisson_request;
fyke_catchcurve_poisson_request fyke_catchcurve_poisson_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The year class, when pooled so. */
    double year_class;
    /* Fish of that age. */
    double count;
    /* The next age's count over this one's. */
    double survival_to_next;
    /* Whether it entered the fit. */
    bool used;
    /* The fitted count; null off the limb. */
    double fitted;
} fyke_catchcurve_poisson_result_ages;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* The age with the greatest count. */
    double peak_age;
    /* First age of the limb. */
    double min_age;
    /* Last age of the limb. */
    double max_age;
    /* Fish on the limb. */
    double count;
    /* How years were added up. One of age or year_class. */
    const char *pool;
    /* Every age, from the youngest to the oldest. */
    struct { const fyke_catchcurve_poisson_result_ages *rows; size_t n; } ages;
    /* The model fitted. One of random_intercept or log_linear. */
    const char *model;
    /* The curve's ln count at age 0 (a). */
    double intercept;
    /* For `log_linear`: scatter about the curve, over that of pure sampling (ĉ). */
    double dispersion;
    /* For `random_intercept`: the spread of ln year-class strength (σ). */
    double recruitment_sd;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
} fyke_catchcurve_poisson_result;

FYKE_CHECKED bool fyke_catchcurve_poisson(fyke_call *call,
    const fyke_catchcurve_poisson_request *request, fyke_catchcurve_poisson_result *result);

/* ==== /catchcurve regression: Z from a line through log count at age, ordinary or weighted. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Year of the sample. */
    double year;
} fyke_catchcurve_regression_ages;
fyke_catchcurve_regression_ages fyke_catchcurve_regression_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Year of the sample, in all rows that are used or none. */
    double year;
} fyke_catchcurve_regression_fish;
fyke_catchcurve_regression_fish fyke_catchcurve_regression_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age composition. */
    struct { const fyke_catchcurve_regression_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_catchcurve_regression_fish *rows; size_t n; } fish;
    /* How several years add up. By year class, each fish gets the age that it would have in `year`. One of
     * age or year_class. Default: age. */
    const char *pool;
    /* The year in which ages are reckoned, when pooling by year class. */
    double year;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
    /* Discount the thin old ages, which is better for fish counted. Default: false. */
    bool weighted;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_catchcurve_regression_request;
fyke_catchcurve_regression_request fyke_catchcurve_regression_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The year class, when pooled so. */
    double year_class;
    /* Fish of that age. */
    double count;
    /* The next age's count over this one's. */
    double survival_to_next;
    /* Whether it entered the fit. */
    bool used;
    /* The fitted count; null off the limb. */
    double fitted;
} fyke_catchcurve_regression_result_ages;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* The age with the greatest count. */
    double peak_age;
    /* First age of the limb. */
    double min_age;
    /* Last age of the limb. */
    double max_age;
    /* Fish on the limb. */
    double count;
    /* How years were added up. One of age or year_class. */
    const char *pool;
    /* Every age, from the youngest to the oldest. */
    struct { const fyke_catchcurve_regression_result_ages *rows; size_t n; } ages;
    /* Whether the fit was weighted. */
    bool weighted;
    /* The line's ln count at age 0. */
    double intercept;
    /* Share of the variance in ln count that the line explains. */
    double r_squared;
    /* Scatter about the line; null with two points. */
    double residual_sd;
    /* Points less 2. */
    double df;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
} fyke_catchcurve_regression_result;

FYKE_CHECKED bool fyke_catchcurve_regression(fyke_call *call,
    const fyke_catchcurve_regression_request *request, fyke_catchcurve_regression_result *result);

/* ==== /cpue creel: A fishery's catch rate, and its effort from its known catch or its catch from its known
 * effort. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Fish caught. Required. */
    double catch_;
    /* Effort, in any one unit. Required. */
    double effort;
    /* Rows of one day are summed. */
    const char *day;
} fyke_cpue_creel_interviews;
fyke_cpue_creel_interviews fyke_cpue_creel_interviews_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each completed trip or each day, those with no catch included. */
    struct { const fyke_cpue_creel_interviews *rows; size_t n; } interviews;
    /* A published catch rate, in place of `interviews`. */
    double cpue;
    /* Standard error of the published rate. */
    double cpue_se;
    /* Its degrees of freedom. */
    double df;
    /* The season's known catch, to find its effort. */
    double catch_;
    /* The season's known effort, to find its catch. */
    double effort;
    /* The ratio of sums, or the mean of the days' rates, in which a quiet day counts as much as a busy one.
     * One of ratio or daily_mean. Default: ratio. */
    const char *estimator;
    /* Kind of limits. With `interviews`, choose `calibrated` for new work. One of normal, lognormal or
     * calibrated. Default: lognormal. */
    const char *interval;
} fyke_cpue_creel_request;
fyke_cpue_creel_request fyke_cpue_creel_request_new(void);

typedef struct {
    /* The day, or the row's number from 1 if there are no days. */
    const char *day;
    /* Rows of that day. */
    double interviews;
    /* Their catch. */
    double catch_;
    /* Their effort. */
    double effort;
    /* `catch` ÷ `effort`. */
    double cpue;
} fyke_cpue_creel_result_days;

typedef struct {
    /* Catch per unit of effort. */
    fyke_estimate cpue;
    /* 1 ÷ `cpue`; null if nothing was caught. */
    fyke_estimate effort_per_fish;
    /* The season's catch; null if neither total was given. */
    fyke_estimate catch_;
    /* The season's effort; null likewise. */
    fyke_estimate effort;
    /* Days less 1, or as given; null with one day. */
    double df;
    /* The estimator that was used; null for a published rate. One of ratio or daily_mean. */
    const char *estimator;
    /* The kind of limits. One of normal, lognormal or calibrated. */
    const char *interval;
    /* The totals of each day. */
    struct { const fyke_cpue_creel_result_days *rows; size_t n; } days;
} fyke_cpue_creel_result;

FYKE_CHECKED bool fyke_cpue_creel(fyke_call *call,
    const fyke_cpue_creel_request *request, fyke_cpue_creel_result *result);

/* ==== /cpue index: The mean catch per unit of effort of a survey, pooled and by year. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Fish in a survey's set. */
    double count;
    /* Fish taken by a fishery. */
    double catch_;
    /* Weight caught. */
    double catch_weight;
    /* Effort, in any one unit. Default: 1. */
    double effort;
    /* Year of the set. */
    double year;
} fyke_cpue_index_sets;
fyke_cpue_index_sets fyke_cpue_index_sets_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each net set, tow or trip, empty ones included. Required. */
    struct { const fyke_cpue_index_sets *rows; size_t n; } sets;
    /* The column to use. Every row needs it: a blank is never read as 0. One of count, catch or
     * catch_weight. */
    const char *measure;
    /* The kind of mean. In `arithmetic` every set counts alike, in `ratio` every unit of effort. One of
     * arithmetic, ratio, geometric or delta_lognormal. Default: arithmetic. */
    const char *estimator;
    /* Added to each rate before a geometric mean is taken. Default: 1. */
    double offset;
    /* Kind of limits. Choose `calibrated` for new work; a geometric mean has its own. One of normal,
     * lognormal or calibrated. Default: lognormal. */
    const char *interval;
} fyke_cpue_index_request;
fyke_cpue_index_request fyke_cpue_index_request_new(void);

typedef struct {
    /* The year. */
    double year;
    /* Mean catch per unit of effort. */
    fyke_estimate cpue;
    /* Sets less 1; null with one set. */
    double df;
    /* Number of sets. */
    double sets;
    /* Their whole catch. */
    double total;
    /* Their whole effort. */
    double effort;
    /* Share of the sets that were empty. */
    double zero_share;
} fyke_cpue_index_result_years;

typedef struct {
    /* Mean catch per unit of effort. */
    fyke_estimate cpue;
    /* Sets less 1; null with one set. */
    double df;
    /* Number of sets. */
    double sets;
    /* Their whole catch. */
    double total;
    /* Their whole effort. */
    double effort;
    /* Share of the sets that were empty. */
    double zero_share;
    /* The same for each year; empty without years. */
    struct { const fyke_cpue_index_result_years *rows; size_t n; } years;
    /* The column that was used. One of count, catch or catch_weight. */
    const char *measure;
    /* The kind of mean. One of arithmetic, ratio, geometric or delta_lognormal. */
    const char *estimator;
    /* The kind of limits. One of normal, lognormal, log or calibrated. */
    const char *interval;
} fyke_cpue_index_result;

FYKE_CHECKED bool fyke_cpue_index(fyke_call *call,
    const fyke_cpue_index_request *request, fyke_cpue_index_result *result);

/* ==== /cpue trend: The rate at which an index has risen or fallen, and its smoothed value in each year. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The year; a fraction places a survey within it. Required. */
    double year;
    /* The index. A row without it is a gap or a forecast, and only gets a fitted value. */
    double cpue;
} fyke_cpue_trend_years;
fyke_cpue_trend_years fyke_cpue_trend_years_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The series, with a `cpue` in at least 3 rows. Required. */
    struct { const fyke_cpue_trend_years *rows; size_t n; } years;
    /* Change by a steady share each year, or by a steady amount. One of log_linear or linear. Default:
     * log_linear. */
    const char *model;
    /* Added to each `cpue` before its logarithm is taken. Default: 0. */
    double offset;
    /* Where the intercept is taken. */
    double base_year;
} fyke_cpue_trend_request;
fyke_cpue_trend_request fyke_cpue_trend_request_new(void);

typedef struct {
    /* The year. */
    double year;
    /* The index, as given. */
    double cpue;
    /* The index on the line, with the limits of the line and not of a new survey. */
    fyke_estimate fitted;
    /* Y − Ŷ, on the scale of the fit; null without a `cpue`. */
    double residual;
} fyke_cpue_trend_result_years;

typedef struct {
    /* Change in a year, as a share: −0.1 is a fall of 10%. */
    fyke_estimate annual_change;
    /* β, on the scale of the fit. */
    fyke_estimate slope;
    /* α, the line at `base_year`, on that scale. */
    fyke_estimate intercept;
    /* Two-sided t test of no trend; null if the index never changes. */
    double p_value;
    /* Share of the variation that the line explains. */
    double r_squared;
    /* Scatter about the line. */
    double residual_sd;
    /* Near 2 if the residuals are independent, near 0 if they come in runs; null for a perfect fit. */
    double durbin_watson;
    /* Years with a `cpue`, less 2. */
    double df;
    /* The model that was fitted. One of log_linear or linear. */
    const char *model;
    /* Where the intercept is taken. */
    double base_year;
    /* Every row, with its smoothed value. */
    struct { const fyke_cpue_trend_result_years *rows; size_t n; } years;
} fyke_cpue_trend_result;

FYKE_CHECKED bool fyke_cpue_trend(fyke_call *call,
    const fyke_cpue_trend_request *request, fyke_cpue_trend_result *result);

/* ==== /growth age_length_key: Age composition, size at age and catch at age, from an aged subsample. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Length; a fish without one is left out. */
    double length;
    /* Age in years, if the fish was aged. */
    double age;
    /* Weight of one fish; read only for aged fish. */
    double weight;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_age_length_key_fish;
fyke_growth_age_length_key_fish fyke_growth_age_length_key_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Length. Required. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_age_length_key_lengths;
fyke_growth_age_length_key_lengths fyke_growth_age_length_key_lengths_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Measured fish, some of them aged. Required. */
    struct { const fyke_growth_age_length_key_fish *rows; size_t n; } fish;
    /* The whole length frequency, aged fish included. Unaged rows of `fish` are then skipped. */
    struct { const fyke_growth_age_length_key_lengths *rows; size_t n; } lengths;
    /* Width of a length class. */
    double bin_width;
    /* Fish of a class in which none was aged join the nearest class with aged fish (the shorter on a tie),
     * or are dropped. One of nearest or exclude. Default: nearest. */
    const char *unaged;
    /* Gives a·length^b, in the request's units, to aged fish that have no weight. */
    double a;
    /* Exponent of that curve. */
    double b;
    /* Fish landed, to be split by age. */
    double catch_;
    /* Weight landed, in place of `catch`. */
    double catch_weight;
    /* Mean weight of a landed fish, taken as exact. */
    double mean_weight;
} fyke_growth_age_length_key_request;
fyke_growth_age_length_key_request fyke_growth_age_length_key_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* Fish that were read as this age. */
    double aged;
    /* Measured fish that are estimated to be this age. */
    double count;
    /* This age's share of the weight; null without weights. */
    double weight_share;
    /* This age's share of the fish. */
    fyke_estimate proportion;
    /* Mean length; it has no se if fewer than 2 were aged. */
    fyke_estimate length;
    /* Mean weight; null unless every aged fish has one. */
    fyke_estimate weight;
    /* Fish landed at this age; null without landings. */
    fyke_estimate catch_;
} fyke_growth_age_length_key_result_ages;

typedef struct {
    /* Start of the length class. */
    double min_length;
    /* Age in years. */
    double age;
    /* Aged fish of this class and age. */
    double aged;
    /* Their share of the class's aged fish. */
    double proportion;
} fyke_growth_age_length_key_result_key;

typedef struct {
    /* Start of the length class. */
    double min_length;
    /* Fish measured in it. */
    double count;
    /* Start of the class that they joined; null if excluded. */
    double assigned_to;
} fyke_growth_age_length_key_result_unaged_classes;

typedef struct {
    /* Measured fish that the key covers, N. */
    double measured;
    /* Aged fish. */
    double aged;
    /* Width of a length class. */
    double bin_width;
    /* As given, or else estimated; null without weights. */
    double mean_weight;
    /* Fish landed at all ages; null without landings. */
    double catch_;
    /* Each age that was found among the aged fish. */
    struct { const fyke_growth_age_length_key_result_ages *rows; size_t n; } ages;
    /* Each class and age with aged fish. */
    struct { const fyke_growth_age_length_key_result_key *rows; size_t n; } key;
    /* Classes with measured fish but no aged ones. */
    struct { const fyke_growth_age_length_key_result_unaged_classes *rows; size_t n; } unaged_classes;
    /* Those classes' share of all measured fish. */
    double unaged_share;
} fyke_growth_age_length_key_result;

FYKE_CHECKED bool fyke_growth_age_length_key(fyke_call *call,
    const fyke_growth_age_length_key_request *request, fyke_growth_age_length_key_result *result);

/* ==== /growth back_calculation: Each fish's length when each of its annuli formed, and the mean lengths at
 * age. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Name or number of the fish. Required. */
    const char *fish_id;
    /* Its length at capture. Required. */
    double length;
    /* Radius of its scale or otolith at capture, in any one unit. Required. */
    double radius;
    /* Number of the annulus. Required. */
    double age;
    /* Radius of the annulus, from the centre. Required. */
    double annulus;
} fyke_growth_back_calculation_annuli;
fyke_growth_back_calculation_annuli fyke_growth_back_calculation_annuli_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* One row for each annulus of each fish. Required. */
    struct { const fyke_growth_back_calculation_annuli *rows; size_t n; } annuli;
    /* Whether length is in proportion to radius beyond an intercept, or from 0. One of fraser_lee or
     * direct_proportion. Default: fraser_lee. */
    const char *model;
    /* Fraser-Lee's c, such as a standard value for the species. */
    double intercept;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_growth_back_calculation_request;
fyke_growth_back_calculation_request fyke_growth_back_calculation_request_new(void);

typedef struct {
    /* Number of the annulus. */
    double age;
    /* Fish in which it was measured. */
    double count;
    /* Their mean length when it formed. */
    fyke_estimate length;
    /* Mean of their increments that are known. */
    double increment;
} fyke_growth_back_calculation_result_ages;

typedef struct {
    /* The fish's highest annulus. */
    double capture_age;
    /* Number of the annulus. */
    double age;
    /* Fish. */
    double count;
    /* Their mean length when it formed. */
    double length;
} fyke_growth_back_calculation_result_by_capture_age;

typedef struct {
    /* Name or number of the fish. */
    const char *fish_id;
    /* Number of the annulus. */
    double age;
    /* The fish's length when it formed. */
    double length;
    /* Growth since the annulus before; null if that is missing. */
    double increment;
} fyke_growth_back_calculation_result_annuli;

typedef struct {
    /* The model that was used. One of fraser_lee or direct_proportion. */
    const char *model;
    /* c: as given, fitted, or 0 for direct proportion. */
    fyke_estimate intercept;
    /* Of length on radius; null unless c was fitted. */
    double r_squared;
    /* Fish. */
    double count;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
    /* Means over all fish. */
    struct { const fyke_growth_back_calculation_result_ages *rows; size_t n; } ages;
    /* Means by age at capture. Early lengths that fall as it rises are Lee's phenomenon. */
    struct { const fyke_growth_back_calculation_result_by_capture_age *rows; size_t n; } by_capture_age;
    /* Each annulus, in the request's order. */
    struct { const fyke_growth_back_calculation_result_annuli *rows; size_t n; } annuli;
} fyke_growth_back_calculation_result;

FYKE_CHECKED bool fyke_growth_back_calculation(fyke_call *call,
    const fyke_growth_back_calculation_request *request, fyke_growth_back_calculation_result *result);

/* ==== /growth gompertz: Length at age, and age at length, on an S-shaped curve that is steepest at 37% of
 * `linf`. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, not necessarily whole; a fish without one is left out. */
    double age;
    /* Length; a fish without one is left out. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_gompertz_fish;
fyke_growth_gompertz_fish fyke_growth_gompertz_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Aged and measured fish. */
    struct { const fyke_growth_gompertz_fish *rows; size_t n; } fish;
    /* Each length is the mean of `count` fish, as in a published table. Default: false. */
    bool means;
    /* Whether the scatter about the curve is constant, or in proportion to length. One of additive or
     * multiplicative. Default: additive. */
    const char *error;
    /* Fixes the length that the curve approaches. */
    double linf;
    /* Fixes the rate at which it does so. */
    double k;
    /* Fixes its place on the axis of age. */
    double t0;
    /* Ages at which to predict length. */
    fyke_numbers at_ages;
    /* Lengths at which to predict age, such as a size limit. */
    fyke_numbers at_lengths;
    /* Kind of limits for the parameters and the predicted lengths. One of normal or bootstrap. Default:
     * normal. */
    const char *interval;
    /* Number of random replicates. Default: 2000. */
    double resamples;
    /* The same seed gives the same answer. Default: 1. */
    double seed;
} fyke_growth_gompertz_request;
fyke_growth_gompertz_request fyke_growth_gompertz_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The curve there: the mean length, or if multiplicative the median. */
    fyke_estimate length;
} fyke_growth_gompertz_result_ages;

typedef struct {
    /* Length. */
    double length;
    /* Age at which the curve reaches it; null from `linf` on. */
    fyke_estimate age;
} fyke_growth_gompertz_result_lengths;

typedef struct {
    /* Age in years. */
    double age;
    /* Fish of that age. */
    double count;
    /* Their mean length. */
    double length;
    /* The curve at that age. */
    double fitted;
} fyke_growth_gompertz_result_observed;

typedef struct {
    /* The length that the curve approaches. */
    fyke_estimate linf;
    /* The rate at which it does so; not comparable between kinds of curve. */
    fyke_estimate k;
    /* Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic). */
    fyke_estimate t0;
    /* Fish used. This and the next four are null without `fish`. */
    double count;
    /* Residual degrees of freedom. */
    double df;
    /* Residual sum of squares, of lengths or if multiplicative of their logarithms. */
    double rss;
    /* Scatter of one fish about the curve, on that scale; null if `df` ≤ 0. */
    double residual_sd;
    /* Lowest for the best curve and `error` on the same fish; null if `rss` is 0. */
    double aic;
    /* The kind of limits. One of normal or bootstrap. */
    const char *interval;
    /* Resamples that gave a curve; null if none was drawn. */
    double resamples_used;
    /* Length at each of `at_ages`. */
    struct { const fyke_growth_gompertz_result_ages *rows; size_t n; } ages;
    /* Age at each of `at_lengths`. */
    struct { const fyke_growth_gompertz_result_lengths *rows; size_t n; } lengths;
    /* Each distinct age among the fish. */
    struct { const fyke_growth_gompertz_result_observed *rows; size_t n; } observed;
} fyke_growth_gompertz_result;

FYKE_CHECKED bool fyke_growth_gompertz(fyke_call *call,
    const fyke_growth_gompertz_request *request, fyke_growth_gompertz_result *result);

/* ==== /growth length_weight: Weight at length, and instantaneous growth in weight between ages. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Length; a fish without one is left out. */
    double length;
    /* Weight of one fish; a fish without one is left out. */
    double weight;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_length_weight_fish;
fyke_growth_length_weight_fish fyke_growth_length_weight_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Mean weight at that age. */
    double weight;
    /* Mean length at that age. */
    double length;
} fyke_growth_length_weight_size_at_age;
fyke_growth_length_weight_size_at_age fyke_growth_length_weight_size_at_age_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Measured and weighed fish. */
    struct { const fyke_growth_length_weight_fish *rows; size_t n; } fish;
    /* Each row holds the means of `count` fish. Default: false. */
    bool means;
    /* Coefficient of a known curve, in the request's units (kg and mm unless given). */
    double a;
    /* Exponent of that curve. */
    double b;
    /* Lengths at which to predict weight. */
    fyke_numbers at_lengths;
    /* Sizes from which to work out growth. If all have a weight, no curve is needed. */
    struct { const fyke_growth_length_weight_size_at_age *rows; size_t n; } size_at_age;
} fyke_growth_length_weight_request;
fyke_growth_length_weight_request fyke_growth_length_weight_request_new(void);

typedef struct {
    /* Length. */
    double length;
    /* Mean weight of fish of that length. */
    fyke_estimate weight;
    /* a·length^b, with no correction. */
    double median_weight;
} fyke_growth_length_weight_result_lengths;

typedef struct {
    /* Age in years. */
    double age;
    /* Length, if it was given. */
    double length;
    /* Weight, as given or predicted. */
    double weight;
    /* Instantaneous growth G to the next age; null at the last. */
    fyke_estimate growth;
} fyke_growth_length_weight_result_ages;

typedef struct {
    /* Its index in `fish`, from 0. */
    double row;
    /* Its length. */
    double length;
    /* Its weight. */
    double weight;
} fyke_growth_length_weight_result_outliers;

typedef struct {
    /* Coefficient, in the request's units, without `bias_correction`; null with no curve. */
    fyke_estimate a;
    /* Its common logarithm, as reports often print it. */
    fyke_estimate log10_a;
    /* Exponent. */
    fyke_estimate b;
    /* Fish used. This and the next three are null without `fish`. */
    double count;
    /* Residual degrees of freedom. */
    double df;
    /* Scatter of ln weight about the line. */
    double residual_sd;
    /* Share of the variance of ln weight that the line explains. */
    double r_squared;
    /* Mean weight at a length over the median. */
    double bias_correction;
    /* Two-sided p of the t test that b = 3. */
    double isometry_p;
    /* Weight at each of `at_lengths`. */
    struct { const fyke_growth_length_weight_result_lengths *rows; size_t n; } lengths;
    /* Each row of `size_at_age`. */
    struct { const fyke_growth_length_weight_result_ages *rows; size_t n; } ages;
    /* Fish far from the line. They stay in the fit. */
    struct { const fyke_growth_length_weight_result_outliers *rows; size_t n; } outliers;
} fyke_growth_length_weight_result;

FYKE_CHECKED bool fyke_growth_length_weight(fyke_call *call,
    const fyke_growth_length_weight_request *request, fyke_growth_length_weight_result *result);

/* ==== /growth logistic: Length at age, and age at length, on an S-shaped curve that is steepest at half of
 * `linf`. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, not necessarily whole; a fish without one is left out. */
    double age;
    /* Length; a fish without one is left out. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_logistic_fish;
fyke_growth_logistic_fish fyke_growth_logistic_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Aged and measured fish. */
    struct { const fyke_growth_logistic_fish *rows; size_t n; } fish;
    /* Each length is the mean of `count` fish, as in a published table. Default: false. */
    bool means;
    /* Whether the scatter about the curve is constant, or in proportion to length. One of additive or
     * multiplicative. Default: additive. */
    const char *error;
    /* Fixes the length that the curve approaches. */
    double linf;
    /* Fixes the rate at which it does so. */
    double k;
    /* Fixes its place on the axis of age. */
    double t0;
    /* Ages at which to predict length. */
    fyke_numbers at_ages;
    /* Lengths at which to predict age, such as a size limit. */
    fyke_numbers at_lengths;
    /* Kind of limits for the parameters and the predicted lengths. One of normal or bootstrap. Default:
     * normal. */
    const char *interval;
    /* Number of random replicates. Default: 2000. */
    double resamples;
    /* The same seed gives the same answer. Default: 1. */
    double seed;
} fyke_growth_logistic_request;
fyke_growth_logistic_request fyke_growth_logistic_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The curve there: the mean length, or if multiplicative the median. */
    fyke_estimate length;
} fyke_growth_logistic_result_ages;

typedef struct {
    /* Length. */
    double length;
    /* Age at which the curve reaches it; null from `linf` on. */
    fyke_estimate age;
} fyke_growth_logistic_result_lengths;

typedef struct {
    /* Age in years. */
    double age;
    /* Fish of that age. */
    double count;
    /* Their mean length. */
    double length;
    /* The curve at that age. */
    double fitted;
} fyke_growth_logistic_result_observed;

typedef struct {
    /* The length that the curve approaches. */
    fyke_estimate linf;
    /* The rate at which it does so; not comparable between kinds of curve. */
    fyke_estimate k;
    /* Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic). */
    fyke_estimate t0;
    /* Fish used. This and the next four are null without `fish`. */
    double count;
    /* Residual degrees of freedom. */
    double df;
    /* Residual sum of squares, of lengths or if multiplicative of their logarithms. */
    double rss;
    /* Scatter of one fish about the curve, on that scale; null if `df` ≤ 0. */
    double residual_sd;
    /* Lowest for the best curve and `error` on the same fish; null if `rss` is 0. */
    double aic;
    /* The kind of limits. One of normal or bootstrap. */
    const char *interval;
    /* Resamples that gave a curve; null if none was drawn. */
    double resamples_used;
    /* Length at each of `at_ages`. */
    struct { const fyke_growth_logistic_result_ages *rows; size_t n; } ages;
    /* Age at each of `at_lengths`. */
    struct { const fyke_growth_logistic_result_lengths *rows; size_t n; } lengths;
    /* Each distinct age among the fish. */
    struct { const fyke_growth_logistic_result_observed *rows; size_t n; } observed;
} fyke_growth_logistic_result;

FYKE_CHECKED bool fyke_growth_logistic(fyke_call *call,
    const fyke_growth_logistic_request *request, fyke_growth_logistic_result *result);

/* ==== /growth maturity: The age or length at which half of the fish, and 95%, are mature. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. */
    double age;
    /* Length. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
    /* True or false for the whole row, or how many of `count` are mature. */
    double mature;
} fyke_growth_maturity_fish;
fyke_growth_maturity_fish fyke_growth_maturity_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Fish that were examined. One without `mature`, or without the variable, is left out. Required. */
    struct { const fyke_growth_maturity_fish *rows; size_t n; } fish;
    /* The variable x of the ogive. One of age or length. */
    const char *by;
    /* Ages or lengths at which to predict the share mature. */
    fyke_numbers at;
} fyke_growth_maturity_request;
fyke_growth_maturity_request fyke_growth_maturity_request_new(void);

typedef struct {
    /* Age, if the ogive is by age. */
    double age;
    /* Length, if it is by length. */
    double length;
    /* Fish examined. */
    double count;
    /* Those that were mature. */
    double mature;
    /* Their share. */
    double proportion;
    /* The ogive's share. */
    double fitted;
} fyke_growth_maturity_result_observed;

typedef struct {
    /* Age, if the ogive is by age. */
    double age;
    /* Length, if it is by length. */
    double length;
    /* Share that is mature. */
    fyke_estimate proportion;
} fyke_growth_maturity_result_predictions;

typedef struct {
    /* The variable x. One of age or length. */
    const char *by;
    /* What was maximised: the likelihood, or for separated data Firth's penalised one. One of
     * maximum_likelihood or firth. */
    const char *fit;
    /* Age or length at which half are mature. */
    fyke_estimate at_50;
    /* Age or length at which 95% are. */
    fyke_estimate at_95;
    /* Logit of the share mature at x = 0. */
    fyke_estimate intercept;
    /* Its rise for each unit of x. */
    fyke_estimate slope;
    /* Fish used. */
    double count;
    /* The least x of a mature fish. */
    double first_mature;
    /* The greatest x of an immature fish. */
    double last_immature;
    /* Each distinct x. */
    struct { const fyke_growth_maturity_result_observed *rows; size_t n; } observed;
    /* Each of `at`. */
    struct { const fyke_growth_maturity_result_predictions *rows; size_t n; } predictions;
} fyke_growth_maturity_result;

FYKE_CHECKED bool fyke_growth_maturity(fyke_call *call,
    const fyke_growth_maturity_request *request, fyke_growth_maturity_result *result);

/* ==== /growth von_bertalanffy: Length at age, and age at length, on a curve that rises ever more slowly. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, not necessarily whole; a fish without one is left out. */
    double age;
    /* Length; a fish without one is left out. */
    double length;
    /* Fish alike. Default: 1. */
    double count;
} fyke_growth_von_bertalanffy_fish;
fyke_growth_von_bertalanffy_fish fyke_growth_von_bertalanffy_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Aged and measured fish. */
    struct { const fyke_growth_von_bertalanffy_fish *rows; size_t n; } fish;
    /* Each length is the mean of `count` fish, as in a published table. Default: false. */
    bool means;
    /* Whether the scatter about the curve is constant, or in proportion to length. One of additive or
     * multiplicative. Default: additive. */
    const char *error;
    /* Fixes the length that the curve approaches. */
    double linf;
    /* Fixes the rate at which it does so. */
    double k;
    /* Fixes its place on the axis of age. */
    double t0;
    /* Ages at which to predict length. */
    fyke_numbers at_ages;
    /* Lengths at which to predict age, such as a size limit. */
    fyke_numbers at_lengths;
    /* Kind of limits for the parameters and the predicted lengths. One of normal or bootstrap. Default:
     * normal. */
    const char *interval;
    /* Number of random replicates. Default: 2000. */
    double resamples;
    /* The same seed gives the same answer. Default: 1. */
    double seed;
} fyke_growth_von_bertalanffy_request;
fyke_growth_von_bertalanffy_request fyke_growth_von_bertalanffy_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* The curve there: the mean length, or if multiplicative the median. */
    fyke_estimate length;
} fyke_growth_von_bertalanffy_result_ages;

typedef struct {
    /* Length. */
    double length;
    /* Age at which the curve reaches it; null from `linf` on. */
    fyke_estimate age;
} fyke_growth_von_bertalanffy_result_lengths;

typedef struct {
    /* Age in years. */
    double age;
    /* Fish of that age. */
    double count;
    /* Their mean length. */
    double length;
    /* The curve at that age. */
    double fitted;
} fyke_growth_von_bertalanffy_result_observed;

typedef struct {
    /* The length that the curve approaches. */
    fyke_estimate linf;
    /* The rate at which it does so; not comparable between kinds of curve. */
    fyke_estimate k;
    /* Age at length 0 (von Bertalanffy), or of fastest growth (Gompertz, logistic). */
    fyke_estimate t0;
    /* Fish used. This and the next four are null without `fish`. */
    double count;
    /* Residual degrees of freedom. */
    double df;
    /* Residual sum of squares, of lengths or if multiplicative of their logarithms. */
    double rss;
    /* Scatter of one fish about the curve, on that scale; null if `df` ≤ 0. */
    double residual_sd;
    /* Lowest for the best curve and `error` on the same fish; null if `rss` is 0. */
    double aic;
    /* The kind of limits. One of normal or bootstrap. */
    const char *interval;
    /* Resamples that gave a curve; null if none was drawn. */
    double resamples_used;
    /* Length at each of `at_ages`. */
    struct { const fyke_growth_von_bertalanffy_result_ages *rows; size_t n; } ages;
    /* Age at each of `at_lengths`. */
    struct { const fyke_growth_von_bertalanffy_result_lengths *rows; size_t n; } lengths;
    /* Each distinct age among the fish. */
    struct { const fyke_growth_von_bertalanffy_result_observed *rows; size_t n; } observed;
} fyke_growth_von_bertalanffy_result;

FYKE_CHECKED bool fyke_growth_von_bertalanffy(fyke_call *call,
    const fyke_growth_von_bertalanffy_request *request, fyke_growth_von_bertalanffy_result *result);

/* ==== /markrecapture depletion: Abundance when fishing began, and catchability, from a falling catch per
 * effort. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A number or a date that puts the samples in order. */
    fyke_key sample;
    /* Fish caught in the period. Required. */
    double catch_;
    /* Effort spent in it. Default: 1. */
    double effort;
} fyke_markrecapture_depletion_samples;
fyke_markrecapture_depletion_samples fyke_markrecapture_depletion_samples_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The periods of fishing. Required. */
    struct { const fyke_markrecapture_depletion_samples *rows; size_t n; } samples;
    /* Leslie's regresses on the catch so far, and DeLury's on the effort so far. One of leslie or delury.
     * Default: leslie. */
    const char *estimator;
    /* Count half of a period's own catch or effort as past, which makes catchability an instantaneous rate.
     * Default: true. */
    bool midpoint;
    /* The kind of limits for abundance. One of normal, log or fieller. */
    const char *interval;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
} fyke_markrecapture_depletion_request;
fyke_markrecapture_depletion_request fyke_markrecapture_depletion_request_new(void);

typedef struct {
    /* The period. */
    fyke_key sample;
    /* Fish caught. */
    double catch_;
    /* Effort spent. */
    double effort;
    /* Catch per effort. */
    double cpue;
    /* The catch so far for `leslie`, or the effort for `delury` (x). */
    double cumulative;
    /* Catch per effort on the line. */
    double fitted_cpue;
} fyke_markrecapture_depletion_result_samples;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* Fishing mortality for each unit of effort (q). */
    fyke_estimate catchability;
    /* The estimator used. One of leslie or delury. */
    const char *estimator;
    /* The kind of limits for abundance. One of normal, log or fieller. */
    const char *interval;
    /* Whether half of each period counted as past. */
    bool midpoint;
    /* The line's y before any fishing (a). */
    double intercept;
    /* Share of the variance in y that the line explains. */
    double r_squared;
    /* Periods fitted, less 2. */
    double df;
    /* The total catch. */
    double catch_;
    /* The periods in order. */
    struct { const fyke_markrecapture_depletion_result_samples *rows; size_t n; } samples;
} fyke_markrecapture_depletion_result;

FYKE_CHECKED bool fyke_markrecapture_depletion(fyke_call *call,
    const fyke_markrecapture_depletion_request *request, fyke_markrecapture_depletion_result *result);

/* ==== /markrecapture jolly_seber: Abundance at each sample, and survival and recruits between samples, in
 * an open population. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The fish's tag. Required. */
    const char *tag;
    /* A number or a date that puts the samples in order. Required. */
    fyke_key sample;
    /* False if the fish died or was kept. Default: true. */
    bool released;
} fyke_markrecapture_jolly_seber_captures;
fyke_markrecapture_jolly_seber_captures fyke_markrecapture_jolly_seber_captures_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* For each sample, 1 if the fish was caught and 0 if not. Required. */
    const char *history;
    /* Fish with this history. Default: 1. */
    double count;
    /* False if they died or were kept at their last capture. Default: true. */
    bool released;
} fyke_markrecapture_jolly_seber_histories;
fyke_markrecapture_jolly_seber_histories fyke_markrecapture_jolly_seber_histories_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Each capture of a tagged fish. */
    struct { const fyke_markrecapture_jolly_seber_captures *rows; size_t n; } captures;
    /* Capture histories, in place of `captures`. */
    struct { const fyke_markrecapture_jolly_seber_histories *rows; size_t n; } histories;
    /* The kind of limits for abundance. One of normal or lognormal. Default: lognormal. */
    const char *interval;
} fyke_markrecapture_jolly_seber_request;
fyke_markrecapture_jolly_seber_request fyke_markrecapture_jolly_seber_request_new(void);

typedef struct {
    /* The sample. */
    fyke_key sample;
    /* Fish caught (n). */
    double count;
    /* Those already marked (m). */
    double recaptured;
    /* Fish released (R). */
    double released;
    /* Those of them that were caught again (r). */
    double seen_later;
    /* Fish caught before and after this sample, but not in it (z). */
    double missed;
    /* Share of the marked fish that this sample caught. */
    double capture_probability;
    /* Marked fish alive just before the sample (M). */
    fyke_estimate at_large;
    /* All fish present (N). */
    fyke_estimate abundance;
    /* Share that neither dies nor leaves by the next sample (φ); not per year. */
    fyke_estimate apparent_survival;
    /* Fish that join before the next sample and live to it (B). */
    fyke_estimate recruits;
} fyke_markrecapture_jolly_seber_result_samples;

typedef struct {
    /* The kind of limits for abundance. One of normal or lognormal. */
    const char *interval;
    /* The samples in order. What a sample cannot give is null. */
    struct { const fyke_markrecapture_jolly_seber_result_samples *rows; size_t n; } samples;
} fyke_markrecapture_jolly_seber_result;

FYKE_CHECKED bool fyke_markrecapture_jolly_seber(fyke_call *call,
    const fyke_markrecapture_jolly_seber_request *request, fyke_markrecapture_jolly_seber_result *result);

/* ==== /markrecapture mixing: Whether marked fish spread evenly or stay near where they were marked. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The zone of marking. Required. */
    const char *marked_in;
    /* The zone of recapture. Required. */
    const char *recaptured_in;
    /* Recaptures alike. Default: 1. */
    double count;
} fyke_markrecapture_mixing_recaptures;
fyke_markrecapture_mixing_recaptures fyke_markrecapture_mixing_recaptures_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The zone. Required. */
    const char *marked_in;
    /* Fish marked there. Required. */
    double count;
} fyke_markrecapture_mixing_marks;
fyke_markrecapture_mixing_marks fyke_markrecapture_mixing_marks_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Where fish were marked and caught again. Rows for the same two zones add up. Required. */
    struct { const fyke_markrecapture_mixing_recaptures *rows; size_t n; } recaptures;
    /* The fish marked in each zone, to compare rates of recapture. */
    struct { const fyke_markrecapture_mixing_marks *rows; size_t n; } marks;
} fyke_markrecapture_mixing_request;
fyke_markrecapture_mixing_request fyke_markrecapture_mixing_request_new(void);

typedef struct {
    /* Pearson's χ², with no continuity correction. */
    double chi_square;
    /* Degrees of freedom. */
    double df;
    /* The chance of so large a χ² if the assumption holds. */
    double p_value;
} fyke_markrecapture_mixing_result_mixing_test;

typedef struct {
    /* Pearson's χ², with no continuity correction. */
    double chi_square;
    /* Degrees of freedom. */
    double df;
    /* The chance of so large a χ² if the assumption holds. */
    double p_value;
} fyke_markrecapture_mixing_result_recapture_test;

typedef struct {
    /* The zone of marking. */
    const char *marked_in;
    /* The zone of recapture. */
    const char *recaptured_in;
    /* Recaptures. */
    double count;
    /* Recaptures expected if fish mix fully. */
    double expected;
    /* Share of the recaptures from that zone of marking. */
    double share;
    /* Recaptures for each fish marked there; null without `marks`. */
    double recapture_rate;
} fyke_markrecapture_mixing_result_cells;

typedef struct {
    /* All recaptures. */
    double recaptured;
    /* Those in the zone of marking. */
    double same;
    /* Those elsewhere. */
    double other;
    /* What `same` would be if fish mixed fully. */
    double expected_same;
    /* Share of recaptures in the zone of marking. */
    fyke_estimate same_share;
    /* Cooper's (same − other)/recaptured. */
    fyke_estimate preponderance;
    /* Whether the zone of recapture is independent of the zone of marking. */
    const fyke_markrecapture_mixing_result_mixing_test *mixing_test;
    /* Whether marks from all zones come back equally. Null without `marks`, if a zone has more recaptures
     * than marks, or if every mark came back. */
    const fyke_markrecapture_mixing_result_recapture_test *recapture_test;
    /* Every pair of zones that have recaptures. */
    struct { const fyke_markrecapture_mixing_result_cells *rows; size_t n; } cells;
} fyke_markrecapture_mixing_result;

FYKE_CHECKED bool fyke_markrecapture_mixing(fyke_call *call,
    const fyke_markrecapture_mixing_request *request, fyke_markrecapture_mixing_result *result);

/* ==== /markrecapture petersen: Abundance at marking, from the share of marks in one later sample. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A size class, sex or species. Required. */
    const char *group;
    /* Marked fish of the group at large. Required. */
    double marked;
    /* Fish of the group examined later, marked or not. Required. */
    double count;
    /* Marked fish among them. Required. */
    double recaptured;
    /* Mean weight of one fish of the group. */
    double weight;
} fyke_markrecapture_petersen_groups;
fyke_markrecapture_petersen_groups fyke_markrecapture_petersen_groups_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Marked fish at large (M). */
    double marked;
    /* Fish examined in the later sample, marked or not (C). */
    double count;
    /* Marked fish among them (R). */
    double recaptured;
    /* Groups that differ in catchability, to be estimated apart and added up. */
    struct { const fyke_markrecapture_petersen_groups *rows; size_t n; } groups;
    /* Chapman's is nearly unbiased; Bailey's lets a fish be counted twice. One of chapman, petersen, ricker
     * or bailey. Default: chapman. */
    const char *estimator;
    /* The kind of limits. One of normal, hypergeometric, binomial or poisson. */
    const char *interval;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
    /* Fish that the fishery took from this stock, to give exploitation. */
    double catch_;
} fyke_markrecapture_petersen_request;
fyke_markrecapture_petersen_request fyke_markrecapture_petersen_request_new(void);

typedef struct {
    /* The group. */
    const char *group;
    /* Marked fish of the group at large. */
    double marked;
    /* Fish of the group examined later, marked or not. */
    double count;
    /* Marked fish among them. */
    double recaptured;
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
} fyke_markrecapture_petersen_result_groups;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* The catch over the abundance; null without `catch`. */
    fyke_estimate exploitation;
    /* The estimator used. One of chapman, petersen, ricker or bailey. */
    const char *estimator;
    /* The kind of limits, of each group if there are groups. One of normal, hypergeometric, binomial or
     * poisson. */
    const char *interval;
    /* The groups in the order sent. One without recaptures has null estimates. */
    struct { const fyke_markrecapture_petersen_result_groups *rows; size_t n; } groups;
} fyke_markrecapture_petersen_result;

FYKE_CHECKED bool fyke_markrecapture_petersen(fyke_call *call,
    const fyke_markrecapture_petersen_request *request, fyke_markrecapture_petersen_result *result);

/* ==== /markrecapture pooled_marks: Abundance from the marks of several years, thinned by mortality. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Year of marking. Required. */
    double year;
    /* Fish alike. Default: 1. */
    double count;
    /* Length at marking; a fish without one counts as legal. */
    double length;
} fyke_markrecapture_pooled_marks_marks;
fyke_markrecapture_pooled_marks_marks fyke_markrecapture_pooled_marks_marks_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The fish marked in earlier years. Required. */
    struct { const fyke_markrecapture_pooled_marks_marks *rows; size_t n; } marks;
    /* Year of the recapture sample. Required. */
    double year;
    /* Fish of legal size examined, marked or not (C). Required. */
    double count;
    /* Marked fish among them (R). Required. */
    double recaptured;
    /* Share of marked fish that dies in a year. */
    double annual_mortality;
    /* Their instantaneous total mortality, in its place. */
    double z;
    /* Legal size. It needs `length_increment`, or `linf` and `k`. */
    double min_length;
    /* Growth in length in a year. */
    double length_increment;
    /* Asymptotic length, for von Bertalanffy growth in its place. */
    double linf;
    /* The von Bertalanffy growth coefficient. */
    double k;
    /* Round each year's survivors to whole fish, as Baker did. Default: false. */
    bool round_marks;
    /* As in `petersen`. Baker used `ricker`. One of chapman, petersen, ricker or bailey. Default: chapman. */
    const char *estimator;
    /* The kind of limits, as in `petersen`. One of normal, binomial or poisson. Default: poisson. */
    const char *interval;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
    /* Fish that the fishery took from this stock, to give exploitation. */
    double catch_;
} fyke_markrecapture_pooled_marks_request;
fyke_markrecapture_pooled_marks_request fyke_markrecapture_pooled_marks_request_new(void);

typedef struct {
    /* Year of marking. */
    double year;
    /* Fish marked. */
    double count;
    /* Those that would be of legal size by the sample. */
    double eligible;
    /* Those of them still alive in `abundance_year`. */
    double at_large;
} fyke_markrecapture_pooled_marks_result_cohorts;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* The catch over the abundance; null without `catch`. */
    fyke_estimate exploitation;
    /* The estimator used. One of chapman, petersen, ricker or bailey. */
    const char *estimator;
    /* The kind of limits. One of normal, binomial or poisson. */
    const char *interval;
    /* Marks at large (M). */
    double marked;
    /* The year to which the estimate belongs: that before the sample. */
    double abundance_year;
    /* The estimate is of fish that were at least this long in that year. */
    double abundance_min_length;
    /* The marks of each year. */
    struct { const fyke_markrecapture_pooled_marks_result_cohorts *rows; size_t n; } cohorts;
} fyke_markrecapture_pooled_marks_result;

FYKE_CHECKED bool fyke_markrecapture_pooled_marks(fyke_call *call,
    const fyke_markrecapture_pooled_marks_request *request, fyke_markrecapture_pooled_marks_result *result);

/* ==== /markrecapture removal: Abundance in a closed reach, from passes of equal effort. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A number or a date that puts the samples in order. */
    fyke_key sample;
    /* Fish caught in the pass. Required. */
    double count;
} fyke_markrecapture_removal_samples;
fyke_markrecapture_removal_samples fyke_markrecapture_removal_samples_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The passes. Required. */
    struct { const fyke_markrecapture_removal_samples *rows; size_t n; } samples;
    /* Carle and Strub's is steadier than Zippin's when counts fall slowly. One of carle_strub or zippin.
     * Default: carle_strub. */
    const char *estimator;
    /* The kind of limits for abundance. One of normal or profile. Default: profile. */
    const char *interval;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
} fyke_markrecapture_removal_request;
fyke_markrecapture_removal_request fyke_markrecapture_removal_request_new(void);

typedef struct {
    /* Pearson's χ², with no continuity correction. */
    double chi_square;
    /* Degrees of freedom. */
    double df;
    /* The chance of so large a χ² if the assumption holds. */
    double p_value;
} fyke_markrecapture_removal_result_fit_test;

typedef struct {
    /* The pass. */
    fyke_key sample;
    /* Fish caught. */
    double count;
    /* The count that the estimates predict. */
    double expected;
} fyke_markrecapture_removal_result_samples;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* The chance that one pass catches a fish (p). */
    fyke_estimate capture_probability;
    /* The estimator used. One of carle_strub or zippin. */
    const char *estimator;
    /* The kind of limits for abundance. One of normal or profile. */
    const char *interval;
    /* Fish caught in all passes (T). */
    double count;
    /* Whether p is the same in every pass; null with two passes. */
    const fyke_markrecapture_removal_result_fit_test *fit_test;
    /* The passes in order. */
    struct { const fyke_markrecapture_removal_result_samples *rows; size_t n; } samples;
} fyke_markrecapture_removal_result;

FYKE_CHECKED bool fyke_markrecapture_removal(fyke_call *call,
    const fyke_markrecapture_removal_request *request, fyke_markrecapture_removal_result *result);

/* ==== /markrecapture schnabel: Abundance of a closed population, from a run of samples in which fish are
 * marked. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A number or a date that puts the samples in order. */
    fyke_key sample;
    /* All fish caught, marked or not. Required. */
    double count;
    /* Those that already bore a mark. */
    double recaptured;
    /* Fish newly marked and released. */
    double marked;
    /* Marked fish known to have died or been taken, in this sample or before the next. Default: 0. */
    double removed;
} fyke_markrecapture_schnabel_samples;
fyke_markrecapture_schnabel_samples fyke_markrecapture_schnabel_samples_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The fish's tag. Required. */
    const char *tag;
    /* A number or a date that puts the samples in order. Required. */
    fyke_key sample;
    /* False if the fish died or was kept. Default: true. */
    bool released;
} fyke_markrecapture_schnabel_captures;
fyke_markrecapture_schnabel_captures fyke_markrecapture_schnabel_captures_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* For each sample, 1 if the fish was caught and 0 if not. Required. */
    const char *history;
    /* Fish with this history. Default: 1. */
    double count;
    /* False if they died or were kept at their last capture. Default: true. */
    bool released;
} fyke_markrecapture_schnabel_histories;
fyke_markrecapture_schnabel_histories fyke_markrecapture_schnabel_histories_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The counts of each sample. */
    struct { const fyke_markrecapture_schnabel_samples *rows; size_t n; } samples;
    /* Each capture of a tagged fish, in place of `samples`. */
    struct { const fyke_markrecapture_schnabel_captures *rows; size_t n; } captures;
    /* Capture histories, in place of `samples`. */
    struct { const fyke_markrecapture_schnabel_histories *rows; size_t n; } histories;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
    /* Fish that the fishery took from this stock, to give exploitation. */
    double catch_;
    /* Chapman's form is less biased than the original. One of chapman or schnabel. Default: chapman. */
    const char *estimator;
    /* The kind of limits. One of normal or poisson. Default: poisson. */
    const char *interval;
} fyke_markrecapture_schnabel_request;
fyke_markrecapture_schnabel_request fyke_markrecapture_schnabel_request_new(void);

typedef struct {
    /* The sample. */
    fyke_key sample;
    /* All fish caught. */
    double count;
    /* Those that already bore a mark. */
    double recaptured;
    /* Fish newly marked and released. */
    double marked;
    /* Marked fish that died or were taken. */
    double removed;
    /* Marks at large just before the sample. */
    double at_large;
    /* Share of the sample that bore a mark; null if it was empty. */
    double marked_share;
    /* The share that the estimate predicts. */
    double fitted_share;
    /* The estimate from the samples so far; null until a recapture. */
    double running_abundance;
} fyke_markrecapture_schnabel_result_samples;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* The catch over the abundance; null without `catch`. */
    fyke_estimate exploitation;
    /* Recaptures in all samples. */
    double recaptured;
    /* The samples in order. */
    struct { const fyke_markrecapture_schnabel_result_samples *rows; size_t n; } samples;
    /* The estimator used. One of chapman or schnabel. */
    const char *estimator;
    /* The kind of limits. One of normal or poisson. */
    const char *interval;
} fyke_markrecapture_schnabel_result;

FYKE_CHECKED bool fyke_markrecapture_schnabel(fyke_call *call,
    const fyke_markrecapture_schnabel_request *request, fyke_markrecapture_schnabel_result *result);

/* ==== /markrecapture schumacher_eschmeyer: Abundance of a closed population, with limits from the scatter
 * between samples. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A number or a date that puts the samples in order. */
    fyke_key sample;
    /* All fish caught, marked or not. Required. */
    double count;
    /* Those that already bore a mark. */
    double recaptured;
    /* Fish newly marked and released. */
    double marked;
    /* Marked fish known to have died or been taken, in this sample or before the next. Default: 0. */
    double removed;
} fyke_markrecapture_schumacher_eschmeyer_samples;
fyke_markrecapture_schumacher_eschmeyer_samples fyke_markrecapture_schumacher_eschmeyer_samples_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The fish's tag. Required. */
    const char *tag;
    /* A number or a date that puts the samples in order. Required. */
    fyke_key sample;
    /* False if the fish died or was kept. Default: true. */
    bool released;
} fyke_markrecapture_schumacher_eschmeyer_captures;
fyke_markrecapture_schumacher_eschmeyer_captures fyke_markrecapture_schumacher_eschmeyer_captures_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* For each sample, 1 if the fish was caught and 0 if not. Required. */
    const char *history;
    /* Fish with this history. Default: 1. */
    double count;
    /* False if they died or were kept at their last capture. Default: true. */
    bool released;
} fyke_markrecapture_schumacher_eschmeyer_histories;
fyke_markrecapture_schumacher_eschmeyer_histories fyke_markrecapture_schumacher_eschmeyer_histories_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The counts of each sample. */
    struct { const fyke_markrecapture_schumacher_eschmeyer_samples *rows; size_t n; } samples;
    /* Each capture of a tagged fish, in place of `samples`. */
    struct { const fyke_markrecapture_schumacher_eschmeyer_captures *rows; size_t n; } captures;
    /* Capture histories, in place of `samples`. */
    struct { const fyke_markrecapture_schumacher_eschmeyer_histories *rows; size_t n; } histories;
    /* Area of the water, to give densities. */
    double area;
    /* Mean weight of one fish, to give biomass. */
    double weight;
    /* Fish that the fishery took from this stock, to give exploitation. */
    double catch_;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_markrecapture_schumacher_eschmeyer_request;
fyke_markrecapture_schumacher_eschmeyer_request fyke_markrecapture_schumacher_eschmeyer_request_new(void);

typedef struct {
    /* The sample. */
    fyke_key sample;
    /* All fish caught. */
    double count;
    /* Those that already bore a mark. */
    double recaptured;
    /* Fish newly marked and released. */
    double marked;
    /* Marked fish that died or were taken. */
    double removed;
    /* Marks at large just before the sample. */
    double at_large;
    /* Share of the sample that bore a mark; null if it was empty. */
    double marked_share;
    /* The share that the estimate predicts. */
    double fitted_share;
    /* The estimate from the samples so far; null until a recapture. */
    double running_abundance;
} fyke_markrecapture_schumacher_eschmeyer_result_samples;

typedef struct {
    /* Number of fish. */
    fyke_estimate abundance;
    /* Fish per unit of area; null without `area`. */
    fyke_estimate density;
    /* Their weight; null without `weight`. */
    fyke_estimate biomass;
    /* Biomass per unit of area. */
    fyke_estimate biomass_density;
    /* The catch over the abundance; null without `catch`. */
    fyke_estimate exploitation;
    /* Recaptures in all samples. */
    double recaptured;
    /* The samples in order. */
    struct { const fyke_markrecapture_schumacher_eschmeyer_result_samples *rows; size_t n; } samples;
    /* Samples that could have held a mark, less 1. */
    double df;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
} fyke_markrecapture_schumacher_eschmeyer_result;

FYKE_CHECKED bool fyke_markrecapture_schumacher_eschmeyer(fyke_call *call,
    const fyke_markrecapture_schumacher_eschmeyer_request *request, fyke_markrecapture_schumacher_eschmeyer_result *result);

/* ==== /mortality age_ratios: Z from the numbers at adjacent ages within samples, which is M in an unfished
 * stock. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* Fish of that age. Required. */
    double count;
    /* Each year is one sample. */
    double year;
} fyke_mortality_age_ratios_ages;
fyke_mortality_age_ratios_ages fyke_mortality_age_ratios_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years; a fish without one is left out. */
    double age;
    /* Fish alike. Default: 1. */
    double count;
    /* Each year is one sample. In all rows that are used, or none. */
    double year;
} fyke_mortality_age_ratios_fish;
fyke_mortality_age_ratios_fish fyke_mortality_age_ratios_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The age compositions. An age with no row counts 0. */
    struct { const fyke_mortality_age_ratios_ages *rows; size_t n; } ages;
    /* Single fish, in place of `ages`. */
    struct { const fyke_mortality_age_ratios_fish *rows; size_t n; } fish;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* `mean_declining` repeats Patriarche's calculation, and biases Z high. One of ratio or mean_declining.
     * Default: ratio. */
    const char *estimator;
} fyke_mortality_age_ratios_request;
fyke_mortality_age_ratios_request fyke_mortality_age_ratios_request_new(void);

typedef struct {
    /* The younger of the two ages. */
    double age;
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
} fyke_mortality_age_ratios_result_ages;

typedef struct {
    /* The sample's year, if it has one. */
    double year;
    /* The younger of the two ages. */
    double age;
    /* Fish of that age. */
    double count;
    /* Fish a year older, in the same sample. */
    double next_count;
    /* next_count/count; null if count is 0. */
    double survival;
    /* Whether the estimator kept the pair. */
    bool used;
} fyke_mortality_age_ratios_result_pairs;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* The estimator used. One of ratio or mean_declining. */
    const char *estimator;
    /* First age used. */
    double min_age;
    /* Last age used. */
    double max_age;
    /* Number of samples. */
    double samples;
    /* The rates from each age to the next. */
    struct { const fyke_mortality_age_ratios_result_ages *rows; size_t n; } ages;
    /* Adjacent ages in each sample. */
    struct { const fyke_mortality_age_ratios_result_pairs *rows; size_t n; } pairs;
} fyke_mortality_age_ratios_result;

FYKE_CHECKED bool fyke_mortality_age_ratios(fyke_call *call,
    const fyke_mortality_age_ratios_request *request, fyke_mortality_age_ratios_result *result);

/* ==== /mortality cohort_cpue: Z from the fall in each year class's CPUE from one year to the next. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Year of the sample. Required. */
    double year;
    /* Age in years. Required. */
    double age;
    /* Fish of that age per unit of effort. Required. */
    double cpue;
} fyke_mortality_cohort_cpue_ages;
fyke_mortality_cohort_cpue_ages fyke_mortality_cohort_cpue_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age at the start of the year. Required. */
    double age;
    /* Natural mortality at that age. Required. */
    double m;
} fyke_mortality_cohort_cpue_m_at_age;
fyke_mortality_cohort_cpue_m_at_age fyke_mortality_cohort_cpue_m_at_age_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. Required. */
    double age;
    /* The gear's relative efficiency at that age. Required. */
    double efficiency;
} fyke_mortality_cohort_cpue_efficiency_at_age;
fyke_mortality_cohort_cpue_efficiency_at_age fyke_mortality_cohort_cpue_efficiency_at_age_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* CPUE by year and age. A missing row is unknown, not zero. Required. */
    struct { const fyke_mortality_cohort_cpue_ages *rows; size_t n; } ages;
    /* First fully recruited age. */
    double min_age;
    /* Last age to use. */
    double max_age;
    /* Natural mortality, to split Z into fishing and natural deaths. */
    double m;
    /* Natural mortality that replaces `m` at some ages. */
    struct { const fyke_mortality_cohort_cpue_m_at_age *rows; size_t n; } m_at_age;
    /* Divides each CPUE first. It must hold every age in `ages`. */
    struct { const fyke_mortality_cohort_cpue_efficiency_at_age *rows; size_t n; } efficiency_at_age;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_mortality_cohort_cpue_request;
fyke_mortality_cohort_cpue_request fyke_mortality_cohort_cpue_request_new(void);

typedef struct {
    /* Age at the start of the year. */
    double age;
    /* Pairs that start at this age. */
    double pairs;
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* The natural mortality that was given for this age. */
    double m;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
} fyke_mortality_cohort_cpue_result_ages;

typedef struct {
    /* The first of the two years. */
    double year;
    /* Σy/Σx over the year's pairs; null if Σx is 0. */
    double survival;
    /* −ln survival; null if either sum is 0. */
    double z;
} fyke_mortality_cohort_cpue_result_years;

typedef struct {
    /* The first of the two years. */
    double year;
    /* Age in that year. */
    double age;
    /* year − age. */
    double year_class;
    /* CPUE in that year, divided by any efficiency. */
    double cpue;
    /* The same a year later. */
    double next_cpue;
    /* next_cpue/cpue; null if cpue is 0. */
    double survival;
    /* −ln survival; null if either CPUE is 0. */
    double z;
} fyke_mortality_cohort_cpue_result_pairs;

typedef struct {
    /* Instantaneous total mortality. */
    fyke_estimate z;
    /* Share that survives a year. */
    fyke_estimate survival;
    /* Share that dies in a year. */
    fyke_estimate annual_mortality;
    /* Instantaneous fishing mortality, z − m; null without `m`. */
    fyke_estimate f;
    /* Share that is caught in a year; null without `m`. */
    fyke_estimate exploitation;
    /* First age used. */
    double min_age;
    /* Last age used. */
    double max_age;
    /* Year classes that gave a pair. */
    double year_classes;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
    /* The rates at each age that starts a pair. */
    struct { const fyke_mortality_cohort_cpue_result_ages *rows; size_t n; } ages;
    /* Z in each year, as `effort_regression` needs it. */
    struct { const fyke_mortality_cohort_cpue_result_years *rows; size_t n; } years;
    /* Each year class in two successive years. */
    struct { const fyke_mortality_cohort_cpue_result_pairs *rows; size_t n; } pairs;
} fyke_mortality_cohort_cpue_result;

FYKE_CHECKED bool fyke_mortality_cohort_cpue(fyke_call *call,
    const fyke_mortality_cohort_cpue_request *request, fyke_mortality_cohort_cpue_result *result);

/* ==== /mortality effort_regression: M and catchability, from Z at different levels of effort. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A name for the period. */
    const char *label;
    /* A year, to name the period. */
    double year;
    /* Effort or fishing intensity. Where z compares two years' CPUE, the mean of the two years. Required. */
    double effort;
    /* Total mortality in the period. Required. */
    double z;
} fyke_mortality_effort_regression_periods;
fyke_mortality_effort_regression_periods fyke_mortality_effort_regression_periods_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Z at different levels of effort. Required. */
    struct { const fyke_mortality_effort_regression_periods *rows; size_t n; } periods;
    /* `geometric_mean` allows for error in effort as well as in z. One of ordinary or geometric_mean.
     * Default: ordinary. */
    const char *estimator;
    /* A known natural mortality, to fix the intercept of the ordinary line. */
    double m;
} fyke_mortality_effort_regression_request;
fyke_mortality_effort_regression_request fyke_mortality_effort_regression_request_new(void);

typedef struct {
    /* A name for the period. */
    const char *label;
    /* A year, to name the period. */
    double year;
    /* Effort or fishing intensity. Where z compares two years' CPUE, the mean of the two years. */
    double effort;
    /* Total mortality in the period. */
    double z;
    /* z on the line. */
    double fitted;
    /* z − fitted. */
    double residual;
    /* catchability × effort; null if the slope is negative. */
    double f;
    /* Share caught in a year at that f and the estimate of m. */
    double exploitation;
} fyke_mortality_effort_regression_result_periods;

typedef struct {
    /* Natural mortality: the intercept, with what is negative raised to 0. */
    fyke_estimate m;
    /* z at no effort. */
    fyke_estimate intercept;
    /* The slope: fishing mortality per unit of effort. */
    fyke_estimate catchability;
    /* The squared correlation of z and effort; null with a fixed m or a constant z. */
    double r_squared;
    /* Periods less the parameters fitted. */
    double df;
    /* The line that was fitted. One of ordinary or geometric_mean. */
    const char *estimator;
    /* The periods, in the request's order. */
    struct { const fyke_mortality_effort_regression_result_periods *rows; size_t n; } periods;
} fyke_mortality_effort_regression_result;

FYKE_CHECKED bool fyke_mortality_effort_regression(fyke_call *call,
    const fyke_mortality_effort_regression_request *request, fyke_mortality_effort_regression_result *result);

/* ==== /mortality fishing_intensity: The effort per unit of area that the average fish meets. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A name for the zone. */
    const char *label;
    /* The zone's area. Required. */
    double area;
    /* Fishing effort in the zone. Required. */
    double effort;
    /* Any index of the stock's density there, such as survey CPUE. Required. */
    double density;
} fyke_mortality_fishing_intensity_zones;
fyke_mortality_fishing_intensity_zones fyke_mortality_fishing_intensity_zones_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Every zone in which the stock lives, the unfished ones too, with effort 0. Required. */
    struct { const fyke_mortality_fishing_intensity_zones *rows; size_t n; } zones;
    /* Fishing mortality per unit of intensity. */
    double catchability;
} fyke_mortality_fishing_intensity_request;
fyke_mortality_fishing_intensity_request fyke_mortality_fishing_intensity_request_new(void);

typedef struct {
    /* The zone's name. */
    const char *label;
    /* effort/area. */
    double intensity;
    /* The zone's share of the stock. */
    double stock_share;
    /* Its share of the effort; null if there is none anywhere. */
    double effort_share;
} fyke_mortality_fishing_intensity_result_zones;

typedef struct {
    /* The effort per area that the average fish meets. */
    double intensity;
    /* All the effort over all the area. */
    double unweighted_intensity;
    /* The first over the second: above 1 if the fleet gathers where the fish are. Null with no effort. */
    double concentration;
    /* Share of the stock in zones with no effort. */
    double unfished_share;
    /* catchability × intensity; null without `catchability`. */
    double f;
    /* The zones, in the request's order. */
    struct { const fyke_mortality_fishing_intensity_result_zones *rows; size_t n; } zones;
} fyke_mortality_fishing_intensity_result;

FYKE_CHECKED bool fyke_mortality_fishing_intensity(fyke_call *call,
    const fyke_mortality_fishing_intensity_request *request, fyke_mortality_fishing_intensity_result *result);

/* ==== /mortality gillnet_selectivity: The selection curve of each mesh of a gillnet, and of the whole gang. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Length of the fish; one without it is left out. */
    double length;
    /* Size of the mesh that caught it, in any one unit. */
    double mesh;
    /* Fish alike. Default: 1. */
    double count;
} fyke_mortality_gillnet_selectivity_fish;
fyke_mortality_gillnet_selectivity_fish fyke_mortality_gillnet_selectivity_fish_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Size of the mesh. Required. */
    double mesh;
    /* How much of it was fished, such as its length of net. Default: 1. */
    double effort;
} fyke_mortality_gillnet_selectivity_meshes;
fyke_mortality_gillnet_selectivity_meshes fyke_mortality_gillnet_selectivity_meshes_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The catch by length and mesh. Rows that are alike add up, and a cell with no row is 0. Required. */
    struct { const fyke_mortality_gillnet_selectivity_fish *rows; size_t n; } fish;
    /* Every mesh fished, those that caught nothing too. */
    struct { const fyke_mortality_gillnet_selectivity_meshes *rows; size_t n; } meshes;
    /* Peak efficiency is the same in all meshes, or grows with mesh size. One of equal or proportional.
     * Default: equal. */
    const char *fishing_power;
    /* First replace each length by the midpoint of its class of this width. */
    double bin_width;
    /* The shape of the curves. `best` has the least deviance; the earlier, if within 1e-6. One of best,
     * normal_location, normal_scale or lognormal. Default: best. */
    const char *model;
    /* Kind of limits. Choose `calibrated` for new work; it changes no estimate or se. One of normal or
     * calibrated. Default: normal. */
    const char *interval;
} fyke_mortality_gillnet_selectivity_request;
fyke_mortality_gillnet_selectivity_request fyke_mortality_gillnet_selectivity_request_new(void);

typedef struct {
    /* The shape. One of normal_location, normal_scale or lognormal. */
    const char *model;
    /* Its deviance; null if it could not be estimated. */
    double deviance;
} fyke_mortality_gillnet_selectivity_result_comparison;

typedef struct {
    /* Size of the mesh. */
    double mesh;
    /* The length that it takes best. */
    double mode;
    /* Fish that it caught. */
    double count;
} fyke_mortality_gillnet_selectivity_result_meshes;

typedef struct {
    /* The length, or its class's midpoint. */
    double length;
    /* Size of the mesh. */
    double mesh;
    /* Fish caught. */
    double count;
    /* The mesh's fitted share of this length's catch, in fish. */
    double expected;
    /* The mesh's curve at this length; 1 at its mode. */
    double selectivity;
    /* The deviance residual. */
    double residual;
} fyke_mortality_gillnet_selectivity_result_cells;

typedef struct {
    /* The length, or its class's midpoint. */
    double length;
    /* Fish caught in all meshes. */
    double count;
    /* The whole gang's, scaled so that the largest here is 1. */
    double selectivity;
    /* count/selectivity; null if that is too large to state. */
    double adjusted_count;
} fyke_mortality_gillnet_selectivity_result_lengths;

typedef struct {
    /* The shape that was used. One of normal_location, normal_scale or lognormal. */
    const char *model;
    /* The length that the smallest mesh takes best. */
    fyke_estimate mode;
    /* The spread of that mesh's curve. */
    fyke_estimate sd;
    /* σ, the spread in ln length; `lognormal` only. */
    fyke_estimate log_sd;
    /* Lack of fit; near `df` if the curves fit and fish arrive singly. */
    double deviance;
    /* lengths × (meshes − 1) − 2. */
    double df;
    /* deviance/df; null if df is 0. */
    double dispersion;
    /* The kind of limits. One of normal or calibrated. */
    const char *interval;
    /* How well each of the three shapes fits. */
    struct { const fyke_mortality_gillnet_selectivity_result_comparison *rows; size_t n; } comparison;
    /* Each mesh. */
    struct { const fyke_mortality_gillnet_selectivity_result_meshes *rows; size_t n; } meshes;
    /* Each length in each mesh. */
    struct { const fyke_mortality_gillnet_selectivity_result_cells *rows; size_t n; } cells;
    /* The length frequency, corrected for selection. */
    struct { const fyke_mortality_gillnet_selectivity_result_lengths *rows; size_t n; } lengths;
} fyke_mortality_gillnet_selectivity_result;

FYKE_CHECKED bool fyke_mortality_gillnet_selectivity(fyke_call *call,
    const fyke_mortality_gillnet_selectivity_request *request, fyke_mortality_gillnet_selectivity_result *result);

/* ==== /mortality natural: Every empirical estimate of M that a life history allows. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, to name the row. */
    double age;
    /* Length of a fish. */
    double length;
    /* Weight of a fish. */
    double weight;
} fyke_mortality_natural_sizes;
fyke_mortality_natural_sizes fyke_mortality_natural_sizes_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The oldest age seen. */
    double max_age;
    /* The age at which half are mature. */
    double maturity_age;
    /* Von Bertalanffy asymptotic length. */
    double linf;
    /* Von Bertalanffy growth coefficient. */
    double k;
    /* Mean annual water temperature, in °C. */
    double temperature;
    /* Lengths, weights or both, for M by size. */
    struct { const fyke_mortality_natural_sizes *rows; size_t n; } sizes;
} fyke_mortality_natural_request;
fyke_mortality_natural_request fyke_mortality_natural_request_new(void);

typedef struct {
    /* The formula. One of hamel_cope, then_max_age, hoenig, hewitt_hoenig, then_growth, pauly, jensen_k,
     * jensen_maturity, alverson_carney or rikhter_efanov. */
    const char *estimator;
    /* Natural mortality; only `hamel_cope` has limits. */
    fyke_estimate m;
    /* Share that would die in a year without fishing. */
    double conditional_natural;
} fyke_mortality_natural_result_estimators;

typedef struct {
    /* The age that was sent. */
    double age;
    /* The length that was sent. */
    double length;
    /* The weight that was sent. */
    double weight;
    /* M from weight. */
    double lorenzen;
    /* M from length, `linf` and `k`. */
    double gislason;
    /* M from length, `linf` and `k`. */
    double charnov;
} fyke_mortality_natural_result_sizes;

typedef struct {
    /* The recommended estimate; null if only `sizes` could be used. */
    fyke_estimate m;
    /* The first available of `hamel_cope`, `then_growth`, `jensen_k` and `jensen_maturity`. One of
     * hamel_cope, then_max_age, hoenig, hewitt_hoenig, then_growth, pauly, jensen_k, jensen_maturity,
     * alverson_carney or rikhter_efanov. */
    const char *recommended;
    /* Each formula that has its inputs. */
    struct { const fyke_mortality_natural_result_estimators *rows; size_t n; } estimators;
    /* M by size, in the request's order. */
    struct { const fyke_mortality_natural_result_sizes *rows; size_t n; } sizes;
} fyke_mortality_natural_result;

FYKE_CHECKED bool fyke_mortality_natural(fyke_call *call,
    const fyke_mortality_natural_request *request, fyke_mortality_natural_result *result);

/* ==== /mortality rates: Every form of the mortality rates, from any two. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* A name for the row. */
    const char *label;
    /* Age in years, to name the row. */
    double age;
    /* A year, to name the row. */
    double year;
    /* Instantaneous total mortality. */
    double z;
    /* Share that survives the year, e^−z. */
    double survival;
    /* Share that dies in the year. */
    double annual_mortality;
    /* Instantaneous fishing mortality. */
    double f;
    /* Fishing mortality per unit of effort. */
    double catchability;
    /* The year's effort; f = catchability × effort. */
    double effort;
    /* Share that fishing alone would kill, 1 − e^−f. */
    double conditional_fishing;
    /* Instantaneous natural mortality. */
    double m;
    /* Share that would die without fishing, 1 − e^−m. */
    double conditional_natural;
    /* Share that is caught in the year. */
    double exploitation;
    /* Share of the year's effort that is spent in the period. */
    double effort_fraction;
} fyke_mortality_rates_rates;
fyke_mortality_rates_rates fyke_mortality_rates_rates_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* What is known: in each row, any two of total, fishing and natural mortality and exploitation.
     * Required. */
    struct { const fyke_mortality_rates_rates *rows; size_t n; } rates;
    /* Also give the rates over this part of a year. */
    double year_fraction;
} fyke_mortality_rates_request;
fyke_mortality_rates_request fyke_mortality_rates_request_new(void);

typedef struct {
    /* Natural mortality over the period, m × year_fraction. */
    double m;
    /* Fishing mortality over the period, f × effort_fraction. */
    double f;
    /* Their sum. */
    double z;
    /* Share that survives the period. */
    double survival;
    /* Share that dies in the period. */
    double mortality;
    /* Share that is caught in the period. */
    double exploitation;
} fyke_mortality_rates_result_rates_period;

typedef struct {
    /* A name for the row. */
    const char *label;
    /* Age in years, to name the row. */
    double age;
    /* A year, to name the row. */
    double year;
    /* Instantaneous total mortality. */
    double z;
    /* Share that survives the year, e^−z. */
    double survival;
    /* Share that dies in the year. */
    double annual_mortality;
    /* Instantaneous fishing mortality. */
    double f;
    /* Fishing mortality per unit of effort. */
    double catchability;
    /* The year's effort; f = catchability × effort. */
    double effort;
    /* Share that fishing alone would kill, 1 − e^−f. */
    double conditional_fishing;
    /* Instantaneous natural mortality. */
    double m;
    /* Share that would die without fishing, 1 − e^−m. */
    double conditional_natural;
    /* Share that is caught in the year. */
    double exploitation;
    /* Share that dies of other causes than fishing. */
    double natural_deaths;
    /* The rates over `year_fraction`; null without it, or with f or m unknown. */
    const fyke_mortality_rates_result_rates_period *period;
} fyke_mortality_rates_result_rates;

typedef struct {
    /* The rows in the request's order, with null for what does not follow from them. */
    struct { const fyke_mortality_rates_result_rates *rows; size_t n; } rates;
} fyke_mortality_rates_result;

FYKE_CHECKED bool fyke_mortality_rates(fyke_call *call,
    const fyke_mortality_rates_request *request, fyke_mortality_rates_result *result);

/* ==== /mortality selectivity: One gear's efficiency against another's by age or length, and the F of partly
 * recruited fish. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. */
    double age;
    /* Length of the class. */
    double length;
    /* The gear's catch rate over that of the reference gear. */
    double efficiency;
    /* The gear's catch rate. */
    double cpue;
    /* The reference gear's catch rate. */
    double reference_cpue;
} fyke_mortality_selectivity_classes;
fyke_mortality_selectivity_classes fyke_mortality_selectivity_classes_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Each age or length once, with its `efficiency` or both catch rates. */
    struct { const fyke_mortality_selectivity_classes *rows; size_t n; } classes;
    /* The variable x of the curve. One of age or length. */
    const char *by;
    /* Efficiency changes by a steady factor with x, or rises and falls like a normal curve. One of
     * log_linear or normal. */
    const char *model;
    /* The x at the peak of a known normal curve, sent in place of `classes`. */
    double mode;
    /* The spread of the known curve. */
    double sd;
    /* The efficiency at its peak. */
    double height;
    /* The x at which to predict; required with a known curve. */
    fyke_numbers at;
    /* The x with which the others are compared. */
    double reference;
    /* Fishing mortality at `reference`. */
    double f;
    /* Natural mortality, for the exploitation rates. */
    double m;
} fyke_mortality_selectivity_request;
fyke_mortality_selectivity_request fyke_mortality_selectivity_request_new(void);

typedef struct {
    /* Age in years, if the curve is by age. */
    double age;
    /* Length, if it is by length. */
    double length;
    /* As observed; null if `reference_cpue` is 0. */
    double efficiency;
    /* Whether it entered the fit. */
    bool used;
} fyke_mortality_selectivity_result_classes;

typedef struct {
    /* Age in years, if the curve is by age. */
    double age;
    /* Length, if it is by length. */
    double length;
    /* On the curve. */
    fyke_estimate efficiency;
    /* That over the efficiency at `reference`; null without one. */
    double relative;
    /* `relative` × the request's `f`. */
    double f;
    /* Share caught in a year; null without `f` and `m`. */
    double exploitation;
} fyke_mortality_selectivity_result_predictions;

typedef struct {
    /* The variable x. One of age or length. */
    const char *by;
    /* The kind of curve. One of log_linear or normal. */
    const char *model;
    /* ln efficiency at x = 0; `log_linear` only. */
    fyke_estimate intercept;
    /* Its rise for each unit of x; `log_linear` only. */
    fyke_estimate slope;
    /* The x at the peak; `normal` only. */
    fyke_estimate mode;
    /* The spread about the peak; `normal` only. */
    fyke_estimate sd;
    /* The efficiency at the peak; `normal` only. */
    fyke_estimate height;
    /* Classes used less the parameters fitted; null for a known curve. */
    double df;
    /* Share of the variance of ln efficiency that a fitted curve explains. */
    double r_squared;
    /* The classes that were sent. */
    struct { const fyke_mortality_selectivity_result_classes *rows; size_t n; } classes;
    /* The curve at each x of `at`. */
    struct { const fyke_mortality_selectivity_result_predictions *rows; size_t n; } predictions;
} fyke_mortality_selectivity_result;

FYKE_CHECKED bool fyke_mortality_selectivity(fyke_call *call,
    const fyke_mortality_selectivity_request *request, fyke_mortality_selectivity_result *result);

/* ==== /quota gulland: A first guess at potential yield, from biomass and natural mortality. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Who or what gets the part. Required. */
    const char *name;
    /* On any scale, such as area or past catch. Required. */
    double share;
} fyke_quota_gulland_shares;
fyke_quota_gulland_shares fyke_quota_gulland_shares_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Fishable biomass. Required. */
    double biomass;
    /* Its natural mortality. Required. */
    double m;
    /* Coefficient of variation of `biomass`. Default: 0. */
    double biomass_cv;
    /* Coefficient of variation of `m`. Default: 0. */
    double m_cv;
    /* Part of the yearly losses that may be taken. Gulland's 0.5 is too high for most stocks. Default: 0.3. */
    double x;
    /* Present yearly catch, if `biomass` is that of a fished stock. Default: 0. */
    double catch_weight;
    /* Part of the allowable catch that is held back. Default: 0. */
    double reserve;
    /* How the quota is split. Shares are divided by their sum. */
    struct { const fyke_quota_gulland_shares *rows; size_t n; } shares;
    /* The quota and its parts are whole multiples of this. */
    double round_to;
    /* Round weight ÷ dressed weight. Not for a quota in fish. */
    double round_factor;
} fyke_quota_gulland_request;
fyke_quota_gulland_request fyke_quota_gulland_request_new(void);

typedef struct {
    /* Who or what gets the part. */
    const char *name;
    /* Its share, as a fraction. */
    double share;
    /* Its part of the quota. */
    double quota;
    /* The same in dressed weight; null without `round_factor`. */
    double dressed_quota;
} fyke_quota_gulland_result_shares;

typedef struct {
    /* Potential yield. */
    fyke_estimate allowable;
    /* Whether amounts are round weight or fish. One of weight or number. */
    const char *quota_in;
    /* `allowable` × `reserve`. */
    double reserved;
    /* What may be caught. */
    double quota;
    /* `quota` ÷ `round_factor`; null without one. */
    double dressed_quota;
    /* The parts, in the request's order. */
    struct { const fyke_quota_gulland_result_shares *rows; size_t n; } shares;
    /* The x that was used. */
    double x;
    /* `allowable` ÷ `biomass`. */
    double harvest_fraction;
} fyke_quota_gulland_result;

FYKE_CHECKED bool fyke_quota_gulland(fyke_call *call,
    const fyke_quota_gulland_request *request, fyke_quota_gulland_result *result);

/* ==== /quota production_balance: The catch at which yield equals the weight that the fished ages put on. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, with none left out. Required. */
    double age;
    /* Natural mortality at this age, in place of the field `m`. */
    double m;
    /* Present fishing mortality at this age. Required. */
    double f;
    /* Weight of a fish at the start of the age. Beside `growth`, only the youngest row's is read. */
    double weight;
    /* Instantaneous growth in weight, G. */
    double growth;
    /* Biomass at the start of the year. Any rows may have it. */
    double biomass;
} fyke_quota_production_balance_ages;
fyke_quota_production_balance_ages fyke_quota_production_balance_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Who or what gets the part. Required. */
    const char *name;
    /* On any scale, such as area or past catch. Required. */
    double share;
} fyke_quota_production_balance_shares;
fyke_quota_production_balance_shares fyke_quota_production_balance_shares_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Rates at age. Required. */
    struct { const fyke_quota_production_balance_ages *rows; size_t n; } ages;
    /* The harvest at those rates. Required unless the youngest row has `biomass`. */
    double catch_weight;
    /* λ, by which every f is multiplied. Give it to repeat a hand iteration. */
    double f_multiplier;
    /* Natural mortality. Required unless every row of `ages` has its own. */
    double m;
    /* The last age stands for all older fish, which grow no more. Default: false. */
    bool plus_group;
    /* How a year's mean biomass is found. Older reports use `arithmetic`. One of exponential or arithmetic.
     * Default: exponential. */
    const char *averaging;
    /* Asymptotic length. */
    double linf;
    /* Growth coefficient. */
    double k;
    /* Age at length 0. Default: 0. */
    double t0;
    /* Weight = a·length^b, in the request's units. */
    double a;
    /* Exponent of length in that equation. */
    double b;
    /* Part of the allowable catch that is held back. Default: 0. */
    double reserve;
    /* How the quota is split. Shares are divided by their sum. */
    struct { const fyke_quota_production_balance_shares *rows; size_t n; } shares;
    /* The quota and its parts are whole multiples of this. */
    double round_to;
    /* Round weight ÷ dressed weight. Not for a quota in fish. */
    double round_factor;
} fyke_quota_production_balance_request;
fyke_quota_production_balance_request fyke_quota_production_balance_request_new(void);

typedef struct {
    /* Who or what gets the part. */
    const char *name;
    /* Its share, as a fraction. */
    double share;
    /* Its part of the quota. */
    double quota;
    /* The same in dressed weight; null without `round_factor`. */
    double dressed_quota;
} fyke_quota_production_balance_result_shares;

typedef struct {
    /* λ at this point. */
    double f_multiplier;
    /* λ × the largest f. */
    double f;
    /* Weight caught from the table's biomass. */
    double yield;
    /* Weight that the fished ages put on. */
    double production;
} fyke_quota_production_balance_result_current;

typedef struct {
    /* λ at this point. */
    double f_multiplier;
    /* λ × the largest f. */
    double f;
    /* Weight caught from the table's biomass. */
    double yield;
    /* Weight that the fished ages put on. */
    double production;
} fyke_quota_production_balance_result_balanced;

typedef struct {
    /* λ at this point. */
    double f_multiplier;
    /* λ × the largest f. */
    double f;
    /* Weight caught from the table's biomass. */
    double yield;
    /* Weight that the fished ages put on. */
    double production;
} fyke_quota_production_balance_result_curve;

typedef struct {
    /* Age in years. */
    double age;
    /* Fishing mortality at λ. */
    double f;
    /* Total mortality. */
    double z;
    /* Instantaneous growth in weight. */
    double growth;
    /* Biomass at the start of the year. */
    double biomass;
    /* Mean biomass over the year. */
    double mean_biomass;
    /* Weight caught. */
    double yield;
    /* Weight put on, whether the age is fished or not. */
    double production;
} fyke_quota_production_balance_result_ages;

typedef struct {
    /* The catch at λ. It has no interval. */
    fyke_estimate allowable;
    /* Whether amounts are round weight or fish. One of weight or number. */
    const char *quota_in;
    /* `allowable` × `reserve`. */
    double reserved;
    /* What may be caught. */
    double quota;
    /* `quota` ÷ `round_factor`; null without one. */
    double dressed_quota;
    /* The parts, in the request's order. */
    struct { const fyke_quota_production_balance_result_shares *rows; size_t n; } shares;
    /* λ, as given or solved. */
    double f_multiplier;
    /* Change in yield from the present, as a fraction. */
    double change;
    /* How mean biomass was found. One of exponential or arithmetic. */
    const char *averaging;
    /* At the present rates, λ = 1. */
    const fyke_quota_production_balance_result_current *current;
    /* At `f_multiplier`. */
    const fyke_quota_production_balance_result_balanced *balanced;
    /* At λ from 0 to 2 in steps of 0.05. */
    struct { const fyke_quota_production_balance_result_curve *rows; size_t n; } curve;
    /* Each age at `f_multiplier`. */
    struct { const fyke_quota_production_balance_result_ages *rows; size_t n; } ages;
} fyke_quota_production_balance_result;

FYKE_CHECKED bool fyke_quota_production_balance(fyke_call *call,
    const fyke_quota_production_balance_request *request, fyke_quota_production_balance_result *result);

/* ==== /quota projection: The quota that a harvest rule gives from abundance at age, the years that follow,
 * and the risk of passing a limit. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, with none left out. Required. */
    double age;
    /* Fish at the start of the first year. Required. */
    double abundance;
    /* Its coefficient of variation, on top of `abundance_cv`. Default: 0. */
    double cv;
    /* Mean weight of a fish in the catch. Required. */
    double weight;
    /* Natural mortality at this age, in place of the field `m`. */
    double m;
    /* Part of the full F that this age bears. */
    double selectivity;
    /* Mean weight of a fish at spawning. */
    double spawning_weight;
    /* Share that is mature. */
    double maturity;
} fyke_quota_projection_ages;
fyke_quota_projection_ages fyke_quota_projection_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Spawning biomass at the start of a year. Required. */
    double spawning_biomass;
    /* The F allowed there. Required. */
    double f;
} fyke_quota_projection_rule_points;
fyke_quota_projection_rule_points fyke_quota_projection_rule_points_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* The kind of rule. Each takes one of the other fields. One of fixed_f, fixed_catch, mortality_cap or
     * sliding_f. Required. */
    const char *type;
    /* For `fixed_f`: the F of fully selected fish. */
    double f;
    /* For `fixed_catch` in weight: the allowable catch. */
    double catch_weight;
    /* For `fixed_catch` in fish: the allowable catch. */
    double catch_;
    /* For `mortality_cap`: the most of any fished age that may die in a year. */
    double annual_mortality;
    /* For `sliding_f`: F is linear between these points, and level beyond them. */
    struct { const fyke_quota_projection_rule_points *rows; size_t n; } points;
} fyke_quota_projection_rule;
fyke_quota_projection_rule fyke_quota_projection_rule_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Who or what gets the part. Required. */
    const char *name;
    /* On any scale, such as area or past catch. Required. */
    double share;
} fyke_quota_projection_shares;
fyke_quota_projection_shares fyke_quota_projection_shares_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The stock at age. Required. */
    struct { const fyke_quota_projection_ages *rows; size_t n; } ages;
    /* The harvest rule. Required. */
    const fyke_quota_projection_rule *rule;
    /* Natural mortality. Required unless every row of `ages` has its own. */
    double m;
    /* Whole ages from this one up are mature. */
    double maturity_age;
    /* Nothing younger is caught: each age's selectivity is multiplied by the part of its year that lies past
     * this. /ypr gives the one for a size limit. */
    double entry_age;
    /* The last age stands for all older fish, which grow no more. Default: false. */
    bool plus_group;
    /* The first year's label. Default: 1. */
    double year;
    /* Number of years. Default: 1. */
    double horizon;
    /* Fish that enter the youngest age in each later year. */
    double recruits;
    /* Whether the allowable catch and the quotas count weight or fish. One of weight or number. Default:
     * weight. */
    const char *quota_in;
    /* Largest change in the quota, as a fraction of the year before's. */
    double max_change;
    /* The quota before the first year, for `max_change`. */
    double previous_quota;
    /* An F that should not be exceeded. */
    double f_limit;
    /* A spawning biomass that each year should leave. */
    double spawning_biomass_limit;
    /* Uncertainty of the starting stock: one draw for all ages. Default: 0. */
    double abundance_cv;
    /* Uncertainty of natural mortality: one draw for all ages and years. Default: 0. */
    double m_cv;
    /* Variation of `recruits`: one draw for each year. Default: 0. */
    double recruits_cv;
    /* Accepted chance that the first year's catch passes a limit. It needs a cv. */
    double p_star;
    /* How a `cv` column is drawn: about each age as its median, or `calibrated` for ages that are unbiased
     * estimates, as from a survey. One of calibrated or percentile. Default: percentile. */
    const char *interval;
    /* Number of random replicates. Default: 2000. */
    double resamples;
    /* The same seed gives the same answer. Default: 1. */
    double seed;
    /* Part of the allowable catch that is held back. Default: 0. */
    double reserve;
    /* How the quota is split. Shares are divided by their sum. */
    struct { const fyke_quota_projection_shares *rows; size_t n; } shares;
    /* The quota and its parts are whole multiples of this. */
    double round_to;
    /* Round weight ÷ dressed weight. Not for a quota in fish. */
    double round_factor;
} fyke_quota_projection_request;
fyke_quota_projection_request fyke_quota_projection_request_new(void);

typedef struct {
    /* Who or what gets the part. */
    const char *name;
    /* Its share, as a fraction. */
    double share;
    /* Its part of the quota. */
    double quota;
    /* The same in dressed weight; null without `round_factor`. */
    double dressed_quota;
} fyke_quota_projection_result_shares;

typedef struct {
    /* The year. */
    double year;
    /* Fish at its start. */
    fyke_spread abundance;
    /* Their weight. */
    fyke_spread biomass;
    /* Mature fish at its start; null without maturity. */
    fyke_spread spawning_biomass;
    /* The same at the start of the next year. */
    fyke_spread spawning_biomass_after;
    /* The year's quota, before any rounding. */
    fyke_spread quota;
    /* The F that takes it, up to 10. */
    fyke_spread f;
    /* Share that dies, at the fished age where it is highest. */
    fyke_spread annual_mortality;
    /* Fish caught. */
    fyke_spread catch_;
    /* Their weight. */
    fyke_spread catch_weight;
    /* Share of replicates with `f` above `f_limit`; null without it or a cv. */
    double p_above_f_limit;
    /* Share with `spawning_biomass_after` below its limit; null without it or a cv. */
    double p_below_spawning_biomass_limit;
} fyke_quota_projection_result_years;

typedef struct {
    /* The year. */
    double year;
    /* Age in years. */
    double age;
    /* Fish at the start of the year. */
    double abundance;
    /* Fishing mortality at this age. */
    double f;
    /* Fish caught. */
    double catch_;
    /* Their weight. */
    double catch_weight;
} fyke_quota_projection_result_ages;

typedef struct {
    /* The first year's allowable catch. Its se, limits and median are those of the rule's catch, before
     * `p_star`. */
    fyke_spread allowable;
    /* Whether amounts are round weight or fish. One of weight or number. */
    const char *quota_in;
    /* `allowable` × `reserve`. */
    double reserved;
    /* What may be caught. */
    double quota;
    /* `quota` ÷ `round_factor`; null without one. */
    double dressed_quota;
    /* The parts, in the request's order. */
    struct { const fyke_quota_projection_result_shares *rows; size_t n; } shares;
    /* The catch that passes a limit with chance `p_star`; null without one. */
    double p_star_catch;
    /* Replicates run; null without a cv. */
    double resamples;
    /* How a `cv` column was drawn. One of calibrated or percentile. */
    const char *interval;
    /* Each year. Estimates are the central run's, and the rest comes from the replicates. */
    struct { const fyke_quota_projection_result_years *rows; size_t n; } years;
    /* The central run, by year and age. */
    struct { const fyke_quota_projection_result_ages *rows; size_t n; } ages;
} fyke_quota_projection_result;

FYKE_CHECKED bool fyke_quota_projection(fyke_call *call,
    const fyke_quota_projection_request *request, fyke_quota_projection_result *result);

/* ==== /quota recruitment_fraction: A catch of as many fish as recruit to the legal stock each year. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Year of the sample. Required. */
    double year;
    /* Legal fish sampled. A row with 0 is left out. Required. */
    double count;
    /* Those of them within one year's growth of the size limit. Required. */
    double recruits;
} fyke_quota_recruitment_fraction_years;
fyke_quota_recruitment_fraction_years fyke_quota_recruitment_fraction_years_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Who or what gets the part. Required. */
    const char *name;
    /* On any scale, such as area or past catch. Required. */
    double share;
} fyke_quota_recruitment_fraction_shares;
fyke_quota_recruitment_fraction_shares fyke_quota_recruitment_fraction_shares_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Fish of legal size. Required. */
    double abundance;
    /* Its coefficient of variation. Default: 0. */
    double abundance_cv;
    /* Samples of legal fish. */
    struct { const fyke_quota_recruitment_fraction_years *rows; size_t n; } years;
    /* A known share of recruits, in place of `years`. */
    double fraction;
    /* Whether to pool the fish of all years, or to average the years as Baker did. One of ratio or
     * yearly_mean. Default: ratio. */
    const char *estimator;
    /* Part of the allowable catch that is held back. Default: 0. */
    double reserve;
    /* How the quota is split. Shares are divided by their sum. */
    struct { const fyke_quota_recruitment_fraction_shares *rows; size_t n; } shares;
    /* The quota and its parts are whole multiples of this. */
    double round_to;
    /* Round weight ÷ dressed weight. Not for a quota in fish. */
    double round_factor;
} fyke_quota_recruitment_fraction_request;
fyke_quota_recruitment_fraction_request fyke_quota_recruitment_fraction_request_new(void);

typedef struct {
    /* Who or what gets the part. */
    const char *name;
    /* Its share, as a fraction. */
    double share;
    /* Its part of the quota. */
    double quota;
    /* The same in dressed weight; null without `round_factor`. */
    double dressed_quota;
} fyke_quota_recruitment_fraction_result_shares;

typedef struct {
    /* Year of the sample. */
    double year;
    /* Legal fish sampled. */
    double count;
    /* Recruits among them. */
    double recruits;
    /* `recruits` ÷ `count`. */
    double fraction;
} fyke_quota_recruitment_fraction_result_years;

typedef struct {
    /* Fish that recruit in a year. */
    fyke_estimate allowable;
    /* Whether amounts are round weight or fish. One of weight or number. */
    const char *quota_in;
    /* `allowable` × `reserve`. */
    double reserved;
    /* What may be caught. */
    double quota;
    /* `quota` ÷ `round_factor`; null without one. */
    double dressed_quota;
    /* The parts, in the request's order. */
    struct { const fyke_quota_recruitment_fraction_result_shares *rows; size_t n; } shares;
    /* Share of the legal fish that is newly recruited. */
    fyke_estimate fraction;
    /* How it was found; null if it was given. One of ratio or yearly_mean. */
    const char *estimator;
    /* The years that were used. */
    struct { const fyke_quota_recruitment_fraction_result_years *rows; size_t n; } years;
} fyke_quota_recruitment_fraction_result;

FYKE_CHECKED bool fyke_quota_recruitment_fraction(fyke_call *call,
    const fyke_quota_recruitment_fraction_request *request, fyke_quota_recruitment_fraction_result *result);

/* ==== /quota year_class_index: A reference yield, scaled by the strength of the year classes now fished. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Year of hatching. Required. */
    double year_class;
    /* Its index: a survey's catch rate of the young fish. Required. */
    double cpue;
    /* Equilibrium yield at the age that it will have, on any scale: `yield` in the `ages` of a `/ypr`
     * answer. */
    double contribution;
    /* Coefficient of variation of the index. Default: 0. */
    double cv;
} fyke_quota_year_class_index_year_classes;
fyke_quota_year_class_index_year_classes fyke_quota_year_class_index_year_classes_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Who or what gets the part. Required. */
    const char *name;
    /* On any scale, such as area or past catch. Required. */
    double share;
} fyke_quota_year_class_index_shares;
fyke_quota_year_class_index_shares fyke_quota_year_class_index_shares_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The year classes that will supply the catch. Required. */
    struct { const fyke_quota_year_class_index_year_classes *rows; size_t n; } year_classes;
    /* Equilibrium yield if every year class were as strong as the reference. Required. */
    double reference_yield;
    /* Its coefficient of variation. Default: 0. */
    double reference_yield_cv;
    /* The row whose index is the reference. */
    double reference_year_class;
    /* The reference index itself. */
    double reference_cpue;
    /* Part of the allowable catch that is held back. Default: 0. */
    double reserve;
    /* How the quota is split. Shares are divided by their sum. */
    struct { const fyke_quota_year_class_index_shares *rows; size_t n; } shares;
    /* The quota and its parts are whole multiples of this. */
    double round_to;
    /* Round weight ÷ dressed weight. Not for a quota in fish. */
    double round_factor;
} fyke_quota_year_class_index_request;
fyke_quota_year_class_index_request fyke_quota_year_class_index_request_new(void);

typedef struct {
    /* Who or what gets the part. */
    const char *name;
    /* Its share, as a fraction. */
    double share;
    /* Its part of the quota. */
    double quota;
    /* The same in dressed weight; null without `round_factor`. */
    double dressed_quota;
} fyke_quota_year_class_index_result_shares;

typedef struct {
    /* Year of hatching. */
    double year_class;
    /* Its index. */
    double cpue;
    /* Its contribution, as a fraction. */
    double contribution;
    /* Its part of `allowable`. */
    double yield;
} fyke_quota_year_class_index_result_year_classes;

typedef struct {
    /* Yield expected of these year classes. */
    fyke_estimate allowable;
    /* Whether amounts are round weight or fish. One of weight or number. */
    const char *quota_in;
    /* `allowable` × `reserve`. */
    double reserved;
    /* What may be caught. */
    double quota;
    /* `quota` ÷ `round_factor`; null without one. */
    double dressed_quota;
    /* The parts, in the request's order. */
    struct { const fyke_quota_year_class_index_result_shares *rows; size_t n; } shares;
    /* Mean index, weighted by contribution. */
    double mean_cpue;
    /* The reference index. */
    double reference_cpue;
    /* `mean_cpue` ÷ `reference_cpue`. */
    double ratio;
    /* What each year class supplies. */
    struct { const fyke_quota_year_class_index_result_year_classes *rows; size_t n; } year_classes;
} fyke_quota_year_class_index_result;

FYKE_CHECKED bool fyke_quota_year_class_index(fyke_call *call,
    const fyke_quota_year_class_index_request *request, fyke_quota_year_class_index_result *result);

/* ==== /ypr beverton_holt: Yield per recruit under a minimum length or a slot limit, with continuous growth. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Length at which the band starts. It must be below `linf`. Required. */
    double min_length;
    /* Part of the full F that the band bears; 0 protects it. */
    double selectivity;
    /* Fishing mortality, in place of `selectivity`, which is then f over the largest f. */
    double f;
} fyke_ypr_beverton_holt_bands;
fyke_ypr_beverton_holt_bands fyke_ypr_beverton_holt_bands_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Asymptotic length. Required. */
    double linf;
    /* Growth coefficient. Required. */
    double k;
    /* Age at length 0. Default: 0. */
    double t0;
    /* Weight = a·length^b, in the request's units. Required. */
    double a;
    /* Exponent of length in that equation. Required. */
    double b;
    /* Natural mortality. Required. */
    double m;
    /* Age at which `recruits` are counted. Default: 0. */
    double recruit_age;
    /* The exact age at which the cohort is dropped. */
    double max_age;
    /* Ranges of length, each up to the next. Fish shorter than the first are not caught. */
    struct { const fyke_ypr_beverton_holt_bands *rows; size_t n; } bands;
    /* Present fishing mortality of fully selected fish. */
    double f;
    /* Fish at the youngest age. Every amount scales with it. Default: 1. */
    double recruits;
    /* No younger fish is caught. It need not be whole. */
    double entry_age;
    /* No shorter fish is caught. It must be below `linf`. */
    double min_length;
    /* Whole ages from this one up are mature. */
    double maturity_age;
    /* Part of the year gone by at spawning, τ. Default: 0. */
    double spawning_time;
    /* Eggs for each unit of a mature female's weight. */
    double eggs_per_weight;
    /* Share of the fish that is female. Only `eggs` uses it. Default: 0.5. */
    double female_fraction;
    /* The spawning potential ratio that `f_spr` leaves. Default: 0.4. */
    double target_spr;
    /* The values of F in `curve` and `grid`. */
    fyke_numbers f_values;
    /* Entry ages to compare in `grid`, which may have up to 20,000 rows. */
    fyke_numbers entry_ages;
    /* Minimum lengths to compare in `grid`. */
    fyke_numbers min_lengths;
} fyke_ypr_beverton_holt_request;
fyke_ypr_beverton_holt_request fyke_ypr_beverton_holt_request_new(void);

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_current;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_unfished;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_reference_points_f_max;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_reference_points_f_0_1;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_reference_points_f_spr;

typedef struct {
    /* Where yield first peaks. */
    const fyke_ypr_beverton_holt_result_reference_points_f_max *f_max;
    /* Where the slope of yield is a tenth of that at F = 0. */
    const fyke_ypr_beverton_holt_result_reference_points_f_0_1 *f_0_1;
    /* Where `spr` is `target_spr`. */
    const fyke_ypr_beverton_holt_result_reference_points_f_spr *f_spr;
} fyke_ypr_beverton_holt_result_reference_points;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_curve;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_grid;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_beverton_holt_result_eumetric;

typedef struct {
    /* Length at which the band starts. */
    double min_length;
    /* Age at that length, held between `recruit_age` and `max_age`. */
    double age;
    /* Fish that reach that age. */
    double abundance;
    /* Fish caught in the band. */
    double catch_;
    /* Their weight. */
    double yield;
    /* Their mean weight; null with no catch. */
    double mean_weight;
} fyke_ypr_beverton_holt_result_bands;

typedef struct {
    /* The point at `f`; null without one. */
    const fyke_ypr_beverton_holt_result_current *current;
    /* The point at F = 0. */
    const fyke_ypr_beverton_holt_result_unfished *unfished;
    /* Each is a point, or null. */
    const fyke_ypr_beverton_holt_result_reference_points *reference_points;
    /* Age at which fishing starts; null with no limit. */
    double entry_age;
    /* The ratio at `f_spr`. */
    double target_spr;
    /* A point for each of `f_values`. */
    struct { const fyke_ypr_beverton_holt_result_curve *rows; size_t n; } curve;
    /* A point for every limit and F: the isopleth diagram. */
    struct { const fyke_ypr_beverton_holt_result_grid *rows; size_t n; } grid;
    /* For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie. */
    struct { const fyke_ypr_beverton_holt_result_eumetric *rows; size_t n; } eumetric;
    /* Each band at `f`, or unfished without one. */
    struct { const fyke_ypr_beverton_holt_result_bands *rows; size_t n; } bands;
} fyke_ypr_beverton_holt_result;

FYKE_CHECKED bool fyke_ypr_beverton_holt(fyke_call *call,
    const fyke_ypr_beverton_holt_request *request, fyke_ypr_beverton_holt_result *result);

/* ==== /ypr ricker: Yield and production per recruit, from growth and mortality at age. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, with none left out. Required. */
    double age;
    /* Natural mortality at this age, in place of the field `m`. */
    double m;
    /* Part of the full F that this age bears. */
    double selectivity;
    /* Fishing mortality, in place of `selectivity`, which is then f over the largest f. */
    double f;
    /* Share that is mature. */
    double maturity;
    /* Eggs of a mature female. */
    double fecundity;
    /* Weight of a fish at the start of the age. Beside `growth`, only the youngest row's is read. */
    double weight;
    /* Instantaneous growth in weight, G. */
    double growth;
} fyke_ypr_ricker_ages;
fyke_ypr_ricker_ages fyke_ypr_ricker_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Rates and weights at age. Required. */
    struct { const fyke_ypr_ricker_ages *rows; size_t n; } ages;
    /* Natural mortality. Required unless every row of `ages` has its own. */
    double m;
    /* The last age stands for all older fish, which grow no more. Default: false. */
    bool plus_group;
    /* How a year's mean biomass is found. Older reports use `arithmetic`. One of exponential or arithmetic.
     * Default: exponential. */
    const char *averaging;
    /* Asymptotic length. */
    double linf;
    /* Growth coefficient. */
    double k;
    /* Age at length 0. Default: 0. */
    double t0;
    /* Weight = a·length^b, in the request's units. */
    double a;
    /* Exponent of length in that equation. */
    double b;
    /* Present fishing mortality of fully selected fish. */
    double f;
    /* Fish at the youngest age. Every amount scales with it. Default: 1. */
    double recruits;
    /* No younger fish is caught. It need not be whole. */
    double entry_age;
    /* No shorter fish is caught. It must be below `linf`. */
    double min_length;
    /* Whole ages from this one up are mature. */
    double maturity_age;
    /* Part of the year gone by at spawning, τ. Default: 0. */
    double spawning_time;
    /* Eggs for each unit of a mature female's weight. */
    double eggs_per_weight;
    /* Share of the fish that is female. Only `eggs` uses it. Default: 0.5. */
    double female_fraction;
    /* The spawning potential ratio that `f_spr` leaves. Default: 0.4. */
    double target_spr;
    /* The values of F in `curve` and `grid`. */
    fyke_numbers f_values;
    /* Entry ages to compare in `grid`, which may have up to 20,000 rows. */
    fyke_numbers entry_ages;
    /* Minimum lengths to compare in `grid`. */
    fyke_numbers min_lengths;
} fyke_ypr_ricker_request;
fyke_ypr_ricker_request fyke_ypr_ricker_request_new(void);

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_current;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_unfished;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_reference_points_f_max;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_reference_points_f_0_1;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_reference_points_f_spr;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_reference_points_f_balance;

typedef struct {
    /* Where yield first peaks. */
    const fyke_ypr_ricker_result_reference_points_f_max *f_max;
    /* Where the slope of yield is a tenth of that at F = 0. */
    const fyke_ypr_ricker_result_reference_points_f_0_1 *f_0_1;
    /* Where `spr` is `target_spr`. */
    const fyke_ypr_ricker_result_reference_points_f_spr *f_spr;
    /* Where yield rises to `fishable_production`. */
    const fyke_ypr_ricker_result_reference_points_f_balance *f_balance;
} fyke_ypr_ricker_result_reference_points;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_curve;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_grid;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
    /* Weight that all ages put on. */
    double production;
    /* Weight put on while open to fishing. */
    double fishable_production;
} fyke_ypr_ricker_result_eumetric;

typedef struct {
    /* Age in years. */
    double age;
    /* Fishing mortality at this age. */
    double f;
    /* Natural mortality. */
    double m;
    /* Total mortality. */
    double z;
    /* Share that is caught in a year. */
    double exploitation;
    /* Fish that reach this age. */
    double abundance;
    /* Weight of a fish, as the method reads it. */
    double weight;
    /* Mean biomass over the year. */
    double mean_biomass;
    /* Fish caught. */
    double catch_;
    /* Weight caught. */
    double yield;
    /* Mature fish at spawning; null without maturity. */
    double spawning_biomass;
    /* Instantaneous growth in weight. */
    double growth;
    /* Biomass at the start of the age. */
    double biomass;
    /* Weight put on. */
    double production;
} fyke_ypr_ricker_result_ages;

typedef struct {
    /* The point at `f`; null without one. */
    const fyke_ypr_ricker_result_current *current;
    /* The point at F = 0. */
    const fyke_ypr_ricker_result_unfished *unfished;
    /* Each is a point, or null. */
    const fyke_ypr_ricker_result_reference_points *reference_points;
    /* Age at which fishing starts; null with no limit. */
    double entry_age;
    /* The ratio at `f_spr`. */
    double target_spr;
    /* A point for each of `f_values`. */
    struct { const fyke_ypr_ricker_result_curve *rows; size_t n; } curve;
    /* A point for every limit and F: the isopleth diagram. */
    struct { const fyke_ypr_ricker_result_grid *rows; size_t n; } grid;
    /* For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie. */
    struct { const fyke_ypr_ricker_result_eumetric *rows; size_t n; } eumetric;
    /* Each age at `f`, or unfished without one. */
    struct { const fyke_ypr_ricker_result_ages *rows; size_t n; } ages;
    /* How mean biomass was found. One of exponential or arithmetic. */
    const char *averaging;
} fyke_ypr_ricker_result;

FYKE_CHECKED bool fyke_ypr_ricker(fyke_call *call,
    const fyke_ypr_ricker_request *request, fyke_ypr_ricker_result *result);

/* ==== /ypr spawning_opportunity: How often the fish in a catch had spawned, and Abrosov's t. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years. With a `maturity` column, none may be left out. Required. */
    double age;
    /* Females of that age sampled from the catch. Required. */
    double count;
    /* Share that is mature. */
    double maturity;
} fyke_ypr_spawning_opportunity_ages;
fyke_ypr_spawning_opportunity_ages fyke_ypr_spawning_opportunity_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* The ages of females in the catch. Required. */
    struct { const fyke_ypr_spawning_opportunity_ages *rows; size_t n; } ages;
    /* Age at first spawning. Give this or a `maturity` column. */
    double maturity_age;
    /* Part of the year's catch that is taken after spawning, c. Default: 0. */
    double caught_after_spawning;
    /* Years between a mature female's spawnings. Default: 1. */
    double spawning_interval;
    /* The mean wanted. The default is Christie and Regier's, for lake whitefish. Default: 1.5. */
    double target_spawnings;
} fyke_ypr_spawning_opportunity_request;
fyke_ypr_spawning_opportunity_request fyke_ypr_spawning_opportunity_request_new(void);

typedef struct {
    /* Age in years. */
    double age;
    /* Females of that age. */
    double count;
    /* Times that one of them had spawned. */
    double spawnings;
} fyke_ypr_spawning_opportunity_result_ages;

typedef struct {
    /* Mean number of times that a female in the catch had spawned. */
    fyke_estimate spawnings;
    /* Mean age less the age at maturity, in years. */
    fyke_estimate abrosov_t;
    /* Mean age of the females in the catch. */
    fyke_estimate mean_age;
    /* Females sampled. */
    double count;
    /* Age at maturity, as given or from the `maturity` column. */
    double maturity_age;
    /* Spawnings at each age. */
    struct { const fyke_ypr_spawning_opportunity_result_ages *rows; size_t n; } ages;
} fyke_ypr_spawning_opportunity_result;

FYKE_CHECKED bool fyke_ypr_spawning_opportunity(fyke_call *call,
    const fyke_ypr_spawning_opportunity_request *request, fyke_ypr_spawning_opportunity_result *result);

/* ==== /ypr thompson_bell: Yield and spawning biomass per recruit, from selectivity and mean weight at age. */

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    /* Age in years, with none left out. Required. */
    double age;
    /* Natural mortality at this age, in place of the field `m`. */
    double m;
    /* Part of the full F that this age bears. */
    double selectivity;
    /* Fishing mortality, in place of `selectivity`, which is then f over the largest f. */
    double f;
    /* Share that is mature. */
    double maturity;
    /* Eggs of a mature female. */
    double fecundity;
    /* Mean weight of a fish in the catch. */
    double weight;
    /* Mean weight of a fish at spawning. */
    double spawning_weight;
} fyke_ypr_thompson_bell_ages;
fyke_ypr_thompson_bell_ages fyke_ypr_thompson_bell_ages_new(void);

typedef struct {
    unsigned long long seal; /* Set by _new(). */
    double confidence; /* Coverage of the limits. */
    fyke_units units;
    /* Rates and weights at age. Required. */
    struct { const fyke_ypr_thompson_bell_ages *rows; size_t n; } ages;
    /* Natural mortality. Required unless every row of `ages` has its own. */
    double m;
    /* The last age stands for all older fish, which grow no more. Default: false. */
    bool plus_group;
    /* Asymptotic length. */
    double linf;
    /* Growth coefficient. */
    double k;
    /* Age at length 0. Default: 0. */
    double t0;
    /* Weight = a·length^b, in the request's units. */
    double a;
    /* Exponent of length in that equation. */
    double b;
    /* Present fishing mortality of fully selected fish. */
    double f;
    /* Fish at the youngest age. Every amount scales with it. Default: 1. */
    double recruits;
    /* No younger fish is caught. It need not be whole. */
    double entry_age;
    /* No shorter fish is caught. It must be below `linf`. */
    double min_length;
    /* Whole ages from this one up are mature. */
    double maturity_age;
    /* Part of the year gone by at spawning, τ. Default: 0. */
    double spawning_time;
    /* Eggs for each unit of a mature female's weight. */
    double eggs_per_weight;
    /* Share of the fish that is female. Only `eggs` uses it. Default: 0.5. */
    double female_fraction;
    /* The spawning potential ratio that `f_spr` leaves. Default: 0.4. */
    double target_spr;
    /* The values of F in `curve` and `grid`. */
    fyke_numbers f_values;
    /* Entry ages to compare in `grid`, which may have up to 20,000 rows. */
    fyke_numbers entry_ages;
    /* Minimum lengths to compare in `grid`. */
    fyke_numbers min_lengths;
    /* Part of the year's F that comes before spawning, φ. */
    double f_before_spawning;
} fyke_ypr_thompson_bell_request;
fyke_ypr_thompson_bell_request fyke_ypr_thompson_bell_request_new(void);

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_current;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_unfished;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_reference_points_f_max;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_reference_points_f_0_1;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_reference_points_f_spr;

typedef struct {
    /* Where yield first peaks. */
    const fyke_ypr_thompson_bell_result_reference_points_f_max *f_max;
    /* Where the slope of yield is a tenth of that at F = 0. */
    const fyke_ypr_thompson_bell_result_reference_points_f_0_1 *f_0_1;
    /* Where `spr` is `target_spr`. */
    const fyke_ypr_thompson_bell_result_reference_points_f_spr *f_spr;
} fyke_ypr_thompson_bell_result_reference_points;

typedef struct {
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_curve;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_grid;

typedef struct {
    /* Age at which fishing starts. */
    double entry_age;
    /* The minimum length; null if ages were given. */
    double min_length;
    /* Fishing mortality of fully selected fish. */
    double f;
    /* Weight caught over the cohort's life. */
    double yield;
    /* Fish caught. */
    double catch_;
    /* Mean weight of a fish caught; null with no catch. */
    double mean_weight;
    /* Mean biomass, summed over the ages. */
    double mean_biomass;
    /* The part of that which is exposed to fishing. */
    double fishable_biomass;
    /* Mature fish of both sexes at spawning; null without maturity. */
    double spawning_biomass;
    /* Eggs laid; null without fecundity. */
    double eggs;
    /* Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0. */
    double spr;
} fyke_ypr_thompson_bell_result_eumetric;

typedef struct {
    /* Age in years. */
    double age;
    /* Fishing mortality at this age. */
    double f;
    /* Natural mortality. */
    double m;
    /* Total mortality. */
    double z;
    /* Share that is caught in a year. */
    double exploitation;
    /* Fish that reach this age. */
    double abundance;
    /* Weight of a fish, as the method reads it. */
    double weight;
    /* Mean biomass over the year. */
    double mean_biomass;
    /* Fish caught. */
    double catch_;
    /* Weight caught. */
    double yield;
    /* Mature fish at spawning; null without maturity. */
    double spawning_biomass;
} fyke_ypr_thompson_bell_result_ages;

typedef struct {
    /* The point at `f`; null without one. */
    const fyke_ypr_thompson_bell_result_current *current;
    /* The point at F = 0. */
    const fyke_ypr_thompson_bell_result_unfished *unfished;
    /* Each is a point, or null. */
    const fyke_ypr_thompson_bell_result_reference_points *reference_points;
    /* Age at which fishing starts; null with no limit. */
    double entry_age;
    /* The ratio at `f_spr`. */
    double target_spr;
    /* A point for each of `f_values`. */
    struct { const fyke_ypr_thompson_bell_result_curve *rows; size_t n; } curve;
    /* A point for every limit and F: the isopleth diagram. */
    struct { const fyke_ypr_thompson_bell_result_grid *rows; size_t n; } grid;
    /* For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie. */
    struct { const fyke_ypr_thompson_bell_result_eumetric *rows; size_t n; } eumetric;
    /* Each age at `f`, or unfished without one. */
    struct { const fyke_ypr_thompson_bell_result_ages *rows; size_t n; } ages;
} fyke_ypr_thompson_bell_result;

FYKE_CHECKED bool fyke_ypr_thompson_bell(fyke_call *call,
    const fyke_ypr_thompson_bell_request *request, fyke_ypr_thompson_bell_result *result);

#ifdef __cplusplus
}
#endif

#endif
