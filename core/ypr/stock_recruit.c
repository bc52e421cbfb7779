#include "core/ypr/stock_recruit.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"
#include "core/ypr/cohort.h"

enum { FEWEST_PAIRS = 4, YIELD_STEPS = 50 };

/* Of the greatest spawning biomass over the least. */
static const double NARROW_RANGE = 3;

/* The curve */

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_stock_recruit_year *)left)->year,
                              ((const fy_stock_recruit_year *)right)->year);
}

static int by_parents(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_year_class_fit *)left)->spawning_biomass,
                              ((const fy_year_class_fit *)right)->spawning_biomass);
}

static void pair_with_parents(fy_work *work, const fy_stock_recruit_in *in, fy_stock_recruit_out *out) {
    const fy_stock_recruit_year *rows = FY_SORTED(work, in->years, by_year), *parents = rows;
    out->years.rows = FY_NEW(work, fy_year_class_fit, in->years.n);
    double zeros = 0;
    for (const fy_stock_recruit_year *row = rows; row < rows + in->years.n; row++) {
        double born = row->year - fy_or(in->lag, 0);
        while (parents->year < born)
            parents++;
        if (parents->year != born || !fy_given(parents->spawning_biomass) || !fy_given(row->recruits))
            continue;
        if (parents->spawning_biomass > 0 && row->recruits > 0)
            out->years.rows[out->years.n++] =
                (fy_year_class_fit){row->year, parents->spawning_biomass, row->recruits};
        else
            zeros++;
    }
    if (zeros > 0)
        fy_warn(work, "zeros_left_out", .value = zeros);
}

static fy_recruit_pairs pairs_of(fy_work *work, const fy_stock_recruit_out *out) {
    size_t n = out->years.n;
    const fy_year_class_fit *rows = FY_SORTED(work, out->years, by_parents);
    double *spawners = FY_NEW(work, double, n), *log_spawners = FY_NEW(work, double, n),
           *log_recruits = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++) {
        spawners[i] = rows[i].spawning_biomass;
        log_spawners[i] = log(spawners[i]);
        log_recruits[i] = log(rows[i].recruits);
    }
    return (fy_recruit_pairs){spawners, log_spawners, log_recruits, n};
}

/* As R gives it for a fit by least squares, with the variance as a third parameter. */
static double aic_of(fy_recruitment_form form, const fy_recruit_pairs *pairs) {
    double n = (double)pairs->n, rss = fy_fit_recruits(form, pairs).rss;
    return rss > 1e-20 ? n * (log(2 * M_PI * rss / n) + 1) + 6 : FY_NONE;
}

static fy_estimate parameter_of(fy_work *work, double value, double log_variance, double t) {
    fy_estimate estimate = fy_log_limits(value, sqrt(log_variance), t);
    if (isinf(estimate.upper)) {
        estimate.upper = FY_NONE;
        fy_warn(work, "unbounded_interval");
    }
    return estimate;
}

/* The gradient of ln recruits is 1 by ln α and minus the crowding's slope by ln β, as in a straight line. */
static void add_parameters(fy_work *work, const fy_stock_recruit_in *in, const fy_recruit_pairs *pairs,
                           const fy_recruit_fit *fit, fy_stock_recruit_out *out) {
    double n = (double)pairs->n, variance = fit->rss / (n - 2), t = fy_t(in->confidence, n - 2);
    out->sd = sqrt(variance);
    if (isinf(fit->curve.alpha)) {
        out->alpha = out->beta = FY_NO_ESTIMATE;
        fy_warn(work, "no_recruitment_limit", .value = fit->scale);
    } else if (fit->curve.beta == 0) {
        out->alpha = parameter_of(work, fit->curve.alpha, variance / n, t);
        out->beta = fy_exact(0);
        fy_warn(work, "no_density_dependence");
    } else {
        fy_moments slopes = {0};
        for (size_t i = 0; i < pairs->n; i++)
            fy_observe(&slopes, fy_crowding_slope(&fit->curve, pairs->spawners[i]), 1);
        double of_beta = fy_ratio(variance, slopes.squares);
        out->alpha = parameter_of(work, fit->curve.alpha, variance / n + fy_square(slopes.mean) * of_beta, t);
        out->beta = parameter_of(work, fit->curve.beta, of_beta, t);
    }
}

