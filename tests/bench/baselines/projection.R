# Matrices have a row for each replicate and a column for each age. The rates at the rule's F are worked out once.
answer <- function(request) with(request, {
  set.seed(seed)
  s <- ages$selectivity
  w <- ages$weight
  mature <- w * ages$maturity
  last <- nrow(ages)
  capped <- !is.null(request$max_change)
  draw <- function(cv) rlnorm(resamples, 0, sqrt(log1p(cv^2)))
  natural <- m * draw(m_cv)
  rates_at <- function(f) {
    fishing <- outer(f, s)
    z <- fishing + natural
    survival <- exp(-z)
    alive <- (1 - survival) / z
    list(f = f, fishing = fishing, z = z, survival = survival, alive = alive, taken = fishing * alive)
  }
  # Newton's method, for all replicates at once.
  rates_taking <- function(quota, n, f) {
    for (step in 1:30) {
      r <- rates_at(f)
      slope <- drop((n * (r$alive + r$fishing * (r$survival - r$alive) / r$z)) %*% (w * s))
      better <- pmin(pmax(f + (quota - drop((n * r$taken) %*% w)) / slope, 0), 10)
      if (max(abs(better - f)) < 1e-9) break
      f <- better
    }
    r
  }
  spread <- function(x) c(se = sd(x), percentiles(x, c(lower = 0.025, median = 0.5, upper = 0.975)))

  ruled <- rates_at(rep(rule$f, resamples))
  z <- rule$f * s + m
  quota <- sum(ages$abundance * w * rule$f * s * (1 - exp(-z)) / z)
  n <- outer(draw(abundance_cv), ages$abundance)
  years <- vector("list", horizon)
  for (year in seq_len(horizon)) {
    allowable <- drop((n * ruled$taken) %*% w)
    if (year > 1) {
      quota <- if (capped) pmin(pmax(allowable, (1 - max_change) * quota), (1 + max_change) * quota) else allowable
    }
    r <- if (year == 1 || capped) rates_taking(quota, n, rule$f * quota / allowable) else ruled
    caught <- n * r$taken
    left <- n * r$survival
    after <- cbind(recruits * draw(recruits_cv), left[, 1:(last - 2)], left[, last - 1] + left[, last])
    spawners <- drop(after %*% mature)
    years[[year]] <- c(
      lapply(list(abundance = rowSums(n), biomass = n %*% w, spawning_biomass_after = spawners, quota = quota,
                  f = r$f, annual_mortality = 1 - r$survival[, which.max(s)], catch = rowSums(caught),
                  catch_weight = caught %*% w), spread),
      p_above_f_limit = mean(r$f > f_limit), p_below_spawning_biomass_limit = mean(spawners < spawning_biomass_limit))
    n <- after
  }
  years
})
