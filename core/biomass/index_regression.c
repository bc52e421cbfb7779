#include "core/biomass/index_regression.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

typedef struct {
    fy_line line;
    bool is_fitted;
    double t, scatter; /* of one density about the line; 0 for the error of the line alone */
} calibration;

/* Over rows with weights w: Σ w × density, Σ w, Σ w × cpue and √Σ w². */
typedef struct {
    double total, weight, weighted_cpue, norm;
} weighted_sum;

typedef struct {
    weighted_sum abundance, biomass;
} stock_sum;

static int by_cpue_and_density(const void *left, const void *right) {
    const fy_calibration_pair *a = left, *b = right;
    int order = fy_compare_numbers(a->cpue, b->cpue);
    return order ? order : fy_compare_numbers(a->density, b->density);
}

static int by_district_and_size(const void *left, const void *right) {
    const fy_density_index *a = left, *b = right;
    int order = fy_compare_labels(a->district, b->district);
    order = order ? order : fy_compare_numbers(a->cpue, b->cpue);
    order = order ? order : fy_compare_numbers(a->area, b->area);
    return order ? order : fy_compare_numbers(a->weight, b->weight);
}

static fy_status fit_pairs(fy_work *work, const fy_index_regression_in *in, calibration *fit,
                           fy_index_regression_out *out) {
    size_t n = in->pairs.n;
    const fy_calibration_pair *sorted = FY_SORTED(work, in->pairs, by_cpue_and_density);
    double *x = FY_NEW(work, double, n), *y = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++) {
        x[i] = sorted[i].cpue;
        y[i] = sorted[i].density;
    }
    fy_line line = fy_fit_line((fy_points){.x = x, .y = y, .n = n, .through_origin = in->through_origin});
    if (line.df < 1)
        return fy_refuse(work, "few_pairs", .value = (double)n, .limit = (double)n - line.df + 1);
    if (line.sxx == 0)
        return fy_refuse(work, "one_catch_rate");
    /* A correlation this small is the rounding error of a level line. */
    if (line.slope <= 0 || (isfinite(line.syy) && line.slope * sqrt(line.sxx) < 1e-14 * sqrt(line.syy)))
        return fy_refuse(work, "no_rise", .value = line.slope);
    *fit = (calibration){line, true, fy_t(in->confidence, line.df),
                         in->interval == FY_INTERVAL_CONFIDENCE ? 0 : line.residual_sd};

    out->slope = fy_normal_limits(line.slope, line.slope_se, fit->t);
    out->intercept =
        in->through_origin ? FY_NO_ESTIMATE : fy_normal_limits(line.intercept, line.intercept_se, fit->t);
    out->r_squared = line.r_squared;
    out->residual_sd = line.residual_sd;
    out->df = line.df;
    out->line = line;
    out->pairs.rows = FY_NEW(work, fy_fitted_pair, n);
    for (; out->pairs.n < n; out->pairs.n++) {
        fy_calibration_pair pair = in->pairs.rows[out->pairs.n];
        double fitted = fy_line_at(&line, pair.cpue);
        out->pairs.rows[out->pairs.n] =
            (fy_fitted_pair){pair.cpue, pair.density, fitted, pair.density - fitted};
    }
    if (out->slope.lower <= 0)
        fy_warn(work, "weak_relation", .value = out->slope.lower);
    for (size_t i = 0; i < in->indices.n; i++)
        if (in->indices.rows[i].cpue < x[0] || in->indices.rows[i].cpue > x[n - 1])
            fy_warn(work, "extrapolated", .value = x[0], .limit = x[n - 1]);
    return FY_OK;
}

static void add_weighted(weighted_sum *sum, const calibration *fit, double cpue, double weight) {
    sum->total += weight * fy_at_least(fy_line_at(&fit->line, cpue), 0);
    sum->weight += weight;
    sum->weighted_cpue += weight * cpue;
    sum->norm = hypot(sum->norm, weight);
}

static void add_index(stock_sum *sum, const calibration *fit, const fy_density_index *index) {
    add_weighted(&sum->abundance, fit, index->cpue, index->area);
    add_weighted(&sum->biomass, fit, index->cpue, index->area * index->weight);
}

static fy_estimate conclude(fy_work *work, const calibration *fit, weighted_sum sum) {
    if (!fy_given(sum.weight))
        return FY_NO_ESTIMATE;
    double total = fy_or(sum.total, INFINITY);
    if (!fit->is_fitted)
        return fy_exact(total);
    /* √g′Vg is Σ w times the line's se at the weighted mean catch rate. */
    double of_line = sum.weight * fy_line_se_at(&fit->line, sum.weighted_cpue / sum.weight);
    return fy_clip(work,
                   fy_normal_limits(total, fy_or(hypot(of_line, fit->scatter * sum.norm), INFINITY), fit->t));
}

