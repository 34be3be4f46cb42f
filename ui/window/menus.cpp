#include "core/records/signing.h"
#include "ui/approval/approval.h"
#include "ui/approval/credentials.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/control/control_view.h"
#include "ui/print/output.h"
#include "ui/study/workbench.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"
#include "ui/window/new_study.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QTimer>
#include <QToolBar>

// MainWindow: its menus and tool bar.
namespace miara {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                                const Condition& enabled, const std::function<void()>& command) {
    QAction* action = menu->addAction(text);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [=, this] {
        commitTyping();
        // Afterwards: that commit may have a question to ask first, and a command may replace these very menus.
        QTimer::singleShot(0, this, [=] {
            if (QApplication::activeModalWidget() == nullptr && (!enabled || enabled()))
                command();
        });
    });
    m_commands.emplace_back(action, enabled);
    return action;
}

void MainWindow::buildMenus() {
    m_commands.clear();
    delete findChild<QToolBar*>("tools");
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    buildFileMenu();
    buildEditMenu();
    buildApprovalMenu();
    buildControlMenu();
    buildSettingsAndHelpMenus();
    if (!m_document)
        return;
    QToolBar* tools = addToolBar(QString());
    tools->setObjectName("tools");
    tools->setMovable(false);
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->setIconSize({18, 18});
    QList<QList<std::tuple<const char*, const char*, QString>>> groups{
        {{"open", "folder2-open", tr("Open")}, {"save", "save", tr("Save")}},
        {{"undo", "arrow-counterclockwise", tr("Undo")}, {"redo", "arrow-clockwise", tr("Redo")}},
        {{"import", "box-arrow-in-down", tr("Import")}, {"table.exclude", "slash-circle", tr("Exclude")}},
        {{"preview", "printer", tr("Preview")}, {"protocols", "journal-text", tr("Dossier")}},
        {{"sign.prepared", "pen", tr("Sign")}, {"sign.approved", "patch-check", tr("Approve")}},
        {{"manual", "question-circle", tr("Help")}}};
    if (isControlRecord(m_document->content())) {
        groups[3] = {groups[3].front(), {"control.result", "receipt", tr("Result")}};
        groups[4] = {{"control.add", "plus-lg", tr("Chart")},
                     {"control.limits", "sliders", tr("New limits")},
                     {"control.review", "clipboard-data", tr("Review")}};
    } else if (m_document->workflow().inForce() > 0) {
        groups[4].emplace_back("control.start", "activity", tr("Control charts"));
    }
    for (const auto& group : groups) {
        if (isSmallScreen() && &group == &groups.last())
            break;
        if (!tools->actions().isEmpty())
            tools->addSeparator();
        for (const auto& [name, iconName, label] : group) {
            auto* action = findChild<QAction*>(name);
            action->setToolTip(QString(action->text()).remove(u'&') + " " +
                               action->shortcut().toString(QKeySequence::NativeText));
            action->setIcon(icon(iconName));
            action->setIconText(label);
            tools->addAction(action);
        }
    }
}

