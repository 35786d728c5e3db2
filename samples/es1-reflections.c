/* OpenGL ES 1.1: a polished table. The stencil buffer keeps the mirrored scene within the table's top, and lets each
 * of its pixels be darkened only once, however many shadows fall on it. */
#include "samples/support/sample.h"
#include "samples/support/scene.h"
#include "samples/support/shapes.h"

#include <GLES/gl.h>

enum { MARBLES = 6, OBJECTS = MARBLES + 1 };
enum { OFF_TABLE, ON_TABLE, IN_SHADOW };

static const float TABLE_RADIUS = 3.7F;
static const vec3 GOLD = {0.95F, 0.7F, 0.25F};
static const vec3 SUN = {-0.55F, 1, 0.35F};
static const vec3 MARBLE_COLORS[MARBLES] = {{0.95F, 0.25F, 0.25F}, {0.2F, 0.75F, 0.45F}, {0.25F, 0.5F, 1},
                                            {0.75F, 0.35F, 0.9F},  {0.95F, 0.95F, 0.9F}, {1, 0.55F, 0.15F}};

static struct mesh knot, ball, rim;

static void set_up(void)
{
    knot = shape_knot(0.8F, 0.16F, 3, 4);
    ball = shape_ball(0.4F);
    rim = shape_ring(TABLE_RADIUS, 0.09F);

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.33F, 0.33F, 0.4F, 1});
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (GLfloat[]){0.7F, 0.7F, 0.7F, 1});
    glMaterialx(GL_FRONT_AND_BACK, GL_SHININESS, 35 << 16);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void arrange(struct object objects[OBJECTS], float time)
{
    for (int i = 0; i < MARBLES; i++) {
        float height = 0.4F + 0.7F * fabsf(sinf(2 * time + 1.1F * (float)i));
        vec3 position = orbit(2.7F, ((float)i + 0.55F) * TURN / MARBLES + 0.3F * time, height);
        objects[i] = (struct object){&ball, MARBLE_COLORS[i], position, 0, 0};
    }
    objects[MARBLES] = (struct object){&knot, GOLD, {0, 1.38F, 0}, 0.35F - 0.5F * time, 0};
}

static void draw_lit(const struct object *objects, int count)
{
    glEnable(GL_LIGHTING);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){SUN.x, SUN.y, SUN.z, 0});
    for (int i = 0; i < count; i++)
        object_draw(&objects[i]);
    glDisable(GL_LIGHTING);
}

static void draw_table_top(GLfloat alpha)
{
    enum { SIDES = 72 };
    vec3 corners[SIDES];
    for (int i = 0; i < SIDES; i++)
        corners[i] = orbit(TABLE_RADIUS, (float)i * TURN / SIDES, 0);
    glColor4f(0.1F, 0.33F, 0.42F, alpha);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, corners);
    glDrawArrays(GL_TRIANGLE_FAN, 0, SIDES);
}

static void draw_reflection(const struct object objects[OBJECTS])
{
    glStencilFunc(GL_ALWAYS, ON_TABLE, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDepthMask(GL_FALSE);
    draw_table_top(1);
    glDepthMask(GL_TRUE);

    glStencilFunc(GL_EQUAL, ON_TABLE, 0xFF);
    glPushMatrix();
    glScalef(1, -1, 1);
    draw_lit(objects, OBJECTS);
    glPopMatrix();
}

/* Flattens the objects onto the table along the sun's rays. */
static void draw_shadows(const struct object objects[OBJECTS])
{
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR); /* from ON_TABLE to IN_SHADOW */
    glDisable(GL_DEPTH_TEST);
    glColor4f(0, 0.02F, 0.06F, 0.45F);
    for (int i = 0; i < OBJECTS; i++) {
        glPushMatrix();
        glMultMatrixf((GLfloat[16]){[0] = 1, [4] = -SUN.x / SUN.y, [6] = -SUN.z / SUN.y, [10] = 1, [15] = 1});
        object_place(&objects[i]);
        mesh_draw(objects[i].mesh);
        glPopMatrix();
    }
    glEnable(GL_DEPTH_TEST);
}

static void draw(const struct frame *frame)
{
    struct object objects[OBJECTS];
    arrange(objects, frame->time);
    scene_set_camera((vec3){0, 4, 7.9F}, (vec3){0, 0.15F, 0}, frame->aspect);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    scene_draw_backdrop((vec3){0.03F, 0.04F, 0.08F}, (vec3){0.14F, 0.2F, 0.32F}, -0.8F);

    glEnable(GL_STENCIL_TEST);
    draw_reflection(objects);
    glEnable(GL_BLEND);
    draw_table_top(0.5F);
    draw_shadows(objects);
    glDisable(GL_BLEND);
    glDisable(GL_STENCIL_TEST);
    draw_lit(objects, OBJECTS);
    draw_lit(&(struct object){&rim, GOLD, {0, 0, 0}, 0, TURN / 4}, 1);
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "es1-reflections",
        .summary = "A stencilled reflection and flat shadows, in OpenGL ES 1.1.",
        .api = SAMPLE_ES_1_1,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
