# Writes the self-test's simulated data and their answers into resources/selftest.
# Every answer comes from R and from the formulas in docs/methods/; none comes from Miara.
#
#   Rscript tests/oracle/make_selftest_cases.R      (Debian: r-base-core r-cran-lmtest r-cran-jsonlite)

folder <- "resources/selftest"
dir.create(folder, showWarnings = FALSE)
set.seed(17025)
cases <- list()
r_version <- paste0("R ", R.version$major, ".", R.version$minor)

save_data <- function(name, data) {
  write.csv(data, file.path(folder, paste0(name, ".csv")), row.names = FALSE, quote = FALSE, na = "")
  data
}
add_case <- function(name, command, file, options, source, values, checks = NULL, step = NULL) {
  case <- list(name = name, command = command, file = paste0(file, ".csv"), options = I(as.character(options)),
               source = paste0(r_version, ": ", source), values = lapply(values, unname))
  case$checks <- checks
  case$step <- step
  cases[[length(cases) + 1]] <<- case
}
outcome <- function(met) if (met) "pass" else "fail"
grubbs_critical <- function(n) {
  t <- qt(1 - 0.05 / (2 * n), n - 2)
  (n - 1) / sqrt(n) * sqrt(t^2 / (n - 2 + t^2))
}

# ---- Linearity

imhof <- function(lambda, d) {
  w <- lambda - d
  f <- Vectorize(function(u) sin(sum(atan(w * u)) / 2) / (u * exp(sum(log1p((w * u)^2)) / 4)))
  0.5 - integrate(f, 0, Inf, rel.tol = 1e-11, subdivisions = 2000)$value / pi
}
durbin_watson_bound <- function(n, first, count) {
  lambda <- 2 * (1 - cos(pi * (first + seq_len(count) - 1) / n))
  uniroot(function(d) imhof(lambda, d) - 0.05, c(0.5, 2.2), tol = 1e-11)$root
}

linearity_case <- function(name, file, data, options, model, weights = NULL, weight_at = function(x) 1, readings) {
  x <- data$concentration
  y <- data$response
  n <- length(x)
  scale <- if (is.null(weights)) 1 else mean(weights)
  w <- if (is.null(weights)) rep(1, n) else weights / scale
  environment(model) <- environment()
  fit <- lm(model, weights = w)
  table <- summary(fit)
  p <- length(coef(fit))
  e <- sqrt(w) * resid(fit)
  design <- sqrt(w) * model.matrix(fit)
  watson <- lmtest::dwtest(I(sqrt(w) * y) ~ 0 + design, exact = TRUE, iterations = 100)
  lack <- anova(fit, lm(y ~ factor(x), weights = w))
  g <- function(at) model.matrix(delete.response(terms(fit)), data.frame(x = at))[1, ]
  x0 <- uniroot(function(at) sum(g(at) * coef(fit)) - mean(readings), range(x), tol = 1e-14)$root
  gradient <- coef(fit)[["x"]] + if (p == 3) 2 * coef(fit)[[3]] * x0 else 0
  w0 <- weight_at(x0) / scale
  u <- sqrt(table$sigma^2 / (length(readings) * w0) + drop(g(x0) %*% vcov(fit) %*% g(x0))) / abs(gradient)
  values <- list(
    n = n, slope = coef(fit)[["x"]], slope.sd = table$coefficients["x", 2], slope.low = confint(fit)["x", 1],
    residual_sd = table$sigma, r_squared = table$r.squared, regression.f = table$fstatistic[[1]],
    lack_of_fit.f = lack$F[2], lack_of_fit.p = c(lack$`Pr(>F)`[2], 1e-9),
    shapiro_wilk.w = shapiro.test(e)$statistic, shapiro_wilk.p = c(shapiro.test(e)$p.value, 1e-6),
    durbin_watson.d = watson$statistic, durbin_watson.p = c(watson$p.value, 1e-6),
    durbin_watson.lower = durbin_watson_bound(n, if (p == 1) 0 else 1, n - p),
    durbin_watson.upper = durbin_watson_bound(n, p, n - p),
    prediction.x = x0, prediction.u = u, prediction.half_width = qt(0.975, n - p) * u)
  checks <- list(lack_of_fit = outcome(lack$`Pr(>F)`[2] > 0.05), normality = outcome(shapiro.test(e)$p.value >= 0.05))
  if (p > 1) {
    values <- c(values, list(intercept = coef(fit)[[1]], intercept.sd = table$coefficients[1, 2],
                             intercept.p = c(table$coefficients[1, 4], 1e-9)))
  }
  if (p == 2) {
    mandel <- anova(fit, lm(y ~ x + I(x^2), weights = w))
    values$mandel.f <- mandel$F[2]
    checks$curvature <- outcome(mandel$`Pr(>F)`[2] > 0.05)
  }
  if (p == 3) values$quadratic <- coef(fit)[[3]]
  if (length(unique(base::table(x))) == 1) {
    variances <- tapply(y, x, var)
    values$cochran.c <- max(variances) / sum(variances)
  } else {
    values$brown_forsythe.f <- anova(lm(abs(e - ave(e, x, FUN = median)) ~ factor(x)))$F[1]
  }
  add_case(name, "linearity", file, c(options, "--predict", paste(readings, collapse = ";")),
           "lm, anova, shapiro.test, dwtest", values, checks)
}

x <- rep(c(1, 2, 5, 10, 20, 40), each = 5)
even <- save_data("even", data.frame(concentration = x, response = round(0.004 + 0.0312 * x + rnorm(30, 0, 0.003), 4)))
fan <- save_data("fan", data.frame(concentration = x, response = round(1800 * x * (1 + rnorm(30, 0, 0.02)) + 40)))
bent <- save_data("bent", data.frame(concentration = x, response = round(0.05 * x - 0.0002 * x^2 + rnorm(30, 0, 0.004), 4)))
shuffled <- sample(x)[1:26]
falling <- save_data("falling", data.frame(concentration = shuffled, response = round(98 - 1.7 * shuffled + rnorm(26, 0, 0.5), 2)))
level_sd <- tapply(fan$response, x, sd)
linearity_case("line", "even", even, NULL, y ~ x, readings = c(0.41, 0.415))
linearity_case("through-origin", "even", even, "--through-origin", y ~ 0 + x, readings = 0.41)
linearity_case("weights-1/x", "fan", fan, c("--weights", "1/x"), y ~ x, 1 / x, function(at) 1 / at, 12000)
linearity_case("weights-1/x2", "fan", fan, c("--weights", "1/x2"), y ~ x, 1 / x^2, function(at) 1 / at^2, 12000)
linearity_case("weights-1/s2", "fan", fan, c("--weights", "1/s2"), y ~ x, 1 / ave(fan$response, x, FUN = var),
               function(at) 1 / approx(unique(x), level_sd, at)$y^2, 12000)
