/* fy_fit_glm would need a parameter for each length, so the multinomial likelihood is maximised here. */
#include "core/mortality/mesh_curve.h"

#include "core/numeric/intervals.h"

enum { MOST_STEPS = 200, MOST_HALVINGS = 40 };

/* Below this share of the se that one fish would give it, a coefficient is rounding error, and has no sign.
 */
static const double rounding = 1e-10;

typedef struct {
    double at[2];
} pair;

/* Lengths are taken in units of the commonest, so that the caller's unit cannot change the fit. */
typedef struct {
    const fy_mesh_catch *table;
    double unit, fish;
    pair *x;            /* for each cell */
    double *log_shares; /* at the position last evaluated */
} design;

typedef struct {
    pair beta, score;
    double loss; /* −Σ count · ln φ */
    fy_matrix covariance;
} position;

static pair covariates(fy_mesh_model model, double l, double r) {
    if (model == FY_MESH_NORMAL_LOCATION)
        return (pair){{l * r, r * r}};
    if (model == FY_MESH_NORMAL_SCALE)
        return (pair){{l / r, fy_square(l / r)}};
    return (pair){{log(r), (log(l) - log(r) / 2) * log(r)}};
}

static pair minus(pair left, pair right) {
    return (pair){{left.at[0] - right.at[0], left.at[1] - right.at[1]}};
}

static double dot(pair left, pair right) {
    return left.at[0] * right.at[0] + left.at[1] * right.at[1];
}

static void add_multiple(pair *sum, pair term, double factor) {
    sum->at[0] += factor * term.at[0];
    sum->at[1] += factor * term.at[1];
}

static design design_of(fy_work *work, const fy_mesh_catch *table, fy_mesh_model model) {
    size_t meshes = table->meshes.n, cells = table->lengths.n * meshes, commonest = 0;
    design made = {table, .x = FY_NEW(work, pair, cells), .log_shares = FY_NEW(work, double, cells)};
    for (size_t i = 0; i < table->lengths.n; i++) {
        made.fish += table->totals[i];
        if (table->totals[i] > table->totals[commonest])
            commonest = i;
    }
    made.unit = table->lengths.rows[commonest];
    for (size_t i = 0; i < table->lengths.n; i++)
        for (size_t j = 0; j < meshes; j++)
            made.x[i * meshes + j] = covariates(model, table->lengths.rows[i] / made.unit, table->ratios[j]);
    return made;
}

/* Everything is measured from the likeliest mesh. Otherwise the score would round to 0 as that mesh's share
 * nears 1, and a likelihood that rises for ever would seem to have stopped. */
static void add_length(const design *data, size_t i, position *here, fy_matrix *information) {
    size_t n = data->table->meshes.n, top = 0;
    const pair *x = &data->x[i * n];
    const double *counts = &data->table->counts[i * n], *log_power = data->table->log_power;
    double *log_shares = &data->log_shares[i * n], total = data->table->totals[i], others = 0;
    for (size_t j = 1; j < n; j++)
        if (log_power[j] - log_power[top] + dot(here->beta, minus(x[j], x[top])) > 0)
            top = j;
    for (size_t j = 0; j < n; j++) {
        log_shares[j] = log_power[j] - log_power[top] + dot(here->beta, minus(x[j], x[top]));
        others += j == top ? 0 : exp(log_shares[j]);
    }
    double log_sum = log1p(others);
    pair mean = {{0}};
    for (size_t j = 0; j < n; j++) {
        log_shares[j] -= log_sum;
        add_multiple(&mean, minus(x[j], x[top]), exp(log_shares[j]));
    }
    for (size_t j = 0; j < n; j++) {
        pair deviation = minus(minus(x[j], x[top]), mean);
        here->loss -= counts[j] * log_shares[j];
        add_multiple(&here->score, deviation, counts[j]);
        fy_add_outer(information, deviation.at, total * exp(log_shares[j]));
    }
}

/* False where the loss overflows or the information cannot be inverted. */
static bool evaluate(const design *data, pair beta, position *here) {
    fy_matrix information = {.n = 2};
    *here = (position){.beta = beta};
    for (size_t i = 0; i < data->table->lengths.n; i++)
        add_length(data, i, here, &information);
    return isfinite(here->loss) && fy_invert(&information, &here->covariance);
}

/* The most that a step changes any mesh's log odds against the smallest, relative to their size. */
static double movement(const design *data, pair beta, pair step) {
    size_t n = data->table->meshes.n;
    double largest = 0;
    for (const pair *x = data->x; x < data->x + data->table->lengths.n * n; x += n) {
        for (size_t j = 1; j < n; j++) {
            pair contrast = minus(x[j], x[0]);
            largest = fmax(largest, fy_or(fabs(dot(step, contrast)) / (1 + fabs(dot(beta, contrast))), 1));
        }
    }
    return largest;
}

/* Newton's method with step halving. A short step is trusted, as rounding can hide its gain. Where there
 * is no finite maximum the steps never become short. */
static fy_status maximise(const fy_work *work, const design *data, position *here, bool *found) {
    *found = false;
    for (int steps = 0; steps < MOST_STEPS && !*found; steps++) {
        pair step = {{0}};
        fy_multiply(&here->covariance, here->score.at, step.at);
        double moved = movement(data, here->beta, step);
        position next = *here;
        bool better = false;
        for (int halvings = 0; halvings < MOST_HALVINGS && !better; halvings++) {
            FY_TRY(fy_in_time(work));
            pair beta = here->beta;
            add_multiple(&beta, step, ldexp(1, -halvings));
            better = evaluate(data, beta, &next) && (moved < 1e-4 || next.loss < here->loss);
        }
        if (!better)
            break;
        *here = next;
        *found = moved < 1e-8;
    }
    return FY_OK;
}

