#pragma once

#include "core/analyses/chart/chart.h"
#include "core/analyses/report/validated_method.h"
#include "core/records/scope.h"

// What a control record takes from the study that it watches. It only ever reads that study.
namespace miara {

struct ApprovedStudy {
    Study study{}; ///< as at the revision in force
    ApprovalStatus approvalStatus{};
    QString path{};

    /// Whether the analyte's results can be reported under this approval, and by which matrix's figures.
    [[nodiscard]] Coverage coverage(const QString& analyte, const QString& matrix = {}) const {
        return coverageOf(study, approvalStatus, analyte, matrix);
    }
    /// Those in which they can; empty where the study judges none apart.
    [[nodiscard]] QStringList matricesOf(const QString& analyte) const {
        return coveredMatrices(study, approvalStatus, analyte);
    }
};

/// Throws Refusal unless a revision is in force.
ApprovedStudy approvedStudy(const Study& whole, const QString& path, const ApprovalContext& approvalContext);

/// Where the record says, or else beside it under any name. Throws Problem.
QString studyFileOf(const Content& record, const QString& recordPath);
/// Throws Problem or Refusal.
ApprovedStudy studyOf(const Content& record, const QString& recordPath, const ApprovalContext& approvalContext);
/// What a review should say of the study as it stands today: that it is gone, withdrawn or revised.
QList<Text> noticesOnStudy(const Content& record, const QString& recordPath,
                           const ApprovalContext& approvalContext);

/// The study's figures at one level of its precision, or for its blanks. The record keeps them, so that a review
/// can be printed again without the study.
struct ValidatedLevel {
    QString name{};
    double mean = stats::missing; ///< as measured
    double sr = stats::missing;
    double dofR = stats::missing;
    double sI = stats::missing;
    double dofI = stats::missing;
    double bias = stats::missing; ///< in per cent, before any correction
    double correction = 1;
    double expanded = stats::missing; ///< of a result as it is reported, but without sampling
    double k = stats::missing;
    Tolerance target{};                   ///< what sampling leaves of it
    double withSampling = stats::missing; ///< the reported U, where that includes sampling
    /// Only on a scale with no true zero, and in its unit: how far beyond the levels their figures hold, the bias
    /// before any correction, and what is subtracted from results.
    double reach = stats::missing;
    double biasInUnit = stats::missing;
    double subtracted = stats::missing;

    [[nodiscard]] bool onIntervalScale() const { return reach >= 0; }
    /// A result as it is reported.
    [[nodiscard]] double corrected(double measured) const {
        return onIntervalScale() ? measured - subtracted : measured * correction;
    }

    [[nodiscard]] bool isBlank() const { return name == u"blank"; }
    /// The one level of a count method, whose figures hold for any count.
    [[nodiscard]] bool isOfLogarithms() const { return name == u"logarithms"; }
};

using ValidatedLevels = QList<ValidatedLevel>;

/// Where there is a true zero, a level speaks for others up to this factor away.
inline constexpr double reachOfLevel = 2;

ValidatedLevels validatedLevels(Evaluator& evaluator);
ValidatedLevels validatedLevels(const Table& table);
Table validatedTable(const ValidatedLevels& levels);

/// The blanks for a blank chart. Else the nearest within reach that has the spread which that kind of chart
/// needs, or the middle one where `level` is missing. Null where there is none.
const ValidatedLevel* validatedNear(const ValidatedLevels& levels, chart::Kind kind, double level);

/// Fills in the period's limits for its number of replicates. Throws Problem.
void takeLimitsFrom(const ValidatedLevels& levels, chart::Kind kind, double level, Period& period);

} // namespace miara
