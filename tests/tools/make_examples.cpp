#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"

#include <QCoreApplication>

// Writes the example studies: build/bin/make_examples resources/examples
int main(int argc, char** argv) try {
    using namespace miara;
    const QCoreApplication application(argc, argv);
    const QString folder = QCoreApplication::arguments().value(1, ".");
    writeFile(folder + "/sulfur-in-diesel.miara", studyToJson(simulated::sulfurInDiesel()));
    writeFile(folder + "/selenomethionine.miara", studyToJson(simulated::selenomethionine()));
    writeFile(folder + "/metals-in-water.miara", studyToJson(simulated::metalsInWater()));
    return 0;
} catch (const miara::Problem& problem) {
    qCritical("%s", qPrintable(problem.message.plain(miara::Language::English)));
    return 1;
}
