#include "server/import/preview.h"

#include "api/json/writer.h"

void fy_preview_record(fy_import *file, size_t line) {
    if (file->preview.n >= (size_t)(file->bundle ? file->bundle : file)->preview_size)
        return;
    fy_text out = {file->arena};
    fy_open_object(&out, NULL);
    fy_write_string(&out, "kind", file->kind->name);
    fy_write_number(&out, "line", (double)line);
    for (const fy_feed *feed = file->feeds; feed < file->feeds + file->feed_count; feed++) {
        const fy_record_field *field = feed->field;
        if (!feed->stored || !feed->known)
            continue;
        if (field->storage == FY_AS_CODE)
            fy_write_string(&out, field->name, fy_copy_text(file->arena, feed->text, feed->size));
        else if (field->storage == FY_AS_FLAG)
            fy_write_boolean(&out, field->name, feed->number != 0);
        else
            fy_write_number(&out, field->name, feed->number);
    }
    fy_close_object(&out);
    FY_APPEND(file->arena, file->preview) = fy_text_string(&out);
}

static void write_records(fy_text *out, const fy_import *file) {
    for (size_t i = 0; i < file->preview.n; i++)
        fy_write_raw(out, NULL, file->preview.rows[i]);
}

void fy_write_preview(fy_text *out, const fy_import *import) {
    if (!import->preview_size)
        return;
    fy_open_array(out, "preview");
    write_records(out, import);
    for (size_t i = 0; i < import->parts.n; i++)
        write_records(out, import->parts.rows[i]);
    fy_close_array(out);
}
