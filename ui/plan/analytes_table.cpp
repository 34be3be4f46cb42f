#include "ui/plan/analytes_table.h"

#include "core/import/decimal_marks.h"
#include "core/import/reading/readers.h"
#include "core/study/analytes.h"
#include "core/study/sector_rules.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/study/limit_question.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPointer>
#include <QStyledItemDelegate>
#include <QTimer>

namespace miara {
namespace {

constexpr int choicesRole = Qt::UserRole;

/// After the settings stands the switch of the limit before it, and then the group in the rule set.
int switchColumn() {
    return static_cast<int>(analyteColumns().size()) + 1;
}

int groupColumn() {
    return switchColumn() + 1;
}

QList<AnalyteGroup> groupsOf(const Content& content) {
    const SectorRules* rules = rulesOrNone(content);
    return rules == nullptr ? QList<AnalyteGroup>() : rules->groups;
}

/// Offers the texts under `choicesRole`.
class ListDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* list = new QComboBox(parent);
        list->addItems(index.data(choicesRole).toStringList());
        connect(list, &QComboBox::activated, list, &QWidget::clearFocus);
        // Closed, an arrow key would choose the next entry at once.
        QTimer::singleShot(0, list, &QComboBox::showPopup);
        return list;
    }
};

/// 1,500 may be one and a half, or fifteen hundred.
void settleDecimalMarks(QWidget* parent, const Sheet& sheet, QList<QStringList>& rows) {
    DecimalMarks marks(sheet.delimiter, {});
    for (const QStringList& row : std::as_const(rows))
        for (int column = 0; column < row.size(); ++column)
            marks.observe(column, row[column]);
    QChar decimal;
    for (qsizetype row = 0; row < rows.size(); ++row)
        for (int column = 0; column < rows[row].size(); ++column) {
            QString& text = rows[row][column];
            const std::optional<QString> certain = marks.text(column, text);
            if (!certain && decimal.isNull()) {
                const Question question = decimalQuestion(Sheet::place(sheet.rows[row], column), text);
                const int answer =
                    askChoice(parent, question.text, {question.answers[0].label, question.answers[1].label});
                if (answer < 0)
                    throw Cancelled();
                decimal = question.answers[answer].id == "comma" ? u',' : u'.';
            }
            text = certain ? *certain : text.contains(decimal) ? text : QString(text).remove(u',').remove(u'.');
        }
}

} // namespace

AnalytesTable::AnalytesTable(Document& document, QWidget* parent)
    : QTableWidget(0, groupColumn() + 1, parent), m_document(document) {
    setObjectName("analytesTable");
    setAccessibleName(tr("Analytes"));
    showHeadings();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    for (const int column : {switchColumn(), groupColumn()})
        setItemDelegateForColumn(column, new ListDelegate(this));
    setSelectionMode(ContiguousSelection);
    connect(this, &QTableWidget::clicked, this, [this](const QModelIndex& index) {
        if (index.column() >= switchColumn() && index.flags().testFlag(Qt::ItemIsEditable))
            edit(index);
    });
    connect(this, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* item) { take(item->row(), item->column(), item->text().trimmed()); });
    connect(&document, &Document::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

void AnalytesTable::showHeadings() {
    const Content& content = m_document.content();
    const SectorRules* rules = rulesOrNone(content);
    const Inputs empty(Content{{content.shared.settings}}, 0);
    QStringList headings{shown(Text::tr("Analyte"))};
    for (const SettingKind* kind : analyteColumns()) {
        const bool legal = kind->key == plan::legalLimit && rules != nullptr && !rules->legalLimit.isEmpty();
        const bool optional = rules != nullptr && kind->isNeeded != nullptr && !isLacking(*kind, empty);
        headings << shown(legal ? rules->legalLimit : kind->columnLabel) +
                        (legal || (kind->is(SettingKind::Essential) && !optional) ? " *" : "");
    }
    headings << tr("% or unit") << shown(Text::tr("Group")) + " *";
    for (QString& heading : headings)
        if (const qsizetype space = heading.indexOf(u' ', 3); isSmallScreen() && heading.size() > 12 && space > 0)
            heading[space] = u'\n';
    setHorizontalHeaderLabels(headings);
    setColumnHidden(groupColumn(), groupsOf(content).isEmpty());
}

void AnalytesTable::showEvent(QShowEvent* event) {
    refresh();
    if (!currentIndex().isValid())
        setCurrentCell(0, 0);
    QTableWidget::showEvent(event);
}

void AnalytesTable::refresh() {
    const QSignalBlocker blocker(this);
    const Content& content = m_document.content();
    const auto count = static_cast<int>(content.analytes.size());
    setRowCount(count + 1);
    if (content.shared != m_shownShared)
        showHeadings();
    QStringList groups;
    for (const AnalyteGroup& group : groupsOf(content))
        groups << shown(group.name);
    const auto put = [this](int row, int column, const QString& text) {
        if (item(row, column) == nullptr)
            setItem(row, column, new QTableWidgetItem);
        item(row, column)->setText(text);
        return item(row, column);
    };
    for (int row = 0; row < count; ++row) {
        if (content.shared == m_shownShared && row < m_shown.size() && m_shown[row] == content.analytes[row])
            continue;
        put(row, 0, content.analytes[row].name);
        const AnalyteGroup* group = groups.isEmpty() ? nullptr : rulesOrNone(content)->groupOf(content, row);
        put(row, groupColumn(), group == nullptr ? QString() : shown(group->name))
            ->setData(choicesRole, group == nullptr ? QStringList{QString()} + groups : groups);
        for (int column = 1; column < switchColumn(); ++column) {
            const SettingKind& kind = *analyteColumns()[column - 1];
            QString text = content.setting(row, kind.key);
            const Text fault = kind.fault(text);
            if (kind.type == SettingKind::Limit) {
                const SplitLimit parts = splitLimit(text, content.setting(row, plan::unit));
                text = parts.number;
                put(row, switchColumn(), parts.perCent ? "%" : parts.suffix)
                    ->setData(choicesRole, QStringList{"%", parts.suffix});
            }
            QTableWidgetItem* cell =
                put(row, column, kind.type == SettingKind::Line ? text : shown(Text::typed(text)));
            cell->setTextAlignment(Qt::AlignVCenter |
                                   (kind.type == SettingKind::Line ? Qt::AlignLeft : Qt::AlignRight));
            cell->setToolTip(fault.isEmpty() ? QString() : rich(fault));
            cell->setIcon(fault.isEmpty() ? QIcon() : stateIcon(StepState::NotMet, palette()));
            cell->setFlags(cell->flags() | Qt::ItemIsEditable);
        }
    }
    for (int column = 0; column <= groupColumn(); ++column) {
        QTableWidgetItem* cell = put(count, column, {});
        cell->setIcon({});
        cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, column == 0));
        for (int row = 0; row < count && column >= switchColumn(); ++row)
            item(row, column)->setFlags(item(row, column)->flags() | Qt::ItemIsEditable);
    }
    m_shown = content.analytes;
    m_shownShared = content.shared;
}

