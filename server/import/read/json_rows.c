/* JSON's rows. This file only finds where each value ends; jansson parses one row at a time, so that memory
 * does not grow. A first reading collects the keys, since a row may leave some out. */
#include "api/json/reader.h"
#include "api/json/shortest.h"
#include "api/json/writer.h"
#include "server/import/read/formats.h"
#include "server/import/units.h"

#include <stdio.h>

typedef struct reader reader;
struct reader {
    fy_table *table;
    bool (*take_row)(reader *in, json_t *row);
    fy_row_taker take;
    void *data;
    fy_row_builder builder;
    fy_arena scratch; /* of one value */
    char *piece, *text;
    size_t at, next, size, text_size, rows;
    int line;
    json_t *value;
    json_error_t error;
    bool stopped;
};

static int peek(reader *in) {
    if (in->next == in->size) {
        in->at += in->size;
        in->size = fy_read_piece(in->table, in->at, in->piece, FY_PIECE);
        in->next = 0;
    }
    return in->size ? (unsigned char)in->piece[in->next] : EOF;
}

static int peek_past_space(reader *in) {
    for (;; in->next++) {
        int c = peek(in);
        if (c != ' ' && c != '\t' && c != '\r' && c != '\n')
            return c;
        in->line += c == '\n';
    }
}

static bool skips(reader *in, char wanted) {
    bool found = peek_past_space(in) == wanted;
    in->next += found;
    return found;
}

static bool refuse_syntax(reader *in, const char *reason) {
    return fy_fail(in->table->problem, 400, "The body is not JSON: %s, at line %d.", reason, in->line);
}

static void parse(void *data) {
    reader *in = data;
    size_t flags = JSON_DECODE_ANY | JSON_REJECT_DUPLICATES;
    /* Integers first, since a double would round a long tag number. */
    in->value = json_loadb(in->text, in->text_size, flags, &in->error);
    if (!in->value && json_error_code(&in->error) == json_error_numeric_overflow)
        in->value = json_loadb(in->text, in->text_size, flags | JSON_DECODE_INT_AS_REAL, &in->error);
}

/* The value lasts until the next one. NULL with a problem. */
static json_t *next_value(reader *in) {
    enum { DEEPEST = 32 };
    size_t depth = 0;
    bool quoted = false, escaped = false;
    int lines = 0;
    in->text_size = 0;
    for (int c = peek_past_space(in); c != EOF; in->next++, c = peek(in)) {
        if (!quoted && !depth && strchr(",:]}", c))
            break;
        if (in->text_size == FY_LONGEST_ROW || depth > DEEPEST) {
            fy_file_fault(in->table->problem, in->rows, NULL, FY_TOO_LARGE,
                          "A row may hold at most %d bytes, nested %d deep.", FY_LONGEST_ROW, DEEPEST);
            return NULL;
        }
        in->text[in->text_size++] = (char)c;
        lines += c == '\n';
        if (!quoted)
            depth = depth + (c == '{' || c == '[') - (c == '}' || c == ']');
        quoted ^= c == '"' && !escaped;
        escaped = quoted && !escaped && c == '\\';
    }
    fy_arena_drop(&in->scratch);
    if (!fy_within_arena(&in->scratch, parse, in))
        fy_arena_exhaust(in->table->problem->arena);
    in->line += in->value ? lines : in->error.line > 0 ? in->error.line - 1 : 0;
    if (!in->value)
        refuse_syntax(in, in->error.text);
    return in->value;
}

static bool read_rows(reader *in) {
    if (!skips(in, '['))
        return fy_fault_at(in->table->problem, "/rows", FY_WRONG_TYPE, "rows must be an array of objects.");
    if (skips(in, ']'))
        return true;
    do {
        in->rows++;
        json_t *row = next_value(in);
        if (row && !json_is_object(row))
            return fy_file_fault(in->table->problem, in->rows, NULL, FY_WRONG_TYPE,
                                 "Each row must be an object, such as {\"year\": 2024, \"count\": 3}.");
        if (!row || !in->take_row(in, row))
            return false;
    } while (skips(in, ','));
    return skips(in, ']') || refuse_syntax(in, "',' or ']' expected");
}

static int read_unit(reader *in, json_t *units, const char *measure, const char *const *names) {
    const json_t *given = fy_member(units, measure);
    fy_text choices = {in->table->problem->arena};
    for (int i = 0; given && names[i]; i++) {
        if (fy_same(json_string_value(given), names[i]))
            return i + 1;
        fy_append_format(&choices, i ? ", %s" : "%s", names[i]);
    }
    if (given)
        fy_fault_at(in->table->problem, fy_pointer(choices.arena, "/units", measure), FY_OUT_OF_RANGE,
                    "units.%s must be one of %s.", measure, fy_text_string(&choices));
    return 0;
}

static bool read_units(reader *in) {
    json_t *units = next_value(in);
    if (!units)
        return false;
    size_t known = 0;
    const char *const measures[] = {"weight", "length", "area", "depth"};
    for (size_t i = 0; i < sizeof measures / sizeof *measures; i++)
        known += json_object_get(units, measures[i]) != NULL;
    if (!json_is_null(units) && (!json_is_object(units) || json_object_size(units) > known))
        return fy_fault_at(
            in->table->problem, "/units", FY_UNKNOWN_FIELD,
            "units is an object that may have weight, length, area and depth. Give another unit as "
            "an option, such as unit=duration:min.");
    size_t faults = in->table->problem->total;
    in->table->units = (fy_units){read_unit(in, units, "weight", fy_weight_unit_names),
                                  read_unit(in, units, "length", fy_length_unit_names),
                                  read_unit(in, units, "area", fy_area_unit_names),
                                  read_unit(in, units, "depth", fy_depth_unit_names)};
    return in->table->problem->total == faults;
}

