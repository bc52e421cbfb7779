#include "core/growth/maturity.h"

#include "core/base/order.h"
#include "core/growth/fish.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

enum { FIRTH_STARTS = 12, FEWEST_MATURE_TO_SCREEN = 10 };

/* A rise in the logit over the whole range of x that is less than this is rounding error on none. */
static const double least_rise = 1e-10;

typedef struct {
    double x, count, mature;
} tally;

typedef FY_TABLE(tally) tallies;

static fy_maturity_variable variable_of(const fy_maturity_in *in) {
    for (size_t i = 0; i < in->fish.n && !in->by; i++)
        if (fy_given(in->fish.rows[i].age))
            return FY_MATURITY_BY_AGE;
    return in->by ? in->by : FY_MATURITY_BY_LENGTH;
}

static fy_status check_inputs(fy_work *work, const fy_maturity_in *in, fy_maturity_variable by) {
    for (size_t i = 0; i < in->fish.n; i++) {
        const fy_staged_fish *row = &in->fish.rows[i];
        if (row->mature != FY_ALL && row->mature > row->count)
            fy_refuse(work, "mature_exceeds_count", .row = i, .value = row->mature, .limit = row->count);
    }
    for (size_t i = 0; i < in->at.n; i++)
        if (by == FY_MATURITY_BY_AGE ? in->at.rows[i] > FY_MAX_AGE : in->at.rows[i] <= 0)
            fy_refuse(work, by == FY_MATURITY_BY_AGE ? "not_an_age" : "not_a_length", .row = i,
                      .value = in->at.rows[i], .limit = FY_MAX_AGE);
    return fy_verdict(work);
}

static int by_x(const void *left_row, const void *right_row) {
    const tally *left = left_row, *right = right_row;
    int order = fy_compare_numbers(left->x, right->x);
    order = order ? order : fy_compare_numbers(left->count, right->count);
    return order ? order : fy_compare_numbers(left->mature, right->mature);
}

static tallies tally_by_x(fy_work *work, const fy_maturity_in *in, fy_maturity_variable by) {
    tallies used = {FY_NEW(work, tally, in->fish.n), 0};
    double skipped = 0;
    for (size_t i = 0; i < in->fish.n; i++) {
        const fy_staged_fish *row = &in->fish.rows[i];
        double x = by == FY_MATURITY_BY_AGE ? row->age : row->length;
        if (!fy_given(x) || !fy_given(row->mature))
            skipped += row->count > 0;
        else if (row->count > 0)
            used.rows[used.n++] = (tally){x, row->count, fmin(row->mature, row->count)};
    }
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    const tally *sorted = FY_SORTED(work, used, by_x);
    tallies sums = {FY_NEW(work, tally, used.n), 0};
    for (size_t i = 0; i < used.n; i++) {
        if (i == 0 || sorted[i].x != sorted[i - 1].x)
            sums.rows[sums.n++].x = sorted[i].x;
        sums.rows[sums.n - 1].count += sorted[i].count;
        sums.rows[sums.n - 1].mature += sorted[i].mature;
    }
    return sums;
}

static double length_of_mature(tallies data, double rank) {
    size_t i = 0;
    for (double passed = data.rows[0].mature; i + 1 < data.n && passed < rank;)
        passed += data.rows[++i].mature;
    return data.rows[i].x;
}

/* What ruins an ogive is a tiny fish that is mature, or a huge one that is not. The bounds are a third of the
 * mature fish's 20th percentile, and twice their 90th. */
static void screen_lengths(fy_work *work, const fy_maturity_in *in, fy_screening *screening, tallies *data) {
    double mature = 0;
    for (size_t i = 0; i < data->n; i++) {
        mature += data->rows[i].mature;
        screening->examined += data->rows[i].count;
    }
    if (mature < FEWEST_MATURE_TO_SCREEN)
        return;
    double shortest = length_of_mature(*data, 0.2 * mature) / 3,
           longest = 2 * length_of_mature(*data, 0.9 * mature);
    for (size_t i = 0; i < in->fish.n; i++) {
        const fy_staged_fish *row = &in->fish.rows[i];
        double ripe = fy_at_most(row->mature, row->count);
        double slips = row->length < shortest ? ripe : row->length > longest ? row->count - ripe : 0;
        if (slips > 0)
            FY_APPEND(work->arena, screening->found) =
                (fy_slip){(double)i, row->origin, FY_NONE, row->length, FY_NONE, slips};
    }
    if (screening->rule != FY_LEAVE_OUT_SLIPS)
        return;
    size_t kept = 0;
    for (size_t i = 0; i < data->n; i++) {
        tally row = data->rows[i];
        if (row.x < shortest)
            row = (tally){row.x, row.count - row.mature, 0};
        else if (row.x > longest)
            row.count = row.mature;
        if (row.count > 0)
            data->rows[kept++] = row;
    }
    data->n = kept;
}

