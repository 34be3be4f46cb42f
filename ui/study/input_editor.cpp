#include "ui/study/input_editor.h"

#include "core/study/groups.h"
#include "ui/common/dialogs.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/study/equipment_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>

namespace miara {

InputEditor::InputEditor(Document& document, QString step, QWidget* parent)
    : QWidget(parent), m_document(document), m_step(std::move(step)), m_model(*analysisOf(m_step).model),
      m_table(tableKind(m_model.inputs)), m_list(new QListWidget), m_form(new QVBoxLayout), m_kind(new QComboBox),
      m_faults(wrappedLabel({})) {
    m_list->setObjectName("inputs");
    m_list->setIconSize({12, 12});
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setSpacing(1);
    m_list->setAccessibleName(shown(m_table.title));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_faults->setObjectName("inputFaults");
    m_kind->setObjectName("inputKind");
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Choice& choice : m_table.find(m_model.kindRole)->choices)
        m_kind->addItem(shown(choice.label), choice.id);
    m_form->setSpacing(3);
    m_form->addWidget(wrappedLabel(m_table.find(m_model.kindRole)->label));
    m_form->addWidget(m_kind);
    m_form->addWidget(
        pushButton(tr("Take from equipment…"), "chooseEquipment", this, [this] { chooseEquipment(); }), 0,
        Qt::AlignLeft);
    for (const ColumnKind& column : m_table.columns) {
        if (column.role == m_model.kindRole || column.is(ColumnKind::Carried))
            continue;
        QLineEdit* field = m_fields[column.role] = new QLineEdit;
        field->setObjectName("input." + column.role);
        QLabel* label = m_labels[column.role] = wrappedLabel(column.label);
        label->setBuddy(field);
        m_form->addWidget(label);
        m_form->addWidget(field);
        connect(field, &QLineEdit::editingFinished, this, [this, field, role = column.role] {
            if (!field->isModified())
                return;
            field->setModified(false);
            change([&](Table& table, qsizetype row) {
                table.setCell(row, table.columns.indexOf(role), {field->text().trimmed()});
            });
        });
    }
    auto* buttons = new QBoxLayout(isSmallScreen() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    buttons->addWidget(pushButton(tr("Add a component"), "addComponent", this, [this] {
        change([this](Table& table, qsizetype row) {
            table.rows.insert(row + 1, Row{{{m_table.carriedText(table, row, 0)}}});
        });
        m_list->setCurrentRow(m_list->currentRow() + 1);
    }));
    buttons->addWidget(pushButton(tr("Remove"), "removeComponent", this, [this] {
        change([this](Table& table, qsizetype row) { table = withoutRows(m_table, table, row, 1); });
    }));
    buttons->addStretch();
    auto* fields = new QWidget;
    auto* right = new QVBoxLayout(fields);
    right->setContentsMargins(0, 0, 4, 0);
    right->addLayout(m_form);
    right->addLayout(buttons);
    right->addWidget(m_faults);
    right->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(fields);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(m_list, 4);
    layout->addWidget(scroll, 5);
    setFocusProxy(m_list);
    connect(m_list, &QListWidget::currentRowChanged, this, &InputEditor::refreshFields);
    connect(m_kind, &QComboBox::activated, this, [this] { chooseKind(m_kind->currentData().toString()); });
    connect(m_faults, &QLabel::linkActivated, this, [this](const QString& link) {
        selectCell({m_table.id, link.section(u',', 0, 0).toInt(), link.section(u',', 1).toInt()});
    });
    connect(&document, &Document::changed, this, &InputEditor::refresh);
    refresh();
}

void InputEditor::selectCell(const CellRef& cell) {
    m_list->setCurrentRow(cell.row);
    QLineEdit* field =
        m_fields.value(m_document.content().table(m_document.analyte(), m_table.id).columns.value(cell.column));
    (field != nullptr && !field->isHidden() ? static_cast<QWidget*>(field) : m_kind)->setFocus();
}

void InputEditor::refresh() {
    const QList<Problem> faults = m_model.faults(m_document.evaluator(), m_step);
    refreshList(m_document.content().table(m_document.analyte(), m_table.id), faults);
    QString html;
    for (const Problem& fault : faults)
        html += "<p style='margin:3px 0'><b style='color:" + outcomeColour(Outcome::Fail, palette()).name() +
                "'>✗</b> " + markup(fault.message) +
                Notice::link(QString("%1,%2").arg(fault.cell.row).arg(fault.cell.column), Text::tr("Show")) +
                "</p>";
    m_faults->setText("<qt>" + html + "</qt>");
    refreshFields();
}

void InputEditor::refreshList(const Table& table, const QList<Problem>& faults) {
    const QSignalBlocker blocker(m_list);
    const QStringList used = m_model.namesIn(m_document.evaluator().inputs().stored(m_model.formula));
    const int chosen = m_list->currentRow();
    m_list->clear();
    for (int row = 0; row < table.rows.size(); ++row) {
        const QString name = m_table.carriedText(table, row, 0);
        const QString description = table.cell(row, table.columns.size() - 1).text;
        const bool faulty =
            std::ranges::count(faults, row, [](const Problem& fault) { return fault.cell.row; }) > 0;
        const Text remark = used.contains(name) ? Text(description) : Text::tr("not in the model");
        auto* item = new QListWidgetItem(stateIcon(!used.contains(name) ? StepState::NoData
                                                   : faulty             ? StepState::NotMet
                                                                        : StepState::Met,
                                                   palette()),
                                         shown(Text::join({name, remark}, " – ")), m_list);
        item->setToolTip(rich(remark));
    }
    m_list->setCurrentRow(std::clamp(chosen, 0, std::max(0, m_list->count() - 1)));
}

void InputEditor::refreshFields() {
    const Table table = m_document.content().table(m_document.analyte(), m_table.id);
    const int row = m_list->currentRow();
    const auto textOf = [&](const QString& role) { return table.cell(row, table.columns.indexOf(role)).text; };
    m_kind->parentWidget()->setEnabled(row >= 0);
    m_kind->setCurrentIndex(std::max(
        0, m_kind->findData(matchChoice(m_table.find(m_model.kindRole)->choices, textOf(m_model.kindRole)))));
    const QList<Choice> needed = m_model.fields(m_kind->currentData().toString());
    for (const auto& [role, field] : m_fields.asKeyValueRange()) {
        const ColumnKind& column = *m_table.find(role);
        const bool isNeeded = std::ranges::count(needed, role, &Choice::id) > 0;
        field->setText(column.isNumeric() ? shown(Text::typed(textOf(role))) : textOf(role));
        m_labels[role]->setText(rich(isNeeded ? labelOf(needed, role) : column.label));
        // What was entered for another kind stays in sight, since it may still count or be at fault.
        field->setVisible(isNeeded || &column == &m_table.columns.last() || !textOf(role).isEmpty());
        m_labels[role]->setVisible(!field->isHidden());
    }
}

void InputEditor::change(const std::function<void(Table&, qsizetype)>& edit) {
    Content next = m_document.content();
    Table table = next.table(m_document.analyte(), m_table.id);
    if (m_list->currentRow() < 0)
        return;
    edit(table, m_list->currentRow());
    next.setTable(m_document.analyte(), m_table.id, table);
    requestEditFromEditor(window(), m_document, next, [self = QPointer(this)] {
        if (self)
            self->refreshFields();
    });
}

void InputEditor::chooseEquipment() {
    std::optional<Table> taken;
    pickEquipment(this, [&](const Equipment& item, double degrees) {
        taken = m_model.withEquipment(m_document.content().table(m_document.analyte(), m_table.id),
                                      m_list->currentRow(), item, degrees, windowLanguage());
    });
    if (taken)
        change([&](Table& table, qsizetype) { table = *taken; });
}

void InputEditor::chooseKind(const QString& kind) {
    change([&](Table& table, qsizetype row) {
        table.setCell(row, table.columns.indexOf(m_model.kindRole), {kind});
        const QList<Choice> needed = m_model.fields(kind);
        for (const ColumnKind& column : m_table.columns)
            if (column.type != ColumnKind::Label && column.role != m_model.kindRole &&
                std::ranges::count(needed, column.role, &Choice::id) == 0)
                table.setCell(row, table.columns.indexOf(column.role), {});
    });
}

} // namespace miara
