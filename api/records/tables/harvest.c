#include "api/records/tables/harvest.h"

#include "api/records/raise/ages.h"
#include "api/records/raise/effort.h"
#include "api/records/raise/landings.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/plus_groups.h"

enum {
    LABELS = FY_HARVEST_LABELS,
    AGENCY = FY_HARVEST_AGENCY - 1,
    JURISDICTION = FY_HARVEST_JURISDICTION - 1
};

/* In the order of fy_harvest_label. */
static const fy_column label_columns[LABELS] = {
    FY_COL_sector,          FY_COL_gear,     FY_COL_agency, FY_COL_jurisdiction,
    FY_COL_management_unit, FY_COL_district, FY_COL_season};

/* Records that agree in all the labels that are used. */
typedef struct {
    const fy_code *labels[LABELS];
    fy_records reports;
    fy_fishes fish;
} stratum;

typedef struct {
    fy_tally places; /* a tree, which leads through a record's labels to its stratum */
    FY_LIST(stratum) strata;
} stratum_list;

typedef struct {
    const fy_filling *filling;
    bool is_used[LABELS];
    double min_fish;
    fy_tally spellings; /* the place in `texts` of the one spelling that each code keeps */
    FY_LIST(const char *) texts;
    fy_harvest_tables *tables;
} lister;

static bool ages_its_own(const fy_subset *subset, const fy_code *agency) {
    for (size_t i = 0; i < subset->key_fish.n; i++)
        if (fy_code_of(subset->key_fish.rows[i].row, FY_COL_agency) == agency)
            return true;
    return false;
}

static void choose_labels(lister *to, const json_t *sent) {
    const fy_subset *subset = to->filling->subset;
    for (size_t label = 0; label < LABELS; label++) {
        fy_column column = label_columns[label];
        const fy_filter *asked = fy_filter_on(&to->filling->query->key.filters, column);
        bool of_reports = false, of_fish = !subset->key_fish.n;
        for (size_t i = 0; i < subset->reports.n && !of_reports; i++)
            of_reports = fy_written(subset->reports.rows[i], column);
        for (size_t i = 0; i < subset->key_fish.n && !of_fish; i++)
            of_fish = fy_written(subset->key_fish.rows[i].row, column);
        /* A `key` that names one agency or gear asks for its fish to serve all. */
        to->is_used[label] =
            !json_array_size(sent) && of_reports && of_fish && !(asked && asked->codes.n == 1);
        for (size_t i = 0; i < json_array_size(sent); i++)
            to->is_used[label] |=
                fy_same(json_string_value(json_array_get(sent, i)), fy_column_names[column]);
    }
    /* One agency may send the landings of all jurisdictions, and each of those its own fish. */
    const fy_code *last = NULL;
    for (size_t i = 0;
         i < subset->reports.n && to->is_used[JURISDICTION] && !json_array_size(sent) && subset->key_fish.n;
         i++) {
        const fy_code *agency = fy_code_of(subset->reports.rows[i], FY_COL_agency);
        to->is_used[AGENCY] = to->is_used[AGENCY] && (agency == last || ages_its_own(subset, agency));
        last = agency;
    }
}

static stratum labels_of(const lister *to, const fy_record *record) {
    stratum found = {0};
    for (size_t label = 0; label < LABELS; label++)
        found.labels[label] = to->is_used[label] ? fy_written(record, label_columns[label]) : NULL;
    return found;
}

static const fy_code *same(const fy_code *code) {
    return code ? code->same : NULL;
}

static stratum *stratum_like(fy_arena *arena, stratum_list *list, stratum like) {
    enum { NODE, STRATUM };
    double node = 0, *place = NULL;
    for (size_t label = 0; label < LABELS; label++) {
        place = fy_tally_at(&list->places, node,
                            like.labels[label] ? (double)like.labels[label]->same->order : FY_NONE, 0);
        node = place[NODE] = place[NODE] ? place[NODE] : (double)list->places.n;
    }
    if (!place[STRATUM]) {
        stratum *added = &FY_APPEND(arena, list->strata);
        *added = (stratum){0};
        memcpy(added->labels, like.labels, sizeof like.labels);
        place[STRATUM] = (double)list->strata.n;
    }
    return &list->strata.rows[(size_t)place[STRATUM] - 1];
}

/* Agencies keep different labels. Where fish leave one blank, or their landings do, and all the landings that
 * they could be from agree in it, the fish take it from those. */
static stratum labelled_as_landed(stratum fish, const stratum_list *landed) {
    const stratum *first = NULL;
    bool varies[LABELS] = {0};
    for (const stratum *one = landed->strata.rows; one && one < landed->strata.rows + landed->strata.n;
         one++) {
        bool fits = true;
        for (size_t i = 0; i < LABELS; i++)
            fits &= !one->labels[i] || !fish.labels[i] || same(one->labels[i]) == same(fish.labels[i]);
        first = first || !fits ? first : one;
        for (size_t i = 0; fits && i < LABELS; i++)
            varies[i] |= same(one->labels[i]) != same(first->labels[i]);
    }
    for (size_t i = 0; first && i < LABELS; i++)
        fish.labels[i] = varies[i] ? fish.labels[i] : first->labels[i];
    return fish;
}

