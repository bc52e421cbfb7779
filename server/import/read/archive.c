/* Zip archives. A file in one is unpacked into a temporary file that has no name, so no name in an archive is
 * ever a path. */
#include "server/http/call.h"
#include "server/import/read/formats.h"
#include "server/import/read/little_endian.h"
#include "server/import/read/spill.h"
#include "server/import/words.h"

#include <fcntl.h>
#include <strings.h>
#include <unistd.h>
#include <zip.h>

enum {
    MOST_MEMBERS = 1000,
    MOST_WORKBOOK_PARTS = 10000, /* each picture in a workbook is one */
    LARGEST_DIRECTORY = 4 << 20,
    MOST_END_RECORDS = 16,
    LONGEST_NAME = 500,
};

/* The records that end an archive, after PKWARE's APPNOTE 4.3.14 to 4.3.16. */
enum { END_SIZE = 22, LONGEST_COMMENT = 65536, LOCATOR_SIZE = 20, LARGE_END_SIZE = 56 };

bool fy_is_zip(const fy_table *table) {
    return fy_starts_with(table, "PK\x03\x04") || fy_starts_with(table, "PK\x05\x06");
}

static bool refuse_members(const fy_table *table) {
    return fy_refuse_file(table,
                          "This zip archive holds too many files. The limit is %d, or %d parts in a "
                          "workbook. Pack only those that are to be read.",
                          MOST_MEMBERS, MOST_WORKBOOK_PARTS);
}

static bool ends_small_directory(const fy_table *table, const unsigned char *end, size_t bytes_before) {
    uint64_t members = fy_uint16_at(end + 10), size = fy_uint32_at(end + 12);
    unsigned char large[LARGE_END_SIZE];
    if (bytes_before >= LOCATOR_SIZE && memcmp(end - LOCATOR_SIZE, "PK\x06\x07", 4) == 0 &&
        fy_read_piece(table, fy_uint64_at(end - LOCATOR_SIZE + 8), large, sizeof large) == sizeof large) {
        members = fy_uint64_at(large + 32);
        size = fy_uint64_at(large + 40);
    }
    return members <= MOST_WORKBOOK_PARTS && size <= LARGEST_DIRECTORY;
}

/* libzip reads into memory the directory of each end record that it finds, so they are measured first. */
static bool has_small_directory(const fy_table *table) {
    enum { TAIL = LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT };
    unsigned char *tail = fy_alloc_unset(table->problem->arena, TAIL, 1);
    size_t size = fy_read_piece(table, table->size > TAIL ? table->size - TAIL : 0, tail, TAIL), found = 0;
    for (size_t at = 0; at + END_SIZE <= size; at++) {
        if (tail[at] != 'P' || memcmp(tail + at, "PK\x05\x06", 4) != 0)
            continue;
        if (++found > MOST_END_RECORDS || !ends_small_directory(table, tail + at, at))
            return refuse_members(table);
    }
    return true;
}

static bool fits_unpacked(const fy_table *table) {
    size_t room = table->most_bytes;
    for (zip_int64_t i = 0; i < zip_get_num_entries(table->zip, 0); i++) {
        zip_stat_t facts;
        if (zip_stat_index(table->zip, (zip_uint64_t)i, 0, &facts) != 0 || facts.size > room)
            return fy_refuse_unpacked_size(table);
        room -= facts.size;
    }
    return true;
}

static void discard_zip(void *zip) {
    zip_discard(zip);
}

bool fy_open_zip(fy_table *table) {
    if (!has_small_directory(table))
        return false;
    int file = fcntl(table->file, F_DUPFD_CLOEXEC, 0), error = 0;
    table->zip = file < 0 ? NULL : zip_fdopen(file, 0, &error);
    if (table->zip) {
        fy_defer(table->problem->arena, discard_zip, table->zip);
        return fits_unpacked(table);
    }
    if (file >= 0)
        close(file);
    return fy_refuse_file(table,
                          "This zip archive or .xlsx workbook is damaged or cut short: the list of its "
                          "contents, at its end, cannot be read. Save or pack it again, and send all of it.");
}

bool fy_is_archive(const fy_table *table) {
    return table->zip != NULL;
}

bool fy_is_companion_file(const char *name) {
    const char *dot = strrchr(basename(name), '.');
    char folded[FY_FOLDED_SIZE];
    return (dot &&
            fy_is_listed("fpt dbt cdx idx mdx ndx ntx shp shx prj cpg sbn sbx qix xml pdf doc docx rtf md "
                         "htm html png jpg jpeg gif r rmd rdata rda rds py cfg ini log",
                         fy_fold(dot + 1, folded))) ||
           fy_has_word(basename(name), "readme disclaimer license licence copying citation");
}

