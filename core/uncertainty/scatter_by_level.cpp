#include "core/uncertainty/scatter_by_level.h"

#include "core/stats/precision.h"

#include <algorithm>
#include <cmath>

namespace miara::uncertainty {
namespace {

/// Levels that have a series in common count their series once.
double sharedSeriesDof(const std::vector<LevelScatter>& levels) {
    std::vector<std::pair<std::set<std::string>, double>> groups;
    for (const LevelScatter& level : levels) {
        if (std::isnan(level.sI))
            continue;
        std::pair joined(level.series, level.dofBetween);
        std::erase_if(groups, [&](const auto& group) {
            const bool shares = std::ranges::any_of(
                level.series, [&](const std::string& name) { return group.first.contains(name); });
            if (shares) {
                joined.first.insert(group.first.begin(), group.first.end());
                joined.second = std::min(joined.second, group.second);
            }
            return shares;
        });
        groups.push_back(joined);
    }
    double dof = 0;
    for (const auto& [series, own] : groups)
        dof += std::max(stats::count(series) - 1, own);
    return dof;
}

} // namespace

ScatterByLevel::ScatterByLevel(std::vector<LevelScatter> levels, bool trueZero, double alpha)
    : m_levels(std::move(levels)), m_trueZero(trueZero) {
    std::erase_if(m_levels, [=](const LevelScatter& each) { return trueZero && !(each.level > 0); });
    std::ranges::stable_sort(m_levels, {}, &LevelScatter::level);
    std::vector<stats::Spread> within;
    std::vector<stats::Spread> overall;
    for (const LevelScatter& each : m_levels) {
        if (!std::isnan(each.sr)) {
            m_repeatability.push_back({each.level, stats::square(each.sr), each.dofR});
            within.push_back({each.sr / unitOf(each), each.dofR});
        }
        if (!std::isnan(each.sI)) {
            m_intermediate.push_back({each.level, stats::square(each.sI), each.dofBetween});
            overall.push_back({each.sI / unitOf(each), each.dofBetween});
        }
    }
    if (m_intermediate.empty())
        throw stats::NotCalculable(stats::Reason::NoIntermediatePrecision);
    // Single results in each series leave only s_I to compare.
    m_test = stats::bartlett(within.size() < overall.size() ? overall : within, alpha);
    pool();
}

void ScatterByLevel::pool() {
    Scatter sum{.dofWithin = 0, .dofBetween = 0, .seriesSize = 0};
    for (const LevelScatter& each : m_levels)
        if (!std::isnan(each.sr)) {
            sum.within += each.dofR * stats::square(each.sr / unitOf(each));
            sum.dofWithin += each.dofR;
        }
    const double within = sum.dofWithin > 0 ? sum.within / sum.dofWithin : 0;
    // By the number of series. Satterthwaite's ν as a weight would favour the levels whose days happened to agree.
    for (const LevelScatter& each : m_levels)
        if (!std::isnan(each.sI)) {
            const double own = std::isnan(each.sr) ? within : stats::square(each.sr / unitOf(each));
            sum.between += each.dofBetween * std::max(0.0, stats::square(each.sI / unitOf(each)) - own);
            sum.seriesSize += each.dofBetween * each.seriesSize;
            sum.dofBetween += each.dofBetween;
        }
    m_pooled = {within, sum.between / sum.dofBetween, sum.dofWithin, sharedSeriesDof(m_levels),
                sum.seriesSize / sum.dofBetween};
}

ScatterByLevel::Node ScatterByLevel::between(const std::vector<Node>& nodes, double level) const {
    if (nodes.empty())
        return {};
    const auto above = std::ranges::lower_bound(nodes, level, {}, &Node::level);
    if (above == nodes.begin())
        return *above;
    const Node& low = *(above - 1);
    if (above == nodes.end())
        return {level, low.variance * (m_trueZero ? stats::square(level / low.level) : 1), low.dof};
    const double dof = std::min(low.dof, above->dof);
    if (!m_trueZero || !(low.variance > 0 && above->variance > 0))
        return {level, std::lerp(low.variance, above->variance, (level - low.level) / (above->level - low.level)),
                dof};
    const double share = std::log(level / low.level) / std::log(above->level / low.level);
    return {level, low.variance * std::pow(above->variance / low.variance, share), dof};
}

Scatter ScatterByLevel::at(double level) const {
    if (!isInterpolated())
        return m_pooled.times(m_trueZero ? std::max(level, lowest()) : 1);
    const Node within = between(m_repeatability, level);
    const Node whole = between(m_intermediate, level);
    return {within.variance, std::max(0.0, whole.variance - within.variance), within.dof, whole.dof,
            m_pooled.seriesSize};
}

Scatter ScatterByLevel::inProportionAt(double level) const {
    return m_trueZero && level < lowest() ? at(lowest()).times(level / lowest()) : at(level);
}

double ScatterByLevel::intermediateNear(double level) const {
    double largest = 0;
    for (const LevelScatter& each : m_levels)
        if (stats::atMost(std::abs(level - each.level), 0.2 * (m_trueZero ? each.level : highest() - lowest())))
            largest = std::fmax(largest, each.sI);
    return largest;
}

ScatterByLevel ScatterByLevel::withMoreSeries(double added) const {
    ScatterByLevel more = *this;
    const double replicates = added * (m_pooled.seriesSize - 1);
    for (Node& node : more.m_repeatability)
        node.dof += replicates;
    for (Node& node : more.m_intermediate)
        node.dof += added;
    more.m_pooled.dofWithin += replicates * stats::count(m_repeatability);
    more.m_pooled.dofBetween += added;
    return more;
}

} // namespace miara::uncertainty
