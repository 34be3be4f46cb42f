#include "core/analyses/report/take_over.h"

#include "core/analyses/common/replicates.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/plan/unit_change.h"
#include "core/files/files.h"
#include "core/records/scope.h"
#include "core/records/study_file.h"
#include "core/study/control_record.h"

#include <QDir>

namespace miara {
namespace {

struct CitedStudy {
    Study study{}; ///< at the revision in force
    ApprovalStatus approvalStatus{};
};

CitedStudy revisionToCite(const Study& whole, const ApprovalContext& approvalContext, Progress* progress) {
    const QList<Text> faults = integrityFaults(whole);
    const int inForce =
        faults.isEmpty() ? revisionInForce(workflowIn(whole, approvalContext), approvalContext.day()) : 0;
    const ApprovalStatus approvalStatus =
        approvalStatusOf(whole, inForce > 0 ? inForce : whole.revision(), approvalContext, faults);
    if (approvalStatus.kind != ApprovalStatus::Approved)
        throw Refusal(Text::tr("This takes an approved study. The state of study %1 is: %2.")
                          .arg(whole.id, approvalStatus.name()));
    if (!approvalStatus.validOnlyFrom.isEmpty())
        throw Refusal(Text::tr("The approval is valid only from %1.").arg(approvalStatus.validOnlyFrom));
    const Verification verified =
        verifyStudy(whole, approvalContext.laboratory ? &*approvalContext.laboratory : nullptr, progress);
    if (!verified.passed())
        throw Refusal(Text::tr("Study %1 does not verify. %2").arg(whole.id, verified.faults.front()));
    return {atRevision(whole, inForce), approvalStatus};
}

/// By name. Where each study has one analyte, either may be nameless.
qsizetype namesakeIn(const Content& source, const Content& content, qsizetype analyte) {
    const QString& name = content.analytes[analyte].name;
    const bool alone = source.analytes.size() == 1 && (source.analytes.front().name.isEmpty() || name.isEmpty()) &&
                       content.analytes.size() == 1;
    return alone ? 0 : source.indexOf(name);
}

bool hasOwnRows(const Content& content, qsizetype analyte, const QString& step) {
    return std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
        return kind.step == step && kind.holdsData(content.table(analyte, kind.id));
    });
}

/// Those of the two that the source determined.
QStringList stepsOnOffer(const Content& source, qsizetype analyte) {
    QStringList offered;
    for (const QString& id : QStringList{linearity::step, limits::step})
        if (isPlanned(source, analyte, id) && hasData(source, analyte, id))
            offered << id;
    // Limits may rest on standards whose linearity was not judged.
    if (offered == QStringList{limits::step} && hasOwnRows(source, analyte, linearity::step))
        offered.prepend(linearity::step);
    return offered;
}

/// Of that analyte alone. Throws Problem where the units do not convert.
Content offeredInUnit(const Content& source, qsizetype analyte, const QString& unit) {
    Content alone{{}, {Analyte{citedPart(source, analyte, {linearity::step, limits::step})}}};
    alone.setSetting(allAnalytes, plan::unit, source.setting(analyte, plan::unit));
    return source.setting(analyte, plan::unit) == unit ? alone : withUnitConverted(alone, {{0}, unit});
}

Text limitsDoNotCarryOver() {
    return Text::tr("The limits are not taken over: this study has another factor from standard to sample, so its "
                    "blanks would differ.");
}

/// Whether the study has a factor from standard to sample of its own, which is not the approved study's.
bool preparesOtherwise(const Content& content, qsizetype analyte, const Content& offered) {
    const double own = parseCell(content.setting(analyte, linearity::sampleFactor)).value;
    return own > 0 && stats::factorApart(own, sampleFactor(Inputs(offered, 0))) > 1 + 1e-9;
}

