#include "core/analyses/budget/per_cents.h"

#include "core/text/cell_number.h"

#include <QRegularExpression>

namespace miara {
namespace {

QString outsideBrackets(QString text) {
    static const QRegularExpression innermost(R"(\([^()]*\))");
    while (text.contains(innermost))
        text.replace(innermost, "x");
    return text.remove(u'=').remove(u'%');
}

/// As in 3*18.64*0.5 %.
bool hasFactor(const QString& text, double factor) {
    static const QRegularExpression times("[*·×]");
    const QStringList parts = outsideBrackets(text).split(times);
    return parts.size() > 1 &&
           std::ranges::any_of(parts, [&](const QString& part) { return parseCell(part).value == factor; });
}

bool hasSum(const QString& text) {
    static const QRegularExpression sum(R"([\dx] ?[-+−] ?[\dx])");
    return outsideBrackets(text).contains(sum);
}

} // namespace

void refuseIdlePerCent(const InputInPerCent& input) {
    if (input.uncertainties.isEmpty())
        return;
    const auto refusal = [&](const Text& cause) { return Problem(cause.arg(input.name), input.cell); };
    if (std::ranges::any_of(input.uncertainties, hasSum))
        throw refusal(Text::tr(
            "The uncertainty of input “%1” adds a number and a per cent. Give each as a component of its own."));
    if (input.unit.startsWith(u'%'))
        throw refusal(
            Text::tr("Input “%1” is itself in per cent, so an uncertainty in per cent could mean two things. "
                     "Write it in the input's unit, without the sign."));
    // A spreadsheet would take the value times a per cent as that share of the value, once.
    if (input.value != 1 &&
        std::ranges::any_of(input.uncertainties, [&](const QString& text) { return hasFactor(text, input.value); }))
        throw refusal(
            Text::tr("The uncertainty of input “%1” is its value times a per cent, but a per cent is of the value "
                     "already. Write only the per cent, or put a factor that is meant in brackets."));
    if (input.value == 0 || input.unit == u"°C" || input.unit == u"pH")
        throw refusal(
            Text::tr("Input “%1” is zero or has no true zero, so a per cent of it means nothing. Write its "
                     "uncertainty in its unit."));
}

} // namespace miara