static void add_residuals(const fy_recruit_fit *fit, fy_stock_recruit_out *out) {
    double products = 0;
    for (size_t i = 0; i < out->years.n; i++) {
        fy_year_class_fit *row = &out->years.rows[i];
        row->predicted = fy_fitted_recruits(fit, row->spawning_biomass);
        row->residual = log(row->recruits / row->predicted);
        if (i > 0 && row[-1].year == row->year - 1)
            products += row->residual * row[-1].residual;
    }
    out->autocorrelation = fit->rss > 1e-20 ? fy_clamp(products / fit->rss, -1, 1) : FY_NONE;
}

/* Refits */

/* Residuals are smaller than the errors that gave them, by the two parameters that were fitted. */
static void keep_for_refits(fy_work *work, const fy_recruit_pairs *pairs, const fy_recruit_fit *fit,
                            fy_stock_recruit_out *out) {
    size_t n = pairs->n;
    double *on_curve = FY_NEW(work, double, n), *errors = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++) {
        on_curve[i] = log(fy_fitted_recruits(fit, pairs->spawners[i]));
        errors[i] = (pairs->log_recruits[i] - on_curve[i]) * sqrt((double)n / (double)(n - 2));
    }
    out->fitted = *pairs;
    out->fitted.log_recruits = on_curve;
    out->errors = errors;
}

static fy_recruit_fit refit(fy_work *work, const fy_stock_recruit_out *out, fy_random *random) {
    fy_recruit_pairs pairs = out->fitted;
    double *log_recruits = FY_NEW(work, double, pairs.n);
    for (size_t i = 0; i < pairs.n; i++)
        log_recruits[i] = pairs.log_recruits[i] + out->errors[fy_random_index(random, pairs.n)];
    pairs.log_recruits = log_recruits;
    return fy_fit_recruits(out->curve, &pairs);
}

typedef struct {
    const fy_stock_recruit_out *out;
    size_t n;
    double tail; /* the share of the refits that lies past each limit */
    fy_recruit_fit *fits;
    double *points[FY_REFERENCE_POINTS];
} bootstrap;

static void run_refit(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    const bootstrap *self = problem;
    double points[FY_REFERENCE_POINTS];
    self->fits[index] = refit(scratch, self->out, random);
    fy_find_reference_points(&self->out->life, &self->fits[index], points);
    for (size_t i = 0; i < FY_REFERENCE_POINTS; i++)
        self->points[i][index] = points[i];
}

/* A refit's value may be infinite. There is then no se, and no upper limit if they reach that far. */
static fy_estimate with_limits(fy_work *work, const bootstrap *self, double value, double *refitted) {
    static const double ENDLESS = 1e300;
    if (!isfinite(value) || !self->n)
        return isfinite(value) ? fy_exact(value) : FY_NO_ESTIMATE;
    double se = sqrt(fy_variance(fy_moments_of(refitted, self->n))), greatest = 0, limits[2];
    for (size_t i = 0; i < self->n; i++) {
        greatest = isfinite(refitted[i]) ? fmax(greatest, refitted[i]) : greatest;
        refitted[i] = fmin(refitted[i], ENDLESS);
    }
    fy_percentiles(refitted, self->n, (const double[]){self->tail, 1 - self->tail}, 2, limits);
    if (limits[1] > greatest)
        fy_warn(work, "unbounded_interval");
    return (fy_estimate){value, isfinite(se) ? se : FY_NONE, fmin(limits[0], value),
                         limits[1] > greatest ? FY_NONE : fmax(limits[1], value)};
}

/* Reference points */