void AnalytesTable::commit(const Content& next) {
    const auto restore = [self = QPointer(this)] {
        if (self) {
            self->m_shown.clear();
            self->refresh();
        }
    };
    if (next == m_document.content())
        restore();
    else
        requestEditFromEditor(window(), m_document, next, restore);
}

void AnalytesTable::take(int row, int column, const QString& text) {
    Content next = m_document.content();
    if (column == 0 && !text.isEmpty() && row == next.analytes.size()) {
        addAnalyte(next, text);
    } else if (column == 0 && !text.isEmpty()) {
        next = withAnalyteRenamed(next, row, text);
    } else if (column == groupColumn() && row < next.analytes.size()) {
        for (const AnalyteGroup& group : groupsOf(next))
            if (shown(group.name) == text)
                next.setSetting(row, plan::group, group.id);
    } else if (column > 0 && row < next.analytes.size()) {
        const int own = std::min(column, switchColumn() - 1);
        const SettingKind& kind = *analyteColumns()[own - 1];
        const QTableWidgetItem* how = item(row, switchColumn());
        const QString value = kind.type != SettingKind::Limit
                                  ? text
                                  : joinLimit({item(row, own)->text().trimmed(), how->text() == "%",
                                               how->data(choicesRole).toStringList().value(1)});
        // The switch of an empty limit only waits for its number.
        if (column == switchColumn() && value.isEmpty())
            return;
        if (kind.key == plan::unit && !next.setting(row, plan::unit).isEmpty() &&
            !next.analytes[row].tables.isEmpty())
            announce(this, Text::tr("Only the unit's name has changed. No number was converted."));
        setForAnalyte(next, row, kind.key, value);
    }
    commit(next);
}

void AnalytesTable::paste() {
    guarded(this, [&] {
        const Sheet sheet = readDelimitedText(QApplication::clipboard()->text(), {.oneColumn = true}, u'\t');
        QList<QStringList> rows;
        for (const RawRow& row : sheet.rows) {
            if (row.line != rows.size() + sheet.rows.front().line && currentColumn() > 0)
                throw Problem(Text::tr("The block has an empty row. Paste it with the analytes' names."));
            std::ranges::transform(row.cells, std::back_inserter(rows.emplace_back()), &RawCell::text);
        }
        if (rows.isEmpty())
            return;
        settleDecimalMarks(this, sheet, rows);
        Content next = m_document.content();
        std::optional<bool> perCent;
        for (AnalyteCell cell :
             placeAnalyteCells(next, rows, std::max(0, currentRow()) + sheet.rows.front().line - 1,
                               std::max(0, currentColumn()))) {
            const QString unit = next.setting(cell.analyte, plan::unit);
            if (cell.setting->type == SettingKind::Limit && parseCell(cell.text).kind == CellKind::Number) {
                if (!perCent) {
                    const auto answer = askPerCentOrUnit(this, cell.setting->label, cell.text, unit);
                    if (!answer)
                        throw Cancelled();
                    perCent = answer->endsWith(u'%');
                }
                cell.text = joinLimit({cell.text, *perCent, absoluteSuffix(unit)});
            }
            setForAnalyte(next, cell.analyte, cell.setting->key, cell.text);
        }
        requestEdit(this, m_document, next);
    });
}

void AnalytesTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Delete || state() == EditingState)
        return QTableWidget::keyPressEvent(event);
    Content next = m_document.content();
    for (const QModelIndex& index : selectedIndexes())
        if (index.column() > 0 && index.column() < switchColumn() && index.row() < next.analytes.size())
            setForAnalyte(next, index.row(), analyteColumns()[index.column() - 1]->key, {});
    commit(next);
}

} // namespace miara
