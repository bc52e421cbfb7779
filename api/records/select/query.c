#include "api/records/select/query.h"

#include "api/declare.h"
#include "api/engine/envelope.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/suggest.h"

static const fy_field plain_fields[] = {
    OPTION(fy_record_query, ages_from,
           "`key` spreads the ages over all the fish measured; `aged` takes the aged fish as they are.",
           CHOICES([FY_FROM_KEY] = "key", [FY_FROM_AGED] = "aged"),
           .otherwise = "`key` where some measured fish have no age"),
    NUMBER(fy_record_query, bin_width, "The width of the length classes of an age-length key.", POSITIVE,
           IN_LENGTH, .otherwise = "10 mm, 1 cm or 1 in"),
    OPTION(fy_record_query, occasion, "What one sample, pass or period is.",
           CHOICES([FY_EACH_SAMPLE] = "sample", [FY_EACH_DAY] = "day", [FY_EACH_MONTH] = "month",
                   [FY_EACH_YEAR] = "year"),
           .otherwise = "the year if there are several, else the day, else the tow or set"),
    WHOLE(fy_record_query, index_age,
          "The age of all the fish that the filters select, such as those of a stage.", AGE,
          .otherwise = "the `age` that is selected"),
    NUMBER(fy_record_query, min_length, "The legal size.", POSITIVE, IN_LENGTH,
           .otherwise = "the start of the `length` that is selected"),
    NUMBER(fy_record_query, length_increment, "A year's growth at the legal size.", POSITIVE, IN_LENGTH),
    NUMBER(fy_record_query, a,
           "With `b`, gives fish that were only measured the weight a × length^b, in the request's units.",
           POSITIVE),
    NUMBER(fy_record_query, b, "The exponent of that weight.", POSITIVE, .max = 10),
    WHOLE(fy_record_query, revision, "The store as it was then.", .max = 0x1p53, .otherwise = "the newest"),
    BOOLEAN(fy_record_query, show_inputs, "Adds `inputs`, the inline request that gives the same result.",
            .fallback = "false"),
    END,
};

const fy_shape fy_record_query_shape = SHAPE(fy_record_query, plain_fields);

/* Ages also serve to narrow a catch by `age`. */
enum { WITH_AGES = FY_TAKES_AGES | FY_TAKES_HAULS };

static const struct {
    const char *name;
    unsigned taken_with; /* 0 for always */
} options[] = {
    {"source"},
    {"group_by"},
    {"compare_by", FY_TAKES_GROUPS},
    {"paired_by", FY_TAKES_PAIRS},
    {"per", FY_TAKES_EFFORT},
    {"key", WITH_AGES},
    {"ages_from", WITH_AGES},
    {"bin_width", WITH_AGES},
    {"occasion", FY_TAKES_OCCASIONS},
    {"index_age", FY_TAKES_INDEX_AGE},
    {"min_length", FY_TAKES_LIMIT},
    {"length_increment", FY_TAKES_LIMIT},
    {"a", FY_TAKES_HAULS},
    {"b", FY_TAKES_HAULS},
    {"revision"},
    {"show_inputs"},
};

enum { OPTIONS = sizeof options / sizeof *options };

static bool is_taken(const fy_recipe *recipe, size_t option) {
    return !options[option].taken_with || (options[option].taken_with & recipe->takes);
}

unsigned fy_kinds_of(const fy_record_kind *source) {
    if (!(source->bit & FY_FISH_KINDS))
        return source->bit;
    return FY_CATCHES | FY_FISH | (source->bit == FY_FISH ? FY_FISH_KINDS : source->bit);
}

fy_columns fy_grouped_columns(const fy_record_query *query) {
    fy_columns columns = 0;
    for (size_t i = 0; i < query->groupings; i++)
        columns |= FY_BIT(query->group_by[i]);
    return columns;
}

fy_columns fy_narrowing_columns(const fy_record_query *query) {
    return (fy_filtered_columns(&query->main.filters) | fy_grouped_columns(query)) &
           ~(FY_SAMPLE_COLUMNS | FY_WITH(species) | FY_WITH(stage));
}

