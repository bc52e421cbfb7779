# Rscript timer.R BASELINE: for each line of JSON read, times the baseline's answer() and prints a line of JSON.
# Reading the request, and the baseline's prepare(), are not timed: R starts with its data in memory.
prepare <- identity
source(commandArgs(TRUE)[1])
input <- file("stdin", "r")
while (length(line <- readLines(input, 1))) {
  request <- prepare(jsonlite::fromJSON(line))
  start <- Sys.time()
  found <- answer(request)
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  cat(jsonlite::toJSON(list(seconds = seconds, answer = found), digits = NA, auto_unbox = TRUE), "\n")
  flush(stdout())
}
