#include "core/files/files.h"
#include "core/import/formats/readers.h"
#include "core/import/table_import.h"

#include <QCoreApplication>

#include <iostream>

// Reads a file into the table with the given id, and prints the number of rows. No analysis is run.
int main(int count, char** values) {
    using namespace miara;
    const QCoreApplication application(count, values);
    const QStringList arguments = QCoreApplication::arguments();
    try {
        const Import import = importSheet(readSheets(readFile(arguments.value(2)), {}).front(),
                                          tableKind(arguments.value(1)), {}, Language::English);
        requireReady(import);
        qsizetype rows = 0;
        for (const ImportedAnalyte& analyte : import.analytes)
            rows += analyte.table.rows.size();
        std::cout << rows << '\n';
    } catch (const Problem& problem) {
        std::cerr << problem.message.plain(Language::English).toStdString() << '\n';
        return 2;
    }
    return 0;
}