/* Sets the result's count, first_mature, last_immature and fit. */
static fy_status survey(fy_work *work, tallies data, fy_maturity_out *out) {
    double mature = 0, immature = 0, last_mature = FY_NONE, first_immature = FY_NONE;
    out->first_mature = out->last_immature = FY_NONE;
    for (size_t i = 0; i < data.n; i++) {
        const tally *row = &data.rows[i];
        out->count += row->count;
        mature += row->mature;
        immature += row->count - row->mature;
        if (row->mature > 0) {
            out->first_mature = fy_or(out->first_mature, row->x);
            last_mature = row->x;
        }
        if (row->mature < row->count) {
            first_immature = fy_or(first_immature, row->x);
            out->last_immature = row->x;
        }
    }
    const char *variable = out->by == FY_MATURITY_BY_AGE ? "age" : "length";
    if (data.n == 0)
        return fy_refuse(work, "no_fish", .text = variable);
    if (mature == 0 || immature == 0)
        return fy_refuse(work, "one_stage", .text = mature == 0 ? "immature" : "mature");
    if (data.n == 1)
        return fy_refuse(work, "one_value", .text = variable);
    if (last_mature <= first_immature)
        return fy_refuse(work, "no_rise", .text = variable);
    out->fit = out->last_immature <= out->first_mature ? FY_OGIVE_FIRTH : FY_OGIVE_MAXIMUM_LIKELIHOOD;
    if (out->fit == FY_OGIVE_FIRTH)
        fy_warn(work, "separation", .value = out->last_immature, .limit = out->first_mature);
    if (mature < 10 || immature < 10)
        fy_warn(work, "few_fish", .value = mature, .limit = immature);
    return FY_OK;
}

/* −2 (ln L + ½ ln det X′WX), up to a constant. */
static double penalised_deviance(const fy_glm_fit *fit) {
    if (fit->verdict != FY_GLM_CONVERGED)
        return INFINITY;
    const fy_matrix *v = &fit->covariance;
    return fit->deviance + log(v->at[0][0]) + log(v->at[1][1] - v->at[0][1] / v->at[0][0] * v->at[0][1]);
}

static fy_status fit_ogive(fy_work *work, tallies data, const fy_maturity_out *out, fy_ogive *curve) {
    curve->centre = out->first_mature / 2 + out->last_immature / 2;
    curve->range = data.rows[data.n - 1].x - data.rows[0].x;
    double *design = FY_NEW(work, double, 4 * data.n), *mature = design + 2 * data.n,
           *counts = mature + data.n;
    for (size_t i = 0; i < data.n; i++) {
        design[2 * i] = 1;
        design[2 * i + 1] = (data.rows[i].x - curve->centre) / curve->range;
        mature[i] = data.rows[i].mature;
        counts[i] = data.rows[i].count;
    }
    fy_glm_model model = {
        FY_GLM_BINOMIAL, data.n, 2, design, mature, counts, .firth = out->fit == FY_OGIVE_FIRTH};
    curve->fit = fy_fit_glm(&model);
    /* The penalised likelihood can have a gentle peak, set by distant fish, and a steep one. */
    double start[FY_MAX_PARAMETERS] = {0, 2};
    model.start = start;
    for (int i = 0; i < FIRTH_STARTS && model.firth; i++) {
        FY_TRY(fy_in_time(work));
        fy_glm_fit other = fy_fit_glm(&model);
        if (penalised_deviance(&other) < penalised_deviance(&curve->fit) - 1e-9)
            curve->fit = other;
        start[1] *= 2.5;
    }
    if (curve->fit.verdict != FY_GLM_CONVERGED)
        return fy_refuse(work, "no_maximum");
    if (curve->fit.coefficients[1] <= least_rise)
        return fy_refuse(work, "no_rise", .text = out->by == FY_MATURITY_BY_AGE ? "age" : "length");
    return FY_OK;
}

static fy_estimate logit_at(const fy_ogive *curve, double x) {
    double z = (x - curve->centre) / curve->range;
    return fy_normal_limits(curve->fit.coefficients[0] + curve->fit.coefficients[1] * z,
                            fy_delta_se(&curve->fit.covariance, (double[]){1, z}), curve->t);
}

static fy_estimate share_at(const fy_ogive *curve, double x) {
    fy_estimate logit = logit_at(curve, x);
    double share = fy_inverse_logit(logit.estimate);
    return (fy_estimate){share, fy_or(share * fy_inverse_logit(-logit.estimate) * logit.se, INFINITY),
                         fy_inverse_logit(logit.lower), fy_inverse_logit(logit.upper)};
}

