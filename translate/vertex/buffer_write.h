/* How a write to a buffer object gets past the draws that must still see the old contents. */
#pragma once

#include <stdbool.h>

/* Where the CPU finds a buffer's contents. */
enum buffer_residence {
    BUFFER_CACHED,     /* in a cache in host memory, whose changes the storage gets before the device reads it */
    BUFFER_UNIFIED,    /* in the storage itself */
    BUFFER_REMOTE,     /* nowhere: only the device can reach the storage */
    BUFFER_PERSISTENT, /* in storage that never moves, since the program may keep it mapped */
};

struct buffer_write {
    enum buffer_residence residence;
    bool busy;           /* a draw that reads the storage may not have finished */
    bool drawn_in_batch; /* and is not even submitted */
    bool replaces_all;   /* no old byte has to survive */
    bool unsynchronized; /* the program itself keeps clear of unfinished draws */
    bool overwrites;     /* the caller stores every byte of the range at once, and reads none */
};

enum buffer_write_method {
    WRITE_IN_PLACE,       /* to where the contents are */
    WRITE_TO_NEW_STORAGE, /* renaming: the draws keep the old one */
    WRITE_BY_UPLOAD,
    WRITE_AFTER_WAITING, /* in place, once the device has done with the storage */
    WRITE_TO_EMPTY_CACHE,
    WRITE_TO_FILLED_CACHE, /* filling it from remote storage waits for the device */
};

enum buffer_write_method buffer_write_method(struct buffer_write write);
