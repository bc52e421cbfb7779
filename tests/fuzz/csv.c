/* The first byte picks the kind. The rest is the file, so this reaches the JSON, gzip and encoding readers
 * too. */
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (size)
        fuzz_import(bytes + 1, size - 1, bytes[0]);
    return 0;
}
