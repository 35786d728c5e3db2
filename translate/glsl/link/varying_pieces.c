/* Packs what one stage hands to the next, and to transform feedback, into Vulkan's locations. Each scalar, vector and
 * column is one piece if all fit so. Otherwise they are cut at the ends of locations, so that no component is lost. */
#include "translate/glsl/link/varyings.h"

/* Each wastes less room than the one before. */
enum method {
    KEEP_WHOLE,
    CUT,
    CUT_AND_SHARE_CENTROID /* a location has one kind of interpolation, so a plain varying there becomes centroid */
};

/* A scalar, vector or column, before it has a place. */
struct run {
    struct varying_piece piece;  /* of the output */
    const struct symbol *reader; /* NULL if it is only captured */
};

struct location {
    uint8_t taken; /* components */
    uint8_t interpolation;
    bool centroid;
};

struct packer {
    struct job *job;
    struct linked_stage *writer;
    LIST(struct run) runs;
    struct location locations[MOST_LOCATIONS];
};

static void note_capture(struct varying_piece *piece)
{
    for (uint32_t i = 0; i < piece->symbol->captures.count; i++) {
        const struct capture *capture = &piece->symbol->captures.items[i];
        if (piece->first_scalar - capture->first_scalar < capture->count) {
            piece->captured = true;
            piece->buffer = (uint8_t)capture->buffer;
            piece->offset = (uint16_t)(capture->offset + (piece->first_scalar - capture->first_scalar) * sizeof(float));
        }
    }
}

static void add_run(struct packer *packer, const struct symbol *output, uint32_t first_scalar, uint8_t count)
{
    if (first_scalar < output->carried_scalars && output->carried_scalars < first_scalar + count) {
        /* In a pipeline, an input may be a shorter vector than its output. */
        uint8_t read = (uint8_t)(output->carried_scalars - first_scalar);
        add_run(packer, output, first_scalar, read);
        add_run(packer, output, first_scalar + read, count - read);
        return;
    }
    const struct symbol *reader = first_scalar < output->carried_scalars ? output->partner : NULL;
    struct varying_piece piece = {output, first_scalar, count, .interpolation = INTERPOLATION_FLAT,
                                  .invariant = output->variable.invariant};
    if (reader && packer->writer->next->stage == GPU_FRAGMENT_STAGE) {
        piece.interpolation = reader->variable.interpolation;
        piece.centroid = piece.interpolation != INTERPOLATION_FLAT && reader->variable.auxiliary == AUXILIARY_CENTROID;
    }
    note_capture(&piece);
    if (reader || piece.captured)
        LIST_APPEND(packer->job, &packer->runs, (struct run){piece, reader});
}

/* It stops early where there are more than can ever fit. */
static void add_runs(struct packer *packer, const struct symbol *output, const struct type *type, uint32_t first_scalar)
{
    if (type->columns == 1) {
        for (uint32_t done = 0; done < type->words; done += 4)
            add_run(packer, output, first_scalar + done, (uint8_t)(type->words - done < 4 ? type->words - done : 4));
        return;
    }
    uint32_t parts = type_is_matrix(type) ? type->columns : type->count;
    for (uint32_t i = 0; i < parts && packer->runs.count <= 4 * MOST_LOCATIONS; i++) {
        add_runs(packer, output, type_part(type, i), first_scalar);
        first_scalar += type_part(type, i)->words;
    }
}

static uint8_t room_for(const struct location *location, const struct varying_piece *piece, enum method method)
{
    bool suits = location->interpolation == piece->interpolation &&
                 (location->centroid == piece->centroid || method == CUT_AND_SHARE_CENTROID);
    uint8_t room = location->taken == 0 || suits ? 4 - location->taken : 0;
    return room >= piece->count ? piece->count : method == KEEP_WHOLE ? 0 : room;
}

static bool place(struct packer *packer, struct run run, uint64_t allowed, enum method method)
{
    for (uint8_t i = 0; i < MOST_LOCATIONS && run.piece.count > 0; i++) {
        struct location *location = &packer->locations[i];
        struct varying_piece piece = run.piece;
        piece.count = allowed >> i & 1 ? room_for(location, &run.piece, method) : 0;
        if (piece.count == 0)
            continue;
        piece.location = i;
        piece.component = location->taken;
        *location =
            (struct location){location->taken + piece.count, piece.interpolation, location->centroid || piece.centroid};
        LIST_APPEND(packer->job, &packer->writer->outputs, piece);
        run.piece.first_scalar += piece.count;
        run.piece.offset += piece.count * sizeof(float);
        run.piece.count -= piece.count;
    }
    return run.piece.count == 0;
}

/* Plain ones go first, then centroid ones, then those that are only captured; and of each, the widest first. */
static int turn_of(const struct run *run)
{
    return 4 * (run->reader ? run->piece.centroid : 2) + 4 - run->piece.count;
}

/* Returns the run that found no room, or NULL. */
static const struct run *place_all(struct packer *packer, struct varying_room room, enum method method)
{
    enum { TURNS = 12 };
    memset(packer->locations, 0, sizeof packer->locations);
    packer->writer->outputs.count = 0;
    for (int turn = 0; turn < TURNS; turn++) {
        for (uint32_t i = 0; i < packer->runs.count; i++) {
            const struct run *run = &packer->runs.items[i];
            if (turn_of(run) == turn && !place(packer, *run, run->reader ? room.to_read : room.to_capture, method))
                return run;
        }
    }
    return NULL;
}

static void hand_on(struct packer *packer)
{
    struct linked_stage *writer = packer->writer;
    for (uint32_t i = 0; i < writer->outputs.count; i++) {
        struct varying_piece *output = &writer->outputs.items[i];
        output->centroid = packer->locations[output->location].centroid;
        if (output->first_scalar >= output->symbol->carried_scalars)
            continue;
        struct varying_piece input = *output;
        input.symbol = output->symbol->partner;
        input.captured = input.invariant = false;
        LIST_APPEND(packer->job, &writer->next->inputs, input);
    }
}

const struct symbol *place_in_pieces(struct job *job, struct linked_stage *writer, struct varying_room room)
{
    struct packer packer = {.job = job, .writer = writer};
    for (uint32_t i = 0; i < writer->symbols.count; i++) {
        const struct symbol *output = writer->symbols.items[i];
        if (output->carried_scalars > 0 || output->captures.count > 0)
            add_runs(&packer, output, output->variable.type, 0);
    }
    for (enum method method = KEEP_WHOLE;; method++) {
        const struct run *left = place_all(&packer, room, method);
        if (!left)
            break;
        if (method == CUT_AND_SHARE_CENTROID)
            return left->piece.symbol;
    }
    hand_on(&packer);
    return NULL;
}
