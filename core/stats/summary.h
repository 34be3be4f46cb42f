#pragma once

#include "core/stats/outcome.h"

#include <vector>

namespace miara::stats {

struct Summary {
    double n = 0;
    double mean = missing;
    double sumOfSquares = 0; ///< about the mean
    double sd = missing;
};

/// Compensated (Neumaier), so that long series keep their last digits.
class Sum {
public:
    void add(double term) {
        // Knuth's two-sum finds the exact rounding error without a branch.
        const double next = m_sum + term;
        const double part = next - m_sum;
        m_lost += (m_sum - (next - part)) + (term - part);
        m_sum = next;
    }
    [[nodiscard]] double value() const { return m_sum + m_lost; }

private:
    double m_sum = 0;
    double m_lost = 0;
};

Summary summarise(Values values);
double median(std::vector<double> values);
double rootMeanSquare(Values values);

/// In per cent; missing unless the mean is positive.
double coefficientOfVariation(double sd, double mean);

struct AnovaRow {
    double ss = missing;
    double dof = missing;
    [[nodiscard]] double ms() const { return dof > 0 ? ss / dof : missing; }
};

struct OneWayAnova {
    AnovaRow between;
    AnovaRow within;
    double n = 0;
    double mean = missing;
};

OneWayAnova oneWayAnova(std::span<const Summary> groups);

} // namespace miara::stats
