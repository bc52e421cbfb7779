#include "server/import/record.h"

#include "api/records/places.h"
#include "server/import/cells.h"
#include "server/import/wide/wide.h"
#include "server/import/widths.h"
#include "server/import/words.h"

#include <stdio.h>

enum { MOST_FIELDS = 128 };

struct fy_record_reader {
    fy_import *import;
    fy_feed *from_cells[MOST_FIELDS], *of_catch[MOST_FIELDS], *date_parts[3];
    size_t cell_count, catch_count;
    fy_feed *date, *sample, *species, *stratum, *district, *age, *plus_group, *rate, *effort_unit;
    fy_widths widths;
    fy_date set_date;
    fy_text joined;
};

static bool read_constant(fy_record_reader *reader, fy_feed *feed) {
    fy_table_cell cell = {feed->constant, strlen(feed->constant), FY_NUMBER_CELL};
    if (feed->field->storage == FY_AS_REAL && strchr(cell.text, ','))
        return fy_fault_at(reader->import->problem, "/set", FY_WRONG_TYPE,
                           "Write the number in set=%s with a decimal point, and no comma.",
                           feed->field->name);
    feed->known = feed == reader->date
                      ? fy_read_date_cell(reader->import, 0, &cell, (fy_date){0}, &reader->set_date)
                      : fy_read_value(reader->import, feed, 0, &cell);
    return feed->known;
}

fy_record_reader *fy_new_record_reader(fy_import *import) {
    fy_record_reader *reader = fy_alloc(import->arena, 1, sizeof *reader);
    *reader = (fy_record_reader){
        import,
        .date_parts = {fy_feed_of(import, "year"), fy_feed_of(import, "month"), fy_feed_of(import, "day")},
        .date = fy_feed_of(import, "date"),
        .sample = fy_feed_of(import, "sample"),
        .species = fy_feed_of(import, "species"),
        .stratum = fy_feed_of(import, "stratum"),
        .district = fy_feed_of(import, "district"),
        .age = fy_feed_of(import, "age"),
        .plus_group = fy_feed_of(import, "plus_group"),
        .rate = fy_feed_of(import, "cpue"),
        .effort_unit = fy_feed_of(import, "effort_unit"),
        .joined = {import->arena}};
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (feed == import->wide.across || feed == import->wide.cells)
            continue;
        if (feed->constant)
            read_constant(reader, feed);
        else if (feed->column_count && feed != reader->date)
            reader->from_cells[reader->cell_count++] = feed;
        if (feed->column_count && feed != reader->date && !feed->field->of_sample)
            reader->of_catch[reader->catch_count++] = feed;
    }
    reader->widths = fy_widths_of(import);
    return import->problem->status ? NULL : reader;
}

/* Blank if all the parts are. */
static fy_table_cell join(fy_record_reader *reader, const fy_feed *feed, const fy_row *row) {
    fy_text *joined = &reader->joined;
    joined->size = 0;
    for (size_t i = 0; i < feed->column_count; i++) {
        const fy_table_cell *part = fy_cell_in(reader->import, row, feed->columns[i]);
        if (i)
            fy_append_char(joined, '|');
        if (!fy_is_missing(reader->import, feed, part))
            fy_append_bytes(joined, part->text, part->size);
    }
    return (fy_table_cell){fy_text_string(joined), joined->size < feed->column_count ? 0 : joined->size};
}

static int part_of(const fy_feed *feed) {
    return fy_has_source(feed) && feed->known ? (int)feed->number : 0;
}

/* `recode=year:1917:2017` mends the years of dates too. */
static bool recode_year(fy_record_reader *reader, size_t line, fy_date *date) {
    fy_feed year = *reader->date_parts[0];
    char written[16];
    snprintf(written, sizeof written, "%d", date->year);
    const char *value = fy_recoded(reader->import, &year.recodings, written);
    if (value &&
        !fy_read_value(reader->import, &year, line, &(fy_table_cell){value, strlen(value), FY_NUMBER_CELL}))
        return false;
    date->year = value ? (int)year.number : date->year;
    return true;
}

