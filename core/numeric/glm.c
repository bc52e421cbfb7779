#include "core/numeric/glm.h"

enum { MOST_STEPS = 200, MOST_HALVINGS = 60 };

/* One row at given coefficients. skew and kurtosis are the weight's first two derivatives over itself. */
typedef struct {
    double residual, weight, deviance, skew, kurtosis;
} term;

typedef struct {
    fy_glm_fit fit;
    double loss; /* the deviance, with Firth's penalty if asked for */
    double score[FY_MAX_PARAMETERS];
    fy_matrix inverse_curvature;
} position;

static const double *row_of(const fy_glm_model *model, size_t row) {
    return model->design + row * model->parameters;
}

static double trials_of(const fy_glm_model *model, size_t row) {
    return model->trials ? model->trials[row] : 1;
}

static double offset_of(const fy_glm_model *model, size_t row) {
    return model->offset ? model->offset[row] : 0;
}

static double dot(const double *left, const double *right, size_t n) {
    double sum = 0;
    for (size_t j = 0; j < n; j++)
        sum += left[j] * right[j];
    return sum;
}

double fy_glm_predictor(const fy_glm_model *model, const double *coefficients, size_t row) {
    return offset_of(model, row) + dot(row_of(model, row), coefficients, model->parameters);
}

/* y ln(y/fitted), from the logarithm of fitted, which does not underflow. */
static double divergence(double y, double log_fitted) {
    return y > 0 ? y * (log(y) - log_fitted) : 0;
}

static term term_at(const fy_glm_model *model, const double *coefficients, size_t row) {
    double eta = fy_glm_predictor(model, coefficients, row), y = model->y[row];
    if (model->family == FY_GLM_POISSON) {
        double mean = exp(eta);
        return (term){y - mean, mean, 2 * (divergence(y, eta) - (y - mean)), 1, 1};
    }
    double n = trials_of(model, row), p = fy_inverse_logit(eta), q = fy_inverse_logit(-eta);
    double log_likelier = log(n) - log1p(exp(-fabs(eta)));
    double deviance =
        2 * (divergence(y, log_likelier + fmin(eta, 0)) + divergence(n - y, log_likelier - fmax(eta, 0)));
    return (term){y * q - (n - y) * p, n * p * q, deviance, q - p, 1 - 6 * p * q};
}

/* Of a positive definite matrix, by elimination. */
static double log_determinant(fy_matrix matrix) {
    double sum = 0;
    for (size_t k = 0; k < matrix.n; k++) {
        sum += log(matrix.at[k][k]);
        for (size_t i = k + 1; i < matrix.n; i++)
            for (size_t j = k + 1; j < matrix.n; j++)
                matrix.at[i][j] -= matrix.at[i][k] / matrix.at[k][k] * matrix.at[k][j];
    }
    return sum;
}

/* Adds ½ ln det I with both its derivatives: scoring with I alone can swing for ever on a few rows. */
static void penalise(const fy_glm_model *model, fy_matrix information, position *here) {
    size_t p = model->parameters;
    fy_matrix curvature = information, change[FY_MAX_PARAMETERS] = {0}; /* I⁻¹ ∂I/∂βₐ */
    for (size_t row = 0; row < model->n; row++) {
        const double *x = row_of(model, row);
        term t = term_at(model, here->fit.coefficients, row);
        double solved[FY_MAX_PARAMETERS] = {0};
        fy_multiply(&here->fit.covariance, x, solved);
        double leverage = t.weight * dot(x, solved, p);
        fy_add_outer(&curvature, x, -leverage * t.kurtosis / 2);
        for (size_t a = 0; a < p; a++) {
            here->score[a] += leverage * t.skew * x[a] / 2;
            for (size_t i = 0; i < p; i++)
                for (size_t j = 0; j < p; j++)
                    change[a].at[i][j] += t.weight * t.skew * x[a] * solved[i] * x[j];
        }
    }
    for (size_t a = 0; a < p; a++)
        for (size_t b = 0; b < p; b++)
            for (size_t i = 0; i < p; i++)
                for (size_t j = 0; j < p; j++)
                    curvature.at[a][b] += change[a].at[i][j] * change[b].at[j][i] / 2;
    here->loss -= log_determinant(information);
    if (!fy_invert(&curvature, &here->inverse_curvature))
        here->inverse_curvature = here->fit.covariance;
}

