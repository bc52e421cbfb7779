/* An ICES DATRAS exchange file: HH has the hauls, HL their catches by length, and CA the fish that were aged.
 */
#include "server/import/bundles/datras.h"

#include "api/declare.h"
#include "server/import/words.h"

#include <ctype.h>
#include <math.h>

enum {
    MONTH = FY_HAUL_KEYS,
    DAY,
    HAUL_DUR,
    HAUL_VAL,
    DATA_TYPE,
    SPECIES_RECORDED,
    STRATUM,
    DEPTH,
    DISTANCE,
    WING_SPREAD,
    SHOOT_LAT,
    SHOOT_LONG
};
#define STRATUM_NAMES "stratum depthstratum"
static const char *const HAUL_COLUMNS[] = {FY_HAUL_KEY_COLUMNS,
                                           "month",
                                           "day",
                                           "hauldur haulduration",
                                           "haulval haulvalidity",
                                           "datatype",
                                           "stdspecreccode standardspeciescode",
                                           STRATUM_NAMES,
                                           "depth bottomdepth",
                                           "distance",
                                           "wingspread",
                                           "shootlat shootlatitude",
                                           "shootlong shootlongitude",
                                           NULL};

enum { NO_AT_ALK = FY_SPECIES_KEYS, AGE_READ, PLUS_GR, IND_WGT, MATURITY };
#define AGE_NAMES "age agerings individualage"
#define NUMBER_NAMES "noatalk canoatlngt noatlngt numberatlength"
static const char *const FISH_COLUMNS[] = {FY_HAUL_KEY_COLUMNS,
                                           FY_SPECIES_COLUMNS,
                                           NUMBER_NAMES,
                                           AGE_NAMES,
                                           "plusgr ageplusgroup",
                                           "indwgt individualweight",
                                           "maturity individualmaturity",
                                           NULL};

#define COMMON_FIELDS \
    {"sample"}, {"survey", NULL, "survey"}, {"season", NULL, "quarter"}, {"gear", NULL, "gear"}, \
        {"year", NULL, "year"}, {"month", NULL, "month"}, {"day", NULL, "day"}, {"species"}, \
        {"sex", NULL, "sex speciessex individualsex"}, { \
        "length", "mm" \
    }

enum {
    TO_STATION = FY_TO_CATCH_WEIGHT + 1,
    TO_STRATUM,
    TO_DEPTH,
    TO_DURATION,
    TO_DISTANCE,
    TO_WING_SPREAD,
    TO_LATITUDE,
    TO_LONGITUDE,
    TO_VALID
};
static const fy_translated_column HAULS[] = {COMMON_FIELDS,
                                             {"count"},
                                             {"catch_weight", "g"},
                                             {"station", NULL, "stno stationname"},
                                             {"stratum", NULL, STRATUM_NAMES},
                                             {"depth", "m", "depth bottomdepth"},
                                             {"duration", "min", "hauldur haulduration"},
                                             {"distance", "m", "distance"},
                                             {"wing_spread", "m", "wingspread"},
                                             {"latitude", NULL, "shootlat shootlatitude"},
                                             {"longitude", NULL, "shootlong shootlongitude"},
                                             {"valid"},
                                             {0}};

enum { TO_WEIGHT = FY_TO_COUNT + 1, TO_AGE, TO_PLUS_GROUP, TO_MATURE };
static const fy_translated_column FISH[] = {COMMON_FIELDS,
                                            {"count", NULL, NUMBER_NAMES},
                                            {"weight", "g", "indwgt individualweight"},
                                            {"age", NULL, AGE_NAMES},
                                            {"plus_group"},
                                            {"mature"},
                                            {0}};

static bool recognise(const fy_source *source) {
    return fy_source_column(source, "recordtype recordheader") &&
           fy_source_column(source, "haulno haulnumber");
}

static fy_datras_type type_of(const fy_source *source) {
    return fy_source_column(source, "hauldur haulduration")             ? FY_HH
           : fy_source_column(source, "hlnoatlngt totalno totalnumber") ? FY_HL
           : fy_source_column(source, NUMBER_NAMES)                     ? FY_CA
                                                                        : FY_OTHER_RECORDS;
}

bool fy_read_datras_tables(fy_datras_exchange *exchange, fy_datras_type type, const char *const *columns,
                           bool translating, void (*take)(void *data, fy_source *source), void *data) {
    for (size_t i = 0; i < exchange->tables.n; i++) {
        fy_source *source = &exchange->tables.rows[i];
        if (type_of(source) != type)
            continue;
        if (translating)
            fy_translate_from(exchange->out, source);
        if (!fy_want_columns(source, columns, FY_HAUL_YEAR + 1) || !fy_read_source(source, take, data))
            return false;
    }
    return true;
}

fy_datras_haul *fy_haul_of(fy_datras_exchange *exchange, fy_source *source) {
    const char *parts[FY_HAUL_KEYS + 1] = {0};
    for (size_t i = 0; i < FY_HAUL_KEYS; i++)
        parts[i] = fy_source_text(source, i);
    fy_make_key(&exchange->haul_keys, parts);
    size_t haul = fy_find_key(&exchange->haul_keys);
    return haul < exchange->hauls.n ? &exchange->hauls.rows[haul] : NULL;
}