void MainWindow::buildFileMenu() {
    const Condition open = [this] { return m_document != nullptr; };
    const Condition study = [this] { return m_workbench != nullptr; };
    const auto output = [this](Output kind) {
        return [this, kind] {
            if (m_control != nullptr)
                return m_control->output(kind);
            outputProtocol(this, m_document->study(),
                           {m_workbench->form(),
                            m_workbench->form() == "29" || m_workbench->form() == "history" ? allAnalytes
                                                                                            : m_document->analyte(),
                            0,
                            {},
                            {},
                            m_document->approvalContext()},
                           kind);
        };
    };
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New study…"), QKeySequence::New, {}, [this] {
        if (const NewStudyChoice chosen = askKindOfStudy(this); !chosen.name.isEmpty())
            begin(chosen);
    });
    addCommand(menu, "newFromPlan", tr("New from another study's plan…"), {}, {}, [this] { startFromPlan(); });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, {}, [this] { chooseAndOpen(); });
    addCommand(menu, "home", tr("The laborator&y"), QKeySequence("Alt+Home"), {}, [this] { goHome(false); });
    addCommand(menu, "homeFolder", tr("The laboratory's folder…"), {}, {}, [this] { goHome(true); });
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, open, [this] {
        if (!m_document->saveInBackground())
            save();
    });
    addCommand(menu, "saveAs", tr("Save &as…"), QKeySequence("Ctrl+Shift+S"), open, [this] { saveAs(); });
    menu->addSeparator();
    addCommand(menu, "import", tr("&Import…"), QKeySequence("Ctrl+I"), {}, [this] { importTable({}); });
    addCommand(menu, "attach", tr("Attach files…"), {}, study, [this] { attachFiles(); });
    addCommand(menu, "takeOver", tr("Take over calibration and limits…"), {}, study,
               [this] { takeOverCalibration(this, *m_document); });
    addCommand(menu, "exportXlsx", tr("Export results and data to Excel…"), {}, study, [this] {
        outputProtocol(this, m_document->study(), {.form = "all", .approvalContext = m_document->approvalContext()},
                       Output::Xlsx);
    });
    addCommand(menu, "exportDocx", tr("Export the dossier to Word…"), {}, open, [this] {
        outputProtocol(this, m_document->study(), usualDossier(m_document->study(), m_document->approvalContext()),
                       Output::Docx);
    });
    addCommand(
        menu, "exportCsv", tr("Export this table as CSV…"), {},
        [this] { return currentTable() != nullptr || m_control != nullptr; },
        [this] { (m_control != nullptr ? findChild<TableView*>() : currentTable())->exportCsv(); });
    menu->addSeparator();
    addCommand(menu, "preview", tr("Print pre&view…"), QKeySequence("Ctrl+Shift+P"), open, output(Output::Preview));
    addCommand(menu, "print", tr("&Print…"), QKeySequence::Print, open, output(Output::Printer));
    addCommand(menu, "pdf", tr("Save as P&DF…"), {}, open, output(Output::Pdf));
    addCommand(menu, "protocols", tr("Protocols and dossier…"), {}, study, [this] {
        chooseProtocol(this, m_document->study(),
                       {.form = m_workbench->form() == "29" ? "all" : m_workbench->form(),
                        .analyte = m_document->analyte(),
                        .approvalContext = m_document->approvalContext()});
    });
    menu->addSeparator();
    addCommand(menu, "close", tr("&Close the study"), QKeySequence("Ctrl+W"), open, [this] {
        if (confirmClose())
            setDocument(nullptr);
    });
    addCommand(menu, "quit", tr("&Quit"), QKeySequence("Ctrl+Q"), {}, [this] { close(); });
}

void MainWindow::buildEditMenu() {
    const Condition open = [this] { return m_workbench != nullptr; };
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    const auto onTable = [&](const char* name, const QString& text, const QKeySequence& shortcut,
                             void (TableView::*command)()) {
        return addCommand(
            menu, name, text, shortcut, [this] { return m_document != nullptr; },
            [this, command] {
                if (TableView* table = currentTable())
                    (table->*command)();
            });
    };
    addCommand(
        menu, "undo", tr("&Undo"), QKeySequence::Undo,
        [this] { return m_document && m_document->undoStack().canUndo(); },
        [this] { requestStep(this, *m_document, Document::Way::Undo); });
    addCommand(
        menu, "redo", tr("&Redo"), {}, [this] { return m_document && m_document->undoStack().canRedo(); },
        [this] { requestStep(this, *m_document, Document::Way::Redo); })
        ->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
    menu->addSeparator();
    onTable("table.cut", tr("Cu&t"), QKeySequence::Cut, &TableView::cut);
    onTable("table.copy", tr("&Copy"), {}, &TableView::copy);
    addCommand(menu, "table.paste", tr("&Paste"), QKeySequence::Paste, {}, [this] { paste(); });
    onTable("table.fillDown", tr("&Fill down"), QKeySequence("Ctrl+D"), &TableView::fillDown);
    onTable("table.insertRows", tr("&Insert rows"), QKeySequence("Ctrl++"), &TableView::insertRows);
    onTable("table.deleteRows", tr("&Delete rows"), QKeySequence("Ctrl+-"), &TableView::deleteRows);
    onTable("table.exclude", tr("E&xclude or take back…"), QKeySequence("Ctrl+E"), &TableView::toggleExclusion);
    onTable("table.history", tr("&History of this cell…"), QKeySequence("Ctrl+H"), &TableView::showCellHistory);
    menu->addSeparator();
    addCommand(menu, "addAnalyte", tr("Add an analyte…"), {}, open, [this] { m_workbench->addAnalyte(); });
    addCommand(menu, "renameAnalyte", tr("Rename the analyte…"), {}, open,
               [this] { m_workbench->renameAnalyte(); });
    addCommand(
        menu, "removeAnalyte", tr("Remove the analyte…"), {},
        [this] { return m_workbench != nullptr && m_document->content().analytes.size() > 1; },
        [this] { m_workbench->removeAnalyte(); });
    menu->addSeparator();
    // Tab moves within a table, so another key has to lead out of it.
    addCommand(menu, "nextPane", tr("Go to the next pane"), Qt::Key_F6, open,
               [this] { m_workbench->focusNextPane(); });
}

