/* A stock's Lowestoft files: which is which, and the records that they make together. */
#include "server/import/bundles/at_age.h"
#include "server/import/bundles/lowestoft_files.h"
#include "server/import/words.h"

#include <math.h>

typedef enum {
    CAUGHT,
    LANDED,
    DISCARDED,
    CAUGHT_WEIGHT,
    LANDED_WEIGHT,
    DISCARDED_WEIGHT,
    STOCK_WEIGHT,
    NATURAL_MORTALITY,
    MATURITY,
    F_BEFORE_SPAWNING,
    M_BEFORE_SPAWNING,
    TONNES_LANDED,
    TONNES_CAUGHT,
    UNUSED,
    ROLES
} role;

/* By the names that SAM, ICES and FLR give the files, and by the code on their second line. */
static const struct {
    const char *what, *names;
    int code;
} roles[ROLES] = {
    [CAUGHT] = {"the catch at age", "cn canum", 25},
    [LANDED] = {"the landings at age", "ln lanum", 2},
    [DISCARDED] = {"the discards at age", "dn disnum dinum", 22},
    [CAUGHT_WEIGHT] = {"weights in the catch", "cw weca", 26},
    [LANDED_WEIGHT] = {"weights in the landings", "lw weland wela", 3},
    [DISCARDED_WEIGHT] = {"weights in the discards", "dw wedis wedi", 23},
    [STOCK_WEIGHT] = {"weights in the stock", "sw west", 4},
    [NATURAL_MORTALITY] = {"natural mortality", "nm natmor natmort", 5},
    [MATURITY] = {"maturity", "mo matprop maturity mat", 6},
    [F_BEFORE_SPAWNING] = {"the share of F before spawning", "pf fprop propf", 7},
    [M_BEFORE_SPAWNING] = {"the share of M before spawning", "pm mprop propm", 8},
    [TONNES_LANDED] = {"the tonnes landed", "la laton", 1},
    [TONNES_CAUGHT] = {"the tonnes caught", "caton", 24},
    [UNUSED] = {"", "lf fo fn diston", 0},
};

typedef struct {
    fy_import *upload;
    fy_lowestoft_table tables[ROLES];
    fy_lowestoft_surveys surveys;
    fy_translation *out;
} stock;

/* By the last word of its name that tells, since the stock's own name comes first. */
static role role_by_name(const char *name) {
    role found = ROLES;
    char word[FY_FOLDED_SIZE];
    for (name = basename(name); fy_next_word(&name, word);)
        for (role each = 0; each < ROLES; each++)
            found = fy_is_listed(roles[each].names, word) ? each : found;
    return found;
}

static role role_by_title(const char *title) {
    if (fy_has_word(title, "weight weights wt"))
        return fy_has_word(title, "stock")                   ? STOCK_WEIGHT
               : fy_has_word(title, "discard discards dis")  ? DISCARDED_WEIGHT
               : fy_has_word(title, "land landing landings") ? LANDED_WEIGHT
                                                             : CAUGHT_WEIGHT;
    if (fy_has_word(title, "prop proportion frac fraction") && !fy_has_word(title, "mature maturity"))
        return fy_has_word(title, "f fishing")   ? F_BEFORE_SPAWNING
               : fy_has_word(title, "m natural") ? M_BEFORE_SPAWNING
                                                 : UNUSED;
    return fy_has_word(title, "mature maturity") ? MATURITY
           : fy_has_word(title, "natural")       ? NATURAL_MORTALITY
                                                 : ROLES;
}

/* SAM's files all have the code 2, whatever they hold, so that code comes last. */
static role role_of(const fy_source *source, const fy_lowestoft_head *head) {
    role found = role_by_name(source->name);
    if (found == ROLES && head->code <= roles[LANDED].code && head->code != roles[TONNES_LANDED].code)
        found = role_by_title(head->title);
    for (role each = 0; found == ROLES && each < UNUSED; each++)
        found = roles[each].code == head->code ? each : found;
    return found == ROLES && head->code ? UNUSED : found;
}

/* As mo.dat is, beside mo_raw.dat. */
static bool is_named_plainly(fy_arena *arena, const char *name) {
    char folded[FY_FOLDED_SIZE];
    role found = role_by_name(name);
    return found != ROLES &&
           fy_is_listed(roles[found].names,
                        fy_fold(fy_copy_text(arena, basename(name), strcspn(basename(name), ".")), folded));
}

