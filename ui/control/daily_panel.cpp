#include "ui/control/daily_panel.h"

#include "core/analyses/chart/dates.h"
#include "core/import/formats/readers.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/control/fields.h"
#include "ui/import/import_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QCompleter>
#include <QDateEdit>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace miara {
namespace {

enum DailyColumn { ChartName, TodaysResults, ChartStatus };

/// With the names that the record already has to choose from, so that one person is spelled one way.
QLineEdit* makerField(const Content& record, const char* name, const Text& label, chart::MakersColumn column) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(shown(label));
    field->setAccessibleName(shown(label));
    QStringList names = textsOfColumn(record.table(0, chart::makers), column);
    names.removeDuplicates();
    field->setCompleter(new QCompleter(names, field));
    field->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    return field;
}

/// Only the user can tell whether runs that equal ones on record are new, and whether a new lot suits the limits.
std::optional<AddedRuns> askedAddition(QWidget* parent, const Content& record, const QList<NewRun>& runs,
                                       RunOptions options) {
    for (;;) {
        try {
            return addRuns(record, runs, options);
        } catch (const AlreadyOnRecord& known) {
            if (askChoice(parent, known.message, {Text::tr("Add as a new run all the same")}) != 0)
                return {};
            options.again = true;
        } catch (const OtherLot& other) {
            const Text advice = Text::tr("To start it, cancel and choose Control › New limits or a new lot.");
            if (askChoice(parent, Text::join({other.message, advice}),
                          {Text::tr("Judge a new lot by the limits in force")}) != 0)
                return {};
            options.keepsLimits = true;
        }
    }
}

bool addAsked(QWidget* parent, Document& document, const QList<NewRun>& runs, RunOptions options,
              const QList<Text>& notes) {
    options.today = todayOf(document);
    const std::optional<AddedRuns> asked = askedAddition(parent, document.content(), runs, options);
    if (!asked)
        return false;
    const AddedRuns& addition = *asked;
    if (!requestEdit(parent, document, addition.content, options.source.file.isEmpty() ? "edit" : "import"))
        return false;
    if (const QList<Text> all = addition.notes + notes; !all.isEmpty())
        emit document.noticed(Text::join(all));
    return true;
}

} // namespace

DailyPanel::DailyPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_date(dayField("runDate", todayOf(document))),
      m_material(new QComboBox), m_table(new QTableWidget(0, 3)), m_note(new QLineEdit),
      m_analyst(makerField(document.content(), "runAnalyst", Text::tr("Analyst"), chart::MakersAnalyst)),
      m_instrument(
          makerField(document.content(), "runInstrument", Text::tr("Instrument"), chart::MakersInstrument)),
      m_today(todayOf(document)) {
    m_date->setAccessibleName(shown(Text::tr("Date")));
    m_material->setObjectName("material");
    m_material->setAccessibleName(shown(Text::tr("Control material")));
    m_table->setObjectName("today");
    m_table->setAccessibleName(tr("Today's run"));
    m_table->setHorizontalHeaderLabels(
        {shown(Text::tr("Chart")), shown(Text::tr("Result")), shown(Text::tr("State"))});
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setWordWrap(false);
    // The charts of one analyte differ at their ends.
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->installEventFilter(this);
    m_note->setObjectName("runNote");
    m_note->setPlaceholderText(tr("A note on this run, if any"));
    m_note->setAccessibleName(shown(Text::tr("Note")));
    auto* head = new QHBoxLayout;
    head->addWidget(new QLabel("<b>" + tr("Today's run") + "</b>"));
    head->addStretch();
    head->addWidget(m_material);
    head->addWidget(m_date);
    auto* buttons = new QHBoxLayout;
    QPushButton* add = pushButton(tr("Add the run"), "addRun", this, [this] { addRun(); });
    makePrimary(add);
    buttons->addWidget(add, 1);
    buttons->addWidget(pushButton(tr("Import a file…"), "importRuns", this, [this] { emit importWanted(); }), 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addWidget(m_table, 1);
    auto* who = new QHBoxLayout;
    who->addWidget(m_analyst);
    who->addWidget(m_instrument);
    layout->addLayout(who);
    layout->addWidget(m_note);
    layout->addLayout(buttons);
    setFocusProxy(m_table);
    connect(m_material, &QComboBox::activated, this, &DailyPanel::filterByMaterial);
    connect(m_note, &QLineEdit::returnPressed, this, &DailyPanel::addRun);
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0)
            m_document.setAnalyte(row);
    });
    connect(
        m_table->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
        [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
            if (hint == QAbstractItemDelegate::SubmitModelCache)
                moveOn();
        },
        Qt::QueuedConnection);
}

