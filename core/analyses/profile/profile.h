#pragma once

#include "core/report/analysis.h"
#include "core/stats/accuracy_profile.h"
#include "core/stats/calibration.h"

namespace miara {

struct ProfileDetail;

namespace profile {

inline constexpr StepName<ProfileDetail> step(u"profile");

inline constexpr TableName results(u"profile");
inline constexpr TableName responses(u"profile.responses");

inline constexpr ChoiceColumn role(u"role");
inline constexpr NumberColumn content(u"own_content", InUnit::Level);

enum class Source { Automatic, Results, Responses, Trueness, Precision };
inline constexpr ChoiceSetting<Source> source(u"profile.source");
inline constexpr PositiveSetting limit(u"profile.limit");
inline constexpr FractionSetting beta(u"profile.beta");
inline constexpr ChoiceSetting<stats::Curve> curve(u"profile.curve");
inline constexpr ChoiceSetting<stats::Weights> weights(u"profile.weights");
inline constexpr ListSetting levels(u"profile.design.levels", InUnit::Level);
inline constexpr WholeSetting series(u"profile.design.series");
inline constexpr WholeSetting replicates(u"profile.design.replicates");

/// Of levels, and of series: the least that the SFSTP's protocols have.
inline constexpr int fewest = 3;

Analysis analysis();
AnalysisErrata errata();

} // namespace profile

/// What other analyses take from this one. All is missing where the plan leaves it out.
struct ProfileFound {
    double loq = stats::missing; ///< the lower end of the valid stretch
    double high = stats::missing;
    Outcome verdict = Outcome::NotApplicable;
};

/// It asks for neither the limits nor the range, so both may call it.
ProfileFound profileOf(Evaluator& evaluator);

struct ProfileLevel {
    QString name{};
    double reference = stats::missing;
    /// By series, as found; where the reference values differ, moved to their mean.
    std::vector<MeasuredValues> series{};
    Tally tally{};
    Text objection{}; ///< why its results cannot be judged
};

struct SeriesCurve {
    QString name{};
    stats::Calibration calibration{};
};

struct ProfileDetail {
    profile::Source source = profile::Source::Automatic;
    QString table{};
    QList<ProfileLevel> levels{}; ///< rising
    QList<SeriesCurve> curves{};
};

/// Its table is empty where there are no data. Adds to `found` what was assumed. Throws Problem.
ProfileDetail readProfile(Evaluator& evaluator, Findings& found);

/// "level.2.", counted from 0.
QString profileKey(const char* part, qsizetype index);

void evaluateProfile(Evaluator& evaluator, Evaluation& evaluation);
Text profileConclusion(Page& page);
void describeProfile(Page& page);
KeyFigures profileKeyFigures(Page& page);
Requirements profileRequirements(Page& page);

} // namespace miara
