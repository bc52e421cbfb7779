/* One bootstrap sample of a stratum, without the usual bootstrap's bias in small ones. */
#ifndef FYKE_CORE_REDRAW_H
#define FYKE_CORE_REDRAW_H

#include "core/base/work.h"
#include "core/numeric/random.h"

/* sizes[i] counts the sampling units that are alike in row i. draws[i] gets how many of them are drawn, with
 * the same sum N. Independent draws would give a mean (N − 1)/N of its variance. These come from a Pólya urn
 * of weight A = N(N − 2), whose variance is (N + A)/(1 + A) = N/(N − 1) times the multinomial's, so that of a
 * mean is s²/N. Sizes that are not whole are drawn as the nearest whole sum, and scaled back. A sum under 2
 * is left as it is. */
void fy_redraw(fy_work *work, fy_random *random, const double *sizes, size_t n, double *draws);

/* Each of n rows as many times as it was drawn. Sets n to their number. */
void *fy_repeat_rows(fy_arena *arena, const void *rows, size_t *n, size_t size, const double *draws);

/* Of `count` trials, which must be whole. */
double fy_random_binomial(fy_random *random, double count, double p);

#endif
