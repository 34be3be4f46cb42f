#include "ui/study/limit_question.h"

#include "ui/common/dialogs.h"

namespace miara {

SplitLimit splitLimit(const QString& limit, const QString& unit) {
    try {
        const Tolerance read = parseToleranceOrFormula(limit);
        if (!read.formula.isEmpty())
            return {limit, false, absoluteSuffix(unit)};
        return {read.isSet() ? cellText(read.amount) : QString(), read.relative || !read.isSet(),
                read.unit.isEmpty() ? absoluteSuffix(unit) : read.unit};
    } catch (const Problem&) {
        return {limit, true, absoluteSuffix(unit)};
    }
}

QString joinLimit(const SplitLimit& parts) {
    return parseCell(parts.number).kind != CellKind::Number
               ? parts.number
               : parts.number + u' ' + (parts.perCent ? "%" : parts.suffix);
}

std::optional<QString> askPerCentOrUnit(QWidget* parent, const Text& limit, const QString& typed,
                                        const QString& unit) {
    const QStringList readings{typed + " %", typed + " " + absoluteSuffix(unit)};
    const int answer = askChoice(
        parent, Text::tr("%1: is %2 a percentage of the level, or in the result's unit?").arg(limit, typed),
        {readings[0], readings[1]});
    return answer < 0 ? std::nullopt : std::optional(readings[answer]);
}

} // namespace miara
