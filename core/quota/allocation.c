#include "core/quota/allocation.h"

#include "core/base/order.h"

/* Keeps 0.3/0.1 at 3 steps. */
static const double SLACK = 1e-9;

typedef struct {
    fy_label name;
    double steps, remainder;
} claim;

static int by_name(const void *left, const void *right) {
    return fy_compare_labels(((const fy_quota_share *)left)->name, ((const fy_quota_share *)right)->name);
}

static int by_falling_remainder(const void *left, const void *right) {
    const claim *a = left, *b = right;
    int order = fy_compare_numbers(b->remainder, a->remainder);
    return order ? order : fy_compare_labels(a->name, b->name);
}

static double largest_share(const fy_quota_terms *terms) {
    double largest = 0;
    for (size_t i = 0; i < terms->shares.n; i++)
        largest = fmax(largest, terms->shares.rows[i].share);
    return largest;
}

void fy_quota_check_terms(fy_work *work, const fy_quota_terms *terms, fy_quota_measure measure) {
    if (measure == FY_QUOTA_IN_NUMBER && fy_given(terms->round_factor))
        fy_refuse(work, "dressed_count");
    if (terms->shares.n && largest_share(terms) == 0)
        fy_refuse(work, "no_shares");
}

/* Summed by name, so that the rows' order changes nothing, and scaled so that the sum cannot overflow. */
static fy_quota_part *fractions_of(fy_work *work, const fy_quota_terms *terms) {
    const fy_quota_share *sorted = FY_SORTED(work, terms->shares, by_name);
    int scale = ilogb(largest_share(terms));
    double sum = 0;
    for (size_t i = 0; i < terms->shares.n; i++)
        sum += ldexp(sorted[i].share, -scale);
    if (fabs(ldexp(sum, scale) - 1) > 1e-6)
        fy_warn(work, "shares_rescaled", .value = ldexp(sum, scale));
    fy_quota_part *parts = FY_NEW(work, fy_quota_part, terms->shares.n);
    for (size_t i = 0; i < terms->shares.n; i++)
        parts[i] = (fy_quota_part){.name = terms->shares.rows[i].name,
                                   .share = ldexp(terms->shares.rows[i].share, -scale) / sum};
    return parts;
}

static void split_in_steps(fy_work *work, double steps, double round_to, fy_quota_part *parts, size_t n) {
    claim *claims = FY_NEW(work, claim, n);
    for (size_t i = 0; i < n; i++) {
        double due = steps * parts[i].share, whole = floor(due + SLACK);
        claims[i] = (claim){parts[i].name, whole, round((due - whole) / SLACK)};
    }
    const size_t *order = fy_order(work, claims, n, sizeof *claims, by_falling_remainder);
    double left = steps;
    size_t largest = order[0];
    for (size_t i = 0; i < n; i++) {
        left -= claims[order[i]].steps;
        if (parts[order[i]].share > parts[largest].share)
            largest = order[i];
    }
    for (size_t i = 0; i < n && left > 0; i++)
        if (parts[order[i]].share > 0) {
            claims[order[i]].steps++;
            left--;
        }
    /* Not 0 only when there are so many steps that a double cannot tell one from the next. */
    claims[largest].steps += left;
    for (size_t i = 0; i < n; i++)
        parts[i].quota = claims[i].steps * round_to;
}

fy_quota_allocation fy_quota_allocate_as_set(fy_work *work, const fy_quota_terms *terms,
                                             fy_quota_measure measure, double allowable, double quota) {
    double steps = floor(quota / terms->round_to + SLACK);
    if (fy_given(terms->round_to))
        quota = steps * terms->round_to;
    fy_quota_allocation out = {measure, allowable * terms->reserve, quota, quota / terms->round_factor};
    size_t n = terms->shares.n;
    if (n == 0)
        return out;
    fy_quota_part *parts = fractions_of(work, terms);
    for (size_t i = 0; i < n; i++)
        parts[i].quota = quota * parts[i].share;
    if (fy_given(terms->round_to))
        split_in_steps(work, steps, terms->round_to, parts, n);
    for (size_t i = 0; i < n; i++)
        parts[i].dressed_quota = parts[i].quota / terms->round_factor;
    out.shares.rows = parts;
    out.shares.n = n;
    return out;
}

fy_quota_allocation fy_quota_allocate(fy_work *work, const fy_quota_terms *terms, fy_quota_measure measure,
                                      double allowable) {
    return fy_quota_allocate_as_set(work, terms, measure, allowable,
                                    fy_quota_after_reserve(terms, allowable));
}

void fy_quota_scale(fy_quota_allocation *allocation, double factor) {
    allocation->reserved *= factor;
    allocation->quota *= factor;
    allocation->dressed_quota *= factor;
    for (size_t i = 0; i < allocation->shares.n; i++) {
        allocation->shares.rows[i].quota *= factor;
        allocation->shares.rows[i].dressed_quota *= factor;
    }
}
