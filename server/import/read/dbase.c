/* dBase and FoxPro tables (.dbf), by shapelib. A row's line is its record's number. */
#include "server/import/numbers.h"
#include "server/import/read/apart.h"
#include "server/import/read/little_endian.h"
#include "server/import/read/number_styles.h"

#include <shapefil.h>

enum { HEADER_SIZE = 32, FIELD_SIZE = 32, TYPE_AT = 11, END_OF_FILE = 0x1A };

/* There is no signature, but a version, the date of the last change, and the first field's type. */
bool fy_is_dbase(const fy_table *table) {
    static const char versions[] = "\x03\x04\x05\x30\x31\x32\x43\x63\x7B\x83\x8B\x8E\xCB\xE5\xF5\xFB";
    unsigned char start[HEADER_SIZE + FIELD_SIZE] = {0};
    size_t size = fy_read_piece(table, 0, start, sizeof start);
    unsigned char type = start[HEADER_SIZE + TYPE_AT];
    return size >= HEADER_SIZE && start[0] && strchr(versions, start[0]) && start[2] <= 12 &&
           start[3] <= 31 && fy_uint16_at(start + 8) > sizeof start && memchr(start, 0, size) &&
           (size < sizeof start || (type && strchr("CNFDLMIBYTGPVW@+O", type)));
}

bool fy_open_dbase(fy_table *table) {
    return (!table->encoding || fy_open_converter(table->problem, table->encoding)) &&
           fy_read_apart(table, fy_read_with_shapelib);
}

/* By the header's language driver. NULL if it names none that is known here. */
static const char *encoding_of_language(int driver) {
    static const struct {
        const char *drivers, *encoding;
    } languages[] = {{"\x01\x09\x0B\x0D\x0F\x11\x15\x18\x19\x1B", "CP437"},
                     {"\x02\x0A\x0E\x10\x12\x14\x16\x1A\x1D\x25\x37", "CP850"},
                     {"\x03\x58\x59", "CP1252"},
                     {"\x04", "MACINTOSH"},
                     {"\x08\x17\x66", "CP865"},
                     {"\x1C\x6C", "CP863"},
                     {"\x1F\x22\x23\x40\x64", "CP852"},
                     {"\x26\x65", "CP866"},
                     {"\x67", "CP861"},
                     {"\xC8", "CP1250"},
                     {"\xC9", "CP1251"}};
    for (size_t i = 0; driver && i < sizeof languages / sizeof *languages; i++)
        if (strchr(languages[i].drivers, driver))
            return languages[i].encoding;
    return NULL;
}

typedef struct {
    fy_table *table;
    fy_cell_writer *out;
    DBFHandle file;
    const char *encoding;
    bool encoding_is_stated, has_assumed;
    iconv_t converter;
    fy_text converted;
} reader;

static bool is_utf8(const char *text, size_t size) {
    size_t at = 0;
    for (size_t length = 0; at < size && (length = fy_utf8_length(text + at, size - at));)
        at += length;
    return at == size;
}

static bool write_text(reader *in, size_t line, int field, const char *text, size_t size) {
    if (!in->encoding_is_stated && is_utf8(text, size)) {
        fy_add_cell(in->out, line, (size_t)field, (fy_table_cell){text, size});
        return true;
    }
    in->has_assumed = !in->encoding_is_stated;
    size_t room = 4 * size;
    char *from = (char *)text, *start = fy_text_room(&in->converted, room), *to = start;
    if (iconv(in->converter, &from, &size, &to, &room) == (size_t)-1)
        return fy_refuse_file(in->table,
                              "Field %d of record %zu of this dBase table is not text in %s. Name its "
                              "encoding, such as encoding=cp437 or encoding=cp850.",
                              field + 1, line, in->encoding);
    fy_add_cell(in->out, line, (size_t)field, (fy_table_cell){start, (size_t)(to - start)});
    return true;
}

/* Visual FoxPro's integers, doubles, money and moments. The last are a Julian day and its milliseconds. */
static bool read_binary(char type, const unsigned char *bytes, size_t size, fy_table_cell *cell,
                        char shown[FY_SHOWN_SIZE]) {
    enum { JULIAN_DAY_OF_SERIAL_0 = 2415019 };
    double number = 0;
    if (type == 'I' && size == 4)
        number = (int32_t)fy_uint32_at(bytes);
    else if (type == 'B' && size == 8)
        number = fy_double_of_bits(fy_uint64_at(bytes));
    else if (type == 'Y' && size == 8)
        number = (double)(int64_t)fy_uint64_at(bytes) / 1e4;
    else if (type == 'T' && size == 8 && fy_uint32_at(bytes) && memcmp(bytes, "    ", 4) != 0)
        number = (double)fy_uint32_at(bytes) - JULIAN_DAY_OF_SERIAL_0 + fy_uint32_at(bytes + 4) / 86400e3;
    else
        return false;
    *cell = fy_styled_number(number, (fy_number_style){type == 'T' ? FY_SHOWS_DATE : FY_SHOWS_NUMBER}, false,
                             shown);
    return true;
}

