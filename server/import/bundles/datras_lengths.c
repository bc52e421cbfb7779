/* HL has a row for each haul, species, category, sex and length. Its numbers are of a subsample, or are per
 * hour, and the total and weight of a category are repeated on each of its rows. */
#include "api/declare.h"
#include "server/import/bundles/datras.h"

#include <math.h>

enum { SPEC_VAL = FY_SPECIES_KEYS, CATEGORY, TOTAL_NO, SUB_FACTOR, CATEGORY_WEIGHT, NO_AT_LENGTH };
static const char *const COLUMNS[] = {FY_HAUL_KEY_COLUMNS,
                                      FY_SPECIES_COLUMNS,
                                      "specval speciesvalidity",
                                      "catidentifier speciescategory",
                                      "totalno totalnumber",
                                      "subfactor subsamplingfactor",
                                      "catcatchwgt speciescategoryweight",
                                      "hlnoatlngt numberatlength",
                                      NULL};

/* The rows that share one total. */
typedef struct {
    double total, at_length;
    size_t line;
    bool is_valid, has_lengths, was_given;
} counted_part;

/* The rows that share one weight. It is shared among them as their sizes imply, or else evenly. */
typedef struct {
    double weight, grams_at_length;
    size_t cruise, rows;
} weighed_part;

typedef struct {
    fy_datras_exchange *exchange;
    fy_keys counted_keys, weighed_keys;
    FY_LIST(counted_part) counted;
    FY_LIST(weighed_part) weighed;
    double grams_given; /* in the unit that the translation is given */
} translator;

typedef struct {
    fy_datras_haul *haul;
    double count, length, grams_at_length; /* the first is raised, but may be per hour */
    counted_part *counted;
    weighed_part *weighed;
} length_row;

static void find_parts(translator *in, fy_source *source, length_row *row) {
    fy_arena *arena = source->upload->arena;
    const char *haul = in->exchange->haul_keys.key.data, *species = fy_datras_species(source),
               *category = fy_source_text(source, CATEGORY);
    fy_make_key(&in->counted_keys, NAMES(haul, species, category, fy_source_text(source, FY_SPEC_SEX)));
    size_t at = fy_find_or_add_key(&in->counted_keys);
    if (at == in->counted.n)
        FY_APPEND(arena, in->counted) =
            (counted_part){fy_source_number(source, TOTAL_NO), 0, source->row->line, row->haul->is_valid};
    row->counted = &in->counted.rows[at];
    /* The sexes of a category bear one weight between them, or each its own. */
    fy_make_key(&in->weighed_keys, NAMES(haul, species, row->haul->data_type == 'P' ? "" : category,
                                         fy_source_text(source, CATEGORY_WEIGHT)));
    at = fy_find_or_add_key(&in->weighed_keys);
    if (at == in->weighed.n)
        FY_APPEND(arena, in->weighed) =
            (weighed_part){fy_source_number(source, CATEGORY_WEIGHT), 0, row->haul->cruise};
    row->weighed = &in->weighed.rows[at];
}

/* False for a row that holds no catch, or with a fault. */
static bool read_row(translator *in, fy_source *source, length_row *row) {
    *row = (length_row){fy_haul_of(in->exchange, source)};
    if (!row->haul) {
        fy_source_fault(source, FY_HAUL_NO,
                        "HH has no haul of this year, quarter, country, ship, gear, station and number. "
                        "Send HH and HL together, for the same hauls.");
        return false;
    }
    if (!*fy_datras_species(source))
        return false;
    double factor = fy_source_number(source, SUB_FACTOR);
    row->count = fy_source_number(source, NO_AT_LENGTH) * (factor > 0 ? factor : 1);
    row->length = isnan(row->count) ? NAN : fy_datras_length(source);
    /* The middle of a class is about 2 mm above its foot, and that keeps a class of 0 from weighing nothing.
     */
    row->grams_at_length = row->length >= 0 ? row->count * fy_grams_at_length(row->length + 2) : 0;
    find_parts(in, source, row);
    return true;
}

static void note_row(void *data, fy_source *source) {
    length_row row;
    if (!read_row(data, source, &row))
        return;
    row.haul->has_catch = true;
    if (!isnan(row.count)) {
        row.counted->has_lengths = true;
        row.counted->at_length += row.count;
    }
    row.weighed->grams_at_length += row.grams_at_length;
    row.weighed->rows++;
    if (row.haul->is_valid && row.haul->data_type == 'C' && !(row.haul->minutes > 0))
        fy_source_fault(source, NO_AT_LENGTH,
                        "This number is per hour (DataType C), but its haul has no HaulDur in HH.");
    else if (row.haul->is_valid && !(row.haul->data_type && strchr("CRSP", row.haul->data_type)))
        fy_source_fault(source, NO_AT_LENGTH,
                        "The haul's DataType in HH must say whether this number is per hour (C) or per haul "
                        "(R, S or P).");
}

