/* A lamp inside a gyroscope throws the shadows of its rings across a tiled floor. GLSL lights each pixel, and stencil
 * shadow volumes, drawn by the fixed function, say where. */
#include "samples/support/program.h"
#include "samples/support/sample.h"
#include "samples/support/shadows.h"
#include "samples/support/shapes.h"

#include <GL/gl.h>
#include <stddef.h>

enum { RINGS = 4, ORNAMENTS = 10, OBJECTS = RINGS + ORNAMENTS, LAMPS = 2 };

static const char VERTEX_SOURCE[] = {
#include "glsl-shadows.vert.inc"
};
static const char FRAGMENT_SOURCE[] = {
#include "glsl-shadows.frag.inc"
};

static const struct {
    vec3 position, color;
} LAMP[LAMPS] = {{{0, 2.1F, 0}, {5.5F, 3.1F, 1.2F}}, {{-8, 7, 5}, {2, 4.2F, 9}}};

static struct mesh rings[RINGS], ornaments[2];
static struct tiles floor_tiles;
static GLuint program;

static void set_up(void)
{
    for (int i = 0; i < RINGS; i++)
        rings[i] = shape_ring(0.85F + 0.25F * (float)i, 0.07F);
    ornaments[0] = shape_ball(0.45F);
    ornaments[1] = shape_box((vec3){0.36F, 0.36F, 0.36F});
    floor_tiles = tiles_create(16, 1);
    program = program_build(VERTEX_SOURCE, NULL, FRAGMENT_SOURCE);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void arrange(struct object objects[OBJECTS], float time)
{
    for (int i = 0; i < RINGS; i++) {
        float phase = (float)i;
        objects[i] = (struct object){&rings[i],
                                     {1, 0.72F, 0.35F},
                                     LAMP[0].position,
                                     0.6F + 1.75F * phase + (0.5F - 0.1F * phase) * time,
                                     0.25F * phase + 0.2F * time};
    }
    for (int i = 0; i < ORNAMENTS; i++) {
        float angle = ((float)i + 0.4F) * TURN / ORNAMENTS;
        vec3 color = i % 2 ? (vec3){0.15F, 0.6F, 0.6F} : (vec3){0.9F, 0.2F, 0.2F};
        objects[RINGS + i] =
            (struct object){&ornaments[i % 2], color, orbit(3.7F, angle, i % 2 ? 0.36F : 0.45F), angle, 0};
    }
}

static void set_vector(const char *name, vec3 value)
{
    glUniform3f(glGetUniformLocation(program, name), value.x, value.y, value.z);
}

/* The camera's matrix is a rotation, which its transpose undoes, and a move to the eye. */
static void set_camera_uniforms(vec3 eye)
{
    GLfloat view[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, view);
    const GLfloat inverse[16] = {view[0], view[4], view[8],  0, view[1], view[5], view[9], 0,
                                 view[2], view[6], view[10], 0, eye.x,   eye.y,   eye.z,   1};
    glUniformMatrix4fv(glGetUniformLocation(program, "world_from_eye"), 1, GL_FALSE, inverse);
    set_vector("eye", eye);
}

static void draw_scene(const struct object objects[OBJECTS], vec3 lamp_position, vec3 lamp_color, vec3 ambient)
{
    const vec3 stone = {0.8F, 0.78F, 0.75F};
    set_vector("lamp_position", lamp_position);
    set_vector("lamp_color", lamp_color);
    set_vector("ambient", ambient);
    glUniform1i(glGetUniformLocation(program, "paved"), GL_FALSE);
    for (int i = 0; i < OBJECTS; i++)
        object_draw(&objects[i]);
    glUniform1i(glGetUniformLocation(program, "paved"), GL_TRUE);
    tiles_draw(&floor_tiles, stone, stone);
}

static void draw(const struct frame *frame)
{
    const vec3 black = {0, 0, 0};
    struct object objects[OBJECTS];
    arrange(objects, frame->time);
    vec3 eye = orbit(8.3F, 0.06F * frame->time, 4.6F);
    scene_set_camera(eye, (vec3){0, 0.7F, 0}, frame->aspect);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program);
    set_camera_uniforms(eye);
    draw_scene(objects, LAMP[0].position, black, (vec3){0.09F, 0.1F, 0.15F});

    /* Each lamp fills a part of what is still dark, so the sum never clips. */
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    glDepthFunc(GL_EQUAL);
    for (int i = 0; i < LAMPS; i++) {
        glUseProgram(0);
        shadows_mark(objects, OBJECTS, LAMP[i].position);
        glUseProgram(program);
        draw_scene(objects, LAMP[i].position, LAMP[i].color, black);
    }

    glUseProgram(0);
    glDepthFunc(GL_LESS);
    glDisable(GL_STENCIL_TEST);
    scene_draw_glow(LAMP[0].position, (vec3){1, 0.65F, 0.3F}, 2, eye);
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "glsl-shadows",
        .summary = "Per-pixel lighting in GLSL, with stencil shadows.",
        .api = SAMPLE_GL_2_1,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
