/* What the store holds. It changes only with the store, so the answer is cached. */
#include "api/json/writer.h"
#include "server/reading/grouping.h"
#include "server/reading/listing.h"

/* The kind stands in the place of the agency, which is also a code of the whole file. */
static const fy_column grouped[] = {FY_COL_agency, FY_COL_waterbody, FY_COL_species, FY_COL_year};

enum { GROUPED = sizeof grouped / sizeof *grouped };

typedef struct {
    fy_dictionary dictionary;
    fy_grouping grouping;
    FY_LIST(double) rows;
} holdings;

/* A tow with no catch still shows, under no species. */
static bool add_holding(void *data, const fy_record *record) {
    holdings *all = data;
    fy_group_values key = {{{.code = fy_intern(&all->dictionary, record->file->kind->name)}}};
    for (size_t i = 1; i < GROUPED; i++)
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
        for (size_t i = 0; i < GROUPED; i++)
            fy_write_value(out, i ? fy_column_names[grouped[i]] : "kind", grouped[i],
                           all->grouping.groups.rows[order[row]].values[i], &(fy_units){0});
        fy_write_number(out, "rows", all->rows.rows[order[row]]);
        fy_close_object(out);
    }
    fy_close_array(out);
}

typedef struct {
    fy_call *call;
    fy_store *store;
} asking;

static const void *describe_store(fy_arena *arena, void *data) {
    fy_call *call = ((asking *)data)->call;
    fy_store *store = ((asking *)data)->store;
    holdings all = {{&call->arena}, {&call->arena, grouped, GROUPED}};
    fy_question question = {.columns = FY_HOLDING_COLUMNS, .merging = FY_MERGE_ALL};
    if (!store->files(store, &all.dictionary, &question.files) ||
        !fy_scan_store(store, &(fy_scan){&question, &all.dictionary, add_holding, &all}))
        return NULL;
    const PGresult *files =
        FY_QUERY(&call->session, ("SELECT coalesce(json_agg(f ORDER BY kind, name, agency), '[]') "
                                  "FROM (SELECT " FY_FILE_FACTS " FROM files) f"));
    if (!files)
        return NULL;
    fy_text out = {&call->arena};
    fy_open_object(&out, NULL);
    fy_write_number(&out, "revision", (double)call->session.revision);
    fy_write_raw(&out, "files", fy_cell(files, 0, 0));
    write_holdings(&out, &all);
    fy_close_object(&out);
    return fy_copy_text(arena, out.data, out.size);
}

bool fy_write_holdings(fy_call *call) {
    asking asked = {call, fy_store_of(&call->session, call->service->cache)};
    const char *view = asked.store->view(asked.store);
    if (!view)
        return false;
    const char *key = fy_format(&call->arena, "GET /records %s", view);
    const char *answer = fy_cached(call->service->cache, &call->arena, (fy_cache_key){key, strlen(key)},
                                   describe_store, &asked);
    if (answer)
        fy_append(&call->answer, answer);
    return answer != NULL;
}
