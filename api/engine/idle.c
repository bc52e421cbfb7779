#include "api/engine/idle.h"

#include "api/engine/decode.h"
#include "api/json/text.h"

#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_WORD = 48 };

typedef struct {
    fy_slots fields;
    const char *in;
    const char *text; /* what is left to read */
    bool is_sound;
} reading;

/* Words end at a space, and the names of columns at a slash too. */
static const char *take_word(const char **text, char word[LONGEST_WORD]) {
    size_t size = strcspn(*text, " /");
    snprintf(word, LONGEST_WORD, "%.*s", (int)size, *text);
    *text += size + ((*text)[size] != '\0');
    return word;
}

static bool take(reading *self, const char *phrase) {
    bool is_next = strncmp(self->text, phrase, strlen(phrase)) == 0;
    if (is_next)
        self->text += strlen(phrase);
    return is_next;
}

/* A number that is at its default is as good as absent. */
static bool is_given(const fy_field *field, const void *value) {
    if (field->kind == FY_ROWS || field->kind == FY_NUMBERS)
        return fy_table_at(value).n > 0;
    double number = *(const double *)value;
    return fy_given(number) && !(field->fallback && number == strtod(field->fallback, NULL));
}

static bool is_numeric(const fy_slot *slot) {
    return slot &&
           (slot->field->kind == FY_NUMBER || slot->field->kind == FY_WHOLE || slot->field->kind == FY_PART);
}

/* Whether some row has one of the columns; or, if `lacks`, whether some has none or there is no row. */
static bool read_columns(reading *self, const fy_slot *table, bool lacks) {
    fy_slots columns;
    fy_open_shape(&table->field->shape, &columns);
    const fy_slot *named[FY_MAX_SLOTS];
    size_t n = 0;
    char word[LONGEST_WORD];
    do {
        const fy_slot *column = fy_find_slot(&columns, take_word(&self->text, word));
        if (!is_numeric(column))
            return self->is_sound = false;
        named[n++] = column;
    } while (self->text[-1] == '/' && n < FY_MAX_SLOTS);
    fy_any_table rows = fy_table_at(self->in + table->at);
    for (size_t i = 0; i < rows.n; i++) {
        bool has = false;
        for (size_t k = 0; k < n; k++)
            has = has || is_given(named[k]->field, rows.rows + i * table->field->shape.size + named[k]->at);
        if (has != lacks)
            return true;
    }
    return lacks && rows.n == 0;
}

static bool offers(const fy_field *field, const char *choice) {
    for (size_t i = 0; i < field->choices.n; i++)
        if (fy_same(field->choices.names[i], choice))
            return true;
    return false;
}

static bool read_phrase(reading *self) {
    char word[LONGEST_WORD];
    const fy_slot *slot = fy_find_slot(&self->fields, take_word(&self->text, word));
    if (!slot)
        return self->is_sound = false;
    const fy_field *field = slot->field;
    const void *value = self->in + slot->at;
    if (field->kind == FY_ROWS && take(self, "has "))
        return read_columns(self, slot, false);
    if (field->kind == FY_ROWS && take(self, "lacks "))
        return read_columns(self, slot, true);
    bool wanted = !take(self, "is not ");
    if (wanted && !take(self, "is "))
        return self->is_sound = false;
    take_word(&self->text, word);
    if (fy_same(word, "given") && (is_numeric(slot) || field->kind == FY_ROWS || field->kind == FY_NUMBERS))
        return is_given(field, value) == wanted;
    if (is_numeric(slot))
        return (*(const double *)value == strtod(word, NULL)) == wanted;
    if (!offers(field, word))
        return self->is_sound = false;
    return fy_same(fy_choice_at(field, value), word) == wanted;
}

static bool holds(reading *self, const char *condition) {
    bool any = false;
    self->text = condition;
    do {
        bool all = true;
        do
            all &= read_phrase(self);
        while (self->is_sound && take(self, "and "));
        any |= all;
    } while (self->is_sound && take(self, "or "));
    self->is_sound &= !*self->text;
    return any;
}

static bool is_sent(const json_t *request, const char *name) {
    const json_t *value = json_object_get(request, name);
    return fy_is_sent(value) && !json_is_false(value);
}

const char *fy_describe_idle_fields(fy_arena *arena, const fy_method *method, const fy_filled *filled,
                                    const void *in, const char *inherited) {
    fy_text message = {arena};
    for (const fy_condition *condition = method->conditions; condition && condition->fields; condition++) {
        const char *sent[FY_MAX_SLOTS];
        size_t n = 0;
        char word[LONGEST_WORD];
        for (const char *fields = condition->fields; *fields && n < FY_MAX_SLOTS;)
            if (is_sent(filled->request, take_word(&fields, word)) && !fy_same(word, inherited) &&
                !fy_fill_depends_on(filled, word))
                sent[n++] = fy_copy_text(arena, word, strlen(word));
        if (n == 0)
            continue;
        reading self = {.in = in, .is_sound = true};
        fy_open_shape(&method->request, &self.fields);
        if (!holds(&self, condition->used_if))
            fy_append_format(&message, "%s%s had no effect, since %s used only if %s.",
                             message.size ? " " : "", fy_list_names(arena, sent, n, "and"),
                             n > 1 ? "they are" : "it is", condition->used_if);
    }
    return message.size ? fy_text_string(&message) : NULL;
}

bool fy_is_sound_condition(const fy_method *method, const fy_condition *condition) {
    char *blank = calloc(1, method->request.size), word[LONGEST_WORD];
    reading self = {.in = blank, .is_sound = blank != NULL};
    fy_open_shape(&method->request, &self.fields);
    for (const char *fields = condition->fields; *fields;)
        self.is_sound &= fy_find_slot(&self.fields, take_word(&fields, word)) != NULL;
    if (self.is_sound)
        holds(&self, condition->used_if);
    free(blank);
    return self.is_sound;
}
