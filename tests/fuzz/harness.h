/* What the fuzz targets share. */
#ifndef FYKE_FUZZ_HARNESS_H
#define FYKE_FUZZ_HARNESS_H

#include "server/import/read/table.h"

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Takes the bytes as far as an import does without a database: through its reader, header and columns to
 * checked records. It aborts if a refusal gives no reason, or a record holds what the store could not. */
void fuzz_import(const void *bytes, size_t size, unsigned kind);

/* The same for a kind or "bundles", with the option `sheet` unless that is NULL. An input that starts with a
 * form feed is files to be packed in a zip: a form feed starts each, and its first line is its name. */
void fuzz_named_files(const uint8_t *bytes, size_t size, const char *kind, const char *sheet);

/* An archive's checksums would stop nearly every mutation at the door, so targets pack their own. The caller
 * frees it. */
typedef struct {
    const char *name;
    const void *bytes;
    size_t size;
} fuzz_file;
fuzz_file fuzz_pack(const fuzz_file *files, size_t count);

/* Calls the reader with the bytes as a table that is not yet open. */
void fuzz_table(const void *bytes, size_t size, void (*read)(fy_table *table));

void fuzz_start(void);
void fuzz_check_text(const char *text, size_t size);

#endif
