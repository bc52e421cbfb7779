/* The options in force for a file: those that were sent, those that `like` brings, and what it keeps of the
 * version that it replaces. */
#ifndef FYKE_IMPORT_INHERITANCE_H
#define FYKE_IMPORT_INHERITANCE_H

#include "server/import/import.h"

/* Fills import->in_force from the request and `like`. */
bool fy_gather_options(fy_import *import);

/* As they are stored: a JSON array of pairs. */
const char *fy_options_as_stored(const fy_import *import);

/* For the answer: each with where it came from. */
void fy_write_options(fy_text *out, const fy_import *import);

/* A year or date that `like` would set gives way to the file's own. The first of these comes before the
 * columns are mapped, and the second after. */
void fy_let_file_give_its_date(fy_import *import);
void fy_settle_inherited_date(fy_import *import);
bool fy_inherits_date(const fy_import *import);

/* The last version under the file's name, which may have been withdrawn. Its texts are NULL if there is none,
 * and JSON from `options` on. */
typedef struct {
    bool is_live;
    const char *visibility, *sha256;
    const char *options, *revision, *rows, *skipped, *columns, *warnings;
} fy_earlier_version;

/* Also settles import->visibility. */
bool fy_find_earlier_version(fy_import *import, fy_earlier_version *earlier);

bool fy_is_unchanged(const fy_import *import, const fy_earlier_version *earlier);
void fy_warn_of_replacement(fy_import *import, const fy_earlier_version *earlier);

#endif
