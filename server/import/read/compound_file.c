#include "server/import/read/compound_file.h"

#include "server/import/read/formats.h"
#include "server/import/read/little_endian.h"

#include <strings.h>

/* Places in the header, and in an entry of the directory. */
enum {
    SECTOR_SHIFT = 30,
    TABLE_SECTOR_COUNT = 44,
    DIRECTORY_START = 48,
    SMALL_TABLE_START = 60,
    MORE_TABLE_SECTORS = 68,
    TABLE_SECTORS = 76,
    HEADER_SIZE = 512
};
enum { ENTRY_TYPE = 66, ENTRY_START = 116, ENTRY_BYTES = 120, ENTRY_SIZE = 128, A_STREAM = 2 };

/* Streams under this size lie in small sectors, within the root's own stream. */
enum { SMALL_STREAM = 4096, SMALL_SECTOR = 64 };
static const uint32_t END_OF_CHAIN = 0xFFFFFFFE;

/* The table gives, for each sector, the one that follows it. */
typedef struct {
    fy_arena *arena;
    fy_bytes sectors, table;
    size_t sector_size;
} volume;

/* NULL if it lies past the end. */
static const unsigned char *sector_of(const volume *in, size_t sector) {
    return sector < in->sectors.size / in->sector_size ? in->sectors.bytes + sector * in->sector_size : NULL;
}

/* No bytes if the chain leaves the file or runs in a circle. */
static fy_bytes read_chain(const volume *in, size_t start) {
    size_t count = 0;
    for (size_t sector = start; sector != END_OF_CHAIN; sector = fy_uint32_at(in->table.bytes + 4 * sector))
        if (!sector_of(in, sector) || sector >= in->table.size / 4 || !sector_of(in, count++))
            return (fy_bytes){0};
    fy_bytes chain = {fy_alloc_unset(in->arena, count, in->sector_size), count * in->sector_size};
    for (size_t i = 0, sector = start; i < count; i++, sector = fy_uint32_at(in->table.bytes + 4 * sector))
        memcpy(chain.bytes + i * in->sector_size, sector_of(in, sector), in->sector_size);
    return chain;
}

/* The header lists the table's first sectors. Each further list ends with the sector of the next. */
static bool read_sector_table(volume *in, const unsigned char *header) {
    size_t count = fy_uint32_at(header + TABLE_SECTOR_COUNT),
           next_list = fy_uint32_at(header + MORE_TABLE_SECTORS);
    if (!sector_of(in, count))
        return false;
    in->table = (fy_bytes){fy_alloc_unset(in->arena, count, in->sector_size), count * in->sector_size};
    const unsigned char *listed = header + TABLE_SECTORS, *end = header + HEADER_SIZE;
    for (size_t i = 0; i < count; i++, listed += 4) {
        if (listed == end) {
            listed = sector_of(in, next_list);
            if (!listed)
                return false;
            end = listed + in->sector_size - 4;
            next_list = fy_uint32_at(end);
        }
        const unsigned char *sector = sector_of(in, fy_uint32_at(listed));
        if (!sector)
            return false;
        memcpy(in->table.bytes + i * in->sector_size, sector, in->sector_size);
    }
    return true;
}

static const unsigned char *find_stream(fy_bytes directory, const char *name) {
    for (size_t at = 0; at + ENTRY_SIZE <= directory.size; at += ENTRY_SIZE) {
        char found[32] = "";
        for (size_t i = 0; i + 1 < sizeof found; i++)
            found[i] = (char)directory.bytes[at + 2 * i];
        if (directory.bytes[at + ENTRY_TYPE] == A_STREAM && strcasecmp(found, name) == 0)
            return directory.bytes + at;
    }
    return NULL;
}

static bool refuse_damage(const fy_table *table, const char *place) {
    return fy_refuse_file(table,
                          "This .xls workbook is damaged or cut short in %s. Copy it again, or open it in a "
                          "spreadsheet and save it as .xlsx or CSV.",
                          place);
}

static bool refuse_contents(const fy_table *table, fy_bytes directory) {
    if (find_stream(directory, "EncryptedPackage"))
        return fy_refuse_file(table, "This is an .xlsx workbook with a password. Save a copy with none.");
    return fy_refuse_file(table, "This is %s, and not an .xls workbook. Save its table as .xlsx or CSV.",
                          find_stream(directory, "WordDocument") ? "a Word document (.doc)"
                                                                 : "an old Office document");
}

bool fy_read_workbook_stream(const fy_table *table, fy_bytes *stream) {
    enum { LARGEST_SECTOR = 4096 };
    fy_arena *arena = table->problem->arena;
    /* Some writers leave the last sector short. */
    unsigned char *file = fy_alloc(arena, table->size + LARGEST_SECTOR, 1);
    size_t size = fy_read_piece(table, 0, file, table->size), shift = fy_uint16_at(file + SECTOR_SHIFT);
    if (size < HEADER_SIZE || (shift != 9 && shift != 12))
        return refuse_damage(table, "its header");
    volume large = {arena, {file + (1 << shift), size - 1}, .sector_size = (size_t)1 << shift};
    if (!read_sector_table(&large, file))
        return refuse_damage(table, "its table of sectors");
    fy_bytes directory = read_chain(&large, fy_uint32_at(file + DIRECTORY_START));
    if (!directory.size)
        return refuse_damage(table, "its directory");
    const unsigned char *entry = find_stream(directory, "Workbook");
    entry = entry ? entry : find_stream(directory, "Book");
    if (!entry)
        return refuse_contents(table, directory);
    size = fy_uint32_at(entry + ENTRY_BYTES);
    volume holder = large;
    if (size < SMALL_STREAM)
        holder = (volume){arena, read_chain(&large, fy_uint32_at(directory.bytes + ENTRY_START)),
                          read_chain(&large, fy_uint32_at(file + SMALL_TABLE_START)), SMALL_SECTOR};
    *stream = read_chain(&holder, fy_uint32_at(entry + ENTRY_START));
    if (stream->size < size)
        return refuse_damage(table, "its sheets");
    stream->size = size;
    return true;
}