/* A date fills the year, month and day, and must agree with any that the row gives by themselves. */
static bool read_date(fy_record_reader *reader, const fy_row *row) {
    fy_import *import = reader->import;
    fy_date date = reader->set_date;
    if (reader->date->column_count) {
        fy_table_cell cell = *fy_cell_in(import, row, reader->date->columns[0]);
        const char *meant = fy_recoded(import, &reader->date->recodings, cell.text);
        fy_date beside = {part_of(reader->date_parts[0]), part_of(reader->date_parts[1]),
                          part_of(reader->date_parts[2])};
        cell = meant ? (fy_table_cell){meant, strlen(meant)} : cell;
        if (!fy_is_missing(import, reader->date, &cell) &&
            !fy_read_date_cell(import, row->line, &cell, beside, &date))
            return false;
        if (reader->date_parts[0]->recodings.n && date.year && !recode_year(reader, row->line, &date))
            return false;
    }
    int parts[] = {date.year, date.month, date.day};
    for (size_t i = 0; i < 3; i++) {
        fy_feed *feed = reader->date_parts[i];
        if (fy_has_source(feed) && feed->known) {
            if (parts[i] && parts[i] != (int)feed->number)
                return fy_file_fault(
                    import->problem, row->line, fy_column_of(import, reader->date), FY_CONFLICT,
                    "The date has the %s %d, but the row's %s is %.0f. Correct one, or leave one "
                    "unused with map=date: or map=%s:.",
                    feed->field->name, parts[i], feed->field->name, feed->number, feed->field->name);
            parts[i] = (int)feed->number;
        }
        feed->known = parts[i] != 0;
        feed->number = parts[i];
    }
    return !parts[1] || fy_is_real_date((fy_date){parts[0], parts[1], parts[2]}) ||
           fy_file_fault(import->problem, row->line, fy_column_of(import, reader->date_parts[2]),
                         FY_OUT_OF_RANGE, "Month %d has no day %d in that year.", parts[1], parts[2]);
}

static bool refuse_blank(fy_import *import, const fy_row *row, const fy_feed *feed) {
    return fy_file_fault(import->problem, row->line, fy_column_of(import, feed), FY_REQUIRED,
                         "Every row of %s needs its %s. Fill it in, or leave such rows out with skip=%s:",
                         import->kind->name, feed->field->name, fy_column_of(import, feed));
}

static bool has_what_it_needs(const fy_record_reader *reader, const fy_row *row) {
    fy_import *import = reader->import;
    unsigned kind = import->kind->bit, sampled = FY_TRAWLS | FY_INDEX_NETS | FY_CATCHES;
    const fy_feed *year = reader->date_parts[0];
    if ((kind & sampled) && !reader->sample->known)
        return refuse_blank(import, row, reader->sample);
    if ((kind & (FY_TRAWLS | FY_INDEX_NETS | FY_LANDINGS)) && !year->known)
        return refuse_blank(import, row, year->column_count ? year : reader->date);
    if (reader->rate && reader->rate->known && reader->effort_unit && !reader->effort_unit->known)
        return fy_file_fault(import->problem, row->line, fy_column_of(import, reader->effort_unit),
                             FY_REQUIRED,
                             "A cpue needs its unit of effort. Fill it in, or add recode=cpue_unit::UNIT.");
    if (kind == FY_STRATA && !reader->stratum->known && !reader->district->known)
        return refuse_blank(import, row, reader->stratum->column_count ? reader->stratum : reader->district);
    return true;
}

static bool holds_no_catch(const fy_record_reader *reader) {
    const fy_import *import = reader->import;
    const fy_feed *species = reader->species;
    if (!species || !species->column_count || (import->kind->bit & (FY_LANDINGS | FY_STOCKINGS | FY_AT_AGE)))
        return false;
    for (size_t i = 0; i < import->empty_species.n && species->known; i++)
        if (fy_same_code(species->text, import->empty_species.rows[i]))
            return true;
    for (size_t i = 0; i < reader->catch_count; i++)
        if (reader->of_catch[i]->known)
            return false;
    return !import->is_export && !(import->wide.cells && import->wide.cells->known);
}

