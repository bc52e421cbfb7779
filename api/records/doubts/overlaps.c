/* Records that are stored twice: in two files, or twice in one. Rows may also look alike by chance, as fish
 * of one age do, so files are judged as wholes. */
#include "api/records/amounts.h"
#include "api/records/doubts/checks.h"
#include "api/records/doubts/fingerprints.h"

enum { FEW_ROWS = 50, SMALL_FILE = 1 << 15, MOST_PRINTS = 400000, MOST_PAIRS = 50000 };

static const fy_topic overlapping = {"overlapping_files",
                                     "Some files hold the same records, which are counted twice",
                                     "Withdraw one file of each pair with DELETE /records/KIND/NAME. To "
                                     "replace a file, PUT the new one under its name."};
static const fy_topic subsample = {
    "fish_in_two_files",
    "A tally of lengths was added to fish that seem to be a subsample of it, so those fish count twice",
    "Select only one of the two, such as the fish that have an age or a weight. Or import their tows or "
    "sets, so that an analysis can tell the subsample from the catch."};
static const fy_topic repeated = {"repeated_rows", "Rows are counted more than once",
                                  "Remove the repeats, and PUT the file again under its name."};
static const fy_topic unchecked = {"overlaps_unchecked", "Some files were not compared with each other",
                                   "Select fewer years or waterbodies to check them all."};

typedef struct {
    fy_columns columns;
    fy_fingerprints prints;
} printed;

typedef struct {
    fy_records holdings; /* those that were selected */
    double rows;
    FY_LIST(printed) printed;
} selected_file;

typedef struct {
    const fy_inspection *inspection;
    fy_arena *arena;
    selected_file *files; /* by their index */
    double rows;
    uint64_t thinning;
} comparison;

/* The selected part of a file. If that is too little to judge by, its other years too, or all of a small
 * file. */
static const fy_fingerprints *prints_of(const comparison *all, const fy_file *file, fy_columns columns) {
    selected_file *own = &all->files[file->index];
    for (size_t i = 0; i < own->printed.n; i++)
        if (own->printed.rows[i].columns == columns)
            return &own->printed.rows[i].prints;
    fy_filters filters = {0};
    if (own->rows >= FEW_ROWS)
        fy_add_filter_around(all->arena, own->holdings, FY_COL_year, &filters);
    if (own->rows >= FEW_ROWS || file->rows > SMALL_FILE) {
        fy_add_filter_around(all->arena, own->holdings, FY_COL_waterbody, &filters);
        fy_add_filter_around(all->arena, own->holdings, FY_COL_species, &filters);
    }
    printed *made = &FY_APPEND(all->arena, own->printed);
    made->columns = columns;
    return fy_take_fingerprints(all->inspection->reader, file,
                                fy_lenient_filters(all->arena, &filters, FY_ALL_COLUMNS), columns,
                                all->thinning, &made->prints)
               ? &made->prints
               : NULL;
}

/* Single fish match by chance far more often than catches and landings do. */
static bool is_of_fish(fy_columns columns) {
    return columns & (FY_WITH(length) | FY_WITH(age)) &&
           !(columns & (FY_WITH(catch_weight) | FY_WITH(catch) | FY_WITH(stocked)));
}

/* Either much of the smaller file matches, or too many rows do for chance: odds of about 5 to 1, or 1,000 for
 * fish. Two agencies, or two licensees, may well land the same round number once. */
static bool are_copies(fy_likeness likeness, fy_columns columns, bool of_one_sender) {
    enum { TELLING_COUNT = 10 };
    double share = likeness.matched / fmin(likeness.rows[0], likeness.rows[1]);
    bool of_fish = is_of_fish(columns),
         is_telling = likeness.matches_in_digits ||
                      (of_one_sender && (!of_fish || likeness.largest_match >= TELLING_COUNT));
    return (share >= (is_telling ? 0.5 : 0.8) && likeness.log_odds > (is_telling ? 0 : 1)) ||
           (share >= 0.02 && likeness.log_odds >= (of_fish ? 7 : 1.7));
}

