#include "ui/import/import_dialog.h"

#include "core/io/exports.h"
#include "core/io/files.h"
#include "core/io/reading/row_selection.h"
#include "core/study/digest.h"
#include "core/study/steps.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace miara {

ImportDialog::ImportDialog(QWidget* parent, Document& document, const TableKind& kind, QList<Sheet> sheets,
                           QByteArray bytes, const QString& fileName)
    : FormDialog(parent, fileName.isEmpty() ? tr("Import") : tr("Import") + ": " + fileName,
                 tr("Import", "button")),
      m_document(document), m_kind(&kind), m_sheets(std::move(sheets)),
      m_bytes(std::move(bytes)), m_source{fileName, sha256(m_bytes)}, m_model(new PreviewModel(this)),
      m_grid(new QTableView), m_concentrations(new QTableWidget(0, 2)), m_result(new BlockView),
      m_sheet(new QComboBox), m_encoding(new QComboBox), m_decimal(new QComboBox), m_filterColumn(new QComboBox),
      m_filter(new QLineEdit), m_fillDown(new QCheckBox(tr("Fill empty concentrations down"))) {
    resize(1080, 660);
    m_grid->setObjectName("preview");
    m_grid->setModel(m_model);
    m_grid->setItemDelegateForRow(PreviewModel::roleRow, new RoleDelegate(this));
    m_grid->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    m_grid->setTabKeyNavigation(false);
    m_grid->setWordWrap(false);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_grid->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(u'0') * 16);
    connect(m_grid, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.row() == PreviewModel::roleRow)
            m_grid->edit(index);
    });
    m_concentrations->setObjectName("concentrations");
    m_concentrations->setHorizontalHeaderLabels({shown(Text::tr("Sample name")), shown(Text::tr("Concentration"))});
    m_concentrations->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_concentrations->verticalHeader()->hide();
    m_concentrations->verticalHeader()->setDefaultSectionSize(m_grid->verticalHeader()->defaultSectionSize());
    m_concentrations->setFixedWidth(340);
    connect(m_concentrations, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        const QString sample = m_concentrations->item(item->row(), 0)->text();
        if (item->text().trimmed().isEmpty())
            m_read.mapping.concentrations.remove(sample);
        else
            m_read.mapping.concentrations.insert(sample, item->text().trimmed());
        preview();
    });
    connect(m_model, &PreviewModel::mappingChanged, this, &ImportDialog::takeOptions, Qt::QueuedConnection);

    auto* lower = new QHBoxLayout;
    lower->addWidget(m_result, 1);
    lower->addWidget(m_concentrations);
    body->addLayout(makeOptions());
    body->addWidget(m_grid, 5);
    body->addLayout(lower, 4);
    confirm = [this] {
        if (!placeImport(this, m_document, m_import, m_source))
            throw Cancelled();
    };
    chooseSheets();
}

QLayout* ImportDialog::makeOptions() {
    auto* target = new QComboBox;
    for (const TableKind& each : tableKinds())
        if (!each.shared)
            target->addItem(shown(Text::join({step(each.step).title, each.title}, ": ")), each.id);
    target->setCurrentIndex(target->findData(m_kind->id));
    connect(target, &QComboBox::activated, this, [this, target] {
        m_kind = &tableKind(target->currentData().toString());
        readAgain();
    });
    m_encoding->addItems(QStringList{tr("detect")} + encodingNames());
    m_encoding->setEnabled(!m_bytes.isEmpty() && m_sheets.value(0).name.isEmpty());
    m_decimal->addItems({tr("detect"), tr("comma"), tr("point")});
    m_filter->setPlaceholderText(tr("values between semicolons; * for anything"));
    connect(m_sheet, &QComboBox::activated, this, &ImportDialog::interpretSheet);
    connect(m_encoding, &QComboBox::activated, this, &ImportDialog::readAgain);
    connect(m_decimal, &QComboBox::activated, this, &ImportDialog::takeOptions);
    connect(m_filterColumn, &QComboBox::activated, this, &ImportDialog::takeOptions);
    connect(m_filter, &QLineEdit::textEdited, this, &ImportDialog::takeOptions);
    connect(m_fillDown, &QCheckBox::clicked, this, &ImportDialog::takeOptions);

    auto* grid = new QGridLayout;
    const QList<std::tuple<QString, QWidget*, const char*>> fields{
        {tr("&Into:"), target, "target"},           {tr("&Sheet:"), m_sheet, "sheet"},
        {tr("&Encoding:"), m_encoding, "encoding"}, {tr("Only &rows where:"), m_filterColumn, "filterColumn"},
        {tr("e&quals:"), m_filter, "filter"},       {tr("&Decimal mark:"), m_decimal, "decimal"}};
    for (int i = 0; i < fields.size(); ++i) {
        const auto& [text, field, name] = fields[i];
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(name);
        grid->addWidget(label, i / 3, 2 * (i % 3), Qt::AlignRight);
        grid->addWidget(field, i / 3, 2 * (i % 3) + 1);
    }
    grid->setColumnStretch(3, 1);
    auto* last = new QHBoxLayout;
    m_fillDown->setObjectName("fillDown");
    last->addWidget(m_fillDown, 1);
    last->addWidget(pushButton(tr("Load a mapping…"), "loadMapping", this, [this] {
        if (const QString path = askOpenPath(this, tr("Load a mapping"), tr("Mappings") + " (*.miara-map)");
            !path.isEmpty() && guarded(this, [&] { loadMapping(path); }))
            showMapping();
    }));
    last->addWidget(pushButton(tr("Save the mapping…"), "saveMapping", this, [this] { saveMapping(); }));
    grid->addLayout(last, 2, 0, 1, 6);
    return grid;
}

