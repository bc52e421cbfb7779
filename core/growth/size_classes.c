#include "core/growth/size_classes.h"

double fy_published_length(double mm, double inches, fy_length_unit unit) {
    if (unit == FY_INCH && inches > 0)
        return inches;
    return mm > 0 ? fy_converted(mm, fy_mm_per(unit)) : FY_NONE;
}

fy_class_lengths fy_published_class_lengths(const fy_published_classes *published, fy_length_unit unit) {
    double at[FY_SIZE_CLASSES];
    for (size_t i = 0; i < FY_SIZE_CLASSES; i++)
        at[i] = fy_published_length(published->mm[i], published->inches[i], unit);
    return (fy_class_lengths){at[0], at[1], at[2], at[3], at[4]};
}

fy_status fy_sort_into_size_classes(fy_work *work, fy_class_lengths lengths, fy_sampled_fishes fish,
                                    fy_size_classes *classes) {
    const fy_size_class all[] = {{"substock", 0},
                                 {"stock", lengths.stock_length},
                                 {"quality", lengths.quality_length},
                                 {"preferred", lengths.preferred_length},
                                 {"memorable", lengths.memorable_length},
                                 {"trophy", lengths.trophy_length}};
    *classes = (fy_size_classes){FY_NEW(work, fy_size_class, FY_SIZE_CLASSES + 1)};
    for (size_t i = 0; i <= FY_SIZE_CLASSES && fy_given(lengths.stock_length); i++) {
        if (!fy_given(all[i].min_length))
            continue;
        if (classes->n) {
            fy_size_class *shorter = &classes->rows[classes->n - 1];
            if (all[i].min_length <= shorter->min_length)
                return fy_refuse(work, "classes_out_of_order", .text = all[i].name,
                                 .value = all[i].min_length, .limit = shorter->min_length);
            shorter->fish = fy_fish_below(fish, all[i].min_length);
            fish = fy_fish_from(fish, all[i].min_length);
        }
        classes->rows[classes->n++] = (fy_size_class){all[i].name, all[i].min_length, fish};
    }
    return FY_OK;
}
