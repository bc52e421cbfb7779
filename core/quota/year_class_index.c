#include "core/quota/year_class_index.h"

#include "core/base/order.h"
#include "core/quota/product.h"

static int by_year_class(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_year_class *)left)->year_class,
                              ((const fy_quota_year_class *)right)->year_class);
}

static double reference_index(fy_work *work, const fy_quota_year_class_in *in) {
    double index = in->reference_cpue;
    for (size_t i = 0; i < in->year_classes.n; i++)
        if (in->year_classes.rows[i].year_class == in->reference_year_class)
            index = in->year_classes.rows[i].cpue;
    if (!fy_given(index))
        fy_refuse(work, "unknown_reference", .value = in->reference_year_class);
    if (index == 0)
        fy_refuse(work, "failed_reference", .value = in->reference_year_class);
    return index;
}

/* Dividing by the largest first keeps the sum from overflowing. */
static void make_fractions(fy_work *work, fy_quota_year_class *rows, size_t n) {
    double largest = 0, sum = 0;
    for (size_t i = 0; i < n; i++) {
        rows[i].contribution = fy_or(rows[i].contribution, 1);
        largest = fmax(largest, rows[i].contribution);
    }
    if (largest == 0) {
        fy_refuse(work, "no_contributions");
        return;
    }
    for (size_t i = 0; i < n; i++)
        sum += rows[i].contribution / largest;
    for (size_t i = 0; i < n; i++)
        rows[i].contribution = rows[i].contribution / largest / sum;
}

/* By the delta method. The reference row's error is both above and below the line, and partly cancels. */
static double cv_of_ratio(const fy_quota_year_class_in *in, const fy_quota_year_class *rows, double mean) {
    double squares = 0;
    for (size_t i = 0; i < in->year_classes.n && mean > 0; i++) {
        double is_reference = rows[i].year_class == in->reference_year_class;
        squares += fy_square(rows[i].cv * (rows[i].contribution * rows[i].cpue / mean - is_reference));
    }
    return sqrt(squares);
}

fy_status fy_quota_year_class_index(fy_work *work, const fy_quota_year_class_in *in,
                                    fy_quota_year_class_out *out) {
    size_t n = in->year_classes.n;
    fy_quota_year_class *rows = FY_SORTED(work, in->year_classes, by_year_class);
    fy_quota_check_terms(work, &in->terms, FY_QUOTA_IN_WEIGHT);
    double reference = reference_index(work, in);
    make_fractions(work, rows, n);
    FY_TRY(fy_verdict(work));

    *out = (fy_quota_year_class_out){.reference_cpue = reference,
                                     .year_classes = {FY_NEW(work, fy_quota_year_class_yield, n), n}};
    for (size_t i = 0; i < n; i++) {
        double part = rows[i].contribution * rows[i].cpue;
        out->mean_cpue += part;
        out->year_classes.rows[i] = (fy_quota_year_class_yield){
            rows[i].year_class, rows[i].cpue, rows[i].contribution, in->reference_yield * (part / reference)};
    }
    out->ratio = out->mean_cpue / reference;
    double log_variance = fy_quota_log_variance(in->reference_yield_cv) +
                          fy_quota_log_variance(cv_of_ratio(in, rows, out->mean_cpue));
    out->allowable = fy_quota_product(in->reference_yield * out->ratio, log_variance, in->confidence);
    out->allocation = fy_quota_allocate(work, &in->terms, FY_QUOTA_IN_WEIGHT, out->allowable.estimate);
    /* A ratio of just 2 must not pass it by rounding. */
    if (out->ratio > 2 + 1e-12)
        fy_warn(work, "index_extrapolated", .value = out->ratio);
    return FY_OK;
}