linearity_case("bent-as-line", "bent", bent, NULL, y ~ x, readings = 0.8)
linearity_case("quadratic", "bent", bent, c("--degree", "2"), y ~ x + I(x^2), readings = c(0.8, 0.81, 0.79))
linearity_case("falling-unbalanced", "falling", falling, NULL, y ~ x, readings = 70)

# ---- Limits and range

blanks <- save_data("blanks", data.frame(result = round(rnorm(10, 0.02, 0.006), 4)))$result
limits_case <- function(method, file, lod, loq = 3 * lod, more = list()) {
  add_case(paste0("limits-", method), "limits", file, c("--method", method), "sd, lm, qt", c(list(lod = lod, loq = loq), more))
}
limits_case("blank", "blanks", mean(blanks) + 3 * sd(blanks), more = list(grubbs.critical = grubbs_critical(10), grubbs.high = (max(blanks) - mean(blanks)) / sd(blanks)))
limits_case("low-sample", "blanks", 3 * sd(blanks))
limits_case("eurachem", "blanks", 3 * sd(blanks), 10 * sd(blanks))
noise <- save_data("noise", data.frame(concentration = 0.2, signal = round(rnorm(10, 900, 40)), noise = round(rnorm(10, 70, 6))))
limits_case("signal-to-noise", "noise", mean(3 * 0.2 * noise$noise / noise$signal))
lx <- c(rep(0, 6), rep(1:5 / 10, each = 3))
low <- save_data("low", data.frame(concentration = lx, response = round(0.01 + 1.9 * lx + rnorm(21, 0, 0.008), 4)))
fit <- summary(lm(response ~ concentration, low))
slope <- fit$coefficients[2, 1]
limits_case("residual", "low", 3.3 * fit$sigma / slope)
limits_case("intercept", "low", 3.3 * fit$coefficients[1, 2] / slope)
limits_case("blank-slope", "low", 3.3 * sd(low$response[lx == 0]) / coef(lm(response ~ concentration, low[lx > 0, ]))[[2]])
h <- function(at) fit$sigma / slope * sqrt(1 + 1 / 21 + (at - mean(lx))^2 / sum((lx - mean(lx))^2))
limits_case("iso11843", "low", 2 * qt(0.95, 19) * h(0), uniroot(function(at) at - 3 * qt(0.975, 19) * h(at), c(0, 1), tol = 1e-15)$root,
            list(critical_value = qt(0.95, 19) * h(0)))

fit <- lm(response ~ concentration, even)
error <- 100 * ((tapply(even$response, x, mean) - coef(fit)[[1]]) / coef(fit)[[2]] / unique(x) - 1)
stopifnot(all(abs(error) < 10))
add_case("measuring-range", "linearity", "even", c("--set", "range.low=2", "--set", "range.high=40"), "lm",
         list(level.1.error = error[[1]], range.low = max(1, 9.9 * summary(fit)$sigma / coef(fit)[[2]]), range.high = 40),
         list(declared_range = "pass"), step = "range")

# ---- Precision

precision_case <- function(name, data, offset = 0) {
  table <- anova(lm(result ~ factor(series), data))
  sizes <- base::table(data$series)
  n0 <- (sum(sizes) - sum(sizes^2) / sum(sizes)) / (length(sizes) - 1)
  parts <- table$`Mean Sq` * c(1 / n0, 1 - 1 / n0)
  dof <- sum(parts)^2 / sum(parts^2 / table$Df)
  variances <- tapply(data$result, data$series, var)
  stopifnot(table$`F value`[1] > 1)
  add_case(name, "precision", name, NULL, "anova, qchisq", list(
    mean = offset + mean(data$result), anova.f = table$`F value`[1], repeatability.sd = sqrt(table$`Mean Sq`[2]),
    repeatability.limit = 2.8 * sqrt(table$`Mean Sq`[2]), repeatability.high = sqrt(table$`Sum Sq`[2] / qchisq(0.025, table$Df[2])),
    intermediate.sd = sqrt(sum(parts)), intermediate.dof = dof, intermediate.low = sqrt(sum(parts) * dof / qchisq(0.975, dof)),
    cochran.c = max(variances) / sum(variances)))
}
series <- rep(1:4, c(10, 8, 10, 7))
unbalanced <- save_data("unbalanced", data.frame(series, result = round(25 + rnorm(4, 0, 0.4)[series] + rnorm(35, 0, 0.3), 2)))
precision_case("unbalanced", unbalanced)
# The same results with 10^12 written before them: R is given the digits that it can hold.
invisible(save_data("large-offset", data.frame(series, result = sprintf("10000000000%05.2f", unbalanced$result))))
precision_case("large-offset", unbalanced, 1e12)

nested <- expand.grid(replicate = 1:2, subseries = 1:2, series = 1:8)[-c(3, 14, 21), c("series", "subseries")]
cell <- interaction(nested$series, nested$subseries)
nested$result <- round(5 + rnorm(8, 0, 0.25)[nested$series] + rnorm(16, 0, 0.15)[cell] + rnorm(29, 0, 0.07), 3)
invisible(save_data("nested", nested))
# Expected mean squares from the projection matrices, with no textbook coefficients.
projection <- function(f) tcrossprod(qr.Q(qr(model.matrix(~ 0 + factor(f)))))
forms <- list(projection(nested$series) - 1 / 29, projection(cell) - projection(nested$series), diag(29) - projection(cell))
covariances <- list(outer(nested$series, nested$series, "=="), outer(cell, cell, "=="), diag(29))
expected <- outer(1:3, 1:3, Vectorize(function(i, j) sum(forms[[i]] * covariances[[j]])))
components <- solve(expected, sapply(forms, function(form) drop(nested$result %*% form %*% nested$result)))
stopifnot(all(components > 0))
add_case("nested-unbalanced", "precision", "nested", NULL, "projection matrices", list(
  between.sd = sqrt(components[1]), subseries.sd = sqrt(components[2]), repeatability.sd = sqrt(components[3]), intermediate.sd = sqrt(sum(components))))

# ---- Trueness, comparisons, selectivity and robustness

