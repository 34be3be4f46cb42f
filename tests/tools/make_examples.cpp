#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"

#include <QCoreApplication>
#include <QDir>

// Writes the example studies: build/bin/make_examples resources/examples
int main(int argc, char** argv) try {
    using namespace miara;
    const QCoreApplication application(argc, argv);
    const QString root = QCoreApplication::arguments().value(1, ".");
    for (const auto& [language, folder] : {std::pair(Language::English, root), {Language::Polish, root + "/pl"}}) {
        QDir().mkpath(folder);
        for (const auto& [name, make] : {std::pair("sulfur-in-diesel", &simulated::sulfurInDiesel),
                                         {"selenomethionine", &simulated::selenomethionine},
                                         {"metals-in-water", &simulated::metalsInWater}}) {
            const QString path = folder + "/" + name + ".miara";
            // No write replaces a study.
            QFile::remove(path);
            writeFile(path, studyToJson(make(language)));
        }
    }
    return 0;
} catch (const miara::Problem& problem) {
    qCritical("%s", qPrintable(problem.message.plain(miara::Language::English)));
    return 1;
}
