#ifndef FYKE_CORE_GROWTH_BACK_CALCULATION_H
#define FYKE_CORE_GROWTH_BACK_CALCULATION_H

#include "core/base/work.h"

typedef enum { FY_FRASER_LEE = 1, FY_DIRECT_PROPORTION } fy_back_calculation_model;

/* length and radius are the fish's at capture; annulus is the radius of its mark of this age. */
typedef struct {
    fy_label fish_id;
    double length, radius, age, annulus;
} fy_annulus;

typedef struct {
    FY_TABLE(const fy_annulus) annuli; /* each fish and age once */
    fy_back_calculation_model model;
    double intercept; /* FY_NONE to fit it */
    double confidence;
    fy_interval interval;
} fy_back_calculation_in;

typedef struct {
    double age, count;
    fy_estimate length;
    double increment;
} fy_back_calculated_age;

typedef struct {
    double capture_age, age, count, length;
} fy_capture_age_length;

typedef struct {
    fy_label fish_id;
    double age, length, increment;
} fy_back_calculated_length;

typedef struct fy_annulus_reading fy_annulus_reading;

typedef struct {
    fy_back_calculation_model model;
    fy_estimate intercept;
    double r_squared, count;
    fy_interval interval;
    FY_TABLE(fy_back_calculated_age) ages;
    FY_TABLE(fy_capture_age_length) by_capture_age;
    FY_TABLE(fy_back_calculated_length) annuli; /* in the caller's order */
    const fy_annulus_reading *readings;         /* one for each annulus, fish by fish; kept for drawing */
} fy_back_calculation_out;

/* Length at an annulus = c + (length − c)·annulus/radius (Fraser 1916; Lee 1920), or with c = 0 (Lea 1910).
 */
fy_status fy_back_calculation(fy_work *work, const fy_back_calculation_in *in, fy_back_calculation_out *out);

/* Each fish has one error, which reaches the mean at each of its ages and a fitted c. The means follow c too.
 */
void fy_draw_back_calculation(fy_work *work, const fy_back_calculation_in *in, fy_back_calculation_out *out,
                              uint64_t seed);

#endif