/* Fieller's limits lie at the distances d from the estimate where (slope·d)² = t²·var(logit there). */
static fy_estimate point_of_share(fy_work *work, const fy_ogive *curve, double share) {
    const fy_matrix *v = &curve->fit.covariance;
    double slope = curve->fit.coefficients[1], t2 = fy_square(curve->t);
    double z = (log(share / (1 - share)) - curve->fit.coefficients[0]) / slope;
    double logit_se = fy_delta_se(v, (double[]){1, z});
    fy_estimate point = {curve->centre + curve->range * z, curve->range * logit_se / slope, FY_NONE, FY_NONE};
    double square = slope * slope - t2 * v->at[1][1], lean = t2 * (v->at[0][1] + z * v->at[1][1]);
    if (square <= 0) {
        fy_warn(work, "unbounded_interval");
        return point;
    }
    double root = sqrt(lean * lean + square * t2 * logit_se * logit_se);
    point.lower = point.estimate + curve->range * (lean - root) / square;
    point.upper = point.estimate + curve->range * (lean + root) / square;
    return point;
}

static bool is_impossible(fy_maturity_variable by, fy_estimate point) {
    return by == FY_MATURITY_BY_AGE ? point.estimate < -1e-9 : point.estimate <= 0;
}

static fy_age_or_length named(fy_maturity_variable by, double x) {
    return by == FY_MATURITY_BY_AGE ? (fy_age_or_length){x, FY_NONE} : (fy_age_or_length){FY_NONE, x};
}

fy_status fy_maturity(fy_work *work, const fy_maturity_in *in, fy_maturity_out *out) {
    *out = (fy_maturity_out){.by = variable_of(in)};
    FY_TRY(check_inputs(work, in, out->by));
    tallies data = tally_by_x(work, in, out->by);
    fy_screening screening = {in->slips};
    if (out->by == FY_MATURITY_BY_LENGTH)
        screen_lengths(work, in, &screening, &data);
    out->slips = fy_report_slips(work, &screening);
    FY_TRY(survey(work, data, out));
    fy_ogive curve = {.t = fy_t(in->confidence, FY_INFINITE_DF)};
    FY_TRY(fy_blame_slips(work, &screening, fit_ogive(work, data, out, &curve)));

    out->ogive = curve;
    out->intercept = logit_at(&curve, 0);
    out->slope = fy_normal_limits(curve.fit.coefficients[1] / curve.range,
                                  sqrt(curve.fit.covariance.at[1][1]) / curve.range, curve.t);
    out->at_50 = point_of_share(work, &curve, 0.5);
    out->at_95 = point_of_share(work, &curve, 0.95);
    double least = data.rows[0].x, greatest = data.rows[data.n - 1].x, rounding = 1e-9 * curve.range;
    if (is_impossible(out->by, out->at_50)) {
        fy_warn(work, "mature_throughout");
        out->at_50 = FY_NO_ESTIMATE;
    }
    if (is_impossible(out->by, out->at_95))
        out->at_95 = FY_NO_ESTIMATE;
    if (out->at_50.estimate < least - rounding || out->at_50.estimate > greatest + rounding)
        fy_warn(work, "extrapolated", .value = out->at_50.estimate);

    out->observed.rows = FY_NEW(work, fy_observed_maturity, data.n);
    out->observed.n = data.n;
    for (size_t i = 0; i < data.n; i++) {
        const tally *row = &data.rows[i];
        out->observed.rows[i] =
            (fy_observed_maturity){named(out->by, row->x), row->count, row->mature, row->mature / row->count,
                                   share_at(&curve, row->x).estimate};
    }
    fy_numbers at = fy_prediction_points(work, in->at, least, greatest);
    out->predictions.rows = FY_NEW(work, fy_predicted_maturity, at.n);
    out->predictions.n = at.n;
    for (size_t i = 0; i < at.n; i++)
        out->predictions.rows[i] =
            (fy_predicted_maturity){named(out->by, at.rows[i]), share_at(&curve, at.rows[i])};
    return FY_OK;
}

static double deviate_of_logit(const fy_ogive *curve, const fy_parameter_error *error, double x) {
    return fy_deviate_along(error, (double[]){1, (x - curve->centre) / curve->range});
}

void fy_draw_maturity(fy_work *work, const fy_maturity_in *in, fy_maturity_out *out, uint64_t seed) {
    (void)in;
    const fy_ogive *curve = &out->ogive;
    fy_parameter_error error = fy_draw_parameter_error(work, &curve->fit.covariance, seed);
    fy_draw_estimate(&out->intercept, FY_DOMAIN_SIGNED, deviate_of_logit(curve, &error, 0));
    fy_draw_estimate(&out->slope, FY_DOMAIN_SIGNED, fy_deviate_along(&error, (double[]){0, 1}));
    fy_draw_estimate(&out->at_50, FY_DOMAIN_POSITIVE, -deviate_of_logit(curve, &error, out->at_50.estimate));
    fy_draw_estimate(&out->at_95, FY_DOMAIN_POSITIVE, -deviate_of_logit(curve, &error, out->at_95.estimate));
    for (size_t i = 0; i < out->predictions.n; i++) {
        fy_predicted_maturity *row = &out->predictions.rows[i];
        fy_draw_estimate(&row->proportion, FY_DOMAIN_SHARE,
                         deviate_of_logit(curve, &error, fy_or(row->x.age, row->x.length)));
    }
}
