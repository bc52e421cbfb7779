#include "core/numeric/random.h"

#include <gsl/gsl_randist.h>
#include <math.h>

/* SplitMix64 (Steele, Lea and Flood 2014), the seeding that xoshiro's authors advise. */
static uint64_t split_mix(uint64_t *counter) {
    uint64_t bits = (*counter += 0x9e3779b97f4a7c15U);
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

fy_random fy_random_stream(uint64_t seed, uint64_t stream) {
    uint64_t counter = split_mix(&seed) ^ stream;
    counter = split_mix(&counter);
    fy_random random;
    for (int i = 0; i < 4; i++)
        random.state[i] = split_mix(&counter);
    return random;
}

static void gsl_set(void *state, unsigned long seed) {
    *(fy_random *)state = fy_random_stream(seed, 0);
}

static unsigned long gsl_get(void *state) {
    return (unsigned long)(fy_random_bits(state) >> 32);
}

static double gsl_get_double(void *state) {
    return fy_random_uniform(state);
}

gsl_rng fy_random_as_gsl(fy_random *random) {
    static const gsl_rng_type xoshiro = {"xoshiro256++", 0xffffffffUL,  0, sizeof(fy_random), gsl_set,
                                         gsl_get,        gsl_get_double};
    return (gsl_rng){&xoshiro, random};
}

double fy_random_normal(fy_random *random) {
    gsl_rng generator = fy_random_as_gsl(random);
    return gsl_ran_gaussian_ziggurat(&generator, 1);
}

double fy_random_lognormal(fy_random *random, double cv) {
    return cv > 0 ? exp(sqrt(log1p(cv * cv)) * fy_random_normal(random)) : 1;
}
