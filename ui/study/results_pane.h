#pragma once

#include "core/report/report.h"
#include "core/threads/job.h"
#include "ui/study/analyte_verdicts.h"

#include <QWidget>

#include <memory>
#include <optional>

class QProgressBar;
class QSplitter;

class QTimer;

namespace miara {

class BlockView;
class FigureCards;
class Notice;
class PlotPanel;

/// The right of the window: the verdict and the key figures, then figures and checks. It also fills the plots,
/// wherever they stand. It knows blocks, and no analysis.
class ResultsPane : public QWidget {
    Q_OBJECT

public:
    ResultsPane(Document& document, AnalyteVerdicts& verdicts, QWidget* parent = nullptr);
    ~ResultsPane() override;
    Q_DISABLE_COPY_MOVE(ResultsPane)

    /// Empty while another page is on view.
    void showStep(const QString& step);
    enum class PlotPlace { UnderData, BesideResults, InTabs };
    /// `data` is the splitter that holds the step's editor.
    void placePlots(PlotPlace place, QSplitter& data);
    void highlight(const CellRef& cell);

signals:
    void cellChosen(const miara::CellRef& cell);
    /// One of those of to_do.h.
    void linkFollowed(const QString& link);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitPlanVerdict();
    void refresh();
    void showVerdict(Paragraph verdict, const Evaluation& evaluation, qsizetype badCells);
    void showPlots();
    void showStudyVerdict();
    void fitFigures();
    void follow(const QString& link);
    void startMonteCarlo();
    void stopMonteCarlo();
    void watchMonteCarlo();

    Document& m_document;
    AnalyteVerdicts& m_verdicts;
    QString m_step;
    QList<Plot> m_plots;
    PlotPlace m_place = PlotPlace::BesideResults;
    Notice* m_studyVerdict;
    Notice* m_verdict;
    Notice* m_toDo;
    FigureCards* m_cards;
    QSplitter* m_details;
    PlotPanel* m_panel;
    BlockView* m_blocks;
    QWidget* m_running;
    QProgressBar* m_bar;
    QTimer* m_watch;
    Progress m_progress;
    std::shared_ptr<Evaluator> m_simulating; ///< the job's, until it is done
    std::optional<Job> m_monteCarlo;
};

} // namespace miara
