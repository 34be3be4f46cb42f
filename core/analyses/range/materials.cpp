#include "core/analyses/common/evidence.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/trueness/trueness.h"

#include <cmath>

// The range of a method with no calibration.
namespace miara {
namespace {

struct MaterialLevel {
    double level = 0;
    QString name{};
    QList<Outcome> precision{};
    QList<Outcome> trueness{};

    [[nodiscard]] Outcome outcome() const { return combined(precision + trueness); }
    [[nodiscard]] bool meets() const {
        return (precision + trueness).contains(Outcome::Pass) && outcome() != Outcome::Fail;
    }
    [[nodiscard]] bool isPrecise() const { return meets() && precision.contains(Outcome::Pass); }
};

using MaterialLevels = std::vector<MaterialLevel>;

/// Rising. Levels are one only if they have the same nominal value, or are the same material by name.
MaterialLevels materialLevels(Evaluator& evaluator) {
    MaterialLevels levels;
    const auto levelAt = [&](double value, const QString& name) -> MaterialLevel& {
        const auto same = std::ranges::find_if(levels, [&](const MaterialLevel& known) {
            return std::abs(known.level - value) <= 1e-9 * std::abs(value) ||
                   (!name.isEmpty() && known.name == name);
        });
        return same != levels.end() ? *same : levels.emplace_back(MaterialLevel{value});
    };
    const auto counts = [&](double value) {
        return value > 0 || (evaluator.inputs().onIntervalScale() && !std::isnan(value));
    };
    for (const TruenessAt& each : truenessOf(evaluator))
        if (counts(each.level)) {
            MaterialLevel& level = levelAt(each.level, {});
            level.name = std::isnan(parseCell(each.name).value) ? each.name : QString();
            level.trueness << each.verdict;
        }
    for (const PrecisionAt& each : precisionOf(evaluator))
        if (counts(each.level()))
            levelAt(each.level(), each.name).precision << each.verdict;
    std::ranges::sort(levels, {}, &MaterialLevel::level);
    return levels;
}

bool isNearEnd(const Inputs& inputs, const MaterialLevel& level, double end, double span) {
    return stats::atMost(std::abs(level.level - end), span / 4) &&
           (inputs.onIntervalScale() ||
            stats::atMost(stats::factorApart(level.level, end), inputs.number(range::beside)));
}

/// Whether a level of precision that passes lies near enough to that end of a range, and none that fails nearer.
bool speaksForEnd(const Inputs& inputs, const MaterialLevels& levels, double end, double span) {
    const auto apart = [&](const MaterialLevel& each) {
        return hasTrueZero(inputs) ? stats::factorApart(each.level, end) : std::abs(each.level - end);
    };
    return std::ranges::any_of(levels, [&](const MaterialLevel& level) {
        return level.isPrecise() && isNearEnd(inputs, level, end, span) &&
               std::ranges::none_of(levels, [&](const MaterialLevel& other) {
                   return !other.meets() && apart(other) <= apart(level);
               });
    });
}

/// With no true zero, only precision carries an end. With one, it speaks within its usual factor.
void trimToPrecision(const Inputs& inputs, const MaterialLevels& levels, RangeDetail& detail) {
    stats::MeasuringRange& range = detail.range;
    double lowest = stats::missing;
    double highest = stats::missing;
    for (const MaterialLevel& level : levels)
        if (level.isPrecise() && level.level <= range.high && (level.level >= range.low || range.lowIsLoq)) {
            lowest = std::fmin(lowest, level.level);
            highest = std::fmax(highest, level.level);
        }
    const double reach = hasTrueZero(inputs) ? inputs.number(range::reachOfPrecision) : 1;
    detail.lowIsReach = lowest / reach > range.low;
    detail.highIsReach = highest * reach < range.high;
    range.low = std::fmax(range.low, lowest / reach);
    range.high = std::fmin(range.high, highest * reach);
}

/// A declared end a little beyond the outermost level is in the range. The span that sets "a little" is that of
/// the range as it is then offered, so that declaring it would pass.
void reachDeclaredEnds(const Inputs& inputs, const MaterialLevels& levels, double loq, RangeDetail& detail) {
    stats::MeasuringRange& range = detail.range;
    const double low = inputs.number(range::low);
    const double high = inputs.number(range::high);
    const auto isClear = [&](double from, double to) {
        return std::ranges::none_of(levels, [=](const MaterialLevel& each) {
            return !each.meets() && each.level >= from && each.level <= to;
        });
    };
    const bool mayGoDown = low < range.low && !(low < loq) && isClear(low, range.low);
    const bool mayGoUp = high > range.high && isClear(range.high, high);
    for (const auto& [down, up] : {std::pair(mayGoDown, mayGoUp), {mayGoDown, false}, {false, mayGoUp}}) {
        const double span = (up ? high : std::fmin(high, range.high)) - (down ? low : std::fmax(low, range.low));
        if ((!down && !up) || (down && !speaksForEnd(inputs, levels, low, span)) ||
            (up && !speaksForEnd(inputs, levels, high, span)))
            continue;
        range.low = down ? low : range.low;
        range.high = up ? high : range.high;
        detail.lowIsReach |= down;
        detail.highIsReach |= up;
        return;
    }
}

RangeDetail rangeOfLevels(const Inputs& inputs, const MaterialLevels& levels, double loq) {
    std::vector<stats::RangeLevel> rising;
    for (const MaterialLevel& level : levels)
        rising.push_back({level.level, level.meets()});
    RangeDetail detail{stats::bestStretch(stats::passingStretches(rising, loq), inputs.number(range::low),
                                          inputs.number(range::high))};
    if (std::isnan(detail.range.low))
        return detail;
    if (range::options(inputs).needsEvidence)
        trimToPrecision(inputs, levels, detail);
    reachDeclaredEnds(inputs, levels, loq, detail);
    return detail.range.low < detail.range.high ? detail : RangeDetail();
}

void recordLevels(Findings& found, const MaterialLevels& levels) {
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const QString key = "level." + QString::number(i + 1);
        found.set(key + ".concentration", levels[i].level);
        found.set(key + ".error", stats::missing);
        found.set(key + ".allowed", stats::missing);
        found.checks.insert({{key + ".precision", combined(levels[i].precision)},
                             {key + ".trueness", combined(levels[i].trueness)},
                             {key, levels[i].meets() ? Outcome::Pass : levels[i].outcome()}});
    }
}

/// Where a level of precision would carry that end.
Text adviceOnEnd(const Inputs& inputs, double end) {
    const double low = inputs.number(range::low);
    const double high = inputs.number(range::high);
    double inner = end + (end == low ? 1 : -1) * (high - low) / 4;
    if (hasTrueZero(inputs))
        inner = std::clamp(inner, end / inputs.number(range::beside),
                           std::max(end / inputs.number(range::beside), end * inputs.number(range::beside)));
    return Text::tr("Measure precision at one more level, between %1 and %2.")
        .arg(Text::brief(std::min(end, inner), 4), Text::brief(std::max(end, inner), 4).withUnit(inputs.unit()));
}

/// The declared range fails only where something that was measured in it fails. Else evidence is lacking.
void judgeEnds(Findings& found, Evaluator& evaluator, const MaterialLevels& levels) {
    const Inputs& inputs = evaluator.inputs();
    const double low = found.value("declared.low");
    const double high = found.value("declared.high");
    const bool contradicted =
        low < found.value("loq") || std::ranges::any_of(levels, [=](const MaterialLevel& each) {
            return each.outcome() == Outcome::Fail && !(each.level < low) && !(each.level > high);
        });
    if (!(low < high) || contradicted) {
        found.verdict =
            !found.has("range.low") ? (contradicted ? Outcome::Fail : Outcome::Inconclusive) : found.verdict;
        return;
    }
    if (range::options(inputs).needsEvidence)
        found.gaps += evidenceGaps(evaluator, low, high);
    for (const double end : {low, high}) {
        const bool reached =
            stats::atMost(found.value("range.low"), end) && stats::atMost(end, found.value("range.high"));
        if ((reached && hasTrueZero(inputs)) || speaksForEnd(inputs, levels, end, high - low) ||
            !range::options(inputs).needsEvidence)
            continue;
        if (const auto open = std::ranges::find_if(levels,
                                                   [&](const MaterialLevel& each) {
                                                       return !each.precision.isEmpty() && !each.isPrecise() &&
                                                              isNearEnd(inputs, each, end, high - low);
                                                   });
            open != levels.end()) {
            found.gaps
                << Text::tr(
                       "The range's end at %1 waits for the precision at %2, which has not met its criteria yet.")
                       .arg(Text::brief(end, 4).withUnit(inputs.unit()),
                            Text::brief(open->level, 4).withUnit(inputs.unit()));
            continue;
        }
        found.advice << adviceOnEnd(inputs, end);
        if (found.gaps.isEmpty())
            found.gaps << Text::tr("No level of precision that passes lies near the range's end at %1.")
                              .arg(Text::brief(end, 4).withUnit(inputs.unit()));
    }
    if (!found.fails("declared_range"))
        return reserveAboutTrueness(found, evaluator);
    found.verdict = found.checks["declared_range"] = Outcome::Inconclusive;
    if (found.gaps.isEmpty())
        found.gaps << Text::tr(
            "No level in or beside the range has met the criteria of precision and trueness yet.");
    if (const double from = std::fmax(low, found.value("range.low")),
        to = std::fmin(high, found.value("range.high"));
        found.has("range.low") && from < to)
        found.advice << Text::tr("The range that the data support, %1 to %2, can be declared as it is.")
                            .arg(Text::brief(from, 6), Text::brief(to, 6).withUnit(inputs.unit()));
}

} // namespace

void evaluateRangeOfMaterials(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const MaterialLevels levels = materialLevels(evaluator);
    if (levels.empty())
        return;
    Findings& found = evaluation.levels.emplace_back();
    recordLevels(found, levels);
    recordLoq(found, evaluator);
    const RangeDetail detail = rangeOfLevels(inputs, levels, found.value("loq"));
    found.set("range.low", detail.range.low);
    found.set("range.high", detail.range.high);
    judgeDeclaredRange(found, inputs);
    judgeEnds(found, evaluator, levels);
    judgeLoq(found, inputs);
    found.sources << ownCriterion();
    evaluation.keep(range::step, detail);
}

} // namespace miara
