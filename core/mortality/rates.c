#include "core/mortality/rates.h"

#include "core/numeric/rates.h"
#include "core/numeric/search.h"

/* A rate that is negative by no more than this is 0. */
static const double rounding = 1e-9;
static const double root_tolerance = 1e-14;

typedef struct {
    double z, f, m, u;
} sources;

/* For z, f or m, from the share that it alone would kill in a year. */
static double rate_of(double share) {
    return -log1p(-share);
}

static double share_of(double rate) {
    return -expm1(-rate);
}

static sources sources_of(const fy_rate_forms *row) {
    return (sources){
        .z = fy_or(row->z, fy_or(0 - log(row->survival), rate_of(row->annual_mortality))),
        .f = fy_or(row->f, fy_or(row->catchability * row->effort, rate_of(row->conditional_fishing))),
        .m = fy_or(row->m, rate_of(row->conditional_natural)),
        .u = row->exploitation};
}

static double excess_at_f(double f, void *data) {
    const sources *known = data;
    return fy_exploitation_rate(f, known->m) / known->u - 1;
}

static double excess_at_m(double m, void *data) {
    const sources *known = data;
    return fy_exploitation_rate(known->f, m) / known->u - 1;
}

/* u ≥ f/(f + m + 1) bounds the root. A search can fail only by overflow. */
static double solve_for_f(sources known) {
    if (known.u == 0)
        return 0;
    double upper = 2 * known.u * (known.m + 1) / (1 - known.u);
    return fy_or(fy_root((fy_function){excess_at_f, &known}, 0, upper, root_tolerance), INFINITY);
}

/* u < f/m bounds the root. Negative if no m fits. */
static double solve_for_m(sources known) {
    if (known.u == 0)
        return known.f == 0 ? FY_NONE : -1;
    if (excess_at_m(0, &known) <= 0)
        return excess_at_m(-rounding, &known) >= 0 ? 0 : -1;
    double upper = 2 * known.f / known.u;
    return fy_or(fy_root((fy_function){excess_at_m, &known}, 0, upper, root_tolerance), INFINITY);
}

/* Replaces f and m by what the first two sources give, or by what follows from a lone one. */
static sources settle(sources known) {
    bool z = fy_given(known.z), f = fy_given(known.f), m = fy_given(known.m), u = fy_given(known.u);
    if (z && f) {
        known.m = known.z - known.f;
    } else if (z && m) {
        known.f = known.z - known.m;
    } else if (z && u) {
        known.f = known.u / fy_mean_alive(known.z);
        known.m = known.z - known.f;
    } else if (f && u && !m) {
        known.m = solve_for_m(known);
    } else if (m && u && !f) {
        known.f = solve_for_f(known);
    } else if (known.z == 0) {
        known.f = known.m = 0;
    } else if (known.u == 0 && !f) {
        known.f = 0;
    }
    return known;
}

typedef struct {
    fy_work *work;
    size_t row;
} row_place;

/* The settled value, once the caller's is found close enough; the caller's if only rounding parts them. */
static double reconcile(row_place place, const char *column, double given, double settled) {
    double gap = fabs(given - settled);
    if (gap > 0.005 + 0.01 * settled)
        fy_refuse(place.work, "column_disagrees", .row = place.row, .text = column, .value = given,
                  .limit = settled);
    return gap <= 1e-12 * settled ? given : fy_or(settled, given);
}

static void complete_effort(row_place place, fy_rate_forms *row) {
    double product = row->catchability * row->effort;
    if (fabs(product - row->f) > 0.005 + 0.01 * row->f)
        fy_refuse(place.work, "product_disagrees", .row = place.row, .value = product, .limit = row->f);
    if (row->effort > 0 && fy_given(row->f) && product != row->f)
        row->catchability = row->f / row->effort;
    else if (row->catchability > 0 && !fy_given(row->effort))
        row->effort = row->f / row->catchability;
}

static void complete_row(row_place place, fy_rate_forms *row) {
    sources known = sources_of(row);
    if (!fy_given(known.z) && !fy_given(known.f) && !fy_given(known.m) && !fy_given(known.u)) {
        fy_refuse(place.work, "no_source", .row = place.row);
        return;
    }
    known = settle(known);
    if (known.f < -rounding || known.m < -rounding) {
        fy_refuse(place.work, known.f < -rounding ? "negative_f" : "negative_m", .row = place.row);
        return;
    }
    double f = fy_at_least(known.f, 0), m = fy_at_least(known.m, 0), z = fy_or(known.z, f + m);
    row->z = z;
    row->survival = reconcile(place, "survival", row->survival, exp(-z));
    row->annual_mortality = reconcile(place, "annual_mortality", row->annual_mortality, share_of(z));
    row->f = f;
    complete_effort(place, row);
    row->conditional_fishing = reconcile(place, "conditional_fishing", row->conditional_fishing, share_of(f));
    row->m = reconcile(place, "m", row->m, m);
    row->conditional_natural = reconcile(place, "conditional_natural", row->conditional_natural, share_of(m));
    row->exploitation = reconcile(place, "exploitation", row->exploitation, fy_exploitation_rate(f, m));
}

static const fy_period_rates *over_period(fy_work *work, double f, double m) {
    fy_period_rates *period = FY_NEW(work, fy_period_rates, 1);
    *period = (fy_period_rates){m, f, f + m, exp(-f - m), share_of(f + m), fy_exploitation_rate(f, m)};
    return period;
}

fy_status fy_complete_rates(fy_work *work, const fy_complete_rates_in *in, fy_complete_rates_out *out) {
    out->rates.n = in->rates.n;
    out->rates.rows = FY_NEW(work, fy_completed_rates, in->rates.n);
    for (size_t i = 0; i < in->rates.n; i++) {
        FY_TRY(fy_in_time(work));
        fy_completed_rates *row = &out->rates.rows[i];
        row->forms = in->rates.rows[i].forms;
        complete_row((row_place){work, i}, &row->forms);
        double f = row->forms.f, m = row->forms.m, part = in->year_fraction;
        /* A − u, without the subtraction that could leave it just below 0. */
        row->natural_deaths = m * fy_mean_alive(f + m);
        if (!fy_given(f) || !fy_given(m))
            fy_warn(work, "incomplete", .row = i);
        else if (fy_given(part))
            row->period = over_period(work, fy_or(in->rates.rows[i].effort_fraction, part) * f, part * m);
    }
    return fy_verdict(work);
}
