#include "core/report/side_by_side.h"

namespace miara {
namespace {

constexpr qsizetype mostLevelsAcross = 4;

bool sameWords(const Text& first, const Text& second) {
    return first.marked(Language::English) == second.marked(Language::English);
}

/// The figures or checks of one key, by level; null where a level lacks it.
template <class Item>
using ByLevel = QList<const Item*>;

template <class Item>
QList<ByLevel<Item>> alignedByKey(const QList<LevelBlocks>& levels) {
    QStringList keys;
    QList<ByLevel<Item>> rows;
    for (qsizetype level = 0; level < levels.size(); ++level) {
        qsizetype row = -1;
        for (const Block& block : levels[level].blocks) {
            const auto* items = std::get_if<QList<Item>>(&block);
            for (qsizetype i = 0; items != nullptr && i < items->size(); ++i) {
                const Item& item = items->at(i);
                if (keys.contains(item.key)) {
                    row = keys.indexOf(item.key);
                } else {
                    keys.insert(++row, item.key);
                    rows.insert(row, ByLevel<Item>(levels.size()));
                }
                rows[row][level] = &item;
            }
        }
    }
    return rows;
}

template <class Item>
const Item& firstThere(const ByLevel<Item>& row) {
    return **std::ranges::find_if(row, std::identity());
}

template <class Item>
bool allAlike(const ByLevel<Item>& row, Text Item::*member) {
    const Text& first = firstThere(row).*member;
    return std::ranges::all_of(
        row, [&](const Item* item) { return item == nullptr || sameWords(item->*member, first); });
}

TableCell withNote(const Text& text, const Text& note) {
    TableCell cell(text);
    cell.note = note;
    return cell;
}

TableBlock headedByLevels(const Text& first, const QList<LevelBlocks>& levels) {
    TableBlock table{{first}};
    std::ranges::transform(levels, std::back_inserter(table.header), &LevelBlocks::title);
    return table;
}

TableBlock figuresAcross(const QList<LevelBlocks>& levels) {
    TableBlock table = headedByLevels(Text::tr("Quantity"), levels);
    for (const ByLevel<Figure>& row : alignedByKey<Figure>(levels)) {
        const bool oneFormula = allAlike(row, &Figure::symbols) && !firstThere(row).symbols.isEmpty();
        QString unit;
        QList<TableCell> cells;
        for (const Figure* figure : row) {
            unit = figure == nullptr || figure->unit.isEmpty() ? unit : figure->unit;
            cells << (figure == nullptr ? TableCell()
                                        : withNote(figure->shown, oneFormula ? figure->operands : figure->formula));
        }
        cells.prepend(withNote(Text::join({firstThere(row).label, unit}, ", "),
                               oneFormula ? firstThere(row).symbols : Text()));
        table.rows << cells;
    }
    return table;
}

TableBlock checksAcross(const QList<LevelBlocks>& levels) {
    TableBlock table = headedByLevels(Text::tr("Check"), levels);
    for (const ByLevel<Check>& row : alignedByKey<Check>(levels)) {
        const bool oneLimit = allAlike(row, &Check::required);
        const auto required = [](const Check& check) {
            return check.required.isEmpty() ? Text() : Text::tr("required: %1").arg(check.required);
        };
        QList<TableCell> cells{withNote(firstThere(row).label, oneLimit ? required(firstThere(row)) : Text())};
        QList<QList<TableCell>> advice;
        for (const Check* check : row) {
            cells.emplace_back();
            if (check == nullptr)
                continue;
            cells.last() = withNote(Text::join({outcomeText(check->outcome), check->found}, ": "),
                                    Text::join({oneLimit ? Text() : required(*check), check->formula}, "\n"));
            cells.last().strong = check->outcome == Outcome::Fail;
            if (!check->advice.isEmpty())
                advice << QList<TableCell>{Text::join({check->place, check->advice}, ": ")};
        }
        if (advice.size() == levels.size() && allAlike(row, &Check::advice))
            advice = {{firstThere(row).advice}};
        table.rows << cells << advice;
    }
    return table;
}

QList<Block> stackedTables(const QList<LevelBlocks>& levels) {
    QList<TableBlock> tables;
    for (const LevelBlocks& level : levels)
        for (const Block& block : level.blocks) {
            const auto* own = std::get_if<TableBlock>(&block);
            if (own == nullptr)
                continue;
            const QList<Text> header = QList<Text>{Text::tr("Level")} + own->header;
            const auto known = std::ranges::find_if(tables, [&](const TableBlock& table) {
                return std::ranges::equal(table.header, header, sameWords);
            });
            TableBlock& table = known == tables.end() ? tables.emplace_back(TableBlock{header}) : *known;
            for (const QList<TableCell>& row : own->rows)
                table.rows << (row.size() == 1 ? row : QList<TableCell>{level.name} + row);
        }
    return {tables.begin(), tables.end()};
}

} // namespace

QList<Block> sideBySide(const QList<LevelBlocks>& levels) {
    QList<Block> blocks = QList<Block>{Heading{Text::tr("Results by level")}} + stackedTables(levels);
    const qsizetype groups = (levels.size() + mostLevelsAcross - 1) / mostLevelsAcross;
    for (qsizetype group = 0; group < groups; ++group) {
        const qsizetype first = group * levels.size() / groups;
        const QList<LevelBlocks> across = levels.mid(first, (group + 1) * levels.size() / groups - first);
        blocks << figuresAcross(across);
        for (const LevelBlocks& level : across)
            for (const Block& block : level.blocks)
                if (const auto* paragraph = std::get_if<Paragraph>(&block))
                    blocks << Paragraph{Text::join({Text::tr("Level %1").arg(level.name), paragraph->text}, ": "),
                                        paragraph->style};
        blocks << checksAcross(across);
    }
    for (const LevelBlocks& level : levels)
        std::ranges::copy_if(level.blocks, std::back_inserter(blocks),
                             [](const Block& block) { return std::holds_alternative<Plot>(block); });
    return blocks;
}

} // namespace miara
