#include "ui/plan/plan_pages.h"

#include "core/analyses/plan/questions.h"
#include "core/dossier/bench_sheet.h"
#include "core/dossier/design_forecast.h"
#include "core/export/exports.h"
#include "core/study/layout.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/plan/analytes_table.h"
#include "ui/plan/rules_menu.h"
#include "ui/print/output.h"
#include "ui/study/study_settings.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>

#include <QPushButton>
#include <QTabWidget>

namespace miara {
namespace {

bool hasOwnPage(const SettingKind& kind) {
    return kind.is(SettingKind::PerAnalyte) || kind.is(SettingKind::OfDesign) || kind.is(SettingKind::OfRules) ||
           kind.role == SettingKind::Safeguard;
}

QWidget* pageOf(const Text& hint, QWidget* body, QLayout* buttons = nullptr) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(quietLabel(hint));
    if (buttons != nullptr)
        layout->addLayout(buttons);
    layout->addWidget(body, 1);
    page->setFocusProxy(body);
    return page;
}

bool isMethodData(const SettingKind& kind) {
    return kind.step == plan::step && !kind.isCriterion() && !hasOwnPage(kind) && !resultSettings().contains(&kind);
}

void addWhatIsNeeded(StudySettings& form) {
    for (const SettingKind& kind : settingKinds())
        if (isMethodData(kind) && kind.is(SettingKind::Essential))
            form.addField(kind);
    form.addHeading(shown(Text::tr("What the verdict needs")));
    for (const SettingKind* kind : verdictSettings())
        form.addField(*kind);
    form.showOnly(
        [](const SettingKind& kind, Evaluator& evaluator) { return isAskedFirst(kind, evaluator.inputs()); });
}

void addDescription(StudySettings& form) {
    form.addHeading(shown(Text::tr("How the method works")));
    for (const auto& [id, denial] : stepsAMethodMayLack())
        form.addDenial(settingKind(step(id).inclusion()), denial);
    for (const SettingKind* kind : resultSettings())
        form.addField(*kind);
    form.addHeading(shown(Text::tr("For the record")));
    for (const SettingKind& kind : settingKinds())
        if (isMethodData(kind) && !kind.is(SettingKind::Essential))
            form.addField(kind);
}

/// All that a study of one analyte needs stands on the left, with no scrolling.
QWidget* methodPage(Document& document) {
    auto* columns = new QWidget;
    auto* row = new QHBoxLayout(columns);
    row->setContentsMargins(0, 0, 0, 0);
    auto* needed = new StudySettings(document);
    addWhatIsNeeded(*needed);
    row->addWidget(needed, 1);
    StudySettings* described = isSmallScreen() ? needed : new StudySettings(document);
    addDescription(*described);
    if (described != needed)
        row->addWidget(described, 1);
    columns->setFocusProxy(needed);
    return pageOf(Text::tr("The report needs the fields marked with an asterisk. Set the criteria before you "
                           "measure: later, a change takes a reason."),
                  columns);
}

QWidget* criteriaPage(Document& document) {
    auto* form = new StudySettings(document);
    for (const Step& each : steps()) {
        if (each.isCharacteristic())
            form->addField(settingKind(each.inclusion()));
        for (const SettingKind& kind : each.parent.isEmpty() ? settingKinds() : QList<SettingKind>()) {
            const bool own = kind.step == each.id && !kind.is(SettingKind::Inclusion);
            if (kind.role == SettingKind::Criterion && !hasOwnPage(kind) && !resultSettings().contains(&kind) &&
                (own || (!kind.step.isEmpty() && step(kind.step).parent == each.id)))
                form->addField(settingKind(kind.key));
        }
    }
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(presetsButton(form, document));
    buttons->addStretch();
    return pageOf(
        Text::tr(
            "Tick what will be determined. Set its criteria before you measure: later, a change takes a reason."),
        form, buttons);
}

void makeTables(QWidget* parent, Document& document) {
    const Content next = withLayout(document.content(), windowLanguage());
    const bool changes = next != document.content();
    if (requestEdit(parent, document, next, "layout"))
        announce(parent, changes ? Text::tr("The tables are laid out. Those that have data stay as they are.")
                                 : Text::tr("The tables are laid out already, or have data."));
}

void printBenchSheet(QWidget* parent, Document& document) {
    outputReport(parent, benchSheet(document.content(), protocolLanguage()), Output::Preview,
                 shown(Text::tr("Bench sheet")));
}

void writeWorkbookToFillIn(QWidget* parent, Document& document) {
    const auto sheets = sheetsToFillIn(document.content(), protocolLanguage());
    if (sheets.isEmpty())
        throw Problem(Text::tr("Choose the characteristics to determine."));
    const QString path = askSavePath(parent, shown(Text::tr("Workbook to fill in")), "Excel", "xlsx");
    if (path.isEmpty())
        return;
    writeXlsx(path, sheets, protocolLanguage());
    // It is where Import should look first.
    preferences::folder.set(QFileInfo(path).path());
    announce(parent, Text::tr("Written: %1. Fill it in, then import it.").arg(QDir::toNativeSeparators(path)));
}

/// What the design will make of U, before any work is done.
QWidget* forecastNotice(Document& document, QWidget* page) {
    auto* notice = new Notice("forecast", page);
    const auto refresh = [notice, &document] {
        const QList<Text> sentences = designForecast(document.evaluator().inputs());
        notice->setVisible(!sentences.isEmpty());
        notice->setNotice("<b>" + markup(Text::tr("What to expect of this design")) + "</b><br>" +
                              markup(Text::join(sentences, "\n")),
                          Outcome::NotApplicable);
    };
    refresh();
    QObject::connect(&document, &Document::changed, notice, refresh);
    return notice;
}

QWidget* designPage(Document& document) {
    auto* form = new StudySettings(document);
    for (const SettingKind& kind : settingKinds())
        if (kind.is(SettingKind::OfDesign))
            form->addField(kind);
    auto* buttons = new QHBoxLayout;
    for (const auto& [name, iconName, text, action] :
         {std::tuple("makeTables", "table", Text::tr("Make the empty tables"), &makeTables),
          std::tuple("benchSheet", "printer", Text::tr("Bench sheet…"), &printBenchSheet),
          std::tuple("workbook", "file-earmark-spreadsheet", Text::tr("Workbook to fill in…"),
                     &writeWorkbookToFillIn)}) {
        QPushButton* button = pushButton(shown(text), name, form, [form, &document, action = action] {
            // A field commits when it loses the focus.
            if (QWidget* focused = QApplication::focusWidget(); focused != nullptr && form->isAncestorOf(focused))
                focused->clearFocus();
            runShowingProblems(form, [&] { action(form, document); });
        });
        button->setIcon(icon(iconName));
        buttons->addWidget(button);
    }
    buttons->addStretch();
    QWidget* page = pageOf(
        Text::tr("How much will be measured. Grey numbers follow from the plan, and hold until you type your own."),
        form, buttons);
    page->layout()->addWidget(forecastNotice(document, page));
    return page;
}

} // namespace

void addPlanPages(QTabWidget& tabs, Document& document) {
    tabs.addTab(methodPage(document), shown(Text::tr("Method")));
    tabs.addTab(pageOf(Text::tr("One row for each analyte. Type a name in the last row to add one, or paste a "
                                "block from a spreadsheet."),
                       new AnalytesTable(document)),
                shown(Text::tr("Analytes")));
    tabs.addTab(criteriaPage(document), shown(Text::tr("Criteria")));
    tabs.addTab(designPage(document), shown(Text::tr("Design of the work")));
    addRulesPage(tabs, document);
}

void addSafeguardsPage(QTabWidget& tabs, Document& document) {
    auto* form = new StudySettings(document);
    for (const SettingKind& kind : settingKinds())
        if (kind.role == SettingKind::Safeguard)
            form->addField(kind);
    tabs.addTab(pageOf(Text::tr("These floors and guards keep a verdict from resting on too little. Any change to "
                                "them is a reservation in the report."),
                       form),
                shown(Text::tr("Safeguards")));
}

} // namespace miara
