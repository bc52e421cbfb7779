#include "api/library/layout.h"

#define KIND(name, Type) ((fy_public_kind){name, sizeof(Type), _Alignof(Type)})

fy_public_kind fy_public_kind_of(fy_kind kind) {
    switch (kind) {
    case FY_BOOLEAN:
        return KIND("bool ", bool);
    case FY_OPTION:
    case FY_LABEL:
    case FY_STRING:
    case FY_REASON:
        return KIND("const char *", const char *);
    case FY_SORT_KEY:
        return KIND("fyke_key ", fyke_key);
    case FY_NUMBERS:
        return KIND("fyke_numbers ", fyke_numbers);
    case FY_STRINGS:
        return KIND("fyke_texts ", fyke_texts);
    case FY_ESTIMATE:
        return KIND("fyke_estimate ", fyke_estimate);
    case FY_SPREAD:
        return KIND("fyke_spread ", fyke_spread);
    case FY_ROWS:
        return KIND(NULL, fy_any_table);
    case FY_OBJECT:
        return KIND(NULL, const void *);
    default:
        return KIND("double ", double);
    }
}

static size_t aligned(size_t at, size_t alignment) {
    return (at + alignment - 1) / alignment * alignment;
}

static void put_in_order_of_edition(fy_slots *slots) {
    for (size_t i = 1; i < slots->n; i++) {
        fy_slot moved = slots->rows[i];
        size_t place = i;
        for (; place > 0 && slots->rows[place - 1].field->edition > moved.field->edition; place--)
            slots->rows[place] = slots->rows[place - 1];
        slots->rows[place] = moved;
    }
}

/* A caller's array of rows has the stride of the released struct, so a later column is for JSON alone. */
static void drop_later_columns(fy_slots *slots) {
    while (slots->n && slots->rows[slots->n - 1].field->edition)
        slots->n--;
}

void fy_lay_out(const fy_shape *shape, fy_head head, fy_layout *layout) {
    fy_open_shape(shape, &layout->slots);
    put_in_order_of_edition(&layout->slots);
    if (head == FY_ROW_HEAD)
        drop_later_columns(&layout->slots);
    size_t end = head, widest = head == FY_NO_HEAD ? 1 : _Alignof(fy_seal);
    for (size_t i = 0; i < layout->slots.n; i++) {
        fy_public_kind kind = fy_public_kind_of(layout->slots.rows[i].field->kind);
        layout->at[i] = aligned(end, kind.alignment);
        end = layout->at[i] + kind.size;
        widest = kind.alignment > widest ? kind.alignment : widest;
    }
    layout->size = aligned(end, widest);
}
