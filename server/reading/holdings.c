/* GET /records: what the store holds. */
#include "api/json/writer.h"
#include "api/records/code_lists.h"
#include "server/reading/grouping.h"
#include "server/reading/listing.h"

/* The kind stands in the place of the agency, which is also a code of the whole file. The last is the
 * agency itself, which is used only on request. */
static const fy_column grouped[] = {FY_COL_agency, FY_COL_waterbody, FY_COL_species, FY_COL_year,
                                    FY_COL_agency};

enum { GROUPED = sizeof grouped / sizeof *grouped };

typedef struct {
    fy_dictionary dictionary;
    fy_grouping grouping;
    FY_LIST(double) rows;
} holdings;

/* A tow with no catch still shows, under no species. */
static bool add_holding(void *data, const fy_record *record) {
    holdings *all = data;
    if (record->file->kind->bit == FY_CODES)
        return true;
    fy_group_values key = {{{.code = fy_intern(&all->dictionary, record->file->kind->name)}}};
    for (size_t i = 1; i < all->grouping.n; i++)
        key.values[i] = fy_value_of(record, grouped[i]);
    size_t group = fy_group_of(&all->grouping, &key);
    if (group == all->rows.n)
        FY_APPEND(all->dictionary.arena, all->rows) = 0;
    all->rows.rows[group] += record->alike;
    return true;
}

static void write_holdings(fy_text *out, const holdings *all) {
    const size_t *order = fy_order_groups(&all->grouping, true);
    fy_open_array(out, "holdings");
    for (size_t row = 0; row < all->rows.n; row++) {
        fy_open_object(out, NULL);
        for (size_t i = 0; i < all->grouping.n; i++)
            fy_write_value(out, i ? fy_column_names[grouped[i]] : "kind", grouped[i],
                           all->grouping.groups.rows[order[row]].values[i], &(fy_units){0});
        fy_write_number(out, "rows", all->rows.rows[order[row]]);
        fy_close_object(out);
    }
    fy_close_array(out);
}

typedef struct {
    fy_dictionary *dictionary;
    fy_column column;
    fy_grouping *codes;
    fy_tally verdicts;
} code_search;

/* What is written in the committee's own name needs no entry. */
static bool note_unlisted(void *data, const fy_record *record) {
    code_search *search = data;
    const fy_agency_codes *lists = record->file->codes;
    const fy_code *code = fy_written(record, search->column);
    if (!code || code->list ||
        (*fy_tally_at(&search->verdicts, fy_key_of(record, FY_COL_agency), search->column,
                      (double)code->order))++ > 0 ||
        fy_code_that_means(lists, search->column, code, code) ||
        fy_fills_another_field(lists, search->column, code))
        return true;
    fy_group_of(search->codes,
                &(fy_group_values){{{.code = record->file->agency},
                                    {.code = fy_intern(search->dictionary, fy_column_names[search->column])},
                                    {.code = code}}});
    return true;
}

static bool write_unlisted(fy_text *out, fy_store *store, fy_dictionary *dictionary, fy_files files) {
    static const fy_column columns[] = {FY_COL_agency, FY_COL_field, FY_COL_code};
    fy_grouping codes = {out->arena, columns, sizeof columns / sizeof *columns};
    code_search search = {dictionary, .codes = &codes, .verdicts = {out->arena}};
    for (search.column = 0; search.column < FY_COLUMNS; search.column++) {
        for (size_t i = 0; (FY_LISTED_COLUMNS & FY_BIT(search.column)) && i < files.n; i++) {
            const fy_file *file = files.rows[i];
            fy_question question = {{&file, 1},
                                    .columns = FY_BIT(search.column),
                                    .merging = FY_MERGE_ALL,
                                    .of_samples =
                                        (file->kind->bit & FY_HAUL_KINDS) && fy_is_of_sample(search.column)};
            if (file->codes && (file->codes->covered & file->filled & question.columns) &&
                !store->scan(store, dictionary, &question, note_unlisted, &search))
                return false;
        }
    }
    const size_t *order = fy_order_groups(&codes, false);
    fy_open_array(out, "unlisted");
    for (size_t i = 0; i < codes.groups.n;) {
        const fy_value *first = codes.groups.rows[order[i]].values;
        fy_open_object(out, NULL);
        fy_write_string(out, "agency", first[0].code->text);
        fy_write_string(out, "field", first[1].code->text);
        fy_open_array(out, "codes");
        for (; i < codes.groups.n; i++) {
            const fy_value *own = codes.groups.rows[order[i]].values;
            if (own[0].code->same != first[0].code->same || own[1].code != first[1].code)
                break;
            fy_write_string(out, NULL, own[2].code->text);
        }
        fy_close_array(out);
        fy_close_object(out);
    }
    fy_close_array(out);
    return true;
}

bool fy_describe_holdings(fy_call *call, fy_store *store, fy_text *out) {
    holdings all = {{&call->arena}, {&call->arena, grouped, fy_option(call, "by") ? GROUPED : GROUPED - 1}};
    fy_question question = {.columns = FY_HOLDING_COLUMNS, .merging = FY_MERGE_ALL};
    if (!store->files(store, &all.dictionary, &question.files) ||
        !fy_scan_store(store, &(fy_scan){&question, &all.dictionary, add_holding, &all}))
        return false;
    const PGresult *files =
        FY_QUERY(&call->session,
                 ("SELECT coalesce(json_agg(f ORDER BY kind, name, agency), '[]'), "
                  "(SELECT coalesce(json_agg(b ORDER BY name, agency), '[]') FROM (SELECT " FY_FILE_FACTS
                  " FROM file_versions WHERE kind = 'bundles' AND added IN (SELECT added FROM files)) b) "
                  "FROM (SELECT " FY_FILE_FACTS " FROM files) f"));
    if (!files)
        return false;
    fy_open_object(out, NULL);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_write_raw(out, "files", fy_cell(files, 0, 0));
    fy_write_raw(out, "bundles", fy_cell(files, 0, 1));
    write_holdings(out, &all);
    if (!write_unlisted(out, store, &all.dictionary, question.files))
        return false;
    fy_close_object(out);
    return true;
}
