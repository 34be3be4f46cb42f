#include "ui/import/concentration_list.h"

#include "ui/common/preferences.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>

namespace miara {

ConcentrationList::ConcentrationList(QWidget* parent) : QTableWidget(0, 2, parent) {
    setObjectName("concentrations");
    setHorizontalHeaderLabels({shown(Text::tr("Sample name")), shown(Text::tr("Concentration"))});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    setTabKeyNavigation(false);
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* changed) {
        emit typed(m_names[changed->row()], changed->text().trimmed());
    });
    // Qt commits on Enter, later than the key press, and then stays in the cell.
    connect(itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::SubmitModelCache)
                    setCurrentCell(std::min(currentRow() + 1, rowCount() - 1), 1);
            });
}

void ConcentrationList::setSamples(const QStringList& names, const QMap<QString, QString>& typed) {
    const QSignalBlocker blocker(this);
    setVisible(!names.isEmpty());
    if (const QStringList listed = names.mid(0, 2000); listed != m_names) {
        m_names = listed;
        setRowCount(static_cast<int>(m_names.size()));
        for (int row = 0; row < rowCount(); ++row) {
            setItem(row, 0, new QTableWidgetItem(m_names[row]));
            item(row, 0)->setFlags(Qt::ItemIsEnabled);
            setItem(row, 1, new QTableWidgetItem);
        }
        setCurrentCell(0, 1);
    }
    for (int row = 0; row < rowCount(); ++row)
        item(row, 1)->setText(typed.value(m_names[row]));
}

void ConcentrationList::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste))
        return pasteDown();
    if (event->key() == Qt::Key_Delete && currentRow() >= 0)
        return item(currentRow(), 1)->setText({});
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return QTableWidget::keyPressEvent(event);
    // Taken here, so that it never presses the dialog's button.
    if (state() != EditingState)
        setCurrentCell(std::min(currentRow() + 1, rowCount() - 1), 1);
}

void ConcentrationList::pasteDown() {
    const QStringList lines = QApplication::clipboard()->text().trimmed().split(u'\n');
    for (int row = std::max(currentRow(), 0), i = 0; row < rowCount() && i < lines.size(); ++row, ++i)
        item(row, 1)->setText(lines[i].trimmed());
}

} // namespace miara
