/* Telling systemd how the daemon is doing, by the protocol of sd_notify(3). */
#ifndef FYKE_SERVER_SUPERVISOR_H
#define FYKE_SERVER_SUPERVISOR_H

#include <stdbool.h>

bool fy_is_supervised(void);

/* "READY=1" or "STOPPING=1". Does nothing without a supervisor. */
void fy_tell_supervisor(const char *state);

#endif
