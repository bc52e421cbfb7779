#include "core/ypr/schedule.h"

#include "core/base/order.h"

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_ypr_age *)left)->age, ((const fy_ypr_age *)right)->age);
}

fy_ypr_schedule fy_ypr_schedule_of(fy_work *work, fy_ypr_ages ages, double m, double maturity_age,
                                   bool plus_group) {
    fy_ypr_age *rows = FY_SORTED(work, ages, by_age);
    if (fy_given(rows[0].selectivity) && fy_given(rows[0].f))
        fy_refuse(work, "selectivity_with_f");
    if (fy_given(rows[0].maturity) && fy_given(maturity_age))
        fy_refuse(work, "maturity_twice");
    double largest_f = FY_NONE, lacks_m = FY_NONE, missing = FY_NONE;
    for (size_t i = 0; i < ages.n; i++)
        largest_f = fmax(largest_f, rows[i].f);
    for (size_t i = 0; i < ages.n; i++) {
        fy_ypr_age *row = &rows[i];
        row->m = fy_or(row->m, m);
        row->selectivity = fy_ypr_selectivity(row->selectivity, row->f, largest_f);
        if (fy_given(maturity_age))
            row->maturity = row->age >= maturity_age;
        if (!fy_given(row->m))
            lacks_m = fmin(lacks_m, row->age);
        if (i > 0 && row->age != rows[i - 1].age + 1)
            missing = fmin(missing, rows[i - 1].age + 1);
    }
    if (fy_given(lacks_m))
        fy_refuse(work, "no_m", .value = lacks_m);
    if (fy_given(missing))
        fy_refuse(work, "gap_in_ages", .value = missing);
    return (fy_ypr_schedule){rows, ages.n, plus_group, largest_f};
}

/* For a table with no weights. Someone who gave a or b meant to use the curve, and hears what it lacks. */
static bool check_curve(fy_work *work, const fy_ypr_weight_curve *curve) {
    const char *const names[] = {"linf", "k", "a", "b"};
    const double values[] = {curve->linf, curve->k, curve->a, curve->b};
    bool complete = true;
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        complete &= fy_given(values[i]);
        if (!fy_given(values[i]) && (fy_given(curve->a) || fy_given(curve->b)))
            fy_refuse(work, "curve_incomplete", .text = names[i]);
    }
    if (!complete)
        fy_refuse(work, "no_weights");
    return complete;
}

static void weights_from_growth(fy_work *work, fy_ypr_ages ages, fy_ypr_schedule *schedule) {
    fy_ypr_age *rows = schedule->rows;
    for (size_t i = 0; i < ages.n; i++)
        if (ages.rows[i].age == rows[0].age && !fy_given(ages.rows[i].weight))
            fy_refuse(work, "no_first_weight", .row = i);
    for (size_t i = 1; i < schedule->n; i++)
        rows[i].weight = rows[i - 1].weight * exp(rows[i - 1].growth);
}

static void growth_from_weights(fy_work *work, fy_ypr_ages ages, fy_ypr_schedule *schedule) {
    fy_ypr_age *rows = schedule->rows;
    for (size_t i = 0; i < ages.n; i++)
        if (!fy_given(ages.rows[i].weight))
            fy_refuse(work, "weight_missing", .row = i);
    for (size_t i = 0; i < schedule->n; i++)
        rows[i].growth = i + 1 < schedule->n ? log(rows[i + 1].weight / rows[i].weight) : 0;
}

static void both_from_curve(fy_work *work, const fy_ypr_weight_curve *curve, fy_ypr_schedule *schedule) {
    fy_ypr_age *rows = schedule->rows;
    if (rows[0].age <= curve->t0)
        fy_refuse(work, "weightless_youngest", .value = curve->t0, .limit = rows[0].age);
    for (size_t i = 0; i < schedule->n; i++) {
        rows[i].weight = fy_ypr_weight_at(curve, rows[i].age);
        rows[i].growth = log(fy_ypr_weight_at(curve, rows[i].age + 1) / rows[i].weight);
    }
}

void fy_ypr_fill_growth(fy_work *work, fy_ypr_ages ages, const fy_ypr_weight_curve *curve,
                        fy_ypr_schedule *schedule) {
    bool has_growth = fy_given(ages.rows[0].growth), has_weight = false;
    for (size_t i = 0; i < ages.n; i++)
        has_weight |= fy_given(ages.rows[i].weight);
    if ((has_growth || has_weight) && fy_given(curve->a))
        fy_refuse(work, "weights_twice");
    if (has_growth)
        weights_from_growth(work, ages, schedule);
    else if (has_weight)
        growth_from_weights(work, ages, schedule);
    else if (check_curve(work, curve))
        both_from_curve(work, curve, schedule);
    if (schedule->plus_group)
        schedule->rows[schedule->n - 1].growth = 0;
}

void fy_ypr_fill_mean_weights(fy_work *work, const fy_ypr_weight_curve *curve, double spawning_time,
                              fy_ypr_schedule *schedule) {
    bool has_weight = fy_given(schedule->rows[0].weight);
    if (has_weight && fy_given(curve->a))
        fy_refuse(work, "weights_twice");
    if (!has_weight && !check_curve(work, curve))
        return;
    for (fy_ypr_age *row = schedule->rows; row < schedule->rows + schedule->n; row++) {
        if (!fy_given(row->spawning_weight))
            row->spawning_weight =
                has_weight ? row->weight : fy_ypr_weight_at(curve, row->age + spawning_time);
        if (!has_weight)
            row->weight = fy_ypr_weight_at(curve, row->age + 0.5);
        row->growth = 0;
    }
}
