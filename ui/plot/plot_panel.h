#pragma once

#include "core/report/report.h"

#include <QPointer>
#include <QWidget>

class QGridLayout;
class QMenu;
class QTabBar;
class QToolButton;

namespace miara {

class Document;
class PlotView;

/// A step's plots, with a tab for each. It can open them in a large window, which follows every edit.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    enum Size { InPage, Large };

    explicit PlotPanel(Document& document, Size size = InPage);

    /// A plot with nothing to draw is only a tab: while it is chosen, the panel shrinks to its tabs.
    void setPlots(const QList<Plot>& plots);
    void showTab(int tab);
    [[nodiscard]] bool showsPlot() const;
    void highlight(const CellRef& cell);

signals:
    void cellChosen(const miara::CellRef& cell);
    void tabChanged();

private:
    [[nodiscard]] QList<Plot> plotsInView() const;
    void refreshViews();
    PlotView* addView();
    void addActions(QMenu* menu, const CellRef& cell);
    void toggleExclusion(const CellRef& cell);
    void enlarge(bool together);

    Document& m_document;
    Size m_size;
    QList<Plot> m_plots;
    CellRef m_highlighted;
    QTabBar* m_tabs;
    QToolButton* m_together = nullptr;
    QGridLayout* m_grid;
    QList<PlotView*> m_views;
    QPointer<PlotPanel> m_large;
};

} // namespace miara
