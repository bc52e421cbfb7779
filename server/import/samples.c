/* Checks across rows. They are SQL's, since a file may hold more tows than memory does. */
#include "api/records/places.h"
#include "server/import/copy.h"
#include "server/import/import.h"

#include <stdlib.h>

/* What names a tow or set within an agency. */
#define KEY "coalesce(code(waterbody), '') AS w, coalesce(code(survey), '') AS s, year, code(sample) AS k"

static bool has_samples(const fy_import *import) {
    return import->kind->bit & (FY_TRAWLS | FY_INDEX_NETS);
}

static size_t number_in(const PGresult *result, int row, int column) {
    return strtoull(fy_cell(result, row, column), NULL, 10);
}

static size_t line_in(const PGresult *result, int row, int column) {
    return fy_line_of(number_in(result, row, column));
}

static bool copy_samples(fy_import *import) {
    fy_session *session = &import->call->session;
    size_t count = 0;
    if (!fy_begin_copy(session, fy_format(import->arena, "held_samples (file, line%s)",
                                          fy_stored_columns(import, true, &count))))
        return false;
    char *piece = fy_alloc_unset(import->arena, FY_PIECE, 1);
    for (size_t at = 0; at < import->samples.size; at += FY_PIECE) {
        size_t size = import->samples.size - at < FY_PIECE ? import->samples.size - at : FY_PIECE;
        if (!fy_read_spill(&import->samples, at, piece, size) || !fy_send_copy(session, piece, size))
            break;
    }
    return fy_end_copy(session) && !import->problem->status;
}

/* The pattern once for each stored field of the sample, with @ as its name, and ~ as what compares it. */
static const char *for_each_field(const fy_import *import, const char *pattern, const char *between) {
    fy_text sql = {import->arena};
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (!feed->stored || !feed->field->of_sample)
            continue;
        fy_append(&sql, sql.size ? between : "");
        for (const char *c = pattern; *c; c++) {
            if (*c == '@')
                fy_append(&sql, feed->field->name);
            else if (*c == '~')
                fy_append(&sql, feed->field->storage == FY_AS_CODE ? "code" : "");
            else
                fy_append_char(&sql, *c);
        }
    }
    return fy_text_string(&sql);
}

/* Keeps one row for each sample, and lists the lines that contradict an earlier one. A blank contradicts
 * nothing, and takes the value that the sample's other rows give. */
static const char *merging_query(const fy_import *import) {
    return fy_format(
        import->arena,
        "WITH repeats AS (SELECT unnest(array_agg(line)) AS line, min(line) AS first_line "
        "FROM (SELECT line, " KEY " FROM held_samples WHERE file = $1) keyed "
        "GROUP BY k COLLATE \"C\", year, w COLLATE \"C\", s COLLATE \"C\" HAVING count(*) > 1), "
        "repeated AS (SELECT h.*, r.first_line FROM held_samples h JOIN repeats r USING (line) WHERE file = "
        "$1), "
        "dropped AS (DELETE FROM held_samples h USING repeats r WHERE h.file = $1 AND h.line = r.line "
        "AND r.line > r.first_line), "
        "merged AS (SELECT first_line, %s, %s AS has_gaps FROM repeated GROUP BY first_line), "
        "gaps AS (SELECT * FROM merged WHERE has_gaps), "
        "filled AS (UPDATE held_samples h SET %s FROM gaps m WHERE EXISTS (SELECT FROM gaps) "
        "AND h.file = $1 AND h.line = m.first_line), "
        "filled_rows AS (UPDATE held_observations h SET %s FROM gaps m JOIN (SELECT line, " KEY
        " FROM repeated) r "
        "ON r.line = m.first_line WHERE EXISTS (SELECT FROM gaps) AND h.file = $1 AND h.year = r.year "
        "AND code(h.sample) = r.k AND coalesce(code(h.waterbody), '') = r.w "
        "AND coalesce(code(h.survey), '') = r.s AND (%s)), "
        "compared AS (SELECT h.line, CASE %s END, h.sample, h.year, CASE %s END AS field "
        "FROM repeated h JOIN merged m USING (first_line)) "
        "SELECT *, count(*) OVER () FROM compared WHERE field IS NOT NULL ORDER BY line LIMIT %d",
        for_each_field(import,
                       "(array_agg(@ ORDER BY line) FILTER (WHERE @ IS NOT NULL))[1] AS @, "
                       "min(line) FILTER (WHERE @ IS NOT NULL) AS line_of_@",
                       ", "),
        for_each_field(import, "count(@) NOT IN (0, count(*))", " OR "),
        for_each_field(import, "@ = m.@", ", "), for_each_field(import, "@ = coalesce(h.@, m.@)", ", "),
        for_each_field(import, "h.@ IS NULL AND m.@ IS NOT NULL", " OR "),
        for_each_field(import, "WHEN ~(h.@) <> ~(m.@) THEN line_of_@", " "),
        for_each_field(import, "WHEN ~(h.@) <> ~(m.@) THEN '@'", " "), FY_LISTED_FAULTS);
}

static const char *column_for(const fy_import *import, const char *field) {
    const fy_feed *feed = fy_feed_of(import, field);
    feed = feed->column_count ? feed : fy_feed_of(import, "date");
    return feed->column_count ? import->columns[feed->columns[0]].name : field;
}

