#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated_control.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDateEdit>
#include <QElapsedTimer>
#include <QTableWidget>
#include <QThread>

#include <cstdio>
#include <ctime>

namespace {

struct Taken {
    double seconds;
    double processor;
};

/// Until the window has painted the outcome.
Taken timeOf(QWidget& window, const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    const std::clock_t start = std::clock();
    work();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    window.repaint();
    return {static_cast<double>(timer.nsecsElapsed()) / 1e9,
            static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC};
}

/// The longest that the window is kept from its events while the record is saved, and the time until it is.
std::pair<double, double> timeOfSaving(miara::MainWindow& window) {
    QElapsedTimer whole;
    whole.start();
    double longest = timeOf(window, [&] { window.findChild<QAction*>("save")->trigger(); }).seconds;
    // What follows a save comes with the events after it.
    for (int after = 0; after < 20; after += window.document()->isSaving() ? 0 : 1) {
        QThread::msleep(2);
        QElapsedTimer blocked;
        blocked.start();
        QCoreApplication::processEvents();
        longest = std::max(longest, static_cast<double>(blocked.nsecsElapsed()) / 1e9);
    }
    return {longest, static_cast<double>(whole.nsecsElapsed()) / 1e9};
}

void printTaken(const char* name, const Taken& taken, const char* after) {
    std::printf(R"("%s": %g, "%s_cpu": %g%s)", name, taken.seconds, name, taken.processor, after);
}

} // namespace

// bench_control make RECORD | run RECORD, for 50 charts of 2,500 runs. The second adds runs to the file.
int main(int argc, char** argv) try {
    using namespace miara;
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.value(1) == "make") {
        writeFile(arguments.value(2), studyToJson(simulated::manyCharts(50, 2500)), OwnFile::Study);
        return 0;
    }
    setWindowLanguage(Language::Polish);
    MainWindow window;
    window.show();
    QCoreApplication::processEvents();
    std::printf("{");
    printTaken("open", timeOf(window, [&] { window.openPath(arguments.value(2)); }), ", ");
    printTaken("prepare_recovery", timeOf(window, [] { QCoreApplication::processEvents(); }), ", ");
    const auto* today = window.findChild<QTableWidget*>("today");
    const Table runs = window.document()->content().analytes.front().tables.value("runs");
    const QDate last = QDate::fromString(runs.rows.last().cells.front().text, Qt::ISODate);
    QList<Taken> added;
    for (int run = 1; run <= 21; ++run) {
        window.findChild<QDateEdit*>("runDate")->setDate(last.addDays(run));
        for (int row = 0; row < today->rowCount(); ++row)
            today->item(row, 1)->setText(QString::number(9.7 + 0.1 * ((run * 3 + row) % 7)));
        added << timeOf(window, [&] { window.findChild<QAbstractButton*>("addRun")->click(); });
    }
    printTaken("first_run", added.front(), ", ");
    std::ranges::sort(added, {}, &Taken::seconds);
    printTaken("run", added[added.size() / 2], ", ");
    printTaken("run_worst", added.last(), ", ");
    QCoreApplication::processEvents();
    const auto [blocked, saving] = timeOfSaving(window);
    std::printf("\"save_blocks\": %g, \"save\": %g}\n", blocked, saving);
    return !window.document()->isModified() &&
                   window.document()->content().analytes.front().tables.value("runs").rows.size() ==
                       runs.rows.size() + added.size()
               ? 0
               : 1;
} catch (const std::exception&) {
    return 1;
}
