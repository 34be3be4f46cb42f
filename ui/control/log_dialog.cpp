#include "core/analyses/chart/dates.h"
#include "core/control/imported_results.h"
#include "core/control/result_log.h"
#include "core/control/sum_result.h"
#include "core/files/files.h"
#include "core/import/import_request.h"
#include "ui/approval/credentials.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/list_view.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/control/fields.h"
#include "ui/control/record_dialogs.h"
#include "ui/control/result_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDateEdit>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QTableWidget>
#include <QTimer>

namespace miara {
namespace {

ResultReporter reporterOfRecord(const Document& record) {
    // The example was signed in a laboratory of its own.
    return {filesOfMethod(record.path(), record.study()),
            {record.path().isEmpty() ? std::nullopt : acceptedLaboratory(), {}, record.stamp().when.left(10)}};
}

class LogDialog : public FormDialog {
public:
    LogDialog(QWidget* parent, Document& record)
        : FormDialog(parent, shown(Text::tr("Log results")), shown(Text::tr("Log results"))), m_record(record),
          m_reporter(reporterOfRecord(record)), m_day(dayField("logDate", todayOf(record))),
          m_notes(quietLabel({})),
          m_grid(
              entryGrid("results",
                        {Text::tr("Sample name"), Text::tr("Analyte"), Text::tr("Matrix"), Text::tr("As measured"),
                         Text::tr("Dilution factor"), Text::tr("Date"), Text::tr("For the test report")},
                        spareRows)) {
        resize(1080, 580);
        ok->setObjectName("logResults");
        const QList<Analyte>& analytes = m_reporter.approved().study.content.analytes;
        m_grid->setColumnHidden(AnalyteName, analytes.size() == 1);
        m_grid->setColumnHidden(Matrix, routineResultsKind(m_reporter.approved()).find("matrix") == nullptr);
        const OwnResults* own = ownResultsOf(m_reporter.approved().study.content);
        m_grid->setColumnHidden(Dilution, own != nullptr);
        m_grid->horizontalHeader()->setStretchLastSection(true);
        m_grid->horizontalHeader()->resizeSections(QHeaderView::ResizeToContents);
        m_grid->horizontalHeader()->setMinimumSectionSize(100);
        auto* state = new Notice("logState");
        state->setVerdict(m_reporter.state().statement());
        body->addWidget(state);
        body->addLayout(buildTools());
        body->addWidget(m_grid, 2);
        addSumsView();
        body->addWidget(m_notes);
        showNotes(
            {Text::tr(
                 "Type one result in each row, or paste a table with its headings. Logged results stay on record."),
             own != nullptr ? own->hint : Text()});
        connect(m_grid, &QTableWidget::cellChanged, this, [this](int row, int column) {
            if (column != Line)
                showLine(row);
        });
        connect(m_day, &QDateEdit::dateChanged, this, [this] {
            for (int row = 0; row < m_grid->rowCount(); ++row)
                if (!isBlank(row))
                    showLine(row);
        });
        connect(new QShortcut(QKeySequence::Paste, m_grid), &QShortcut::activated, this, [this] { paste(); });
        confirm = [this] { log(); };
        m_grid->setFocus();
    }

private:
    enum Column { Sample, AnalyteName, Matrix, Measured, Dilution, Day, Line };
    static constexpr int spareRows = 12;

    QLayout* buildTools() {
        auto* tools = new QHBoxLayout;
        m_day->setAccessibleName(shown(Text::tr("Date")));
        tools->addWidget(new QLabel(shown(Text::tr("Date, where a row has none:"))));
        tools->addWidget(m_day);
        tools->addStretch();
        tools->addWidget(pushButton(shown(Text::tr("Paste a table")), "pasteResults", this, [this] { paste(); }));
        tools->addWidget(pushButton(shown(Text::tr("From a file…")), "readResults", this, [this] {
            if (const QString path = askOpenPath(this, windowTitle(), {}); !path.isEmpty())
                runShowingProblems(this, [&] { addTable(readFile(path)); });
        }));
        return tools;
    }

    /// They follow from the rows, so they stand apart and cannot be typed over.
    void addSumsView() {
        if (sumsOf(m_reporter.approved().study.content).isEmpty())
            return;
        auto* view = new BlockView;
        view->setObjectName("loggedSums");
        body->addWidget(view, 1);
        // Once for a whole table that is pasted.
        auto* pause = new QTimer(this);
        pause->setSingleShot(true);
        connect(m_grid, &QTableWidget::cellChanged, pause, [pause] { pause->start(0); });
        connect(pause, &QTimer::timeout, this, [this, view] { view->setBlocks({sumsTable()}); });
        pause->start(0);
    }

    Block sumsTable() {
        QList<RoutineResult> results;
        try {
            for (int row = 0; row < m_grid->rowCount(); ++row)
                if (!textIn(m_grid, row, Measured).isEmpty())
                    results << resultIn(row);
            results = withSums(m_reporter, results);
        } catch (const Problem& problem) {
            return Paragraph{problem.message, Paragraph::Warning};
        }
        TableBlock table{
            {Text::tr("Sample name"), Text::tr("Sum", "of analytes"), Text::tr("For the test report")}};
        for (const RoutineResult& each : std::as_const(results))
            if (each.isSum)
                table.rows << QList<TableCell>{
                    each.sample, each.analyte,
                    each.isReportable() ? Text::join({each.line, each.conformity}, "; ")
                                        : Text::join({outcomeSign(Outcome::Fail), Text::join(each.remarks)})};
        if (table.rows.isEmpty())
            return Paragraph{Text::tr("A sample's sums appear here, and are logged with their members.")};
        return table;
    }

