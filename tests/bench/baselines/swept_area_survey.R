suppressMessages(library(survey))

answer <- function(request) {
  set.seed(request$seed)
  tows <- request$tows
  stratum <- match(tows$stratum, request$strata$stratum)
  tows$density <- tows$count / tows$area_swept
  tows$weight <- request$strata$area[stratum] / tabulate(stratum)[stratum]
  design <- as.svrepdesign(svydesign(~1, strata = ~stratum, weights = ~weight, data = tows),
                           type = "subbootstrap", replicates = request$resamples)
  total <- svytotal(~density, design, return.replicates = TRUE)
  c(estimate = coef(total)[[1]], percentiles(total$replicates))
}
