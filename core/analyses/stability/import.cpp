#include "core/analyses/common/treated_import.h"
#include "core/analyses/stability/stability.h"
#include "core/import/columns/dates.h"
#include "core/text/cell_number.h"
#include "core/text/dates.h"
#include "core/text/duration.h"

#include <QRegularExpression>

#include <cmath>

namespace miara::stability {
namespace {

QString timeWithItsUnit(const ColumnHeading& heading, const QString& text) {
    static const QRegularExpression dated(R"(\b(?:date|data|datum)\b)");
    const double number = parseCell(text).value;
    if (std::isnan(number))
        return text;
    // Eight digits are no time of storage, but five may be minutes.
    if (folded(heading.name).contains(dated) || number > 1e7)
        if (const QDate day = dayIn(text, DateOrder::DayFirst); day.isValid())
            return (isoDate(day) + u' ' + readDateAndTime(text).time).trimmed();
    return withTimeUnit(text, heading.parts.join(u' ') + u' ' + heading.unit);
}

/// In "Fridge 4 °C" the degrees are no unit of the results, as they are in "Result 4 °C".
void keepTemperaturesInNames(TableReading& reading) {
    static const QRegularExpression degrees(R"((?<=\d)\s+([°º]C)$)");
    for (ColumnHeading& heading : reading.found.headings) {
        if (!heading.name.contains(degrees) || !namesStorage(QString(heading.name).remove(degrees)))
            continue;
        if (heading.unit == parseHeading(heading.name).unit)
            heading.unit.clear();
        heading.name.replace(degrees, R"(\1)");
        heading.parts.replaceInStrings(degrees, R"(\1)");
    }
}

/// With no other times, a column of "fresh" and "stored" is that of the times.
void findFreshAndStored(TableReading& reading) {
    const int times = reading.first([&](int column) {
        const GridCells cells = reading.data.column(column);
        const auto untimed = [](const GridCell* cell) { return untimedSamples(cell->text()); };
        const auto stored = std::ranges::count(cells, Untimed::Stored, untimed);
        const auto fresh = std::ranges::count(cells, Untimed::Fresh, untimed);
        return reading.isOpen(column) && stored > 0 && fresh > 0 && stored + fresh == cells.size();
    });
    if (times >= 0 && reading.meaningAnyOf({column::time}).isEmpty() && reading.columnOf(column::time) < 0)
        reading.reread(times, {column::time});
}

/// Under a heading of minutes, 2:00 is not two hours, nor 30M thirty months.
void refuseOtherThanMinutes(const TableReading& reading) {
    static const QRegularExpression minutes(R"(\b(?:mins?|minut\w*|mm ss)\b)");
    static const QRegularExpression hours(R"(\b(?:hh?|hours?|godz\w*|date|data)\b)");
    static const QRegularExpression other(R"(^\d+(?::\d\d| ?M)$)");
    const int times = reading.columnOf(column::time);
    if (times < 0)
        return;
    const ColumnHeading& heading = reading.heading(times);
    if (const QString words = folded(heading.parts.join(u' ') + u' ' + heading.unit);
        !words.contains(minutes) || words.contains(hours))
        return;
    for (const GridCell* cell : reading.data.column(times))
        if (cell->text().contains(other))
            throw Problem(Text::join(
                {cell->place(),
                 Text::tr("The heading speaks of minutes. Write “%1” as a number of minutes.").arg(cell->text())},
                ": "));
}

struct StorageImport : TreatedImport {
    StorageImport() : TreatedImport(column::condition, Text::tr("Different conditions of storage")) {
        dateRole = column::time;
        joinsTreatments = true;
        timeUnder = timeWithItsUnit;
    }

    [[nodiscard]] bool namesTreatment(const QStringList& names) const override {
        return std::ranges::any_of(
            names.mid(0, 300), [](const QString& name) { return namesStorage(name) || surelyNamesFresh(name); });
    }

    /// "Day 7", "24 h" or a date.
    [[nodiscard]] bool namesTime(const QString& heading) const override {
        const CellKind cell = parseCell(heading).kind;
        return cell == CellKind::Date || isWrittenDate(heading) ||
               (cell != CellKind::Number && parseStorageTime(heading).has_value());
    }

    [[nodiscard]] QString timeOver(const ColumnHeading& heading) const override {
        const auto found =
            std::ranges::find_if(heading.parts, [this](const QString& part) { return namesTime(part); });
        if (found != heading.parts.end())
            return *found;
        for (const QString& part : heading.parts)
            if (untimedSamples(part) != Untimed::No)
                return parseHeading(part).stem;
        return {};
    }

    /// Its only numbers are temperatures of storage.
    [[nodiscard]] bool holdsHeadings(const GridView& view, int row) const override {
        return view.valuesIn(row) > 0 && std::ranges::all_of(view.row(row), [this](const GridCell* cell) {
                   return !cell->isValue() || namesTreatment({cell->text()});
               });
    }

    void checkHeadings(TableReading& reading) const override {
        for (const int column : reading.meaningAnyOf({"unit"}))
            if (namesTime("1 " + reading.data.at(0, column).text()))
                reading.reread(column, {column::timeUnit});
        keepTemperaturesInNames(reading);
        findFreshAndStored(reading);
        TreatedImport::checkHeadings(reading);
    }

    void finishColumns(TableReading& reading) const override {
        refuseOtherThanMinutes(reading);
        if (const QStringList hours = hoursElapsed(datesOfRows(reading)); !hours.isEmpty())
            reading.dates = hours;
    }
};

} // namespace

const ImportRules& importRules() {
    return theRules<StorageImport>();
}

} // namespace miara::stability