spike <- save_data("spike", data.frame(result = round(rnorm(10, 11.1, 0.2), 2), native = c(round(rnorm(4, 2, 0.1), 2), rep(NA, 6)), reference = 10, u_reference = 0.08))
native <- na.omit(spike$native)
net <- mean(spike$result) - mean(native)
u <- net / 10 * sqrt((var(spike$result) / 10 + var(native) / 4) / net^2 + 0.008^2)
add_case("spiked-sample", "trueness", "spike", c("--unit", "mg/kg"), "mean, var, qt",
         list(recovery = net / 10, recovery.u = u, recovery.t = abs(1 - net / 10) / u, recovery.critical = qt(0.975, 9), bias = net - 10,
              aoac.low = 80, aoac.high = 110, horwitz.cv = 2^3.5),
         list(aoac = "pass", recovery_t = outcome(abs(1 - net / 10) / u <= qt(0.975, 9))))

truth <- runif(22, 5, 80)
pairs <- save_data("pairs", data.frame(reference = round(truth + rnorm(22), 3), result = round(1.03 * truth + rnorm(22), 3)))
deming <- function(data) with(list(axis = eigen(cov(data))$vectors[, 1]), axis[2] / axis[1])
left_out <- sapply(1:22, function(i) deming(pairs[-i, ]))
slopes <- sort(combn(22, 2, function(ij) diff(pairs$result[ij]) / diff(pairs$reference[ij])))
shift <- sum(slopes < -1)
bablok <- slopes[116 + shift]
rank <- round((231 - qnorm(0.975) * sqrt(22 * 21 * 49 / 18)) / 2)
paired <- t.test(pairs$result, pairs$reference, paired = TRUE)
add_case("method-comparison", "compare", "pairs", NULL, "t.test, eigen, median", list(
  difference.mean = paired$estimate, difference.t = paired$statistic, difference.p = paired$p.value, deming.slope = deming(pairs),
  deming.slope.low = deming(pairs) - qt(0.975, 20) * sd(22 * deming(pairs) - 21 * left_out) / sqrt(22), passing_bablok.slope = bablok,
  passing_bablok.slope.low = slopes[rank + shift], passing_bablok.intercept = median(pairs$result - bablok * pairs$reference)))

invisible(save_data("rounds", data.frame(result = c(10.4, 7.1), reference = c(10, 8), sigma = c(0.5, 0.25), u_result = 0.2, u_reference = 0.1)))
add_case("interlaboratory", "interlaboratory", "rounds", NULL, "arithmetic",
         list(round.1.z = 0.4 / 0.5, round.1.zeta = 0.4 / sqrt(0.05), round.2.en = -0.9 / sqrt(0.4^2 + 0.2^2)), list(round.1 = "pass", round.2 = "fail"))

effect <- save_data("interferent", data.frame(without = round(rnorm(6, 10, 0.1), 2), with = round(rnorm(6, 10.5, 0.3), 2)))
welch <- t.test(effect$with, effect$without)
add_case("selectivity", "selectivity", "interferent", NULL, "t.test",
         list(interferent.1.t = welch$statistic, interferent.1.dof = welch$parameter, interferent.1.p = welch$p.value), list(interferent.1 = outcome(welch$p.value > 0.05)))

a <- rep(c(1, -1), each = 4)
b <- rep(c(1, -1), each = 2, times = 2)
c3 <- rep(c(1, -1), 4)
runs <- save_data("youden", data.frame(result = round(20 + 0.4 * b + rnorm(8, 0, 0.1), 2)))$result
effects <- 2 * coef(lm(runs ~ cbind(a, b, c3, a * b, a * c3, b * c3, a * b * c3)))[-1]
add_case("robustness", "robustness", "youden", c("--set", "robustness.sd=0.1", "--set", "robustness.dof=18"), "lm, qt",
         c(setNames(as.list(effects), paste0("factor.", 1:7, ".effect")), effect.critical = qt(1 - 0.025 / 7, 18) * 0.1 / sqrt(2)), list(factor.2 = "fail"))

# ---- Uncertainty

inputs <- save_data("budget", data.frame(name = c("m", "P", "V", "temp", "f"), value = c(98.42, 0.998, 100, 1.5, 1), distribution = c("normal", "rectangular", "triangular", "arcsine", "t"),
                                         uncertainty = c(0.12, 0.002, 0.1, 3, 0.0015), k = c(2, NA, NA, NA, NA), dof = c(NA, NA, NA, NA, 5)))
model <- "1000*m*P/(V*(1 + 0.00021*temp))*sqrt(f)"
at <- as.list(setNames(inputs$value, inputs$name))
sensitivity <- sapply(inputs$name, function(name) eval(D(str2lang(model), name), at))
parts <- sensitivity * inputs$uncertainty / c(2, sqrt(3), sqrt(6), sqrt(2), 1)
u <- sqrt(sum(parts^2))
dof <- u^4 / (parts[["f"]]^4 / 5)
value <- eval(str2lang(model), at)
add_case("budget", "budget", "budget", c("--model", model), "D, qt", c(
  list(value = value, u = u, dof = dof, expanded = qt(0.975, floor(dof)) * u), setNames(as.list(sensitivity), paste0("input.", inputs$name, ".sensitivity"))))
add_case("budget-correlated", "budget", "budget", c("--model", model, "--correlate", "m;V;0.6", "--k", "2"), "D",
         list(expanded = 2 * sqrt(u^2 + 2 * 0.6 * parts[["m"]] * parts[["V"]])))
add_case("conformity", "budget", "budget", c("--model", model, "--set", "conformity.result=982", "--set", "conformity.expanded=3", "--set", "conformity.upper=984"), "pnorm",
         list(conformity.probability = pnorm(984, 982, 1.5)), step = "uncertainty")

# The sum of two squared standard normals is chi-squared. The tolerances are four sampling standard deviations.
invisible(save_data("two-normals", data.frame(name = c("a", "b"), value = 0, distribution = "normal", uncertainty = 1)))
add_case("monte-carlo", "budget", "two-normals", c("--model", "a^2 + b^2", "--monte-carlo", "1000000"), "qchisq", list(
  monte_carlo.mean = c(2, 0.008), monte_carlo.u = c(2, 0.012), monte_carlo.low = c(qchisq(0.025, 2), 0.0013),
  monte_carlo.high = c(qchisq(0.975, 2), 0.05), monte_carlo.shortest.high = c(qchisq(0.95, 2), 0.035)), list(first_order = "fail"))

draw <- function(role, group, n, level, cv, reference = NA) {
  data.frame(role, group, result = round(rnorm(n, level, cv * level), 4), reference, u_reference = 0.01 * reference)
}
rows <- rbind(do.call(rbind, lapply(1:8, function(i) draw("duplicate", paste0("S", i), 2, c(1.2, 1.5, 1.3, 1.6, 5, 9, 14, 20)[i], 0.04))),
              draw("repeatability", "low", 8, 1.4, 0.02), draw("repeatability", "high", 8, 10, 0.015),
              draw("intermediate", "low", 10, 1.4, 0.05), draw("intermediate", "high", 12, 10, 0.035),
              draw("recovery", "A", 6, 1.32, 0.03, 1.5), draw("recovery", "B", 4, 10.8, 0.03, 12))
