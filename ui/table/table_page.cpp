#include "ui/table/table_page.h"

#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTableWidget>

namespace miara {

TablePage::TablePage(Document& document, const TableKind& kind, QWidget* parent)
    : QWidget(parent), m_document(document), m_table(new TableView(document, kind)) {
    auto* top = new QBoxLayout(isSmallScreen() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    auto* buttons = new QHBoxLayout;
    top->addWidget(quietLabel(kind.hint), isSmallScreen() ? 0 : 1);
    top->addLayout(buttons);
    const auto addButton = [&](const char* iconName, const QString& text, const char* name,
                               const std::function<void()>& action) {
        QPushButton* button = pushButton(text, name, this, action);
        button->setIcon(icon(iconName));
        buttons->addWidget(button, 0, Qt::AlignTop);
    };
    if (kind.shape == Shape::Series)
        addButton("plus-lg", tr("Level…"), "addLevel", [this] { m_table->addLevel(); });
    if (!kind.shared)
        addButton("box-arrow-in-down", tr("Import…"), "importHere", [this] { emit importWanted(); });
    auto* tables = new QHBoxLayout;
    tables->setSpacing(2);
    tables->addWidget(m_table, 1);
    if (kind.beside != nullptr) {
        m_beside = new QTableWidget;
        m_beside->setObjectName("beside");
        m_beside->setEditTriggers(QTableView::NoEditTriggers);
        m_beside->setSelectionBehavior(QTableView::SelectRows);
        m_beside->setFocusPolicy(Qt::NoFocus);
        m_beside->verticalHeader()->hide();
        m_beside->verticalHeader()->setDefaultSectionSize(m_table->verticalHeader()->defaultSectionSize());
        // Room for the headings to wrap.
        for (QHeaderView* header : {m_beside->horizontalHeader(), m_table->horizontalHeader()})
            header->setFixedHeight(3 * fontMetrics().height() + 6);
        m_beside->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter | Qt::Alignment(Qt::TextWordWrap));
        m_beside->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_beside->horizontalHeader()->setMinimumSectionSize(11 * fontMetrics().horizontalAdvance(u'0'));
        m_table->setFixedWidth(18 * fontMetrics().horizontalAdvance(u'0'));
        tables->addWidget(m_beside, 3);
        connect(m_table, &TableView::cellSelected, m_beside,
                [this](const CellRef& cell) { m_beside->selectRow(cell.row); });
        connect(m_table->verticalScrollBar(), &QScrollBar::valueChanged, m_beside->verticalScrollBar(),
                &QScrollBar::setValue);
        connect(&document, &Document::changed, this, &TablePage::refreshBeside);
        refreshBeside();
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addLayout(top);
    layout->addLayout(tables, 1);
    setFocusProxy(m_table);
}

void TablePage::refreshBeside() {
    const QList<QList<Text>> columns = m_table->kind().beside(m_document.evaluator().inputs());
    m_beside->setColumnCount(static_cast<int>(columns.size()));
    m_beside->setRowCount(m_table->model()->rowCount());
    m_beside->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (int column = 0; column < columns.size(); ++column)
        for (int row = 0; row < columns[column].size(); ++row) {
            auto* item = new QTableWidgetItem(shown(columns[column][row]));
            item->setToolTip(rich(columns[column][row]));
            if (row == 0) {
                m_beside->setHorizontalHeaderItem(column, item);
                continue;
            }
            item->setTextAlignment(Qt::AlignCenter);
            // The first run has every factor at its nominal value.
            if (item->text() != shown(columns[column][1]))
                item->setFont(boldFont(font()));
            m_beside->setItem(row - 1, column, item);
        }
}

} // namespace miara
