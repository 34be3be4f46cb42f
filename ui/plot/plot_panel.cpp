#include "ui/plot/plot_panel.h"

#include "core/study/steps.h"
#include "core/study/table_kinds.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/document.h"
#include "ui/plot/plot_view.h"
#include "ui/table/paste.h"

#include <QBoxLayout>
#include <QDialog>
#include <QGridLayout>
#include <QMenu>
#include <QScreen>
#include <QTabBar>
#include <QToolButton>

namespace miara {
namespace {

bool isOnlyATab(const Plot& plot) {
    return plot.series.isEmpty() && plot.causes.isEmpty();
}

QList<Plot> drawnOnes(QList<Plot> plots) {
    plots.removeIf(isOnlyATab);
    return plots;
}

/// The measured values that a point stands for: its cell, or on a control chart every result of its run.
QList<int> columnsBehind(const Table& table, const CellRef& cell) {
    const TableKind& kind = tableKind(cell.table);
    QList<int> columns;
    for (int column = 0; column < table.columns.size(); ++column)
        if (const ColumnKind* own = kind.find(table.columns[column]);
            (column == cell.column || step(kind.step).routine) && own != nullptr &&
            own->type == ColumnKind::Measured && !table.cell(cell.row, column).text.isEmpty())
            columns << column;
    return columns;
}

bool isLeftOut(const Table& table, const CellRef& cell) {
    return std::ranges::none_of(columnsBehind(table, cell),
                                [&](int column) { return table.cell(cell.row, column).exclusion.isEmpty(); });
}

} // namespace

PlotPanel::PlotPanel(Document& document, Size size)
    : m_document(document), m_size(size), m_tabs(new QTabBar), m_grid(new QGridLayout) {
    m_tabs->setObjectName(size == Large ? "largeTabs" : "plotTabs");
    m_tabs->setDocumentMode(true);
    m_tabs->setExpanding(false);
    auto* head = new QHBoxLayout;
    head->addWidget(m_tabs, 1);
    const auto addButton = [&](const char* name, const char* picture, const QString& tip, bool together) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setIcon(icon(picture));
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setAutoRaise(true);
        head->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, together] { enlarge(together); });
        return button;
    };
    if (size == InPage) {
        m_together = addButton("plotsTogether", "grid", tr("Plots together"), true);
        addButton("enlargePlot", "arrows-fullscreen", tr("Enlarge"), false);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(head);
    layout->addLayout(m_grid, 1);
    m_grid->setSpacing(4);
    addView();
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        refreshViews();
        emit tabChanged();
    });
}

PlotView* PlotPanel::addView() {
    auto* view = new PlotView;
    const auto index = static_cast<int>(m_views.size());
    m_grid->addWidget(view, index / 2, index % 2);
    view->highlight(m_highlighted);
    connect(view, &PlotView::cellChosen, this, &PlotPanel::cellChosen);
    connect(view, &PlotView::menuOpening, this, &PlotPanel::addActions);
    return m_views.emplace_back(view);
}

void PlotPanel::setPlots(const QList<Plot>& plots) {
    m_plots = plots;
    const bool together = std::ranges::any_of(plots, &Plot::together);
    QList<Plot> tabs = plots;
    if (m_size == InPage)
        m_together->setVisible(together);
    else if (together)
        tabs << Plot{.name = Text(tr("Plots together"))};
    {
        const QSignalBlocker blocker(m_tabs);
        while (m_tabs->count() > tabs.size())
            m_tabs->removeTab(m_tabs->count() - 1);
        for (int i = 0; i < tabs.size(); ++i) {
            if (i == m_tabs->count())
                m_tabs->addTab({});
            if (const QString name = shown(tabs[i].name).left(30).replace(u'&', "&&"); m_tabs->tabText(i) != name)
                m_tabs->setTabText(i, name);
            m_tabs->setTabToolTip(i, tabs[i].title.isEmpty() ? QString() : rich(tabs[i].title));
        }
    }
    // A hidden tab bar does not tell its layout that it has grown.
    if (!m_tabs->isVisible())
        m_tabs->updateGeometry();
    refreshViews();
    if (m_large != nullptr)
        m_large->setPlots(drawnOnes(plots));
}

