#include "api/tables/answers.h"

#include "api/decisions/use.h"
#include "api/declare.h"
#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/registry.h"
#include "api/tables/declared.h"

static const char *text_at(const json_t *object, const char *key) {
    return json_string_value(fy_member(object, key));
}

static const fy_units *units_of(fy_arena *arena, const json_t *answer) {
    fy_envelope envelope;
    fy_decode_envelope(&(fy_problem){arena}, answer, &envelope);
    return envelope.units;
}

/* Adds the codes of the serious warnings, except those of one step, to an object that serves as a set. */
static json_t *with_doubts(json_t *codes, const json_t *holder, const char *except_step) {
    const json_t *warnings = fy_member(holder, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *warning = json_array_get(warnings, i);
        if (fy_same(text_at(warning, "severity"), fy_severity_name(FY_SERIOUS)) &&
            !fy_same(text_at(warning, "step"), except_step))
            json_object_set(codes, text_at(warning, "code"), json_true());
    }
    return codes;
}

/* Those of the holder, after any that it inherits. NULL if there are none. */
static const char *doubts_of(fy_arena *arena, const json_t *holder, json_t *inherited) {
    fy_text joined = {arena};
    const char *code = NULL;
    json_t *codes = with_doubts(inherited ? json_copy(inherited) : json_object(), holder, NULL),
           *unused = NULL;
    json_object_foreach (codes, code, unused)
        fy_append_format(&joined, joined.size ? "; %s" : "%s", code);
    return joined.size ? fy_text_string(&joined) : NULL;
}

static void put_members(fy_arena *arena, fy_book_sheet *sheet, const json_t *object, fy_names names) {
    for (; *names; names++)
        fy_fill_last_row(arena, sheet, (fy_heading){*names}, fy_member(object, *names));
}

/* A table that no method declares. */
static fy_book_sheet *add_plain_rows(fy_book *book, const char *name, const json_t *rows, fy_names columns,
                                     const char *doubts) {
    fy_book_sheet *sheet = fy_sheet_named(book, name);
    for (fy_names column = columns; *column; column++)
        fy_column_for(book->arena, sheet, (fy_heading){*column});
    for (size_t i = 0; i < json_array_size(rows); i++) {
        fy_add_sheet_row(book->arena, sheet, doubts);
        put_members(book->arena, sheet, json_array_get(rows, i), columns);
    }
    return sheet;
}

static const char *key_in_words(fy_arena *arena, const json_t *key) {
    fy_text words = {arena};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach ((json_t *)key, name, value)
        fy_append_format(&words, "%s%s %s", words.size ? ", " : "", name, fy_cell_text(arena, value));
    return fy_text_string(&words);
}

/* `of` says which step, group or decision the warnings are about. */
static void gather_warnings(json_t *all, const json_t *holder, const char *of) {
    const json_t *warnings = fy_member(holder, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        json_t *warning = json_copy(json_array_get(warnings, i));
        json_object_set(warning, "of", json_string(of));
        if (!fy_member(warning, "step")) /* a chain only repeats those */
            json_array_append(all, warning);
    }
}

/* The warnings, the serious ones first, and where the numbers came from. */
static bool close_book(fy_book *book, const json_t *warnings, const json_t *answer) {
    json_t *by_severity[] = {json_array(), json_array()}, *facts = json_array();
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        json_t *warning = json_array_get(warnings, i);
        json_array_append(by_severity[!fy_same(text_at(warning, "severity"), fy_severity_name(FY_SERIOUS))],
                          warning);
    }
    for (size_t i = 0; i < 2; i++)
        add_plain_rows(book, FY_WARNINGS_SHEET, by_severity[i], NAMES("severity", "code", "of", "message"),
                       NULL);
    const json_t *provenance = fy_member(answer, "provenance");
    for (fy_names name = NAMES("title", "assessment", "method", "id", "finished_at", "adopted",
                               "confidential", "definition_version", "seed");
         *name; name++)
        if (fy_member(answer, *name))
            json_array_append(facts, json_pack("{sssO}", "item", fy_same(*name, "id") ? "run" : *name,
                                               "value", fy_member(answer, *name)));
    for (fy_names name = NAMES("version", "revision", "records"); *name; name++)
        if (fy_member(provenance, *name))
            json_array_append(facts,
                              json_pack("{sssO}", "item", fy_same(*name, "version") ? "fyke_version" : *name,
                                        "value", fy_member(provenance, *name)));
    add_plain_rows(book, FY_ABOUT_SHEET, facts, NAMES("item", "value"), NULL);
    add_plain_rows(book, "files", fy_member(provenance, "files"), NAMES("agency", "kind", "name", "revision"),
                   NULL);
    return true;
}

