/* The usual names of columns. */
#ifndef FYKE_IMPORT_NAMES_H
#define FYKE_IMPORT_NAMES_H

#include "server/import/units.h"
#include "server/import/words.h"

typedef struct {
    int rank;      /* 0 if the name does not suit the field; 1 for the field's own; then ever looser names */
    bool doubtful; /* too loose to take unless the header or an option gives a unit */
    fy_unit unit;
    const char *length_kind; /* that the name implies, or NULL */
    bool is_round;           /* the name is that of a round weight */
} fy_guess;

typedef struct {
    char whole[FY_FOLDED_SIZE], before_bracket[FY_FOLDED_SIZE];
    bool is_rate; /* as in "weight (kg/tow)" */
} fy_column_name;

fy_column_name fy_read_column_name(const char *header);
fy_guess fy_guess_field(const fy_record_field *field, fy_kind_bit kind, const fy_column_name *name);

/* The unit at the end of any header, such as "Haul total (kg)", for a column that the user mapped. */
bool fy_unit_in_header(const fy_record_field *field, const char *header, fy_unit *unit);

/* A count or an age needs no unit, unless its header speaks of one, as "Yearlings, thousands" does. */
bool fy_hints_at_unit(const fy_record_field *field, const char *header);

#endif
