#include "core/text/arithmetic.h"

#include "core/text/cell_number.h"
#include "core/uncertainty/formula.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {

double arithmeticValue(const QString& cell) {
    static const QRegularExpression operation(R"([*/^(+·×])");
    static const QRegularExpression definition("[=;\n]");
    QString text = cell.trimmed();
    if (text.startsWith(u'='))
        text.remove(0, 1);
    else if (!text.contains(operation) || parseCell(text).kind != CellKind::Other)
        return std::nan("");
    if (text.contains(definition))
        return std::nan("");
    try {
        const uncertainty::Formula formula =
            uncertainty::parseFormula(text.replace(u'·', u'*').replace(u'×', u'*').toStdString());
        const double value = formula.inputs.empty() ? formula.evaluate({}) : std::nan("");
        return std::isfinite(value) ? value : std::nan("");
    } catch (const uncertainty::ModelError&) {
        return std::nan("");
    }
}

Text arithmeticText(const QString& cell) {
    const QString text = QString(cell).remove(u'=').trimmed().replace(u'*', u'·');
    return Text::inLanguages(QString(text).replace(u',', u'.'), QString(text).replace(u'.', u','));
}

} // namespace miara
