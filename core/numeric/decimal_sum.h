/* Adding numbers as they would be written, to 15 digits, so that 0.1 + 0.2 is 0.3 in any order. */
#ifndef FYKE_CORE_NUMERIC_DECIMAL_SUM_H
#define FYKE_CORE_NUMERIC_DECIMAL_SUM_H

/* Starts as all zeros. The sum is high + low, which holds about 31 digits (Dekker 1971). */
typedef struct {
    double high, low;
} fy_decimal_sum;

void fy_add_decimal(fy_decimal_sum *sum, double value);

static inline double fy_decimal_total(fy_decimal_sum sum) {
    return sum.high + sum.low;
}

#endif
