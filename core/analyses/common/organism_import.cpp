#include "core/analyses/common/organism_import.h"

#include "core/import/columns/table_reading.h"

#include <QRegularExpression>

namespace miara {

void findOrganisms(TableReading& reading) {
    static const QRegularExpression organism(
        "^(?:(?:target |test )?(?:micro ?)?organisms?|bacteri(?:a|um)|pathogen|drobnoustr(?:oj|oje)|"
        "mikroorganizmy?|bakteri[ae]|patogen|kierunek badan(?:ia)?)$");
    for (const int column : reading.select([&](int i) { return reading.isOpen(i) && !reading.isNumeric(i); }))
        if (folded(reading.heading(column).name).contains(organism))
            reading.reread(column, {column::analyte});
}

} // namespace miara