    void showNotes(const QList<Text>& notes) { m_notes->setText(rich(Text::join(notes.mid(0, 8)))); }

    void paste() {
        runShowingProblems(this, [this] { addTable(QApplication::clipboard()->text().toUtf8()); });
    }

    bool isOfChosenDay(const Import& import) {
        const Text question = Text::tr("No column gives the day of the results, but the file names: %1.")
                                  .arg(import.otherDates.join(", "));
        if (askChoice(this, question, {Text::tr("They were measured on %1").arg(isoDate(m_day->date()))}) != 0)
            throw Cancelled();
        return true;
    }

    void addTable(const QByteArray& bytes) {
        const Import import = importForCommand({{&routineResultsKind(m_reporter.approved())}, true}, bytes, {},
                                               m_reporter.approved().study.content, windowLanguage());
        QList<Text> notes = import.notes;
        ResultImportChoices importChoices{.needsDates = true};
        // Choosing the day answers a file that names one outside its rows.
        if (m_day->date() != todayOf(m_record) || (!import.otherDates.isEmpty() && isOfChosenDay(import)))
            importChoices.handling.day = m_day->date();
        const QList<RoutineResult> results = resultsOfImport(m_reporter, import, importChoices, notes);
        int row = m_grid->rowCount();
        while (row > 0 && isBlank(row - 1))
            --row;
        m_grid->setRowCount(row + static_cast<int>(results.size()) + spareRows);
        for (const RoutineResult& each : results) {
            const QStringList texts{each.sample,
                                    each.analyte,
                                    each.matrix,
                                    each.measured,
                                    each.dilution == 1  ? QString()
                                    : each.dilution > 0 ? cellText(each.dilution)
                                                        : QString("?"),
                                    isoDate(each.date)};
            for (int column = 0; column < texts.size(); ++column)
                m_grid->setItem(row, column, new QTableWidgetItem(texts[column]));
            ++row;
        }
        showNotes(notes);
    }

    [[nodiscard]] bool isBlank(int row) const {
        return textIn(m_grid, row, Sample).isEmpty() && textIn(m_grid, row, Measured).isEmpty();
    }

    /// Throws Problem.
    RoutineResult resultIn(int row) {
        const auto text = [&](Column column) { return textIn(m_grid, row, column); };
        const QDate day = text(Day).isEmpty() ? m_day->date() : readDateAndTime(text(Day)).day;
        RoutineResult result = m_reporter.report(text(AnalyteName), text(Measured), {}, text(Matrix),
                                                 {text(Dilution), saysNotDetected.get() == u"yes", day});
        result.sample = text(Sample);
        return result;
    }

    void showLine(int row) {
        Paragraph line;
        try {
            if (const RoutineResult result =
                    textIn(m_grid, row, Measured).isEmpty() ? RoutineResult() : resultIn(row);
                result.isReportable())
                line = {.text = Text::join({result.line, result.conformity,
                                            Text::join(m_reporter.days().of(result.analyte, result.date).remarks)},
                                           "; ")};
            else if (!result.measured.isEmpty())
                throw Problem(Text::join(result.remarks));
        } catch (const Problem& problem) {
            line = {.text = Text::join({outcomeSign(Outcome::Fail), problem.message}), .outcome = Outcome::Fail};
        }
        auto* item = new QTableWidgetItem(shown(line.text));
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setToolTip(rich(line.text));
        if (line.outcome == Outcome::Fail)
            item->setBackground(outcomeTint(line.outcome, palette()));
        m_grid->setItem(row, Line, item);
        if (row == m_grid->rowCount() - 1)
            m_grid->setRowCount(row + spareRows);
    }

    /// All or nothing, so that no row is lost unseen.
    void log() {
        ok->setFocus(); // ends the typing in a cell
        // Another record may have put the method on hold since the dialog opened.
        m_reporter = reporterOfRecord(m_record);
        QList<RoutineResult> results;
        for (int row = 0; row < m_grid->rowCount(); ++row) {
            if (isBlank(row))
                continue;
            results << resultIn(row);
            if (!results.last().isReportable())
                throw Problem(Text::tr("Row %1 cannot be reported, so nothing was logged. Correct or empty it. %2")
                                  .arg(row + 1, Text::join(results.last().remarks)));
        }
        const LoggedAddition addition =
            withLoggedResults(m_record.content(), m_reporter, withSums(m_reporter, results),
                              {todayOf(m_record), {}, protocolLanguage()});
        putOnRecord(m_record, addition.content);
        announce(parentWidget(), Text::join(addition.notes));
    }

    Document& m_record;
    ResultReporter m_reporter;
    QDateEdit* m_day;
    QLabel* m_notes;
    QTableWidget* m_grid;
};

} // namespace

void askResultsToLog(QWidget* parent, Document& record) {
    runShowingProblems(parent, [&] { LogDialog(parent, record).exec(); });
}

void showLoggedResults(QWidget* parent, const Document& record) {
    QDialog dialog(parent);
    dialog.setWindowTitle(shown(Text::tr("Logged results")));
    dialog.resize(980, 560);
    QList<LoggedResult> results = loggedResults(record.content());
    std::ranges::reverse(results);
    auto* list = new ListView(shown(Text::tr("Search")));
    list->setTable(logTable(results));
    list->addTool(pushButton(shown(Text::tr("Close")), "close", &dialog, [&] { dialog.reject(); }));
    (new QVBoxLayout(&dialog))->addWidget(list);
    dialog.exec();
}

} // namespace miara
