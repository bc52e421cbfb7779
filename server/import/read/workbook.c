/* Opening a workbook: its sheets, the styles that make a number a date, and the strings that cells share. */
#include "server/import/read/workbook.h"

#include <stdlib.h>

enum { MOST_SHEETS = 256, MOST_FORMATS = FY_PIECE / 16, MOST_STYLES = FY_PIECE, LONGEST_PATH = 300 };

typedef struct {
    fy_workbook_part part;
    const char *folder; /* that targets are relative to */
    const char *workbook, *styles, *strings, *calculations;
    const char *sheet_ids[MOST_SHEETS], *sheet_paths[MOST_SHEETS];
    size_t sheet_count;
} relations;

static void open_relation(fy_workbook_part *part, const char *name, const char **attributes) {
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
                        : fy_same(type, "calcChain")     ? &found->calculations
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
    found->part = (fy_workbook_part){table, open_relation};
    found->folder = fy_copy_text(arena, path, (size_t)(basename(path) - path));
    return fy_read_part(&found->part, fy_format(arena, "%s_rels/%s.rels", found->folder, basename(path)))
               ? found
               : NULL;
}

typedef struct {
    fy_workbook_part part;
    const relations *parts;
} sheet_list;

/* The ways in which a writer that calculates nothing asks the next spreadsheet to (ECMA-376 part 1, 18.2.2).
 */
static bool awaits_calculation(const char **attributes) {
    return fy_attribute_is(attributes, "fullCalcOnLoad", true) ||
           fy_attribute_is(attributes, "forceFullCalc", true) ||
           fy_attribute_is(attributes, "calcCompleted", false) ||
           fy_attribute_is(attributes, "calcOnSave", false) ||
           fy_same(fy_attribute(attributes, "calcId"), "0");
}

static void open_sheet_name(fy_workbook_part *part, const char *name, const char **attributes) {
    const relations *parts = ((sheet_list *)part)->parts;
    fy_table *table = part->table;
    const char *title = fy_attribute(attributes, "name");
    if (fy_same(name, "workbookPr") && fy_attribute_is(attributes, "date1904", true))
        table->from_1904 = true;
    if (fy_same(name, "calcPr") && awaits_calculation(attributes))
        table->calculation = FY_AWAITS_CALCULATION;
    for (size_t i = 0; i < parts->sheet_count && fy_same(name, "sheet") && title; i++) {
        if (!fy_same(parts->sheet_ids[i], fy_attribute(attributes, "id")) || table->name_count == MOST_SHEETS)
            continue;
        size_t size = strnlen(title, LONGEST_PATH);
        while (size && title[size - 1] == ' ')
            size--;
        const char *state = fy_attribute(attributes, "state");
        table->is_hidden[table->name_count] = state && !fy_same(state, "visible");
        table->workbook->sheet_parts[table->name_count] = parts->sheet_paths[i];
        table->names[table->name_count++] = fy_copy_text(table->problem->arena, title, size);
    }
}

typedef struct {
    fy_workbook_part part;
    bool in_formats, in_cell_styles;
    long ids[MOST_FORMATS];
    fy_number_style formats[MOST_FORMATS];
    size_t format_count;
} style_list;

static void open_style(fy_workbook_part *part, const char *name, const char **attributes) {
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
        list->formats[list->format_count++] = fy_style_of_code(code);
    } else if (list->in_cell_styles && fy_same(name, "xf")) {
        fy_number_style *style = &book->styles[book->style_count++];
        *style = fy_built_in_style(id);
        for (size_t i = 0; i < list->format_count; i++)
            if (list->ids[i] == id)
                *style = list->formats[i];
    }
}

static void close_style(fy_workbook_part *part, const char *name) {
    if (fy_same(name, "numFmts"))
        ((style_list *)part)->in_formats = false;
    if (fy_same(name, "cellXfs"))
        part->stopped = true;
}

typedef struct {
    fy_workbook_part part;
    bool in_phonetics;
} string_list;

static void open_string(fy_workbook_part *part, const char *name, const char **attributes) {
    (void)attributes;
    string_list *list = (string_list *)part;
    list->in_phonetics = list->in_phonetics || fy_same(name, "rPh");
    part->collecting = fy_same(name, "t") && !list->in_phonetics;
}

static void close_string(fy_workbook_part *part, const char *name) {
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

static bool refuse_document(const fy_table *table, const char *main_part) {
    return fy_refuse_file(table, "This is %s. Save its table as .xlsx or CSV.",
                          !main_part                       ? "an Office document with no workbook in it"
                          : strcasestr(main_part, ".bin")  ? "a binary Excel workbook (.xlsb)"
                          : strcasestr(main_part, "word/") ? "a Word document (.docx)"
                          : strcasestr(main_part, "ppt/")  ? "a PowerPoint presentation (.pptx)"
                                                           : "an Office document with no sheets");
}

bool fy_is_workbook(const fy_table *table) {
    return table->zip && zip_name_locate(table->zip, "_rels/.rels", ZIP_FL_NOCASE) >= 0;
}

bool fy_open_workbook(fy_table *table) {
    fy_arena *arena = table->problem->arena;
    fy_workbook *book = table->workbook = fy_alloc(arena, 1, sizeof *book);
    *book = (fy_workbook){fy_alloc(arena, MOST_SHEETS, sizeof(char *)),
                          fy_alloc_unset(arena, MOST_STYLES, sizeof *book->styles),
                          .strings = {table->problem}, .string_ends = {table->problem}};
    table->names = fy_alloc(arena, MOST_SHEETS, sizeof *table->names);
    table->merged_down_to = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->merged_down_to);
    table->merged_across_on = fy_alloc(arena, FY_MOST_COLUMNS, sizeof *table->merged_across_on);
    table->is_hidden = fy_alloc(arena, MOST_SHEETS, sizeof *table->is_hidden);
    const relations *top = read_relations(table, "");
    if (!top)
        return false;
    if (!top->workbook || !strcasestr(top->workbook, ".xml") || strcasestr(top->workbook, "word/"))
        return refuse_document(table, top->workbook);
    const relations *parts = read_relations(table, top->workbook);
    if (parts && parts->calculations)
        table->calculation = FY_WAS_CALCULATED;
    sheet_list sheets = {{table, open_sheet_name}, parts};
    style_list *styles = fy_alloc(arena, 1, sizeof *styles);
    styles->part = (fy_workbook_part){table, open_style, close_style};
    string_list strings = {{table, open_string, close_string}};
    /* Some writers list shared strings that they never wrote. A cell that needs one is then refused. */
    return parts && fy_read_part(&sheets.part, top->workbook) &&
           (table->name_count || refuse_document(table, top->workbook)) &&
           (!parts->styles || fy_read_part(&styles->part, parts->styles)) &&
           (!parts->strings || zip_name_locate(table->zip, parts->strings, ZIP_FL_NOCASE) < 0 ||
            fy_read_part(&strings.part, parts->strings));
}
