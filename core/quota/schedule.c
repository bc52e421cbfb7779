#include "core/quota/schedule.h"

const fy_ypr_age *fy_quota_schedule_of(fy_work *work, const fy_quota_projection_age *ages, size_t n, double m,
                                       double maturity_age) {
    fy_ypr_age *rows = FY_NEW(work, fy_ypr_age, n);
    for (size_t i = 0; i < n; i++) {
        rows[i] = FY_YPR_BLANK_AGE;
        rows[i].age = ages[i].age;
        rows[i].m = ages[i].m;
        rows[i].selectivity = ages[i].selectivity;
        rows[i].maturity = ages[i].maturity;
    }
    return fy_ypr_schedule_of(work, (fy_ypr_ages){rows, n}, m, maturity_age, false).rows;
}
