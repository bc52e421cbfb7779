#include "core/ypr/yearly.h"

#include "core/numeric/rates.h"

/* The factors of an age that no F changes. */
typedef struct {
    double gain;                   /* e^G */
    double spawning_biomass, eggs; /* for each fish that starts the year, if none is caught */
} age_factors;

typedef struct {
    const fy_ypr_yearly *model;
    const age_factors *factors;
} prepared;

static inline fy_ypr_year_mean mean_over_year(fy_ypr_averaging averaging, double loss, double left) {
    if (averaging == FY_AVERAGING_ARITHMETIC)
        return (fy_ypr_year_mean){(1 + left) / 2, -left / 2};
    /* Near 0 the closed forms lose their digits. */
    if (fabs(loss) < 0.01)
        return (fy_ypr_year_mean){fy_mean_alive(loss),
                                  -0.5 + loss * (1.0 / 3 - loss * (0.125 - loss * (1.0 / 30 - loss / 144)))};
    double mean = (1 - left) / loss;
    return (fy_ypr_year_mean){mean, (left - mean) / loss};
}

fy_ypr_year_mean fy_ypr_mean_over_year(fy_ypr_averaging averaging, double loss, double left) {
    return mean_over_year(averaging, loss, left);
}

static fy_ypr_span year_of(const void *data, size_t index, double full_f, double entry_age) {
    const fy_ypr_yearly *model = ((const prepared *)data)->model;
    const age_factors *factors = &((const prepared *)data)->factors[index];
    const fy_ypr_age *row = &model->schedule.rows[index];
    double open = fy_ypr_open_part(row, entry_age), exposure = row->selectivity * open;
    double f = full_f * exposure, z = f + row->m, survival = exp(-z);
    double spawners = model->f_before_spawning > 0 ? exp(-model->f_before_spawning * f) : 1;

    double numbers = 0, biomass = 0, biomass_lost = 0; /* the last is −f dB̄/dZ */
    if (model->schedule.plus_group && index + 1 == model->schedule.n) {
        numbers = 1 / z;
        biomass = row->weight / z;
        biomass_lost = f / z * biomass;
        spawners /= -expm1(-z);
        survival = 0;
    } else {
        fy_ypr_year_mean year = mean_over_year(model->averaging, z - row->growth, factors->gain * survival);
        numbers = mean_over_year(FY_AVERAGING_EXPONENTIAL, z, survival).mean;
        biomass = row->weight * year.mean;
        biomass_lost = -f * row->weight * year.slope;
    }
    return (fy_ypr_span){.survival = survival,
                         .exposure = exposure,
                         .yield_slope = exposure * (biomass - biomass_lost),
                         .caught = f * numbers,
                         .yield = f * biomass,
                         .mean_biomass = biomass,
                         .fishable_biomass = exposure * biomass,
                         .spawning_biomass = spawners * factors->spawning_biomass,
                         .eggs = spawners * factors->eggs,
                         .production = row->growth * biomass,
                         .fishable_production = row->selectivity > 0 ? open * row->growth * biomass : 0};
}

static fy_ypr_cohort cohort_of(fy_work *work, const fy_ypr_in *in, const fy_ypr_yearly *model) {
    const fy_ypr_age *rows = model->schedule.rows;
    size_t n = model->schedule.n;
    age_factors *factors = FY_NEW(work, age_factors, n);
    double *starts = FY_NEW(work, double, n + 1);
    for (size_t i = 0; i < n; i++) {
        double mature = rows[i].maturity * exp(-in->spawning_time * rows[i].m);
        double fecundity = fy_or(rows[i].fecundity, in->eggs_per_weight * rows[i].spawning_weight);
        factors[i] = (age_factors){exp(rows[i].growth), mature * rows[i].spawning_weight,
                                   in->female_fraction * mature * fecundity};
        starts[i] = rows[i].age;
    }
    starts[n] = rows[n - 1].age + 1;
    return (fy_ypr_cohort){.n = n,
                           .starts = starts,
                           .stage = year_of,
                           .model = fy_copy(work->arena, &(prepared){model, factors}, 1, sizeof(prepared)),
                           .has_maturity = fy_given(rows[0].maturity),
                           .has_eggs = fy_given(rows[0].fecundity) || fy_given(in->eggs_per_weight),
                           .has_production = model->has_production};
}

static void tabulate(fy_work *work, const fy_ypr_plan *plan, const fy_ypr_cohort *cohort,
                     const fy_ypr_age *rows, fy_ypr_yearly_out *out) {
    out->ages.rows = FY_NEW(work, fy_ypr_age_outcome, cohort->n);
    out->ages.n = cohort->n;
    double full_f = fy_or(plan->f, 0), abundance = plan->recruits;
    for (size_t i = 0; i < cohort->n; i++) {
        fy_ypr_span year = year_of(cohort->model, i, full_f, plan->entry_age);
        double f = full_f * year.exposure;
        out->ages.rows[i] = (fy_ypr_age_outcome){.age = rows[i].age,
                                                 .f = f,
                                                 .m = rows[i].m,
                                                 .z = f + rows[i].m,
                                                 .exploitation = fy_exploitation_rate(f, rows[i].m),
                                                 .abundance = abundance,
                                                 .weight = rows[i].weight,
                                                 .growth = rows[i].growth,
                                                 .biomass = abundance * rows[i].weight,
                                                 .mean_biomass = abundance * year.mean_biomass,
                                                 .caught = abundance * year.caught,
                                                 .yield = abundance * year.yield,
                                                 .production = abundance * year.production,
                                                 .spawning_biomass = abundance * year.spawning_biomass};
        abundance *= year.survival;
    }
}

fy_status fy_ypr_run_yearly(fy_work *work, const fy_ypr_in *in, const fy_ypr_weight_curve *curve,
                            const fy_ypr_yearly *model, fy_ypr_yearly_out *out) {
    fy_ypr_plan plan = fy_ypr_plan_of(work, in, curve, model->schedule.largest_f);
    fy_ypr_cohort cohort = cohort_of(work, in, model);
    if (fy_given(model->schedule.rows[0].fecundity) && fy_given(in->eggs_per_weight))
        fy_refuse(work, "eggs_twice");
    if (cohort.has_eggs && !cohort.has_maturity)
        fy_refuse(work, "eggs_without_maturity");
    FY_TRY(fy_verdict(work));
    FY_TRY(fy_ypr_curve(work, &plan, &cohort, &out->per_recruit));
    tabulate(work, &plan, &cohort, model->schedule.rows, out);
    return fy_ypr_grid(work, &plan, &cohort, &out->per_recruit);
}
