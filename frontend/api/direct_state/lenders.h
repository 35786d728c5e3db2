/* The look-ups of EXT_direct_state_access, for the thunks that generator/direct_state.py describes. Each lends an
 * object to its selector, between loan_begin and loan_end, or returns false after an error. A name that has no object
 * yet gets one, in the core profile too. */
#pragma once

#include "frontend/api/context/loan.h"

/* A matrix mode, or GL_TEXTUREi for that unit's stack. */
bool lend_matrix_stack(struct gl_context *ctx, GLenum mode);
bool lend_unit(struct gl_context *ctx, GLenum unit);
bool lend_client_unit(struct gl_context *ctx, GLenum unit);

/* Name 0 is the target's default object. */
bool lend_texture(struct gl_context *ctx, struct loan *loan, GLuint name, GLenum target);
bool lend_program(struct gl_context *ctx, struct loan *loan, GLuint name, GLenum target);

/* Name 0 is the window's. */
bool lend_framebuffer(struct gl_context *ctx, GLuint name, GLenum target);

/* To the read binding. ARB_framebuffer_no_attachments takes only the names of glGenFramebuffers. */
bool lend_generated_framebuffer(struct gl_context *ctx, GLuint name);

/* Name 0 is an error. */
bool lend_renderbuffer(struct gl_context *ctx, GLuint name);
bool lend_buffer(struct gl_context *ctx, GLuint name, GLenum target);
bool lend_vertex_array(struct gl_context *ctx, GLuint name);

/* For an array at that offset. With name 0, it is an address. */
bool lend_array_buffer(struct gl_context *ctx, GLuint name, GLintptr offset);
