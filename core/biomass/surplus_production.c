#include "core/biomass/surplus_production.h"

#include "core/base/order.h"
#include "core/biomass/stock.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

typedef struct {
    fy_schaefer_series series;
    double largest_catch, t;
    fy_schaefer_fit fit;
} model;

static fy_status read_years(fy_work *work, const fy_surplus_production_in *in, model *stock,
                            fy_surplus_production_out *out) {
    size_t n = in->years.n;
    const fy_production_year *years = FY_SORTED(work, in->years, fy_by_leading_number);
    double *catches = FY_NEW(work, double, n), *log_index = FY_NEW(work, double, n);
    double indexed = 0, least = INFINITY, most = 0;
    stock->series = (fy_schaefer_series){catches, log_index, 0, in->initial_depletion};
    for (size_t y = 0; y < n; y++) {
        const fy_production_year *row = &years[y];
        double index = fy_or(row->cpue, row->catch_weight > 0 ? row->catch_weight / row->effort : FY_NONE);
        out->years.rows[y] =
            (fy_production_state){.year = row->year, .catch_weight = row->catch_weight, .cpue = index};
        log_index[y] = log(index);
        stock->largest_catch = fmax(stock->largest_catch, row->catch_weight);
        if (fy_given(index)) {
            stock->series.n = y + 1;
            indexed++;
            least = fmin(least, index);
            most = fmax(most, index);
        }
    }
    for (size_t y = 0; y < n; y++)
        catches[y] = years[y].catch_weight / stock->largest_catch;
    out->df = indexed - FY_SCHAEFER_PARAMETERS;

    double skipped = fy_first_skipped(years, n, sizeof *years);
    if (fy_given(skipped))
        fy_refuse(work, "year_skipped", .value = skipped);
    if (indexed < 5)
        fy_refuse(work, "few_indices", .value = indexed);
    if (stock->largest_catch == 0)
        fy_refuse(work, "no_catch");
    if (least == 0 || isinf(most))
        fy_refuse(work, "index_overflows");
    if (indexed < 15)
        fy_warn(work, "short_series", .value = indexed);
    if (most < 2 * least)
        fy_warn(work, "low_contrast", .value = most / least);
    return fy_verdict(work);
}

/* The arguments after the value are the derivatives of its logarithm. */
static fy_estimate with_limits(const model *stock, double value, double by_log_r, double by_log_k,
                               double by_log_q) {
    if (value == 0)
        return fy_exact(0);
    double log_se = fy_delta_se(&stock->fit.covariance, (const double[]){by_log_r, by_log_k, by_log_q});
    return fy_log_limits(value, fy_or(log_se, INFINITY), stock->t);
}

static fy_estimate biomass_at(const model *stock, fy_schaefer_state state, double k) {
    double b = state.depletion;
    return with_limits(stock, b * k, state.by_log_r / b, 1 + state.by_log_k / b, 0);
}

static void compare_year(const fy_surplus_production_out *out, double depletion, fy_production_state *row) {
    row->fitted = out->catchability.estimate * row->biomass.estimate;
    row->residual = log(row->cpue) - log(row->fitted);
    row->b_ratio = 2 * depletion;
    row->f_ratio = fy_ratio(row->catch_weight, row->biomass.estimate) / out->f_msy.estimate;
}

static void trace_years(fy_work *work, const model *stock, fy_surplus_production_out *out) {
    double r = out->intrinsic_rate.estimate, k = out->carrying_capacity.estimate;
    double per_k = exp(-stock->fit.parameters[FY_SCHAEFER_LOG_K]);
    fy_schaefer_state state = {.depletion = stock->series.initial_depletion};
    for (size_t y = 0; y < out->years.n; y++) {
        fy_production_state *row = &out->years.rows[y];
        row->biomass = biomass_at(stock, state, k);
        row->state = state;
        compare_year(out, state.depletion, row);
        state = fy_schaefer_step(state, r, stock->series.catches[y] * per_k);
        if (state.depletion < 0) {
            state = (fy_schaefer_state){0};
            fy_warn(work, "stock_exhausted", .value = row->year);
        }
    }
    double b = state.depletion;
    out->last_state = state;
    out->biomass = biomass_at(stock, state, k);
    out->depletion = with_limits(stock, b, state.by_log_r / b, state.by_log_k / b, 0);
}

