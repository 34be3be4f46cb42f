#include "core/report/history_text.h"
#include "core/study/citation.h"
#include "core/study/table_kinds.h"

#include <QSet>

// The history as a table. Data that came in bulk take a line, since the forms print them; what later became of
// them is listed in full, since nothing else shows it.
namespace miara {
namespace {

using HistoryLines = QList<QList<TableCell>>;

/// More cells than this, added or removed at once, take a line for each row.
constexpr qsizetype mostCellsOneByOne = 60;
constexpr qsizetype mostNamesInHistory = 12;

Text someNames(const QStringList& names) {
    return names.size() <= mostNamesInHistory
               ? Text(names.join(", "))
               : Text::join({names.first(mostNamesInHistory - 2).join(", "),
                             Text::tr("and %n more", nullptr, names.size() - mostNamesInHistory + 2)});
}

qsizetype filledCells(const QString& rows) {
    qsizetype count = 0;
    for (qsizetype i = 0; i < rows.size(); ++i)
        count += rows[i] != u'\t' && rows[i] != u'\n' && (i == 0 || rows[i - 1] == u'\t' || rows[i - 1] == u'\n')
                     ? 1
                     : 0;
    return count;
}

/// "Level: A; Result: 1.2; 1.3".
Text labelledCells(const TableKind* kind, const QStringList& columns, const QStringList& cells) {
    QList<Text> parts;
    const ColumnKind* previous = nullptr;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (cells[i].isEmpty())
            continue;
        const ColumnKind* column = columns.isEmpty() ? nullptr : kind->find(columns.value(i, columns.last()));
        const bool named = column != nullptr && std::exchange(previous, column) != column;
        parts << Text::join({named ? column->label : Text(), Text::typed(cells[i])}, ": ");
    }
    return Text::join(parts, "; ");
}

/// `columns` are the table's roles at the time; none where they are not known.
HistoryLines linesOfChange(const Change& change, const QStringList& columns) {
    if (!change.kind.startsWith("rows-"))
        return {changeCells(change)};
    const bool added = change.kind == "rows-added";
    const QString& text = added ? change.after : change.before;
    const bool byCell = filledCells(text) <= mostCellsOneByOne;
    const TableKind* kind = findTableKind(change.subject);
    HistoryLines lines;
    const auto add = [&](const Text& place, const Text& value) {
        lines << QList<TableCell>{place, added ? Text() : value, added ? value : Text::tr("row removed")};
    };
    int row = change.row;
    for (const QString& line : text.split(u'\n')) {
        const QStringList cells = line.split(u'\t');
        for (int column = 0; column < cells.size() && byCell; ++column)
            if (!cells[column].isEmpty())
                add(changePlace({"cell", change.analyte, change.subject, row, column,
                                 columns.value(column, columns.value(columns.size() - 1))}),
                    Text::typed(cells[column]));
        if (!byCell && filledCells(line) > 0)
            add(Text::join({change.analyte, kind == nullptr ? Text(change.subject) : kind->title,
                            Text::tr("row %1").arg(row + 1)},
                           ", "),
                labelledCells(kind, columns, cells));
        ++row;
    }
    return lines.isEmpty() ? HistoryLines{changeCells(change)} : lines;
}

/// What one entry brought in at once.
class BulkChanges {
public:
    explicit BulkChanges(const Entry& entry)
        : m_import(entry.action == "import" || entry.action == takenOver::action),
          m_opens(entry.action == "created"), m_converts(entry.action == "convert") {}

    /// Returns whether the change is counted here, and needs no line of its own.
    bool take(const Change& change) {
        if (change.kind == "analyte" && change.subject == "added") {
            m_added << change.after;
            return true;
        }
        if (change.kind == "source" && m_import) {
            if (!m_files.contains(change.after))
                m_files << change.after;
            return true;
        }
        if (change.kind == "setting" && (m_import || m_opens || m_converts) && !change.analyte.isEmpty()) {
            m_settings[{change.subject, change.before, change.after}] << change.analyte;
            return true;
        }
        const TableKind* kind = change.kind == "setting" ? nullptr : findTableKind(change.subject);
        // The two units tell what became of each number, and the forms print them.
        if (m_converts && kind != nullptr && !kind->shared && change.kind == "cell") {
            ++m_converted;
            return true;
        }
        const bool fillsTable = change.kind == "rows-added" && change.row == 0 && change.after.contains(u'\n');
        if (kind == nullptr ||
            (m_import ? change.kind != "rows-added" && change.kind != "columns" : !fillsTable || kind->shared))
            return false;
        if (change.kind == "columns")
            return true;
        m_analytes << change.analyte;
        if (!m_tables.contains(kind))
            m_tables << kind;
        m_rows += change.after.count(u'\n') + 1;
        m_cells += filledCells(change.after);
        return true;
    }

