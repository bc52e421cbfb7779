/* A bundle is one upload in an agency's own format, which holds several kinds of record or tables by year and
 * age. It is translated into ordinary tables, and each of those goes through the same import as any file. */
#ifndef FYKE_IMPORT_BUNDLES_H
#define FYKE_IMPORT_BUNDLES_H

#include "server/import/import.h"

/* A bundle is stored as a file of this kind, which has the upload's bytes and options but no records. */
extern const fy_record_kind fy_bundle_kind;

static inline bool fy_is_bundle(const fy_import *import) {
    return import->kind == &fy_bundle_kind;
}

/* Gives a bundle its `parts`, with their tables open. A Lowestoft or ASAP file that was sent as one kind has
 * its table replaced. Any other file is left as it is. */
bool fy_translate(fy_import *import);

/* For a translated table, between finding its header and mapping its columns. */
void fy_settle_translated_columns(fy_import *import);

/* These name places as they were in the upload. They do nothing for a table that was not translated. */
void fy_name_origins_of_faults(fy_import *import);
void fy_name_origins_of_warnings(fy_import *import);

/* After a refusal: says so if the upload, which was opened as this table, is a bundle. */
void fy_suggest_bundle(fy_import *import, const fy_table *opened);

#endif