static fy_life_history life_history_of(fy_work *work, const fy_stock_recruit_in *in) {
    fy_ypr_age *rows = FY_NEW(work, fy_ypr_age, in->ages.n);
    for (size_t i = 0; i < in->ages.n; i++) {
        const fy_stock_recruit_age *row = &in->ages.rows[i];
        rows[i] = FY_YPR_BLANK_AGE;
        rows[i].age = row->age;
        rows[i].m = row->m;
        rows[i].selectivity = row->selectivity;
        rows[i].weight = row->weight;
        rows[i].spawning_weight = fy_or(row->spawning_weight, row->weight);
        rows[i].maturity = row->maturity;
    }
    fy_life_history life = {
        fy_ypr_schedule_of(work, (fy_ypr_ages){rows, in->ages.n}, in->m, in->maturity_age, in->plus_group),
        in->spawning_time};
    double youngest = life.schedule.rows[0].age;
    if (!fy_given(life.schedule.rows[0].maturity))
        fy_refuse(work, "no_maturity");
    if (!work->faults.n &&
        !(fy_lifetime_at(&life, 0).spawning_biomass > 0 && fy_lifetime_at(&life, 0.1).yield > 0))
        fy_refuse(work, "no_spawners_or_yield");
    /* A lag that is given as 0 says that the rows already pair recruits with their parents. */
    if (in->lag != 0 && fy_or(in->lag, 0) != youngest)
        fy_warn(work, "lag_is_not_youngest_age", .value = fy_or(in->lag, 0), .limit = youngest);
    return life;
}

static void add_yields(fy_work *work, const bootstrap *refits, const fy_recruit_fit *fit,
                       const double *points, fy_stock_recruit_out *out) {
    double most_f = fmin(fmin(1.05 * points[FY_F_CRASH], 4 * points[FY_F_MSY]), FY_YPR_MOST_F);
    double second_digit = pow(10, floor(log10(most_f)) - 1);
    most_f = ceil(most_f / second_digit) * second_digit;
    double *refitted = FY_NEW(work, double, refits->n);
    out->yields.rows = FY_NEW(work, fy_steady_yield, out->yields.n = YIELD_STEPS + 1);
    for (size_t step = 0; step <= YIELD_STEPS; step++) {
        double f = most_f * (double)step / YIELD_STEPS;
        fy_lifetime recruit = fy_lifetime_at(&out->life, f);
        for (size_t i = 0; step > 0 && i < refits->n; i++)
            refitted[i] = recruit.yield * fy_steady_recruits(&refits->fits[i], recruit.spawning_biomass);
        double recruits = fy_steady_recruits(fit, recruit.spawning_biomass);
        out->yields.rows[step] =
            (fy_steady_yield){f, with_limits(work, refits, recruits * recruit.yield, refitted),
                              recruits * recruit.spawning_biomass, recruits};
    }
}

static fy_status add_reference_points(fy_work *work, const fy_stock_recruit_in *in, const fy_recruit_fit *fit,
                                      fy_stock_recruit_out *out) {
    double points[FY_REFERENCE_POINTS];
    fy_find_reference_points(&out->life, fit, points);
    if (points[FY_F_CRASH] == 0) {
        fy_warn(work, "cannot_replace_itself",
                .value = fit->curve.alpha * fy_lifetime_at(&out->life, 0).spawning_biomass);
        return FY_OK;
    }
    /* Percentiles take the variance as known. Those at the normal's chance of passing Student's t do not. */
    bootstrap refits = {out, (size_t)in->resampling.resamples,
                        erfc(fy_t(in->confidence, (double)out->years.n - 2) / M_SQRT2) / 2};
    refits.fits = FY_NEW(work, fy_recruit_fit, refits.n);
    for (size_t i = 0; i < FY_REFERENCE_POINTS; i++)
        refits.points[i] = FY_NEW(work, double, refits.n);
    if (refits.n)
        FY_TRY(fy_resample(work, in->resampling, run_refit, &refits));
    if (fit->curve.beta > 0 && isinf(points[FY_F_MSY])) {
        fy_warn(work, "no_greatest_yield");
        points[FY_MSY] = points[FY_SPAWNING_BIOMASS_MSY] = FY_NONE;
    }
    if (fit->curve.beta > 0 && isfinite(points[FY_F_CRASH]) && points[FY_F_MSY] > 0.99 * points[FY_F_CRASH])
        fy_warn(work, "f_msy_at_crash");
    for (size_t i = fit->curve.beta > 0 ? 0 : FY_F_CRASH; i < FY_REFERENCE_POINTS; i++)
        out->points[i] = with_limits(work, &refits, points[i], refits.points[i]);
    if (fit->curve.beta > 0)
        add_yields(work, &refits, fit, points, out);
    return FY_OK;
}

