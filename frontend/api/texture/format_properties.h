/* The answers of ARB_internalformat_query2. */
#pragma once

#include "translate/formats/image_format.h"
#include "translate/state/texture_unit.h"

struct gl_context;

/* A format with a target, as a program could create it. */
struct format_resource {
    struct image_format format;
    enum texture_target target; /* TARGET_2D for a renderbuffer */
    bool is_renderbuffer;
    bool supported;
};

/* For a target that the extension lists, whether or not the context has it. */
struct format_resource format_resource_describe(const struct gl_context *ctx, GLenum target, GLenum internal_format);

/* Those above 1, as bits. */
VkSampleCountFlags format_resource_sample_counts(const struct gl_context *ctx, const struct format_resource *resource);

/* Any property but GL_SAMPLES, which has several values. Returns false for a name that is none. */
bool format_resource_property(const struct gl_context *ctx, const struct format_resource *resource, GLenum name,
                              GLint64 *value);