/* As a year's totals are beside its monthly reports. */
static bool is_summary(fy_likeness likeness) {
    return likeness.holdings > 0 && likeness.equal_totals >= 0.8 * likeness.holdings &&
           likeness.rows[0] != likeness.rows[1] && (likeness.equal_totals >= 2 || likeness.matches_in_digits);
}

/* A tally of lengths, and some of the same catches' fish with their weights or ages. */
static bool is_tally_and_subsample(const fy_file *one, const fy_file *other) {
    const fy_columns both = FY_WITH(sample) | FY_WITH(length);
    return one->kind->bit == FY_FISH && one->agency->same == other->agency->same &&
           (one->filled & other->filled & both) == both &&
           !(one->filled & FY_DETAIL_COLUMNS) != !(other->filled & FY_DETAIL_COLUMNS);
}

static bool may_overlap(const fy_record *one, const fy_record *other) {
    const fy_code *water = fy_code_of(one, FY_COL_waterbody), *others = fy_code_of(other, FY_COL_waterbody);
    return one->file != other->file && one->file->kind == other->file->kind &&
           (!water || !others || water == others);
}

static void report(const comparison *all, const fy_topic *topic, const char *what, fy_records holdings,
                   const fy_code *agency, const fy_file *one, const fy_file *other) {
    double *years = fy_alloc(all->arena, holdings.n, sizeof *years), rows = 0;
    for (size_t i = 0; i < holdings.n; i++) {
        years[i] = fy_number(holdings.rows[i], FY_COL_year);
        rows += holdings.rows[i]->alike;
    }
    const char *text =
        fy_format(all->arena, "%s, in %s%s", what, fy_years_in_words(all->arena, years, holdings.n),
                  all->inspection->filters ? fy_format(all->arena, " (%s of the selected rows)",
                                                       fy_share_in_words(all->arena, rows, all->rows))
                                           : "");
    for (size_t i = 0; i < holdings.n; i++)
        fy_add_doubt(all->inspection, (fy_doubt){topic,
                                                 FY_SERIOUS,
                                                 text,
                                                 agency,
                                                 fy_written(holdings.rows[i], FY_COL_waterbody),
                                                 fy_written(holdings.rows[i], FY_COL_species),
                                                 years[i],
                                                 {one, other}});
}

typedef struct {
    const fy_file *one, *other;
    fy_records shared; /* the other's holdings that the one has too */
} file_pair;

static bool compare_pair(const comparison *all, const file_pair *pair) {
    fy_columns columns = fy_comparable_columns(pair->one, pair->other);
    bool is_subsample = is_tally_and_subsample(pair->one, pair->other);
    if (!columns || (is_subsample && !all->inspection->adds_subsamples))
        return true;
    const fy_fingerprints *one = prints_of(all, pair->one, columns),
                          *other = one ? prints_of(all, pair->other, columns) : NULL;
    if (!other)
        return false;
    fy_likeness likeness = fy_compare_fingerprints(*one, *other);
    bool of_one_agency = pair->one->agency->same == pair->other->agency->same,
         copied = likeness.matched > 0 &&
                  (is_subsample || are_copies(likeness, columns, of_one_agency && !pair->one->hides_fields));
    if (!copied && !(pair->one->kind->bit == FY_LANDINGS && all->thinning == 1 && is_summary(likeness)))
        return true;
    const char *how = copied ? fy_format(all->arena, "match in %s of their rows",
                                         fy_share_in_words(all->arena, likeness.matched,
                                                           fmin(likeness.rows[0], likeness.rows[1])))
                             : "have the same totals";
    report(all, is_subsample ? &subsample : &overlapping,
           fy_format(all->arena, "%s and %s %s", fy_file_in_words(all->arena, pair->one),
                     fy_file_in_words(all->arena, pair->other), how),
           pair->shared, of_one_agency ? pair->one->agency : NULL, pair->one, pair->other);
    return true;
}

