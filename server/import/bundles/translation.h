/* What a translator makes of its sources: a table for each file of records. */
#ifndef FYKE_IMPORT_TRANSLATION_H
#define FYKE_IMPORT_TRANSLATION_H

#include "server/import/bundles/sources.h"

/* A row of the table in formats.c. */
typedef struct {
    const char *name, *title;
    bool (*is_its_table)(const char *name); /* NULL if names say nothing, and all sources are opened */
    bool (*recognise)(const fy_source *source);
    bool (*translate)(fy_import *upload, fy_sources *sources);
    unsigned lone_kinds; /* as which it may also be sent by itself */
} fy_bundle_format;

extern const fy_bundle_format fy_fishnet, fy_datras, fy_lowestoft, fy_asap;

/* A column that fills a field. `from` names the source's column, if there is one, which is then not kept as
 * well. */
typedef struct {
    const char *field, *unit, *from;
} fy_translated_column;

typedef struct fy_translation fy_translation;

/* The file's name is the bundle's, and the suffix. The columns end with a NULL field, and cells are given by
 * their place among them. One whose field the kind lacks, or that stays blank, fills nothing. */
fy_translation *fy_start_translation(fy_import *upload, const char *kind, const char *suffix,
                                     const fy_translated_column *columns);

/* For warnings about its records. */
fy_import *fy_import_of(const fy_translation *table);

/* Before the rows of each source. Its other columns are kept. */
void fy_translate_from(fy_translation *table, const fy_source *source);

/* Blank text and NAN are unknown. The text is copied. */
void fy_give_text(fy_translation *table, size_t column, const char *text);
void fy_give_number(fy_translation *table, size_t column, double number);
void fy_give_unit(fy_translation *table, size_t column, fy_unit unit);

/* Ends a row that came from the source's row at hand; or one that came from several lines, and has this
 * place. */
void fy_end_row(fy_translation *table, const fy_source *source);
void fy_end_gathered_row(fy_translation *table, const char *place);

/* Makes it one of the upload's parts, unless it has no rows. False with a problem. */
bool fy_end_translation(fy_translation *table);

/* The unit that an option gives the field, or one with no name. */
fy_unit fy_stated_unit(const fy_import *upload, const char *kind, const char *field);

/* part_options.c: gives a part those of the upload's options that concern it, and then refuses any that
 * concerned none. */
bool fy_share_options(fy_import *upload, fy_import *part, const char *const *columns, size_t column_count);
bool fy_check_options_were_shared(fy_import *upload);

#endif
