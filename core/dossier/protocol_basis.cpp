#include "core/dossier/protocol_basis.h"

#include "core/study/editing.h"

namespace miara {
namespace {

Study revisionToPrint(const Study& whole, int revision, bool intact) {
    Study study = atRevision(whole, revision == 0 ? whole.revision() : revision);
    // The stored results of a changed file prove nothing.
    if (!intact)
        study.signedResults = {};
    return study;
}

} // namespace

ProtocolBasis::ProtocolBasis(const Study& whole, ProtocolRequest asked, Progress* watched)
    : request(std::move(asked)), progress(watched), faults(integrityFaults(whole)),
      study(revisionToPrint(whole, request.revision, faults.isEmpty())),
      approvalStatus(approvalStatusOf(whole, study.revision(), request.approvalContext, faults)),
      m_evaluators(study) {
    if (request.form != "all" && std::ranges::count(forms(), request.form, &Form::id) == 0)
        throw Problem(Text::tr("There is no form “%1”.").arg(request.form));
    if (request.compact && !isDossier() && request.form != report::form)
        throw Problem(
            Text::tr("Only the dossier and the report have a compact form; “%1” has none.").arg(request.form));
    for (const Step& each : steps())
        if (request.form == "all" || request.form == report::form || stepsOfForm(request.form).contains(each.id))
            m_steps << each.id;
}

bool ProtocolBasis::anyPlans(const QString& step) const {
    for (qsizetype position = 0; position < count(); ++position)
        if (isPlanned(study.content, analyte(position), step) &&
            Inputs(study.content, analyte(position), errataAfter(study.signedResults.version)).plans(step))
            return true;
    return false;
}

QList<Findings> ProtocolBasis::findings(Evaluator& evaluator) const {
    QList<Findings> all;
    for (const QString& id : m_steps)
        all += evaluator.ifPlanned(id).levels;
    for (const QString& matrix : evaluator.matrices())
        all += findings(evaluator.inMatrix(matrix));
    return all;
}

} // namespace miara