static const fy_record_kind *usual_source(unsigned sources) {
    for (const fy_record_kind *kind = fy_record_kinds; kind->name; kind++)
        if (kind->bit == sources || (kind->bit & sources & FY_AT_AGE) ||
            (kind->bit == FY_FISH && sources == FY_FISH_KINDS))
            return kind;
    return NULL;
}

static bool read_source(fy_problem *problem, unsigned sources, const json_t *sent, fy_scope *scope) {
    const json_t *name = fy_member(sent, "source");
    scope->source = name ? fy_find_record_kind(json_string_value(name)) : usual_source(sources);
    if (scope->source && (scope->source->bit & sources))
        return true;
    const char *names[FY_MOST_KINDS] = {0};
    for (size_t i = 0; fy_record_kinds[i].name; i++)
        names[i] = fy_record_kinds[i].bit & sources ? fy_record_kinds[i].name : NULL;
    return fy_fault_at(problem, fy_pointer(problem->arena, scope->pointer, "source"),
                       !name                  ? FY_REQUIRED
                       : json_is_string(name) ? FY_OUT_OF_RANGE
                                              : FY_WRONG_TYPE,
                       "Here source must be %s.", fy_list_names(problem->arena, names, FY_MOST_KINDS, "or"));
}

static void report_unknown(fy_problem *problem, const fy_scope *scope, const char *pointer, const char *name,
                           fy_fault_code code, const fy_recipe *recipe) {
    fy_suggestion suggestion = {.typed = name};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (fy_find_column(fy_kinds_of(scope->source), fy_column_names[column]) == column)
            fy_offer(&suggestion, fy_column_names[column]);
    for (size_t i = 0; recipe && i < OPTIONS; i++)
        if (is_taken(recipe, i))
            fy_offer(&suggestion, options[i].name);
    fy_fault_at(problem, pointer, code, "Records of %s have no field \"%s\".%s", scope->source->name,
                fy_excerpt(problem->arena, name), fy_did_you_mean(problem->arena, &suggestion));
}

static void read_filters(fy_dictionary *dictionary, fy_problem *problem, fy_record_query *query,
                         const json_t *sent, fy_scope *scope) {
    const fy_recipe *recipe = scope == &query->main ? query->recipe : NULL;
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach ((json_t *)sent, name, value) {
        size_t option = 0;
        while (option < OPTIONS && !fy_same(options[option].name, name))
            option++;
        if (json_is_null(value) || fy_same(name, "source") ||
            (recipe && option < OPTIONS && is_taken(recipe, option)))
            continue;
        /* It changes nothing where no ages are used, so one selection may serve every method. */
        if (recipe && fy_same(name, "ages_from") &&
            (fy_same(json_string_value(value), "aged") || fy_same(json_string_value(value), "key")))
            continue;
        const char *pointer = fy_pointer(problem->arena, scope->pointer, name);
        fy_column column = fy_find_column(fy_kinds_of(scope->source), name);
        if (column < FY_COLUMNS)
            fy_read_filter(dictionary, problem, &query->units, column, value, pointer, &scope->filters);
        else if (recipe && option < OPTIONS)
            fy_fault_at(problem, pointer, FY_CONFLICT, "%s plays no part in %s. Leave it out.", name,
                        recipe->name);
        else
            report_unknown(problem, scope, pointer, name, FY_UNKNOWN_FIELD, recipe);
    }
}

