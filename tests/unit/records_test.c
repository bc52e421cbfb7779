#include "api/records/record.h"
#include "tests/unit/check.h"

static void every_field_has_a_column_of_its_own_storage(void **state) {
    (void)state;
    for (const fy_record_field *field = fy_record_fields; field->name; field++) {
        fy_column column = fy_find_column(field->kinds, field->name);
        assert_true(column < FY_COLUMNS);
        assert_int_equal(fy_is_code(column), field->storage == FY_AS_CODE);
        assert_int_equal(fy_is_of_sample(column), field->of_sample);
    }
}

RUN_TESTS(TEST(every_field_has_a_column_of_its_own_storage))
