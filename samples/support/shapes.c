#include "samples/support/shapes.h"

/* A superellipsoid. A roundness of 1 gives circles, and one near 0 gives squares. */
struct solid {
    vec3 half_size;
    float plan_roundness, side_roundness;
};

static float signed_power(float value, float exponent)
{
    return fabsf(value) < 1e-5F ? 0 : copysignf(powf(fabsf(value), exponent), value);
}

static vec3 solid_point(float u, float v, const void *shape)
{
    const struct solid *solid = shape;
    float latitude = (v - 0.5F) * TURN / 2;
    float radius = signed_power(cosf(latitude), solid->side_roundness);
    return (vec3){solid->half_size.x * radius * signed_power(sinf(u * TURN), solid->plan_roundness),
                  solid->half_size.y * signed_power(sinf(latitude), solid->side_roundness),
                  solid->half_size.z * radius * signed_power(cosf(u * TURN), solid->plan_roundness)};
}

struct mesh shape_ball(float radius)
{
    return mesh_from_surface(solid_point, &(struct solid){{radius, radius, radius}, 1, 1}, 40, 24, ENDS_APART);
}

struct mesh shape_box(vec3 half_size)
{
    return mesh_from_surface(solid_point, &(struct solid){half_size, 0.2F, 0.2F}, 40, 20, ENDS_APART);
}

struct mesh shape_drum(float radius, float half_height)
{
    return mesh_from_surface(solid_point, &(struct solid){{radius, half_height, radius}, 1, 0.1F}, 64, 16, ENDS_APART);
}

/* A tube along a curve that winds about a torus. */
struct knot {
    float radius, sway, thickness;
    int turns, lobes;
};

static vec3 knot_centre(const struct knot *knot, float u)
{
    float around = (float)knot->turns * u * TURN;
    float through = (float)knot->lobes * u * TURN;
    float radius = knot->radius + knot->sway * cosf(through);
    return (vec3){radius * sinf(around), radius * cosf(around), knot->sway * sinf(through)};
}

static vec3 knot_point(float u, float v, const void *shape)
{
    const struct knot *knot = shape;
    vec3 centre = knot_centre(knot, u);
    vec3 along = normalize(subtract(knot_centre(knot, u + 1e-3F), knot_centre(knot, u - 1e-3F)));
    vec3 side = normalize(cross(along, (vec3){0, 0, 1}));
    vec3 outwards = add(scale(side, cosf(v * TURN)), scale(cross(side, along), sinf(v * TURN)));
    return add(centre, scale(outwards, knot->thickness));
}

struct mesh shape_ring(float radius, float thickness)
{
    return mesh_from_surface(knot_point, &(struct knot){radius, 0, thickness, 1, 0}, 72, 16, ENDS_JOINED);
}

struct mesh shape_knot(float radius, float thickness, int turns, int lobes)
{
    struct knot knot = {radius, 0.45F * radius, thickness, turns, lobes};
    return mesh_from_surface(knot_point, &knot, 50 * (turns + lobes), 20, ENDS_JOINED);
}

/* The radius at each height, both as parts of the column's own. */
static const float COLUMN_PROFILE[][2] = {
    {0, 0},         {1.7F, 0},      {1.75F, 0.005F}, {1.75F, 0.05F}, {1.7F, 0.055F}, {1.35F, 0.06F},
    {1.45F, 0.08F}, {1.35F, 0.1F},  {1.1F, 0.11F},   {1, 0.14F},     {1, 0.3F},      {0.97F, 0.45F},
    {0.92F, 0.6F},  {0.86F, 0.75F}, {0.8F, 0.87F},   {1, 0.885F},    {0.85F, 0.9F},  {1.1F, 0.93F},
    {1.45F, 0.95F}, {1.5F, 0.955F}, {1.5F, 0.995F},  {1.45F, 1},     {1.3F, 1},      {0, 1},
};
enum { COLUMN_ROWS = sizeof COLUMN_PROFILE / sizeof *COLUMN_PROFILE - 1 };

static vec3 column_point(float u, float v, const void *shape)
{
    const float *size = shape;
    const float *profile = COLUMN_PROFILE[lroundf(v * COLUMN_ROWS)];
    return orbit(size[0] * profile[0], u * TURN, size[1] * profile[1]);
}

struct mesh shape_column(float radius, float height)
{
    return mesh_from_surface(column_point, (float[]){radius, height}, 28, COLUMN_ROWS, ENDS_APART);
}
