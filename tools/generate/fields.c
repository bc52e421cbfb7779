/* The manual's tables of request and result fields. */
#include "tools/generate/generate.h"

void fy_write_cell(fy_text *out, const char *text) {
    fy_append_char(out, ' ');
    for (; *text; text++) {
        if (*text == '|' || *text == '<')
            fy_append_char(out, '\\');
        fy_append_char(out, (char)(*text == '\n' ? ' ' : *text));
    }
    fy_append(out, " |");
}

static const char *code_list(fy_arena *arena, const char *const *names, size_t n, const char *joint) {
    const char **quoted = fy_alloc(arena, n, sizeof *quoted);
    for (size_t i = 0; i < n; i++)
        quoted[i] = names[i] ? fy_format(arena, "`%s`", names[i]) : NULL;
    return fy_list_names(arena, quoted, n, joint);
}

static const char *type_in_words(fy_arena *arena, const fy_field *field, bool is_request) {
    static const char *const kinds[] = {
        [FY_NUMBER] = "number",         [FY_WHOLE] = "whole number", [FY_PART] = "true, false or a number",
        [FY_BOOLEAN] = "true or false", [FY_LABEL] = "label",        [FY_SORT_KEY] = "text or number",
        [FY_STRING] = "text",           [FY_NUMBERS] = "numbers",    [FY_ROWS] = "table",
        [FY_OBJECT] = "object",         [FY_ESTIMATE] = "estimate",  [FY_SPREAD] = "estimate with `median`",
        [FY_STRINGS] = "texts",         [FY_REASON] = "text"};
    if (field->kind == FY_OPTION)
        return code_list(arena, field->choices.names, field->choices.n, "or");
    if (fy_lists_options(field))
        return fy_format(arena, "list of %s", code_list(arena, field->choices.names, field->choices.n, "or"));
    fy_text words = {.arena = arena};
    fy_append(&words, kinds[field->kind]);
    bool is_list = field->kind == FY_ROWS || field->kind == FY_NUMBERS;
    bool is_numeric = field->kind == FY_NUMBER || field->kind == FY_WHOLE || field->kind == FY_PART ||
                      field->kind == FY_NUMBERS;
    const char *range = is_request && is_numeric ? fy_range_in_words(arena, field) : NULL;
    if (range)
        fy_append_format(&words, ", %s", range);
    if (field->fewest)
        fy_append_format(&words, "; at least %zu", field->fewest);
    if (field->most)
        fy_append_format(&words, "%s at most %.15g", is_list ? ";" : ",", field->most);
    if (is_list && (field->fewest || field->most))
        fy_append(&words, field->kind == FY_ROWS ? " rows" : " of them");
    return fy_text_string(&words);
}

static void add_rule(fy_text *words, const char *before, fy_names names, const char *joint) {
    if (names)
        fy_append_format(words, " %s %s.", before,
                         code_list(words->arena, names, fy_count_names(names), joint));
}

static const char *meaning(fy_arena *arena, const fy_field *field) {
    fy_text words = {.arena = arena};
    fy_append(&words, field->doc);
    add_rule(&words,
             field->unless_all ? "It is required unless you give all of" : "It is required unless you give",
             field->unless, field->unless_all ? "and" : "or");
    add_rule(&words, "It cannot be given with", field->excludes, "or");
    add_rule(&words, "It needs", field->needs, "and");
    add_rule(&words, "No two rows may have the same", field->unique, "and");
    if (field->all_or_none)
        fy_append(&words, " Give it in every row or in none.");
    if (field->omit_null)
        fy_append(&words, " It is left out where it does not apply.");
    return fy_text_string(&words);
}

/* The column lists that are already in the table, so that one which comes again is only named. */
typedef struct {
    const fy_field *fields[FY_MAX_SLOTS];
    const char *names[FY_MAX_SLOTS];
    size_t n;
} listed_shapes;

static const char *listed_as(listed_shapes *listed, const fy_field *fields, const char *name) {
    for (size_t i = 0; i < listed->n; i++)
        if (listed->fields[i] == fields)
            return listed->names[i];
    if (listed->n < FY_MAX_SLOTS) {
        listed->fields[listed->n] = fields;
        listed->names[listed->n++] = name;
    }
    return NULL;
}

static void write_rows(fy_text *out, const fy_shape *shape, const char *prefix, bool is_request,
                       listed_shapes *listed);

static const char *shown_name(fy_arena *arena, const fy_field *field, const char *prefix, bool is_request) {
    const char *bold = is_request && field->required && !field->unless ? "**" : "";
    return fy_format(arena, "%s`%s%s`%s", bold, prefix, fy_field_name(field), bold);
}

static void write_row(fy_text *out, const fy_field *field, const char *prefix, bool is_request,
                      listed_shapes *listed) {
    fy_arena *arena = out->arena;
    const char *inner =
        fy_format(arena, "%s%s%s.", prefix, fy_field_name(field), field->kind == FY_ROWS ? "[]" : "");
    const char *fallback = field->fallback ? fy_format(arena, "`%s`", field->fallback) : field->otherwise;
    fy_append_format(out, "| %s |", shown_name(arena, field, prefix, is_request));
    fy_write_cell(out, type_in_words(arena, field, is_request));
    fy_write_cell(out, field->unit ? field->unit : "");
    if (is_request)
        fy_write_cell(out, fallback ? fallback : "");
    fy_write_cell(out, meaning(arena, field));
    fy_append_char(out, '\n');
    if (field->shape.fields)
        write_rows(out, &field->shape, inner, is_request, listed);
}

static void write_rows(fy_text *out, const fy_shape *shape, const char *prefix, bool is_request,
                       listed_shapes *listed) {
    const char *earlier = listed_as(listed, shape->fields, prefix);
    if (earlier) {
        fy_slots slots;
        fy_open_shape(shape, &slots);
        fy_append_format(out, "| `%s…` | | |%s The same as `%s%s`", prefix, is_request ? " |" : "", earlier,
                         slots.rows[0].name);
        if (slots.n > 1)
            fy_append_format(out, " to `%s%s`", earlier, slots.rows[slots.n - 1].name);
        fy_append(out, ". |\n");
        return;
    }
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        if (field->kind == FY_GROUP)
            write_rows(out, &field->shape, prefix, is_request, listed);
        else if (field->kind != FY_CONFIDENCE && field->kind != FY_UNITS)
            write_row(out, field, prefix, is_request, listed);
    }
}

static void add_entries(fy_arena *arena, fy_entries *entries, const fy_shape *shape, bool is_request,
                        listed_shapes *listed) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        if (field->kind == FY_GROUP) {
            add_entries(arena, entries, &field->shape, is_request, listed);
        } else if (field->kind != FY_CONFIDENCE && field->kind != FY_UNITS) {
            fy_text rows = {.arena = arena};
            write_row(&rows, field, "", is_request, listed);
            FY_APPEND(arena, *entries) =
                (fy_entry){shown_name(arena, field, "", is_request), fy_text_string(&rows)};
        }
    }
}

void fy_write_fields(fy_page *page, const fy_shape *shape, bool is_request) {
    fy_entries entries = {0};
    add_entries(page->out->arena, &entries, shape, is_request, &(listed_shapes){0});
    fy_write_entries(page, "field",
                     is_request
                         ? "| field | type | unit | default | meaning |\n| --- | --- | --- | --- | --- |\n"
                         : "| field | type | unit | meaning |\n| --- | --- | --- | --- |\n",
                     &entries);
}
