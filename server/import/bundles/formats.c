/* The formats that a bundle may have. A new one is a file that translates it, and a row here. */
#include "server/import/bundles/bundles.h"
#include "server/import/bundles/translation.h"
#include "server/import/words.h"

const fy_record_kind fy_bundle_kind = {"bundles", .row = "an upload that holds several files"};

static const fy_bundle_format *const formats[] = {&fy_fishnet, &fy_datras, &fy_lowestoft, &fy_asap, NULL};

static bool has_its_table(const fy_bundle_format *format, const fy_table *opened) {
    for (size_t i = 0; (opened->format->holds_files || opened->format->has_sheets) && i < opened->name_count;
         i++)
        if (format->is_its_table(opened->names[i]))
            return true;
    return false;
}

static bool has_its_source(const fy_bundle_format *format, const fy_sources *sources) {
    for (size_t i = 0; i < sources->n; i++)
        if (format->recognise(&sources->rows[i]))
            return true;
    return false;
}

/* NULL if it is of none, or with a problem. A format that is known by its tables' names needs no others
 * opened. */
static const fy_bundle_format *find_format(fy_import *upload, const fy_table *opened, const char *stated,
                                           fy_sources *sources) {
    for (const fy_bundle_format *const *format = formats; *format; format++)
        if (stated ? fy_same((*format)->name, stated)
                   : (*format)->is_its_table && has_its_table(*format, opened))
            return fy_open_sources(upload, opened, (*format)->is_its_table, sources) ? *format : NULL;
    if (!fy_open_sources(upload, opened, NULL, sources))
        return NULL;
    for (const fy_bundle_format *const *format = formats; *format; format++)
        if ((*format)->recognise && has_its_source(*format, sources))
            return *format;
    return NULL;
}

/* What goes wrong in looking is no fault of a file that is not a bundle. */
static const fy_bundle_format *look_for_format(const fy_import *import, const fy_table *opened) {
    fy_arena_mark mark = fy_mark(import->arena);
    fy_import trial = *import;
    fy_table table = *opened;
    trial.problem = trial.table.problem = table.problem = &(fy_problem){import->arena};
    const fy_bundle_format *format = find_format(&trial, &table, NULL, &(fy_sources){0});
    fy_rewind(import->arena, mark);
    return format;
}

static bool refuse_as_one_kind(fy_import *import, const fy_bundle_format *format) {
    return fy_fault_at(
        import->problem, "", FY_WRONG_TYPE,
        "This is %s. Send it whole with PUT /records/bundles/NAME, or `fyke import bundles FILE`.",
        format->title);
}

static bool may_be_alone(const fy_import *import) {
    const fy_table_format *format = import->table.format;
    return (import->kind->bit & (FY_AT_AGE | FY_LANDINGS)) && !import->sheet &&
           (format->has_separator || format->holds_files);
}

bool fy_translate(fy_import *import) {
    const fy_table opened = import->table;
    if (!fy_is_bundle(import) && !import->bundle_format) {
        const fy_bundle_format *format = may_be_alone(import) ? look_for_format(import, &opened) : NULL;
        if (!format || !(format->lone_kinds & import->kind->bit))
            return true;
    }
    fy_sources sources = {0};
    const fy_bundle_format *format = find_format(import, &opened, import->bundle_format, &sources);
    if (!format)
        return !import->problem->status &&
               fy_fault_at(
                   import->problem, "/format", FY_REQUIRED,
                   "Fyke does not recognise this as a FishNet 2 archive, a DATRAS exchange file, a set of "
                   "Lowestoft files or an ASAP 3 data file. If it is one, add format=fn2, datras, lowestoft "
                   "or asap to learn what is amiss. Send an ordinary table to /records/KIND/NAME.");
    if (!fy_is_bundle(import) && !(format->lone_kinds & import->kind->bit))
        return refuse_as_one_kind(import, format);
    import->bundle_format = format->name;
    if (!format->translate(import, &sources))
        return false;
    return (import->parts.n || import->translation ||
            fy_fault_at(import->problem, "", FY_REQUIRED, "This is %s, but it holds no records.",
                        format->title)) &&
           fy_check_options_were_shared(import);
}

void fy_suggest_bundle(fy_import *import, const fy_table *opened) {
    if (fy_is_bundle(import) || import->bundle_format || import->problem->detail)
        return;
    const fy_bundle_format *format = look_for_format(import, opened);
    if (!format)
        return;
    fy_make_room_for_fault(import->problem);
    refuse_as_one_kind(import, format);
    fy_put_last_fault_first(import->problem);
}
