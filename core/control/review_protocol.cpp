#include "core/control/review_protocol.h"

#include "core/analyses/chart/dates.h"
#include "core/control/charts_protocol.h"
#include "core/control/record_protocol.h"
#include "core/control/record_verification.h"
#include "core/control/review_reservations.h"
#include "core/control/rounds.h"
#include "core/report/history_text.h"
#include "core/study/digest.h"

#include <cmath>

namespace miara {
namespace {

/// A review's figures of bias and uncertainty, in per cent or in the unit of their chart.
struct ReviewFigures {
    const Findings& found;
    const ControlChart& chart;

    [[nodiscard]] QString unit() const { return chart.intervalScale ? chart.unit() : QString("%"); }
    [[nodiscard]] double value(const QString& key) const { return found.value(reviewKey(chart, key)); }
    [[nodiscard]] bool has(const QString& key) const { return found.has(reviewKey(chart, key)); }
    [[nodiscard]] Text shown(const QString& key) const {
        return (key == u"target" ? Text::brief : Text::digits)(value(key), 3).withUnit(unit());
    }
    [[nodiscard]] Text bias(const QString& key) const {
        return chart.intervalScale ? Text::digits(value(key), 2) : Text::places(value(key), 2);
    }
    [[nodiscard]] Text filledIn(const char* pattern, const QStringList& keys) const {
        QList<Text> numbers;
        for (const QString& key : keys)
            numbers << Text::brief(std::abs(value(key)), 4);
        return Text::notation(pattern).withArguments(numbers);
    }
};

Text holdingWords(Outcome outcome) {
    const Text words = outcome == Outcome::Pass           ? Text::tr("holds")
                       : outcome == Outcome::Fail         ? Text::tr("does not hold")
                       : outcome == Outcome::Inconclusive ? Text::tr("cannot be told")
                                                          : Text();
    return Text::join({outcomeSign(outcome), words}, "\u00a0");
}

Paragraph reviewConclusion(const Review& review) {
    const auto about = [&](const char* check, const Text& holds, const Text& fails, const Text& open) {
        const Outcome outcome = review.outcome(check);
        QStringList names;
        for (const ChartReview& each : review.charts)
            if (each.outcome(check) == outcome)
                names << each.chart.name;
        return outcome == Outcome::NotApplicable ? Text()
               : outcome == Outcome::Pass        ? holds
                                                 : (outcome == Outcome::Fail ? fails : open).arg(names.join(", "));
    };
    const Text words =
        Text::join({about("uncertainty", Text::tr("The signed U still holds."),
                          Text::tr("The signed U no longer holds for: %1. Revise the study."),
                          Text::tr("The runs cannot tell whether the signed U holds for: %1.")),
                    about("target", Text::tr("The target U is met."), Text::tr("The target U is not met for: %1."),
                          Text::tr("The runs cannot tell whether the target U is met for: %1.")),
                    about("controls", Text::tr("The positive and negative controls hold."),
                          Text::tr("Too many controls were wrong for: %1."),
                          Text::tr("The runs cannot tell whether the controls hold for: %1."))});
    return {words.isEmpty() ? Text::tr("There is no signed U to set these runs against.") : words,
            Paragraph::Verdict,
            combined({review.outcome("uncertainty"), review.outcome("target"), review.outcome("controls")})};
}

TableBlock reviewOverview(const Review& review) {
    TableBlock table{{Text::tr("Chart"), Text::tr("Control runs"), Text::tr("Out of control"),
                      Text::tr("Limits of the chart"), Text::tr("U found"), Text::tr("Signed U"),
                      Text::tr("Target U")}};
    for (const ChartReview& each : review.charts) {
        const std::span<const Run> runs = each.chart.between(review.days.from, review.days.to);
        table.rows << QList<TableCell>{each.chart.name, runs.size(),
                                       std::ranges::count(runs, stats::RunVerdict::OutOfControl, &Run::verdict)};
        if (!chart::hasLimits(each.chart.kind)) {
            table.rows.last() << holdingWords(each.outcome("controls")) << QList<TableCell>(3);
            continue;
        }
        const Findings none;
        const LimitsProposal last = runs.empty() ? LimitsProposal() : each.stretches.last().proposal;
        const auto deciding = [&](const char* check) {
            return ReviewFigures{runs.empty() ? none : *each.deciding(check), each.chart};
        };
        const auto against = [&](const char* check, const char* key) {
            return Text::join(
                {deciding(check).has(key) ? deciding(check).shown(key) : Text(), holdingWords(each.outcome(check))},
                "\n");
        };
        table.rows.last() << (last.newSd || last.newCentre ? Text::tr("new ones proposed") : Text::tr("stay"))
                          << deciding("uncertainty").shown("expanded")
                          << against("uncertainty", "validation.expanded") << against("target", "target");
    }
    // A qualitative method has no U.
    if (std::ranges::none_of(review.charts,
                             [](const ChartReview& each) { return chart::hasLimits(each.chart.kind); })) {
        table.header = table.header.first(3) << Text::tr("Outcome");
        for (QList<TableCell>& row : table.rows)
            row.resize(4);
    }
    return table;
}

/// Changes to runs and remarks that were already on record, made from the review's first day on.
TableBlock correctionsIn(const Study& record, qsizetype entries, const DateRange& days) {
    TableBlock table{{Text::tr("When and who"), Text::tr("What"), Text::tr("Old value"), Text::tr("New value"),
                      Text::tr("Reason")}};
    for (qsizetype i = 0; i < entries; ++i) {
        const Entry& entry = record.history[i];
        if (entry.when.left(10) < isoDate(days.from))
            continue;
        for (const Change& change : entry.changes)
            if (correctsRuns({change}) ||
                (change.subject == chart::runs && (!entry.reason.isEmpty() || entry.action == u"altered")))
                table.rows << QList<TableCell>{Text::join({Text::time(entry.when), entry.who}, "\n")} +
                                  changeCells(change) +
                                  QList<TableCell>{entry.reason.isEmpty() ? actionName(entry.action)
                                                                          : entry.reason};
    }
    return table;
}

Text withinLabFormula(const ReviewFigures& found) {
    if (found.value("samples.cv") > 0)
        return found.filledIn(found.chart.intervalScale ? "√(s² + s_r²) = √(%1² + %2²)"
                                                        : "√(CV² + CV_r²) = √(%1² + %2²)",
                              {"observed.cv", "samples.cv"});
    return found.chart.intervalScale ? Text::notation("s")
                                     : found.filledIn("100·s/x̄ = 100·%1/%2", {"observed.sd", "observed.mean"});
}

Figures uncertaintyFigures(const ReviewFigures& found) {
    const bool inUnit = found.chart.intervalScale;
    const auto figure = [&](const char* key, const Text& label, const Text& formula) {
        return Figure{reviewKey(found.chart, key),       label,        found.value(key),
                      Text::digits(found.value(key), 3), found.unit(), formula};
    };
    Figures figures{
        figure("within_lab.u", Text::tr("Within-laboratory reproducibility, u(R_w)"), withinLabFormula(found))};
    if (!found.has("expanded"))
        return figures << Figure{"expanded",
                                 Text::tr("Expanded uncertainty, U"),
                                 stats::missing,
                                 Text::tr("cannot be calculated"),
                                 {},
                                 Text::tr("Nothing tells the bias: the control material has no reference value.")};
    if (chart::takesLogarithms(found.chart.kind) && !found.has("bias.left"))
        return figures << figure(
                              "bias.u",
                              Text::tr("The matrix, chance in the study's usual count, and any shift of the mean"),
                              found.filledIn("√(u_0² + Δ²) = √(%1² + %2²)", {"validation.rest", "bias.shift"}))
                       << figure("expanded", Text::tr("U of a usual result"),
                                 found.filledIn("%1·√(%2² + %3²)", {"k", "within_lab.u", "bias.u"}));
    if (found.has("validation.rest"))
        figures << figure("validation.rest", Text::tr("What the signed U holds besides precision, u_0"),
                          Text::notation(inUnit ? "√((U/k)² − s_I²)" : "√((U/k)² − CV_I²)"));
    const Text ofBias = !found.has("bias.left")
                            ? found.filledIn("√(u_0² + Δ²) = √(%1² + %2²)", {"validation.rest", "bias.shift"})
                            : Text::join({found.filledIn("√(b² + u(x̄)² + u(C_ref)²) = √(%1² + %2² + %3²)",
                                                         {"bias.left", "bias.error", "reference.u"}),
                                          found.has("validation.rest") ? Text::notation("u(b) ≥ u_0") : Text()},
                                         "; ");
    return figures << figure("bias.u", Text::tr("Uncertainty of the bias, u(b)"), ofBias)
                   << figure("expanded", Text::tr("Expanded uncertainty, U"),
                             found.filledIn("U = k·√(u(R_w)² + u(b)²) = %1·√(%2² + %3²)",
                                            {"k", "within_lab.u", "bias.u"}));
}

Checks validationChecks(const ReviewFigures& figures) {
    const Findings& found = figures.found;
    Checks checks;
    const auto add = [&](const QString& key, const Text& label, const Text& required, const Text& seen,
                         const Text& advice) {
        const Outcome outcome = found.checks.value(key, Outcome::NotApplicable);
        const Text open =
            found.value("observed.n") < chart::fewestRuns
                ? Text::tr("The data are not enough to decide.")
                : Text::tr("Chance, or what the control sample leaves out, may explain the difference.");
        if (outcome != Outcome::NotApplicable)
            checks << Check{
                key,  label,   Text::notation("≤ %1").arg(required),
                seen, outcome, outcome == Outcome::Pass ? Text() : outcome == Outcome::Fail ? advice : open};
    };
    add(chart::spreadCheck, Text::tr("s is no larger than in the study (F test)"),
        Text::digits(found.value(chart::spreadCheck + ".critical"), 3),
        Text::digits(found.value(chart::spreadCheck + ".f"), 3), Text::tr("The spread has grown."));
    if (figures.has("expanded.allowed"))
        add("uncertainty", Text::tr("The signed U, with its allowance"), figures.shown("expanded.allowed"),
            figures.shown("expanded"), Text::tr("Open a new revision of the study with these runs."));
    add("target", Text::tr("Target U"), figures.shown("target"), figures.shown("expanded"),
        Text::tr("A criterion is not met."));
    return checks;
}

QList<Block> againstValidation(const Findings& found, const ControlChart& chart) {
    const ReviewFigures figures{found, chart};
    QList<Block> blocks;
    if (found.has("validation.sd")) {
        TableBlock table{
            {{}, Text::tr("In the study"), Text::tr("In these runs")},
            {{axisTitle(Text::notation(chart::plotsRanges(chart.kind) && !chart::takesLogarithms(chart.kind) ? "s_r"
                                                                                                             : "s"),
                        chart.unit()),
              Text::digits(found.value("validation.sd"), 3), Text::digits(found.value("observed.sd"), 3)}}};
        if (figures.has("within_lab.u") && (!chart::takesLogarithms(chart.kind) || figures.has("bias.left")))
            table.rows << QList<TableCell>{axisTitle(Text::tr("Bias"), figures.unit()),
                                           figures.bias("validation.bias"), figures.bias("bias")};
        if (figures.has("within_lab.u"))
            table.rows << QList<TableCell>{axisTitle(Text::notation("U"), figures.unit()),
                                           Text::digits(figures.value("validation.expanded"), 3),
                                           Text::digits(figures.value("expanded"), 3)};
        blocks << table;
    }
    if (figures.has("within_lab.u"))
        blocks << uncertaintyFigures(figures);
    if (const Checks checks = validationChecks(figures); !checks.isEmpty())
        blocks << checks;
    for (const Text& note : found.notes)
        blocks << Paragraph{note, Paragraph::Note};
    return blocks;
}

QList<Block> reviewedPeriodBlocks(const ControlChart& chart, const QList<ReviewedPeriod>& stretches) {
    QList<Block> blocks;
    for (const ReviewedPeriod& stretch : stretches) {
        const Text span = isoDate(stretch.days.from) + " – " + isoDate(stretch.days.to);
        if (!chart::hasLimits(chart.kind)) {
            blocks
                << Heading{Text::join({Text::tr("Right results"), span}, ", ")}
                << Checks{
                       {"controls", Text::tr("Right results"),
                        Text::tr("at least 95 %, in %1 runs or more").arg(chart::fewestRuns),
                        Text::tr("%1 of %2").arg(Text::exact(stretch.found.value("controls.right")), stretch.runs),
                        stretch.found.checks.value("controls")}};
            continue;
        }
        blocks << Heading{Text::join({Text::tr("Review of the limits"), span}, ", ")}
               << limitsReviewBlocks(stretch.found, chart, chart.periods[stretch.period]);
        if (const QList<Block> compared = againstValidation(stretch.found, chart); !compared.isEmpty())
            blocks << Heading{Text::join({Text::tr("Precision, bias and uncertainty"), span}, ", ")} << compared;
    }
    return blocks;
}

TableBlock reviewerTable(const Entry& entry) {
    const Text role = entry.terms.value("role") == u"manager" ? Text::tr("Manager") : Text::tr("role not checked");
    const Text signature =
        Text::join({Text::notation("%1 (%2)").arg(entry.who, role), Text::time(entry.when),
                    Text::tr("signed electronically: %1").arg(actionName(entry.action)),
                    Text::tr("key %1").arg(shortFingerprint(entry.signature.publicKey)), entry.reason},
                   "\n");
    return {{Text::tr("Reviewed by")}, {{entry.exists() ? signature : Text()}}, TableBlock::Signatures};
}

QList<Block> signedLimitsIn(const Study& record, qsizetype entries) {
    TableBlock table{{Text::tr("When and who"), Text::tr("Chart"), Text::tr("Reason")}};
    for (qsizetype i = 0; i < entries; ++i) {
        const Entry& entry = record.history[i];
        if (entry.action != u"period")
            continue;
        QStringList names;
        std::ranges::transform(entry.changes, std::back_inserter(names), &Change::analyte);
        table.rows << QList<TableCell>{
            Text::join(
                {Text::time(entry.when), entry.terms.value("staff") == u"listed"
                                             ? Text(entry.who)
                                             : Text::tr("%1 (not checked against a staff list)").arg(entry.who)},
                "\n"),
            names.join(", "), entry.reason};
    }
    return table.rows.isEmpty() ? QList<Block>() : QList<Block>{Heading{Text::tr("Signed limits")}, table};
}

/// Those of its days, as the record stood. Scores come late, so those that the last review could not know are
/// added.
QList<Block> roundsOfReview(Study record, const Content& content, qsizetype entries, const DateRange& days,
                            const std::optional<Laboratory>& laboratory) {
    record.content = content;
    record.history.resize(entries);
    QList<RecordedRound> rounds = recordedRounds(record, {laboratory});
    const QList<qsizetype> earlier = rounds.isEmpty() ? QList<qsizetype>() : signedReviews(record);
    const qsizetype known =
        earlier.isEmpty()
            ? rounds.size()
            : contentFromHistory(record, earlier.last()).table(allAnalytes, chart::rounds).rows.size();
    rounds.removeIf([&](const RecordedRound& round) {
        return round.date > days.to || (round.date < days.from && round.row < known);
    });
    return rounds.isEmpty() ? QList<Block>()
                            : QList<Block>{Heading{Text::tr("Proficiency rounds")}} + roundBlocks(rounds);
}

/// Sets the report's state and banner. `whole` is whether the record is intact, and `rejected` whether the staff
/// list objects to the signature.
void stateWorthOfReview(Report& report, const Entry& signature, const ApprovalContext& context, bool whole,
                        bool rejected) {
    const bool unsaved = signature.exists() && context.onDisk && !context.onDisk->contains(signature.hash);
    report.inForce = signature.exists() && !rejected && !unsaved;
    if (!whole) {
        report.state = "changed";
        report.banner = ApprovalStatus{ApprovalStatus::Changed}.banner();
    } else if (rejected) {
        report.state = "rejected";
        report.banner = ApprovalStatus{ApprovalStatus::Rejected}.banner();
    } else if (report.inForce) {
        const bool checked = context.laboratory || signature.terms.value("staff") == u"listed";
        report.state = "reviewed";
        report.banner =
            Text::join({Text::tr("REVIEWED"), checked ? Text() : Text::tr("SIGNERS NOT CHECKED")}, ". ");
    } else {
        report.state = "draft";
        report.banner = ApprovalStatus{ApprovalStatus::Unapproved}.banner();
    }
}

} // namespace

QList<Block> reviewSummary(const Review& review, const Study& record, qsizetype entries) {
    QList<Block> blocks{reviewConclusion(review), reviewOverview(review), Heading{Text::tr("Reservations")}};
    const qsizetype before = blocks.size();
    for (const ChartReview& each : review.charts) {
        if (each.stretches.isEmpty())
            blocks << Paragraph{Text::join({each.chart.name, Text::tr("There are no runs in these days.")}, ": "),
                                Paragraph::Warning};
        for (const ReviewedPeriod& stretch : each.stretches)
            for (const Reservation& reservation : stretch.found.reservations)
                blocks << Paragraph{Text::join({each.chart.name, reservation.text}, ": "), Paragraph::Warning};
    }
    if (const qsizetype corrections = correctionsIn(record, entries, review.days).rows.size(); corrections > 0)
        blocks << Paragraph{
            Text::tr("%n correction(s) to what was on record; the protocol lists them.", nullptr, corrections),
            Paragraph::Warning};
    for (const Text& reservation : reservationsOfHistory(review, record, entries))
        blocks << Paragraph{reservation, Paragraph::Warning};
    if (blocks.size() == before)
        blocks << Paragraph{Text::tr("There are none.")};
    return blocks;
}

TableBlock changesFromOutside(const Study& record) {
    TableBlock table{{Text::tr("What"), Text::tr("Old value"), Text::tr("New value")}};
    for (const Entry& entry : record.history)
        for (const Change& change : entry.action == u"altered" ? entry.changes : QList<Change>())
            table.rows << changeCells(change);
    return table;
}

Report reviewProtocol(const Study& record, const ReviewRequest& request, Progress* progress) {
    QList<Text> faults = recordFaults(record);
    const bool whole = faults.isEmpty();
    const Entry asked = record.history.value(request.signedAt);
    const Entry signature = whole ? asked : Entry();
    const qsizetype entries = signature.exists() ? request.signedAt : record.history.size();
    const Content content = signature.exists() ? contentFromHistory(record, entries) : record.content;
    const Review review = reviewOf(content, asked.exists() ? daysOf(asked) : request.days, progress, signature);
    const std::optional<Laboratory>& laboratory = request.approvalContext.laboratory;
    const Text objection = signature.exists() && laboratory ? laboratory->objection(signature) : Text();
    if (!objection.isEmpty())
        faults << objection;
    QList<Block> blocks = recordFacts(content, review.days, faults.mid(0, 5) + request.notices) +
                          reviewSummary(review, record, entries);
    if (signature.terms.contains("next_review"))
        blocks << Paragraph{Text::tr("This is the method's periodic review. The next one is due on %1.")
                                .arg(signature.terms["next_review"])};
    blocks << roundsOfReview(record, content, entries, review.days, laboratory);
    blocks << signedLimitsIn(record, entries);
    if (const TableBlock corrections = correctionsIn(record, entries, review.days); !corrections.rows.isEmpty())
        blocks << Heading{Text::tr("Corrections")} << corrections;
    const Text title = Text::tr("Review of control charts");
    Report report = letterheadOf(content);
    report.sections << controlSection(content, title, blocks << reviewerTable(signature));
    for (qsizetype i = 0; i < review.charts.size(); ++i) {
        report.sections << controlSection(
            content, title,
            chartBlocks(Inputs(content, i), review.charts[i].chart, review.days,
                        reviewedPeriodBlocks(review.charts[i].chart, review.charts[i].stretches)));
        for (const ReviewedPeriod& stretch : review.charts[i].stretches)
            report.findings << stretch.found;
    }
    stateWorthOfReview(report, signature, request.approvalContext, whole, !objection.isEmpty());
    report.identity = Text::tr("Control record %1").arg(record.id);
    report.fingerprint = !whole ? "–" : shortFingerprint(signature.exists() ? signature.hash : sealOf(record));
    return report;
}

} // namespace miara
