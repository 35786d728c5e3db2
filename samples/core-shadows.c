/* OpenGL 3.3 core: two lamps circle a tower of knots and rings. A geometry shader finds each object's silhouette and
 * extrudes its shadow volume, so the CPU never touches a vertex. Each kind of object is one instanced draw. */
#include "samples/support/program.h"
#include "samples/support/sample.h"
#include "samples/support/shapes.h"

#include <stddef.h>
#include <stdlib.h>

enum { RINGS = 3, BOXES = 12, LAMPS = 2 };
enum { POSITION_LOCATION, NORMAL_LOCATION, PLACE_LOCATION, LOOK_LOCATION };

static const char VERTEX_SOURCE[] = {
#include "core-shadows.vert.inc"
};
static const char VOLUME_SOURCE[] = {
#include "core-shadows.geom.inc"
};
static const char LIGHT_SOURCE[] = {
#include "core-shadows.frag.inc"
};
static const char NO_COLOR_SOURCE[] = "#version 330 core\nvoid main() {}\n";

/* The shaders' block `Scene`, in the layout std140. */
struct scene_block {
    GLfloat clip_from_world[16];
    struct {
        vec3 value;
        float padding;
    } eye, lamp_position, lamp_color, ambient;
};

struct instance {
    vec3 position;
    float turn;
    vec3 color;
    float tilt;
};

struct model {
    GLuint vertex_array, instance_buffer;
    GLsizei index_count, instance_count;
};

enum { KNOT, RING, BOX, CASTERS, FLOOR = CASTERS, MODELS };
static struct model models[MODELS];
static GLuint light_program, volume_program;

static GLuint buffer_with(GLenum target, size_t size, const void *data)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    return buffer;
}

static void feed_attribute(GLuint location, GLint size, size_t stride, size_t offset, GLuint divisor)
{
    glVertexAttribPointer(location, size, GL_FLOAT, GL_FALSE, (GLsizei)stride, (const void *)offset);
    glVertexAttribDivisor(location, divisor);
    glEnableVertexAttribArray(location);
}

/* The corner that the triangle across an edge does not share. An open edge gets the triangle's own, which makes the
 * neighbour face the other way. */
static uint16_t far_corner(const struct mesh *mesh, int triangle, int edge)
{
    const uint16_t *own = mesh->triangles[triangle];
    int neighbour = mesh->neighbours[triangle][edge];
    for (int i = 0; neighbour >= 0 && i < 3; i++) {
        uint16_t corner = mesh->triangles[neighbour][i];
        if (corner != own[edge] && corner != own[(edge + 1) % 3])
            return corner;
    }
    return own[(edge + 2) % 3];
}

static struct model model_create(struct mesh mesh)
{
    struct model model = {.index_count = 6 * mesh.triangle_count};
    glGenVertexArrays(1, &model.vertex_array);
    glBindVertexArray(model.vertex_array);
    buffer_with(GL_ARRAY_BUFFER, sizeof(vec3) * (size_t)mesh.vertex_count, mesh.positions);
    feed_attribute(POSITION_LOCATION, 3, 0, 0, 0);
    buffer_with(GL_ARRAY_BUFFER, sizeof(vec3) * (size_t)mesh.vertex_count, mesh.normals);
    feed_attribute(NORMAL_LOCATION, 3, 0, 0, 0);
    model.instance_buffer = buffer_with(GL_ARRAY_BUFFER, 0, NULL);
    feed_attribute(PLACE_LOCATION, 4, sizeof(struct instance), offsetof(struct instance, position), 1);
    feed_attribute(LOOK_LOCATION, 4, sizeof(struct instance), offsetof(struct instance, color), 1);

    uint16_t *indices = sample_allocate(model.index_count, sizeof *indices);
    for (int i = 0; i < model.index_count; i += 2) {
        indices[i] = mesh.triangles[i / 6][i / 2 % 3];
        indices[i + 1] = far_corner(&mesh, i / 6, i / 2 % 3);
    }
    buffer_with(GL_ELEMENT_ARRAY_BUFFER, sizeof *indices * (size_t)model.index_count, indices);
    free(indices);
    return model;
}

static void set_up(void)
{
    models[KNOT] = model_create(shape_knot(0.55F, 0.15F, 3, 2));
    models[RING] = model_create(shape_ring(0.55F, 0.09F));
    models[BOX] = model_create(shape_box((vec3){0.16F, 0.6F, 0.32F}));
    models[FLOOR] = model_create(shape_drum(14, 0.2F));
    light_program = program_build(VERTEX_SOURCE, NULL, LIGHT_SOURCE);
    volume_program = program_build(VERTEX_SOURCE, VOLUME_SOURCE, NO_COLOR_SOURCE);
    /* Every block starts at the binding 0. */
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer_with(GL_UNIFORM_BUFFER, sizeof(struct scene_block), NULL));
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
}

