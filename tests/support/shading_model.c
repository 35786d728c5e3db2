#include "tests/support/shading_model.h"

#include <math.h>

static const double ROUNDING = 4e-7, INTERPOLATION = 1e-5, UNKNOWN = 1e6;
static const GLfloat FOG_DENSITY = 0.7F, FOG_START = 0.25F, FOG_END = 1.75F;

struct number exactly(double value)
{
    return (struct number){value, 0};
}

/* A small multiple of an eighth is computed exactly from exact operands. */
static struct number rounded(double value, double error, double magnitude)
{
    bool exact = error == 0 && fabs(value) < 1024 && value * 8 == floor(value * 8);
    return (struct number){value, exact ? 0 : fmin(error + ROUNDING * magnitude, UNKNOWN)};
}

struct number sum_of(struct number a, struct number b)
{
    return rounded(a.value + b.value, a.error + b.error, fabs(a.value) + fabs(b.value));
}

struct number difference_of(struct number a, struct number b)
{
    return sum_of(a, (struct number){-b.value, b.error});
}

struct number product_of(struct number a, struct number b)
{
    double error = fabs(a.value) * b.error + fabs(b.value) * a.error + a.error * b.error;
    return rounded(a.value * b.value, error, fabs(a.value * b.value));
}

struct number quotient_of(struct number a, struct number b)
{
    double least = fabs(b.value) - b.error;
    if (least < 1e-3)
        return (struct number){NAN, UNKNOWN};
    return product_of(a, (struct number){1 / b.value, (b.error / least + ROUNDING) / least});
}

struct number clamped(struct number a, double low, double high)
{
    if (isnan(a.value))
        return a;
    bool surely_outside = a.error < UNKNOWN && (a.value + a.error < low || a.value - a.error > high);
    return (struct number){fmin(fmax(a.value, low), high), surely_outside ? 0 : fmin(a.error, high - low)};
}

struct color color_of(const GLfloat channels[4])
{
    struct color color;
    for (int i = 0; i < 4; i++)
        color.c[i] = (struct number){channels[i], ROUNDING};
    return color;
}

struct number chosen(bool takes_first, struct number chooser, double threshold, struct number first,
                     struct number second)
{
    struct number result = takes_first ? first : second;
    if (isnan(chooser.value))
        return chooser;
    if (chooser.error > 0 && fabs(chooser.value - threshold) <= chooser.error)
        result.error = fmin(fabs(first.value - second.value) + first.error + second.error, UNKNOWN);
    return result;
}

static GLfloat random_fraction(uint64_t *seed)
{
    return (GLfloat)random_below(seed, 10007) / 10007;
}

void random_color(uint64_t *seed, GLfloat color[4])
{
    for (int i = 0; i < 4; i++)
        color[i] = random_fraction(seed);
}

void model_scene_start(struct model_scene *scene, uint64_t *seed)
{
    *scene = (struct model_scene){0};
    for (size_t i = 0; i < sizeof scene->texels; i++)
        ((GLubyte *)scene->texels)[i] = (GLubyte)random_below(seed, 256);
    for (unsigned unit = 0; unit < MODEL_UNITS; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, 1 + unit);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, MODEL_SIDE, MODEL_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     scene->texels[unit]);
        glEnable(GL_TEXTURE_2D);
    }
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogf(GL_FOG_DENSITY, FOG_DENSITY);
    glFogf(GL_FOG_START, FOG_START);
    glFogf(GL_FOG_END, FOG_END);
    glDisable(GL_DITHER);
    use_pixel_coordinates();
}

static void set_fog_and_colors(struct model_scene *scene, uint64_t *seed)
{
    static const GLenum modes[] = {0, 0, 0, GL_LINEAR, GL_EXP, GL_EXP2};
    scene->fog_mode = RANDOM_ITEM(seed, modes);
    scene->fog_coord = 2 * random_fraction(seed);
    scene->color_sum = random_below(seed, 4) == 0;
    random_color(seed, scene->fog_color);
    random_color(seed, scene->primary);
    random_color(seed, scene->secondary);
    (scene->fog_mode ? glEnable : glDisable)(GL_FOG);
    (scene->color_sum ? glEnable : glDisable)(GL_COLOR_SUM);
    if (scene->fog_mode)
        glFogi(GL_FOG_MODE, (GLint)scene->fog_mode);
    glFogfv(GL_FOG_COLOR, scene->fog_color);
    glFogCoordf(scene->fog_coord);
    glColor4fv(scene->primary);
    glSecondaryColor3fv(scene->secondary);
}

