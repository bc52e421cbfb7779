/* Counts of answered requests, for /metrics. Labels come from the table of routes and never from a client, so
 * their number is bounded. */
#ifndef FYKE_SERVER_REQUEST_COUNTS_H
#define FYKE_SERVER_REQUEST_COUNTS_H

#include "server/http/call.h"

typedef struct fy_request_counts fy_request_counts;

/* NULL if memory is out. */
fy_request_counts *fy_open_request_counts(void);
void fy_close_request_counts(fy_request_counts *counts);

void fy_count_request(fy_request_counts *counts, const fy_call *call, int status, double seconds);

/* In Prometheus's text format. */
void fy_write_request_counts(fy_text *out, fy_request_counts *counts);
void fy_describe_metric(fy_text *out, const char *name, const char *type, const char *help);

#endif
