/* Ontario's FishNet 2: FN123 has a catch for each set, effort (a panel), species and group. FN124 tallies its
 * lengths, and FN125 has the fish that were sampled. FN012 says how each species was measured. */
#include "server/import/bundles/fishnet.h"

#include "api/declare.h"
#include "server/import/words.h"

#include <math.h>

enum { EFF = FY_FISHNET_KEYS, SPC, GRP, CATCH_KEYS };
#define CATCH_KEY_COLUMNS "sam", "prjcd", "eff", "spc", "grp"

enum { SIZATT = CATCH_KEYS, SIZSAM };
static const char *const PROTOCOL_COLUMNS[] = {CATCH_KEY_COLUMNS, "sizatt", "sizsam", NULL};

enum { CATCNT = CATCH_KEYS, CATWT, SUBCNT, SUBWT };
static const char *const CATCH_COLUMNS[] = {CATCH_KEY_COLUMNS, "catcnt", "catwt", "subcnt", "subwt", NULL};

enum { SIZ = CATCH_KEYS, SIZCNT };
static const char *const TALLY_COLUMNS[] = {CATCH_KEY_COLUMNS, "siz", "sizcnt", NULL};

enum { FISH = CATCH_KEYS, FLEN, TLEN, RWT, AGE_READ, SEX, MAT, TAGID };
static const char *const FISH_COLUMNS[] = {
    CATCH_KEY_COLUMNS, "fish", "flen", "tlen", "rwt", "age", "sex", "mat", "tagid", NULL};

enum { AGEA = FISH + 1, PREFERRED };
static const char *const AGE_COLUMNS[] = {CATCH_KEY_COLUMNS, "fish", "agea", "preferred accepted", NULL};

enum {
    SPECIES = FY_SET_FIELDS,
    STAGE,
    COUNT,
    CATCH_WEIGHT,
    LENGTH = CATCH_WEIGHT,
    LENGTH_KIND,
    WEIGHT,
    FISH_AGE,
    FISH_SEX,
    MATURE,
    TAG
};
#define CATCH_FIELDS \
    FY_SET_COLUMNS, {"species", NULL, "spc"}, { \
        "stage" \
    }
static const fy_translated_column CATCHES[] = {
    CATCH_FIELDS, {"count", NULL, "catcnt"}, {"catch_weight", "kg", "catwt"}, {0}};
static const fy_translated_column TALLIES[] = {
    CATCH_FIELDS, {"count", NULL, "sizcnt"}, {"length", "mm", "siz"}, {"length_kind"}, {0}};
static const fy_translated_column SAMPLED[] = {CATCH_FIELDS,           {"count"},
                                               {"length", "mm"},       {"length_kind"},
                                               {"weight", "g", "rwt"}, {"age", NULL, "age"},
                                               {"sex", NULL, "sex"},   {"mature"},
                                               {"tag", NULL, "tagid"}, {0}};

typedef struct {
    enum { UNSTATED, FORK, TOTAL } tallied_by;
    bool sampled_beside_tally; /* so FN124 lacks the fish of FN125 */
    size_t fork_lengths, total_lengths;
} protocol;

typedef struct {
    bool is_listed; /* in FN123 */
    double count, tallied, sampled;
    double sized, grams; /* the fish of known size, and what they weigh */
} catch_totals;

typedef struct {
    double age;
    bool is_preferred;
} ageing;

typedef struct {
    fy_fishnet_archive archive;
    fy_keys protocol_keys, catch_keys, fish_keys, efforts, groups;
    FY_LIST(protocol) protocols;
    FY_LIST(catch_totals) catches;
    FY_LIST(ageing) ages;
    fy_translation *out;
    fy_text stage;
    double grams_given; /* in the unit that the table of catches is given */
    size_t counts_estimated;
} translator;

static const char *project_code(translator *in, fy_source *source) {
    size_t project = fy_project_of(&in->archive, source);
    return in->archive.projects.rows[project].code;
}

static protocol *protocol_of(translator *in, fy_source *source) {
    fy_make_key(&in->protocol_keys, NAMES(project_code(in, source), fy_source_text(source, SPC)));
    size_t at = fy_find_or_add_key(&in->protocol_keys);
    if (at == in->protocols.n)
        FY_APPEND(source->upload->arena, in->protocols) = (protocol){0};
    return &in->protocols.rows[at];
}

