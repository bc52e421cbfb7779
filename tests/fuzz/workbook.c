/* Unless the input is an archive itself, it is a workbook's parts with a form feed between them. */
#include "tests/fuzz/harness.h"

#include <stdlib.h>
#include <string.h>

enum { FISH = 3 };

static void pack_and_import(const uint8_t *bytes, size_t size) {
    static const char *const paths[] = {"xl/sheet.xml", "xl/strings.xml", "xl/styles.xml", "xl/workbook.xml",
                                        "xl/_rels/workbook.xml.rels"};
    static const char top[] = "<Relationship Id='a' Type='/officeDocument' Target='xl/workbook.xml'/>";
    enum { PARTS = sizeof paths / sizeof *paths };
    fuzz_file parts[1 + PARTS] = {{"_rels/.rels", top, sizeof top - 1}};
    size_t count = 1;
    for (size_t at = 0; count <= PARTS && at < size; count++) {
        const uint8_t *end = memchr(bytes + at, '\f', size - at);
        parts[count] =
            (fuzz_file){paths[count - 1], bytes + at, end ? (size_t)(end - bytes) - at : size - at};
        at += parts[count].size + 1;
    }
    fuzz_file packed = fuzz_pack(parts, count);
    fuzz_import(packed.bytes, packed.size, FISH);
    free((void *)packed.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (size >= 2 && memcmp(bytes, "PK", 2) == 0)
        fuzz_import(bytes, size, FISH);
    else
        pack_and_import(bytes, size);
    return 0;
}