static bool is_in_fish(const fy_method *method, const json_t *request, const json_t *result) {
    const fy_field *measure = fy_quota_measure_of(method);
    return measure && (fy_same(text_at(result, fy_field_name(measure)), measure->fish_choice) ||
                       fy_same(text_at(request, fy_field_name(measure)), measure->fish_choice));
}

static const char *error_in(const json_t *group) {
    const json_t *error = fy_member(group, "error"), *fault = json_array_get(fy_member(error, "errors"), 0);
    return text_at(fault ? fault : error, "detail");
}

/* `step` is NULL outside a chain. `inherited` has the doubts of the chain's other steps. */
static void add_analysis(fy_book *book, fy_answered given, const char *step, json_t *inherited,
                         json_t *warnings) {
    fy_arena *arena = book->arena;
    const fy_method *method = fy_find_method(given.path, text_at(given.answer, "method"));
    const json_t *groups = fy_member(given.answer, "groups");
    fy_tabulation how = {book, step ? fy_format(arena, "%s.", step) : "", units_of(arena, given.answer)};
    for (size_t i = 0; method && i < (groups ? json_array_size(groups) : 1); i++) {
        const json_t *holder = groups ? json_array_get(groups, i) : given.answer,
                     *result = fy_member(holder, "result");
        how.key = fy_member(holder, "key");
        how.quota_in_fish = is_in_fish(method, given.request, result);
        how.doubts = doubts_of(arena, holder, inherited);
        how.error = error_in(holder);
        fy_tabulate_result(&how, "result", &method->result, result);
        const char *of = fy_format(arena, "%s%s%s", step ? step : "", step && groups ? ": " : "",
                                   key_in_words(arena, how.key));
        gather_warnings(warnings, holder, of);
    }
}

bool fy_tabulate_analysis(fy_book *book, fy_problem *problem, fy_answered given) {
    (void)problem;
    json_t *warnings = json_array();
    add_analysis(book, given, NULL, NULL, warnings);
    return close_book(book, warnings, given.answer);
}

/* Of "/step/result/table/row/field". What is no field's name selects a row. */
static const char *unit_at(fy_book *book, const json_t *chain, const char *pointer) {
    const json_t *step = NULL;
    const fy_method *method = NULL;
    const fy_field *leaf = NULL;
    for (size_t size = 0; *pointer; pointer += size) {
        size = strcspn(++pointer, "/");
        const char *name = fy_copy_text(book->arena, pointer, size);
        if (!method) {
            step = fy_member(fy_member(chain, "steps"), name);
            if (!step || !(method = fy_find_method(text_at(step, "path"), text_at(step, "method"))))
                return NULL;
        } else if (!leaf || leaf->shape.fields) {
            const fy_field *inner = fy_slot_named(leaf ? &leaf->shape : &method->result, name).field;
            leaf = inner ? inner : leaf;
        }
    }
    return leaf ? fy_unit_of_field(&(fy_tabulation){book, "", units_of(book->arena, step),
                                                    is_in_fish(method, fy_member(step, "request"),
                                                               fy_member(step, "result"))},
                                   leaf)
                : NULL;
}

static void add_uncertainty(fy_book *book, const json_t *chain, const char *doubts) {
    json_t *uncertainty = fy_member(chain, "uncertainty"), *rows = json_array(), *spread = NULL;
    const char *pointer = NULL;
    json_object_foreach (uncertainty, pointer, spread) {
        if (*pointer != '/')
            continue;
        json_t *row = json_pack("{ssss?sO?}", "pointer", pointer, "unit", unit_at(book, chain, pointer),
                                "confidence", fy_member(uncertainty, "confidence"));
        json_object_update(row, spread);
        json_array_append(rows, row);
    }
    add_plain_rows(book, "uncertainty", rows,
                   NAMES("pointer", "unit", "estimate", "se", "lower", "median", "upper", "confidence"),
                   doubts);
    add_plain_rows(book, "sources", fy_member(uncertainty, "sources"),
                   NAMES("name", "kind", "pointer", "share"), doubts);
}

static void add_parameters(fy_book *book, const json_t *chain) {
    json_t *rows = json_array(), *parameter = NULL;
    const char *name = NULL;
    json_object_foreach (fy_member(chain, "parameters"), name, parameter) {
        json_t *row = json_pack("{ss}", "name", name);
        json_object_update(row, parameter);
        json_array_append(rows, row);
    }
    add_plain_rows(book, "parameters", rows, NAMES("name", "title", "value", "unit"), NULL);
}

/* /latest says that later runs have failed. In a table that must be a warning, or it would be lost. */
static const json_t *with_later_failures(fy_arena *arena, const json_t *run) {
    const char *since = text_at(run, "failed_since");
    if (!since)
        return run;
    json_t *marked = json_copy((json_t *)run),
           *warnings = json_pack(
               "[{ssssss}]", "code", "later_runs_failed", "severity", fy_severity_name(FY_SERIOUS), "message",
               fy_format(arena, "Newer runs have failed since %s, so these numbers may be out of date.",
                         since));
    json_array_extend(warnings, fy_member(run, "warnings"));
    json_object_set(marked, "warnings", warnings);
    return marked;
}

