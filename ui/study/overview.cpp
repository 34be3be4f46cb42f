#include "ui/study/overview.h"

#include "core/report/steps/validation.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"

#include <QCheckBox>

namespace miara {

Overview::Overview(Document& document, QWidget* parent)
    : ListView(tr("Search for an analyte"), parent), m_document(document),
      m_onlyOpen(new QCheckBox(tr("Only those that fail or are incomplete"))) {
    setObjectName("overview");
    addTool(m_onlyOpen);
    connect(m_onlyOpen, &QCheckBox::toggled, this, &Overview::refresh);
    connect(this, &ListView::activated, this,
            [this](int row, int column) { emit stepChosen(m_analytes[row], m_steps.value(column - 1, "report")); });
}

void Overview::refresh() {
    const Content content = m_document.content();
    const auto calculate = [&](Progress* progress) {
        for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
            advance(progress, static_cast<double>(analyte), stats::count(content.analytes));
            const Inputs inputs(content, analyte);
            if (const auto known = m_known.find(inputs.analyte());
                known != m_known.end() && known->second.inputs == inputs)
                continue;
            Evaluator evaluator(inputs, {.monteCarlo = false});
            Known found{inputs, {}, evaluator.of("report").state() == StepState::Met};
            for (const Step& step : steps())
                if ((step.isCharacteristic() || step.id == "report") && inputs.plans(step.id))
                    found.outcomes.insert(step.id, characteristicOutcome(evaluator, step.id));
            m_known.insert_or_assign(inputs.analyte(), found);
        }
    };
    if (!guarded(this, [&] { runWithProgress(this, tr("Calculating every analyte…"), calculate); }))
        return setTable({});
    TableBlock table{{Text::tr("Analyte"), Text::tr("Outcome")}};
    m_steps = QStringList{"report"};
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || std::ranges::none_of(content.analytes, [&](const Analyte& one) {
                return m_known.at(one.name).outcomes.contains(step.id);
            }))
            continue;
        m_steps << step.id;
        table.header << step.title;
    }
    m_analytes.clear();
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
        const Known& known = m_known.at(content.analytes[analyte].name);
        if (known.met && m_onlyOpen->isChecked())
            continue;
        m_analytes << analyte;
        table.rows << QList<TableCell>{known.inputs.analyte()};
        for (const QString& step : m_steps)
            table.rows.last() << known.outcomes.value(step);
    }
    setTable(table);
}

} // namespace miara
