#include "core/ypr/biomass_integral.h"

#include "core/ypr/cohort.h"

#include <gsl/gsl_integration.h>

/* Real rates need 10 to 30 panels. */
enum { POINTS = 10, MOST_PANELS = 400 };

/* The ends of panels on each of which 10 points give better than 1e-11. Returns their number. */
static size_t lay_panels(const fy_ypr_weight_curve *curve, double m, double since_t0, double reach,
                         double ends[MOST_PANELS + 1]) {
    double widening = fmin(1, 5 / curve->b);
    double usual = fmin(reach, fmin(4 / (m + FY_YPR_MOST_F), 2 / curve->k));
    /* W goes as (t − t0)^b near t0, so panels shrink toward it until what is left is negligible. */
    double least = usual * exp2(-36 / (curve->b + 1));
    size_t n = 0;
    for (ends[0] = 0; ends[n] < reach && n < MOST_PANELS; n++) {
        double u = ends[n], width = fmin(fmax(usual, widening * u), fmax(least, widening * (since_t0 + u)));
        ends[n + 1] = fmin(reach, u + width);
    }
    return n;
}

static void free_rule(void *rule) {
    gsl_integration_glfixed_table_free(rule);
}

fy_status fy_ypr_prepare_integral(fy_work *work, const fy_ypr_weight_curve *curve, double m, double start,
                                  double years, fy_ypr_integral *integral) {
    *integral = (fy_ypr_integral){.m = m, .spent = 40 + 5 * curve->b};
    double since_t0 = start - curve->t0;
    if (since_t0 < 0)
        return FY_OK;
    double grown_at = fmax(0, (37 + log1p(curve->b)) / curve->k - since_t0);
    double reach = fmin(fmin(years, grown_at), integral->spent / m), ends[MOST_PANELS + 1];
    size_t panels = lay_panels(curve, m, since_t0, reach, ends);
    if (ends[panels] < reach)
        return fy_refuse(work, "rates_too_extreme");
    if (grown_at == reach && grown_at < years) {
        integral->grown_at = grown_at;
        integral->grown_for = years - grown_at;
        integral->heaviest = fy_ypr_weight_after_t0(curve, INFINITY);
    }

    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(POINTS);
    if (!rule)
        fy_arena_exhaust(work->arena);
    fy_defer(work->arena, free_rule, rule);
    integral->nodes.n = panels * POINTS;
    integral->nodes.rows = FY_NEW(work, fy_ypr_node, integral->nodes.n);
    for (size_t i = 0; i < integral->nodes.n; i++) {
        fy_ypr_node *node = &integral->nodes.rows[i];
        gsl_integration_glfixed_point(ends[i / POINTS], ends[i / POINTS + 1], i % POINTS, &node->years,
                                      &node->weight, rule);
        node->weight *= fy_ypr_weight_after_t0(curve, since_t0 + node->years);
    }
    return FY_OK;
}

fy_ypr_integrated fy_ypr_integrate(const fy_ypr_integral *integral, double f) {
    double z = f + integral->m;
    fy_ypr_integrated sum = {0};
    for (size_t i = 0; i < integral->nodes.n; i++) {
        fy_ypr_node node = integral->nodes.rows[i];
        if (z * node.years > integral->spent)
            break;
        double biomass = node.weight * exp(-z * node.years);
        sum.biomass += biomass;
        sum.lost += f * node.years * biomass;
    }
    if (integral->grown_for > 0) {
        double weight = integral->heaviest * exp(-z * integral->grown_at), years = integral->grown_for;
        double lived = fy_ypr_years_lived(z, years), outlived = isinf(years) ? 0 : years * exp(-z * years);
        sum.biomass += weight * lived;
        sum.lost += weight * (f * integral->grown_at * lived + f / z * (lived - outlived));
    }
    return sum;
}
