#include "ui/approval/signing_summary.h"

#include "core/analyses/report/scope_figures.h"
#include "core/report/history_text.h"
#include "core/study/difference.h"
#include "core/study/workflow.h"
#include "ui/study/analyte_verdicts.h"

#include <cmath>

namespace miara {
namespace {

/// More would push all else out of sight; the table of analytes has every outcome.
constexpr qsizetype mostFailuresListed = 12;

Text inBrief(const KeyFigures& all) {
    QList<Text> figures;
    for (const KeyFigure& figure : all)
        figures << Text::join({figure.shown, figure.place});
    return figures.isEmpty() ? QString("–") : Text::join(figures.mid(0, 4), "; ");
}

/// For a method that has no range, and no single U.
Text figuresOfSteps(Evaluator& evaluator) {
    QList<Text> figures;
    for (const Step& each : plannedCharacteristics(evaluator.inputs()))
        for (const KeyFigure& figure : keyFiguresOf(evaluator, each.id))
            figures << Text::join({figure.label, figure.shown}, ": ");
    return figures.isEmpty() ? QString("–") : Text::join(figures, "; ");
}

/// The figures that miss their limits; where it has none to show, the step's conclusion.
Text shortfallOf(Evaluator& evaluator, const QString& step) {
    constexpr qsizetype mostLines = 3;
    const auto isKnown = [](const Text& number) { return std::isfinite(number.value()); };
    QList<Text> lines;
    for (const Requirement& line : requirementsOf(evaluator, step))
        if (line.outcome == Outcome::Fail && std::ranges::any_of(line.found.numbers(), isKnown) &&
            !line.required.isEmpty())
            lines << Text::join({std::isnan(line.level) ? Text() : line.characteristic,
                                 Text::tr("found: %1; required: %2").arg(line.found.onOneLine(), line.required)},
                                " – ");
    if (lines.size() > mostLines)
        lines = lines.first(mostLines) << Text::tr("and %n more", nullptr, lines.size() - mostLines);
    return (lines.isEmpty() ? conclusionOf(evaluator, step) : Text::join(lines, "\n")).forPaper();
}

QList<Paragraph> failuresOf(Evaluator& evaluator, const Text& place) {
    QList<Paragraph> failures;
    const Findings& report = evaluator.of(report::step).first();
    for (const Step& each : plannedCharacteristics(evaluator.inputs())) {
        const bool fails = report.fails(each.id);
        if (fails || toneOf(evaluator.of(each.id).state()) != Outcome::Pass)
            failures << Paragraph{
                Text::join({Text::join({place, each.title}, " – "), shortfallOf(evaluator, each.id)}, ": "),
                Paragraph::Warning, fails ? Outcome::Fail : Outcome::Inconclusive};
    }
    return failures;
}

TableBlock identityOf(const Study& study, const QList<QList<SignedPart>>& parts) {
    const Workflow workflow = workflowOf(study);
    const QString method = study.content.setting(allAnalytes, plan::method);
    TableBlock facts{.style = TableBlock::Facts};
    const auto add = [&](const Text& label, const Text& value) {
        facts.rows << QList<TableCell>{label, value};
        facts.rows.last().last().strong = true;
    };
    add(Text::tr("Test method"),
        Text::tr("%1, revision %2").arg(method.isEmpty() ? Text::tr("no name") : method, workflow.revision));
    for (const auto& [meaning, label] :
         {std::pair("prepared", Text::tr("Prepared by")), {"checked", Text::tr("Checked by")}})
        if (const Entry entry = workflow.signature(meaning); entry.exists())
            add(label, Text::join({entry.who, Text::time(entry.when)}, ", "));
    if (parts.size() == 1 && parts.front().size() == 1 && methodKindOf(study.content) != nullptr) {
        add(Text::tr("Found"), parts.front().front().range);
    } else if (parts.size() == 1 && parts.front().size() == 1) {
        add(Text::tr("Measuring range"), parts.front().front().range);
        add(Text::tr("Expanded uncertainty, U"), parts.front().front().uncertainty);
    }
    return facts;
}

QList<Block> failureBlocks(const QList<AnalyteVerdict>& verdicts, const QList<QList<SignedPart>>& parts) {
    QList<Paragraph> failures;
    for (const QList<SignedPart>& ofAnalyte : parts)
        for (const SignedPart& part : ofAnalyte)
            failures += part.failures;
    std::stable_partition(failures.begin(), failures.end(),
                          [](const Paragraph& each) { return each.outcome == Outcome::Fail; });
    QList<Block> blocks;
    if (const Text names = analytesNotMet(verdicts); verdicts.size() > 1 && !names.isEmpty())
        blocks << Paragraph{names};
    std::ranges::copy(failures.mid(0, mostFailuresListed), std::back_inserter(blocks));
    if (failures.size() > mostFailuresListed)
        blocks << Paragraph{Text::tr("The rest is in the protocol."), Paragraph::Note};
    return blocks;
}

/// Since this revision was last returned; if it never was, since the revision before it.
QList<Block> changeBlocks(const Study& study) {
    Entry returned;
    QList<Change> changes;
    for (const Entry& entry : withoutAbandoned(study.history)) {
        if (entry.action == "returned" && entry.revision == study.revision())
            std::tie(returned, changes) = std::pair(entry, QList<Change>());
        else if (returned.exists())
            changes += entry.changes;
    }
    QList<Block> blocks;
    if (returned.exists()) {
        blocks << Heading{Text::tr("Returned by %1 on %2").arg(returned.who, Text::time(returned.when))}
               << Paragraph{returned.reason} << Heading{Text::tr("What changed since")};
    } else if (!study.superseded.isEmpty()) {
        blocks << Heading{Text::tr("What differs from revision %1").arg(study.revision() - 1)};
        changes = differences(study.superseded.last().content, study.content);
    } else {
        return {};
    }
    return blocks << (changes.isEmpty() ? Block(Paragraph{Text::tr("Nothing was changed."), Paragraph::Warning})
                                        : Block(differencesTable(changes)));
}

TableBlock tableOfParts(const QList<AnalyteVerdict>& verdicts, const QList<QList<SignedPart>>& parts,
                        bool ofAmounts) {
    TableBlock table{{Text::tr("Analyte"), Text::tr("Outcome"), Text::tr("Measuring range"), Text::notation("U")}};
    for (const qsizetype analyte : poorestFirst(verdicts))
        for (const SignedPart& part : parts[analyte]) {
            const MatrixVerdict& own = part.outcome;
            table.rows << QList<TableCell>{Text::join({verdicts[analyte].analyte, own.matrix}, ", "),
                                           own.deviationAccepted
                                               ? Text::join({deviationSign(), fitnessStatement(own.verdict, true)})
                                               : outcomeText(own.verdict),
                                           part.range, part.uncertainty};
            table.rows.last()[1].strong = own.verdict != Outcome::Pass;
            table.rows.last().resize(ofAmounts ? 4 : 3);
        }
    if (!ofAmounts)
        table.header = table.header.first(2) << Text::tr("Found");
    return table;
}

QList<Block> weaknessBlocks(const QList<AnalyteVerdict>& verdicts) {
    QList<Block> blocks;
    for (const AnalyteVerdict& each : verdicts)
        for (const Text& justification : each.justifications)
            blocks << Paragraph{Text::join({verdicts.size() > 1 ? each.analyte : QString(), justification}, " – ")};
    if (!blocks.isEmpty())
        blocks.prepend(Heading{Text::tr("Justifications")});
    const QList<Text> reservations = studyReservations(verdicts);
    blocks << Heading{Text::tr("Reservations")};
    for (const Text& reservation : reservations)
        blocks << Paragraph{reservation, Paragraph::Warning};
    if (reservations.isEmpty())
        blocks << Paragraph{Text::tr("There are none.")};
    return blocks;
}

} // namespace

QList<SignedPart> signedParts(Evaluator& evaluator, const AnalyteVerdict& verdict) {
    QList<SignedPart> parts;
    for (const MatrixVerdict& part : verdict.parts()) {
        Evaluator& own = part.matrix.isEmpty() ? evaluator : evaluator.inMatrix(part.matrix);
        const bool plain = part.verdict == Outcome::Pass && !part.deviationAccepted;
        parts << SignedPart{
            part,
            methodKindOf(own.inputs().content()) != nullptr ? figuresOfSteps(own) : inBrief(figuresOfRange(own)),
            inBrief(figuresOfUncertainty(own)),
            plain ? QList<Paragraph>() : failuresOf(own, Text::join({verdict.analyte, part.matrix}, ", "))};
    }
    return parts;
}

QList<Block> signingSummary(const Study& study, const QList<AnalyteVerdict>& verdicts,
                            const QList<QList<SignedPart>>& parts, const QList<Text>& notices) {
    const JudgedSums sums = judgeSums({study.content});
    const QList<AnalyteVerdict> withSums = verdicts + verdictsOf(sums);
    QList<Block> blocks{identityOf(study, parts), studyStatement(withSums)};
    blocks += failureBlocks(withSums, parts);
    for (const Text& notice : notices)
        blocks << Paragraph{notice, Paragraph::Warning};
    blocks += changeBlocks(study);
    if (const TableBlock table = tableOfParts(verdicts, parts, methodKindOf(study.content) == nullptr);
        table.rows.size() > 1)
        blocks << Heading{Text::tr("All analytes")} << table;
    return blocks + sumVerdictBlocks(sums) + weaknessBlocks(withSums);
}

} // namespace miara
