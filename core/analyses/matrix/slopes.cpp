#include "core/analyses/common/replicates.h"
#include "core/analyses/matrix/matrix.h"
#include "core/import/words/column_names.h"
#include "core/stats/matrix_effect.h"
#include "core/text/option_hint.h"

#include <QRegularExpression>

#include <cmath>
#include <set>

// A calibration in each matrix against the one in solvent.
namespace miara {
namespace {

struct MediumLine {
    std::vector<double> x{};
    std::vector<double> y{};
    QList<PlotPoint> points{};
    Tally tally{};
    QList<Text> notes{};

    [[nodiscard]] std::size_t levels() const { return std::set(x.begin(), x.end()).size(); }
};

Grouped<MediumLine> readMedia(const Inputs& inputs) {
    RowReader rows(inputs, matrix::slopes);
    const Table& table = rows.table();
    const qsizetype standards = table.columns.indexOf(column::internalStandard);
    const bool divided = standards >= 0 && std::ranges::any_of(table.rows, [&](const Row& row) {
                             return !row.cells.value(standards).text.isEmpty();
                         });
    Grouped<MediumLine> media;
    while (rows.next()) {
        const Tally tally = rows.tally(column::response);
        const MeasuredValues readings = rows.measuredValues(column::response);
        if (tally.measured == 0)
            continue;
        if (rows.label(column::medium).isEmpty())
            throw rows.problem(column::medium, Text::tr("Name the medium: “solvent”, or the matrix."));
        MediumLine& line = media[rows.label(column::medium)];
        const double x = rows.required(column::concentration);
        const double divisor = divided && !readings.empty() ? rows.required(column::internalStandard) : 1;
        if (!(divisor > 0))
            throw rows.problem(column::internalStandard,
                               Text::tr("The internal standard's response must be above zero."));
        // A blank has no peak, and that loses no result.
        line.tally += x == 0 && readings.empty() ? Tally() : tally;
        line.notes += rows.takeNotes();
        for (const MeasuredValue& reading : std::isnan(x) ? MeasuredValues() : readings) {
            line.x.push_back(x);
            line.y.push_back(reading.value / divisor);
            line.points << PlotPoint{x, line.y.back(), {matrix::slopes, reading.row, reading.column}};
        }
    }
    return media;
}

/// Water is never guessed, since it is a matrix as often as a solvent.
size_t solventAmong(const Grouped<MediumLine>& media, const QString& named) {
    static const QRegularExpression called(R"(\b(?:solvent|neat|rozpuszczaln\w+|losungsmittel)\b)");
    static const QRegularExpression pure(
        "^(?:(?:in |w )?(?:methanol|metanolu?|meoh|acetonitrile|acetonitrylu?|acn)|mobile phase|"
        "faza ruchoma|standards?|std|wzorzec|wzorce)$");
    QStringList names;
    for (const auto& [name, line] : media.items)
        names << name;
    const QRegularExpression given(QRegularExpression::anchoredPattern(QRegularExpression::escape(folded(named))));
    for (const QRegularExpression& pattern : named.isEmpty() ? QList{called, pure} : QList{given}) {
        const auto fits = [&](const QString& name) { return folded(name).contains(pattern); };
        if (std::ranges::count_if(names, fits) == 1)
            return static_cast<std::size_t>(std::ranges::find_if(names, fits) - names.begin());
    }
    throw Problem(
        withOptionHint(Text::tr("Which of the media is the solvent: %1? Call it “solvent”, or set its name.")
                           .arg(names.mid(0, 12).join("; ")),
                       "--solvent"));
}

/// Returns whether a level lies beyond the limit by more than its scatter explains.
bool recordLevelsOfMedium(Findings& found, const stats::EffectByLevel& ratios, double allowed) {
    bool beyond = false;
    found.set("levels", stats::count(ratios.levels));
    for (qsizetype i = 0; const stats::EffectAtLevel& level : ratios.levels) {
        const QString key = matrix::keyOfLevel(i++);
        found.set(key, level.concentration);
        found.set(key + ".percent", level.effect);
        found.set(key + ".margin", level.margin);
        beyond |= std::abs(level.effect) - level.margin > allowed * (1 + 1e-12);
    }
    return beyond;
}

void judgeLevelByLevel(Findings& found, const Inputs& inputs, const MediumLine& solvent, const MediumLine& line,
                       const stats::SlopeComparison& lines) {
    const stats::EffectByLevel ratios = stats::compareLevels(solvent.x, solvent.y, line.x, line.y, inputs.alpha());
    const double allowed = matrixLimit(inputs, matrix::effect);
    const bool beyond = recordLevelsOfMedium(found, ratios, allowed);

    if (std::isnan(ratios.mean.value)) {
        judgeMatrixEffect(found, inputs, lines.effect, lines.test.reason, beyond);
        found.addReservation(Text::tr("Solvent and matrix share fewer than 3 concentrations, so the slopes are "
                                      "judged, which see little but the top standard."),
                             Concern::FewData);
    } else {
        found.set("ratio.percent", ratios.mean, stats::Reason::NoSpread);
        judgeMatrixEffect(found, inputs, ratios.mean, stats::Reason::NoSpread, beyond);
    }
    QList<Text> close;
    for (const stats::EffectAtLevel& level : ratios.levels)
        if (found.checks["effect"] == Outcome::Pass && !stats::atMost(std::abs(level.effect), allowed))
            close << Text::exact(level.concentration);
    if (!close.isEmpty())
        found.addReservation(
            Text::tr("At these concentrations the effect is beyond the allowed one, by no more than "
                     "its scatter explains: %1.")
                .arg(Text::join(close, "; ")));
    // Analyte that the matrix holds of itself looks like enhancement at the lowest standards.
    if (found.fails("effect") && !ratios.levels.empty() && ratios.levels.front().effect > allowed &&
        std::ranges::min(line.x) > 0)
        found.advice << Text::tr("If the matrix holds some of the analyte, enter its blank at concentration 0.");
}

/// The mean effect stands for every level but one that stands out from it. Half of α is for the mean, and the
/// levels share the other half.
std::vector<stats::EffectAtLevel> effectsOfMedium(const MediumLine& solvent, const MediumLine& line, double alpha) {
    stats::EffectByLevel found = stats::compareLevels(solvent.x, solvent.y, line.x, line.y, alpha / 2);
    if (std::isnan(found.mean.value)) {
        const stats::Estimate effect = stats::compareSlopes(solvent.x, solvent.y, line.x, line.y, alpha).effect;
        return {{stats::missing, effect.value, effect.high - effect.value}};
    }
    found.levels =
        stats::compareLevels(solvent.x, solvent.y, line.x, line.y, alpha / 2 / stats::count(found.levels)).levels;
    for (stats::EffectAtLevel& level : found.levels)
        if (!(std::abs(level.effect - found.mean.value) > level.margin))
            level = {level.concentration, found.mean.value, found.mean.high - found.mean.value};
    return found.levels;
}

void compareWithSolvent(Findings& found, const Inputs& inputs, const MediumLine& solvent, const MediumLine& line) {
    const stats::SlopeComparison lines = stats::compareSlopes(solvent.x, solvent.y, line.x, line.y, inputs.alpha());
    const stats::Reason reason = lines.test.reason;
    found.set("n", lines.dof + 4);
    found.set("solvent.slope", lines.solvent, reason);
    found.set("solvent.intercept", lines.solventIntercept);
    found.set("matrix.slope", lines.matrix, reason);
    found.set("matrix.intercept", lines.matrixIntercept);
    found.set("difference", lines.difference, reason);
    found.set("difference.dof", lines.dof);
    found.setTest("difference.t", lines.test);
    found.setCheck("slopes", lines.test);
    found.set("effect.percent", lines.effect, reason);
    if (matrix::options(inputs).judgesLevels)
        judgeLevelByLevel(found, inputs, solvent, line, lines);
    else
        judgeMatrixEffect(found, inputs, lines.effect, reason);
    // A ratio to a slope that may be zero can be anything, and no calibration mends a matrix that gives no signal.
    if (lines.solvent.low <= 0 && lines.solvent.high >= 0) {
        found.setCheck("effect", {Outcome::Inconclusive, stats::Reason::NoPower});
        found.verdict = Outcome::Inconclusive;
        found.gaps = {Text::tr("The slope in solvent cannot be told from zero, so the effect is not known.")};
    } else if (found.verdict == Outcome::Pass &&
               (lines.effect.value <= -100 || !(lines.matrix.low * lines.matrix.high > 0))) {
        found.gaps << Text::tr("The response in matrix was not shown to follow the concentration.");
    }
    if (found.checks["effect"] == Outcome::Pass)
        found.noteFailed({{"slopes", Text::tr("Test of equal slopes")}});
    if (std::min(solvent.levels(), line.levels()) < 3)
        found.addReservation(Text::tr("A line rests on 2 concentrations, so a bend would not show."),
                             Concern::FewData);
    const auto [low, high] = std::ranges::minmax(solvent.x);
    const auto [ownLow, ownHigh] = std::ranges::minmax(line.x);
    if (2 * (std::min(high, ownHigh) - std::max(low, ownLow)) < std::max(high - low, ownHigh - ownLow))
        found.addReservation(Text::tr(
            "The standards in solvent and in matrix cover different ranges, so a bend could look like an effect."));
    judgeLeftOut(found, inputs, solvent.tally, Text::tr("In solvent"));
    judgeLeftOut(found, inputs, line.tally);
}

} // namespace

void evaluateMatrixSlopes(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence) {
    const Grouped<MediumLine> media = readMedia(inputs);
    if (media.items.size() < 2)
        throw Problem(Text::tr("Standards are needed both in solvent and in at least one matrix."));
    const auto& [solventName, solvent] = media.items[solventAmong(media, inputs.text(matrix::solvent).trimmed())];
    for (const auto& [name, line] : media.items) {
        if (name == solventName)
            continue;
        Findings& found = evaluation.levels.emplace_back();
        found.level = name;
        found.notes = solvent.notes + line.notes;
        if (!QStringList{"solvent", "rozpuszczalnik"}.contains(folded(solventName)))
            found.notes << Text::tr("“%1” is taken as the solvent.").arg(solventName);
        evidence << MatrixEvidence{true, solvent.points, line.points, {}, name};
        try {
            if (std::min(solvent.levels(), line.levels()) < 2)
                found.problem = Text::tr("“%1” has fewer than 2 concentrations, so it has no slope.")
                                    .arg(solvent.levels() < 2 ? solventName : name);
            else
                compareWithSolvent(found, inputs, solvent, line);
            evidence.last().effectsAt = std::bind_front(effectsOfMedium, solvent, line);
        } catch (const stats::NotCalculable& error) {
            if (error.reason != stats::Reason::ZeroSlope)
                throw;
            found.problem = Text::tr("The slope in solvent is zero, so there is nothing to compare with.");
        }
    }
}

} // namespace miara
