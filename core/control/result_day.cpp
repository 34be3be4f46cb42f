#include "core/control/result_day.h"

#include "core/control/chart_signals.h"
#include "core/control/record.h"

#include <QRegularExpression>

namespace miara {

ControlledDays::ControlledDays(const MethodFiles& files, const MethodState& state, const ApprovalContext& context)
    : m_records(recordsThatCount(files)), m_authority(authorityOf(files, context)),
      m_today(QDate::fromString(context.day(), Qt::ISODate)) {
    const Entry approval = state.approval.workflow.signature("approved");
    m_inForceFrom = std::max(dayOf(approval), QDate::fromString(approval.terms.value("valid_from"), Qt::ISODate));
    for (qsizetype record = 0; record < m_records.size(); ++record) {
        const Content& content = m_records.at(record).study.content;
        m_interval = std::max(m_interval, content.setting(allAnalytes, chart::interval).toInt());
        for (qsizetype chart = 0; chart < content.analytes.size(); ++chart)
            m_charts << WatchedChart{record, chart, state.analyteNamed(analyteOfChart(content, chart))};
    }
}

void ControlledDays::addSignalsAround(ResultDay& found, const WatchedChart& watched, QDate day) const {
    const KnownFile& record = m_records[watched.record];
    const ControlChart& chart = record.charts[watched.chart].chart;
    const std::span<const Run> earlier = chart.between({}, day);
    const std::span<const Run> later = std::span(chart.runs).subspan(earlier.size());
    const auto isJudged = [](const Run& run) { return run.verdict != stats::RunVerdict::NotJudged; };
    const auto last = std::find_if(earlier.rbegin(), earlier.rend(), isJudged);
    const auto next = std::ranges::find_if(later, isJudged);
    if (chart::mustFindAnalyte(chart.kind) && !earlier.empty() && earlier.back().results == 0 &&
        earlier.back().date == day)
        found.holds << Text::tr("It was measured on %1, when the control of the chart “%2” gave no measured value. "
                                "Measure it again.")
                           .arg(isoDate(day), chart.name);
    if (last != earlier.rend() && last->verdict == stats::RunVerdict::OutOfControl) {
        const Entry evaluation = evaluationOf(record.study, signalOf(chart, *last).id, m_authority);
        const Text what = Text::tr("It was measured on %1, when the chart “%2” was out of control (run of %3).")
                              .arg(isoDate(day), chart.name, chart.nameOf(*last));
        static const QRegularExpression accepting(R"(^(?:yes|accept\w*|tak|(?:za)?akcept\w*)\b)",
                                                  QRegularExpression::CaseInsensitiveOption);
        if (evaluation.terms.value("decision").contains(accepting))
            found.remarks << Text::join(
                {what, Text::tr("%1 decided on that work: %2").arg(evaluation.who, evaluation.terms["decision"])});
        else
            found.holds << Text::join({what, Text::tr("Measure it again, or have a manager accept that work, in a "
                                                      "signed decision that begins with “Yes”.")});
    } else if (next != later.end() && next->verdict == stats::RunVerdict::OutOfControl) {
        found.remarks << Text::tr(
                             "It was measured on %1, and the next run of the chart “%2”, %3, was out of control.")
                             .arg(isoDate(day), chart.name, chart.nameOf(*next));
    }
}

ResultDay ControlledDays::of(const QString& analyte, QDate day) const {
    ResultDay found;
    if (!day.isValid())
        return found;
    for (const WatchedChart& watched : m_charts) {
        if (!watched.analyte.isEmpty() && watched.analyte != analyte)
            continue;
        const ControlChart& chart = m_records[watched.record].charts[watched.chart].chart;
        if (const std::span<const Run> runs = chart.between({}, day);
            !runs.empty() && runs.back().date > found.runDate)
            std::tie(found.runDate, found.runLabel) = std::pair(runs.back().date, chart.labelOf(runs.back()));
        if (day < m_today)
            addSignalsAround(found, watched, day);
    }
    if (day < m_inForceFrom)
        found.remarks << Text::tr("It was measured on %1, before this revision came into force on %2.")
                             .arg(isoDate(day), isoDate(m_inForceFrom));
    if (day < m_today && !m_records.isEmpty() && found.runDate.addDays(m_interval) < day)
        found.remarks << Text::tr("It was measured on %1, and no control run covers that day.").arg(isoDate(day));
    return found;
}

} // namespace miara