/* The planner has no statistics of this file's rows yet, and would join them as if they were few. */
bool fy_store_samples(fy_import *import) {
    fy_session *session = &import->call->session;
    if (!has_samples(import))
        return true;
    if (!copy_samples(import) ||
        !fy_run_script(session, "SET LOCAL enable_nestloop = off; SET LOCAL work_mem = '64MB'"))
        return false;
    const PGresult *conflicts = FY_QUERY(session, merging_query(import), import->file);
    if (!conflicts)
        return false;
    for (int i = 0; i < PQntuples(conflicts); i++) {
        const char *field = fy_cell(conflicts, i, 4), *column = column_for(import, field);
        if (!fy_feed_of(import, field)->column_count)
            field = "date";
        fy_file_fault(
            import->problem, line_in(conflicts, i, 0), column, FY_CONFLICT,
            "Lines %zu and %zu are both of sample \"%s\" in %s, but differ in %s. If they are different tows "
            "or "
            "sets, map more columns to sample, such as map=sample:%s beside the one that names it. Else "
            "correct one, or leave the column unused with map=%s:.",
            line_in(conflicts, i, 1), line_in(conflicts, i, 0),
            fy_excerpt(import->arena, fy_cell(conflicts, i, 2)), fy_cell(conflicts, i, 3), field, column,
            field);
        import->problem->total = number_in(conflicts, i, 5);
    }
    return !import->problem->status;
}

/* Only the agency's own files can clash, so no other's is revealed. */
bool fy_check_samples_are_new(fy_import *import) {
    if (!has_samples(import))
        return true;
    fy_session *session = &import->call->session;
    const PGresult *others =
        FY_QUERY(session,
                 "SELECT array_agg(id) FROM held_files WHERE agency = calling_agency() "
                 "AND added IS NOT NULL AND ended IS NULL "
                 "AND kind IN ('trawls', 'index-nets') AND (kind, name) <> ($1, $2) "
                 "AND (bundle IS NULL OR name IS DISTINCT FROM $3::text)",
                 import->kind->name, import->name, import->bundle ? import->bundle->name : NULL);
    if (!others || !fy_cell(others, 0, 0))
        return others != NULL;
    const PGresult *held =
        FY_QUERY(session,
                 "WITH mine AS (SELECT line, sample, " KEY " FROM held_samples WHERE file = $1), "
                 "theirs AS (SELECT file, line, " KEY " FROM held_samples WHERE file = ANY ($2::integer[]) "
                 "AND year IN (SELECT year FROM mine)) "
                 "SELECT mine.line, mine.sample, year, f.kind, f.name, theirs.line, count(*) OVER () "
                 "FROM mine JOIN theirs USING (w, s, year, k) JOIN held_files f ON f.id = theirs.file ORDER "
                 "BY 1 LIMIT 100",
                 import->file, fy_cell(others, 0, 0));
    if (!held || !PQntuples(held))
        return held != NULL;
    fy_fail(
        import->problem, 409,
        "Another of your files, %s/%s, already holds tows or sets of this one. To replace that file, send "
        "this "
        "one under its name, or DELETE it. If they are different, tell them apart with set=survey:NAME or "
        "set=waterbody:NAME, or map more columns to sample.",
        fy_cell(held, 0, 3), fy_cell(held, 0, 4));
    for (int i = 0; i < PQntuples(held); i++)
        fy_file_fault(import->problem, line_in(held, i, 0), column_for(import, "sample"), FY_DUPLICATE,
                      "Sample \"%s\" of %s is on line %zu of %s/%s.",
                      fy_excerpt(import->arena, fy_cell(held, i, 1)), fy_cell(held, i, 2),
                      line_in(held, i, 5), fy_cell(held, i, 3), fy_cell(held, i, 4));
    import->problem->total = number_in(held, 0, 6);
    return false;
}

bool fy_check_strata(fy_import *import) {
    if (import->kind->bit != FY_STRATA)
        return true;
    const PGresult *twice =
        FY_QUERY(&import->call->session,
                 "SELECT *, count(*) OVER () FROM (SELECT line, min(line) OVER (PARTITION BY "
                 "code(waterbody), code(district), "
                 "code(survey), code(gear), code(season), year, month, day, code(stratum)) AS first_line, "
                 "coalesce(stratum, district) FROM held_strata WHERE file = $1) s WHERE line > first_line "
                 "ORDER BY 1 LIMIT 100",
                 import->file);
    for (int i = 0; twice && i < PQntuples(twice); i++) {
        fy_file_fault(
            import->problem, line_in(twice, i, 0),
            column_for(import, fy_has_source(fy_feed_of(import, "stratum")) ? "stratum" : "district"),
            FY_DUPLICATE,
            "\"%s\" is on line %zu too. If they belong to different surveys, lakes or years, map the column "
            "that says so, as in map=survey:COLUMN.",
            fy_excerpt(import->arena, fy_cell(twice, i, 2)), line_in(twice, i, 1));
        import->problem->total = number_in(twice, i, 3);
    }
    return twice && !import->problem->status;
}
