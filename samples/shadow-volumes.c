/* Three lamps circle a knot inside a ring of columns. The scene is drawn once in ambient light, and once more for each
 * lamp, adding its light wherever the stencil buffer says that no shadow volume is in the way. */
#include "samples/support/sample.h"
#include "samples/support/shadows.h"
#include "samples/support/shapes.h"

#include <GL/gl.h>

enum { COLUMNS = 9, BALLS = 3, LAMPS = 3, OBJECTS = COLUMNS + BALLS + 2 };

static const vec3 LAMP_COLORS[LAMPS] = {{1.15F, 0.68F, 0.2F}, {0.08F, 0.58F, 1.05F}, {1.15F, 0.3F, 0.55F}};
static const vec3 STONE = {0.72F, 0.7F, 0.68F};

static struct mesh column, ball, knot, plinth;
static struct tiles floor_tiles;

static void set_up(void)
{
    column = shape_column(0.19F, 1.75F);
    ball = shape_ball(0.3F);
    knot = shape_knot(0.72F, 0.19F, 2, 3);
    plinth = shape_drum(0.85F, 0.14F);
    floor_tiles = tiles_create(18, 3);

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glLightf(GL_LIGHT0, GL_CONSTANT_ATTENUATION, 0.8F);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.014F);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, 13);
    glFogf(GL_FOG_END, 25);
}

static void arrange(struct object objects[OBJECTS], float time)
{
    struct object *next = objects;
    *next++ = (struct object){&plinth, STONE, {0, 0.14F, 0}, 0, 0};
    *next++ = (struct object){&knot, {0.85F, 0.8F, 0.72F}, {0, 1.6F, 0}, 0.3F + 0.5F * time, 0};
    for (int i = 0; i < COLUMNS; i++)
        *next++ = (struct object){&column, STONE, orbit(3.9F, ((float)i + 0.5F) * TURN / COLUMNS, 0), 0, 0};
    for (int i = 0; i < BALLS; i++) {
        float angle = ((float)i + 0.2F) * TURN / BALLS - 0.2F * time;
        *next++ = (struct object){&ball, {1, 1, 1}, orbit(1.7F, angle, 0.3F), 0, 0};
    }
}

static vec3 lamp_position(int lamp, float time)
{
    float angle = ((float)lamp - 0.4F) * TURN / LAMPS + 0.35F * time;
    return orbit(2.6F, angle, 2.3F + 0.3F * sinf(2 * angle + time));
}

static void draw_scene(const struct object objects[OBJECTS])
{
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0, 0, 0, 1});
    tiles_draw(&floor_tiles, (vec3){0.66F, 0.66F, 0.66F}, (vec3){0.57F, 0.57F, 0.59F});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.3F, 0.3F, 0.3F, 1});
    for (int i = 0; i < OBJECTS; i++)
        object_draw(&objects[i]);
}

static void add_lamp(const struct object objects[OBJECTS], vec3 position, vec3 color)
{
    shadows_mark(objects, OBJECTS, position);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){position.x, position.y, position.z, 1});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){color.x, color.y, color.z, 1});
    glLightfv(GL_LIGHT0, GL_SPECULAR, (GLfloat[]){color.x, color.y, color.z, 1});
    draw_scene(objects);
}

static void draw(const struct frame *frame)
{
    struct object objects[OBJECTS];
    arrange(objects, frame->time);
    vec3 eye = orbit(8.6F, 0.08F * frame->time, 5.5F);
    scene_set_camera(eye, (vec3){0, 0.25F, 0}, frame->aspect);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_FOG);
    glEnable(GL_LIGHTING);
    glDisable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.12F, 0.12F, 0.2F, 1});
    draw_scene(objects);

    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    glEnable(GL_LIGHT0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDepthFunc(GL_EQUAL);
    for (int lamp = 0; lamp < LAMPS; lamp++)
        add_lamp(objects, lamp_position(lamp, frame->time), LAMP_COLORS[lamp]);

    glDepthFunc(GL_LESS);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_FOG);
    for (int lamp = 0; lamp < LAMPS; lamp++)
        scene_draw_glow(lamp_position(lamp, frame->time), LAMP_COLORS[lamp], 0.9F, eye);
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "shadow-volumes",
        .summary = "Depth-fail shadow volumes with two-sided stencil, from three lamps.",
        .api = SAMPLE_GL_2_1,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
