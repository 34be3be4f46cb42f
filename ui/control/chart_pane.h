#pragma once

#include "core/control/overview.h"
#include "ui/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabWidget;

namespace miara {

class BlockView;
class ListView;
class PlotPanel;
class TableView;

/// The chart on view, over its signals, its runs and its limits.
class ChartPane : public QWidget {
    Q_OBJECT

public:
    /// `states` must outlive it.
    ChartPane(Document& document, const ChartStates& states, QWidget* parent = nullptr);

    void refresh();
    /// Null unless it is in view.
    [[nodiscard]] TableView* table() const;
    /// For the selected run, else the first that is open, else the last.
    void editRemark();

private:
    [[nodiscard]] const ChartState& state() const { return m_states[m_document.analyte()]; }
    void refreshPlot();
    void refreshTab();

    Document& m_document;
    const ChartStates& m_states;
    QLabel* m_title;
    QComboBox* m_span;
    QComboBox* m_colouring;
    PlotPanel* m_plot;
    QTabWidget* m_tabs;
    ListView* m_signals;
    TableView* m_runs;
    BlockView* m_limits;
    QList<int> m_listedRows; ///< of the runs in the list of signals
};

} // namespace miara
