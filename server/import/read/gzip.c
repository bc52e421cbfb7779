#include "server/http/call.h"
#include "server/import/read/formats.h"
#include "server/import/read/spill.h"

#include <zlib.h>

enum { GZIP_WINDOW = 16 + MAX_WBITS };

static void end_stream(void *stream) {
    inflateEnd(stream);
}

/* Tapes and block devices fill a file's last block with zeros. False if nothing else is in hand. */
static bool skip_padding(z_stream *stream) {
    for (; stream->avail_in && !*stream->next_in; stream->avail_in--)
        stream->next_in++;
    return stream->avail_in > 0;
}

/* With no file, it only counts. gzip files that were joined end to end are one file. */
static bool inflate_into(const fy_table *table, z_stream *stream, int file, size_t *size) {
    Bytef *packed = fy_alloc_unset(table->problem->arena, 2, FY_PIECE), *unpacked = packed + FY_PIECE;
    int status = Z_STREAM_END;
    *size = 0;
    for (size_t at = 0;
         status == Z_OK || (status == Z_STREAM_END && (stream->avail_in || at < table->size));) {
        if (!stream->avail_in) {
            stream->next_in = packed;
            stream->avail_in = (uInt)fy_read_piece(table, at, packed, FY_PIECE);
            at += stream->avail_in;
        }
        if (status == Z_STREAM_END && stream->avail_in && !skip_padding(stream))
            continue;
        if (status == Z_STREAM_END)
            inflateReset(stream);
        stream->next_out = unpacked;
        stream->avail_out = FY_PIECE;
        status = inflate(stream, Z_NO_FLUSH);
        size_t made = FY_PIECE - stream->avail_out;
        if ((*size += made) > table->most_bytes)
            return fy_refuse_unpacked_size(table);
        if (file >= 0 && !fy_write_spool(table->problem, file, unpacked, made))
            return false;
    }
    return status == Z_STREAM_END ||
           fy_refuse_file(
               table,
               "The gzip file is damaged or cut short, %zu bytes into what it holds. Pack and send it again.",
               *size);
}

/* It is measured first, so that a file that unpacks past the limit takes no room on the disk. */
bool fy_unpack_gzip(fy_table *table) {
    fy_arena *arena = table->problem->arena;
    z_stream *stream = fy_alloc(arena, 1, sizeof *stream);
    if (inflateInit2(stream, GZIP_WINDOW) != Z_OK)
        fy_arena_exhaust(arena);
    fy_defer(arena, end_stream, stream);
    size_t size = 0;
    int file = inflate_into(table, stream, -1, &size) ? fy_open_scratch_file(table->problem) : -1;
    if (file < 0 || !inflate_into(table, stream, file, &size))
        return false;
    table->file = file;
    table->size = size;
    return true;
}
