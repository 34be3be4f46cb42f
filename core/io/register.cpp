#include "core/io/register.h"

#include "core/io/study_file.h"
#include "core/report/errata_review.h"

#include <QDirIterator>

namespace miara {
namespace {

RegisterEntry entryFor(const QString& path) {
    const Study study = loadStudy(path);
    const Workflow workflow = workflowOf(study);
    QStringList equipment = study.content.setting(allAnalytes, "equipment").split(u'\n');
    const Table conditions = study.content.table(0, "conditions");
    for (qsizetype row = 0; row < conditions.rows.size(); ++row)
        equipment << conditions.cell(row, conditions.columns.indexOf("equipment")).text;
    equipment.removeAll(QString());
    equipment.removeDuplicates();
    const Entry approval = workflow.signature("approved");
    const QString when =
        approval.when.isEmpty() ? study.history.value(study.history.size() - 1).when : approval.when;
    const Text fault = integrityFaults(study).value(0);
    const ErrataReview review = fault.isEmpty() ? reviewErrata(study) : ErrataReview();
    return {path,
            study.content.setting(allAnalytes, "method"),
            equipment.join("; "),
            study.revision(),
            workflow.state,
            approval.who,
            when.left(10),
            !workflow.revalidation.who.isEmpty(),
            fault,
            review.numbers(),
            !review.verdicts.isEmpty()};
}

} // namespace

QList<RegisterEntry> readRegister(const QString& folder, Progress* progress) {
    QStringList paths;
    for (QDirIterator files(folder, {"*.miara"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        advance(progress, 0, 1);
        paths << files.next();
    }
    paths.sort();
    QList<RegisterEntry> entries;
    for (const QString& path : paths) {
        advance(progress, stats::count(entries), stats::count(paths));
        try {
            entries << entryFor(path);
        } catch (const Problem& problem) {
            entries << RegisterEntry{.path = path, .fault = problem.message};
        }
    }
    return entries;
}

} // namespace miara
