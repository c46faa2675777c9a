#include "instances/read/pictures/shading.h"

#include "base/minmax.h"

#include <endian.h>
#include <math.h>
#include <string.h>

// The weights of Rec. 601, in thousandths.
enum { RED_WEIGHT = 299, GREEN_WEIGHT = 587, BLUE_WEIGHT = 114, ALL_WEIGHTS = 1000 };

// Luma over white is an integer from 0 to ALL_WEIGHTS * white^2. The threshold is taken as a
// decimal of nine places, so that a grey of exactly 0.2 is not below 0.2.
struct shading shading_make(size_t channels, uint32_t white, double threshold) {
    const uint64_t unit = 1000000000;
    const unsigned __int128 scaled = (uint64_t)llround(threshold * (double)unit);
    const uint64_t brightest = (uint64_t)ALL_WEIGHTS * white * white;
    return (struct shading){.channels = channels,
                            .pixel_size = channels * (white > UINT8_MAX ? 2 : 1),
                            .white = white,
                            .cutoff = (uint64_t)((scaled * brightest + unit - 1) / unit)};
}

static uint32_t luma_of(uint32_t red, uint32_t green, uint32_t blue) {
    return RED_WEIGHT * red + GREEN_WEIGHT * green + BLUE_WEIGHT * blue;
}

bool shading_is_dark(const struct shading *shading, const uint32_t *samples) {
    const uint64_t white = shading->white;
    const uint64_t alpha = shading->channels % 2 ? white : samples[shading->channels - 1];
    const uint64_t luma = shading->channels < 3 ? ALL_WEIGHTS * samples[0]
                                                : luma_of(samples[0], samples[1], samples[2]);
    return luma * alpha + ALL_WEIGHTS * white * (white - alpha) < shading->cutoff;
}

// Scans are mostly grey with a byte for each pixel, and one comparison decides each of those.
static bool grey_word(const struct shading *shading, const uint8_t *pixels, size_t count,
                      uint64_t *dark) {
    const uint64_t step = (uint64_t)ALL_WEIGHTS * shading->white;
    const uint32_t least_light = (uint32_t)((shading->cutoff + step - 1) / step);
    uint64_t bits = 0;
    bool too_bright = false;
    while (count--) {
        bits = bits << 1 | (pixels[count] < least_light);
        too_bright |= pixels[count] > shading->white;
    }
    *dark = bits;
    return !too_bright;
}

// Red, green, blue and perhaps alpha, of a full byte each: what nearly every colour picture has.
static bool true_colour_word(const struct shading *shading, const uint8_t *pixels, size_t count,
                             uint64_t *dark) {
    const uint32_t full = ALL_WEIGHTS * UINT8_MAX;
    const uint32_t cutoff = (uint32_t)shading->cutoff;
    const size_t size = shading->pixel_size;
    uint64_t bits = 0;
    while (count--) {
        const uint8_t *pixel = pixels + count * size;
        const uint32_t alpha = size == 4 ? pixel[3] : UINT8_MAX;
        bits =
            bits << 1 |
            (luma_of(pixel[0], pixel[1], pixel[2]) * alpha + full * (UINT8_MAX - alpha) < cutoff);
    }
    *dark = bits;
    return true;
}

static bool any_word(const struct shading *shading, const uint8_t *pixels, size_t count,
                     uint64_t *dark) {
    uint64_t bits = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t samples[4] = {0};
        for (size_t channel = 0; channel < shading->channels; channel++) {
            uint32_t sample = *pixels++;
            if (shading->white > UINT8_MAX)
                sample = sample << 8 | *pixels++;
            if (sample > shading->white)
                return false;
            samples[channel] = sample;
        }
        bits |= (uint64_t)shading_is_dark(shading, samples) << i;
    }
    *dark = bits;
    return true;
}

bool shading_row(const struct shading *shading, const uint8_t *pixels, int64_t width,
                 uint64_t *row) {
    const bool is_true_colour = shading->channels >= 3 && shading->white == UINT8_MAX;
    bool (*const shade)(const struct shading *, const uint8_t *, size_t, uint64_t *) =
        shading->pixel_size == 1 ? grey_word
        : is_true_colour         ? true_colour_word
                                 : any_word;
    for (size_t x = 0; x < (size_t)width; x += 64) {
        const size_t count = MIN((size_t)width - x, 64);
        if (!shade(shading, pixels + x * shading->pixel_size, count, row++))
            return false;
    }
    return true;
}

static uint64_t mirror_each_byte(uint64_t bits) {
    bits = (bits & 0xf0f0f0f0f0f0f0f0U) >> 4 | (bits & 0x0f0f0f0f0f0f0f0fU) << 4;
    bits = (bits & 0xccccccccccccccccU) >> 2 | (bits & 0x3333333333333333U) << 2;
    return (bits & 0xaaaaaaaaaaaaaaaaU) >> 1 | (bits & 0x5555555555555555U) << 1;
}

void shading_bits(const struct shading *shading, const uint8_t *bits, int64_t width, bool white_bit,
                  uint64_t *row) {
    const uint64_t flip = white_bit ? UINT64_MAX : 0;
    const uint64_t black_is_dark = shading->cutoff ? UINT64_MAX : 0;
    const size_t size = ((size_t)width + 7) / 8;
    const size_t words = (size + 7) / 8;
    memcpy(row, bits, size);
    for (size_t i = 0; i < words; i++)
        row[i] = (mirror_each_byte(le64toh(row[i])) ^ flip) & black_is_dark;
}
