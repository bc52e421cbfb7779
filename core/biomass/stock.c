#include "core/biomass/stock.h"

#include "core/base/order.h"

void fy_check_weights(fy_work *work, fy_weight_check *check, fy_stock_size size) {
    check->rows++;
    check->with_abundance += fy_given(size.abundance.estimate);
    check->with_biomass += fy_given(size.biomass.estimate);
    if ((check->with_abundance > 0 && check->with_abundance < check->rows) ||
        (check->with_biomass > 0 && check->with_biomass < check->rows))
        fy_warn(work, "missing_weights");
}

int fy_by_leading_number(const void *left, const void *right) {
    return fy_compare_numbers(*(const double *)left, *(const double *)right);
}

double fy_first_skipped(const void *rows, size_t n, size_t size) {
    for (size_t i = 1; i < n; i++) {
        double due = *(const double *)rows + (double)i;
        if (*(const double *)(const void *)((const char *)rows + i * size) != due)
            return due;
    }
    return FY_NONE;
}
