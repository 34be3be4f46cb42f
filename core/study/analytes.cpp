#include "core/study/analytes.h"

#include "core/study/legal_limit.h"
#include "core/study/rule_set.h"
#include "core/study/table_kinds.h"
#include "core/text/cell_number.h"
#include "core/text/problem.h"

namespace miara {
namespace {

/// One column of a pasted block.
struct BlockColumn {
    const SettingKind* setting = nullptr; ///< null for the names, and for a legal limit of either side
    QString limitHeading{};               ///< of such a limit

    bool operator==(const BlockColumn&) const = default;
};

std::optional<BlockColumn> columnHeaded(const Content& content, QString heading) {
    QList<Choice> names{{"name", Text::tr("Analyte")},          {"name", Text::tr("Name")},
                        {"limit", Text::tr("Legal limit")},     {"limit", Text::tr("Limit in the product")},
                        {"limit", Text::tr("Limit")},           {plan::legalMinimum, Text::tr("Minimum")},
                        {plan::legalLimit, Text::tr("Maximum")}};
    for (const SettingKind* kind : analyteColumns())
        names += {{kind->key, kind->label}, {kind->key, kind->columnLabel}};
    if (const RuleSet* rules = rulesOrNone(content); rules != nullptr && !rules->legalLimit.isEmpty())
        names << Choice{plan::legalLimit, rules->legalLimit};
    heading = heading.remove(u'*').trimmed();
    const QString found = heading.isEmpty() ? QString() : matchChoice(names, heading);
    if (found.isNull())
        return std::nullopt;
    return BlockColumn{findSettingKind(found), found == u"limit" ? heading : QString()};
}

/// By its headings, which are taken off it, or else in the table's order from the column `first`.
QList<BlockColumn> columnsOfBlock(const Content& content, QList<QStringList>& rows, qsizetype first) {
    const qsizetype width = std::ranges::max(rows, {}, &QStringList::size).size();
    QList<BlockColumn> columns;
    if (std::ranges::any_of(rows.front(),
                            [&](const QString& text) { return columnHeaded(content, text).has_value(); })) {
        const QStringList headings = rows.takeFirst();
        while (columns.size() < width) {
            const std::optional<BlockColumn> column = columnHeaded(content, headings.value(columns.size()));
            if (!column || columns.contains(*column))
                throw Problem(Text::tr("The heading “%1” is none of this table's, or stands twice. Paste the block "
                                       "without its headings, in the table's order.")
                                  .arg(headings.value(columns.size())));
            columns << *column;
        }
        return columns;
    }
    if (first == 0)
        columns << BlockColumn();
    for (const SettingKind* kind : analyteColumns().mid(std::max<qsizetype>(0, first - 1)))
        if (hasColumn(content, *kind))
            columns << BlockColumn{kind};
    if (width > columns.size())
        throw Problem(Text::tr(
            "The block is wider than the table from this cell on. Paste it further left, or with its headings."));
    return columns.first(width);
}

/// A limit that says its side goes there. `side` is that of bare numbers, once it has been asked for.
QList<AnalyteCell> cellsOfLimit(qsizetype analyte, const QString& text, const std::function<QString()>& side) {
    LegalLimits limits;
    if (const std::optional<LegalLimits> stated = statedLimits(text))
        limits = *stated;
    else if (!text.isEmpty())
        (side() == plan::legalMinimum ? limits.minimum : limits.maximum) = text;
    return {{analyte, &settingKind(plan::legalMinimum), limits.minimum},
            {analyte, &settingKind(plan::legalLimit), limits.maximum}};
}

/// The analyte that a line of the block names, which is added if it is new. Throws Problem.
qsizetype analyteOfLine(Content& content, const QString& name, qsizetype line, QStringList& seen) {
    if (name.isEmpty() || seen.contains(name))
        throw Problem(Text::tr("Row %1 of the block has no analyte's name, or repeats one.").arg(line + 1));
    seen << name;
    return content.indexOf(name) >= 0 ? content.indexOf(name) : addAnalyte(content, name);
}

void requireValidLine(const QList<AnalyteCell>& cells, qsizetype line) {
    for (const AnalyteCell& cell : cells)
        if (const Text fault = cell.setting->fault(cell.text); !fault.isEmpty())
            throw Problem(
                Text::join({Text::tr("Row %1, %2").arg(line + 1, cell.setting->columnLabel), fault}, ": "));
}

} // namespace

bool hasColumn(const Content& content, const SettingKind& kind) {
    const RuleSet* rules = rulesOrNone(content);
    if (!isOfKind(content, kind.methods))
        return false;
    return kind.key != plan::legalMinimum || rules == nullptr || rules->legalLimit.isEmpty() ||
           content.shared.settings.contains(kind.key) ||
           std::ranges::any_of(content.analytes,
                               [&](const Analyte& one) { return one.settings.contains(kind.key); });
}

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

QList<AnalyteCell> placeAnalyteCells(Content& content, QList<QStringList> rows, qsizetype row, qsizetype column,
                                     const SideQuestion& askSide) {
    const QList<BlockColumn> columns = columnsOfBlock(content, rows, column);
    const qsizetype named = columns.indexOf(BlockColumn());
    QString side = hasColumn(content, settingKind(plan::legalMinimum)) ? QString() : plan::legalLimit;
    QList<AnalyteCell> cells;
    QStringList seen;
    for (qsizetype line = 0; line < rows.size(); ++line) {
        const qsizetype analyte =
            named >= 0 ? analyteOfLine(content, rows[line].value(named), line, seen) : row + line;
        if (analyte >= content.analytes.size())
            throw Problem(Text::tr("The block has more rows than there are analytes. Paste it with their names."));
        const qsizetype firstOfRow = cells.size();
        for (qsizetype i = 0; i < columns.size(); ++i)
            if (columns[i].setting != nullptr)
                cells << AnalyteCell{analyte, columns[i].setting, rows[line].value(i)};
            else if (i != named)
                cells += cellsOfLimit(analyte, rows[line].value(i), [&] {
                    return side.isEmpty() ? side = askSide(columns[i].limitHeading) : side;
                });
        requireValidLine(cells.mid(firstOfRow), line);
    }
    return cells;
}

} // namespace miara
