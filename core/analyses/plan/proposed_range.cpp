#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/precision/precision.h"
#include "core/study/analytes.h"

#include <cmath>

// The range that follows from a legal limit.
namespace miara {
namespace {

using RangeEnds = std::pair<QString, QString>;

RangeEnds declaredEnds(const Content& content, qsizetype analyte) {
    return {content.setting(analyte, range::low), content.setting(analyte, range::high)};
}

RangeEnds proposedEnds(const Content& content, qsizetype analyte) {
    const auto proposal = proposedRange(Inputs(content, analyte));
    return proposal ? RangeEnds(cellText(proposal->first), cellText(proposal->second)) : RangeEnds();
}

bool hasMeasurements(const Content& content, qsizetype analyte) {
    const Inputs inputs(content, analyte);
    return std::ranges::any_of(content.analytes[analyte].tables.keys(),
                               [&](const QString& id) { return inputs.hasRows(id); });
}

} // namespace

std::optional<std::pair<double, double>> proposedRange(const Inputs& inputs) {
    try {
        const double legal = inputs.number(plan::legalLimit);
        if (rulesOf(inputs) == nullptr || !(legal > 0))
            return {};
        const auto rounded = [](double level, int digits) {
            return QString::number(level, 'g', digits).toDouble();
        };
        std::vector<double> levels;
        for (const RuleSetCriterion& each : ruleSetCriteria(inputs, precision::askedLevel))
            for (const BandEdge& border : {each.at, each.from, each.to})
                if (border.of == BandEdge::LegalLimit)
                    levels.push_back(rounded(border.times * legal, 10));
        if (levels.size() > 1)
            return std::pair(std::ranges::min(levels), std::ranges::max(levels));
        const double loq = ruleSetLimit(inputs, limits::largestLoq, legal).limit.at(legal);
        if (!(loq > 0))
            return {};
        // Rounded down, so that the range does not begin above the largest LOQ.
        const double step = std::pow(10.0, std::floor(std::log10(loq) + 1e-9) - 1);
        const double low = rounded(std::floor(loq / step + 1e-9) * step, 2);
        return std::pair(low, rounded(std::max(2 * legal, 10 * low), 10));
    } catch (const Problem&) {
        return {}; // The field that is not valid says so itself.
    }
}

Content withProposedRanges(const Content& before, Content next) {
    for (qsizetype analyte = 0; analyte < next.analytes.size() && next.shared.settings.contains(plan::rules);
         ++analyte) {
        const bool isNew = analyte >= before.analytes.size();
        if (!isNew && before.shared == next.shared && before.analytes[analyte] == next.analytes[analyte])
            continue;
        const RangeEnds proposal = proposedEnds(next, analyte);
        const RangeEnds earlier = isNew ? RangeEnds() : proposedEnds(before, analyte);
        const RangeEnds declared = declaredEnds(next, analyte);
        if (proposal == RangeEnds() || proposal == earlier || (declared != RangeEnds() && declared != earlier) ||
            hasMeasurements(next, analyte))
            continue;
        setForAnalyte(next, analyte, range::low, proposal.first);
        setForAnalyte(next, analyte, range::high, proposal.second);
    }
    return next;
}

} // namespace miara