/* The accepted WoRMS code where there is one, since a species may be reported under several. */
const char *fy_datras_species(fy_source *source) {
    return fy_source_text(source, *fy_source_text(source, FY_APHIA) ? FY_APHIA : FY_SPEC_CODE);
}

/* The codes . and 0 are for classes of 1 and 5 mm, written in mm; 1, 2 and 5 for classes of so many cm, in
 * cm. */
double fy_datras_length(fy_source *source) {
    size_t column = source->wanted[FY_LNGT_CODE];
    const char *code = column && column <= source->row->n ? source->row->cells[column - 1].text : "";
    double length = fy_source_number(source, FY_LNGT_CLASS);
    if (isnan(length) || fy_is_listed(". 0", code))
        return length;
    if (!fy_is_listed("1 2 5", code))
        fy_source_fault(
            source, FY_LNGT_CODE,
            "The row has a length, so its code must give the unit: . or 0 for mm, and 1, 2 or 5 for cm.");
    return 10 * length;
}

void fy_give_haul(fy_datras_exchange *exchange, const fy_datras_haul *haul, fy_source *source) {
    fy_translation *out = exchange->out;
    const char *quarter = fy_source_text(source, FY_QUARTER);
    fy_give_text(out, FY_TO_SAMPLE, haul ? haul->name : "");
    fy_give_text(out, FY_TO_SURVEY, fy_source_text(source, FY_HAUL_SURVEY));
    fy_give_text(out, FY_TO_SEASON, strlen(quarter) == 1 ? (char[]){'Q', *quarter, '\0'} : quarter);
    fy_give_text(out, FY_TO_GEAR, fy_source_text(source, FY_HAUL_GEAR));
    fy_give_number(out, FY_TO_YEAR, fy_source_number(source, FY_HAUL_YEAR));
    fy_give_number(out, FY_TO_MONTH, haul ? haul->month : NAN);
    fy_give_number(out, FY_TO_DAY, haul ? haul->day : NAN);
}

static size_t cruise_of(fy_datras_exchange *exchange, fy_source *source) {
    const char *country = fy_source_text(source, FY_COUNTRY), *ship = fy_source_text(source, FY_SHIP),
               *year = fy_source_text(source, FY_HAUL_YEAR), *quarter = fy_source_text(source, FY_QUARTER);
    fy_make_key(&exchange->cruise_keys, NAMES(country, ship, year, quarter));
    size_t cruise = fy_find_or_add_key(&exchange->cruise_keys);
    fy_arena *arena = exchange->upload->arena;
    if (cruise == exchange->cruises.n)
        FY_APPEND(arena, exchange->cruises) = (fy_weight_check){
            fy_format(arena, "the ship %s (%s) in quarter %s of %s", fy_excerpt(arena, ship),
                      fy_excerpt(arena, country), fy_excerpt(arena, quarter), fy_excerpt(arena, year))};
    return cruise;
}

/* V is valid, S a standard haul, and N a station with no oxygen, which counts as a zero. The others are
 * invalid, partly valid, or beside the survey's design. */
static fy_datras_haul read_haul(fy_datras_exchange *exchange, fy_source *source) {
    char validity[FY_FOLDED_SIZE];
    fy_fold(fy_source_text(source, HAUL_VAL), validity);
    fy_text name = {exchange->upload->arena};
    for (size_t i = FY_QUARTER; i <= FY_ST_NO; i++)
        fy_append_format(&name, "%s:", fy_source_text(source, i));
    fy_append(&name, fy_source_text(source, FY_HAUL_NO));
    return (fy_datras_haul){fy_text_string(&name),
                            cruise_of(exchange, source),
                            fy_source_number(source, MONTH),
                            fy_source_number(source, DAY),
                            fy_source_number(source, HAUL_DUR),
                            (char)toupper((unsigned char)*fy_source_text(source, DATA_TYPE)),
                            .is_valid = !*validity || fy_is_listed("v s n", validity),
                            .expects_fish = !fy_same(validity, "n")};
}

