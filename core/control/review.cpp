#include "core/control/review.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record_verification.h"
#include "core/stats/rates.h"

namespace miara {
namespace {

std::span<const Run> runsOfStretch(const ControlChart& chart, const ReviewedPeriod& stretch) {
    const std::span<const Run> days = chart.between(stretch.days.from, stretch.days.to);
    return {std::ranges::lower_bound(days, stretch.period, {}, &Run::period),
            std::ranges::upper_bound(days, stretch.period, {}, &Run::period)};
}

/// They hold while 95 % are right, and fail where chance can hardly explain how many were wrong.
void judgeControls(Findings& found, double runs) {
    constexpr double leastRight = 0.95;
    const double right = runs - found.value("out_of_control");
    found.set("observed.n", runs);
    found.set("controls.right", right);
    found.checks.insert("controls", stats::judgeRate(right, runs, leastRight) == Outcome::Fail ? Outcome::Fail
                                    : runs >= chart::fewestRuns && stats::atMost(leastRight * runs, right)
                                        ? Outcome::Pass
                                        : Outcome::Inconclusive);
}

void reviewStretch(ReviewedPeriod& stretch, const ControlChart& chart, double alpha) {
    const std::span<const Run> runs = runsOfStretch(chart, stretch);
    const Period& period = chart.periods[stretch.period];
    Findings& found = stretch.found;
    found.analyte = chart.name;
    found.analysis = chart::step;
    found.level = QString::number(stretch.period + 1);
    recordLimitsAndSignals(found, period, runs);
    found.set(chart::openRuns,
              static_cast<double>(std::ranges::count_if(runs, [&](const Run& run) { return chart.isOpen(run); })));
    stretch.runs = std::ssize(runs) - std::ranges::count(runs, stats::RunVerdict::NotJudged, &Run::verdict);
    if (chart::hasLimits(chart.kind)) {
        stretch.proposal =
            proposeLimits(chart, period, {period.baseline, period.limits.centre, 0, period.limits.sd}, runs, alpha);
        recordLimitsReview(found, stretch.proposal);
    } else {
        judgeControls(found, static_cast<double>(stretch.runs));
    }
    if (found.value(chart::openRuns) > 0)
        found.addReservation(Text::tr("%n out-of-control run(s) with no cause and action on record.", nullptr,
                                      static_cast<qsizetype>(found.value(chart::openRuns))));
    if (const qsizetype excluded = std::ranges::count(runs, true, &Run::excluded); excluded > 0)
        found.addReservation(
            Text::tr("%n run(s) with an excluded result left out of the statistics.", nullptr, excluded),
            Concern::LeftOut);
    if (stretch.runs < chart::fewestRuns)
        found.addReservation(
            Text::tr("Only %n run(s) from %1 to %2, where a review needs %3.", nullptr, stretch.runs)
                .arg(isoDate(stretch.days.from), isoDate(stretch.days.to), chart::fewestRuns),
            Concern::FewData);
}

/// The day after the reviewed ones, unless a run of one of those was added after the signature.
QDate firstUnreviewed(const Study& record, qsizetype signedAt, QDate reviewedTo) {
    QDate first = reviewedTo.addDays(1);
    for (const Entry& entry : record.history.mid(signedAt + 1))
        for (const Change& change : entry.changes)
            for (const QString& line : change.subject == chart::runs ? change.after.split(u'\n') : QStringList())
                if (const QDate day = QDate::fromString(line.left(10), Qt::ISODate); day.isValid())
                    first = std::min(first, day);
    return first;
}

QString termOfChart(const ChartReview& each) {
    const Findings& found = *each.deciding("uncertainty");
    QStringList parts{outcomeName(each.outcome("uncertainty"))};
    for (const double figure : {found.value(reviewKey(each.chart, "expanded")) /
                                    found.value(reviewKey(each.chart, "validation.expanded")),
                                found.value("k")})
        parts << (std::isfinite(figure) ? cellText(figure) : QString("-"));
    return parts.join(u' ');
}

void requireFitForPeriodicReview(const Review& review, const SigningRequest& signing) {
    if (isoDate(QDate::fromString(signing.nextReview, Qt::ISODate)) != signing.nextReview)
        throw Problem(Text::tr("“%1” is not a date of the form 2027-01-31.").arg(signing.nextReview));
    if (signing.nextReview <= signing.when.left(10))
        throw Problem(Text::tr("The next review must come after today."));
    if (!review.passes())
        throw Refusal(Text::tr(
            "Only a review in which the signed U and the controls hold for every chart, with no target missed "
            "and no signal open, can be the method's periodic review."));
}

} // namespace

const Findings* ChartReview::deciding(const QString& check) const {
    const auto weight = [&](const ReviewedPeriod& stretch) {
        const Outcome outcome = stretch.found.checks.value(check, Outcome::NotApplicable);
        return outcome == Outcome::Fail                                 ? 3
               : outcome == Outcome::NotApplicable                      ? 0
               : stretch.found.value("observed.n") >= chart::fewestRuns ? 2
                                                                        : 1;
    };
    const auto found = std::ranges::max_element(stretches.crbegin(), stretches.crend(), {}, weight);
    return found == stretches.crend() ? nullptr : &found->found;
}

Outcome ChartReview::outcome(const QString& check) const {
    return stretches.isEmpty() ? Outcome::NotApplicable
                               : deciding(check)->checks.value(check, Outcome::NotApplicable);
}

Outcome Review::outcome(const QString& check) const {
    QList<Outcome> outcomes;
    for (const ChartReview& each : charts)
        outcomes << each.outcome(check);
    return combined(outcomes);
}

bool Review::passes() const {
    // A qualitative method has no U, and only its controls to go by.
    const bool limited =
        std::ranges::any_of(charts, [](const ChartReview& each) { return chart::hasLimits(each.chart.kind); });
    return outcome(limited ? "uncertainty" : "controls") == Outcome::Pass && outcome("target") != Outcome::Fail &&
           outcome("controls") != Outcome::Fail && std::ranges::none_of(charts, [limited](const ChartReview& each) {
               return each.chart.openRuns() > 0 ||
                      (each.stretches.isEmpty() && (each.chart.kind == chart::Kind::X || !limited));
           });
}

QMap<QString, QString> Review::terms() const {
    QMap<QString, QString> all{{"from", isoDate(days.from)},
                               {"to", isoDate(days.to)},
                               {chart::reviewOutcome, outcomeName(outcome("uncertainty"))},
                               {"target", outcomeName(outcome("target"))}};
    if (outcome("controls") != Outcome::NotApplicable)
        all.insert("controls", outcomeName(outcome("controls")));
    for (const ChartReview& each : charts)
        for (const ReviewedPeriod& stretch : each.stretches) {
            QStringList figures;
            for (const char* key : {"runs", "out_of_control", "review.mean", "review.sd", "review.f", "review.t",
                                    "observed.sd", "expanded"}) {
                const double value =
                    stretch.found.value(key == std::string_view("expanded") ? reviewKey(each.chart, key) : key);
                figures << (std::isfinite(value) ? cellText(value) : QString("-"));
            }
            all.insert("figures." + stretch.found.level + u'.' + each.chart.name, figures.join(u' '));
        }
    for (const ChartReview& each : charts)
        if (each.outcome("uncertainty") != Outcome::NotApplicable)
            all.insert(chartTerm + each.chart.name, termOfChart(each));
    return all;
}

QMap<QString, ReviewedUncertainty> uncertaintiesOfReview(const Study& record, qsizetype place) {
    const Entry& entry = record.history[place];
    QMap<QString, QString> terms = entry.terms;
    // Miara 0.2.0 signed only the outcome of all charts together.
    if (!terms.contains(chart::allowance) &&
        terms.value(chart::reviewOutcome) != outcomeName(Outcome::NotApplicable)) {
        try {
            terms = reviewOf(contentFromHistory(record, place), daysOf(entry), nullptr, entry).terms();
        } catch (const Problem&) {
            for (const Analyte& each : record.content.analytes)
                terms.insert(chartTerm + each.name, entry.terms.value(chart::reviewOutcome));
        }
    }
    QMap<QString, ReviewedUncertainty> charts;
    for (const auto& [key, value] : terms.asKeyValueRange()) {
        if (!key.startsWith(chartTerm))
            continue;
        const QStringList parts = value.split(u' ');
        const Outcome outcome = parts[0] == outcomeName(Outcome::Fail)   ? Outcome::Fail
                                : parts[0] == outcomeName(Outcome::Pass) ? Outcome::Pass
                                                                         : Outcome::Inconclusive;
        charts.insert(key.mid(chartTerm.size()),
                      {outcome, parseCell(parts.value(1)).value, parseCell(parts.value(2)).value});
    }
    return charts;
}

DateRange daysToReview(const Study& record, DateRange asked) {
    DateRange all;
    for (qsizetype i = 0; i < record.content.analytes.size(); ++i) {
        const Table table = record.content.table(i, chart::runs);
        if (table.rows.isEmpty())
            continue;
        const QDate first = QDate::fromString(table.cell(0, chart::RunDate).text, Qt::ISODate);
        all = {all.from.isValid() && (!first.isValid() || all.from < first) ? all.from : first,
               std::max(all.to,
                        QDate::fromString(table.cell(table.rows.size() - 1, chart::RunDate).text, Qt::ISODate))};
    }
    const QDate to = asked.to.isValid() ? asked.to : all.to;
    if (const QList<qsizetype> reviews = signedReviews(record); !reviews.isEmpty())
        if (const DateRange last = daysOf(record.history[reviews.last()]); last.to <= to)
            all.from = last.to < to ? firstUnreviewed(record, reviews.last(), last.to) : last.from;
    return {asked.from.isValid() ? asked.from : all.from, to};
}

Review reviewOf(const Content& record, const DateRange& days, Progress* progress, const Entry& signature) {
    const ErratumSet withheld = errataAfter(signature.terms.value("miara"));
    Review review{days};
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        advance(progress, static_cast<double>(i), stats::count(record.analytes));
        const Inputs inputs(record, i, withheld);
        ChartReview& each = review.charts.emplace_back();
        try {
            each.chart = chartOf(inputs);
        } catch (const Problem& problem) {
            throw Problem(Text::join({inputs.analyte(), problem.message}, ": "));
        }
        for (const Run& run : each.chart.between(days.from, days.to)) {
            if (each.stretches.isEmpty() || each.stretches.last().period != run.period)
                each.stretches << ReviewedPeriod{.period = run.period, .days = {run.date}};
            each.stretches.last().days.to = run.date;
        }
        for (ReviewedPeriod& stretch : each.stretches)
            reviewStretch(stretch, each.chart, inputs.alpha());
    }
    if (std::ranges::all_of(review.charts, [](const ChartReview& each) { return each.stretches.isEmpty(); }))
        throw Problem(days.to.isValid() && days.from.isValid()
                          ? Text::tr("There is no run from %1 to %2.").arg(isoDate(days.from), isoDate(days.to))
                          : Text::tr("There are no runs yet."));
    for (qsizetype i = 0; i < review.charts.size(); ++i)
        for (ReviewedPeriod& stretch : review.charts[i].stretches) {
            Findings& found = stretch.found;
            if (chart::hasLimits(review.charts[i].chart.kind))
                compareWithValidation(found, Inputs(record, i, withheld), record, i, review.charts, stretch);
            found.verdict = combined({found.checks.value("uncertainty", Outcome::NotApplicable),
                                      found.checks.value("target", Outcome::NotApplicable),
                                      found.checks.value("controls", Outcome::NotApplicable)});
        }
    return review;
}

