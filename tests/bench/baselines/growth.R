# Each refit starts from the full fit.
answer <- function(request) {
  set.seed(request$seed)
  age <- request$fish$age
  size <- request$fish$length
  fit <- function(rows, start) {
    coef(nls(size ~ linf * (1 - exp(-k * (age - t0))), list(age = age[rows], size = size[rows]), start))
  }
  full <- fit(seq_along(age), c(linf = max(size), k = 0.3, t0 = 0))
  refits <- replicate(request$resamples, fit(sample.int(length(age), replace = TRUE), full))
  sapply(names(full), function(name) c(estimate = full[[name]], percentiles(refits[name, ])), simplify = FALSE)
}