void DailyPanel::listCharts() {
    const Content& content = m_document.content();
    QStringList listed;
    QStringList materials;
    for (qsizetype i = 0; i < content.analytes.size(); ++i) {
        materials << content.setting(i, chart::material);
        listed << content.analytes[i].name << materials.last();
    }
    if (std::exchange(m_listed, listed) == listed)
        return;
    QHash<QString, QString> typed;
    for (int row = 0; row < m_table->rowCount(); ++row)
        typed.insert(m_table->item(row, ChartName)->text(), m_table->item(row, TodaysResults)->text());
    const QSignalBlocker quiet(m_table);
    m_table->setRowCount(static_cast<int>(content.analytes.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const QString& name = content.analytes[row].name;
        for (const int column : {ChartName, TodaysResults, ChartStatus}) {
            auto* item = new QTableWidgetItem(column == ChartName       ? name
                                              : column == TodaysResults ? typed.value(name)
                                                                        : QString());
            item->setToolTip(column == ChartName ? rich(name) : QString());
            item->setFlags(column == TodaysResults ? item->flags() : item->flags() & ~Qt::ItemIsEditable);
            m_table->setItem(row, column, item);
        }
    }
    m_table->resizeColumnToContents(ChartName);
    m_table->setColumnWidth(ChartName, std::clamp(m_table->columnWidth(ChartName) + 12, 80, 150));
    materials.removeAll({});
    materials.removeDuplicates();
    m_material->clear();
    m_material->addItem(tr("All materials"));
    m_material->addItems(materials);
    m_material->setVisible(materials.size() > 1);
    filterByMaterial();
}

void DailyPanel::filterByMaterial() {
    const QString material = importChoices().material;
    for (int row = 0; row < m_table->rowCount(); ++row)
        m_table->setRowHidden(row, !material.isEmpty() && m_listed[2 * row + 1] != material);
}

void DailyPanel::setStates(const ChartStates& states) {
    listCharts();
    m_replicates.clear();
    for (int row = 0; row < states.size(); ++row) {
        const ChartState& state = states[row];
        QTableWidgetItem* item = m_table->item(row, ChartStatus);
        item->setText(shown(state.brief()));
        item->setBackground(state.outcome() == Outcome::NotApplicable ? QBrush()
                                                                      : outcomeTint(state.outcome(), palette()));
        const int replicates = state.problem.isEmpty() ? state.chart.periods.last().replicates : 1;
        m_replicates << replicates;
        m_table->item(row, TodaysResults)
            ->setToolTip(rich(Text::join(
                {state.chart.resultUnit,
                 replicates > 1 ? Text::tr("%n result(s), between semicolons", nullptr, replicates) : Text()},
                "; ")));
    }
    if (m_table->currentRow() != m_document.analyte())
        m_table->setCurrentCell(static_cast<int>(m_document.analyte()), TodaysResults);
}

RunImportChoices DailyPanel::importChoices() const {
    return {.day = m_date->date() == todayOf(m_document) ? QDate() : m_date->date(),
            .today = todayOf(m_document),
            .material = m_material->currentIndex() > 0 ? m_material->currentText() : QString()};
}

RunMakers DailyPanel::makers() const {
    return {m_analyst->text().simplified(), m_instrument->text().simplified()};
}

int DailyPanel::rowAfter(int row) const {
    while (++row < m_table->rowCount())
        if (!m_table->isRowHidden(row))
            return row;
    return -1;
}

void DailyPanel::moveOn() {
    m_table->setFocus();
    if (const int next = rowAfter(m_table->currentRow()); next >= 0)
        m_table->setCurrentCell(next, TodaysResults);
    else
        addRun();
}

bool DailyPanel::eventFilter(QObject* watched, QEvent* event) {
    // The window may stay open overnight.
    if (event->type() == QEvent::FocusIn && m_today != todayOf(m_document) &&
        m_date->date() == std::exchange(m_today, todayOf(m_document)))
        m_date->setDate(m_today);
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key == nullptr || m_table->currentRow() < 0 || m_table->isPersistentEditorOpen(m_table->currentItem()))
        return QWidget::eventFilter(watched, event);
    if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) {
        moveOn();
        return true;
    }
    if (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace) {
        m_table->item(m_table->currentRow(), TodaysResults)->setText({});
        return true;
    }
    if (!key->text().isEmpty() && key->text().front().isPrint())
        m_table->setCurrentCell(m_table->currentRow(), TodaysResults);
    return QWidget::eventFilter(watched, event);
}

