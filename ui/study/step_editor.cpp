#include "ui/study/step_editor.h"

#include "core/dossier/presets.h"
#include "core/report/analysis.h"
#include "core/study/steps.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/study/limit_question.h"
#include "ui/study/model_editor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTimer>

namespace miara {

StepEditor::StepEditor(Document& document, QString stepId, QWidget* parent)
    : QWidget(parent), m_document(document), m_step(std::move(stepId)), m_tabs(new QTabWidget(this)),
      m_onlyThisAnalyte(new QCheckBox(tr("Change settings for this analyte only"))) {
    m_onlyThisAnalyte->setObjectName("onlyThisAnalyte");
    m_tabs->setDocumentMode(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    const std::optional<ModelStep>& model = analysisOf(m_step).model;
    if (model)
        layout->addWidget(new ModelEditor(document, m_step));
    if (m_step == plan::step)
        addPlanForms();
    addTables();
    if (m_step == plan::step)
        addSafeguards();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_tabs);
    m_tabs->setVisible(m_tabs->count() > 0);
    if (m_step != plan::step)
        splitter->addWidget(settingsOfStep());
    splitter->setSizes(std::ranges::count(steps(), m_step, &Step::parent) > 0 ? QList<int>{200, 450}
                       : model                                                ? QList<int>{500, 170}
                                                                              : QList<int>{400, 250});
    layout->addWidget(splitter, 1);
    layout->addWidget(m_onlyThisAnalyte);
    connect(&document, &Document::changed, this, &StepEditor::refresh);
    refresh();
}

void StepEditor::addTables() {
    for (const TableKind& kind : tableKinds()) {
        if (kind.step != m_step)
            continue;
        auto* page = new QWidget;
        auto* table = new TableView(m_document, kind);
        auto* top = new QHBoxLayout;
        QLabel* hint = wrappedLabel(kind.hint);
        hint->setStyleSheet("color:" + outcomeColour(Outcome::NotApplicable, palette()).name());
        top->addWidget(hint, 1);
        if (!kind.shared)
            top->addWidget(pushButton(tr("Import…"), "import", this, [this] { emit importWanted(); }), 0,
                           Qt::AlignTop);
        auto* layout = new QVBoxLayout(page);
        layout->setContentsMargins(0, 4, 0, 0);
        layout->addLayout(top);
        layout->addWidget(table, 1);
        page->setFocusProxy(table);
        if (m_tabs->addTab(page, shown(kind.title)) == 0)
            setFocusProxy(table);
        connect(table, &TableView::cellSelected, this, &StepEditor::cellSelected);
    }
}

SettingsForm* StepEditor::newForm() {
    m_forms << new SettingsForm;
    connect(m_forms.last(), &SettingsForm::edited, this, &StepEditor::changeSetting);
    return m_forms.last();
}

SettingsForm* StepEditor::settingsOfStep() {
    SettingsForm* form = newForm();
    for (const bool criteria : {false, true}) {
        bool headed = false;
        for (const SettingKind& kind : settingKinds()) {
            if (kind.step != m_step || (kind.role == SettingKind::Criterion) != criteria ||
                kind.is(SettingKind::Inclusion) || kind.is(SettingKind::Confirmation) ||
                kind.type == SettingKind::Formula)
                continue;
            if (!std::exchange(headed, true))
                form->addHeading(criteria ? shown(Text::tr("Criteria")) : tr("Settings"));
            form->addField(kind);
        }
    }
    if (form->isEmpty())
        form->hide();
    return form;
}

void StepEditor::addPlanForms() {
    SettingsForm* method = newForm();
    SettingsForm* criteria = newForm();
    auto* preset = new QPushButton(tr("Apply a preset"));
    preset->setMenu(new QMenu(preset));
    for (const Choice& choice : presets())
        preset->menu()->addAction(shown(choice.label), this, [this, id = choice.id] {
            requestEdit(this, m_document, withPreset(m_document.content(), id));
        });
    criteria->addWidget(preset);
    for (const SettingKind& kind : settingKinds()) {
        if (kind.step == plan::step && kind.role != SettingKind::Safeguard)
            (kind.role == SettingKind::Criterion || kind.key == plan::design ? criteria : method)->addField(kind);
        if (kind.key == plan::unit)
            for (const SettingKind& other : settingKinds())
                if (other.is(SettingKind::OfMethod))
                    method->addField(other);
    }
    for (const Step& each : steps()) {
        if (!each.isCharacteristic())
            continue;
        criteria->addField(settingKind(each.inclusion()));
        for (const SettingKind& kind : settingKinds()) {
            const bool own = kind.step == each.id && !kind.is(SettingKind::Inclusion);
            if (kind.role == SettingKind::Criterion &&
                (own || (!kind.step.isEmpty() && step(kind.step).parent == each.id)) &&
                !kind.is(SettingKind::OfMethod))
                criteria->addField(kind);
        }
    }
    m_tabs->addTab(method, shown(Text::tr("Method data")));
    m_tabs->addTab(criteria, tr("Characteristics and criteria"));
}

void StepEditor::addSafeguards() {
    SettingsForm* form = newForm();
    form->addWidget(wrappedLabel(Text::tr("These floors and guards keep a verdict from resting on too little. Any "
                                          "change to them is a reservation in the report.")));
    for (const SettingKind& kind : settingKinds())
        if (kind.role == SettingKind::Safeguard)
            form->addField(kind);
    m_tabs->addTab(form, tr("Safeguards"));
}

void StepEditor::refresh() {
    const Content& content = m_document.content();
    const qsizetype analyte = m_document.analyte();
    m_onlyThisAnalyte->setVisible(content.analytes.size() > 1 && m_step != report::step);
    const auto wanted = [&](const SettingKind& kind) {
        if (kind.is(SettingKind::Justification))
            return !content.setting(analyte, kind.key).isEmpty() ||
                   m_document.evaluator().of(report::step).first().fails(kind.key.section(u'.', 1));
        const QString governing = kind.is(SettingKind::Inclusion) ? step(kind.step).parent : kind.step;
        return governing.isEmpty() || isPlanned(content, analyte, governing);
    };
    for (SettingsForm* form : m_forms)
        form->display(content, analyte, wanted);
}

void StepEditor::changeSetting(const QString& key, const QString& value) {
    if (!needsUnitQuestion(key, value))
        return storeSetting(key, value);
    // Later, so that the dialog does not take the focus from an editor that is still closing.
    QTimer::singleShot(0, this, [this, key, value] {
        if (const auto answer = askPerCentOrUnit(window(), settingKind(key).label, value,
                                                 m_document.content().setting(m_document.analyte(), plan::unit)))
            storeSetting(key, *answer);
        else
            refresh();
    });
}

void StepEditor::storeSetting(const QString& key, const QString& value) {
    Content next = m_document.content();
    const qsizetype analyte = m_document.analyte();
    const SettingKind::Role role = settingKind(key).role;
    const bool several = next.analytes.size() > 1;
    // An exception stays one until it is given the common value again.
    const bool own =
        role != SettingKind::Common && (role == SettingKind::Own || (several && m_onlyThisAnalyte->isChecked()) ||
                                        next.analytes[analyte].settings.contains(key));
    next.setSetting(own ? analyte : allAnalytes, key, value);
    if (next == m_document.content())
        return refresh();
    requestEditFromEditor(window(), m_document, next, [self = QPointer(this)] {
        if (self)
            self->refresh();
    });
}

TableView* StepEditor::currentTable() const {
    return m_tabs->count() == 0 ? nullptr : m_tabs->currentWidget()->findChild<TableView*>();
}

void StepEditor::selectCell(const CellRef& cell) {
    auto* table = findChild<TableView*>(cell.table);
    if (table == nullptr)
        return;
    m_tabs->setCurrentWidget(table->parentWidget());
    table->selectCell(cell);
    table->setFocus();
}

} // namespace miara