static fy_harvest_place place_of(lister *to, const stratum *one, double year) {
    fy_harvest_place place = {year};
    for (size_t label = 0; label < LABELS; label++) {
        const fy_code *code = one->labels[label];
        double *spelling =
            code ? fy_tally_at(&to->spellings, (double)label, (double)code->same->order, 0) : NULL;
        if (spelling && *spelling == 0) {
            FY_APPEND(to->filling->arena, to->texts) = code->text;
            *spelling = (double)to->texts.n;
        }
        place.labels[label].text = spelling ? to->texts.rows[(size_t)*spelling - 1] : NULL;
    }
    return place;
}

bool fy_has_one_effort_unit(fy_records reports) {
    const fy_code *unit = NULL;
    for (size_t i = 0; i < reports.n; i++) {
        const fy_code *own = fy_number(reports.rows[i], FY_COL_effort) > 0
                                 ? fy_code_of(reports.rows[i], FY_COL_effort_unit)
                                 : NULL;
        if (unit && own && own != unit)
            return false;
        unit = own ? own : unit;
    }
    return true;
}

static bool is_an_age(const fy_filling *filling, const fy_record *record, double age) {
    return !fy_given(age) || (fy_is_whole(age) && age >= 0 && age <= FY_MAX_AGE) ||
           fy_cannot_fill(filling, "The age at %s is %g, and this method needs whole ages up to %d.",
                          fy_place_in_words(filling->arena, record), age, FY_MAX_AGE);
}

static bool add_landings(lister *to, const stratum *one, double year) {
    const fy_filling *filling = to->filling;
    fy_harvest_place place = place_of(to, one, year);
    bool has_effort = fy_has_one_effort_unit(one->reports);
    for (size_t i = 0; i < one->reports.n; i++) {
        const fy_record *report = one->reports.rows[i];
        fy_harvest_landing row = {place, fy_own_number(report, FY_COL_age), fy_landed_fish(report),
                                  .effort = has_effort ? fy_number(report, FY_COL_effort) : FY_NONE};
        if (!is_an_age(filling, report, row.age) || !fy_round_weight(filling, report, &row.catch_weight))
            return false;
        row.catch_weight = fy_in_units(row.catch_weight, FY_OF_WEIGHT, &filling->query->units);
        if (fy_given(row.caught) || fy_given(row.catch_weight))
            FY_APPEND(filling->arena, to->tables->landings) = row;
    }
    return true;
}

/* The counts are scaled to the fish that were really aged, which `min_fish` and the errors go by. */
static bool add_fish(lister *to, const stratum *one, fy_fishes of_year, double year) {
    static const fy_topic topic = {
        "key_shared",
        "Some strata have measured fish and few aged ones, and took their whole year's age-length key",
        "That is sound if fish of one length are of the same ages in all."};
    const fy_filling *filling = to->filling;
    double aged = 0;
    for (size_t i = 0; i < one->fish.n; i++)
        aged += fy_is_aged(&one->fish.rows[i]) ? one->fish.rows[i].n : 0;
    fy_composition sample = fy_compose_by_key(
        filling, one->fish, aged < to->min_fish || aged == 0 ? of_year : one->fish, year, NULL);
    if (sample.is_keyed && aged < to->min_fish && one->fish.n < of_year.n && sample.total > 0)
        fy_case_of(filling, &topic, FY_NOTE, "%.0f", year);
    fy_account_for_unaged(filling, one->fish, sample.is_keyed);
    for (size_t i = 0; i < sample.aged.n; i++)
        if (!is_an_age(filling, sample.aged.rows[i].fish->row, sample.aged.rows[i].fish->age))
            return false;
    fy_tally ages = fy_sum_by_age(filling, sample.aged, false);
    for (size_t i = 0; i < ages.n; i++) {
        const double *sum = ages.rows[i].sum;
        FY_APPEND(filling->arena, to->tables->fish) =
            (fy_harvest_fish){place_of(to, one, year), ages.rows[i].key[1],
                              sum[FY_AGE_WEIGHT] > 0 ? sum[FY_AGE_WEIGHT] / sum[FY_AGE_WEIGHED] : FY_NONE,
                              sum[FY_AGE_FISH] * (sample.evidence / sample.total)};
    }
    return true;
}

