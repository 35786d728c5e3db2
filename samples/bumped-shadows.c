/* A scene drawn as games drew in 2004. A first pass lays down depth and ambient light. Then each lamp marks its shadow
 * volumes in the stencil buffer, and adds bump-mapped light by one of three paths. Unless --path names one, they
 * take turns frame by frame, and nothing should flicker. */
#include "samples/bumped/extensions.h"
#include "samples/bumped/paths.h"
#include "samples/support/sample.h"
#include "samples/support/shadows.h"
#include "samples/support/shapes.h"

#include <stddef.h>

enum { PILLARS = 6, BALLS = 2, LAMPS = 2, OBJECTS = PILLARS + BALLS + 2 };

static const vec3 LAMP_COLORS[LAMPS] = {{1, 0.82F, 0.55F}, {0.35F, 0.6F, 1}};
static const float LAMP_REACH = 9;

struct model {
    struct mesh mesh;
    GLuint list;
    struct material material;
};

struct scene {
    struct object objects[OBJECTS];
    const struct model *models[OBJECTS];
    int count;
    vec3 eye;
};

static struct model pillar, plinth, ball, knot, ground;
static bool has_depth_bounds;

static struct model model_of(struct mesh mesh, struct material material, float period)
{
    return (struct model){mesh, list_of_mesh(&mesh, period), material};
}

static void set_up(void)
{
    extensions_load();
    paths_set_up();
    has_depth_bounds = extension_is_offered("GL_EXT_depth_bounds_test");

    struct material bricks = material_bricks();
    struct material metal = material_hammered_metal();
    struct tiles tiles = tiles_create(12, 2);
    pillar = model_of(shape_box((vec3){0.34F, 1, 0.34F}), bricks, 1.5F);
    plinth = model_of(shape_box((vec3){0.8F, 0.2F, 0.8F}), bricks, 1.5F);
    ball = model_of(shape_ball(0.4F), metal, 1.2F);
    knot = model_of(shape_knot(0.6F, 0.17F, 2, 3), metal, 1.2F);
    ground = (struct model){.list = list_of_floor(&tiles, 2.6F), .material = material_flagstones()};
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void place(struct scene *scene, const struct model *model, vec3 position, float turn)
{
    scene->models[scene->count] = model;
    scene->objects[scene->count++] = (struct object){.mesh = &model->mesh, .position = position, .turn = turn};
}

static struct scene arrange(float time)
{
    struct scene scene = {.eye = orbit(7.4F, 0.08F * time, 4.4F)};
    place(&scene, &plinth, (vec3){0, 0.19F, 0}, 0.5F);
    place(&scene, &knot, (vec3){0, 1.45F, 0}, 0.3F + 0.5F * time);
    for (int i = 0; i < PILLARS; i++) {
        float angle = ((float)i + 0.5F) * TURN / PILLARS;
        place(&scene, &pillar, orbit(3.5F, angle * 0.78F + 0.7F, 0.97F), angle);
    }
    for (int i = 0; i < BALLS; i++)
        place(&scene, &ball, orbit(1.9F, 1.5F * (float)i - 0.85F - 0.2F * time, 0.4F), 0);
    return scene;
}

static vec3 lamp_position(int lamp, float time)
{
    float angle = 2.7F * (float)lamp - 1 + 0.35F * time;
    return orbit(2.1F, angle, 2.3F + 0.2F * sinf(2 * angle + time));
}

static void draw_model(const struct model *model, const struct object *object)
{
    glPushMatrix();
    object_place(object);
    glCallList(model->list);
    glPopMatrix();
}

static void draw_ambient(const struct scene *scene)
{
    glEnable(GL_TEXTURE_2D);
    glColor3f(0.09F, 0.09F, 0.12F);
    for (int i = 0; i <= OBJECTS; i++) {
        const struct model *model = i < OBJECTS ? scene->models[i] : &ground;
        glBindTexture(GL_TEXTURE_2D, model->material.colors);
        draw_model(model, i < OBJECTS ? &scene->objects[i] : &(struct object){0});
    }
    glDisable(GL_TEXTURE_2D);
}

static void draw_lit(const struct scene *scene, enum path path, vec3 lamp, vec3 color)
{
    glPushAttrib(GL_ENABLE_BIT | GL_TEXTURE_BIT);
    path_begin(path);
    for (int i = 0; i <= OBJECTS; i++) {
        const struct model *model = i < OBJECTS ? scene->models[i] : &ground;
        struct object object = i < OBJECTS ? scene->objects[i] : (struct object){0};
        paths_set_lamp(object_local_point(&object, lamp), color, LAMP_REACH, object_local_point(&object, scene->eye));
        paths_set_material(model->material);
        draw_model(model, &object);
    }
    glPopAttrib();
}

/* The depth of what lies so far beyond a point, along the line of sight. */
static GLclampd depth_beyond(vec3 point, float offset)
{
    GLfloat view[16];
    GLfloat projection[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, view);
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    float distance = offset - dot((vec3){view[2], view[6], view[10]}, point) - view[14];
    return distance <= 0 ? 0 : fmaxf(0.5F * (projection[14] / distance - projection[10]) + 0.5F, 0);
}

static void add_lamp(const struct scene *scene, enum path path, vec3 lamp, vec3 color)
{
    /* A pixel that is nearer or farther than the lamp's reach needs neither its shadows nor its light. */
    if (has_depth_bounds) {
        ext.DepthBoundsEXT(depth_beyond(lamp, -LAMP_REACH), depth_beyond(lamp, LAMP_REACH));
        glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    }
    shadows_mark(scene->objects, OBJECTS, lamp);
    draw_lit(scene, path, lamp, color);
    if (has_depth_bounds)
        glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
}

static enum path choose_path(int wanted)
{
    static int next;
    for (int tried = 0; tried < PATH_COUNT; tried++) {
        enum path path = wanted == ANY_PATH ? next : wanted;
        next = (next + 1) % PATH_COUNT;
        if (!path_obstacle(path))
            return path;
    }
    sample_fail("the GL lacks %s; run this under scoria", path_obstacle(wanted == ANY_PATH ? PATH_ARB : wanted));
}

static void draw(const struct frame *frame)
{
    enum path path = choose_path(frame->path);
    struct scene scene = arrange(frame->time);
    scene_set_camera(scene.eye, (vec3){0, 0.5F, 0}, frame->aspect);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_ambient(&scene);

    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDepthFunc(GL_EQUAL);
    for (int lamp = 0; lamp < LAMPS; lamp++)
        add_lamp(&scene, path, lamp_position(lamp, frame->time), LAMP_COLORS[lamp]);

    glDepthFunc(GL_LESS);
    glDisable(GL_STENCIL_TEST);
    for (int lamp = 0; lamp < LAMPS; lamp++)
        scene_draw_glow(lamp_position(lamp, frame->time), LAMP_COLORS[lamp], 0.6F, scene.eye);
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "bumped-shadows",
        .summary = "Bump mapping and shadow volumes, by register combiners, ATI fragment shaders and ARB programs.",
        .api = SAMPLE_GL_2_1,
        .set_up = set_up,
        .draw = draw,
        .paths = PATH_NAMES,
    };
    return sample_run(&sample, argc, argv);
}
