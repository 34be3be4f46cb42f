#include "core/files/files.h"
#include "core/import/formats/readers.h"
#include "core/records/study_json.h"
#include "core/study/steps.h"
#include "tests/support/simulated.h"
#include "tests/support/simulated_runs.h"
#include "ui/approval/approval.h"
#include "ui/approval/laboratory_dialog.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"
#include "ui/import/run_dialog.h"
#include "ui/study/workbench.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QToolButton>

// Pictures of the real window, on simulated data.
//   build/bin/make_pictures docs/manual               the manual's, in both languages
//   build/bin/make_pictures FOLDER light|dark [pl]    every page whole and in full colour, to look over
namespace miara {
namespace {

/// Until the layouts stand, and a simulation has ended.
void settle(const MainWindow& window) {
    const auto* simulating = window.findChild<QWidget*>("cancelMonteCarlo");
    do {
        QEventLoop loop;
        QTimer::singleShot(150, &loop, &QEventLoop::quit);
        loop.exec();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    } while (simulating != nullptr && simulating->isVisible());
    for (BlockView* view : window.findChildren<BlockView*>())
        view->redraw();
}

/// The last tab of the large window: the calibration's four plots, or a budget's diagram.
QImage lastLargePlot(MainWindow& window) {
    window.findChild<QToolButton*>("enlargePlot")->click();
    auto* tabs = window.findChild<QTabBar*>("largeTabs");
    tabs->setCurrentIndex(tabs->count() - 1);
    tabs->window()->resize(1100, 560);
    settle(window);
    const QImage image = tabs->window()->grab().toImage();
    delete tabs->window();
    return image;
}

QImage signingDialog(MainWindow& window) {
    QImage image;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &window, [&] {
        if (const auto* view = window.findChild<BlockView*>("signedVerdict");
            view != nullptr && view->isVisible()) {
            image = view->window()->grab().toImage();
            view->window()->close();
        }
    });
    watch.start(400);
    signDocument(&window, *window.document(), "prepared");
    return image;
}

QImage runDialog(MainWindow& window) {
    const RunFile file{{"simulated-batch.csv", {}}, readSheets(simulated::icpMsBatch(2), {})};
    RunDialog dialog(&window, *window.document(), RunJob{{file}});
    dialog.resize(1320, 600);
    dialog.show();
    settle(window);
    return dialog.grab().toImage();
}

QImage equipmentDialog(MainWindow& window) {
    QImage image;
    QTimer::singleShot(400, &window, [&] {
        QWidget* dialog = window.findChild<QWidget*>("equipmentList")->window();
        image = dialog->grab().toImage();
        dialog->close();
    });
    window.findChild<QAbstractButton*>("chooseEquipment")->click();
    return image;
}

QImage equipmentOfLaboratory(MainWindow& window) {
    Laboratory laboratory;
    laboratory.equipment = {{"WA-1", "balance", "220", "g", "0.0002", "2", "17/2026", "2026-01-12", "2099-01-11"},
                            {"P-3", "pipette", "1000", "µL", "0.4 %", "2", "5/2024", "2024-03-04", "2025-03-03"}};
    for (Equipment& item : laboratory.equipment)
        item.expanded.replace(u'.', decimalMark(windowLanguage()));
    LaboratoryDialog dialog(&window, {}, laboratory, [] { return Stamp::now({}); });
    dialog.findChild<QTabWidget*>()->setCurrentIndex(3);
    dialog.show();
    settle(window);
    return dialog.grab().toImage();
}

struct Picture {
    QString page;
    QString example;
    QString name{};     ///< of the file, where it is not the page's
    bool whole = false; ///< with the menus and the list of steps
    QImage (*ofDialog)(MainWindow&) = nullptr;
};

const QList<Picture>& pictures() {
    const QString sulfur = "sulfur-in-diesel";
    const QString metals = "metals-in-water";
    static const QList<Picture> all{{"plan", metals, {}, true},
                                    {"linearity", metals, {}, true},
                                    {"linearity", metals, "plots-together", false, lastLargePlot},
                                    {"report", metals, {}, true},
                                    {"linearity", metals, "run", false, runDialog},
                                    {"limits", sulfur},
                                    {"range", sulfur},
                                    {"precision", sulfur},
                                    {"trueness", sulfur},
                                    {"interlaboratory", sulfur},
                                    {"selectivity", sulfur},
                                    {"robustness", sulfur},
                                    {"top-down", sulfur},
                                    {"uncertainty", sulfur},
                                    {"history", sulfur},
                                    {"profile", "further"},
                                    {"compare", "further"},
                                    {"stability", "further"},
                                    {"nordtest", "further"},
                                    {"sampling", "further"},
                                    {"matrix", "pesticides"},
                                    {"overview", "pesticides"},
                                    {"overview", "pesticides", "signing", false, signingDialog},
                                    {"budget", "selenomethionine"},
                                    {"budget", "selenomethionine", "ishikawa", false, lastLargePlot},
                                    {"budget", "selenomethionine", "equipment", false, equipmentDialog},
                                    {"budget", "selenomethionine", "laboratory", false, equipmentOfLaboratory},
                                    {"plan", "flash-point", "flash-point", true},
                                    {"counts", "colony-count", {}, true},
                                    {"qualitative", "salmonella", {}, true},
                                    {{}, "a-year-of-control", "control", true}};
    return all;
}

/// The sulfur example, with the steps that no example has.
Study withFurtherSteps(Language language) {
    Content content = simulated::sulfurInDiesel(language).content;
    simulated::Noise noise(24);
    QList<QStringList> profile;
    QList<QStringList> pairs;
    QList<QStringList> stored;
    QList<QStringList> duplicates;
    const auto three = [&](double mean, double sd) {
        return QStringList{noise.text(mean, sd, 2), noise.text(mean, sd, 2), noise.text(mean, sd, 2)};
    };
    for (const int level : {3, 10, 25, 50})
        for (int day = 1; day <= 3; ++day)
            profile << QStringList{{}, QString::number(level), QString::number(day)} +
                           three(noise.normal(level, 0.008 * level), 0.1 + 0.012 * level);
    for (int level = 4; level <= 48; level += 4)
        pairs << QStringList{noise.text(level, 0.25, 2), noise.text(level, 0.25, 2)};
    for (const int day : {0, 3, 7, 14, 28})
        stored << QStringList{{}, QString("%1 d").arg(day)} + three(10 - 0.006 * day, 0.08);
    for (int target = 1; target <= 8; ++target) {
        const double mean = noise.normal(9, 1.5);
        for (const char* sample : {"1", "2"})
            duplicates << QStringList{QString::number(target), sample} +
                              three(noise.normal(mean, 0.3), 0.15).first(2);
    }
    simulated::setRows(content, 0, "profile", profile);
    simulated::setRows(content, 0, "comparison", pairs);
    simulated::setRows(content, 0, "stability", stored);
    simulated::setRows(content, 0, "sampling", duplicates);
    simulated::setAll(content, {{"profile.limit", "15"},
                                {"stability.change", "5 %"},
                                {"compare.difference", "1"},
                                {"sampling.limit", "15"}});
    for (const char* id : {"profile", "compare", "stability", "nordtest", "sampling"})
        content.setSetting(allAnalytes, step(id).inclusion(), "yes");
    return newStudy({simulated::wordedIn(language, "Analyst A"), "2026-03-02T09:00:00+01:00"},
                    simulated::wordedIn(language, content));
}

/// In the few colours that it has most of, which makes the file a third of the size.
QImage inFewColours(const QImage& image) {
    constexpr qsizetype mostColours = 32;
    constexpr int leastDistance = 22;
    QHash<QRgb, int> counts;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            ++counts[image.pixel(x, y)];
    QList<QRgb> colours = counts.keys();
    std::ranges::sort(colours, std::greater<>(), [&](QRgb colour) { return std::pair(counts[colour], colour); });
    QList<QRgb> kept;
    for (const QRgb colour : std::as_const(colours)) {
        const auto isClose = [&](QRgb other) {
            return std::abs(qRed(colour) - qRed(other)) + std::abs(qGreen(colour) - qGreen(other)) +
                       std::abs(qBlue(colour) - qBlue(other)) <
                   (kept.size() < 8 ? leastDistance : 3 * leastDistance);
        };
        if (kept.size() < mostColours && std::ranges::none_of(kept, isClose))
            kept << colour;
    }
    return image.convertToFormat(QImage::Format_Indexed8, kept, Qt::ThresholdDither);
}

QImage pictureOf(MainWindow& window, const Picture& picture, bool whole) {
    auto* workbench = window.findChild<Workbench*>();
    if (workbench != nullptr)
        workbench->showPage(picture.page);
    settle(window);
    if (picture.ofDialog != nullptr)
        return picture.ofDialog(window);
    if (whole || workbench == nullptr)
        return window.grab().toImage();
    const int left = workbench->findChild<QWidget*>("steps")->width() + 12;
    return workbench->grab(workbench->rect().adjusted(left, 0, 0, 0)).toImage();
}

void makePictures(const QString& folder, Language language, const QTemporaryDir& scratch, bool forManual) {
    setWindowLanguage(language);
    QDir().mkpath(folder);
    // The day after the last run of the example's control charts.
    MainWindow window([language] {
        return Stamp{simulated::wordedIn(language, "Analyst A"), "2026-01-01T09:00:00+01:00"};
    });
    window.resize(isSmallScreen() ? window.screen()->availableSize() - QSize(0, 30) : QSize(1366, 738));
    window.show();
    const QString own = scratch.filePath(languageCode(language));
    QDir().mkpath(own);
    writeFile(own + "/further.miara", studyToJson(withFurtherSteps(language)));
    for (const QFileInfo& file :
         QDir(language == Language::Polish ? ":/examples/pl" : ":/examples").entryInfoList(QDir::Files))
        writeFile(own + "/" + file.fileName(), readFile(file.filePath()));
    QString open;
    for (const Picture& picture : pictures()) {
        if (std::exchange(open, picture.example) != picture.example)
            window.openPath(own + "/" + picture.example + ".miara");
        const QImage image = pictureOf(window, picture, picture.whole || !forManual);
        const QString path = folder + "/" + (picture.name.isEmpty() ? picture.page : picture.name) + ".png";
        if (!(forManual ? inFewColours(image) : image).save(path, "PNG", forManual ? 0 : -1))
            throw Problem(path);
    }
}

} // namespace
} // namespace miara

int main(int argc, char** argv) try {
    using namespace miara;
    // No display is needed, and none of the user's own settings are read.
    const QTemporaryDir scratch;
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, scratch.filePath(variable).toUtf8());
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Miara pictures");
    const QStringList arguments = QCoreApplication::arguments();
    preferences::appearance.set(arguments.value(2, "light"));
    for (const Language language : {Language::English, Language::Polish})
        if (const QString code = languageCode(language); arguments.value(3, code) == code)
            makePictures(arguments.value(1, ".") + "/" + code, language, scratch, arguments.size() < 3);
    return 0;
} catch (const miara::Problem& problem) {
    qCritical("%s", qPrintable(problem.message.plain(miara::Language::English)));
    return 1;
}