static fy_stock_size size_of(fy_work *work, const calibration *fit, stock_sum sum) {
    return (fy_stock_size){conclude(work, fit, sum.abundance), conclude(work, fit, sum.biomass)};
}

static fy_calibrated_index calibrate(fy_work *work, const calibration *fit, const fy_density_index *index) {
    if (fy_line_at(&fit->line, index->cpue) < 0)
        fy_warn(work, "negative_density", .value = index->cpue);
    weighted_sum density = {0};
    stock_sum alone = {0};
    add_weighted(&density, fit, index->cpue, 1);
    add_index(&alone, fit, index);
    return (fy_calibrated_index){*index, conclude(work, fit, density), size_of(work, fit, alone)};
}

fy_status fy_index_regression(fy_work *work, const fy_index_regression_in *in, fy_index_regression_out *out) {
    *out = (fy_index_regression_out){.slope = fy_exact(in->slope),
                                     .intercept = fy_exact(in->intercept),
                                     .r_squared = FY_NONE,
                                     .residual_sd = FY_NONE,
                                     .df = FY_NONE,
                                     .interval = in->interval};
    calibration fit = {.line = {.slope = in->slope, .mean_y = in->intercept}};
    if (in->pairs.n > 0)
        FY_TRY(fit_pairs(work, in, &fit, out));

    size_t n = out->indices.n = in->indices.n;
    const size_t *order = FY_ORDER(work, in->indices, by_district_and_size);
    out->indices.rows = FY_NEW(work, fy_calibrated_index, n);
    out->districts.rows = FY_NEW(work, fy_indexed_district, n);
    stock_sum whole = {0}, district = {0};
    fy_weight_check weights = {0};
    for (size_t i = 0; i < n; i++) {
        const fy_density_index *index = &in->indices.rows[order[i]];
        out->indices.rows[order[i]] = calibrate(work, &fit, index);
        out->indices.rows[order[i]].district = out->districts.n;
        fy_check_weights(work, &weights, out->indices.rows[order[i]].size);
        add_index(&whole, &fit, index);
        add_index(&district, &fit, index);
        if (i + 1 == n || fy_compare_labels(index->district, in->indices.rows[order[i + 1]].district) != 0) {
            out->districts.rows[out->districts.n++] =
                (fy_indexed_district){index->district, size_of(work, &fit, district)};
            district = (stock_sum){0};
        }
    }
    out->size = size_of(work, &fit, whole);
    return FY_OK;
}

typedef struct {
    double abundance, biomass;
} amounts;

/* A shift on the normal scale of the line becomes a deviate, so that no stock is drawn below 0. */
static void draw_size(fy_stock_size *size, amounts shift) {
    fy_draw_estimate(&size->abundance, FY_DOMAIN_POSITIVE, shift.abundance / size->abundance.se);
    fy_draw_estimate(&size->biomass, FY_DOMAIN_POSITIVE, shift.biomass / size->biomass.se);
}

void fy_draw_index_regression(fy_work *work, const fy_index_regression_in *in, fy_index_regression_out *out,
                              uint64_t seed) {
    (void)in;
    fy_line line = fy_draw_line(&out->line, seed);
    fy_move_estimate(&out->slope, line.slope);
    if (!line.through_origin)
        fy_move_estimate(&out->intercept, line.intercept);
    double scatter = out->interval == FY_INTERVAL_CONFIDENCE ? 0 : line.residual_sd;
    fy_random random = fy_random_stream(seed, 0);
    amounts whole = {0};
    for (fy_calibrated_index *row = out->indices.rows; row < out->indices.rows + out->indices.n; row++) {
        double shift = fy_line_at(&line, row->index.cpue) - fy_line_at(&out->line, row->index.cpue) +
                       scatter * fy_random_normal(&random);
        amounts own = {shift * row->index.area, shift * row->index.area * row->index.weight};
        draw_size(&row->size, own);
        whole = (amounts){whole.abundance + own.abundance, whole.biomass + own.biomass};
    }
    draw_size(&out->size, whole);
    fy_scale_to_total(FY_ESTIMATE_COLUMN(out->indices, size.abundance), out->size.abundance.estimate);
    fy_scale_to_total(FY_ESTIMATE_COLUMN(out->indices, size.biomass), out->size.biomass.estimate);
    amounts *sums = FY_NEW(work, amounts, out->districts.n);
    for (fy_calibrated_index *row = out->indices.rows; row < out->indices.rows + out->indices.n; row++) {
        row->density = fy_per_area(row->size.abundance, row->index.area);
        sums[row->district].abundance += row->size.abundance.estimate;
        sums[row->district].biomass += row->size.biomass.estimate;
    }
    for (size_t i = 0; i < out->districts.n; i++) {
        fy_move_estimate(&out->districts.rows[i].size.abundance, sums[i].abundance);
        fy_move_estimate(&out->districts.rows[i].size.biomass, sums[i].biomass);
    }
}
