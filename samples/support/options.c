#include "samples/support/options.h"

#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void print_help(const struct sample *sample)
{
    printf("usage: %s [OPTION...]\n\n%s\nEscape or Q ends it.\n\n"
           "  --frames N             end after N frames\n"
           "  --screenshot FILE.png  save the last frame; without --frames, that is the first\n"
           "  --width N, --height N  the window's size (800 by 500)\n"
           "  --samples N            samples in a pixel, where the GL has them (4)\n",
           sample->name, sample->summary);
    for (const char *const *path = sample->paths; path && *path; path++)
        printf("  --path %-15s draw every frame that way\n", *path);
    puts("  --help                 show this");
}

static int parse_path(const struct sample *sample, const char *text)
{
    for (int i = 0; sample->paths && sample->paths[i]; i++) {
        if (strcmp(sample->paths[i], text) == 0)
            return i;
    }
    sample_fail("there is no path \"%s\"; --help lists any that there are", text);
}

static int parse_number(const char *option, const char *text, int highest)
{
    char *end = NULL;
    long number = strtol(text, &end, 10);
    if (*end || number < 1 || number > highest)
        sample_fail("%s takes a whole number from 1 to %d, not \"%s\"", option, highest, text);
    return (int)number;
}

struct options options_parse(const struct sample *sample, int argc, char **argv)
{
    enum { LARGEST_SIDE = 8192, MOST_SAMPLES = 16 };
    static const struct option NAMES[] = {
        {"frames", required_argument, NULL, 'f'},  {"screenshot", required_argument, NULL, 'o'},
        {"width", required_argument, NULL, 'x'},   {"height", required_argument, NULL, 'y'},
        {"samples", required_argument, NULL, 's'}, {"path", required_argument, NULL, 'p'},
        {"help", no_argument, NULL, 'h'},          {0},
    };
    struct options options = {.width = 800, .height = 500, .samples = 4, .path = ANY_PATH};
    for (int option = 0; (option = getopt_long(argc, argv, "h", NAMES, NULL)) != -1;) {
        switch (option) {
        case 'f':
            options.frames = parse_number("--frames", optarg, INT_MAX);
            break;
        case 'o':
            options.screenshot = optarg;
            break;
        case 'x':
            options.width = parse_number("--width", optarg, LARGEST_SIDE);
            break;
        case 'y':
            options.height = parse_number("--height", optarg, LARGEST_SIDE);
            break;
        case 's':
            options.samples = parse_number("--samples", optarg, MOST_SAMPLES);
            break;
        case 'p':
            options.path = parse_path(sample, optarg);
            break;
        case 'h':
            print_help(sample);
            exit(EXIT_SUCCESS);
        default:
            sample_fail("--help lists the options");
        }
    }
    if (optind < argc)
        sample_fail("\"%s\" is not an option; --help lists them", argv[optind]);
    if (options.screenshot && !options.frames)
        options.frames = 1;
    return options;
}
