#include "ui/print/output.h"

#include "core/dossier/protocol_basis.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/study/form_names.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/print/paged_report.h"
#include "ui/print/word_copy.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QPushButton>

namespace miara {
namespace {

/// A printer and its preview belong to the window's thread, so this progress dialog keeps that thread alive itself.
void withPageProgress(QWidget* parent, const std::function<void(const PagedReport::Watcher&)>& work) {
    QProgressDialog dialog(shown(Text::tr("Laying out the pages…")), shown(Text::tr("Cancel")), 0, 1, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(700);
    work([&](qsizetype done, qsizetype total) {
        dialog.setMaximum(static_cast<int>(total));
        dialog.setValue(static_cast<int>(done));
        if (dialog.wasCanceled())
            throw Cancelled();
    });
}

QString fileNameFor(const Study& study, const ProtocolRequest& request) {

    const bool known = std::ranges::count(forms(), request.form, &Form::id) > 0;
    return shown(known ? formNumber(study.content, request.form) : dossierTitle(study.content));
}

bool plansAnyOf(const Revision& revision, const QStringList& stepIds) {
    for (qsizetype analyte = 0; analyte < revision.content.analytes.size(); ++analyte) {
        const Inputs inputs(revision.content, analyte, errataAfter(revision.signedResults.version));
        if (std::ranges::any_of(stepIds, [&](const QString& id) { return inputs.plans(id); }))
            return true;
    }
    return false;
}

/// An annex belongs to every study, and an earlier revision may have had a step that this one has not.
bool hasForm(const Study& study, const Form& form) {
    const QStringList stepIds = stepsOfForm(form.id);
    return (stepIds.isEmpty() && isOfKind(study.content, form.methods)) || plansAnyOf(study, stepIds) ||
           std::ranges::any_of(study.superseded, [&](const Revision& old) { return plansAnyOf(old, stepIds); });
}

QList<Choice> formChoicesFor(const Study& study) {
    QList<Choice> choices{{"all", Text::tr("The whole dossier")}};
    if (const qsizetype analytes = study.content.analytes.size(); analytes > 1)
        choices.insert(analytes >= analytesForCompact ? 0 : 1,
                       {"compact", Text::tr("The compact dossier: a page for each analyte")});
    for (const Form& each : forms())
        if (hasForm(study, each))
            choices << Choice{each.id, Text::join({formNumber(study.content, each.id), each.title}, ": ")};
    return choices;
}

} // namespace

void outputReport(QWidget* parent, const Report& report, Output output, const QString& name) {
    if (output == Output::Docx) {
        const QString path = askSavePath(parent, shown(Text::tr("Export to Word")), "Word", "docx", name);
        const auto write = [&, language = protocolLanguage()](Progress* progress) {
            writeWordCopy(path, report, language, progress);
        };
        if (!path.isEmpty() && runShowingProblems(parent, [&] {
                runWithProgress(parent, shown(Text::tr("Laying out the pages…")), write);
            }))
            announceWritten(parent, path);
        return;
    }
    std::optional<PagedReport> paged;
    if (!runShowingProblems(parent, [&] {
            withPageProgress(parent,
                             [&](const auto& watcher) { paged.emplace(report, protocolLanguage(), watcher); });
        }))
        return;
    if (output == Output::Pdf) {
        const QString path = askSavePath(parent, shown(Text::tr("Save as PDF")), "PDF", "pdf", name);
        if (!path.isEmpty())
            runShowingProblems(parent, [&] {
                withPageProgress(parent, [&](const auto& watcher) { paged->writePdf(path, watcher); });
                announceWritten(parent, path);
            });
        return;
    }
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageSize(QPageSize(QPageSize::A4));
    printer.setFullPage(true);
    printer.setDocName(name);
    printer.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b);
    const auto print = [&](QPrinter* device) {
        runShowingProblems(parent, [&] {
            // The print dialog can print to a file.
            requireReplaceable(device->outputFileName());
            withPageProgress(parent, [&](const auto& watcher) {
                paged->print(*device, watcher, device->fromPage(), device->toPage());
            });
        });
    };
    if (output == Output::Printer) {
        if (QPrintDialog(&printer, parent).exec() == QDialog::Accepted)
            print(&printer);
        return;
    }
    QPrintPreviewDialog preview(&printer, parent);
    preview.resize(900, 700);
    QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, print);
    preview.exec();
}

