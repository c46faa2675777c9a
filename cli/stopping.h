// Time limits and signals. Until a command asks for one of these, a signal ends the process.
#ifndef CLI_STOPPING_H
#define CLI_STOPPING_H

#include "base/stop.h"

// Starts the clock.
void stopping_init(void);
double seconds_since_start(void);

// From now on SIGINT, SIGTERM and SIGHUP make the returned `stop` reached, as does the end of
// `seconds` since the start; 0 stands for no limit. A later second signal ends the process.
struct stop stop_on_signals(double seconds);

// For the time in which an input is read, perhaps from a pipe that stays silent, and there is no
// result to write: those signals, or overrunning `seconds`, end the process with `code`.
void exit_on_signals(double seconds, int code);

#endif