/* False where the loss overflows or the information cannot be inverted. */
static bool evaluate(const fy_glm_model *model, const double *coefficients, position *here) {
    fy_matrix information = {.n = model->parameters};
    *here = (position){0};
    for (size_t j = 0; j < model->parameters; j++)
        here->fit.coefficients[j] = coefficients[j];
    for (size_t row = 0; row < model->n; row++) {
        const double *x = row_of(model, row);
        term t = term_at(model, coefficients, row);
        here->loss += t.deviance;
        here->fit.pearson_chi_square += t.residual == 0 ? 0 : t.residual / t.weight * t.residual;
        fy_add_outer(&information, x, t.weight);
        for (size_t j = 0; j < model->parameters; j++)
            here->score[j] += t.residual * x[j];
    }
    here->fit.deviance = fy_at_least(here->loss, 0);
    if (!isfinite(here->loss) || !fy_invert(&information, &here->fit.covariance))
        return false;
    here->inverse_curvature = here->fit.covariance;
    if (model->firth)
        penalise(model, information, here);
    return true;
}

/* Weighted least squares on the link of the data, moved a little off 0 and 1. False if X is singular. */
static bool start_from_data(const fy_glm_model *model, double *coefficients) {
    fy_matrix normal = {.n = model->parameters}, inverse;
    double right[FY_MAX_PARAMETERS] = {0};
    for (size_t row = 0; row < model->n; row++) {
        double y = model->y[row], weight = y + 0.1, link = log(weight);
        if (model->family == FY_GLM_BINOMIAL) {
            double n = trials_of(model, row);
            weight = n * ((y + 0.5) / (n + 1)) * ((n - y + 0.5) / (n + 1));
            link = log((y + 0.5) / (n - y + 0.5));
        }
        fy_add_outer(&normal, row_of(model, row), weight);
        for (size_t j = 0; j < model->parameters; j++)
            right[j] += weight * (link - offset_of(model, row)) * row_of(model, row)[j];
    }
    if (!fy_invert(&normal, &inverse))
        return false;
    fy_multiply(&inverse, right, coefficients);
    return true;
}

/* What a step does to the linear predictors. */
typedef struct {
    double largest, largest_relative;
    double against_data; /* the largest move other than towards a 0 or 1 that was observed */
} movement;

static movement movement_of(const fy_glm_model *model, const double *coefficients, const double *step) {
    movement moved = {0};
    for (size_t row = 0; row < model->n; row++) {
        double change = dot(row_of(model, row), step, model->parameters);
        double size = isnan(change) ? INFINITY : fabs(change);
        bool all = model->family == FY_GLM_BINOMIAL && model->y[row] == trials_of(model, row);
        moved.largest = fmax(moved.largest, size);
        moved.largest_relative =
            fmax(moved.largest_relative, size / (1 + fabs(fy_glm_predictor(model, coefficients, row))));
        if (!(change < 0 ? model->y[row] == 0 : all))
            moved.against_data = fmax(moved.against_data, size);
    }
    return moved;
}

/* Halves the step until the loss falls. A short step is trusted, as rounding can hide its gain. */
static bool advance(const fy_glm_model *model, const double *step, bool is_short, position *here) {
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        double tried[FY_MAX_PARAMETERS] = {0};
        for (size_t j = 0; j < model->parameters; j++)
            tried[j] = here->fit.coefficients[j] + ldexp(step[j], -halvings);
        position next;
        if (evaluate(model, tried, &next) && (is_short || next.loss < here->loss)) {
            *here = next;
            return true;
        }
    }
    return false;
}

fy_glm_fit fy_fit_glm(const fy_glm_model *model) {
    double start[FY_MAX_PARAMETERS] = {0};
    if (model->parameters > FY_MAX_PARAMETERS || (!model->start && !start_from_data(model, start)))
        return (fy_glm_fit){.verdict = FY_GLM_SINGULAR};
    position here;
    if (!evaluate(model, model->start ? model->start : start, &here))
        return (fy_glm_fit){.verdict = isfinite(here.loss) ? FY_GLM_SINGULAR : FY_GLM_NOT_CONVERGED};

    for (int steps = 0; steps < MOST_STEPS; steps++) {
        double step[FY_MAX_PARAMETERS] = {0};
        fy_multiply(&here.inverse_curvature, here.score, step);
        movement moved = movement_of(model, here.fit.coefficients, step);
        /* A direction in which no row's fit gets worse is separation itself (Albert and Anderson 1984). */
        if (!model->firth && moved.largest > 0.1 && moved.against_data < 1e-9)
            return (fy_glm_fit){.verdict = FY_GLM_SEPARATED};
        if (!advance(model, step, moved.largest_relative < 1e-4, &here))
            break;
        if (moved.largest_relative < 1e-8)
            return here.fit;
    }
    return (fy_glm_fit){.verdict = FY_GLM_NOT_CONVERGED};
}
