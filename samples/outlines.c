/* Toys in flat colours, drawn round with ink. Each toy marks its pixels in the stencil buffer, and then a slightly
 * larger copy is drawn everywhere else. The chosen toy gets the same with no depth test, so it shows through others. */
#include "samples/support/sample.h"
#include "samples/support/scene.h"
#include "samples/support/shapes.h"

#include <GL/gl.h>

enum { TOYS = 7, CHOSEN = 4, SHADES_SIZE = 256 };

static const vec3 INK = {0.13F, 0.1F, 0.2F};
static const vec3 HIGHLIGHT = {0, 0.4F, 1};
static const vec3 TOY_COLORS[TOYS] = {{1, 0.42F, 0.5F},  {0.3F, 0.8F, 0.75F}, {1, 0.8F, 0.3F},     {0.55F, 0.6F, 1},
                                      {1, 0.98F, 0.95F}, {0.6F, 0.85F, 0.4F}, {0.8F, 0.55F, 0.95F}};

static struct toy {
    struct mesh body, inked;
} toys[TOYS], table;

static struct mesh highlighted;

static struct toy make_toy(struct mesh body)
{
    return (struct toy){body, mesh_inflated(&body, 0.045F)};
}

/* A sphere map that gives each normal one of three shades. */
static void make_shades(void)
{
    static GLubyte shades[SHADES_SIZE][SHADES_SIZE][3];
    const vec3 light = normalize((vec3){-0.35F, 0.72F, 0.6F});
    for (int y = 0; y < SHADES_SIZE; y++) {
        for (int x = 0; x < SHADES_SIZE; x++) {
            vec3 normal = {2 * (float)x / SHADES_SIZE - 1, 2 * (float)y / SHADES_SIZE - 1, 0};
            normal.z = sqrtf(fmaxf(0, 1 - dot(normal, normal)));
            float facing = dot(normalize(normal), light);
            float shade = fminf(fmaxf((0.62F - facing) * 30, 0), 1) + fminf(fmaxf((0.1F - facing) * 30, 0), 1);
            shades[y][x][0] = (GLubyte)(255 - 42 * shade);
            shades[y][x][1] = (GLubyte)(255 - 50 * shade);
            shades[y][x][2] = (GLubyte)(255 - 26 * shade);
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SHADES_SIZE, SHADES_SIZE, 0, GL_RGB, GL_UNSIGNED_BYTE, shades);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
}

static void set_up(void)
{
    toys[0] = make_toy(shape_knot(0.95F, 0.24F, 2, 3));
    toys[1] = make_toy(shape_box((vec3){0.5F, 0.5F, 0.5F}));
    toys[2] = make_toy(shape_knot(0.5F, 0.13F, 2, 5));
    toys[3] = make_toy(shape_ball(0.65F));
    toys[4] = make_toy(shape_ring(0.7F, 0.26F));
    toys[5] = make_toy(shape_drum(0.55F, 0.4F));
    toys[6] = make_toy(shape_ring(0.5F, 0.24F));
    table = make_toy(shape_drum(3.8F, 0.2F));
    highlighted = mesh_inflated(&toys[CHOSEN].body, 0.1F);
    make_shades();
    glEnable(GL_CULL_FACE);
}

static struct object place_toy(int index, float time)
{
    float phase = (float)index;
    if (index == 0)
        return (struct object){&toys[0].body, TOY_COLORS[0], {0, 1.75F, 0}, 0.3F + 0.4F * time, 0};
    vec3 position = orbit(2.9F, (phase - 0.5F) * TURN / (TOYS - 1) + 0.25F * time, 1 + 0.12F * sinf(2 * time + phase));
    return (struct object){&toys[index].body, TOY_COLORS[index], position, 0.7F * time + 0.25F * phase - 1.1F,
                           index % 2 ? 0.3F : -0.3F};
}

static void mark(const struct object *object, GLint label)
{
    glStencilFunc(GL_ALWAYS, label, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    object_draw(object);
}

static void draw_around(struct object object, GLint label, const struct mesh *larger, vec3 color)
{
    glStencilFunc(GL_NOTEQUAL, label, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    object.mesh = larger;
    object.color = color;
    object_draw(&object);
}

static void draw_inked(struct object object, const struct toy *toy, GLint label)
{
    glEnable(GL_TEXTURE_2D);
    mark(&object, label);
    glDisable(GL_TEXTURE_2D);
    draw_around(object, label, &toy->inked, INK);
}

static void draw_highlight(struct object object)
{
    enum { LABEL = 0xFF };
    glDisable(GL_DEPTH_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    mark(&object, LABEL);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    draw_around(object, LABEL, &highlighted, HIGHLIGHT);
}

static void draw(const struct frame *frame)
{
    scene_set_camera((vec3){0, 3.9F, 8.7F}, (vec3){0, 0.35F, 0}, frame->aspect);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_STENCIL_TEST);
    scene_draw_backdrop((vec3){1, 0.93F, 0.82F}, (vec3){0.6F, 0.82F, 0.95F}, -0.6F);

    glEnable(GL_STENCIL_TEST);
    draw_inked((struct object){&table.body, {0.98F, 0.9F, 0.75F}, {0, -0.2F, 0}, 0, 0}, &table, 1);
    for (int i = 0; i < TOYS; i++)
        draw_inked(place_toy(i, frame->time), &toys[i], 2 + i);
    draw_highlight(place_toy(CHOSEN, frame->time));
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "outlines",
        .summary = "Stencil outlines: ink round each toy, and a highlight that shows through.",
        .api = SAMPLE_GL_2_1,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
