/* What flags and the environment can set. settings.c declares each once, with its default and help. */
#ifndef FYKE_SERVER_SETTINGS_H
#define FYKE_SERVER_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Text that was not given is NULL. */
typedef struct {
    const char *listen, *database, *data_dir, *anonymous, *cors_origins, *hosts;
    const char *admin_token, *agency;
    bool no_store;
    size_t threads, pool_size;
    size_t max_body, max_rows, max_depth, max_seconds, max_memory, max_cache;
    size_t max_import, max_import_seconds;
    size_t runners, max_run_seconds, max_queued_runs, lease_seconds;
    size_t max_queue, max_queue_per_token, max_buffered, max_connections;
    size_t idle_seconds, drain_seconds;
    const char *webhook_hosts, *public_url, *delivery_ca_file;
    const char *mail_server, *mail_from, *mail_domains, *mail_tls, *mail_user, *mail_password;
    size_t delivery_seconds, delivery_attempts, delivery_retry_seconds;
} fy_settings;

/* The defaults, and the environment over them. These two print what is wrong and return false. */
bool fy_default_settings(fy_settings *settings);
bool fy_set(fy_settings *settings, const char *flag, const char *value);

/* Flags are named without their dashes. */
bool fy_is_setting(const char *flag);
bool fy_is_switch(const char *flag);
const char *fy_nearest_setting(const char *flag);

void fy_print_settings(FILE *out);

#endif
