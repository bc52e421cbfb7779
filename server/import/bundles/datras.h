/* ICES DATRAS exchange tables: what the hauls and aged fish in datras.c share with the lengths in
 * datras_lengths.c. */
#ifndef FYKE_IMPORT_DATRAS_H
#define FYKE_IMPORT_DATRAS_H

#include "server/import/bundles/catch_weights.h"
#include "server/import/bundles/keys.h"
#include "server/import/bundles/translation.h"

typedef struct {
    const char *name;
    size_t cruise; /* a ship in a quarter */
    double month, day, minutes;
    char data_type; /* C if its catches are per hour; P if its categories share their weights */
    bool is_valid, expects_fish, has_catch;
} fy_datras_haul;

typedef struct {
    fy_import *upload;
    fy_sources tables;
    fy_keys haul_keys, cruise_keys;
    FY_LIST(fy_datras_haul) hauls;
    FY_LIST(fy_weight_check) cruises;
    fy_translation *out;
} fy_datras_exchange;

/* Every table's wanted columns start with those that name a haul. The newer of two names follows the older.
 */
enum {
    FY_HAUL_NO,
    FY_HAUL_YEAR,
    FY_QUARTER,
    FY_COUNTRY,
    FY_SHIP,
    FY_HAUL_GEAR,
    FY_ST_NO,
    FY_HAUL_SURVEY,
    FY_HAUL_KEYS
};
#define FY_HAUL_KEY_COLUMNS \
    "haulno haulnumber", "year", "quarter", "country", "ship platform", "gear", "stno stationname", "survey"

/* HL and CA go on with these. */
enum { FY_APHIA = FY_HAUL_KEYS, FY_SPEC_CODE, FY_LNGT_CODE, FY_LNGT_CLASS, FY_SPEC_SEX, FY_SPECIES_KEYS };
#define FY_SPECIES_COLUMNS \
    "validaphia validaphiaid aphiaid", "speccode speciescode", "lngtcode lengthcode", \
        "lngtclass lngtclas lengthclass", "sex speciessex individualsex"

/* Both translations start with these fields. That of the hauls goes on with the catch's weight. */
enum {
    FY_TO_SAMPLE,
    FY_TO_SURVEY,
    FY_TO_SEASON,
    FY_TO_GEAR,
    FY_TO_YEAR,
    FY_TO_MONTH,
    FY_TO_DAY,
    FY_TO_SPECIES,
    FY_TO_SEX,
    FY_TO_LENGTH,
    FY_TO_COUNT,
    FY_TO_CATCH_WEIGHT
};

typedef enum { FY_HH, FY_HL, FY_CA, FY_OTHER_RECORDS } fy_datras_type;

bool fy_read_datras_tables(fy_datras_exchange *exchange, fy_datras_type type, const char *const *columns,
                           bool translating, void (*take)(void *data, fy_source *source), void *data);

/* Of the row at hand. The haul is NULL if HH lacks it. */
fy_datras_haul *fy_haul_of(fy_datras_exchange *exchange, fy_source *source);
const char *fy_datras_species(fy_source *source);

/* The foot of its class, in mm. */
double fy_datras_length(fy_source *source);

/* Gives the row its haul's name and date, or what the row itself tells of them. */
void fy_give_haul(fy_datras_exchange *exchange, const fy_datras_haul *haul, fy_source *source);

/* Adds the rows of HL to the translation of the hauls. */
bool fy_translate_lengths(fy_datras_exchange *exchange);

#endif
