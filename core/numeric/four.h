/* Four doubles at a time, in the vector extension of GCC and Clang. Each lane is rounded as a double is, and
 * sums over lanes have a fixed order, so the width of the machine's registers cannot change an answer.
 * These are macros because a function that takes such a vector has another ABI under AVX. */
#ifndef FYKE_CORE_FOUR_H
#define FYKE_CORE_FOUR_H

#include <math.h>
#include <stdint.h>

/* Either may lie over any run of doubles. */
typedef double fy_four __attribute__((vector_size(32), aligned(8), may_alias));
typedef int64_t fy_four_bits __attribute__((vector_size(32), aligned(8), may_alias));

/* Compiles a function for AVX2 as well; the loader picks one. It picks before a sanitizer has started,
 * which that does not survive. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)
#define FY_WIDE __attribute__((target_clones("avx2", "default")))
#else
#define FY_WIDE
#endif

/* For what an FY_WIDE function calls in its loops. */
#define FY_INLINED static inline __attribute__((always_inline))

#define FY_FOUR_AT(values) (*(const fy_four *)(values))
#define FY_FOUR_OF(value) ((fy_four){value, value, value, value})
#define FY_FOUR_SUM(four) (((four)[0] + (four)[2]) + ((four)[1] + (four)[3]))

/* A mask is a comparison's result. FY_FOUR_IF gives 0 where it is false. */
#define FY_FOUR_IF(mask, four) ((fy_four)((mask) & (fy_four_bits)(four)))
#define FY_FOUR_CHOOSE(mask, yes, no) \
    ((fy_four)(((mask) & (fy_four_bits)(yes)) | (~(mask) & (fy_four_bits)(no))))
#define FY_FOUR_ANY(mask) ((mask)[0] | (mask)[1] | (mask)[2] | (mask)[3])

#define FY_FOUR_ABS(four) ((fy_four)((fy_four_bits)(four)&INT64_MAX))

/* As fy_at_least and fy_at_most. */
#define FY_FOUR_AT_LEAST(four, least) FY_FOUR_CHOOSE((four) < (least), least, four)
#define FY_FOUR_AT_MOST(four, most) FY_FOUR_CHOOSE((four) > (most), most, four)

/* e^−z for z ≥ −708, to 4e-16 of itself, and 0 past 708. It is 2^k·e^r with |r| ≤ ln(2)/2, the first from its
 * bits and the second from Taylor's series. ln 2 is in two parts, so that k times the first is exact (Cody
 * and Waite 1980). */
FY_INLINED void fy_four_decay(const fy_four *z, fy_four *decay) {
    const double rounder = 0x1.8p52;
    fy_four rounded = rounder - *z * M_LOG2E, k = rounded - rounder;
    fy_four r = (-*z - k * 0x1.62e42feep-1) - k * 0x1.a39ef35793c76p-33, r2 = r * r, r4 = r2 * r2;
    fy_four low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    fy_four middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    fy_four high = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800));
    fy_four power = (fy_four)((((fy_four_bits)rounded + 1023) & 0x7FF) << 52);
    *decay = FY_FOUR_IF(*z < 708, power * (1 + (r + r2 * (low + r4 * (middle + r4 * high)))));
}

#endif
