#pragma once

#include "core/uncertainty/variance.h"

#include <set>
#include <string>

// The study's precision as a function of the level.
namespace miara::uncertainty {

/// One level of precision. Either standard deviation may be missing.
struct LevelScatter {
    double level = 0;
    double sr = stats::missing;
    double dofR = 0;
    double sI = stats::missing;
    double dofBetween = 0;
    double seriesSize = 1;
    std::set<std::string> series{}; ///< their names: levels that were measured together share a day's error
};

class ScatterByLevel {
public:
    /// With a true zero, CVs are compared and pooled; with none, standard deviations. Throws NotCalculable where no
    /// level has an intermediate precision.
    ScatterByLevel(std::vector<LevelScatter> levels, bool trueZero, double alpha);

    /// Between the levels. Below the lowest its s holds; above the highest its CV, or with no true zero its s.
    [[nodiscard]] Scatter at(double level) const;
    /// As `at`, but with a true zero the lowest level's CV holds below it.
    [[nodiscard]] Scatter inProportionAt(double level) const;
    /// The largest s_I of the levels near that one, or zero. Near is within 20 % of a level; with no true zero,
    /// within 20 % of the levels' span.
    [[nodiscard]] double intermediateNear(double level) const;
    /// Of all levels together: relative where there is a true zero.
    [[nodiscard]] const Scatter& pooled() const { return m_pooled; }

    /// Bartlett's, of the levels' repeatability.
    [[nodiscard]] const stats::Test& test() const { return m_test; }
    [[nodiscard]] bool isInterpolated() const { return m_test.outcome == stats::Outcome::Fail; }
    [[nodiscard]] bool hasTrueZero() const { return m_trueZero; }
    /// Rising.
    [[nodiscard]] const std::vector<LevelScatter>& levels() const { return m_levels; }
    /// Of those with an intermediate precision.
    [[nodiscard]] double lowest() const { return m_intermediate.front().level; }
    [[nodiscard]] double highest() const { return m_intermediate.back().level; }

    /// The same scatter, as it would be known after that many more series at every level.
    [[nodiscard]] ScatterByLevel withMoreSeries(double added) const;

private:
    struct Node {
        double level = 0;
        double variance = 0;
        double dof = 0;
    };

    [[nodiscard]] Node between(const std::vector<Node>& nodes, double level) const;
    [[nodiscard]] double unitOf(const LevelScatter& level) const { return m_trueZero ? level.level : 1; }
    void pool();

    std::vector<LevelScatter> m_levels;
    bool m_trueZero;
    std::vector<Node> m_repeatability;
    std::vector<Node> m_intermediate; ///< with the degrees of freedom between series
    Scatter m_pooled;
    stats::Test m_test;
};

} // namespace miara::uncertainty
