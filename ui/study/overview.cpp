#include "ui/study/overview.h"

#include "core/study/steps.h"

#include <QCheckBox>

namespace miara {

Overview::Overview(AnalyteVerdicts& verdicts, QWidget* parent)
    : ListView(tr("Search for an analyte"), parent), m_verdicts(verdicts),
      m_onlyOpen(new QCheckBox(tr("Only those that fail or are incomplete"))) {
    setObjectName("overview");
    addTool(m_onlyOpen);
    connect(m_onlyOpen, &QCheckBox::toggled, this, &Overview::refresh);
    connect(this, &ListView::activated, this, [this](int row, int column) {
        emit stepChosen(m_analytes[row], m_steps.value(column - 1, report::step));
    });
}

void Overview::refresh() {
    const QList<AnalyteVerdicts::Known> all = m_verdicts.current(this);
    if (all.isEmpty())
        return setTable({});
    TableBlock table{{Text::tr("Analyte"), Text::tr("Outcome")}};
    m_steps = QStringList{report::step};
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || std::ranges::none_of(all, [&](const AnalyteVerdicts::Known& one) {
                return one.outcomes.contains(step.id);
            }))
            continue;
        m_steps << step.id;
        table.header << step.title;
    }
    m_analytes.clear();
    for (qsizetype analyte = 0; analyte < all.size(); ++analyte) {
        const AnalyteVerdicts::Known& known = all[analyte];
        if (known.report.verdict == Outcome::Pass && !known.report.deviationAccepted && m_onlyOpen->isChecked())
            continue;
        m_analytes << analyte;
        table.rows << QList<TableCell>{known.report.analyte};
        for (const QString& step : m_steps)
            table.rows.last() << known.outcomes.value(step);
    }
    setTable(table);
}

} // namespace miara
