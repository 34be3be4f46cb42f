#include "core/dossier/protocol_frame.h"

#include "core/analyses/report/take_over.h"
#include "core/analyses/report/traceability.h"
#include "core/report/history_text.h"
#include "core/study/difference.h"
#include "core/study/form_names.h"

#include <QDate>

namespace miara {
namespace {

TableBlock grubbsTable() {
    const Text two = Text::tr("two-sided");
    const Text one = Text::tr("one-sided");
    const auto title = [](const Text& sides, const char* alpha) {
        return Text::join({sides, Text::notation(alpha)}, "\n");
    };
    TableBlock table{{Text::notation("n"), title(two, "α = 0.05"), title(two, "α = 0.01"), title(one, "α = 0.05"),
                      title(one, "α = 0.01")}};
    for (int n = 3; n <= 100; n += n < 30 ? 1 : n < 50 ? 5 : 10) {
        table.rows << QList<TableCell>{Text(n)};
        for (const stats::GrubbsRule rule :
             {stats::GrubbsRule{0.05, false}, {0.01, false}, {0.05, true}, {0.01, true}})
            table.rows.last() << Text::places(stats::grubbsCritical(n, rule), 3);
    }
    return table;
}

bool isVerification(const Content& content) {
    return content.setting(allAnalytes, plan::purpose) == u"verification";
}

} // namespace

Text dossierTitle(const Content& content) {
    return isVerification(content) ? Text::tr("Verification dossier") : Text::tr("Validation dossier");
}

QList<Form> annexes() {
    return {{.id = "annex-4",
             .title = Text::tr("Critical values for Grubbs' test"),
             .number = Text::tr("Annex 4"),
             .methods = {ofAmounts.toString()}},
            {.id = "history", .title = Text::tr("History of changes"), .number = Text::tr("Annex")}};
}

Report letterheadOf(const ProtocolBasis& basis) {
    const Study& study = basis.study;
    const ApprovalStatus& approvalStatus = basis.approvalStatus;
    const bool covered = basis.count() > 1 || approvalStatus.covers(study.content.analytes[basis.analyte(0)].name);
    const bool approved = approvalStatus.kind == ApprovalStatus::Approved;
    Report head{basis.setting(laboratory::name),
                basis.setting(laboratory::address),
                QByteArray::fromBase64(basis.setting(laboratory::logo).toLatin1()),
                basis.setting(plan::method),
                QDate::currentDate().toString(Qt::ISODate),
                Text::tr("Study %1, revision %2, %3").arg(study.id, study.revision(), approvalStatus.name()),
                basis.fingerprint(),
                approved && !covered ? Text::tr("OUTSIDE THE SCOPE OF THE APPROVAL") : approvalStatus.banner(),
                approved && covered,
                approvalStatus.id()};
    head.data = study.content;
    if (basis.request.analyte != allAnalytes)
        head.data.analytes = {study.content.analytes[basis.request.analyte]};
    return head;
}

Section sectionFor(const ProtocolBasis& basis, const Form& form) {
    return {.form = form.id,
            .number = formNumber(basis.study.content, form.id),
            .title = form.id == report::form && isVerification(basis.study.content)
                         ? Text::tr("Verification report")
                         : form.title,
            .version = basis.setting(form.ownVersion()),
            .anchor = form.id};
}

QList<Block> openingBlocks(const ProtocolBasis& basis, const QString& form) {
    TableBlock facts{.style = TableBlock::Facts};
    const auto add = [&](const Text& label, const Text& value) {
        if (!value.isEmpty())
            facts.rows << QList<TableCell>{label, value};
    };
    const Inputs first(basis.study.content, basis.analyte(0));
    add(Text::tr("Test method"), Text::join({basis.setting(plan::method), basis.setting(plan::document)}, "; "));
    add(Text::tr("Product or matrix"), basis.setting(plan::matrix));
    add(Text::tr("Analyte"),
        basis.count() == 1 ? Text(first.analyte()) : Text::tr("%n analyte(s)", nullptr, basis.count()));
    const bool oneUnit =
        basis.count() == 1 || std::ranges::none_of(basis.study.content.analytes, [](const Analyte& analyte) {
            return analyte.settings.contains(plan::unit);
        });
    if (oneUnit)
        add(Text::tr("Unit of the result"), first.stored(plan::unit));
    if (form == report::form) {
        add(Text::tr("Kind of study"), first.shown(plan::purpose));
        add(Text::tr("Intended use"), basis.setting(plan::intendedUse));
        add(settingKind(plan::rules).label, first.shown(plan::rules));
    }
    // A single analyte's own part says it.
    if (basis.count() > 1 && form == report::form)
        for (const Citation& citation : citationsIn(basis.study.content))
            add(Text::tr("Taken over"), Text::join({citation.subject(), citation.source()}, " – "));
    if (form == report::form || form == plan::form)
        for (const auto& [label, value] : basis.approvalStatus.terms)
            add(label, value);
    QList<Block> blocks{facts};
    if (basis.setting(plan::simulated) == "yes")
        blocks << Paragraph{Text::tr("The data in this study are simulated. They are not measurements."),
                            Paragraph::Warning};
    for (const Text& notice : basis.faults.mid(0, 5) + basis.approvalStatus.notices)
        blocks << Paragraph{notice, Paragraph::Warning};
    return blocks;
}

QList<Block> closingBlocks(const ProtocolBasis& basis, const QString& form) {
    QList<Block> blocks = form == report::form ? attachmentBlocks(basis.study.content) : QList<Block>();
    if (form == report::form && !basis.setting(report::remarks).isEmpty())
        blocks << Heading{Text::tr("Remarks")} << Paragraph{basis.setting(report::remarks)};
    if (basis.isDossier())
        blocks << Paragraph{Text::tr("The signatures below are for the whole dossier."), Paragraph::Note};
    return blocks << basis.approvalStatus.signatureTable();
}

QList<Block> annexBlocks(const ProtocolBasis& basis, const QString& form) {
    if (form == "annex-4")
        return {
            Paragraph{Text::tr("G = ((n − 1)/√n)·√(t²/(n − 2 + t²)), with Student's t for n − 2 degrees of freedom "
                               "at 1 − α/(2n) (two-sided) or 1 − α/n (one-sided). The values are computed.")},
            grubbsTable()};
    const Study& study = basis.study;
    QList<Block> blocks = basis.isDossier() ? QList<Block>() : openingBlocks(basis, form);
    blocks << historyTable(study.history);
    if (!study.superseded.isEmpty())
        blocks << Heading{Text::tr("What differs from revision %1").arg(study.revision() - 1)}
               << differencesTable(differences(study.superseded.last().content, study.content));
    return blocks;
}

} // namespace miara
