/* GET /overlaps: the pairs of files that hold the same records, by the rule that warns an analysis. */
#include "api/engine/cautions.h"
#include "api/json/writer.h"
#include "api/records/doubts/checks.h"
#include "server/reading/listing.h"

static void write_file(fy_text *out, const fy_file *file) {
    fy_open_object(out, NULL);
    fy_write_string(out, "agency", file->agency->text);
    fy_write_string(out, "name", file->name);
    fy_close_object(out);
}

/* A pair has a doubt for each waterbody, species and year that both hold, and those follow one another. */
static void write_pair(fy_text *out, const fy_doubt *doubts, size_t n) {
    double *years = fy_alloc(out->arena, n, sizeof *years);
    for (size_t i = 0; i < n; i++)
        years[i] = doubts[i].year;
    fy_numbers distinct = fy_distinct(&(fy_work){out->arena}, (fy_numbers){years, n});
    fy_open_object(out, NULL);
    fy_write_string(out, "kind", doubts->pair[0]->kind->name);
    fy_open_array(out, "files");
    write_file(out, doubts->pair[0]);
    write_file(out, doubts->pair[1]);
    fy_close_array(out);
    fy_open_array(out, "years");
    for (size_t i = 0; i < distinct.n; i++)
        fy_write_number(out, NULL, distinct.rows[i]);
    fy_close_array(out);
    fy_write_string(out, "message", fy_format(out->arena, "%s.", doubts->text));
    fy_close_object(out);
}

bool fy_describe_overlaps(fy_call *call, fy_store *store, fy_text *out) {
    fy_arena *arena = &call->arena;
    fy_reader reader = {store, &(fy_dictionary){arena}, &call->problem,
                        .most = call->service->settings.max_rows};
    fy_doubts doubts = {0}, others = {0};
    fy_inspection inspection = {&reader, .doubts = &doubts};
    if (!store->files(store, reader.dictionary, &reader.files) ||
        !fy_ask_distinct(&reader,
                         (fy_question){fy_live_files(&reader, FY_ALL_KINDS & ~FY_STRATA, NULL),
                                       .columns = FY_HOLDING_COLUMNS},
                         &inspection.selected) ||
        !fy_find_overlaps(&inspection, NULL))
        return false;
    fy_open_object(out, NULL);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_open_array(out, "overlaps");
    for (size_t first = 0, end = 0; first < doubts.n; first = end) {
        while (end < doubts.n && doubts.rows[end].text == doubts.rows[first].text)
            end++;
        if (doubts.rows[first].pair[1])
            write_pair(out, &doubts.rows[first], end - first);
        else
            FY_APPEND(arena, others) = doubts.rows[first];
    }
    fy_close_array(out);
    fy_cautions warnings = {0};
    fy_warn_of_doubts(arena, others, &(fy_filters){0}, &warnings);
    fy_write_json(out, "warnings", fy_cautions_as_json(arena, &warnings));
    fy_close_object(out);
    return true;
}
