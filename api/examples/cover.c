// Covers the picture in a file, or else a small ring, and checks the proof that the cover is
// minimum.
//
//     cc cover.c $(pkg-config --cflags --libs rectcover) -o cover
#include <inttypes.h>
#include <rectcover.h>
#include <stdio.h>

static const uint8_t ring[3][4] = {{1, 1, 1, 1}, {1, 0, 0, 1}, {1, 1, 1, 1}};

int main(int argc, char **argv) {
    rectcover_options *options = NULL;
    rectcover_instance *region = NULL;
    rectcover_result *result = NULL;
    rectcover_error error;
    int64_t proven = 0;

    // RECTCOVER_OK is 0, so the chain ends at the first failure.
    const bool failed =
        rectcover_options_new(&options, &error) ||
        rectcover_set_integer(options, "witness", 1, &error) ||
        rectcover_set_real(options, "time-limit", 10, &error) ||
        (argc > 1 ? rectcover_instance_read(argv[1], options, &region, &error)
                  : rectcover_region_new(&ring[0][0], 4, 3, sizeof ring[0], &region, &error)) ||
        rectcover_solve(region, options, &result, &error) ||
        rectcover_verify(region, result, &proven, &error);

    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        rectcover_rect rect;
        for (size_t i = 0; rectcover_result_rectangle(result, i, &rect, NULL); i++)
            printf("%" PRId64 " by %" PRId64 " at %" PRId64 ",%" PRId64 "\n", rect.width,
                   rect.height, rect.x, rect.y);
        printf("%" PRId64 " rectangles, and at least %" PRId64 " are needed\n",
               rectcover_result_size(result), proven);
    }
    rectcover_result_free(result);
    rectcover_instance_free(region);
    rectcover_options_free(options);
    return failed;
}
