/* Reading what is stored: the files, their rows and totals, and the bytes as they were sent. */
#include "api/declare.h"
#include "server/http/tables.h"
#include "server/import/files.h"
#include "server/reading/listing.h"

static bool answer_with(fy_call *call, const PGresult *json) {
    if (json)
        fy_append(&call->answer, fy_cell(json, 0, 0));
    return json != NULL;
}

typedef struct {
    const char *name;
    bool (*describe)(fy_call *call, fy_store *store, fy_text *out);
    fy_call *call;
    fy_store *store;
} store_survey;

static const void *survey_store(fy_arena *arena, void *data) {
    const store_survey *survey = data;
    fy_text out = {&survey->call->arena};
    return survey->describe(survey->call, survey->store, &out) ? fy_copy_text(arena, out.data, out.size)
                                                               : NULL;
}

/* An answer about the whole store changes only with the store, so it is cached. */
static bool answer_survey(fy_call *call, store_survey survey) {
    if (!fy_pin_option(call))
        return false;
    survey.call = call;
    survey.store = fy_store_of(&call->session, call->service->cache);
    const char *view = survey.store->view(survey.store);
    if (!view)
        return false;
    const char *key = fy_format(&call->arena, "%s %s", survey.name, view);
    const char *answer = fy_cached(call->service->cache, &call->arena, (fy_cache_key){key, strlen(key)},
                                   survey_store, &survey);
    if (answer)
        fy_append(&call->answer, answer);
    return answer != NULL;
}

static bool list_holdings(fy_call *call) {
    const char *by = fy_option(call, "by");
    if (by && !fy_same(by, "agency"))
        return fy_fault_at(&call->problem, "/by", FY_OUT_OF_RANGE, "by may only be \"agency\".");
    return fy_only_options(call, NAMES("revision", "by")) &&
           answer_survey(
               call, (store_survey){by ? "GET /records?by=agency" : "GET /records", fy_describe_holdings});
}

static bool list_overlaps(fy_call *call) {
    return fy_only_options(call, NAMES("revision")) &&
           answer_survey(call, (store_survey){"GET /overlaps", fy_describe_overlaps});
}

/* The stored rows themselves. Totals become tables as any other answer does. */
static bool wants_csv(const fy_call *call) {
    return fy_wanted_format(call, true) == FY_AS_CSV && !fy_option(call, "group_by");
}

/* It must come before the first query, which tells the database of the deadline. */
static void allow_long_transfer(fy_call *call) {
    call->deadline.at = fy_now() + (double)call->service->settings.max_import_seconds;
}

static bool list_records(fy_call *call) {
    const fy_record_kind *kind = fy_kind_in_path(call);
    fy_listing listing;
    if (wants_csv(call))
        allow_long_transfer(call);
    if (!kind || !fy_read_listing(call, kind, &listing))
        return false;
    call->takes_options = true;
    call->idle_option = listing.groupings || wants_csv(call) ? "limit" : NULL;
    if (listing.groupings)
        return fy_write_record_totals(call, &listing);
    call->gave_stored_rows = true;
    if (fy_wanted_format(call, true) == FY_AS_WORKBOOK)
        return fy_fault_at(
            &call->problem, "/format", FY_CONFLICT,
            "Stored rows come as JSON or CSV. Ask for format=csv, or add group_by for a workbook of totals.");
    return wants_csv(call) ? fy_export_csv(call, &listing) : fy_write_record_page(call, &listing);
}

static fy_lane_name lane_of_listing(fy_call *call) {
    return wants_csv(call) ? FY_BULK : fy_option(call, "group_by") ? FY_ANALYSIS : FY_BRIEF;
}

enum { ID, AGENCY, OWN, AGENCIES, ADDED };

