# Rscript catch_curve.R PORT: one plumber worker.
library(plumber)

catch_curve <- function(req) {
  limb <- subset(req$body$ages, age >= req$body$min_age)
  fit <- lm(log(count) ~ age, limb)
  slope <- coef(summary(fit))["age", ]
  margin <- qt(0.975, fit$df.residual) * slope[[2]]
  list(z = list(estimate = -slope[[1]], se = slope[[2]], lower = -slope[[1]] - margin, upper = -slope[[1]] + margin),
       fitted = unname(exp(fitted(fit))))
}

pr() |>
  pr_post("/catchcurve", catch_curve, serializer = serializer_unboxed_json(digits = NA)) |>
  pr_run(host = "127.0.0.1", port = as.integer(commandArgs(TRUE)[1]), docs = FALSE, quiet = TRUE)
