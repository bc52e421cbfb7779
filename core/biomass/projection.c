#include "core/biomass/projection.h"

#include "core/base/order.h"
#include "core/numeric/summary.h"

/* Ages are counted from the youngest, and steps from the starting year. */
typedef struct {
    const fy_stock_projection_in *in;
    const fy_starting_age *ages;
    size_t n, steps, recruit;
    fy_uncertain_input *start;    /* by age */
    fy_uncertain_input *survival; /* by step, then age */
    double *strength;             /* by year class, from that of the recruit age in the starting year */
    fy_error_sources sources;
} outlook;

static fy_status check_span(fy_work *work, outlook *plan) {
    const fy_stock_projection_in *in = plan->in;
    if (in->end_year <= in->year)
        fy_refuse(work, "end_not_later", .value = in->end_year, .limit = in->year);
    else if (in->end_year - in->year > FY_MAX_PROJECTED_YEARS)
        fy_refuse(work, "end_too_far", .value = in->end_year - in->year, .limit = FY_MAX_PROJECTED_YEARS);
    else
        plan->steps = (size_t)(in->end_year - in->year);
    if (plan->n < 2)
        return fy_refuse(work, "one_age");
    double skipped = fy_first_skipped(plan->ages, plan->n, sizeof *plan->ages);
    if (fy_given(skipped))
        fy_refuse(work, "age_skipped", .value = skipped);
    double youngest = plan->ages[0].age, oldest = plan->ages[plan->n - 1].age;
    if (in->recruit_age < youngest || in->recruit_age >= oldest)
        fy_refuse(work, "recruit_age_outside", .value = youngest, .limit = oldest - 1);
    else
        plan->recruit = (size_t)(fy_or(in->recruit_age, youngest) - youngest);
    return fy_verdict(work);
}

static void enter_inputs(fy_work *work, outlook *plan) {
    const fy_stock_projection_in *in = plan->in;
    size_t n = plan->n, end = in->plus_group ? n : n - 1;
    plan->start = FY_NEW(work, fy_uncertain_input, n);
    for (size_t a = 0; a < n; a++)
        plan->start[a] =
            fy_add_error_source(&plan->sources, plan->ages[a].abundance, plan->ages[a].abundance_se);

    /* A survival is above 0, so a cell that is still 0 has not been replaced. */
    plan->survival = FY_NEW(work, fy_uncertain_input, plan->steps * n);
    for (size_t i = 0; i < in->rates.n; i++) {
        const fy_yearly_survival *rate = &in->rates.rows[i];
        double step = rate->year - in->year, a = rate->age - plan->ages[0].age;
        if (step >= 0 && step < (double)plan->steps && a >= (double)plan->recruit && a < (double)end)
            plan->survival[(size_t)step * n + (size_t)a] = fy_exact_input(rate->survival);
        else
            fy_warn(work, "unused_rates");
    }
    fy_common_survival common = {.given = &in->rate};
    for (size_t a = plan->recruit; a < end; a++) {
        fy_uncertain_input usual = {0};
        bool entered = false;
        for (size_t step = 0; step < plan->steps; step++) {
            if (plan->survival[step * n + a].value > 0)
                continue;
            if (!entered)
                usual = fy_survival_at(work, &plan->sources, &common, &plan->ages[a].rate, plan->ages[a].age);
            entered = true;
            plan->survival[step * n + a] = usual;
        }
    }
    fy_close_error_sources(work, &plan->sources, in->confidence);
}

static void read_index(fy_work *work, outlook *plan) {
    const fy_stock_projection_in *in = plan->in;
    size_t classes = plan->recruit + plan->steps + 1;
    double first = in->year - plan->ages[plan->recruit].age;
    plan->strength = FY_NEW(work, double, classes);
    for (size_t c = 0; c < classes; c++)
        plan->strength[c] = in->recruit_index.n > 0 ? FY_NONE : 1;
    if (in->recruit_index.n == 0)
        fy_warn(work, "recruits_assumed");

    const fy_class_strength *index = FY_SORTED(work, in->recruit_index, fy_by_leading_number);
    fy_moments logs = {0};
    for (size_t i = 0; i < in->recruit_index.n; i++) {
        double c = index[i].year_class - first;
        if (c >= 0 && c < (double)classes)
            plan->strength[(size_t)c] = index[i].cpue;
        if (index[i].cpue > 0)
            fy_observe(&logs, log(index[i].cpue), 1);
    }
    for (size_t c = 0; c < classes; c++) {
        if (c <= plan->recruit && !(plan->strength[c] > 0)) {
            fy_refuse(work, "no_base_index", .value = first + (double)c);
        } else if (!fy_given(plan->strength[c])) {
            plan->strength[c] = exp(logs.mean);
            fy_warn(work, "index_filled", .value = first + (double)c, .limit = plan->strength[c]);
        }
    }
}

/* From the year of this step to the next. The oldest go first, so that each age is read before it is
 * replaced. */
static void advance(const outlook *plan, size_t step, fy_amount_with_errors *fish) {
    const fy_uncertain_input *survival = &plan->survival[step * plan->n];
    size_t oldest = plan->n - 1;
    for (size_t a = oldest; a > plan->recruit; a--) {
        if (a == oldest && plan->in->plus_group)
            fy_amount_multiply(&fish[a], survival[a]);
        else
            fy_amount_set(&fish[a], fy_exact_input(0));
        fy_amount_multiply(&fish[a - 1], survival[a - 1]);
        fy_amount_add(&fish[a], &fish[a - 1], 1);
    }
    for (size_t a = 0; a <= plan->recruit; a++) {
        const double *base = &plan->strength[plan->recruit - a];
        fy_amount_set(&fish[a], plan->start[a]);
        fy_amount_multiply(&fish[a], fy_exact_input(base[step + 1] / base[0]));
    }
}

fy_status fy_stock_projection(fy_work *work, const fy_stock_projection_in *in, fy_stock_projection_out *out) {
    outlook plan = {.in = in, .ages = FY_SORTED(work, in->ages, fy_by_leading_number), .n = in->ages.n};
    FY_TRY(check_span(work, &plan));
    enter_inputs(work, &plan);
    read_index(work, &plan);
    FY_TRY(fy_verdict(work));

    *out = (fy_stock_projection_out){.recruit_age = plan.ages[plan.recruit].age};
    out->years.rows = FY_NEW(work, fy_projected_stock, plan.steps + 1);
    out->ages.rows = FY_NEW(work, fy_projected_class, (plan.steps + 1) * plan.n);
    fy_stock_tally tally = fy_new_stock_tally(work, &plan.sources);
    fy_amount_with_errors *fish = FY_NEW(work, fy_amount_with_errors, plan.n);
    for (size_t a = 0; a < plan.n; a++) {
        fish[a] = fy_new_amount(work, &plan.sources);
        fy_amount_set(&fish[a], plan.start[a]);
    }
    for (size_t step = 0; step <= plan.steps; step++) {
        FY_TRY(fy_in_time(work));
        double year = in->year + (double)step;
        for (size_t a = 0; a < plan.n; a++) {
            double age = plan.ages[a].age, weight = plan.ages[a].weight;
            out->ages.rows[out->ages.n++] = (fy_projected_class){
                year, age, year - age, weight, fy_tally_fish(work, &tally, &fish[a], weight)};
        }
        out->size = fy_take_tally(&tally);
        out->years.rows[out->years.n++] = (fy_projected_stock){year, out->size};
        if (step < plan.steps)
            advance(&plan, step, fish);
    }
    return FY_OK;
}