    /// The entry's own line, with its files and size, and then its analytes and their settings.
    [[nodiscard]] HistoryLines lines(const Entry& entry) const {
        HistoryLines lines;
        const Text action = Text::join({actionName(entry.action), entry.reason}, ": ");
        const bool plainEdit = entry.action == "edit" && entry.reason.isEmpty() && !entry.changes.isEmpty();
        if (!plainEdit) {
            lines << QList<TableCell>{Text::join({action, m_files.join(u'\n')},
                                                 m_files.isEmpty() || !entry.reason.isEmpty() ? "\n" : ": "),
                                      {},
                                      m_import ? size() : Text()};
            lines.last().first().strong = true;
        }
        if (!m_added.isEmpty() && !(m_import && m_rows > 0))
            lines << QList<TableCell>{m_added.size() == 1 ? Text::tr("Analyte added") : Text::tr("Analytes added"),
                                      {},
                                      someNames(m_added)};
        for (const auto& [setting, analytes] : m_settings.asKeyValueRange()) {
            lines << changeCells(
                {.kind = "setting", .subject = setting[0], .before = setting[1], .after = setting[2]});
            lines.last().first().text = Text::join({someNames(analytes), lines.last().first().text}, ", ");
        }
        if (m_converted > 0)
            lines << QList<TableCell>{Text::tr("Data converted"), {}, Text::tr("%n cell(s)", nullptr, m_converted)};
        if (!m_import && m_rows > 0)
            lines << QList<TableCell>{Text::tr("Data entered"), {}, size()};
        return lines;
    }

private:
    [[nodiscard]] Text size() const {
        if (m_rows == 0)
            return {};
        QList<Text> titles;
        std::ranges::transform(m_tables, std::back_inserter(titles), &TableKind::title);
        const Text analytes = m_analytes.size() == 1 ? Text(*m_analytes.begin())
                                                     : Text::tr("%n analyte(s)", nullptr, m_analytes.size());
        return Text::join({Text::join(titles, ", "), Text::join({analytes, Text::tr("%n row(s)", nullptr, m_rows),
                                                                 Text::tr("%n cell(s)", nullptr, m_cells)},
                                                                ", ")},
                          ": ");
    }

    bool m_import;
    bool m_opens;
    bool m_converts;
    QStringList m_files;
    QStringList m_added;
    QMap<QStringList, QStringList> m_settings; ///< the analytes, by key, old value and new value
    QSet<QString> m_analytes;
    QList<const TableKind*> m_tables;
    qsizetype m_rows = 0;
    qsizetype m_cells = 0;
    qsizetype m_converted = 0;
};

/// Follows each table's columns through the history, so that a cell can be named.
class ColumnHistory {
public:
    void follow(const Change& change) {
        if (change.kind == "columns")
            m_columns[change.analyte][change.subject] = change.after.split(u',');
        else if (change.kind == "analyte" && change.subject == "renamed")
            m_columns.insert(change.after, m_columns.take(change.before));
    }

    [[nodiscard]] QStringList of(const Change& change) const {
        const TableKind* kind = findTableKind(change.subject);
        return kind == nullptr ? QStringList()
                               : m_columns.value(change.analyte).value(change.subject, kind->usualColumns());
    }

private:
    QHash<QString, QHash<QString, QStringList>> m_columns;
};

/// What one person types into empty cells on one day takes a line for each table. Once a value has left a table,
/// what is typed there may be its replacement, and is listed.
class Typing {
public:
    explicit Typing(HistoryLines& rows) : m_rows(rows) {}

