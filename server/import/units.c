#include "server/import/units.h"

#include "api/json/text.h"
#include "server/import/words.h"

#include <stdio.h>

const char *const fy_weight_unit_names[] = {"kg", "g", "t", "lb", "oz", NULL};
const char *const fy_length_unit_names[] = {"mm", "cm", "in", NULL};
const char *const fy_area_unit_names[] = {"ha", "m2", "km2", "acre", "mi2", NULL};
const char *const fy_depth_unit_names[] = {"m", "ft", "fathom", NULL};

/* Exact by definition (NIST SP 811). A bare "ton" is left out: it may be short, long or metric. */
static const struct {
    fy_measure measure;
    fy_unit unit;
    const char *spellings;
} simple_units[] = {
    {FY_OF_WEIGHT, {"kg", 1, 1}, "kg kgs kilo kilos kilogram kilograms kilogrammes"},
    {FY_OF_WEIGHT, {"g", 1, 1000}, "g gm gr gram grams grammes"},
    {FY_OF_WEIGHT, {"t", 1000, 1}, "t mt tonne tonnes metricton metrictons metrictonnes"},
    {FY_OF_WEIGHT, {"lb", 0.45359237, 1}, "lb lbs pound pounds"},
    {FY_OF_WEIGHT, {"oz", 0.028349523125, 1}, "oz ounce ounces"},
    {FY_OF_WEIGHT, {"short_ton", 907.18474, 1}, "shortton shorttons"},
    {FY_OF_LENGTH, {"mm", 1, 1}, "mm millimeters millimetres"},
    {FY_OF_LENGTH, {"cm", 10, 1}, "cm centimeters centimetres"},
    {FY_OF_LENGTH, {"in", 254, 10}, "in inch inches"},
    {FY_OF_AREA, {"ha", 1, 1}, "ha hectare hectares"},
    {FY_OF_AREA, {"m2", 1, 10000}, "m2 sqm squaremeters squaremetres"},
    {FY_OF_AREA, {"km2", 100, 1}, "km2 sqkm kmsq squarekm squarekilometers squarekilometres"},
    {FY_OF_AREA, {"acre", 0.40468564224, 1}, "acre acres ac"},
    {FY_OF_AREA, {"mi2", 258.9988110336, 1}, "mi2 sqmi sqmiles squaremiles"},
    {FY_OF_AREA, {"nmi2", 342.9904, 1}, "nmi2 nm2 sqnm sqnmi"},
    {FY_OF_DEPTH, {"m", 1, 1}, "m meter meters metre metres"},
    {FY_OF_DEPTH, {"ft", 0.3048, 1}, "ft foot feet"},
    {FY_OF_DEPTH, {"fathom", 1.8288, 1}, "fathom fathoms fm ftm"},
    {FY_OF_DEPTH, {"yd", 0.9144, 1}, "yd yds yard yards"},
    {FY_OF_DEPTH, {"km", 1000, 1}, "km kilometers kilometres"},
    {FY_OF_DEPTH, {"mi", 1609.344, 1}, "mi mile miles"},
    {FY_OF_DEPTH, {"nmi", 1852, 1}, "nmi nm nmiles nauticalmi nauticalmiles"},
    {FY_OF_TIME, {"h", 1, 1}, "h hr hrs hour hours"},
    {FY_OF_TIME, {"min", 1, 60}, "min mins minute minutes"},
    {FY_OF_TIME, {"sec", 1, 3600}, "sec secs second seconds"},
    {FY_OF_TIME, {"day", 24, 1}, "day days"},
};

static const char *after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static const char *without(const char *text, const char *prefix) {
    const char *rest = after(text, prefix);
    return rest ? rest : text;
}

/* Passes a leading "1000", "x1000", "'000" or "thousands of". 1 if there is none. */
static double take_scale(const char **text) {
    static const struct {
        const char *word;
        double scale;
    } scales[] = {{"1000000", 1e6},   {"millions", 1e6}, {"million", 1e6}, {"10000", 1e4},
                  {"thousands", 1e3}, {"thousand", 1e3}, {"1000s", 1e3},   {"1000", 1e3},
                  {"000s", 1e3},      {"000", 1e3},      {"100", 100}};
    for (size_t i = 0; i < sizeof scales / sizeof *scales; i++) {
        const char *rest = after(without(*text, "x"), scales[i].word);
        if (rest) {
            *text = without(rest, "of");
            return scales[i].scale;
        }
    }
    return 1;
}

static bool find_simple(fy_measure measure, const char *text, fy_unit *unit) {
    double scale = take_scale(&text);
    for (size_t i = 0; i < sizeof simple_units / sizeof *simple_units; i++) {
        if (simple_units[i].measure != measure || !fy_is_listed(simple_units[i].spellings, text))
            continue;
        *unit = simple_units[i].unit;
        unit->times *= scale;
        if (scale != 1)
            snprintf(unit->name, sizeof unit->name, "%d%.12s", (int)scale, simple_units[i].unit.name);
        return true;
    }
    return false;
}

static fy_unit per_area(const fy_unit *amount, const fy_unit *area) {
    fy_unit unit = {"", amount->times * area->over, amount->over * area->times};
    snprintf(unit.name, sizeof unit.name, "%.18s%s%.18s", amount->name, *amount->name ? "/" : "", area->name);
    return unit;
}