static void place_instances(struct model *model, const struct instance *instances, int count)
{
    glBindBuffer(GL_ARRAY_BUFFER, model->instance_buffer);
    glBufferData(GL_ARRAY_BUFFER, count * (GLsizeiptr)sizeof *instances, instances, GL_STREAM_DRAW);
    model->instance_count = count;
}

static void arrange(float time)
{
    struct instance rings[RINGS];
    struct instance boxes[BOXES];
    for (int i = 0; i < RINGS; i++) {
        float angle = ((float)i + 0.3F) * TURN / RINGS - 0.2F * time;
        rings[i] = (struct instance){orbit(1.8F, angle, 0.65F), angle, {1, 0.75F, 0.3F}, 0};
    }
    for (int i = 0; i < BOXES; i++) {
        float angle = (float)i * TURN / BOXES;
        boxes[i] = (struct instance){orbit(3.8F, angle, 0.6F), angle + TURN / 4, {0.75F, 0.78F, 0.85F}, 0};
    }
    place_instances(&models[KNOT], &(struct instance){{0, 1.3F, 0}, 0.4F + 0.5F * time, {0.9F, 0.25F, 0.3F}, 0.4F}, 1);
    place_instances(&models[RING], rings, RINGS);
    place_instances(&models[BOX], boxes, BOXES);
    place_instances(&models[FLOOR], &(struct instance){{0, -0.2F, 0}, 0, {0.7F, 0.7F, 0.68F}, 0}, 1);
}

/* The camera looks at the origin. It has no far plane: GL_DEPTH_CLAMP keeps the volumes' far caps. */
static struct scene_block look_from(vec3 eye, float aspect)
{
    const float focal_length = 2.4F;
    const float near = 0.5F;
    vec3 back = normalize(eye);
    vec3 right = normalize(cross((vec3){0, 1, 0}, back));
    const vec3 rows[4] = {scale(right, focal_length / aspect), scale(cross(back, right), focal_length), scale(back, -1),
                          scale(back, -1)};
    struct scene_block block = {.eye.value = eye};
    for (int i = 0; i < 4; i++) {
        block.clip_from_world[i] = rows[i].x;
        block.clip_from_world[4 + i] = rows[i].y;
        block.clip_from_world[8 + i] = rows[i].z;
        block.clip_from_world[12 + i] = -dot(rows[i], eye) - (i == 2 ? 2 * near : 0);
    }
    return block;
}

/* Without a geometry shader, GL skips the neighbours' corners. */
static void draw_models(GLuint program, int count)
{
    glUseProgram(program);
    for (const struct model *model = models; model < models + count; model++) {
        glBindVertexArray(model->vertex_array);
        glDrawElementsInstanced(GL_TRIANGLES_ADJACENCY, model->index_count, GL_UNSIGNED_SHORT, NULL,
                                model->instance_count);
    }
}

/* Behind a point in shadow, the line of sight leaves a volume more often than it enters one. */
static void mark_shadows(void)
{
    glClear(GL_STENCIL_BUFFER_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDisable(GL_CULL_FACE);
    glEnable(GL_DEPTH_CLAMP);
    glDepthFunc(GL_LESS);
    glStencilFunc(GL_ALWAYS, 0, ~0U);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    draw_models(volume_program, CASTERS);
}

static void light_the_rest(void)
{
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glEnable(GL_CULL_FACE);
    glDisable(GL_DEPTH_CLAMP);
    glDepthFunc(GL_EQUAL);
    glStencilFunc(GL_EQUAL, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    draw_models(light_program, MODELS);
}

static void draw(const struct frame *frame)
{
    static const vec3 colors[LAMPS] = {{6.5F, 4.2F, 1.8F}, {1.2F, 3.2F, 6.5F}};
    arrange(frame->time);
    struct scene_block block = look_from(orbit(8.6F, 0.2F + 0.07F * frame->time, 5.6F), frame->aspect);

    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_BLEND);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    block.ambient.value = (vec3){0.1F, 0.1F, 0.16F};
    glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof block, &block);
    draw_models(light_program, MODELS);

    glDepthMask(GL_FALSE);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_BLEND);
    block.ambient.value = (vec3){0, 0, 0};
    for (int lamp = 0; lamp < LAMPS; lamp++) {
        block.lamp_position.value = orbit(2.4F, 1.1F + 2.9F * (float)lamp + 0.3F * frame->time, 3.1F);
        block.lamp_color.value = colors[lamp];
        glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof block, &block);
        mark_shadows();
        light_the_rest();
    }
}

int main(int argc, char **argv)
{
    const struct sample sample = {
        .name = "core-shadows",
        .summary = "Stencil shadow volumes, extruded by a geometry shader.",
        .api = SAMPLE_GL_3_3_CORE,
        .set_up = set_up,
        .draw = draw,
    };
    return sample_run(&sample, argc, argv);
}
