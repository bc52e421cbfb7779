#include "core/growth/age_length_key.h"

#include "core/growth/length_classes.h"
#include "core/numeric/glm.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

#include <gsl/gsl_randist.h>

/* A value d of an aged fish: I·(constant + slope·y) + common_slope·y, where I marks the fish of one age
 * and y is length or weight. */
typedef struct {
    double age;
    bool of_weight;
    double constant, slope, common_slope;
} trait;

typedef struct {
    double mean, se;
} stratified;

static fy_moments within_class(const fy_key_class *class, trait d) {
    fy_moments moments = {0};
    for (size_t j = 0; j < class->cells.n; j++) {
        const fy_key_cell *cell = &class->cells.rows[j];
        const fy_moments *y = d.of_weight ? &cell->weight : &cell->length;
        double marked = cell->age == d.age, slope = marked * d.slope + d.common_slope;
        fy_observe(&moments, marked * d.constant + slope * y->mean, y->n);
        if (slope != 0)
            moments.squares += slope * slope * y->squares;
    }
    return moments;
}

/* M(d) = Σ l·d̄ and Var(d) = Σ l²·s²/n + Σ l·(d̄ − M)²/N. */
static stratified mean_of(const fy_key_strata *strata, double measured, trait d) {
    fy_moments between = {0};
    double within = 0;
    for (size_t i = 0; i < strata->classes.n; i++) {
        const fy_key_class *class = &strata->classes.rows[i];
        fy_moments moments = within_class(class, d);
        double share = class->measured / measured;
        fy_observe(&between, moments.mean, share);
        if (moments.n > 1 && share > 0)
            within += share * share * fy_variance(moments) / moments.n;
    }
    /* Only overflow makes these NaN, which must not pass for a value that the data leave open. */
    return (stratified){fy_or(between.mean, INFINITY),
                        fy_or(sqrt(within + between.squares / measured), INFINITY)};
}

static fy_estimate logit_limits(stratified share, double t) {
    double p = share.mean;
    if (p <= 0 || p >= 1)
        return (fy_estimate){p, share.se, p, p};
    double logit = log(p / (1 - p)), reach = t * share.se / (p * (1 - p));
    /* Rounding on the way to the logit and back must not carry a limit past the share. */
    return (fy_estimate){p, share.se, fy_at_most(fy_inverse_logit(logit - reach), p),
                         fy_at_least(fy_inverse_logit(logit + reach), p)};
}

static fy_estimate mean_size(const fy_key_strata *strata, double measured, const fy_key_age *row,
                             bool of_weight, double t) {
    double share = row->proportion.estimate;
    if (share == 0 || (of_weight && !strata->weighed))
        return FY_NO_ESTIMATE;
    double mean = mean_of(strata, measured, (trait){row->age, of_weight, .slope = 1}).mean / share;
    if (row->aged < 2)
        return fy_exact(mean);
    trait deviation = {row->age, of_weight, .constant = -mean, .slope = 1};
    return fy_normal_limits(mean, mean_of(strata, measured, deviation).se / share, t);
}

/* Where the total rests on the sample's own mean weight, catch at age is a ratio of two means. */
static fy_estimate catch_at_age(const fy_key_strata *strata, const fy_age_length_key_in *in,
                                const fy_age_length_key_out *out, const fy_key_age *row, double t) {
    double share = row->proportion.estimate, se = row->proportion.se;
    if (fy_given(in->catch_weight) && !fy_given(in->mean_weight)) {
        trait residual = {row->age, true, .constant = 1, .common_slope = -share / out->mean_weight};
        se = mean_of(strata, out->measured, residual).se;
    }
    return fy_log_limits(out->catch * share, share > 0 ? se / share : 0, t);
}

static void list_ages(fy_work *work, fy_age_length_key_out *out) {
    double aged[FY_MAX_AGE + 1] = {0};
    for (size_t i = 0; i < out->key.n; i++)
        aged[(size_t)fy_clamp(out->key.rows[i].age, 0, FY_MAX_AGE)] += out->key.rows[i].aged;
    out->ages.rows = FY_NEW(work, fy_key_age, out->key.n < FY_MAX_AGE + 1 ? out->key.n : FY_MAX_AGE + 1);
    for (int age = 0; age <= FY_MAX_AGE; age++)
        if (aged[age] > 0)
            out->ages.rows[out->ages.n++] = (fy_key_age){.age = age, .aged = aged[age]};
}

static void warn_of_thin_classes(fy_work *work, const fy_key_strata *strata, double measured) {
    double thin = 0;
    for (size_t i = 0; i < strata->classes.n; i++)
        if (strata->classes.rows[i].aged <= 1)
            thin += strata->classes.rows[i].measured;
    if (10 * thin > measured)
        fy_warn(work, "thin_classes", .value = thin, .limit = measured);
}

