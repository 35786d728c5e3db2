/* Each world has two portals to other worlds, which have portals of their own. A portal at nesting level N owns bit
 * plane N of the stencil buffer: the write mask lets it set and clear that plane without touching those of the
 * portals around it, and a world is drawn where all planes up to its own are set. */
#include "samples/support/sample.h"
#include "samples/support/scene.h"
#include "samples/support/shapes.h"

#include <GL/gl.h>

enum { WORLDS = 4, LEVELS = 3 };

static const float PORTAL_RADIUS = 1.9F;
static const float ENTRANCE = 9; /* the z, in a world, of the portal that leads into it */
static const float HORIZON = 0.03F;

static struct world {
    vec3 haze, sky, tiles[2], accent;
    struct mesh emblem;
} worlds[WORLDS] = {
    {{0.16F, 0.12F, 0.3F}, {0.02F, 0.02F, 0.08F}, {{0.3F, 0.27F, 0.45F}, {0.14F, 0.12F, 0.25F}}, {1, 0.85F, 0.5F}, {0}},
    {{1, 0.78F, 0.5F}, {0.85F, 0.2F, 0.25F}, {{0.95F, 0.55F, 0.3F}, {0.7F, 0.28F, 0.2F}}, {1, 0.45F, 0.15F}, {0}},
    {{0.8F, 0.95F, 1}, {0.1F, 0.4F, 0.9F}, {{0.9F, 0.96F, 1}, {0.3F, 0.55F, 0.85F}}, {0.2F, 0.65F, 1}, {0}},
    {{0.85F, 0.98F, 0.65F}, {0.05F, 0.5F, 0.45F}, {{0.5F, 0.8F, 0.35F}, {0.15F, 0.5F, 0.3F}}, {0.35F, 0.9F, 0.4F}, {0}},
};

static struct mesh portal_frame, column;
static struct tiles floor_tiles;

static void set_up(void)
{
    worlds[0].emblem = shape_knot(0.3F, 0.085F, 2, 3);
    worlds[1].emblem = shape_ball(0.42F);
    worlds[2].emblem = shape_box((vec3){0.32F, 0.32F, 0.32F});
    worlds[3].emblem = shape_ring(0.34F, 0.13F);
    portal_frame = shape_ring(PORTAL_RADIUS, 0.11F);
    column = shape_column(0.15F, 1.1F);
    floor_tiles = tiles_create(30, 1);

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.35F, 0.35F, 0.4F, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glFogi(GL_FOG_MODE, GL_LINEAR);
}

static GLuint planes_below(int level)
{
    return (1U << level) - 1;
}

static void draw_only_at(int level)
{
    glStencilFunc(GL_EQUAL, 0xFF, planes_below(level));
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
}

static int world_behind(int world, int side)
{
    return (world + 1 + side) % WORLDS;
}

static struct object portal_of(int world, int side)
{
    float sign = side ? 1 : -1;
    return (struct object){&portal_frame,
                           worlds[world_behind(world, side)].accent,
                           {2.35F * sign, PORTAL_RADIUS + 0.1F, 0},
                           -0.33F * sign,
                           0};
}

static void draw_scenery(int index, int level, float time)
{
    const struct world *world = &worlds[index];
    float distance = 9 + 9 * (float)level;
    glFogfv(GL_FOG_COLOR, (GLfloat[]){world->haze.x, world->haze.y, world->haze.z, 1});
    glFogf(GL_FOG_START, distance);
    glFogf(GL_FOG_END, distance + 24);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){-0.5F, 0.7F, 0.8F, 0});

    glEnable(GL_FOG);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0, 0, 0, 1});
    tiles_draw(&floor_tiles, world->tiles[0], world->tiles[1]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.6F, 0.6F, 0.6F, 1});
    object_draw(&(struct object){&column, {0.85F, 0.83F, 0.8F}, {0, 0, 1.2F}, 0, 0});
    object_draw(&(struct object){&world->emblem, world->accent, {0, 1.7F, 1.2F}, 0.5F + time, 0.4F});
    for (int side = 0; side < 2; side++) {
        struct object frame = portal_of(index, side);
        object_draw(&frame);
    }
    glDisable(GL_LIGHTING);
    glDisable(GL_FOG);
}

/* Touches only depth and stencil. */
static void draw_opening(void)
{
    enum { SIDES = 48 };
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glBegin(GL_POLYGON);
    for (int i = 0; i < SIDES; i++)
        glVertex2f(PORTAL_RADIUS * cosf((float)i * TURN / SIDES), PORTAL_RADIUS * sinf((float)i * TURN / SIDES));
    glEnd();
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

/* Cuts off the part of a world that would stick out of its portal. */
static void clip_at_entrance(int level)
{
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0, 0, -1, ENTRANCE});
    if (level > 0)
        glEnable(GL_CLIP_PLANE0);
}

static void draw_world(int index, int level, float time);

/* NOLINTNEXTLINE(misc-no-recursion): portals nest, LEVELS deep. */
static void draw_portal(int world, int side, int level, float time)
{
    struct object portal = portal_of(world, side);
    GLuint own_plane = 1U << level;
    glPushMatrix();
    object_place(&portal);

    draw_only_at(level);
    glStencilMask(own_plane);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw_opening();

    glPushMatrix();
    glTranslatef(0, -portal.position.y, -ENTRANCE);
    draw_world(world_behind(world, side), level + 1, time);
    glPopMatrix();

    /* The opening takes its own depth again, and a masked clear hands its plane on to the next portal. */
    draw_only_at(level + 1);
    glDisable(GL_CLIP_PLANE0);
    glDepthFunc(GL_ALWAYS);
    draw_opening();
    glDepthFunc(GL_LESS);
    glStencilMask(own_plane);
    glClear(GL_STENCIL_BUFFER_BIT);
    glPopMatrix();
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void draw_world(int index, int level, float time)
{
    /* The backdrop also moves the depth within the opening back to the far plane. */
    draw_only_at(level);
    glDisable(GL_CLIP_PLANE0);
    scene_draw_backdrop(worlds[index].haze, worlds[index].sky, HORIZON);

    clip_at_entrance(level);
    draw_scenery(index, level, time);
    for (int side = 0; level < LEVELS && side < 2; side++) {
        clip_at_entrance(level);
        draw_portal(index, side, level, time);
    }
}

static void draw(const struct frame *frame)
{
    scene_set_camera(orbit(7.3F, 0.3F * sinf(0.4F * frame->time), 2), (vec3){0, 1.9F, 0}, frame->aspect);
    glStencilMask(0xFF);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    draw_world(0, 0, frame->time);
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "portals",
        .summary = "Portals within portals, each level in one bit plane of the stencil buffer.",
        .api = SAMPLE_GL_2_1,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