fy_status fy_surplus_production(fy_work *work, const fy_surplus_production_in *in,
                                fy_surplus_production_out *out) {
    *out =
        (fy_surplus_production_out){.initial_depletion = in->initial_depletion,
                                    .years = {FY_NEW(work, fy_production_state, in->years.n), in->years.n}};
    model stock = {0};
    FY_TRY(read_years(work, in, &stock, out));
    FY_TRY(fy_fit_schaefer(work, &stock.series, out->df, &stock.fit));
    stock.t = fy_t(in->confidence, out->df);

    const double *fitted = stock.fit.parameters;
    double r = exp(fitted[FY_SCHAEFER_LOG_R]), k = exp(fitted[FY_SCHAEFER_LOG_K]) * stock.largest_catch;
    double q = exp(fitted[FY_SCHAEFER_LOG_Q]) / stock.largest_catch;
    out->intrinsic_rate = with_limits(&stock, r, 1, 0, 0);
    out->carrying_capacity = with_limits(&stock, k, 0, 1, 0);
    out->catchability = with_limits(&stock, q, 0, 0, 1);
    out->msy = with_limits(&stock, r * k / 4, 1, 1, 0);
    out->b_msy = fy_scale(out->carrying_capacity, 0.5);
    out->f_msy = fy_scale(out->intrinsic_rate, 0.5);
    out->effort_msy = with_limits(&stock, r / (2 * q), 1, 0, -1);
    out->residual_sd = stock.fit.residual_sd;
    out->covariance = stock.fit.covariance;
    trace_years(work, &stock, out);

    double worst_cv = fmax(out->intrinsic_rate.se / r, out->carrying_capacity.se / k);
    if (worst_cv > 0.5)
        fy_warn(work, "poorly_determined", .value = round(100 * worst_cv));
    return FY_OK;
}

static double depletion_factor(const fy_parameter_error *error, fy_schaefer_state state) {
    double shift = fy_shift_along(error, (const double[]){state.by_log_r, state.by_log_k, 0});
    return state.depletion > 0 ? exp(shift / state.depletion) : 1;
}

void fy_draw_surplus_production(fy_work *work, const fy_surplus_production_in *in,
                                fy_surplus_production_out *out, uint64_t seed) {
    (void)in;
    fy_parameter_error error = fy_draw_parameter_error(work, &out->covariance, seed);
    double r = exp(error.shift[FY_SCHAEFER_LOG_R]), k = exp(error.shift[FY_SCHAEFER_LOG_K]);
    double q = exp(error.shift[FY_SCHAEFER_LOG_Q]), last = depletion_factor(&error, out->last_state);
    out->intrinsic_rate = fy_scale(out->intrinsic_rate, r);
    out->carrying_capacity = fy_scale(out->carrying_capacity, k);
    out->catchability = fy_scale(out->catchability, q);
    out->msy = fy_scale(out->msy, r * k);
    out->b_msy = fy_scale(out->b_msy, k);
    out->f_msy = fy_scale(out->f_msy, r);
    out->effort_msy = fy_scale(out->effort_msy, r / q);
    out->biomass = fy_scale(out->biomass, last * k);
    out->depletion = fy_scale(out->depletion, last);
    for (fy_production_state *row = out->years.rows; row < out->years.rows + out->years.n; row++) {
        double factor = depletion_factor(&error, row->state);
        row->biomass = fy_scale(row->biomass, factor * k);
        compare_year(out, row->state.depletion * factor, row);
    }
}
