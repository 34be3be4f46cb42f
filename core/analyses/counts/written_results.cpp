#include "core/analyses/counts/portions.h"
#include "core/text/option_hint.h"

#include <cmath>

// Results that come finished: as counts, or as their logarithms.
namespace miara::counts {
namespace {

/// Numbers too large to be logarithms are counts. The most of them decide, not a slip.
bool mayBeLogarithms(const Inputs& inputs, TableName id) {
    const Table table = inputs.table(id);
    const qsizetype first = table.columns.indexOf(result);
    qsizetype small = 0;
    qsizetype others = 0;

    for (const Row& row : table.rows)
        for (const Cell& cell : row.cells.mid(first)) {
            const std::optional<WrittenCount> count = parseCount(cell.text);
            if (!count)
                continue;
            ++(count->bare && count->value <= largestLogarithm ? small : others);
        }
    return small > 0 && small >= others;
}

Written writingIn(const Inputs& inputs, TableName table) {
    if (const Written said = inputs.choice(written); said != Written::Unsaid)
        return said;
    if (!mayBeLogarithms(inputs, table))
        return Written::Counts;
    return unitOf(inputs) != inputs.unit() ? Written::Logarithms : Written::Unsaid;
}

Text objectionToResult(const WrittenCount& count, const QString& text) {
    if (count.side != WrittenCount::Exact)
        return Text::tr("“%1” is a limit, and not a count.").arg(text);
    return count.value == 0 ? Text::tr("it has no colonies, and zero has no logarithm.") : Text();
}

} // namespace

bool leavesWritingOpen(const Inputs& inputs, TableName table) {
    return mayBeLogarithms(inputs, table) && unitOf(inputs) == inputs.unit();
}

CountReader::CountReader(const Inputs& inputs, TableName table)
    : m_logarithms(writingIn(inputs, table) == Written::Logarithms),
      m_amount(inputs.unit().isEmpty() ? stats::missing : amountInUnit(inputs.unit())) {
    if (writingIn(inputs, table) == Written::Unsaid)
        throw Problem(withOptionHint(
            Text::tr("These results may be counts or their logarithms. Say which, under “%1” in “%2”.")
                .arg(settingKind(written).label, miara::step(step).title),
            "--written counts|logarithms"));
}

std::optional<WrittenCount> CountReader::read(const RowReader& rows, int column) const {
    const QString& text = rows.textAt(column);
    std::optional<WrittenCount> count = parseCount(text);
    if (const double negative = parseCell(text).value; m_logarithms && negative < 0)
        count = WrittenCount{.value = negative, .bare = true};
    if (!count && parseCell(text).kind == CellKind::Marker)
        return isCensored(text) ? std::optional(WrittenCount{stats::missing, WrittenCount::Below}) : std::nullopt;
    if (!count)
        throw rows.problemAt(column, Text::tr("“%1” is not a count.").arg(text.left(80)));
    if (count->unit.contains(u'/') && !std::isnan(m_amount))
        count->value *= m_amount / amountInUnit(count->unit);
    if (m_logarithms && count->bare && std::abs(count->value) > largestLogarithm)
        throw rows.problemAt(column, Text::tr("“%1” is too large for the logarithm of a count.").arg(text));
    if (m_logarithms && count->bare)
        count->value = std::pow(10.0, count->value);
    else if (count->ambiguous)
        throw rows.problemAt(column, ambiguityOf(text));
    return count;
}

Portions portionsInResults(const Inputs& inputs, TableName table, Findings& found) {
    const CountReader reader(inputs, table);
    RowReader rows(inputs, table);
    Portions all;
    QString name;
    while (rows.next()) {
        const QList<int> columns = rows.writtenIn(result);
        const qsizetype excluded = rows.excludedIn(result);
        // A row with no name is a sample of its own if it has several results, and else goes with the one above.
        if (!rows.label(sample).isEmpty())
            name = rows.label(sample);
        else if (name.isEmpty() || columns.size() + excluded > 1)
            name = u'#' + QString::number(rows.table().rowNumber(rows.row()));
        const Portion named{.sample = QStringList{rows.label(column::group), name}.join(u' ').trimmed(),
                            .name = rows.label(portion)};
        for (const int column : columns)
            if (const std::optional<WrittenCount> count = reader.read(rows, column)) {
                Portion& added = all.emplace_back(named);
                added.cell = rows.cellAt(column);
                added.count = count->value == 0 ? 1 : count->value;
                added.side = count->value == 0 ? WrittenCount::Below : count->side;
                added.unusable = objectionToResult(*count, rows.textAt(column));
            }
        Portion leftOut = named;
        leftOut.unusable = Text::tr("it has no result that counts.");
        leftOut.hasExclusion = true;
        all += Portions(excluded, leftOut);
    }
    found.notes += rows.takeNotes();
    return all;
}

} // namespace miara::counts
