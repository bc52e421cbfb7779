/* The rules that set a year's allowable catch. */
#ifndef FYKE_CORE_QUOTA_HARVEST_RULE_H
#define FYKE_CORE_QUOTA_HARVEST_RULE_H

#include "core/quota/allocation.h"
#include "core/quota/stock.h"

typedef enum {
    FY_RULE_FIXED_F = 1,
    FY_RULE_FIXED_CATCH,
    FY_RULE_MORTALITY_CAP,
    FY_RULE_SLIDING_F,
} fy_quota_rule_type;

typedef struct {
    double spawning_biomass, f;
} fy_quota_rule_point;

/* What the type does not read is left out. */
typedef struct {
    fy_quota_rule_type type;
    double f, catch_weight, caught, annual_mortality;
    FY_TABLE(const fy_quota_rule_point) points;
} fy_quota_rule;

/* The rule with its points in order. Notes any faults in work. */
fy_quota_rule fy_quota_checked_rule(fy_work *work, const fy_quota_rule *rule, fy_quota_measure measure);

/* Notes the faults of a rule in this row of a table, under codes that begin with "row_". */
void fy_quota_check_rule_in_row(fy_work *work, const fy_quota_rule *rule, fy_quota_measure measure,
                                size_t row);

/* A checked rule's F for one lane of this stock; FY_NONE for a fixed catch. Only a sliding F changes from
 * year to year. */
double fy_quota_rule_f(const fy_quota_rule *rule, const fy_quota_stock *stock, int lane,
                       double spawning_biomass);

/* A sliding rule's F where fish spawn within the year, so that it reads the spawning biomass that it leaves.
 */
double fy_quota_settled_f(const fy_quota_rule *rule, const fy_quota_stock *stock, int lane);

#endif
