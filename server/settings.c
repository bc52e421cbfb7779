#include "server/settings.h"

#include "api/suggest.h"
#include "server/caller.h"

#include <ctype.h>
#include <sched.h>
#include <stdlib.h>

typedef enum { TEXT, SWITCH, COUNT, BYTES } value_kind;

typedef struct {
    const char *flag; /* NULL for a secret, which `ps` would show */
    const char *variable;
    value_kind kind;
    size_t at;
    const char *argument, *fallback, *help;
    size_t most;
} setting;

enum { SHORTEST_TOKEN = 24, DAY = 86400 };

#define AT(member) offsetof(fy_settings, member)
#define TERABYTE ((size_t)1 << 40)

static const setting declared[] = {
    {"listen", "FYKE_LISTEN", TEXT, AT(listen), "HOST:PORT", "127.0.0.1:8080",
     "Where to serve; port 0 takes a free one"},
    {"database", "DATABASE_URL", TEXT, AT(database), "URL", NULL,
     "PostgreSQL; with none, Fyke starts and stops a private one"},
    {"data-dir", "FYKE_DATA_DIR", TEXT, AT(data_dir), "DIR", NULL,
     "Of the private PostgreSQL; ~/.local/share/fyke, or /var/lib/fyke for root"},
    {"no-store", "FYKE_NO_STORE", SWITCH, AT(no_store), "", NULL, "No database: inline analyses only"},
    {"anonymous", "FYKE_ANONYMOUS", TEXT, AT(anonymous), "none|compute|read", NULL,
     "What needs no token; compute on loopback, else none"},
    {NULL, "FYKE_ADMIN_TOKEN", TEXT, AT(admin_token), "", NULL,
     "A first administrator's token, of 24 characters or more"},
    {"agency", "FYKE_AGENCY", TEXT, AT(agency), "NAME", "admin",
     "The agency of that token, and the one that a command acts for"},
    {"cors-origins", "FYKE_CORS_ORIGINS", TEXT, AT(cors_origins), "LIST", NULL,
     "Origins whose pages may call Fyke, with commas between"},
    {"hosts", "FYKE_HOSTS", TEXT, AT(hosts), "LIST", NULL,
     "Host names, beside localhost, for anonymous reading on loopback"},
    {"threads", "FYKE_THREADS", COUNT, AT(threads), "N", NULL, "Cores to use; all of them", 256},
    {"pool-size", "FYKE_POOL_SIZE", COUNT, AT(pool_size), "N", NULL,
     "Connections to PostgreSQL; --threads plus 8", 1000},
    {"max-body", "FYKE_MAX_BODY", BYTES, AT(max_body), "SIZE", "16M", "Of a JSON request", TERABYTE},
    {"max-rows", "FYKE_MAX_ROWS", COUNT, AT(max_rows), "N", "200000", "In an analysis", 100000000},
    {"max-depth", "FYKE_MAX_DEPTH", COUNT, AT(max_depth), "N", "32", "Of nesting in JSON", 1000},
    {"max-seconds", "FYKE_MAX_SECONDS", COUNT, AT(max_seconds), "N", "30", "For an analysis", DAY},
    {"max-memory", "FYKE_MAX_MEMORY", BYTES, AT(max_memory), "SIZE", "512M", "For one request", TERABYTE},
    {"max-cache", "FYKE_MAX_CACHE", BYTES, AT(max_cache), "SIZE", "256M",
     "Of records and results kept in memory between requests", TERABYTE},
    {"max-import", "FYKE_MAX_IMPORT", BYTES, AT(max_import), "SIZE", "1G",
     "Of an imported file, also once unpacked", TERABYTE},
    {"max-import-seconds", "FYKE_MAX_IMPORT_SECONDS", COUNT, AT(max_import_seconds), "N", "3600",
     "For an import or an export", DAY},
    {"runners", "FYKE_RUNNERS", COUNT, AT(runners), "N", "2", "Runs of saved assessments at once", 64},
    {"max-run-seconds", "FYKE_MAX_RUN_SECONDS", COUNT, AT(max_run_seconds), "N", "1800",
     "For a run of a saved assessment", DAY},
    {"max-queued-runs", "FYKE_MAX_QUEUED_RUNS", COUNT, AT(max_queued_runs), "N", "200",
     "Runs waiting, over all replicas; then 503, or 429 at half from one agency", 10000},
    {"lease-seconds", "FYKE_LEASE_SECONDS", COUNT, AT(lease_seconds), "N", "10",
     "Before a silent replica's run is taken over", DAY},
    {"webhook-hosts", "FYKE_WEBHOOK_HOSTS", TEXT, AT(webhook_hosts), "LIST", NULL,
     "Where alerts may be posted, such as hooks.example.org or http://10.0.0.5:9000; nowhere"},
    {"mail-server", "FYKE_MAIL_SERVER", TEXT, AT(mail_server), "URL", NULL,
     "For alerts by email, such as smtp://mail.example.org:587"},
    {"mail-from", "FYKE_MAIL_FROM", TEXT, AT(mail_from), "ADDRESS", NULL, "The sender of those emails"},
    {"mail-domains", "FYKE_MAIL_DOMAINS", TEXT, AT(mail_domains), "LIST", NULL,
     "Domains whose addresses may be sent alerts, with commas between"},
    {"mail-tls", "FYKE_MAIL_TLS", TEXT, AT(mail_tls), "required|none", "required",
     "Whether an smtp:// server must offer STARTTLS"},
    {"mail-user", "FYKE_MAIL_USER", TEXT, AT(mail_user), "NAME", NULL, "To log in to the mail server"},
    {NULL, "FYKE_MAIL_PASSWORD", TEXT, AT(mail_password), "", NULL, "That user's password"},
    {"public-url", "FYKE_PUBLIC_URL", TEXT, AT(public_url), "URL", NULL,
     "The address of Fyke's page, for the link in an email"},
    {"delivery-ca-file", "FYKE_DELIVERY_CA_FILE", TEXT, AT(delivery_ca_file), "FILE", NULL,
     "Certificates that vouch for receivers of alerts; the system's"},
    {"delivery-seconds", "FYKE_DELIVERY_SECONDS", COUNT, AT(delivery_seconds), "N", "20",
     "For a receiver to take an alert", 600},
    {"delivery-attempts", "FYKE_DELIVERY_ATTEMPTS", COUNT, AT(delivery_attempts), "N", "12",
     "Before the delivery of an alert has failed", 100},
    {"delivery-retry-seconds", "FYKE_DELIVERY_RETRY_SECONDS", COUNT, AT(delivery_retry_seconds), "N", "5",
     "Before the second attempt; each later wait is three times as long, up to a day", DAY},
    {"max-queue", "FYKE_MAX_QUEUE", COUNT, AT(max_queue), "N", "256",
     "Requests waiting for each kind of worker; then 503", 10000},
    {"max-queue-per-token", "FYKE_MAX_QUEUE_PER_TOKEN", COUNT, AT(max_queue_per_token), "N", "64",
     "Of those, from one token, and never over half; then 429", 10000},
    {"max-buffered", "FYKE_MAX_BUFFERED", BYTES, AT(max_buffered), "SIZE", "256M",
     "Of JSON requests held at once, and again of unread answers; then 503, or 429 at half from one token",
     TERABYTE},
    {"max-connections", "FYKE_MAX_CONNECTIONS", COUNT, AT(max_connections), "N", "4096", "Of clients",
     1000000},
    {"idle-seconds", "FYKE_IDLE_SECONDS", COUNT, AT(idle_seconds), "N", "75",
     "Before a silent or crawling client is dropped", DAY},
    {"drain-seconds", "FYKE_DRAIN_SECONDS", COUNT, AT(drain_seconds), "N", "30",
     "For work in hand to finish after SIGTERM", DAY},
};

