#include "ui/study/workbench.h"

#include "core/dossier/protocol.h"
#include "core/report/history_reservations.h"
#include "core/report/history_text.h"
#include "core/study/steps.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/study/overview.h"
#include "ui/study/results_pane.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QSplitter>
#include <QStackedWidget>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace miara {
namespace {

constexpr int pageRole = Qt::UserRole;
constexpr int stateRole = Qt::UserRole + 1;
constexpr int analyteRole = Qt::UserRole + 2;

/// A step's title, with its state in words under it.
class StepDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {120, option.fontMetrics.height() * (index.data(stateRole).isValid() ? 2 : 1) + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const QRect area = option.rect.adjusted(8, 4, -2, -4);
        painter->save();
        if (selected)
            painter->fillRect(option.rect, option.palette.highlight());
        painter->setPen(option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(area, Qt::AlignTop,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, area.width()));
        if (index.data(stateRole).isValid()) {
            const auto state = static_cast<StepState>(index.data(stateRole).toInt());
            if (!selected)
                painter->setPen(outcomeColour(toneOf(state), option.palette));
            const QString words = shown(Text::join({stateText(state), index.data(analyteRole).toString()}, ": "));
            painter->drawText(area.adjusted(8, 0, 0, 0), Qt::AlignBottom,
                              option.fontMetrics.elidedText(words, Qt::ElideRight, area.width() - 8));
        }
        painter->restore();
    }
};

bool isStep(const QString& page) {
    return page != "overview" && page != "history";
}

} // namespace

Workbench::Workbench(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_verdicts(document), m_banner(wrappedLabel({})),
      m_analytes(new QComboBox), m_steps(new QListWidget), m_pages(new QStackedWidget), m_stepPage(new QSplitter),
      m_results(new ResultsPane(document, m_verdicts)), m_overview(new Overview(m_verdicts)),
      m_history(new ListView(tr("Search the history: a name, a date, a value"))) {
    m_banner->setObjectName("banner");
    m_history->setObjectName("history");
    m_stepPage->setChildrenCollapsible(false);
    m_stepPage->addWidget(new QWidget);
    m_stepPage->addWidget(m_results);
    m_stepPage->setSizes({590, 560});
    for (QWidget* page : QList<QWidget*>{m_stepPage, m_overview, m_history})
        m_pages->addWidget(page);
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(makeNavigation());
    row->addWidget(m_pages, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_banner);
    layout->addLayout(row, 1);
    connect(&document, &Document::changed, this, &Workbench::refresh);
    connect(&document, &Document::saved, this, &Workbench::refreshBanner);
    connect(&document, &Document::filled, this, &Workbench::selectCell);
    connect(m_results, &ResultsPane::cellChosen, this, &Workbench::selectCell);
    connect(m_overview, &Overview::stepChosen, this, [this](qsizetype analyte, const QString& step) {
        m_page.clear();
        m_document.setAnalyte(analyte);
        showPage(step);
    });
    connect(
        m_banner, &QLabel::linkActivated, this,
        [this] {
            Study next = m_document.study();
            acknowledgeOutsideChange(next, m_document.stamp());
            guarded(this, [&] { m_document.proceed(next); });
        },
        Qt::QueuedConnection);
    refresh();
    setFocusProxy(m_steps);
}

QWidget* Workbench::makeNavigation() {
    m_analytes->setObjectName("analytes");
    m_analytes->setAccessibleName(shown(Text::tr("Analyte")));
    m_analytes->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_analytes->setMaxVisibleItems(25);
    m_analytes->setStyleSheet("combobox-popup: 0");
    m_steps->setObjectName("steps");
    m_steps->setAccessibleName(tr("Steps"));
    m_steps->setItemDelegate(new StepDelegate(m_steps));
    m_steps->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_analytes, &QComboBox::activated, this, [this](int analyte) { m_document.setAnalyte(analyte); });
    connect(m_steps, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { showPage(item->data(pageRole).toString()); });
    auto* picker = new QHBoxLayout;
    picker->addWidget(m_analytes, 1);
    for (const auto& [sign, tip, action] : {std::tuple("✎", tr("Name the analyte"), &Workbench::renameAnalyte),
                                            std::tuple("+", tr("Add an analyte"), &Workbench::addAnalyte)}) {
        auto* button = new QToolButton;
        button->setText(sign);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        connect(button, &QToolButton::clicked, this, action);
        picker->addWidget(button);
    }
    picker->setSpacing(2);
    auto* navigation = new QWidget;
    navigation->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    auto* layout = new QVBoxLayout(navigation);
    layout->setContentsMargins(4, 4, 0, 4);
    layout->addLayout(picker);
    layout->addWidget(m_steps);
    QList<Choice> pages{{"overview", Text::tr("All analytes")}};
    for (const Step& step : steps())
        pages << Choice{step.id, step.title};
    for (const Choice& page : pages << Choice{"history", Text::tr("History of changes")}) {
        auto* item = new QListWidgetItem(shown(page.label), m_steps);
        item->setData(pageRole, page.id);
        item->setToolTip(rich(page.label));
    }
    return navigation;
}

