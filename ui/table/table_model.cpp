#include "ui/table/table_model.h"

#include "core/study/groups.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

namespace miara {

TableModel::TableModel(Document& document, const TableKind& kind, QWidget* view)
    : QAbstractTableModel(view), m_document(document), m_kind(kind), m_view(view) {
    connect(&document, &Document::changed, this, &TableModel::refresh);
    refresh();
}

void TableModel::refresh() {
    m_table = m_document.content().table(m_document.analyte(), m_kind.id);
    m_blocks = blocksOf(m_kind, m_table);
    m_proposed.clear();
    for (const OutlierProposal& proposal : m_document.evaluator().of(m_kind.step).proposals)
        if (proposal.cell.table == m_kind.id)
            m_proposed.insert({proposal.cell.row, proposal.cell.column});
    const auto rows = static_cast<int>(std::max<qsizetype>(m_table.rows.size() + 5, 20));
    const bool repeats = m_kind.columns.last().is(ColumnKind::Repeating);
    const auto columns = static_cast<int>(
        repeats ? std::max(m_table.columns.size() + 1, m_table.columns.indexOf(m_table.columns.last()) + 6)
                : m_table.columns.size());
    // Not a reset, which would lose the selection after every edit.
    const auto resize = [this](int& size, int wanted, auto beginInsert, auto endInsert, auto beginRemove,
                               auto endRemove) {
        if (wanted == size)
            return;
        const bool grows = wanted > size;
        (this->*(grows ? beginInsert : beginRemove))({}, std::min(size, wanted), std::max(size, wanted) - 1);
        size = wanted;
        (this->*(grows ? endInsert : endRemove))();
    };
    resize(m_rows, rows, &TableModel::beginInsertRows, &TableModel::endInsertRows, &TableModel::beginRemoveRows,
           &TableModel::endRemoveRows);
    resize(m_columns, columns, &TableModel::beginInsertColumns, &TableModel::endInsertColumns,
           &TableModel::beginRemoveColumns, &TableModel::endRemoveColumns);
    emit headerDataChanged(Qt::Horizontal, 0, m_columns - 1);
    emit dataChanged(index(0, 0), index(m_rows - 1, m_columns - 1));
}

Text TableModel::remarkOn(const QModelIndex& index) const {
    const Cell& cell = m_table.cell(index.row(), index.column());
    if (!cell.exclusion.isEmpty())
        return Text::tr("Excluded: %1").arg(cell.exclusion);
    if (m_proposed.contains({index.row(), index.column()}))
        return Text::tr("Grubbs' test proposes this value as an outlier.");
    const ColumnKind& column = columnKind(index.column());
    if (column.isNumeric() && parseCell(cell.text).kind == CellKind::Marker && !column.isNotation(cell.text))
        return Text::tr("Not a measured value: it is listed, and left out of the calculation.");
    return column.fault(cell.text);
}

QString TableModel::displayText(const QModelIndex& index) const {
    // A block's name stands once, at its head.
    if (isBlocksName(index) && index.row() > 0 && !beginsBlock(index.row()))
        return {};
    const ColumnKind& column = columnKind(index.column());
    const QString text = m_kind.carriedText(m_table, index.row(), index.column());
    return shown(column.role == column::level ? Text::typed(text) : column.shown(text));
}

Outcome TableModel::markOf(const QModelIndex& index) const {
    if (m_proposed.contains({index.row(), index.column()}))
        return Outcome::Inconclusive;
    return stats::passIf(
        columnKind(index.column()).fault(m_table.cell(index.row(), index.column()).text).isEmpty());
}

QVariant TableModel::iconOf(const QModelIndex& index) const {
    const Outcome mark = markOf(index);
    if (mark == Outcome::Pass)
        return {};
    return stateIcon(mark == Outcome::Fail ? StepState::NotMet : StepState::MetWithDeviation, m_view->palette());
}

QVariant TableModel::backgroundOf(const QModelIndex& index) const {
    if (const Outcome mark = markOf(index); mark != Outcome::Pass)
        return outcomeTint(mark, m_view->palette());
    return m_blocks.value(index.row()) % 2 == 1 ? m_view->palette().color(QPalette::AlternateBase) : QVariant();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Cell& cell = m_table.cell(index.row(), index.column());
    const ColumnKind& column = columnKind(index.column());
    switch (role) {
    case Qt::DisplayRole: return displayText(index);
    case Qt::EditRole: return column.isNumeric() ? shown(Text::typed(cell.text)) : cell.text;
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return remarkOn(index).isEmpty() ? QVariant()
               : role == Qt::ToolTipRole ? rich(remarkOn(index))
                                         : shown(remarkOn(index));
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter | (column.isNumeric() ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::DecorationRole: return iconOf(index);
    case Qt::BackgroundRole: return backgroundOf(index);
    case Qt::ForegroundRole:
        return cell.text.isEmpty() || !cell.exclusion.isEmpty()
                   ? outcomeColour(Outcome::NotApplicable, m_view->palette())
                   : QVariant();
    case Qt::FontRole: {
        QFont font = m_view->font();
        font.setStrikeOut(!cell.exclusion.isEmpty());
        font.setItalic(cell.text.isEmpty());
        font.setBold(isBlocksName(index));
        return font;
    }
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical)
        return QAbstractTableModel::headerData(section, orientation, role);
    return shown(heading(section));
}

Text TableModel::heading(int column) const {
    const ColumnKind& kind = columnKind(column);
    return kind.is(ColumnKind::Repeating)
               ? Text::join({kind.label, column - m_table.columns.indexOf(kind.role) + 1})
               : kind.label;
}

bool TableModel::isBlocksName(const QModelIndex& index) const {
    return index.column() == 0 && m_table.columns.front() == column::level &&
           m_blocks.value(m_blocks.size() - 1) > 0;
}

std::optional<Content> TableModel::confirmedContent(const Table& edited) const {
    // With no name, the first rows would stand apart from the rest of their block.
    if (isBlocksName(index(0, 0)) && !m_table.cell(0, 0).text.isEmpty() && edited.cell(0, 0).text.isEmpty() &&
        std::ranges::any_of(edited.rows.value(0).cells, [](const Cell& cell) { return !cell.text.isEmpty(); })) {
        showMessage(m_view, Text::tr("Each block needs its name. Type another, or delete the block's rows."));
        return {};
    }
    if (const QString joined = joinedGroup(m_kind, m_table, edited);
        !joined.isEmpty() &&
        askChoice(m_view, Text::tr("With that cell empty, its results would belong to “%1” above.").arg(joined),
                  {Text::tr("Join them to it")}) != 0)
        return {};
    return contentWith(withGroupsKept(m_kind, m_table, edited));
}

Content TableModel::contentWith(const Table& table) const {
    Content content = m_document.content();
    content.setTable(m_document.analyte(), m_kind.id, table);
    return content;
}

void TableModel::type(Table& table, qsizetype row, qsizetype column, const QString& text) const {
    const ColumnKind& kind = columnKind(column);
    const QString& old = table.cell(row, column).text;
    const QString chosen = kind.type == ColumnKind::Choose ? matchChoice(kind.choices, text) : QString();
    if (text.trimmed() != old && (!kind.isNumeric() || text.trimmed() != shown(Text::typed(old))))
        table.setCell(row, column, {chosen.isNull() ? text.trimmed() : chosen});
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole)
        return false;
    Table table = m_table;
    type(table, index.row(), index.column(), value.toString());
    // Emptying a cell may raise a question, which must wait until the editor has closed.
    if (value.toString().trimmed().isEmpty() && table != m_table)
        emit emptied(index.row(), index.column());
    else
        requestEditFromEditor(
            m_view->window(), m_document,
            contentWith(isBlocksName(index) ? withBlockRenamed(m_kind, m_table, table, index.row()) : table));
    return true;
}

} // namespace miara
