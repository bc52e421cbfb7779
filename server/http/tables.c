#include "server/http/tables.h"

#include "api/declare.h"
#include "api/json/reader.h"
#include "api/tables/csv.h"
#include "server/http/workbook.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

static const char *const format_names[] = {"json", "csv", "xlsx"};
static const char *const media_types[] = {
    "application/json", "text/csv", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"};

enum { FORMATS = sizeof format_names / sizeof *format_names, LONGEST_FILE_NAME = 120 };

/* The end of a media range or of its parameter. A quoted string may hold the separators. */
static const char *end_of_part(const char *at) {
    for (bool quoted = false; *at && (quoted || !strchr(",;", *at)); at++) {
        quoted ^= *at == '"';
        at += quoted && *at == '\\' && at[1];
    }
    return at;
}

/* The q that Accept gives to exactly this media range (RFC 9110, 12.5.1), or -1 if it does not list it. */
static double weight_of(const char *accept, const char *range) {
    double best = -1;
    for (const char *at = accept; at && *at; at += *at == ',') {
        at += strspn(at, " \t");
        bool is_it = strcspn(at, ",; \t") == strlen(range) && strncasecmp(at, range, strlen(range)) == 0;
        double weight = 1;
        for (at = end_of_part(at); *at == ';'; at = end_of_part(at)) {
            at += 1 + strspn(at + 1, " \t");
            if (strncasecmp(at, "q=", 2) == 0 && (isdigit((unsigned char)at[2]) || at[2] == '.'))
                weight = fmin(strtod(at + 2, NULL), 1);
        }
        best = is_it ? fmax(best, weight) : best;
    }
    return best;
}

static fy_answer_format format_named(const char *name) {
    unsigned format = 0;
    while (format < FORMATS && !fy_same(name, format_names[format]))
        format++;
    return format;
}

fy_answer_format fy_wanted_format(const fy_call *call, bool of_stored_rows) {
    fy_answer_format named = format_named(call->format ? call->format : fy_option(call, "format"));
    if ((unsigned)named < FORMATS)
        return named;
    const char *accept = fy_header(call, "Accept");
    double json = -1, csv = weight_of(accept, media_types[FY_AS_CSV]),
           workbook = weight_of(accept, media_types[FY_AS_WORKBOOK]);
    for (fy_names range = NAMES("application/json", "application/*", "*/*"); *range && json < 0; range++)
        json = weight_of(accept, *range);
    if (!of_stored_rows && workbook > fmax(fmax(json, csv), 0))
        return FY_AS_WORKBOOK;
    return csv > 0 && (csv > json || (of_stored_rows && csv == json)) ? FY_AS_CSV : FY_AS_JSON;
}

/* The handler need not know of it. */
static const char *take_option(fy_call *call, const char *name) {
    const char *value = fy_option(call, name);
    size_t kept = 0;
    for (size_t i = 0; i < call->options.n; i++)
        if (!fy_same(call->options.rows[i].name, name))
            call->options.rows[kept++] = call->options.rows[i];
    call->options.n = kept;
    return value;
}

/* An analysis only warns of options that have no effect, as it always has. */
static bool read_options(fy_call *call, fy_answer_format format, fy_sheet_layout *layout) {
    bool only_warns = fy_same(call->route->verb, "POST");
    const char *named = fy_option(call, "format");
    if ((unsigned)format_named(named) < FORMATS)
        call->format = take_option(call, "format");
    else if (named && !only_warns)
        return fy_fault_at(&call->problem, "/format", FY_OUT_OF_RANGE, "format must be json, csv or xlsx.");
    for (fy_names name = NAMES("table", "across", "column"); *name && format == FY_AS_JSON && !only_warns;
         name++)
        if (fy_option(call, *name))
            return fy_fault_at(&call->problem, fy_pointer(&call->arena, "", *name), FY_UNKNOWN_FIELD,
                               "%s has no effect on JSON. Add format=csv or format=xlsx.", *name);
    if (format != FY_AS_JSON)
        *layout = (fy_sheet_layout){take_option(call, "table"), take_option(call, "across"),
                                    take_option(call, "column")};
    return true;
}

/* "runs-12-stock.ages.csv": the path and the table, in characters that are safe in any header and folder. */
static const char *file_name(fy_call *call, const char *table, fy_answer_format format) {
    fy_text name = {&call->arena};
    const char *path = call->path + 1;
    path += strncmp(path, "assessments/", strlen("assessments/")) == 0 ? strlen("assessments/") : 0;
    for (const char *c = table ? fy_format(&call->arena, "%s-%s", path, table) : path;
         *c && name.size < LONGEST_FILE_NAME; c++)
        fy_append_char(&name, isalnum((unsigned char)*c) || strchr("._", *c) ? *c : '-');
    return fy_format(&call->arena, "%s.%s", fy_text_string(&name), format_names[format]);
}

bool fy_answer_with_tables(fy_call *call) {
    fy_answer_format format = fy_wanted_format(call, false);
    fy_sheet_layout layout = {0};
    if (!read_options(call, format, &layout) || !call->route->handle(call))
        return false;
    if (format == FY_AS_JSON || call->gave_stored_rows) {
        const char *idle = layout.table    ? "/table"
                           : layout.across ? "/across"
                           : layout.column ? "/column"
                                           : NULL;
        return !idle || fy_fault_at(&call->problem, idle, FY_CONFLICT,
                                    "Stored rows are given as they are. Add group_by for a table of totals.");
    }
    fy_book book = {&call->arena};
    fy_answered given = {call->path, call->json, fy_reread_json(fy_text_string(&call->answer))};
    if (!call->route->tables(&book, &call->problem, given) ||
        !fy_lay_out_book(&book, &call->problem, layout, format == FY_AS_CSV))
        return false;
    call->answer = (fy_text){&call->arena};
    if (format == FY_AS_CSV)
        fy_write_csv(&call->answer, book.sheets.rows[0]);
    else if (!fy_write_workbook(&call->answer, &call->problem, &book))
        return false;
    call->content_type = format == FY_AS_CSV ? "text/csv; charset=utf-8" : media_types[format];
    fy_add_header(call, "Content-Disposition",
                  fy_format(&call->arena, "attachment; filename=\"%s\"",
                            file_name(call, format == FY_AS_CSV ? book.sheets.rows[0]->name : NULL, format)));
    return true;
}
