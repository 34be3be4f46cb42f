#include "ui/control/chart_dialogs.h"
#include "ui/control/control_view.h"
#include "ui/control/record_dialogs.h"
#include "ui/control/result_dialog.h"
#include "ui/control/review_dialog.h"
#include "ui/control/state_dialogs.h"
#include "ui/window/main_window.h"

#include <QMenuBar>

// MainWindow: control records.
namespace miara {

void MainWindow::showControlRecord() {
    m_control = new ControlView(*m_document);
    setCentralWidget(m_control);
    connect(
        m_control, &ControlView::importWanted, this, [this] { importTable({}); }, Qt::QueuedConnection);
    connect(m_control, &ControlView::saveWanted, this, [this] {
        if (!m_document->saveInBackground())
            save();
    });
    m_control->setFocus();
}

void MainWindow::buildControlMenu() {
    const Condition record = [this] { return m_control != nullptr; };
    const Condition writable = [this] { return m_control != nullptr && m_document->heldBy().isEmpty(); };
    const Condition approved = [this] { return m_workbench != nullptr && m_document->workflow().inForce() > 0; };
    const auto open = [this](const QString& path) {
        if (!path.isEmpty())
            openStudy(path);
    };
    QMenu* menu = menuBar()->addMenu(tr("&Control"));
    addCommand(menu, "control.start", tr("&Start control charts from this study…"), {}, approved,
               [=, this] { open(startRecordFromStudy(this, *m_document)); });
    addCommand(menu, "control.new", tr("New control record on its &own…"), {}, {},
               [=, this] { open(startRecordOnItsOwn(this, m_clock)); });
    menu->addSeparator();
    addCommand(menu, "control.remark", tr("Cause, action or note…"), QKeySequence("Ctrl+K"), writable,
               [this] { m_control->editRemark(); });
    addCommand(menu, "control.limits", tr("New &limits or a new lot…"), {}, writable,
               [this] { m_control->newLimits(); });
    addCommand(menu, "control.statement", tr("&Manager's statement…"), {}, writable,
               [this] { askStatement(this, *m_document); });
    addCommand(menu, "control.review", tr("&Review…"), {}, record,
               [=, this] { open(showReview(this, *m_document)); });
    addCommand(
        menu, "control.result", tr("Routine r&esult…"), QKeySequence("Ctrl+R"),
        [=] { return record() || approved(); }, [this] { showRoutineResult(this, *m_document); });
    addCommand(menu, "control.log", tr("Lo&g results…"), QKeySequence("Ctrl+L"), writable,
               [this] { askResultsToLog(this, *m_document); });
    addCommand(menu, "control.logged", tr("Logged results…"), {}, record,
               [this] { showLoggedResults(this, *m_document); });
    addCommand(menu, "control.affected", tr("&Which results are affected?…"), {}, record,
               [this] { showAffected(this, *m_document); });
    addCommand(menu, "control.rounds", tr("&Proficiency rounds…"), {}, record,
               [this] { showRounds(this, *m_document); });
    menu->addSeparator();
    addCommand(menu, "control.add", tr("&Add a chart…"), {}, writable, [this] { askNewChart(this, *m_document); });
    addCommand(
        menu, "control.remove", tr("Remove this chart"), {},
        [=, this] { return writable() && m_document->content().analytes.size() > 1; },
        [this] { m_control->removeChart(); });
    addCommand(menu, "control.interval", tr("Most days without a run…"), {}, writable,
               [this] { askInterval(this, *m_document); });
    addCommand(menu, "control.follow", tr("&Follow the study's revision in force"), {}, writable,
               [this] { followStudy(this, *m_document); });
}

} // namespace miara
