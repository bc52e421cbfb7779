#include "server/import/bundles/parts.h"

#include "api/json/writer.h"

bool fy_check_whose_name(fy_call *call, const fy_record_kind *kind, const char *name, const char *bundle) {
    const PGresult *other = FY_QUERY(&call->session,
                                     "SELECT b.name FROM held_files f LEFT JOIN held_files b ON b.id = "
                                     "f.bundle WHERE f.agency = calling_agency() "
                                     "AND f.kind = $1 AND f.name = $2 AND f.added IS NOT NULL AND f.ended IS "
                                     "NULL AND b.name IS DISTINCT FROM $3::text",
                                     kind->name, name, bundle);
    if (!other || !PQntuples(other))
        return other != NULL;
    if (fy_cell(other, 0, 0))
        return fy_fail(&call->problem, 409,
                       "%s/%s is part of your bundle \"%s\", whose files are replaced and withdrawn "
                       "together. Do that at "
                       "/records/bundles/%s, or use another name.",
                       kind->name, name, fy_cell(other, 0, 0),
                       fy_url_encoded(&call->arena, fy_cell(other, 0, 0)));
    return fy_fail(&call->problem, 409,
                   "This bundle would store %s/%s, and you have a file of that name already. DELETE that "
                   "file if the bundle "
                   "takes its place, or give the bundle another name.",
                   kind->name, name);
}

const char *fy_parts_json(const fy_import *bundle) {
    fy_text out = {bundle->arena};
    fy_open_array(&out, NULL);
    for (size_t i = 0; i < bundle->parts.n; i++) {
        const fy_import *part = bundle->parts.rows[i];
        fy_open_object(&out, NULL);
        fy_write_string(&out, "kind", part->kind->name);
        fy_write_string(&out, "name", part->name);
        fy_write_string(&out, "format", bundle->bundle_format);
        fy_write_number(&out, "rows", (double)part->rows);
        fy_write_number(&out, "skipped", (double)part->skipped);
        fy_write_raw(&out, "columns", fy_columns_json(part));
        fy_write_raw(&out, "warnings", fy_import_warnings_json(part));
        fy_close_object(&out);
    }
    fy_close_array(&out);
    return fy_text_string(&out);
}

void fy_sum_up_parts(fy_import *bundle) {
    for (size_t i = 0; i < bundle->parts.n; i++) {
        const fy_import *part = bundle->parts.rows[i];
        bundle->rows += part->rows;
        bundle->skipped += part->skipped;
        for (size_t k = 0; k < part->warnings.n; k++)
            FY_APPEND(bundle->arena, bundle->warnings) = part->warnings.rows[k];
    }
}
