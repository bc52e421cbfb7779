/* How threads share the processor. Long computing gets as much of it as any other program, and short work
 * still need not wait behind it. Each applies to the calling thread and to those that it starts. */
#ifndef FYKE_SERVER_SCHEDULING_H
#define FYKE_SERVER_SCHEDULING_H

void fy_schedule_for_short_work(void);
void fy_schedule_for_long_work(void);

#endif
