suppressMessages(library(survey))
options(survey.lonely.psu = "remove")

prepare <- function(request) {
  list(catches = read.csv(request$catches), strata = read.csv(request$strata), efficiency = request$efficiency)
}

# One design for each year, with a column for each species. A tow with no row for a species caught none.
answer <- function(data) {
  do.call(rbind, lapply(split(data$catches, data$catches$year), function(catches) {
    tows <- catches[!duplicated(catches$hauljoin), c("hauljoin", "stratum")]
    species <- unique(catches$species_code)
    density <- matrix(0, nrow(tows), length(species))
    density[cbind(match(catches$hauljoin, tows$hauljoin), match(catches$species_code, species))] <- catches$numcpue
    stratum <- match(tows$stratum, data$strata$STRATUM)
    tows$weight <- data$strata$AREA[stratum] / tabulate(stratum)[stratum] / data$efficiency
    totals <- svytotal(density, svydesign(~1, strata = ~stratum, weights = ~weight, data = tows))
    data.frame(year = catches$year[1], species, estimate = unname(coef(totals)), se = unname(SE(totals)))
  }))
}
