library(boot)

# Each tow is raised to its share of the total beforehand, so the statistic is a bare sum. boot draws n of a
# stratum's n tows, so deviations are stretched to give the variance of drawing n - 1.
answer <- function(request) {
  set.seed(request$seed)
  tows <- request$tows
  stratum <- match(tows$stratum, request$strata$stratum)
  n <- tabulate(stratum)[stratum]
  raised <- tows$count / tows$area_swept * request$strata$area[stratum] / n
  centre <- ave(raised, stratum)
  totals <- boot(centre + (raised - centre) * sqrt(n / (n - 1)), function(x, i) sum(x[i]), request$resamples,
                 strata = stratum)
  c(estimate = totals$t0, percentiles(totals$t))
}
