/* Which of several stacked tables to read. Finding them takes a pass over the file, so it is done only when
 * an option may name one, or to explain a refusal. */
#include "server/import/import.h"
#include "server/import/read/stacks.h"
#include "server/import/words.h"

static const char *listed_tables(fy_arena *arena, const fy_stack *stack) {
    enum { TABLES_LISTED = 20 };
    fy_text list = {arena};
    for (size_t i = 0; i < stack->n && i < TABLES_LISTED; i++) {
        const char *name = fy_stacked_name(stack, i);
        fy_append_format(&list, "%ssheet=%s (from line %zu)",
                         !i                 ? ""
                         : i + 1 < stack->n ? ", "
                                            : " or ",
                         name ? name : fy_format(arena, "%zu", i + 1), stack->rows[i].first_line);
    }
    return fy_text_string(&list);
}

static bool ask_for_table(fy_import *import, const fy_stack *stack) {
    const fy_table *table = &import->table;
    return fy_fault_at(
        import->problem, "/sheet", import->sheet ? FY_OUT_OF_RANGE : FY_REQUIRED,
        "%zu tables lie one below another here, each with its own header. Say which to read: %s.%s", stack->n,
        listed_tables(import->arena, stack),
        table->format->has_sheets ? fy_format(import->arena, " Put the sheet's name first, as in sheet=%s/1.",
                                              table->names[table->sheet])
                                  : "");
}

/* The value of the only `keep` that is of a type of record, as keep=RecordType:HL is. */
static const char *kept_type(const fy_import *import) {
    const char *type = NULL;
    for (const fy_row_filter *filter = import->filters; filter < import->filters + import->filter_count;
         filter++) {
        const char *column = fy_copy_text(import->arena, filter->text, strcspn(filter->text, ":"));
        if (!filter->keeps || !fy_has_word(column, "record recordtype rectype"))
            continue;
        if (type)
            return NULL;
        type = strchr(filter->text, ':') + 1;
    }
    return type;
}

bool fy_choose_stacked_table(fy_import *import) {
    const char *wanted = import->sheet ? import->sheet : import->header_line ? NULL : kept_type(import);
    fy_stack stack = {0};
    if (!wanted || !*wanted)
        return true;
    if (!import->table.format->names_its_columns && !fy_find_stacked_tables(&import->table, &stack))
        return false;
    size_t found = 0, chosen = 0;
    for (size_t i = 0; i < stack.n; i++)
        if (fy_stacked_name(&stack, i) && fy_same_code(wanted, fy_stacked_name(&stack, i)))
            found++, chosen = i;
    int64_t number = 0;
    if (!found && import->sheet && fy_read_id(wanted, &number) && number >= 1 && (size_t)number <= stack.n)
        found = 1, chosen = (size_t)number - 1;
    if (found == 1) {
        import->table.first_line = stack.rows[chosen].first_line;
        import->table.last_line = stack.rows[chosen].last_line;
    } else if (import->sheet && stack.n <= 1) {
        fy_import_warn(import, "unused_option", 0, "sheet=%s did nothing, as there is only one table here.",
                       fy_excerpt(import->arena, wanted));
    }
    return found == 1 || !import->sheet || stack.n <= 1 || ask_for_table(import, &stack);
}

void fy_blame_stacked_tables(fy_import *import) {
    fy_problem *problem = import->problem, search = {import->arena};
    fy_table table = import->table;
    fy_stack stack = {0};
    table.problem = &search;
    if (problem->detail || !import->column_count || table.first_line || table.format->names_its_columns ||
        !fy_find_stacked_tables(&table, &stack) || stack.n < 2)
        return;
    /* The other faults may well be those of reading one table under another's header, so this one comes
     * first. */
    fy_make_room_for_fault(problem);
    ask_for_table(import, &stack);
    fy_put_last_fault_first(problem);
}
