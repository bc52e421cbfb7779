#include "api/records/select/reader.h"

#include "api/records/select/query.h"

bool fy_ask(fy_reader *reader, fy_question question, fy_found_records *found) {
    question.columns = fy_with_origins(question.columns);
    question.most = question.most && question.most <= reader->most ? question.most : reader->most + 1;
    if (!reader->store->read(reader->store, reader->dictionary, &question, found))
        return false;
    for (size_t i = 0; i < found->n; i++)
        found->rows[i].number = reader->count++;
    return found->n <= reader->most ||
           fy_fault_at(reader->problem, FY_AT_RECORDS, FY_TOO_LARGE,
                       "This selects more than %zu distinct records. Add a filter, such as species or year.",
                       reader->most);
}

fy_records fy_list_records(fy_arena *arena, fy_found_records found) {
    fy_records records = {fy_alloc_unset(arena, found.n, sizeof(const fy_record *)), found.n, found.n};
    for (size_t i = 0; i < found.n; i++)
        records.rows[i] = &found.rows[i];
    return records;
}

bool fy_ask_distinct(fy_reader *reader, fy_question question, fy_records *records) {
    fy_found_records found = {0};
    question.merging = FY_MERGE_ALL;
    question.most = reader->most;
    bool asked = fy_ask(reader, question, &found);
    *records = fy_list_records(reader->dictionary->arena, found);
    return asked;
}
