#include "api/records/provenance.h"

#include "api/json/writer.h"
#include "api/records/code_lists.h"

#include <stdlib.h>

static const struct {
    fy_column column;
    const char *name;
} lists[FY_USED_LISTS] = {{FY_COL_waterbody, "waterbodies"},
                          {FY_COL_survey, "surveys"},
                          {FY_COL_agency, "agencies"},
                          {FY_COL_species, "species"}};

static void note_code(fy_provenance *provenance, size_t list, const fy_code *code) {
    fy_used_codes *known = &provenance->used[list];
    if (code && !(known->n && known->rows[known->n - 1] == code) &&
        (*fy_tally_at(&provenance->seen, (double)list,
                      (double)(lists[list].column == FY_COL_species ? code : code->same)->order, 0))++ == 0)
        FY_APPEND(provenance->arena, *known) = code;
}

static void note_file(fy_provenance *provenance, const fy_record *record, bool counted) {
    if (!provenance->is_used) {
        provenance->is_used = fy_alloc(provenance->arena, provenance->live.n, sizeof(bool));
        provenance->years.arena = provenance->seen.arena = provenance->arena;
    }
    provenance->is_used[record->file->index] |= counted;
    provenance->records += counted ? record->alike : 0;
    fy_columns coded = record->file->codes ? record->file->codes->covered | record->file->codes->by_row : 0;
    for (fy_column column = 0; coded; column++, coded >>= 1) {
        const fy_code *code = coded & 1 ? fy_written(record, column) : NULL;
        if (code && code->list)
            provenance->is_used[code->list->index] = true;
    }
}

static void note_codes(fy_provenance *provenance, const fy_record *record) {
    for (size_t i = 0; i < FY_USED_LISTS; i++) {
        const fy_code *code = fy_written(record, lists[i].column);
        note_code(provenance, i, lists[i].column == FY_COL_species ? fy_as_written(code) : code);
    }
}

void fy_note_use(fy_provenance *provenance, const fy_record *record, bool counted) {
    double year = fy_number(record, FY_COL_year);
    note_file(provenance, record, counted);
    note_codes(provenance, record);
    if (fy_given(year) &&
        !(provenance->years.n && provenance->years.rows[provenance->years.n - 1].key[0] == year))
        fy_tally_at(&provenance->years, year, 0, 0);
}

static int by_text(const void *left, const void *right) {
    return strcmp((*(const fy_code *const *)left)->text, (*(const fy_code *const *)right)->text);
}

void fy_close_provenance(fy_provenance *provenance) {
    for (size_t i = 0; provenance->is_used && i < provenance->live.n; i++)
        if (provenance->is_used[i])
            FY_APPEND(provenance->arena, provenance->files) = provenance->live.rows[i];
    fy_sort_tally(&provenance->years);
    for (size_t i = 0; i < FY_USED_LISTS; i++)
        if (provenance->used[i].n)
            qsort(provenance->used[i].rows, provenance->used[i].n, sizeof(const fy_code *), by_text);
}

void fy_add_file(fy_provenance *provenance, const fy_file *file) {
    for (size_t i = 0; i < provenance->files.n; i++)
        if (provenance->files.rows[i]->id == file->id)
            return;
    FY_APPEND(provenance->arena, provenance->files) = file;
    const fy_file **files = provenance->files.rows;
    for (size_t i = provenance->files.n - 1; i > 0 && files[i - 1]->id > file->id; i--) {
        files[i] = files[i - 1];
        files[i - 1] = file;
    }
}

static void add_code(fy_provenance *provenance, size_t list, const fy_code *code) {
    fy_used_codes *known = &provenance->used[list];
    bool is_as_written = lists[list].column == FY_COL_species;
    for (size_t i = 0; i < known->n; i++)
        if (is_as_written ? fy_same(known->rows[i]->text, code->text)
                          : fy_same(known->rows[i]->same->text, code->same->text))
            return;
    FY_APPEND(provenance->arena, *known) = code;
    qsort(known->rows, known->n, sizeof(const fy_code *), by_text);
}

