#include "core/biomass/stocking.h"

#include "core/base/order.h"

#include <stdlib.h>

/* The plantings up to the year assessed, by year class and then age, and what is known of each age. */
typedef struct {
    fy_planting *plantings;
    size_t n;
    const fy_stocking_age *at_age[FY_MAX_AGE + 1];
    fy_uncertain_input survival[FY_MAX_AGE + 1];
    fy_error_sources sources;
} history;

static double class_of(const fy_planting *planting) {
    return planting->year - planting->age;
}

static int by_class_and_age(const void *left, const void *right) {
    const fy_planting *a = left, *b = right;
    int order = fy_compare_numbers(class_of(a), class_of(b));
    order = order ? order : fy_compare_numbers(a->age, b->age);
    order = order ? order : fy_compare_numbers(a->stocked, b->stocked);
    return order ? order : fy_compare_numbers(a->retained, b->retained);
}

static int by_class_and_district(const void *left, const void *right) {
    const fy_stocking_catch_rate *a = left, *b = right;
    int order = fy_compare_numbers(a->year_class, b->year_class);
    return order ? order : fy_compare_labels(a->district, b->district);
}

static fy_status read_plantings(fy_work *work, const fy_stocking_in *in, history *past) {
    bool has_retained = false;
    past->plantings = FY_NEW(work, fy_planting, in->plantings.n);
    for (size_t i = 0; i < in->plantings.n; i++) {
        fy_planting planting = in->plantings.rows[i];
        has_retained |= fy_given(planting.retained);
        planting.retained = fy_or(planting.retained, 1);
        if (planting.year <= in->year)
            past->plantings[past->n++] = planting;
    }
    if (has_retained && in->catch_rates.n > 0)
        fy_refuse(work, "retained_twice");
    if (past->n == 0)
        return fy_refuse(work, "nothing_planted", .value = in->year);
    if (past->n < in->plantings.n)
        fy_warn(work, "later_plantings", .value = (double)(in->plantings.n - past->n), .limit = in->year);
    qsort(past->plantings, past->n, sizeof *past->plantings, by_class_and_age);
    double oldest = in->year - class_of(&past->plantings[0]);
    return oldest > FY_MAX_AGE ? fy_refuse(work, "too_old", .value = oldest) : FY_OK;
}

/* The planted district's share of cpue × area in the year class. Both tables are walked once, in step. */
static void retain_by_catch_rates(fy_work *work, const fy_stocking_in *in, history *past) {
    const fy_stocking_catch_rate *rate = FY_SORTED(work, in->catch_rates, by_class_and_district);
    const fy_stocking_catch_rate *end = rate + in->catch_rates.n;
    for (size_t i = 0; i < past->n;) {
        double year_class = class_of(&past->plantings[i]), home = FY_NONE, everywhere = 0;
        for (; rate < end && rate->year_class <= year_class; rate++) {
            if (rate->year_class < year_class)
                continue;
            everywhere += rate->cpue * rate->area;
            if (fy_compare_labels(rate->district, in->district) == 0)
                home = rate->cpue * rate->area;
        }
        if (!fy_given(home))
            fy_refuse(work, "district_not_sampled", .value = year_class, .text = in->district.text);
        else if (everywhere == 0)
            fy_refuse(work, "class_not_caught", .value = year_class);
        for (; i < past->n && class_of(&past->plantings[i]) == year_class; i++)
            past->plantings[i].retained = isinf(everywhere) ? FY_NONE : home / everywhere;
    }
}

static void enter_rates(fy_work *work, const fy_stocking_in *in, history *past) {
    for (size_t i = 0; i < in->ages.n; i++)
        past->at_age[(size_t)in->ages.rows[i].age] = &in->ages.rows[i];
    /* For each age at planting, the oldest that such fish have reached. */
    double reached[FY_MAX_AGE + 1] = {0}, oldest = 0;
    for (const fy_planting *planting = past->plantings; planting < past->plantings + past->n; planting++)
        reached[(size_t)planting->age] = fmax(reached[(size_t)planting->age], in->year - class_of(planting));
    fy_common_survival common = {.given = &in->rate};
    for (int age = 0; age < FY_MAX_AGE; age++) {
        oldest = fmax(oldest, reached[age]);
        const fy_given_survival *own = past->at_age[age] ? &past->at_age[age]->rate : NULL;
        if (age < oldest)
            past->survival[age] = fy_survival_at(work, &past->sources, &common, own, age);
    }
    fy_close_error_sources(work, &past->sources, in->confidence);
}

/* Ages the year class of the planting at *next, adding its plantings as it meets them. */
static fy_stocked_class follow_class(const history *past, double year, size_t *next,
                                     fy_amount_with_errors *fish) {
    const fy_planting *planting = &past->plantings[*next], *end = past->plantings + past->n;
    fy_stocked_class row = {.year_class = class_of(planting), .age = year - class_of(planting)};
    size_t last_age = (size_t)row.age;
    fy_amount_set(fish, fy_exact_input(0));
    for (size_t age = (size_t)planting->age; age <= last_age; age++) {
        for (; planting < end && class_of(planting) == row.year_class && planting->age == (double)age;
             planting++) {
            row.stocked += planting->stocked;
            row.retained += planting->stocked * planting->retained;
            fish->value += planting->stocked * planting->retained;
        }
        if (age < last_age)
            fy_amount_multiply(fish, past->survival[age]);
    }
    row.retained /= row.stocked;
    row.weight = past->at_age[last_age] ? past->at_age[last_age]->weight : FY_NONE;
    *next = (size_t)(planting - past->plantings);
    return row;
}

fy_status fy_stocking(fy_work *work, const fy_stocking_in *in, fy_stocking_out *out) {
    history *past = FY_NEW(work, history, 1);
    FY_TRY(read_plantings(work, in, past));
    if (in->catch_rates.n > 0)
        retain_by_catch_rates(work, in, past);
    enter_rates(work, in, past);
    FY_TRY(fy_verdict(work));

    *out = (fy_stocking_out){0};
    out->year_classes.rows = FY_NEW(work, fy_stocked_class, past->n < FY_MAX_AGE ? past->n : FY_MAX_AGE + 1);
    fy_stock_tally tally = fy_new_stock_tally(work, &past->sources);
    fy_amount_with_errors fish = fy_new_amount(work, &past->sources);
    for (size_t next = 0; next < past->n;) {
        FY_TRY(fy_in_time(work));
        fy_stocked_class row = follow_class(past, in->year, &next, &fish);
        row.size = fy_tally_fish(work, &tally, &fish, row.weight);
        out->stocked += row.stocked;
        out->year_classes.rows[out->year_classes.n++] = row;
    }
    out->size = fy_take_tally(&tally);
    out->density = fy_per_area(out->size.abundance, in->area);
    return FY_OK;
}
