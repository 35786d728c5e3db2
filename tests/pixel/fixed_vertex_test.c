/* The fixed function's lighting, texture coordinates, fog distance and clip planes. */
#include "tests/support/fixture.h"

#define VECTOR(...) ((const GLfloat[]){__VA_ARGS__})

static void fill(float z)
{
    draw_rectangle(0, 0, SIZE, SIZE, z);
}

/* One white light along z, with no ambient light. */
static void switch_light_on(void)
{
    use_pixel_coordinates();
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, VECTOR(0, 0, 0, 1));
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, VECTOR(1, 1, 1, 1));
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
}

static void draw_point(float x, float y)
{
    glBegin(GL_POINTS);
    glVertex3f(x, y, 0.5F);
    glEnd();
}

TEST(diffuse_light_follows_the_normal_and_alpha_is_the_materials)
{
    switch_light_on();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, VECTOR(1, 0.5F, 0, 0.2F));
    glNormal3f(0, 0.6F, 0.8F);
    fill(0.5F);
    assert_color(5, 5, 0xCC660033);
    glMaterialfv(GL_FRONT, GL_EMISSION, VECTOR(0, 0, 1, 1));
    fill(0.5F);
    assert_color(5, 5, 0xCC66FF33);
}

TEST(a_scaled_normal_is_restored_by_rescaling_or_normalising)
{
    switch_light_on();
    glScalef(2, 2, 2);
    fill(0.25F);
    assert_color(5, 5, 0x808080FF);
    glEnable(GL_RESCALE_NORMAL);
    glNormal3f(0, 0, 0.25F);
    fill(0.25F);
    assert_color(5, 5, 0x404040FF);
    glEnable(GL_NORMALIZE);
    fill(0.25F);
    assert_color(5, 5, 0xFFFFFFFF);
}

TEST(a_late_light_attenuates_and_keeps_to_its_cone)
{
    switch_light_on();
    glDisable(GL_LIGHT0);
    glEnable(GL_LIGHT7);
    glLightfv(GL_LIGHT7, GL_DIFFUSE, VECTOR(0, 1, 0, 1));
    glLightfv(GL_LIGHT7, GL_POSITION, VECTOR(4.5F, 4.5F, 3.5F, 1));
    glLightf(GL_LIGHT7, GL_LINEAR_ATTENUATION, 1);
    glLightf(GL_LIGHT7, GL_SPOT_CUTOFF, 30);
    draw_point(4.5F, 4.5F);
    draw_point(8.5F, 4.5F);
    assert_color(4, 4, 0x004000FF);
    assert_color(8, 4, 0x000000FF);
}

TEST(back_faces_take_the_back_material_only_with_two_sided_lighting)
{
    switch_light_on();
    glMaterialfv(GL_BACK, GL_DIFFUSE, VECTOR(1, 0, 0, 1));
    glNormal3f(0, 0, -1);
    glFrontFace(GL_CW);
    fill(0.5F);
    assert_color(5, 5, 0x000000FF);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    fill(0.5F);
    assert_color(5, 5, 0xFF0000FF);
    draw_point(5.5F, 5.5F);
    assert_color(5, 5, 0x000000FF);
}

TEST(colour_material_and_materials_between_vertices_light_each_vertex)
{
    switch_light_on();
    glBegin(GL_POINTS);
    glVertex3f(0.5F, 0.5F, 0.5F);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, VECTOR(0, 0, 1, 1));
    glVertex3f(1.5F, 0.5F, 0.5F);
    glEnd();
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0, 1, 0);
    draw_point(2.5F, 0.5F);
    assert_color(0, 0, 0xFFFFFFFF);
    assert_color(1, 0, 0x0000FFFF);
    assert_color(2, 0, 0x00FF00FF);
}

/* Two texels, black then green. */
static void enable_texture(void)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 1, 0, GL_RGB, GL_FLOAT, VECTOR(0, 0, 0, 0, 1, 0));
    glEnable(GL_TEXTURE_2D);
}

TEST(a_separate_highlight_survives_a_black_texture)
{
    switch_light_on();
    enable_texture();
    glMaterialfv(GL_FRONT, GL_SPECULAR, VECTOR(0.5F, 0, 0, 1));
    fill(0.5F);
    assert_color(5, 5, 0x000000FF);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    fill(0.5F);
    assert_color(5, 5, 0x800000FF);
}

