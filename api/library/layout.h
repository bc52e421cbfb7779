/* Where each field lies in the structs of fyke.h. Those are flat and bear the service's names, so that core's
 * own structs are free to change. The generated source asserts that the compiler agrees. */
#ifndef FYKE_API_LIBRARY_LAYOUT_H
#define FYKE_API_LIBRARY_LAYOUT_H

#include "api/library/call.h"
#include "api/method.h"

#include <stdint.h>

/* A request, and each of its rows and objects, starts with this. Without it, a struct that was merely zeroed
 * would pass each field that its author forgot as 0. */
typedef unsigned long long fy_seal;
#define FY_SEAL 0x66796b652e6e6577ULL

/* The bits of a number that was left out: a NaN that no arithmetic makes, so that others can be refused. */
#define FY_BLANK_BITS 0x7ff8000066796b65ULL

typedef struct {
    fy_seal seal;
    double confidence;
    fyke_units units;
} fy_request_head;

/* The bytes before a struct's first declared field. */
typedef enum {
    FY_NO_HEAD = 0,
    FY_ROW_HEAD = sizeof(fy_seal),
    FY_REQUEST_HEAD = sizeof(fy_request_head)
} fy_head;

typedef struct {
    fy_slots slots;
    size_t at[FY_MAX_SLOTS];
    size_t size;
} fy_layout;

/* A field's C type, which is NULL for a table or an object, since each has its own. */
typedef struct {
    const char *type;
    size_t size, alignment;
} fy_public_kind;

fy_public_kind fy_public_kind_of(fy_kind kind);

/* Fields that came later go last, so that each edition of a struct begins with the one before. */
void fy_lay_out(const fy_shape *shape, fy_head head, fy_layout *layout);

#endif