/* Folders, and what macOS, Windows and Excel leave in them. */
static bool is_litter(const char *name) {
    const char *last = basename(name);
    return !*last || *last == '.' || strncmp(last, "~$", 2) == 0 || strstr(name, "__MACOSX/") ||
           strcasecmp(last, "Thumbs.db") == 0;
}

/* Documents that are zip archives inside, by a file that each holds. */
static const char *document_kind(zip_t *zip) {
    if (zip_name_locate(zip, "content.xml", 0) >= 0 && zip_name_locate(zip, "mimetype", 0) >= 0)
        return "an OpenDocument file (.ods)";
    return zip_name_locate(zip, "Index/Document.iwa", 0) >= 0 ? "an Apple Numbers file" : NULL;
}

static bool add_name(fy_table *table, const char *name) {
    if (!name || strlen(name) > LONGEST_NAME || !fy_is_plain_text(name, strlen(name)))
        return fy_refuse_file(table,
                              "A file in this zip archive has a name that is not plain text of at most "
                              "%d bytes. Rename it, and pack it again.",
                              LONGEST_NAME);
    for (size_t i = 0; i < table->name_count; i++)
        if (fy_same(table->names[i], name))
            return fy_refuse_file(table,
                                  "This zip archive holds two files named \"%s\". Pack it again with one.",
                                  fy_excerpt(table->problem->arena, name));
    if (!is_litter(name))
        table->names[table->name_count++] = name;
    return true;
}

bool fy_open_archive(fy_table *table) {
    size_t count = (size_t)zip_get_num_entries(table->zip, 0);
    if (document_kind(table->zip))
        return fy_refuse_file(table, "This is %s. Save it as .xlsx or CSV.", document_kind(table->zip));
    if (table->member)
        return fy_refuse_file(table,
                              "This is a zip archive within a zip archive. Send the inner one by itself.");
    if (count > MOST_MEMBERS)
        return refuse_members(table);
    table->names = fy_alloc(table->problem->arena, count, sizeof *table->names);
    for (size_t i = 0; i < count; i++)
        if (!add_name(table, zip_get_name(table->zip, i, ZIP_FL_ENC_GUESS)))
            return false;
    return table->name_count || fy_refuse_file(table, "This zip archive holds no file. Pack it again.");
}

static void close_entry(void *entry) {
    zip_fclose(entry);
}

static bool refuse_entry(const fy_table *member, const zip_stat_t *facts) {
    if (facts->encryption_method != ZIP_EM_NONE)
        return fy_refuse_file(member,
                              "The zip archive needs a password for this file. Pack it again with none.");
    if (facts->comp_method != ZIP_CM_STORE && facts->comp_method != ZIP_CM_DEFLATE)
        return fy_refuse_file(member,
                              "The zip archive packs this file by method %d, which Fyke cannot unpack. "
                              "Unpack it with unzip or 7-Zip, and pack it again in the usual way (deflate).",
                              facts->comp_method);
    return fy_refuse_file(
        member, "The zip archive is damaged %zu bytes into this file. Pack and send it again.", member->size);
}

static bool unpack(zip_t *zip, fy_table *member) {
    fy_arena *arena = member->problem->arena;
    zip_stat_t facts;
    zip_stat_init(&facts);
    /* libzip's own search knows a name only by its bytes, and not as it was decoded. */
    zip_uint64_t index = 0;
    while (!fy_same(zip_get_name(zip, index, ZIP_FL_ENC_GUESS), member->member))
        index++;
    zip_file_t *entry = zip_stat_index(zip, index, 0, &facts) == 0 ? zip_fopen_index(zip, index, 0) : NULL;
    if (!entry)
        return refuse_entry(member, &facts);
    fy_defer(arena, close_entry, entry);
    char *piece = fy_alloc_unset(arena, FY_PIECE, 1);
    for (zip_int64_t size = 0; (size = zip_fread(entry, piece, FY_PIECE)) != 0;
         member->size += (size_t)size) {
        /* The declared sizes were held to the limit, so no file may run past its own. */
        if (size < 0 || member->size + (size_t)size > facts.size)
            return refuse_entry(member, &facts);
        if (!fy_table_in_time(member) || !fy_write_spool(member->problem, member->file, piece, (size_t)size))
            return false;
    }
    return true;
}

bool fy_open_member(const fy_table *archive, size_t index, fy_table *member) {
    *member = (fy_table){archive->problem,
                         archive->deadline,
                         fy_open_scratch_file(archive->problem),
                         .most_bytes = archive->most_bytes,
                         .encoding = archive->encoding,
                         .member = archive->names[index]};
    return member->file >= 0 && unpack(archive->zip, member) && fy_open_table(member);
}
