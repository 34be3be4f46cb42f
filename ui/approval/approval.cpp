#include "ui/approval/approval.h"

#include "core/io/laboratory_file.h"
#include "core/report/history_text.h"
#include "core/report/study_verdict.h"
#include "core/report/verification.h"
#include "core/study/difference.h"
#include "ui/approval/credentials.h"
#include "ui/approval/laboratory_dialog.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"
#include "ui/print/output.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace miara {
namespace {

Text declarationFor(const QString& meaning) {
    if (meaning == "prepared")
        return Text::tr("By signing I state that I prepared this study.");
    if (meaning == "checked")
        return Text::tr("By signing I state that I checked this study.");
    return meaning == "approved" ? Text::tr("By signing I approve this study and its report.")
                                 : Text::tr("I return this study for correction. Its signatures become void.");
}

/// The verdict that is being signed, and all that weakens it.
BlockView* verdictView(const QList<AnalyteVerdict>& verdicts) {
    QList<Block> blocks{studyStatement(verdicts)};
    if (const Text notMet = analytesNotMet(verdicts); verdicts.size() > 1 && !notMet.isEmpty())
        blocks << Paragraph{notMet};
    const QList<Text> reservations = studyReservations(verdicts);
    blocks << Heading{Text::tr("Reservations")};
    for (const Text& reservation : reservations)
        blocks << Paragraph{reservation, Paragraph::Warning};
    if (reservations.isEmpty())
        blocks << Paragraph{Text::tr("There are none.")};
    auto* view = new BlockView;
    view->setObjectName("signedVerdict");
    view->setMinimumSize(620, 240);
    view->setBlocks(blocks);
    return view;
}

} // namespace

bool signDocument(QWidget* parent, Document& document, const QString& meaning) {
    std::optional<Laboratory> laboratory;
    QList<Result> results;
    QList<AnalyteVerdict> verdicts;
    const Study study = document.study();
    const auto prepare = [&] {
        laboratory = currentLaboratory(parent);
        runWithProgress(parent, shown(Text::tr("Calculating…")), [&](Progress* progress) {
            for (qsizetype analyte = 0; analyte < study.content.analytes.size(); ++analyte) {
                advance(progress, static_cast<double>(analyte), stats::count(study.content.analytes));
                Evaluator evaluator(Inputs(study.content, analyte),
                                    {.progress = progress, .history = study.history});
                results += resultsOf(evaluator);
                verdicts << verdictOf(evaluator);
            }
        });
    };
    if (!guarded(parent, prepare))
        return false;

    FormDialog dialog(parent, shown(Text::tr("Signature")),
                      shown(meaning == "returned" ? Text::tr("Return") : Text::tr("Sign")));
    auto* credentials = new Credentials;
    auto* comment = new QLineEdit;
    comment->setObjectName("comment");
    auto* form = new QFormLayout;
    form->addRow(shown(Text::tr("Comment:")), comment);
    dialog.body->addWidget(new QLabel("<b>" + declarationFor(meaning).html(windowLanguage()) + "</b>"));
    dialog.body->addWidget(verdictView(verdicts), 1);
    if (!laboratory)
        dialog.body->addWidget(wrappedLabel(Text::tr("No laboratory file is in use, so roles are not checked and "
                                                     "the protocols have no laboratory's name.")));
    dialog.body->addWidget(credentials);
    dialog.body->addLayout(form);
    credentials->setFocus();
    dialog.confirm = [&] {
        Study next = study;
        signStudy(next, *credentials->unlock(),
                  {meaning, comment->text().trimmed(), document.stamp().when, laboratory ? &*laboratory : nullptr},
                  results);
        document.proceed(next);
        // A manager may sign at an analyst's computer, so only the preparer's name is taken for later edits.
        if (meaning == "prepared" && preferences::userName.get().isEmpty())
            preferences::userName.set(next.history.last().who);
    };
    return dialog.exec() == QDialog::Accepted;
}

void showVerification(QWidget* parent, const Study& study) {
    Verification result;
    const auto verify = [&] {
        const std::optional<Laboratory> laboratory = currentLaboratory(parent);
        runWithProgress(parent, shown(Text::tr("Calculating…")), [&](Progress* progress) {
            result = verifyStudy(study, laboratory ? &*laboratory : nullptr, progress);
        });
    };
    if (guarded(parent, verify))
        showBlocks(parent, shown(Text::tr("Verification")), result.blocks());
}

void showRevisions(QWidget* parent, const Study& study) {
    QList<Block> blocks;
    for (const Entry& entry : study.history) {
        if (entry.action != "revision" || entry.revision < 2 || entry.revision > study.revision())
            continue;
        blocks = QList<Block>{Heading{Text::tr("What differs from revision %1").arg(entry.revision - 1)},
                              Paragraph{Text::join({entry.who, Text::time(entry.when), entry.reason}, ", ")},
                              differencesTable(differences(atRevision(study, entry.revision - 1).content,
                                                           atRevision(study, entry.revision).content))} +
                 blocks;
    }
    showBlocks(parent, shown(Text::tr("Revisions")), blocks,
               {{shown(Text::tr("Print a revision…")), [&] { chooseProtocol(parent, study, "29", 0); }}});
}

std::optional<QString> askMethodChange(QWidget* parent) {
    return askText(parent, Text::tr("The study will be marked as due for revalidation and a new uncertainty; its "
                                    "approval stays. What changed in the method or the equipment?"));
}

void setUpLaboratory(QWidget* parent, const Document::Clock& clock, bool another) {
    guarded(parent, [&] {
        if (const std::optional<Laboratory> laboratory = another ? std::nullopt : currentLaboratory(parent)) {
            LaboratoryDialog(parent, preferences::laboratoryFile.get(), *laboratory, clock).exec();
            return;
        }
        const int answer =
            askChoice(parent,
                      Text::tr("The laboratory file holds the name and logo for the protocols, default criteria, "
                               "and who may sign. Keep it in a shared folder."),
                      {Text::tr("Make a new one…"), Text::tr("Use an existing one…"), Text::tr("Use none")});
        if (answer == 0)
            LaboratoryDialog(parent, {}, {}, clock).exec();
        if (answer == 2)
            useLaboratory({}, {});
        if (const QString path = answer == 1
                                     ? askOpenPath(parent, shown(Text::tr("Laboratory")),
                                                   LaboratoryDialog::tr("Laboratory files") + " (*.miara-lab)")
                                     : QString();
            !path.isEmpty())
            useLaboratory(path, loadLaboratory(path));
    });
}

} // namespace miara
