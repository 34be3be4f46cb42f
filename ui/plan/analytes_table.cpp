#include "ui/plan/analytes_table.h"

#include "core/analyses/plan/plan.h"
#include "core/study/analytes.h"
#include "core/study/legal_limit.h"
#include "core/study/rule_set.h"
#include "core/study/scale.h"
#include "core/text/written_count.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/plan/analytes_paste.h"
#include "ui/plan/unit_question.h"
#include "ui/study/limit_question.h"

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
    const RuleSet* rules = rulesOrNone(content);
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

/// Broken at the space that lies nearest to its middle.
QString inTwoLines(QString heading) {
    const qsizetype middle = heading.size() / 2;
    const qsizetype before = heading.lastIndexOf(u' ', middle);
    const qsizetype after = heading.chopped(2).indexOf(u' ', middle);
    if (const qsizetype space = after < 0 || middle - before <= after - middle ? before : after; space > 0)
        heading[space] = u'\n';
    return heading;
}

Text faultOfCell(const Content& content, qsizetype analyte, const SettingKind& kind) {
    const Text fault = kind.fault(content.setting(analyte, kind.key));
    return fault.isEmpty() && kind.key == plan::legalMinimum ? faultOfLegalLimits(content, analyte) : fault;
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
    const RuleSet* rules = rulesOrNone(content);
    const Inputs empty(Content{{content.shared.settings}}, 0);
    QStringList headings{shown(Text::tr("Analyte"))};
    for (const SettingKind* kind : analyteColumns()) {
        const bool legal = kind->key == plan::legalLimit && rules != nullptr && !rules->legalLimit.isEmpty();
        const bool optional = (rules != nullptr || methodKindOf(content) != nullptr) && kind->isNeeded != nullptr &&
                              !isLacking(*kind, empty);
        headings << shown(legal ? Text::tr("%1 (maximum)").arg(rules->legalLimit) : kind->columnLabel) +
                        (legal || (kind->is(SettingKind::Essential) && !optional) ? " *" : "");
    }
    headings << tr("% or unit") << shown(Text::tr("Group")) + " *";
    for (QString& heading : headings)
        if (heading.size() > (isSmallScreen() ? 12 : 18))
            heading = inTwoLines(heading);
    setHorizontalHeaderLabels(headings);
    setColumnHidden(groupColumn(), groupsOf(content).isEmpty());
}

void AnalytesTable::showEvent(QShowEvent* event) {
    refresh();
    if (!currentIndex().isValid())
        setCurrentCell(0, 0);
    QTableWidget::showEvent(event);
}

QTableWidgetItem* AnalytesTable::put(int row, int column, const QString& text) {
    if (item(row, column) == nullptr)
        setItem(row, column, new QTableWidgetItem);
    item(row, column)->setText(text);
    return item(row, column);
}

QString AnalytesTable::showSwitch(int row, const QString& limit) {
    const Content& content = m_document.content();
    const SplitLimit parts = splitLimit(limit, content.setting(row, plan::unit));
    // A percentage that is stored stays in sight, also where it has lost its meaning.
    const bool offersPerCent = (parts.perCent && !parts.number.isEmpty()) || !isOnIntervalScale(content, row);
    put(row, switchColumn(), parts.perCent && offersPerCent ? "%" : parts.suffix)
        ->setData(choicesRole, offersPerCent ? QStringList{"%", parts.suffix} : QStringList{parts.suffix});
    return parts.number;
}

void AnalytesTable::showAnalyte(int row, const QStringList& groups) {
    const Content& content = m_document.content();
    put(row, 0, content.analytes[row].name);
    const AnalyteGroup* group = groups.isEmpty() ? nullptr : rulesOrNone(content)->groupOf(content, row);
    put(row, groupColumn(), group == nullptr ? QString() : shown(group->name))
        ->setData(choicesRole, group == nullptr ? QStringList{QString()} + groups : groups);
    for (int column = 1; column < switchColumn(); ++column) {
        const SettingKind& kind = *analyteColumns()[column - 1];
        QString text = content.setting(row, kind.key);
        const Text fault = faultOfCell(content, row, kind);
        if (kind.type == SettingKind::Limit)
            text = showSwitch(row, text);
        QTableWidgetItem* cell = put(row, column, kind.type == SettingKind::Line ? text : shown(Text::typed(text)));
        cell->setTextAlignment(Qt::AlignVCenter |
                               (kind.type == SettingKind::Line ? Qt::AlignLeft : Qt::AlignRight));
        cell->setToolTip(fault.isEmpty() ? QString() : rich(fault));
        cell->setIcon(fault.isEmpty() ? QIcon() : stateIcon(StepState::NotMet, palette()));
        cell->setFlags(cell->flags() | Qt::ItemIsEditable);
    }
}

void AnalytesTable::hideUnusedColumns() {
    const Content& content = m_document.content();
    for (int column = 1; column < switchColumn(); ++column)
        setColumnHidden(column, !hasColumn(content, *analyteColumns()[column - 1]));
    bool switches = false;
    for (int row = 0; row < content.analytes.size() && !switches; ++row)
        switches = item(row, switchColumn())->data(choicesRole).toStringList().size() > 1;
    setColumnHidden(switchColumn(), !switches || isColumnHidden(switchColumn() - 1));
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
    for (int row = 0; row < count; ++row)
        if (content.shared != m_shownShared || row >= m_shown.size() || m_shown[row] != content.analytes[row])
            showAnalyte(row, groups);
    for (int column = 0; column <= groupColumn(); ++column) {
        QTableWidgetItem* cell = put(count, column, {});
        cell->setIcon({});
        cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, column == 0));
        for (int row = 0; row < count && column >= switchColumn(); ++row)
            item(row, column)->setFlags(item(row, column)->flags() | Qt::ItemIsEditable);
    }
    hideUnusedColumns();
    m_shown = content.analytes;
    m_shownShared = content.shared;
}

std::function<void()> AnalytesTable::restorer() {
    return [self = QPointer(this)] {
        if (self) {
            self->m_shown.clear();
            self->refresh();
        }
    };
}

void AnalytesTable::commit(const Content& next) {
    if (next == m_document.content())
        restorer()();
    else
        requestEditFromEditor(window(), m_document, next, restorer());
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
                                  ? withPowerWrittenOut(text)
                                  : joinLimit({item(row, own)->text().trimmed(), how->text() == "%",
                                               how->data(choicesRole).toStringList().last()});
        // The switch of an empty limit only waits for its number.
        if (column == switchColumn() && value.isEmpty())
            return;
        if (kind.key == plan::unit && value != next.setting(row, plan::unit))
            return requestUnitFromEditor(window(), m_document, row, value, restorer());
        setForAnalyte(next, row, kind.key, value);
    }
    commit(withProposedRanges(m_document.content(), next));
}

void AnalytesTable::paste() {
    pasteAnalytes(this, m_document, std::max(0, currentRow()), std::max(0, currentColumn()));
}

void AnalytesTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Delete || state() == EditingState)
        return QTableWidget::keyPressEvent(event);
    QList<AnalyteCell> emptied;
    for (const QModelIndex& index : selectedIndexes())
        if (index.column() > 0 && index.column() < switchColumn() &&
            index.row() < m_document.content().analytes.size())
            emptied << AnalyteCell{index.row(), analyteColumns()[index.column() - 1]};
    requestAnalyteCells(this, m_document, emptied);
}

} // namespace miara
