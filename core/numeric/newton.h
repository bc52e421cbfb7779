/* Minimises a smooth function of many parameters by Newton's method, damped as by Levenberg and Marquardt.
 * GSL's minimisers use no second derivatives, and need hundreds of steps where this needs twenty. */
#ifndef FYKE_CORE_NEWTON_H
#define FYKE_CORE_NEWTON_H

#include "core/base/work.h"

/* Parameters should be of a scale on which 1 is a long step, as logarithms are. None moves by over 2 at once.
 */
typedef struct {
    size_t n;
    void *model;
    /* Not finite where the model is undefined. */
    double (*value)(void *model, const double *x);
    /* At the x of the last call of value. The Hessian is n × n, and only its lower triangle is read. Any
     * approximation to it will serve, at the cost of more steps. */
    void (*derivatives)(void *model, const double *x, double *gradient, double *hessian);
    const double *lower, *upper; /* both NULL, or bounds; equal ones hold a parameter */
} fy_smooth_function;

/* The search has settled when no free parameter's gradient is above `gradient`, or when a full step promises
 * to lower the value by less than `gain`. */
typedef struct {
    double gradient, gain;
    size_t most_steps;
} fy_descent_goal;

/* The caller gives x, which is the start, and room for gradient and hessian. On return all are those of the
 * best point, at which the model was last evaluated. */
typedef struct {
    double *x, *gradient, *hessian;
    double value, max_gradient; /* the second leaves out parameters that are held by a bound */
    size_t steps;
    bool settled;
} fy_descent;

/* FY_OK, whether or not it settled, or FY_TIMEOUT. */
fy_status fy_descend(fy_work *work, const fy_smooth_function *function, fy_descent_goal goal,
                     fy_descent *descent);

#endif
