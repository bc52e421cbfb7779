/* The translators of FishNet 2 (as CSV files), DATRAS, Lowestoft and ASAP, through to checked records. */
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_named_files(bytes, size, "bundles", NULL);
    return 0;
}
