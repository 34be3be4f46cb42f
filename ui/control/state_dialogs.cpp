#include "ui/control/state_dialogs.h"

#include "core/control/review_protocol.h"
#include "core/control/statement.h"
#include "ui/approval/credentials.h"
#include "ui/approval/signing_dialog.h"
#include "ui/common/dialogs.h"

namespace miara {
namespace {

Choice statementWanted(const MethodState& state, const QString& path) {
    for (const Choice& subject : statementSubjects())
        if (!answeredBy(subject.id, state, path).isEmpty())
            return subject;
    return {};
}

/// What the manager declares, and what that answers.
QList<Block> statementBlocks(const Choice& subject, const MethodState& state, const Document& record) {
    QList<Block> blocks{Paragraph{subject.label, Paragraph::Verdict}};
    for (const StateReason& reason : answeredBy(subject.id, state, record.path()))
        blocks << Paragraph{reason.text, Paragraph::Warning};
    Study study = record.study();
    acknowledgeOutsideChange(study, record.stamp());
    if (subject.id == statement::onEdit)
        blocks << changesFromOutside(study);
    const QList<qsizetype> reviews = signedReviews(study);
    if (subject.id == statement::onUncertainty) {
        const Entry& last = study.history[reviews.last()];
        blocks << reviewSummary(reviewOf(contentFromHistory(study, reviews.last()), daysOf(last), nullptr, last),
                                study, reviews.last());
    }
    return blocks;
}

} // namespace

bool wantsStatement(const MethodState& state, const QString& path) {
    return !statementWanted(state, path).id.isEmpty();
}

void askStatement(QWidget* parent, Document& record) {
    runShowingProblems(parent, [&] {
        record.lookBeside();
        const MethodState state = record.methodState();
        const Choice subject = statementWanted(state, record.path());
        if (subject.id.isEmpty())
            throw Refusal(Text::tr("Nothing in this record calls for a statement."));
        SigningDialog dialog(parent, statement::action, currentLaboratory(parent),
                             statementBlocks(subject, state, record), [&] { return record.stamp(); });
        dialog.sign = [&](const Signer& signer, const SigningRequest& signing) {
            Study next = record.study();
            signStatement(next, record.path(), subject.id, state, signer, signing);
            record.applySigned(next);
        };
        dialog.exec();
    });
}

void askInterval(QWidget* parent, Document& record) {
    const std::optional<QString> days =
        askText(parent, settingKind(chart::interval).label, record.content().setting(allAnalytes, chart::interval));
    if (!days)
        return;
    runShowingProblems(parent, [&] {
        if (days->toInt() < 1)
            throw Problem(Text::tr("“%1” must be a whole number above zero.").arg(*days));
        Content next = record.content();
        next.setSetting(allAnalytes, chart::interval, QString::number(days->toInt()));
        requestEdit(parent, record, next);
    });
}

} // namespace miara
