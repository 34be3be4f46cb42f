#include "ui/study/analyte_verdicts.h"

#include "core/analyses/report/report.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <numeric>

namespace miara {
namespace {

KeyFigures shownHeadlines(Evaluator& evaluator, const QString& step) {
    KeyFigures figures = headlinesOf(evaluator, step);
    for (KeyFigure& figure : figures)
        if (figure.byOtherCheck)
            figure.shown = Text::join({figure.shown, Text::tr("(by another check)")});
    return figures;
}

} // namespace

QList<qsizetype> poorestFirst(const QList<AnalyteVerdict>& verdicts) {
    QList<qsizetype> order(verdicts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](qsizetype analyte) {
        const AnalyteVerdict& one = verdicts[analyte];
        return std::tuple(one.verdict != Outcome::Fail, one.verdict == Outcome::Pass, !one.deviationAccepted);
    });
    return order;
}

QList<AnalyteVerdicts::Known> AnalyteVerdicts::current(QWidget* parent, bool withFigures) {
    const Study study = m_document.trustedStudy();
    const ErratumSet withheld = errataAfter(study.signedResults.version);
    QList<Known> all;
    const auto calculate = [&](Progress* progress) {
        for (qsizetype analyte = 0; analyte < study.content.analytes.size(); ++analyte) {
            advance(progress, static_cast<double>(analyte), stats::count(study.content.analytes));
            const Inputs inputs(study.content, analyte, withheld);
            if (const auto known = m_known.find(inputs.analyte());
                known != m_known.end() && known->second.first == inputs &&
                (!withFigures || !known->second.second.headlines.isEmpty())) {
                all << known->second.second;
                continue;
            }
            Evaluator evaluator = evaluatorFor(study, analyte, {.monteCarlo = false});
            Known found{verdictOf(evaluator)};
            for (const Step& step : steps())
                if ((step.isCharacteristic() || step.id == report::step) && inputs.plans(step.id))
                    found.outcomes.insert(step.id, characteristicOutcome(evaluator, step.id));
            for (const QString& id : withFigures ? found.outcomes.keys() : QStringList())
                found.headlines.insert(id, shownHeadlines(evaluator, id));
            m_known.insert_or_assign(inputs.analyte(), std::pair(inputs, found));
            all << found;
        }
    };
    return runShowingProblems(
               parent, [&] { runWithProgress(parent, shown(Text::tr("Calculating every analyte…")), calculate); })
               ? all
               : QList<Known>();
}

} // namespace miara
