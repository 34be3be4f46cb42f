#include "core/analyses/common/organism_import.h"

#include "core/import/columns/roles.h"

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

void askAboutSpareColumns(TableReading& reading, const QStringList& roles) {
    const QStringList harmless{"index", "date", "result", "summary", "remark", "sample", "analyst"};
    const auto hasDigit = [](const GridCell* cell) {
        return std::ranges::any_of(cell->text(), [](QChar c) { return c.isDigit(); });
    };
    const auto isSpare = [&](int i) {
        return reading.uses[i].role.isEmpty() && reading.isNumeric(i) &&
               std::ranges::any_of(reading.data.column(i), hasDigit) && !reading.told.contains(i) &&
               !reading.filtered.contains(i) && !harmless.contains(reading.meaning(i)) &&
               (reading.unread[i] == CellUse::None || reading.unread[i] == CellUse::Unused);
    };
    if (!reading.infers || !reading.lacking().isEmpty())
        return;
    for (const int column : reading.select(isSpare)) {
        QStringList open = roles;
        open.removeIf([&](const QString& role) { return !reading.has(role) || reading.columnOf(role) >= 0; });
        if (const QString answer = open.isEmpty() ? "none" : askWhatItIs(reading, column, open);
            answer != u"none") {
            reading.unread[column] = CellUse::None;
            reading.assign(column, answer);
        }
    }
}

} // namespace miara
