/* HP_occlusion_test: whether any sample has passed since the program last asked.
 *
 * The device counts for one query at a time. While the test is on, that is the test's own query, which has the name 0.
 * A query of the program takes its place, and is then joined: its samples count for the test too. */
#pragma once

#include "frontend/api/context/context.h"

/* Call after the switch has changed, and after a query of samples has begun or ended. */
void occlusion_test_follow(struct gl_context *ctx);

/* Call before a query is begun again or deleted. */
void occlusion_test_release(struct gl_context *ctx, const struct query_object *query);

/* NV_occlusion_query's queries start the test anew, and count for it even while it is off. */
void occlusion_test_restart_with(struct gl_context *ctx, struct query_object *query);

/* The state table's getter for the switch and the result. */
void get_occlusion_test(struct gl_context *ctx, GLenum name, struct gl_results results);

void occlusion_test_free(struct gl_context *ctx);