static void make_key(translator *in, fy_keys *keys, fy_source *source, const char *fish) {
    fy_make_key(keys,
                NAMES(project_code(in, source), fy_source_text(source, FY_SAM), fy_source_text(source, EFF),
                      fy_source_text(source, SPC), fy_source_text(source, GRP), fish));
}

static catch_totals *catch_of(translator *in, fy_source *source) {
    make_key(in, &in->catch_keys, source, "");
    size_t at = fy_find_or_add_key(&in->catch_keys);
    if (at == in->catches.n)
        FY_APPEND(source->upload->arena, in->catches) = (catch_totals){0};
    return &in->catches.rows[at];
}

static void note_protocol(void *data, fy_source *source) {
    protocol *species = protocol_of(data, source);
    const char *measure = fy_source_text(source, SIZATT);
    species->tallied_by = fy_same_code(measure, "flen")   ? FORK
                          : fy_same_code(measure, "tlen") ? TOTAL
                                                          : species->tallied_by;
    species->sampled_beside_tally =
        species->sampled_beside_tally || fy_same(fy_source_text(source, SIZSAM), "3");
}

static void note_tally(void *data, fy_source *source) {
    catch_totals *whole = catch_of(data, source);
    double count = fy_source_number(source, SIZCNT), length = fy_source_number(source, SIZ);
    if (count > 0 && length > 0) {
        whole->tallied += count;
        whole->sized += count;
        whole->grams += count * fy_grams_at_length(length);
    }
}

static void note_fish(void *data, fy_source *source) {
    protocol *species = protocol_of(data, source);
    catch_totals *whole = catch_of(data, source);
    double fork = fy_source_number(source, FLEN), total = fy_source_number(source, TLEN),
           grams = fy_source_number(source, RWT);
    species->fork_lengths += fork > 0;
    species->total_lengths += total > 0;
    whole->sampled++;
    grams = grams > 0 ? grams : fy_grams_at_length(fmax(fork, total));
    if (grams > 0) {
        whole->sized++;
        whole->grams += grams;
    }
}

/* A fish's age is its preferred reading, or that on which all its readings agree. */
static void note_age(void *data, fy_source *source) {
    translator *in = data;
    double age = fy_source_number(source, AGEA);
    char folded[FY_FOLDED_SIZE];
    make_key(in, &in->fish_keys, source, fy_source_text(source, FISH));
    size_t at = fy_find_or_add_key(&in->fish_keys);
    if (at == in->ages.n)
        FY_APPEND(source->upload->arena, in->ages) = (ageing){age};
    ageing *fish = &in->ages.rows[at];
    if (fy_is_listed("1 minus1 t true y yes", fy_fold(fy_source_text(source, PREFERRED), folded)))
        *fish = (ageing){age, .is_preferred = true};
    else if (!fish->is_preferred && fish->age != age)
        fish->age = NAN;
}

static void note_catch(void *data, fy_source *source) {
    translator *in = data;
    catch_totals *whole = catch_of(in, source);
    double count = fy_source_number(source, CATCNT), weight = fy_source_number(source, CATWT),
           grams_of_one = whole->sized > 0 ? whole->grams / whole->sized : NAN;
    whole->is_listed = true;
    whole->count += count;
    size_t project = fy_project_of(&in->archive, source);
    fy_weight_check *check = &in->archive.projects.rows[project].weights;
    if (count > 0 || !(weight > 0))
        fy_compare_weight(source->upload->arena, check, weight, count * grams_of_one);
    else
        fy_compare_weight(source->upload->arena, check, fmin(weight, fy_source_number(source, SUBWT)),
                          fy_source_number(source, SUBCNT) * grams_of_one);
    if (fy_source_text(source, SPC)[strspn(fy_source_text(source, SPC), "0")]) {
        fy_make_key(&in->efforts, NAMES(fy_source_text(source, EFF)));
        fy_find_or_add_key(&in->efforts);
        fy_make_key(&in->groups, NAMES(fy_source_text(source, GRP)));
        fy_find_or_add_key(&in->groups);
    }
}