void fy_add_provenance(fy_provenance *provenance, const fy_provenance *other) {
    provenance->records += other->records;
    provenance->years.arena = provenance->arena;
    for (size_t i = 0; i < other->files.n; i++)
        fy_add_file(provenance, other->files.rows[i]);
    for (size_t i = 0; i < other->years.n; i++)
        fy_tally_at(&provenance->years, other->years.rows[i].key[0], 0, 0);
    fy_sort_tally(&provenance->years);
    for (size_t list = 0; list < FY_USED_LISTS; list++)
        for (size_t i = 0; i < other->used[list].n; i++)
            add_code(provenance, list, other->used[list].rows[i]);
}

/* Aged fish and strata are read for all years, and serve only the selected ones. */
static void note_support(fy_provenance *provenance, const fy_record *record, bool counted) {
    double year = fy_number(record, FY_COL_year);
    note_file(provenance, record, counted);
    if (!fy_given(year) || fy_tally_find(&provenance->years, year, 0, 0))
        note_codes(provenance, record);
}

typedef void noter(fy_provenance *provenance, const fy_record *record, bool counted);

static void note_all(fy_provenance *provenance, noter *note, const bool *used, fy_records records) {
    for (size_t i = 0; i < records.n; i++)
        if (used[records.rows[i]->number])
            note(provenance, records.rows[i], true);
}

/* A tow is a record of its own only if none of its file's rows for it was used. */
static void note_reading(fy_provenance *provenance, noter *note, const bool *used,
                         const fy_reading *reading) {
    note_all(provenance, note, used, reading->loose);
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample_rows *sample = &reading->samples.rows[i];
        bool by_itself = true;
        for (size_t j = 0; j < sample->rows.n; j++)
            by_itself &=
                !used[sample->rows.rows[j]->number] || sample->rows.rows[j]->file != sample->record->file;
        if (used[sample->record->number])
            note(provenance, sample->record, by_itself);
        note_all(provenance, note, used, sample->rows);
    }
}

fy_provenance fy_find_provenance(fy_arena *arena, const fy_readings *readings, const bool *used) {
    fy_provenance provenance = {arena, (double)readings->revision, readings->files};
    note_reading(&provenance, fy_note_use, used, &readings->main);
    note_reading(&provenance, note_support, used, &readings->key);
    note_all(&provenance, note_support, used, readings->strata);
    fy_close_provenance(&provenance);
    return provenance;
}

void fy_write_file(fy_text *out, const fy_file *file) {
    fy_open_object(out, NULL);
    fy_write_string(out, "agency", file->agency->text);
    fy_write_string(out, "kind", file->kind->name);
    fy_write_string(out, "name", file->name);
    fy_write_number(out, "revision", file->revision);
    fy_close_object(out);
}

void fy_write_provenance(fy_text *out, const fy_provenance *provenance) {
    fy_write_number(out, "revision", provenance->revision);
    fy_open_array(out, "files");
    for (size_t i = 0; i < provenance->files.n; i++)
        fy_write_file(out, provenance->files.rows[i]);
    fy_close_array(out);
    fy_write_number(out, "records", provenance->records);
    fy_open_object(out, "used");
    fy_open_array(out, "years");
    for (size_t i = 0; i < provenance->years.n; i++)
        fy_write_number(out, NULL, provenance->years.rows[i].key[0]);
    fy_close_array(out);
    for (size_t list = 0; list < FY_USED_LISTS; list++) {
        fy_open_array(out, lists[list].name);
        for (size_t i = 0; i < provenance->used[list].n; i++)
            fy_write_string(out, NULL, provenance->used[list].rows[i]->text);
        fy_close_array(out);
    }
    fy_close_object(out);
}
