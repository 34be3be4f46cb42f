#include "core/import/assembly/cell_reader.h"

#include "core/text/units.h"

#include <cmath>

namespace miara {

CellReader::CellReader(const Sheet& sheet, Asker& asker)
    : m_asker(asker), m_marks(sheet.delimiter, asker.importChoices.decimal) {}

Amount CellReader::amountOf(const GridCell& cell, NumbersIn numbers) {
    if (cell.type == GridCell::Word && numbers != NumbersIn::Cells)
        return amountIn(cell.text(), numbers == NumbersIn::BareNames);
    if (cell.type == GridCell::Quantity) {
        const QStringView text = cell.text();
        const qsizetype start = unitStart(cell.text());
        return {text.first(start).trimmed().toString(), text.sliced(start).toString()};
    }
    const Amount amount = cell.type == GridCell::Marker ? splitAmount(cell.text()) : Amount();
    return amount.number.isEmpty() ? Amount{cell.text()} : amount;
}

void CellReader::observe(int column, const GridCell& cell, NumbersIn numbers) {
    if (cell.raw->kind != RawCell::Typed || cell.type == GridCell::Notation)
        return;
    if (cell.type == GridCell::Number)
        m_marks.observe(column, cell.text());
    else if (cell.isValue() || numbers != NumbersIn::Cells)
        m_marks.observe(column, amountOf(cell, numbers).number);
}

void CellReader::noteMarks(int column, const Text& name) {
    for (const Text& note : m_marks.notesOn(column, name))
        m_asker.note(note);
}

QString CellReader::plainNumber(int column, const QString& number, const std::function<Text()>& place) {
    if (const std::optional<QString> text = m_marks.text(column, number))
        return *text;
    if (m_answered.isNull())
        m_answered = m_asker.ask(decimalQuestion(place(), number)) == "comma" ? u',' : u'.';
    return number.contains(m_answered) ? number : QString(number).remove(u',').remove(u'.');
}

QString CellReader::converted(const QString& number, const QString& from, const QString& to,
                              const std::function<Text()>& place) {
    if (from.isEmpty() || to.isEmpty() || from == to || number.isEmpty())
        return number;
    auto places = m_places.constFind({from, to});
    if (places == m_places.constEnd())
        places = m_places.insert({from, to}, placesBetween(from, to, place()));
    // The limit in "<5" is in the unit too.
    const qsizetype sign = QString("<>≤≥").contains(number.front()) ? 1 : 0;
    return number.left(sign) + shiftedNumber(number.mid(sign), *places);
}

int CellReader::placesBetween(const QString& from, const QString& to, const Text& place) {
    const MassFractionUnit first = massFractionUnit(from);
    const MassFractionUnit second = massFractionUnit(to);
    const bool sameBasis = first.basis == second.basis || first.basis.isEmpty() || second.basis.isEmpty();
    const double byMass =
        first.perCubicMetre == second.perCubicMetre && sameBasis ? first.factor / second.factor : std::nan("");
    // Laboratories write ppm for mg/L as for mg/kg.
    const bool loose = from.startsWith("pp", Qt::CaseInsensitive) || to.startsWith("pp", Qt::CaseInsensitive);
    // The second and third are for a budget's plain masses and volumes.
    double factor = std::fmax(conversionFactor(from, to), std::fmax(conversionFactor(from + "/kg", to + "/kg"),
                                                                    conversionFactor("g/" + to, "g/" + from)));
    if (std::isnan(factor) && (loose || first.byVolume == second.byVolume))
        factor = byMass;
    if (std::isnan(factor)) {
        Question question{
            "unit",
            Text::join(
                {place,
                 Text::tr("The unit “%1” differs from “%2”, and cannot be converted by itself.").arg(from, to)},
                ": "),
            {{"same", Text::tr("Take the numbers as they are, in %1").arg(to)}},
            true,
            Text::tr("Or convert them in the file.")};
        if (byMass > 0 && std::lround(std::log10(byMass)) != 0)
            question.answers.prepend({"water", Text::tr("Convert them, with 1 L weighing 1 kg")});
        else if (m_asker.importChoices.answers.value("unit") == "water")
            question.id = "other-unit";
        factor = m_asker.ask(question) == "water" ? byMass : 1;
    }
    const int places = static_cast<int>(std::lround(std::log10(factor)));
    if (places != 0)
        m_asker.note(Text::tr("Values in %1 were converted to %2.").arg(from, to));
    return places;
}

} // namespace miara
