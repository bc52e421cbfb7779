#include "core/quota/harvest_rule.h"

#include "core/base/order.h"
#include "core/numeric/search.h"

#include <string.h>

static int by_spawning_biomass(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_rule_point *)left)->spawning_biomass,
                              ((const fy_quota_rule_point *)right)->spawning_biomass);
}

static void check_field(fy_work *work, const char *name, bool given, bool read) {
    if (given != read)
        fy_refuse(work, read ? "rule_field_missing" : "rule_field_unread", .text = name);
}

fy_quota_rule fy_quota_checked_rule(fy_work *work, const fy_quota_rule *rule, fy_quota_measure measure) {
    bool fixed_catch = rule->type == FY_RULE_FIXED_CATCH, in_fish = measure == FY_QUOTA_IN_NUMBER;
    check_field(work, "f", fy_given(rule->f), rule->type == FY_RULE_FIXED_F);
    check_field(work, "catch_weight", fy_given(rule->catch_weight), fixed_catch && !in_fish);
    check_field(work, "catch", fy_given(rule->caught), fixed_catch && in_fish);
    check_field(work, "annual_mortality", fy_given(rule->annual_mortality),
                rule->type == FY_RULE_MORTALITY_CAP);
    check_field(work, "points", rule->points.n > 0, rule->type == FY_RULE_SLIDING_F);
    fy_quota_rule checked = *rule;
    if (rule->points.n)
        checked.points.rows = FY_SORTED(work, rule->points, by_spawning_biomass);
    return checked;
}

void fy_quota_check_rule_in_row(fy_work *work, const fy_quota_rule *rule, fy_quota_measure measure,
                                size_t row) {
    fy_work alone = fy_attempt(work);
    fy_quota_checked_rule(&alone, rule, measure);
    for (const fy_note *fault = alone.faults.rows; fault && fault < alone.faults.rows + alone.faults.n;
         fault++)
        fy_refuse(work,
                  strcmp(fault->code, "rule_field_missing") == 0 ? "row_rule_field_missing"
                                                                 : "row_rule_field_unread",
                  .row = row, .text = fault->text);
}

static double capped_f(const fy_quota_stock *stock, int lane, double annual_mortality) {
    double most_z = -log1p(-annual_mortality), f = FY_QUOTA_MOST_F;
    for (size_t i = 0; i < stock->n; i++)
        if (stock->ages[i].selectivity > 0)
            f = fy_at_most(f, (most_z - stock->m[i][lane]) / stock->ages[i].selectivity);
    return fy_at_least(f, 0);
}

static double sliding_f(const fy_quota_rule_point *points, size_t n, double spawning_biomass) {
    if (!(spawning_biomass > points[0].spawning_biomass))
        return points[0].f;
    for (const fy_quota_rule_point *low = points, *high = points + 1; high < points + n; low++, high++)
        if (spawning_biomass < high->spawning_biomass) {
            double along =
                (spawning_biomass - low->spawning_biomass) / (high->spawning_biomass - low->spawning_biomass);
            return low->f + along * (high->f - low->f);
        }
    return points[n - 1].f;
}

double fy_quota_rule_f(const fy_quota_rule *rule, const fy_quota_stock *stock, int lane,
                       double spawning_biomass) {
    if (rule->type == FY_RULE_MORTALITY_CAP)
        return capped_f(stock, lane, rule->annual_mortality);
    if (rule->type == FY_RULE_SLIDING_F)
        return sliding_f(rule->points.rows, rule->points.n, spawning_biomass);
    return rule->f;
}

typedef struct {
    const fy_quota_rule *rule;
    const fy_quota_stock *stock;
    int lane;
} sliding;

/* How far an F is above what the rule allows for the spawners that it leaves. */
static double excess_f(double f, void *data) {
    const sliding *of = data;
    fy_four spawners;
    fy_quota_spawning_biomass(of->stock, &FY_FOUR_OF(f), &spawners);
    return f - sliding_f(of->rule->points.rows, of->rule->points.n, spawners[of->lane]);
}

double fy_quota_settled_f(const fy_quota_rule *rule, const fy_quota_stock *stock, int lane) {
    sliding of = {rule, stock, lane};
    double least = INFINITY, most = 0;
    for (size_t i = 0; i < rule->points.n; i++) {
        least = fmin(least, rule->points.rows[i].f);
        most = fmax(most, rule->points.rows[i].f);
    }
    if (excess_f(most, &of) <= 0)
        return most;
    return excess_f(least, &of) >= 0 ? least : fy_root((fy_function){excess_f, &of}, least, most, 1e-12);
}
