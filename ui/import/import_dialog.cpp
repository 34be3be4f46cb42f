#include "ui/import/import_dialog.h"

#include "core/control/imported_runs.h"
#include "core/files/files.h"
#include "core/import/assembly/placement.h"
#include "core/import/formats/readers.h"
#include "core/import/mapping.h"
#include "core/import/run/run_mapping.h"
#include "core/import/sheet_choice.h"
#include "core/study/digest.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"
#include "ui/control/daily_panel.h"
#include "ui/import/concentration_list.h"
#include "ui/import/preview_model.h"
#include "ui/import/question_panel.h"
#include "ui/import/run_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QVBoxLayout>

#include <numeric>

namespace miara {
namespace {

QString rememberedMappingKey(const Import& import) {
    Digest digest(import.table);
    for (const ImportedColumn& column : import.columns)
        digest.add(column.name);
    return "mappings/" + digest.hex();
}

void useMapping(SheetJob& job, const QString& path) {
    job.importChoices = mappingFromJson(readFile(path), job.sheet, *job.kind);
    job.notice = Text::tr("The saved mapping %1 is in use.").arg(QFileInfo(path).fileName());
}

/// A mapping that was saved for the plain table keeps an export from being read as a run.
bool hasTableMapping(const QList<Sheet>& sheets, const TableKind& kind) {
    return QSettings().childGroups().contains(u"mappings") &&
           QSettings().contains(
               rememberedMappingKey(surveySheet(sheets[firstUsableSheet(sheets, {&kind})], kind, {})));
}

QString legendOf(const Import& import, const QPalette& palette) {
    const auto count = [&](CellUse cellUse) { return import.cells[static_cast<std::size_t>(cellUse)]; };
    const qsizetype all = std::accumulate(import.cells.begin(), import.cells.end(), qsizetype(0));
    QString html;
    for (const auto& [cellUse, text] : QList<std::pair<CellUse, Text>>{
             {CellUse::Read, Text::tr("read: %1").arg(count(CellUse::Read))},
             {CellUse::Heading, Text::tr("headings: %1").arg(count(CellUse::Heading))},
             {CellUse::Unused, Text::tr("left out: %1").arg(all - count(CellUse::Read) - count(CellUse::Heading))}})
        html += "<span style='background:" + cellUseTint(cellUse, palette).name() + "'>&nbsp;" +
                text.html(windowLanguage()) + "&nbsp;</span> &nbsp;";
    return all == 0 ? QString() : Text::tr("Cells").html(windowLanguage()) + " &nbsp;" + html;
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, Document& document, const TableKind& kind, const QList<Sheet>& sheets,
                           QByteArray bytes, const QString& fileName)
    : FormDialog(parent, fileName.isEmpty() ? tr("Paste") : tr("Import") + ": " + fileName, tr("Import", "button")),
      m_document(document),
      m_bytes(std::move(bytes)), m_job{.analyte = document.content().analytes[document.analyte()].name,
                                       .source = {fileName, sha256(m_bytes)}},
      m_model(new PreviewModel(this)), m_grid(new QTableView), m_questions(new QuestionPanel),
      m_concentrations(new ConcentrationList), m_result(new BlockView), m_legend(new QLabel),
      m_target(new QComboBox), m_analyte(new QComboBox), m_sheet(new QComboBox), m_encoding(new QComboBox),
      m_decimal(new QComboBox), m_filterColumn(new QComboBox), m_filter(new QLineEdit), m_levelName(new QLineEdit),
      m_allSheets(new QCheckBox(tr("All sheets"))), m_fillDown(new QCheckBox(tr("Fill empty concentrations down"))),
      m_transpose(new QCheckBox(tr("&Transpose"))), m_newLevel(new QCheckBox(tr("Add as a new &level"))) {
    takeSheets(sheets, kind);
    body->addLayout(makeDestination());
    body->addLayout(makeOptions());
    body->addWidget(makePanes(), 1);
    connectChoices();
    confirm = [this] { place(); };
    ok->setDefault(true);
    // Room is left for the window's own frame.
    resize(QSize(1080, 700).boundedTo(screen()->availableSize() - QSize(16, 48)));
    // A workbook whose every sheet is named for a table of its own was made to be taken whole.
    if (m_job.isWholeStudy() && !step(kind.step).routine) {
        m_allSheets->setChecked(true);
        takeAllSheets(true);
    } else {
        readAgain(false);
    }
    if (!m_job.shown().import.samples.isEmpty())
        m_concentrations->setFocus();
}

void ImportDialog::connectChoices() {
    connect(m_sheet, &QComboBox::activated, this, [this](int index) {
        const TableKind* kind = m_job.shown().kind;
        m_job.current = index;
        if (!m_job.allSheets && m_job.shown().kind == nullptr)
            restart(m_job.shown(), kind);
        readAgain(false);
    });
    connect(m_target, &QComboBox::activated, this, &ImportDialog::chooseTable);
    connect(m_encoding, &QComboBox::activated, this, [this] { decodeAgain(*m_job.shown().kind); });
    connect(m_allSheets, &QCheckBox::clicked, this, &ImportDialog::takeAllSheets);
    connect(m_analyte, &QComboBox::currentTextChanged, this, [this](const QString& name) {
        m_job.analyte = name.trimmed();
        readAgain(true);
    });
    const auto takeLevel = [this] {
        m_job.newLevel = m_newLevel->isChecked() ? std::optional(m_levelName->text().trimmed()) : std::nullopt;
        refresh();
    };
    connect(m_levelName, &QLineEdit::textEdited, this, takeLevel);
    connect(m_newLevel, &QCheckBox::clicked, this, [this, takeLevel] {
        takeLevel();
        m_levelName->setFocus();
    });
    const auto takeFilter = [this] {
        changeChoices([this](ImportChoices& told) {
            told.filter = RowFilter{m_filterColumn->currentData().toString(), m_filter->text()};
        });
    };
    connect(m_filterColumn, &QComboBox::activated, this, takeFilter);
    connect(m_filter, &QLineEdit::textEdited, this, takeFilter);
    connect(m_decimal, &QComboBox::activated, this, [this](int index) {
        changeChoices([=](ImportChoices& told) { told.decimal = index == 0 ? QChar() : index == 1 ? u',' : u'.'; });
    });
    connect(m_fillDown, &QCheckBox::clicked, this,
            [this](bool on) { changeChoices([=](ImportChoices& told) { told.fillDown = on; }); });
    connect(m_transpose, &QCheckBox::clicked, this, [this](bool on) {
        changeChoices([=](ImportChoices& told) { told = {.transposed = on, .decimal = told.decimal}; });
    });
    // These rebuild the widget that sent them, so they wait until it has finished.
    connect(
        m_questions, &QuestionPanel::answered, this,
        [this](const QString& question, const QString& answer) {
            changeChoices([&](ImportChoices& told) { told.answers.insert(question, answer); });
        },
        Qt::QueuedConnection);
    connect(
        m_model, &PreviewModel::roleChosen, this,
        [this](const QString& key, const QString& role) {
            changeChoices([&](ImportChoices& told) {
                told.answers.remove(role);
                told.columns[key].role = role;
            });
        },
        Qt::QueuedConnection);
    connect(
        m_model, &PreviewModel::ownerChosen, this,
        [this](const QString& key, const ColumnUse& use) {
            changeChoices([&](ImportChoices& told) {
                told = frozen(told, m_job.shown().import);
                told.rowsAreSeries.reset();
                told.columns[key] = use;
            });
        },
        Qt::QueuedConnection);
    connect(m_concentrations, &ConcentrationList::typed, this, [this](const QString& sample, const QString& text) {
        QMap<QString, QString>& typed = m_job.shown().importChoices.concentrations;
        typed.insert(sample, text);
        typed.removeIf([](const auto& entry) { return entry.value().isEmpty(); });
        readAgain(false);
    });
}

void ImportDialog::takeSheets(const QList<Sheet>& sheets, const TableKind& kind) {
    m_job.sheets.clear();
    m_sheet->clear();
    for (const Sheet& sheet : sheets) {
        m_job.sheets << SheetJob{sheet};
        m_sheet->addItem(sheet.hidden ? tr("%1 (hidden)").arg(sheet.name) : sheet.name);
    }
    m_job.current = firstUsableSheet(sheets, {&kind});
    m_sheet->setCurrentIndex(static_cast<int>(m_job.current));
    restart(m_job.shown(), &kind);
}

void ImportDialog::restart(SheetJob& job, const TableKind* kind) {
    job = {job.sheet, kind};
    if (kind == nullptr || m_bytes.isEmpty() || QSettings().childGroups().count("mappings") == 0)
        return;
    try {
        if (const QString path =
                QSettings().value(rememberedMappingKey(surveySheet(job.sheet, *kind, {}))).toString();
            !path.isEmpty())
            useMapping(job, path);
    } catch (const Problem& problem) {
        job.notice = problem.message;
    }
}

void ImportDialog::decodeAgain(const TableKind& kind) {
    const QString encoding = m_encoding->currentIndex() > 0 ? m_encoding->currentText() : QString();
    QList<Sheet> sheets;
    const auto decode = [&](Progress* progress) {
        sheets = readSheets(m_bytes, {encoding, takesOneColumn(kind), progress});
    };
    if (runShowingProblems(this, [&] { runWithProgress(this, tr("Reading the file…"), decode); }))
        takeSheets(sheets, kind);
    readAgain(false);
}

void ImportDialog::chooseTable() {
    const TableKind* kind = findTableKind(m_target->currentData().toString());
    // In a text file, what a comma means depends on how many columns the table needs.
    if (kind != nullptr && !m_encoding->isHidden())
        return decodeAgain(*kind);
    restart(m_job.shown(), kind);
    readAgain(false);
}

void ImportDialog::takeAllSheets(bool all) {
    m_job.allSheets = all;
    for (SheetJob& job : m_job.sheets)
        if (const TableKind* kind = all ? tableForSheet(job.sheet, m_document.content()) : nullptr;
            kind != job.kind && (&job != &m_job.shown() || kind != nullptr))
            restart(job, kind);
    readAgain(true);
}

void ImportDialog::changeChoices(const std::function<void(ImportChoices&)>& change) {
    change(m_job.shown().importChoices);
    readAgain(false);
}

void ImportDialog::readAgain(bool all) {
    ImportJob job = m_job;
    const auto read = [&,
                       content = isControlRecord(m_document.content()) ? unitsForImport(m_document.content())
                                                                       : m_document.content(),
                       language = windowLanguage()](Progress*) {
        for (qsizetype i = 0; i < job.sheets.size(); ++i)
            if (i == job.current || (all && job.allSheets))
                job.read(job.sheets[i], content, language);
    };
    if (!runShowingProblems(this, [&] { runWithProgress(this, tr("Reading the file…"), read); })) {
        QMetaObject::invokeMethod(this, &QDialog::reject, Qt::QueuedConnection);
        return ok->setEnabled(false);
    }
    m_job = job;
    refresh();
}

void ImportDialog::refresh() {
    const SheetJob& job = m_job.shown();
    const Import& import = job.import;
    const QPoint scrolled(m_grid->horizontalScrollBar()->value(), m_grid->verticalScrollBar()->value());
    m_model->show(job.sheet, import);
    m_grid->horizontalScrollBar()->setValue(scrolled.x());
    m_grid->verticalScrollBar()->setValue(scrolled.y());
    m_legend->setText(legendOf(import, palette()));
    // A sheet may be taken for a step that this method does not have, and the list must say so.
    if (job.kind != nullptr && m_target->findData(job.kind->id) < 0)
        m_target->insertItem(0, shown(Text::join({step(job.kind->step).title, job.kind->title}, ": ")),
                             job.kind->id);
    m_target->setCurrentIndex(job.kind == nullptr ? m_target->count() - 1 : m_target->findData(job.kind->id));
    m_analyte->setEnabled(import.analytes.isEmpty() || m_job.allSheets ||
                          std::ranges::count(import.analytes, QString(), &ImportedAnalyte::name) > 0);
    // A filter that leaves no rows leaves no columns to list either.
    if (!import.columns.isEmpty() || !job.importChoices.filter) {
        m_filterColumn->clear();
        m_filterColumn->addItem(tr("(all rows)"), QString());
        for (const ImportedColumn& column : import.columns)
            if (!column.name.isEmpty() || !column.use.role.isEmpty() || import.columns.size() < 30)
                m_filterColumn->addItem(
                    (import.transposed ? QString::number(column.position + 1) : columnLetters(column.position)) +
                        ": " + column.name.left(30),
                    column.key);
        m_filterColumn->setCurrentIndex(std::max(0, m_filterColumn->findData(import.filter.heading)));
        if (m_filter->text() != import.filter.values)
            m_filter->setText(import.filter.values);
    }
    m_filter->setEnabled(m_filterColumn->currentIndex() > 0);
    m_decimal->setCurrentIndex(job.importChoices.decimal.isNull() ? 0 : job.importChoices.decimal == u',' ? 1 : 2);
    m_transpose->setChecked(job.importChoices.transposed.value_or(import.transposed));
    m_fillDown->setChecked(job.importChoices.fillDown);
    m_fillDown->setVisible(job.kind != nullptr && job.kind->find("concentration") != nullptr);
    const bool levelled = job.kind != nullptr && job.kind->find("level") != nullptr && !m_job.allSheets;
    if (!levelled) {
        m_newLevel->setChecked(false);
        m_job.newLevel.reset();
    }
    m_newLevel->setVisible(levelled);
    m_levelName->setVisible(m_newLevel->isChecked());
    QList<Question> questions = import.questions;
    // Where concentrations can be typed in, a list of no columns is no question.
    questions.removeIf([](const Question& question) { return question.answers.isEmpty(); });
    m_questions->setQuestions(questions);
    m_concentrations->setSamples(import.samples, job.importChoices.concentrations);
    m_result->setBlocks(m_job.summary());
    ok->setEnabled(m_job.isReady());
}

void ImportDialog::place() {
    if (isControlRecord(m_document.content())) {
        if (!m_job.isReady() || !addImportedRuns(this, m_document, m_job.imports().front(), m_job.source))
            throw Cancelled();
        return;
    }
    if (!m_job.newLevel && !m_job.appending && m_job.meetsData(m_document.content())) {
        const Content& content = m_document.content();
        qsizetype repeated = 0;
        for (const Import& import : m_job.imports())
            repeated += repeatedResults(content, import, std::max<qsizetype>(content.indexOf(m_job.analyte), 0));
        // The first is what Enter gives.
        const int answer = repeated > 0 ? askChoice(this,
                                                    Text::tr("The table already has data. Results of this file "
                                                             "that are there already, and would count twice: %1.")
                                                        .arg(repeated),
                                                    {Text::tr("Replace them"), Text::tr("Add below them")})
                                        : askChoice(this, Text::tr("The table already has data."),
                                                    {Text::tr("Add below them"), Text::tr("Replace them")});
        if (answer < 0)
            throw Cancelled();
        // Further standards must be in the unit of those that are there, which may be a question.
        m_job.appending = answer == (repeated > 0 ? 1 : 0);
        if (m_job.appending)
            readAgain(true);
    }
    if (!m_job.isReady() || !requestEdit(this, m_document, m_job.placedIn(m_document.content()), "import"))
        throw Cancelled();
    const Import first = m_job.imports().front();
    m_document.setAnalyte(std::max<qsizetype>(m_document.content().indexOf(first.analytes.front().name), 0));
    emit m_document.filled({first.table, 0, 0});
    announce(this, m_job.receipt());
}

void ImportDialog::saveMapping() {
    const SheetJob& job = m_job.shown();
    const QString path =
        job.kind == nullptr ? QString() : askSavePath(this, tr("Save the mapping"), tr("Mappings"), "miara-map");
    if (!path.isEmpty() &&
        runShowingProblems(
            this, [&] { writeFile(path, mappingToJson(job.importChoices, job.import), OwnFile::Mapping); }) &&
        std::ranges::any_of(job.import.columns,
                            [](const ImportedColumn& column) { return !column.name.isEmpty(); }))
        QSettings().setValue(rememberedMappingKey(surveySheet(job.sheet, *job.kind, {})), path);
}

void ImportDialog::loadMapping() {
    const QString path = m_job.shown().kind == nullptr
                             ? QString()
                             : askOpenPath(this, tr("Load a mapping"), tr("Mappings") + " (*.miara-map)");
    useMappingFile(path);
}

void ImportDialog::useMappingFile(const QString& path) {
    const auto use = [&] {
        if (runMappingFromJson(readFile(path)))
            throw Problem(Text::tr("It is the mapping of a run. Choose “Read as a run…”, and load it there."));
        useMapping(m_job.shown(), path);
    };
    if (!path.isEmpty() && runShowingProblems(this, use))
        readAgain(false);
}

void ImportDialog::readAsRun() {
    QList<Sheet> sheets;
    for (const SheetJob& job : std::as_const(m_job.sheets))
        sheets << job.sheet;
    const RunFile file{m_bytes.isEmpty() ? Source() : m_job.source,
                       isReadAsRun(sheets, {}) ? sheets : QList{m_job.shown().sheet}};
    runShowingProblems(this, [&] {
        if (importAsRun(this, m_document, file))
            QDialog::accept(); // NOLINT(bugprone-parent-virtual-call): the table itself is not to be placed
    });
}

bool pasteAsRun(QWidget* parent, Document& document, const TableKind& kind, const Sheet& sheet) {
    const std::optional<RunJob> job = kind.fromRun == nullptr ? std::nullopt : runJobFor({RunFile{{}, {sheet}}});
    return job && RunDialog(parent, document, *job).exec() != RunDialog::asTable;
}

void importFiles(QWidget* parent, Document& document, const TableKind& kind, const QStringList& paths) {
    for (QList<RunFile> files = readRunFiles(parent, paths, takesOneColumn(kind)); !files.isEmpty();
         files.removeFirst()) {
        const RunFile file = files.front();
        std::optional<RunJob> job;
        if (kind.fromRun != nullptr && !hasTableMapping(file.sheets, kind) &&
            !runShowingProblems(parent, [&] { job = runJobFor(files); }))
            return;
        QString mapping;
        if (job) {
            RunDialog run(parent, document, *job);
            if (run.exec() != RunDialog::asTable)
                return;
            mapping = run.tableMapping;
        }
        ImportDialog table(parent, document, kind, file.sheets, file.bytes, file.source.file);
        table.useMappingFile(mapping);
        if (table.exec() == QDialog::Rejected)
            return;
    }
}

} // namespace miara
