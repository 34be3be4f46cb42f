#include "core/analyses/common/effects.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/stability/changes.h"
#include "core/report/reasons.h"

#include <cmath>

// From the checks of the times to how long the sample keeps, and the verdict.
namespace miara {
namespace {

class KeepingJudge {
public:
    KeepingJudge(const Inputs& inputs, const StorageSeries& series, const StorageChanges& changes, Findings& found)
        : m_inputs(inputs), m_series(series), m_changes(changes), m_found(found) {}

    void judge(const std::vector<StoredResults>& all) {
        const std::size_t decisive = decide();
        judgeExclusions(all, decisive);
        addReservations(decisive);
        doubtTimeZero();
        if (m_found.verdict == Outcome::Inconclusive)
            advise(m_series.scatter);
        requireDesign(decisive);
    }

private:
    [[nodiscard]] double allowedAt(std::size_t i) const { return m_series.limit.at(m_changes.bases[i].mean); }
    [[nodiscard]] Text at(std::size_t i) const { return Duration{m_series.times[i].time, m_series.unit}.text(); }
    [[nodiscard]] Outcome outcomeAt(std::size_t i) const { return m_found.checks.value(stability::keyOfTime(i)); }

    /// A difference at time zero is in every later change too, where it may hide a loss.
    void doubtTimeZero() {
        constexpr double shareThatMatters = 1.0 / 3;
        const QString key = stability::keyOfTime(0) + ".change";
        const bool significant = m_found.value(key + ".low") * m_found.value(key + ".high") > 0;
        if (m_series.besideFresh && m_series.times.front().time == 0 &&
            (m_found.fails(stability::keyOfTime(0)) ||
             (significant && std::abs(m_found.value(key)) > shareThatMatters * allowedAt(0))))
            m_found.warnWithReservation(
                Text::tr("At time zero the stored samples already differ from the fresh ones, which no storage "
                         "explains. Check that both were prepared alike."),
                Concern::Contradiction);
    }

    /// What the rule set asks for, and what a time must have to be one.
    void requireDesign(std::size_t decisive) {
        double fewest = stats::infinite;
        for (std::size_t i = 0; i <= decisive; ++i)
            fewest = std::min({fewest, m_changes.results[i].n + static_cast<double>(m_series.times[i].censored),
                               m_changes.bases[i].n});
        requireCount(m_found, m_inputs, stability::leastResults, fewest);
        m_found.gaps += m_series.gaps;
        if (!m_series.timeIsKnown) {
            m_found.gaps << Text::tr("How long were the samples stored? Write that time in place of “stored”.");
            for (const QString& key :
                 QStringList{"keeps", "slope", "u", "u.time", stability::keyOfTime(m_changes.results.size() - 1)})
                m_found.set(key, stats::missing, stats::Reason::NotDetermined);
        } else if (asksForUnit()) {
            m_found.gaps << Text::join({Text::tr("The times have no unit. Are they hours, days, weeks or months?"),
                                        Text::tr("Set the unit of time.").forScreen()});
        }
        if (!m_found.gaps.isEmpty() && m_found.checks["keeps"] == Outcome::Pass)
            m_found.setCheck("keeps", {Outcome::Inconclusive});
    }

    /// A shelf life that is written as the times are can be judged in any unit.
    [[nodiscard]] bool asksForUnit() const {
        return m_series.unit == TimeUnit::None && std::isnan(m_series.required) &&
               stability::options(m_inputs).asksTimeUnit;
    }

