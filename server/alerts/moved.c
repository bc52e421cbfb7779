#include "server/alerts/moved.h"

#include "api/json/reader.h"
#include "server/jobs/changed_files.h"
#include "server/report/words.h"

#include <math.h>

enum { NAMED_FILES = 5 };

/* A move of exactly the level counts, whatever the rounding. */
static const double ROUNDING = 1e-9;

static bool has_same_unit(const json_t *before, const json_t *after) {
    return json_equal(json_object_get(before, "unit"), json_object_get(after, "unit"));
}

/* Of two headlines. A new unit is a move, since whoever polls the number would take it for one. */
static bool has_moved(const json_t *before, const json_t *after, double level) {
    double from = fy_number_at(before, "value"), to = fy_number_at(after, "value");
    if (isnan(from) || isnan(to))
        return false;
    return !has_same_unit(before, after) ||
           (to != from && fabs(to - from) >= level * fabs(from) * (1 - ROUNDING));
}

static double change_between(const json_t *before, const json_t *after) {
    double from = fy_number_at(before, "value");
    return has_same_unit(before, after) && from != 0 ? (fy_number_at(after, "value") - from) / fabs(from)
                                                     : NAN;
}

static const char *with_unit(fy_arena *arena, const json_t *headline) {
    const char *unit = fy_text_at(headline, "unit");
    return fy_format(arena, "%s%s%s", fy_figures_within(arena, fy_number_at(headline, "value"), headline),
                     unit ? " " : "", unit ? unit : "");
}

static void name_files(fy_text *message, const json_t *files) {
    size_t n = json_array_size(files);
    for (size_t i = 0; i < n && i < NAMED_FILES; i++) {
        const json_t *file = json_array_get(files, i);
        fy_append_format(message, "%s%s's %s/%s",
                         i ? ", " : " Files that changed: ", fy_text_at(file, "agency"),
                         fy_text_at(file, "kind"), fy_text_at(file, "name"));
    }
    if (n > NAMED_FILES)
        fy_append_format(message, " and %zu more", n - NAMED_FILES);
    if (files)
        fy_append(message, n ? "." : " No file changed.");
}

enum { ID, HEADLINE, ADOPTED, WHOLE, NEW_DEFINITION, ALERTED_SUBJECT, ALERTED_HEADLINE, NEW_TEMPLATE };

static const char BASELINE[] =
    "SELECT r.id, r.headline, r.adopted, r.whole, r.version <> (SELECT version FROM runs WHERE id = $2), "
    " l.subject, l.details->'after', r.definition::text <> (SELECT definition::text FROM runs WHERE id = $2) "
    "FROM (SELECT * FROM runs WHERE id = coalesce("
    " (SELECT adopted_run FROM assessments WHERE id = $1), (SELECT id FROM runs WHERE assessment = $1 "
    " AND id < $2 AND current AND status = 'succeeded' ORDER BY id DESC LIMIT 1))) r "
    "LEFT JOIN alerts l ON l.assessment = $1 AND l.kind = 'moved' AND l.cleared_at IS NULL "
    " AND l.details->>'since' = r.id::text";

static const char *describe(fy_arena *arena, const PGresult *baseline, const json_t *details) {
    const json_t *before = fy_member(details, "before"), *after = fy_member(details, "after");
    double change = change_between(before, after);
    fy_text message = {arena};
    fy_append_format(&message, "%s ", fy_text_at(after, "label"));
    if (isnan(change))
        fy_append(&message, "changed");
    else
        fy_append_format(&message, "%s by %s,", change > 0 ? "rose" : "fell",
                         fy_percent(arena, fabs(change)));
    fy_append_format(&message, " from %s in %srun %s to %s.", with_unit(arena, before),
                     fy_same(fy_cell(baseline, 0, ADOPTED), "t") ? "the adopted " : "",
                     fy_cell(baseline, 0, ID), with_unit(arena, after));
    name_files(&message, fy_member(details, "files"));
    if (fy_same(fy_cell(baseline, 0, NEW_DEFINITION), "t"))
        fy_append(&message, " The definition changed.");
    else if (fy_same(fy_cell(baseline, 0, NEW_TEMPLATE), "t"))
        fy_append(&message, " Its template changed.");
    return fy_text_string(&message);
}

/* NULL with a problem. */
static json_t *files_since(fy_session *session, const char *since, const json_t *answer) {
    const PGresult *earlier = FY_QUERY(session, "SELECT answer FROM runs WHERE id = $1", since);
    const char *files =
        earlier ? fy_changed_files(session, fy_reread_json(fy_cell(earlier, 0, 0)), answer) : NULL;
    return files ? fy_reread_json(files) : NULL;
}

bool fy_judge_move(fy_session *session, const fy_seen_run *run, double level, fy_alert_conditions *holding) {
    fy_arena *arena = session->problem->arena;
    const PGresult *baseline = FY_QUERY(session, BASELINE, run->assessment, run->id);
    if (!baseline || !PQntuples(baseline) || !fy_cell(baseline, 0, HEADLINE))
        return baseline != NULL;
    json_t *before = fy_reread_json(fy_cell(baseline, 0, HEADLINE)),
           *after = fy_member(run->answer, "headline");
    if (!has_moved(before, after, level))
        return true;
    /* A headline that moves as far again is news, though it never came back to the adopted one. */
    const char *alerted = fy_cell(baseline, 0, ALERTED_HEADLINE), *since = fy_cell(baseline, 0, ID);
    bool is_news = !alerted || has_moved(fy_reread_json(alerted), after, level);
    bool is_whole = run->whole && fy_same(fy_cell(baseline, 0, WHOLE), "t");
    json_t *files = is_whole ? files_since(session, since, run->answer) : json_null();
    if (!files)
        return false;
    json_t *details =
        json_pack("{sO sO sO sO? sO}", "since", fy_reread_json(since), "before", before, "after", after,
                  "change", json_real(change_between(before, after)), "files", files);
    FY_APPEND(arena, *holding) =
        (fy_alert_condition){.kind = "moved",
                             .subject = is_news ? run->id : fy_cell(baseline, 0, ALERTED_SUBJECT),
                             .message = describe(arena, baseline, details),
                             .run = run->id,
                             .details = details,
                             .quoted_runs = fy_format(arena, "%s,%s", since, run->id),
                             .results_only = !is_whole};
    return true;
}
