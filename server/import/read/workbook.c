/* Opening a workbook: its sheets, the styles that make a number a date, and the strings that cells share. */
#include "server/import/read/workbook.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_SHEETS = 256, MOST_FORMATS = FY_PIECE / 16, MOST_STYLES = FY_PIECE, LONGEST_PATH = 300 };

typedef struct {
    fy_part part;
    const char *folder; /* that targets are relative to */
    const char *workbook, *styles, *strings;
    const char *sheet_ids[MOST_SHEETS], *sheet_paths[MOST_SHEETS];
    size_t sheet_count;
} relations;

static void open_relation(fy_part *part, const char *name, const char **attributes) {
    relations *found = (relations *)part;
    const char *type = fy_attribute(attributes, "Type"), *target = fy_attribute(attributes, "Target"),
               *id = fy_attribute(attributes, "Id");
    if (!fy_same(name, "Relationship") || !type || !target || !id ||
        strlen(target) + strlen(id) > LONGEST_PATH)
        return;
    fy_arena *arena = part->table->problem->arena;
    type = basename(type);
    const char **path = fy_same(type, "officeDocument")  ? &found->workbook
                        : fy_same(type, "styles")        ? &found->styles
                        : fy_same(type, "sharedStrings") ? &found->strings
                                                         : NULL;
    if (fy_same(type, "worksheet")) {
        if (found->sheet_count == MOST_SHEETS) {
            fy_break_part(part, "it has over 256 sheets");
            return;
        }
        found->sheet_ids[found->sheet_count] = fy_copy_text(arena, id, strlen(id));
        path = &found->sheet_paths[found->sheet_count++];
    }
    if (path && !*path)
        *path = fy_format(arena, "%s%s", *target == '/' ? "" : found->folder, target + (*target == '/'));
}

/* Of the part at a path, or of the whole archive for "". */
static relations *read_relations(fy_table *table, const char *path) {
    fy_arena *arena = table->problem->arena;
    relations *found = fy_alloc(arena, 1, sizeof *found);
    found->part = (fy_part){table, open_relation};
    found->folder = fy_copy_text(arena, path, (size_t)(basename(path) - path));
    return fy_read_part(&found->part, fy_format(arena, "%s_rels/%s.rels", found->folder, basename(path)))
               ? found
               : NULL;
}

typedef struct {
    fy_part part;
    const relations *parts;
} sheet_list;

static void open_sheet_name(fy_part *part, const char *name, const char **attributes) {
    const relations *parts = ((sheet_list *)part)->parts;
    fy_table *table = part->table;
    const char *from_1904 = fy_attribute(attributes, "date1904"), *title = fy_attribute(attributes, "name");
    if (fy_same(name, "workbookPr") && from_1904)
        table->from_1904 = fy_same(from_1904, "1") || fy_same(from_1904, "true");
    for (size_t i = 0; i < parts->sheet_count && fy_same(name, "sheet") && title; i++) {
        if (!fy_same(parts->sheet_ids[i], fy_attribute(attributes, "id")) || table->name_count == MOST_SHEETS)
            continue;
        size_t size = strnlen(title, LONGEST_PATH);
        while (size && title[size - 1] == ' ')
            size--;
        table->workbook->sheet_parts[table->name_count] = parts->sheet_paths[i];
        table->names[table->name_count++] = fy_copy_text(table->problem->arena, title, size);
    }
}

/* Quoted and escaped letters, colours and locales say nothing of the number. */
static fy_number_style style_of_code(const char *code) {
    size_t zeros = strspn(code, "0");
    if (zeros > 1 && zeros < 20 && !code[zeros])
        return (fy_number_style){FY_SHOWS_NUMBER, (int)zeros};
    bool date = false, clock = false, month = false;
    for (const char *c = code; *c; c++) {
        const char *end = *c == '"'                    ? strchr(c + 1, '"')
                          : *c == '['                  ? strchr(c, ']')
                          : strchr("\\_*", *c) && c[1] ? c + 1
                                                       : NULL;
        clock = clock || strchr("hHsS", *c) ||
                (*c == '[' && end && strspn(c + 1, "hms") == (size_t)(end - c - 1));
        date = date || strchr("yYdD", *c);
        month = month || strchr("mM", *c);
        c = end ? end : c;
    }
    return (fy_number_style){date || (month && !clock) ? FY_SHOWS_DATE
                             : clock                   ? FY_SHOWS_TIME
                                                       : FY_SHOWS_NUMBER};
}

/* ECMA-376 part 1, 18.8.30. Those from 27 on are East Asian. */
static fy_number_style built_in_style(long id) {
    bool clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
    bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return (fy_number_style){clock ? FY_SHOWS_TIME : date ? FY_SHOWS_DATE : FY_SHOWS_NUMBER};
}

typedef struct {
    fy_part part;
    bool in_formats, in_cell_styles;
    long ids[MOST_FORMATS];
    fy_number_style formats[MOST_FORMATS];
    size_t format_count;
} style_list;