void DailyPanel::paste() {
    QString text = QApplication::clipboard()->text().remove(u'\r');
    if (text.endsWith(u'\n'))
        text.chop(1);
    const QList<Cell> cells = typedResults(QString(text).replace(u'\n', u';'));
    if (std::ranges::any_of(cells, [](const Cell& cell) {
            return !cellFault(cell.text).isEmpty() && !chart::isChartNotation(cell.text);
        })) {
        runShowingProblems(this, [&] {
            ImportDialog(this, m_document, tableKind(chart::runs), {readDelimitedText(text, {})}).exec();
        });
        return;
    }
    const int first = std::max(0, m_table->currentRow());
    const bool oneRun = cells.size() <= m_replicates.value(first, 1);
    const QStringList lines =
        text.contains(u'\n') || oneRun ? text.split(u'\n') : text.replace(u';', u'\t').split(u'\t');
    QList<int> rows;
    for (int row = first; row >= 0 && rows.size() < lines.size(); row = rowAfter(row))
        rows << row;
    if (rows.size() < lines.size())
        return showMessage(
            this,
            Text::tr("There are %1 results, but only %2 charts from this one on.").arg(lines.size(), rows.size()));
    for (qsizetype i = 0; i < rows.size(); ++i)
        m_table->item(rows[i], TodaysResults)->setText(QString(lines[i]).trimmed().replace(u'\t', "; "));
    m_table->setCurrentCell(rows.last(), TodaysResults);
    m_table->setFocus();
}

void DailyPanel::addRun() {
    QList<NewRun> runs;
    QList<QTableWidgetItem*> used;
    for (int row = rowAfter(-1); row >= 0; row = rowAfter(row))
        if (const QList<Cell> results = typedResults(m_table->item(row, TodaysResults)->text());
            !results.isEmpty()) {
            runs << NewRun{m_document.content().analytes[row].name, m_date->date(), {}, results};
            used << m_table->item(row, TodaysResults);
        }
    // What was typed stays until it is on record.
    runShowingProblems(this, [&] {
        if (!addAsked(this, m_document, runs, {.note = m_note->text(), .makers = makers()}, {}))
            return;
        for (QTableWidgetItem* item : std::as_const(used))
            item->setText({});
        m_note->clear();
    });
}

bool addImportedRuns(QWidget* dialog, Document& document, const Import& import, const Source& source) {
    const auto* panel = dialog->parentWidget()->window()->findChild<DailyPanel*>();
    RunImportChoices importChoices =
        panel != nullptr ? panel->importChoices() : RunImportChoices{.today = todayOf(document)};
    std::optional<ImportedRuns> imported;
    while (!imported) {
        try {
            imported = runsOfImport(document.content(), import, importChoices);
        } catch (const AmbiguousDate& doubt) {
            QList<Text> answers;
            for (const auto& [order, day] : doubt.readings)
                answers << Text::join({chart::dateOrderChoices()[static_cast<int>(order)].label, isoDate(day)},
                                      ": ");
            const int answer = askChoice(
                dialog, Text::tr("Which day is “%1”? The record will remember the order.").arg(doubt.written),
                answers);
            if (answer < 0)
                return false;
            importChoices.order = doubt.readings[answer].first;
        } catch (const SeveralDays& doubt) {
            QList<Text> answers;
            std::ranges::transform(doubt.days, std::back_inserter(answers), isoDate);
            const int answer = askChoice(
                dialog, Text::tr("The runs have no dates, and the file names several. Which is theirs?"), answers);
            if (answer < 0)
                return false;
            importChoices.day = doubt.days[answer];
        }
    }
    return addAsked(dialog, document, imported->runs,
                    {.source = source.file.isEmpty() ? Source() : source,
                     .makers = panel != nullptr ? panel->makers() : RunMakers(),
                     .order = imported->order},
                    imported->notes);
}

} // namespace miara
