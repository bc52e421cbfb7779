# Rscript timer.R BASELINE: for each line of JSON read, times the baseline's answer() and prints a line of JSON.
# Reading the request, and the baseline's prepare(), are not timed: R starts with its data in memory.
prepare <- identity

# Percentiles, as a baseline reports them.
percentiles <- function(replicates, p = c(lower = 0.025, upper = 0.975)) {
  list(found = quantile(replicates, p, names = FALSE), p = p, replicates = replicates)
}

# Once the clock has stopped, each percentile becomes the range in which that of another run must fall: five
# standard errors of the difference between their ranks, either way.
with_ranges <- function(x) {
  if (!is.list(x) || is.data.frame(x)) return(x)
  if (is.null(x$replicates)) return(lapply(x, with_ranges))
  c(x[names(x) == "estimate"], lapply(x$p, function(p) {
    reach <- 5 * sqrt(2 * p * (1 - p) / length(x$replicates))
    list(between = quantile(x$replicates, c(max(p - reach, 0), min(p + reach, 1)), names = FALSE))
  }))
}

source(commandArgs(TRUE)[1])
input <- file("stdin", "r")
while (length(line <- readLines(input, 1))) {
  request <- prepare(jsonlite::fromJSON(line))
  start <- Sys.time()
  found <- answer(request)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  cat(jsonlite::toJSON(list(seconds = seconds, answer = with_ranges(found)), digits = NA, auto_unbox = TRUE), "\n")
  flush(stdout())
}
