/* Compares two pictures block by block. That forgives a device its own edges and rounding, while one missing shadow
 * or outline changes many blocks. With a tolerance, for two pictures of one device, it compares every pixel instead.
 *
 *   compare_pictures EXPECTED.png DRAWN.png [TOLERANCE] */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#include <stb/stb_image.h>

enum {
    CHANNELS = 3,
    BLOCK = 4,      /* pixels along its side */
    TOLERANCE = 16, /* of a block's mean, in any channel */
    BLOCKS_FOR_EACH_FORGIVEN = 1000,
};

struct picture {
    int width, height;
    stbi_uc *pixels;
};

static struct picture load(const char *path)
{
    struct picture picture = {0};
    picture.pixels = stbi_load(path, &picture.width, &picture.height, NULL, CHANNELS);
    if (!picture.pixels)
        fprintf(stderr, "cannot read %s: %s\n", path, stbi_failure_reason());
    return picture;
}

static bool block_differs(const struct picture *one, const struct picture *other, int x, int y)
{
    for (int channel = 0; channel < CHANNELS; channel++) {
        int difference = 0;
        for (int i = 0; i < BLOCK * BLOCK; i++) {
            int index = ((y + i / BLOCK) * one->width + x + i % BLOCK) * CHANNELS + channel;
            difference += one->pixels[index] - other->pixels[index];
        }
        if (abs(difference) > TOLERANCE * BLOCK * BLOCK)
            return true;
    }
    return false;
}

static bool sizes_match(const struct picture *expected, const struct picture *drawn)
{
    if (expected->width == drawn->width && expected->height == drawn->height)
        return true;
    fprintf(stderr, "the picture is %d by %d, not %d by %d\n", drawn->width, drawn->height, expected->width,
            expected->height);
    return false;
}

static bool pixels_match(const struct picture *expected, const struct picture *drawn, long tolerance)
{
    int largest = 0;
    for (int i = 0; i < drawn->width * drawn->height * CHANNELS; i++) {
        int difference = abs(expected->pixels[i] - drawn->pixels[i]);
        largest = difference > largest ? difference : largest;
    }
    printf("the largest difference is %d of 255\n", largest);
    return largest <= tolerance;
}

static bool blocks_match(const struct picture *expected, const struct picture *drawn)
{
    int blocks = 0;
    int different = 0;
    for (int y = 0; y + BLOCK <= drawn->height; y += BLOCK) {
        for (int x = 0; x + BLOCK <= drawn->width; x += BLOCK) {
            blocks++;
            different += block_differs(expected, drawn, x, y);
        }
    }
    printf("%d of %d blocks differ\n", different, blocks);
    return different <= blocks / BLOCKS_FOR_EACH_FORGIVEN;
}

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4) {
        fputs("usage: compare_pictures EXPECTED.png DRAWN.png [TOLERANCE]\n", stderr);
        return EXIT_FAILURE;
    }
    struct picture expected = load(argv[1]);
    struct picture drawn = load(argv[2]);
    bool match =
        expected.pixels && drawn.pixels && sizes_match(&expected, &drawn) &&
        (argc == 4 ? pixels_match(&expected, &drawn, strtol(argv[3], NULL, 10)) : blocks_match(&expected, &drawn));
    stbi_image_free(expected.pixels);
    stbi_image_free(drawn.pixels);
    return match ? EXIT_SUCCESS : EXIT_FAILURE;
}
