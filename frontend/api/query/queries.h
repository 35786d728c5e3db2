/* What the state table and the other files need of queries. */
#pragma once

#include "frontend/core/values.h"

struct gl_context;

void get_timestamp(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_current_occlusion_query(struct gl_context *ctx, GLenum name, struct gl_results results);

/* Gives a query's result or another of its parameters. Returns false after an error, and if there is no result yet. */
bool query_answer(struct gl_context *ctx, GLuint id, GLenum name, struct gl_results results);

/* The name of the program's query that counts samples now, or 0. */
GLuint query_counting_samples(const struct gl_context *ctx);