enum { SETTINGS = sizeof declared / sizeof *declared };

static const setting *find(const char *flag) {
    for (size_t i = 0; i < SETTINGS; i++)
        if (fy_same(declared[i].flag, flag))
            return &declared[i];
    return NULL;
}

bool fy_is_setting(const char *flag) {
    return find(flag) != NULL;
}

bool fy_is_switch(const char *flag) {
    const setting *found = find(flag);
    return found && found->kind == SWITCH;
}

const char *fy_nearest_setting(const char *flag) {
    fy_suggestion suggestion = {.typed = flag};
    for (size_t i = 0; i < SETTINGS; i++)
        if (declared[i].flag)
            fy_offer(&suggestion, declared[i].flag);
    return suggestion.nearest;
}

static bool read_number(const setting *which, const char *value, size_t *number) {
    static const char prefixes[] = "KMG";
    char *end = NULL;
    unsigned long long count = strtoull(value, &end, 10);
    const char *prefix = which->kind == BYTES && *end ? strchr(prefixes, toupper((unsigned char)*end)) : NULL;
    size_t scale = prefix ? (size_t)1 << (10 * (prefix - prefixes + 1)) : 1;
    if (prefix)
        end += toupper((unsigned char)end[1]) == 'B' ? 2 : 1;
    *number = count * scale;
    return isdigit((unsigned char)*value) && !*end && count >= 1 && count <= which->most / scale;
}

