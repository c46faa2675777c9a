// Seeded random numbers (SplitMix64), the same on every platform.
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

// Any state is a good seed.
struct random {
    uint64_t state;
};

// Scatters the bits of `value`, one to one. Also the step of a hash: h = random_mix(h ^ word).
static inline uint64_t random_mix(uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31);
}

static inline uint64_t random_next(struct random *random) {
    return random_mix(random->state += 0x9e3779b97f4a7c15U);
}

// A number from 0 to bound - 1.
static inline uint32_t random_below(struct random *random, uint32_t bound) {
    return (uint32_t)(((random_next(random) >> 32) * bound) >> 32);
}

static inline bool random_chance(struct random *random, double probability) {
    return (double)(random_next(random) >> 11) < probability * 0x1p53;
}

#endif
