#include "core/quota/correlations.h"

/* Fills the lower triangle. */
static void place_pairs(fy_work *work, fy_age_correlations pairs, double youngest,
                        const fy_dense_matrix *matrix) {
    size_t n = matrix->rows;
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++)
            fy_matrix_row(matrix, i)[j] = i == j ? 1 : FY_NONE;
    for (size_t row = 0; row < pairs.n; row++) {
        const fy_age_correlation *pair = &pairs.rows[row];
        double older = fmax(pair->age, pair->other_age) - youngest,
               younger = fmin(pair->age, pair->other_age) - youngest;
        if (younger < 0 || older >= (double)n) {
            fy_refuse(work, "correlated_age_unknown", .row = row,
                      .value = youngest + (younger < 0 ? younger : older));
            continue;
        }
        double *cell = &fy_matrix_row(matrix, (size_t)older)[(size_t)younger];
        if (fabs(*cell - pair->correlation) > 1e-9)
            fy_refuse(work, "correlation_contradicted", .row = row, .value = *cell);
        *cell = fmin(*cell, pair->correlation);
    }
}

fy_status fy_root_of_correlations(fy_work *work, fy_age_correlations pairs, double youngest,
                                  const double *sigmas, size_t ages, fy_dense_matrix *root) {
    if (ages > FY_MOST_CORRELATED_AGES)
        return fy_refuse(work, "many_correlated_ages", .limit = FY_MOST_CORRELATED_AGES);
    fy_dense_matrix covariance = fy_new_matrix(work->arena, ages, ages);
    place_pairs(work, pairs, youngest, &covariance);
    FY_TRY(fy_verdict(work));
    bool is_uncertain = false;
    for (size_t i = 0; i < ages; i++) {
        double *row = fy_matrix_row(&covariance, i);
        for (size_t j = 0; j <= i; j++)
            row[j] = fy_or(row[j], 0) * sigmas[i] * sigmas[j];
        is_uncertain |= sigmas[i] > 0;
    }
    *root = covariance;
    if (is_uncertain && !fy_covariance_root(work->arena, &covariance, root))
        return fy_refuse(work, "impossible_correlations");
    return FY_OK;
}
