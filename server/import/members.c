/* Which file of a zip archive to read. */
#include "server/import/import.h"
#include "server/import/words.h"

#include <strings.h>

enum { NAMES_LISTED = 30 };

/* What `sheet` says after naming the file, as in catch.xlsx/2024; or NULL if it does not name it. */
static const char *after_name(const char *sheet, const char *name, size_t size) {
    if (!size || strncasecmp(sheet, name, size) != 0 || (sheet[size] && sheet[size] != '/'))
        return NULL;
    return sheet + size + (sheet[size] == '/');
}

/* A file is named in full, or else without its folders, or else without its ending too. */
static const char *after_member(const char *sheet, const char *name, int shortening) {
    const char *start = shortening ? basename(name) : name;
    return after_name(sheet, start, shortening == 2 ? strcspn(start, ".") : strlen(start));
}

static const char *listed_members(const fy_import *import, size_t except) {
    const fy_table *archive = &import->table;
    fy_text names = {import->arena};
    for (size_t i = 0, listed = 0; i < archive->name_count; i++)
        if (i != except && listed++ < NAMES_LISTED)
            fy_append_format(&names, "%s\"%s\"", names.size ? ", " : "",
                             fy_excerpt(import->arena, archive->names[i]));
    if (archive->name_count > NAMES_LISTED)
        fy_append(&names, " and more");
    return fy_text_string(&names);
}

static size_t count_named(fy_import *import, size_t *chosen) {
    const fy_table *archive = &import->table;
    const char *rest = NULL;
    size_t count = 0;
    for (int shortening = 0; shortening <= 2 && !count; shortening++) {
        for (size_t i = 0; i < archive->name_count; i++) {
            const char *after = after_member(import->sheet, archive->names[i], shortening);
            if (after && !(shortening == 2 && fy_is_companion_file(archive->names[i])))
                count++, *chosen = i, rest = after;
        }
    }
    if (count == 1)
        import->sheet = *rest ? rest : NULL;
    return count;
}

static size_t count_tables(const fy_table *archive, size_t *chosen) {
    size_t count = 0;
    for (size_t i = 0; i < archive->name_count; i++)
        if (archive->name_count == 1 || !fy_is_companion_file(archive->names[i]))
            count++, *chosen = i;
    return count;
}

bool fy_choose_member(fy_import *import) {
    const fy_table archive = import->table;
    size_t chosen = 0, named = import->sheet ? count_named(import, &chosen) : 0;
    if (named > 1 || (!named && count_tables(&archive, &chosen) != 1))
        return fy_fault_at(import->problem, "/sheet", import->sheet ? FY_OUT_OF_RANGE : FY_REQUIRED,
                           "Say which file of this zip archive to read, with sheet=NAME. It has %s.",
                           listed_members(import, archive.name_count));
    if (!named && archive.name_count > 1)
        fy_import_warn(import, "other_sheets", 0,
                       "Only the file \"%s\" was read, and not %s. Add sheet=NAME for another.",
                       fy_excerpt(import->arena, archive.names[chosen]), listed_members(import, chosen));
    return fy_open_member(&archive, chosen, &import->table);
}
