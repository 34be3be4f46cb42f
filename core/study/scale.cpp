#include "core/study/scale.h"

#include "core/study/common_names.h"
#include "core/study/table_kinds.h"
#include "core/text/cell_number.h"
#include "core/text/units.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

/// The number that a name such as "−22 °C" begins with.
double leadingNumber(const QString& text) {
    static const QRegularExpression number(R"(^\s*([-−–+]?[\d.,]+)\s*(?:[°º‰%\p{L}]|$))");
    const double whole = parseCell(text).value;
    return std::isnan(whole) ? parseCell(number.match(text).captured(1)).value : whole;
}

/// Of the levels of precision and the reference values; missing where there is none.
double lowestStatedLevel(const Content& content, qsizetype analyte) {
    double lowest = std::nan("");
    for (const auto& [id, table] : content.analytes[analyte].tables.asKeyValueRange()) {
        const TableKind* kind = findTableKind(id);
        if (kind == nullptr || !kind->tellsScale)
            continue;
        const qsizetype column = table.columns.indexOf(kind->shape == Shape::Series ? QString(column::level)
                                                                                    : QString(column::reference));
        for (qsizetype row = 0; row < table.rows.size() && column >= 0; ++row)
            if (const QString& text = table.cell(row, column).text; !text.isEmpty())
                lowest = std::fmin(lowest, leadingNumber(text));
    }
    return lowest;
}

/// A level whose name is no number lies where its results do.
bool hasNegativeSeries(const Content& content, qsizetype analyte) {
    const Table table = content.analytes[analyte].tables.value(tableOfShape(Shape::Series).id);
    const qsizetype first = table.columns.indexOf(column::result);
    return first >= 0 && std::ranges::any_of(table.rows, [&](const Row& row) {
               const QList<Cell> results = row.cells.mid(first);
               return !results.isEmpty() && std::ranges::all_of(results, [](const Cell& cell) {
                   return cell.exclusion.isEmpty() && parseCell(cell.text).value < 0;
               });
           });
}

bool mayBeConcentration(const QString& unit) {
    return unit.isEmpty() || (massFractionUnit(unit).factor > 0 && !unit.contains(u'‰')) ||
           !std::isnan(conversionFactor(unit, "mol/L"));
}

} // namespace

bool isUnitWithoutZero(const QString& unit) {
    static const QRegularExpression spelled(
        R"(^\[?(?:(?:[°º˚o]|deg(?:rees?)?|st(?:\.|opni[e]?)?) ?[cf]|℃|℉|(?:j(?:edn(?:ostk[ai])?)?\.? ?)?ph(?: ?units?)?)\]?$)",
        QRegularExpression::CaseInsensitiveOption);
    return unit == u"C" || unit == u"F" || spelled.match(unit.simplified()).hasMatch();
}

bool isOnIntervalScale(const Content& content, qsizetype analyte) {
    if (const QString chosen = content.setting(analyte, plan::scale); chosen != u"auto")
        return chosen == u"interval";
    const QString unit = content.setting(analyte, plan::unit);
    if (isUnitWithoutZero(unit))
        return true;
    const double lowest = lowestStatedLevel(content, analyte);
    // Among concentrations a level of zero is a blank, and a blank may read below zero.
    if (mayBeConcentration(unit))
        return lowest < 0;
    return lowest <= 0 || hasNegativeSeries(content, analyte);
}

} // namespace miara
