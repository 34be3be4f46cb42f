#include "core/analyses/stability/changes.h"

#include "core/analyses/common/effects.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/precision/precision.h"

#include <cmath>

namespace miara {
namespace {

bool isMeasuredFromFirst(const Inputs& inputs, const StorageSeries& series) {
    return inputs.choice(stability::against) == stability::ComparedWith::First && !series.besideFresh;
}

class TimesComparer {
public:
    TimesComparer(Evaluator& evaluator, StorageSeries& series, Findings& found)
        : m_evaluator(evaluator), m_inputs(evaluator.inputs()), m_series(series), m_found(found) {}

    StorageChanges compare() {
        for (const StoredResults& each : m_series.times)
            m_changes.results.push_back(stats::summarise(valuesOf(each.readings)));
        findBases();
        if (m_inputs.onIntervalScale() && m_inputs.tolerance(stability::change).relative)
            m_found.gaps << limitInUnitIsNeeded(m_inputs, stability::change);
        else
            findLimit();
        m_found.set("base", m_changes.base);
        m_found.set("change.allowed", m_changes.allowed, stats::Reason::NoCriterion);
        m_found.set("times", stats::count(m_series.times));
        m_found.set("shelf_life", m_series.required);
        m_series.scatter = fitMeans();
        for (std::size_t i = 0; i < m_changes.results.size(); ++i)
            judgeTime(i, m_series.scatter);
        return m_changes;
    }

private:
    /// What each time is compared with. A nominal value is exact, as if it were the mean of infinitely many.
    void findBases() {
        const bool fromFirst = isMeasuredFromFirst(m_inputs, m_series);
        const bool fromNominal = !fromFirst && !m_series.besideFresh;
        std::vector<double> everyFresh;
        for (const StoredResults& each : m_series.times) {
            m_changes.bases.push_back(fromNominal          ? stats::Summary{stats::infinite, m_series.nominal}
                                      : each.fresh.empty() ? m_changes.results.front()
                                                           : stats::summarise(valuesOf(each.fresh)));
            std::ranges::copy(valuesOf(each.fresh), std::back_inserter(everyFresh));
        }
        m_changes.base = m_series.besideFresh ? stats::summarise(everyFresh).mean : m_changes.bases.front().mean;
        m_changes.firstJudged = fromNominal || !m_series.times.front().fresh.empty() ? 0 : 1;
        m_changes.start = fromFirst ? m_series.times.front().time : 0;
    }

    void findLimit() {
        const Tolerance own = limitAt(m_inputs, stability::change, m_changes.base).recordIn(m_found);
        const CriterionName key = m_series.inSolution ? stability::changeInSolution : stability::changeInMatrix;
        m_series.limit = own;
        if (!ruleSetCriteria(m_inputs, key).isEmpty()) {
            const FoundLimit limit = stricterLimit(
                m_inputs, own, ruleSetLimit(m_inputs, key, m_changes.base, LevelKind::Nominal, precisionFound()),
                m_changes.base);
            m_series.limit = limit.recordIn(m_found);
            m_changes.limitIsScatter = limit.isFound;
        }
        if (m_changes.limitIsScatter)
            m_found.notes << Text::tr(
                "The allowed change follows from the precision that the study found at the nearest level.");
        m_changes.allowed = m_series.limit.at(m_changes.base);
    }

    [[nodiscard]] FiguresFound precisionFound() const {
        const bool relative = hasTrueZero(m_inputs);
        const auto nearest = [&](double PrecisionAt::*figure) {
            return Tolerance{nearestPrecision(m_evaluator, m_changes.base, figure, relative).*figure, relative};
        };
        FiguresFound figures;
        figures.insert(precision::repeatability, nearest(relative ? &PrecisionAt::cvR : &PrecisionAt::sr));
        figures.insert(precision::intermediate, nearest(relative ? &PrecisionAt::cvI : &PrecisionAt::sI));
        return figures;
    }

    [[nodiscard]] double allowedAt(std::size_t i) const { return m_series.limit.at(m_changes.bases[i].mean); }
    [[nodiscard]] bool isBeyond(std::size_t i) const {
        return !stats::atMost(std::abs(m_changes.results[i].mean - m_changes.bases[i].mean), allowedAt(i));
    }

    /// Beside fresh samples, as if it had been measured on a day when they gave the mean of all.
    [[nodiscard]] double withoutDaysError(std::size_t i) const {
        const double mean = m_changes.results[i].mean;
        if (!m_series.besideFresh)
            return mean;
        return hasTrueZero(m_inputs) && m_changes.bases[i].mean > 0
                   ? mean * m_changes.base / m_changes.bases[i].mean
                   : mean - m_changes.bases[i].mean + m_changes.base;
    }

