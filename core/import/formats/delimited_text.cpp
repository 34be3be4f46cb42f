#include "core/import/formats/amounts.h"
#include "core/import/formats/readers.h"
#include "core/text/cell_number.h"
#include "core/text/units.h"
#include "core/text/written_count.h"

#include <QRegularExpression>
#include <array>

namespace miara {
namespace {

constexpr qsizetype sampledCharacters = 1 << 14;

bool isLineEnd(QChar c) {
    return (c < u' ' || c > u'~') && (c == u'\n' || c == u'\r' || c == u'\u2028' || c == u'\u0085');
}

/// RFC 4180 with any delimiter and line end, and forgiving of spaces around quotes.
class FieldReader {
public:
    FieldReader(QStringView text, QChar delimiter)
        : m_text(text), m_delimiter(delimiter),
          m_usualEnds(text.trimmed().contains(u'\n') || text.trimmed().contains(u'\r')) {}

    /// Returns the line of a quote that is never closed, or 0.
    qsizetype readInto(SheetBuilder& builder) {
        qsizetype column = 0;
        for (qsizetype line = 1, fields = 0; m_at < m_text.size(); ++fields) {
            if (fields % 8192 == 0)
                builder.reached(m_at, m_text.size());
            QString field;
            if (!readField(field, column))
                return line;
            if (!field.isEmpty()) {
                const bool guarded = field.at(0) == u'=' || field.at(0) == u'\'';
                builder.put(line, column, {guarded ? unguarded(std::move(field)) : std::move(field)});
            }
            ++column;
            if (m_at < m_text.size() && m_text[m_at] != m_delimiter) {
                toLastOfLineEnd();
                column = 0;
                ++line;
            }
            ++m_at;
        }
        return 0;
    }

private:
    /// CR CR LF is a file that went twice through Windows.
    void toLastOfLineEnd() {
        if (const QStringView rest = m_text.sliced(m_at); rest.front() == u'\r')
            m_at += rest.startsWith(u"\r\r\n") ? 2 : rest.startsWith(u"\r\n") ? 1 : 0;
    }

    /// Takes off what programs put on to keep a spreadsheet from interpreting a cell.
    static QString unguarded(QString field) {
        if (field.startsWith(u"=\"") && field.endsWith(u'"') && field.size() > 2)
            return field.mid(2, field.size() - 3);
        return field.size() > 1 && field[0] == u'\'' && QStringView(u"=+-@").contains(field[1]) ? field.mid(1)
                                                                                                : field;
    }

    /// Among lines that end in CR or LF, Unicode's own line ends came with a pasted name.
    [[nodiscard]] bool endsLine(QChar c) const { return isLineEnd(c) && (c < u' ' || !m_usualEnds); }

    QStringView toFieldEnd() {
        const qsizetype start = m_at;
        qsizetype end = start;
        while (end < m_text.size() && m_text[end] != m_delimiter && !endsLine(m_text[end]))
            ++end;
        m_at = end;
        return m_text.sliced(start, std::min(end - start, longestCell + 1));
    }

    bool readField(QString& field, qsizetype column) {
        while (m_at < m_text.size() && m_text[m_at] == u' ')
            ++m_at;
        if (m_at < m_text.size() && m_text[m_at] == u'"') {
            for (bool doubled = true; doubled;) {
                const qsizetype closing = m_text.indexOf(u'"', ++m_at);
                if (closing < 0 || field.size() + closing - m_at > longestCell)
                    return false;
                doubled = closing + 1 < m_text.size() && m_text[closing + 1] == u'"';
                field += m_text.mid(m_at, closing - m_at + (doubled ? 1 : 0));
                m_at = closing + 1;
            }
        }
        const QStringView rest = toFieldEnd();
        if (!field.isEmpty()) {
            field += rest;
            return true;
        }
        // Names and concentrations repeat down their columns, and can share one copy.
        QString& above = m_above[static_cast<std::size_t>(column) % m_above.size()];
        if (rest != above)
            above = rest.toString();
        field = above;
        return true;
    }

