/* The units in which a caller's numbers stand. */
#ifndef FYKE_CORE_UNITS_H
#define FYKE_CORE_UNITS_H

typedef enum { FY_KG = 1, FY_GRAM, FY_TONNE, FY_POUND, FY_OUNCE } fy_weight_unit;
typedef enum { FY_MM = 1, FY_CM, FY_INCH } fy_length_unit;
typedef enum { FY_HECTARE = 1, FY_M2, FY_KM2, FY_ACRE, FY_MI2 } fy_area_unit;
typedef enum { FY_METRE = 1, FY_FOOT, FY_FATHOM } fy_depth_unit;

/* A unit left at 0 is the default: kg, mm, ha, m. */
typedef struct {
    fy_weight_unit weight;
    fy_length_unit length;
    fy_area_unit area;
    fy_depth_unit depth;
} fy_units;

/* How many of the default unit make one of these. All are exact by definition (NIST SP 811). */
double fy_kg_per(fy_weight_unit unit);
double fy_mm_per(fy_length_unit unit);
double fy_ha_per(fy_area_unit unit);
double fy_metres_per(fy_depth_unit unit);

/* A measurement in a unit of this size. It is rounded to 15 digits, so that 12 inches, stored as millimetres,
 * come back as 12. */
double fy_converted(double measurement, double unit);

#endif
