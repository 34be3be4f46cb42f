#include "core/analyses/common/replicates.h"
#include "core/analyses/counts/amounts.h"
#include "core/analyses/counts/portions.h"

#include <cmath>

// Plates and tubes, as they were read at the bench.
namespace miara::counts {
namespace {

/// ISO 19036 takes no portion with fewer colonies. For water it is ISO 8199's limit of determination.
constexpr int leastColoniesOfFood = 30;
constexpr int leastColoniesOfWater = 10;

bool isWhole(double number) {
    return number >= 0 && number <= 1e6 && number == std::round(number);
}

/// A column that may be left empty, but then in all rows: one empty cell is more likely a slip.
class FactorColumn {
public:
    FactorColumn(const Table& table, NumberColumn role, double (*read)(const QString&), Text refusal)
        : m_role(role), m_read(read), m_refusal(std::move(refusal)) {
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            m_texts << table.cell(row, table.columns.indexOf(role)).text;
        m_texts.remove({});
    }

    [[nodiscard]] bool isEmpty() const { return m_texts.isEmpty(); }

    [[nodiscard]] double in(const RowReader& rows) const {
        const QString& text = rows.text(m_role);
        if (text.isEmpty() && !isEmpty())
            throw rows.problem(m_role, Text::tr("A value is needed here."));
        if (text.isEmpty())
            return 1;
        // Beside 0 or −2, a 1 is more likely an exponent than no dilution at all.
        const auto isExponent = [](const QString& other) { return parseCell(other).value <= 0; };
        if (!(m_read(text) > 0) ||
            (m_role.spelling() == dilution.spelling() && text == u"1" && std::ranges::any_of(m_texts, isExponent)))
            throw rows.problem(m_role, m_refusal.arg(text));
        return m_read(text);
    }

private:
    NumberColumn m_role;
    double (*m_read)(const QString&);
    Text m_refusal;
    QSet<QString> m_texts;
};

/// Gives the row its portion's names, and returns the key that tells that portion from the others.
QString namePortion(Portion& named, const RowReader& rows) {
    named.sample = QStringList{rows.label(column::group), rows.label(sample)}.join(u' ').trimmed();
    named.name = rows.label(portion);
    return named.sample + u'\t' + named.name;
}

struct PlatedPortion {
    Portion portion{};
    std::vector<stats::Plate> plates{};
    QString overloaded{}; ///< as typed
    double atLeast = 0;   ///< what the overloaded plates give
};

stats::Plate plateIn(RowReader& rows, double amount, double counted) {
    if (!rows.text(tested).isEmpty() || !rows.text(confirmed).isEmpty()) {
        const stats::Plate plate{amount, counted, rows.required(tested), rows.required(confirmed)};
        // Dashes stand for a plate of which none was tested.
        if (std::isnan(plate.tested) && std::isnan(plate.confirmed))
            return {amount, counted};
        if (const Text fault = faultOfConfirmation(plate); !fault.isEmpty())
            throw rows.problem(confirmed, fault);
        return plate;
    }
    return {amount, counted};
}

bool isOverloaded(const QString& text, double most) {
    const std::optional<WrittenCount> count = parseCount(text);
    return count && (count->side == WrittenCount::Above || count->value > most);
}

void addPlate(PlatedPortion& plated, RowReader& rows, double amount, double most) {
    const QString& text = rows.text(colonies);
    if (isOverloaded(text, most)) {
        plated.overloaded = text;
        plated.atLeast =
            std::fmax(plated.atLeast, std::fmin(most, parseCount(text).value_or(WrittenCount()).value) / amount);
        return;
    }
    const std::optional<WrittenCount> count = parseCount(text);
    if (!count && parseCell(text).kind == CellKind::Marker && !isCensored(text))
        return rows.note(colonies, Text::tr("The row is not complete, and is left out."));
    const bool none = count && count->side == WrittenCount::Below && count->value == 1;
    if (!none && (!count || count->side != WrittenCount::Exact || count->ambiguous || !isWhole(count->value)))
        throw rows.problem(
            colonies,
            Text::tr("“%1” is not a number of colonies. Give each plate a row of its own.").arg(text.left(80)));
    plated.plates.push_back(plateIn(rows, amount, none ? 0 : count->value));
}

Text objectionTo(const PlatedPortion& plated, const stats::ColonyCount& count, const Inputs& inputs) {
    const int least = isOfWater(inputs) ? leastColoniesOfWater : leastColoniesOfFood;
    if (!plated.overloaded.isEmpty())
        return Text::join({Text::tr("a plate has “%1” colonies, and no more than %2 can be counted.")
                               .arg(plated.overloaded, Text::exact(inputs.number(mostColonies))),
                           Text::tr("If the result rests on its other plates, leave that one out.").forScreen()});
    if (count.colonies == 0)
        return Text::tr("it has no colonies, and zero has no logarithm.");
    if (count.colonies < least)
        return Text::tr("its plates have %1 colonies in all, where %2 are needed.")
            .arg(Text::exact(count.colonies), least);
    return 2 * count.confirmed < count.tested ? Text::tr("under half of the tested colonies were confirmed.")
                                              : Text();
}

Portion finished(const PlatedPortion& plated, const Inputs& inputs, Findings& found) {
    const stats::ColonyCount count = stats::countOfPlates(plated.plates);
    Portion made = plated.portion;
    made.unusable = plated.plates.empty() && plated.overloaded.isEmpty() ? Text::tr("it has no result that counts.")
                                                                         : objectionTo(plated, count, inputs);
    made.side = !plated.overloaded.isEmpty() ? WrittenCount::Above
                : count.value() > 0          ? WrittenCount::Exact
                                             : WrittenCount::Below;
    made.count = amountInUnit(inputs.unit()) *
                 (made.side == WrittenCount::Above ? plated.atLeast : std::fmax(count.value(), count.valueOfOne()));
    if (!made.unusable.isEmpty())
        return made;
    made.colonies = count.colonies;
    made.ofDistribution = stats::poissonUncertainty(count.colonies);
    if (count.agreement < leastAgreement)
        found.warnWithReservation(
            Text::join({made.title(), Text::tr("The plates are not in proportion to their dilutions. Check them.")},
                       ": "),
            Concern::Outlier);
    return made;
}

} // namespace

Text faultOfConfirmation(const stats::Plate& plate) {
    if (isWhole(plate.tested) && isWhole(plate.confirmed) && plate.confirmed <= plate.tested &&
        plate.tested <= plate.colonies)
        return {};
    return Text::tr("%1 confirmed of %2 tested cannot be, with %3 colonies on the plate.")
        .arg(Text::exact(plate.confirmed), Text::exact(plate.tested), Text::exact(plate.colonies));
}

Text faultOfTubes(const stats::Trials& trials) {
    if (isWhole(trials.tested) && isWhole(trials.positive) && trials.tested > 0 && trials.positive <= trials.tested)
        return {};
    return Text::tr("%1 positive of %2 cannot be.").arg(Text::exact(trials.positive), Text::exact(trials.tested));
}

Portions portionsOnPlates(const Inputs& inputs, Findings& found) {
    RowReader rows(inputs, plates);
    const FactorColumn dilutions(rows.table(), dilution, dilutionIn, notADilution());
    const FactorColumn volumes(rows.table(), volume, amountIn, notAnAmount());
    const double usualVolume = volumes.isEmpty() ? amountInUnit(inputs.unit()) : 1;
    const double most = inputs.number(mostColonies);
    Grouped<PlatedPortion> grouped;
    while (rows.next()) {
        if (rows.text(colonies).isEmpty()) {
            if (!rows.text(dilution).isEmpty())
                rows.note(colonies, Text::tr("The row is not complete, and is left out."));
            continue;
        }
        if (rows.label(sample).isEmpty())
            throw rows.problem(sample, Text::tr("A value is needed here."));
        Portion named{.cell = rows.cellAt(static_cast<int>(rows.table().columns.indexOf(colonies)))};
        PlatedPortion& plated = grouped[namePortion(named, rows)];
        if (!plated.portion.cell.isValid())
            plated.portion = named;
        // A plate that the method does not count is no result that was thrown away.
        if (rows.writtenIn(colonies).isEmpty())
            plated.portion.hasExclusion |= !isOverloaded(rows.text(colonies), most);
        else
            addPlate(plated, rows, dilutions.in(rows)*volumes.in(rows)*usualVolume, most);
    }
    found.notes += rows.takeNotes();
    if (volumes.isEmpty() && !grouped.items.empty())
        found.notes << Text::tr("No volume is given, so each plate is taken to have had %1 mL.")
                           .arg(Text::exact(usualVolume));
    Portions all;
    for (const auto& [key, plated] : grouped.items)
        all << finished(plated, inputs, found);
    return all;
}

QList<TubeSeries> seriesOfTubes(const Inputs& inputs, QList<Text>& notes) {
    RowReader rows(inputs, mpn::series);
    const FactorColumn dilutions(rows.table(), dilution, dilutionIn, notADilution());
    const FactorColumn amounts(rows.table(), mpn::amount, amountIn, notAnAmount());
    Grouped<TubeSeries> grouped;
    QHash<QString, Problem> unfinished;
    while (rows.next()) {
        if (rows.text(mpn::positive).isEmpty()) {
            if (Portion named; !rows.text(mpn::tubes).isEmpty())
                unfinished.emplace(namePortion(named, rows),
                                   rows.problem(mpn::positive, Text::tr("A value is needed here.")));
            continue;
        }
        if (amounts.isEmpty())
            throw rows.problem(mpn::amount, Text::tr("A value is needed here."));
        Portion named{.cell = rows.cellAt(static_cast<int>(rows.table().columns.indexOf(mpn::positive)))};
        TubeSeries& series = grouped[namePortion(named, rows)];
        if (!series.portion.cell.isValid())
            series.portion = named;
        if (rows.writtenIn(mpn::positive).isEmpty()) {
            series.portion.hasExclusion = true;
            continue;
        }
        const stats::Trials trials{amounts.in(rows)*dilutions.in(rows), rows.required(mpn::tubes),
                                   parseCell(rows.text(mpn::positive)).value};
        if (std::isnan(trials.positive))
            throw rows.problem(mpn::positive, Text::tr("“%1” is not a number.").arg(rows.text(mpn::positive)));
        if (const Text fault = faultOfTubes(trials); !fault.isEmpty())
            throw rows.problem(mpn::positive, fault);
        if (trials.tested > 1 && std::ranges::count(series.trials, trials.amount, &stats::Trials::amount) > 0)
            throw rows.problem(
                mpn::amount,
                Text::tr(
                    "This portion already has that amount. Give another sample or portion a name of its own."));
        series.trials.push_back(trials);
    }
    notes += rows.takeNotes();
    QList<TubeSeries> all;
    for (const auto& [key, series] : grouped.items) {
        // The other amounts alone would give another number.
        if (const auto open = unfinished.constFind(key); open != unfinished.constEnd())
            throw Problem(*open);
        all << series;
    }
    return all;
}

} // namespace miara::counts