static void give_haul(void *data, fy_source *source) {
    static const size_t numbers[][2] = {{TO_DEPTH, DEPTH},        {TO_DURATION, HAUL_DUR},
                                        {TO_DISTANCE, DISTANCE},  {TO_WING_SPREAD, WING_SPREAD},
                                        {TO_LATITUDE, SHOOT_LAT}, {TO_LONGITUDE, SHOOT_LONG}};
    fy_datras_exchange *exchange = data;
    fy_translation *out = exchange->out;
    if (fy_haul_of(exchange, source)) {
        fy_source_fault(source, FY_HAUL_NO,
                        "An earlier row of HH is of this haul too. Send each survey, year and quarter once.");
        return;
    }
    fy_datras_haul haul = read_haul(exchange, source);
    fy_find_or_add_key(&exchange->haul_keys);
    FY_APPEND(exchange->upload->arena, exchange->hauls) = haul;
    fy_give_haul(exchange, &haul, source);
    fy_give_text(out, TO_STATION, fy_source_text(source, FY_ST_NO));
    fy_give_text(out, TO_STRATUM, fy_source_text(source, STRATUM));
    fy_give_text(out, TO_VALID, haul.is_valid ? "true" : "false");
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        fy_give_number(out, numbers[i][0], fy_source_number(source, numbers[i][1]));
    fy_end_row(out, source);
    const char *recorded = fy_source_text(source, SPECIES_RECORDED);
    if (haul.is_valid && *recorded && !fy_same(recorded, "1"))
        fy_import_warn_seriously(fy_import_of(out), "species_not_recorded", source->row->line,
                                 "Not all standard species were recorded in this haul, so one that has no "
                                 "row may have been caught, "
                                 "and will count as 0.");
}

/* The stages of ICES's scales of 4, 6 (61 to 66) and lettered steps. An abnormal gonad is of neither. */
static const char *maturity_of(const char *stage) {
    char folded[FY_FOLDED_SIZE];
    fy_fold(stage, folded);
    return fy_is_listed("1 61 i a ba", folded)                                    ? "false"
           : fy_is_listed("2 3 4 5 62 63 64 65 m b bb c ca cb d da db e", folded) ? "true"
                                                                                  : "";
}

static void give_fish(void *data, fy_source *source) {
    fy_datras_exchange *exchange = data;
    fy_translation *out = exchange->out;
    double age = fy_source_number(source, AGE_READ);
    fy_give_haul(exchange, fy_haul_of(exchange, source), source);
    fy_give_text(out, FY_TO_SPECIES, fy_datras_species(source));
    fy_give_text(out, FY_TO_SEX, fy_source_text(source, FY_SPEC_SEX));
    fy_give_number(out, FY_TO_LENGTH, fy_datras_length(source));
    fy_give_number(out, FY_TO_COUNT, fy_source_number(source, NO_AT_ALK));
    fy_give_number(out, TO_WEIGHT, fy_source_number(source, IND_WGT));
    fy_give_number(out, TO_AGE, age);
    fy_give_text(out, TO_PLUS_GROUP, age >= 0 && fy_same(fy_source_text(source, PLUS_GR), "+") ? "true" : "");
    fy_give_text(out, TO_MATURE, maturity_of(fy_source_text(source, MATURITY)));
    fy_end_row(out, source);
}

static bool find_tables(fy_datras_exchange *exchange, const fy_sources *sources) {
    fy_import *upload = exchange->upload;
    for (size_t i = 0; i < sources->n; i++) {
        if (!fy_source_column(&sources->rows[i], "haulno haulnumber"))
            fy_import_warn(upload, "files_not_read", 0, "%s is no DATRAS table, and was not read.",
                           sources->rows[i].name);
        else if (!fy_unstack(&sources->rows[i], &exchange->tables))
            return false;
    }
    for (size_t i = 0; i < exchange->tables.n; i++) {
        const fy_source *table = &exchange->tables.rows[i];
        if (type_of(table) == FY_OTHER_RECORDS)
            fy_import_warn_seriously(
                upload, "files_not_read", 0,
                "The table from line %zu of %s is none of HH, HL and CA, and was not read.",
                table->header_line, table->name);
    }
    return exchange->tables.n || fy_fault_at(upload->problem, "", FY_REQUIRED,
                                             "A DATRAS exchange file starts with a header that names "
                                             "RecordType and HaulNo, and has rows below it. "
                                             "Send it as ICES gives it for download.");
}

/* The format's code for an unknown value. */
static void add_missing_code(fy_import *upload) {
    const char **codes = fy_alloc(upload->arena, upload->missing.n + 1, sizeof *codes);
    for (size_t i = 0; i < upload->missing.n; i++)
        codes[i] = upload->missing.rows[i];
    codes[upload->missing.n++] = "-9";
    upload->missing.rows = codes;
}

static bool translate(fy_import *upload, fy_sources *sources) {
    fy_datras_exchange exchange = {upload, .haul_keys = {{upload->arena}}, .cruise_keys = {{upload->arena}}};
    add_missing_code(upload);
    if (!find_tables(&exchange, sources))
        return false;
    exchange.out = fy_start_translation(upload, "trawls", "", HAULS);
    if (!fy_read_datras_tables(&exchange, FY_HH, HAUL_COLUMNS, true, give_haul, &exchange) ||
        !fy_translate_lengths(&exchange) || !fy_end_translation(exchange.out))
        return false;
    exchange.out = fy_start_translation(upload, "fish", "", FISH);
    return fy_read_datras_tables(&exchange, FY_CA, FISH_COLUMNS, true, give_fish, &exchange) &&
           fy_end_translation(exchange.out);
}

const fy_bundle_format fy_datras = {"datras", "an ICES DATRAS exchange file", NULL, recognise, translate};
