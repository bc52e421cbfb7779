/* Zip archives and stacked tables. The first line is the option `sheet`, and the rest is the file, or files
 * to pack. */
#include "tests/fuzz/harness.h"

#include "api/json/text.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const uint8_t *end = memchr(bytes, '\n', size);
    size_t length = end ? (size_t)(end - bytes) : 0;
    if (!end || !fy_is_plain_text((const char *)bytes, length))
        return -1;
    char *sheet = strndup((const char *)bytes, length);
    fuzz_named_files(end + 1, size - length - 1, "fish", length ? sheet : NULL);
    free(sheet);
    return 0;
}
