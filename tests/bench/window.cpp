#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"
#include "ui/common/preferences.h"
#include "ui/study/workbench.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>

#include <cstdio>

namespace {

/// Until the window has painted the outcome.
double secondsOf(QWidget& window, const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    QCoreApplication::processEvents();
    window.repaint();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

} // namespace

// bench_window make STUDY | start | edit STUDY; run.py calls it.
int main(int argc, char** argv) try {
    using namespace miara;
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.value(1) == "make") {
        writeFile(arguments.value(2), studyToJson(simulated::manyAnalytes(500)));
        return 0;
    }
    setWindowLanguage(Language::Polish);
    MainWindow window;
    secondsOf(window, [&] { window.show(); });
    if (arguments.value(1) == "start")
        return 0;
    std::printf("{\"open\": %g", secondsOf(window, [&] { window.openPath(arguments.value(2)); }));
    auto* workbench = window.findChild<Workbench*>();
    std::printf(", \"overview\": %g", secondsOf(window, [&] { workbench->showPage("overview"); }));
    window.document()->setAnalyte(250);
    for (const char* page : {"linearity", "precision"}) {
        secondsOf(window, [&] { workbench->showPage(page); });
        // On a small screen the plot hides behind a tab, and would not be timed.
        if (!workbench->findChild<QWidget*>("plot")->isVisible())
            return 1;
        QAbstractItemModel* model = workbench->currentTable()->model();
        QList<double> edits;
        for (int i = 0; i < 31; ++i)
            edits << secondsOf(window, [&] { model->setData(model->index(1, 3), QString::number(1 + i * 0.001)); });
        std::ranges::sort(edits);
        std::printf(", \"%s\": %g, \"%s_worst\": %g", page, edits[edits.size() / 2], page, edits.last());
    }
    std::printf("}\n");
    return 0;
} catch (const std::exception&) {
    return 1;
}
