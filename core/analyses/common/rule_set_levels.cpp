#include "core/analyses/common/rule_set_limits.h"
#include "core/report/rules_text.h"

#include <cmath>

// The levels at which a rule set wants a characteristic measured.
namespace miara {
namespace {

struct AskedLevel {
    const RuleSetCriterion& criterion;
    double at; ///< each is missing where the criterion has none
    double from;
    double to;

    [[nodiscard]] bool isMetBy(const MeasuredLevel& measured) const {
        return criterion.isPoint() ? isSameLevel(measured.level, at) : hasInBand(measured);
    }

    [[nodiscard]] bool hasInBand(const MeasuredLevel& measured) const {
        const double stray = measured.nominal ? 1 : sameLevelFactor;
        const auto precedes = [](double first, double second, bool orEqual) {
            return std::isnan(first + second) ||
                   (orEqual ? stats::atMost(first, second) : !stats::atMost(second, first));
        };
        return criterion.isBanded() && precedes(from, measured.level * stray, criterion.from.included) &&
               precedes(measured.level / stray, to, criterion.to.included);
    }

    /// The level itself, or a border that belongs to the band, the upper one first.
    [[nodiscard]] double proposal() const {
        if (criterion.isPoint())
            return at;
        if (std::isnan(to))
            return criterion.from.included ? from : 1.5 * from;
        return criterion.to.included ? to : (std::fmax(from, 0) + to) / 2;
    }

    [[nodiscard]] Text gap(const Inputs& inputs) const {
        const auto amount = [&](double level) { return Text::brief(level, 4).withUnit(inputs.unit()); };
        const Text sentence =
            criterion.isPoint() ? Text::tr("The rule set asks for a level at %1.").arg(amount(at))
            : std::isnan(to)    ? Text::tr("The rule set asks for a level of at least %1.").arg(amount(from))
            : std::isnan(from)  ? Text::tr("The rule set asks for a level of at most %1.").arg(amount(to))
                                : Text::tr("The rule set asks for a further level between %1 and %2.")
                                     .arg(Text::brief(from, 4), amount(to));
        return Text::join(
            {sentence,
             Text::notation("(%1; %2)").arg(levelsOfBand(*rulesOf(inputs), criterion), criterion.source)});
    }
};

/// A table that is judged alone has no declared range, and its own ends stand for it. Throws Problem.
AskedLevel placeOfDemand(const Inputs& inputs, const RuleSetCriterion& criterion, const std::vector<double>& ends) {
    const auto level = [&](const BandEdge& border) {
        const bool low = border.of == BandEdge::Lowest;
        if ((!low && border.of != BandEdge::Highest) || inputs.number(low ? range::low : range::high) > 0)
            return levelOfBorder(inputs, border);
        if (ends.empty())
            throw Problem(Text::tr("Still to fill in: %1.").arg(settingKind(low ? range::low : range::high).label));
        return border.times * (low ? ends.front() : ends.back());
    };
    return {criterion, level(criterion.at), level(criterion.from), level(criterion.to)};
}

/// One level answers one demand, so the first that fits leaves the list. Missing where none does.
double takeLevel(QList<MeasuredLevel>& measured, const std::function<bool(const MeasuredLevel&)>& fits) {
    const auto found = std::ranges::find_if(measured, fits);
    const double level = found == measured.end() ? stats::missing : found->level;
    measured.removeIf(
        [&](const MeasuredLevel& each) { return !std::isnan(level) && isSameLevel(each.level, level); });
    return level;
}

} // namespace

void LevelsLacking::recordIn(Findings& found) const {
    found.gaps += gaps;
    for (const Text& each : replaced)
        found.addReservation(each, Concern::FewData);
}

LevelsLacking lackingLevels(const Inputs& inputs, CriterionName key, QList<MeasuredLevel> measured) {
    if (const Text lack = lackOfGroup(inputs, key); !lack.isEmpty())
        return {{lack}};
    std::ranges::sort(measured, {}, &MeasuredLevel::level);
    std::vector<double> ends;
    std::ranges::transform(measured, std::back_inserter(ends), &MeasuredLevel::level);
    const QList<RuleSetCriterion> criteria = ruleSetCriteria(inputs, key);
    std::vector<AskedLevel> unmet;
    try {
        for (const RuleSetCriterion& criterion : criteria)
            if (const AskedLevel asked = placeOfDemand(inputs, criterion, ends);
                std::isnan(takeLevel(measured, std::bind_front(&AskedLevel::isMetBy, asked))))
                unmet.push_back(asked);
    } catch (const Problem& problem) {
        return {{problem.message}};
    }
    LevelsLacking lacking;
    for (const AskedLevel& asked : unmet) {
        const double other = takeLevel(measured, std::bind_front(&AskedLevel::hasInBand, asked));
        if (std::isnan(other))
            lacking.gaps << asked.gap(inputs);
        else if (other > asked.at)
            lacking.replaced << Text::tr("The level %1 stands for %2. The rule set allows that only where the "
                                         "lower one cannot reasonably be reached.")
                                    .arg(Text::brief(other, 4).withUnit(inputs.unit()),
                                         Text::brief(asked.at, 4).withUnit(inputs.unit()));
    }
    return lacking;
}

std::vector<double> levelsAskedFor(const Inputs& inputs, CriterionName key) {
    std::vector<double> levels;
    try {
        for (const RuleSetCriterion& criterion : ruleSetCriteria(inputs, key))
            levels.push_back(QString::number(placeOfDemand(inputs, criterion, {}).proposal(), 'g', 10).toDouble());
    } catch (const Problem&) {
        return {}; // The plan names what is still to be filled in.
    }
    std::ranges::sort(levels);
    return levels;
}

} // namespace miara
