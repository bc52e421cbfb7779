#include "server/import/bundles/lowestoft_files.h"

#include "server/import/bundles/at_age.h"
#include "server/import/bundles/number_lines.h"

#include <math.h>

/* The fifth line says whether a value is given for each year and age, each age, all at once, or each year. */
enum { BY_YEAR_AND_AGE = 1, BY_AGE = 2, ONE_VALUE = 3, BY_YEAR = 5 };

double fy_lowestoft_value(const fy_lowestoft_table *table, int year, int age) {
    if (!table->values || year < table->first_year || year > table->last_year || age < table->first_age ||
        age > table->last_age)
        return NAN;
    return table->values[(year - table->first_year) * (table->last_age - table->first_age + 1) + age -
                         table->first_age];
}

static bool read_range(fy_number_lines *in, int least, int most, int span, int *first, int *last) {
    if (!fy_next_filled_line(in) || in->count < 2 || !fy_is_whole_within(in->numbers[0], least, most) ||
        !fy_is_whole_within(in->numbers[1], in->numbers[0], fmin(most, in->numbers[0] + span)))
        return false;
    *first = (int)in->numbers[0];
    *last = (int)in->numbers[1];
    return true;
}

static bool read_years(fy_number_lines *in, fy_lowestoft_table *table) {
    return read_range(in, FY_FIRST_YEAR, FY_LAST_YEAR, FY_MOST_AT_AGE_YEARS, &table->first_year,
                      &table->last_year) &&
           in->count == 2;
}

/* SAM marks an index of biomass by the age -1. */
static bool read_ages(fy_number_lines *in, fy_lowestoft_table *table) {
    return read_range(in, -1, FY_OLDEST_AT_AGE, FY_OLDEST_AT_AGE, &table->first_age, &table->last_age);
}

static bool read_layout(fy_number_lines *in, int *layout) {
    if (!fy_next_filled_line(in) || in->count != 1 ||
        !fy_is_whole_within(in->numbers[0], BY_YEAR_AND_AGE, BY_YEAR) || in->numbers[0] == 4)
        return false;
    *layout = (int)in->numbers[0];
    return true;
}

/* After the sex and a code for the effort come the fractions of the year at which the survey starts and ends.
 */
static bool read_timing(fy_number_lines *in, fy_lowestoft_table *table) {
    if (!fy_next_filled_line(in) || in->count != 4 ||
        !(in->numbers[2] >= 0 && in->numbers[2] <= in->numbers[3] && in->numbers[3] <= 1))
        return false;
    table->timing = (in->numbers[2] + in->numbers[3]) / 2;
    return true;
}

/* A name may start with #, and so pass for a remark. */
static bool read_name(fy_arena *arena, fy_number_lines *in, fy_lowestoft_table *table) {
    while (fy_next_line(in)) {
        table->name = fy_line_as_name(arena, in->text, in->size);
        if (*table->name && *table->name != '\x1A')
            return true;
    }
    return false;
}

static fy_number_lines *after_title(fy_arena *arena, const char *text) {
    fy_number_lines *in = fy_alloc(arena, 1, sizeof *in);
    in->next = text;
    fy_next_line(in);
    fy_next_line(in);
    return in;
}

fy_lowestoft_head fy_read_lowestoft_head(const fy_source *source) {
    fy_arena *arena = source->upload->arena;
    fy_number_lines *in = after_title(arena, source->start);
    fy_lowestoft_head head = {
        FY_NOT_LOWESTOFT, fy_copy_text(arena, source->start, strcspn(source->start, "\r\n")),
        in->count >= 2 && fy_is_whole_within(in->numbers[1], 1, 99) ? (int)in->numbers[1] : 0};
    fy_lowestoft_table table;
    if (read_years(in, &table) && read_ages(in, &table) && read_layout(in, &(int){0}))
        head.layout = FY_YEARS_BY_AGES;
    in = after_title(arena, source->start);
    if (read_name(arena, in, &table) && read_years(in, &table) && read_timing(in, &table) &&
        read_ages(in, &table))
        head.layout = FY_TUNING;
    return head;
}

/* A row may go on over several lines, as Fortran reads it. A row of one line may have more ages than the file
 * declares, which was the way to leave out the oldest; `*has_more` is then set. */
static bool read_row(const fy_source *source, fy_number_lines *in, int year, size_t width, double *row,
                     bool *has_more) {
    size_t first_line = 0;
    for (size_t filled = 0; filled < width; filled += in->count) {
        if (!fy_next_filled_line(in) || !in->count || (filled && filled + in->count > width) ||
            (filled + in->count < width && fy_ends_with_words(in))) {
            in->line = first_line ? first_line : in->line;
            return fy_refuse_line(
                source, in,
                "This Lowestoft file needs %zu numbers here, for %d. Correct the row, or the years and ages "
                "that are declared above it.",
                width, year);
        }
        first_line = first_line ? first_line : in->line;
        for (size_t i = 0; i < in->count; i++) {
            if (filled + i < width)
                row[filled + i] = in->numbers[i];
            else
                *has_more = *has_more || in->numbers[i] > 0;
        }
    }
    return true;
}

