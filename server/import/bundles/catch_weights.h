/* FishNet 2 gives catches in kilograms and DATRAS in grams, but real files of each hold the other. So the
 * unit is taken from the fish themselves, for each project or cruise. */
#ifndef FYKE_IMPORT_CATCH_WEIGHTS_H
#define FYKE_IMPORT_CATCH_WEIGHTS_H

#include "server/import/import.h"

/* Starts as {whose}. */
typedef struct {
    const char *whose;
    bool has_weights;
    FY_LIST(double) grams_per_unit; /* what each catch's fish imply */
    double grams;                   /* in the unit, once it is judged; NAN if its weights cannot be used */
} fy_weight_check;

/* With Fulton's condition factor at 1, which is within a factor of three for nearly all fish. */
static inline double fy_grams_at_length(double millimetres) {
    return 1e-5 * millimetres * millimetres * millimetres;
}

/* The grams that the fish imply may be NAN. */
void fy_compare_weight(fy_arena *arena, fy_weight_check *check, double written, double grams_of_fish);

/* Warns unless the weights are plainly in the format's unit, or in that which an option states. */
void fy_judge_weights(fy_import *import, fy_weight_check *check, double documented_grams, fy_unit stated);

#endif
