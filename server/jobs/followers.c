#include "server/jobs/followers.h"

#include "api/json/reader.h"
#include "server/jobs/checking.h"
#include "server/jobs/templates.h"

static const char FOLLOWERS[] =
    "WITH RECURSIVE in_force AS NOT MATERIALIZED (SELECT a.id, a.name, a.agency, a.version, d.template, "
    " d.definition FROM held_assessments a JOIN held_definitions d ON d.assessment = a.id "
    " AND d.version = a.version WHERE a.deleted_at IS NULL), "
    "followers AS (SELECT * FROM in_force WHERE template = $1 "
    " UNION SELECT i.* FROM in_force i JOIN followers f ON i.template = f.name COLLATE \"default\") "
    "SELECT id, name, agency, version, definition, id IN (SELECT id FROM assessments) FROM followers "
    "ORDER BY name";

enum { ID, NAME, AGENCY, VERSION, DEFINITION, IS_VISIBLE };

static bool read_as(fy_session *session, const char *agency) {
    return FY_QUERY(session, "SELECT set_config('fyke.agency', $1, true)", agency) != NULL;
}

/* As its own agency, whose templates and cited runs the caller may be unable to see. */
static fy_checked check(fy_session *session, const fy_context *context, fy_problem *faults,
                        const PGresult *rows, int row) {
    const char *agency = fy_cell(rows, row, AGENCY);
    bool is_own = fy_same(agency, session->caller->agency);
    if (!is_own && !read_as(session, agency))
        return (fy_checked){0};
    fy_checked checked =
        fy_check_definition(session, context, faults, fy_reread_json(fy_cell(rows, row, DEFINITION)), NULL);
    if (!is_own && !session->problem->status)
        read_as(session, session->caller->agency);
    return checked;
}

bool fy_find_followers(fy_session *session, const fy_context *context, const char *template,
                       fy_followers *followers) {
    fy_arena *arena = session->problem->arena;
    *followers = (fy_followers){0};
    if (fy_find_built_in(arena, template))
        return true;
    followers->rows = FY_QUERY(session, FOLLOWERS, template);
    if (!followers->rows)
        return false;
    followers->was_sound = fy_alloc(arena, (size_t)PQntuples(followers->rows), sizeof(bool));
    for (int row = 0; row < PQntuples(followers->rows); row++) {
        fy_arena_mark before = fy_mark(arena);
        followers->was_sound[row] =
            check(session, context, &(fy_problem){arena}, followers->rows, row).is_sound;
        if (session->problem->status)
            return false;
        fy_rewind(arena, before);
    }
    return true;
}

static void report_broken(fy_session *session, fy_problem *broken, const PGresult *rows, int row,
                          const fy_problem *why) {
    static const char cure[] = "To go ahead all the same, add ?force=true.";
    const char *name = fy_cell(rows, row, NAME), *agency = fy_cell(rows, row, AGENCY);
    if (fy_same(agency, session->caller->agency) && why->listed)
        fy_fault_at(broken, "", FY_CONFLICT, "This would break the assessment \"%s\", at its %s: %s %s", name,
                    why->faults[0].pointer, why->faults[0].detail, cure);
    else if (fy_same(fy_cell(rows, row, IS_VISIBLE), "t"))
        fy_fault_at(
            broken, "", FY_CONFLICT,
            "This would break %s's assessment \"%s\", which follows this one. It needs a template that "
            "takes its values and that %s may read. %s",
            agency, name, agency, cure);
    else
        fy_fault_at(
            broken, "", FY_CONFLICT,
            "This would break a confidential assessment of another agency, which follows this one. %s", cure);
}

/* Titles are public, so another agency's is left alone: a new one could print its confidential values. */
static bool bring_up_to_date(fy_session *session, const PGresult *rows, int row, const fy_checked *checked) {
    static const char update[] =
        "UPDATE held_definitions SET title = CASE WHEN $5 = calling_agency() THEN $3 ELSE title END, "
        "names_licensee = names_licensee OR $4 WHERE assessment = $1 AND version = $2";
    return FY_QUERY(session, update, fy_cell(rows, row, ID), fy_cell(rows, row, VERSION),
                    json_string_value(fy_member(checked->plain, "title")),
                    checked->names_licensee ? "true" : "false", fy_cell(rows, row, AGENCY)) != NULL;
}

bool fy_review_followers(fy_session *session, const fy_context *context, const fy_followers *followers,
                         bool forced) {
    fy_arena *arena = session->problem->arena;
    const PGresult *rows = followers->rows;
    fy_problem broken = {arena};
    for (int row = 0; rows && row < PQntuples(rows); row++) {
        fy_arena_mark before = fy_mark(arena);
        fy_problem why = {arena};
        fy_checked checked = check(session, context, &why, rows, row);
        if (session->problem->status || (checked.is_sound && !bring_up_to_date(session, rows, row, &checked)))
            return false;
        if (checked.is_sound || !followers->was_sound[row] || forced)
            fy_rewind(arena, before);
        else
            report_broken(session, &broken, rows, row, &why);
    }
    *session->problem = broken;
    return !broken.status;
}

bool fy_refuse_to_orphan(fy_session *session, const fy_followers *followers) {
    const PGresult *rows = followers->rows;
    fy_text names = {session->problem->arena};
    for (int row = 0, named = 0; rows && row < PQntuples(rows) && named <= FY_LISTED_FAULTS; row++) {
        if (!followers->was_sound[row])
            continue;
        fy_append(&names, named ? ", " : "");
        if (named++ == FY_LISTED_FAULTS)
            fy_append(&names, "and more");
        else if (fy_same(fy_cell(rows, row, IS_VISIBLE), "t"))
            fy_append_format(&names, "\"%s\"", fy_cell(rows, row, NAME));
        else
            fy_append(&names, "a confidential one of another agency");
    }
    return !names.size ||
           fy_fail(
               session->problem, 409,
               "These assessments follow this one as their template, and would break: %s. Change or delete "
               "them first. To go ahead all the same, add ?force=true.",
               fy_text_string(&names));
}