    /// Returns the last time that the verdict, or the time shown, rests on.
    size_t decide() {
        const std::size_t count = m_changes.results.size();
        const bool required = !std::isnan(m_series.required);
        const auto stored = [&](std::size_t i) { return m_series.times[i].time - m_changes.start; };
        std::size_t stop = m_changes.firstJudged;
        while (stop < count && outcomeAt(stop) == Outcome::Pass)
            ++stop;
        const double keeps = stop > 0 ? stored(stop - 1) : 0;
        std::size_t decisive = m_changes.firstJudged;
        while (decisive + 1 < count && !(required && stats::atMost(m_series.required, stored(decisive))))
            ++decisive;
        // A failure after the required time says only that the sample changed at some time before.
        bool failed = false;
        for (std::size_t i = m_changes.firstJudged; i <= decisive; ++i)
            failed = failed ||
                     (outcomeAt(i) == Outcome::Fail && (!required || stats::atMost(stored(i), m_series.required)));
        const bool shown = required ? stats::atMost(m_series.required, keeps) : stop == count;
        m_found.verdict = std::isnan(m_changes.allowed) ? Outcome::NotApplicable
                          : failed                      ? Outcome::Fail
                          : shown                       ? Outcome::Pass
                                                        : Outcome::Inconclusive;
        m_found.setCheck("keeps", {m_found.verdict, std::isnan(m_changes.allowed) ? stats::Reason::NoCriterion
                                                                                  : stats::Reason::None});
        m_found.set("keeps", std::isnan(m_changes.allowed) ? stats::missing : keeps, stats::Reason::NoCriterion);
        m_found.set("u.time", required ? m_series.required : stored(count - 1));
        m_found.set("u", m_found.value("slope.sd") * m_found.value("u.time"), m_found.reasons.value("slope.sd"));
        if (m_found.verdict == Outcome::Inconclusive)
            m_found.gaps << whyNotShown(stop);
        else if (m_found.verdict == Outcome::Pass && stop < count)
            m_found.notes << Text::tr("At %1, after the required shelf life, the sample was not shown to keep.")
                                 .arg(at(stop));
        return stop > decisive ? stop - 1 : decisive;
    }

    [[nodiscard]] Text whyNotShown(std::size_t stop) const {
        const Text required = Duration{m_series.required, m_series.unit}.text();
        if (stop == m_changes.results.size())
            return Text::tr("The required shelf life, %1, is longer than the storage that was measured.")
                .arg(required);
        if (outcomeAt(stop) == Outcome::Fail)
            return Text::tr("The sample had changed by %1, and was not measured at the required %2.")
                .arg(at(stop), required);
        return Text::join(
            {Text::tr("Time %1").arg(at(stop)),
             m_series.times[stop].censored > 0
                 ? Text::tr("Results are below a limit, so the change is not known. The analyte may be lost.")
                 : reasonText(m_found.reasons.value(stability::keyOfTime(stop)))},
            ": ");
    }

    void judgeExclusions(const std::vector<StoredResults>& all, std::size_t decisive) {
        Tally ofKeeping;
        Tally tally;
        Tally later;
        for (const StoredResults& each : all) {
            (each.time <= m_series.times[decisive].time ? tally : later) += each.tally;
            ofKeeping += each.time - m_changes.start <= m_found.value("keeps") ? each.tally : Tally();
            if (!each.hasResults())
                m_found.addReservation(Text::tr("Every result at %1 is excluded, so that time is not judged.")
                                           .arg(Duration{each.time, m_series.unit}.text()),
                                       Concern::LeftOut);
        }
        judgeLeftOut(m_found, m_inputs, tally);
        if (later.leftOut > 0)
            m_found.addReservationAlreadySaid(
                Text::tr("Results after the required shelf life are excluded or below a limit."), Concern::LeftOut);
        // The time shown must not be bought by excluding results.
        Findings shown;
        judgeLeftOut(shown, m_inputs, ofKeeping);
        if (!shown.gaps.isEmpty()) {
            m_found.set("keeps", 0);
            if (m_found.gaps.isEmpty())
                m_found.gaps = shown.gaps;
        }
        if (!m_found.gaps.isEmpty() && m_found.verdict == Outcome::Pass)
            m_found.setCheck("keeps", {Outcome::Inconclusive});
    }

