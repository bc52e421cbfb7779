#include "api/records/raise/own_fish.h"

/* In the order in which they matter. */
static const fy_column fields[] = {FY_COL_species, FY_COL_waterbody, FY_COL_jurisdiction,    FY_COL_agency,
                                   FY_COL_sector,  FY_COL_gear,      FY_COL_management_unit, FY_COL_district};

enum { FIELDS = sizeof fields / sizeof *fields };

fy_own_fish fy_fish_of_record(const fy_filling *filling, fy_fishes fish, const fy_record *record,
                              fy_columns columns, bool (*is_of_use)(const fy_fish *)) {
    fy_own_fish own = {fish, FY_COLUMNS};
    for (const fy_column *field = fields; field < fields + FIELDS; field++) {
        const fy_code *code = columns & FY_BIT(*field) ? fy_code_of(record, *field) : NULL;
        size_t others = 0, of_use = 0, named = 0;
        for (size_t i = 0; code && i < own.fish.n; i++) {
            const fy_code *its = fy_code_of(own.fish.rows[i].row, *field);
            others += its && its != code;
            of_use += (!its || its == code) && is_of_use(&own.fish.rows[i]);
            named += its == code;
        }
        /* One agency may send a jurisdiction's landings, and another its fish. */
        columns &= *field == FY_COL_jurisdiction && named ? ~FY_WITH(agency) : FY_ALL_COLUMNS;
        own.borrowed = others && !of_use && own.borrowed == FY_COLUMNS ? *field : own.borrowed;
        if (!others || !of_use)
            continue;
        fy_fishes kept = {fy_alloc_unset(filling->arena, own.fish.n - others, sizeof(fy_fish))};
        for (size_t i = 0; i < own.fish.n; i++) {
            const fy_code *its = fy_code_of(own.fish.rows[i].row, *field);
            if (!its || its == code)
                kept.rows[kept.n++] = own.fish.rows[i];
        }
        own.fish = kept;
    }
    return own;
}

const char *fy_fleet_in_words(fy_arena *arena, const fy_record *record, fy_columns columns) {
    fy_text words = {arena};
    fy_append(&words, record->file->agency->text);
    for (const fy_column *field = fields; field < fields + FIELDS; field++) {
        const fy_code *code = columns & FY_BIT(*field) & ~(FY_WITH(agency) | FY_HOLDING_COLUMNS)
                                  ? fy_written(record, *field)
                                  : NULL;
        if (code)
            fy_append_format(&words, ", %s %s", fy_column_names[*field], fy_excerpt(arena, code->text));
    }
    return fy_text_string(&words);
}

void fy_warn_of_borrowing(const fy_filling *filling, fy_column borrowed, const char *what) {
    static const fy_topic topic = {"composition_borrowed",
                                   "Some catches have no aged fish of their own, and took the ages of others",
                                   "Import their own aged fish, or select in key the one agency, sector or "
                                   "gear whose fish should be used."};
    const fy_filter *asked = fy_filter_on(&filling->query->key.filters, borrowed);
    fy_case_of(filling, &topic, asked && asked->codes.n == 1 && !asked->or_blank ? FY_NOTE : FY_SERIOUS,
               "%s, from another %s", what, fy_column_names[borrowed]);
}
