/* What the models of register combiners and of ATI fragment shaders share: a scene of random inputs, and arithmetic
 * that knows how far a device's rounding may have taken each number. */
#pragma once

#include "tests/support/fixture.h"

enum { MODEL_SIDE = 8, MODEL_UNITS = 8 }; /* the side of the square that is drawn, and of each texture */

struct number {
    double value, error;
};

struct color {
    struct number c[4];
};

struct number exactly(double value);
struct number sum_of(struct number a, struct number b);
struct number difference_of(struct number a, struct number b);
struct number product_of(struct number a, struct number b);
struct number quotient_of(struct number a, struct number b);
struct number clamped(struct number a, double low, double high);
struct color color_of(const GLfloat channels[4]);

/* Where rounding could decide the choice, the result's error covers both. */
struct number chosen(bool takes_first, struct number chooser, double threshold, struct number first,
                     struct number second);

struct model_scene {
    GLubyte texels[MODEL_UNITS][MODEL_SIDE][MODEL_SIDE][4];
    GLfloat origins[MODEL_UNITS][4]; /* the coordinates at the corner; s and t grow by 1 across the square */
    GLfloat primary[4], secondary[4], fog_color[4];
    GLenum fog_mode; /* 0 for no fog */
    GLfloat fog_coord;
    bool color_sum;
    unsigned long channels, compared, between; /* in all; those that rounding cannot decide; neither 0 nor 255 */
};

void random_color(uint64_t *seed, GLfloat color[4]);

/* Gives each unit a texture. */
void model_scene_start(struct model_scene *scene, uint64_t *seed);

/* Draws with new colours, coordinates and fog. */
void model_scene_draw(struct model_scene *scene, uint64_t *seed);

struct color model_coordinates(const struct model_scene *scene, unsigned set, int x, int y);
struct color model_texel(const struct model_scene *scene, unsigned unit, struct number s, struct number t);
struct number model_fog_factor(const struct model_scene *scene);

/* Fails if a channel of the square is more than 2 of 255 from the model's. */
typedef struct color model_function(const struct model_scene *scene, const void *program, int x, int y);
void model_scene_compare(struct model_scene *scene, model_function *model, const void *program, unsigned number);

/* Prints the counts, and fails if too little was compared for the test to mean something. */
void model_scene_finish(const struct model_scene *scene);
