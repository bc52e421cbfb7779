#include "core/base/tally.h"
#include "core/growth/compare/traits.h"
#include "core/growth/curve_search.h"
#include "core/numeric/intervals.h"
#include "core/numeric/search.h"

enum { GRID_STEPS = 12, MOST_POLISHES = 4 };

/* Sums of squares are of lengths over the longest fish of all, or of their logarithms. */
typedef struct {
    fy_curve_data data;
    fy_found_curve found;
    double count, within_ages;
} group_fit;

static double value_of(const fy_curve_data *data, double length) {
    return data->logarithms ? log(length / data->longest) : length / data->longest;
}

static group_fit summarise(fy_work *work, fy_curve_data data, const fy_measured_sample *samples, size_t n) {
    enum { COUNT, SUM };
    group_fit fit = {data};
    fy_tally ages = {work->arena};
    for (size_t i = 0; i < n; i++) {
        for (const fy_measured_fish *one = samples[i].rows; one < samples[i].rows + samples[i].n; one++) {
            double *sum = fy_tally_at(&ages, one->age, 0, 0), value = value_of(&data, one->length);
            if (sum[COUNT] > 0)
                fit.within_ages += fy_square(value - sum[SUM] / sum[COUNT]) * one->count *
                                   (sum[COUNT] / (sum[COUNT] + one->count));
            sum[COUNT] += one->count;
            sum[SUM] += one->count * value;
            fit.count += one->count;
        }
    }
    fy_sort_tally(&ages);
    fy_age_group *groups = FY_NEW(work, fy_age_group, ages.n);
    for (size_t i = 0; i < ages.n; i++) {
        const double *sum = ages.rows[i].sum;
        groups[i] = (fy_age_group){ages.rows[i].key[0], sum[COUNT] / fit.count, sum[SUM] / sum[COUNT]};
    }
    fit.data.groups.rows = groups;
    fit.data.groups.n = ages.n;
    return fit;
}

static double *parameter_of(fy_length_curve *curve, size_t place) {
    return place == FY_LINF ? &curve->linf : place == FY_K ? &curve->k : &curve->t0;
}

/* The least sum of squares with one parameter fixed, wherever the other two end up. */
static double rss_with_fixed(const group_fit *fit, size_t place, double value) {
    fy_curve_data data = fit->data;
    fy_length_curve near = fit->found.curve;
    *parameter_of(&data.fixed, place) = *parameter_of(&near, place) = value;
    fy_curve_model model = fy_model_curve(&data);
    fy_least_squares problem = fy_curve_problem(&model, 0);
    fy_curve_fit starts[] = {fy_curve_start(&model, log(near.k)), {.converged = false}};
    fy_curve_to_search(&model, &near, starts[1].parameters);
    double least = INFINITY;
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
        starts[i].converged = false;
        for (int round = 0; round < MOST_POLISHES && !starts[i].converged; round++)
            starts[i] = fy_fit_curve(&problem, starts[i].parameters);
        least = fmin(least, starts[i].sums.rss);
    }
    return fit->within_ages + fit->count * least;
}

/* The shared value lies between the groups' own. It is searched from 0 to 1, by ratios for linf and k. */
typedef struct {
    const group_fit *fits;
    size_t n, place;
    double least, most;
} sharing;

static double rss_if_shared(double position, void *data) {
    const sharing *shared = data;
    double value = shared->place == FY_T0 ? shared->least + position * (shared->most - shared->least)
                                          : shared->least * pow(shared->most / shared->least, position);
    double sum = 0;
    for (size_t i = 0; i < shared->n; i++)
        sum += rss_with_fixed(&shared->fits[i], shared->place, value);
    return fmin(sum, 1e300); /* the search cannot compare infinities */
}

static fy_status least_rss_if_shared(fy_work *work, group_fit *fits, size_t n, size_t place, double *rss) {
    sharing shared = {fits, n, place, INFINITY, -INFINITY};
    for (size_t i = 0; i < n; i++) {
        shared.least = fmin(shared.least, *parameter_of(&fits[i].found.curve, place));
        shared.most = fmax(shared.most, *parameter_of(&fits[i].found.curve, place));
    }
    double step = 1.0 / GRID_STEPS, best = 0;
    *rss = INFINITY;
    for (int i = 0; i <= GRID_STEPS; i++) {
        FY_TRY(fy_in_time(work));
        double here = rss_if_shared(i * step, &shared);
        best = here < *rss ? i * step : best;
        *rss = fmin(*rss, here);
    }
    best = fy_minimum((fy_function){rss_if_shared, &shared}, best - step, best, best + step, 1e-6);
    *rss = fmin(*rss, rss_if_shared(best, &shared));
    return FY_OK;
}

static void add_ratio(fy_growth_comparison_out *out, const char *name, double rss, double own_rss,
                      double df) {
    double statistic = fy_at_least(out->count * log(rss / own_rss), 0);
    out->tests.rows[out->tests.n++] =
        (fy_test_of_groups){name, statistic, df, FY_NONE, fy_chi_square_upper_tail(statistic, df)};
}

