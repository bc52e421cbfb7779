/* The published size classes and standard weights, and how a request chooses among them. */
#ifndef FYKE_CORE_GROWTH_STANDARDS_H
#define FYKE_CORE_GROWTH_STANDARDS_H

#include "core/base/work.h"

/* Stock, quality, preferred, memorable and trophy (Gabelhouse 1984). */
enum { FY_SIZE_CLASSES = 5 };

typedef struct {
    const char *species, *group, *source;
    const char *length_kind; /* NULL for total length */
} fy_standard;

/* In both tables, a length of 0 is one that was not published. */
typedef struct {
    fy_standard standard;
    double mm[FY_SIZE_CLASSES], inches[FY_SIZE_CLASSES];
} fy_published_classes;

/* log₁₀ g = intercept + slope log₁₀ mm + quadratic (log₁₀ mm)², from the least length to the greatest. */
typedef struct {
    fy_standard standard;
    double intercept, slope, quadratic;
    double mm[2], inches[2];
} fy_published_weight;

/* In order of species. Each ends with a row that has none. */
extern const fy_published_classes fy_published_size_classes[];
extern const fy_published_weight fy_published_standard_weights[];

typedef enum { FY_LENTIC = 1, FY_LOTIC } fy_habitat;

/* Each may be left out. */
typedef struct {
    fy_label species;
    const char *standard_group;
    fy_habitat habitat;
    const char *length_kind;
} fy_standard_choice;

/* The tables' name for a species, from its common or scientific name however spelt. NULL if they lack it. */
const char *fy_standard_species(const char *name);

/* "total", "fork" and so on, from the usual ways to write those. Any other is returned as it is. */
const char *fy_kind_of_length(const char *written);

/* NULL after refusing with no_standard, group_needed or unknown_group, whose text lists the choices. They
 * warn other_length_kind and length_kind_assumed. */
const fy_published_classes *fy_choose_size_classes(fy_work *work, const fy_standard_choice *choice);
const fy_published_weight *fy_choose_standard_weight(fy_work *work, const fy_standard_choice *choice);

#endif
