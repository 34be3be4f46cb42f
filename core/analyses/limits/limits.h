#pragma once

#include "core/report/analysis.h"
#include "core/stats/limits.h"
#include "core/uncertainty/top_down.h"

namespace miara {

struct LimitsDetail {
    QString chosen{};
    QMap<QString, stats::Limits> methods{};
    Readings blanks{};
};

namespace limits {

inline constexpr StepName<LimitsDetail> step(u"limits");

inline constexpr TableName blanks(u"blanks");
inline constexpr TableName injections(u"noise");

inline constexpr MeasuredColumn signal(u"signal");
inline constexpr MeasuredColumn noise(u"noise");

inline constexpr ChoiceSetting<> method(u"limits.method");
inline constexpr PositiveSetting loqFactor(u"limits.loq_factor");
inline constexpr PositiveSetting averaged(u"limits.averaged");
inline constexpr WholeSetting blanksInCorrection(u"limits.blanks");
inline constexpr NumberSetting comparedResult(u"limits.result");
inline constexpr PositiveSetting largestLod(u"limits.lod");
inline constexpr PositiveSetting largestLoq(u"limits.loq");

Analysis analysis();

} // namespace limits

/// What other analyses take from this one. All is missing where the plan leaves it out.
struct LimitsFound {
    double loq = stats::missing;
    double largestLoq = stats::missing;
    bool loqTooHigh = false;
    uncertainty::SpreadAt blanks{};
};

LimitsFound limitsOf(Evaluator& evaluator);

const QList<Choice>& limitMethods();
bool usesBlanks(const QString& method);
/// Which of three tables the command's file is.
TableChoice limitsTables(const Content& settings);

void evaluateLimits(Evaluator& evaluator, Evaluation& evaluation);
Text limitsConclusion(Page& page);
void describeLimits(Page& page);
KeyFigures limitsKeyFigures(Page& page);
Requirements limitsRequirements(Page& page);
QList<Doubt> doubtsAboutBlanks(const TableKind& kind, const Table& table);

} // namespace miara
