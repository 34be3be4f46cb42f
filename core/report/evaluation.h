#pragma once

#include "core/stats/outliers.h"
#include "core/stats/progress.h"
#include "core/study/rows.h"
#include "core/study/study.h"

#include <any>
#include <map>

namespace miara {

/// A Result with the words that go with it. Protocols take their numbers from here by key, never from the
/// calculation itself, so that a signed Result put in its place reprints as it was signed.
struct Findings : Result {
    QList<Text> notes{}; ///< what was left out, and what was assumed
    QList<Text> warnings{};
    QMap<QString, stats::Reason> reasons{}; ///< for values and checks that have none
    Text problem{};                         ///< why nothing could be calculated
    CellRef problemCell{};

    void set(const QString& key, double value, stats::Reason ifMissing = stats::Reason::None);
    /// With `.sd`, `.low` and `.high`.
    void set(const QString& key, const stats::Estimate& estimate, stats::Reason ifMissing = stats::Reason::None);
    /// As `.ss`, `.dof` and `.ms`.
    void set(const QString& key, const stats::AnovaRow& row);
    /// The statistic under `key`, and `critical` and `p` beside it.
    void setTest(const QString& key, const stats::Test& test);
    void setCheck(const QString& key, const stats::Test& test);
    /// Missing where there is no such key.
    [[nodiscard]] double value(const QString& key) const { return values.value(key, stats::missing); }
    [[nodiscard]] bool has(const QString& key) const;
    [[nodiscard]] bool fails(const QString& check) const {
        return checks.value(check, Outcome::Pass) == Outcome::Fail;
    }
    /// Every sentence, for JSON.
    [[nodiscard]] QList<Text> allNotes() const;
};

/// An outlier that Grubbs' test found and no person has excluded yet.
struct Proposal {
    CellRef cell{};
    Text description{};
    Text reason{}; ///< offered as the reason for the exclusion
};

enum class StepState { NoData, Incomplete, Calculated, Met, NotMet };

/// One step of one analyte.
struct Evaluation {
    QString step{};
    QList<Findings> levels{}; ///< empty while the step has no data
    QList<Proposal> proposals{};
    std::any detail{}; ///< the analysis's own typed results, for plots and for other analyses

    [[nodiscard]] bool isCalculated() const;
    [[nodiscard]] StepState state() const;
    /// The first level's findings, or empty ones.
    [[nodiscard]] const Findings& first() const;
    void propose(const Rows& rows, const QString& table, const Readings& readings, const stats::Grubbs& grubbs);
};

Text stepStateText(StepState state);
Outcome outcomeOf(StepState state);

/// Fail if any fails, else inconclusive if any is, else pass if any passes.
Outcome combined(const QList<Outcome>& outcomes);

struct EvaluationOptions {
    bool monteCarlo = true; ///< the window leaves it to another thread
    Progress* progress = nullptr;
    QList<Result> signedResults{}; ///< of this analyte; they replace what is calculated
};

/// Evaluates one analyte's steps, each when it is first asked for.
class Evaluator {
public:
    explicit Evaluator(Inputs inputs, EvaluationOptions options = {})
        : m_inputs(std::move(inputs)), m_options(std::move(options)) {}

    const Evaluation& of(const QString& step);
    /// An empty evaluation where the plan leaves the step out.
    const Evaluation& ifPlanned(const QString& step);

    [[nodiscard]] const Inputs& inputs() const { return m_inputs; }
    [[nodiscard]] const EvaluationOptions& options() const { return m_options; }
    [[nodiscard]] stats::GrubbsRule grubbsRule() const {
        return {m_inputs.alpha(), m_inputs.text("grubbs") == "one-sided"};
    }
    /// Whether a signed figure that was asked for differs from today's.
    [[nodiscard]] bool differsFromSigned() const { return m_differsFromSigned; }

private:
    void restoreSigned(Evaluation& evaluation);

    Inputs m_inputs;
    EvaluationOptions m_options;
    std::map<QString, Evaluation> m_evaluations;
    bool m_differsFromSigned = false;
};

/// With the study's signed results in place, if it has any.
Evaluator evaluatorFor(const Study& study, qsizetype analyte, EvaluationOptions options = {});

/// Every planned step of every analyte, calculated afresh.
QList<Result> calculateAll(const Content& content, Progress* progress = nullptr);

} // namespace miara
