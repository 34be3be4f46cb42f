#include "core/records/scope.h"

#include "core/study/common_names.h"

#include <QSet>

namespace miara {
namespace {

/// What was signed of one analyte.
struct SignedVerdicts {
    QString analyte{};
    Outcome whole = Outcome::NotApplicable;
    QStringList matrices{};
    QStringList passing{};
};

/// In the study's order. An analyte's report on all its rows comes before those on its matrices.
QList<SignedVerdicts> signedVerdicts(const QList<Result>& results) {
    QList<SignedVerdicts> all;
    for (const Result& result : results) {
        if (result.analysis != report::step)
            continue;
        if (result.matrix.isEmpty() || all.isEmpty()) {
            all << SignedVerdicts{result.analyte, result.verdict};
            continue;
        }
        all.last().matrices << result.matrix;
        if (result.verdict == Outcome::Pass)
            all.last().passing << result.matrix;
    }
    return all;
}

SignedVerdicts signedVerdictsOf(const Study& revision, const QString& analyte) {
    const QList<SignedVerdicts> all = signedVerdicts(revision.signedResults.results);
    return all.value(std::ranges::find(all, analyte, &SignedVerdicts::analyte) - all.begin());
}

QString numberedTerm(const char* stem, qsizetype index) {
    return stem + QString::number(index + 1).rightJustified(4, u'0');
}

QString inMatrices(const QString& analyte, const QStringList& matrices) {
    return analyte.isEmpty() ? matrices.join(", ") : QString("%1 (%2)").arg(analyte, matrices.join(", "));
}

} // namespace

QMap<QString, QString> termsOfScope(const QList<Result>& results) {
    const QList<SignedVerdicts> all = signedVerdicts(results);
    QMap<QString, QString> terms;
    QStringList inScope;
    for (qsizetype i = 0; i < all.size(); ++i) {
        if (all[i].whole == Outcome::Pass || !all[i].passing.isEmpty())
            inScope << all[i].analyte;
        if (all[i].whole != Outcome::Pass && !all[i].passing.isEmpty())
            terms.insert(numberedTerm("matrices.", i), all[i].passing.join("; "));
    }
    if (inScope.isEmpty())
        throw Refusal(Text::tr("No analyte meets the criteria, so the method would have no scope."));
    for (qsizetype i = 0; i < inScope.size() && inScope.size() < all.size(); ++i)
        terms.insert(numberedTerm("scope.", i), inScope[i]);
    return terms;
}

QMap<QString, QStringList> limitedMatrices(const Entry& approval, const Content& content) {
    QMap<QString, QStringList> limited;
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        if (const auto term = approval.terms.find(numberedTerm("matrices.", i)); term != approval.terms.end())
            limited.insert(content.analytes[i].name, term->split("; "));
    return limited;
}

ScopeWords scopeWords(const Study& revision, const ApprovalStatus& status) {
    if (status.scope.isEmpty() && status.matrices.isEmpty())
        return {};
    const QSet<QString> inScope(status.scope.begin(), status.scope.end());
    QStringList covered;
    QStringList left;
    for (const SignedVerdicts& each : signedVerdicts(revision.signedResults.results)) {
        if (!status.matrices.contains(each.analyte)) {
            (inScope.isEmpty() || inScope.contains(each.analyte) ? covered : left) << each.analyte;
            continue;
        }
        const QStringList approved = status.matrices[each.analyte];
        QStringList others = each.matrices;
        others.removeIf([&](const QString& matrix) { return approved.contains(matrix); });
        covered << inMatrices(each.analyte, approved);
        left << inMatrices(each.analyte, others);
    }
    return {covered.join(", "), left.join(", ")};
}

Outcome verdictInScope(const Study& revision, const ApprovalStatus& status) {
    QList<Outcome> verdicts;
    for (const Result& result : revision.signedResults.results)
        if (result.analysis == report::step && (status.scope.isEmpty() || status.scope.contains(result.analyte)) &&
            status.matrices.value(result.analyte, {QString()}).contains(result.matrix))
            verdicts << result.verdict;
    return combined(verdicts);
}

QStringList coveredMatrices(const Study& revision, const ApprovalStatus& status, const QString& analyte) {
    if (!status.scope.isEmpty() && !status.scope.contains(analyte))
        return {};
    QStringList matrices = signedVerdictsOf(revision, analyte).passing;
    matrices.removeIf([&](const QString& matrix) { return !status.covers(analyte, matrix); });
    return matrices;
}

Coverage coverageOf(const Study& revision, const ApprovalStatus& status, const QString& analyte,
                    const QString& matrix) {
    const auto objecting = [](const Text& objection) { return Coverage{.objection = objection}; };
    if (revision.content.indexOf(analyte) < 0)
        return objecting(Text::tr("The study has no analyte “%1”.").arg(analyte));
    if (!status.scope.isEmpty() && !status.scope.contains(analyte))
        return objecting(Text::tr("This analyte is outside the scope of the approval."));
    const SignedVerdicts verdicts = signedVerdictsOf(revision, analyte);
    if (verdicts.whole != Outcome::Pass && verdicts.passing.isEmpty())
        return objecting(Text::tr("The study did not find the method fit for this analyte."));
    if (const QString planned = revision.content.setting(allAnalytes, plan::matrix); verdicts.matrices.isEmpty())
        return planned.contains(matrix.simplified(), Qt::CaseInsensitive) || matrix.simplified().isEmpty()
                   ? Coverage()
                   : objecting(Text::tr("The study has no matrix “%1”. It covers: %2.").arg(matrix, planned));
    const QStringList covered = coveredMatrices(revision, status, analyte);
    if (matrix.simplified().isEmpty())
        return covered.size() == 1
                   ? Coverage{covered.front()}
                   : objecting(Text::tr("Each matrix has its own uncertainty and range. Name the sample's: %1.")
                                   .arg(covered.join("; ")));
    const auto isAsked = [&](const QString& name) {
        return name.compare(matrix.simplified(), Qt::CaseInsensitive) == 0;
    };
    const QString named =
        verdicts.matrices.value(std::ranges::find_if(verdicts.matrices, isAsked) - verdicts.matrices.begin());
    if (named.isEmpty())
        return objecting(Text::tr("The study has no matrix “%1”. It covers: %2.").arg(matrix, covered.join("; ")));
    if (!status.covers(analyte, named))
        return objecting(Text::tr("The matrix “%1” is outside the scope of the approval.").arg(named));
    if (!covered.contains(named))
        return objecting(Text::tr("The study did not find the method fit for the matrix “%1”.").arg(named));
    return {named};
}

} // namespace miara
