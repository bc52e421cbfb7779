/* Columns that change every total if they mean other than they were taken to. */
#include "server/import/cells.h"
#include "server/import/words.h"

/* "Number measured" may be a count; "Net number" and "Catch ID" are not. */
static bool looks_like_a_count(const char *header) {
    char first[FY_FOLDED_SIZE], whole[FY_FOLDED_SIZE];
    fy_next_word(&(const char *){header}, first);
    fy_fold(header, whole);
    return (fy_is_listed("n nb no num number numbers catch", first) || fy_same(whole, "total") ||
            strstr(whole, "numlen") || strstr(whole, "noatl") ||
            fy_has_word(header, "count counts caught freq frequency qty quantity tally abundance")) &&
           !fy_has_word(header, "id code date time method type weight wt kg lb lbs");
}

static bool counts_rows_as_fish(const fy_import *import) {
    if (fy_has_source(fy_feed_of(import, "density")))
        return false;
    return import->kind->bit == FY_FISH || fy_has_source(fy_feed_of(import, "length")) ||
           fy_has_source(fy_feed_of(import, "weight")) || fy_has_source(fy_feed_of(import, "age"));
}

void fy_doubt_columns(fy_import *import) {
    const fy_feed *count = fy_feed_of(import, "count");
    if (!count || import->is_export)
        return;
    const char *header = fy_column_of(import, count);
    if (header && (strchr(header, '/') || fy_has_word(header, "per cpue")))
        fy_import_warn(
            import, "count_is_rate", 0,
            "\"%s\" was taken as the fish caught, and a catch rate will divide it by the effort. If "
            "it is per area already, map it to density; if per hour, add set=duration:1 and "
            "unit=duration:h.",
            header);
    if (header || count->not_guessed || !counts_rows_as_fish(import))
        return;
    for (const fy_column *column = import->columns; column < import->columns + import->column_count;
         column++) {
        if (column->is_extra && looks_like_a_count(column->name)) {
            fy_import_warn(
                import, "count_not_used", 0,
                "Each row was taken as one fish. If \"%s\" is the number of fish that a row stands "
                "for, add map=count:%s.",
                column->name, column->name);
            return;
        }
    }
}

void fy_look_for_forms(fy_import *import, const fy_row *row) {
    for (size_t i = 0; i < import->column_count; i++) {
        const char *text = fy_cell_in(import, row, i)->text, *name = import->columns[i].name;
        if (import->columns[i].is_extra && (fy_same_code(text, "dressed") || fy_same_code(text, "gutted")))
            fy_import_warn(import, "form_not_used", row->line,
                           "the weight was taken as round, but \"%s\" says %s. If that is of the weight, add "
                           "map=form:%s.",
                           name, text, name);
    }
}
