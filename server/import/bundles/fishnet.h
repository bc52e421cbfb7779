/* Ontario's FishNet 2 tables: what the sets in fishnet_sets.c share with the catches and fish in fishnet.c.
 */
#ifndef FYKE_IMPORT_FISHNET_H
#define FYKE_IMPORT_FISHNET_H

#include "server/import/bundles/catch_weights.h"
#include "server/import/bundles/keys.h"
#include "server/import/bundles/translation.h"

typedef struct {
    const char *code; /* as LOA_IA15_TW2; "" if the tables give none */
    int year;         /* or 0 */
    fy_weight_check weights;
} fy_fishnet_project;

typedef struct {
    const char *name;
    size_t project;
    fy_date date;
    size_t efforts; /* its panels, in FN122 */
    double distance;
} fy_fishnet_set;

/* Starts with its upload, sources and arenas. */
typedef struct {
    fy_import *upload;
    fy_sources *sources;
    fy_keys project_keys, set_keys;
    FY_LIST(fy_fishnet_project) projects;
    FY_LIST(fy_fishnet_set) sets;
} fy_fishnet_archive;

/* Every table's wanted columns start with these, as do the columns of every translation. */
enum { FY_SAM, FY_PRJ_CD, FY_FISHNET_KEYS };
enum { FY_SET_SAMPLE, FY_SET_SURVEY, FY_SET_YEAR, FY_SET_MONTH, FY_SET_DAY, FY_SET_FIELDS };
#define FY_SET_COLUMNS \
    {"sample", NULL, "sam"}, {"survey", NULL, "prjcd"}, {"year"}, {"month"}, { \
        "day" \
    }

/* Reads each table of that name, such as "fn123", and adds its rows to the translation if there is one. */
bool fy_read_fishnet_table(fy_fishnet_archive *archive, const char *name, const char *const *columns,
                           fy_translation *out, void (*take)(void *data, fy_source *source), void *data);

/* Of the row at hand. The set is NULL if FN121 lacks it. */
size_t fy_project_of(fy_fishnet_archive *archive, fy_source *source);
fy_fishnet_set *fy_set_of(fy_fishnet_archive *archive, fy_source *source);

/* Gives the row its set's name, project and date. */
void fy_give_set(fy_fishnet_archive *archive, fy_translation *out, fy_source *source);

bool fy_translate_sets(fy_fishnet_archive *archive);
bool fy_is_fishnet_table(const char *name);

#endif