/* Puts back the zeros that a spreadsheet takes from a code. */
static void append_code(fy_text *text, const char *code, size_t digits) {
    for (size_t size = strlen(code); size < digits && !code[strspn(code, "0123456789")]; size++)
        fy_append_char(text, '0');
    fy_append(text, code);
}

/* Panels and groups are subsampled one by one, so each is a stage, to be raised to its own total. False for
 * the species 000, which is an empty net. */
static bool give_catch(translator *in, fy_source *source) {
    fy_text *text = &in->stage;
    fy_give_set(&in->archive, in->out, source);
    text->size = 0;
    if (*fy_source_text(source, SPC))
        append_code(text, fy_source_text(source, SPC), 3);
    if (fy_same(fy_text_string(text), "000"))
        return false;
    fy_give_text(in->out, SPECIES, text->data);
    text->size = 0;
    if (in->efforts.known.n > 1)
        append_code(text, fy_source_text(source, EFF), 3);
    if (in->groups.known.n > 1) {
        fy_append(text, text->size ? "-" : "");
        append_code(text, fy_source_text(source, GRP), 2);
    }
    fy_give_text(in->out, STAGE, fy_text_string(text));
    return true;
}

/* A large catch is weighed and not counted, and then its subsample gives its number. */
static void give_total(void *data, fy_source *source) {
    translator *in = data;
    double count = fy_source_number(source, CATCNT), weight = fy_source_number(source, CATWT),
           subcount = fy_source_number(source, SUBCNT), subweight = fy_source_number(source, SUBWT);
    size_t project = fy_project_of(&in->archive, source);
    if (give_catch(in, source)) {
        if (isnan(count) && subcount > 0 && subweight > 0 && weight >= subweight) {
            count = subcount * weight / subweight;
            in->counts_estimated++;
        }
        fy_give_number(in->out, COUNT, count);
        fy_give_number(in->out, CATCH_WEIGHT,
                       weight * (in->archive.projects.rows[project].weights.grams / in->grams_given));
    }
    fy_end_row(in->out, source);
}

/* The kind that was tallied, so that both tables agree; unless few of the fish were measured so. */
static bool is_by_fork(const protocol *species) {
    size_t fork = species->fork_lengths, total = species->total_lengths;
    return species->tallied_by == FORK    ? 2 * fork >= total
           : species->tallied_by == TOTAL ? fork > 2 * total
                                          : fork >= total;
}

static void give_tally(void *data, fy_source *source) {
    translator *in = data;
    const protocol *species = protocol_of(in, source);
    double count = fy_source_number(source, SIZCNT);
    if (count == 0 || !give_catch(in, source))
        return;
    fy_give_number(in->out, COUNT, count);
    fy_give_number(in->out, LENGTH, fy_source_number(source, SIZ));
    fy_give_text(in->out, LENGTH_KIND,
                 species->tallied_by == FORK    ? "fork"
                 : species->tallied_by == TOTAL ? "total"
                                                : "");
    fy_end_row(in->out, source);
}

/* Where the length sample lies in both tables, the tally is made whole, so that the sampled fish are part of
 * it. */
static void complete_tally(void *data, fy_source *source) {
    translator *in = data;
    const protocol *species = protocol_of(in, source);
    const catch_totals *whole = catch_of(in, source);
    bool by_fork = species->tallied_by == UNSTATED ? is_by_fork(species) : species->tallied_by == FORK;
    double length = fy_source_number(source, by_fork ? FLEN : TLEN);
    if (!species->sampled_beside_tally || !(length > 0) || !(whole->tallied > 0) ||
        whole->tallied + whole->sampled > whole->count || !give_catch(in, source))
        return;
    fy_give_number(in->out, COUNT, 1);
    fy_give_number(in->out, LENGTH, length);
    fy_give_text(in->out, LENGTH_KIND, by_fork ? "fork" : "total");
    fy_end_row(in->out, source);
}

