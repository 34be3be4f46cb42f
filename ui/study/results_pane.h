#pragma once

#include "core/report/report.h"
#include "ui/study/analyte_verdicts.h"

#include <QWidget>

#include <future>

class QLabel;
class QProgressBar;
class QTabBar;
class QTimer;

namespace miara {

class BlockView;
class PlotView;

/// The right of the window: the verdict, then plots, figures and checks. It knows blocks, and no analysis.
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    ResultsPane(Document& document, AnalyteVerdicts& verdicts, QWidget* parent = nullptr);
    ~ResultsPane() override;
    Q_DISABLE_COPY_MOVE(ResultsPane)

    /// Empty while another page is on view.
    void showStep(const QString& step);
    void highlight(const CellRef& cell);

signals:
    void cellChosen(const miara::CellRef& cell);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void showVerdict(Paragraph verdict, const Evaluation& evaluation);
    void showStudyVerdict();
    void showPlot();
    void follow(const QString& link);
    void startMonteCarlo();
    void stopMonteCarlo();
    void watchMonteCarlo();

    Document& m_document;
    AnalyteVerdicts& m_verdicts;
    QString m_step;
    QList<Plot> m_plots;
    CellRef m_highlighted;
    QLabel* m_studyVerdict;
    QLabel* m_verdict;
    QWidget* m_plotArea;
    QTabBar* m_plotTabs;
    PlotView* m_plot;
    BlockView* m_blocks;
    QWidget* m_running;
    QProgressBar* m_bar;
    QTimer* m_watch;
    Progress m_progress;
    std::future<std::shared_ptr<Evaluator>> m_monteCarlo;
};

} // namespace miara
