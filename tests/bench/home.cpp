#include "tests/support/simulated_control.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QTableView>

#include <cstdio>

namespace {

constexpr int methods = 200;

} // namespace

// bench_home make FOLDER | run FOLDER, for 200 methods with five years of runs. The second times one start of the
// window, until the home page is painted with all its rows.
int main(int argc, char** argv) try {
    using namespace miara;
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const QString folder = arguments.value(2);
    if (arguments.value(1) == "make") {
        QDir().mkpath(folder);
        simulated::writeLaboratory(folder, methods, 5);
        return 0;
    }
    preferences::registerFolder.set(folder);
    setWindowLanguage(Language::Polish);
    QElapsedTimer timer;
    timer.start();
    MainWindow window;
    window.show();
    const auto* rows = window.findChild<QTableView*>();
    while (rows->model()->rowCount() == 0 && timer.elapsed() < 600'000)
        QCoreApplication::processEvents();
    QCoreApplication::processEvents();
    window.repaint();
    std::printf("%g\n", static_cast<double>(timer.nsecsElapsed()) / 1e9);
    return rows->model()->rowCount() == methods ? 0 : 1;
} catch (const std::exception&) {
    return 1;
}
