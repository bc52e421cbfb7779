/* Text becomes UTF-8: by its byte-order mark, else by the option, else as it is if that is valid, else from
 * Windows-1252. */
#include "server/http/call.h"
#include "server/import/read/formats.h"
#include "server/import/read/spill.h"

#include <errno.h>
#include <strings.h>

enum { LONGEST_CHARACTER = 4 };

static const char *marked_encoding(const fy_table *table) {
    static const struct {
        const char *mark, *encoding;
        size_t size;
    } marks[] = {{"\xEF\xBB\xBF", "UTF-8", 3},
                 {"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    char start[4] = "";
    size_t size = fy_read_piece(table, 0, start, sizeof start);
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (size >= marks[i].size && memcmp(start, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;
    if (table->encoding || size < sizeof start)
        return table->encoding;
    /* With no mark, UTF-16 shows in the zero halves of its first two letters. */
    return start[0] && !start[1] && start[2] && !start[3]   ? "UTF-16LE"
           : !start[0] && start[1] && !start[2] && start[3] ? "UTF-16BE"
                                                            : NULL;
}

typedef struct {
    size_t invalid, first_invalid, wide, first_zero;
    bool has_zero;
} census;

static census count_characters(const fy_table *table, char *piece) {
    census found = {0};
    for (size_t at = 0, size = 0, i = 0; (size = fy_read_piece(table, at, piece, FY_PIECE)); at += i) {
        size_t whole = at + size < table->size ? size - LONGEST_CHARACTER : size;
        for (i = 0; i < whole;) {
            if ((signed char)piece[i] > 0) {
                i++;
                continue;
            }
            if (!piece[i]) {
                found.has_zero = true;
                found.first_zero = at + i;
                return found;
            }
            size_t length = fy_utf8_length(piece + i, size - i);
            if (length)
                found.wide++;
            else if (!found.invalid++)
                found.first_invalid = at + i;
            i += length ? length : 1;
        }
    }
    return found;
}

static size_t line_at(const fy_table *table, size_t offset, char *piece) {
    size_t line = 1;
    char previous = 0;
    for (size_t at = 0, size = 0; at < offset && (size = fy_read_piece(table, at, piece, FY_PIECE));
         at += size)
        for (size_t i = 0; i < size && at + i < offset; previous = piece[i++])
            line += piece[i] == '\r' || (piece[i] == '\n' && previous != '\r');
    return line;
}

static void close_converter(void *converter) {
    iconv_close(converter);
}

/* iconv would take "//IGNORE" in a name as leave to drop bytes. */
iconv_t fy_open_converter(fy_problem *problem, const char *encoding) {
    iconv_t converter = strchr(encoding, '/') ? NULL : iconv_open("UTF-8", encoding);
    if (!converter || (intptr_t)converter == -1) {
        fy_fault_at(
            problem, "/encoding", FY_OUT_OF_RANGE,
            "\"%s\" is not a known encoding. Some are utf-8, utf-16le, windows-1252, cp850 and macintosh.",
            fy_excerpt(problem->arena, encoding));
        return NULL;
    }
    fy_defer(problem->arena, close_converter, converter);
    return converter;
}

static bool refuse_bytes(const fy_table *table, size_t offset, const char *encoding, char *piece) {
    return fy_file_fault(
        table->problem, line_at(table, offset, piece), NULL, FY_WRONG_TYPE,
        "This line is not text in %s. Name the file's encoding, such as encoding=windows-1252, "
        "encoding=cp850 or encoding=macintosh, or save it as UTF-8.",
        encoding);
}

static bool convert(fy_table *table, const char *encoding, char *piece) {
    iconv_t converter = fy_open_converter(table->problem, encoding);
    fy_table decoded = *table;
    decoded.file = converter ? fy_open_scratch_file(table->problem) : -1;
    decoded.size = 0;
    if (decoded.file < 0)
        return false;
    char *converted = fy_alloc_unset(table->problem->arena, FY_PIECE, 1);
    for (size_t at = 0, size = 0; (size = fy_read_piece(table, at, piece, FY_PIECE));) {
        char *in = piece, *out = converted;
        size_t left = size, room = FY_PIECE;
        bool invalid = iconv(converter, &in, &left, &out, &room) == (size_t)-1 && errno == EILSEQ;
        if (!fy_write_spool(table->problem, decoded.file, converted, FY_PIECE - room))
            return false;
        decoded.size += FY_PIECE - room;
        if (invalid || left == size)
            return refuse_bytes(&decoded, decoded.size, encoding, piece);
        at += size - left;
    }
    *table = decoded;
    return !table->problem->status;
}

static bool is_utf8(const char *encoding) {
    return strcasecmp(encoding, "utf-8") == 0 || strcasecmp(encoding, "utf8") == 0;
}

bool fy_decode_text(fy_table *table) {
    char *piece = fy_alloc_unset(table->problem->arena, FY_PIECE, 1);
    const char *encoding = marked_encoding(table);
    if (encoding && !is_utf8(encoding) && !convert(table, encoding, piece))
        return false;
    census found = count_characters(table, piece);
    if (found.has_zero)
        return fy_file_fault(table->problem, line_at(table, found.first_zero, piece), NULL, FY_WRONG_TYPE,
                             "This line holds a zero byte, so the file is not text, nor of any format that "
                             "Fyke knows. Send CSV, TSV, .xlsx, .xls, dBase or JSON; "
                             "for UTF-16 with no byte-order mark, add encoding=utf-16le.");
    /* Accents in Windows-1252 hardly ever pair up as UTF-8, so a file with both is a mixture. */
    if (found.invalid && (encoding || found.wide))
        return refuse_bytes(table, found.first_invalid, "UTF-8", piece);
    table->encoding_assumed = found.invalid > 0;
    if (found.invalid && !convert(table, "Windows-1252", piece))
        return false;
    if (fy_read_piece(table, 0, piece, 3) == 3 && memcmp(piece, "\uFEFF", 3) == 0)
        table->start = 3;
    return !table->problem->status;
}
