#include "ui/study/results_pane.h"

#include "core/report/analysis.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/plot/plot_view.h"
#include "ui/table/paste.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTimer>

namespace miara {
namespace {

/// What failed and what to do about it, to be read without scrolling.
QList<Block> adviceOnFailures(const QList<Block>& blocks) {
    QList<Block> advice;
    QSet<QString> given;
    for (const Block& block : blocks)
        if (const auto* checks = std::get_if<Checks>(&block))
            for (const Check& check : *checks)
                if (check.outcome == Outcome::Fail && !given.contains(check.key)) {
                    given << check.key;
                    advice << Paragraph{Text::join({check.label, check.advice}, ": "), Paragraph::Warning,
                                        Outcome::Fail};
                }
    return advice;
}

void showAsVerdict(QLabel* label, const Paragraph& verdict, const QString& moreHtml) {
    const QPalette palette = label->parentWidget()->palette();
    label->setText("<b><span style='color:" + outcomeColour(verdict.tone(), palette).name() + "'>" +
                   verdict.sign().html(windowLanguage()) + "</span>&nbsp; " + verdict.text.html(windowLanguage()) +
                   "</b>" + moreHtml);
    label->setStyleSheet("QLabel#" + label->objectName() + " { padding: 8px; border-radius: 4px; background: " +
                         outcomeTint(verdict.tone(), palette).name() + " }");
}

} // namespace

ResultsPane::ResultsPane(Document& document, AnalyteVerdicts& verdicts, QWidget* parent)
    : QWidget(parent), m_document(document), m_verdicts(verdicts), m_studyVerdict(wrappedLabel({})),
      m_verdict(wrappedLabel({})), m_plotArea(new QWidget), m_plotTabs(new QTabBar), m_plot(new PlotView),
      m_blocks(new BlockView), m_running(new QWidget), m_bar(new QProgressBar), m_watch(new QTimer(this)) {
    m_studyVerdict->setObjectName("studyVerdict");
    m_verdict->setObjectName("verdict");
    m_verdict->setTextInteractionFlags(Qt::TextBrowserInteraction);
    m_plotTabs->setObjectName("plotTabs");
    m_plotTabs->setDocumentMode(true);
    m_plotTabs->setExpanding(false);
    auto* plots = new QVBoxLayout(m_plotArea);
    plots->setContentsMargins(0, 0, 0, 0);
    plots->setSpacing(0);
    plots->addWidget(m_plotTabs);
    plots->addWidget(m_plot, 1);
    auto* running = new QHBoxLayout(m_running);
    running->setContentsMargins(0, 0, 0, 0);
    running->addWidget(new QLabel("Monte Carlo"));
    running->addWidget(m_bar, 1);
    running->addWidget(
        pushButton(shown(Text::tr("Cancel")), "cancelMonteCarlo", this, [this] { stopMonteCarlo(); }));
    m_running->hide();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_plotArea);
    splitter->addWidget(m_blocks);
    splitter->setSizes({290, 330});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addWidget(m_studyVerdict);
    layout->addWidget(m_verdict);
    layout->addWidget(m_running);
    layout->addWidget(splitter, 1);
    connect(m_verdict, &QLabel::linkActivated, this, &ResultsPane::follow, Qt::QueuedConnection);
    connect(m_plotTabs, &QTabBar::currentChanged, this, &ResultsPane::showPlot);
    connect(m_plot, &PlotView::cellChosen, this, &ResultsPane::cellChosen);
    connect(m_watch, &QTimer::timeout, this, &ResultsPane::watchMonteCarlo);
    connect(&document, &Document::changed, this, &ResultsPane::refresh);
}

ResultsPane::~ResultsPane() {
    stopMonteCarlo();
}

void ResultsPane::showStep(const QString& step) {
    m_step = step;
    m_highlighted = {};
    m_blocks->verticalScrollBar()->setValue(0);
    {
        const QSignalBlocker blocker(m_plotTabs);
        m_plotTabs->setCurrentIndex(0);
    }
    refresh();
}

void ResultsPane::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        QTimer::singleShot(0, this, &ResultsPane::refresh);
}

void ResultsPane::refresh() {
    stopMonteCarlo();
    if (m_step.isEmpty())
        return;
    showStudyVerdict();
    Evaluator& evaluator = m_document.evaluator();
    QList<Block> blocks = describeStep(evaluator, m_step, Medium::Screen);
    showVerdict(std::get<Paragraph>(blocks.takeFirst()), evaluator.of(m_step));
    m_plots.clear();
    for (const Block& block : blocks)
        if (const auto* plot = std::get_if<Plot>(&block))
            m_plots << *plot;
    {
        const QSignalBlocker blocker(m_plotTabs);
        while (m_plotTabs->count() > m_plots.size())
            m_plotTabs->removeTab(m_plotTabs->count() - 1);
        for (int i = 0; i < m_plots.size(); ++i) {
            if (i == m_plotTabs->count())
                m_plotTabs->addTab({});
            m_plotTabs->setTabText(i, shown(m_plots[i].name).left(30).replace(u'&', "&&"));
            m_plotTabs->setTabToolTip(i, rich(m_plots[i].title));
        }
    }
    showPlot();
    if (evaluator.differsFromSigned())
        blocks.prepend(
            Paragraph{Text::tr("These are the figures as signed. This Miara calculates some of them differently."),
                      Paragraph::Warning});
    m_blocks->setBlocks(adviceOnFailures(blocks) + blocks);
    startMonteCarlo();
}

