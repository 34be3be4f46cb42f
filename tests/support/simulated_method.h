#pragma once

#include "tests/support/simulated.h"

#include <functional>

namespace miara::simulated {

/// A method whose truth is known, declared from 1 to 100 µg/L with a target U of 20 %. Spreads are relative, but
/// for `noise`.
struct Method {
    double noise = 0.03;
    double withinRun = 0.02;
    double betweenRuns = 0.012;
    double betweenMatrices = 0;
    std::function<double(double)> recovery = [](double) { return 1.0; };
    std::function<double(double)> response = [](double level) { return level; };
    QList<double> standards{1, 2.5, 5, 10, 25, 50, 100};
    int readings = 6;
    QList<double> precisionAt{1, 12, 100};
    QList<double> materialsAt{1.5, 12, 80};
    int duplicates = 0;
    int days = 6;
    int replicates = 4;
    int truenessDays = 10;
    int resultsOfMaterial = 10;

    /// Of one routine result, as measured.
    [[nodiscard]] double sd(double measured) const;
};

/// One validation of it, in which all that is measured on one day shares that day's error. Every concentration is
/// multiplied by `scale`, and stated in `unit`.
Content validationOf(const Method& method, Noise& noise, double scale = 1, const QString& unit = "µg/L");

} // namespace miara::simulated
