/* The usual names of columns. */
#ifndef FYKE_IMPORT_NAMES_H
#define FYKE_IMPORT_NAMES_H

#include "server/import/units.h"

typedef struct {
    int rank;      /* 0 if the name does not suit the field; 1 for the field's own; then ever looser names */
    bool doubtful; /* too loose to take unless the header or an option gives a unit */
    fy_unit unit;
    const char *length_kind; /* that the name implies, or NULL */
} fy_guess;

fy_guess fy_guess_field(const fy_record_field *field, fy_kind_bit kind, const char *header);

/* The unit at the end of any header, such as "Haul total (kg)", for a column that the user mapped. */
bool fy_unit_in_header(const fy_record_field *field, const char *header, fy_unit *unit);

#endif
