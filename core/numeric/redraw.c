#include "core/numeric/redraw.h"

#include <gsl/gsl_randist.h>
#include <string.h>

/* Past LARGEST_URN the bias is under 0.5%. GSL counts trials in 32 bits. */
enum { LARGEST_URN = 200, MOST_TRIALS = 2000000000 };

double fy_random_binomial(fy_random *random, double count, double p) {
    if (p <= 0 || p >= 1 || count > MOST_TRIALS)
        return count * fy_clamp(p, 0, 1);
    gsl_rng generator = fy_random_as_gsl(random);
    return gsl_ran_binomial(&generator, p, (unsigned)count);
}

static size_t first_past(const double *cumulative, size_t n, double point) {
    size_t low = 0, high = n - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (cumulative[middle] > point)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* cumulative is NULL if every size is 1. */
static void draw_from_urn(fy_random *random, const double *cumulative, size_t n, size_t count,
                          double *draws) {
    size_t drawn[LARGEST_URN];
    for (size_t i = 0; i < count; i++) {
        size_t ball = i ? fy_random_index(random, count * (count - 2) + i) : 0;
        if (ball < i)
            drawn[i] = drawn[ball];
        else if (cumulative)
            drawn[i] = first_past(cumulative, n, fy_random_uniform(random) * cumulative[n - 1]);
        else
            drawn[i] = fy_random_index(random, n);
        draws[drawn[i]]++;
    }
}

static void draw_by_row(fy_random *random, const double *sizes, const double *cumulative, size_t n,
                        double count, double *draws) {
    for (size_t i = n; i-- > 0 && count > 0;) {
        draws[i] = fy_random_binomial(random, count, sizes[i] / cumulative[i]);
        count -= draws[i];
    }
}

void fy_redraw(fy_work *work, fy_random *random, const double *sizes, size_t n, double *draws) {
    double total = 0;
    bool are_single = true;
    for (size_t i = 0; i < n; i++) {
        total += sizes[i];
        are_single &= sizes[i] == 1;
    }
    if (total < 2 || !isfinite(total)) {
        memcpy(draws, sizes, n * sizeof *draws);
        return;
    }
    memset(draws, 0, n * sizeof *draws);
    double count = fmin(round(total), MOST_TRIALS), *cumulative = are_single ? NULL : FY_NEW(work, double, n);
    for (size_t i = 0; cumulative && i < n; i++)
        cumulative[i] = sizes[i] + (i ? cumulative[i - 1] : 0);
    if (count <= LARGEST_URN)
        draw_from_urn(random, cumulative, n, (size_t)count, draws);
    else if (cumulative)
        draw_by_row(random, sizes, cumulative, n, count, draws);
    else
        for (size_t i = 0; i < n; i++)
            draws[fy_random_index(random, n)]++;
    for (size_t i = 0; count != total && i < n; i++)
        draws[i] *= total / count;
}

void *fy_repeat_rows(fy_arena *arena, const void *rows, size_t *n, size_t size, const double *draws) {
    size_t count = 0;
    for (size_t i = 0; i < *n; i++)
        count += (size_t)draws[i];
    char *repeated = fy_alloc_unset(arena, count, size), *next = repeated;
    for (size_t i = 0; i < *n; i++)
        for (size_t copies = (size_t)draws[i]; copies > 0; copies--, next += size)
            memcpy(next, (const char *)rows + i * size, size);
    *n = count;
    return repeated;
}
