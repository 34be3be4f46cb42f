#include "core/dossier/bench_sheet.h"
#include "core/import/words/column_names.h"

#include "core/export/exports.h"
#include "core/report/page.h"
#include "core/study/layout.h"
#include "core/study/steps.h"

#include <QDate>

namespace miara {
namespace {

QString unitOfTable(const Content& content, qsizetype analyte, const TableKind& kind) {
    const QString own = kind.ownUnit.isEmpty() ? QString() : content.setting(analyte, kind.ownUnit);
    return own.isEmpty() ? content.setting(analyte, plan::unit) : own;
}

/// Without the column of levels where the reference values tell them apart, and numbered where nothing does.
TableBlock blankTable(const TableKind& kind, const Table& table) {
    TableBlock block = dataTable(kind, table);
    const qsizetype level = table.columns.indexOf(column::level);
    const bool numbered = table.columns.size() == 1;
    if (level >= 0 && table.cell(0, level).text.isEmpty()) {
        block.header.removeAt(level);
        for (QList<TableCell>& row : block.rows)
            row.removeAt(level);
    }
    if (numbered)
        block.header.prepend(Text::tr("No."));
    for (qsizetype row = 0; row < block.rows.size() && numbered; ++row)
        block.rows[row].prepend(Text(row + 1));
    return block;
}

QList<Block> benchBlocks(const Content& content, qsizetype analyte, const TableKind& kind, const Table& table) {
    const Inputs inputs(content, analyte);
    TableBlock block = blankTable(kind, table);
    for (QList<TableCell>& row : block.rows)
        for (TableCell& cell : row)
            cell.text = cell.text.isEmpty() ? QString("……") : cell.text;
    for (const QList<Text>& column : kind.beside != nullptr ? kind.beside(inputs) : QList<QList<Text>>()) {
        block.header.insert(block.header.size() - 1, column.front());
        for (qsizetype row = 0; row < block.rows.size(); ++row)
            block.rows[row].insert(block.header.size() - 2, column.value(row + 1));
    }
    return {Heading{axisTitle(Text::join({step(kind.step).title, inputs.analyte()}, ": "),
                              unitOfTable(content, analyte, kind))},
            block};
}

} // namespace

Report benchSheet(const Content& content, Language language) {
    const auto setting = [&](SettingName name) { return content.setting(allAnalytes, name); };
    const Text blank = QString(40, u'…');
    QList<Block> blocks{TableBlock{.rows = {{Text::tr("Test method"), setting(plan::method)},
                                            {Text::tr("Product or matrix"), setting(plan::matrix)},
                                            {Text::tr("Analyst"), blank},
                                            {Text::tr("Date"), blank},
                                            {Text::tr("Equipment"), blank}},
                                   .style = TableBlock::Facts}};
    for (const auto& [kind, tables] : layoutOf(content, language))
        for (const auto& [analyte, table] : tables)
            blocks += benchBlocks(content, analyte, *kind, table);
    return {.laboratory = setting(laboratory::name),
            .address = setting(laboratory::address),
            .logo = QByteArray::fromBase64(setting(laboratory::logo).toLatin1()),
            .method = setting(plan::method),
            .date = QDate::currentDate().toString(Qt::ISODate),
            .identity = Text::tr("Bench sheet"),
            .sections = {{.form = "bench", .title = Text::tr("Bench sheet"), .blocks = blocks}}};
}

QList<std::pair<Text, TableBlock>> sheetsToFillIn(const Content& content, Language language) {
    const bool named = !content.analytes.front().name.isEmpty() || content.analytes.size() > 1;
    QList<std::pair<Text, TableBlock>> sheets;
    for (const auto& [kind, tables] : layoutOf(content, language)) {
        const bool withUnits = std::ranges::any_of(tables, [&, kind = kind](const auto& each) {
            return !unitOfTable(content, each.first, *kind).isEmpty();
        });
        TableBlock all;
        for (const auto& [analyte, table] : tables) {
            QList<Text> header;
            QList<TableCell> start;
            if (named) {
                header << Text::tr("Analyte");
                start << content.analytes[analyte].name;
            }
            if (withUnits) {
                header << Text::tr("Unit");
                start << unitOfTable(content, analyte, *kind);
            }
            const TableBlock own = blankTable(*kind, table);
            if (all.header.size() < header.size() + own.header.size())
                all.header = header + own.header;
            for (const QList<TableCell>& row : own.rows)
                all.rows << start + row;
        }
        // A step with two tables to fill in cannot name them both.
        const Text& ofStep = step(kind->step).title;
        sheets.emplace_back(tablesNamedBy(ofStep.plain(language)).contains(kind->id) ? ofStep : kind->title, all);
    }
    return sheets;
}

} // namespace miara