void ImportDialog::chooseSheets() {
    m_sheet->clear();
    for (const Sheet& sheet : m_sheets)
        m_sheet->addItem(sheet.name);
    m_sheet->setEnabled(m_sheets.size() > 1);
    m_sheet->setCurrentIndex(static_cast<int>(firstUsableSheet(m_sheets, {m_kind})));

    interpretSheet();
}

void ImportDialog::readAgain() {
    try {
        const QString encoding = m_encoding->currentIndex() > 0 ? m_encoding->currentText() : QString();
        if (m_encoding->isEnabled())
            runWithProgress(this, tr("Reading the file…"), [&](Progress* progress) {
                m_sheets = readSheets(m_bytes, {encoding, takesOneColumn(*m_kind), progress});
            });
        chooseSheets();
    } catch (const Problem& problem) {
        showProblem(problem.message);
    } catch (const Cancelled&) {
        reject();
    }
}

void ImportDialog::interpretSheet() {
    m_model->show(nullptr, *m_kind);
    m_read = {};
    try {
        m_read = interpret(m_sheets[m_sheet->currentIndex()], *m_kind);
    } catch (const Problem& problem) {
        return showProblem(problem.message);
    }
    try {
        if (const QString path = QSettings().value(rememberedMappingKey()).toString(); !path.isEmpty())
            loadMapping(path);
    } catch (const Problem& problem) {
        m_read.mapping.notes << problem.message;
    }
    showMapping();
}

void ImportDialog::showMapping() {
    const Mapping& mapping = m_read.mapping;
    m_model->show(&m_read, *m_kind);
    m_filterColumn->clear();
    m_filterColumn->addItem(tr("(all rows)"));
    for (qsizetype column = 0; column < m_read.layout.headings.size(); ++column)
        m_filterColumn->addItem(columnLetters(column) + ": " + m_read.layout.headings[column].name.left(30));
    m_filterColumn->setCurrentIndex(static_cast<int>(mapping.filterColumn) + 1);
    m_filter->setText(mapping.filter);
    m_fillDown->setChecked(mapping.fillDown);
    m_fillDown->setEnabled(m_kind->find("concentration") != nullptr);
    m_decimal->setCurrentIndex(mapping.decimal.isNull() ? 0 : mapping.decimal == u',' ? 1 : 2);
    takeOptions();
}

void ImportDialog::takeOptions() {
    if (m_read.sheet.rows.isEmpty())
        return;
    Mapping& mapping = m_read.mapping;
    mapping.decimal = m_decimal->currentIndex() == 0 ? QChar() : m_decimal->currentIndex() == 1 ? u',' : u'.';
    mapping.filterColumn = m_filterColumn->currentIndex() - 1;
    mapping.filter = m_filter->text();
    mapping.fillDown = m_fillDown->isChecked();
    m_filter->setEnabled(mapping.filterColumn >= 0);
    listSamples();
    preview();
}

void ImportDialog::listSamples() {
    Mapping unfiltered = m_read.mapping;
    const qsizetype sample = unfiltered.columnOf("sample");
    const bool needed =
        m_kind->find("concentration") != nullptr && unfiltered.columnOf("concentration") < 0 && sample >= 0;
    m_concentrations->setVisible(needed);
    if (!needed)
        return;
    unfiltered.concentrations.clear();
    QStringList names;
    try {
        for (const RawRow* row : selectRows(m_read.sheet, m_read.layout, unfiltered, *m_kind).rows)
            names << row->text(sample);
    } catch (const Problem&) {
        return; // The preview reports it.
    }
    names.removeDuplicates();
    const QSignalBlocker blocker(m_concentrations);
    m_concentrations->setRowCount(static_cast<int>(std::min<qsizetype>(names.size(), 2000)));
    for (int row = 0; row < m_concentrations->rowCount(); ++row) {
        m_concentrations->setItem(row, 0, new QTableWidgetItem(names[row]));
        m_concentrations->item(row, 0)->setFlags(Qt::ItemIsEnabled);
        m_concentrations->setItem(row, 1, new QTableWidgetItem(m_read.mapping.concentrations.value(names[row])));
    }
}

