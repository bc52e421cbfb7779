/* The reader of each operator. */
#ifndef FYKE_API_TERM_OPERATORS_H
#define FYKE_API_TERM_OPERATORS_H

#include "api/chain/term_reading.h"

void fy_read_value_term(fy_term_reading in, fy_term *term);
void fy_read_from_term(fy_term_reading in, fy_term *term);
void fy_read_join_term(fy_term_reading in, fy_term *term);
void fy_read_arithmetic(fy_term_reading in, fy_term *term);

#endif