static void give_fish(void *data, fy_source *source) {
    translator *in = data;
    bool by_fork = is_by_fork(protocol_of(in, source));
    double length = fy_source_number(source, by_fork ? FLEN : TLEN), age = fy_source_number(source, AGE_READ),
           maturity = fy_source_number(source, MAT);
    make_key(in, &in->fish_keys, source, fy_source_text(source, FISH));
    size_t read = fy_find_key(&in->fish_keys);
    if (!give_catch(in, source))
        return;
    fy_give_number(in->out, LENGTH, length);
    fy_give_text(in->out, LENGTH_KIND, isnan(length) ? "" : by_fork ? "fork" : "total");
    fy_give_number(in->out, WEIGHT, fy_source_number(source, RWT));
    fy_give_number(in->out, FISH_AGE, isnan(age) && read < in->ages.n ? in->ages.rows[read].age : age);
    fy_give_text(in->out, FISH_SEX, fy_source_text(source, SEX));
    fy_give_text(in->out, MATURE, maturity == 1 ? "false" : maturity == 2 ? "true" : "");
    fy_give_text(in->out, TAG, fy_source_text(source, TAGID));
    fy_end_row(in->out, source);
}

static bool translate_catches(translator *in) {
    fy_fishnet_archive *archive = &in->archive;
    fy_unit stated = fy_stated_unit(archive->upload, "catches", "catch_weight");
    in->out = fy_start_translation(archive->upload, "catches", "", CATCHES);
    for (size_t i = 0; i < archive->projects.n; i++)
        fy_judge_weights(fy_import_of(in->out), &archive->projects.rows[i].weights, 1000, stated);
    double first = archive->projects.rows[0].weights.grams;
    in->grams_given = isnan(first) ? 1000 : first;
    if (in->grams_given == 1)
        fy_give_unit(in->out, CATCH_WEIGHT, (fy_unit){"g", 1, 1000});
    if (!fy_read_fishnet_table(archive, "fn123", CATCH_COLUMNS, in->out, give_total, in))
        return false;
    if (in->counts_estimated)
        fy_import_warn(fy_import_of(in->out), "counts_from_weights", 0,
                       "%zu catches have a weight and no count, and were given CATWT × SUBCNT ÷ SUBWT fish.",
                       in->counts_estimated);
    return fy_end_translation(in->out);
}

/* Stages would not meet their totals if the fish name other panels or groups than the catches do. */
static void drop_unmatched_stages(translator *in) {
    size_t unlisted = 0, sampled = 0;
    for (size_t i = 0; i < in->catches.n; i++) {
        sampled += in->catches.rows[i].sized > 0;
        unlisted += in->catches.rows[i].sized > 0 && !in->catches.rows[i].is_listed;
    }
    if (2 * unlisted > sampled)
        in->efforts.known.n = in->groups.known.n = 0;
}

static bool translate(fy_import *upload, fy_sources *sources) {
    const fy_keys keys = {{upload->arena}};
    translator in = {{upload, sources, keys, keys}, keys, keys, keys, keys, keys, .stage = {upload->arena}};
    fy_fishnet_archive *archive = &in.archive;
    if (!fy_translate_sets(archive) ||
        !fy_read_fishnet_table(archive, "fn012", PROTOCOL_COLUMNS, NULL, note_protocol, &in) ||
        !fy_read_fishnet_table(archive, "fn124", TALLY_COLUMNS, NULL, note_tally, &in) ||
        !fy_read_fishnet_table(archive, "fn125", FISH_COLUMNS, NULL, note_fish, &in) ||
        !fy_read_fishnet_table(archive, "fn127", AGE_COLUMNS, NULL, note_age, &in) ||
        !fy_read_fishnet_table(archive, "fn123", CATCH_COLUMNS, NULL, note_catch, &in))
        return false;
    drop_unmatched_stages(&in);
    if (!translate_catches(&in))
        return false;
    in.out = fy_start_translation(upload, "fish", ".tallies", TALLIES);
    if (!fy_read_fishnet_table(archive, "fn124", TALLY_COLUMNS, in.out, give_tally, &in) ||
        !fy_read_fishnet_table(archive, "fn125", FISH_COLUMNS, in.out, complete_tally, &in) ||
        !fy_end_translation(in.out))
        return false;
    in.out = fy_start_translation(upload, "fish", "", SAMPLED);
    return fy_read_fishnet_table(archive, "fn125", FISH_COLUMNS, in.out, give_fish, &in) &&
           fy_end_translation(in.out);
}

const fy_bundle_format fy_fishnet = {"fn2", "a FishNet 2 archive", fy_is_fishnet_table, NULL, translate};