/* Only files that have rows of one waterbody, species and year can overlap. */
static bool compare_pairs(const comparison *all, const fy_file *only) {
    fy_records selected = all->inspection->selected;
    fy_tally last = {all->arena}, places = {all->arena};
    size_t *earlier =
        fy_alloc(all->arena, selected.n, sizeof *earlier); /* from 1, of the same species and year */
    FY_LIST(file_pair) pairs = {0};
    for (size_t i = 0; i < selected.n && pairs.n < MOST_PAIRS; i++) {
        const fy_record *own = selected.rows[i];
        double *previous = fy_tally_at(&last, fy_key_of(own, FY_COL_species), fy_key_of(own, FY_COL_year), 0);
        earlier[i] = (size_t)*previous;
        *previous = (double)i + 1;
        for (size_t at = earlier[i]; at; at = earlier[at - 1]) {
            const fy_record *other = selected.rows[at - 1];
            if (!may_overlap(own, other) || (only && own->file != only && other->file != only))
                continue;
            const fy_record *first = own->file->id < other->file->id ? own : other,
                            *second = first == own ? other : own;
            double *place = fy_tally_at(&places, first->file->id, second->file->id, 0);
            if (*place == 0) {
                FY_APPEND(all->arena, pairs) = (file_pair){first->file, second->file};
                *place = (double)pairs.n;
            }
            FY_APPEND(all->arena, pairs.rows[(size_t)*place - 1].shared) = second;
        }
    }
    if (pairs.n >= MOST_PAIRS)
        fy_add_doubt(all->inspection,
                     (fy_doubt){&unchecked, FY_NOTE, "too many share a species and a year", .year = FY_NONE});
    for (size_t i = 0; i < pairs.n; i++)
        if (!compare_pair(all, &pairs.rows[i]))
            return false;
    return true;
}

static size_t common_divisor(size_t one, size_t other) {
    return other ? common_divisor(other, one % other) : one;
}

static bool note_size(void *divisor, const fy_record *holding) {
    *(size_t *)divisor = common_divisor(*(size_t *)divisor, holding->alike);
    return *(size_t *)divisor != 1;
}

/* The sizes of its holdings rule out nearly every file, before any row is read. */
static bool look_for_repeats(const comparison *all, const fy_file *file) {
    enum { FEWEST_FISH = 10, FEWEST_OTHERS = 2 };
    fy_reader *reader = all->inspection->reader;
    fy_columns columns = fy_comparable_columns(file, file);
    size_t divisor = 0, distinct = 0;
    if (columns &&
        !reader->store->scan(reader->store, reader->dictionary,
                             &(fy_question){{&file, 1}, .merging = FY_MERGE_ALL}, note_size, &divisor))
        return false;
    if (divisor < 2)
        return true;
    const fy_fingerprints *prints = prints_of(all, file, columns);
    size_t times = prints ? fy_repetition_of(*prints, &distinct) : 1;
    bool is_of_single_fish = is_of_fish(columns) && !(columns & FY_WITH(count));
    /* A few values that are each there many times have even counts by chance. */
    if (times > 1 &&
        (distinct >= FEWEST_FISH || (!is_of_single_fish && !file->hides_fields && distinct >= FEWEST_OTHERS &&
                                     prints->n < 2 * times * distinct)))
        report(all, &repeated,
               fy_format(all->arena, "every row of %s is there %s", fy_file_in_words(all->arena, file),
                         times == 2 ? "twice" : fy_format(all->arena, "%zu times", times)),
               all->files[file->index].holdings, file->agency, NULL, NULL);
    return prints != NULL;
}

bool fy_find_overlaps(const fy_inspection *inspection, const fy_file *only) {
    fy_arena *arena = fy_arena_of(inspection);
    fy_files files = inspection->reader->files;
    comparison all = {inspection, arena, fy_alloc(arena, files.n, sizeof(selected_file))};
    for (size_t i = 0; i < inspection->selected.n; i++) {
        const fy_record *holding = inspection->selected.rows[i];
        FY_APPEND(arena, all.files[holding->file->index].holdings) = holding;
        all.files[holding->file->index].rows += holding->alike;
        all.rows += holding->alike;
    }
    all.thinning = 1 + (uint64_t)(all.rows / MOST_PRINTS);
    for (size_t i = 0; i < files.n; i++)
        if (all.files[i].rows > 0 && (!only || files.rows[i] == only) &&
            !look_for_repeats(&all, files.rows[i]))
            return false;
    return compare_pairs(&all, only);
}