static bool add_year(lister *to, const fy_landed_year *year, fy_fishes fish) {
    enum { MOST_PAIRS = 10000000 };
    fy_arena *arena = to->filling->arena;
    stratum_list landed = {{arena}}, written = {{arena}}, sampled = {{arena}};
    for (size_t i = 0; i < year->reports.n; i++) {
        stratum *own = stratum_like(arena, &landed, labels_of(to, year->reports.rows[i]));
        FY_APPEND(arena, own->reports) = year->reports.rows[i];
    }
    for (size_t i = 0; i < fish.n; i++) {
        stratum *own = stratum_like(arena, &written, labels_of(to, fish.rows[i].row));
        FY_APPEND(arena, own->fish) = fish.rows[i];
    }
    if (landed.strata.n * written.strata.n > MOST_PAIRS)
        return fy_cannot_fill(
            to->filling, "The records of %.0f make too many strata. Join districts or gears by a code list.",
            year->year);
    for (size_t s = 0; s < written.strata.n; s++) {
        stratum *own = stratum_like(arena, &sampled, labelled_as_landed(written.strata.rows[s], &landed));
        for (size_t i = 0; i < written.strata.rows[s].fish.n; i++)
            FY_APPEND(arena, own->fish) = written.strata.rows[s].fish.rows[i];
    }
    bool sound = fy_account_for_blank_reports(to->filling, year);
    for (size_t s = 0; sound && s < landed.strata.n; s++)
        sound = add_landings(to, &landed.strata.rows[s], year->year);
    for (size_t s = 0; sound && s < sampled.strata.n; s++)
        sound = add_fish(to, &sampled.strata.rows[s], fish, year->year);
    return sound;
}

fy_fishes fy_landed_fish_of(const fy_filling *filling, double year) {
    return filling->query->key_names_years ? fy_key_fish_for(filling, year)
                                           : fy_fish_of_year(filling->subset->key_fish, year);
}

bool fy_list_harvest(const fy_filling *filling, const json_t *strata, double min_fish,
                     fy_fishes (*fish_of)(const fy_filling *, double year), fy_harvest_tables *tables) {
    lister to = {filling, .min_fish = min_fish, .spellings = {filling->arena}, .tables = tables};
    *tables = (fy_harvest_tables){0};
    if (fy_filtered_columns(&filling->query->key.filters) & FY_AGE_COLUMNS)
        return fy_fault_at(filling->problem, FY_AT_RECORDS "/key", FY_CONFLICT,
                           "Landings are split among all their ages. Leave age and year_class out of key.");
    choose_labels(&to, strata);
    fy_landed_years years = fy_list_landed_years(filling, NULL);
    for (const fy_landed_year *year = years.rows; year < years.rows + years.n; year++) {
        if (!fy_given(year->year))
            return fy_cannot_fill(filling,
                                  "The report at %s has no year. Import it with one, or select years.",
                                  fy_place_in_words(filling->arena, year->reports.rows[0]));
        if (!add_year(&to, year, fish_of(filling, year->year)))
            return false;
    }
    if (tables->fish.n)
        fy_warn_of_assumed_sample(filling);
    return true;
}

static void add_row(const fy_filling *filling, fy_filled_table *table, const fy_harvest_place *place,
                    const double *numbers) {
    fy_filled_cell cells[FY_MOST_FILLED_COLUMNS] = {{place->year}};
    for (size_t i = 1; i < table->width; i++)
        cells[i] = i <= LABELS ? (fy_filled_cell){FY_NONE, place->labels[i - 1].text}
                               : (fy_filled_cell){numbers[i - 1 - LABELS]};
    fy_add_row(filling, table, cells);
}

#define PLACE "year", "sector", "gear", "agency", "jurisdiction", "management_unit", "district", "season"

bool fy_fill_harvest_at_age(fy_filling *filling) {
    fy_harvest_tables tables;
    if (!fy_list_harvest(filling, fy_sent(filling, "strata"),
                         fy_or(fy_number_sent(fy_sent(filling, "min_fish")), FY_HARVEST_MIN_FISH),
                         fy_landed_fish_of, &tables))
        return false;
    fy_filled_table *landings = fy_new_table(filling, "landings",
                                             NAMES(PLACE, "age", "catch", "catch_weight", "effort")),
                    *fish = fy_new_table(filling, "fish", NAMES(PLACE, "age", "weight", "count"));
    for (const fy_harvest_landing *row = tables.landings.rows;
         row && row < tables.landings.rows + tables.landings.n; row++)
        add_row(filling, landings, &row->place,
                (double[]){row->age, row->caught, row->catch_weight, row->effort});
    for (const fy_harvest_fish *row = tables.fish.rows; row && row < tables.fish.rows + tables.fish.n; row++)
        add_row(filling, fish, &row->place, (double[]){row->age, row->weight, row->count, FY_NONE});
    double plus_age = fy_youngest_plus_group(filling->subset);
    if (fy_given(plus_age) && !(fy_number_sent(fy_sent(filling, "max_age")) <= plus_age)) {
        fy_fill_number(filling, "max_age", floor(plus_age));
        fy_caution_of(filling, "plus_group", "Age %g is a plus group in the records, so it is max_age.",
                      plus_age);
    }
    return true;
}