    QStringView m_text;
    QChar m_delimiter;
    bool m_usualEnds;

    qsizetype m_at = 0;
    std::array<QString, 64> m_above;
};

bool isValue(const QString& text) {
    const CellKind kind = parseCell(text).kind;
    return kind == CellKind::Number || kind == CellKind::Marker ||
           (kind == CellKind::Other &&
            (!splitAmount(text).number.isEmpty() || (text.contains(u'@') && isCount(text.section(u'@', 0, 0)))));
}

QList<RawRow> sampleRows(QStringView text, QChar delimiter) {
    SheetBuilder builder;
    builder.startSheet();
    try {
        FieldReader(text.left(sampledCharacters), delimiter).readInto(builder);
    } catch (const Problem&) {
        return {}; // The wrong delimiter can make one cell of the whole file.
    }
    return builder.sheets.front().rows;
}

qsizetype rowsWithValues(const QList<RawRow>& rows, qsizetype leastCells) {
    return std::ranges::count_if(rows, [&](const RawRow& row) {
        return row.cells.size() >= leastCells &&
               std::ranges::any_of(row.cells, [](const RawCell& cell) { return isValue(cell.text); });
    });
}

struct Span {
    qsizetype start = 0;
    qsizetype end = 0;
};

QList<Span> spansOf(const QString& line, bool wideGaps) {
    static const QRegularExpression word(R"("[^"]*"|[^ \t]+(?: [\[(][^\])]*[\])])?)");
    static const QRegularExpression phrase(R"([^ \t]+(?: [^ \t]+)*)");
    QList<Span> spans;
    for (const QRegularExpressionMatch& match : (wideGaps ? phrase : word).globalMatch(line)) {
        const QList<Span> words =
            wideGaps && !isValue(match.captured()) ? spansOf(match.captured(), false) : QList<Span>();
        // Numbers that fill their columns are left with a single space between them.
        const bool crowded =
            words.size() > 1 && std::ranges::all_of(words, [&](Span span) {
                return isValue(line.mid(match.capturedStart() + span.start, span.end - span.start));
            });
        for (const Span span : crowded ? words : QList<Span>{{0, match.capturedLength()}})
            spans << Span{match.capturedStart() + span.start, match.capturedStart() + span.end};
    }
    return spans;
}

void forEachLine(QStringView text, SheetBuilder& builder,
                 const std::function<void(qsizetype, const QString&)>& visit) {
    qsizetype number = 0;
    for (QStringView line : text.tokenize(text.contains(u'\n') ? u'\n' : u'\r')) {
        if (++number % 8192 == 0)
            builder.reached(line.data() - text.data(), text.size());
        if (line.endsWith(u'\r'))
            line.chop(1);
        if (line.size() > 8 * longestCell)
            throw Problem(
                Text::tr("Row %1 has a cell that is too long: the limit is 32767 characters.").arg(number));
        if (!line.isEmpty())
            visit(number, line.toString());
    }
}

/// Columns aligned with spaces. A row with gaps is placed by its position under the fullest row of values.
void readAligned(QStringView text, SheetBuilder& builder) {
    static const QRegularExpression wideGap(R"(\S {2,}\S)");
    static const QRegularExpression rule(R"(^[-=_+ ]{3,}$)");
    const QList<RawRow> sample = sampleRows(text, u'\0');
    const bool wideGaps =
        2 * std::ranges::count_if(sample, [](const RawRow& row) { return row.text(0).contains(wideGap); }) >=
        sample.size();
    QList<Span> columns;
    forEachLine(text, builder, [&](qsizetype number, const QString& line) {
        const QList<Span> spans = number <= 1000 ? spansOf(line, wideGaps) : QList<Span>();
        if (spans.size() > columns.size() &&
            isValue(line.mid(spans.last().start, spans.last().end - spans.last().start)))
            columns = spans;
    });
    forEachLine(text, builder, [&](qsizetype number, const QString& line) {
        if (rule.match(line).hasMatch())
            return;
        QList<Span> spans = spansOf(line, wideGaps);
        if (const QList<Span> other = spans.size() == columns.size() ? spans : spansOf(line, !wideGaps);
            other.size() == columns.size() && (!wideGaps || spans.size() == 1))
            spans = other;
        qsizetype column = 0;
        for (const Span span : spans) {
            while (wideGaps && spans.size() < columns.size() && column + 1 < columns.size() &&
                   span.start >= columns[column].end && span.end > columns[column + 1].start)
                ++column;
            builder.put(number, column++, {line.mid(span.start, span.end - span.start).remove(u'"')});
        }
    });
}

/// Whether lines such as 0,012 are single numbers with a decimal comma.
bool isOneColumn(const QList<RawRow>& lines, const QList<RawRow>& byComma, bool allowed) {
    const qsizetype whole = allowed ? rowsWithValues(lines, 1) : 0;
    if (whole == 0 || 2 * whole < rowsWithValues(byComma, 2))
        return false;
    const auto first = std::ranges::find_if(byComma, [](const RawRow& row) { return isValue(row.text(0)); });
    if (first == byComma.begin() || first == byComma.end())
        return true;
    // "series,result" over 1,12 heads two columns; "wynik, mg/l" over 0,012 heads one.
    const RawRow& header = *std::prev(first);
    const bool leadingZero = std::any_of(first, byComma.end(), [](const RawRow& row) {
        return row.text(1).size() > 1 && row.text(1)[0] == u'0' && row.text(1)[1].isDigit();
    });
    return header.cells.size() != 2 || leadingZero || looksLikeUnit(header.text(1));
}

QChar findDelimiter(QStringView text, bool oneColumnAllowed) {
    const QList<RawRow> byComma = sampleRows(text, u',');
    const qsizetype commaRows = rowsWithValues(byComma, 2);
    QChar best;
    qsizetype bestRows = 0;
    // A comma also splits every decimal number, so any other delimiter that splits half as many rows wins.
    for (const QChar delimiter : {u'\t', u';', u'|'}) {
        if (!text.left(sampledCharacters).contains(delimiter))
            continue;
        const QList<RawRow> rows = sampleRows(text, delimiter);
        const qsizetype split =
            rowsWithValues(rows, text.left(sampledCharacters).count(delimiter) >= rows.size() ? 1 : 2);
        if (split > bestRows && 2 * split >= commaRows)
            std::tie(best, bestRows) = std::pair(delimiter, split);
    }
    if (bestRows > 0)
        return best;
    const QList<RawRow> lines = sampleRows(text, u'\0');
    if (isOneColumn(lines, byComma, oneColumnAllowed))
        return u'\0';
    const qsizetype spacedRows = std::ranges::count_if(lines, [](const RawRow& row) {
        const QStringList words = row.text(0).split(u' ', Qt::SkipEmptyParts);
        return words.size() > 1 && isValue(words.last()) && std::ranges::none_of(words, [](const QString& word) {
                   return word.endsWith(u',') || word.startsWith(u',') || (word.contains(u',') && !isValue(word));
               });
    });
    return spacedRows > 0 && 2 * spacedRows > commaRows && spacedRows > rowsWithValues(lines, 1) / 2 &&
                   !text.left(sampledCharacters).contains(u"\",")
               ? u' '
               : u',';
}

} // namespace

Sheet readDelimitedText(QStringView text, const ReadOptions& options, QChar delimiter) {
    // Excel's own hint on the first line.
    const bool hinted = text.size() > 5 && text.startsWith(u"sep=", Qt::CaseInsensitive) && isLineEnd(text[5]);
    if (delimiter.isNull())
        delimiter = hinted ? text[4] : findDelimiter(text, options.oneColumn);
    if (hinted)
        text = text.mid(5);
    SheetBuilder builder(options.progress);
    builder.startSheet().delimiter = delimiter;
    if (delimiter == u' ')
        readAligned(text, builder);
    else if (const qsizetype line = FieldReader(text, delimiter).readInto(builder))
        throw Problem(Text::tr("Row %1 opens a quotation mark that is never closed.").arg(line));
    return builder.sheets.front();
}

} // namespace miara
