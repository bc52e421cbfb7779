#include "api/records/filter.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "core/base/tally.h"

#include <stdlib.h>

enum { MOST_VALUES = 1000 };

/* A bound and a stored number may have been converted from different units. */
static const double SLACK = 1e-13;

void fy_add_filter(fy_arena *arena, fy_filters *filters, fy_filter filter) {
    fy_filter *rows = fy_alloc_unset(arena, filters->n + 1, sizeof *rows);
    if (filters->n)
        memcpy(rows, filters->rows, filters->n * sizeof *rows);
    rows[filters->n++] = filter;
    filters->rows = rows;
}

fy_filter *fy_filter_on(const fy_filters *filters, fy_column column) {
    for (size_t i = 0; i < filters->n; i++)
        if (filters->rows[i].column == column)
            return &filters->rows[i];
    return NULL;
}

fy_columns fy_filtered_columns(const fy_filters *filters) {
    fy_columns columns = 0;
    for (size_t i = 0; i < filters->n; i++)
        columns |= FY_BIT(filters->rows[i].column);
    return columns;
}

fy_filters fy_only_filters(fy_arena *arena, const fy_filters *filters, fy_columns columns) {
    fy_filters kept = {fy_alloc_unset(arena, filters->n, sizeof *kept.rows), 0};
    for (size_t i = 0; i < filters->n; i++)
        if (columns & FY_BIT(filters->rows[i].column))
            kept.rows[kept.n++] = filters->rows[i];
    return kept;
}

fy_filters fy_lenient_filters(fy_arena *arena, const fy_filters *filters, fy_columns columns) {
    fy_filters kept = fy_only_filters(arena, filters, columns);
    for (size_t i = 0; i < kept.n; i++)
        kept.rows[i].or_blank = true;
    return kept;
}

void fy_add_filter_around(fy_arena *arena, fy_records rows, fy_column column, fy_filters *filters) {
    FY_LIST(const fy_code *) codes = {0};
    fy_range span = {INFINITY, -INFINITY};
    fy_tally seen = {arena};
    for (size_t i = 0; i < rows.n; i++) {
        fy_value value = fy_value_of(rows.rows[i], column);
        if (fy_is_blank(column, value))
            return;
        if (!fy_is_code(column))
            span = (fy_range){fmin(span.from, value.number), fmax(span.to, value.number)};
        else if ((*fy_tally_at(&seen, (double)value.code->same->order, 0, 0))++ == 0)
            FY_APPEND(arena, codes) = value.code;
    }
    fy_add_filter(arena, filters,
                  (fy_filter){column, .codes = {codes.rows, codes.n},
                              .ranges = {fy_copy(arena, &span, 1, sizeof span), !fy_is_code(column)}});
}

