#pragma once

#include "core/control/result_day.h"
#include "core/control/validation.h"
#include "core/uncertainty/conformity.h"

#include <map>

// From a result as measured to its line in the test report.
namespace miara {

struct RoutineResult {
    /// The ids are those of `statusId`, for a LIMS.
    enum Status {
        Reported,
        BelowLoq,
        BelowRange,
        AboveRange,
        NoUncertainty,
        NotInScope,
        NotANumber,
        DoNotReport,
        NotDetected,
        MemberMissing,
        MemberRepeated,
        Detected,
        Inconclusive
    };

    /// One member of a sum.
    struct Term {
        QString analyte{};
        QDate date{};
        double share = 0; ///< what it adds, in the sum's unit
    };

    QString sample{};
    QString analyte{};
    QString matrix{};   ///< where the study judges them apart
    QString measured{}; ///< as typed
    Status status = Reported;
    QString unit{};
    double value = stats::missing; ///< corrected, and unrounded; or the limit that it is beyond
    double expanded = stats::missing;
    double k = stats::missing;
    Text line{}; ///< empty where it cannot be reported
    std::optional<uncertainty::Decision> decision{};
    Text conformity{};
    QList<Text> remarks{};
    double dilution = 1;   ///< already in the value and in U
    QDate date{};          ///< of the measurement, where that is known
    int furtherDigits = 0; ///< without which the line would suggest another decision
    int row = 0;           ///< of a table that has a column for each analyte
    bool isSum = false;
    QList<Term> terms{};   ///< of a sum that can be reported
    int digitsOfLimit = 0; ///< where the value is to have the significant figures of the legal limit
    bool isCount = false;  ///< so that `expanded` is of the value's decimal logarithm

    [[nodiscard]] bool isReportable() const { return !line.isEmpty(); }
    [[nodiscard]] QString statusId() const;
    [[nodiscard]] QString decisionId() const;
    /// The value and U as the line rounds them.
    [[nodiscard]] std::pair<Text, Text> rounded() const;
    /// "(8.20 ± 0.51) µg/L, k = 2".
    [[nodiscard]] Text valueWithUncertainty() const;
    [[nodiscard]] QList<Block> blocks() const;
};

/// Limits that replace the study's; where both are missing, the study's hold.
struct ResultLimits {
    double lower = stats::missing;
    double upper = stats::missing;
    double widening = 1; ///< of U, to see what a larger one would have decided
};

/// What was done to the sample, and how the laboratory words its result.
struct SampleHandling {
    QString dilution{};           ///< as typed; empty for none
    bool saysNotDetected = false; ///< under the LOD, in place of "< LOQ"
    QDate day{};                  ///< on which it was measured; today if not valid
};

class ResultReporter {
public:
    /// With no state nothing is held back, as for results that were issued long ago.
    explicit ResultReporter(ApprovedStudy approved, MethodState state = {});
    /// By the method's revision in force, and its state today. Throws Problem or Refusal where there is none.
    ResultReporter(const MethodFiles& files, const ApprovalContext& context);

    [[nodiscard]] const MethodState& state() const { return m_state; }
    [[nodiscard]] const ControlledDays& days() const { return m_days; }
    [[nodiscard]] const ApprovedStudy& approved() const { return m_approved; }
    /// An empty name is that of a study's only analyte, or of the only matrix that is covered. Throws Problem for
    /// limits that make no sense.
    RoutineResult report(const QString& analyte, const QString& measured, const ResultLimits& limits = {},
                         const QString& matrix = {}, const SampleHandling& handling = {});
    /// These two are of a result that was reportable.
    Evaluator& evaluatorOf(const RoutineResult& result);
    [[nodiscard]] QList<Text> cautionsOn(const RoutineResult& result) const;

private:
    struct Method {
        Evaluator evaluator;
        Approach approach{};
    };

    Method& methodFor(qsizetype analyte, const QString& matrix);
    /// Leaves the line empty where it cannot be reported.
    void stateAmount(RoutineResult& result, Method& method, const ResultLimits& limits, bool saysNotDetected) const;

    ApprovedStudy m_approved;
    std::map<std::pair<qsizetype, QString>, Method> m_methods;
    MethodState m_state;
    ControlledDays m_days;
};

} // namespace miara
