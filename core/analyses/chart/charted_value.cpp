#include "core/analyses/chart/chart.h"
#include "core/text/detection.h"
#include "core/text/written_count.h"

#include <cmath>

// From a result as it was typed to what its kind of chart plots.
namespace miara {
namespace {

double logarithmOfCount(const QString& text) {
    const std::optional<WrittenCount> count = parseCount(text);
    if (!count && !cellFault(text).isEmpty())
        throw Problem(Text::tr("“%1” is not a count.").arg(text.left(80)));
    if (!count && parseCell(text).value < 0)
        throw Problem(Text::tr("“%1” is not a count.").arg(text));
    if (!count || count->side != WrittenCount::Exact || count->value == 0)
        return stats::missing;
    // A count has two significant digits. Logarithms that were taken for counts would hide every difference.
    if (count->bare && count->value > 1 && count->value <= largestLogarithm && parseCell(text).lastPlace < -1)
        throw Problem(Text::tr("“%1” looks like a logarithm. Enter the count itself, or write 10^%1.").arg(text));
    if (count->ambiguous)
        throw Problem(ambiguityOf(text));
    return std::log10(count->value);
}

/// Any colony on a negative control is growth. A number on a positive one may be a signal, which says nothing here.
double detectionOfControl(chart::Kind kind, const QString& text) {
    if (const std::optional<Detection> detection = parseDetection(text))
        return *detection == Detection::Inconclusive ? 0.5 : *detection == Detection::Positive ? 1 : 0;
    if (const std::optional<WrittenCount> count = parseCount(text);
        count && kind == chart::Kind::Negative &&
        (count->side == WrittenCount::Above || (count->side == WrittenCount::Below && count->value == 1)))
        return count->side == WrittenCount::Above ? 1 : 0;
    const CellNumber number = parseCell(text);
    if (number.kind == CellKind::Empty)
        return stats::missing;
    if (number.lastPlace == 0 && number.value >= 0 && (number.value <= 1 || kind == chart::Kind::Negative))
        return number.value > 0 ? 1 : 0;
    throw Problem(Text::tr("“%1” is no result of such a control. Write + or −.").arg(text.left(80)));
}

} // namespace

double chart::chartedValue(Kind ofChart, const QString& text) {
    if (takesLogarithms(ofChart))
        return logarithmOfCount(text);
    if (!hasLimits(ofChart))
        return detectionOfControl(ofChart, text);
    const CellNumber number = parseCell(text);
    if (number.kind == CellKind::Date || number.kind == CellKind::Other)
        throw Problem(cellFault(text));
    return number.value;
}

bool chart::isChartNotation(const QString& text) {
    return isDetection(text) || (parseCell(text).kind == CellKind::Other && isCount(text));
}

QString ControlChart::unit() const {
    if (kind == chart::Kind::RelativeRange || !chart::hasLimits(kind))
        return kind == chart::Kind::RelativeRange ? "%" : "";
    if (!chart::takesLogarithms(kind))
        return resultUnit;
    return kind == chart::Kind::LogRange ? "log₁₀" : ("log₁₀ " + withoutLogarithm(resultUnit)).trimmed();
}

} // namespace miara