static bool read_source(stock *in, const fy_source *source, bool is_alone, fy_text *unread) {
    fy_lowestoft_head head = fy_read_lowestoft_head(source);
    if (head.layout == FY_TUNING ||
        (!head.layout && fy_has_word(basename(source->name), "survey fleet tun tuning")))
        return fy_read_lowestoft_surveys(source, &in->surveys);
    role found = head.layout ? role_of(source, &head) : is_alone ? CAUGHT : role_by_name(source->name);
    fy_arena *arena = in->upload->arena;
    bool is_outranked = found < UNUSED && in->tables[found].values &&
                        is_named_plainly(arena, in->tables[found].name) &&
                        !is_named_plainly(arena, source->name);
    if (found == UNUSED || (found == ROLES && !head.layout) || is_outranked) {
        fy_append_format(unread, "%s%s", unread->size ? ", " : "", source->name);
        return true;
    }
    if (found == ROLES)
        return fy_fault_at(
            in->upload->problem, "", FY_REQUIRED,
            "%s is a Lowestoft file, but neither its name nor its first lines say what it holds. Name it "
            "cn.dat, cw.dat, sw.dat, nm.dat, mo.dat, pf.dat or pm.dat, or leave it out.",
            source->name);
    if (in->tables[found].values)
        return fy_fault_at(in->upload->problem, "", FY_DUPLICATE,
                           "Both %s and %s seem to hold %s. Leave one out, or name each for what it holds, "
                           "as cn.dat, cw.dat, sw.dat, "
                           "nm.dat and mo.dat are.",
                           in->tables[found].name, source->name, roles[found].what);
    return fy_read_lowestoft_table(source, &in->tables[found]);
}

/* Fyke's models have one time of spawning, for F and M alike. */
static double spawning_time(const stock *in) {
    double least = INFINITY, most = -INFINITY, sum = 0, n = 0;
    for (const fy_lowestoft_table *table = &in->tables[F_BEFORE_SPAWNING];
         table <= &in->tables[M_BEFORE_SPAWNING]; table++) {
        for (int year = table->first_year; year <= table->last_year; year++) {
            for (int age = table->first_age; age <= table->last_age; age++) {
                double share = fy_lowestoft_value(table, year, age);
                if (isnan(share) || fy_lowestoft_value(&in->tables[MATURITY], year, age) == 0)
                    continue;
                least = fmin(least, share), most = fmax(most, share);
                sum += share, n++;
            }
        }
    }
    if (most > least)
        (most - least > 0.25 ? fy_import_warn_seriously
                             : fy_import_warn)(fy_import_of(in->out), "spawning_time_averaged", 0,
                                               "The shares of F and M before spawning run from %g to %g. "
                                               "Their mean, %.3g, was stored as the one spawning_time.",
                                               least, most, sum / n);
    return most > least ? sum / n : n > 0 ? most : NAN;
}

static void give_biology(const stock *in) {
    static const struct {
        role from;
        size_t to;
    } parts[] = {
        {STOCK_WEIGHT, FY_AT_AGE_WEIGHT}, {NATURAL_MORTALITY, FY_AT_AGE_M}, {MATURITY, FY_AT_AGE_MATURITY}};
    double time = spawning_time(in);
    for (int year = FY_FIRST_YEAR; year <= FY_LAST_YEAR; year++) {
        for (int age = 0; age <= FY_OLDEST_AT_AGE; age++) {
            bool is_known = false;
            for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
                double value = fy_lowestoft_value(&in->tables[parts[i].from], year, age);
                fy_give_number(in->out, parts[i].to, value);
                is_known = is_known || !isnan(value);
            }
            if (is_known) {
                fy_give_number(in->out, FY_AT_AGE_SPAWNING_TIME, time);
                fy_end_at_age_row(in->out, &(fy_at_age_series){0}, year, age);
            }
        }
    }
}

static void give_series(const stock *in, fy_at_age_series series, const fy_lowestoft_table *counts,
                        const fy_lowestoft_table *weights) {
    const fy_lowestoft_table *extent = counts->values ? counts : weights;
    for (int year = extent->first_year; extent->values && year <= extent->last_year; year++) {
        for (int age = extent->first_age; age <= extent->last_age; age++) {
            double count = fy_lowestoft_value(counts, year, age),
                   weight = fy_lowestoft_value(weights, year, age);
            if (isnan(count) && isnan(weight))
                continue;
            fy_give_number(in->out, age < 0 ? FY_AT_AGE_CPUE : FY_AT_AGE_COUNT, count);
            fy_give_number(in->out, FY_AT_AGE_WEIGHT, weight);
            fy_end_at_age_row(in->out, &series, year, age < 0 ? NAN : (double)age);
        }
    }
}

/* The sum of products: counts in thousands times weights in kg should come to the tonnes. */
static void compare_with_tonnes(const stock *in, const fy_lowestoft_table *counts,
                                const fy_lowestoft_table *weights) {
    const fy_lowestoft_table *tonnes =
        &in->tables[in->tables[TONNES_CAUGHT].values ? TONNES_CAUGHT : TONNES_LANDED];
    fy_import *import = fy_import_of(in->out);
    fy_unit count_unit = fy_stated_unit(in->upload, import->kind->name,
                                        import->kind->bit == FY_LANDINGS ? "catch" : "count"),
            weight_unit = fy_stated_unit(in->upload, import->kind->name, "weight");
    double products = 0, reported = 0;
    for (int year = counts->first_year; year <= counts->last_year; year++) {
        double total = fy_lowestoft_value(tonnes, year, tonnes->first_age);
        for (int age = counts->first_age; total > 0 && age <= counts->last_age; age++)
            products +=
                fmax(0, fy_lowestoft_value(counts, year, age) * fy_lowestoft_value(weights, year, age));
        reported += fmax(0, total);
    }
    products *= (*count_unit.name ? count_unit.times / count_unit.over : 1000) * weight_unit.times /
                weight_unit.over / 1000;
    if (products > 0 && reported > 0 && (products > 10 * reported || reported > 10 * products))
        fy_import_warn_seriously(import, "units_disagree", 0,
                                 "The counts times their weights come to %.3g times the tonnes of %s. Check "
                                 "unit=count: and unit=weight:.",
                                 products / reported, tonnes->name);
}

