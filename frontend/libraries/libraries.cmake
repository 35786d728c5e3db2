# The thin drop-in libraries, which export the names and nothing else.
function(scoria_drop_in name version)
    add_library(${name} SHARED ${ARGN})
    add_dependencies(${name} scoria_generated)
    set_target_properties(${name} PROPERTIES SOVERSION ${version})
    target_link_libraries(${name} PRIVATE scoria)
endfunction()

add_library(gl_exports OBJECT ${SCORIA_GENERATED}/exports_gl.c)
add_dependencies(gl_exports scoria_generated)
scoria_drop_in(GL 1 $<TARGET_OBJECTS:gl_exports> libraries/exports_glx.c)
scoria_drop_in(OpenGL 0 $<TARGET_OBJECTS:gl_exports>)
scoria_drop_in(GLESv1_CM 1 ${SCORIA_GENERATED}/exports_gles1.c)
scoria_drop_in(GLESv2 2 ${SCORIA_GENERATED}/exports_gles2.c)
scoria_drop_in(GLX 0 libraries/exports_glx.c)
scoria_drop_in(EGL 1 libraries/exports_egl.c)

# GLVND loads these only when told to.
scoria_drop_in(GLX_scoria 0 libraries/vendor_glx.c)
scoria_drop_in(EGL_scoria 0 libraries/vendor_egl.c)
