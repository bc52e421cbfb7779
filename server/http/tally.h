/* Counts of answered requests, for /metrics. Labels come from the table of routes and never from a client, so
 * their number is bounded. */
#ifndef FYKE_SERVER_TALLY_H
#define FYKE_SERVER_TALLY_H

#include "server/http/call.h"

typedef struct fy_tally fy_tally;

/* NULL if memory is out. */
fy_tally *fy_open_tally(void);
void fy_close_tally(fy_tally *tally);

void fy_count_request(fy_tally *tally, const fy_call *call, int status, double seconds);

/* In Prometheus's text format. */
void fy_write_tally(fy_text *out, fy_tally *tally);
void fy_describe_metric(fy_text *out, const char *name, const char *type, const char *help);

#endif
