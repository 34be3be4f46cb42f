#include "ui/control/control_view.h"

#include "core/control/charts_protocol.h"
#include "core/report/history_text.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/list_view.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"
#include "ui/control/chart_dialogs.h"
#include "ui/control/chart_pane.h"
#include "ui/control/chart_wall.h"
#include "ui/control/daily_panel.h"
#include "ui/control/state_dialogs.h"
#include "ui/table/table_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>

namespace miara {
namespace {

/// Long enough for the answer to be painted first.
constexpr std::chrono::milliseconds pauseBeforeSaving{400};

/// However they came: typed, pasted, imported or redone.
AddedRuns runsAddedBetween(const ChartStates& before, const ChartStates& after) {
    AddedRuns addition;
    for (qsizetype i = 0; i < std::min(before.size(), after.size()); ++i)
        if (before[i].chart.name == after[i].chart.name && before[i].problem.isEmpty())
            for (std::size_t run = before[i].chart.runs.size(); run < after[i].chart.runs.size(); ++run)
                addition.added.emplace_back(i, after[i].chart.runs[run].row);
    return addition;
}

Text originOf(const Content& record) {
    const auto setting = [&](const QString& key) { return record.setting(allAnalytes, key); };
    const Text study =
        setting(chart::studyId).isEmpty()
            ? Text::tr("Control record")
            : Text::join({Text::tr("Study"), Text::tr("%1, revision %2, fingerprint %3")
                                                 .arg(setting(chart::studyId), setting(chart::studyRevision),
                                                      setting(chart::studyFingerprint))});
    return Text::join({study, setting(plan::simulated) == u"yes" ? Text::tr("simulated data") : Text()}, "; ");
}

} // namespace

ControlView::ControlView(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_daily(new DailyPanel(document)), m_verdict(new Notice("verdict")),
      m_answer(new BlockView), m_pages(new QTabWidget), m_chart(new ChartPane(document, m_states)),
      m_wall(new ChartWall(m_states)), m_history(new ListView(tr("Search"))) {
    setObjectName("controlView");
    m_answer->setObjectName("answer");
    m_pages->setObjectName("controlPages");
    const QString method = document.content().setting(allAnalytes, plan::method);
    QLabel* title = titleLabel(method.isEmpty() ? Text::tr("Control record") : method);
    QLabel* origin = quietLabel({});
    for (QLabel* label : {title, origin})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    auto* scrolled = new QScrollArea;
    scrolled->setWidget(m_wall);
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    m_pages->addTab(m_chart, shown(Text::tr("Chart")));
    m_pages->addTab(scrolled, tr("All charts"));
    m_pages->addTab(m_history, shown(Text::tr("History of changes")));
    auto* left = new QSplitter(Qt::Vertical);
    left->addWidget(m_daily);
    left->addWidget(m_answer);
    left->setSizes({5800, 4200});
    auto* panes = new QSplitter;
    panes->addWidget(left);
    panes->addWidget(m_pages);
    panes->setSizes({3000, 7000});
    for (QSplitter* splitter : {left, panes})
        splitter->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(title);
    layout->addWidget(origin);
    layout->addWidget(m_verdict);
    layout->addWidget(panes, 1);
    setFocusProxy(m_daily);
    m_saving.setSingleShot(true);
    m_saving.setInterval(pauseBeforeSaving);
    const auto retitle = [this, origin] { origin->setText(rich(originOf(m_document.content()))); };
    const auto prepare = [this] { QTimer::singleShot(0, this, [this] { m_document.prepareRecovery(); }); };
    connect(&m_saving, &QTimer::timeout, this, [this] {
        if (QApplication::activeModalWidget() != nullptr || m_document.isSaving())
            m_saving.start();
        else if (m_document.isModified() && !m_document.path().isEmpty())
            emit saveWanted();
    });
    connect(&document, &Document::changed, this, &ControlView::takeChange);
    connect(&document, &Document::changed, this, retitle);
    connect(&document, &Document::saved, this, prepare);
    connect(&document, &Document::besideChanged, this, &ControlView::showState);
    connect(
        m_verdict, &QLabel::linkActivated, this, [this] { askStatement(this, m_document); }, Qt::QueuedConnection);
    connect(&document, &Document::noticed, this, [this](const Text& notice) {
        m_answer->setBlocks(m_answerBlocks << Paragraph{notice, Paragraph::Note});
    });
    connect(m_daily, &DailyPanel::importWanted, this, &ControlView::importWanted);
    connect(m_pages, &QTabWidget::currentChanged, this, &ControlView::refreshPage);
    connect(m_wall, &ChartWall::chartChosen, this, [this](qsizetype chart) {
        m_document.setAnalyte(chart);
        m_pages->setCurrentWidget(m_chart);
    });
    retitle();
    takeChange();
    prepare();
}

void ControlView::takeChange() {
    if (m_document.isModified())
        m_saving.start();
    AddedRuns addition;
    if (m_judged != m_document.content()) {
        m_judged = m_document.content();
        const ChartStates before = std::exchange(m_states, chartStates(m_judged, m_states));
        addition = runsAddedBetween(before, m_states);
        m_answerBlocks = answerBlocks(m_states, addition);

        if (!m_document.heldBy().isEmpty())
            m_answerBlocks << Paragraph{m_document.heldBy(), Paragraph::Warning};
        const bool signs = std::ranges::any_of(
            m_states, [](const ChartState& state) { return !chart::hasLimits(state.chart.kind); });
        if (m_answerBlocks.isEmpty())
            m_answerBlocks << Paragraph{
                Text::join(
                    {Text::tr(
                         "Type or paste today's results beside their charts, with replicates between semicolons. "
                         "Enter moves on, and after the last chart adds the run."),
                     signs ? Text::tr("A positive or a negative control takes + or −.") : Text()}),
                Paragraph::Note};
        m_answer->setBlocks(m_answerBlocks);
    }
    showState();
    // A run that stops the work is shown at once.
    for (const auto& [chart, row] : std::as_const(addition.added))
        if (m_states[m_document.analyte()].hold().isEmpty() && !m_states[chart].hold().isEmpty())
            return m_document.setAnalyte(chart);
    refreshPage();
}

void ControlView::showState() {
    constexpr qsizetype mostLines = 4;
    const MethodState state = m_document.methodState(m_states);
    m_states = withStanding(m_states, m_judged, state);
    m_daily->setStates(m_states);
    m_wall->update();
    QList<Text> lines;
    for (const StateReason& reason : state.reasons.mid(0, mostLines))
        lines << reason.text;
    if (state.reasons.size() > mostLines)
        lines << Text::tr("%n more reason(s).", nullptr, state.reasons.size() - mostLines);
    if (state.standing() == Standing::OnHold && m_document.content().shared.tables.contains(chart::issued))
        lines << Text::tr("Results that were issued may be affected. See Control, Which results are affected?");
    const bool signable = m_document.heldBy().isEmpty() && wantsStatement(state, m_document.path());
    m_verdict->setVerdict(
        state.statement(),
        (lines.isEmpty() ? QString() : "<br>" + markup(Text::join(lines, "\n"))) +
            (signable ? Notice::link("statement", Text::tr("Sign a manager's statement…")) : QString()));
}

void ControlView::refreshPage() {
    if (m_pages->currentWidget() == m_chart)
        m_chart->refresh();
    else if (m_pages->currentWidget() == m_history) {
        m_history->setTable(historyTable(m_document.study().history));
        m_history->setWidths({5, 28, -1, -1, -1});
    } else
        m_wall->refresh();
}

TableView* ControlView::currentTable() const {
    return m_chart->table();
}

void ControlView::paste() {
    if (TableView* table = currentTable(); table != nullptr && table->hasFocus())
        table->paste();
    else
        m_daily->paste();
}

void ControlView::output(Output kind) {
    QDate last;
    for (const ChartState& state : std::as_const(m_states))
        last = std::max(last, state.lastRun() == nullptr ? QDate() : state.lastRun()->date);
    Report report;
    m_document.lookBeside();
    const auto build = [&, record = m_document.study(), state = m_document.methodState(m_states)](Progress*) {
        report = chartsProtocol(record, {last.addYears(-1).addDays(1), last}, {}, state);
    };
    if (runShowingProblems(this, [&] { runWithProgress(this, shown(Text::tr("Calculating…")), build); }))
        outputReport(this, report, kind, shown(Text::tr("Control chart")));
}

void ControlView::editRemark() {
    m_pages->setCurrentWidget(m_chart);
    m_chart->editRemark();
}

void ControlView::newLimits() {
    askNewLimits(this, m_document, m_states);
}

void ControlView::removeChart() {
    Content next = m_document.content();
    next.analytes.removeAt(m_document.analyte());
    requestEdit(this, m_document, next);
}

} // namespace miara
