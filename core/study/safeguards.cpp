#include "core/study/rules.h"
#include "core/study/setting_kinds.h"

// The settings by which a manager changes a floor or a guard. Keys and defaults are part of the file format.
namespace miara {

QList<SettingKind> safeguardSettings() {
    struct Threshold {
        Rule rule;
        const char* key;
        Text label;
        const char* standard;
        Text help{};
    };
    const QList<Threshold> thresholds{
        {Rule::LevelError, "level_error.limit", Text::tr("Largest error of any standard, %"), "20"},
        {Rule::RangeEvidence, "range_evidence.precision",
         Text::tr("Precision speaks for levels within a factor of"), "10"},
        {Rule::RangeEvidence, "range_evidence.beside", Text::tr("A level is beside a range within a factor of"),
         "2"},
        {Rule::CriterionBands, "bands.reach", Text::tr("Largest distance to the nearest band, %"), "20"},
        {Rule::ExcludedShare, "excluded.share", Text::tr("Largest share of excluded results, %"), "",
         Text::tr("2/9 if empty, as in IUPAC's harmonised protocol.")},
        {Rule::TruenessPower, "trueness_power.bias", Text::tr("Bias that matters where no limit is set, %"), "10"},
        {Rule::SelectivityPower, "selectivity_power.effect",
         Text::tr("Interference that matters where no limit is set, %"), "10"},
        {Rule::RobustnessPower, "robustness.effect", Text::tr("Effect that matters where no limit is set, %"),
         "10"},
        {Rule::ComparisonSlope, "comparison.difference",
         Text::tr("Difference that matters where no limit is set, %"), "10"},
        {Rule::PrecisionFloor, "precision_floor.pairs", Text::tr("Duplicate pairs asked for"), "8"},
        {Rule::ReachOfUncertainty, "reach_of_u.budget", Text::tr("A budget serves this far from its value, %"),
         "20"},
    };
    QList<SettingKind> all;
    for (const Erratum& erratum : errata()) {
        if (erratum.safeguard.isEmpty())
            continue;
        all << SettingKind{
            erratum.safeguard, "plan", erratum.safeguardLabel, SettingKind::Flag, SettingKind::Safeguard, "yes",
            yesOrNo()};
        for (const Threshold& each : thresholds)
            if (each.rule == erratum.rule)
                all << SettingKind{
                    QString("safeguard.") + each.key, "plan",        each.label, SettingKind::Positive,
                    SettingKind::Safeguard,           each.standard, {},         each.help};
    }
    return all;
}

} // namespace miara