fy_status fy_stock_recruit(fy_work *work, const fy_stock_recruit_in *in, fy_stock_recruit_out *out) {
    *out = (fy_stock_recruit_out){.curve = in->curve, .aic = FY_NEW(work, fy_curve_aics, 1)};
    for (size_t i = 0; i < FY_REFERENCE_POINTS; i++)
        out->points[i] = FY_NO_ESTIMATE;
    if (in->ages.n)
        out->life = life_history_of(work, in);
    pair_with_parents(work, in, out);
    if (out->years.n < FEWEST_PAIRS)
        return fy_refuse(work, "few_pairs", .value = (double)out->years.n, .limit = FEWEST_PAIRS);
    fy_recruit_pairs pairs = pairs_of(work, out);
    double range = pairs.spawners[pairs.n - 1] / pairs.spawners[0];
    if (range < 1 + 1e-9)
        fy_refuse(work, "parents_alike");
    FY_TRY(fy_verdict(work));
    if (range < NARROW_RANGE)
        fy_warn(work, "narrow_range", .value = range);

    fy_recruit_fit fit = fy_fit_recruits(in->curve, &pairs);
    *out->aic = (fy_curve_aics){aic_of(FY_CURVE_BEVERTON_HOLT, &pairs), aic_of(FY_CURVE_RICKER, &pairs),
                                aic_of(FY_CURVE_HOCKEY_STICK, &pairs)};
    add_parameters(work, in, &pairs, &fit, out);
    add_residuals(&fit, out);
    if (out->autocorrelation > 2 / sqrt((double)pairs.n))
        fy_warn(work, "runs_of_recruits", .value = out->autocorrelation);
    keep_for_refits(work, &pairs, &fit, out);
    return in->ages.n ? add_reference_points(work, in, &fit, out) : FY_OK;
}

static void move_if_estimated(fy_estimate *estimate, double value) {
    if (fy_given(estimate->estimate))
        fy_move_estimate(estimate, isfinite(value) ? value : FY_NONE);
}

void fy_draw_stock_recruit(fy_work *work, const fy_stock_recruit_in *in, fy_stock_recruit_out *out,
                           uint64_t seed) {
    fy_random random = fy_random_stream(seed, 0);
    fy_recruit_fit fit = refit(work, out, &random);
    move_if_estimated(&out->alpha, fit.curve.alpha);
    move_if_estimated(&out->beta, fit.curve.beta);
    out->sd = sqrt(fit.rss / (double)(out->years.n - 2));
    for (fy_year_class_fit *row = out->years.rows; row < out->years.rows + out->years.n; row++)
        row->predicted = fy_fitted_recruits(&fit, row->spawning_biomass);
    if (!in->ages.n)
        return;
    double points[FY_REFERENCE_POINTS];
    fy_find_reference_points(&out->life, &fit, points);
    for (size_t i = 0; i < FY_REFERENCE_POINTS; i++)
        move_if_estimated(&out->points[i], points[i]);
    for (fy_steady_yield *row = out->yields.rows; row < out->yields.rows + out->yields.n; row++) {
        fy_lifetime recruit = fy_lifetime_at(&out->life, row->f);
        double recruits = fy_steady_recruits(&fit, recruit.spawning_biomass);
        row->recruits = isfinite(recruits) ? recruits : FY_NONE;
        row->spawning_biomass = row->recruits * recruit.spawning_biomass;
        move_if_estimated(&row->yield, row->recruits * recruit.yield);
    }
}
