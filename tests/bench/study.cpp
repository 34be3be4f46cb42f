#include "core/files/files.h"
#include "core/records/study_json.h"
#include "tests/support/simulated.h"

#include <QCoreApplication>

// bench_study COUNT STUDY writes a complete study of that many analytes; reports.py calls it.
int main(int argc, char** argv) try {
    using namespace miara;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    writeFile(arguments.value(2), studyToJson(simulated::manyAnalytes(arguments.value(1).toInt())));
    return 0;
} catch (const std::exception&) {
    return 1;
}
