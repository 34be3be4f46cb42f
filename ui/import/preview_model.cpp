#include "ui/import/preview_model.h"

#include "ui/common/block_view.h"
#include "ui/common/preferences.h"

#include <QApplication>
#include <QComboBox>
#include <QTimer>

namespace miara {
namespace {

constexpr int editableRows = 2;
constexpr qsizetype previewedRows = 500;

} // namespace

void PreviewModel::show(Interpretation* read, const TableKind& kind) {
    beginResetModel();
    m_read = read;
    m_kind = &kind;
    endResetModel();
}

void PreviewModel::setLinesRead(const QSet<int>& lines) {
    m_linesRead = lines;
    if (columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QList<Choice> PreviewModel::roles() const {
    return QList<Choice>{{{}, Text::tr("not read")}} + importRoles(*m_kind);
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return m_read == nullptr || parent.isValid()
               ? 0
               : editableRows + static_cast<int>(std::min(previewedRows, m_read->sheet.rows.size()));
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return m_read == nullptr || parent.isValid() ? 0 : static_cast<int>(m_read->mapping.columns.size());
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.row() < editableRows ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    const ColumnUse& use = m_read->mapping.columns.at(index.column());
    const QPalette palette = QApplication::palette();
    if (index.row() < editableRows) {
        const QString owner = m_kind->id == "precision" && use.analyte.isEmpty() ? use.series : use.analyte;
        if (role == Qt::EditRole)
            return index.row() == roleRow ? use.role : owner;
        if (role == Qt::DisplayRole)
            return index.row() == roleRow ? shown(labelOf(roles(), use.role)) + " ▾" : owner;
        return role == Qt::BackgroundRole
                   ? outcomeTint(use.role.isEmpty() ? Outcome::NotApplicable : Outcome::Pass, palette)
                   : QVariant();
    }
    const RawRow& row = m_read->sheet.rows.at(index.row() - editableRows);
    if (role == Qt::DisplayRole)
        return row.text(index.column()).left(100);
    const bool taken = !use.role.isEmpty() && m_linesRead.contains(row.line);
    if (role == Qt::ForegroundRole && !taken)
        return outcomeColour(Outcome::NotApplicable, palette);
    QFont font;
    font.setBold(taken);
    return role == Qt::FontRole ? font : QVariant();
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return columnLetters(section);
    if (section >= editableRows)
        return m_read->sheet.rows.at(section - editableRows).line;
    return shown(section == roleRow          ? Text::tr("Role")
                 : m_kind->id == "precision" ? Text::tr("Series")
                                             : Text::tr("Analyte"));
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    if (value == data(index, Qt::EditRole))
        return true;
    ColumnUse& use = m_read->mapping.columns[index.column()];
    (index.row() == roleRow                               ? use.role
     : m_kind->id == "precision" && use.analyte.isEmpty() ? use.series
                                                          : use.analyte) = value.toString().trimmed();
    if (index.row() == roleRow && use.role.isEmpty())
        use = {};
    m_read->mapping.notes.clear();
    emit mappingChanged();
    return true;
}

QWidget* RoleDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    auto* list = new QComboBox(parent);
    for (const Choice& role : qobject_cast<const PreviewModel*>(index.model())->roles())
        list->addItem(shown(role.label), role.id);
    list->view()->setMinimumWidth(list->sizeHint().width());
    connect(list, &QComboBox::activated, list, [list] { list->clearFocus(); });
    QTimer::singleShot(0, list, &QComboBox::showPopup);
    return list;
}

void RoleDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* list = qobject_cast<QComboBox*>(editor);
    list->setCurrentIndex(std::max(0, list->findData(index.data(Qt::EditRole))));
}

void RoleDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    model->setData(index, qobject_cast<QComboBox*>(editor)->currentData());
}

} // namespace miara