    /// A time with results below a limit has no mean: that of the rest would be too high.
    stats::StorageScatter fitMeans() {
        std::vector<double> times;
        std::vector<double> means;
        std::vector<stats::Summary> results;
        std::size_t steady = 0;
        double n = 0;
        for (std::size_t i = 0; i < m_changes.results.size(); ++i) {
            n += m_changes.results[i].n;
            if (m_series.times[i].censored > 0)
                continue;
            steady += steady == times.size() && (std::isnan(m_changes.allowed) || !isBeyond(i)) ? 1U : 0U;
            times.push_back(m_series.times[i].time);
            means.push_back(withoutDaysError(i));
            results.push_back(m_changes.results[i]);
        }
        const stats::StorageTrend trend = stats::trendOf(times, means, m_inputs.alpha());
        m_found.set("n", n);
        m_found.set("slope", trend.slope, trend.test.reason);
        m_found.set("intercept", trend.intercept, trend.test.reason);
        m_found.setTest("slope.t", trend.test);
        m_found.setCheck("trend", trend.test);
        // Beside fresh samples no day's error is left, and their replicates tell of the scatter too.
        if (m_series.besideFresh)
            results.insert(results.end(),
                           m_changes.bases.begin() + static_cast<std::ptrdiff_t>(m_changes.firstJudged),
                           m_changes.bases.end());
        stats::StorageScatter scatter = stats::scatterOf(times, results, m_series.besideFresh ? 0 : steady);
        // So few times show no scatter about their line, and replicates show none between days.
        if (!scatter.ofMeans && std::isnan(scatter.between) && stability::options(m_inputs).daysDiffer &&
            !m_series.inOneRun)
            scatter.ofDays = spreadBetweenDays(m_evaluator, m_changes.base).sd;
        if (scatter.ofDays > 0)
            m_found.set("days.sd", scatter.ofDays);
        m_found.set("sd", scatter.sd, scatter.reason);
        m_found.set("sd.dof", scatter.dof);
        m_found.set("sd.of_means", scatter.ofMeans ? 1 : 0);
        return scatter;
    }

    void judgeTime(std::size_t i, const stats::StorageScatter& scatter) {
        const StoredResults& stored = m_series.times[i];
        const QString key = stability::keyOfTime(i);
        const double mean = stored.censored > 0 ? stats::missing : m_changes.results[i].mean;
        const double base = m_changes.bases[i].mean;
        const double halfWidth =
            i < m_changes.firstJudged
                ? stats::missing
                : scatter.halfWidth(m_changes.results[i].n, m_changes.bases[i].n, m_inputs.alpha());
        m_found.set(key, stored.time);
        m_found.set(key + ".n", m_changes.results[i].n);
        m_found.set(key + ".mean", mean);
        if (!stored.fresh.empty())
            m_found.set(key + ".fresh", base);
        m_found.set(key + ".change", mean - base);
        m_found.set(key + ".change.low", mean - base - halfWidth);
        m_found.set(key + ".change.high", mean - base + halfWidth);
        m_found.set(key + ".change.percent",
                    base > 0 && hasTrueZero(m_inputs) ? 100 * (mean - base) / base : stats::missing);
        if (i < m_changes.firstJudged)
            return;
        const auto censored = static_cast<double>(stored.censored);
        const double highest = ((stored.readings.empty() ? 0 : m_changes.results[i].n * m_changes.results[i].mean) +
                                censored * stored.bound) /
                               (m_changes.results[i].n + censored);
        if (std::isnan(m_changes.allowed))
            m_found.setCheck(key, stats::notApplicable(stats::Reason::NoCriterion));
        else if (stored.censored > 0)
            m_found.setCheck(key, {highest < base - allowedAt(i) ? Outcome::Fail : Outcome::Inconclusive});
        else if (isBeyond(i))
            m_found.setCheck(key, {Outcome::Fail});
        else if (scatter.reason != stats::Reason::None)
            m_found.setCheck(key, {Outcome::Inconclusive, scatter.reason});
        else // No design can narrow the interval to a limit that is the method's own scatter.
            m_found.setCheck(key, m_changes.limitIsScatter || stats::atMost(halfWidth, allowedAt(i))
                                      ? stats::Test{Outcome::Pass}
                                      : stats::Test{Outcome::Inconclusive, stats::Reason::NoPower});
    }

    Evaluator& m_evaluator;
    const Inputs& m_inputs;
    StorageSeries& m_series;
    Findings& m_found;
    StorageChanges m_changes;
};

} // namespace

Text whyNoChanges(const Inputs& inputs, const StorageSeries& series) {
    const StoredResults& first = series.times.front();
    const bool fromFirst = isMeasuredFromFirst(inputs, series);
    const bool fromNominal = !fromFirst && !series.besideFresh;
    const auto isNotAboveZero = [&](const MeasuredValues& readings) {
        return hasTrueZero(inputs) && !readings.empty() && !(stats::summarise(valuesOf(readings)).mean > 0);
    };
    if (fromNominal && inputs.onIntervalScale() && std::isnan(series.nominal))
        return Text::tr("The change is measured from the nominal value, so one is needed.");
    if (fromNominal && hasTrueZero(inputs) && !(series.nominal > 0))
        return Text::tr("The change is measured from the nominal value, so one above zero is needed.");
    if (std::ranges::none_of(series.times, [&](const StoredResults& each) {
            return each.time > (fromFirst ? first.time : 0) && each.hasResults();
        }))
        return Text::tr(
            "There are results of one time only; stability needs the start and at least one later time.");
    if (std::ranges::any_of(series.times, isNotAboveZero, &StoredResults::fresh))
        return Text::tr("The mean of the fresh samples is zero or negative, so there is nothing to compare with.");
    if (fromFirst && (first.readings.empty() || first.censored > 0))
        return Text::tr(
            "Results at the first time are excluded or below a limit, so there is no mean to compare with.");
    if (fromFirst && inputs.tolerance(stability::change).relative && isNotAboveZero(first.readings))
        return Text::tr("The mean at the first time is zero or negative, so a change in per cent has no meaning.");
    return {};
}

StorageChanges measureChanges(Evaluator& evaluator, StorageSeries& series, Findings& found) {
    return TimesComparer(evaluator, series, found).compare();
}

} // namespace miara
