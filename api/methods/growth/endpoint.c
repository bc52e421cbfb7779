#include "api/declare.h"
#include "api/registry.h"

const fy_endpoint fy_endpoint_growth = {
    .path = "/growth",
    .title = "Growth, age and maturity",
    .question = "How large are fish at each age, how old is a sample, and when do fish mature?",
    .headline = NAMES("b"),
    .guide =
        "| You have | You want | Method |\n"
        "| --- | --- | --- |\n"
        "| ages and lengths | length at age, or the age at a size limit | `von_bertalanffy` |\n"
        "| the same, with growth that speeds up at first | an S-shaped curve | `gompertz`, `logistic` |\n"
        "| lengths and weights | weight at length, or growth in weight between ages | `length_weight` |\n"
        "| many lengths, of which some were aged | age composition, or catch at age | `age_length_key` |\n"
        "| fish classed as mature or not | the age or length at maturity | `maturity` |\n"
        "| the lengths of a survey's fish | how many are of each length | `length_frequency` |\n"
        "| the same | the share that is large enough to interest anglers (PSD) | `size_structure` |\n"
        "| lengths and weights | how plump the fish are, against a standard | `relative_weight` |\n"
        "| ages and lengths | how fast the fish grow, against a standard | `growth_index` |\n"
        "| fish of several years, lakes or sexes | whether they differ in weight, growth or length | "
        "`compare` |\n"
        "| radii of annuli on scales or otoliths | lengths at earlier ages | `back_calculation`, with "
        "`calibrated` limits |\n\n"
        "No method takes starting values. Of the three curves, and the two kinds of `error`, the one with "
        "the lowest `aic` on the same fish fits best; `k` and `t0` mean different things in each curve. Fish "
        "that were picked for ageing by length class are no random sample of ages: put them through "
        "`age_length_key` before a catch curve. Use one kind of length (total, fork or standard) throughout.",
};
