/* Records that a filter on the waterbody passed over: under another form of its name, a number, or none. */
#include "api/records/doubts/checks.h"
#include "api/records/doubts/passed_over.h"

enum { NAME_SIZE = 128, MOST_WATERS_COMPARED = 1000 };

static const fy_topic unplaced = {"blank_in_filter",
                                  "Records were left out, since their file names no waterbody",
                                  "If they belong, send it again with set=waterbody:NAME."};
static const fy_topic similar_waters = {
    "similar_waterbodies", "Records that may be of the same waterbody were left out", FY_CODE_LIST_CURE};

/* Its letters and digits without the word for a lake, and the first of each word. */
typedef struct {
    char letters[NAME_SIZE], initials[NAME_SIZE];
} water_name;

static water_name name_of(const fy_code *code) {
    water_name name = {0};
    size_t letters = 0, initials = 0;
    for (const char *at = code->same->text; *(at += strspn(at, " .,_-'"));) {
        size_t size = strcspn(at, " .,_-'");
        bool is_generic = (size == 4 && !strncmp(at, "lake", 4)) || (size == 3 && !strncmp(at, "lac", 3)) ||
                          (size == 1 && *at == 'l');
        if (!is_generic && letters + size < NAME_SIZE) {
            memcpy(name.letters + letters, at, size);
            letters += size;
            name.initials[initials++] = *at;
        }
        at += size;
    }
    return name;
}

/* As LE, ER and LER do Lake Erie. */
static bool abbreviates(const fy_code *code, const water_name *name) {
    const char *text = code->same->text, *rest = text + (*text == 'l');
    return fy_is_unexplained(code) && !fy_is_numbered(code) && text[1] &&
           strlen(text) < strlen(name->letters) &&
           (fy_same(text, name->initials) || fy_same(rest, name->initials) ||
            !strncmp(rest, name->letters, strlen(rest)) || !strncmp(text, name->letters, strlen(text)));
}

static bool are_similar_waters(const fy_code *one, const fy_code *other) {
    water_name first = name_of(one), second = name_of(other);
    return (*first.letters && fy_same(first.letters, second.letters)) || abbreviates(one, &second) ||
           abbreviates(other, &first);
}

/* Rows of the selected species and years that only number their waterbody, from an agency that has
 * nothing in the selection. Catches and fish that name their tow have its waterbody. */
static bool may_be_of_waterbody(const fy_inspection *inspection, const fy_filter *sought,
                                const fy_record *row) {
    bool is_joined = (row->file->kind->bit & (FY_CATCHES | FY_FISH)) &&
                     (row->file->filled & FY_WITH(sample)) && inspection->kinds != inspection->source->bit;
    return fy_filter_on(inspection->filters, FY_COL_species) && sought->codes.n &&
           !fy_is_numbered(sought->codes.rows[0]) && !is_joined && inspection->any_year.n &&
           !fy_has_agency(inspection->any_year, row->file->agency) && !inspection->hauls.n;
}

/* Files that name no waterbody at all, and hold the species in the selected years. Catches and fish take
 * theirs from their tows, so in a survey only an agency that is otherwise missing counts. */
static bool check_files_of_no_waterbody(const fy_inspection *inspection) {
    fy_arena *arena = fy_arena_of(inspection);
    if (!fy_filter_on(inspection->filters, FY_COL_waterbody) ||
        !fy_filter_on(inspection->filters, FY_COL_species))
        return true;
    fy_files files = fy_live_files(inspection->reader, inspection->kinds, inspection->filters);
    for (size_t i = 0; i < files.n; i++) {
        const fy_file *file = files.rows[i];
        if ((file->filled & FY_WITH(waterbody)) ||
            (file->kind->bit != FY_LANDINGS && (fy_has_agency(inspection->selected, file->agency) ||
                                                fy_has_agency(inspection->hauls, file->agency))))
            continue;
        fy_records rows;
        fy_question question = {{&file, 1},
                                fy_only_filters(arena, inspection->filters, FY_WITH(year) | FY_WITH(species)),
                                FY_HOLDING_COLUMNS};
        if (!fy_ask_distinct(inspection->reader, question, &rows))
            return false;
        const char *text = rows.n ? fy_file_in_words(arena, file) : NULL;
        for (size_t k = 0; k < rows.n; k++)
            if (!fy_written(rows.rows[k], FY_COL_waterbody))
                fy_add_doubt(inspection, (fy_doubt){&unplaced, FY_SERIOUS, text, file->agency,
                                                    .species = fy_written(rows.rows[k], FY_COL_species),
                                                    .year = fy_number(rows.rows[k], FY_COL_year)});
    }
    return true;
}

bool fy_find_other_waterbodies(const fy_inspection *inspection) {
    fy_arena *arena = fy_arena_of(inspection);
    const fy_filter *sought = fy_filter_on(inspection->filters, FY_COL_waterbody);
    if (!sought)
        return true;
    bool of_samples = inspection->hauls.n > 0;
    fy_question question = {
        fy_live_files(inspection->reader, inspection->kinds, inspection->filters),
        fy_only_filters(arena, inspection->filters, FY_WITH(year) | (of_samples ? 0 : FY_WITH(species))),
        FY_WITH(waterbody) | FY_WITH(year), .of_samples = of_samples};
    fy_records rows;
    if (!fy_ask_distinct(inspection->reader, question, &rows))
        return false;
    fy_tally verdicts = {arena};
    fy_passed_over all = {inspection, FY_COL_waterbody}, numbered = all;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *water = fy_written(rows.rows[i], FY_COL_waterbody);
        if (!water || fy_takes_code(sought, water))
            continue;
        if (fy_is_unexplained(water) && fy_is_numbered(water)) {
            if (may_be_of_waterbody(inspection, sought, rows.rows[i]))
                fy_note_passed_over(&numbered, rows.rows[i]);
            continue;
        }
        double *verdict = fy_tally_at(&verdicts, (double)water->same->order, 0, 0);
        for (size_t j = 0; *verdict == 0 && j < inspection->any_year.n && j < MOST_WATERS_COMPARED; j++) {
            const fy_code *own = fy_written(inspection->any_year.rows[j], FY_COL_waterbody);
            bool is_new =
                own && (j == 0 || own != fy_written(inspection->any_year.rows[j - 1], FY_COL_waterbody));
            *verdict = is_new && (own->same == water->same || are_similar_waters(own, water));
        }
        *verdict = *verdict != 0 ? *verdict : -1;
        if (*verdict > 0)
            fy_note_passed_over(&all, rows.rows[i]);
    }
    fy_report_passed_over(&all, &similar_waters, NULL);
    fy_report_passed_over(&numbered, &fy_unlisted_codes, NULL);
    return check_files_of_no_waterbody(inspection);
}
