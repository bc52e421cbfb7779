/* The further fits that check one: its peels, and those to simulated data. `fit` is a fy_state_space_fit. */
#ifndef FYKE_CORE_STATESPACE_REFITS_H
#define FYKE_CORE_STATESPACE_REFITS_H

#include "core/catchatage/calibration.h"
#include "core/catchatage/retrospective.h"

fy_aged_refit fy_state_space_peel;
fy_aged_trial fy_state_space_trial;

#endif
