#include "server/import/read/stacks.h"

#include "core/base/hash.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

enum { MOST_TABLES = 256, LONGEST_LABEL = 100 };

typedef struct {
    fy_arena *arena;
    fy_stack *stack;
    uint64_t header; /* a hash of the last table's */
    size_t last_line, last_row_line;
    char title[LONGEST_LABEL + 1];

    /* A line of words is a header only if a row with a number follows it. */
    struct {
        size_t line, line_before;
        uint64_t hash;
        char title[LONGEST_LABEL + 1], first_column[LONGEST_LABEL + 1];
    } candidate;
} search;

typedef struct {
    size_t filled, numbers;
    const char *first;
    uint64_t hash;
} row_shape;

static row_shape shape_of(const fy_row *row) {
    row_shape shape = {.first = ""};
    for (size_t i = 0; i < row->n; i++) {
        const fy_table_cell *cell = &row->cells[i];
        double number = 0;
        if (!cell->size)
            continue;
        if (!shape.filled++)
            shape.first = cell->size <= LONGEST_LABEL ? cell->text : "";
        shape.numbers += cell->type == FY_DATE_CELL || fy_read_number(cell->text, '.', &number) ||
                         fy_read_number(cell->text, ',', &number);
        shape.hash = fy_hash_word(shape.hash, fy_hash_bytes(cell->text, cell->size));
    }
    return shape;
}

static void copy_label(char label[LONGEST_LABEL + 1], const char *text) {
    memcpy(label, text, strlen(text) + 1);
}

static const char *kept(fy_arena *arena, const char *text) {
    return *text ? fy_copy_text(arena, text, strlen(text)) : NULL;
}

static void start_table(search *in, const char *first_value) {
    if (in->stack->n)
        in->stack->rows[in->stack->n - 1].last_line = in->candidate.line_before;
    FY_APPEND(in->arena, *in->stack) =
        (fy_stacked_table){in->candidate.line, 0, kept(in->arena, in->candidate.title),
                           kept(in->arena, in->candidate.first_column), kept(in->arena, first_value)};
    in->header = in->candidate.hash;
    in->candidate.line = 0;
}

/* The same header again, as where files were joined, starts no table unless it has a title. */
static bool may_be_header(const search *in, const fy_row *row, const row_shape *shape, bool starts_alike) {
    if (!in->stack->n)
        return !shape->numbers || !in->candidate.line;
    if (shape->hash == in->header)
        return *in->title;
    return starts_alike || (!shape->numbers && (*in->title || row->line > in->last_line + 1));
}

static bool take_row(void *data, const fy_row *row) {
    search *in = data;
    row_shape shape = shape_of(row);
    bool starts_alike = in->stack->n && in->stack->rows[0].first_column &&
                        fy_same_code(shape.first, in->stack->rows[0].first_column);
    if (shape.filled == 1 && !shape.numbers) {
        copy_label(in->title, shape.first);
        in->last_line = row->line;
        return true;
    }
    if (shape.filled > 1 && may_be_header(in, row, &shape, starts_alike)) {
        in->candidate.line = row->line;
        in->candidate.line_before = in->last_row_line;
        in->candidate.hash = shape.hash;
        copy_label(in->candidate.title, in->title);
        copy_label(in->candidate.first_column, shape.first);
    } else {
        if (in->candidate.line && shape.numbers)
            start_table(in, shape.first);
        in->last_row_line = row->line;
    }
    *in->title = '\0';
    in->last_line = row->line;
    return in->stack->n < MOST_TABLES;
}

bool fy_find_stacked_tables(fy_table *table, fy_stack *stack) {
    search in = {table->problem->arena, stack};
    if (!fy_read_table(table, take_row, &in))
        return false;
    /* A header with nothing under it still ends the table above. */
    if (stack->n && in.candidate.line > in.last_row_line &&
        fy_same(in.candidate.first_column, stack->rows[0].first_column))
        stack->rows[stack->n - 1].last_line = in.last_row_line;
    return true;
}

const char *fy_stacked_name(const fy_stack *stack, size_t index) {
    const fy_stacked_table *table = &stack->rows[index];
    bool names_a_type =
        table->first_column && fy_has_word(table->first_column, "record recordtype rectype type table");
    return table->title ? table->title : names_a_type ? table->first_value : NULL;
}
