/* What the fuzz targets share. */
#ifndef FYKE_FUZZ_HARNESS_H
#define FYKE_FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Takes the bytes as far as an import does without a database: through its reader, header and columns to
 * checked records. It aborts if a refusal gives no reason, or a record holds what the store could not. */
void fuzz_import(const void *bytes, size_t size, unsigned kind);

#endif