static bool write_field(reader *in, size_t line, int field, const char *text) {
    char type = in->file->pachFieldType[field], shown[FY_SHOWN_SIZE] = "";
    size_t size = (size_t)in->file->panFieldSize[field];
    fy_table_cell cell = {shown};
    if (!strchr("CNFDL", type)) {
        /* A memo's text is in another file. */
        static const char unread[] = "a kind of dBase field that Fyke does not read";
        if (!read_binary(type, (const unsigned char *)text, size, &cell, shown) && !strchr("MGPWBT0", type))
            cell = (fy_table_cell){unread, sizeof unread - 1, FY_BROKEN_CELL};
        fy_add_cell(in->out, line, (size_t)field, cell);
        return true;
    }
    for (; size && (*text == ' ' || !*text); size--)
        text++;
    for (size = strnlen(text, size); size && text[size - 1] == ' ';)
        size--;
    if (type == 'C' || size >= sizeof shown)
        return write_text(in, line, field, text, size);
    memcpy(shown, text, size);
    double number = 0;
    /* Asterisks, zeros and a question mark are what writers put for an unknown number, date and truth. */
    if (strspn(shown, type == 'D' ? "0 " : type == 'L' ? "?" : "*.") == size)
        return true;
    if (type == 'D' && size == 8 && strspn(shown, "0123456789") == size)
        cell = (fy_table_cell){
            shown, (size_t)snprintf(shown, sizeof shown, "%.4s-%.2s-%.2s", text, text + 4, text + 6),
            FY_DATE_CELL};
    else if (strchr("NF", type) && !strpbrk(shown, ", ") && fy_read_number(shown, '.', &number))
        cell = strpbrk(shown, ".eE") ? fy_styled_number(number, (fy_number_style){0}, false, shown)
                                     : (fy_table_cell){shown, size, FY_NUMBER_CELL};
    else
        return write_text(in, line, field, text, size);
    fy_add_cell(in->out, line, (size_t)field, cell);
    return true;
}

/* Visual FoxPro marks a null by a bit in a hidden last field, for each field whose flags allow one. */
static bool is_null(const reader *in, const char *record, int field) {
    enum { FLAGS_AT = 18, MAY_BE_NULL = 2 };
    int last = in->file->nFields - 1, bit = 0;
    const char *flags = in->file->pszHeader + FLAGS_AT;
    if (in->file->pachFieldType[last] != '0' || !(flags[(size_t)field * FIELD_SIZE] & MAY_BE_NULL))
        return false;
    for (int i = 0; i < field; i++)
        bit += !!(flags[(size_t)i * FIELD_SIZE] & MAY_BE_NULL) + !!strchr("VQ", in->file->pachFieldType[i]);
    return bit / 8 < in->file->panFieldSize[last] &&
           (record[in->file->panFieldOffset[last] + bit / 8] >> bit % 8 & 1);
}

static bool write_records(reader *in) {
    size_t deleted = 0;
    for (int i = 0; i < DBFGetRecordCount(in->file) && !in->table->problem->status; i++) {
        const char *record = DBFReadTuple(in->file, i);
        if (!record || (*record != ' ' && *record != '*' && *record))
            return fy_refuse_file(
                in->table, "This dBase table is damaged at record %d. Copy it again from its source.", i + 1);
        deleted += *record == '*';
        for (int field = 0; field < in->file->nFields && *record != '*'; field++)
            if (!is_null(in, record, field) &&
                !write_field(in, (size_t)i + 1, field, record + in->file->panFieldOffset[field]))
                return false;
    }
    fy_add_note(in->out, FY_DELETED_ROWS, deleted, 0, "");
    if (in->has_assumed)
        fy_add_note(in->out, FY_ENCODING_ASSUMED, 0, 0, "");
    return true;
}

/* shapelib would read past a record that is shorter than its fields, and pass over records that the header
 * does not count. */
static bool is_whole(const fy_table *table, DBFHandle file) {
    int last = file ? file->nFields - 1 : -1;
    if (last < 0 || file->nRecords < 0 ||
        file->panFieldOffset[last] + file->panFieldSize[last] > file->nRecordLength)
        return fy_refuse_file(
            table, "This dBase table is damaged or cut short in its header, which lists the fields. "
                   "Copy it again from its source.");
    size_t start = (size_t)file->nHeaderLength, width = (size_t)file->nRecordLength,
           counted = (size_t)file->nRecords, held = table->size < start ? 0 : (table->size - start) / width;
    char next = END_OF_FILE;
    fy_read_piece(table, start + counted * width, &next, 1);
    if (held < counted || (held > counted && next == ' '))
        return fy_refuse_file(
            table,
            "This dBase table is %s: its header counts %zu records, and it holds %zu. Copy it "
            "again from its source.",
            held < counted ? "cut short" : "damaged", counted, held);
    return true;
}

/* shapelib asks for the table by a name that ends in .dbf, and then for a file of its encoding. */
static SAFile open_standard_input(const char *name, const char *access) {
    return strcasestr(name, ".dbf") ? (SAFile)fopen(FY_STANDARD_INPUT, access) : NULL;
}

static bool write_table(reader *in) {
    in->encoding = in->encoding ? in->encoding : encoding_of_language(in->file->iLanguageDriver);
    in->encoding_is_stated = in->encoding != NULL;
    in->encoding = in->encoding ? in->encoding : "Windows-1252";
    in->converter = fy_open_converter(in->table->problem, in->encoding);
    bool sound = in->converter != NULL;
    for (int field = 0; sound && field < in->file->nFields; field++) {
        char name[XBASE_FLDNAME_LEN_READ + 1] = "";
        DBFGetFieldInfo(in->file, field, name, NULL, NULL);
        sound = in->file->pachFieldType[field] == '0' || write_text(in, 0, field, name, strlen(name));
    }
    return sound && write_records(in);
}

bool fy_read_with_shapelib(fy_table *table, fy_cell_writer *out) {
    SAHooks hooks;
    SASetupDefaultHooks(&hooks);
    hooks.FOpen = open_standard_input;
    reader in = {table, out, DBFOpenLL("table.dbf", "rb", &hooks), table->encoding,
                 .converted = {table->problem->arena}};
    bool sound = is_whole(table, in.file) && write_table(&in);
    if (in.file)
        DBFClose(in.file);
    return sound;
}
