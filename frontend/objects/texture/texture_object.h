/* Texture objects: their parameters, and their levels. */
#pragma once

#include "frontend/core/share_group.h"
#include "translate/texture/sampler.h"

struct core_context;

enum { CUBE_FACES = 6 };

/* Every member is four bytes wide, which the table of parameters relies on. */
struct texture_parameters {
    struct sampler_parameters sampler;
    GLint base_level, max_level;
    GLenum depth_mode, swizzle[4];
    GLenum depth_stencil_mode; /* which of the two a lookup reads */
    GLint generate_mipmap;
    GLfloat priority;
    GLint crop[4];
};

/* What GL calls a texture image: one level of one face. It names a level and a layer of the storage. */
struct texture_level {
    struct image_format format;
    struct pixel_extent extent; /* without the border, whose texels are not kept; any array's layers are its depth */
    GLint border;
    uint32_t samples; /* 1 without multisampling */
    bool fixed_sample_locations;
    struct gpu_image *image; /* counted, and shared with the other levels that fit it; NULL if there is no texel */
    uint32_t image_level, image_layer;
    /* What the program gave, where the image holds something else: a paletted texture's indices, as uint16_t,
     * or, where GL can read them back, blocks that the device cannot sample. */
    void *original;
    bool borrows_original;   /* from the storage that views share */
    uint64_t palette_serial; /* of the palette that the image shows the indices in; 0 after they change */
};

struct buffer_object;
struct sampling_entry;
struct texture_palette;
struct view_family;

struct view_range {
    uint32_t first_level, levels, first_layer, layers;
};

struct texture_object {
    struct gl_object object;
    enum texture_target target;
    bool paletted;                /* a level has had indices */
    bool is_from_image;           /* its level 0 is an EGLImage's */
    bool drawn_to;                /* a level has been a surface */
    bool has_foreign_bits;        /* from another format, so a channel that its own lacks may hold anything */
    bool checked_at_each_use;     /* its indices, its buffer or a view of it can change behind its cache */
    struct sampling_entry *cache; /* sampling.c's */
    struct texture_parameters parameters;
    GLint immutable_levels;                             /* 0 unless glTexStorage made it */
    struct view_family *family;                         /* counted; NULL unless it is a view, or has had one */
    struct view_range viewed;                           /* of the storage, if it is immutable */
    struct texture_palette *palette;                    /* or NULL */
    struct buffer_object *buffer;                       /* a buffer texture's, counted; or NULL */
    size_t buffer_offset, buffer_size;                  /* a size of 0 means all of it */
    GLenum buffer_format;                               /* 0 until glTexBuffer */
    struct texture_level *levels[][MAX_TEXTURE_LEVELS]; /* by face; NULL where there is none */
};

struct texture_parameters texture_initial_parameters(enum texture_target target);

/* With one reference. Returns NULL when out of memory, and gives no error. */
struct texture_object *texture_create(GLuint name, enum texture_target target);

/* Points a counted reference at another texture, or at NULL. */
void texture_reference(struct texture_object **reference, struct texture_object *texture);
void textures_free_shared(struct share_group *group);

/* 0 for a default texture, and for NULL. */
static inline GLuint texture_name(const struct texture_object *texture)
{
    return texture ? texture->object.name : 0;
}

static inline uint32_t texture_face_count(const struct texture_object *texture)
{
    return texture->target == TARGET_CUBE ? CUBE_FACES : 1;
}

static inline bool format_has_depth(GLenum format)
{
    return format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL;
}

/* A number that no other call gives, and never 0. It names one version of a sampler object or a palette. */
uint64_t texture_new_serial(void);

/* Call after a change to anything that sampling depends on, other than texels. */
void texture_changed(struct core_context *core, struct texture_object *texture);

/* Call when it gets texels that were not stored in its own format, or that a draw wrote. */
void texture_takes_foreign_bits(struct core_context *core, struct texture_object *texture);

/* After glTexStorage has given it these levels. */
void texture_make_immutable(struct texture_object *texture, uint32_t levels);

/* GL_TEXTURE_BASE_LEVEL and GL_TEXTURE_MAX_LEVEL, as far as they name levels that the texture can have.
 * `first` is MAX_TEXTURE_LEVELS if the base level is past them all. */
struct level_range {
    uint32_t first, last;
};

struct level_range texture_level_range(const struct texture_object *texture);