static bool read_members(reader *in) {
    bool has_rows = false, has_units = false;
    if (skips(in, '}'))
        return true;
    do {
        const json_t *key = next_value(in);
        if (!key || !json_is_string(key) || !skips(in, ':'))
            return refuse_syntax(in, "a key and ':' expected");
        const char *name = json_string_value(key);
        bool *seen = fy_same(name, "rows") ? &has_rows : fy_same(name, "units") ? &has_units : NULL;
        if (!seen || *seen)
            return fy_fault_at(
                in->table->problem, fy_pointer(in->table->problem->arena, "", name),
                seen ? FY_DUPLICATE : FY_UNKNOWN_FIELD,
                "Send {\"units\": {…}, \"rows\": […]} or a bare array of rows, and options in the URL.");
        *seen = true;
        if (!(seen == &has_rows ? read_rows(in) : read_units(in)))
            return false;
    } while (skips(in, ','));
    return skips(in, '}') || refuse_syntax(in, "',' or '}' expected");
}

static bool read_document(reader *in) {
    bool read = skips(in, '{') ? read_members(in) : read_rows(in);
    return in->stopped || (read && (peek_past_space(in) == EOF || refuse_syntax(in, "end of file expected")));
}

static void drop(void *arena) {
    fy_arena_drop(arena);
}

static reader *new_reader(fy_table *table, bool (*take_row)(reader *in, json_t *row)) {
    fy_arena *arena = table->problem->arena;
    reader *in = fy_alloc(arena, 1, sizeof *in);
    *in = (reader){table,
                   take_row,
                   .piece = fy_alloc_unset(arena, FY_PIECE, 1),
                   .text = fy_alloc_unset(arena, FY_LONGEST_ROW, 1),
                   .at = table->start,
                   .line = 1};
    fy_defer(arena, drop, &in->scratch);
    return in;
}

/* Keys mostly come in the same order, so the search starts at the likely place. */
static size_t column_of(const fy_table *table, const char *key, size_t likely) {
    for (size_t i = 0; i < table->name_count; i++)
        if (fy_same(table->names[(likely + i) % table->name_count], key))
            return (likely + i) % table->name_count;
    return table->name_count;
}

static bool collect_keys(reader *in, json_t *row) {
    enum { LONGEST_KEY = 500 };
    fy_table *table = in->table;
    size_t column = 0;
    for (void *member = json_object_iter(row); member;
         member = json_object_iter_next(row, member), column++) {
        const char *key = json_object_iter_key(member);
        column = column_of(table, key, column);
        if (column == FY_MOST_COLUMNS || strlen(key) > LONGEST_KEY)
            return fy_file_fault(table->problem, in->rows, NULL, FY_TOO_LARGE,
                                 "The rows may have at most %d keys, each of at most %d bytes.",
                                 FY_MOST_COLUMNS, LONGEST_KEY);
        if (column == table->name_count)
            table->names[table->name_count++] = fy_copy_text(table->problem->arena, key, strlen(key));
    }
    return true;
}

/* A title such as "[draft]" is no JSON. */
bool fy_is_json_rows(const fy_table *table) {
    char start[4096] = "";
    fy_read_piece(table, table->start, start, sizeof start - 1);
    const char *first = start + strspn(start, " \t\r\n");
    return *first == '{' || (*first == '[' && strchr("{[]\"", first[1 + strspn(first + 1, " \t\r\n")]));
}

bool fy_open_json_rows(fy_table *table) {
    table->names = fy_alloc(table->problem->arena, FY_MOST_COLUMNS, sizeof *table->names);
    return read_document(new_reader(table, collect_keys));
}

static fy_table_cell cell_of(reader *in, const json_t *value, char digits[FY_NUMBER_SIZE]) {
    if (json_is_string(value))
        return (fy_table_cell){json_string_value(value), json_string_length(value)};
    if (json_is_real(value))
        return (fy_table_cell){digits, fy_print_shortest(digits, json_real_value(value)), FY_NUMBER_CELL};
    if (json_is_integer(value))
        return (fy_table_cell){digits,
                               (size_t)snprintf(digits, FY_NUMBER_SIZE, "%lld", json_integer_value(value)),
                               FY_NUMBER_CELL};
    const char *text = json_is_null(value) ? "" : fy_json_text(&in->scratch, value);
    return (fy_table_cell){text, strlen(text)};
}

static bool hand_over(reader *in, json_t *row) {
    fy_start_row(&in->builder, in->rows);
    in->builder.row.progress = (double)(in->at + in->size) / (double)in->table->size;
    size_t column = 0;
    for (void *member = json_object_iter(row); member;
         member = json_object_iter_next(row, member), column++) {
        char digits[FY_NUMBER_SIZE];
        column = column_of(in->table, json_object_iter_key(member), column);
        if (!fy_put_cell(&in->builder, column, cell_of(in, json_object_iter_value(member), digits)))
            return false;
    }
    in->stopped = in->builder.filled && !in->take(in->data, &in->builder.row);
    return !in->stopped;
}

bool fy_read_json_rows(fy_table *table, fy_row_taker take, void *data) {
    reader *in = new_reader(table, hand_over);
    in->take = take;
    in->data = data;
    in->builder = fy_new_row_builder(table->problem);
    for (size_t i = 0; i < table->name_count; i++)
        if (!fy_put_cell(&in->builder, i, (fy_table_cell){table->names[i], strlen(table->names[i])}))
            return false;
    return !in->builder.filled || !take(data, &in->builder.row) || read_document(in);
}