    void begin(const Entry& entry) {
        const QString sitting = entry.who + entry.when.left(10);
        m_plain = entry.reason.isEmpty() && (entry.action == u"edit" || entry.action == u"created");
        if (std::exchange(m_sitting, sitting) != sitting ||
            !(m_plain || entry.action == u"undo" || entry.action == u"redo"))
            m_open.clear();
    }

    /// Returns whether it is typing, to be given to `add` after the entry's other lines.
    bool isTyping(const Change& change) {
        const auto kind = std::ranges::find(tableKinds(), change.subject, &TableKind::id);
        if (kind == tableKinds().end() || kind->ofPlan)
            return false;
        if ((change.kind == u"cell" || change.kind == u"rows-removed") && change.after.isEmpty() &&
            filledCells(change.before) > 0)
            m_thinned << tableOf(change);
        const bool fills = change.kind == u"rows-added" || (change.kind == u"cell" && change.before.isEmpty()) ||
                           (change.kind == u"columns" && change.after.startsWith(change.before + u','));
        return m_plain && fills && !m_thinned.contains(tableOf(change));
    }

    /// A single cell keeps its place and value.
    void add(const Change& change, const QStringList& columns, qsizetype number, const Entry& entry) {
        const qsizetype cells = change.kind == u"columns" ? 0 : filledCells(change.after);
        if (cells == 0)
            return;
        if (!m_open.contains(tableOf(change))) {
            m_open.insert(tableOf(change), {m_rows.size(), number, entry.when});
            m_rows.emplace_back();
        }
        Line& line = m_open[tableOf(change)];
        line.cells += cells;
        const bool longer = line.first != number;
        const Text when = Text::join({Text::time(line.since), longer ? entry.when.mid(11, 5) : QString()}, " – ");
        m_rows[line.row] = {Text::join({line.first, longer ? Text(number) : Text()}, "–"),
                            Text::join({when, entry.who}, "\n")};
        if (line.cells == 1)
            m_rows[line.row] += linesOfChange(change, columns).front();
        else
            m_rows[line.row] +=
                {Text::join({change.analyte, tableKind(change.subject).title}, ", "), Text(),
                 Text::join({Text::tr("Data entered"), Text::tr("%n cell(s)", nullptr, line.cells)}, ": ")};
    }

private:
    struct Line {
        qsizetype row = 0;
        qsizetype first = 0; ///< the number of its first entry
        QString since{};
        qsizetype cells = 0;
    };

    static QString tableOf(const Change& change) { return change.subject + u'\t' + change.analyte; }

    HistoryLines& m_rows;
    QHash<QString, Line> m_open;
    QSet<QString> m_thinned;
    QString m_sitting;
    bool m_plain = false;
};

} // namespace

TableBlock historyTable(const QList<Entry>& history) {
    TableBlock table{{Text::tr("No."), Text::tr("When and who"), Text::tr("What"), Text::tr("Old value"),
                      Text::tr("New value")}};
    ColumnHistory columns;
    Typing typing(table.rows);
    for (qsizetype i = 0; i < history.size(); ++i) {
        const Entry& entry = history[i];
        BulkChanges bulk(entry);
        HistoryLines single;
        QList<Change> typed;
        typing.begin(entry);
        for (const Change& change : entry.changes) {
            columns.follow(change);
            if (bulk.take(change))
                continue;
            if (typing.isTyping(change))
                typed << change;
            else
                single += linesOfChange(change, columns.of(change));
        }
        QList<TableCell> stamp{Text(i + 1), Text::join({Text::time(entry.when), entry.who}, "\n")};
        for (const QList<TableCell>& line : bulk.lines(entry) + single)
            table.rows << std::exchange(stamp, QList<TableCell>(2)) + line;
        for (const Change& change : std::as_const(typed))
            typing.add(change, columns.of(change), i + 1, entry);
    }
    return table;
}

TableBlock differencesTable(const QList<Change>& changes) {
    TableBlock table{{Text::tr("What"), Text::tr("Old value"), Text::tr("New value")}};
    for (const Change& change : changes)
        table.rows += linesOfChange(change, {});
    return table;
}

} // namespace miara