static void compare_weights(const stock *in, const fy_lowestoft_table *caught) {
    double in_catch = 0, in_stock = 0;
    for (int year = caught->first_year; year <= caught->last_year; year++) {
        for (int age = caught->first_age; age <= caught->last_age; age++) {
            double one = fy_lowestoft_value(caught, year, age),
                   other = fy_lowestoft_value(&in->tables[STOCK_WEIGHT], year, age);
            if (one > 0 && other > 0)
                in_catch += one, in_stock += other;
        }
    }
    if (in_catch > 10 * in_stock || in_stock > 10 * in_catch)
        fy_import_warn_seriously(fy_import_of(in->out), "units_disagree", 0,
                                 "The weights of %s are %.3g times those of %s, so the two are not in one "
                                 "unit. Convert one of them.",
                                 caught->name, in_catch / in_stock, in->tables[STOCK_WEIGHT].name);
}

/* The catch holds the landings and discards. Older sets have only the code of landings for it. */
static void give_catch(const stock *in) {
    const fy_lowestoft_table *tables = in->tables, *counts = &tables[tables[CAUGHT].values ? CAUGHT : LANDED];
    role own = counts == &tables[CAUGHT] ? CAUGHT_WEIGHT : LANDED_WEIGHT;
    const fy_lowestoft_table *weights = &tables[tables[own].values     ? own
                                                : own == CAUGHT_WEIGHT ? LANDED_WEIGHT
                                                                       : CAUGHT_WEIGHT];
    bool has_discards =
        counts == &tables[LANDED] && tables[DISCARDED].values && in->upload->kind->bit != FY_LANDINGS;
    give_series(in, (fy_at_age_series){has_discards ? "landings" : "catch", "fleet"}, counts, weights);
    if (has_discards)
        give_series(in, (fy_at_age_series){"discards", "fleet"}, &tables[DISCARDED],
                    &tables[DISCARDED_WEIGHT]);
    compare_with_tonnes(in, counts, weights);
    compare_weights(in, weights);
}

static bool translate(fy_import *upload, fy_sources *sources) {
    stock in = {upload};
    fy_text unread = {upload->arena};
    for (int plain = 1; plain >= 0; plain--)
        for (size_t i = 0; i < sources->n; i++)
            if (is_named_plainly(upload->arena, sources->rows[i].name) == plain &&
                !read_source(&in, &sources->rows[i], sources->n == 1, &unread))
                return false;
    bool has_catch = in.tables[CAUGHT].values || in.tables[LANDED].values,
         is_landings = upload->kind->bit == FY_LANDINGS;
    if (is_landings &&
        (!has_catch || in.surveys.n || in.tables[STOCK_WEIGHT].values || in.tables[NATURAL_MORTALITY].values))
        return fy_fault_at(upload->problem, "", FY_WRONG_TYPE,
                           "Of Lowestoft files, only the catch at age and its weights are landings. Send the "
                           "others, or all of "
                           "them in a zip, with PUT /records/bundles/NAME.");
    in.out = fy_start_at_age(upload, has_catch);
    if (unread.size)
        fy_import_warn(fy_import_of(in.out), "files_not_read", 0,
                       "These files are of no use to Fyke, or repeat another, and were not read: %s.",
                       fy_text_string(&unread));
    give_catch(&in);
    for (const fy_lowestoft_table *survey = in.surveys.rows;
         survey && survey < in.surveys.rows + in.surveys.n; survey++) {
        if (survey->first_age < 0)
            fy_import_warn(fy_import_of(in.out), "index_of_spawners", 0,
                           "The survey \"%s\" has the age -1, and was taken as an index of spawning biomass.",
                           survey->name);
        give_series(&in,
                    (fy_at_age_series){survey->name, "survey",
                                       survey->first_age < 0 ? "spawning_biomass" : NULL, survey->timing},
                    survey, &(fy_lowestoft_table){0});
    }
    if (!is_landings)
        give_biology(&in);
    return fy_end_translation(in.out);
}

static bool recognise(const fy_source *source) {
    return fy_read_lowestoft_head(source).layout != FY_NOT_LOWESTOFT;
}

const fy_bundle_format fy_lowestoft = {"lowestoft", "of the Lowestoft format", NULL, recognise,
                                       translate,   FY_AT_AGE | FY_LANDINGS};
