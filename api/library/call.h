/* What all of libfyke's methods share. fyke.h is this, followed by each method's structs and functions. */
#ifndef FYKE_CALL_H
#define FYKE_CALL_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __GNUC__
#define FYKE_CHECKED __attribute__((warn_unused_result))
#else
#define FYKE_CHECKED
#endif

/* In a count of fish that the service also takes as true: all of the row's fish. */
#define FYKE_ALL ((double)INFINITY)

/* In a result, what the service gives as null is NAN or NULL. */
typedef struct {
    double estimate, se, lower, upper;
} fyke_estimate;

typedef struct {
    double estimate, se, lower, upper, median;
} fyke_spread;

/* What puts samples in order: text, such as a date, or else a number. */
typedef struct {
    const char *text;
    double number;
} fyke_key;

typedef struct {
    const double *items;
    size_t n;
} fyke_numbers;

typedef struct {
    const char *const *items;
    size_t n;
} fyke_texts;

/* NULL is "kg", "mm", "ha" or "m". */
typedef struct {
    const char *weight, *length, *area, *depth;
} fyke_units;

/* code is one of the service's. pointer is the place of an error in the request, such as "/ages/3/count",
 * and NULL in a warning. */
typedef struct {
    const char *code, *pointer, *message;
} fyke_message;

typedef struct {
    const fyke_message *rows;
    size_t n;
} fyke_messages;

/* Start with `fyke_call call = {0};`. One thread uses it at a time. Using it again frees the last result. */
typedef struct {
    unsigned threads;  /* for resampling; 0 is 1 */
    double seconds;    /* the time limit; 0 for none */
    size_t most_bytes; /* the memory limit; 0 for none */

    fyke_messages warnings; /* after a success */
    fyke_messages errors;   /* after a failure: at least one, at most 100 */
    void *memory;
} fyke_call;

/* Whether call->warnings.rows[warning] says that the number may be badly wrong. If not, it is a note. */
bool fyke_is_serious(const fyke_call *call, size_t warning);

/* Frees the messages, and the result's tables and texts. */
void fyke_free(fyke_call *call);

/* Such as "0.1.0". */
const char *fyke_version(void);

#endif
