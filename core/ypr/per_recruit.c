#include "core/ypr/per_recruit.h"

#include "core/base/order.h"

enum { DEFAULT_F_VALUES = 101 };

static fy_numbers f_values_of(fy_work *work, fy_numbers given) {
    if (given.n)
        return fy_distinct(work, given);
    double *values = FY_NEW(work, double, DEFAULT_F_VALUES);
    for (int i = 0; i < DEFAULT_F_VALUES; i++)
        values[i] = i / 50.0;
    return (fy_numbers){values, DEFAULT_F_VALUES};
}

static fy_numbers ages_at(fy_work *work, const fy_ypr_weight_curve *curve, fy_numbers lengths) {
    double *ages = FY_NEW(work, double, lengths.n);
    for (size_t i = 0; i < lengths.n; i++)
        ages[i] = fy_ypr_age_at(curve, lengths.rows[i]);
    return (fy_numbers){ages, lengths.n};
}

fy_ypr_plan fy_ypr_plan_of(fy_work *work, const fy_ypr_in *in, const fy_ypr_weight_curve *curve,
                           double largest_f) {
    if (in->min_length >= curve->linf)
        fy_refuse(work, "min_length_never_reached", .value = in->min_length, .limit = curve->linf);
    for (size_t i = 0; i < in->min_lengths.n; i++)
        if (in->min_lengths.rows[i] >= curve->linf)
            fy_refuse(work, "grid_length_never_reached", .row = i, .value = in->min_lengths.rows[i],
                      .limit = curve->linf);
    fy_ypr_plan plan = {
        .f = fy_or(in->f, largest_f),
        .recruits = in->recruits,
        .target_spr = in->target_spr,
        .entry_age = fy_or(in->entry_age, fy_or(fy_ypr_age_at(curve, in->min_length), FY_YPR_NO_LIMIT)),
        .f_values = f_values_of(work, in->f_values),
        .min_lengths = fy_distinct(work, in->min_lengths)};
    plan.entry_ages =
        plan.min_lengths.n ? ages_at(work, curve, plan.min_lengths) : fy_distinct(work, in->entry_ages);
    size_t cells = plan.entry_ages.n * plan.f_values.n;
    if (cells > FY_YPR_MOST_GRID_ROWS)
        fy_refuse(work, "grid_too_large", .value = (double)cells, .limit = FY_YPR_MOST_GRID_ROWS);
    return plan;
}

typedef struct {
    const fy_ypr_plan *plan;
    const fy_ypr_cohort *cohort;
    size_t first_open; /* the stages before it are the same at every F, and add up to closed */
    fy_ypr_span closed, unfished;
} fishery;

static fy_ypr_span life_at(const fishery *fished, double f) {
    return fy_ypr_join(fished->closed, fy_ypr_live(fished->cohort, fished->first_open, fished->cohort->n, f,
                                                   fished->plan->entry_age));
}

static fy_ypr_point point_at(const fishery *fished, double f) {
    fy_ypr_span life = life_at(fished, f);
    return fy_ypr_point_of(fished->cohort, &life, f, fished->plan->recruits,
                           fy_ypr_spawn(fished->cohort, &fished->unfished));
}

static const fy_ypr_point *point_if_any(fy_work *work, const fishery *fished, double f) {
    if (!fy_given(f))
        return NULL;
    fy_ypr_point point = point_at(fished, f);
    return fy_copy(work->arena, &point, 1, sizeof point);
}

/* The margin keeps rounding error on a level curve from passing for a peak. */
static double rise(double f, void *data) {
    fy_ypr_span life = life_at(data, f);
    return life.yield_slope + 1e-13 * life.yield;
}

static double rise_over_a_tenth(double f, void *data) {
    const fishery *fished = data;
    return life_at(fished, f).yield_slope - fished->unfished.fishable_biomass / 10;
}

static double spr_over_target(double f, void *data) {
    const fishery *fished = data;
    return point_at(fished, f).spr - fished->plan->target_spr;
}

static double production_over_yield(double f, void *data) {
    fy_ypr_span life = life_at(data, f);
    return life.fishable_production - life.yield;
}

static fy_status find_reference(fy_work *work, fishery *fished, double (*gap)(double, void *),
                                const char *if_none, const fy_ypr_point **point) {
    double f = FY_NONE;
    FY_TRY(fy_ypr_first_closing(work, (fy_function){gap, fished}, &f));
    *point = point_if_any(work, fished, f);
    if (!*point)
        fy_warn(work, if_none);
    return FY_OK;
}

static fy_status find_references(fy_work *work, fishery *fished, fy_ypr_references *found) {
    FY_TRY(find_reference(work, fished, rise, "no_f_max", &found->f_max));
    FY_TRY(find_reference(work, fished, rise_over_a_tenth, "no_f_0_1", &found->f_0_1));
    if (fy_ypr_spawn(fished->cohort, &fished->unfished) > 0) {
        /* spr never rises with F, so its one root needs no stepping. */
        double f = fy_root((fy_function){spr_over_target, fished}, 0, FY_YPR_MOST_F, 1e-12);
        found->f_spr = point_if_any(work, fished, f);
        if (!found->f_spr)
            fy_warn(work, "no_f_spr", .limit = fished->plan->target_spr);
    }
    if (fished->cohort->has_production)
        return find_reference(work, fished, production_over_yield, "no_f_balance", &found->f_balance);
    return FY_OK;
}

fy_status fy_ypr_curve(fy_work *work, const fy_ypr_plan *plan, const fy_ypr_cohort *cohort, fy_ypr_out *out) {
    fishery fished = {.plan = plan, .cohort = cohort, .closed = FY_YPR_EMPTY_SPAN};
    for (; fished.first_open < cohort->n; fished.first_open++) {
        fy_ypr_span stage = cohort->stage(cohort->model, fished.first_open, 0, plan->entry_age);
        if (stage.exposure > 0)
            break;
        fished.closed = fy_ypr_join(fished.closed, stage);
    }
    if (fished.first_open == cohort->n)
        return fy_refuse(work, "never_fished");
    fished.unfished = life_at(&fished, 0);
    if (fished.unfished.survival > 0.05)
        fy_warn(work, "truncated_ages", .value = fished.unfished.survival);

    fy_ypr_references *references = FY_NEW(work, fy_ypr_references, 1);
    *out = (fy_ypr_out){.current = point_if_any(work, &fished, plan->f),
                        .unfished = point_if_any(work, &fished, 0),
                        .reference_points = references,
                        .entry_age = plan->entry_age == FY_YPR_NO_LIMIT ? FY_NONE : plan->entry_age,
                        .target_spr = plan->target_spr,
                        .curve = {FY_NEW(work, fy_ypr_point, plan->f_values.n), plan->f_values.n}};
    for (size_t i = 0; i < out->curve.n; i++) {
        FY_TRY(fy_in_time(work));
        out->curve.rows[i] = point_at(&fished, plan->f_values.rows[i]);
    }
    return find_references(work, &fished, references);
}
