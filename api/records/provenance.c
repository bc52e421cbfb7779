#include "api/records/provenance.h"

#include "api/json/writer.h"

typedef struct {
    const bool *used;
    bool *files;
    double records;
} count;

static void count_record(count *all, const fy_record *record) {
    all->files[record->file->index] = true;
    all->records += record->alike;
}

static void count_used(count *all, fy_records records) {
    for (size_t i = 0; i < records.n; i++)
        if (all->used[records.rows[i]->number])
            count_record(all, records.rows[i]);
}

/* A tow is a record of its own only if none of its file's rows for it was used. */
static void count_reading(count *all, const fy_reading *reading) {
    count_used(all, reading->loose);
    for (size_t i = 0; i < reading->samples.n; i++) {
        const fy_sample_rows *sample = &reading->samples.rows[i];
        bool by_itself = all->used[sample->record->number];
        for (size_t j = 0; j < sample->rows.n; j++)
            by_itself &= !all->used[sample->rows.rows[j]->number] ||
                         sample->rows.rows[j]->file != sample->record->file;
        if (by_itself)
            count_record(all, sample->record);
        count_used(all, sample->rows);
    }
}

fy_provenance fy_find_provenance(fy_arena *arena, const fy_readings *readings, const bool *used) {
    count all = {used, fy_alloc(arena, readings->files.n, sizeof(bool))};
    count_reading(&all, &readings->main);
    count_reading(&all, &readings->key);
    count_used(&all, readings->strata);
    fy_provenance provenance = {(double)readings->revision, all.records};
    for (size_t i = 0; i < readings->files.n; i++)
        if (all.files[i])
            FY_APPEND(arena, provenance.files) = readings->files.rows[i];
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
}