void Workbench::refresh() {
    refreshAnalytes();
    refreshSteps();
    refreshBanner();
    refreshList();
    const bool gone = isStep(m_page)
                          ? !m_page.isEmpty() && !isPlanned(m_document.content(), m_document.analyte(), m_page)
                          : m_page == "overview" && m_document.content().analytes.size() == 1;
    if (gone)
        showPage(plan::step);
}

void Workbench::refreshAnalytes() {
    const QList<Analyte>& analytes = m_document.content().analytes;
    while (m_analytes->count() > analytes.size())
        m_analytes->removeItem(m_analytes->count() - 1);
    for (int i = 0; i < analytes.size(); ++i) {
        const QString name = analytes[i].name.isEmpty() ? tr("(analyte)") : analytes[i].name;
        if (i == m_analytes->count())
            m_analytes->addItem(name);
        else if (m_analytes->itemText(i) != name)
            m_analytes->setItemText(i, name);
    }
    m_analytes->setCurrentIndex(static_cast<int>(m_document.analyte()));
}

void Workbench::refreshSteps() {
    const QSignalBlocker blocker(m_steps);
    for (int row = 0; row < m_steps->count(); ++row) {
        QListWidgetItem* item = m_steps->item(row);
        const QString page = item->data(pageRole).toString();
        item->setHidden(isStep(page) ? !m_document.evaluator().inputs().plans(page)
                                     : page == "overview" && m_document.content().analytes.size() == 1);
        if (page == m_page)
            m_steps->setCurrentItem(item);
        if (!isStep(page) || item->isHidden())
            continue;
        const StepState state = m_document.evaluator().of(page).state();
        item->setData(stateRole, static_cast<int>(state));
        // One analyte's report must not pass for the whole study's.
        const bool named = page == report::step && m_document.content().analytes.size() > 1;
        item->setData(analyteRole, named ? m_document.evaluator().inputs().analyte() : QString());
        item->setData(Qt::AccessibleDescriptionRole, shown(stepStateText(state)));
    }
}

void Workbench::refreshBanner() {
    const Workflow& workflow = m_document.workflow();
    QList<Text> lines;
    const bool changed = !m_document.faults().isEmpty();
    if (changed)
        lines << Text::tr("THIS FILE WAS CHANGED OUTSIDE MIARA. Its signatures do not count, and it will not print "
                          "as approved.")
              << m_document.faults().front();
    if (!m_document.heldBy().isEmpty())
        lines << Text::join({Text::tr("Read-only."), m_document.heldBy()});
    for (const Entry& entry : changed ? QList<Entry>() : workflow.signatures.mid(workflow.signatures.size() - 1))
        lines << Text::tr("Revision %1: %2 by %3 on %4.")
                     .arg(entry.revision, actionName(entry.action), entry.who, Text::time(entry.when));
    const Study& study = m_document.study();
    const Standing standing =
        standingOf(study, study.revision(), m_document.circumstances(false), m_document.faults());
    QList<Text> notices = standing.notices;
    if (workflow.plan.exists() && workflow.state != State::Approved && !changed) {
        lines << Text::tr("Revision %1: %2 by %3 on %4.")
                     .arg(workflow.revision, actionName("plan"), workflow.plan.who, Text::time(workflow.plan.when));
        notices +=
            planDepartures(withoutAbandoned(study.history), study.content.analytes[m_document.analyte()].name)
                .mid(0, 3);
    }
    if (const Text errata = m_document.errataNotice(); !errata.isEmpty())
        notices << errata;
    const bool canGoOn = changed && !m_document.study().sealIntact && workflow.state != State::Approved;
    const Outcome mood = changed ? Outcome::Fail
                         : workflow.state == State::Approved && notices.isEmpty() && m_document.heldBy().isEmpty()
                             ? Outcome::Pass
                             : Outcome::Inconclusive;
    m_banner->setVisible(!(lines + notices).isEmpty());
    if ((lines + notices).isEmpty())
        return;
    m_banner->setText("<qt>" + Text::join(lines + notices, "\n").html(windowLanguage()) +
                      (canGoOn
                           ? " <a href='accept'>" + tr("Record this in the history, and go on as a draft") + "</a>"
                           : QString()));
    m_banner->setStyleSheet(
        "QLabel#banner { padding: 6px 10px; background: " + outcomeTint(mood, palette()).name() +
        (changed ? "; font-weight: bold; border: 3px solid " + outcomeColour(mood, palette()).name() : QString()) +
        " }");
}

