#include "ui/common/preferences.h"
#include "ui/window/home_page.h"
#include "ui/window/main_window.h"
#include "ui/window/start_page.h"

#include <QAbstractButton>
#include <QAction>
#include <QTabWidget>

// MainWindow: what it shows while no study is open.
namespace miara {

void MainWindow::showHome() {
    const auto run = [this](const QString& name) { findChild<QAction*>(name)->trigger(); };
    const auto open = [this](const QString& path) { path.isEmpty() ? chooseAndOpen() : openPath(path); };
    auto* start = new StartPage;
    connect(start, &StartPage::newWanted, this, &MainWindow::begin, Qt::QueuedConnection);
    connect(start, &StartPage::planWanted, this, &MainWindow::startFromPlan, Qt::QueuedConnection);
    connect(start, &StartPage::openWanted, this, open, Qt::QueuedConnection);
    connect(
        start, &StartPage::folderWanted, this, [run] { run("homeFolder"); }, Qt::QueuedConnection);
    connect(
        start, &StartPage::controlWanted, this, [run] { run("control.new"); }, Qt::QueuedConnection);
    if (preferences::registerFolder.get().isEmpty()) {
        setCentralWidget(start);
        return start->findChild<QAbstractButton*>()->setFocus();
    }
    auto* home = new HomePage(m_clock);
    connect(home, &HomePage::openWanted, this, open, Qt::QueuedConnection);
    connect(home, &HomePage::commandWanted, this, run, Qt::QueuedConnection);
    auto* pages = new QTabWidget;
    pages->setDocumentMode(true);
    pages->addTab(home, shown(Text::tr("Laboratory")));
    pages->addTab(start, shown(Text::tr("New, recent and examples")));
    setCentralWidget(pages);
    home->setFocus();
}

void MainWindow::goHome(bool anotherFolder) {
    const bool asks = anotherFolder || preferences::registerFolder.get().isEmpty();
    if (confirmClose() && (!asks || chooseLaboratoryFolder(this)))
        setDocument(nullptr);
}

} // namespace miara