/// Throws Problem with the reason why this analyte can take nothing.
Content takenForAnalyte(Content content, qsizetype analyte, const CitedStudy& cited) {
    const Content& source = cited.study.content;
    const qsizetype from = namesakeIn(source, content, analyte);
    if (from < 0)
        throw Problem(Text::tr("The approved study has no analyte of this name."));
    const QString& name = source.analytes[from].name;
    const QStringList matrices = coveredMatrices(cited.study, cited.approvalStatus, name);
    if (const Text objection = coverageOf(cited.study, cited.approvalStatus, name, matrices.value(0)).objection;
        !objection.isEmpty())
        throw Problem(objection);
    Citation citation{cited.study.id, QString::number(cited.study.revision()), fingerprintOf(cited.study),
                      stepsOnOffer(source, from)};
    if (citation.steps.isEmpty())
        throw Problem(Text::tr("The approved study has neither a calibration nor limits for it."));
    content = withoutCited(std::move(content), analyte);
    if (content.setting(analyte, plan::unit).isEmpty())
        content.setSetting(content.analytes.size() == 1 ? allAnalytes : analyte, plan::unit,
                           source.setting(from, plan::unit));
    const Content offered = offeredInUnit(source, from, content.setting(analyte, plan::unit));
    if (!preparesOtherwise(content, analyte, offered))
        content.setSetting(analyte, linearity::sampleFactor, offered.setting(0, linearity::sampleFactor));
    else if (citation.steps.removeOne(limits::step) && citation.steps.isEmpty())
        throw Problem(limitsDoNotCarryOver());
    for (const QString& id : std::as_const(citation.steps)) {
        if (hasOwnRows(content, analyte, id))
            throw Problem(Text::tr("“%1” has data of its own here. Delete them first.").arg(step(id).title));
        if (isPlanned(source, from, id))
            content.setSetting(analyte, step(id).inclusion(), "yes");
    }
    return withCited(std::move(content), analyte, citation, citedPart(offered, 0, citation.steps));
}

QList<qsizetype> analytesNamed(const Content& content, const QStringList& only) {
    QList<qsizetype> chosen;
    for (const QString& name : only)
        if (content.indexOf(name) < 0)
            throw Problem(Text::tr("The study has no analyte “%1”.").arg(name));
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        if (only.isEmpty() || only.contains(content.analytes[i].name))
            chosen << i;
    return chosen;
}

/// Each sentence once, after the analytes that it is about.
class ByAnalytes {
public:
    void add(const QString& analyte, const Text& sentence) {
        auto& [text, names] = m_all[sentence.plain(Language::English)];
        text = sentence;
        names << analyte;
    }

    [[nodiscard]] QList<Text> sentences() const {
        QList<Text> all;
        for (const auto& [words, group] : m_all.items)
            all << Text::join({group.second.join(", "), group.first}, ": ");
        return all;
    }

private:
    Grouped<std::pair<Text, QStringList>> m_all;
};

std::optional<Study> findCited(const QString& id, const QString& studyPath, const QList<Study>& given) {
    if (const auto found = std::ranges::find(given, id, &Study::id); found != given.end())
        return *found;
    const QString path = studyPath.isEmpty() ? QString() : findStudyFile(QFileInfo(studyPath).path(), id);
    return path.isEmpty() ? std::nullopt : std::optional(loadStudy(path));
}

bool holdsWhatItCites(const Content& content, qsizetype analyte, const Content& source) {
    const QStringList steps = citationOf(content.analytes[analyte]).steps;
    // Analytes may have been added since the only one took its data.
    const qsizetype from = namesakeIn(source, {{}, {content.analytes[analyte]}}, 0);
    try {
        return from >= 0 &&
               citedPart(content, analyte, steps) ==
                   citedPart(offeredInUnit(source, from, content.setting(analyte, plan::unit)), 0, steps);
    } catch (const Problem&) {
        return false;
    }
}

void checkCitation(const Content& content, const Citation& citation, const Study& whole,
                   const ApprovalContext& approvalContext, Verification& verification) {
    const int revision = citation.revision.toInt();
    if (!integrityFaults(whole).isEmpty() || revision < 1 || revision > whole.revision() ||
        fingerprintOf(atRevision(whole, revision)) != citation.fingerprint) {
        verification.notices << Text::tr("The file at hand does not hold %1, or was changed outside Miara. What "
                                         "was taken over from it could not be checked.")
                                    .arg(citation.source());
        return;
    }
    const Content source = atRevision(whole, revision).content;
    const qsizetype faults = verification.faults.size();
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        if (citationOf(content.analytes[i]) == citation && !holdsWhatItCites(content, i, source))
            verification.faults << Text::join(
                {content.analytes[i].name,
                 Text::tr("The data that are cited from %1 are not those of that study.").arg(citation.source())},
                ": ");
    if (verification.faults.size() == faults)
        verification.statements
            << Text::tr("What was taken over from %1 is as that study has it.").arg(citation.source());
    if (const ApprovalStatus approvalStatus = approvalStatusOf(whole, revision, approvalContext, {});
        approvalStatus.kind != ApprovalStatus::Approved)
        verification.notices << Text::tr("The cited revision %1 of study %2 is not in force today: %3.")
                                    .arg(revision, citation.study, approvalStatus.name());
}

} // namespace

