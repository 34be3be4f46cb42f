#include "core/study/analytes.h"

#include "core/study/sector_rules.h"
#include "core/study/table_kinds.h"
#include "core/text/cell_number.h"
#include "core/text/problem.h"

#include <numeric>

namespace miara {
namespace {

/// From 0 for the name; −1 for a heading that is none of the table's.
qsizetype columnHeaded(const QString& heading) {
    QList<Choice> names{{"0", Text::tr("Analyte")}, {"0", Text::tr("Name")}};
    for (qsizetype i = 0; i < analyteColumns().size(); ++i)
        for (const Text& label : {analyteColumns()[i]->label, analyteColumns()[i]->columnLabel})
            names << Choice{QString::number(i + 1), label};
    const QString found = heading.isEmpty() || heading.front().isDigit() ? QString() : matchChoice(names, heading);
    return found.isNull() ? -1 : found.toInt();
}

QList<qsizetype> columnsOfBlock(QList<QStringList>& rows, qsizetype first) {
    QList<qsizetype> columns(std::ranges::max(rows, {}, &QStringList::size).size());
    std::iota(columns.begin(), columns.end(), first);
    if (std::ranges::any_of(rows.front(), [](const QString& text) { return columnHeaded(text) >= 0; })) {
        const QStringList headings = rows.takeFirst();
        for (qsizetype i = 0; i < columns.size(); ++i)
            if (columns[i] = columnHeaded(headings.value(i));
                columns[i] < 0 || columns.first(i).contains(columns[i]))
                throw Problem(Text::tr("The heading “%1” is none of this table's, or stands twice. Paste the block "
                                       "without its headings, in the table's order.")
                                  .arg(headings.value(i)));
    }
    if (columns.last() > analyteColumns().size())
        throw Problem(Text::tr(
            "The block is wider than the table from this cell on. Paste it further left, or with its headings."));
    return columns;
}

} // namespace

const QList<const SettingKind*>& analyteColumns() {
    static const auto columns = [] {
        QList<const SettingKind*> all;
        for (const SettingKind& kind : settingKinds())
            if (kind.is(SettingKind::PerAnalyte))
                all << &kind;
        return all;
    }();
    return columns;
}

Content withAnalyteRenamed(Content content, qsizetype analyte, const QString& name) {
    const QString old = std::exchange(content.analytes[analyte].name, name);
    for (const TableKind& kind : tableKinds()) {
        if (!kind.shared || kind.find(column::analyte) == nullptr || old.isEmpty())
            continue;
        Table table = content.table(0, kind.id);
        for (qsizetype row = 0, column = table.columns.indexOf(column::analyte); row < table.rows.size(); ++row)
            if (table.cell(row, column).text == old)
                table.setCell(row, column, {name});
        content.setTable(0, kind.id, table);
    }
    return content;
}

qsizetype addAnalyte(Content& content, const QString& name) {
    if (content.analytes.size() == 1 && content.analytes.front().name.isEmpty() &&
        content.analytes.front().tables.isEmpty())
        content.analytes.front().name = name;
    else
        content.analytes << Analyte{{}, name};
    return content.analytes.size() - 1;
}

void setForAnalyte(Content& content, qsizetype analyte, const QString& key, const QString& value) {
    const bool own = content.analytes.size() > 1 || content.analytes[analyte].settings.contains(key) ||
                     setsCriteria(content, key);
    content.setSetting(own ? analyte : allAnalytes, key, value);
}

QList<AnalyteCell> placeAnalyteCells(Content& content, QList<QStringList> rows, qsizetype row, qsizetype column) {
    const QList<qsizetype> columns = columnsOfBlock(rows, column);
    const qsizetype named = columns.indexOf(0);
    QList<AnalyteCell> cells;
    QStringList seen;
    for (qsizetype line = 0; line < rows.size(); ++line) {
        qsizetype analyte = row + line;
        if (const QString name = rows[line].value(named); named >= 0) {
            if (name.isEmpty() || seen.contains(name))
                throw Problem(Text::tr("Row %1 of the block has no analyte's name, or repeats one.").arg(line + 1));
            seen << name;
            analyte = content.indexOf(name) >= 0 ? content.indexOf(name) : addAnalyte(content, name);
        } else if (analyte >= content.analytes.size()) {
            throw Problem(Text::tr("The block has more rows than there are analytes. Paste it with their names."));
        }
        for (qsizetype i = 0; i < columns.size(); ++i) {
            if (i == named)
                continue;
            const AnalyteCell& cell =
                cells.emplace_back(AnalyteCell{analyte, analyteColumns()[columns[i] - 1], rows[line].value(i)});
            if (const Text fault = cell.setting->fault(cell.text); !fault.isEmpty())
                throw Problem(
                    Text::join({Text::tr("Row %1, %2").arg(line + 1, cell.setting->columnLabel), fault}, ": "));
        }
    }
    return cells;
}

} // namespace miara
