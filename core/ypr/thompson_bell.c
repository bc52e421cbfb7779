#include "core/ypr/thompson_bell.h"

fy_status fy_ypr_thompson_bell(fy_work *work, const fy_ypr_thompson_bell_in *in, fy_ypr_yearly_out *out) {
    fy_ypr_yearly model = {
        .schedule = fy_ypr_schedule_of(work, in->ages, in->m, in->fishery.maturity_age, in->plus_group),
        .averaging = FY_AVERAGING_EXPONENTIAL,
        .f_before_spawning = fy_or(in->f_before_spawning, in->fishery.spawning_time)};
    fy_ypr_fill_mean_weights(work, &in->curve, in->fishery.spawning_time, &model.schedule);
    return fy_ypr_run_yearly(work, &in->fishery, &in->curve, &model, out);
}
