#include "core/mortality/natural.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

enum { LAST_ESTIMATOR = FY_M_RIKHTER_EFANOV };

/* The spread of ln M about the prediction from longevity (Hamel and Cope 2022). */
static const double hamel_cope_log_sd = 0.31;

/* The formulas are fitted to centimetres and grams. As logarithms, these cannot overflow. */
static double log_cm(const fy_natural_mortality_in *in, double length) {
    return log(length) + log(fy_mm_per(in->units.length) / 10);
}

static double log_grams(const fy_natural_mortality_in *in, double weight) {
    return log(weight) + log(fy_kg_per(in->units.weight) * 1000);
}

/* FY_NONE where an input is missing. */
static double predict(const fy_natural_mortality_in *in, fy_natural_m_estimator estimator) {
    switch (estimator) {
    case FY_M_HAMEL_COPE: /* Hamel and Cope 2022 */
        return 5.40 / in->max_age;
    case FY_M_THEN_MAX_AGE: /* Then et al. 2015 */
        return 4.899 * pow(in->max_age, -0.916);
    case FY_M_HOENIG: /* Hoenig 1983, for fishes */
        return exp(1.46 - 1.01 * log(in->max_age));
    case FY_M_HEWITT_HOENIG: /* Hewitt and Hoenig 2005 */
        return 4.22 / in->max_age;
    case FY_M_THEN_GROWTH: /* Then et al. 2015 */
        return 4.118 * pow(in->k, 0.73) * exp(-0.33 * log_cm(in, in->linf));
    case FY_M_PAULY: /* Pauly 1980 */
        return pow(10, -0.0066 - 0.279 * log_cm(in, in->linf) / M_LN10 + 0.6543 * log10(in->k) +
                           0.4634 * log10(fy_at_least(in->temperature, 0)));
    case FY_M_JENSEN_K: /* Jensen 1996 */
        return 1.5 * in->k;
    case FY_M_JENSEN_MATURITY: /* Jensen 1996 */
        return 1.65 / in->maturity_age;
    case FY_M_ALVERSON_CARNEY: /* Alverson and Carney 1975 */
        return 3 * (in->k / expm1(0.38 * in->k * in->max_age));
    case FY_M_RIKHTER_EFANOV: /* Rikhter and Efanov 1976 */
        return 1.521 * pow(in->maturity_age, -0.72) - 0.155;
    }
    return FY_NONE;
}

/* In their order of preference, which is also that of the enumeration. */
static bool may_be_recommended(fy_natural_m_estimator estimator) {
    return estimator == FY_M_HAMEL_COPE || estimator == FY_M_THEN_GROWTH || estimator == FY_M_JENSEN_K ||
           estimator == FY_M_JENSEN_MATURITY;
}

static void estimate_for_stock(fy_work *work, const fy_natural_mortality_in *in,
                               fy_natural_mortality_out *out) {
    out->estimators.rows = FY_NEW(work, fy_natural_m_estimate, LAST_ESTIMATOR);
    double least = INFINITY, greatest = 0;
    bool too_cold = false, too_late = false;
    for (int each = FY_M_HAMEL_COPE; each <= LAST_ESTIMATOR; each++) {
        fy_natural_m_estimator estimator = (fy_natural_m_estimator)each;
        double m = predict(in, estimator);
        if (!fy_given(m))
            continue;
        if (estimator == FY_M_PAULY && in->temperature <= 0) {
            too_cold = true;
            continue;
        }
        if (estimator == FY_M_RIKHTER_EFANOV && m <= 0) {
            too_late = true;
            continue;
        }
        fy_estimate estimate = estimator == FY_M_HAMEL_COPE
                                   ? fy_log_limits(m, hamel_cope_log_sd, fy_t(in->confidence, FY_INFINITE_DF))
                                   : fy_exact(m);
        out->estimators.rows[out->estimators.n++] = (fy_natural_m_estimate){estimator, estimate, -expm1(-m)};
        if (!out->recommended && may_be_recommended(estimator)) {
            out->recommended = estimator;
            out->m = estimate;
        }
        least = fmin(least, m);
        greatest = fmax(greatest, m);
    }
    if (too_cold && too_late)
        fy_warn(work, "estimator_omitted", .text = "pauly and rikhter_efanov");
    else if (too_cold || too_late)
        fy_warn(work, "estimator_omitted", .text = too_cold ? "pauly" : "rikhter_efanov");
    if (greatest > 3 * least)
        fy_warn(work, "estimators_disagree", .value = least, .limit = greatest);
}

/* Lorenzen 1996; Gislason et al. 2010; Charnov et al. 2013. */
static fy_natural_m_at_size estimate_at_size(const fy_natural_mortality_in *in, fy_natural_m_size size) {
    double log_length = log_cm(in, size.length), log_linf = log_cm(in, in->linf);
    return (fy_natural_m_at_size){.size = size,
                                  .lorenzen = 3.00 * exp(-0.288 * log_grams(in, size.weight)),
                                  .gislason = exp(0.55 - 1.61 * log_length + 1.44 * log_linf + log(in->k)),
                                  .charnov = in->k * pow(size.length / in->linf, -1.5)};
}

fy_status fy_natural_mortality(fy_work *work, const fy_natural_mortality_in *in,
                               fy_natural_mortality_out *out) {
    if (in->maturity_age > in->max_age)
        return fy_refuse(work, "mature_after_max_age", .value = in->maturity_age, .limit = in->max_age);
    *out = (fy_natural_mortality_out){.m = FY_NO_ESTIMATE};
    estimate_for_stock(work, in, out);
    /* The formulas by length need k, which has then already given an estimate. */
    bool any = out->estimators.n > 0;
    out->sizes.n = in->sizes.n;
    out->sizes.rows = FY_NEW(work, fy_natural_m_at_size, in->sizes.n);
    for (size_t i = 0; i < in->sizes.n; i++) {
        out->sizes.rows[i] = estimate_at_size(in, in->sizes.rows[i]);
        any |= fy_given(out->sizes.rows[i].lorenzen);
    }
    return any ? FY_OK : fy_refuse(work, "no_life_history");
}

void fy_draw_natural_mortality(fy_work *work, const fy_natural_mortality_in *in,
                               fy_natural_mortality_out *out, uint64_t seed) {
    (void)work, (void)in;
    double deviate = fy_named_deviate(seed, "m");
    fy_draw_estimate(&out->m, FY_DOMAIN_POSITIVE, deviate);
    for (fy_natural_m_estimate *row = out->estimators.rows; row < out->estimators.rows + out->estimators.n;
         row++) {
        fy_draw_estimate(&row->m, FY_DOMAIN_POSITIVE, deviate);
        if (row->m.se > 0)
            row->conditional_natural = -expm1(-row->m.estimate);
    }
}