void model_scene_draw(struct model_scene *scene, uint64_t *seed)
{
    set_fog_and_colors(scene, seed);
    for (unsigned set = 0; set < MODEL_UNITS; set++) {
        random_color(seed, scene->origins[set]);
        scene->origins[set][0] -= 0.5F;
        scene->origins[set][1] -= 0.5F;
        scene->origins[set][2] += 0.5F;
        scene->origins[set][3] += 0.5F;
    }
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        int x = corner % 2;
        int y = corner / 2;
        for (unsigned set = 0; set < MODEL_UNITS; set++) {
            const GLfloat *origin = scene->origins[set];
            glMultiTexCoord4f(GL_TEXTURE0 + set, origin[0] + (GLfloat)x, origin[1] + (GLfloat)y, origin[2], origin[3]);
        }
        glVertex2i(x * MODEL_SIDE, y * MODEL_SIDE);
    }
    glEnd();
}

struct color model_coordinates(const struct model_scene *scene, unsigned set, int x, int y)
{
    const double along[4] = {(x + 0.5) / MODEL_SIDE, (y + 0.5) / MODEL_SIDE};
    struct color coordinates;
    for (int i = 0; i < 4; i++)
        coordinates.c[i] = (struct number){scene->origins[set][i] + along[i], INTERPOLATION};
    return coordinates;
}

/* Returns -1 near an edge, where a device may take either texel. */
static int texel_index(struct number coordinate)
{
    double place = coordinate.value * MODEL_SIDE;
    if (!(fabs(place) < 1e3) || fabs(place - round(place)) < coordinate.error * MODEL_SIDE + 1.0 / 256)
        return -1;
    return ((int)floor(place) % MODEL_SIDE + MODEL_SIDE) % MODEL_SIDE;
}

struct color model_texel(const struct model_scene *scene, unsigned unit, struct number s, struct number t)
{
    int column = texel_index(s);
    int row = texel_index(t);
    struct color texel;
    for (int i = 0; i < 4; i++)
        texel.c[i] = column < 0 || row < 0 ? (struct number){0.5, 0.5}
                                           : (struct number){scene->texels[unit][row][column][i] / 255.0, ROUNDING};
    return texel;
}

struct number model_fog_factor(const struct model_scene *scene)
{
    double thickness = FOG_DENSITY * scene->fog_coord;
    double factor = scene->fog_mode == GL_LINEAR ? (FOG_END - scene->fog_coord) / (FOG_END - FOG_START)
                    : scene->fog_mode == GL_EXP  ? exp(-thickness)
                                                 : exp(-thickness * thickness);
    return scene->fog_mode ? clamped((struct number){factor, 1e-4}, 0, 1) : exactly(1);
}

void model_scene_compare(struct model_scene *scene, model_function *model, const void *program, unsigned number)
{
    GLubyte drawn[MODEL_SIDE * MODEL_SIDE][4];
    glReadPixels(0, 0, MODEL_SIDE, MODEL_SIDE, GL_RGBA, GL_UNSIGNED_BYTE, drawn);
    assert_gl_error(GL_NO_ERROR);
    for (int pixel = 0; pixel < MODEL_SIDE * MODEL_SIDE; pixel++) {
        struct color color = model(scene, program, pixel % MODEL_SIDE, pixel / MODEL_SIDE);
        for (int i = 0; i < 4; i++) {
            struct number expected = clamped(color.c[i], 0, 1);
            scene->channels++;
            if (isnan(expected.value) || expected.error > 1.0 / 255)
                continue;
            scene->compared++;
            scene->between += drawn[pixel][i] > 0 && drawn[pixel][i] < 255;
            if (fabs(255 * expected.value - drawn[pixel][i]) > 2)
                fail_msg("program %u, pixel %d, channel %d: %d, where the model has %.1f", number, pixel, i,
                         drawn[pixel][i], 255 * expected.value);
        }
    }
}

void model_scene_finish(const struct model_scene *scene)
{
    print_message("%lu of %lu channels compared, %lu of them neither 0 nor 255\n", scene->compared, scene->channels,
                  scene->between);
    assert_true(scene->compared > scene->channels * 3 / 4);
    assert_true(scene->between > scene->channels / 3);
}
