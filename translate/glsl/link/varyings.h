/* What the three files that deal with varyings share. */
#pragma once

#include "translate/glsl/link/linker.h"

enum { MOST_LOCATIONS = 64 };

/* The locations that a stage's own outputs may take, a bit for each. */
struct varying_room {
    uint64_t to_read;    /* by the next stage */
    uint64_t to_capture; /* for what only transform feedback takes */
    int limit;           /* in floats, as GL reports it */
};

/* varying_matching.c: checks the inputs of a stage against the outputs of the one before. Those that carry something
 * become partners, and the output gets its `carried_scalars`. */
void match_varyings(struct linker *linker, struct linked_stage *reader);

/* The same file: checks the locations that the stage's varyings declare. They only say which match. */
void check_varying_locations(struct job *job, const struct linked_stage *stage);

/* varying_pieces.c: fills the stage's `outputs`, and the `inputs` of the next. Returns NULL, or else a varying that
 * found no room. */
const struct symbol *place_in_pieces(struct job *job, struct linked_stage *writer, struct varying_room room);
