#include "core/base/order.h"
#include "core/growth/compare/traits.h"
#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

/* p is exact below this product of the two counts, as in R. */
enum { MOST_EXACT = 10000, SERIES_TERMS = 20 };

/* The fish of two groups that are no longer than one length. */
typedef struct {
    fy_measured_sample left[2];
    double passed[2], length;
} merging;

static bool pass_next_length(merging *at) {
    at->length = fmin(at->left[0].n ? at->left[0].rows->length : INFINITY,
                      at->left[1].n ? at->left[1].rows->length : INFINITY);
    /* The 1e-12 keeps a tie that a change of unit has blurred. */
    for (size_t i = 0; i < 2; i++)
        for (; at->left[i].n && at->left[i].rows->length / (1 + 1e-12) <= at->length; at->left[i].n--)
            at->passed[i] += at->left[i].rows++->count;
    return isfinite(at->length);
}

static double kolmogorov_upper_tail(double x) {
    double sum = 0;
    if (x < 0.1)
        return 1;
    for (int k = SERIES_TERMS; k > 0; k--)
        sum += x < 1 ? exp(-fy_square((2 * k - 1) * M_PI / x) / 8)
                     : (k % 2 ? 2 : -2) * exp(-2 * fy_square(k * x));
    return x < 1 ? 1 - sqrt(2 * M_PI) / x * sum : sum;
}

/* The share of all ways of dealing the fish to the groups that reach this distance. It is looked at only
 * where a run of tied lengths ends (Schröer and Trenkler 1995). */
static double exact_p(fy_work *work, merging at, size_t m, size_t n, double distance) {
    double *chances = FY_NEW(work, double, m + 1), reached = 0; /* by the fish dealt to the first group */
    chances[0] = 1;
    for (size_t dealt = 0; pass_next_length(&at);) {
        for (; (double)dealt < at.passed[0] + at.passed[1]; dealt++) {
            for (size_t i = (dealt < m ? dealt : m) + 1; i-- > 0;) {
                double to_first = chances[i] * (double)(m - i) / (double)(m + n - dealt);
                chances[i] =
                    dealt - i < n ? chances[i] * (double)(n - (dealt - i)) / (double)(m + n - dealt) : 0;
                if (i < m)
                    chances[i + 1] += to_first;
            }
        }
        for (size_t i = 0; i <= m && i <= dealt; i++) {
            if (fabs((double)i / (double)m - (double)(dealt - i) / (double)n) > distance - 1e-9) {
                reached += chances[i];
                chances[i] = 0;
            }
        }
    }
    return fy_at_most(reached, 1);
}

static void test_pair(fy_work *work, fy_measured_sample first, double m, fy_measured_sample second, double n,
                      fy_compared_pair *pair) {
    merging start = m <= n ? (merging){{first, second}} : (merging){{second, first}};
    double fewer = fmin(m, n), more = fmax(m, n);
    bool are_whole = true;
    pair->distance = -1;
    for (merging at = start; pass_next_length(&at);) {
        double gap = fabs(at.passed[0] / fewer - at.passed[1] / more);
        if (gap > pair->distance + 1e-12) {
            pair->distance = gap;
            pair->distance_at = at.length;
        }
        are_whole = are_whole && fy_is_whole(at.passed[0]) && fy_is_whole(at.passed[1]);
    }
    pair->p = are_whole && m * n < MOST_EXACT
                  ? exact_p(work, start, (size_t)fewer, (size_t)more, pair->distance)
                  : kolmogorov_upper_tail(pair->distance / sqrt(1 / m + 1 / n));
}

static int by_p(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_compared_pair *)left)->p, ((const fy_compared_pair *)right)->p);
}

/* Holm (1979). */
static void adjust_for_many_pairs(fy_work *work, fy_growth_comparison_out *out) {
    const size_t *order = FY_ORDER(work, out->pairs, by_p);
    double least = 0;
    for (size_t i = 0; i < out->pairs.n; i++) {
        fy_compared_pair *pair = &out->pairs.rows[order[i]];
        least = pair->adjusted_p = fy_clamp((double)(out->pairs.n - i) * pair->p, least, 1);
    }
}

static void trace_shares(fy_measured_sample fish, const fy_compared_group *own,
                         fy_growth_comparison_out *out) {
    double last = -1;
    for (merging at = {{fish}}; pass_next_length(&at);) {
        double share = fy_at_most(at.passed[0] / own->count, 1),
               step = floor(share * (FY_POINTS_OF_CURVE - 1) + 1e-9);
        if (step > last)
            out->curves.rows[out->curves.n++] =
                (fy_point_of_group){own->group, FY_NONE, at.length, FY_NONE, share};
        last = fmax(last, step);
    }
}

static double welch_df(const fy_compared_group *own, const fy_compared_group *other) {
    double share =
        fy_or(fy_square(own->mean_length.se / hypot(own->mean_length.se, other->mean_length.se)), 0.5);
    return 1 / (fy_square(share) / (own->count - 1) + fy_square(1 - share) / (other->count - 1));
}

fy_status fy_compare_lengths(fy_work *work, const fy_comparing *all) {
    fy_growth_comparison_out *out = all->out;
    double confidence = all->in->confidence;
    for (size_t i = 0; i < out->groups.n; i++) {
        fy_compared_group *own = &out->groups.rows[i];
        fy_moments lengths = {0};
        for (const fy_measured_fish *one = all->fish[i].rows; one < all->fish[i].rows + all->fish[i].n;
             one++) {
            fy_observe(&lengths, one->length, one->count);
            all->residuals[one->row] = one->length;
        }
        own->mean_length =
            fy_normal_limits(lengths.mean, fy_se_of_mean(lengths), fy_t(confidence, lengths.n - 1));
        own->mean_length.lower = fy_at_least(own->mean_length.lower, 0);
        trace_shares(all->fish[i], own, out);
        for (size_t j = 0; j < i; j++) {
            FY_TRY(fy_in_time(work));
            const fy_compared_group *other = &out->groups.rows[j];
            fy_compared_pair *pair = fy_pair_of(out, i, j);
            pair->length_difference =
                fy_difference(own->mean_length, other->mean_length, fy_t(confidence, welch_df(own, other)));
            test_pair(work, all->fish[i], own->count, all->fish[j], other->count, pair);
        }
    }
    adjust_for_many_pairs(work, out);
    return FY_OK;
}
