#include "translate/vertex/buffer_write.h"

/* A buffer that changes between two draws of a batch will do so again. A cache serves that best: renaming would make
 * a Vulkan buffer for each draw, and an upload would end the render pass. */
enum buffer_write_method buffer_write_method(struct buffer_write write)
{
    if (write.residence == BUFFER_PERSISTENT && write.unsynchronized)
        return WRITE_IN_PLACE;
    if (write.residence == BUFFER_PERSISTENT)
        return write.busy && write.overwrites ? WRITE_BY_UPLOAD : WRITE_AFTER_WAITING;
    bool unified = write.residence == BUFFER_UNIFIED;
    if (write.residence == BUFFER_CACHED || (unified && !write.busy))
        return WRITE_IN_PLACE;
    if (write.replaces_all)
        return unified && !write.drawn_in_batch ? WRITE_TO_NEW_STORAGE : WRITE_TO_EMPTY_CACHE;
    if (unified)
        return write.unsynchronized ? WRITE_IN_PLACE : WRITE_TO_FILLED_CACHE;
    return write.overwrites && !write.drawn_in_batch ? WRITE_BY_UPLOAD : WRITE_TO_FILLED_CACHE;
}
