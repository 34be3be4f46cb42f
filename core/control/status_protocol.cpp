#include "core/analyses/chart/dates.h"
#include "core/control/laboratory_status.h"

#include <QDir>

// The laboratory's status in words.
namespace miara {
namespace {

Text nameOfMethod(const StatusRow& row) {
    return row.method.isEmpty() ? QFileInfo(row.path).completeBaseName() : row.method.simplified();
}

QList<Text> headingsOfFacts() {
    return {Text::tr("Scope"), Text::notation("U"), Text::tr("Last run"), Text::tr("Last round"),
            Text::tr("Next review")};
}

QList<TableCell> factsOfMethod(const StatusRow& row) {
    return {row.scope, row.uncertainty, isoDate(row.lastRun), row.lastRound, isoDate(row.nextReview)};
}

} // namespace

Paragraph LaboratoryStatus::summary() const {
    if (rows.isEmpty() && unreadable.isEmpty())
        return {Text::tr("There is no study in this folder yet."), Paragraph::Verdict};
    const auto count = [&](Standing standing) { return std::ranges::count(rows, standing, &StatusRow::standing); };
    const auto part = [](const Text& words, qsizetype number) { return number > 0 ? words.arg(number) : Text(); };
    const qsizetype waiting = std::ranges::count(rows, true, &StatusRow::awaitsSigner);
    const bool grave = !unreadable.isEmpty() || rows.front().urgency() == 0;
    return {Text::join({part(Text::tr("On hold: %1."), count(Standing::OnHold)),
                        part(Text::tr("Files that cannot be read: %1."), unreadable.size()),
                        part(Text::tr("Need attention: %1."), count(Standing::Attention)),
                        part(Text::tr("In use: %1."), count(Standing::InUse)),
                        part(Text::tr("Not approved: %1."), count(Standing::NotApproved)),
                        part(Text::tr("Waiting for a signature: %1."), waiting)}),
            Paragraph::Verdict,
            grave                                      ? Outcome::Fail
            : count(Standing::Attention) + waiting > 0 ? Outcome::Inconclusive
            : count(Standing::InUse) == rows.size()    ? Outcome::Pass
                                                       : Outcome::NotApplicable};
}

TableBlock statusTable(const LaboratoryStatus& status) {
    TableBlock table{QList{Text::tr("Test method"), Text::tr("State"), Text::tr("Reasons")} + headingsOfFacts()
                     << Text::tr("Study")};
    const QDir folder(status.folder);
    for (const UnreadableFile& file : status.unreadable)
        table.rows << QList<TableCell>{
            folder.relativeFilePath(file.path),
            Text::join({outcomeSign(Outcome::Fail), Text::tr("cannot be read")}, "\u00a0"), file.problem};
    for (const StatusRow& row : status.rows) {
        const Text more =
            row.reasons.size() > 2 ? Text::tr("Further reasons: %1.").arg(row.reasons.size() - 2) : Text();
        table.rows << (QList<TableCell>{nameOfMethod(row), standingName(row.standing),
                                        Text::join(row.reasons.mid(0, 2) << more << row.approval)} +
                           factsOfMethod(row)
                       << Text::join({row.study, folder.relativeFilePath(row.path), row.equipment}, "; "));
    }
    return table;
}

QList<Block> statusBlocks(const LaboratoryStatus& status) {
    QList<Block> blocks{status.summary()};
    for (const UnreadableFile& file : status.unreadable)
        blocks << Paragraph{file.problem, Paragraph::Warning};
    TableBlock table{QList{Text::tr("Test method"), Text::tr("State")} + headingsOfFacts()};
    for (const StatusRow& row : status.rows) {
        table.rows << QList<TableCell>{nameOfMethod(row), standingName(row.standing)} + factsOfMethod(row);
        table.rows.last().front().strong = true;
        const Text study = row.revision > 0 ? Text::tr("%1, revision %2").arg(row.study, row.revision) : Text();
        table.rows << QList<TableCell>{Text::join({QDir(status.folder).relativeFilePath(row.path), study}, "; ")};
        for (const Text& reason : row.reasons + QList{row.approval})
            if (!reason.isEmpty())
                table.rows << QList<TableCell>{reason};
    }
    return status.rows.isEmpty() ? blocks : blocks << table;
}

Report statusReport(const LaboratoryStatus& status, const ApprovalContext& context) {
    const QMap<QString, QString> header = context.laboratory.value_or(Laboratory()).settings;
    return {.laboratory = header.value(laboratory::name),
            .address = header.value(laboratory::address),
            .logo = QByteArray::fromBase64(header.value(laboratory::logo).toLatin1()),
            .date = context.day(),
            .identity = QDir::toNativeSeparators(status.folder),
            .fingerprint = "–",
            .sections = {{"status", {}, Text::tr("State of the laboratory's methods"), {}, statusBlocks(status)}}};
}

} // namespace miara
