#include "core/analyses/report/take_over.h"
#include "core/records/study_file.h"
#include "ui/approval/approval.h"
#include "ui/approval/credentials.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>

namespace miara {
namespace {

bool confirmTakeOver(QWidget* parent, const TakenOver& made) {
    FormDialog dialog(parent, shown(Text::tr("Calibration and limits of an approved study")),
                      shown(Text::tr("Take over")));
    auto* view = new BlockView;
    view->setObjectName("takenOver");
    view->setMinimumSize(560, 180);
    view->setBlocks(made.account + QList<Block>{Paragraph{
                                       Text::tr("Take them over only if the instrument, the standards and the "
                                                "preparation of samples are the same. They cannot be edited here."),
                                       Paragraph::Note}});
    dialog.body->addWidget(view, 1);
    return dialog.exec() == QDialog::Accepted;
}

/// Returns whether the user wants to go on to choose a study.
bool offerToGiveUp(QWidget* parent, Document& document) {
    QList<Text> statements;
    std::ranges::transform(citationsIn(document.content()), std::back_inserter(statements), &Citation::statement);
    if (statements.isEmpty())
        return true;
    const int answer = askChoice(parent, Text::join(statements, "\n"),
                                 {Text::tr("Take over from another…"), Text::tr("Give them up")});
    if (answer == 1)
        requestEdit(parent, document, withCitationsGivenUp(document.content()), takenOver::action);
    return answer == 0;
}

} // namespace

void takeOverCalibration(QWidget* parent, Document& document) {
    if (!offerToGiveUp(parent, document))
        return;
    const QString path =
        askOpenPath(parent, shown(Text::tr("The approved study")), shown(Text::tr("Studies")) + " (*.miara)");
    TakenOver made;
    const auto prepare = [&] {
        const ApprovalContext approvalContext{currentLaboratory(parent), {}, document.stamp().when.left(10)};
        runWithProgress(parent, shown(Text::tr("Calculating…")), [&, study = document.study()](Progress* progress) {
            made = takeOver(study, loadStudy(path), approvalContext, {}, progress);
        });
    };
    if (!path.isEmpty() && runShowingProblems(parent, prepare) && confirmTakeOver(parent, made))
        requestEdit(parent, document, made.content, takenOver::action);
}

} // namespace miara
