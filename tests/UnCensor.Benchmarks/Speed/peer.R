# The same work in R. "fit" prints the seconds of one fit; "file PATH" estimates every group of a CSV of two
# columns, and "laboratory PATH" every well and analyte of an export.
suppressPackageStartupMessages({ library(survival); library(data.table) })
arguments <- commandArgs(trailingOnly = TRUE)

estimate <- function(value, detected) {
  fit <- survreg(Surv(value, detected, type = "left") ~ 1, dist = "lognormal")
  list(logMean = coef(fit)[[1]], logSd = fit$scale, variance = vcov(fit)[1, 1])
}

if (arguments[1] == "fit") {
  set.seed(1)
  value <- rlnorm(50)
  detected <- value > 0.6
  value <- pmax(value, 0.6)
  fit <- function() survreg(Surv(value, detected, type = "left") ~ 1, dist = "lognormal")
  for (i in 1:200) fit()
  cat(median(replicate(5, system.time(for (i in 1:1000) fit())[["elapsed"]])) / 1000)
} else if (arguments[1] == "laboratory") {
  rows <- fread(arguments[2])
  fwrite(rows[, estimate(Result, Qualifier != "U"), by = .(Well, Analyte)])
} else {
  rows <- fread(arguments[2], colClasses = "character")
  rows[, detected := !startsWith(lead, "<")]
  rows[, value := as.numeric(sub("<", "", lead, fixed = TRUE))]
  fwrite(rows[, estimate(value, detected), by = site])
}