/* A name alone stands for an array of one. */
static json_t *names_in(fy_problem *problem, const json_t *records, const char *field, size_t most) {
    json_t *sent = fy_member(records, field),
           *names = !sent || json_is_array(sent) ? sent : json_pack("[O]", sent);
    const char *pointer = fy_pointer(problem->arena, FY_AT_RECORDS, field);
    bool sound = json_array_size(names) <= most ||
                 fy_fault_at(problem, pointer, FY_TOO_LARGE, "%s takes at most %zu names.", field, most);
    for (size_t i = 0; sound && i < json_array_size(names); i++) {
        if (!json_is_string(json_array_get(names, i)))
            sound = fy_fault_at(problem, pointer, FY_WRONG_TYPE, "%s must be a name or an array of names.",
                                field);
        for (size_t j = 0; sound && j < i; j++)
            if (json_equal(json_array_get(names, i), json_array_get(names, j)))
                sound = fy_fault_at(problem, pointer, FY_DUPLICATE, "%s has a name twice.", field);
    }
    return sound ? names : NULL;
}

static void read_groupings(fy_problem *problem, const json_t *records, fy_record_query *query) {
    const json_t *names = names_in(problem, records, "group_by", FY_MOST_GROUPINGS);
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        fy_column column = fy_find_column(fy_kinds_of(query->main.source), name);
        if (column < FY_COLUMNS)
            query->group_by[query->groupings++] = column;
        else
            report_unknown(problem, &query->main, fy_format(problem->arena, FY_AT_RECORDS "/group_by/%zu", i),
                           name, FY_OUT_OF_RANGE, NULL);
    }
}

/* The column's bit, or 0 if the option is absent or at fault. */
static fy_columns read_column(fy_problem *problem, const json_t *records, const fy_record_query *query,
                              const char *option, fy_column *column) {
    const json_t *sent = fy_member(records, option);
    const char *pointer = fy_pointer(problem->arena, FY_AT_RECORDS, option), *name = json_string_value(sent);
    if (sent && !name)
        fy_fault_at(problem, pointer, FY_WRONG_TYPE, "%s must be the name of one field.", option);
    if (!name)
        return 0;
    *column = fy_find_column(fy_kinds_of(query->main.source), name);
    if (*column >= FY_COLUMNS)
        report_unknown(problem, &query->main, pointer, name, FY_OUT_OF_RANGE, NULL);
    else if (fy_takes(query, FY_TAKES_HAULS) && !(FY_BIT(*column) & FY_SAMPLE_COLUMNS))
        fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                    "Here %s must be a field of the whole tow or set, such as year, gear or station.",
                    option);
    else if (FY_BIT(*column) & (FY_WITH(date) | FY_WITH(length) | FY_WITH(weight)))
        fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                    "%s does not sort records into groups. Name a field such as year, month or waterbody.",
                    name);
    else
        return FY_BIT(*column);
    return 0;
}

static void read_comparison(fy_problem *problem, const json_t *records, fy_record_query *query) {
    if (!fy_member(records, "compare_by"))
        fy_fault_at(problem, FY_AT_RECORDS "/compare_by", FY_REQUIRED,
                    "compare_by is required. It names the field whose values are the groups, such as year.");
    query->compared = read_column(problem, records, query, "compare_by", &query->compare_by);
    if (fy_takes(query, FY_TAKES_PAIRS))
        query->paired = read_column(problem, records, query, "paired_by", &query->paired_by);
    if (query->compared & (query->paired | fy_grouped_columns(query)))
        fy_fault_at(
            problem, FY_AT_RECORDS "/compare_by", FY_CONFLICT,
            "The field of compare_by cannot also be in group_by or paired_by. Leave it out of those.");
}

static void read_per(fy_problem *problem, const json_t *records, fy_record_query *query) {
    const json_t *names = names_in(problem, records, "per", FY_EFFORTS);
    unsigned source = query->main.source->bit;
    for (size_t i = 0; i < json_array_size(names); i++) {
        unsigned effort = 0;
        while (effort < FY_EFFORTS &&
               !fy_same(fy_effort_names[effort], json_string_value(json_array_get(names, i))))
            effort++;
        if (effort == FY_EFFORTS)
            fy_fault_at(problem, FY_AT_RECORDS "/per", FY_OUT_OF_RANGE,
                        "per must be %s, or an array of those.",
                        fy_list_names(problem->arena, fy_effort_names, FY_EFFORTS, "or"));
        query->per |= 1U << effort;
    }
    if (query->per && !(source & (FY_TRAWLS | FY_INDEX_NETS)))
        fy_fault_at(problem, FY_AT_RECORDS "/per", FY_CONFLICT,
                    "per is for trawls and index-nets; landings have their own effort. Leave it out.");
    if (!query->per)
        query->per = 1U << (source == FY_TRAWLS ? FY_PER_AREA : FY_PER_SAMPLE);
}