invisible(save_data("top-down", rows))
of <- function(role, group) rows$result[rows$role == role & rows$group == group]
ranges <- sapply(1:8, function(i) with(list(v = of("duplicate", paste0("S", i))), abs(diff(v)) / if (i > 4) mean(v) else 1))
cv <- function(v) sd(v) / mean(v)
s_i <- c(sd(of("intermediate", "low")), cv(of("intermediate", "high")))
s_r <- c(sd(of("repeatability", "low")), cv(of("repeatability", "high")))
precision <- sqrt((c(mean(ranges[1:4]), mean(ranges[5:8])) / 1.128)^2 + pmax(0, s_i^2 - s_r^2))
recoveries <- c(mean(of("recovery", "A")) / 1.5, mean(of("recovery", "B")) / 12)
recovery <- mean(recoveries)
u <- sqrt(sum(recoveries^2 * (c(s_i[1]^2 / (6 * mean(of("recovery", "A"))^2), s_i[2]^2 / 4) + 0.01^2))) / 2
stopifnot((1 - recovery) / u > qt(0.975, 9))
add_case("top-down-interval-1", "top-down", "top-down", c("--loq", "1", "--at", "1.5"), "sd, qt",
         list(recovery = recovery, recovery.u = u, at.value = 1.5 / recovery, at.expanded = 2 * sqrt((precision[1] / recovery)^2 + (1.5 * u / recovery^2)^2)), list(recovery_t = "fail"))
add_case("top-down-interval-2", "top-down", "top-down", c("--loq", "1", "--at", "8"), "sd, qt", list(at.expanded = 2 * 8 / recovery * sqrt(precision[2]^2 + (u / recovery)^2)))

tests <- save_data("proficiency", data.frame(reference = c(12, 31, 48, 75, 90, 140), result = round(c(12, 31, 48, 75, 90, 140) * rnorm(6, 1.02, 0.02), 1), u_reference = c(0.2, 0.4, 0.7, 0.9, 1.3, 2)))
bias <- sqrt(mean((100 * (tests$result / tests$reference - 1))^2) + mean(100 * tests$u_reference / tests$reference)^2)
add_case("nordtest", "nordtest", "proficiency", c("--within-lab-cv", "2.1"), "arithmetic", list(bias.u = bias, expanded = 2 * sqrt(2.1^2 + bias^2)))

# ---- Floors, guards, and data as certificates give them

negative <- save_data("negative-blanks", data.frame(result = round(rnorm(10, -0.5, 0.2), 3)))$result
add_case("limits-negative-mean", "limits", "negative-blanks", NULL, "sd", list(lod = 3 * sd(negative)))

