/* The size classes of one request, from substock to trophy. */
#ifndef FYKE_CORE_GROWTH_SIZE_CLASSES_H
#define FYKE_CORE_GROWTH_SIZE_CLASSES_H

#include "core/base/units.h"
#include "core/growth/standards/standards.h"
#include "core/growth/survey_sample.h"

/* Where each class starts, in the request's unit; FY_NONE if it has no such class. */
typedef struct {
    double stock_length, quality_length, preferred_length, memorable_length, trophy_length;
} fy_class_lengths;

typedef struct {
    const char *name;
    double min_length;
    fy_sampled_fishes fish;
} fy_size_class;

typedef FY_TABLE(fy_size_class) fy_size_classes;

/* A published length in the request's unit: that in inches for a request in inches, if there is one. FY_NONE
 * for 0. */
double fy_published_length(double mm, double inches, fy_length_unit unit);

fy_class_lengths fy_published_class_lengths(const fy_published_classes *published, fy_length_unit unit);

/* Deals fish that are in order of length among the classes, of which there are none without a stock length.
 * Refuses classes_out_of_order. */
fy_status fy_sort_into_size_classes(fy_work *work, fy_class_lengths lengths, fy_sampled_fishes fish,
                                    fy_size_classes *classes);

#endif
