/* Ending the process while the device is busy. A driver's exit handlers free what its threads are using, so those
 * must be idle first. */
#pragma once

/* For each thread that uses GL, and may therefore call exit with work under way. Later calls do nothing. */
void exit_watch_this_thread(void);
