#include "core/io/reading/decimal_marks.h"

#include "core/study/cell_number.h"

namespace miara {
namespace {

constexpr std::size_t comma = 0;
constexpr std::size_t point = 1;
constexpr std::array<QChar, 2> markCharacters{u',', u'.'};

} // namespace

DecimalMarks::DecimalMarks(const Sheet& sheet, const QList<const RawRow*>& rows, const QList<qsizetype>& columns,
                           QChar chosen)
    : m_sheet(sheet), m_chosen(chosen) {
    QHash<qsizetype, Evidence> found;
    Evidence file;
    for (const qsizetype column : columns) {
        Evidence& own = found[column];
        for (const RawRow* row : rows) {
            if (column >= row->cells.size() || row->cells[column].kind != RawCell::Typed)
                continue;
            const CellNumber number = parseCell(row->text(column));
            if (number.kind != CellKind::Number)
                continue;
            own.hundreds |= number.evidence == MarkEvidence::None && number.value >= 100 && number.value < 1000;
            if (number.evidence == MarkEvidence::None)
                continue;
            const std::size_t mark =
                number.evidence == MarkEvidence::Comma || number.evidence == MarkEvidence::CommaOrGroup ? comma
                                                                                                        : point;
            if (number.evidence == MarkEvidence::CommaOrGroup || number.evidence == MarkEvidence::PointOrGroup)
                own.doubtful[mark] = true;
            else
                own.decimal[mark] = file.decimal[mark] = true;
            if (number.grouped)
                own.grouping[1 - mark] = file.grouping[1 - mark] = true;
        }
    }
    for (const qsizetype column : columns) {
        const Evidence& own = found[column];
        for (const std::size_t mark : {comma, point}) {
            const Meaning meaning = m_meanings[column][mark] = decide(own, file, mark);
            if (!own.doubtful[mark] || !chosen.isNull())
                continue;
            if (meaning == Groups)
                m_notes << Text::tr("In column %1, “%2” was taken to group digits.")
                               .arg(columnLetters(column), QString(markCharacters[mark]));
            if (meaning == Decimal && mark == comma && !file.decimal[comma])
                m_notes
                    << Text::tr(
                           "In column %1, the comma was taken as the decimal mark, as is usual between semicolons.")
                           .arg(columnLetters(column));
        }
    }
}

DecimalMarks::Meaning DecimalMarks::decide(const Evidence& column, const Evidence& file, std::size_t mark) const {
    const std::size_t other = 1 - mark;
    if (!m_chosen.isNull())
        return m_chosen == markCharacters[mark] ? Decimal : Groups;
    if (column.decimal[mark] != column.grouping[mark])
        return column.decimal[mark] ? Decimal : Groups;
    // 0,218 over 2.181 may be two people's typing, or 2181: neither is safe.
    if (column.decimal[mark] || column.decimal[other])
        return Unknown;
    if (file.decimal[mark] && !file.decimal[other])
        return Decimal;
    if (file.grouping[mark] && !file.decimal[mark])
        return Groups;
    if (mark == point)
        return m_sheet.delimiter == u',' || !(file.decimal[comma] || column.hundreds) ? Decimal : Unknown;
    if (file.decimal[point] && !file.decimal[comma])
        return m_sheet.delimiter == u',' || column.hundreds ? Groups : Unknown;
    return m_sheet.delimiter == u';' && !column.hundreds && !file.decimal[point] ? Decimal : Unknown;
}

QString DecimalMarks::text(const RawRow& row, qsizetype column) const {
    QString text = row.text(column);
    if (text.isEmpty() || row.cells[column].kind != RawCell::Typed)
        return text;
    const CellNumber number = parseCell(text);
    if (number.grouped)
        return text.remove(markCharacters[number.evidence == MarkEvidence::Comma ? point : comma]);
    if (number.evidence != MarkEvidence::CommaOrGroup && number.evidence != MarkEvidence::PointOrGroup)
        return text;
    const std::size_t mark = number.evidence == MarkEvidence::CommaOrGroup ? comma : point;
    const Meaning meaning = m_meanings[column][mark];
    const QString whole = QString(text).remove(markCharacters[mark]);
    if (meaning == Unknown)
        throw AmbiguousNumber(Text::join(
            {m_sheet.place(row, column), Text::tr("“%1” is ambiguous: it may be a decimal number, or %2. Say which "
                                                  "mark is decimal (--decimal comma or --decimal point).")
                                             .arg(text, whole)},
            ": "));
    return meaning == Groups ? whole : text;
}

} // namespace miara
