#include "core/text/cell_number.h"
#include "core/text/problem.h"
#include "core/uncertainty/formula.h"

#include <QRegularExpression>

#include <cmath>

// A standard method's r and R as functions of the level.
namespace miara {
namespace {

/// Standards leave the multiplication sign out, and write the level as X.
QString withEverySign(QString text) {
    static const QRegularExpression level(R"((?<!\p{L})[xX]\x{0304}?(?!\p{L}))");
    static const QRegularExpression root(R"(√\s*(x|[\d.,]+))");
    static const QRegularExpression beforeName(R"(([\d)])\s*(?=(?:x|sqrt|exp|ln|log10|abs)\b))");
    static const QRegularExpression beforeBracket(R"(((?<!log1)\d|\)|\bx)\s*(?=\())");
    return text.replace(level, "x")
        .replace(root, "√(\\1)")
        .replace(u'√', "sqrt")
        .replace(u'²', "^2")
        .replace(beforeName, "\\1*")
        .replace(beforeBracket, "\\1*");
}

} // namespace

Tolerance parseToleranceOrFormula(const QString& text) {
    static const QRegularExpression namesLevel(R"((?<![\p{L}/])[xX](?!\p{L})|/\s*[xX]\b)");
    if (!text.contains(namesLevel))
        return parseTolerance(text);
    uncertainty::Formula formula;
    try {
        formula = uncertainty::parseFormula(withEverySign(text).toStdString());
    } catch (const uncertainty::ModelError&) { // One sentence below serves every fault of so short a formula.
    }
    if (formula.inputs != std::vector<std::string>{"x"})
        throw Problem(
            Text::tr(
                "“%1” is not a formula in x, the level. Write it as 0.029*x or 0.11*(x+0.0268)^0.79, with no unit.")
                .arg(text.trimmed()));
    const auto at = [formula](double level) {
        try {
            const double limit = formula.evaluate(std::array{level});
            return limit > 0 ? limit : std::nan("");
        } catch (const uncertainty::ModelError&) {
            return std::nan("");
        }
    };
    return {.amount = 0, .formula = text.trimmed(), .byFormula = at};
}

} // namespace miara