void MainWindow::buildApprovalMenu() {
    const auto writable = [this] {
        return m_workbench != nullptr && m_document->heldBy().isEmpty() && m_document->faults().isEmpty();
    };
    QMenu* menu = menuBar()->addMenu(tr("&Approval"));
    const auto addSigning = [&](const QString& meaning, const QString& text) {
        addCommand(
            menu, qPrintable("sign." + meaning), text, {},
            [=, this] { return writable() && orderObjection(m_document->workflow(), meaning).isEmpty(); },
            [=, this] { sign(meaning); });
    };
    addSigning("plan", tr("Approve the p&lan…"));
    addSigning("prepared", tr("Sign as &prepared…"));
    addSigning("checked", tr("Sign as &checked…"));
    addSigning("approved", tr("&Approve…"));
    addSigning("returned", tr("&Return for correction…"));
    menu->addSeparator();
    addSigning("revision", tr("Open a &new revision…"));
    addSigning("abandoned", tr("Abandon the draft revision…"));
    addCommand(
        menu, "revisions", tr("Revisions and their differences…"), {},
        [this] { return m_document && m_document->study().revision() > 1; },
        [this] { showRevisions(this, *m_document); });
    menu->addSeparator();
    addSigning("revalidation", shown(Text::tr("Record a change of method or equipment…")));
    addSigning("revalidated", tr("Confirm the revalidation…"));
    addSigning("withdrawn", tr("&Withdraw the method…"));
    menu->addSeparator();
    addCommand(
        menu, "verify", tr("&Verify…"), {}, [this] { return m_document != nullptr; },
        [this] { showVerification(this, *m_document); });
}

void MainWindow::buildSettingsAndHelpMenus() {
    QMenu* menu = menuBar()->addMenu(tr("&Settings"));
    QMenu* ofWindow =
        menu->addMenu(tr("&Language") + (windowLanguage() == Language::Polish ? " (Language)" : " (Język)"));
    QMenu* ofProtocols = menu->addMenu(tr("Language of the &protocols"));
    const auto addChoice = [this](QMenu* list, const QString& name, const QString& text, bool chosen,
                                  const std::function<void()>& command) {
        auto* group = list->findChild<QActionGroup*>();
        QAction* action = (group != nullptr ? group : new QActionGroup(list))
                              ->addAction(addCommand(list, qPrintable(name), text, {}, {}, command));
        action->setCheckable(true);
        action->setChecked(chosen);
    };
    addChoice(ofProtocols, "protocolLanguage", tr("As the window"), preferences::protocolLanguage.get().isEmpty(),
              [] { preferences::protocolLanguage.set({}); });
    for (const Language language : {Language::Polish, Language::English}) {
        const QString code = languageCode(language);
        const QString name = language == Language::Polish ? "Polski" : "English";
        addChoice(ofWindow, "language." + code, name, language == windowLanguage(),
                  [this, language] { switchLanguage(language); });
        addChoice(ofProtocols, "protocolLanguage." + code, name, preferences::protocolLanguage.get() == code,
                  [code] { preferences::protocolLanguage.set(code); });
    }
    QMenu* appearance = menu->addMenu(tr("&Appearance"));
    for (const auto& [id, text] :
         {std::pair(QString(), tr("As the system")), {"light", tr("Light")}, {"dark", tr("Dark")}})
        addChoice(appearance, "appearance." + id, text, preferences::appearance.get() == id, [this, id = id] {
            preferences::appearance.set(id);
            applyTheme();
            redraw();
        });
    menu->addSeparator();
    addCommand(menu, "userName", tr("My &name…"), {}, {}, [this] { askName(m_clock().who); });
    addCommand(menu, "newKey", tr("New &key…"), {}, {}, [this] {
        if (const QString path = Credentials::createKey(this); !path.isEmpty())
            preferences::keyFile.set(path);
    });
    for (const bool another : {false, true})
        addCommand(menu, another ? "otherLaboratory" : "laboratory",
                   another ? tr("Use another laboratory file…") : tr("La&boratory…"), {}, {}, [this, another] {
                       setUpLaboratory(this, m_clock, another);
                       applyLaboratoryHeader();
                   });

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    addCommand(help, "manual", tr("&Manual"), Qt::Key_F1, {}, [this] {
        showManual(this, m_workbench != nullptr ? m_workbench->page()
                         : m_control != nullptr ? QString(chart::step)
                                                : QString());
    });
    addCommand(help, "selfTest", tr("&Self-test…"), {}, {}, [this] { showSelfTest(this); });
    addCommand(help, "about", tr("&About Miara"), {}, {}, [this] { showAbout(this); });
}

} // namespace miara