static fy_status estimate_ages(fy_work *work, const fy_age_length_key_in *in, const fy_key_strata *strata,
                               fy_age_length_key_out *out) {
    trait weight = {.of_weight = true, .common_slope = 1};
    double sample_weight = strata->weighed ? mean_of(strata, out->measured, weight).mean : FY_NONE;
    double t = fy_t(in->confidence, FY_INFINITE_DF);
    out->mean_weight = fy_or(in->mean_weight, sample_weight);
    out->catch = fy_or(in->catch, in->catch_weight / out->mean_weight);
    for (size_t i = 0; i < out->ages.n; i++) {
        FY_TRY(fy_in_time(work));
        fy_key_age *row = &out->ages.rows[i];
        row->proportion = logit_limits(mean_of(strata, out->measured, (trait){row->age, .constant = 1}), t);
        double share = row->proportion.estimate;
        row->count = out->measured * share;
        row->length = mean_size(strata, out->measured, row, false, t);
        row->weight = mean_size(strata, out->measured, row, true, t);
        row->weight_share = share * fy_or(row->weight.estimate, 0) / sample_weight;
        row->catch = catch_at_age(strata, in, out, row, t);
    }
    return FY_OK;
}

fy_status fy_age_length_key(fy_work *work, const fy_age_length_key_in *in, fy_age_length_key_out *out) {
    fy_work unheard = fy_attempt(work); /* an unaged fish is not left out here */
    fy_screening screening = {in->slips};
    fy_screen_lengths_at_age(work, &screening,
                             fy_usable_fish(&unheard, in->fish, FY_NEEDS_AGE | FY_NEEDS_LENGTH));
    fy_age_length_key_in screened = *in;
    screened.fish = fy_without_slips(work, &screening, in->fish);
    fy_key_strata strata = fy_stratify_by_length(work, &screened, out);
    out->slips = fy_report_slips(work, &screening);
    if (fy_given(in->catch_weight) && !fy_given(in->mean_weight) && !strata.weighed && !fy_given(in->a))
        fy_refuse(work, "mean_weight_missing");
    if (out->aged == 0)
        fy_refuse(work, "no_aged_fish");
    else if (out->measured == 0)
        fy_refuse(work, "no_measured_fish");
    FY_TRY(fy_verdict(work));
    warn_of_thin_classes(work, &strata, out->measured);

    out->strata = fy_copy(work->arena, &strata, 1, sizeof strata);
    list_ages(work, out);
    return estimate_ages(work, in, &strata, out);
}

/* Never quite 0, so that no age drops out. */
static double random_gamma(fy_random *random, double shape) {
    gsl_rng generator = fy_random_as_gsl(random);
    return shape > 0 ? fmax(gsl_ran_gamma(&generator, shape, 1), 1e-9 * shape) : 0;
}

static void draw_mean(fy_moments *size, double aged_in_class, double deviate) {
    double se = sqrt(size->squares * aged_in_class / (aged_in_class - 1)) / size->n;
    size->mean = fy_value_at_deviate(size->mean, aged_in_class > 1 ? se : 0, FY_DOMAIN_POSITIVE, deviate);
}

/* Shapes that add up to n − 2 give a share the variance p (1 − p)/(n − 1), as the standard errors have it. */
static void draw_cells(fy_work *work, fy_key_class *class, fy_random *random) {
    fy_key_cell *cells = class->cells.rows =
        fy_copy(work->arena, class->cells.rows, class->cells.n, sizeof *cells);
    double *shares = FY_NEW(work, double, class->cells.n), sum = 0, n = class->aged;
    for (size_t j = 0; j < class->cells.n; j++) {
        /* Within one age and class, the longer fish are the heavier. */
        double deviate = fy_random_normal(random);
        draw_mean(&cells[j].length, n, deviate);
        draw_mean(&cells[j].weight, n, deviate);
        sum += shares[j] = random_gamma(random, cells[j].length.n / n * fmax(n - 2, 0.1));
    }
    for (size_t j = 0; j < class->cells.n && n > 1; j++) {
        double factor = shares[j] / sum * n / cells[j].length.n;
        cells[j].length.n *= factor;
        cells[j].weight.n *= factor;
    }
}

void fy_draw_age_length_key(fy_work *work, const fy_age_length_key_in *in, fy_age_length_key_out *out,
                            uint64_t seed) {
    fy_random random = fy_random_stream(seed, 0);
    fy_key_strata strata = *out->strata;
    fy_key_class *classes = strata.classes.rows =
        fy_copy(work->arena, strata.classes.rows, strata.classes.n, sizeof *classes);
    double measured = 0;
    for (size_t i = 0; i < strata.classes.n; i++) {
        draw_cells(work, &classes[i], &random);
        measured += classes[i].measured = random_gamma(&random, classes[i].measured);
    }
    for (size_t i = 0; i < strata.classes.n; i++)
        classes[i].measured *= out->measured / measured;
    (void)estimate_ages(work, in, &strata, out); /* the caller reads the clock too */
}
