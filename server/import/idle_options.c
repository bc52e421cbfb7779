/* Options that can do nothing for a file of this format, or with these columns. */
#include "server/import/columns.h"
#include "server/import/words.h"

/* missing=weight:0 is for one field. */
static bool is_for_absent_field(const fy_import *import, const char *value) {
    size_t size = strcspn(value, ":");
    const fy_feed *feed = value[size] ? fy_feed_of(import, fy_copy_text(import->arena, value, size)) : NULL;
    return feed && !feed->column_count && feed != import->wide.across &&
           !(fy_same(feed->field->name, "year") && fy_has_any(import, "date"));
}

/* The reason, or NULL if it may have an effect. */
static const char *why_idle(const fy_import *import, const fy_import_option *option) {
    const fy_table_format *format = import->table.format;
    const fy_feed *species = fy_feed_of(import, "species");
    const struct {
        const char *name;
        bool is_idle;
        const char *reason;
    } rules[] = {
        {"as", true, "only a FishNet 2 bundle takes it"},
        {"header", format->names_its_columns, "the file names its own columns"},
        {"encoding", !format->is_text && !format->names_its_columns, "the file is not text"},
        {"uneven_rows", !format->has_separator, "the file's cells are not set off by a separator"},
        {"date_order", !fy_has_any(import, "date"), "no column is the date"},
        {"century", !import->century_used,
         "no year has two digits. To mend a year that is written wrongly, add an option such as "
         "recode=year:1917:2017"},
        {"plus_ages", !fy_has_any(import, "age"), "no column is the age"},
        {"negative", import->kind->bit != FY_LANDINGS, "only landings may be negative"},
        {"empty_species", !species || !species->column_count, "no column is the species"},
        {"empty_species", import->kind->bit & (FY_LANDINGS | FY_STOCKINGS),
         "these records have no empty samples"},
        {"missing", is_for_absent_field(import, option->value), "no column is that field"},
        {"unit_from", is_for_absent_field(import, option->value), "no column is that field"},
        {"recode", is_for_absent_field(import, option->value), "no column is that field"},
    };
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++)
        if (rules[i].is_idle && fy_same(rules[i].name, option->name))
            return rules[i].reason;
    return NULL;
}

void fy_warn_of_idle_options(fy_import *import) {
    for (size_t i = 0; i < import->in_force.n; i++) {
        const fy_import_option *option = &import->in_force.rows[i];
        const char *reason = option->is_inherited ? NULL : why_idle(import, option);
        bool was_a_cure = fy_same(option->name, "century") && import->has_other_century;
        if (reason)
            (was_a_cure ? fy_import_warn_seriously
                        : fy_import_warn)(import, "unused_option", 0, "%s=%s did nothing, as %s.",
                                          option->name, fy_excerpt(import->arena, option->value), reason);
    }
}