std::vector<Run> runsForPrecision(const ControlChart& chart, const ReviewedPeriod& stretch) {
    std::vector<Run> kept;
    std::ranges::copy_if(runsOfStretch(chart, stretch), std::back_inserter(kept), [&](const Run& run) {
        return !run.excluded && run.verdict != stats::RunVerdict::NotJudged &&
               !(stats::isBeyond(chart.periods[run.period].limits, run.point, 4) && chart.remarkOn(run).closes());
    });
    return kept;
}

void signReview(Study& record, const DateRange& days, const Signer& signer, const SigningRequest& signing) {
    requireTrueToHistory(record);
    if (isoDate(days.to) > signing.when.left(10))
        throw Problem(Text::tr("The date %1 is in the future.").arg(isoDate(days.to)));
    const Review review = reviewOf(record.content, days);
    QMap<QString, QString> terms = review.terms();
    if (!signing.nextReview.isEmpty()) {
        requireFitForPeriodicReview(review, signing);
        terms.insert("next_review", signing.nextReview);
    }
    terms.insert({{"miara", programVersion()},
                  {chart::allowance, record.content.setting(allAnalytes, chart::allowance)},
                  {chart::studyFingerprint, record.content.setting(allAnalytes, chart::studyFingerprint)}});
    signControlRecord(record, signer, {"reviewed", signing.comment, signing.when, signing.laboratory},
                      Content(record.content), terms);
}

QList<qsizetype> signedReviews(const Study& record) {
    QList<qsizetype> places;
    for (qsizetype i = 0; i < record.history.size(); ++i)
        if (record.history[i].action == u"reviewed")
            places << i;
    return places;
}

DateRange daysOf(const Entry& review) {
    return {QDate::fromString(review.terms["from"], Qt::ISODate),
            QDate::fromString(review.terms["to"], Qt::ISODate)};
}

} // namespace miara