static bool has_sign(const design *data, const position *fit, size_t k, double sign) {
    return sign * fit->beta.at[k] > rounding * sqrt(fit->covariance.at[k][k] * data->fish);
}

/* Whether the mode and the variance are above 0. */
static bool is_dome(const design *data, const position *fit, fy_mesh_model model) {
    if (model == FY_MESH_LOGNORMAL)
        return has_sign(data, fit, 1, 1) && exp(-fit->beta.at[0] / fit->beta.at[1]) > 0;
    return has_sign(data, fit, 0, 1) && has_sign(data, fit, 1, -1);
}

/* From the gradient of the value's logarithm in β, which it keeps. */
static fy_estimate delta_estimate(const position *fit, double value, double by_first, double by_second,
                                  double t, double *gradient) {
    gradient[0] = by_first;
    gradient[1] = by_second;
    double relative_se = fy_delta_se(&fit->covariance, gradient);
    return fy_normal_limits(value, fy_or(value * relative_se, INFINITY), t);
}

static void estimate_shape(const position *fit, double unit, double t, fy_mesh_curve *curve) {
    double b1 = fit->beta.at[0], b2 = fit->beta.at[1];
    curve->covariance = fit->covariance;
    curve->log_sd = FY_NO_ESTIMATE;
    if (curve->model == FY_MESH_NORMAL_LOCATION) {
        curve->mode = delta_estimate(fit, unit * (-2 * b2 / b1), -1 / b1, 1 / b2, t, curve->gradients[0]);
        curve->sd =
            delta_estimate(fit, unit * (sqrt(-2 * b2) / b1), -1 / b1, 1 / (2 * b2), t, curve->gradients[1]);
    } else if (curve->model == FY_MESH_NORMAL_SCALE) {
        curve->mode = delta_estimate(fit, unit * (-b1 / (2 * b2)), 1 / b1, -1 / b2, t, curve->gradients[0]);
        curve->sd = delta_estimate(fit, unit / sqrt(-2 * b2), 0, -1 / (2 * b2), t, curve->gradients[1]);
    } else {
        double v = 1 / b2, mode = unit * exp(-b1 * v); /* v = σ², and dv/dβ₂ = −v² */
        double log_sd_by_v = -b1 + 1.5 - 0.5 / expm1(-v);
        curve->mode = delta_estimate(fit, mode, -v, b1 * v * v, t, curve->gradients[0]);
        curve->sd = delta_estimate(fit, mode * exp(1.5 * v) * sqrt(expm1(v)), -v, -log_sd_by_v * v * v, t,
                                   curve->gradients[1]);
        curve->log_sd = delta_estimate(fit, sqrt(v), 0, -v / 2, t, curve->gradients[2]);
    }
}

double fy_cell_deviance(double count, double log_expected) {
    if (count == 0)
        return 2 * exp(log_expected);
    /* In this form, a close fit keeps its digits. */
    double excess = log_expected - log(count);
    double half = excess < 1 ? count * (expm1(excess) - excess) : exp(log_expected) - count * (1 + excess);
    return fy_at_least(2 * half, 0);
}

static double deviance_of(const design *data) {
    const fy_mesh_catch *table = data->table;
    double deviance = 0;
    for (size_t i = 0, cell = 0; i < table->lengths.n; i++)
        for (size_t j = 0; j < table->meshes.n; j++, cell++)
            deviance += fy_cell_deviance(table->counts[cell], log(table->totals[i]) + data->log_shares[cell]);
    return deviance;
}

fy_status fy_fit_mesh_curve(fy_work *work, const fy_mesh_catch *table, fy_mesh_model model, double confidence,
                            fy_mesh_curve *curve) {
    *curve = (fy_mesh_curve){.model = model, .deviance = FY_NONE};
    design data = design_of(work, table, model);
    position fit;
    bool found = false;
    if (!evaluate(&data, (pair){{0}}, &fit)) {
        curve->failure = "out_of_scale";
        return FY_OK;
    }
    FY_TRY(maximise(work, &data, &fit, &found));
    if (!found || !is_dome(&data, &fit, model)) {
        curve->failure = found ? "no_dome" : "no_maximum";
        return FY_OK;
    }
    curve->log_shares = data.log_shares;
    curve->deviance = deviance_of(&data);
    curve->df = (double)table->lengths.n * ((double)table->meshes.n - 1) - 2;
    curve->dispersion = fy_ratio(curve->deviance, curve->df);
    if (curve->dispersion > 1)
        fy_scale_matrix(&fit.covariance, curve->dispersion);
    estimate_shape(&fit, data.unit, fy_t(confidence, FY_INFINITE_DF), curve);
    return FY_OK;
}

double fy_log_selectivity(const fy_mesh_curve *curve, double length, double ratio) {
    double mode = curve->mode.estimate;
    if (curve->model == FY_MESH_NORMAL_LOCATION)
        return -fy_square((length - mode * ratio) / curve->sd.estimate) / 2;
    if (curve->model == FY_MESH_NORMAL_SCALE)
        return -fy_square((length / ratio - mode) / curve->sd.estimate) / 2;
    return -fy_square((log(length / ratio) - log(mode)) / curve->log_sd.estimate) / 2;
}