void ResultsPane::showStudyVerdict() {
    const bool wanted = m_step == report::step && m_document.content().analytes.size() > 1;
    m_studyVerdict->setVisible(wanted);
    if (!wanted)
        return;
    QList<AnalyteVerdict> all;
    std::ranges::transform(m_verdicts.current(this), std::back_inserter(all), &AnalyteVerdicts::Known::report);
    if (all.isEmpty())
        return showAsVerdict(m_studyVerdict,
                             {Text::tr("The verdict on the whole study was not calculated."), Paragraph::Verdict,
                              Outcome::Inconclusive},
                             {});
    showAsVerdict(m_studyVerdict, studyStatement(all), " " + analytesNotMet(all).html(windowLanguage()));
}

void ResultsPane::showVerdict(Paragraph verdict, const Evaluation& evaluation) {
    const QList<Proposal>& proposals = evaluation.proposals;
    if (m_document.content().analytes.size() > 1)
        verdict.text = Text::join({m_document.evaluator().inputs().analyte(), verdict.text}, ": ");
    const Language language = windowLanguage();
    const auto link = [&](const char* target, const QString& text) {
        return " <a href='" + QString(target) + "' style='color:" + palette().color(QPalette::Text).name() + "'>" +
               text + "</a>";
    };
    QString html;
    if (!evaluation.remedy.setting.isEmpty())
        html += link("remedy", evaluation.remedy.action.html(language));
    if (verdict.cell.isValid())
        html += link("problem", tr("Go to the cell"));
    if (!proposals.isEmpty())
        html += "<p style='margin-top:6px'>" + proposals.front().description.html(language) +
                link("outlier", tr("Show")) + " ·" + link("exclude", tr("Exclude…")) + "</p>";
    showAsVerdict(m_verdict, verdict, html);
}

void ResultsPane::showPlot() {
    m_plotArea->setVisible(!m_plots.isEmpty());
    if (m_plots.isEmpty())
        return;
    m_plot->setPlot(m_plots.value(m_plotTabs->currentIndex()));
    m_plot->highlight(m_highlighted);
}

void ResultsPane::highlight(const CellRef& cell) {
    m_highlighted = cell;
    m_plot->highlight(cell);
}

void ResultsPane::follow(const QString& link) {
    const Evaluation& evaluation = m_document.evaluator().of(m_step);
    if (link == "remedy") {
        Content next = m_document.content();
        const bool own =
            next.analytes.size() > 1 || next.analytes.front().settings.contains(evaluation.remedy.setting);
        next.setSetting(own ? m_document.analyte() : allAnalytes, evaluation.remedy.setting,
                        evaluation.remedy.value);
        requestEdit(this, m_document, next);
        return;
    }
    const Proposal proposal = evaluation.proposals.value(0);
    emit cellChosen(link == "problem" ? CellRef(evaluation.first().problemCell) : proposal.cell);
    if (link != "exclude" || !proposal.cell.isValid())
        return;
    const auto reason = askExclusionReason(this, proposal.reason.plain(protocolLanguage()));
    if (!reason)
        return;
    Content next = m_document.content();
    Table table = next.table(m_document.analyte(), proposal.cell.table);
    table.rows[proposal.cell.row].cells[proposal.cell.column].exclusion = *reason;
    next.setTable(m_document.analyte(), proposal.cell.table, table);
    requestEdit(this, m_document, next);
}

void ResultsPane::startMonteCarlo() {
    Evaluator& shownNow = m_document.evaluator();
    // The report needs it too: a check that fails is a reservation.
    const auto simulates = [&](const Analysis& analysis) {
        const QString& id = analysis.step.id;
        return analysis.model && (m_step == id || m_step == report::step) &&
               shownNow.ifPlanned(id).isCalculated() && shownNow.inputs().stored(analysis.model->trials) != "0";
    };
    if (shownNow.options().monteCarlo || std::ranges::none_of(analyses(), simulates))
        return;
    m_progress.cancelled = false;
    m_progress.fraction = 0;
    auto evaluator = std::make_shared<Evaluator>(
        evaluatorFor(m_document.trustedStudy(), m_document.analyte(), {.progress = &m_progress}));
    m_monteCarlo = std::async(std::launch::async, [evaluator] {
        // All, so that nothing is left to simulate on the window's thread.
        for (const Analysis& analysis : analyses())
            if (analysis.model)
                evaluator->ifPlanned(analysis.step.id);
        return evaluator;
    });
    m_watch->start(40);
}

void ResultsPane::stopMonteCarlo() {
    m_watch->stop();
    m_running->hide();
    m_progress.cancelled = true;
    m_monteCarlo = {}; // Waits for the thread, which stops within a few blocks of trials.
}

void ResultsPane::watchMonteCarlo() {
    if (m_monteCarlo.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        m_bar->setValue(qRound(100 * m_progress.fraction));
        m_running->show();
        return;
    }
    m_watch->stop();
    m_running->hide();
    guarded(this, [this] { m_document.adopt(m_monteCarlo.get()); });
}

} // namespace miara
