#include "core/raising/age_expansion.h"

#include "core/base/order.h"
#include "core/growth/length_classes.h"

/* The sums of a length class. HOST is the class whose ages it has: its own, or the nearest with aged fish. */
enum { CAUGHT, AGED, SELECTED, FACTOR, HOST };

static double class_of(const fy_age_expansion *expansion, double length) {
    return fy_class_start(length / expansion->bin_width, 1);
}

void fy_add_measured_fish(fy_age_expansion *expansion, double length, double count, double caught) {
    fy_tally_at(&expansion->classes, class_of(expansion, length), 0, 0)[CAUGHT] += caught;
    expansion->measured += count;
}

void fy_add_aged_fish(fy_age_expansion *expansion, double length, double count, bool is_selected) {
    double *sums = fy_tally_at(&expansion->classes, class_of(expansion, length), 0, 0);
    sums[AGED] += count;
    sums[SELECTED] += is_selected ? count : 0;
    expansion->aged += count;
}

void fy_finish_expansion(fy_age_expansion *expansion) {
    fy_tally *classes = &expansion->classes;
    fy_work work = {classes->arena};
    fy_measured_fish *aged = FY_NEW(&work, fy_measured_fish, classes->n);
    fy_key_length *lengths = FY_NEW(&work, fy_key_length, classes->n);
    for (size_t i = 0; i < classes->n; i++) {
        fy_tally_row *class = &classes->rows[i];
        aged[i] = (fy_measured_fish){0, class->key[0], FY_NONE, class->sum[AGED]};
        lengths[i] = (fy_key_length){class->key[0], class->sum[CAUGHT]};
        class->sum[HOST] = class->key[0];
    }
    fy_age_length_key_in in = {
        {aged, classes->n}, {lengths, classes->n}, 1, FY_UNAGED_NEAREST, FY_NONE, FY_NONE};
    fy_age_length_key_out out;
    fy_key_strata strata = fy_stratify_by_length(&work, &in, &out);
    for (const fy_key_class *class = strata.classes.rows; class < strata.classes.rows + strata.classes.n;
         class ++)
        fy_tally_at(classes, class->number, 0, 0)[FACTOR] = class->measured / class->aged;
    for (size_t i = 0; i < out.unaged_classes.n; i++)
        fy_tally_at(classes, out.unaged_classes.rows[i].min_length, 0, 0)[HOST] =
            out.unaged_classes.rows[i].assigned_to;
    expansion->unaged_share = strata.classes.n ? out.unaged_share : 0;
}

double fy_expansion_factor(const fy_age_expansion *expansion, double length) {
    const double *class = fy_tally_find(&expansion->classes, class_of(expansion, length), 0, 0);
    return class ? class[FACTOR] : 0;
}

double fy_chance_of_selected_age(const fy_age_expansion *expansion, double length) {
    const double *class = fy_tally_find(&expansion->classes, class_of(expansion, length), 0, 0),
                 *host = class ? fy_tally_find(&expansion->classes, class[HOST], 0, 0) : NULL;
    return host ? fy_ratio(host[SELECTED], host[AGED]) : FY_NONE;
}

void fy_add_to_age(double *sums, double count, double weight, double mature) {
    sums[FY_AGE_FISH] += count;
    sums[FY_AGE_WEIGHED] += fy_given(weight) ? count : 0;
    sums[FY_AGE_WEIGHT] += fy_or(count * weight, 0);
    sums[FY_AGE_STAGED] += fy_given(mature) ? count : 0;
    sums[FY_AGE_MATURE] += fy_or(count * mature, 0);
}

double fy_weight_of_ages(const fy_tally *ages) {
    double weight = 0;
    for (size_t i = 0; i < ages->n; i++) {
        const double *sums = ages->rows[i].sum;
        weight += fy_ratio(sums[FY_AGE_FISH] * sums[FY_AGE_WEIGHT], sums[FY_AGE_WEIGHED]);
    }
    return weight;
}

void fy_raise_ages(fy_tally *ages, double factor) {
    for (size_t i = 0; i < ages->n; i++)
        ages->rows[i].sum[FY_AGE_FISH] *= factor;
}

void fy_pool_ages(fy_tally *pooled, const fy_tally *ages) {
    for (size_t i = 0; i < ages->n; i++) {
        const double *key = ages->rows[i].key, *sums = ages->rows[i].sum;
        fy_add_to_age(fy_tally_at(pooled, key[0], key[1], key[2]), sums[FY_AGE_FISH],
                      fy_ratio(sums[FY_AGE_WEIGHT], sums[FY_AGE_WEIGHED]),
                      fy_ratio(sums[FY_AGE_MATURE], sums[FY_AGE_STAGED]));
    }
}