void outputProtocol(QWidget* parent, const Study& study, const ProtocolRequest& request, Output output) {
    const QString calculating = shown(Text::tr("Calculating…"));
    if (output != Output::Xlsx) {
        Report report;
        ProtocolRequest pages = request;
        pages.withFindings = false;
        const auto build = [&](Progress* progress) { report = buildProtocol(study, pages, progress); };
        if (runShowingProblems(parent, [&] { runWithProgress(parent, calculating, build); }))
            outputReport(parent, report, output, fileNameFor(study, request));
        return;
    }
    const QString path = askSavePath(parent, shown(Text::tr("Export results and data")), "Excel", "xlsx",
                                     fileNameFor(study, request));
    const auto write = [&, language = protocolLanguage()](Progress* progress) {
        writeProtocolXlsx(path, ProtocolBasis(study, request, progress), language);
    };
    if (!path.isEmpty() && runShowingProblems(parent, [&] { runWithProgress(parent, calculating, write); }))
        announceWritten(parent, path);
}

ProtocolRequest usualDossier(const Study& study, const ApprovalContext& approvalContext) {
    return {.form = "all",
            .approvalContext = approvalContext,
            .compact = study.content.analytes.size() >= analytesForCompact};
}

void chooseProtocol(QWidget* parent, const Study& study, const ProtocolRequest& start) {
    QDialog dialog(parent);
    dialog.setWindowTitle(shown(Text::tr("Protocols")));
    auto* layout = new QFormLayout(&dialog);
    const auto addList = [&](const char* name, const Text& label, const QList<Choice>& choices,
                             const QString& current) {
        auto* list = new QComboBox;
        list->setObjectName(name);
        for (const Choice& choice : choices)
            list->addItem(shown(choice.label), choice.id);
        list->setCurrentIndex(list->findData(current));
        layout->addRow(shown(label), list);
        layout->setRowVisible(list, choices.size() > 1);
        return list;
    };
    const QList<Choice> formChoices = formChoicesFor(study);
    QList<Choice> analytes{{QString::number(allAnalytes), Text::tr("All analytes")}};
    if (study.content.analytes.size() > 1)
        analytes << Choice{QString::number(start.analyte), study.content.analytes[start.analyte].name};
    QList<Choice> revisions{{"0", Text::tr("the current one")}};
    for (int revision = study.revision() - 1; revision > 0; --revision)
        revisions << Choice{QString::number(revision),
                            Text::join({revision, revision == workflowOf(study).inForce() ? Text::tr("approved")
                                                                                          : Text::tr("superseded")},
                                       ", ")};
    QComboBox* formList =
        addList("form", Text::tr("Form"), formChoices, start.form == "all" ? formChoices.front().id : start.form);
    QComboBox* analyteList = addList("analyte", Text::tr("Analyte"), analytes, analytes.front().id);
    QComboBox* revisionList = addList("revision", Text::tr("Revision"), revisions, "0");
    QComboBox* languageList =
        addList("language", Text::tr("Language"), {{"pl", QString("Polski")}, {"en", QString("English")}},
                languageCode(protocolLanguage()));
    QObject::connect(languageList, &QComboBox::activated, &dialog,
                     [=] { preferences::protocolLanguage.set(languageList->currentData().toString()); });

    const auto chosenRequest = [&] {
        const int revision = revisionList->currentData().toInt();
        const QString form = formList->currentData().toString();
        return ProtocolRequest{.form = form == "compact" ? "all" : form,
                               .analyte = revision == 0 ? analyteList->currentData().toInt() : allAnalytes,
                               .revision = revision,
                               .approvalContext = start.approvalContext,
                               .compact = form == "compact"};
    };
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    for (const auto& [text, name, chosen] : {std::tuple(Text::tr("Preview…"), "preview", Output::Preview),
                                             std::tuple(Text::tr("Print…"), "print", Output::Printer),
                                             std::tuple(Text::notation("PDF…"), "pdf", Output::Pdf),
                                             std::tuple(Text::notation("Word…"), "docx", Output::Docx),
                                             std::tuple(Text::notation("Excel…"), "xlsx", Output::Xlsx)})
        buttons->addButton(
            pushButton(shown(text), name, &dialog,
                       [&, output = chosen] { outputProtocol(&dialog, study, chosenRequest(), output); }),
            QDialogButtonBox::ActionRole);
    layout->addRow(buttons);
    dialog.exec();
}

} // namespace miara
