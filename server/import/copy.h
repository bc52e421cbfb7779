/* PostgreSQL's binary COPY. Rows are built in a text, and sent in large pieces. */
#ifndef FYKE_IMPORT_COPY_H
#define FYKE_IMPORT_COPY_H

#include "server/store/session.h"

#include <endian.h>

/* `target` is a table and its columns, and never a user's text. */
bool fy_begin_copy(fy_session *session, const char *target);

/* False with no problem if the connection failed: fy_end_copy then reports it. */
bool fy_send_copy(fy_session *session, const void *bytes, size_t size);
bool fy_end_copy(fy_session *session);

static inline void fy_copy_row_of(fy_text *out, size_t fields) {
    fy_append_bytes(out, &(uint16_t){htobe16((uint16_t)fields)}, 2);
}

/* -1 is a null. */
static inline void fy_copy_size(fy_text *out, int32_t size) {
    fy_append_bytes(out, &(uint32_t){htobe32((uint32_t)size)}, 4);
}

static inline void fy_copy_field(fy_text *out, const void *bytes, size_t size) {
    fy_copy_size(out, (int32_t)size);
    fy_append_bytes(out, bytes, size);
}

static inline void fy_copy_integer(fy_text *out, size_t value) {
    fy_copy_field(out, &(uint32_t){htobe32((uint32_t)value)}, 4);
}

static inline void fy_copy_real(fy_text *out, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    fy_copy_field(out, &(uint64_t){htobe64(bits)}, 8);
}

#endif
