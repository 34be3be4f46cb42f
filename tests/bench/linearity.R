# The peer for `miara linearity`: the same fits and tests for every analyte of a file.
data <- read.csv(commandArgs(trailingOnly = TRUE)[1])
for (one in split(data, data$analyte)) {
  fit <- lm(response ~ concentration, one)
  summary(fit)
  anova(fit, lm(response ~ factor(concentration), one))
  anova(fit, lm(response ~ concentration + I(concentration^2), one))
  shapiro.test(resid(fit))
  lmtest::dwtest(fit)
}
