/* A method's declaration: the one source of its validation, answer, schemas and manual entry.
 * api/declare.h has the macros that write one. */
#ifndef FYKE_API_METHOD_H
#define FYKE_API_METHOD_H

#include "api/problem.h"
#include "core/base/work.h"
#include "core/numeric/random.h"

typedef enum {
    FY_END,
    FY_NUMBER,     /* double; FY_NONE if absent */
    FY_WHOLE,      /* double */
    FY_PART,       /* double: a number, or true (FY_ALL) or false (0) */
    FY_BOOLEAN,    /* bool */
    FY_OPTION,     /* an enumeration; 0 if absent */
    FY_LABEL,      /* fy_label: a string or a whole number */
    FY_SORT_KEY,   /* fy_label: a string or any number */
    FY_STRING,     /* const char * */
    FY_NUMBERS,    /* fy_numbers; with `choices`, a list of options, which are sent by name */
    FY_ROWS,       /* FY_TABLE(Row) */
    FY_OBJECT,     /* a pointer to a struct; NULL if absent */
    FY_GROUP,      /* an embedded struct, whose fields stand among its parent's */
    FY_CONFIDENCE, /* double: receives the request's confidence */
    FY_UNITS,      /* fy_units: receives the request's units */
    FY_ESTIMATE,   /* this and the rest are for results only */
    FY_SPREAD,
    FY_STRINGS, /* fy_texts */
    FY_REASON,  /* fy_note: written as the message of its refusal; null if it has no code */
} fy_kind;

/* What a number measures, where `unit` cannot say. Chains convert, or refuse to mix, by the two. */
typedef enum {
    FY_IN_FISH = 1,
    FY_SHARE,        /* of the fish */
    FY_QUOTA_AMOUNT, /* in fish if it has no unit, or if the request says so */
    FY_UNIT_VARIES,  /* with the request: a catch rate may be in fish or in weight */
} fy_quantity;

typedef struct fy_field fy_field;

typedef struct {
    const char *type;
    size_t size;
    const fy_field *fields; /* ends with FY_END */
} fy_shape;

/* Indexed by the enumeration's values; those not offered are NULL. */
typedef struct {
    const char *const *names;
    size_t n;
} fy_choices;

/* Ends with NULL. */
typedef const char *const *fy_names;

struct fy_field {
    fy_kind kind;
    const char *member, *key; /* key is the JSON name, where that is not the member's */
    size_t at;
    const char *doc;
    const char *unit; /* "weight", "length", "area", or a ratio such as "weight/area" or "1/year" */
    fy_quantity quantity;
    const char *exponent;    /* for the a of a·length^b: the sibling that is b */
    const char *fish_choice; /* of an option: the one that puts the quota's amounts in fish */

    const char *fallback;  /* the default, as JSON without quotes */
    const char *otherwise; /* in words, a default that the estimator works out */

    /* Of a number or a list's items. max 0 is no limit; above and below exclude min and max. */
    double min, max;
    bool above, below;
    double most;   /* past this, a number or a table's or list's length is too_large */
    size_t fewest; /* rows, if the table is given */

    bool required;     /* in a result: never null, so that a missing number can only be overflow */
    fy_names unless;   /* required only if none of these siblings is given */
    bool unless_all;   /* it takes all of those siblings, not one, to stand in for this field */
    fy_names excludes; /* a conflict, at this field, beside any of these siblings */
    fy_names needs;    /* siblings that are required beside this field */
    bool all_or_none;  /* a column that every row has, or none */
    fy_names unique;   /* the columns that identify a table's row */
    bool omit_null;    /* in a result: left out when it is null */
    fy_names supplies; /* of an object: its members that fill siblings of the same name which are not sent */
    const char *gives_way_to; /* of a supplied table's column: the request's field that stands over it */
    unsigned
        edition; /* of libfyke's struct, from 2, for a top-level field that came after its method's release */

    /* For a chain's replicates. */
    const char *error_of; /* the input whose se or cv this is */
    bool is_cv;
    /* Of a column's error: draws its rows together. False leaves them to be drawn each alone. */
    bool (*draws_together)(fy_arena *arena, void *in, fy_random *random);
    bool is_chosen;              /* and not measured, so it has no error to leave out */
    bool is_risk;                /* it is lost when the stated errors are switched off */
    bool is_followed;            /* through the replicates, as every top-level estimate is */
    const char *followed_unless; /* this field of the request is sent */

    fy_choices choices;
    fy_shape shape;
};

/* A warning is serious if the number may be badly wrong. Sound data must draw none that is. */
typedef enum { FY_NOTE, FY_SERIOUS } fy_severity;

static inline const char *fy_severity_name(fy_severity severity) {
    return severity == FY_SERIOUS ? "serious" : "note";
}

/* Messages may hold {value}, {limit} and {text}, from the estimator's note. {list} is its text in full. */
typedef struct {
    const char *code, *when, *message;
    fy_severity severity;
} fy_warning;

/* Fields that are used only in some requests. In any other they draw the note `ignored_fields`, which quotes
 * the condition. That is made of these phrases, joined by "and" and then by "or": "pairs is given", "interval
 * is bootstrap", "horizon is not 1", "ages has f" (in some row) and "ages lacks survival/z" (both, in some
 * row). */
