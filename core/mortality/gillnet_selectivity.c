#include "core/mortality/gillnet_selectivity.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

enum { MODELS = FY_MESH_LOGNORMAL - FY_MESH_NORMAL_LOCATION + 1 };

/* Deviances this close are a tie, which the earlier model wins. */
static const double tie = 1e-6;

/* The first if none could be estimated. */
static const fy_mesh_curve *best_of(const fy_mesh_curve curves[MODELS]) {
    double least = INFINITY;
    for (int k = 0; k < MODELS; k++)
        least = fmin(least, curves[k].deviance);
    for (int k = 0; k < MODELS; k++)
        if (curves[k].deviance <= least + tie)
            return &curves[k];
    return &curves[0];
}

/* Pearson's χ² for each df, over the cells that expect a fish. deviance/df is watered down by the many that
 * do not. */
static double dispersion_where_fished(const fy_mesh_catch *table, const fy_mesh_curve *curve) {
    double chi_square = 0, df = -2;
    for (size_t i = 0, cell = 0; i < table->lengths.n; i++) {
        for (size_t j = 0; j < table->meshes.n; j++, cell++) {
            double share = exp(curve->log_shares[cell]), expected = table->totals[i] * share;
            if (expected >= 1) {
                chi_square += fy_square(table->counts[cell] - expected) / expected;
                df += 1 - share;
            }
        }
    }
    return df >= 1 ? chi_square / df : FY_NONE;
}

static void take_in(fy_estimate *limits, fy_estimate rival, double widening) {
    limits->lower = fmin(limits->lower, rival.estimate - widening * (rival.estimate - rival.lower));
    limits->upper = fmax(limits->upper, rival.estimate + widening * (rival.upper - rival.estimate));
}

/* The data cannot rule out a curve whose deviance is within χ²(1) of the best (Burnham and Anderson 2002), so
 * limits that allow for the choice among them take in those of each. */
static void calibrate(fy_work *work, const fy_gillnet_selectivity_in *in, const fy_mesh_catch *table,
                      const fy_mesh_curve curves[MODELS], fy_mesh_curve *chosen) {
    double used = fmax(1, chosen->dispersion),
           dispersion = fmax(used, dispersion_where_fished(table, chosen));
    double margin = dispersion * fy_square(fy_t(in->confidence, FY_INFINITE_DF));
    fy_mesh_curve wide = *chosen;
    for (const fy_mesh_curve *rival = curves; rival < curves + MODELS; rival++) {
        bool is_close = in->model <= FY_MESH_BEST && rival->deviance < chosen->deviance + margin;
        if (rival->model != chosen->model && !is_close)
            continue;
        double widening = sqrt(dispersion / used);
        take_in(&wide.mode, rival->mode, widening);
        take_in(&wide.sd, rival->sd, widening);
        take_in(&wide.log_sd, rival->log_sd, widening);
    }
    chosen->mode = fy_choose_limits(work, in->interval, chosen->mode, wide.mode);
    chosen->sd = fy_choose_limits(work, in->interval, chosen->sd, wide.sd);
    chosen->log_sd = fy_choose_limits(work, in->interval, chosen->log_sd, wide.log_sd);
}

static fy_status choose_curve(fy_work *work, const fy_gillnet_selectivity_in *in, const fy_mesh_catch *table,
                              fy_gillnet_selectivity_out *out) {
    fy_mesh_curve curves[MODELS];
    out->comparison.n = MODELS;
    out->comparison.rows = FY_NEW(work, fy_gillnet_model, MODELS);
    for (int k = 0; k < MODELS; k++) {
        fy_mesh_model model = (fy_mesh_model)(FY_MESH_NORMAL_LOCATION + k);
        FY_TRY(fy_fit_mesh_curve(work, table, model, in->confidence, &curves[k]));
        out->comparison.rows[k] = (fy_gillnet_model){model, curves[k].deviance};
    }
    out->curve = in->model > FY_MESH_BEST ? curves[in->model - FY_MESH_NORMAL_LOCATION] : *best_of(curves);
    if (out->curve.failure)
        return fy_refuse(work, out->curve.failure);
    calibrate(work, in, table, curves, &out->curve);
    out->interval = in->interval;
    return FY_OK;
}