static fy_status test_parameters(fy_work *work, const fy_comparing *all, group_fit *fits, double own_rss) {
    static const struct {
        const char *name;
        size_t place;
    } parameters[] = {{"linf", FY_LINF}, {"k", FY_K}, {"t0", FY_T0}};
    size_t n = all->out->groups.n;
    group_fit pooled = summarise(work, fits[0].data, all->fish, n);
    fy_work unheard = fy_attempt(work);
    fy_status status = fy_find_curve(&unheard, &pooled.data, &pooled.found);
    if (status == FY_TIMEOUT)
        return status;
    if (status != FY_OK)
        fy_warn(work, "no_common_curve");
    add_ratio(all->out, "curves",
              status == FY_OK ? pooled.within_ages + pooled.count * pooled.found.rss : FY_NONE, own_rss,
              FY_CURVE_PARAMETERS * ((double)n - 1));
    for (size_t i = 0; i < FY_CURVE_PARAMETERS; i++) {
        double rss = 0;
        FY_TRY(least_rss_if_shared(work, fits, n, parameters[i].place, &rss));
        add_ratio(all->out, parameters[i].name, rss, own_rss, (double)n - 1);
    }
    return FY_OK;
}

static void describe_group(fy_work *work, const fy_comparing *all, size_t place, const group_fit *fit,
                           double variance, double t) {
    fy_growth_comparison_out *out = all->out;
    fy_compared_group *own = &out->groups.rows[place];
    const fy_length_curve *curve = &fit->found.curve;
    fy_measured_sample fish = all->fish[place];
    own->covariance = fit->found.covariance;
    fy_scale_matrix(&own->covariance, variance / fit->count);
    own->linf = fy_normal_limits(curve->linf, sqrt(own->covariance.at[FY_LINF][FY_LINF]), t);
    own->k = fy_normal_limits(curve->k, sqrt(own->covariance.at[FY_K][FY_K]), t);
    own->t0 = fy_normal_limits(curve->t0, sqrt(own->covariance.at[FY_T0][FY_T0]), t);
    double youngest = fish.rows[0].age, oldest = fish.rows[fish.n - 1].age;
    if (own->linf.se > curve->linf / 2 || own->k.se > curve->k / 2 ||
        fy_length_at_age(curve, oldest, NULL) < 0.8 * curve->linf)
        fy_warn(work, "poorly_determined", .text = own->group.text);
    for (const fy_measured_fish *one = fish.rows; one < fish.rows + fish.n; one++)
        all->residuals[one->row] =
            value_of(&fit->data, one->length) - value_of(&fit->data, fy_length_at_age(curve, one->age, NULL));
    for (int i = 0; i < FY_POINTS_OF_CURVE; i++) {
        double age = youngest + (oldest - youngest) / (FY_POINTS_OF_CURVE - 1) * i;
        out->curves.rows[out->curves.n++] = (fy_point_of_group){
            own->group, age, fy_at_least(fy_length_at_age(curve, age, NULL), 0), FY_NONE, FY_NONE};
    }
    for (size_t j = 0; j < place; j++) {
        fy_compared_pair *pair = fy_pair_of(out, place, j);
        pair->linf_difference = fy_difference(own->linf, out->groups.rows[j].linf, t);
        pair->k_difference = fy_difference(own->k, out->groups.rows[j].k, t);
        pair->t0_difference = fy_difference(own->t0, out->groups.rows[j].t0, t);
    }
}

fy_status fy_compare_growth_curves(fy_work *work, const fy_comparing *all) {
    fy_growth_comparison_out *out = all->out;
    size_t n = out->groups.n;
    fy_curve_data data = {{FY_VON_BERTALANFFY, FY_NONE, FY_NONE, FY_NONE},
                          all->in->error == FY_SCATTER_MULTIPLICATIVE};
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < all->fish[i].n; j++)
            data.longest = fmax(data.longest, all->fish[i].rows[j].length);
    group_fit *fits = FY_NEW(work, group_fit, n);
    double rss = 0, within_ages = 0, df = out->count - FY_CURVE_PARAMETERS * (double)n, ages = 0;
    for (size_t i = 0; i < n; i++) {
        fits[i] = summarise(work, data, &all->fish[i], 1);
        fy_work unheard = fy_attempt(work);
        fy_status status = fy_find_curve(&unheard, &fits[i].data, &fits[i].found);
        if (status != FY_OK)
            return status == FY_TIMEOUT ? status
                                        : fy_refuse(work, "no_curve", .text = out->groups.rows[i].group.text);
        rss += fits[i].within_ages + fits[i].count * fits[i].found.rss;
        within_ages += fits[i].within_ages;
        ages += (double)fits[i].data.groups.n;
    }
    if (!(df > 0 && rss > 1e-20 * out->count && isfinite(rss)))
        return fy_refuse(work, "no_scatter");
    if (within_ages < 1e-20 * out->count && out->count > ages)
        fy_warn(work, "looks_like_means");
    for (size_t i = 0; i < n; i++)
        describe_group(work, all, i, &fits[i], rss / df, fy_t(all->in->confidence, df));
    return test_parameters(work, all, fits, rss);
}