/* The days that "2015", "2015-06" or "2015-06-01" covers. */
static bool read_date(fy_arena *arena, const json_t *value, fy_range *days) {
    const char *text = json_is_number(value) ? fy_json_text(arena, value) : json_string_value(value);
    size_t size = text ? strlen(text) : 0;
    if (size != 4 && size != 7 && size != 10)
        return false;
    for (size_t i = 0; i < size; i++)
        if (i == 4 || i == 7 ? text[i] != '-' : text[i] < '0' || text[i] > '9')
            return false;
    long year = strtol(text, NULL, 10), month = size > 4 ? strtol(text + 5, NULL, 10) : 1,
         day = size > 7 ? strtol(text + 8, NULL, 10) : 1;
    days->from = (double)(year * 10000 + month * 100 + day);
    days->to = days->from + (size > 7 ? 0 : size > 4 ? 30 : 1130);
    return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

static bool read_point(fy_arena *arena, const fy_units *units, fy_column column, const json_t *value,
                       fy_range *range) {
    if (column == FY_COL_date)
        return read_date(arena, value, range);
    if (fy_storage_of(column) == FY_AS_FLAG) {
        range->from = range->to = json_is_true(value);
        return json_is_boolean(value);
    }
    if (column == FY_COL_year && json_is_string(value) && json_string_length(value) == 4 &&
        read_date(arena, value, range)) {
        range->from = range->to = floor(range->from / 10000);
        return true;
    }
    double stored = json_number_value(value) * fy_stored_per(fy_measure_of(column), units);
    double slack = fy_measure_of(column) == FY_UNITLESS ? 0 : fabs(stored) * SLACK;
    *range = (fy_range){stored - slack, stored + slack};
    return json_is_number(value) && isfinite(stored);
}

static bool fail_type(fy_problem *problem, const fy_filter *filter) {
    const char *due = "a number, an array of numbers, or {\"from\", \"to\"}";
    if (filter->column == FY_COL_date)
        due = "a date such as \"2015-06-01\", an array of dates, or {\"from\", \"to\"}";
    else if (filter->column == FY_COL_year)
        due = "a year, an array of years, {\"from\", \"to\"}, \"latest\" or {\"last\": 5}";
    else if (fy_storage_of(filter->column) == FY_AS_CODE)
        due = filter->column == FY_COL_agency
                  ? "a code or an array of codes"
                  : "a code, an array of codes, or {\"from\", \"to\"} with numbers";
    else if (fy_storage_of(filter->column) == FY_AS_FLAG)
        due = "true or false";
    return fy_fault_at(problem, filter->pointer, FY_WRONG_TYPE, "%s must be %s.",
                       fy_column_names[filter->column], due);
}

static bool add_range(fy_problem *problem, const fy_units *units, const json_t *sent, fy_filter *filter) {
    const json_t *from = fy_member(sent, "from"), *to = fy_member(sent, "to");
    size_t named = (json_object_get(sent, "from") != NULL) + (json_object_get(sent, "to") != NULL);
    fy_range low = {-INFINITY}, high = {.to = INFINITY};
    if ((!from && !to) || named != json_object_size(sent) ||
        (from && !read_point(problem->arena, units, filter->column, from, &low)) ||
        (to && !read_point(problem->arena, units, filter->column, to, &high)))
        return fail_type(problem, filter);
    filter->ranges.rows[filter->ranges.n++] = (fy_range){low.from, high.to};
    return low.from <= high.to || fy_fault_at(problem, filter->pointer, FY_CONFLICT,
                                              "The range of %s ends before it starts. Swap from and to.",
                                              fy_column_names[filter->column]);
}

static bool add_value(fy_dictionary *dictionary, fy_problem *problem, const fy_units *units,
                      const json_t *value, fy_filter *filter) {
    if (json_is_object(value) && filter->column != FY_COL_agency)
        return add_range(problem, units, value, filter);
    if (fy_storage_of(filter->column) == FY_AS_CODE) {
        const char *text =
            json_is_number(value) ? fy_json_text(problem->arena, value) : json_string_value(value);
        const fy_code *code = text ? fy_intern_in(dictionary, filter->column, text) : NULL;
        filter->codes.rows[filter->codes.n++] = code;
        return code || fail_type(problem, filter);
    }
    return read_point(problem->arena, units, filter->column, value,
                      &filter->ranges.rows[filter->ranges.n++]) ||
           fail_type(problem, filter);
}

bool fy_read_filter(fy_dictionary *dictionary, fy_problem *problem, const fy_units *units, fy_column column,
                    const json_t *sent, const char *pointer, fy_filters *filters) {
    fy_filter filter = {column, pointer, sent};
    const json_t *last = json_object_size(sent) == 1 ? fy_member(sent, "last") : NULL;
    size_t n = json_is_array(sent) ? json_array_size(sent) : 1;
    if (column == FY_COL_year && (last || fy_same(json_string_value(sent), "latest"))) {
        filter.last = last ? json_number_value(last) : 1;
        if (filter.last < 1 || filter.last > FY_MAX_YEAR || !fy_is_whole(filter.last))
            return fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                               "last must be a whole number of years, from 1.");
        n = 0;
    } else if (n == 0 || n > MOST_VALUES) {
        return fy_fault_at(problem, pointer, n ? FY_TOO_LARGE : FY_OUT_OF_RANGE,
                           "%s takes from 1 to %d values.", fy_column_names[column], MOST_VALUES);
    }
    filter.codes.rows = fy_alloc(problem->arena, n, sizeof(const fy_code *));
    filter.ranges.rows = fy_alloc(problem->arena, n, sizeof(fy_range));
    for (size_t i = 0; i < n; i++)
        if (!add_value(dictionary, problem, units, json_is_array(sent) ? json_array_get(sent, i) : sent,
                       &filter))
            return false;
    fy_add_filter(problem->arena, filters, filter);
    return true;
}

void fy_settle_years(fy_arena *arena, fy_filter *filter, double latest) {
    fy_range years = {latest - filter->last + 1, latest};
    filter->ranges.rows = fy_copy(arena, &years, 1, sizeof years);
    filter->ranges.n = fy_given(latest);
    filter->last = 0;
    filter->was_latest = true;
}

