/* The templates that a definition may follow, with their parameters. */
#include "server/jobs/templates.h"

#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/http/call.h"

#include <inttypes.h>

enum { LONGEST_PAGE = 100 };

#define SAVED \
    "SELECT a.name, a.agency, a.version, d.definition FROM assessments a JOIN definitions d " \
    "ON d.assessment = a.id AND d.version = a.version WHERE a.deleted_at IS NULL AND d.definition IS NOT " \
    "NULL "

enum { NAME, AGENCY, VERSION, DEFINITION };

/* agency and version are NULL for a built-in one. */
static void write_summary(fy_text *out, const char *name, const char *agency, const char *version,
                          const json_t *definition) {
    const json_t *parameters = fy_member(definition, "parameters");
    fy_write_string(out, "name", name);
    fy_write_boolean(out, "built_in", !agency);
    fy_write_string(out, "agency", agency);
    fy_write_raw(out, "version", version);
    fy_write_string(out, "title", json_string_value(fy_member(definition, "title")));
    fy_write_string(out, "description", json_string_value(fy_member(definition, "description")));
    fy_write_json(out, "parameters", parameters ? parameters : json_object());
}

static void list_built_in(fy_text *out) {
    for (const fy_asset *asset = fy_assets; asset->name; asset++) {
        const char *name = fy_built_in_name(out->arena, asset);
        if (!name)
            continue;
        fy_open_object(out, NULL);
        write_summary(out, name, NULL, NULL, fy_reread_json(asset->data));
        fy_close_object(out);
    }
}

static bool list(fy_call *call) {
    int64_t limit = LONGEST_PAGE;
    const char *cursor = fy_option(call, "cursor");
    if (!fy_only_options(call, NAMES("cursor", "limit")) ||
        !fy_whole_option(call, "limit", 1, LONGEST_PAGE, &limit))
        return false;
    const PGresult *page = FY_QUERY(&call->session,
                                    SAVED "AND d.definition::json->>'parameters' <> '{}' "
                                          "AND a.name > coalesce($1, '') ORDER BY a.name LIMIT $2::int + 1",
                                    cursor, fy_format(&call->arena, "%" PRId64, limit));
    if (!page)
        return false;
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_open_array(out, "templates");
    if (!cursor)
        list_built_in(out);
    for (int row = 0; row < PQntuples(page) && row < limit; row++) {
        if (fy_find_built_in(&call->arena, fy_cell(page, row, NAME)))
            continue;
        fy_open_object(out, NULL);
        write_summary(out, fy_cell(page, row, NAME), fy_cell(page, row, AGENCY), fy_cell(page, row, VERSION),
                      fy_reread_json(fy_cell(page, row, DEFINITION)));
        fy_close_object(out);
    }
    fy_close_array(out);
    fy_write_string(out, "next", PQntuples(page) > limit ? fy_cell(page, (int)limit - 1, NAME) : NULL);
    fy_close_object(out);
    return true;
}

static bool get(fy_call *call) {
    const char *name = call->names[0];
    const fy_asset *built_in = fy_find_built_in(&call->arena, name);
    if (!fy_only_options(call, NAMES(NULL)))
        return false;
    const PGresult *saved = built_in ? NULL : FY_QUERY(&call->session, SAVED "AND a.name = $1", name);
    if (!built_in && (!saved || PQntuples(saved) == 0))
        return saved && fy_fail(&call->problem, 404,
                                "There is no template \"%s\" that you may read. GET /templates lists them.",
                                fy_excerpt(&call->arena, name));
    const json_t *written = fy_reread_json(built_in ? built_in->data : fy_cell(saved, 0, DEFINITION));
    const json_t *whole = fy_resolve_template(&call->session, &call->problem, written, NULL).definition;
    if (!whole)
        return false;
    fy_open_object(&call->answer, NULL);
    write_summary(&call->answer, name, saved ? fy_cell(saved, 0, AGENCY) : NULL,
                  saved ? fy_cell(saved, 0, VERSION) : NULL, whole);
    fy_write_json(&call->answer, "definition", whole);
    fy_close_object(&call->answer);
    return true;
}

const fy_route fy_template_routes[] = {
    {"GET", "/templates", FY_READ, FY_BRIEF, FY_NO_BODY, list},
    {"GET", "/templates/{name}", FY_READ, FY_BRIEF, FY_NO_BODY, get},
    {0},
};
