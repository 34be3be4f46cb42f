#include "ui/study/step_editor.h"

#include "core/analyses/plan/questions.h"
#include "core/report/analysis.h"
#include "core/study/rule_set.h"
#include "core/study/sums.h"
#include "ui/common/fold.h"
#include "ui/common/preferences.h"
#include "ui/plan/plan_pages.h"
#include "ui/plan/sums_page.h"
#include "ui/study/input_editor.h"
#include "ui/study/model_editor.h"
#include "ui/study/study_settings.h"
#include "ui/table/table_page.h"

#include <QBoxLayout>
#include <QTabBar>
#include <QTabWidget>

namespace miara {
namespace {

/// The steps whose settings the user has opened stay so while the program runs.
QSet<QString>& openedSettings() {
    static QSet<QString> steps;
    return steps;
}

bool hasField(const SettingKind& kind) {
    return !kind.is(SettingKind::Inclusion) && !kind.is(SettingKind::Confirmation) &&
           !kind.is(SettingKind::OfDesign) && kind.type != SettingKind::Formula;
}

/// In the order of their headings.
enum class FieldGroup { Needed, Criteria, Options, FurtherCriteria };

FieldGroup fieldGroupOf(const SettingKind& kind) {
    if (kind.is(SettingKind::Essential) || kind.is(SettingKind::Justification))
        return FieldGroup::Needed;
    if (!kind.isCriterion())
        return FieldGroup::Options;
    return kind.type == SettingKind::Flag ? FieldGroup::FurtherCriteria : FieldGroup::Criteria;
}

void addFieldsOfStep(SettingsForm& form, const QString& step) {
    const QList<Text> headings{step == report::step ? Text() : Text::tr("Needed"), Text::tr("Criteria"),
                               step == report::step ? Text() : Text::tr("Options"), Text::tr("Further criteria")};
    for (int group = 0; group < headings.size(); ++group) {
        bool headed = headings[group].isEmpty();
        for (const SettingKind& kind : settingKinds()) {
            if (kind.step != step || !hasField(kind) || fieldGroupOf(kind) != static_cast<FieldGroup>(group))
                continue;
            if (!std::exchange(headed, true))
                form.addHeading(shown(headings[group]));
            form.addField(kind);
        }
    }
}

} // namespace

StepEditor::StepEditor(Document& document, QString stepId, QWidget* parent)
    : QWidget(parent), m_document(document), m_step(std::move(stepId)), m_tabs(new QTabWidget(this)) {
    m_tabs->setObjectName("tabs");
    m_tabs->setDocumentMode(true);
    m_tabs->setTabBarAutoHide(true);
    m_tabs->tabBar()->setExpanding(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    if (analysisOf(m_step).model) {
        layout->addWidget(new ModelEditor(document, m_step));
        m_tabs->addTab(new InputEditor(document, m_step), tr("One by one"));
    }
    if (m_step == plan::step)
        addPlanPages(*m_tabs, document);
    addTables();
    layout->addWidget(m_tabs, 1);
    if (m_step == plan::step)
        addSafeguardsPage(*m_tabs, document);
    else
        addSettings();
    setFocusProxy(m_tabs->count() > 0 ? m_tabs->currentWidget() : m_fold);
    connect(m_tabs, &QTabWidget::currentChanged, this, &StepEditor::roomChanged);
    connect(&document, &Document::changed, this, &StepEditor::refresh);
    refresh();
}

void StepEditor::addTables() {
    for (const TableKind& kind : tableKinds()) {
        if (kind.step != m_step)
            continue;
        auto* page = new TablePage(m_document, kind);
        m_tabs->addTab(page, shown(kind.title));
        if (kind.id == sums::table)
            completeSumsPage(*m_tabs, *page, m_document);
        // Of tables that stand in for each other, open the one that is in use.
        const auto* open = qobject_cast<TablePage*>(m_tabs->currentWidget());
        if (const Inputs& inputs = m_document.evaluator().inputs();
            open != nullptr && !kind.shared && inputs.hasRows(kind.id) && !inputs.hasRows(open->table()->kind().id))
            m_tabs->setCurrentWidget(page);
        connect(page, &TablePage::importWanted, this, &StepEditor::importWanted);
        connect(page->table(), &TableView::cellSelected, this, &StepEditor::cellSelected);
    }
}

/// What only the analyst knows about the data stands under them, where it cannot be missed.
void StepEditor::addQuestions() {
    AskedSettings asked;
    for (const SettingKind& kind : settingKinds())
        if (kind.step == m_step && kind.isAskedWithData != nullptr)
            asked << &kind;
    if (asked.isEmpty())
        return;
    auto* questions = new StudySettings(m_document, this);
    questions->setObjectName("aboutData");
    for (const SettingKind* kind : std::as_const(asked))
        questions->addField(*kind);
    questions->showOnly(
        [](const SettingKind& kind, Evaluator& evaluator) { return kind.isAskedWithData(evaluator); });
    layout()->addWidget(questions);
    const auto fit = [questions] {
        questions->refresh();
        questions->setVisible(questions->showsAny());
        if (questions->showsAny())
            questions->setFixedHeight(questions->heightNeeded());
    };
    fit();
    connect(&m_document, &Document::changed, questions, fit);
}

void StepEditor::addSettings() {
    addQuestions();
    m_settings = new StudySettings(m_document);
    m_settings->setNarrow(m_tabs->count() > 0);
    addFieldsOfStep(*m_settings, m_step);
    m_fold = new CollapsibleSection(
        m_step == report::step ? tr("Justifications and remarks") : tr("Settings and criteria"), m_settings);
    layout()->addWidget(m_fold);
    m_settings->refresh();
    const bool lacking = std::ranges::any_of(settingKinds(), [&](const SettingKind& kind) {
        return kind.step == m_step && kind.is(SettingKind::Essential) &&
               isLacking(kind, m_document.evaluator().inputs());
    });
    connect(this, &StepEditor::roomChanged, this, [this] {
        qobject_cast<QBoxLayout*>(layout())->setStretchFactor(m_fold, m_settings->isHidden() ? 0 : 1);
    });
    m_fold->setOpen(openedSettings().contains(m_step) || lacking || m_settings->hasFault());
    connect(m_fold, &CollapsibleSection::clicked, this, [this](bool open) {
        if (!openedSettings().remove(m_step) && open)
            openedSettings() << m_step;
        emit roomChanged();
    });
}

void StepEditor::refresh() {
    const Inputs& inputs = m_document.evaluator().inputs();
    const bool before = needsRoom();
    bool any = false;
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        const auto* page = qobject_cast<TablePage*>(m_tabs->widget(tab));
        const TableKind* kind = page == nullptr ? nullptr : &page->table()->kind();
        // The tab of the sums sees to itself.
        if (kind != nullptr && !kind->methods.isEmpty() && kind->id != sums::table)
            if (const bool wanted = isOfKind(inputs.content(), kind->methods) || inputs.hasRows(kind->id);
                m_tabs->isTabVisible(tab) != wanted)
                m_tabs->setTabVisible(tab, wanted);
        any = any || kind == nullptr || kind->isWanted == nullptr || kind->isWanted(inputs) ||
              inputs.hasRows(kind->id);
    }
    m_tabs->setVisible(any);
    if (m_fold != nullptr) {
        const qsizetype own = std::ranges::count_if(settingKinds(), [&](const SettingKind& kind) {
            return kind.step == m_step && hasField(kind) && inputs.stored(kind.key) != kind.defaultValue &&
                   (kind.applies == nullptr || kind.applies(inputs));
        });
        m_fold->setSummary(own > 0 ? tr("set: %1").arg(own) : QString());
    }
    if (needsRoom() != before)
        emit roomChanged();
}

bool StepEditor::needsRoom() const {
    return !m_tabs->isHidden();
}

bool StepEditor::isTall() const {
    return analysisOf(m_step).model || (m_settings != nullptr && !m_settings->isHidden());
}

int StepEditor::widthForData() const {
    const TableView* table = currentTable();
    return table == nullptr ? 0 : table->widthForData();
}

TableView* StepEditor::currentTable() const {
    return needsRoom() ? m_tabs->currentWidget()->findChild<TableView*>() : nullptr;
}

void StepEditor::selectCell(const CellRef& cell) {
    if (auto* inputs = qobject_cast<InputEditor*>(m_tabs->currentWidget());
        inputs != nullptr && cell.table == analysisOf(m_step).model->inputs)
        return inputs->selectCell(cell);
    auto* table = findChild<TableView*>(cell.table);
    if (table == nullptr)
        return;
    m_tabs->setCurrentWidget(table->parentWidget());
    table->selectCell(cell);
    table->setFocus();
}

void StepEditor::showSetting(const QString& key) {
    const bool inTable = settingKind(key).is(SettingKind::PerAnalyte) && m_step == plan::step &&
                         (m_document.content().analytes.size() > 1 || rulesOrNone(m_document.content()) != nullptr);
    auto* field = findChild<QWidget*>(inTable ? "analytesTable" : key);
    if (field == nullptr)
        return;
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        if (m_tabs->widget(tab)->isAncestorOf(field))
            m_tabs->setCurrentIndex(tab);
    if (m_fold != nullptr && m_fold->isAncestorOf(field)) {
        m_fold->setOpen(true);
        emit roomChanged();
        m_settings->ensureWidgetVisible(field);
    }
    field->setFocus();
}

} // namespace miara
