# Prints the expected values of stats_test.cpp. Needs Debian's r-base-core and r-cran-lmtest. The data are simulated.
show <- function(name, ...) cat(name, sprintf("%.15g", c(...)), "\n")

x <- rep(c(1, 2, 5, 10, 20, 50), each = 3)
y <- c(0.0531, 0.0478, 0.0512, 0.1043, 0.0981, 0.1017, 0.2466, 0.2539, 0.2508,
       0.5061, 0.4987, 0.5034, 1.0072, 0.9969, 1.0041, 2.4912, 2.5023, 2.4958)
line <- lm(y ~ x)
parabola <- lm(y ~ x + I(x^2))
origin <- lm(y ~ 0 + x)
weighted <- lm(y ~ x, weights = 1 / x^2)
for (name in c("line", "parabola", "origin", "weighted")) show(name, coef(summary(get(name)))[, 1:2])
show("sigma, slope's interval, intercept's p", sigma(line), confint(line)[2, ], coef(summary(line))[1, 4])
show("lack of fit", unlist(anova(line, lm(y ~ factor(x)))[2, 5:6]))
show("Mandel", unlist(anova(line, parabola)[2, 5:6]))
for (values in list(resid(line), y[1:3], y[1:8], y)) show("Shapiro-Wilk", unlist(shapiro.test(values)[1:2]))
for (fit in list(line, parabola, origin))
    show("Durbin-Watson", unlist(lmtest::dwtest(fit, exact = TRUE, iterations = 200)[c("statistic", "p.value")]))
i <- 1:60
long <- (i * i * 37) %% 101 + i
show("Durbin-Watson, 60", unlist(lmtest::dwtest(long ~ i, exact = TRUE, iterations = 200)[c("statistic", "p.value")]))
# From the eigenvalues, since dwtest's p is right to only eight places here.
for (degree in 3:4) {
    design <- cbind(1, poly(i, degree))
    e <- resid(lm(long ~ design - 1))
    d <- sum(diff(e)^2) / sum(e^2)
    w <- eigen(crossprod(diff(qr.Q(qr(design), complete = TRUE)[, -(1:(degree + 1))])), symmetric = TRUE)$values - d
    f <- Vectorize(function(u) sin(sum(atan(w * u)) / 2) / (u * exp(sum(log1p((w * u)^2)) / 4)))
    show("Durbin-Watson, more parameters", d, 0.5 - integrate(f, 0, Inf, rel.tol = 1e-13)$value / pi)
}

show("normal", qnorm(c(0.975, 1e-10)), pnorm(-3))
show("Student", qt(0.975, c(1, 7, 2.5, 20000)), qt(0.01, 4), pt(-2.5, 9))
show("Fisher", qf(0.95, 4, 12), qf(0.99, 1, 3))
show("chi-squared", qchisq(0.95, 10), qchisq(0.025, 3))

results <- c(10.1, 10.3, 9.9, 10.6, 10.8, 10.5, 10.7, 9.8, 10.0)
table <- anova(lm(results ~ factor(rep(1:3, c(3, 4, 2)))))
show("ANOVA", table[, 2], table[1, 4], table[1, 5])
size <- (9 - (9 + 16 + 4) / 9) / 2
show("precision", sqrt(table[2, 3]), sqrt(table[2, 3] + (table[1, 3] - table[2, 3]) / size),
     sqrt(table[2, 2] / qchisq(c(0.975, 0.025), 6)))
show("GUM H.1", qt(0.995, 16))