void PlotPanel::showTab(int tab) {
    m_tabs->setCurrentIndex(std::clamp(tab, 0, std::max(0, m_tabs->count() - 1)));
}

QList<Plot> PlotPanel::plotsInView() const {
    if (m_tabs->currentIndex() < m_plots.size())
        return drawnOnes({m_plots.value(m_tabs->currentIndex())});
    QList<Plot> together;
    std::ranges::copy_if(m_plots, std::back_inserter(together), &Plot::together);
    return together;
}

bool PlotPanel::showsPlot() const {
    return !plotsInView().isEmpty();
}

void PlotPanel::refreshViews() {
    const QList<Plot> plots = plotsInView();
    for (qsizetype i = 0; i < std::max(plots.size(), m_views.size()); ++i) {
        PlotView* view = i < m_views.size() ? m_views[i] : addView();
        if (i < plots.size())
            view->setPlot(plots[i]);
        view->setVisible(i < plots.size());
    }
    if (m_size == InPage)
        setMaximumHeight(plots.isEmpty() ? m_tabs->sizeHint().height() : QWIDGETSIZE_MAX);
}

void PlotPanel::highlight(const CellRef& cell) {
    m_highlighted = cell;
    for (PlotView* view : std::as_const(m_views))
        view->highlight(cell);
    if (m_large != nullptr)
        m_large->highlight(cell);
}

void PlotPanel::addActions(QMenu* menu, const CellRef& cell) {
    if (cell.isValid())
        if (const Table table = m_document.content().table(m_document.analyte(), cell.table);
            !columnsBehind(table, cell).isEmpty()) {
            menu->addAction(isLeftOut(table, cell) ? tr("Take this point back") : tr("Exclude this point…"), this,
                            [this, cell] { toggleExclusion(cell); });
            menu->addSeparator();
        }
    if (m_size == InPage)
        menu->addAction(tr("Enlarge"), this, [this] { enlarge(false); });
}

void PlotPanel::toggleExclusion(const CellRef& cell) {
    Content next = m_document.content();
    Table table = next.table(m_document.analyte(), cell.table);
    const bool excludes = !isLeftOut(table, cell);
    const std::optional<QString> reason = excludes ? askExclusionReason(this) : QString();
    if (!reason)
        return;
    for (const int column : columnsBehind(table, cell))
        if (QString& own = table.rows[cell.row].cells[column].exclusion; own.isEmpty() || !excludes)
            own = *reason;
    next.setTable(m_document.analyte(), cell.table, table);
    requestEdit(this, m_document, next);
}

void PlotPanel::enlarge(bool together) {
    if (m_large == nullptr) {
        auto* frame = new QDialog(this);
        frame->setObjectName("largePlots");
        frame->setAttribute(Qt::WA_DeleteOnClose);
        frame->setWindowTitle(tr("Plots"));
        frame->setWindowFlag(Qt::WindowMaximizeButtonHint);
        frame->resize(window()->size().boundedTo(screen()->availableSize().expandedTo({960, 500})) - QSize(40, 40));
        m_large = new PlotPanel(m_document, Large);
        (new QVBoxLayout(frame))->addWidget(m_large);
        connect(m_large, &PlotPanel::cellChosen, this, &PlotPanel::cellChosen);
    }
    const QList<Plot> plots = drawnOnes(m_plots);
    m_large->setPlots(plots);
    m_large->highlight(m_highlighted);
    m_large->showTab(
        static_cast<int>(together ? plots.size() : drawnOnes(m_plots.mid(0, m_tabs->currentIndex())).size()));
    m_large->window()->show();
    m_large->window()->raise();
    m_large->window()->activateWindow();
}

} // namespace miara
