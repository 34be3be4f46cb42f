#include "core/analyses/counts/amounts.h"

#include "core/stats/outcome.h"
#include "core/text/cell_number.h"
#include "core/text/written_count.h"

#include <QRegularExpression>

#include <cmath>

namespace miara::counts {

double dilutionIn(const QString& text) {
    static const QRegularExpression factor(R"(^(?:1 ?[:/] ?(\d[\d ]*)|(\d+) ?[x×]|[x×] ?(\d+))$)");
    static const QRegularExpression none(R"(^(?:undiluted|neat|nierozcieńczon[aey]|bez rozcieńczenia)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    // 10E-3 is 0.01 to a computer and 0.001 at the bench, and 103 is what is left of a raised exponent.
    static const QRegularExpression unclear(R"(^10(?:[eE].*|[1-9])$)");
    const QString typed = text.trimmed();
    if (typed.contains(unclear))
        return stats::missing;
    if (typed.contains(none))
        return 1;
    if (const QRegularExpressionMatch match = factor.match(typed); match.hasMatch()) {
        const double times = parseCell(match.captured(match.lastCapturedIndex())).value;
        return times >= 1 ? 1 / times : stats::missing;
    }
    if (const double power = powerOfTenIn(typed); power > 0)
        return std::min(power, 1 / power);
    const CellNumber number = parseCell(typed);
    if (number.evidence >= MarkEvidence::CommaOrGroup)
        return stats::missing;
    if (number.value <= 0)
        return number.value >= -largestLogarithm && number.value == std::round(number.value)
                   ? std::pow(10.0, number.value)
                   : stats::missing;
    return number.value <= 1 ? number.value : number.value >= 10 ? 1 / number.value : stats::missing;
}

bool isDilution(const QString& text) {
    return dilutionIn(text) > 0;
}

Text notADilution() {
    return Text::tr("“%1” is not clear as a dilution. Write it as 10^-3, 1:1000 or 0.001.");
}

double amountIn(const QString& text) {
    static const QRegularExpression withUnit(R"(^(.*?\d)\s*(\p{L}+[3³]?)$)");
    const QRegularExpressionMatch match = withUnit.match(text.trimmed());
    const QString number = match.hasMatch() ? match.captured(1) : text;
    if (number.trimmed().startsWith(u"10e", Qt::CaseInsensitive))
        return stats::missing;
    const double amount = std::fmax(parseCell(number).value, powerOfTenIn(number)) *
                          (match.hasMatch() ? inMillilitresOrGrams(match.captured(2)) : 1);
    return amount > 0 ? amount : stats::missing;
}

bool isAmount(const QString& text) {
    return amountIn(text) > 0;
}

QString unitOfAmountIn(const QString& heading) {
    static const QRegularExpression between(R"([^\p{L}\d³]+)");
    const QStringList words = heading.split(between);
    const auto unit =
        std::ranges::find_if(words, [](const QString& word) { return inMillilitresOrGrams(word) > 0; });
    return unit == words.end() ? QString() : *unit;
}

Text notAnAmount() {
    return Text::tr("“%1” is not a volume or a mass above zero.");
}

} // namespace miara::counts