typedef struct {
    const char *fields; /* with a space between them */
    const char *used_if;
} fy_condition;

/* The pointer may hold {row}, {text} and {table}, the main table that was sent, which is also what a
 * NULL pointer means. */
typedef struct {
    const char *reason;
    fy_fault_code code;
    const char *pointer, *message;
} fy_refusal;

/* How a chain's replicates find a method's own error. */
typedef enum {
    FY_REDRAW_SAMPLE, /* by redrawing its records or `sample`, and failing that by `draw` */
    FY_KEEP_DATA,     /* by `draw`, since its rows are no independent sample */
    FY_FIT_ONCE,      /* the same, and it is never run again, whatever becomes of its inputs */
    FY_SIMULATE_ONCE, /* it is never run again, since it draws the errors of its inputs itself */
} fy_replication;

/* Typed tables whose rows are a random sample. Rates regressed on age are none, for their error comes more
 * from uneven year classes than from sampling. */
typedef struct {
    fy_names tables;
    const char *within, *count; /* the columns, if any, of the strata and of the fish alike */
    bool (*holds)(const void *in, const void *out); /* NULL if they always are */
} fy_random_sample;

typedef struct fy_method fy_method;

/* A field that holds another method's request. That method words the warnings and refusals about it. */
typedef struct {
    const char *field;
    const fy_method *method;
} fy_inner_request;

struct fy_method {
    const char *path, *name;
    const char *summary;  /* what it answers */
    const char *use_when; /* the data that it suits */
    const char *assumes;
    const char *trust; /* when its interval can be trusted, as `make coverage` finds; NULL with no interval */
    const char *formulas; /* Markdown */
    const char *source;
    const char *example; /* a request that works */
    bool recommended;
    bool quick; /* never resamples or searches at length, so a small request is answered in place */
    fy_shape request, result;
    fy_names main_table;        /* or those that may stand in its place */
    const fy_warning *warnings; /* these two end with a NULL code or reason, and may be NULL */
    const fy_refusal *refusals;
    const fy_condition *conditions; /* ends with NULL fields, and may be NULL */
    fy_inner_request inner;         /* may be left out */
    fy_status (*run)(fy_work *work, const void *in, void *out);

    /* For a chain's replicates; each may be left out. docs/architecture.md says more. */
    fy_replication replication;
    fy_random_sample sample;
    const char *calibration; /* the table whose scatter is its own error, if not the main one */
    /* Turns a copy of a result into one joint draw of all its estimates. */
    void (*draw)(fy_work *work, const void *in, void *out, uint64_t seed);
    /* Switches off what only limits need. False if it must keep its stated errors. */
    bool (*lighten)(void *in);
    /* Puts back into a replicate what lightening took from the estimates. */
    void (*restore)(const void *full, const void *light, void *replicate);
};

static inline bool fy_runs_once(const fy_method *method) {
    return method->replication == FY_FIT_ONCE || method->replication == FY_SIMULATE_ONCE;
}

static inline const char *fy_field_name(const fy_field *field) {
    return field->key ? field->key : field->member;
}

static inline bool fy_counts_fish(const fy_field *field, bool quota_in_fish) {
    return field->quantity == FY_QUOTA_AMOUNT ? quota_in_fish || !field->unit
                                              : field->quantity == FY_IN_FISH && !field->unit;
}

static inline bool fy_lists_options(const fy_field *field) {
    return field->kind == FY_NUMBERS && field->choices.n;
}

/* Every FY_TABLE has this layout; memcpy moves between the two. */
typedef FY_TABLE(const char) fy_any_table;

static inline fy_any_table fy_table_at(const void *value) {
    fy_any_table table;
    memcpy(&table, value, sizeof table);
    return table;
}

static inline const void *fy_pointer_at(const void *value) {
    const void *pointer = NULL;
    memcpy(&pointer, value, sizeof pointer);
    return pointer;
}

/* The name of an option's value, or NULL. */
static inline const char *fy_choice_at(const fy_field *field, const void *value) {
    unsigned choice = *(const unsigned *)value;
    return choice < field->choices.n ? field->choices.names[choice] : NULL;
}

/* A field that has a JSON name, and its offset once groups are opened out. */
typedef struct {
    const fy_field *field;
    const char *name;
    size_t at;
} fy_slot;

enum { FY_MAX_SLOTS = 64 };

typedef struct {
    fy_slot rows[FY_MAX_SLOTS];
    size_t n;
} fy_slots;

void fy_open_shape(const fy_shape *shape, fy_slots *slots);
const fy_slot *fy_find_slot(const fy_slots *slots, const char *name);

/* `field` is NULL if the shape has none of that name. */
fy_slot fy_slot_named(const fy_shape *shape, const char *name);

/* The option that has a fish_choice, or NULL. */
const fy_field *fy_quota_measure_of(const fy_method *method);

bool fy_is_among(fy_names names, const char *name);

/* "a, b or c" */
const char *fy_list_names(fy_arena *arena, const char *const *names, size_t n, const char *last_joint);
size_t fy_count_names(fy_names names);

/* "from 0 to 500", "above 0", or NULL for any number. */
const char *fy_range_in_words(fy_arena *arena, const fy_field *field);

#endif