static bool find_density(const char *text, fy_unit *unit) {
    static const char *const counts[] = {"", "n", "no", "num", "number", "fish", "ind"};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        const char *rest = after(text, counts[i]);
        fy_unit area;
        if (rest && find_simple(FY_OF_AREA, without(rest, "per"), &area)) {
            *unit = per_area(&(fy_unit){"", 1, 1}, &area);
            return true;
        }
    }
    return false;
}

static bool find_biomass_density(const char *text, fy_unit *unit) {
    char first[FY_FOLDED_SIZE] = "";
    for (size_t size = 1; size < strlen(text) && size < sizeof first; size++) {
        first[size - 1] = text[size - 1];
        fy_unit weight, area;
        if (find_simple(FY_OF_WEIGHT, first, &weight) &&
            find_simple(FY_OF_AREA, without(text + size, "per"), &area)) {
            *unit = per_area(&weight, &area);
            return true;
        }
    }
    return false;
}

static bool is_a_count(const fy_record_field *field) {
    return fy_is_listed("count catch stocked abundance", field->name);
}

/* The names are those of an analysis's `per`. */
static bool find_effort(const char *text, fy_unit *unit) {
    static const char *const efforts[][2] = {{"hour", "h hr hour hours"},
                                             {"day", "day days 24h 24hr 24hours"},
                                             {"night", "night nights netnight netnights"},
                                             {"km", "km"},
                                             {"1000ft", "1000ft 1000feet"},
                                             {"sample", "sample tow haul set lift net"}};
    static const char *const counts[] = {"", "n", "no", "num", "number", "fish", "ind", "catch", "count"};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        const char *rest = after(without(text, counts[i]), "per");
        for (size_t k = 0; k < sizeof efforts / sizeof *efforts; k++) {
            if (fy_is_listed(efforts[k][1], rest ? rest : text)) {
                *unit = (fy_unit){"", 1, 1};
                snprintf(unit->name, sizeof unit->name, "%s", efforts[k][0]);
                return true;
            }
        }
    }
    return false;
}

static bool find_unitless(const fy_record_field *field, const char *text, fy_unit *unit) {
    if (fy_same(field->name, "cpue"))
        return find_effort(text, unit);
    if (fy_same(field->name, "raising_factor")) {
        *unit = fy_same(text, "share") ? (fy_unit){"share", 1, 1} : (fy_unit){"times", 1, 1};
        return fy_same(text, unit->name);
    }
    if (fy_same(field->name, "age")) {
        bool in_months = fy_is_listed("mo mos month months", text);
        *unit = in_months ? (fy_unit){"month", 1, 12} : (fy_unit){"year", 1, 1};
        return in_months || fy_is_listed("y yr yrs year years", text);
    }
    bool is_one = strcmp(text, "1") == 0;
    *unit = (fy_unit){"", take_scale(&text), 1};
    snprintf(unit->name, sizeof unit->name, "%d", (int)unit->times);
    return is_a_count(field) && (is_one || (unit->times != 1 && !*without(text, "fish")));
}

bool fy_find_unit(const fy_record_field *field, const char *folded, fy_unit *unit) {
    fy_unit found;
    bool known = field->measure == FY_UNITLESS             ? find_unitless(field, folded, &found)
                 : field->measure == FY_OF_DENSITY         ? find_density(folded, &found)
                 : field->measure == FY_OF_BIOMASS_DENSITY ? find_biomass_density(folded, &found)
                                                           : find_simple(field->measure, folded, &found);
    if (known)
        *unit = found;
    return known;
}

fy_unit fy_unit_among(const fy_record_field *field, const fy_units *units) {
    const char *weight = fy_weight_unit_names[units->weight ? units->weight - 1 : 0];
    const char *area = fy_area_unit_names[units->area ? units->area - 1 : 0];
    char both[FY_UNIT_NAME_SIZE];
    snprintf(both, sizeof both, "%sper%s", weight, area);
    const char *names[] = {[FY_UNITLESS] = "",
                           [FY_OF_WEIGHT] = weight,
                           [FY_OF_LENGTH] = fy_length_unit_names[units->length ? units->length - 1 : 0],
                           [FY_OF_AREA] = area,
                           [FY_OF_DEPTH] = fy_depth_unit_names[units->depth ? units->depth - 1 : 0],
                           [FY_OF_TIME] = "h",
                           [FY_OF_DENSITY] = area,
                           [FY_OF_BIOMASS_DENSITY] = both};
    fy_unit unit = {"", 1, 1};
    fy_find_unit(field, names[field->measure], &unit);
    return unit;
}

const char *fy_unit_choices(const fy_record_field *field) {
    static const char *const choices[] = {
        [FY_OF_WEIGHT] = "kg, g, t, lb, oz, short_ton or 1000lb",
        [FY_OF_LENGTH] = "mm, cm or in",
        [FY_OF_AREA] = "ha, m2, km2, acre, mi2 or nmi2",
        [FY_OF_DEPTH] = "m, ft, fathom, yd, km, mi or nmi",
        [FY_OF_TIME] = "h, min, sec or day",
        [FY_OF_DENSITY] = "ha, m2, km2, acre, mi2 or nmi2, for fish per that area",
        [FY_OF_BIOMASS_DENSITY] = "kg/ha, kg/km2, lb/acre or another weight per area",
    };
    return is_a_count(field)                        ? "1, 1000 or 1000000"
           : fy_same(field->name, "age")            ? "year or month"
           : fy_same(field->name, "cpue")           ? "hour, day, night, km, 1000ft or sample"
           : fy_same(field->name, "raising_factor") ? "times or share"
                                                    : choices[field->measure];
}