static void tabulate_meshes(fy_work *work, const fy_mesh_catch *table, fy_gillnet_selectivity_out *out) {
    out->meshes.n = table->meshes.n;
    out->meshes.rows = FY_NEW(work, fy_gillnet_mesh, table->meshes.n);
    for (size_t j = 0; j < table->meshes.n; j++) {
        double count = 0;
        for (size_t i = 0; i < table->lengths.n; i++)
            count += table->counts[i * table->meshes.n + j];
        out->meshes.rows[j] =
            (fy_gillnet_mesh){table->meshes.rows[j], out->curve.mode.estimate * table->ratios[j], count};
    }
}

static void tabulate_cells(fy_work *work, const fy_mesh_catch *table, fy_gillnet_selectivity_out *out) {
    out->cells.n = table->lengths.n * table->meshes.n;
    out->cells.rows = FY_NEW(work, fy_gillnet_cell, out->cells.n);
    for (size_t i = 0, cell = 0; i < table->lengths.n; i++) {
        for (size_t j = 0; j < table->meshes.n; j++, cell++) {
            double length = table->lengths.rows[i], count = table->counts[cell];
            double log_expected = log(table->totals[i]) + out->curve.log_shares[cell];
            double expected = exp(log_expected), size = sqrt(fy_cell_deviance(count, log_expected));
            out->cells.rows[cell] = (fy_gillnet_cell){
                .length = length,
                .mesh = table->meshes.rows[j],
                .count = count,
                .expected = expected,
                .selectivity = exp(fy_log_selectivity(&out->curve, length, table->ratios[j])),
                .residual = count < expected ? 0 - size : size};
        }
    }
}

/* ln Σ p·s, as p·s/φ of the likeliest mesh, so that no term underflows. */
static double log_gang_selectivity(const fy_mesh_catch *table, const fy_mesh_curve *curve, size_t i) {
    const double *log_shares = &curve->log_shares[i * table->meshes.n];
    size_t top = 0;
    for (size_t j = 1; j < table->meshes.n; j++)
        if (log_shares[j] > log_shares[top])
            top = j;
    return table->log_power[top] + fy_log_selectivity(curve, table->lengths.rows[i], table->ratios[top]) -
           log_shares[top];
}

static void tabulate_lengths(fy_work *work, const fy_mesh_catch *table, fy_gillnet_selectivity_out *out) {
    size_t n = table->lengths.n;
    double *logarithms = FY_NEW(work, double, n), largest = -INFINITY;
    for (size_t i = 0; i < n; i++) {
        logarithms[i] = log_gang_selectivity(table, &out->curve, i);
        largest = fmax(largest, logarithms[i]);
    }
    out->lengths.n = n;
    out->lengths.rows = FY_NEW(work, fy_gillnet_length, n);
    for (size_t i = 0; i < n; i++) {
        double selectivity = exp(logarithms[i] - largest), adjusted = fy_ratio(table->totals[i], selectivity);
        out->lengths.rows[i] = (fy_gillnet_length){table->lengths.rows[i], table->totals[i], selectivity,
                                                   isinf(adjusted) ? FY_NONE : adjusted};
        if (selectivity < 0.1)
            fy_warn(work, "large_adjustment", .value = table->lengths.rows[i]);
    }
}

fy_status fy_gillnet_selectivity(fy_work *work, const fy_gillnet_selectivity_in *in,
                                 fy_gillnet_selectivity_out *out) {
    fy_mesh_catch table;
    FY_TRY(fy_tabulate_mesh_catch(work, &in->sample, &table));
    FY_TRY(choose_curve(work, in, &table, out));
    if (out->curve.dispersion > 4)
        fy_warn(work, "overdispersed", .value = out->curve.dispersion);
    if (table.meshes.n == 2)
        fy_warn(work, "few_meshes");
    tabulate_meshes(work, &table, out);
    tabulate_cells(work, &table, out);
    tabulate_lengths(work, &table, out);
    return FY_OK;
}

void fy_draw_gillnet_selectivity(fy_work *work, const fy_gillnet_selectivity_in *in,
                                 fy_gillnet_selectivity_out *out, uint64_t seed) {
    (void)in;
    fy_mesh_curve *curve = &out->curve;
    fy_parameter_error error = fy_draw_parameter_error(work, &curve->covariance, seed);
    double mode = curve->mode.estimate;
    fy_draw_estimate(&curve->mode, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, curve->gradients[0]));
    fy_draw_estimate(&curve->sd, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, curve->gradients[1]));
    fy_draw_estimate(&curve->log_sd, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, curve->gradients[2]));
    for (size_t j = 0; j < out->meshes.n; j++)
        out->meshes.rows[j].mode *= curve->mode.estimate / mode;
}