void ImportDialog::showProblem(const Text& problem) {
    ok->setEnabled(false);
    m_model->setLinesRead({});
    m_result->setBlocks({Paragraph{problem, Paragraph::Warning, Outcome::Fail}});
}

void ImportDialog::preview() {
    if (const QStringList lacking = m_read.mapping.lacking(*m_kind); !lacking.isEmpty()) {
        const Text typed =
            lacking.front() != "concentration" ? Text()
            : m_concentrations->isHidden()
                ? Text::tr(
                      "If the file has no concentrations, give a column the role “Sample name”, and type them in.")
                : Text::tr("Or type the standards' concentrations in the list on the right.");
        return showProblem(Text::join(
            {Text::tr("Choose the column “%1” in the first row above.").arg(m_kind->find(lacking.front())->label),
             typed}));
    }
    try {
        Import import;
        runWithProgress(this, tr("Reading the file…"), [&, language = windowLanguage()](Progress*) {
            import = importTable(m_read.sheet, m_read.layout, m_read.mapping, *m_kind, language);
        });
        m_import = import;
    } catch (const Problem& problem) {
        return showProblem(problem.message);
    } catch (const Cancelled&) {
        return reject();
    }
    QSet<int> lines;
    QStringList names;
    for (const ImportedAnalyte& analyte : m_import.analytes) {
        for (const Row& row : analyte.table.rows.mid(0, 1000))
            lines << row.line;
        if (!analyte.name.isEmpty())
            names << analyte.name;
    }
    m_model->setLinesRead(lines);
    const ImportedAnalyte& first = m_import.analytes.front();
    QList<Block> blocks;
    for (const Text& fault : m_import.faults)
        blocks << Paragraph{fault, Paragraph::Warning, Outcome::Fail};
    if (!names.isEmpty())
        blocks << Paragraph{
            Text::join({Text::tr("%n analyte(s)", nullptr, names.size()), names.mid(0, 40).join(", ")}, ": ")};
    for (const Text& note : m_import.notes)
        blocks << Paragraph{note, Paragraph::Note};
    blocks << Heading{Text::join(
                  {first.name, Text::tr("%n row(s) will be imported", nullptr, first.table.rows.size())}, ": ")}
           << dataTable(*m_kind, {first.table.columns, first.table.rows.mid(0, 100)});
    m_result->setBlocks(blocks);
    ok->setEnabled(true);
}

QString ImportDialog::rememberedMappingKey() const {
    Digest digest(m_kind->id);
    for (const ColumnHeading& heading : m_read.layout.headings)
        digest.add(heading.name);
    return "mappings/" + digest.hex();
}

void ImportDialog::saveMapping() {
    const QString path = askSavePath(this, tr("Save the mapping"), tr("Mappings"), "miara-map");
    if (!path.isEmpty() && guarded(this, [&] { writeFile(path, mappingToJson(m_read.mapping, m_read.layout)); }) &&
        m_read.layout.hasHeader())
        QSettings().setValue(rememberedMappingKey(), path);
}

void ImportDialog::loadMapping(const QString& path) {
    m_read.mapping = mappingFromJson(readFile(path), m_read.layout, *m_kind);
    m_read.mapping.notes << Text::tr("The saved mapping %1 is in use.").arg(QFileInfo(path).fileName());
}

bool placeImport(QWidget* parent, Document& document, const Import& import, const Source& source) {
    const Content& content = document.content();
    const bool occupied = std::ranges::any_of(import.analytes, [&](const ImportedAnalyte& one) {
        const qsizetype analyte = one.name.isEmpty() ? document.analyte() : content.indexOf(one.name);
        return analyte >= 0 && !content.table(analyte, import.table).rows.isEmpty();
    });
    const int answer = occupied ? askChoice(parent, Text::tr("The table already has data."),
                                            {Text::tr("Add below them"), Text::tr("Replace them")})
                                : 1;
    if (answer < 0)
        return false;
    Content next = withImport(content, import, {document.analyte(), answer == 0, false, source});
    for (QString id = tableKind(import.table).step; !id.isEmpty() && id != "plan"; id = step(id).parent)
        next.setSetting(allAnalytes, "include." + id, "yes");
    return requestEdit(parent, document, next, "import");
}

const TableKind* importFile(QWidget* parent, Document& document, const TableKind& kind, const QString& path) {
    QByteArray bytes;
    QList<Sheet> sheets;
    const auto read = [&](Progress* progress) {
        bytes = readFile(path);
        sheets = withPathInProblems(path, [&] { return readSheets(bytes, {{}, takesOneColumn(kind), progress}); });
    };
    if (!guarded(parent, [&] { runWithProgress(parent, ImportDialog::tr("Reading the file…"), read); }))
        return nullptr;
    ImportDialog dialog(parent, document, kind, sheets, bytes, QFileInfo(path).fileName());
    return dialog.exec() == QDialog::Accepted ? &dialog.kind() : nullptr;
}

} // namespace miara
