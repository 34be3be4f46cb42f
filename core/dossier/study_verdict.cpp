#include "core/dossier/study_verdict.h"

#include "core/analyses/common/replicates.h"
#include "core/study/steps.h"

namespace miara {
namespace {

QString namesOf(const QStringList& analytes) {
    constexpr qsizetype mostNamed = 20;
    return analytes.mid(0, mostNamed).join(", ") +
           (analytes.size() > mostNamed ? QString(", … (%1)").arg(analytes.size()) : QString());
}

} // namespace

AnalyteVerdict verdictOf(Evaluator& evaluator) {
    const Findings& report = evaluator.of(report::step).first();
    AnalyteVerdict found{evaluator.inputs().analyte(),
                         report.problem.isEmpty() ? report.verdict : Outcome::Inconclusive,
                         report.deviationAccepted};
    std::ranges::transform(report.reservations, std::back_inserter(found.reservations), &Reservation::text);
    for (const Step& each : steps())
        if (each.isCharacteristic() && report.fails(each.id))
            if (const QString text = evaluator.inputs().text(settingKind(each.justification())); !text.isEmpty())
                found.justifications << Text::join({each.title, text}, ": ");
    found.matrices = matrixVerdicts(evaluator);
    found.conclusion = conclusionOf(evaluator, report::step);
    return found;
}

Paragraph studyStatement(const QList<AnalyteVerdict>& analytes) {
    QList<Outcome> verdicts;
    std::ranges::transform(analytes, std::back_inserter(verdicts), &AnalyteVerdict::verdict);
    const Outcome verdict = combined(verdicts);
    const bool deviation =
        verdict == Outcome::Pass && std::ranges::any_of(analytes, &AnalyteVerdict::deviationAccepted);
    const bool fitInSomeMatrix = std::ranges::any_of(analytes, [](const AnalyteVerdict& each) {
        return each.verdict == Outcome::Fail &&
               std::ranges::count(each.matrices, Outcome::Pass, &MatrixVerdict::verdict) > 0;
    });
    const Text statement =
        analytes.size() == 1 ? analytes.front().conclusion
        : fitInSomeMatrix
            ? Text::tr("For some of its analytes or matrices, the method is not fit for its intended use.")
        : verdict == Outcome::Fail && verdicts.contains(Outcome::Pass)
            ? Text::tr("For some of its analytes, the method is not fit for its intended use.")
            : fitnessStatement(verdict, deviation);
    const Text counts = Text::tr("Analytes that meet the criteria: %1; that do not: %2; incomplete: %3.")
                            .arg(verdicts.count(Outcome::Pass), verdicts.count(Outcome::Fail),
                                 verdicts.count(Outcome::Inconclusive));
    return {
        Text::join({statement, analytes.size() > 1 ? counts : Text()}), Paragraph::Verdict, verdict, {}, deviation};
}

Text analytesNotMet(const QList<AnalyteVerdict>& analytes) {
    QList<Text> parts;
    for (const auto& [outcome, sentence] : {std::pair(Outcome::Fail, Text::tr("Not met: %1.")),
                                            std::pair(Outcome::Inconclusive, Text::tr("Incomplete: %1."))}) {
        QStringList names;
        for (const AnalyteVerdict& each : analytes) {
            QStringList matrices;
            for (const MatrixVerdict& part : each.parts())
                if (part.verdict == outcome)
                    matrices << part.matrix;
            if (matrices.size() == each.parts().size())
                names << each.analyte;
            else if (!matrices.isEmpty())
                names << QString("%1 (%2)").arg(each.analyte, matrices.join(", "));
        }
        if (!names.isEmpty())
            parts << sentence.arg(namesOf(names));
    }
    return Text::join(parts);
}

QList<Text> studyReservations(const QList<AnalyteVerdict>& analytes) {
    if (analytes.size() == 1)
        return analytes.front().reservations;
    Grouped<std::pair<Text, QStringList>> grouped;
    for (const AnalyteVerdict& each : analytes)
        for (const Text& reservation : each.reservations) {
            auto& [text, names] = grouped[reservation.plain(Language::English)];
            text = reservation;
            names << each.analyte;
        }
    QList<Text> all;
    for (const auto& [words, group] : grouped.items)
        all << Text::join(
            {group.second.size() == analytes.size() ? Text::tr("All analytes") : namesOf(group.second),
             group.first},
            " – ");
    return all;
}

} // namespace miara
