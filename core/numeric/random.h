/* Random streams: xoshiro256++ (Blackman and Vigna 2021). GSL's own generators keep only 32 bits of
 * a seed and are slow to seed, and Fyke seeds one stream for each replicate. */
#ifndef FYKE_CORE_RANDOM_H
#define FYKE_CORE_RANDOM_H

#include <gsl/gsl_rng.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state[4];
} fy_random;

fy_random fy_random_stream(uint64_t seed, uint64_t stream);

static inline uint64_t fy_rotate_left(uint64_t bits, int by) {
    return (bits << by) | (bits >> (64 - by));
}

static inline uint64_t fy_random_bits(fy_random *random) {
    uint64_t *s = random->state;
    uint64_t bits = fy_rotate_left(s[0] + s[3], 23) + s[0], shifted = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = fy_rotate_left(s[3], 45);
    return bits;
}

/* In [0, 1). */
static inline double fy_random_uniform(fy_random *random) {
    return (double)(fy_random_bits(random) >> 11) * 0x1p-53;
}

/* The next digit of the bits as a fraction in base n, from 0 to n − 1. The first k digits of random bits are
 * uneven by at most n^k/2^64. */
static inline size_t fy_take_index(uint64_t *bits, size_t n) {
    __extension__ typedef unsigned __int128 wide;
    size_t index = (size_t)(((wide)*bits * n) >> 64);
    *bits *= n;
    return index;
}

static inline size_t fy_random_index(fy_random *random, size_t n) {
    uint64_t bits = fy_random_bits(random);
    return fy_take_index(&bits, n);
}

double fy_random_normal(fy_random *random);

/* A factor with median 1 and this coefficient of variation. */
double fy_random_lognormal(fy_random *random, double cv);

/* The same stream as a generator for the gsl_ran_ functions. */
gsl_rng fy_random_as_gsl(fy_random *random);

#endif
