#include "server/http/request_counts.h"

#include "api/registry.h"

#include <inttypes.h>
#include <stdlib.h>

static const double bounds[] = {0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60};

enum { BOUNDS = sizeof bounds / sizeof *bounds, MOST_SERIES = 128, MOST_STATUSES = 24 };

typedef struct {
    const char *verb, *route; /* constants, so their addresses tell them apart */
    double seconds;
    uint64_t within[BOUNDS + 1];
    struct {
        int status;
        uint64_t count;
    } answers[MOST_STATUSES];
} series;

struct fy_request_counts {
    pthread_mutex_t lock;
    series all[MOST_SERIES];
};

fy_request_counts *fy_open_request_counts(void) {
    fy_request_counts *counts = calloc(1, sizeof *counts);
    if (counts)
        pthread_mutex_init(&counts->lock, NULL);
    return counts;
}

void fy_close_request_counts(fy_request_counts *counts) {
    if (counts)
        pthread_mutex_destroy(&counts->lock);
    free(counts);
}

static void add(series *one, int status, double seconds) {
    size_t bucket = 0, at = 0;
    while (bucket < BOUNDS && seconds > bounds[bucket])
        bucket++;
    one->within[bucket]++;
    one->seconds += seconds;
    while (at < MOST_STATUSES && one->answers[at].status && one->answers[at].status != status)
        at++;
    if (at < MOST_STATUSES) {
        one->answers[at].status = status;
        one->answers[at].count++;
    }
}

void fy_count_request(fy_request_counts *counts, const fy_call *call, int status, double seconds) {
    static const char other[] = "other";
    const char *verb = call->route ? call->route->verb : other;
    const char *route = call->route ? call->route->pattern : other;
    if (fy_same(route, "/{endpoint}"))
        route = fy_find_endpoint(call->path)->path;
    pthread_mutex_lock(&counts->lock);
    for (series *one = counts->all; one < counts->all + MOST_SERIES; one++) {
        if (!one->route || (one->route == route && one->verb == verb)) {
            one->verb = verb;
            one->route = route;
            add(one, status, seconds);
            break;
        }
    }
    pthread_mutex_unlock(&counts->lock);
}

void fy_describe_metric(fy_text *out, const char *name, const char *type, const char *help) {
    fy_append_format(out, "# HELP %s %s\n# TYPE %s %s\n", name, help, name, type);
}

static const char *labels_of(fy_arena *arena, const series *one) {
    return fy_format(arena, "method=\"%s\",route=\"%s\"", one->verb, one->route);
}

#define REQUESTS "fyke_http_requests_total"
#define DURATION "fyke_http_request_duration_seconds"

static void write_histogram(fy_text *out, const series *one) {
    const char *labels = labels_of(out->arena, one);
    uint64_t count = 0;
    for (size_t i = 0; i <= BOUNDS; i++) {
        count += one->within[i];
        fy_append_format(out, DURATION "_bucket{%s,le=\"%s\"} %" PRIu64 "\n", labels,
                         i < BOUNDS ? fy_format(out->arena, "%g", bounds[i]) : "+Inf", count);
    }
    fy_append_format(out, DURATION "_sum{%s} %.6f\n" DURATION "_count{%s} %" PRIu64 "\n", labels,
                     one->seconds, labels, count);
}

void fy_write_request_counts(fy_text *out, fy_request_counts *counts) {
    /* From a copy, since the arena must not be asked for memory under a lock. */
    series *all = fy_alloc(out->arena, MOST_SERIES + 1, sizeof *all);
    pthread_mutex_lock(&counts->lock);
    memcpy(all, counts->all, sizeof counts->all);
    pthread_mutex_unlock(&counts->lock);
    fy_describe_metric(out, REQUESTS, "counter", "Requests answered. 499 is a client that left.");
    for (const series *one = all; one->route; one++)
        for (size_t i = 0; i < MOST_STATUSES && one->answers[i].status; i++)
            fy_append_format(out, REQUESTS "{%s,status=\"%d\"} %" PRIu64 "\n", labels_of(out->arena, one),
                             one->answers[i].status, one->answers[i].count);
    fy_describe_metric(out, DURATION, "histogram", "From a request's headers until its answer is made.");
    for (const series *one = all; one->route; one++)
        write_histogram(out, one);
}
