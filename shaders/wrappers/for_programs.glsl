/* What the wrappers offer a program's stage beyond the prologues, and the place that its code takes. */

/* STAGE_UNKNOWN_ZERO, for translate/codegen to hide uniforms with. */
uvec4 stage_unknown_zero;

void stage_find_unknown_zero()
{
    stage_unknown_zero = uvec4(STAGE_UNKNOWN_ZERO);
}

#ifdef GL_FRAGMENT_SHADER
vec4 stage_centred(const vec4 value)
{
    return STAGE_CENTRED(value);
}

/* Takes Vulkan's number of the primitive. The wrapper does not declare that, since it needs a feature. */
void stage_number_primitive(const int number)
{
    stage_primitive_id = number >> stage_raster.primitive_shift;
}
#elif defined GL_VERTEX_SHADER
mat4 stage_modelview()
{
    return stage_matrices.modelview;
}

mat4 stage_modelview_projection()
{
    return stage_matrices.modelview_projection;
}
#endif

/* translate/codegen/stage_writer.c puts the stage's own in its place. */
void stage_run()
{
}
