#include "core/analyses/counts/bench_headings.h"

#include "core/analyses/common/organism_import.h"
#include "core/analyses/counts/amounts.h"
#include "core/analyses/counts/counts.h"
#include "core/import/columns/roles.h"

#include <QRegularExpression>

#include <cmath>

namespace miara::counts {
namespace {

/// By a telling word, since laboratories word these in many ways. Empty where none tells.
QString roleOfBenchHeading(const TableReading& reading, int column) {
    static const QList<std::pair<QString, QRegularExpression>> telling{
        {confirmed, QRegularExpression("potwierdzon|confirmed")},
        {tested, QRegularExpression(
                     "potwierdzan|do potwierdzenia|picked|(?:kolonie|kolonii|colonies) (?:pobran|badan|tested)")},
        {dilution, QRegularExpression(R"(\b(?:rozcienczeni|dilution\b|krotnosc))")},
        {volume,
         QRegularExpression(R"(\b(?:objetosc|obj\b|volume|posian|przesacz|filtered|plated|inokulum|inoculum))")},
        {mpn::amount, QRegularExpression(R"(\b(?:objetosc|obj\b|volume))")},
        {colonies, QRegularExpression(R"(^(?:(?:liczba )?koloni[ie]|colonies|plytka|plate) \d$)")}};
    const QString& name = reading.heading(column).name;
    if (isHeadedByDilution(name) && reading.has(colonies))
        return colonies;
    // What went into the suspension is not what went onto the plate.
    static const QRegularExpression ofSuspension("rozcienczalnik|diluent");
    for (const auto& [role, words] : telling)
        if (reading.has(role) && folded(name).contains(words) && !folded(name).contains(ofSuspension))
            return role;
    return {};
}

/// "Colonies (CFU)" says nothing of the result's unit, and "Volume (µL)" has one that no concentration has.
void settleBenchUnits(TableReading& reading) {
    for (ColumnHeading& heading : reading.found.headings)
        if (heading.match.role != result)
            heading.unit.clear();
}

/// Beside tubes of different amounts, 1, 2, 3 number the rows and not the samples.
void dropRowNumbers(TableReading& reading) {
    const auto differsInEachRow = [&](int i) {
        return i >= 0 && reading.data.height() > 1 && groupingOf(reading.data, i).count() == reading.data.height();
    };
    const int named = reading.meaningAnyOf({sample}).value(0, -1);
    if (differsInEachRow(named) && reading.heading(named).match.tier == NameMatch::Weak &&
        differsInEachRow(reading.meaningAnyOf({mpn::amount}).value(0, -1)))
        reading.setAside(named, CellUse::Numbering);
}

void leaveTotals(TableReading& reading) {
    const int named = reading.columnOf(sample);
    if (named < 0 || reading.rules.anyNameIsASample)
        return;
    std::vector<CellUse> cellUses;
    cellUses.reserve(reading.data.rows.size());
    for (int row = 0; row < reading.data.height(); ++row)
        cellUses.push_back(isSummaryLabel(reading.data.at(row, named).text(), false) ? CellUse::Summary
                                                                                     : CellUse::None);
    reading.leaveRows(cellUses);
}

/// Where 10⁻¹ has become 10-1, 100 may be the undiluted sample as well as a factor.
void refuseFlattenedExponents(const TableReading& reading, int column) {
    static const QRegularExpression flattened(R"(^10[-−–]\d$)");
    const GridCells cells = reading.data.column(column);
    if (std::ranges::any_of(cells, [](const GridCell* cell) { return cell->text() == u"100"; }) &&
        std::ranges::any_of(cells, [](const GridCell* cell) { return cell->text().contains(flattened); }))
        throw Problem(Text::join({reading.labelOf(column), notADilution().arg(QString("100"))}, ": "));
}

/// Volumes are kept in mL, and masses in g.
void completeAmount(QString& text, const QString& heading) {
    if (const double factor = inMillilitresOrGrams(unitOfAmountIn(heading));
        factor > 0 && !std::isnan(parseCell(text).value))
        text = shiftedNumber(text, static_cast<int>(std::lround(std::log10(factor))));
}

/// A logarithm keeps its digits, and says what it is. So does a result in thousands.
void completeResult(QString& text, const QString& heading) {
    static const QRegularExpression logarithm(R"(\b(?:log|lg)(?:10|arithm|arytm)?\b)");
    static const QRegularExpression factor(R"((?<![\d/])10(?:\^\d|[²³⁴⁵⁶⁷⁸⁹]))");
    const qsizetype sign = text.startsWith(u'<') || text.startsWith(u'>') ? 1 : 0;
    const double number = parseCell(text.mid(sign)).value;
    if (folded(heading).contains(logarithm) && std::abs(number) <= largestLogarithm)
        text = text.left(sign) + "10^" + text.mid(sign).trimmed();
    else if (heading.contains(factor) && !std::isnan(number))
        text += "×" + factor.match(heading).captured();
}

} // namespace

bool isHeadedByDilution(const QString& heading) {
    return isDilution(heading) && std::isnan(parseCell(heading).value);
}

bool isHeadedAsPlates(const Sheet& sheet) {
    return std::ranges::any_of(sheet.rows.mid(0, 5), [](const RawRow& row) {
        QStringList roles;
        for (const RawCell& cell : row.cells)
            roles << matchHeading(parseHeading(cell.text).stem, tableKind(plates)).role;
        const bool numbers = std::ranges::any_of(
            row.cells, [](const RawCell& cell) { return parseCell(cell.text).kind == CellKind::Number; });
        return !numbers && roles.contains(QString(sample)) &&
               (std::ranges::count_if(row.cells, isHeadedByDilution, &RawCell::text) > 1 ||
                (roles.contains(QString(dilution)) && roles.contains(QString(colonies))));
    });
}

void readBenchHeadings(TableReading& reading) {
    findOrganisms(reading);
    for (const int column : reading.openNumeric())
        if (const QString role = roleOfBenchHeading(reading, column);
            !role.isEmpty() && !reading.toldRoles.contains(role) &&
            (role != volume || reading.meaning(column).isEmpty() || !reading.has(reading.meaning(column)))) {
            reading.reread(column, {role});
            reading.assign(column, role);
        }
    settleBenchUnits(reading);
    dropRowNumbers(reading);
}

void checkBenchColumns(TableReading& reading) {
    leaveTotals(reading);
    const QStringList roles{dilution, volume, tested, confirmed};
    askAboutSpareColumns(reading, roles);
    const qsizetype plated = reading.withRole(reading.has(colonies) ? colonies : mpn::positive).size();
    for (const QString& role : roles + QStringList{mpn::amount, mpn::tubes})
        if (const Columns columns = reading.withRole(role); columns.size() > 1 && columns.size() != plated)
            throw Problem(
                Text::tr("“%1” stands both in %2 and in %3. Only one of them can have that role.")
                    .arg(reading.kind.find(role)->label, reading.labelOf(columns[0]), reading.labelOf(columns[1])));
    for (const int column : reading.withRole(dilution))
        refuseFlattenedExponents(reading, column);
}

void completeFromHeadings(const MadeRow& made) {
    for (qsizetype i = 0; i < made.plan.sources.size(); ++i) {
        const CellSource& source = made.plan.sources[i];
        const QString& role = source.kind->role;
        if (source.column < 0)
            continue;
        const ColumnHeading& heading = made.reading.heading(source.column);
        QString& text = made.row.cells[i].text;
        if (role == volume || role == mpn::amount)
            completeAmount(text, heading.parts.join(u' '));
        else if (role == result || role == inoculum::added)
            completeResult(text, heading.parts.join(u' '));
        else if (role == colonies && isHeadedByDilution(heading.name) && !text.isEmpty())
            made.text(dilution) = heading.name;
    }
}

} // namespace miara::counts
