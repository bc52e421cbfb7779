# Jones's (1957) incomplete beta form, for the whole grid at once. Fish recruit at t0 = 0.
answer <- function(request) with(request, {
  grid <- expand.grid(f = f_values, entry_age = entry_ages)
  x <- exp(-k * grid$entry_age)
  z <- grid$f + m
  entering <- exp(-m * grid$entry_age)
  heaviest <- a * linf^b
  fishable <- entering * heaviest / k * x^(-z / k) * pbeta(x, z / k, b + 1) * beta(z / k, b + 1)
  young <- heaviest / k * pbeta(exp(-k * entry_ages), m / k, b + 1, lower.tail = FALSE) * beta(m / k, b + 1)
  grid$yield <- grid$f * fishable
  grid$catch <- entering * grid$f / z
  grid$mean_weight <- grid$yield / grid$catch
  grid$mean_biomass <- fishable + rep(young, each = length(f_values))
  grid$fishable_biomass <- fishable
  as.character(jsonlite::toJSON(grid, digits = NA))
})