static void open_style(fy_part *part, const char *name, const char **attributes) {
    style_list *list = (style_list *)part;
    fy_workbook *book = part->table->workbook;
    const char *id_text = fy_attribute(attributes, "numFmtId"),
               *code = fy_attribute(attributes, "formatCode");
    long id = id_text ? strtol(id_text, NULL, 10) : 0;
    list->in_formats = list->in_formats || fy_same(name, "numFmts");
    list->in_cell_styles = list->in_cell_styles || fy_same(name, "cellXfs");
    if (list->format_count == MOST_FORMATS || book->style_count == MOST_STYLES) {
        fy_break_part(part, "it has too many styles");
    } else if (list->in_formats && fy_same(name, "numFmt") && code && strlen(code) <= LONGEST_PATH) {
        list->ids[list->format_count] = id;
        list->formats[list->format_count++] = style_of_code(code);
    } else if (list->in_cell_styles && fy_same(name, "xf")) {
        fy_number_style *style = &book->styles[book->style_count++];
        *style = built_in_style(id);
        for (size_t i = 0; i < list->format_count; i++)
            if (list->ids[i] == id)
                *style = list->formats[i];
    }
}

static void close_style(fy_part *part, const char *name) {
    if (fy_same(name, "numFmts"))
        ((style_list *)part)->in_formats = false;
    if (fy_same(name, "cellXfs"))
        part->stopped = true;
}

typedef struct {
    fy_part part;
    bool in_phonetics;
} string_list;

static void open_string(fy_part *part, const char *name, const char **attributes) {
    (void)attributes;
    string_list *list = (string_list *)part;
    list->in_phonetics = list->in_phonetics || fy_same(name, "rPh");
    part->collecting = fy_same(name, "t") && !list->in_phonetics;
}

static void close_string(fy_part *part, const char *name) {
    fy_workbook *book = part->table->workbook;
    if (fy_same(name, "rPh"))
        ((string_list *)part)->in_phonetics = false;
    if (!fy_same(name, "si"))
        return;
    fy_unescape_part_text(part);
    if (!fy_spill_bytes(&book->strings, part->text, part->size) ||
        !fy_spill_bytes(&book->string_ends, &book->strings.size, sizeof book->strings.size))
        fy_break_part(part, NULL);
    part->size = 0;
}

static void discard_archive(void *archive) {
    zip_discard(archive);
}

static zip_t *open_archive(fy_table *table) {
    int file = fcntl(table->file, F_DUPFD_CLOEXEC, 0), error = 0;
    zip_t *archive = file < 0 ? NULL : zip_fdopen(file, 0, &error);
    if (archive) {
        fy_defer(table->problem->arena, discard_archive, archive);
        return archive;
    }
    if (file >= 0)
        close(file);
    fy_fail(table->problem, 400, "The workbook is damaged or cut short. Save and send it again.");
    return NULL;
}

static bool fits_limit(const fy_table *table, zip_t *archive) {
    size_t room = table->most_bytes;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive, 0); i++) {
        zip_stat_t facts;
        if (zip_stat_index(archive, (zip_uint64_t)i, 0, &facts) != 0 || facts.size > room)
            return fy_refuse_unpacked_size(table);
        room -= facts.size;
    }
    return true;
}

static bool refuse_archive(const fy_table *table) {
    return fy_fail(table->problem, 415,
                   "This is a zip archive, but no .xlsx workbook. Send the file that is in it, or save the "
                   "sheet as .xlsx or CSV.");
}

bool fy_is_old_workbook(const fy_table *table) {
    return fy_starts_with(table, "\xD0\xCF\x11\xE0");
}

bool fy_refuse_old_workbook(fy_table *table) {
    return fy_fail(
        table->problem, 415,
        "This is an old .xls workbook, or one with a password. Save it as a plain .xlsx or as CSV.");
}

bool fy_is_workbook(const fy_table *table) {
    return fy_starts_with(table, "PK\x03\x04");
}

bool fy_open_workbook(fy_table *table) {
    fy_arena *arena = table->problem->arena;
    fy_workbook *book = table->workbook = fy_alloc(arena, 1, sizeof *book);
    *book = (fy_workbook){open_archive(table), fy_alloc(arena, MOST_SHEETS, sizeof(char *)),
                          fy_alloc_unset(arena, MOST_STYLES, sizeof *book->styles),
                          .strings = {table->problem}, .string_ends = {table->problem}};
    table->names = fy_alloc(arena, MOST_SHEETS, sizeof *table->names);
    table->merged_down_to = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->merged_down_to);
    if (!book->archive || !fits_limit(table, book->archive))
        return false;
    if (zip_name_locate(book->archive, "_rels/.rels", ZIP_FL_NOCASE) < 0)
        return refuse_archive(table);
    const relations *top = read_relations(table, "");
    if (!top || !top->workbook || !strcasestr(top->workbook, ".xml"))
        return top && refuse_archive(table);
    const relations *parts = read_relations(table, top->workbook);
    sheet_list sheets = {{table, open_sheet_name}, parts};
    style_list *styles = fy_alloc(arena, 1, sizeof *styles);
    styles->part = (fy_part){table, open_style, close_style};
    string_list strings = {{table, open_string, close_string}};
    /* Some writers list shared strings that they never wrote. A cell that needs one is then refused. */
    return parts && fy_read_part(&sheets.part, top->workbook) &&
           (table->name_count || refuse_archive(table)) &&
           (!parts->styles || fy_read_part(&styles->part, parts->styles)) &&
           (!parts->strings || zip_name_locate(book->archive, parts->strings, ZIP_FL_NOCASE) < 0 ||
            fy_read_part(&strings.part, parts->strings));
}
