#pragma once

#include "core/study/setting_kinds.h"

#include <QStringList>

#include <bitset>

namespace miara {

/// A rule of calculation or judgement that an erratum brought. The erratum's number is the position, from 1, so new
/// ones go at the end. A revision signed before a rule is still calculated without it.
enum class Rule {
    LevelError,
    CentredCorrelation,
    TurningCurve,
    EnoughStandards,
    AutomaticWeights,
    BlankMean,
    StandardsUnit,
    VolumeOfAir,
    BestStretch,
    RangeEvidence,
    CriterionBands,
    TargetLevels,
    BareLimit,
    ExcludedShare,
    CompletePlan,
    BiasPower,
    InterferentPower,
    FactorPower,
    ComparisonSlope,
    ProficiencyPower,
    OneCorrection,
    RecoverySpread,
    EqualSpikes,
    PrecisionFloor,
    BlankFloor,
    ContradictedUncertainty,
    ReachOfUncertainty,
    CorrectedConformity,
    Sentences,
    WrittenUnits,
    OtherEvidence,
    Reservations,
    PlausibleData,
    OrderedTrials,
    IdleRows,
};

inline constexpr std::size_t ruleCount = static_cast<std::size_t>(Rule::IdleRows) + 1;

/// By position in Rule.
using RuleSet = std::bitset<ruleCount>;

inline constexpr const char* secondRelease = "0.2.0";

struct Erratum {
    Rule rule{};
    QString version{}; ///< of Miara, that brought it
    Text wrong{};
    QString safeguard{}; ///< the setting that switches the rule off, where a manager may
    Text safeguardLabel{};
    QList<SettingKind> thresholds{}; ///< that a manager may change
    /// The results that it changes first, as "analysis" or "analysis:key", with * for anything. What is calculated
    /// from those follows. Each analysis adds its own.
    QStringList keys{};

    [[nodiscard]] int number() const { return static_cast<int>(rule) + 1; }
};

/// In the order of their numbers; docs/errata.md lists them.
const QList<Erratum>& errata();
const Erratum& erratumOf(Rule rule);

/// The rules that came after that version of Miara; none for an empty one.
RuleSet rulesAfter(const QString& version);

} // namespace miara
