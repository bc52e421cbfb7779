#include "core/catchcurve/length_converted.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_length_converted_in In;
typedef fy_length_converted_out Out;
typedef fy_converted_class Row;

RUN(fy_length_converted, In, Out)
DRAW(fy_draw_length_converted, In, Out)

static const fy_field sample[] = {LENGTH_TABLES(.needs = NAMES("bin_width")), END};

static const fy_field request[] = {
    GROUP(In, sample, fy_length_sample, sample),
    NUMBER(In, bin_width, "Width of a class (w).", POSITIVE, IN_LENGTH,
           .otherwise = "the least gap between midpoints; required with fish", CHOSEN),
    GROWTH_FIELDS(In),
    NUMBER(In, t0, "Its age at length 0, which shifts the ages and not Z.", ANY_SIGN, .fallback = "0"),
    NUMBER(In, min_length, "Use classes whose midpoint is at least this.", POSITIVE, IN_LENGTH,
           .otherwise = "the class after the peak", CHOSEN),
    NUMBER(In, max_length, "Use classes whose midpoint is at most this.", POSITIVE, IN_LENGTH,
           .otherwise = "0.95 · linf", CHOSEN),
    M_FIELD(In),
    INTERVAL_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field class_columns[] = {
    NUMBER(Row, length, "Midpoint of the class.", IN_LENGTH, REQUIRED),
    NUMBER(Row, count, "Fish in it.", REQUIRED, IN_FISH),
    NUMBER(Row, age, "Age at the midpoint (x); null if the class reaches `linf`."),
    NUMBER(Row, duration, "Years that a fish takes to grow through it (Δt)."),
    NUMBER(Row, log_rate, "ln(count/Δt) (y); null if the class is empty."),
    BOOLEAN(Row, used, "Whether it entered the fit."),
    NUMBER(Row, fitted_log_rate, "The line's y; null unless used."),
    END,
};

static const fy_field result[] = {
    GROUP(Out, rates, fy_rate_set, fy_rate_set_fields),
    GROUP(Out, fishing, fy_fishing, fy_fishing_fields),
    NUMBER(Out, bin_width, "Width of a class.", IN_LENGTH, REQUIRED),
    NUMBER(Out, peak_length, "Midpoint of the eligible class with the greatest y.", IN_LENGTH, REQUIRED),
    NUMBER(Out, min_length, "First midpoint used.", IN_LENGTH, REQUIRED),
    NUMBER(Out, max_length, "Last midpoint used.", IN_LENGTH, REQUIRED),
    NUMBER(Out, count, "Fish in the classes used.", REQUIRED, IN_FISH),
    NUMBER(Out, intercept, "The line's y at age 0.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, r_squared, "Share of the variance in y that the line explains."),
    NUMBER(Out, residual_sd, "Scatter about the line; null with two classes.", UNIT_VARIES),
    WHOLE(Out, df, "Classes used, less 2.", REQUIRED),
    INTERVAL_USED(Out),
    TABLE(Out, lengths, Row, class_columns, "The classes sent, or those that hold a fish."),
    END,
};

static const fy_warning warnings[] = {
    {"few_classes", "fewer than 4 classes are used",
     "The line rests on only {value} length classes, so one odd class can decide Z."},
    {"beyond_linf", "a class that reaches `linf` holds fish",
     "Classes from {value} up reach linf ({limit}), so their fish have no age and were left out. If they are "
     "many, linf is too low."},
    {"thin_tail", "2 or more of the classes used have under 5 fish counted",
     "{value} classes have fewer than {limit} fish. They pull the line, so Z tends to be too low and normal "
     "limits often miss it. Lower max_length or use mean_length, and set interval to calibrated."},
    ROWS_SKIPPED,
    LOWER_LIMIT_CLIPPED,
    M_EXCEEDS_Z,
    END,
};

static const fy_refusal refusals[] = {
    {"max_length_below_min_length", FY_CONFLICT, "/max_length",
     "max_length ({value}) is below min_length ({limit})."},
    {"classes_overlap", FY_CONFLICT, "/bin_width",
     "bin_width ({value}) is more than the least gap between midpoints ({limit}), so classes would overlap."},
    {"too_few_classes", FY_NOT_ESTIMABLE, NULL,
     "The line needs 2 or more classes with fish past the peak (or from min_length) and short of linf, and "
     "there are {value}. Check min_length, max_length and the unit of linf."},
    NO_MEASURED_FISH,
    COUNT_LINE_REFUSALS,
    RATE_REFUSALS,
    END,
};

const fy_method fy_method_catchcurve_length_converted = {
    .path = "/catchcurve",
    .name = "length_converted",
    .summary = "Z from a length frequency and a growth curve.",
    .use_when = "The fish cannot be aged, but their growth is known.",
    .assumes =
        "Recruitment and mortality are steady, the classes used are equally catchable, and all fish follow "
        "the growth curve, which the limits take as exact.",
    .trust = "Trust only `calibrated` limits, and only as far as `k` and `linf` are right; normal ones are "
             "too narrow at any sample size.",
    .formulas = "For a class with midpoint L:\n\n"
                "    t(L) = t0 − ln(1 − L/linf)/k\n"
                "    x = t(L)      Δt = t(L + w/2) − t(L − w/2)      y = ln(count/Δt)\n\n"
                "A class is eligible if it holds fish, L + w/2 < linf and L ≤ `max_length`. The peak is the "
                "eligible class with the greatest y, the shortest on a tie. z is the downward slope of the "
                "least-squares line through the n eligible classes from `min_length` up, and its limits use "
                "Student's t on n − 2 degrees of freedom.\n\n`calibrated` limits fit the random intercept of "
                "`poisson` to the counts of the same classes, of the empty ones among them and, if the last "
                "has under 5 fish, of those up to `max_length`. They "
                "are its calibrated limits, stretched if need be to hold this estimate. For them, counts "
                "that are not whole are scaled so that the least is one fish.",
    .source = "Pauly 1983, 1984; Sparre and Venema 1998, ch. 4.",
    .example = "{\"method\": \"length_converted\", \"interval\": \"calibrated\", " LENGTHS_EXAMPLE "}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("lengths", "fish"),
    PARTS_ABOVE,
    .draw = draw,
};