/* What the text should have been, or NULL if it is sound. */
static const char *fault_in_text(const setting *which, const char *value) {
    if (which->at == AT(anonymous) && !fy_same(value, "none") && !fy_same(value, "compute") &&
        !fy_same(value, "read"))
        return "none, compute or read";
    if (which->at == AT(admin_token) && strlen(value) < SHORTEST_TOKEN)
        return "24 characters or more, such as `openssl rand -hex 24` gives";
    if (which->at == AT(agency) && !fy_is_agency_name(value))
        return "a name of up to 100 bytes";
    size_t size = strlen(value);
    if (which->at == AT(cors_origins) && size && !fy_same(value, "*") &&
        (!strstr(value, "://") || strstr(value, "/,") || value[size - 1] == '/'))
        return "* or origins with no last slash, such as https://dashboard.example.org";
    return *value ? NULL : "given a value";
}

static bool store(fy_settings *settings, const setting *which, const char *value, bool from_flag) {
    void *target = (char *)settings + which->at;
    char range[64];
    const char *wanted = NULL;
    if (which->kind == TEXT) {
        *(const char **)target = value;
        wanted = fault_in_text(which, value);
    } else if (which->kind == SWITCH) {
        *(bool *)target = fy_same(value, "true") || fy_same(value, "1");
        wanted = *(bool *)target || fy_same(value, "false") || fy_same(value, "0") ? NULL : "true or false";
    } else if (!read_number(which, value, target)) {
        snprintf(range, sizeof range, "a whole number from 1 to %zu", which->most);
        wanted = which->kind == BYTES ? "a size such as 500K, 16M or 1G" : range;
    }
    if (wanted)
        fprintf(stderr, "fyke: %s%s must be %s.\n", from_flag ? "--" : "",
                from_flag ? which->flag : which->variable, wanted);
    return !wanted;
}

bool fy_set(fy_settings *settings, const char *flag, const char *value) {
    const setting *found = find(flag);
    return found && store(settings, found, value, true);
}

bool fy_default_settings(fy_settings *settings) {
    cpu_set_t cores;
    *settings = (fy_settings){.threads = sched_getaffinity(0, sizeof cores, &cores) ? 1 : CPU_COUNT(&cores)};
    bool sound = true;
    for (size_t i = 0; i < SETTINGS; i++) {
        const char *value = getenv(declared[i].variable);
        if (!value || !*value)
            value = declared[i].fallback;
        if (value && !store(settings, &declared[i], value, false))
            sound = false;
    }
    return sound;
}

void fy_print_settings(FILE *out) {
    for (const setting *one = declared; one < declared + SETTINGS; one++) {
        if (one->flag)
            fprintf(out, "  --%s%s%s, or %s\n", one->flag, *one->argument ? " " : "", one->argument,
                    one->variable);
        else
            fprintf(out, "  %s\n", one->variable);
        if (one->fallback)
            fprintf(out, "      %s (%s).\n", one->help, one->fallback);
        else
            fprintf(out, "      %s.\n", one->help);
    }
}