static bool refuse_head(const fy_source *source, const fy_number_lines *in, const char *what) {
    return fy_refuse_line(
        source, in, "At this point a Lowestoft file should have %s. Correct the line, or leave the file out.",
        what);
}

static const char YEARS[] = "its first and last year, of four digits each", AGES[] = "its first and last age";

bool fy_read_lowestoft_table(const fy_source *source, fy_lowestoft_table *table) {
    fy_arena *arena = source->upload->arena;
    const char *text = fy_text_of(source);
    if (!text)
        return false;
    fy_number_lines *in = after_title(arena, text);
    int layout = 0;
    const char *lacking = !read_years(in, table)                          ? YEARS
                          : !read_ages(in, table) || table->first_age < 0 ? AGES
                          : !read_layout(in, &layout) ? "1, 2, 3 or 5, for how its values are laid out"
                                                      : NULL;
    if (lacking)
        return refuse_head(source, in, lacking);
    size_t years = (size_t)(table->last_year - table->first_year) + 1,
           ages = (size_t)(table->last_age - table->first_age) + 1;
    bool by_year = layout == BY_YEAR_AND_AGE || layout == BY_YEAR, by_age = layout <= BY_AGE,
         has_more = false;
    table->name = source->name;
    table->values = fy_alloc(arena, years * ages, sizeof *table->values);
    for (size_t year = 0; year < years; year++) {
        double *row = table->values + year * ages;
        if (year && !by_year)
            memcpy(row, table->values, ages * sizeof *row);
        else if (!read_row(source, in, table->first_year + (int)year, by_age ? ages : 1, row, &has_more))
            return false;
        for (size_t age = 0; age < ages; age++)
            row[age] = fy_unless_negative(row[by_age ? age : 0]);
    }
    if (has_more || (fy_next_filled_line(in) && in->count))
        fy_import_warn_seriously(source->upload, "values_not_read", 0,
                                 "%s has more %s than its first lines declare, and they were not read. Check "
                                 "its years, ages and layout.",
                                 source->name, has_more ? "numbers in a row" : "rows");
    return true;
}

/* Each row has the effort, and then the catch at each age. */
static bool read_survey(const fy_source *source, fy_number_lines *in, fy_lowestoft_table *survey) {
    const char *lacking = !read_years(in, survey) ? YEARS
                          : !read_timing(in, survey)
                              ? "two codes, and the fractions of the year at which the survey starts and ends"
                          : !read_ages(in, survey) ? AGES
                                                   : NULL;
    if (lacking)
        return refuse_head(
            source, in, fy_format(source->upload->arena, "%s, for the survey \"%s\"", lacking, survey->name));
    if (survey->first_age < 0)
        survey->last_age = survey->first_age;
    size_t years = (size_t)(survey->last_year - survey->first_year) + 1,
           ages = (size_t)(survey->last_age - survey->first_age) + 1;
    survey->values = fy_alloc(source->upload->arena, years * ages, sizeof *survey->values);
    bool has_more = false;
    for (size_t year = 0; year < years; year++) {
        double row[FY_OLDEST_AT_AGE + 2] = {0};
        if (!read_row(source, in, survey->first_year + (int)year, 1 + ages, row, &has_more))
            return false;
        for (size_t age = 0; age < ages; age++)
            survey->values[year * ages + age] = row[0] > 0 ? fy_unless_negative(row[1 + age]) / row[0] : NAN;
    }
    if (has_more)
        fy_import_warn(
            source->upload, "values_not_read", 0,
            "The survey \"%s\" has numbers past the ages that it declares, and they were not read.",
            survey->name);
    return true;
}

bool fy_read_lowestoft_surveys(const fy_source *source, fy_lowestoft_surveys *surveys) {
    fy_arena *arena = source->upload->arena;
    const char *text = fy_text_of(source);
    if (!text)
        return false;
    fy_number_lines *in = after_title(arena, text);
    for (fy_lowestoft_table survey = {0}; read_name(arena, in, &survey);) {
        if (in->count > 1 && !fy_ends_with_words(in))
            return fy_refuse_line(source, in,
                                  "A survey's name belongs here, so the survey above has more rows than its "
                                  "years. Correct one or the other.");
        for (size_t i = 0; i < surveys->n; i++)
            if (fy_same(surveys->rows[i].name, survey.name))
                return fy_refuse_line(
                    source, in, "Another survey is named \"%s\" too. Give each its own name.", survey.name);
        if (surveys->n == FY_MOST_AT_AGE_SERIES)
            return fy_refuse_line(source, in, "A stock may have at most %d surveys.", FY_MOST_AT_AGE_SERIES);
        if (!read_survey(source, in, &survey))
            return false;
        FY_APPEND(arena, *surveys) = survey;
    }
    return true;
}
