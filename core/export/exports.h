#pragma once

#include "core/report/evaluation.h"
#include "core/report/report_sink.h"

namespace miara {

/// The `results` array of the command line's JSON, one result to a line.
class ResultsJson {
public:
    explicit ResultsJson(Language language, const QList<Text>& commonNotes = {});

    void add(const Findings& findings, bool withAnalysis);
    [[nodiscard]] const QByteArrayList& lines() const { return m_lines; }
    /// The whole output in pieces, from the lines of one or more of these. `members` go before the results.
    static QByteArrayList document(QByteArrayList lines, const QMap<QString, QString>& members = {});

private:
    Language m_language;
    QStringList m_commonNotes;
    std::string m_line;
    QByteArrayList m_lines;
};

/// The table that a block is or can be shown as; one with no rows for any other block.
TableBlock tableOf(const Block& block);

/// For a terminal.
QString plainText(const QList<Block>& blocks, Language language);

/// A study's table with its headings.
TableBlock dataTable(const TableKind& kind, const Table& table);

/// Text that a spreadsheet would run as a formula gets an apostrophe before it.
QString delimitedText(const TableBlock& table, Language language, QChar delimiter);

/// As that language's Excel opens it: UTF-8 with a byte-order mark, and semicolons with decimal commas.
QByteArray csvFile(const TableBlock& table, Language language);

/// For the clipboard, which Word and Excel take as a table.
QString htmlTable(const TableBlock& table, Language language);

/// A sheet for each form, one with every value by key, and one for each kind of data. Throws Problem.
void writeXlsx(const QString& path, const ReportSource& report, Language language);
/// A sheet for each table, under its name. Throws Problem.
void writeXlsx(const QString& path, const QList<std::pair<Text, TableBlock>>& sheets, Language language);

} // namespace miara
