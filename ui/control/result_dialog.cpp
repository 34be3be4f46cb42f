#include "ui/control/result_dialog.h"

#include "core/control/record.h"
#include "core/control/results_protocol.h"
#include "core/study/sums.h"
#include "ui/approval/credentials.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/control/fields.h"
#include "ui/control/sum_dialog.h"
#include "ui/print/output.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace miara {
namespace {

/// Follows the analyte. Of several, none is chosen until the user does.
QComboBox* addMatrices(QFormLayout* form, const ApprovedStudy& approved, QComboBox* analyte) {
    auto* matrix = new QComboBox;
    matrix->setObjectName("matrix");
    addField(form, Text::tr("Matrix"), matrix);
    const auto offer = [=, &approved] {
        const QString chosen = matrix->currentText();
        matrix->clear();
        matrix->addItems(approved.matricesOf(analyte->currentText()));
        matrix->setCurrentIndex(matrix->count() == 1 ? 0 : matrix->findText(chosen));
        form->setRowVisible(matrix, matrix->count() > 0);
    };
    QObject::connect(analyte, &QComboBox::currentIndexChanged, matrix, offer);
    offer();
    return matrix;
}

/// A laboratory's habit, so the choice is remembered.
QCheckBox* addNotDetected(QFormLayout* form) {

    auto* box = new QCheckBox(shown(Text::tr("Under the LOD, say “not detected”")));
    box->setObjectName("notDetected");
    box->setChecked(saysNotDetected.get() == u"yes");
    QObject::connect(box, &QCheckBox::toggled, box, [](bool on) { saysNotDetected.set(on ? "yes" : "no"); });
    form->addRow(QString(), box);
    return box;
}

/// A row for each plate or each amount of tubes. What is typed there is written into `measured`.
void addBenchRows(QFormLayout* form, const OwnResults& method, QLineEdit* measured) {
    constexpr int rows = 4;
    Table table;
    QList<Text> headings;
    for (const ColumnKind& column : method.columns)
        if (!column.is(ColumnKind::Optional)) {
            table.columns << column.role;
            headings << column.label;
        }
    QTableWidget* grid = entryGrid("benchRows", headings, rows);
    grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    grid->setFixedHeight(grid->horizontalHeader()->sizeHint().height() + rows * grid->rowHeight(0) + 4);
    QObject::connect(grid, &QTableWidget::cellChanged, measured, [=, &method] {
        Table typed = table;
        for (int cell = 0; cell < rows * grid->columnCount(); ++cell)
            typed.setCell(cell % rows, cell / rows, {textIn(grid, cell % rows, cell / rows)});
        measured->setText(method.measured(typed));
    });
    QObject::connect(measured, &QLineEdit::textEdited, grid, &QTableWidget::clearContents);
    int place = 0;
    form->getWidgetPosition(measured, &place, nullptr);
    form->insertRow(place, grid);
    grid->setCurrentCell(0, 0);
    grid->setFocus();
}

void offerSums(QHBoxLayout* buttons, QDialog& dialog, ResultReporter& reporter) {
    if (!sumsOf(reporter.approved().study.content).isEmpty())
        buttons->addWidget(
            pushButton(shown(Text::tr("A sum…")), "sumResult", &dialog, [&] { showSumResult(&dialog, reporter); }));
}

void runResultDialog(QWidget* parent, ResultReporter& reporter, const QString& first) {
    QDialog dialog(parent);
    dialog.setWindowTitle(shown(Text::tr("Routine result")));
    dialog.resize(640, 440);
    auto* form = new QFormLayout;
    auto* analyte = new QComboBox;
    analyte->setObjectName("analyte");
    for (const Analyte& each : reporter.approved().study.content.analytes)
        analyte->addItem(each.name);
    analyte->setCurrentText(first);
    addField(form, Text::tr("Analyte"), analyte);
    form->setRowVisible(analyte, analyte->count() > 1);
    QComboBox* matrix = addMatrices(form, reporter.approved(), analyte);
    QLineEdit* measured = addLine(form, "measured", Text::tr("As measured"));
    QLineEdit* dilution = addLine(form, "dilution", Text::tr("Dilution factor"));
    dilution->setPlaceholderText("1");
    QLineEdit* sample = addLine(form, "sample", Text::tr("Sample name"));
    QLineEdit* lower = addLine(form, "lower", settingKind(plan::legalMinimum).label);
    QLineEdit* upper = addLine(form, "upper", settingKind(plan::legalLimit).label);
    QCheckBox* notDetected = addNotDetected(form);
    const OwnResults* ownResults = ownResultsOf(reporter.approved().study.content);
    for (QWidget* ofAmounts : QList<QWidget*>{dilution, notDetected})
        form->setRowVisible(ofAmounts, ownResults == nullptr);
    form->setRowVisible(lower,
                        isOfKind(reporter.approved().study.content, settingKind(plan::legalMinimum).methods));
    auto* view = new BlockView;
    view->setObjectName("resultLine");
    RoutineResult result;
    QPushButton* copy = pushButton(shown(Text::tr("Copy the line")), "copyLine", &dialog, [&] {
        QApplication::clipboard()->setText(
            Text::join({result.line, result.conformity}, "\t").plain(protocolLanguage()));
    });
    QPushButton* print = pushButton(shown(Text::tr("Preview…")), "preview", &dialog, [&] {
        outputReport(&dialog, resultsProtocol(reporter.approved(), {result}), Output::Preview,
                     dialog.windowTitle());
    });
    const auto refresh = [&] {
        result = {};
        if (ownResults == nullptr)
            measured->setPlaceholderText(
                reporter.approved().study.content.setting(analyte->currentIndex(), plan::unit));
        // The study's limits hold only while neither is entered.
        const Inputs inputs(reporter.approved().study.content, analyte->currentIndex());
        const bool own = lower->text().isEmpty() && upper->text().isEmpty();
        for (const auto& [field, limit] : {std::pair(lower, plan::legalMinimum), {upper, plan::legalLimit}})
            field->setPlaceholderText(
                shown(own && !inputs.stored(limit).isEmpty()
                          ? Text::tr("%1, as in the study").arg(inputs.shown(limit).withUnit(inputs.unit()))
                          : Text::tr("none")));
        const QList<Block> hint = reporter.state().blocks()
                                  << Paragraph{ownResults != nullptr
                                                   ? ownResults->hint
                                                   : Text::tr("As measured. Miara corrects it if the study does.")};
        try {
            if (!measured->text().trimmed().isEmpty())
                result =
                    reporter.report(analyte->currentText(), measured->text(), {numberIn(lower), numberIn(upper)},
                                    matrix->currentText(), {dilution->text(), notDetected->isChecked()});
            result.sample = sample->text();
            view->setBlocks(result.measured.isEmpty() ? hint : result.blocks());
        } catch (const Problem& problem) {
            view->setBlocks({Paragraph{problem.message, Paragraph::Warning}});
        }
        copy->setEnabled(result.isReportable());
        print->setEnabled(result.isReportable());
    };
    QObject::connect(notDetected, &QCheckBox::toggled, &dialog, refresh);
    for (const QLineEdit* field : {measured, dilution, sample, lower, upper})
        QObject::connect(field, &QLineEdit::textChanged, &dialog, refresh);
    for (const QComboBox* list : {analyte, matrix})
        QObject::connect(list, &QComboBox::currentIndexChanged, &dialog, refresh);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(print);
    offerSums(buttons, dialog, reporter);
    buttons->addStretch();
    buttons->addWidget(copy);
    buttons->addWidget(pushButton(shown(Text::tr("Close")), "close", &dialog, [&] { dialog.reject(); }));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(form);
    layout->addWidget(view, 1);
    layout->addLayout(buttons);
    copy->setDefault(true);
    measured->setFocus();
    if (ownResults != nullptr && ownResults->measured != nullptr) {
        addBenchRows(form, *ownResults, measured);
        dialog.resize(720, 560);
    }
    refresh();
    dialog.exec();
}

} // namespace

void showRoutineResult(QWidget* parent, const Document& document) {
    runShowingProblems(parent, [&] {
        const Content& content = document.content();
        const bool watched = isControlRecord(content);
        // The example was signed in a laboratory of its own.
        const ApprovalContext ofRecord{
            document.path().isEmpty() ? std::nullopt : acceptedLaboratory(), {}, document.stamp().when.left(10)};
        ResultReporter reporter(filesOfMethod(document.path(), document.study()),
                                watched ? ofRecord : document.approvalContext());
        runResultDialog(parent, reporter,
                        watched ? analyteOfChart(content, document.analyte())
                                : content.analytes[document.analyte()].name);
    });
}

} // namespace miara
