#include "core/base/groups.h"
#include "core/base/order.h"
#include "core/growth/compare/traits.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

enum { FEW_FISH = 10 };

/* Past this, 95% limits cover under 89%. */
static const double most_design_effect = 1.5;

fy_estimate fy_difference(fy_estimate own, fy_estimate other, double t) {
    return fy_normal_limits(own.estimate - other.estimate, hypot(own.se, other.se), t);
}

double fy_f_upper_tail(double statistic, double df, double residual_df) {
    return exp(fy_log_beta_cdf(residual_df / (residual_df + df * statistic), residual_df / 2, df / 2, true));
}

static fy_status sort_into_groups(fy_work *work, const fy_growth_comparison_in *in, fy_named_groups *groups,
                                  fy_measured_sample *of_group) {
    fy_measured_fish *rows = FY_NEW(work, fy_measured_fish, in->fish.n);
    for (size_t i = 0; i < in->fish.n; i++)
        rows[i] = in->fish.rows[i].fish;
    fy_measured_sample usable =
        fy_usable_fish(work, (fy_measured_sample){rows, in->fish.n},
                       FY_NEEDS_LENGTH | (in->of == FY_OF_LENGTH_WEIGHT ? FY_NEEDS_WEIGHT : 0) |
                           (in->of == FY_OF_VON_BERTALANFFY ? FY_NEEDS_AGE : 0));
    for (size_t i = 0; i < usable.n; i++)
        FY_TRY(fy_note_group(work, groups, in->fish.rows[usable.rows[i].row].group));
    FY_TRY(fy_rank_groups(work, groups, in->reference));
    size_t *places = FY_NEW(work, size_t, usable.n);
    for (size_t i = 0; i < usable.n; i++)
        places[i] = fy_place_of_group(groups, in->fish.rows[usable.rows[i].row].group);
    for (size_t group = 0; group < groups->n; group++) {
        of_group[group].rows = rows;
        for (size_t i = 0; i < usable.n; i++)
            if (places[i] == group)
                rows[of_group[group].n++] = usable.rows[i];
        rows += of_group[group].n;
    }
    return FY_OK;
}

static void start_result(fy_work *work, const fy_named_groups *groups, const fy_measured_sample *fish,
                         fy_growth_comparison_out *out) {
    const fy_estimate none = FY_NO_ESTIMATE;
    size_t n = out->groups.n = groups->n;
    out->tests.rows = FY_NEW(work, fy_test_of_groups, FY_MOST_TESTS);
    out->groups.rows = FY_NEW(work, fy_compared_group, n);
    out->pairs.rows = FY_NEW(work, fy_compared_pair, n * (n - 1) / 2);
    out->curves.rows = FY_NEW(work, fy_point_of_group, n * FY_POINTS_OF_CURVE);
    for (size_t i = 0; i < n; i++) {
        double count = 0;
        for (size_t j = 0; j < fish[i].n; j++)
            count += fish[i].rows[j].count;
        out->count += count;
        out->groups.rows[i] =
            (fy_compared_group){groups->labels[i], count, FY_NONE, none, none, none, none, none, none};
        for (size_t j = i + 1; j < n; j++)
            out->pairs.rows[out->pairs.n++] = (fy_compared_pair){
                groups->labels[j], groups->labels[i], none,    none,   none, none, none, none,
                FY_NONE,           FY_NONE,           FY_NONE, FY_NONE};
        if (count < FEW_FISH)
            fy_warn(work, "few_fish", .value = count, .text = groups->labels[i].text);
    }
}

typedef struct {
    fy_label sample;
    double residual, count;
} fish_of_set;

static int by_set(const void *left, const void *right) {
    return fy_compare_labels(((const fish_of_set *)left)->sample, ((const fish_of_set *)right)->sample);
}

/* An analysis of the variance of the residuals between the sets of each group, which gives Kish's (1965)
 * design effect 1 + (m − 1)ρ. */
static void doubt_independence(fy_work *work, const fy_comparing *all) {
    double between = 0, within = 0, between_df = 0, within_df = 0, usual_size = 0, sizes_squared = 0,
           count = 0;
    for (const fy_measured_sample *fish = all->fish; fish < all->fish + all->out->groups.n; fish++) {
        FY_LIST(fish_of_set) named = {0};
        for (const fy_measured_fish *one = fish->rows; one < fish->rows + fish->n; one++)
            if (all->in->fish.rows[one->row].sample.text)
                FY_APPEND(work->arena, named) =
                    (fish_of_set){all->in->fish.rows[one->row].sample, all->residuals[one->row], one->count};
        if (!named.n)
            continue;
        const fish_of_set *rows = FY_SORTED(work, named, by_set);
        fy_moments of_sets = {0};
        double sets = 0, squares = 0;
        for (size_t i = 0; i < named.n; sets++) {
            fy_moments set = {0};
            for (size_t first = i; i < named.n && by_set(&rows[i], &rows[first]) == 0; i++)
                fy_observe(&set, rows[i].residual, rows[i].count);
            fy_observe(&of_sets, set.mean, set.n);
            within += set.squares;
            squares += set.n * set.n;
        }
        if (sets == 1 && of_sets.n > 1)
            fy_warn(work, "one_set", .text = all->out->groups.rows[fish - all->fish].group.text);
        between += of_sets.squares;
        between_df += sets - 1;
        within_df += of_sets.n - sets;
        usual_size += of_sets.n - squares / of_sets.n;
        sizes_squared += squares;
        count += of_sets.n;
    }
    double f = between / between_df / (within / within_df);
    double likeness = (f - 1) / (f - 1 + usual_size / between_df),
           design_effect = 1 + (sizes_squared / count - 1) * likeness;
    if (design_effect > most_design_effect && fy_f_upper_tail(f, between_df, within_df) < 0.01)
        fy_warn(work, "fish_not_independent", .value = round(10 * sqrt(design_effect)) / 10);
}

