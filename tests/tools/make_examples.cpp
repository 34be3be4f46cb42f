#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"
#include "tests/support/simulated_control.h"
#include "tests/support/simulated_organisms.h"

#include <QCoreApplication>
#include <QDir>

// Writes the example studies: build/bin/make_examples resources/examples
int main(int argc, char** argv) try {
    using namespace miara;
    const QCoreApplication application(argc, argv);
    const QString root = QCoreApplication::arguments().value(1, ".");
    for (const auto& [language, folder] : {std::pair(Language::English, root), {Language::Polish, root + "/pl"}}) {
        QDir().mkpath(folder);
        // The window looks for an example's study from the root of the examples.
        const simulated::WatchedMethod watched = simulated::aYearOfRuns(
            QDir(root).relativeFilePath(QDir(folder).absoluteFilePath("three-metals-approved.miara")), language);
        for (const auto& [name, study] : {std::pair("sulfur-in-diesel", simulated::sulfurInDiesel(language)),
                                          {"flash-point", simulated::flashPoint(language)},
                                          {"ph", simulated::phOfWater(language)},
                                          {"selenomethionine", simulated::selenomethionine(language)},
                                          {"metals-in-water", simulated::metalsInWater(language)},
                                          {"pesticides", simulated::pesticides(language)},
                                          {"colony-count", simulated::colonyCount(language)},
                                          {"salmonella", simulated::salmonella(language)},
                                          {"three-metals-approved", watched.study},
                                          {"a-year-of-control", watched.record}}) {
            const QString path = folder + "/" + name + ".miara";
            // No write replaces a study.
            QFile::remove(path);
            writeFile(path, studyToJson(study));
        }
    }
    return 0;
} catch (const miara::Problem& problem) {
    qCritical("%s", qPrintable(problem.message.plain(miara::Language::English)));
    return 1;
}
