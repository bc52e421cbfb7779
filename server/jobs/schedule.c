#include "server/jobs/schedule.h"

#include "api/json/reader.h"
#include "api/suggest.h"
#include "server/jobs/cron.h"

#include <inttypes.h>
#include <strings.h>

/* Times on the wall become moments thus:
 * - PostgreSQL reads one that the clocks jump over by the offset before the jump, so 02:30 is due at 03:30.
 * - It reads one that comes twice as the second. The first is found by the offset of the day before. It alone
 * is due, unless the schedule is for every hour, and so for the repeated one too. The search covers 41 years,
 * the longest wait for a 29 February on a given weekday, and stops at the first few days: two more than are
 * needed, since it starts yesterday. */
static const char DUE_TIMES[] =
    "WITH RECURSIVE start AS (SELECT coalesce($8::timestamptz, now()) AS after), "
    "calendar (day, n) AS (SELECT (after AT TIME ZONE $7)::date - 1, 0 FROM start "
    " UNION ALL SELECT day + 1, n + 1 FROM calendar WHERE n < 41 * 366), "
    "days AS MATERIALIZED (SELECT day FROM calendar, "
    " LATERAL (SELECT $3::bigint >> extract(day FROM day)::int & 1 = 1 AS by_date, "
    "  $5::bigint >> extract(dow FROM day)::int & 1 = 1 AS by_weekday) matches "
    " WHERE $4::bigint >> extract(month FROM day)::int & 1 = 1 "
    "  AND CASE WHEN $6::boolean THEN by_date OR by_weekday ELSE by_date AND by_weekday END "
    " LIMIT $9::int / bit_count($1::bigint::bit(64)) / bit_count($2::bigint::bit(64)) + 3), "
    "walls AS (SELECT day + make_time(h, m, 0) AS wall "
    " FROM days, generate_series(0, 23) h, generate_series(0, 59) m "
    " WHERE $2::bigint >> h & 1 = 1 AND $1::bigint >> m & 1 = 1), "
    "readings AS (SELECT late, CASE WHEN early AT TIME ZONE $7 = wall THEN early ELSE late END AS first "
    " FROM walls, LATERAL (SELECT wall AT TIME ZONE $7 AS late, "
    "  (wall - interval '1 day') AT TIME ZONE $7 + interval '24 hours' AS early) both_ways), "
    "moments AS (SELECT first AS moment FROM readings "
    " UNION SELECT late FROM readings WHERE bit_count($2::bigint::bit(64)) = 24) "
    "SELECT rfc3339(moment) FROM moments, start WHERE moment > after ORDER BY moment LIMIT $9::int";

static const char *bits(fy_arena *arena, uint64_t values) {
    return fy_format(arena, "%" PRIu64, values);
}

const PGresult *fy_due_times(fy_session *session, const fy_schedule *schedule, const char *after, int count) {
    fy_arena *arena = session->problem->arena;
    fy_cron cron = {0};
    if (!fy_read_cron(session->problem, "/schedule", schedule->cron, &cron))
        return NULL;
    return FY_QUERY(session, DUE_TIMES, bits(arena, cron.minutes), bits(arena, cron.hours),
                    bits(arena, cron.days), bits(arena, cron.months), bits(arena, cron.weekdays),
                    cron.either_day ? "true" : "false", schedule->timezone, after,
                    fy_format(arena, "%d", count));
}

/* Gives it its proper spelling. Names such as EST and CET are left out: PostgreSQL takes them for fixed
 * offsets, which would be an hour wrong all summer. */
static bool find_zone(fy_session *session, const char **zone) {
    if (strcmp(*zone, "UTC") == 0)
        return true;
    const PGresult *zones = FY_QUERY(
        session, "SELECT name FROM pg_timezone_names WHERE name NOT LIKE 'posix%' "
                 "AND name NOT IN ('localtime', 'Factory') "
                 "AND (name IN ('UTC', 'GMT') OR name NOT IN (SELECT abbrev FROM pg_timezone_abbrevs))");
    if (!zones)
        return false;
    fy_suggestion suggestion = {.typed = *zone};
    for (int row = 0; row < PQntuples(zones); row++) {
        const char *name = PQgetvalue(zones, row, 0);
        if (strcasecmp(name, *zone) == 0) {
            *zone = name;
            return true;
        }
        fy_offer(&suggestion, name);
    }
    fy_arena *arena = session->problem->arena;
    return fy_fault_at(
        session->problem, "/timezone", FY_OUT_OF_RANGE,
        "timezone must be UTC or the IANA name of a place, such as America/Detroit, not \"%s\".%s",
        fy_excerpt(arena, *zone),
        suggestion.distance < strlen(*zone) / 3 ? fy_did_you_mean(arena, &suggestion) : "");
}

bool fy_read_schedule(fy_session *session, const json_t *definition, fy_schedule *schedule,
                      const char **next) {
    const char *zone = json_string_value(fy_member(definition, "timezone"));
    *schedule = (fy_schedule){json_string_value(fy_member(definition, "schedule")), zone ? zone : "UTC"};
    *next = NULL;
    bool is_cron =
        !schedule->cron || fy_read_cron(session->problem, "/schedule", schedule->cron, &(fy_cron){0});
    if (!find_zone(session, &schedule->timezone) || !is_cron)
        return false;
    if (!schedule->cron)
        return true;
    const PGresult *times = fy_due_times(session, schedule, NULL, 1);
    if (!times)
        return false;
    if (PQntuples(times) == 0)
        return fy_fault_at(session->problem, "/schedule", FY_OUT_OF_RANGE,
                           "This schedule is never due: none of its months has any of its days.");
    *next = fy_cell(times, 0, 0);
    return true;
}
