/* Where the private PostgreSQL's programs, data and socket are. Failures are logged with their cure. */
#ifndef FYKE_SERVER_CLUSTER_FILES_H
#define FYKE_SERVER_CLUSTER_FILES_H

#include "server/store/cluster.h"

const char *fy_default_data_dir(fy_arena *arena);

/* Makes the folder, and sets the cluster's paths and user. */
bool fy_locate_cluster(fy_cluster *cluster, const char *data_dir, bool *exists);
bool fy_make_socket_folder(fy_cluster *cluster);

/* From the lock file of a server that runs, or that crashed. NULL if there is none. */
const char *fy_sockets_in_use(fy_cluster *cluster);
bool fy_is_stopping(fy_cluster *cluster);

/* The folder of one of PostgreSQL's programs, or NULL. version is a major one, or NULL for the newest. */
const char *fy_find_postgresql(fy_arena *arena, const char *program, const char *version);

/* To a connection string of libpq's. */
void fy_append_connection_option(fy_text *text, const char *keyword, const char *value);

const char *fy_end_of_file(fy_arena *arena, const char *path);

#endif