double fy_code_number(const fy_code *code) {
    enum { MOST_DIGITS = 15 };
    const char *at = code->text + (*code->text == '-');
    size_t whole = strspn(at, "0123456789"),
           fraction = at[whole] == '.' ? strspn(at + whole + 1, "0123456789") : 0;
    bool is_plain =
        whole && whole <= MOST_DIGITS && fraction <= MOST_DIGITS && !at[whole + fraction + !!fraction];
    return is_plain ? strtod(code->text, NULL) : FY_NONE;
}

/* A date that lacks its day or month passes only if all of the days that it may mean do. */
static fy_judgement judge_number(const fy_filter *filter, double number) {
    fy_range own = {number, number};
    if (filter->column == FY_COL_date && fmod(number, 100) == 0)
        own = fmod(number, 10000) == 0 ? (fy_range){number + 101, number + 1231}
                                       : (fy_range){number + 1, number + 31};
    fy_judgement judgement = FY_FAILS;
    for (size_t i = 0; i < filter->ranges.n; i++) {
        fy_range range = filter->ranges.rows[i];
        if (own.from >= range.from && own.to <= range.to)
            return FY_PASSES;
        if (own.to >= range.from && own.from <= range.to)
            judgement = FY_UNKNOWN;
    }
    return judgement;
}

fy_judgement fy_judge_value(const fy_filter *filter, fy_value value) {
    fy_column column = filter->column;
    if (filter->last)
        return FY_PASSES;
    if (fy_is_blank(column, value)) {
        if (filter->or_blank || (filter->is_key && fy_is_blank(column, filter->key)))
            return FY_PASSES;
        /* A fish with no tag or mark is unmarked, and a tow that is not said to be spoiled is valid. */
        if (column == FY_COL_valid && !filter->is_key)
            return judge_number(filter, 1);
        return column == FY_COL_tag || column == FY_COL_mark ? FY_FAILS : FY_UNKNOWN;
    }
    if (filter->is_key || filter->takes_any)
        return filter->takes_any || fy_are_equal(column, value, filter->key) ? FY_PASSES : FY_FAILS;
    for (size_t i = 0; i < filter->codes.n; i++)
        if (filter->codes.rows[i]->same == value.code->same ||
            filter->codes.rows[i]->same == fy_as_written(value.code)->same)
            return FY_PASSES;
    if (!filter->ranges.n)
        return FY_FAILS;
    return judge_number(filter, fy_is_code(column) ? fy_or(fy_code_number(fy_as_written(value.code)),
                                                           fy_code_number(value.code))
                                                   : value.number);
}

fy_judgement fy_judge(const fy_filters *filters, fy_columns columns, const fy_record *record) {
    fy_judgement least = FY_PASSES;
    for (size_t i = filters->n; i-- > 0 && least != FY_FAILS;) {
        fy_column column = filters->rows[i].column;
        fy_judgement one = columns & FY_BIT(column)
                               ? fy_judge_value(&filters->rows[i], fy_value_of(record, column))
                               : FY_PASSES;
        least = one < least ? one : least;
    }
    return least;
}

fy_files fy_files_of(fy_arena *arena, fy_files files, unsigned kinds, const fy_filters *filters) {
    const fy_filter *agency = filters ? fy_filter_on(filters, FY_COL_agency) : NULL;
    fy_files kept = {fy_alloc_unset(arena, files.n, sizeof(const fy_file *)), 0};
    for (size_t i = 0; i < files.n; i++)
        if ((files.rows[i]->kind->bit & kinds) &&
            (!agency || fy_judge_value(agency, (fy_value){.code = files.rows[i]->agency}) == FY_PASSES))
            kept.rows[kept.n++] = files.rows[i];
    return kept;
}

const char *fy_date_text(fy_arena *arena, double date) {
    int year = (int)(date / 10000), month = (int)fmod(date / 100, 100), day = (int)fmod(date, 100);
    if (!month)
        return fy_format(arena, "%04d", year);
    return day ? fy_format(arena, "%04d-%02d-%02d", year, month, day)
               : fy_format(arena, "%04d-%02d", year, month);
}

void fy_write_value(fy_text *out, const char *key, fy_column column, fy_value value, const fy_units *units) {
    if (fy_is_blank(column, value))
        fy_write_null(out, key);
    else if (column == FY_COL_date)
        fy_write_string(out, key, fy_date_text(out->arena, value.number));
    else if (fy_storage_of(column) == FY_AS_CODE)
        fy_write_string(out, key, value.code->text);
    else if (fy_storage_of(column) == FY_AS_FLAG)
        fy_write_boolean(out, key, value.number != 0);
    else
        fy_write_number(out, key, fy_in_units(value.number, fy_measure_of(column), units));
}
