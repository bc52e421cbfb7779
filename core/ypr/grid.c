/* A cell's life is an unfished youth, perhaps one stage that the limit cuts, and a fished remainder. Youths
 * do not depend on F, nor remainders on the limit, so a cell costs a stage or less, whatever the ages. */
#include "core/ypr/per_recruit.h"

/* youths[i] is the life before stage i, closed to fishing. */
static const fy_ypr_span *closed_youths(fy_work *work, const fy_ypr_cohort *cohort) {
    fy_ypr_span *youths = FY_NEW(work, fy_ypr_span, cohort->n + 1);
    youths[0] = FY_YPR_EMPTY_SPAN;
    for (size_t i = 0; i < cohort->n; i++)
        youths[i + 1] = fy_ypr_join(youths[i], cohort->stage(cohort->model, i, 0, INFINITY));
    return youths;
}

/* remainders[i] is the life from stage i on, open to fishing. */
static void fill_remainders(const fy_ypr_cohort *cohort, double f, fy_ypr_span *remainders) {
    remainders[cohort->n] = FY_YPR_EMPTY_SPAN;
    for (size_t i = cohort->n; i-- > 0;)
        remainders[i] = fy_ypr_join(cohort->stage(cohort->model, i, f, FY_YPR_NO_LIMIT), remainders[i + 1]);
}

/* Limits that spare the same fish tie, though their sums are rounded differently. */
static const fy_ypr_cell *best_of_column(const fy_ypr_cell *column, size_t limits, size_t stride) {
    const fy_ypr_cell *best = column;
    for (size_t i = 1; i < limits; i++)
        if (column[i * stride].point.yield > best->point.yield * (1 + 1e-12))
            best = &column[i * stride];
    return best;
}

fy_status fy_ypr_grid(fy_work *work, const fy_ypr_plan *plan, const fy_ypr_cohort *cohort, fy_ypr_out *out) {
    size_t limits = plan->entry_ages.n, rates = plan->f_values.n;
    out->grid.n = limits * rates;
    out->eumetric.n = 0;
    if (limits == 0)
        return FY_OK;
    out->grid.rows = fy_alloc_unset(work->arena, out->grid.n, sizeof(fy_ypr_cell));
    out->eumetric.rows = FY_NEW(work, fy_ypr_cell, rates);
    const fy_ypr_span *youths = closed_youths(work, cohort);
    fy_ypr_span *remainders = FY_NEW(work, fy_ypr_span, cohort->n + 1);
    double unfished_spawn = fy_ypr_spawn(cohort, &youths[cohort->n]);

    for (size_t j = 0; j < rates; j++) {
        FY_TRY(fy_in_time(work));
        double f = plan->f_values.rows[j];
        fill_remainders(cohort, f, remainders);
        for (size_t i = 0, stage = 0; i < limits; i++) {
            double entry_age = plan->entry_ages.rows[i];
            while (stage < cohort->n && cohort->starts[stage + 1] <= entry_age)
                stage++;
            fy_ypr_span rest = remainders[stage];
            if (stage < cohort->n && entry_age > cohort->starts[stage])
                rest = fy_ypr_join(cohort->stage(cohort->model, stage, f, entry_age), remainders[stage + 1]);
            fy_ypr_span life = fy_ypr_join(youths[stage], rest);
            /* Where nothing is caught spr is 1, and not a ratio of two roundings. */
            double spawn = life.caught == 0 ? fy_ypr_spawn(cohort, &life) : unfished_spawn;
            out->grid.rows[i * rates + j] =
                (fy_ypr_cell){entry_age, plan->min_lengths.n ? plan->min_lengths.rows[i] : FY_NONE,
                              fy_ypr_point_of(cohort, &life, f, plan->recruits, spawn)};
        }
        if (f > 0)
            out->eumetric.rows[out->eumetric.n++] = *best_of_column(&out->grid.rows[j], limits, rates);
    }
    return FY_OK;
}
