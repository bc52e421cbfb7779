/* The private PostgreSQL that Fyke starts when it is given no database. Use it from the main thread only:
 * the server is told to stop when the thread that forked it ends. */
#ifndef FYKE_SERVER_CLUSTER_H
#define FYKE_SERVER_CLUSTER_H

#include "api/json/text.h"

#include <sys/types.h>

/* Starts as all zeros. */
typedef struct {
    fy_arena arena;
    const char *url; /* once it runs */
    const char *folder, *data, *sockets, *log, *programs;
    bool sockets_are_temporary;
    uid_t user; /* whom root becomes, since PostgreSQL will not run as root */
    gid_t group;
    pid_t server; /* 0 unless this process started it */
    bool joined;  /* another Fyke started it */
} fy_cluster;

/* Makes the cluster if need be, and starts it, or joins it if it runs. data_dir may be NULL.
 * False, with a line in the log that says what to do. */
bool fy_start_cluster(fy_cluster *cluster, const char *data_dir);

/* Starts it again if it has died. */
void fy_tend_cluster(fy_cluster *cluster);

/* Stops it if this process started it. */
void fy_stop_cluster(fy_cluster *cluster);

#endif
