#include "core/analyses/plan/questions.h"
#include "core/import/formats/readers.h"
#include "core/study/relevance.h"
#include "core/study/steps.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"
#include "ui/import/concentration_list.h"
#include "ui/import/import_dialog.h"
#include "ui/import/preview_model.h"
#include "ui/import/question_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

// How the import dialog is laid out. Its fields shrink, so that it fits a small screen.
namespace miara {
namespace {

void addLabelled(QHBoxLayout* row, const QString& text, QWidget* field, const char* name, int stretch,
                 bool visible = true) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setObjectName(name);
    if (auto* list = qobject_cast<QComboBox*>(field)) {
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(6);
    }
    row->addWidget(label);
    row->addWidget(field, stretch);
    if (!visible) {
        label->hide();
        field->hide();
    }
}

} // namespace

QLayout* ImportDialog::makeDestination() {
    const bool routine = step(m_job.shown().kind->step).routine;
    const Inputs inputs(m_document.content(), m_document.analyte());
    // Data bring a step into the plan, unless the plan says that the method lacks it.
    const auto suitsMethod = [&](const Step& asked) {
        for (const auto& [id, denial] : stepsAMethodMayLack())
            if (id == asked.id && !inputs.plans(id))
                return false;
        return applies(asked, inputs);
    };
    for (const TableKind& each : routine ? QList{*m_job.shown().kind} : tableKinds())
        if ((!each.shared && suitsMethod(step(each.step)) && isOfKind(inputs.content(), each.methods)) ||
            each.id == m_job.shown().kind->id)
            m_target->addItem(shown(Text::join({step(each.step).title, each.title}, ": ")), each.id);
    const bool workbook = m_job.sheets.size() > 1;
    if (workbook && !routine)
        m_target->addItem(tr("(not imported)"));
    m_analyte->setEditable(true);
    m_analyte->setInsertPolicy(QComboBox::NoInsert);
    m_analyte->setCompleter(nullptr);
    for (const Analyte& analyte : m_document.content().analytes)
        m_analyte->addItem(analyte.name);
    m_analyte->setCurrentText(m_job.analyte);
    m_analyte->lineEdit()->setPlaceholderText(tr("no name"));
    m_encoding->addItems(QStringList{tr("detect")} + encodingNames());
    auto* row = new QHBoxLayout;
    addLabelled(row, tr("&Sheet:"), m_sheet, "sheet", 2, workbook);
    addLabelled(row, tr("&Into:"), m_target, "target", 4);
    addLabelled(row, tr("&Analyte:"), m_analyte, "analyte", 2);
    addLabelled(row, tr("&Encoding:"), m_encoding, "encoding", 1,
                !m_bytes.isEmpty() && m_job.shown().sheet.name.isEmpty());
    m_allSheets->setObjectName("allSheets");
    row->addWidget(m_allSheets);
    if (!workbook || routine)
        m_allSheets->hide();
    return row;
}

QLayout* ImportDialog::makeOptions() {
    m_decimal->addItems({tr("detect"), tr("comma"), tr("point")});
    m_filter->setPlaceholderText(tr("values between semicolons; * for anything"));
    auto* rows = new QHBoxLayout;
    addLabelled(rows, tr("Only &rows where:"), m_filterColumn, "filterColumn", 2);
    addLabelled(rows, tr("e&quals:"), m_filter, "filter", 3);
    addLabelled(rows, tr("&Decimal mark:"), m_decimal, "decimal", 1);
    auto* switches = new QHBoxLayout;
    m_levelName->setPlaceholderText(tr("its name"));
    m_levelName->setAccessibleName(tr("Name of the new level"));
    m_levelName->setMaximumWidth(160);
    for (const auto& [widget, name] : QList<std::pair<QWidget*, const char*>>{{m_transpose, "transpose"},
                                                                              {m_fillDown, "fillDown"},
                                                                              {m_newLevel, "newLevel"},
                                                                              {m_levelName, "levelName"}}) {
        widget->setObjectName(name);
        switches->addWidget(widget);
    }
    switches->addStretch();
    switches->addWidget(pushButton(tr("Read as a run…"), "asRun", this, [this] { readAsRun(); }));
    if (m_bytes.isEmpty()) {
        switches->addWidget(pushButton(tr("Paste cell by cell"), "cellByCell", this, [this] { done(cellByCell); }));
    } else {
        switches->addWidget(pushButton(tr("Load a mapping…"), "loadMapping", this, [this] { loadMapping(); }));
        switches->addWidget(pushButton(tr("Save the mapping…"), "saveMapping", this, [this] { saveMapping(); }));
    }
    auto* both = new QVBoxLayout;
    both->addLayout(rows);
    both->addLayout(switches);
    return both;
}

QWidget* ImportDialog::makePanes() {
    m_grid->setObjectName("preview");
    m_grid->setModel(m_model);
    m_grid->setItemDelegateForRow(PreviewModel::roleRow, new RoleDelegate(this));
    m_grid->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    m_grid->setTabKeyNavigation(false);
    m_grid->setWordWrap(false);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_grid->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(u'0') * 16);
    connect(m_grid, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.row() == PreviewModel::roleRow && index.flags().testFlag(Qt::ItemIsEditable))
            m_grid->edit(index);
    });
    m_legend->setObjectName("legend");
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_grid, 1);
    column->addWidget(m_legend);
    auto* lower = new QSplitter;
    for (QWidget* pane : QList<QWidget*>{m_questions, m_concentrations, m_result})
        lower->addWidget(pane);
    lower->setChildrenCollapsible(false);
    lower->setSizes({4000, 3000, 6000});
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(sheet);
    panes->addWidget(lower);
    panes->setChildrenCollapsible(false);
    panes->setSizes({5000, 5000});
    return panes;
}

} // namespace miara
