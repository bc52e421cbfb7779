# Matrices have a row for each replicate and a column for each age. The draws are made once for all rules, and the
# rates at a fixed F once for all years. Newton's method starts from the F that the quota's share of the catch suggests.
answer <- function(request) with(request, {
  set.seed(seed)
  s <- ages$selectivity
  w <- ages$weight
  mature <- w * ages$maturity
  last <- nrow(ages)
  sigma <- function(cv) sqrt(log1p(cv^2))
  factors <- function(sd, rho = 0) {
    e <- matrix(rnorm(resamples * horizon, 0, sd), resamples)
    for (year in 2:horizon) e[, year] <- rho * e[, year - 1] + sqrt(1 - rho^2) * e[, year]
    exp(e)
  }
  luck <- factors(recruitment$sd, recruitment$autocorrelation)
  seen <- factors(sigma(assessment_cv), assessment_autocorrelation)
  landed <- factors(sigma(implementation_cv))
  rates_at <- function(f) {
    fishing <- outer(f, s)
    z <- fishing + m
    survival <- exp(-z)
    alive <- (1 - survival) / z
    list(f = f, fishing = fishing, z = z, survival = survival, alive = alive, taken = fishing * alive)
  }
  rates_taking <- function(catch, n, f) {
    for (step in 1:30) {
      r <- rates_at(f)
      slope <- drop((n * (r$alive + r$fishing * (r$survival - r$alive) / r$z)) %*% (w * s))
      better <- pmin(pmax(f + (catch - drop((n * r$taken) %*% w)) / slope, 0), 10)
      if (max(abs(better - f)) < 1e-9) break
      f <- better
    }
    r
  }
  spread <- function(x) c(se = sd(x), percentiles(x, c(lower = 0.025, estimate = 0.5, upper = 0.975)))

  play <- function(i) {
    points <- rules$rule$points[[i]]
    if (is.null(points)) ruled <- rates_at(rep(rules$rule$f[i], resamples))
    n <- matrix(ages$abundance, resamples, last, byrow = TRUE)
    catches <- spawners <- fs <- matrix(0, resamples, horizon)
    for (year in seq_len(horizon)) {
      spawners[, year] <- n %*% mature
      if (!is.null(points)) {
        ruled <- rates_at(approx(points$spawning_biomass, points$f, seen[, year] * spawners[, year], rule = 2)$y)
      }
      miss <- seen[, year] * landed[, year]
      r <- rates_taking(miss * drop((n * ruled$taken) %*% w), n, ruled$f * miss)
      catches[, year] <- (n * r$taken) %*% w
      fs[, year] <- r$f
      left <- n * r$survival
      parents <- spawners[, year]  # the youngest age is 1
      n <- cbind(recruitment$alpha * parents / (1 + recruitment$beta * parents) * luck[, year],
                 left[, 1:(last - 2)], left[, last - 1] + left[, last])
    }
    all <- list(catch = catches, spawning_biomass = spawners, f = fs)
    below <- spawners < spawning_biomass_limit
    change <- rowSums(abs(catches[, -1] - catches[, -horizon])) / rowSums(catches[, -1])
    list(rule = c(lapply(all, function(x) spread(rowMeans(x))), catch_change = list(spread(change)),
                  p_below_spawning_biomass_limit = mean(below), p_ever_below = mean(rowSums(below) > 0),
                  worst_year_risk = max(colMeans(below))),
         years = lapply(seq_len(horizon), function(year) lapply(all, function(x) spread(x[, year]))))
  }
  played <- lapply(seq_len(nrow(rules)), play)
  list(rules = lapply(played, `[[`, "rule"), years = do.call(c, lapply(played, `[[`, "years")))
})
