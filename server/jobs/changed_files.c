#include "server/jobs/changed_files.h"

#include "api/json/reader.h"
#include "api/json/writer.h"

/* Each file that either run used, by the version of it that was live for each. */
static const char CHANGED_FILES[] =
    "WITH before AS (SELECT * FROM json_to_recordset($1) AS f(agency text, kind text, name text)), "
    "after AS (SELECT * FROM json_to_recordset($2) AS f(agency text, kind text, name text)), "
    "used AS (SELECT agency, kind, name, bool_or(earlier) AS was_used, bool_or(NOT earlier) AS is_used "
    " FROM (SELECT *, true AS earlier FROM before UNION ALL SELECT *, false FROM after) u GROUP BY 1, 2, 3), "
    "versions AS (SELECT agency, kind, name, was_used, is_used, "
    " max(id) FILTER (WHERE int8range(added, ended) @> $3::bigint) AS was, "
    " max(id) FILTER (WHERE int8range(added, ended) @> $4::bigint) AS now "
    " FROM used JOIN file_versions USING (agency, kind, name) GROUP BY 1, 2, 3, 4, 5) "
    "SELECT coalesce(array_to_json(array_agg(c ORDER BY agency, kind, name)), '[]') FROM ("
    " SELECT agency, kind, name, CASE WHEN was IS NOT DISTINCT FROM now THEN "
    "  CASE WHEN is_used THEN 'now_used' ELSE 'no_longer_used' END "
    "  WHEN was IS NULL THEN 'added' WHEN now IS NULL THEN 'withdrawn' ELSE 'replaced' END AS change "
    " FROM versions WHERE was IS DISTINCT FROM now OR was_used <> is_used) c";

static const char *provenance_of(fy_arena *arena, const json_t *answer, const char *member) {
    const json_t *found = fy_member(fy_member(answer, "provenance"), member);
    return found ? fy_json_text(arena, found) : NULL;
}

const char *fy_changed_files(fy_session *session, const json_t *before, const json_t *after) {
    fy_arena *arena = session->problem->arena;
    const PGresult *files = FY_QUERY(
        session, CHANGED_FILES, provenance_of(arena, before, "files"), provenance_of(arena, after, "files"),
        provenance_of(arena, before, "revision"), provenance_of(arena, after, "revision"));
    return files ? fy_cell(files, 0, 0) : NULL;
}
