/* GET /metrics, for Prometheus: this replica's own counts, which it gives in an outage too, and from the
 * database each assessment's last success. */
#include "server/http/exchange.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void write_one(fy_text *out, const char *name, const char *help, double value) {
    fy_describe_metric(out, name, strstr(name, "_total") ? "counter" : "gauge", help);
    fy_append_format(out, "%s %.15g\n", name, value);
}

static const double SECONDS_FOR_THE_DATABASE = 2;

static void write_lanes(fy_text *out, fy_traffic *traffic) {
    static const char *const names[FY_LANES] = {[FY_CHECKS] = "checks",
                                                [FY_BRIEF] = "brief",
                                                [FY_ANALYSIS] = "analysis",
                                                [FY_BULK] = "bulk",
                                                [FY_WAITING] = "waiting"};
    fy_describe_metric(out, "fyke_lane_requests", "gauge", "Requests given to each kind of worker.");
    for (int lane = FY_IN_PLACE + 1; lane < FY_LANES; lane++) {
        fy_lane_load load = fy_load_of(traffic->lanes[lane]);
        fy_append_format(out,
                         "fyke_lane_requests{lane=\"%s\",state=\"running\"} %zu\n"
                         "fyke_lane_requests{lane=\"%s\",state=\"queued\"} %zu\n",
                         names[lane], load.running, names[lane], load.waiting);
    }
}

static void write_traffic(fy_text *out, fy_traffic *traffic) {
    const atomic_size_t *held = traffic->holdings.all;
    fy_write_request_counts(out, traffic->counts);
    write_one(out, "fyke_http_requests_in_flight", "Requests being received, handled or sent.",
              (double)traffic->in_flight);
    write_one(out, "fyke_http_buffered_bytes", "Of requests and large answers held in memory.",
              (double)(held[FY_BODY_BYTES] + held[FY_ANSWER_BYTES]));
    write_one(out, "fyke_http_spooled_files", "Imports and exports held in temporary files.",
              (double)held[FY_SPOOLS]);
    write_lanes(out, traffic);
}

static void write_database(fy_text *out, const fy_service *service) {
    fy_pool_state pool = fy_state_of(service->pool);
    write_one(out, "fyke_database_up", "1 if the last attempt to reach PostgreSQL succeeded.", pool.up);
    write_one(out, "fyke_database_connections_in_use", "Of the pool.", (double)pool.lent);
    write_one(out, "fyke_database_connections_limit", "The pool's size.",
              (double)service->settings.pool_size);
}

static void write_cache(fy_text *out, fy_cache_counts cache) {
    write_one(out, "fyke_cache_bytes", "Of records and results kept between requests.", (double)cache.bytes);
    write_one(out, "fyke_cache_hits_total", "Values that were found in the cache.", (double)cache.hits);
    write_one(out, "fyke_cache_misses_total", "Values that had to be loaded or computed.",
              (double)cache.misses);
    write_one(out, "fyke_cache_evictions_total", "Values that were dropped for want of room.",
              (double)cache.evictions);
}

static double resident_bytes(void) {
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "re");
    const char *resident = file && fgets(line, sizeof line, file) ? strchr(line, ' ') : NULL;
    if (file)
        fclose(file);
    return resident ? strtod(resident, NULL) * (double)sysconf(_SC_PAGESIZE) : 0;
}

static void write_process(fy_text *out, const fy_traffic *traffic) {
    struct timespec used;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    fy_describe_metric(out, "fyke_build_info", "gauge", "The program's version.");
    fy_append(out, "fyke_build_info{version=\"" FY_VERSION "\"} 1\n");
    write_one(out, "process_start_time_seconds", "Since the Unix epoch.", (double)traffic->opened);
    write_one(out, "process_cpu_seconds_total", "User and system time.",
              (double)used.tv_sec + (double)used.tv_nsec / 1e9);
    write_one(out, "process_resident_memory_bytes", "Resident memory.", resident_bytes());
}

static void write_runs(fy_text *out, const fy_service *service) {
    fy_describe_metric(out, "fyke_runs_total", "counter",
                       "Runs of saved assessments that this replica ended.");
    fy_append_format(out,
                     "fyke_runs_total{outcome=\"succeeded\"} %zu\nfyke_runs_total{outcome=\"failed\"} %zu\n",
                     (size_t)service->runs_succeeded, (size_t)service->runs_failed);
}

/* Those that the caller may see, with 0 for one that has never succeeded. They are left out if the database
 * does not answer promptly. */
static void write_last_successes(fy_call *call) {
    static const char name[] = "fyke_assessment_last_success_timestamp_seconds";
    call->deadline.at = fy_now() + SECONDS_FOR_THE_DATABASE;
    const PGresult *rows = FY_QUERY(
        &call->session,
        "SELECT replace(replace(name, chr(92), chr(92) || chr(92)), '\"', chr(92) || '\"'), coalesce((SELECT "
        "floor(extract(epoch FROM finished_at)) FROM runs WHERE assessment = a.id AND current AND status = "
        "'succeeded' ORDER BY id DESC LIMIT 1), 0) FROM assessments a WHERE deleted_at IS NULL ORDER BY "
        "name");
    fy_roll_back(&call->session);
    call->problem = (fy_problem){&call->arena};
    if (rows)
        fy_describe_metric(&call->answer, name, "gauge", "When the newest successful run ended.");
    for (int row = 0; rows && row < PQntuples(rows); row++)
        fy_append_format(&call->answer, "%s{assessment=\"%s\"} %s\n", name, fy_cell(rows, row, 0),
                         fy_cell(rows, row, 1));
}

/* In an outage or a flood the scrape stays on the event loop, and goes without the database. */
static fy_lane_name lane_by_need(fy_call *call) {
    const fy_service *service = call->service;
    if (service->pool && call->caller.may >= FY_READ) {
        fy_pool_state pool = fy_state_of(service->pool);
        if (pool.up && pool.lent < service->settings.pool_size &&
            !fy_load_of(service->traffic->lanes[FY_CHECKS]).waiting)
            return FY_CHECKS;
    }
    call->session.pool = NULL;
    return FY_IN_PLACE;
}

static bool send_metrics(fy_call *call) {
    call->content_type = "text/plain; version=0.0.4; charset=utf-8";
    write_traffic(&call->answer, call->service->traffic);
    if (call->service->pool) {
        write_database(&call->answer, call->service);
        write_runs(&call->answer, call->service);
    }
    if (call->session.pool)
        write_last_successes(call);
    write_cache(&call->answer, fy_count_cache(call->service->cache));
    write_process(&call->answer, call->service->traffic);
    return true;
}

const fy_route fy_metrics_routes[] = {
    {"GET", "/metrics", FY_COMPUTE, FY_IN_PLACE, FY_NO_BODY, send_metrics, lane_by_need},
    {0},
};