TEST(generated_coordinates_pass_through_the_texture_matrix)
{
    use_pixel_coordinates();
    enable_texture();
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, VECTOR(0, 1.0F / SIZE, 0, 0));
    glEnable(GL_TEXTURE_GEN_S);
    fill(0.5F);
    assert_color(28, 4, 0x000000FF);
    assert_color(4, 28, 0x00FF00FF);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.5F, 0, 0);
    fill(0.5F);
    assert_color(28, 4, 0x00FF00FF);
}

TEST(fog_follows_each_equation_and_the_fog_coordinate)
{
    use_pixel_coordinates();
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, VECTOR(1, 0, 0, 0));
    fill(0.5F);
    assert_color(5, 5, 0xFF9B9BFF);
    glFogi(GL_FOG_MODE, GL_EXP2);
    fill(0.5F);
    assert_color(5, 5, 0xFFC7C7FF);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.75F);
    fill(0.5F);
    assert_color(5, 5, 0xFF4040FF);
}

TEST(all_clip_planes_cut_together)
{
    use_pixel_coordinates();
    for (int plane = 0; plane < 6; plane++) {
        glClipPlane(GL_CLIP_PLANE0 + plane, (const GLdouble[]){plane % 2, 1 - plane % 2, 0, -2 * plane});
        glEnable(GL_CLIP_PLANE0 + plane);
    }
    fill(0.5F);
    assert_color(10, 8, 0xFFFFFFFF);
    assert_color(9, 8, 0);
    assert_color(10, 7, 0);
}

static void draw_slanted_triangle(void)
{
    glBegin(GL_TRIANGLES);
    glVertex3f(-9.1F, -7.3F, -1.7F);
    glVertex3f(13.7F, -6.1F, -3.3F);
    glVertex3f(0.3F, 31.9F, -7.1F);
    glEnd();
}

TEST(a_second_pass_with_other_state_has_equal_depths)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.7, 0.7, -0.7, 0.7, 1.1, 17);
    glMatrixMode(GL_MODELVIEW);
    glRotatef(3.7F, 0.3F, 0.5F, 0.1F);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glColor3f(1, 0, 0);
    draw_slanted_triangle();
    assert_color(16, 16, 0xFF0000FF);

    glDepthFunc(GL_EQUAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_FOG);
    glEnable(GL_CLIP_PLANE0);
    glEnable(GL_DEPTH_CLAMP);
    enable_texture();
    draw_slanted_triangle();
    GLubyte pixels[SIZE * SIZE][4];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int i = 0; i < SIZE * SIZE; i++)
        assert_int_equal(pixels[i][0], 0);
}

TEST(state_that_changes_and_changes_back_does_not_end_a_merged_draw)
{
    switch_light_on();
    fill(0.5F);
    glFinish();
    uint64_t before = read_counter("draws");
    for (int i = 0; i < 10; i++) {
        glMaterialfv(GL_FRONT, GL_DIFFUSE, VECTOR(0, 0, 0, 1));
        glMaterialfv(GL_FRONT, GL_DIFFUSE, VECTOR(1, 1, 1, 1));
        glAlphaFunc(GL_GREATER, (float)i / 10);
        glPushMatrix();
        glTranslatef(1, 0, 0);
        glPopMatrix();
        fill(0.5F);
    }
    glFinish();
    assert_int_equal(read_counter("draws") - before, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(diffuse_light_follows_the_normal_and_alpha_is_the_materials),
        GL_TEST(a_scaled_normal_is_restored_by_rescaling_or_normalising),
        GL_TEST(a_late_light_attenuates_and_keeps_to_its_cone),
        GL_TEST(back_faces_take_the_back_material_only_with_two_sided_lighting),
        GL_TEST(colour_material_and_materials_between_vertices_light_each_vertex),
        GL_TEST(a_separate_highlight_survives_a_black_texture),
        GL_TEST(generated_coordinates_pass_through_the_texture_matrix),
        GL_TEST(fog_follows_each_equation_and_the_fog_coordinate),
        GL_TEST(all_clip_planes_cut_together),
        GL_TEST(a_second_pass_with_other_state_has_equal_depths),
        GL_TEST(state_that_changes_and_changes_back_does_not_end_a_merged_draw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
