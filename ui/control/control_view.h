#pragma once

#include "core/control/overview.h"
#include "ui/document.h"
#include "ui/print/output.h"

#include <QTimer>
#include <QWidget>

class QTabWidget;

namespace miara {

class BlockView;
class ChartPane;
class ChartWall;
class DailyPanel;
class ListView;
class Notice;
class TableView;

/// What the window shows for a control record: today's run and its answer, beside the charts.
class ControlView : public QWidget {
    Q_OBJECT

public:
    explicit ControlView(Document& document, QWidget* parent = nullptr);

    /// The table of runs, while it is in view.
    [[nodiscard]] TableView* currentTable() const;
    void paste();
    /// The charts as they stand, with their last year's runs.
    void output(Output kind);
    void editRemark();
    void newLimits();
    void removeChart();

signals:
    void importWanted();
    /// A LIMS and the home page read the file, so a run must reach it without being asked for.
    void saveWanted();

private:
    void takeChange();
    void showState();
    void refreshPage();

    Document& m_document;
    Content m_judged; ///< what the states are of
    ChartStates m_states;
    QList<Block> m_answerBlocks;
    DailyPanel* m_daily;
    Notice* m_verdict;
    BlockView* m_answer;
    QTabWidget* m_pages;
    ChartPane* m_chart;
    ChartWall* m_wall;
    ListView* m_history;
    QTimer m_saving;
};

} // namespace miara