/* The aged fish are of the same species and water, unless `key` says otherwise or they do not say. */
static void read_key(fy_dictionary *dictionary, fy_problem *problem, const json_t *records,
                     fy_record_query *query) {
    const json_t *sent = fy_member(records, "key");
    bool of_landings = query->main.source->bit == FY_LANDINGS;
    query->key.pointer = FY_AT_RECORDS "/key";
    query->key_was_sent = sent != NULL;
    query->key_only_weighs =
        of_landings && fy_takes(query, FY_TAKES_SUMS) && !fy_takes(query, FY_TAKES_AGES | FY_TAKES_EFFORT);
    if (!query->key_only_weighs &&
        (!fy_takes(query, of_landings ? FY_TAKES_AGES : WITH_AGES) || (!sent && !of_landings)))
        return;
    if (sent && !json_is_object(sent)) {
        fy_fault_at(problem, query->key.pointer, FY_WRONG_TYPE, "key must be an object of filters, not %s.",
                    fy_json_type_name(sent));
        return;
    }
    if (query->ages_from == FY_FROM_AGED && !of_landings)
        fy_fault_at(problem, query->key.pointer, FY_CONFLICT,
                    "With ages_from \"aged\" no key is made. Leave one of them out.");
    if (!read_source(problem, FY_FISH_KINDS, sent, &query->key))
        return;
    read_filters(dictionary, problem, query, sent, &query->key);
    fy_columns own = fy_filtered_columns(&query->key.filters);
    if (!of_landings && (own & FY_AGE_COLUMNS))
        fy_fault_at(problem, query->key.pointer, FY_CONFLICT,
                    "A key needs the fish of every age. Select ages beside key, and not inside it.");
    query->key_names_years = own & (FY_WITH(year) | FY_WITH(date));
    fy_filters inherited =
        fy_only_filters(problem->arena, &query->main.filters, (FY_WITH(species) | FY_WITH(waterbody)) & ~own);
    for (size_t i = 0; i < inherited.n; i++) {
        inherited.rows[i].or_blank = true;
        fy_add_filter(problem->arena, &query->key.filters, inherited.rows[i]);
    }
}

static void read_plain_fields(fy_problem *problem, const json_t *records, fy_record_query *query) {
    json_t *own = json_object();
    for (const fy_field *field = plain_fields; field->kind != FY_END; field++)
        if (fy_member(records, field->member))
            json_object_set(own, field->member, fy_member(records, field->member));
    fy_decode(&(fy_decoder){.problem = problem}, &fy_record_query_shape, own, FY_AT_RECORDS, query);
}

json_t *fy_with_weight_curve(const fy_recipe *recipe, const json_t *request) {
    json_t *records = json_copy(fy_member(request, "records"));
    for (fy_names name = NAMES("a", "b"); *name && (recipe->takes & FY_TAKES_HAULS); name++)
        if (fy_is_sent(fy_member(request, *name)) && !fy_member(records, *name))
            json_object_set(records, *name, fy_member(request, *name));
    return records;
}

