/* Numbers as zip, dBase and .xls files hold them, at any alignment. */
#ifndef FYKE_IMPORT_LITTLE_ENDIAN_H
#define FYKE_IMPORT_LITTLE_ENDIAN_H

#include <stdint.h>
#include <string.h>

static inline uint16_t fy_uint16_at(const unsigned char *bytes) {
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t fy_uint32_at(const unsigned char *bytes) {
    return fy_uint16_at(bytes) | (uint32_t)fy_uint16_at(bytes + 2) << 16;
}

static inline uint64_t fy_uint64_at(const unsigned char *bytes) {
    return fy_uint32_at(bytes) | (uint64_t)fy_uint32_at(bytes + 4) << 32;
}

static inline double fy_double_of_bits(uint64_t bits) {
    double number = 0;
    memcpy(&number, &bits, sizeof number);
    return number;
}

#endif