static bool read_cells(fy_record_reader *reader, const fy_row *row) {
    bool sound = true;
    for (size_t i = 0; i < reader->cell_count; i++) {
        fy_feed *feed = reader->from_cells[i];
        fy_table_cell cell = feed->column_count > 1 ? join(reader, feed, row)
                                                    : *fy_cell_in(reader->import, row, feed->columns[0]);
        sound = fy_fill_from_cell(reader->import, feed, row, cell) && sound;
    }
    return sound;
}

static void note_plus_group(const fy_record_reader *reader) {
    fy_feed *flag = reader->plus_group;
    if (flag && reader->age->known && reader->age->is_plus_group)
        flag->known = true, flag->number = 1;
    else if (flag && !fy_has_source(flag))
        flag->known = false;
}

static fy_record_reading finish_record(fy_record_reader *reader, const fy_row *row, bool sound) {
    note_plus_group(reader);
    if (!read_date(reader, row) || !sound || !has_what_it_needs(reader, row))
        return FY_BAD_RECORD;
    if (!holds_no_catch(reader))
        return FY_A_RECORD;
    /* Such a row only holds its tow's place, whatever count an agency's form made it bear. */
    for (size_t i = 0; i < reader->catch_count; i++)
        reader->of_catch[i]->known = false;
    if (reader->import->wide.cells)
        reader->import->wide.cells->known = false;
    return reader->import->kind->bit == FY_FISH ? FY_NO_RECORD : FY_A_RECORD;
}

/* Each cell is read with the rest of its row. One more record may follow, for what is the row's own. */
static fy_record_reading read_wide_row(fy_record_reader *reader, const fy_row *row, fy_record_taker take,
                                       void *data) {
    fy_import *import = reader->import;
    if (row->line > FY_MOST_WIDE_LINES) {
        fy_file_fault(import->problem, row->line, NULL, FY_TOO_LARGE,
                      "A wide table may have at most %d lines. Split it.", FY_MOST_WIDE_LINES);
        return FY_LAST_RECORD;
    }
    fy_record_reading outcome = FY_NO_RECORD;
    for (size_t i = 0; i <= import->wide.columns.n; i++) {
        if (i < import->wide.columns.n && !fy_has_wide_cell(import, row, i))
            continue;
        if (!read_cells(reader, row))
            return FY_BAD_RECORD;
        bool sound = true;
        if (i < import->wide.columns.n)
            sound = fy_read_wide_cell(import, row, i);
        else if (!fy_take_rest_of_row(import, outcome == FY_NO_RECORD))
            break;
        if (!sound) {
            outcome = FY_BAD_RECORD;
            continue;
        }
        fy_record_reading reading = finish_record(reader, row, true);
        if (reading != FY_A_RECORD)
            return reading;
        if (!take(data, row, fy_place_of(row->line, i)))
            return FY_LAST_RECORD;
        outcome = FY_A_RECORD;
    }
    return outcome;
}

fy_record_reading fy_read_row(fy_record_reader *reader, const fy_row *row, fy_record_taker take, void *data) {
    fy_import *import = reader->import;
    if (!fy_is_wanted(import, row))
        return !fy_may_have_slipped(import, row) || fy_has_right_width(import, &reader->widths, row)
                   ? FY_NO_RECORD
                   : FY_BAD_RECORD;
    if (!fy_has_right_width(import, &reader->widths, row))
        return FY_BAD_RECORD;
    if (import->wide.across)
        return read_wide_row(reader, row, take, data);
    fy_record_reading reading = finish_record(reader, row, read_cells(reader, row));
    return reading != FY_A_RECORD || take(data, row, row->line) ? reading : FY_LAST_RECORD;
}
