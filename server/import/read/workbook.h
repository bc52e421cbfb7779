/* An .xlsx file (ECMA-376): XML parts in a zip archive. */
#ifndef FYKE_IMPORT_WORKBOOK_H
#define FYKE_IMPORT_WORKBOOK_H

#include "server/import/read/formats.h"
#include "server/import/read/number_styles.h"
#include "server/import/read/spill.h"

#include <zip.h>

typedef struct fy_workbook {
    const char **sheet_parts;
    fy_number_style *styles;
    size_t style_count;
    fy_spill strings, string_ends;
} fy_workbook;

/* A reader's own state starts with this. Names come without their prefixes. */
typedef struct fy_workbook_part fy_workbook_part;
struct fy_workbook_part {
    fy_table *table;
    void (*open)(fy_workbook_part *part, const char *name, const char **attributes);
    void (*close)(fy_workbook_part *part, const char *name); /* may be NULL */

    bool collecting; /* set this to have text added to `text` */
    char *text;      /* terminated */
    size_t size;
    bool stopped, broken; /* set the first to end the reading */
    double progress;
};

/* False with a problem. */
bool fy_read_part(fy_workbook_part *part, const char *path);

/* Ends the reading, with a problem unless there is one already. */
void fy_break_part(fy_workbook_part *part, const char *reason);

/* NULL if it is not there. */
const char *fy_attribute(const char **attributes, const char *name);

/* Whether it is there, and is that truth value. */
bool fy_attribute_is(const char **attributes, const char *name, bool value);

/* Turns _x000D_ and its like in the part's text back into characters. */
void fy_unescape_part_text(fy_workbook_part *part);

#endif