void Workbench::refreshList() {
    if (m_page == "overview")
        m_overview->refresh();
    if (m_page != "history")
        return;
    TableBlock table = historyTable(m_document.study().history);
    // Each line stands alone here, so that searching finds all of an entry.
    for (qsizetype row = 1; row < table.rows.size(); ++row)
        if (table.rows[row].front().text.isEmpty())
            std::copy_n(table.rows[row - 1].cbegin(), 2, table.rows[row].begin());
    m_history->setTable(table);
}

void Workbench::showPage(const QString& page) {
    if (page == m_page)
        return;
    // The report has little to enter and a wide table to read.
    if (page == report::step)
        m_usualSizes = m_stepPage->sizes();
    const QList<int> sizes = page == report::step     ? QList{360, 790}
                             : m_page == report::step ? m_usualSizes
                                                      : QList<int>();
    m_page = page;
    m_pages->setCurrentWidget(isStep(page)         ? static_cast<QWidget*>(m_stepPage)
                              : page == "overview" ? m_overview
                                                   : m_history);
    m_editor = isStep(page) ? new StepEditor(m_document, page) : nullptr;
    QWidget* old = m_stepPage->replaceWidget(0, m_editor != nullptr ? m_editor : new QWidget);
    // Later, because one of its own widgets may be what led here.
    old->deleteLater();
    if (m_editor != nullptr) {
        m_editor->show();
        connect(m_editor, &StepEditor::cellSelected, m_results, &ResultsPane::highlight);
        connect(m_editor, &StepEditor::importWanted, this, &Workbench::importWanted);
        setTabOrder(m_steps, m_editor);
    }
    if (!sizes.isEmpty())
        m_stepPage->setSizes(sizes);
    m_results->showStep(isStep(page) ? page : QString());
    refreshSteps();
    refreshList();
    emit pageChanged();
}

QString Workbench::form() const {
    return isStep(m_page) ? step(m_page).form : m_page == "overview" ? "29" : "history";
}

TableView* Workbench::currentTable() const {
    return m_editor == nullptr ? nullptr : m_editor->currentTable();
}

void Workbench::selectCell(const CellRef& cell) {
    if (!cell.isValid())
        return;
    showPage(tableKind(cell.table).step);
    m_editor->selectCell(cell);
}

void Workbench::focusNextPane() {
    QList<QWidget*> panes{m_steps, currentTable()};
    for (SettingsForm* form : findChildren<SettingsForm*>())
        panes << form;
    panes << m_results->findChild<QLabel*>("verdict") << m_results->findChild<QWidget*>("plotTabs")
          << m_results->findChild<BlockView*>() << m_overview << m_history;
    panes.removeIf([](const QWidget* pane) { return pane == nullptr || !pane->isVisible(); });
    const auto current = std::ranges::find_if(
        panes, [this](const QWidget* pane) { return pane == focusWidget() || pane->isAncestorOf(focusWidget()); });
    panes.value(current - panes.begin() + 1, m_steps)->setFocus(Qt::TabFocusReason);
}

void Workbench::addAnalyte() {
    const auto name = askText(this, Text::tr("Name of the new analyte:"));
    if (!name)
        return;
    Content next = m_document.content();
    if (next.analytes.size() == 1 && next.analytes.front() == Analyte())
        next.analytes.clear();
    next.analytes << Analyte{{}, *name};
    if (requestEdit(this, m_document, next))
        m_document.setAnalyte(next.analytes.size() - 1);
}

void Workbench::renameAnalyte() {
    Content next = m_document.content();
    const QString old = next.analytes[m_document.analyte()].name;
    const auto name = askText(this, Text::tr("Name of the analyte:"), old);
    if (!name)
        return;
    next.analytes[m_document.analyte()].name = *name;
    Table criteria = next.table(0, plan::criteria);
    for (qsizetype row = 0, column = criteria.columns.indexOf(column::analyte);
         row < criteria.rows.size() && !old.isEmpty(); ++row)
        if (criteria.cell(row, column).text == old)
            criteria.setCell(row, column, {*name});
    next.setTable(0, plan::criteria, criteria);
    requestEdit(this, m_document, next);
}

void Workbench::removeAnalyte() {
    Content next = m_document.content();
    const auto reason =
        askText(this, Text::tr("The analyte “%1” and its data will be removed; the history keeps them. Why?")
                          .arg(next.analytes[m_document.analyte()].name));
    next.analytes.removeAt(m_document.analyte());
    if (reason)
        requestEdit(this, m_document, next, "edit", *reason);
}

} // namespace miara
