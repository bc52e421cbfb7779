/* An archive's checksums would stop nearly every mutation at the door. So unless the input is an archive
 * itself, it is a workbook's parts with a form feed between them, and is packed here. */
#include "tests/fuzz/harness.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

enum { FISH = 3 };

static void add_part(zip_t *archive, const char *path, const void *bytes, size_t size) {
    zip_int64_t index = zip_file_add(archive, path, zip_source_buffer(archive, bytes, size, 0), 0);
    assert(index >= 0);
    zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

static void pack_and_import(const uint8_t *bytes, size_t size) {
    static const char *const paths[] = {"xl/sheet.xml", "xl/strings.xml", "xl/styles.xml", "xl/workbook.xml",
                                        "xl/_rels/workbook.xml.rels"};
    static const char top[] = "<Relationship Id='a' Type='/officeDocument' Target='xl/workbook.xml'/>";
    zip_source_t *packed = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(packed, ZIP_TRUNCATE, NULL);
    zip_source_keep(packed);
    add_part(archive, "_rels/.rels", top, sizeof top - 1);
    for (size_t i = 0, at = 0; i < sizeof paths / sizeof *paths && at < size; i++) {
        const uint8_t *end = memchr(bytes + at, '\f', size - at);
        size_t length = end ? (size_t)(end - bytes) - at : size - at;
        add_part(archive, paths[i], bytes + at, length);
        at += length + 1;
    }
    zip_close(archive);
    zip_stat_t facts;
    zip_source_stat(packed, &facts);
    char *file = malloc(facts.size);
    zip_source_open(packed);
    zip_source_read(packed, file, facts.size);
    zip_source_free(packed);
    fuzz_import(file, facts.size, FISH);
    free(file);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (size >= 2 && memcmp(bytes, "PK", 2) == 0)
        fuzz_import(bytes, size, FISH);
    else
        pack_and_import(bytes, size);
    return 0;
}
