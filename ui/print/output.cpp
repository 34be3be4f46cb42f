#include "ui/print/output.h"

#include "core/dossier/protocol_basis.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/print/paged_report.h"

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

/// Charts can be painted only on the window's thread, so this progress dialog keeps that thread alive itself.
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

QString fileNameFor(const ProtocolRequest& request) {
    return shown(request.form == "all"            ? Text::tr("Validation dossier")
                 : request.form.front().isDigit() ? Text::tr("Form %1").arg(request.form)
                                                  : Text::tr("Annex"));
}

} // namespace

void outputReport(QWidget* parent, const Report& report, Output output, const QString& name) {
    std::optional<PagedReport> paged;
    if (!guarded(parent, [&] {
            withPageProgress(parent,
                             [&](const auto& watcher) { paged.emplace(report, protocolLanguage(), watcher); });
        }))
        return;
    if (output == Output::Pdf) {
        const QString path = askSavePath(parent, shown(Text::tr("Save as PDF")), "PDF", "pdf", name);
        if (!path.isEmpty())
            guarded(parent, [&] {
                withPageProgress(parent, [&](const auto& watcher) { paged->writePdf(path, watcher); });
            });
        return;
    }
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageSize(QPageSize(QPageSize::A4));
    printer.setFullPage(true);
    printer.setDocName(name);
    printer.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b);
    const auto print = [&](QPrinter* device) {
        guarded(parent, [&] {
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
        const auto build = [&](Progress* progress) { report = buildProtocol(study, request, progress); };
        if (guarded(parent, [&] { runWithProgress(parent, calculating, build); }))
            outputReport(parent, report, output, fileNameFor(request));
        return;
    }
    const QString path =
        askSavePath(parent, shown(Text::tr("Export results and data")), "Excel", "xlsx", fileNameFor(request));
    const auto write = [&, language = protocolLanguage()](Progress* progress) {
        writeProtocolXlsx(path, ProtocolBasis(study, request, progress), language);
    };
    if (!path.isEmpty())
        guarded(parent, [&] { runWithProgress(parent, calculating, write); });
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
    QList<Choice> formChoices{{"all", Text::tr("The whole dossier")}};
    for (const Form& each : forms())
        formChoices << Choice{each.id,
                              Text::join({each.id.front().isDigit() ? each.id : QString(), each.title}, ": ")};
    QList<Choice> analytes{{QString::number(allAnalytes), Text::tr("All analytes")}};
    if (study.content.analytes.size() > 1)
        analytes << Choice{QString::number(start.analyte), study.content.analytes[start.analyte].name};
    QList<Choice> revisions{{"0", Text::tr("the current one")}};
    for (int revision = study.revision() - 1; revision > 0; --revision)
        revisions << Choice{QString::number(revision),
                            Text::join({revision, revision == workflowOf(study).inForce() ? Text::tr("approved")
                                                                                          : Text::tr("superseded")},
                                       ", ")};
    QComboBox* formList = addList("form", Text::tr("Form"), formChoices, start.form);
    QComboBox* analyteList = addList("analyte", Text::tr("Analyte"), analytes, analytes.front().id);
    QComboBox* revisionList = addList("revision", Text::tr("Revision"), revisions, "0");
    QComboBox* languageList =
        addList("language", Text::tr("Language"), {{"pl", QString("Polski")}, {"en", QString("English")}},
                languageCode(protocolLanguage()));
    QObject::connect(languageList, &QComboBox::activated, &dialog,
                     [=] { preferences::protocolLanguage.set(languageList->currentData().toString()); });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    for (const auto& [text, name, chosen] : {std::tuple(Text::tr("Preview…"), "preview", Output::Preview),
                                             std::tuple(Text::tr("Print…"), "print", Output::Printer),
                                             std::tuple(Text::notation("PDF…"), "pdf", Output::Pdf),
                                             std::tuple(Text::notation("Excel…"), "xlsx", Output::Xlsx)})
        buttons->addButton(pushButton(shown(text), name, &dialog,
                                      [&, output = chosen] {
                                          const int revision = revisionList->currentData().toInt();
                                          outputProtocol(
                                              &dialog, study,
                                              {formList->currentData().toString(),
                                               revision == 0 ? analyteList->currentData().toInt() : allAnalytes,
                                               revision,
                                               {},
                                               {},
                                               start.circumstances},
                                              output);
                                      }),
                           QDialogButtonBox::ActionRole);
    layout->addRow(buttons);
    dialog.exec();
}

} // namespace miara
