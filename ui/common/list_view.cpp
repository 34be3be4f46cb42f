#include "ui/common/list_view.h"

#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/header_view.h"
#include "ui/common/preferences.h"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <cmath>

namespace miara {

class ListModel : public QAbstractTableModel {
public:
    static constexpr int sortRole = Qt::UserRole;
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(const TableBlock& shownTable, const QList<QList<double>>& shownValues) {
        beginResetModel();
        table = shownTable;
        values = shownValues;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(table.header.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? shown(table.header.value(section))
                                                                        : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Text text = table.rows[index.row()].value(index.column()).text;
        if (const double value = values.value(index.row()).value(index.column(), stats::missing);
            role == sortRole && !std::isnan(value))
            return value;
        if (role == sortRole && text.isNumber())
            return text.value();
        if (role == Qt::DisplayRole || role == sortRole)
            return shown(text).replace(u'\n', ", ");
        if (role == Qt::ToolTipRole && !text.isEmpty())
            return rich(shown(text).left(2000));
        if (role == Qt::BackgroundRole && shown(text).startsWith(shown(deviationSign()) + QChar::Nbsp))
            return outcomeTint(Outcome::Inconclusive, QApplication::palette());
        if (role == Qt::ForegroundRole && shown(text).startsWith(shown(outcomeSign(Outcome::Pass)) + QChar::Nbsp))
            return outcomeColour(Outcome::Pass, QApplication::palette());
        // Only what needs attention is tinted.
        for (const Outcome outcome : {Outcome::Fail, Outcome::Inconclusive})
            if (role == Qt::BackgroundRole && shown(text).startsWith(shown(outcomeSign(outcome)) + QChar::Nbsp))
                return outcomeTint(outcome, QApplication::palette());
        return {};
    }

    TableBlock table;
    QList<QList<double>> values;
};

ListView::ListView(const QString& searchHint, QWidget* parent)
    : QWidget(parent), m_model(new ListModel(this)), m_sorted(new QSortFilterProxyModel(this)),
      m_view(new QTableView), m_tools(new QHBoxLayout) {
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(ListModel::sortRole);
    m_sorted->setFilterKeyColumn(-1);
    m_sorted->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_view->setHorizontalHeader(
        new HeaderView([this](int column) { return m_model->table.header.value(column); }, m_view));
    m_view->setModel(m_sorted);
    m_view->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setResizeContentsPrecision(60);
    m_view->verticalHeader()->hide();
    m_view->setSortingEnabled(true);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    auto* search = new QLineEdit;
    search->setObjectName("search");
    search->setPlaceholderText(searchHint);
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, m_sorted, &QSortFilterProxyModel::setFilterFixedString);
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex& index) {
        emit activated(m_sorted->mapToSource(index).row(), index.column());
    });
    connect(m_view, &QTableView::clicked, this,
            [this](const QModelIndex& index) { emit clicked(m_sorted->mapToSource(index).row(), index.column()); });
    connect(search, &QLineEdit::textChanged, this, &ListView::rearranged);
    connect(m_sorted, &QSortFilterProxyModel::layoutChanged, this, &ListView::rearranged);
    m_tools->addWidget(search, 1);
    auto* copy = pushButton(tr("Copy the table"), "copyTable", this, [this] {
        TableBlock visible{m_model->table.header};
        for (int row = 0; row < m_sorted->rowCount(); ++row)
            visible.rows << m_model->table.rows[m_sorted->mapToSource(m_sorted->index(row, 0)).row()];
        copyToClipboard(visible);
    });
    m_tools->addWidget(copy);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(m_tools);
    layout->addWidget(m_view);
    setFocusProxy(m_view);
}

void ListView::setTable(const TableBlock& table, const QList<QList<double>>& values) {
    m_model->setTable(table, values);
    // A table of figures keeps them together; one of words gives the last column the rest.
    m_view->horizontalHeader()->setStretchLastSection(values.isEmpty());
    m_view->resizeColumnsToContents();
    for (int column = 0; column + (values.isEmpty() ? 1 : 0) < table.header.size(); ++column)
        m_view->setColumnWidth(column, std::min(m_view->columnWidth(column) + 8, 330));
}

QList<int> ListView::selectedRows() const {
    QList<int> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes())
        if (const int row = m_sorted->mapToSource(index).row(); !rows.contains(row))
            rows << row;
    return rows;
}

QList<int> ListView::shownRows() const {
    QList<int> rows;
    for (int row = 0; row < m_sorted->rowCount(); ++row)
        rows << m_sorted->mapToSource(m_sorted->index(row, 0)).row();
    return rows;
}

void ListView::wrapRows() {
    m_view->setWordWrap(true);
    m_view->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

void ListView::setWidths(const QList<int>& digits) {
    QHeaderView* header = m_view->horizontalHeader();
    header->setStretchLastSection(false);
    for (int column = 0; column < digits.size(); ++column) {
        header->setSectionHidden(column, digits[column] == 0);
        if (digits[column] < 0)
            header->setSectionResizeMode(column, QHeaderView::Stretch);
        else if (digits[column] > 0)
            header->resizeSection(column, std::max(header->sectionSizeHint(column),
                                                   digits[column] * fontMetrics().horizontalAdvance(u'0')));
    }
}

void ListView::addTool(QWidget* tool) {
    m_tools->addWidget(tool);
}

} // namespace miara