TakenOver takeOver(const Study& study, const Study& source, const ApprovalContext& approvalContext,
                   const QStringList& only, Progress* progress) {
    if (isControlRecord(study.content) || isControlRecord(source.content))
        throw Problem(Text::tr("A control record has no calibration to give or to take."));
    if (study.id == source.id)
        throw Problem(Text::tr("A study cannot take data over from itself. Its new revision has them already."));
    const CitedStudy cited = revisionToCite(source, approvalContext, progress);
    TakenOver made{study.content};
    ByAnalytes taken;
    ByAnalytes passedOver;
    ByAnalytes inPart;
    for (const qsizetype analyte : analytesNamed(study.content, only)) {
        const QString& name = study.content.analytes[analyte].name;
        try {
            made.content = takenForAnalyte(made.content, analyte, cited);
            const Citation citation = citationOf(made.content.analytes[analyte]);
            taken.add(name, citation.statement());
            if (citation.steps !=
                stepsOnOffer(cited.study.content, namesakeIn(cited.study.content, study.content, analyte)))
                inPart.add(name, limitsDoNotCarryOver());
        } catch (const Problem& problem) {
            passedOver.add(name, Text::join({Text::tr("Nothing is taken over."), problem.message}));
        }
    }
    if (taken.sentences().isEmpty() || (!only.isEmpty() && !passedOver.sentences().isEmpty()))
        throw Problem(Text::join(passedOver.sentences(), "\n"));
    if (cited.study.content.setting(allAnalytes, plan::simulated) == u"yes")
        made.content.setSetting(allAnalytes, plan::simulated, "yes");
    for (const Text& sentence : taken.sentences())
        made.account << Paragraph{sentence};
    for (const Text& sentence : inPart.sentences() + passedOver.sentences())
        made.account << Paragraph{sentence, Paragraph::Warning};
    for (const Text& notice : cited.approvalStatus.notices)
        made.account << Paragraph{Text::tr("Of the approved study: %1").arg(notice), Paragraph::Warning};
    return made;
}

Content withCitationsGivenUp(Content content, const QStringList& only) {
    const Content before = content;
    for (const qsizetype analyte : analytesNamed(content, only))
        content = withoutCited(std::move(content), analyte);
    if (content == before)
        throw Problem(Text::tr("Nothing was taken over from another study."));
    return content;
}

QList<Citation> citationsIn(const Content& content) {
    QList<Citation> all;
    for (const Analyte& analyte : content.analytes)
        if (const Citation citation = citationOf(analyte); citation.exists() && !all.contains(citation))
            all << citation;
    return all;
}

void checkCitations(const Study& study, const QString& studyPath, const QStringList& files,
                    const ApprovalContext& approvalContext, Verification& verification) {
    QList<Study> given;
    std::ranges::transform(files, std::back_inserter(given), loadStudy);
    if (!verification.passed())
        return;
    const int inForce = revisionInForce(workflowIn(study, approvalContext), approvalContext.day());
    const Content content = atRevision(study, inForce > 0 ? inForce : study.revision()).content;
    const QList<Citation> citations = citationsIn(content);
    for (qsizetype i = 0; i < given.size(); ++i)
        if (std::ranges::count(citations, given[i].id, &Citation::study) == 0)
            throw Problem(aboutFile(files[i], Text::tr("This is study %1, which is not cited.").arg(given[i].id)));
    for (const Citation& citation : citations) {
        if (const std::optional<Study> cited = findCited(citation.study, studyPath, given))
            checkCitation(content, citation, *cited, approvalContext, verification);
        else
            verification.statements << Text::tr("Data were taken over from %1. Its file is not in the study's "
                                                "folder, so they were not compared with it.")
                                           .arg(citation.source());
    }
}

} // namespace miara