bool fy_read_record_query(fy_dictionary *dictionary, fy_problem *problem, const fy_recipe *recipe,
                          const json_t *request, fy_record_query *query) {
    const json_t *records = fy_member(request, "records");
    *query = (fy_record_query){recipe, .main.pointer = FY_AT_RECORDS};
    if (!json_is_object(records))
        return fy_fault_at(problem, FY_AT_RECORDS, FY_WRONG_TYPE,
                           "records must be an object of filters, not %s.", fy_json_type_name(records));
    size_t before = problem->total;
    for (fy_names name = query->recipe->fills; name && *name; name++)
        if (fy_is_sent(json_object_get(request, *name)))
            fy_fault_at(problem, FY_AT_RECORDS, FY_CONFLICT,
                        "records would fill %s, which you also sent. Send only one of the two.", *name);
    fy_envelope envelope;
    fy_decode_envelope(problem, request, &envelope);
    query->units = *envelope.units;
    query->sends_strata = fy_is_sent(json_object_get(request, "strata"));
    read_plain_fields(problem, fy_with_weight_curve(recipe, request), query);
    if (fy_given(query->a) != fy_given(query->b))
        fy_fault_at(problem, fy_given(query->a) ? FY_AT_RECORDS "/b" : FY_AT_RECORDS "/a", FY_REQUIRED,
                    "A weight from length needs both a and b.");
    if (!read_source(problem, query->recipe->sources, records, &query->main))
        return false;
    read_filters(dictionary, problem, query, records, &query->main);
    read_groupings(problem, records, query);
    if (fy_takes(query, FY_TAKES_GROUPS))
        read_comparison(problem, records, query);
    read_per(problem, records, query);
    read_key(dictionary, problem, records, query);
    return problem->total == before && !problem->detail;
}

static json_t *described(const char *types, const char *doc) {
    return json_pack("{soss}", "type", fy_reread_json(types), "description", doc);
}

json_t *fy_records_schema(const fy_recipe *recipe, json_t *of_shape) {
    json_t *sources = json_array(), *efforts = json_array(), *properties = json_object();
    for (const fy_record_kind *kind = fy_record_kinds; kind->name; kind++)
        if (kind->bit & recipe->sources)
            json_array_append_new(sources, json_string(kind->name));
    for (size_t i = 0; i < FY_EFFORTS; i++)
        json_array_append_new(efforts, json_string(fy_effort_names[i]));
    json_t *all = json_object_get(of_shape, "properties");
    json_object_set_new(
        all, "source",
        json_pack("{sssoss}", "type", "string", "enum", sources, "description", "The kind of records."));
    json_object_set_new(all, "group_by",
                        json_pack("{s[sss]s{ss}ss}", "type", "array", "string", "null", "items", "type",
                                  "string", "description",
                                  "The fields to group by. Each group gets its own analysis."));
    json_object_set_new(
        all, "per",
        json_pack("{s[{sO}{sss{sO}}{ss}]ss}", "anyOf", "enum", efforts, "type", "array", "items", "enum",
                  efforts, "type", "null", "description",
                  "The unit of effort: `area` for trawls and `sample` for nets unless given. An "
                  "array multiplies."));
    json_object_set_new(
        all, "key",
        described("[\"object\", \"null\"]", "A source and filters for aged fish kept elsewhere."));
    json_object_set_new(
        all, "compare_by",
        described("\"string\"",
                  "The field whose values are the groups to compare, such as `year`, `sex` or `waterbody`."));
    json_object_set_new(
        all, "paired_by",
        described("[\"string\", \"null\"]",
                  "The field that names the places fished in every group, such as `station`."));
    for (size_t i = 0; i < OPTIONS; i++)
        if (is_taken(recipe, i))
            json_object_set(properties, options[i].name, json_object_get(all, options[i].name));
    if (recipe->takes & FY_TAKES_SERIES)
        json_object_del(properties, "group_by");
    json_t *schema = described("[\"object\", \"null\"]", recipe->doc);
    json_object_set_new(schema, "properties", properties);
    json_object_set_new(schema, "required",
                        usual_source(recipe->sources) ? json_array() : json_pack("[s]", "source"));
    if (recipe->takes & FY_TAKES_GROUPS)
        json_array_append_new(json_object_get(schema, "required"), json_string("compare_by"));
    json_object_set_new(
        schema, "additionalProperties",
        json_pack("{ss}", "description",
                  "A filter on a field of the records, `date` or `agency`: a value, an array of "
                  "values, or {\"from\", \"to\"}. `year` may also be \"latest\" or {\"last\": 5}."));
    return schema;
}
