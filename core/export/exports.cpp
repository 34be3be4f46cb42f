#include "core/export/exports.h"

#include "core/files/json.h"
#include "core/report/block_layout.h"

#include <cmath>

namespace miara {
namespace {

template <class Map, class Append>
void appendMembers(std::string& out, const char* name, const Map& map, Append append) {
    out.append(", \"").append(name).append("\": {");
    bool first = true;
    for (const auto& [key, value] : map.asKeyValueRange()) {
        if (!std::exchange(first, false))
            (out += ',') += ' ';
        appendJsonString(out, key);
        (out += ':') += ' ';
        append(value);
    }
    out += '}';
}

/// A file's control characters must not steer the terminal.
QString printable(const Text& text, Language language) {
    QString line = text.plain(language);
    std::ranges::replace_if(
        line, [](QChar c) { return c.category() == QChar::Other_Control || c == QChar::Nbsp; }, u' ');
    return line;
}

QString alignedTable(const TableBlock& table, Language language) {
    QList<QStringList> lines;
    if (!table.header.isEmpty())
        lines << QStringList();
    for (const Text& title : table.header)
        lines.last() << printable(title, language);
    for (const QList<TableCell>& row : table.rows) {
        lines << QStringList();
        for (const TableCell& cell : row)
            lines.last() << printable(cell.text, language);
    }
    QList<qsizetype> widths;
    for (const QStringList& line : lines) {
        widths.resize(std::max(widths.size(), line.size()));
        for (qsizetype i = 0; i + 1 < line.size(); ++i)
            widths[i] = std::max(widths[i], line[i].size());
    }
    QString text;
    for (const QStringList& line : lines) {
        text += line.size() == 1 && widths.size() > 1 ? "    " : "";
        for (qsizetype i = 0; i < line.size(); ++i)
            text += "  " + line[i].leftJustified(i + 1 < line.size() ? widths[i] : 0);
        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return text;
}

/// A number with every digit and no typography, or text that a spreadsheet will not run.
QString spreadsheetText(const TableCell& cell, Language language) {
    if (cell.text.isNumber() && !cell.struck)
        return std::isfinite(cell.text.value()) ? cellText(cell.text.value()).replace(u'.', decimalMark(language))
                                                : QString();
    const QString text =
        cell.struck ? Text::tr("excluded: %1").arg(cell.text).plain(language) : cell.text.plain(language);
    const QString start = text.trimmed().left(1);
    return !start.isEmpty() && QStringView(u"=+-@").contains(start) ? u'\'' + text : text;
}

QList<QList<TableCell>> withHeaderRow(const TableBlock& table) {
    return table.header.isEmpty()
               ? table.rows
               : QList<QList<TableCell>>{QList<TableCell>(table.header.begin(), table.header.end())} + table.rows;
}

} // namespace

ResultsJson::ResultsJson(Language language, const QList<Text>& commonNotes) : m_language(language) {
    for (const Text& note : commonNotes)
        m_commonNotes << note.plain(language);
}

void ResultsJson::add(const Findings& findings, bool withAnalysis) {
    std::string& out = m_line;
    out.clear();
    const auto member = [&](const char* opening, const QString& text) { appendJsonString(out += opening, text); };
    member(",\n {\"analyte\": ", findings.analyte);
    if (withAnalysis)
        member(", \"analysis\": ", findings.analysis);
    if (!findings.matrix.isEmpty())
        member(", \"matrix\": ", findings.matrix);
    member(", \"level\": ", findings.level);
    member(", \"verdict\": ", outcomeName(findings.verdict));
    appendMembers(out, "values", findings.values, [&](double value) { appendJsonNumber(out, value); });
    appendMembers(out, "checks", findings.checks,
                  [&](Outcome outcome) { appendJsonString(out, outcomeName(outcome)); });
    QStringList notes;
    for (const Text& note : findings.allNotes())
        notes << note.plain(m_language);
    notes += m_commonNotes;
    out += ", \"notes\": [";
    for (qsizetype i = 0; i < notes.size(); ++i)
        member(i == 0 ? "" : ", ", notes[i]);
    out += "], \"reservations\": [";
    for (qsizetype i = 0; i < findings.reservations.size(); ++i)
        member(i == 0 ? "" : ", ", findings.reservations[i].text.plain(m_language));
    out += "], \"advice\": [";
    for (qsizetype i = 0; i < findings.advice.size(); ++i)
        member(i == 0 ? "" : ", ", findings.advice[i].plain(m_language));
    m_lines << QByteArray::fromStdString(out += "]}");
}

QByteArrayList ResultsJson::document(QByteArrayList lines, const QMap<QString, QString>& members) {
    std::string opening = "{";
    for (const auto& [key, value] : members.asKeyValueRange()) {
        appendJsonString(opening, key);
        appendJsonString(opening += ": ", value);
        opening += ", ";
    }
    if (!lines.isEmpty())
        lines.front().remove(0, 1); // No comma before the first.
    lines.prepend(QByteArray::fromStdString(opening + "\"results\": ["));
    return lines << "\n]}\n";
}

TableBlock tableOf(const Block& block) {
    if (const auto* figures = std::get_if<Figures>(&block))
        return asTable(*figures);
    if (const auto* checks = std::get_if<Checks>(&block))
        return asTable(*checks);
    return std::holds_alternative<TableBlock>(block) ? std::get<TableBlock>(block) : TableBlock();
}

QString plainText(const QList<Block>& blocks, Language language) {
    QString text;
    for (const Block& block : blocks) {
        if (const auto* heading = std::get_if<Heading>(&block)) {
            text += (heading->level < 2 ? "\n== " : "\n") + printable(heading->text, language) + u'\n';
        } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
            const Text sign = paragraph->style == Paragraph::Verdict
                                  ? paragraph->sign()
                                  : Text(QString(paragraph->style == Paragraph::Warning ? "!" : " "));
            text += printable(Text::join({sign, paragraph->text}), language) + u'\n';
        } else {
            text += alignedTable(withNotesAsRows(tableOf(block)), language);
        }
    }
    return text;
}

TableBlock dataTable(const TableKind& kind, const Table& table) {
    TableBlock block;
    for (qsizetype column = 0; column < table.columns.size(); ++column)
        block.header << kind.columnLabel(table, column);
    for (const Row& row : table.rows) {
        block.rows << QList<TableCell>(table.columns.size());
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            block.rows.last()[column] = TableCell(kind.find(table.columns[column])->shown(row.cells[column].text),
                                                  !row.cells[column].exclusion.isEmpty());
    }
    return block;
}

QString delimitedText(const TableBlock& table, Language language, QChar delimiter) {
    QString text;
    for (const QList<TableCell>& row : withHeaderRow(table)) {
        QStringList fields;
        for (const TableCell& cell : row) {
            QString field = spreadsheetText(cell, language);
            const bool quoted =
                std::ranges::any_of(
                    field, [&](QChar c) { return c == delimiter || QStringView(u"\"\r\n\t;").contains(c); }) ||
                (!cell.text.isNumber() && field.contains(u',') && delimiter != u'\t');
            fields << (quoted ? u'"' + field.replace(u'"', "\"\"") + u'"' : field);
        }
        text += fields.join(delimiter) + "\r\n";
    }
    return text;
}

QByteArray csvFile(const TableBlock& table, Language language) {
    return "\xEF\xBB\xBF" + delimitedText(table, language, language == Language::Polish ? u';' : u',').toUtf8();
}

QString htmlTable(const TableBlock& table, Language language) {
    QString html = R"(<meta charset="utf-8"><table border="1" cellspacing="0" cellpadding="3">)";
    for (const QList<TableCell>& row : withHeaderRow(table)) {
        html += "<tr>";
        for (const TableCell& cell : row) {
            // The style makes Excel keep a cell as text; x:num gives it a number's unrounded value.
            const bool number = cell.text.isNumber() && std::isfinite(cell.text.value()) && !cell.struck;
            html += number ? "<td x:num=\"" + cellText(cell.text.value()) + "\">"
                           : R"(<td style='mso-number-format:"\@"'>)";
            const QString shown = number ? cell.text.html(language).replace(u'−', u'-') : cell.text.html(language);
            html += (cell.struck ? "<s>" + shown + "</s>" : shown) + "</td>";
        }
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace miara
