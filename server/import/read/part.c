/* Streams one XML part of a workbook through expat. */
#include "server/import/read/workbook.h"

#include <expat.h>
#include <malloc.h>
#include <stdlib.h>

/* expat keeps whole tags, open elements and every name that it meets, so its memory needs a cap. */
enum { MOST_PARSER_BYTES = 32 << 20 };
static _Thread_local size_t parser_bytes;

static void *reallocate(void *memory, size_t size) {
    size_t before = malloc_usable_size(memory);
    void *moved = size <= MOST_PARSER_BYTES && parser_bytes - before + size <= MOST_PARSER_BYTES
                      ? realloc(memory, size ? size : 1)
                      : NULL;
    if (moved)
        parser_bytes += malloc_usable_size(moved) - before;
    return moved;
}

static void *allocate(size_t size) {
    return reallocate(NULL, size);
}

static void release(void *memory) {
    parser_bytes -= malloc_usable_size(memory);
    free(memory);
}

static const char *local_name(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *fy_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (fy_same(local_name(attributes[0]), name))
            return attributes[1];
    return NULL;
}

bool fy_attribute_is(const char **attributes, const char *name, bool value) {
    const char *text = fy_attribute(attributes, name);
    return fy_same(text, value ? "1" : "0") || fy_same(text, value ? "true" : "false");
}

void fy_break_part(fy_workbook_part *part, const char *reason) {
    if (reason && !part->stopped)
        fy_refuse_file(part->table,
                       "The .xlsx workbook cannot be read: %s. Save it again as .xlsx, or as CSV.", reason);
    part->broken = part->broken || !part->stopped;
    part->stopped = true;
}

static void on_open(void *data, const char *name, const char **attributes) {
    fy_workbook_part *part = data;
    if (!part->stopped)
        part->open(part, local_name(name), attributes);
}

static void on_close(void *data, const char *name) {
    fy_workbook_part *part = data;
    part->collecting = false;
    if (!part->stopped && part->close)
        part->close(part, local_name(name));
}

static void on_text(void *data, const char *text, int size) {
    fy_workbook_part *part = data;
    if (!part->collecting || part->stopped)
        return;
    if ((size_t)size >= FY_LONGEST_ROW - part->size) {
        fy_break_part(part, "a cell is too long");
        return;
    }
    memcpy(part->text + part->size, text, (size_t)size);
    part->size += (size_t)size;
    part->text[part->size] = '\0';
}

/* A workbook has no use for one, and its entities could expand without end. */
static void on_doctype(void *part, const char *name, const char *system, const char *public, int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    fy_break_part(part, "it has a DOCTYPE");
}

void fy_unescape_part_text(fy_workbook_part *part) {
    enum { ESCAPE = sizeof "_x0000_" - 1 };
    size_t size = 0;
    for (size_t at = 0; at < part->size; size++) {
        const char *next = part->text + at;
        bool escaped = *next == '_' && strncmp(next, "_x00", 4) == 0 &&
                       strspn(next + 4, "0123456789ABCDEFabcdef") == 2 && next[6] == '_';
        long code = escaped ? strtol(next + 4, NULL, 16) : 0;
        escaped = code > 0 && code < 0x80;
        part->text[size] = (char)(escaped ? code : *next);
        at += escaped ? ESCAPE : 1;
    }
    part->size = size;
    part->text[size] = '\0';
}

static void close_entry(void *entry) {
    zip_fclose(entry);
}

static void free_parser(void *parser) {
    XML_ParserFree(parser);
}

static XML_Parser new_parser(fy_workbook_part *part) {
    static const XML_Memory_Handling_Suite memory = {allocate, reallocate, release};
    fy_arena *arena = part->table->problem->arena;
    XML_Parser parser = XML_ParserCreate_MM(NULL, &memory, NULL);
    if (!parser)
        fy_arena_exhaust(arena);
    fy_defer(arena, free_parser, parser);
    XML_SetUserData(parser, part);
    XML_SetElementHandler(parser, on_open, on_close);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetStartDoctypeDeclHandler(parser, on_doctype);
    return parser;
}

bool fy_read_part(fy_workbook_part *part, const char *path) {
    fy_table *table = part->table;
    fy_arena *arena = table->problem->arena;
    zip_stat_t facts;
    zip_file_t *entry = zip_stat(table->zip, path, ZIP_FL_NOCASE, &facts) == 0
                            ? zip_fopen_index(table->zip, facts.index, 0)
                            : NULL;
    if (!entry) {
        fy_break_part(part, fy_format(arena, "its part %s is missing or locked", fy_excerpt(arena, path)));
        return false;
    }
    fy_defer(arena, close_entry, entry);
    XML_Parser parser = new_parser(part);
    char *piece = fy_alloc_unset(arena, FY_PIECE, 1);
    part->text = fy_alloc_unset(arena, FY_LONGEST_ROW, 1);
    *part->text = '\0';
    for (zip_uint64_t done = 0; !part->stopped;) {
        zip_int64_t size = zip_fread(entry, piece, FY_PIECE);
        /* The declared sizes were held to the limit, so no part may run past its own. */
        if (size < 0 || (done += (zip_uint64_t)size) > facts.size)
            fy_break_part(part, "the archive is damaged");
        else if (!fy_table_in_time(table))
            fy_break_part(part, NULL);
        part->progress = (double)done / ((double)facts.size + 1);
        if (!part->stopped && XML_Parse(parser, piece, (int)size, size == 0) != XML_STATUS_OK)
            fy_break_part(part, fy_format(arena, "%s in %s", XML_ErrorString(XML_GetErrorCode(parser)),
                                          fy_excerpt(arena, path)));
        part->stopped = part->stopped || size == 0;
    }
    return !part->broken;
}