x <- c(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
single <- save_data("single-readings", data.frame(concentration = x, response = round(80 * x * rnorm(10, 1, 0.02), 1)))
fits <- lapply(0:2, function(power) coef(lm(response ~ concentration, single, weights = x^-power)))
best <- fits[[which.min(sapply(fits, function(b) sum(abs((single$response - b[1]) / b[2] / x - 1))))]]
add_case("weights-automatic", "linearity", "single-readings", c("--weights", "auto"), "lm", list(slope = best[2], intercept = best[1]))
add_case("centred-r", "linearity", "even", "--through-origin", "cor", list(r.centred = cor(even$concentration, even$response)))

# Scaling the results by the root of the ratio makes both errors equal, and the line the principal axis.
add_case("deming-error-ratio", "compare", "pairs", c("--error-ratio", "4"), "eigen",
         list(deming.slope = deming(transform(pairs, result = 2 * result)) / 2))

invisible(save_data("rounds-expanded", data.frame(result = 10.4, reference = 10, sigma = 0.5, expanded_result = 0.6, k_result = 3, expanded_reference = "4.5 %", k_reference = 2.25)))
add_case("interlaboratory-own-k", "interlaboratory", "rounds-expanded", NULL, "arithmetic",
         list(round.1.en = 0.4 / sqrt(0.6^2 + 0.45^2), round.1.zeta = 0.4 / sqrt(0.2^2 + 0.2^2), round.1.z_prime = 0.4 / sqrt(0.5^2 + 0.2^2)))

invisible(save_data("certificate", data.frame(reference = 12.9, U = 0.9, k = 2, mean = 14.3, sd = 1.8, n = 6)))
add_case("mean-s-n", "trueness", "certificate", NULL, "arithmetic",
         list(recovery = 14.3 / 12.9, recovery.u = 14.3 / 12.9 * sqrt(1.8^2 / (6 * 14.3^2) + (0.45 / 12.9)^2)))

rows <- rbind(draw("intermediate", "high", 12, 10, 0.03), draw("repeatability", "high", 10, 10, 0.025), draw("duplicate", "S", 2, 10, 0.001),
              draw("recovery", "A", 8, 8.4, 0.03, 10), draw("recovery", "B", 8, 21.6, 0.03, 20), draw("recovery", "C", 8, 41, 0.03, 40))
invisible(save_data("recoveries-differ", rows))
precision <- max(cv(of("intermediate", "high")), cv(of("repeatability", "high")))
recoveries <- sapply(c("A", "B", "C"), function(group) mean(of("recovery", group))) / c(10, 20, 40)
parts <- c(precision, sd(recoveries) * sqrt(1 + 1 / 3))
k <- min(3, qt(0.975, floor(sum(parts^2)^2 / sum(parts^4 / c(11, 2)))))
add_case("top-down-recoveries-differ", "top-down", "recoveries-differ", c("--loq", "1", "--at", "15"), "sd, qt",
         list(interval2.precision = precision, recovery.u = sd(recoveries) / sqrt(3), recovery.critical = qt(0.975, 2), at.k = k, at.value = 15,
              at.expanded = k * 15 * sqrt(sum(parts^2))), list(compatibility = "fail", recovery_t = "pass"))

spikes <- save_data("matrices", data.frame(matrix = paste0("M", 1:6), reference = 100, u_reference = 1, result = c(95, 98, 97, 96, 99, 96)))
add_case("nordtest-matrices", "nordtest", "matrices", c("--within-lab-cv", "2"), "arithmetic", list(bias.u = sqrt(mean((spikes$result - 100)^2) + 1)))

# ---- Limits of agreement, stability and matrix effect

differences <- pairs$result - pairs$reference
reach <- qt(0.975, 21) * sd(differences) * sqrt(1 / 22 + 1.96^2 / 42)
agreement <- mean(differences) + c(-1.96, 1.96) * sd(differences)
add_case("limits-of-agreement", "compare", "pairs", NULL, "mean, sd, qt", list(
  agreement.lower = agreement[1], agreement.lower.low = agreement[1] - reach, agreement.lower.high = agreement[1] + reach,
  agreement.upper = agreement[2], agreement.upper.low = agreement[2] - reach, agreement.upper.high = agreement[2] + reach))

set.seed(35)
days <- rep(c(0, 2, 7, 14, 30, 60), c(5, 3, 3, 2, 3, 3))
stored <- save_data("storage", data.frame(time = days, result = round(rnorm(length(days), 20 - 0.07 * days, 0.25), 2)))
by_day <- aggregate(result ~ time, stored, mean)
drift <- summary(lm(result ~ time, by_day))$coefficients
changes <- lm(result ~ factor(time), stored)
lost <- abs(by_day$result / by_day$result[1] - 1) > 0.15
add_case("stability", "stability", "storage", c("--shelf-life", "30"), "lm, confint", list(
  slope = drift[2, 1], slope.sd = drift[2, 2], slope.p = drift[2, 4], u = 30 * drift[2, 2], sd = sigma(changes),
  time.4.change = coef(changes)[4], time.4.change.low = confint(changes)[4, 1], time.4.change.high = confint(changes)[4, 2],
  keeps = by_day$time[which(lost)[1] - 1]), list(time.5 = outcome(!lost[5]), time.6 = outcome(!lost[6])))
from_nominal <- lm(result - 20.5 ~ 0 + factor(time), stored)
add_case("stability-nominal", "stability", "storage", c("--against", "nominal", "--nominal", "20.5"), "lm, confint", list(
  time.1.change = coef(from_nominal)[1], time.5.change.percent = 100 * coef(from_nominal)[5] / 20.5, time.5.change.low = confint(from_nominal)[5, 1]))

standards <- data.frame(medium = rep(c("solvent", "honey"), c(10, 8)), concentration = c(rep(c(1, 2, 5, 10, 20), 2), rep(c(2, 5, 10, 20), 2)))
in_matrix <- standards$medium == "honey"
standards$response <- round(rnorm(18, 30 + standards$concentration * ifelse(in_matrix, 440, 500), 60))
invisible(save_data("media", standards))
both <- lm(response ~ concentration * in_matrix, standards)
terms <- summary(both)$coefficients
gradient <- 100 * c(0, -terms[4, 1] / terms[2, 1]^2, 0, 1 / terms[2, 1])
add_case("matrix-slopes", "matrix", "media", NULL, "lm, vcov", list(
  solvent.slope = terms[2, 1], matrix.slope = terms[2, 1] + terms[4, 1], difference = terms[4, 1], difference.sd = terms[4, 2],
  difference.p = terms[4, 4], effect.percent = 100 * terms[4, 1] / terms[2, 1], effect.percent.sd = sqrt(drop(gradient %*% vcov(both) %*% gradient))))

suppression <- rnorm(6, 0.7, 0.05)
sets <- save_data("extracts", data.frame(lot = 1:6, A = round(rnorm(6, 1e4, 200)), B = round(suppression * rnorm(6, 1e4, 200)),
                                         C = round(suppression * rnorm(6, 8500, 200)), is_solvent = round(rnorm(6, 5000, 100)),
                                         is_spiked_after = round(suppression * rnorm(6, 5100, 100))))
neat <- sets$A / sets$is_solvent
spiked <- sets$B / sets$is_spiked_after
ratio <- mean(spiked) / mean(neat)
add_case("matrix-extracts", "matrix", "extracts", NULL, "mean, sd, t.test", with(sets, list(
  factor = 100 * mean(B) / mean(A), recovery = 100 * mean(C) / mean(B), efficiency = 100 * mean(C) / mean(A), normalised = 100 * ratio,
  lots.cv = 100 * sd(spiked) / mean(spiked), effect.percent.high = 100 * (ratio - 1 + t.test(spiked, ratio * neat)$conf.int[2] / mean(neat)))))

# ---- Accuracy profile

set.seed(110)
profile_values <- function(data, beta, limit) {
  references <- sort(unique(data$reference))
  levels <- lapply(references, function(reference) {
    own <- data[data$reference == reference, ]
    squares <- anova(lm(result ~ factor(series), own))[["Mean Sq"]]
    sizes <- table(own$series)
    i <- length(sizes)
    j <- (sum(sizes) - sum(sizes^2) / sum(sizes)) / (i - 1)
    within <- if (squares[1] < squares[2]) var(own$result) else squares[2]
    between <- max(0, squares[1] - squares[2]) / j
    # Mee's own form, with the ratio of the variances.
    ratio <- between / within
    dof <- (ratio + 1)^2 / ((ratio + 1 / j)^2 / (i - 1) + (1 - 1 / j) / (i * j))
    half <- qt((1 + beta) / 2, dof) * sqrt(1 + (j * ratio + 1) / (i * j * (ratio + 1))) * sqrt(within + between)
    list(mean = mean(own$result), repeatability.sd = sqrt(within), between.sd = sqrt(between), dof = dof,
         low = mean(own$result) - half, high = mean(own$result) + half)
  })
  line <- function(side) approxfun(references, sapply(levels, `[[`, side))
  margin <- function(x) min(line("low")(x) - x * (1 - limit), x * (1 + limit) - line("high")(x))
  names(levels) <- paste0("level.", seq_along(levels))
  c(as.list(unlist(levels)), range.low = uniroot(margin, range(references), tol = 1e-13)$root, range.high = max(references))
}
design <- expand.grid(replicate = 1:3, series = 1:4, reference = c(2, 5, 20, 60))
design$result <- round(design$reference * (1 + rnorm(4, 0, 0.015)[design$series]) + rnorm(48, 0, 0.22), 3)
results <- save_data("profile", design[-c(14, 29, 30), c("series", "reference", "result")])
add_case("profile-unbalanced", "profile", "profile", c("--limit", "10"), "anova, qt, uniroot", profile_values(results, 0.8, 0.1))

standards <- rbind(expand.grid(replicate = 1:2, concentration = c(2, 5, 10, 30, 60), series = 1:3, role = "calibration"),
                   expand.grid(replicate = 1:3, concentration = c(2, 10, 60), series = 1:3, role = "validation"))
standards$response <- with(standards, round(c(1, 1.06, 0.95)[series] * (50 * concentration - 0.08 * concentration^2) +
                                              rnorm(nrow(standards), 0, 9 + 0.4 * concentration), 1))
invisible(save_data("profile-responses", standards[c("role", "series", "concentration", "response")]))
read <- with(subset(standards, role == "validation"), data.frame(series, reference = concentration, result = mapply(function(day, y) {
  fit <- lm(response ~ concentration + I(concentration^2), subset(standards, role == "calibration" & series == day), weights = 1 / concentration)
  uniroot(function(x) predict(fit, data.frame(concentration = x)) - y, c(-10, 100), tol = 1e-13)$root
}, series, response)))
add_case("profile-quadratic", "profile", "profile-responses", c("--limit", "15", "--beta", "0.9", "--degree", "2", "--weights", "1/x"),
         "lm, anova, qt, uniroot", profile_values(read, 0.9, 0.15))

# ---- Uncertainty from sampling

set.seed(2019)
duplicates <- expand.grid(analysis = 1:2, sample = 1:2, target = 1:10)
duplicates$result <- round(rep(rnorm(10, 250, 45), each = 4) + rep(rnorm(20, 0, 12), each = 2) + rnorm(40, 0, 5) + 90 * (1:40 %in% 11:12), 1)
invisible(save_data("sampling", duplicates[c("target", "sample", "result")]))
sampling_values <- function(mean, variances) {
  list(mean = mean, target.sd = sqrt(variances[1]), sampling.sd = sqrt(variances[2]), analysis.sd = sqrt(variances[3]),
       expanded.percent = 200 * sqrt(sum(variances[2:3])) / mean)
}
nested <- function(y) {
  squares <- anova(lm(y ~ factor(target) / factor(sample), duplicates))[["Mean Sq"]]
  c((squares[1] - squares[2]) / 4, (squares[2] - squares[3]) / 2, squares[3])
}
add_case("sampling-classical", "sampling", "sampling", NULL, "nested anova",
         c(sampling_values(mean(duplicates$result), nested(duplicates$result)), factor = exp(2 * sqrt(sum(nested(log(duplicates$result))[2:3])))))
huber_stage <- function(values, n) {
  groups <- matrix(values, ncol = n, byrow = TRUE)
  centres <- rowMeans(groups)
  variance <- mean(apply(groups, 1, var))
  for (round in 1:2000) {
    reach <- 1.5 * sqrt(variance * (1 - 1 / n))
    clipped <- pmin(pmax(groups, centres - reach), centres + reach)
    centres <- rowMeans(clipped)
    variance <- mean(apply(clipped, 1, var)) / 0.7785
  }
  list(centres = centres, variance = variance)
}
first <- huber_stage(duplicates$result, 2)
second <- huber_stage(first$centres, 2)
third <- huber_stage(second$centres, 10)
add_case("sampling-robust", "sampling", "sampling", c("--method", "robust"), "Huber's estimates, stage by stage",
         sampling_values(third$centres, c(third$variance - second$variance / 2, second$variance - first$variance / 2, first$variance)))

# ---- Control charts

set.seed(569)
count_signals <- function(x, centre, s) {
  z <- round((x - centre) / s, 9)
  ends <- function(length, holds) sum(sapply(seq_along(z), function(i) i >= length && holds(z[(i - length + 1):i])))
  beside <- function(i, back, limit) sum(sign(z[i]) * z[max(1, i - back):i] > limit)
  each <- function(holds) sum(sapply(seq_along(z), holds))
  monotone <- function(w) all(diff(w) > 0) || all(diff(w) < 0)
  list(nordtest = list(signals.action = sum(abs(z) > 3), signals.outside_warning = sum(abs(z) > 2),
                       signals.two_of_three = each(function(i) abs(z[i]) > 2 && abs(z[i]) <= 3 && beside(i, 2, 2) >= 2),
                       signals.trend = ends(7, monotone), signals.ten_of_eleven = ends(11, function(w) max(sum(w > 0), sum(w < 0)) >= 10)),
       nelson = list(signals.nelson1 = sum(abs(z) > 3), signals.nelson2 = ends(9, function(w) all(w > 0) || all(w < 0)),
                     signals.nelson3 = ends(6, monotone), signals.nelson4 = ends(14, function(w) all(head(diff(w), -1) * diff(w)[-1] < 0)),
                     signals.nelson5 = each(function(i) abs(z[i]) > 2 && beside(i, 2, 2) >= 2),
                     signals.nelson6 = each(function(i) abs(z[i]) > 1 && beside(i, 4, 1) >= 4),
                     signals.nelson7 = ends(15, function(w) all(abs(w) <= 1)),
                     signals.nelson8 = ends(8, function(w) all(abs(w) > 1) && any(w > 0) && any(w < 0))))
}
x <- round(c(rnorm(60, 50, 1), rnorm(18, 50, 0.3), 50 + rep(c(-1.6, 1.6), 8) + rnorm(16, 0, 0.2), seq(48.5, 52.5, length.out = 9), rnorm(25, 51.5, 1), 57), 2)
invisible(save_data("control", data.frame(date = as.Date("2025-01-01") + seq_along(x), result = x)))
first <- x[1:60]
later <- x[-(1:60)][abs(x[-(1:60)] - mean(first)) <= 4 * sd(first)]
signals <- count_signals(x, mean(first), sd(first))
add_case("chart-drift", "chart", "control", c("--baseline", "60"), "mean, sd, var.test, t.test",
         c(list(centre = mean(first), sd = sd(first), action.high = mean(first) + 3 * sd(first), warning.low = mean(first) - 2 * sd(first),
                review.f = var.test(later, first)$statistic, review.f.p = var.test(later, first)$p.value,
                review.t = abs(t.test(later, first, var.equal = TRUE)$statistic), review.t.p = t.test(later, first, var.equal = TRUE)$p.value), signals$nordtest))
add_case("chart-nelson", "chart", "control", c("--baseline", "60", "--rules", "nelson"), "the rules, run by run", signals$nelson)
add_case("chart-target", "chart", "control", c("--centre", "50", "--sd", "1.6%"), "the rules, run by run", c(list(sd = 0.8), count_signals(x, 50, 0.8)$nordtest))

triplicates <- save_data("control-triplicates", data.frame(run = rep(1:30, each = 3), result = round(rep(rnorm(30, 8, 0.2), each = 3) + rnorm(90, 0, 0.1), 2)))
squares <- anova(lm(result ~ factor(run), triplicates))[["Mean Sq"]]
means <- tapply(triplicates$result, triplicates$run, mean)
add_case("chart-replicates", "chart", "control-triplicates", NULL, "anova",
         list(runs = 30, sd = sd(means), within_lab.sd = sqrt(squares[2] + (squares[1] - squares[2]) / 3)))
# The range of three normal values has these moments exactly.
d2 <- 3 / sqrt(pi)
d3 <- sqrt(2 + 3 * sqrt(3) / pi - d2^2)
ranges <- tapply(triplicates$result, triplicates$run, function(run) diff(range(run)))
for (kind in c("range", "relative-range")) {
  plotted <- if (kind == "range") ranges else 100 * ranges / means
  s <- mean(plotted) / d2
  add_case(paste0("chart-", kind), "chart", "control-triplicates", c("--kind", kind), "arithmetic",
           list(centre = mean(plotted), sd = s, warning.high = (d2 + 2 * d3) * s, action.high = (d2 + 3 * d3) * s,
                signals.outside_warning = sum(plotted > (d2 + 2 * d3) * s)))
}

# ---- Quantities with no true zero, and a standard's r

cold <- save_data("cold-filter", data.frame(series = rep(1:2, each = 10), result = round(rnorm(20, -21, 0.25))))
squares <- anova(lm(result ~ factor(series), cold))[["Mean Sq"]]
add_case("precision-whole-degrees", "precision", "cold-filter", c("--unit", "°C", "--set", "resolution=1"), "anova",
         list(repeatability.sd = sqrt(squares[2] + 1 / 12), intermediate.sd = sqrt(squares[2] + 1 / 12 + max(0, squares[1] - squares[2]) / 10)))

flash <- save_data("flash-point", data.frame(series = rep(1:2, each = 10), result = round(62 + 0.75 * c(scale(rnorm(20))), 1)))
within <- anova(lm(result ~ factor(series), flash))[["Mean Sq"]][2]
add_case("precision-chi-squared", "precision", "flash-point",
         c("--unit", "°C", "--set", "precision.standard_r=0.029*x", "--set", "precision.standard_test=chi-squared"), "anova, qchisq",
         list(standard_r.allowed = 0.029 * mean(flash$result), standard_r.ratio = within / (0.029 * mean(flash$result) / 2.8)^2,
              standard_r.critical = qchisq(0.95, 18) / 18), list(standard_r = "pass"))

buffer <- save_data("buffer", data.frame(reference = 7, u_reference = 0.01, result = round(rnorm(10, 7.03, 0.02), 3)))
u_bias <- sqrt(var(buffer$result) / 10 + 0.01^2)
add_case("trueness-offset", "trueness", "buffer", c("--unit", "pH"), "mean, var, qt",
         list(bias = mean(buffer$result) - 7, bias.u = u_bias, bias.t = abs(mean(buffer$result) - 7) / u_bias, bias.critical = qt(0.975, 9)))

control <- round(rnorm(8, 7, 0.05), 3)
invisible(save_data("top-down-offset", data.frame(role = rep(c("intermediate", "recovery"), c(8, 10)), group = rep(c("control", "buffer"), c(8, 10)),
                                                  reference = rep(c(NA, 7), c(8, 10)), u_reference = rep(c(NA, 0.01), c(8, 10)), result = c(control, buffer$result))))
whole <- var(control) + (mean(buffer$result) - 7)^2 + u_bias^2
add_case("top-down-offset", "top-down", "top-down-offset", c("--unit", "pH", "--at", "7"), "var, qt",
         list(at.expanded = min(3, max(2, qt(0.975, floor(7 * (whole / var(control))^2)))) * sqrt(whole)))

# ---- Curved calibrations

set.seed(4)
ex <- rep(c(0.1, 0.3, 1, 3, 10, 30), each = 3)
electrode <- save_data("electrode", data.frame(concentration = c(0, 0, 0, ex), response = round(c(rnorm(3, 190, 2), 96 - 58.4 * log10(ex) + rnorm(18, 0, 0.3)), 1)))
ey <- electrode$response[-(1:3)]
line <- lm(ey ~ log10(ex))
z0 <- (70.2 - coef(line)[[1]]) / coef(line)[[2]]
u_z0 <- sqrt(sigma(line)^2 / 2 + drop(c(1, z0) %*% vcov(line) %*% c(1, z0))) / abs(coef(line)[[2]])
add_case("logarithmic", "linearity", "electrode", c("--curve", "log", "--predict", "70.1;70.3"), "lm, anova",
         list(n = 18, intercept = coef(line)[[1]], slope = coef(line)[[2]], slope.sd = sqrt(vcov(line)[2, 2]), r = cor(log10(ex), ey),
              mandel.f = anova(line, lm(ey ~ poly(log10(ex), 2)))$F[2], lack_of_fit.f = anova(line, lm(ey ~ factor(ex)))$F[2],
              prediction.x = 10^z0, prediction.u = log(10) * 10^z0 * u_z0))
off_blank <- mean(electrode$response[1:3]) - 3 * sd(electrode$response[1:3])
add_case("limits-logarithmic", "limits", "electrode", c("--curve", "log"), "lm, sd", list(lod = 10^((off_blank - coef(line)[[1]]) / coef(line)[[2]])))

# Its gradient has no value at x = 0, so a concentration that no digit can tell from zero stands in.
logistic <- deriv(~ D + (A - D) / (1 + (x / C)^B)^G, c("A", "D", "C", "B", "G"), function(x, A, D, C, B, G) NULL)
logistic_case <- function(name, file, data, options, start, power, reading) {
  x <- pmax(data$concentration, 1e-100)
  y <- data$response
  free <- seq_along(start)
  at <- function(x, p) do.call(logistic, c(list(x), as.list(c(p, G = 1)[1:5])))
  gradient <- function(x, p) attr(at(x, p), "gradient")[, free, drop = FALSE]
  p <- start
  for (round in 1:300) {
    w <- c(at(x, p))^-power
    p <- p + 0.5 * lm.wfit(gradient(x, p), y - c(at(x, p)), w)$coefficients
  }
  dof <- length(x) - length(p)
  s2 <- sum(w * (y - c(at(x, p)))^2) / dof
  covariance <- s2 * solve(crossprod(sqrt(w) * gradient(x, p)))
  read <- function(response) uniroot(function(x) c(at(x, p)) - response, c(1e-6, max(x)), tol = 1e-14)$root
  x0 <- read(reading)
  slope <- gradient(x0, p)[, "C"] * p[["C"]] / x0
  u <- sqrt(s2 * reading^power + drop(gradient(x0, p) %*% covariance %*% t(gradient(x0, p)))) / abs(slope)
  keys <- c("asymptote.zero", "asymptote.infinite", "midpoint", "steepness", "asymmetry")[free]
  pure <- sum(w * (y - ave(y, x))^2)
  levels <- length(unique(x))
  add_case(name, "linearity", file, c(options, "--predict", reading), "deriv, lm.wfit, uniroot",
           c(setNames(as.list(p), keys), setNames(as.list(sqrt(diag(covariance))), paste0(keys, ".sd")),
             list(residual_sd = sqrt(s2 / mean(w)), lack_of_fit.f = (s2 * dof - pure) / (levels - length(p)) / (pure / (length(x) - levels)),
                  level.3.back_calculated = read(mean(y[x == unique(x)[3]])),
                  prediction.x = x0, prediction.u = u, prediction.half_width = qt(0.975, dof) * u)))
  blanks <- y[data$concentration == 0]
  direction <- sign(p[["D"]] - p[["A"]])
  add_case(paste0("limits-", name), "limits", file, c(options[1:2], "--set", paste0("linearity.weights=", options[4])), "deriv, lm.wfit, uniroot",
           list(lod = read(direction * (max(direction * c(mean(blanks), p[["A"]])) + 3 * sd(blanks)))))
}
px <- rep(c(0, 2^(0:8)), each = 3)
competitive <- save_data("competitive", data.frame(concentration = px, response = round(c(logistic(px + 1e-100, 1.8, 0.12, 14, 1.1, 1)) + rnorm(30, 0, 0.008), 3)))
sandwich <- save_data("sandwich", data.frame(concentration = px, response = round(c(logistic(px + 1e-100, 0.06, 3.1, 20, 1.3, 0.6)) * rnorm(30, 1, 0.015), 4)))
logistic_case("4pl", "competitive", competitive, c("--curve", "4pl", "--weights", "none"), c(A = 1.8, D = 0.12, C = 14, B = 1.1), 0, 0.9)
logistic_case("4pl-1/y", "competitive", competitive, c("--curve", "4pl", "--weights", "1/y"), c(A = 1.8, D = 0.12, C = 14, B = 1.1), 1, 0.9)
logistic_case("5pl-1/y2", "sandwich", sandwich, c("--curve", "5pl", "--weights", "1/y2"), c(A = 0.06, D = 3.1, C = 20, B = 1.3, G = 0.6), 2, 1.2)

# ---- Counts

set.seed(19036)
plates <- expand.grid(step = 0:1, portion = c("A", "B"), sample = 1:12)
plates$dilution <- 10^-(1 + plates$sample %% 3 + plates$step)
plates$volume <- 1
plates$colonies <- rpois(48, rep(runif(12, 70, 130), each = 4) * rep(10^rnorm(24, 0, 0.1), each = 2) / 10^plates$step)
invisible(save_data("plates", plates[c("sample", "portion", "dilution", "volume", "colonies")]))
logs <- with(plates, log10(tapply(colonies, list(sample, portion), sum) / tapply(dilution, list(sample, portion), sum)))
s_ir <- sqrt(mean(apply(logs, 1, var)))
add_case("plates", "counts", "plates", c("--colonies", "15", "--standard-sr", "0.1"), "var",
         list(samples = 12, intralab.sd = s_ir, at.expanded = 2 * sqrt(s_ir^2 + 0.1^2 + log10(exp(1))^2 / 15)),
         list(intralab = outcome(s_ir <= 0.2)))

filters <- save_data("filters", data.frame(sample = rep(1:30, each = 2), portion = c("A", "B"), volume = 100,
                                           colonies = rpois(60, rep(runif(30, 35, 80), each = 2) * 10^rnorm(60, 0, 0.08))))
between <- mean(tapply(log10(filters$colonies), filters$sample, var))
operational <- between - mean(log10(exp(1))^2 / tapply(filters$colonies, filters$sample, mean))
whole <- operational + log10(exp(1))^2 / 40
add_case("filters", "counts", "filters", c("--guide", "water", "--colonies", "40"), "var, qt",
         list(operational.sd = sqrt(operational), at.expanded = min(3, max(2, qt(0.975, floor(30 * (whole / between)^2)))) * sqrt(whole)))

# The likelihood of tubes, and of spiked portions, is that of a binomial model with the complementary log-log link.
per_unit <- function(amount, tested, positive) {
  mu <- exp(coef(glm(cbind(positive, tested - positive) ~ offset(log(amount)), binomial("cloglog"), epsilon = 1e-15))[[1]])
  list(mu = mu, sd = 1 / (mu * sqrt(sum(positive * amount^2 * exp(-mu * amount) / (1 - exp(-mu * amount))^2))))
}
tubes <- save_data("tubes", data.frame(amount = c(0.1, 0.01, 0.001), tubes = 5, positive = c(5, 3, 1)))
mpn <- with(tubes, per_unit(amount, tubes, positive))
add_case("mpn", "mpn", "tubes", NULL, "glm, dbinom",
         list(mpn = mpn$mu, mpn.low = mpn$mu * exp(-2 * mpn$sd), mpn.high = mpn$mu * exp(2 * mpn$sd), mpn.u = log10(exp(1)) * mpn$sd,
              rarity = prod(mapply(function(x, p) dbinom(x, 5, p) / max(dbinom(0:5, 5, p)), tubes$positive, 1 - exp(-mpn$mu * tubes$amount)))))

# ---- Qualitative methods

invisible(save_data("known", data.frame(truth = rep(c("positive", "negative"), each = 2), result = c("positive", "negative"), count = c(58, 2, 1, 39))))
wilson <- function(right, n, ...) suppressWarnings(prop.test(right, n, correct = FALSE, ...))$conf.int
add_case("rates", "qualitative", "known", c("--sensitivity", "90", "--specificity", "85"), "prop.test",
         list(sensitivity = 58 / 60, sensitivity.low = wilson(58, 60)[1], sensitivity.high = wilson(58, 60)[2],
              specificity = 39 / 40, specificity.low = wilson(39, 40)[1], specificity.shown = wilson(39, 40, alternative = "greater")[1]),
         list(sensitivity = outcome(wilson(58, 60, alternative = "greater")[1] >= 0.9)))

spikes <- save_data("spiked-portions", data.frame(level = c(0, 0.5, 1, 2, 4, 8), tested = 12, positive = c(0, 3, 5, 9, 11, 12)))[-1, ]
factor <- with(spikes, per_unit(level, tested, positive))$mu
add_case("detection", "qualitative", "spiked-portions", NULL, "glm", list(lod50 = log(2) / factor, lod95 = log(20) / factor))
logit <- coef(glm(cbind(positive, tested - positive) ~ log(level), binomial, spikes, epsilon = 1e-15))
add_case("detection-logit", "qualitative", "spiked-portions", c("--model", "chemical"), "glm",
         list(lod50 = exp(-logit[[1]] / logit[[2]]), lod95 = exp((qlogis(0.95) - logit[[1]]) / logit[[2]])))

writeLines(jsonlite::toJSON(cases, auto_unbox = TRUE, digits = I(15), pretty = TRUE), file.path(folder, "cases.json"))
