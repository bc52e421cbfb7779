/* Total mortality from fish counted at age, with libfyke.
 *
 *     cc catch_curve.c $(pkg-config --cflags --libs fyke) -o catch_curve
 *     ./catch_curve 3 120 61 28 17 6 4
 */
#include <fyke.h>

#include <stdio.h>
#include <stdlib.h>

enum { MOST_AGES = 100 };

static double number(const char *text) {
    char *end = NULL;
    double value = strtod(text, &end);
    return end == text || *end ? NAN : value; /* libfyke refuses NAN, and says where it was */
}

int main(int argc, char **argv) {
    fyke_catchcurve_chapman_robson_ages ages[MOST_AGES];
    if (argc < 3 || argc - 2 > MOST_AGES) {
        fputs("usage: catch_curve FIRST_AGE COUNT...\n", stderr);
        return 2;
    }

    fyke_catchcurve_chapman_robson_request request = fyke_catchcurve_chapman_robson_request_new();
    request.min_age = number(argv[1]);
    request.ages.rows = ages;
    request.ages.n = (size_t)argc - 2;
    for (size_t i = 0; i < request.ages.n; i++) {
        ages[i] = fyke_catchcurve_chapman_robson_ages_new();
        ages[i].age = request.min_age + (double)i;
        ages[i].count = number(argv[i + 2]);
    }

    fyke_call call = {0};
    fyke_catchcurve_chapman_robson_result result;
    bool worked = fyke_catchcurve_chapman_robson(&call, &request, &result);
    if (worked)
        printf("Z = %.3f (%.3f to %.3f)\n", result.z.estimate, result.z.lower, result.z.upper);
    for (size_t i = 0; i < call.warnings.n; i++)
        printf("warning: %s\n", call.warnings.rows[i].message);
    for (size_t i = 0; i < call.errors.n; i++)
        fprintf(stderr, "%s: %s\n", call.errors.rows[i].pointer, call.errors.rows[i].message);
    fyke_free(&call);
    return worked ? 0 : 1;
}