bool fy_tabulate_chain(fy_book *book, fy_problem *problem, fy_answered given) {
    fy_arena *arena = book->arena;
    const json_t *chain = with_later_failures(arena, given.answer), *headline = fy_member(chain, "headline");
    if (!fy_member(chain, "steps"))
        return fy_fail(
            problem, 409,
            "Only a run that has succeeded has tables, and this one's status is \"%s\". Ask for it as "
            "JSON to see more.",
            text_at(chain, "status"));
    const char *doubts = doubts_of(arena, chain, NULL), *name = NULL;
    add_plain_rows(book, "headline", headline ? json_pack("[O]", headline) : NULL,
                   NAMES("label", "value", "unit", "lower", "upper", "confidence", "pointer"), doubts);
    json_t *warnings = json_array(), *step = NULL;
    json_object_foreach (fy_member(chain, "steps"), name, step)
        add_analysis(book, (fy_answered){text_at(step, "path"), fy_member(step, "request"), step}, name,
                     with_doubts(json_object(), chain, name), warnings);
    add_uncertainty(book, chain, doubts);
    add_parameters(book, chain);
    gather_warnings(warnings, chain, "");
    return close_book(book, warnings, chain);
}

/* The columns before `rows` are those of group_by. */
bool fy_tabulate_totals(fy_book *book, fy_problem *problem, fy_answered given) {
    (void)problem;
    fy_arena *arena = book->arena;
    const fy_units *units = units_of(arena, given.answer);
    const json_t *rows = fy_member(given.answer, "rows");
    const char *doubts = doubts_of(arena, given.answer, NULL), *name = NULL;
    fy_book_sheet *sheet = fy_sheet_named(book, "totals");
    json_t *warnings = json_array(), *value = NULL;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        bool is_label = true;
        fy_add_sheet_row(arena, sheet, doubts);
        json_object_foreach (json_array_get(rows, i), name, value) {
            is_label &= !fy_same(name, "rows");
            fy_fill_last_row(
                arena, sheet,
                (fy_heading){name, i ? NULL : fy_unit_of_record_field(arena, name, units), is_label}, value);
        }
    }
    fy_column_for(arena, sheet, (fy_heading){"rows"});
    gather_warnings(warnings, given.answer, "");
    return close_book(book, warnings, given.answer);
}

static void add_decision(fy_tabulation how, const char *name, const json_t *decision) {
    fy_arena *arena = how.book->arena;
    how.quota_in_fish = fy_same(text_at(decision, "quota_in"), "number");
    how.doubts = doubts_of(arena, decision, NULL);
    put_members(arena, fy_tabulate_result(&how, name, &fy_quota_use_shape, decision), decision,
                NAMES("advice", "advice_unit", "run", "version", "decided_at", "agency"));
}

bool fy_tabulate_decision(fy_book *book, fy_problem *problem, fy_answered given) {
    (void)problem;
    json_t *warnings = json_array();
    fy_sheet_named(book, "shares"); /* first, as what a dashboard wants */
    add_decision((fy_tabulation){book, "", units_of(book->arena, given.answer)}, "decision", given.answer);
    add_plain_rows(book, "versions", fy_member(given.answer, "versions"),
                   NAMES("version", "decided_at", "agency", "decided_by", "quota", "unit", "note"), NULL);
    gather_warnings(warnings, given.answer, "");
    return close_book(book, warnings, given.answer);
}

bool fy_tabulate_decisions(fy_book *book, fy_problem *problem, fy_answered given) {
    const json_t *decisions = fy_member(given.answer, "decisions");
    json_t *warnings = json_array();
    if (fy_member(given.answer, "next"))
        return fy_fault_at(
            problem, "/limit", FY_TOO_LARGE,
            "These decisions fill more than one page, and a table could not say so. Raise limit, "
            "or ask for JSON.");
    fy_column_for(book->arena, fy_sheet_named(book, "decisions"),
                  (fy_heading){"assessment", .is_label = true});
    for (size_t i = 0; i < json_array_size(decisions); i++) {
        const json_t *one = json_array_get(decisions, i);
        json_t *key =
            json_pack("{sOsO}", "assessment", fy_member(one, "assessment"), "year", fy_member(one, "year"));
        gather_warnings(warnings, one, key_in_words(book->arena, key));
        json_object_set(key, "amounts_in", fy_member(one, "unit"));
        add_decision((fy_tabulation){book, "", .key = key}, "decisions", one);
    }
    return close_book(book, warnings, given.answer);
}
