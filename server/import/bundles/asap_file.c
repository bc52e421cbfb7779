#include "server/import/bundles/asap_file.h"

#include "server/import/bundles/at_age.h"
#include "server/import/bundles/number_lines.h"
#include "server/import/words.h"

#include <math.h>

static const double CHECK_VALUE = -23456;

typedef struct {
    const fy_source *source;
    fy_number_lines lines;
    size_t used; /* of the line's numbers */
    bool is_broken;
} reader;

static bool next_number(reader *in, double *number) {
    while (in->used == in->lines.count) {
        if (fy_ends_with_words(&in->lines) || !fy_next_filled_line(&in->lines))
            return false;
        in->used = 0;
    }
    *number = in->lines.numbers[in->used++];
    return true;
}

static void refuse(reader *in, const char *what, const char *fault) {
    if (!in->is_broken)
        fy_refuse_line(in->source, &in->lines,
                       "This ASAP 3 file should have %s here, but %s. There is a number too few or too many "
                       "at or above this line, or the file is of another version of ASAP.",
                       what, fault);
    in->is_broken = true;
}

/* NULL once the file is broken. A number takes two bytes of it at least. */
static double *room_for(reader *in, size_t count, const char *what) {
    if (count > in->source->table.size / 2)
        refuse(in, what, "it is too short");
    return in->is_broken ? NULL : fy_alloc(in->source->upload->arena, count + 1, sizeof(double));
}

/* Each must be whole and within the bounds, unless those are NAN. */
static void fill(reader *in, double *numbers, size_t count, double least, double most, const char *what) {
    fy_arena *arena = in->source->upload->arena;
    for (size_t i = 0; i < count && !in->is_broken; i++) {
        if (!next_number(in, &numbers[i]))
            refuse(in, what, in->lines.size ? "it has words" : "it ends");
        else if (!isnan(least) && !fy_is_whole_within(numbers[i], least, most))
            refuse(in, what,
                   least == most ? fy_format(arena, "it has %g and not %g", numbers[i], least)
                                 : fy_format(arena, "it has %g, which is not a whole number from %g to %g",
                                             numbers[i], least, most));
    }
}

static const double *take_within(reader *in, size_t count, double least, double most, const char *what) {
    double *numbers = room_for(in, count, what);
    if (numbers)
        fill(in, numbers, count, least, most, what);
    return in->is_broken ? NULL : numbers;
}

static const double *take(reader *in, size_t count, const char *what) {
    return take_within(in, count, NAN, NAN, what);
}

static size_t take_size(reader *in, size_t least, size_t most, const char *what) {
    const double *size = take_within(in, 1, (double)least, (double)most, what);
    return size ? (size_t)*size : 0;
}

static reader *new_reader(const fy_source *source, const char *text) {
    reader *in = fy_alloc(source->upload->arena, 1, sizeof *in);
    in->source = source;
    in->lines.next = in->lines.text = in->lines.rest = text;
    return in;
}

bool fy_is_asap_file(const fy_source *source) {
    reader *in = new_reader(source, source->start);
    double years = 0, first_year = 0, ages = 0;
    return source->start[strspn(source->start, " \t\r\n")] == '#' && next_number(in, &years) &&
           in->lines.count == 1 && next_number(in, &first_year) && next_number(in, &ages) &&
           fy_is_whole_within(years, 1, FY_MOST_AT_AGE_YEARS) &&
           fy_is_whole_within(first_year, FY_FIRST_YEAR, FY_LAST_YEAR) &&
           fy_is_whole_within(ages, 1, FY_OLDEST_AT_AGE);
}

static size_t selectivity_size(const fy_asap_file *file) {
    return 4 * (file->ages + 6);
}

static void read_stock_and_fleets(reader *in, fy_asap_file *file) {
    size_t years = file->years = take_size(in, 1, FY_MOST_AT_AGE_YEARS, "the number of years");
    file->first_year = take_size(in, FY_FIRST_YEAR, FY_LAST_YEAR, "the first year");
    size_t ages = file->ages = take_size(in, 1, FY_OLDEST_AT_AGE, "the number of ages"),
           fleets = file->fleets = take_size(in, 1, FY_MOST_AT_AGE_SERIES, "the number of fleets"),
           blocks = take_size(in, 1, 1000, "the number of selectivity blocks");
    file->indices = take_size(in, 0, FY_MOST_AT_AGE_SERIES, "the number of indices");
    file->m = take(in, years * ages, "natural mortality");
    file->counts_eggs = take_size(in, 0, 1, "the fecundity option");
    const double *time = take(in, 1, "the time of spawning");
    file->spawning_time = time ? *time : NAN;
    file->maturity = take(in, years * ages, "maturity");
    file->weight_tables = take_size(in, 1, 1000, "the number of tables of weights");
    file->weights = take(in, file->weight_tables * years * ages, "weights at age");
    file->weight_table_of =
        take_within(in, 2 * fleets + 4, 0, (double)file->weight_tables, "pointers to the weights");
    take_within(in, fleets * years, 1, (double)blocks, "each year's selectivity block");
    take(in, blocks * (1 + selectivity_size(file)), "the fleets' selectivities");
    file->first_fleet_age = take_within(in, fleets, 1, (double)ages, "each fleet's first age");
    file->last_fleet_age = take_within(in, fleets, 1, (double)ages, "each fleet's last age");
    take(in, 4 + fleets, "the options for F and release mortality");
    file->catches = take(in, fleets * years * (ages + 1), "the catch");
    file->discards = take(in, fleets * years * (ages + 1), "the discards");
    take(in, fleets * years * ages, "the shares released");
}