    void addReservations(std::size_t decisive) {
        QList<Text> few;
        QList<Text> close;
        for (std::size_t i = 0; i <= decisive; ++i) {
            const QString key = stability::keyOfTime(i) + ".change";
            const double fresh = m_series.besideFresh ? m_changes.bases[i].n : stats::infinite;
            if (std::min(m_changes.results[i].n, fresh) < 3 && m_series.times[i].censored == 0)
                few << at(i);
            if (i >= m_changes.firstJudged && outcomeAt(i) == Outcome::Pass && !m_changes.limitIsScatter &&
                std::max(-m_found.value(key + ".low"), m_found.value(key + ".high")) > allowedAt(i))
                close << at(i);
        }
        const auto listed = [](const QList<Text>& times) {
            return Text::join(times.mid(0, 6) << (times.size() > 6 ? Text::notation("…") : Text()), "; ");
        };
        if (!few.isEmpty())
            m_found.addReservation(Text::tr("There are fewer than 3 results at: %1.").arg(listed(few)),
                                   Concern::FewData);
        if (!close.isEmpty())
            m_found.addReservation(
                Text::tr("The interval of the change reaches beyond the allowed one at: %1.").arg(listed(close)));
        if (m_changes.start > 0)
            m_found.addReservation(
                Text::tr("The first results are from %1. Storage is counted from then, and any earlier "
                         "change is unknown.")
                    .arg(at(0)));
        if (m_series.unit == TimeUnit::None && !asksForUnit())
            m_found.addReservation(
                Text::join({Text::tr("The times have no unit."), Text::tr("Set the unit of time.").forScreen()}));
        for (const Text& doubt : std::as_const(m_series.doubts))
            m_found.addReservation(doubt);
        m_found.noteFailed({{"trend", Text::tr("Test for a trend")}});
    }

    void advise(const stats::StorageScatter& scatter) {
        constexpr int usual = 3;
        std::size_t stop = m_changes.firstJudged;
        while (stop < m_changes.results.size() && outcomeAt(stop) == Outcome::Pass)
            ++stop;
        if (stop == m_changes.results.size() || outcomeAt(stop) == Outcome::Fail) {
            m_found.advice << Text::tr("Measure %n result(s) at %1.", nullptr, usual)
                                  .arg(Duration{m_changes.start + m_series.required, m_series.unit}.text());
            return;
        }
        const stats::Reason reason = m_found.reasons.value(stability::keyOfTime(stop));
        int needed = reason == stats::Reason::NeedsReplicates ? usual : 0;
        if (reason == stats::Reason::NoPower)
            needed = leastCount(m_changes.results[stop].n, [&](double n) {
                stats::StorageScatter more = scatter;
                more.ofMeans = false;
                more.dof = stats::count(m_changes.results) * (n - 1);
                return more.halfWidth(n, std::isinf(m_changes.bases[stop].n) ? stats::infinite : n,
                                      m_inputs.alpha()) <= m_changes.allowed;
            });
        if (needed > 0)
            m_found.advice << Text::tr("Repeat the storage with %n result(s) at each time.", nullptr, needed);
        else if (reason == stats::Reason::NoPower && std::fmax(scatter.ofDays, scatter.between) > 0)
            m_found.advice
                << Text::tr("Days of analysis differ by s = %1, which no replicates make up for. Analyse all times "
                            "in one run.")
                       .arg(Text::digits(std::fmax(scatter.ofDays, scatter.between), 2).withUnit(m_inputs.unit()));
    }

    const Inputs& m_inputs;
    const StorageSeries& m_series;
    const StorageChanges& m_changes;
    Findings& m_found;
};

} // namespace

void judgeKeeping(const Inputs& inputs, const StorageSeries& series, const StorageChanges& changes,
                  const std::vector<StoredResults>& all, Findings& found) {
    KeepingJudge(inputs, series, changes, found).judge(all);
}

} // namespace miara