/* The last version of the named file up to the revision: the caller's own, unless `agency` names another. */
static const PGresult *find_file(fy_call *call) {
    const fy_record_kind *kind = fy_kind_of_file_in_path(call);
    if (!kind || !fy_only_options(call, NAMES("revision", "agency")) || !fy_pin_option(call))
        return NULL;
    const PGresult *found = FY_QUERY(
        &call->session,
        "SELECT id, agency, own, min(agency) OVER () <> max(agency) OVER (), added "
        "FROM file_versions WHERE kind = $1 AND name = $2 "
        "AND added <= current_setting('fyke.revision')::bigint AND coalesce(code(agency) = code($3), true) "
        "ORDER BY own DESC, added DESC LIMIT 1",
        kind->name, call->names[1], fy_option(call, "agency"));
    if (found && PQntuples(found) == 0)
        fy_fail(&call->problem, 404, "There is no such file of %s. GET /records lists the files.",
                kind->name);
    else if (found && fy_same(fy_cell(found, 0, OWN), "f") && fy_same(fy_cell(found, 0, AGENCIES), "t"))
        fy_fault_at(&call->problem, "/agency", FY_REQUIRED,
                    "Several agencies have a file of that name. Say whose, with agency=.");
    else if (found)
        call->version =
            fy_version_of_file(&call->arena, kind->name, call->names[1], fy_cell(found, 0, ADDED));
    return call->problem.status ? NULL : found;
}

static bool describe_file(fy_call *call) {
    const PGresult *found = find_file(call);
    return found &&
           answer_with(call, FY_QUERY(&call->session,
                                      "WITH versions AS (SELECT id, concealed, " FY_FILE_FACTS
                                      ", bytes, sha256, options, columns, warnings, "
                                      "CASE WHEN ended <= pinned THEN ended END AS ended, CASE WHEN ended <= "
                                      "pinned THEN rfc3339(ended_at) END AS ended_at "
                                      "FROM file_versions, LATERAL (SELECT "
                                      "current_setting('fyke.revision')::bigint AS pinned) p "
                                      "WHERE agency = $2 AND kind = $3 AND name = $4 AND added <= pinned) "
                                      "SELECT row_to_json(f) FROM (SELECT agency, kind, name, visibility, "
                                      "revision, imported_at, ended IS NULL AS live, "
                                      "rows, skipped, bytes, sha256, options, columns, warnings, (SELECT "
                                      "json_agg(h ORDER BY revision) FROM "
                                      "(SELECT revision, imported_at, ended, ended_at, visibility, rows, "
                                      "concealed, sha256, options FROM versions) h) AS history "
                                      "FROM versions WHERE id = $1) f",
                                      fy_cell(found, 0, ID), fy_cell(found, 0, AGENCY), call->names[0],
                                      call->names[1]));
}

static bool send_original(fy_call *call) {
    allow_long_transfer(call);
    const PGresult *found = find_file(call);
    if (!found)
        return false;
    if (!fy_same(fy_cell(found, 0, OWN), "t"))
        return fy_fail(&call->problem, 403,
                       "Only the agency that sent a file may have its bytes. GET /records/%s gives its rows.",
                       call->names[0]);
    const char *id = fy_cell(found, 0, ID);
    if (!fy_query(&call->session,
                  "DECLARE original NO SCROLL CURSOR FOR SELECT bytes FROM originals WHERE file = $1 ORDER "
                  "BY piece",
                  &id, 1, FY_TEXT_RESULTS) ||
        (call->download = fy_open_spool(&call->problem)) < 0)
        return false;
    fy_arena_mark mark = fy_mark(&call->arena);
    for (bool more = true; more; fy_rewind(&call->arena, mark)) {
        const PGresult *piece = fy_query(&call->session, "FETCH 1 FROM original", NULL, 0, FY_BINARY_RESULTS);
        more = piece && PQntuples(piece) > 0;
        if (!piece || (more && !fy_write_spool(&call->problem, call->download, PQgetvalue(piece, 0, 0),
                                               (size_t)PQgetlength(piece, 0, 0))))
            return false;
    }
    call->content_type = "application/octet-stream";
    fy_add_header(call, "Content-Disposition",
                  fy_format(&call->arena, "attachment; filename*=UTF-8''%s",
                            fy_url_encoded(&call->arena, call->names[1])));
    return true;
}

const fy_route fy_record_routes[] = {
    {"GET", "/records", FY_READ, FY_ANALYSIS, FY_NO_BODY, list_holdings},
    {"GET", "/overlaps", FY_READ, FY_ANALYSIS, FY_NO_BODY, list_overlaps},
    {"GET", "/records/{kind}", FY_READ, FY_BRIEF, FY_NO_BODY, list_records, lane_of_listing,
     fy_tabulate_totals},
    {"GET", "/records/{kind}/{name}", FY_READ, FY_BRIEF, FY_NO_BODY, describe_file},
    {"GET", "/records/{kind}/{name}/original", FY_READ, FY_BULK, FY_NO_BODY, send_original},
    {0},
};
