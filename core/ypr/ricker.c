#include "core/ypr/ricker.h"

fy_status fy_ypr_ricker(fy_work *work, const fy_ypr_ricker_in *in, fy_ypr_ricker_out *out) {
    fy_ypr_schedule schedule =
        fy_ypr_schedule_of(work, in->ages, in->m, in->fishery.maturity_age, in->plus_group);
    fy_ypr_fill_growth(work, in->ages, &in->curve, &schedule);
    double spawning_time = in->fishery.spawning_time;
    for (fy_ypr_age *row = schedule.rows; row < schedule.rows + schedule.n; row++)
        row->spawning_weight = row->weight * exp(spawning_time * row->growth);

    fy_ypr_yearly model = {schedule, in->averaging, spawning_time, .has_production = true};
    FY_TRY(fy_ypr_run_yearly(work, &in->fishery, &in->curve, &model, &out->yearly));
    out->averaging = in->averaging;
    for (size_t i = 0; i + in->plus_group < schedule.n; i++) {
        const fy_ypr_age_outcome *row = &out->yearly.ages.rows[i];
        if (in->averaging == FY_AVERAGING_ARITHMETIC && fabs(row->growth - row->z) > 1)
            fy_warn(work, "arithmetic_mean_bias", .value = row->age);
    }
    return FY_OK;
}
