#include "core/analyses/counts/amounts.h"
#include "core/analyses/counts/portions.h"
#include "core/analyses/counts/routine.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>

namespace miara::counts {
namespace {

/// Under this many colonies ISO 7218 calls a count an estimate.
constexpr double fewestForCount = 10;

Problem unreadable(const QString& text, const Text& hint) {
    return Problem(Text::join({Text::tr("“%1” cannot be read.").arg(text.trimmed().left(80)), hint}));
}

bool hasUnit(const QString& factor) {
    return !isDilution(factor) && isAmount(factor) && std::isnan(parseCell(factor).value);
}

/// Of "10^-3 × 0.1 mL". A bare 100 may be a dilution or a volume.
double amountOnPlate(const QString& text, double perUnit) {
    static const QRegularExpression times(R"(\s+[x×*]\s+)");
    double diluted = 1;
    double plated = stats::missing;
    for (const QString& factor : text.split(times)) {
        if (hasUnit(factor) && std::isnan(plated))
            plated = amountIn(factor);
        else if (isDilution(factor) && !(parseCell(factor).value > 1))
            diluted *= dilutionIn(factor);
        else
            throw Problem(Text::tr("“%1” is not clear. Write a dilution as 10^-3 or 1:1000, and a volume with its "
                                   "unit, as 100 mL.")
                              .arg(factor.left(80)));
    }
    if (std::isnan(plated) && perUnit != 1 && diluted != 1)
        throw Problem(Text::tr("Give the volume of the dilution that was tested, as in “12 @ 1:10 × 100 mL”."));
    return diluted * (std::isnan(plated) ? perUnit : plated);
}

struct ReadPlates {
    std::vector<stats::Plate> counted{};
    stats::Plate overloaded{.amount = stats::infinite}; ///< the one with the least of the sample, and its limit
    std::vector<stats::Plate> countedAnyway{};          ///< the overloaded ones that have a number
};

stats::Plate withConfirmation(stats::Plate plate, const QRegularExpressionMatch& match) {
    if (!match.captured("tested").isEmpty()) {
        plate.confirmed = match.captured("confirmed").toDouble();
        plate.tested = match.captured("tested").toDouble();
    }
    if (const Text fault = faultOfConfirmation(plate); !fault.isEmpty())
        throw Problem(fault);
    return plate;
}

void readPlate(ReadPlates& read, const QString& text, const Inputs& inputs) {
    static const QRegularExpression plate(R"(^([^@]+)@([^@()]+)(?:\((?<confirmed>\d+) ?/ ?(?<tested>\d+)\))?$)");
    const QRegularExpressionMatch match = plate.match(text.trimmed());
    const std::optional<WrittenCount> count = parseCount(match.captured(1));
    // "45 150" is two plates, and not a number with its digits in groups.
    if (!count || (count->bare && match.captured(1).trimmed().contains(u' ') && count->side == WrittenCount::Exact))
        throw unreadable(text, hintForPlates());
    const double amount = amountOnPlate(match.captured(2).trimmed(), amountInUnit(inputs.unit()));
    const double most = inputs.number(mostColonies);
    const bool above = count->side == WrittenCount::Above;
    if (above || count->value > most) {
        if (!above)
            read.countedAnyway.push_back(withConfirmation({amount, count->value}, match));
        if (amount < read.overloaded.amount)
            read.overloaded = {amount, above && count->value > 0 ? count->value : most};
        return;
    }
    const bool none = count->side == WrittenCount::Below && count->value == 1;
    if (!none &&
        (count->side != WrittenCount::Exact || count->ambiguous || count->value != std::round(count->value)))
        throw unreadable(text, hintForPlates());
    read.counted.push_back(withConfirmation({amount, none ? 0 : count->value}, match));
}

/// To leave out only the fuller of two plates of one dilution would bias the count.
void keepParallelPlates(ReadPlates& read) {
    const std::vector<stats::Plate> within = read.counted;
    for (const stats::Plate& plate : read.countedAnyway)
        if (std::ranges::count(within, plate.amount, &stats::Plate::amount) > 0) {
            read.counted.push_back(plate);
            read.overloaded = read.overloaded.amount == plate.amount ? ReadPlates().overloaded : read.overloaded;
        }
}

/// ISO 19036 pools the confirmation of all plates. Methods that confirm plate by plate may get another count.
Text confirmedByPlate(const std::vector<stats::Plate>& read, const Inputs& inputs) {
    const stats::ColonyCount pooled = stats::countOfPlates(read);
    double found = 0;
    for (const stats::Plate& plate : read)
        found += plate.tested > 0 ? plate.colonies * plate.confirmed / plate.tested / pooled.amount
                                  : plate.colonies / pooled.colonies * pooled.value();
    if (pooled.confirmed == 0 || stats::factorApart(found, pooled.value()) <= 1.05)
        return {};
    return Text::tr("The confirmation is pooled. Taken plate by plate, it would give %1.")
        .arg(withItsUnit(inputs, found * amountInUnit(inputs.unit())));
}

EnteredCount fromColonies(const stats::ColonyCount& count, double perUnit) {
    const bool found = count.value() > 0;
    EnteredCount entered{
        found ? WrittenCount::Exact : WrittenCount::Below, (found ? count.value() : count.valueOfOne()) * perUnit,
        stats::poissonUncertainty(count.colonies), stats::confirmationUncertainty(count.confirmed, count.tested)};
    entered.remarks << Text::tr("Colonies counted: %1, in %2 g or mL of the sample.")
                           .arg(Text::exact(count.colonies), Text::brief(count.amount, 4));
    if (count.tested > 0)
        entered.remarks
            << Text::tr("Confirmed: %1 of %2.").arg(Text::exact(count.confirmed), Text::exact(count.tested));
    if (found && count.colonies < fewestForCount)
        entered.remarks << Text::tr("With so few colonies the count is only an estimate.");
    return entered;
}

/// A finished result, with what its uncertainty needs in brackets if it has that.
std::optional<EnteredCount> finishedResult(const QString& text) {
    const std::optional<WrittenCount> count = parseCount(text);
    if (!count || std::isnan(count->value))
        return {};
    if (count->ambiguous)
        throw Problem(ambiguityOf(text.trimmed()));
    return EnteredCount{count->side, count->value};
}

double inResultUnit(const QString& text, const Inputs& inputs) {
    const QString unit = parseCount(text).value_or(WrittenCount()).unit;
    return unit.contains(u'/') ? amountInUnit(inputs.unit()) / amountInUnit(unit) : 1;
}

EnteredCount resultWithColonies(const QString& text, const Inputs& inputs) {
    static const QRegularExpression notation(
        R"(^([^()]+)(?:\((\d+)\)\s*(?:\((?<confirmed>\d+) ?/ ?(?<tested>\d+)\))?)?$)");
    const QRegularExpressionMatch match = notation.match(text.trimmed());
    std::optional<EnteredCount> entered = finishedResult(match.captured(1));
    if (!entered)
        throw unreadable(text, hintForPlates());
    entered->value *= inResultUnit(match.captured(1), inputs);
    if (entered->side != WrittenCount::Exact || match.captured(2).isEmpty())
        return *entered;
    const stats::Plate plate = withConfirmation({1, match.captured(2).toDouble()}, match);
    // No plate holds several grams of a food.
    if (!isOfWater(inputs) && entered->value <= largestLogarithm && plate.colonies > 2 * entered->value &&
        plate.tested == 0)
        throw Problem(Text::tr("“%1” looks like a logarithm. Enter the count itself, or write 10^%1.")
                          .arg(match.captured(1).trimmed()));
    stats::ColonyCount count = stats::countOfPlates({&plate, 1});
    if (!(count.value() > 0 && entered->value > 0))
        throw Problem(Text::tr("With no colonies, give the result of one as a limit, as in “<10”."));
    count.amount = count.value() * amountInUnit(inputs.unit()) / entered->value;
    return fromColonies(count, amountInUnit(inputs.unit()));
}

EnteredCount resultWithInterval(const QString& text, const Inputs& inputs) {
    static const QRegularExpression notation(R"(^([^()]+)(?:\((.+?)\s*(?:[–…÷]|(?<![eE^])-|to|do)\s*(.+)\))?$)");
    const QRegularExpressionMatch match = notation.match(text.trimmed());
    std::optional<EnteredCount> entered = finishedResult(match.captured(1));
    if (!entered)
        throw unreadable(text, hintForTubes());
    if (entered->side == WrittenCount::Exact && !match.captured(2).isEmpty()) {
        const double low = finishedResult(match.captured(2)).value_or(EnteredCount()).value;
        const double high = finishedResult(match.captured(3)).value_or(EnteredCount()).value;
        if (!(low > 0 && low < entered->value && entered->value < high))
            throw unreadable(text, hintForTubes());
        entered->ofDistribution = std::log10(high / low) / 4;
    }
    entered->value *= inResultUnit(match.captured(1), inputs);
    return *entered;
}

stats::Trials trialsIn(const QString& text) {
    static const QRegularExpression notation(R"(^(\d+) ?/ ?(\d+)\s*@\s*(.+?)(?:\s+[x×*]\s+(.+))?$)");
    const QRegularExpressionMatch match = notation.match(text.trimmed());
    const stats::Trials trials{amountIn(match.captured(3)) *
                                   (match.captured(4).isEmpty() ? 1 : dilutionIn(match.captured(4))),
                               match.captured(2).toDouble(), match.captured(1).toDouble()};
    if (!(trials.amount > 0))
        throw unreadable(text, hintForTubes());
    if (const Text fault = faultOfTubes(trials); !fault.isEmpty())
        throw Problem(fault);
    return trials;
}

QString textOf(const Table& rows, qsizetype row, ColumnName role) {
    return rows.cell(row, rows.columns.indexOf(role)).text.trimmed();
}

/// Under its heading a bare 100 is a dilution, and a bare volume is in mL.
QString plateAsText(const Table& rows, qsizetype row) {
    const auto text = [&](ColumnName role) { return textOf(rows, row, role); };
    const QString confirmation = (text(tested) + text(confirmed)).isEmpty()
                                     ? QString()
                                     : QString(" (%1/%2)").arg(text(confirmed), text(tested));
    if (text(colonies).isEmpty())
        return text(result);
    // With neither, the colonies alone are refused, as when they are typed.
    if ((text(dilution) + text(volume)).isEmpty())
        return text(result).isEmpty() ? text(colonies) : text(result) + " (" + text(colonies) + u')' + confirmation;
    QStringList factors;
    if (const QString own = text(dilution); !own.isEmpty())
        factors << (isDilution(own) && parseCell(own).value > 1 ? "1:" + cellText(parseCell(own).value) : own);
    if (const QString own = text(volume); !own.isEmpty())
        factors << (hasUnit(own) ? own : own + " mL");
    return text(colonies) + " @ " + factors.join(" × ") + confirmation;
}

} // namespace

Text hintForPlates() {
    return Text::tr("Give each plate's colonies with its dilution or volume, as in “102 @ 10^-3; 8 @ 10^-4” or "
                    "“12 @ 100 mL”, or the result with its colonies, as in “100000 (110)”.");
}

Text hintForTubes() {
    return Text::tr("Give the positive tubes at each amount, as in “3/3 @ 0.1; 1/3 @ 0.01; 0/3 @ 0.001”, or the "
                    "result with its 95 % interval, as in “43 (9–180)”.");
}

EnteredCount enteredPlates(const QString& text, const Inputs& inputs) {
    if (!text.contains(u'@'))
        return resultWithColonies(text, inputs);
    ReadPlates read;
    for (const QString& plate : text.split(u';', Qt::SkipEmptyParts))
        readPlate(read, plate, inputs);
    keepParallelPlates(read);
    const double perUnit = amountInUnit(inputs.unit());
    const stats::Plate& full = read.overloaded;
    if (read.counted.empty())
        return {WrittenCount::Above,
                full.colonies / full.amount * perUnit,
                stats::poissonUncertainty(full.colonies),
                0,
                {Text::tr("Every plate has too many colonies to count. A count takes a further dilution.")}};
    const stats::ColonyCount count = stats::countOfPlates(read.counted);
    // An overloaded plate had at least its limit, which the others must allow.
    const std::array both{stats::Plate{count.amount, count.colonies}, full};
    const bool contradicted = full.colonies / full.amount > count.colonies / count.amount &&
                              stats::countOfPlates(both).agreement < leastAgreement;
    if (count.agreement < leastAgreement || contradicted)
        throw Problem(Text::tr("The plates are not in proportion to their dilutions. Check them."));
    EnteredCount entered = fromColonies(count, perUnit);
    if (const Text other = confirmedByPlate(read.counted, inputs); !other.isEmpty())
        entered.remarks << other;
    if (full.colonies > 0)
        entered.remarks << Text::tr("A plate with too many colonies to count is left out.");
    return entered;
}

EnteredCount enteredTubes(const QString& text, const Inputs& inputs) {
    if (!text.contains(u'@'))
        return resultWithInterval(text, inputs);
    std::vector<stats::Trials> series;
    double whole = 0;
    for (const QString& each : text.split(u';', Qt::SkipEmptyParts))
        whole += series.emplace_back(trialsIn(each)).amount * series.back().tested;
    const stats::MostProbableNumber number = stats::mostProbableNumber(series);
    const double perUnit = amountInUnit(inputs.unit());
    if (number.rarity < stats::leastRarity)
        throw Problem(
            Text::tr("The pattern %1 is too improbable to be used. Repeat the test.").arg(text.trimmed()));
    if (number.value > 0)
        return {WrittenCount::Exact, number.value * perUnit, number.sdOfLn * std::numbers::log10e};
    if (number.low > 0)
        return {.side = WrittenCount::Above,
                .value = number.low * perUnit,
                .remarks = {Text::tr("All tubes are positive. The limit is one-sided, at 97.5 %.")}};
    return {
        .side = WrittenCount::Below,
        .value = perUnit / whole,
        .remarks = {Text::tr("That is the result of one organism in all that was tested."),
                    Text::tr("No tube is positive, so there is no MPN. The count is below %1 (one-sided, 97.5 %).")
                        .arg(withItsUnit(inputs, number.high * perUnit))}};
}

QString platesAsText(const Table& rows) {
    QStringList each;
    for (qsizetype row = 0; row < rows.rows.size(); ++row)
        each << plateAsText(rows, row);
    each.removeAll({});
    return each.join("; ");
}

QString tubesAsText(const Table& rows) {
    QStringList each;
    for (qsizetype row = 0; row < rows.rows.size(); ++row) {
        const auto text = [&](ColumnName role) { return textOf(rows, row, role); };
        if ((text(mpn::positive) + text(mpn::tubes)).isEmpty())
            each << text(result);
        else
            each << text(mpn::positive) + u'/' + text(mpn::tubes) + " @ " + text(mpn::amount) +
                        (text(dilution).isEmpty() ? QString() : " × " + text(dilution));
    }
    each.removeAll({});
    return each.join("; ");
}

} // namespace miara::counts
