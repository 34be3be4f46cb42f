#pragma once

#include "core/text/text.h"

#include <functional>
#include <limits>
#include <string>

namespace miara {

enum class CellKind {
    Empty,
    Number,
    Marker, ///< <LOQ, n.d., #DIV/0! and the like: kept, listed and left out
    Date,   ///< most likely a number that a spreadsheet turned into one
    Other,
};

/// What a number's spelling says about the decimal mark of its column.
enum class MarkEvidence { None, Comma, Point, CommaOrGroup, PointOrGroup };

struct CellNumber {
    CellKind kind = CellKind::Empty;
    double value = std::numeric_limits<double>::quiet_NaN();
    int lastPlace = 0; ///< the power of ten of the last typed digit
    MarkEvidence evidence = MarkEvidence::None;
    bool grouped = false; ///< by commas or points

    /// One in the last typed digit.
    [[nodiscard]] double resolution() const;
};

/// The one number parser, for typing, paste and import. A lone comma or point is a decimal mark; the importer
/// takes it out of 1,234 first where the column shows that it groups digits.
CellNumber parseCell(QStringView text);

/// A number's own digits as C writes them, for decimal arithmetic.
std::string decimalNotation(QStringView text);

/// Why the cell is no number, or nothing when it is a number, a marker or empty.
Text cellFault(const QString& text);

/// Numbers between semicolons. Throws Problem.
QList<double> parseList(const QString& text);

/// Whether a marker stands for a result that was measured and is not given, such as <LOQ, rather than for none.
bool isCensored(const QString& text);

/// A limit such as `0.3`, `0.3 mg/L` or `5 %`; or `0.029*x`, where a formula is taken.
struct Tolerance {
    double amount = std::numeric_limits<double>::quiet_NaN();
    bool relative = false;
    QString unit{};    ///< where it was written out
    QString formula{}; ///< as typed; `amount` is then 0
    std::function<double(double)> byFormula{};

    [[nodiscard]] bool isSet() const { return amount >= 0; }
    /// In the level's unit. Missing where a formula gives nothing above zero.
    [[nodiscard]] double at(double level) const {
        return byFormula ? byFormula(level) : relative ? amount * (level < 0 ? -level : level) / 100 : amount;
    }
    [[nodiscard]] Text text(const QString& resultUnit) const {
        return byFormula
                   ? Text::inLanguages(QString(formula).replace(u',', u'.'), QString(formula).replace(u'.', u','))
                   : Text::exact(amount).withUnit(relative         ? "%"
                                                  : unit.isEmpty() ? resultUnit
                                                                   : unit);
    }
};

/// What follows a limit's number to say that it is in the result's unit, even where that is none, or per cent.
inline QString absoluteSuffix(const QString& unit) {
    return unit.isEmpty() || unit.endsWith(u'%') ? (unit + " abs.").trimmed() : unit;
}

/// Empty text gives one that is not set. Throws Problem.
Tolerance parseTolerance(const QString& text, bool mayHaveUnit = true);
/// Also a formula in x, the level, as standards print it: `0.029*x`, `0,0043(X+1)`. Throws Problem.
Tolerance parseToleranceOrFormula(const QString& text);

/// The shortest text that reads back as `value`.
QString cellText(double value);

} // namespace miara
