#include "server/store/records_sql.h"

#include <assert.h>
#include <endian.h>

const char *fy_sql_parameter(fy_sql *sql, const char *value) {
    assert(sql->n < FY_MOST_PARAMETERS);
    sql->parameters[sql->n++] = value;
    return fy_format(sql->text.arena, "$%zu", sql->n);
}

const char *fy_sql_stored(fy_arena *arena, fy_column column) {
    /* A sex or a mark with no amount beside it is of one fish; beside an amount it may sort a total. */
    if (column == FY_COL_individual)
        return "(kind = 'fish' OR num_nonnulls(length, weight, age, year_class, tag) > 0 OR "
               "(num_nonnulls(sex, mature, mark, recaptured) > 0 AND "
               "num_nonnulls(count, catch_weight, density, biomass_density) = 0))";
    return fy_format(arena, "\"%s\"", fy_column_names[column]);
}

/* As fy_number does in memory. */
const char *fy_sql_derived(fy_arena *arena, fy_column column) {
    switch (column) {
    case FY_COL_date:
        return "(year::int * 10000 + coalesce(month, 0) * 100 + coalesce(day, 0))";
    case FY_COL_area_swept:
        return "coalesce(area_swept, distance * wing_spread / 1e4::float8)";
    case FY_COL_age:
        return "coalesce(age, year - year_class)";
    case FY_COL_year_class:
        return "coalesce(year_class, year - floor(age))";
    case FY_COL_valid:
        return "coalesce(valid, true)";
    default:
        return fy_sql_stored(arena, column);
    }
}

static const char *code_array(fy_sql *sql, const fy_filter *filter, bool as_written) {
    fy_text array = {sql->text.arena};
    fy_append(&array, filter->or_blank ? "{\"\"" : "{");
    for (size_t i = 0; i < filter->codes.n; i++) {
        const fy_code *code = filter->codes.rows[i];
        fy_append(&array, array.size > 1 ? ",\"" : "\"");
        for (const char *c = as_written ? code->text : code->same->text; *c; c++) {
            if (*c == '"' || *c == '\\')
                fy_append_char(&array, '\\');
            fy_append_char(&array, *c);
        }
        fy_append_char(&array, '"');
    }
    fy_append_char(&array, '}');
    return fy_sql_parameter(sql, fy_text_string(&array));
}

/* An indexed code is compared by its index's own expression. Any other is first tried as it was written,
 * which spares folding the case of most rows that pass. */
static void append_codes(fy_sql *sql, fy_text *out, const fy_filter *filter) {
    const char *column = fy_sql_stored(out->arena, filter->column);
    fy_append_char(out, '(');
    if (!(FY_BIT(filter->column) & (FY_WITH(species) | FY_WITH(waterbody) | FY_WITH(sample))))
        fy_append_format(out, "%s = ANY(%s::text[]) OR ", column, code_array(sql, filter, true));
    fy_append_format(out,
                     filter->or_blank || filter->column == FY_COL_waterbody
                         ? "coalesce(code(%s), '') = ANY(%s::text[]))"
                         : "code(%s) = ANY(%s::text[]))",
                     column, code_array(sql, filter, false));
}

/* Bounds are numbers that Fyke prints itself. Whole ones let an index on the year serve. */
static void append_bound(fy_text *out, const char *side, double bound, bool whole) {
    if (whole)
        fy_append_format(out, "%s %.0f", side, fy_clamp(bound, -1e9, 1e9));
    else
        fy_append_format(out, "%s '%.17g'::float8", side, bound);
}

static void append_ranges(fy_text *out, const fy_filter *filter) {
    const char *value = fy_sql_derived(out->arena, filter->column);
    fy_storage storage = fy_storage_of(filter->column);
    const char *first = storage == FY_AS_FLAG ? fy_format(out->arena, "%s::int", value) : value,
               *last = first;
    if (storage == FY_AS_CODE) /* as fy_code_number */
        first = last =
            fy_format(out->arena, "CASE WHEN %s ~ '^ *-?[0-9]{1,15}([.][0-9]{1,15})? *$' THEN %s::float8 END",
                      value, value);
    if (filter->column == FY_COL_date) {
        first = "(year::int * 10000 + coalesce(month, 1) * 100 + coalesce(day, 1))";
        last = "(year::int * 10000 + coalesce(month, 12) * 100 + coalesce(day, 31))";
    }
    bool whole = storage == FY_AS_INTEGER || storage == FY_AS_FLAG;
    fy_append_format(out, "(%s", filter->or_blank ? fy_format(out->arena, "%s IS NULL", value) : "false");
    for (size_t i = 0; i < filter->ranges.n; i++) {
        fy_range range = filter->ranges.rows[i];
        append_bound(out, fy_format(out->arena, " OR %s >=", first), whole ? ceil(range.from) : range.from,
                     whole);
        append_bound(out, fy_format(out->arena, " AND %s <=", last), whole ? floor(range.to) : range.to,
                     whole);
    }
    fy_append_char(out, ')');
}

static void append_code_ranges(fy_sql *sql, fy_text *out, const fy_filter *filter) {
    fy_append_char(out, '(');
    append_ranges(out, filter);
    if (filter->codes.n) {
        fy_append(out, " OR ");
        append_codes(sql, out, filter);
    }
    fy_append_char(out, ')');
}

const char *fy_sql_conditions(fy_sql *sql, fy_files files, const fy_filters *filters) {
    fy_text out = {sql->text.arena}, ids = {sql->text.arena};
    fy_append_char(&ids, '{');
    for (size_t i = 0; i < files.n; i++)
        fy_append_format(&ids, i ? ",%d" : "%d", files.rows[i]->id);
    fy_append_char(&ids, '}');
    fy_append_format(&out, "file = ANY(%s::int[])", fy_sql_parameter(sql, fy_text_string(&ids)));
    for (size_t i = 0; i < filters->n; i++) {
        const fy_filter *filter = &filters->rows[i];
        if (filter->column == FY_COL_agency || filter->last)
            continue;
        fy_append(&out, " AND ");
        if (filter->ranges.n && fy_is_code(filter->column))
            append_code_ranges(sql, &out, filter);
        else if (filter->codes.n || (filter->or_blank && filter->column == FY_COL_waterbody))
            append_codes(sql, &out, filter);
        else if (filter->or_blank && filter->column == FY_COL_species)
            fy_append(&out, "code(species) IS NULL");
        else if (fy_storage_of(filter->column) == FY_AS_CODE)
            fy_append_format(&out, filter->or_blank ? "%s IS NULL" : "%s IS NOT NULL",
                             fy_sql_stored(out.arena, filter->column));
        else
            append_ranges(&out, filter);
    }
    return fy_text_string(&out);
}

PGresult *fy_run_sql(fy_session *session, fy_sql *sql, fy_result_format format) {
    return fy_query(session, fy_text_string(&sql->text), sql->parameters, sql->n, format);
}

uint64_t fy_binary_bits(const PGresult *result, int row, int column) {
    uint64_t bits = 0;
    if (!PQgetisnull(result, row, column))
        memcpy(&bits, PQgetvalue(result, row, column), sizeof bits);
    return be64toh(bits);
}

double fy_binary_number(const PGresult *result, int row, int column) {
    if (PQgetisnull(result, row, column))
        return FY_NONE;
    uint64_t bits = fy_binary_bits(result, row, column);
    double number = 0;
    memcpy(&number, &bits, sizeof number);
    return number;
}