static void give_row(void *data, fy_source *source) {
    translator *in = data;
    fy_translation *out = in->exchange->out;
    length_row row;
    if (!read_row(in, source, &row))
        return;
    /* A row with no number at length stands for the part's total, unless other rows make that up. */
    double count = !isnan(row.count)                                    ? row.count
                   : row.counted->has_lengths || row.counted->was_given ? 0
                                                                        : row.counted->total;
    double share = row.weighed->grams_at_length > 0 ? row.grams_at_length / row.weighed->grams_at_length
                                                    : 1 / (double)row.weighed->rows;
    double weight =
        share * row.weighed->weight * in->exchange->cruises.rows[row.haul->cruise].grams / in->grams_given;
    double hours = row.haul->data_type == 'C' ? row.haul->minutes / 60 : 1;
    bool is_repeat = isnan(row.count) && (row.counted->has_lengths || row.counted->was_given);
    row.counted->was_given = true;
    if (is_repeat && !(weight > 0))
        return;
    fy_give_haul(in->exchange, row.haul, source);
    fy_give_text(out, FY_TO_SPECIES, fy_datras_species(source));
    if (row.haul->is_valid && fy_same(fy_source_text(source, SPEC_VAL), "0")) {
        fy_import_warn(fy_import_of(out), "invalid_catch", source->row->line,
                       "SpecVal is 0 in a valid haul, so that catch was stored as unknown.");
    } else {
        fy_give_text(out, FY_TO_SEX, isnan(count * hours) ? "" : fy_source_text(source, FY_SPEC_SEX));
        fy_give_number(out, FY_TO_LENGTH, isnan(hours) ? NAN : row.length);
        fy_give_number(out, FY_TO_COUNT, count * hours);
        fy_give_number(out, FY_TO_CATCH_WEIGHT, weight * hours);
    }
    fy_end_row(out, source);
}

static void judge_weights(translator *in) {
    fy_datras_exchange *exchange = in->exchange;
    fy_unit stated = fy_stated_unit(exchange->upload, "trawls", "catch_weight");
    for (const weighed_part *part = in->weighed.rows; part && part < in->weighed.rows + in->weighed.n; part++)
        fy_compare_weight(exchange->upload->arena, &exchange->cruises.rows[part->cruise], part->weight,
                          part->grams_at_length);
    for (size_t i = 0; i < exchange->cruises.n; i++)
        fy_judge_weights(fy_import_of(exchange->out), &exchange->cruises.rows[i], 1, stated);
    in->grams_given = *stated.name ? 1000 * stated.times / stated.over : 1;
}

static void warn_of_gaps(const translator *in) {
    const fy_datras_exchange *exchange = in->exchange;
    size_t empty = 0, unlike = 0, first_line = 0;
    double fish = 0, difference = 0;
    for (size_t i = 0; i < exchange->hauls.n; i++)
        empty += exchange->hauls.rows[i].is_valid && exchange->hauls.rows[i].expects_fish &&
                 !exchange->hauls.rows[i].has_catch;
    if (empty)
        (empty == exchange->hauls.n ? fy_import_warn_seriously : fy_import_warn)(
            fy_import_of(exchange->out), "hauls_without_catch", 0,
            "%zu valid hauls have no row in HL, and will count as having caught nothing.", empty);
    for (const counted_part *part = in->counted.rows; part && part < in->counted.rows + in->counted.n;
         part++) {
        double gap =
            part->is_valid && part->has_lengths && part->total > 0 ? fabs(part->total - part->at_length) : 0;
        fish += part->at_length;
        if (gap > 2 && gap > 0.1 * part->total) {
            first_line = unlike++ ? first_line : part->line;
            difference += gap;
        }
    }
    if (unlike)
        (difference > 0.05 * fish ? fy_import_warn_seriously : fy_import_warn)(
            fy_import_of(exchange->out), "totals_disagree", 0,
            "In %zu catches, the first on line %zu of HL, the numbers at length times SubFactor are over a "
            "tenth from TotalNo. "
            "The numbers at length were used. The gaps come to %.2g%% of all fish.",
            unlike, first_line, 100 * difference / fish);
}

bool fy_translate_lengths(fy_datras_exchange *exchange) {
    translator in = {exchange, {{exchange->upload->arena}}, {{exchange->upload->arena}}};
    if (!fy_read_datras_tables(exchange, FY_HL, COLUMNS, false, note_row, &in))
        return false;
    judge_weights(&in);
    warn_of_gaps(&in);
    return fy_read_datras_tables(exchange, FY_HL, COLUMNS, true, give_row, &in);
}
