/* One JSON object a line, on standard error. */
#ifndef FYKE_SERVER_LOG_H
#define FYKE_SERVER_LOG_H

#include "api/json/text.h"

/* level is "info", "warning" or "error". */
void fy_log(const char *level, const char *format, ...) FY_PRINTF(2, 3);

/* For a line with members of its own, which the caller writes between these two. */
void fy_open_log_line(fy_text *line, const char *level);
void fy_close_log_line(fy_text *line);

/* From now on fy_log writes plain sentences, and no "info": for commands that a person watches. */
void fy_log_plainly(void);

#endif