fy_status fy_compare_growth(fy_work *work, const fy_growth_comparison_in *in, fy_growth_comparison_out *out) {
    *out = (fy_growth_comparison_out){in->of, .mean_length = FY_NONE, .common_b = FY_NO_ESTIMATE};
    fy_named_groups groups = {0};
    fy_measured_sample fish[FY_MOST_GROUPS] = {0};
    FY_TRY(sort_into_groups(work, in, &groups, fish));
    fy_screening screening = {in->slips};
    for (size_t i = 0; i < groups.n; i++) {
        fish[i] = (in->of == FY_OF_LENGTH_WEIGHT     ? fy_screen_weights
                   : in->of == FY_OF_VON_BERTALANFFY ? fy_screen_lengths_at_age
                                                     : fy_screen_longest)(work, &screening, fish[i]);
        if (!fish[i].n)
            return fy_refuse(work, "too_few_fish", .text = groups.labels[i].text);
    }
    out->slips = fy_report_slips(work, &screening);
    start_result(work, &groups, fish, out);
    fy_comparing all = {in, fish, FY_NEW(work, double, in->fish.n), out};
    FY_TRY(fy_blame_slips(work, &screening,
                          (in->of == FY_OF_LENGTH_WEIGHT     ? fy_compare_lines
                           : in->of == FY_OF_VON_BERTALANFFY ? fy_compare_growth_curves
                                                             : fy_compare_lengths)(work, &all)));
    doubt_independence(work, &all);
    return FY_OK;
}

static void draw_group(fy_work *work, const fy_growth_comparison_out *out, double slope_shift, uint64_t seed,
                       fy_compared_group *group) {
    double deviate = fy_named_deviate(seed, "level");
    if (out->of == FY_OF_LENGTHS) {
        fy_draw_estimate(&group->mean_length, FY_DOMAIN_POSITIVE, deviate);
    } else if (out->of == FY_OF_LENGTH_WEIGHT) {
        double shift =
            group->log_height_se * deviate + slope_shift * (log(out->mean_length) - group->mean_log_length);
        fy_move_estimate(&group->weight, group->weight.estimate * exp(shift));
        fy_draw_estimate(&group->b, FY_DOMAIN_SIGNED, fy_named_deviate(seed, "b"));
    } else {
        fy_parameter_error error = fy_draw_parameter_error(work, &group->covariance, seed);
        fy_draw_estimate(&group->linf, FY_DOMAIN_POSITIVE, fy_or(error.shift[FY_LINF] / group->linf.se, 0));
        fy_draw_estimate(&group->k, FY_DOMAIN_POSITIVE, fy_or(error.shift[FY_K] / group->k.se, 0));
        fy_draw_estimate(&group->t0, FY_DOMAIN_SIGNED, fy_or(error.shift[FY_T0] / group->t0.se, 0));
    }
}

/* A difference keeps its error, whatever its size or sign. */
static void shift_to(fy_estimate *difference, double value) {
    double shift = value - difference->estimate;
    *difference = (fy_estimate){value, difference->se, difference->lower + shift, difference->upper + shift};
}

void fy_draw_growth_comparison(fy_work *work, const fy_growth_comparison_in *in,
                               fy_growth_comparison_out *out, uint64_t seed) {
    (void)in;
    double slope_shift = out->common_b.se * fy_named_deviate(seed, "common_b");
    shift_to(&out->common_b, out->common_b.estimate + slope_shift);
    for (size_t i = 0; i < out->groups.n; i++) {
        fy_compared_group *own = &out->groups.rows[i];
        draw_group(work, out, slope_shift, seed + (i + 1) * 0x9e3779b97f4a7c15U, own);
        for (size_t j = 0; j < i; j++) {
            const fy_compared_group *other = &out->groups.rows[j];
            fy_compared_pair *pair = fy_pair_of(out, i, j);
            shift_to(&pair->b_difference, own->b.estimate - other->b.estimate);
            shift_to(&pair->linf_difference, own->linf.estimate - other->linf.estimate);
            shift_to(&pair->k_difference, own->k.estimate - other->k.estimate);
            shift_to(&pair->t0_difference, own->t0.estimate - other->t0.estimate);
            shift_to(&pair->length_difference, own->mean_length.estimate - other->mean_length.estimate);
            if (out->of == FY_OF_LENGTH_WEIGHT)
                fy_move_estimate(&pair->weight_ratio, own->weight.estimate / other->weight.estimate);
        }
    }
}
