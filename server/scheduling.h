/* How threads share the processor. Long computing gets as much of it as any other program, and short work
 * still need not wait behind it. Each applies to the calling thread and to those that it starts. */
#ifndef FYKE_SERVER_SCHEDULING_H
#define FYKE_SERVER_SCHEDULING_H

#include <stdbool.h>

void fy_schedule_for_short_work(void);
void fy_schedule_for_long_work(void);

/* As fy_is_past, for the long loops of an analysis. If the thread's turn is over, waiting work runs first. */
bool fy_give_way_and_check_time(void *deadline);

#endif
