#include "server/log.h"

#include "api/json/writer.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

static bool plainly;

void fy_log_plainly(void) {
    plainly = true;
}

void fy_open_log_line(fy_text *line, const char *level) {
    static _Thread_local time_t second;
    static _Thread_local char stamp[sizeof "2000-01-01T00:00:00.000Z"];
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    if (now.tv_sec != second) {
        struct tm parts;
        second = now.tv_sec;
        strftime(stamp, sizeof stamp, "%Y-%m-%dT%H:%M:%S.000Z", gmtime_r(&second, &parts));
    }
    long milliseconds = now.tv_nsec / 1000000;
    for (char *digit = stamp + sizeof stamp - 3; *digit != '.'; digit--, milliseconds /= 10)
        *digit = (char)('0' + milliseconds % 10);
    fy_open_object(line, NULL);
    fy_write_string(line, "time", stamp);
    fy_write_string(line, "level", level);
}

void fy_close_log_line(fy_text *line) {
    fy_close_object(line);
    fy_append_char(line, '\n');
    /* One write, so that threads' lines do not mix. A log that cannot be written stops no request. */
    ssize_t written = write(STDERR_FILENO, line->data, line->size);
    (void)written;
}

void fy_log(const char *level, const char *format, ...) {
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    for (size_t end = strlen(message); end > 0 && message[end - 1] == '\n'; end--)
        message[end - 1] = '\0';
    if (plainly) {
        if (!fy_same(level, "info"))
            fprintf(stderr, "fyke: %s\n", message);
        return;
    }
    fy_arena arena = {0};
    fy_text line = {.arena = &arena};
    fy_open_log_line(&line, level);
    fy_write_string(&line, "message", message);
    fy_close_log_line(&line);
    fy_arena_drop(&arena);
}
