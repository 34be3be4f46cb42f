#pragma once

#include "core/analyses/common/approach.h"
#include "core/report/own_results.h"

// What a validated method hands on to routine work. Control records know a study only through this.
namespace miara {

/// The study's figures at one level of its precision.
struct MethodAtLevel {
    QString name{};
    uncertainty::SpreadAt repeatability{};
    uncertainty::SpreadAt intermediate{};
    double bias = stats::missing; ///< of the nearest material: in per cent, or with no true zero in the unit
    UncertaintyAt ofAnalysis{};   ///< of the result as it is reported, without sampling
    Tolerance target{};           ///< what sampling leaves of it
    double withSampling = stats::missing; ///< the reported U, where that includes sampling
};

/// What bounds a reported result. Each figure is missing where the study has none.
struct MethodLimits {
    double lod = stats::missing; ///< as measured
    double loq = stats::missing;
    bool loqIsTrue = false;      ///< a level that was put in, which needs no correction
    double low = stats::missing; ///< of the range that was found, else of the one that its step was to show
    double high = stats::missing;
    double declaredLow = stats::missing;
    double declaredHigh = stats::missing;
    double undilutedHigh = stats::missing; ///< where the range reaches higher by a validated dilution
    bool allowsDilution = false;
    bool calibrated = false;
};

/// It holds on to the evaluator.
class ValidatedMethod {
public:
    explicit ValidatedMethod(Evaluator& evaluator) : m_evaluator(evaluator) {}

    /// With sampling, if the study includes it. Its `at` is empty where the study reports no U.
    [[nodiscard]] Approach uncertainty() const;
    /// Empty unless the results are counts.
    [[nodiscard]] LogPrecision logPrecision() const;
    /// The part of it that control runs can show; for counts, of their logarithms.
    [[nodiscard]] Approach uncertaintyOfAnalysis() const;
    /// What follows a U to say whether sampling is in it.
    [[nodiscard]] Text remarkOnSampling() const;
    [[nodiscard]] Correction correction() const;
    [[nodiscard]] QList<MethodAtLevel> levels() const;
    [[nodiscard]] uncertainty::SpreadAt blanks() const;
    [[nodiscard]] MethodLimits limits() const;
    /// The study's decision rule, for those limits and a result with that U.
    [[nodiscard]] uncertainty::Specification specification(double lower, double upper, double expanded) const;
    [[nodiscard]] Text decisionRule() const;
    /// The significant figures of the legal maximum as it is written, where results are to have those; else zero.
    [[nodiscard]] int digitsOfResults() const;
    /// Gives a new level of precision also to the reported approach, if that would otherwise hide its scatter.
    void passOnControlRuns(Content& content, qsizetype analyte, const QString& level, const QList<Row>& runs) const;

private:
    Evaluator& m_evaluator;
};

} // namespace miara
