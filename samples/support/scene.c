#include "samples/support/scene.h"

#include "samples/support/sample.h"

#include <GL/gl.h>

void scene_set_camera(vec3 eye, vec3 target, float aspect)
{
    const float focal_length = 2.4F;
    const float near = 0.5F;
    const float infinity = 1 - 1e-5F; /* the depth of infinite points, kept just inside the far plane */
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf((GLfloat[16]){
        [0] = focal_length / aspect, [5] = focal_length, [10] = -infinity, [11] = -1, [14] = -(1 + infinity) * near});

    vec3 back = normalize(subtract(eye, target));
    vec3 right = normalize(cross((vec3){0, 1, 0}, back));
    vec3 up = cross(back, right);
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixf((GLfloat[16]){right.x, up.x, back.x, 0, right.y, up.y, back.y, 0, right.z, up.z, back.z, 0,
                                -dot(right, eye), -dot(up, eye), -dot(back, eye), 1});
}

void object_place(const struct object *object)
{
    glTranslatef(object->position.x, object->position.y, object->position.z);
    glRotatef(object->turn * 360 / TURN, 0, 1, 0);
    glRotatef(object->tilt * 360 / TURN, 1, 0, 0);
}

vec3 object_local_point(const struct object *object, vec3 point)
{
    vec3 moved = subtract(point, object->position);
    float x = moved.x * cosf(object->turn) - moved.z * sinf(object->turn);
    float z = moved.x * sinf(object->turn) + moved.z * cosf(object->turn);
    return (vec3){x, moved.y * cosf(object->tilt) + z * sinf(object->tilt),
                  z * cosf(object->tilt) - moved.y * sinf(object->tilt)};
}

void object_draw(const struct object *object)
{
    glPushMatrix();
    object_place(object);
    glColor4f(object->color.x, object->color.y, object->color.z, 1);
    mesh_draw(object->mesh);
    glPopMatrix();
}

struct colored_vertex {
    vec3 position, color;
    float alpha;
};

static void draw_colored(GLenum mode, const struct colored_vertex *vertices, int count)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof *vertices, &vertices->position);
    glColorPointer(4, GL_FLOAT, sizeof *vertices, &vertices->color);
    glDrawArrays(mode, 0, count);
    glDisableClientState(GL_COLOR_ARRAY);
}

void scene_draw_backdrop(vec3 low, vec3 high, float horizon)
{
    const struct colored_vertex strip[] = {
        {{-1, -1, 1}, low, 1},     {{1, -1, 1}, low, 1},  {{-1, horizon, 1}, low, 1},
        {{1, horizon, 1}, low, 1}, {{-1, 1, 1}, high, 1}, {{1, 1, 1}, high, 1},
    };
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();

    glDepthFunc(GL_ALWAYS);
    draw_colored(GL_TRIANGLE_STRIP, strip, 6);
    glDepthFunc(GL_LESS);

    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
}

struct tiles tiles_create(int half_width, int cuts)
{
    static const int CORNERS[6][2] = {{0, 0}, {0, 1}, {1, 1}, {0, 0}, {1, 1}, {1, 0}};
    int side = 2 * half_width * cuts;
    struct tiles tiles = {.vertex_count = 3 * side * side};
    int used[2] = {0, 0};
    for (int color = 0; color < 2; color++)
        tiles.vertices[color] = sample_allocate(tiles.vertex_count, sizeof(vec3));

    for (int square = 0; square < side * side; square++) {
        int x = square % side;
        int z = square / side;
        int color = (x / cuts + z / cuts) % 2;
        for (int corner = 0; corner < 6; corner++) {
            tiles.vertices[color][used[color]++] =
                (vec3){(float)(x + CORNERS[corner][0]) / (float)cuts - (float)half_width, 0,
                       (float)(z + CORNERS[corner][1]) / (float)cuts - (float)half_width};
        }
    }
    return tiles;
}

void tiles_draw(const struct tiles *tiles, vec3 one_color, vec3 other_color)
{
    const vec3 colors[2] = {one_color, other_color};
    glEnableClientState(GL_VERTEX_ARRAY);
    glNormal3f(0, 1, 0);
    for (int i = 0; i < 2; i++) {
        glColor4f(colors[i].x, colors[i].y, colors[i].z, 1);
        glVertexPointer(3, GL_FLOAT, 0, tiles->vertices[i]);
        glDrawArrays(GL_TRIANGLES, 0, tiles->vertex_count);
    }
}

/* A disc that is brightest in the middle. */
static void draw_halo(vec3 centre, vec3 right, vec3 up, vec3 color)
{
    enum { SIDES = 32 };
    struct colored_vertex fan[SIDES + 2] = {{centre, color, 1}};
    for (int i = 0; i <= SIDES; i++) {
        float angle = (float)(i % SIDES) * TURN / SIDES;
        fan[i + 1].position = add(centre, add(scale(right, cosf(angle)), scale(up, sinf(angle))));
    }
    draw_colored(GL_TRIANGLE_FAN, fan, SIDES + 2);
}

void scene_draw_glow(vec3 position, vec3 color, float radius, vec3 eye)
{
    enum { HALOS = 7 };
    vec3 back = normalize(subtract(eye, position));
    vec3 right = normalize(cross((vec3){0, 1, 0}, back));
    vec3 up = cross(back, right);
    glDisable(GL_LIGHTING);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDepthMask(GL_FALSE);

    /* Each halo is smaller, brighter and whiter than the last. */
    for (int i = 0; i < HALOS; i++) {
        float size = radius * powf(0.68F, (float)i);
        float white = 0.12F * (float)i;
        draw_halo(position, scale(right, size), scale(up, size),
                  scale(add(color, (vec3){white, white, white}), 0.1F * powf(1.55F, (float)i)));
    }
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
}
