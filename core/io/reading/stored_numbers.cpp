#include "core/io/reading/stored_numbers.h"

#include "core/study/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {

void NumberStyles::addStyle(int format) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|general|standardowy|standard|e[-+])",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    const bool builtIn = (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
                         (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
    dates << (codes.contains(format) ? codes.value(format).remove(literals).contains(dateLetters) : builtIn);
}

RawCell NumberStyles::cell(double value, qsizetype style) const {
    if (!std::isfinite(value))
        return {"#NUM!"};
    if (!dates.value(style))
        return {cellText(value), RawCell::Stored};
    const QDateTime moment = epoch.startOfDay(Qt::UTC).addSecs(std::llround(std::clamp(value, 0.0, 2.9e6) * 86400));
    return {moment.toString(value == std::trunc(value) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss")};
}

} // namespace miara