static void read_indices(reader *in, fy_asap_file *file) {
    size_t count = file->indices, width = file->ages + 4;
    file->index_units = take_within(in, count, 1, 2, "each index's units");
    file->index_age_units = take_within(in, count, 0, 2, "the units of each index's ages");
    file->index_weight_table =
        take_within(in, count, 0, (double)file->weight_tables, "each index's pointer to its weights");
    file->index_month = take(in, count, "each index's month");
    take(in, count, "each index's link to a fleet");
    file->index_selectivity_kind = take(in, count, "each index's kind of selectivity");
    file->first_index_age = take_within(in, count, 1, (double)file->ages, "each index's first age");
    file->last_index_age = take_within(in, count, 1, (double)file->ages, "each index's last age");
    file->uses_index_ages = take_within(in, count, 0, 1, "whether each index's ages are used");
    file->uses_index = take_within(in, count, 0, 1, "whether each index is used");
    file->index_selectivities = take(in, count * selectivity_size(file), "the indices' selectivities");
    double *rows = in->is_broken ? NULL : room_for(in, count * file->years * width, "the indices");
    for (size_t i = 0; rows && i < count * file->years && !in->is_broken; i++) {
        double year = (double)(file->first_year + i % file->years);
        fill(in, rows + i * width, 1, year, year, "the year of an index's row");
        fill(in, rows + i * width + 1, width - 1, NAN, NAN, "an index's row");
    }
    file->index_rows = rows;
}

/* The rest sets up ASAP's own fit, and ends with a value that shows that no number has slipped. */
static void read_errors_and_check(reader *in, fy_asap_file *file) {
    size_t by_fleet = file->years * file->fleets;
    take(in, 8 + file->years + file->indices + 2 * file->fleets, "phases and weights of the fit");
    file->catch_cvs = take(in, by_fleet, "the catch's cvs");
    file->discard_cvs = take(in, by_fleet, "the discards' cvs");
    file->catch_sample_sizes = take(in, by_fleet, "the catch's sample sizes");
    file->discard_sample_sizes = take(in, by_fleet, "the discards' sample sizes");
    take(in, 14 + file->ages + 6 * file->fleets + 5 * file->indices, "the penalties and first guesses");
    const double *final_year = take(in, 1, "the last year of the projection");
    double projected = final_year ? *final_year - (double)(file->first_year + file->years - 1) : 0,
           number = 0;
    size_t passed = 0;
    while (!in->is_broken && next_number(in, &number) && number != CHECK_VALUE)
        passed++;
    if (number != CHECK_VALUE)
        refuse(in, "its check value, -23456,", "it ends without one");
    /* Each year of the projection has five numbers, and some writers give one year though there is none. */
    if (!in->is_broken && (double)passed != 9 + 5 * fmax(projected, 0) && (projected > 0 || passed != 9 + 5))
        fy_import_warn_seriously(
            in->source->upload, "check_value_misplaced", 0,
            "The check value on line %zu is not where ASAP 3 expects it, so there is a number too few or too "
            "many below the indices. The fleets' cvs and sample sizes may have slipped.",
            in->lines.line);
}

/* After the numbers, under the remarks "Fleet Names" and "Survey Names". ASAP's own program starts each with
 * #$. */
static void read_names(reader *in, fy_asap_file *file) {
    fy_arena *arena = in->source->upload->arena;
    file->fleet_names = fy_alloc(arena, file->fleets, sizeof(char *));
    file->index_names = fy_alloc(arena, file->indices + 1, sizeof(char *));
    const char **next = NULL, **end = NULL;
    while (fy_next_line(&in->lines)) {
        const char *start = in->lines.text + strspn(in->lines.text, " \t");
        bool is_remark = start[0] == '#' && start[1] != '$';
        if (!is_remark && next == end)
            continue;
        const char *name = fy_line_as_name(arena, in->lines.text, in->lines.size);
        if (!is_remark && *name)
            *next++ = name;
        else if (fy_has_word(name, "names") && fy_has_word(name, "fleet"))
            next = file->fleet_names, end = next + file->fleets;
        else if (fy_has_word(name, "names"))
            next = file->index_names, end = next + file->indices;
    }
}

bool fy_read_asap_file(const fy_source *source, fy_asap_file *file) {
    const char *text = fy_text_of(source);
    if (!text)
        return false;
    reader *in = new_reader(source, text);
    read_stock_and_fleets(in, file);
    read_indices(in, file);
    read_errors_and_check(in, file);
    if (!in->is_broken)
        read_names(in, file);
    return !in->is_broken;
}
