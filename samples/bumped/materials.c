#include "samples/bumped/materials.h"

#include "samples/support/sample.h"

#include <stdlib.h>

enum { SIDE = 256, CUBE_SIDE = 64 };

struct spot {
    float height; /* in texels */
    float gloss;
    vec3 color;
};

/* It takes texels, and repeats every SIDE of them. */
typedef struct spot pattern(int x, int y);

/* From 0 to 1. */
static float scramble(int x, int y)
{
    uint32_t bits = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA77U;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    return (float)((bits ^ bits >> 13) & 0xFFFF) / 0xFFFF;
}

static float ease(float value)
{
    value = fminf(fmaxf(value, 0), 1);
    return value * value * (3 - 2 * value);
}

static float noise(int x, int y, int cell)
{
    float across = ease((float)(x % cell) / (float)cell);
    float up = ease((float)(y % cell) / (float)cell);
    float sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        float weight = (corner % 2 ? across : 1 - across) * (corner / 2 ? up : 1 - up);
        sum += weight * scramble((x / cell + corner % 2) % (SIDE / cell), (y / cell + corner / 2) % (SIDE / cell));
    }
    return sum;
}

/* Rows of blocks, each shifted by half a block, with sunken joints. */
static struct spot masonry(int x, int y, int width, int height, vec3 color)
{
    int row = y / height;
    int along = (x + row % 2 * width / 2) % SIDE;
    float to_joint = fminf(fminf((float)(along % width), (float)(width - along % width)),
                           fminf((float)(y % height), (float)(height - y % height)));
    float block = ease((to_joint - 1) / 6);
    float rough = noise(x, y, 16) + 0.35F * noise(x, y, 4);
    float shade = (0.7F + 0.3F * scramble(along / width, row)) * (0.85F + 0.15F * rough);
    vec3 mortar = {0.3F, 0.29F, 0.27F};
    return (struct spot){4 * block + 2.2F * rough, 0.4F * block,
                         add(scale(color, shade * block), scale(mortar, 1 - block))};
}

static struct spot bricks(int x, int y)
{
    return masonry(x, y, 64, 32, (vec3){0.92F, 0.58F, 0.44F});
}

static struct spot flagstones(int x, int y)
{
    return masonry(x, y, 128, 64, (vec3){0.78F, 0.8F, 0.8F});
}

static struct spot hammered_metal(int x, int y)
{
    return (struct spot){4 * noise(x, y, 16), 0.9F, scale((vec3){0.72F, 0.62F, 0.36F}, 0.8F + 0.2F * noise(x, y, 32))};
}

static void pack(GLubyte *texel, vec3 color, float alpha)
{
    const float channels[4] = {color.x, color.y, color.z, alpha};
    for (int i = 0; i < 4; i++)
        texel[i] = (GLubyte)lroundf(255 * fminf(channels[i], 1));
}

static vec3 as_color(vec3 direction)
{
    return add(scale(normalize(direction), 0.5F), (vec3){0.5F, 0.5F, 0.5F});
}

static GLuint upload(const void *texels)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    return texture;
}

static struct material material_of(pattern *at)
{
    GLubyte(*colors)[4] = sample_allocate(SIDE * SIDE, sizeof *colors);
    GLubyte(*normals)[4] = sample_allocate(SIDE * SIDE, sizeof *normals);
    for (int i = 0; i < SIDE * SIDE; i++) {
        int x = i % SIDE;
        int y = i / SIDE;
        struct spot here = at(x, y);
        vec3 normal = {here.height - at((x + 1) % SIDE, y).height, here.height - at(x, (y + 1) % SIDE).height, 1};
        pack(colors[i], here.color, 1);
        pack(normals[i], as_color(normal), here.gloss);
    }
    struct material material = {.colors = upload(colors)};
    material.normals = upload(normals);
    free(colors);
    free(normals);
    return material;
}

struct material material_bricks(void)
{
    return material_of(bricks);
}

struct material material_flagstones(void)
{
    return material_of(flagstones);
}

struct material material_hammered_metal(void)
{
    return material_of(hammered_metal);
}

GLuint normalising_cube_map(void)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_CUBE_MAP, texture);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    for (GLenum face = 0; face < 6; face++) {
        GLubyte texels[CUBE_SIDE][CUBE_SIDE][4];
        for (int y = 0; y < CUBE_SIDE; y++) {
            for (int x = 0; x < CUBE_SIDE; x++) {
                float s = (float)(2 * x + 1) / CUBE_SIDE - 1;
                float t = (float)(2 * y + 1) / CUBE_SIDE - 1;
                const vec3 by_face[6] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}};
                pack(texels[y][x], as_color(by_face[face]), 1);
            }
        }
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB8, CUBE_SIDE, CUBE_SIDE, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, texels);
    }
    return texture;
}

/* The material is projected along the axis that is nearest to `facing`. */
static void add_vertex(vec3 position, vec3 normal, vec3 facing, float period)
{
    bool level = fabsf(facing.y) > fmaxf(fabsf(facing.x), fabsf(facing.z));
    vec3 along_s = !level && fabsf(facing.x) > fabsf(facing.z) ? (vec3){0, 0, 1} : (vec3){1, 0, 0};
    vec3 along_t = level ? (vec3){0, 0, 1} : (vec3){0, 1, 0};
    vec3 s = normalize(subtract(along_s, scale(normal, dot(along_s, normal))));
    vec3 t = cross(normal, s);
    t = scale(t, copysignf(1, dot(t, along_t)));
    glTexCoord2f(dot(position, along_s) / period, dot(position, along_t) / period);
    glMultiTexCoord3f(GL_TEXTURE1, s.x, s.y, s.z);
    glMultiTexCoord3f(GL_TEXTURE2, t.x, t.y, t.z);
    glNormal3f(normal.x, normal.y, normal.z);
    glVertex3f(position.x, position.y, position.z);
}

static GLuint begin_list(void)
{
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    return list;
}

static void end_list(void)
{
    glEnd();
    glEndList();
}

GLuint list_of_mesh(const struct mesh *mesh, float period)
{
    GLuint list = begin_list();
    for (int triangle = 0; triangle < mesh->triangle_count; triangle++) {
        const uint16_t *corners = mesh->triangles[triangle];
        vec3 facing = add(add(mesh->normals[corners[0]], mesh->normals[corners[1]]), mesh->normals[corners[2]]);
        for (int i = 0; i < 3; i++)
            add_vertex(mesh->positions[corners[i]], mesh->normals[corners[i]], facing, period);
    }
    end_list();
    return list;
}

GLuint list_of_floor(const struct tiles *tiles, float period)
{
    const vec3 up = {0, 1, 0};
    GLuint list = begin_list();
    for (int i = 0; i < 2 * tiles->vertex_count; i++)
        add_vertex(tiles->vertices[i / tiles->vertex_count][i % tiles->vertex_count], up, up, period);
    end_list();
    return list;
}
