# Runs irace in the working folder, and writes its best configuration to elite.txt.
# Arguments: PORT INSTANCES CUTOFF SECONDS-OF-RUNS JOBS SEED
library(irace)
given <- as.numeric(commandArgs(trailingOnly = TRUE))
parameters <- readParameters("parameters.txt", digits = 4)

spelled <- function(configuration) {
  words <- lapply(configuration[parameters$names], format, scientific = FALSE, digits = 15)
  paste(words, collapse = " ")
}

run <- function(experiment, scenario) {
  socket <- socketConnection("localhost", given[1], blocking = TRUE, open = "r+", timeout = 86400)
  on.exit(close(socket))
  bound <- if (is.null(experiment$bound)) scenario$boundMax else experiment$bound
  writeLines(paste(experiment$instance, experiment$seed, bound, spelled(experiment$configuration)), socket)
  answer <- readLines(socket, 1)
  if (answer == "stop") {
    file.create("time-is-up")
    stop("the time is up")
  }
  numbers <- as.numeric(strsplit(answer, " ")[[1]])
  list(cost = numbers[1], time = numbers[2])
}

initial <- readConfigurationsFile("configurations.txt", parameters)
first_test <- 4

# irace 3.5 fails unless its first estimate of a run's time covers all initial configurations, and
# it sizes that estimate by `parallel`. The caller still does only JOBS runs at a time.
# The default number of survivors grows with the parameters, and would leave a budget of some
# hundred runs few new configurations. With races of a fixed size and no number of iterations, irace
# uses all its time, and loses little when the last race is cut short.
scenario <- list(
  targetRunner = run, instances = as.character(seq_len(given[2])), sampleInstances = FALSE,
  configurationsFile = "configurations.txt", logFile = "irace.Rdata", digits = 4,
  capping = TRUE, boundMax = ceiling(given[3]), boundDigits = 2, boundPar = 10, maxTime = ceiling(given[4]),
  nbExperimentsPerIteration = 300, minNbSurvival = 2, firstTest = first_test, mu = first_test,
  elitistNewInstances = 2, budgetEstimation = 0.001,
  parallel = max(given[5], first_test * nrow(initial)), seed = given[6])

elites <- tryCatch(irace(scenario, parameters), error = function(failure) {
  if (!file.exists("time-is-up")) stop(failure)
  log <- if (file.exists("irace.Rdata")) read_logfile("irace.Rdata")
  if (length(log$allElites) > 0) getFinalElites(log) else initial
})
writeLines(spelled(elites[1, ]), "elite.txt")
