/* One page of rows, as JSON. */
#include "api/engine/encode.h"
#include "api/engine/envelope.h"
#include "api/json/writer.h"
#include "server/reading/listing.h"

#include <inttypes.h>

bool fy_write_record_page(fy_call *call, const fy_listing *listing) {
    enum { FILE_ID, FILE_NAME, LINE, EXTRAS, FIRST_VALUE };
    fy_column columns[FY_COLUMNS];
    int n = 0;
    fy_sql sql = {{&call->arena}};
    fy_append(&sql.text, "SELECT file, file_name, line, extras");
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (fy_find_column(listing->kind->bit, fy_column_names[column]) != column)
            continue;
        columns[n++] = column;
        fy_append_format(&sql.text, ", %s", fy_listed_value(&call->arena, listing, column));
    }
    fy_append_format(
        &sql.text, " FROM %s AND (file, line) > (%" PRId64 ", %" PRId64 ") ORDER BY 1, 3 LIMIT %" PRId64,
        fy_listing_source(&sql, listing), listing->after_file, listing->after_line, listing->limit + 1);
    const PGresult *page = fy_run_sql(&call->session, &sql, FY_TEXT_RESULTS);
    if (!page)
        return false;
    bool has_more = PQntuples(page) > listing->limit;
    int rows = PQntuples(page) - has_more;
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_open_array(out, "rows");
    for (int row = 0; row < rows; row++) {
        fy_open_object(out, NULL);
        for (int i = 0; i < n; i++)
            fy_write_cell(out, listing, columns[i], fy_cell(page, row, FIRST_VALUE + i));
        fy_write_raw(out, "extra", fy_cell(page, row, EXTRAS));
        fy_write_string(out, "file", fy_cell(page, row, FILE_NAME));
        fy_write_raw(out, "line", fy_cell(page, row, LINE));
        fy_close_object(out);
    }
    fy_close_array(out);
    fy_write_string(out, "next",
                    has_more ? fy_format(&call->arena, "%" PRId64 ".%s.%s", call->session.revision,
                                         fy_cell(page, rows - 1, FILE_ID), fy_cell(page, rows - 1, LINE))
                             : NULL);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_encode(out, "units", NULL, &fy_units_shape, &listing->units);
    fy_close_object(out);
    return true;
}
