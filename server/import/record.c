#include "server/import/record.h"

#include "server/import/cells.h"
#include "server/import/words.h"

enum { MOST_FIELDS = 64 };

struct fy_record_reader {
    fy_import *import;
    fy_feed *from_cells[MOST_FIELDS], *of_catch[MOST_FIELDS], *date_parts[3];
    size_t cell_count, catch_count;
    fy_feed *date, *sample, *species, *stratum, *district;
    size_t named_columns, first_width;
    fy_date set_date;
    fy_text joined;
};

static bool read_constant(fy_record_reader *reader, fy_feed *feed) {
    fy_table_cell cell = {feed->constant, strlen(feed->constant), FY_NUMBER_CELL};
    if (feed->field->storage == FY_AS_REAL && strchr(cell.text, ','))
        return fy_fault_at(reader->import->problem, "/set", FY_WRONG_TYPE,
                           "Write the number in set=%s with a decimal point, and no comma.",
                           feed->field->name);
    feed->known = feed == reader->date ? fy_read_date_cell(reader->import, 0, &cell, &reader->set_date)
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
        .joined = {import->arena}};
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (feed->constant)
            read_constant(reader, feed);
        else if (feed->column_count && feed != reader->date)
            reader->from_cells[reader->cell_count++] = feed;
        if (feed->column_count && feed != reader->date && !feed->field->of_sample)
            reader->of_catch[reader->catch_count++] = feed;
    }
    for (size_t i = 0; i < import->column_count; i++)
        if (!import->columns[i].unnamed)
            reader->named_columns = i + 1;
    return import->problem->status ? NULL : reader;
}

/* Cells that have slipped under other columns would be misread, so a row must be as wide as the header. */
static bool has_right_width(fy_record_reader *reader, const fy_row *row) {
    fy_import *import = reader->import;
    size_t width = row->n - import->row_names;
    bool is_delimited = import->table.format->has_separator;
    for (size_t i = import->column_count; i < width; i++)
        if (fy_cell_in(import, row, i)->size)
            return fy_file_fault(
                import->problem, row->line, NULL, FY_WRONG_TYPE,
                "The header has %zu columns, but this row has \"%s\" in column %zu. %s", import->column_count,
                fy_quotable(import->problem, fy_cell_in(import, row, i)->text), i + 1,
                is_delimited ? "Put quotation marks around any cell that holds the separator."
                             : "Give that column a name, or clear the cell.");
    /* Some programs end every row with a separator. One row that does may hold an unquoted 1,250. */
    if (!reader->first_width)
        reader->first_width = width;
    size_t usual = reader->first_width > import->column_count ? reader->first_width : import->column_count;
    bool is_even =
        usual > import->column_count ? width == usual : width >= reader->named_columns && width <= usual;
    return is_even || !is_delimited || import->takes_uneven_rows ||
           fy_file_fault(
               import->problem, row->line, NULL, FY_WRONG_TYPE,
               "This row has %zu cells, where the header has %zu and the first row %zu. Put quotation marks "
               "around any cell that holds the separator, and leave out a note with skip=COLUMN:VALUE. If "
               "only blank cells at the rows' ends differ, add uneven_rows=accept.",
               width, import->column_count, reader->first_width);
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

/* A date fills the year, month and day, and must agree with any that the row gives by themselves. */
static bool read_date(fy_record_reader *reader, const fy_row *row) {
    fy_import *import = reader->import;
    fy_date date = reader->set_date;
    if (reader->date->column_count) {
        const fy_table_cell *cell = fy_cell_in(import, row, reader->date->columns[0]);
        if (!fy_is_missing(import, reader->date, cell) && !fy_read_date_cell(import, row->line, cell, &date))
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
    if (kind == FY_STRATA && !reader->stratum->known && !reader->district->known)
        return refuse_blank(import, row, reader->stratum->column_count ? reader->stratum : reader->district);
    return true;
}

static bool holds_no_catch(const fy_record_reader *reader) {
    const fy_import *import = reader->import;
    const fy_feed *species = reader->species;
    if (!species || !species->column_count || (import->kind->bit & (FY_LANDINGS | FY_STOCKINGS)))
        return false;
    for (size_t i = 0; i < import->empty_species.n && species->known; i++)
        if (fy_same_code(species->text, import->empty_species.rows[i]))
            return true;
    for (size_t i = 0; i < reader->catch_count; i++)
        if (reader->of_catch[i]->known)
            return false;
    return !import->is_export;
}

fy_record_reading fy_read_record(fy_record_reader *reader, const fy_row *row) {
    fy_import *import = reader->import;
    if (!fy_is_wanted(import, row))
        /* A row that fails `keep` only because its cells have slipped must not vanish. */
        return row->n <= import->column_count + import->row_names || has_right_width(reader, row)
                   ? FY_NO_RECORD
                   : FY_BAD_RECORD;
    if (!has_right_width(reader, row))
        return FY_BAD_RECORD;
    bool sound = true;
    for (size_t i = 0; i < reader->cell_count; i++) {
        fy_feed *feed = reader->from_cells[i];
        fy_table_cell cell =
            feed->column_count > 1 ? join(reader, feed, row) : *fy_cell_in(import, row, feed->columns[0]);
        feed->known = !fy_is_missing(import, feed, &cell);
        if (feed->known && !fy_read_value(import, feed, row->line, &cell))
            sound = feed->known = false;
    }
    if (!read_date(reader, row) || !sound || !has_what_it_needs(reader, row))
        return FY_BAD_RECORD;
    if (!holds_no_catch(reader))
        return FY_A_RECORD;
    /* Such a row only holds its tow's place, whatever count an agency's form made it bear. */
    for (size_t i = 0; i < reader->catch_count; i++)
        reader->of_catch[i]->known = false;
    return import->kind->bit == FY_FISH ? FY_NO_RECORD : FY_A_RECORD;
}
