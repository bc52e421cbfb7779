#include "api/records/doubts/passed_over.h"

enum { MOST_CODES_SHOWN = 8 };

const fy_topic fy_unlisted_codes = {"unlisted_codes",
                                    "Records from the same waters were left out because no code list "
                                    "explains their codes. They may be of what you selected",
                                    FY_CODE_LIST_CURE};

void fy_note_passed_over(fy_passed_over *all, const fy_record *row) {
    fy_arena *arena = fy_arena_of(all->inspection);
    if (!all->files.n || all->files.rows[all->files.n - 1].file != row->file)
        FY_APPEND(arena, all->files) = (fy_passed_over_file){row->file};
    fy_passed_over_file *own = &all->files.rows[all->files.n - 1];
    const char *text = fy_as_written(fy_written(row, all->column))->text;
    size_t known = 0;
    while (known < own->codes.n && own->codes.rows[known] != text)
        known++;
    if (known == own->codes.n && known <= MOST_CODES_SHOWN)
        FY_APPEND(arena, own->codes) = known < MOST_CODES_SHOWN ? text : "others";
    FY_APPEND(arena, own->years) = fy_number(row, FY_COL_year);
    FY_APPEND(arena, own->rows) = row;
    own->n += row->alike;
}

void fy_report_passed_over(const fy_passed_over *all, const fy_topic *topic, const fy_code *species) {
    fy_arena *arena = fy_arena_of(all->inspection);
    double selected = 0;
    for (size_t i = 0; all->files.n && i < all->inspection->selected.n; i++)
        selected += all->inspection->selected.rows[i]->alike;
    for (const fy_passed_over_file *own = all->files.rows; own && own < all->files.rows + all->files.n;
         own++) {
        for (size_t i = 0; i < own->codes.n; i++)
            own->codes.rows[i] = fy_excerpt(arena, own->codes.rows[i]);
        const char *text =
            fy_format(arena, "%s has the %s %s in %s (rows left out: %.0f; selected: %.0f)",
                      fy_file_in_words(arena, own->file), fy_column_names[all->column],
                      fy_list_names(arena, own->codes.rows, own->codes.n, "and"),
                      fy_years_in_words(arena, own->years.rows, own->years.n), own->n, selected);
        const fy_filter *years = fy_filter_on(all->inspection->filters, FY_COL_year);
        for (size_t i = 0; i < own->rows.n; i++)
            fy_add_doubt(all->inspection,
                         (fy_doubt){topic, FY_SERIOUS, text, own->file->agency,
                                    all->column == FY_COL_waterbody
                                        ? NULL
                                        : fy_written(own->rows.rows[i], FY_COL_waterbody),
                                    species, years && years->was_latest ? FY_NONE : own->years.rows[i]});
    }
}

bool fy_has_agency(fy_records records, const fy_code *agency) {
    size_t i = 0;
    while (i < records.n && records.rows[i]->file->agency->same != agency->same)
        i++;
    return i < records.n;
}
