#include "core/analyses/report/reservations.h"

#include "core/analyses/common/replicates.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/plan/plan.h"
#include "core/analyses/plan/questions.h"
#include "core/analyses/report/report.h"
#include "core/analyses/report/traceability.h"
#include "core/report/history_reservations.h"
#include "core/study/matrices.h"
#include "core/study/relevance.h"
#include "core/study/rule_set.h"

namespace miara {
namespace {

using Reservations = QList<Reservation>;

Reservation raised(const Text& text, Concern concern) {
    return {text, true, concern};
}

/// A sentence that holds in several places is said once, after all of them.
class PlacedReservations {
public:
    void add(const Text& place, const Reservation& reservation) {
        Placed& placed = m_all[reservation.text.plain(Language::English)];
        placed.reservation = reservation;
        if (const QString name = place.plain(Language::English); !placed.names.contains(name)) {
            placed.names << name;
            placed.places << place;
        }
    }

    /// One that holds in as many places as `everywhere` names none. With `countsByPlace`, a count of results does,
    /// since it would read as that of all places together.
    [[nodiscard]] Reservations list(qsizetype everywhere, const QString& separator,
                                    bool countsByPlace = false) const {
        Reservations all;
        for (const auto& [words, placed] : m_all.items) {
            const bool counts = countsByPlace && (placed.reservation.concern == Concern::FewData ||
                                                  placed.reservation.concern == Concern::LeftOut);
            const Text places =
                placed.places.size() == everywhere && !counts ? Text() : Text::join(placed.places, separator);
            all << raised(Text::join({places, placed.reservation.text}, ": "), placed.reservation.concern);
        }
        return all;
    }

private:
    struct Placed {
        Reservation reservation;
        QStringList names;
        QList<Text> places;
    };

    Grouped<Placed> m_all;
};

Reservations ofSteps(Evaluator& evaluator) {
    PlacedReservations bySteps;
    for (const Step& step : plannedCharacteristics(evaluator.inputs())) {
        const Evaluation& evaluation = evaluator.of(step.id);
        PlacedReservations byLevels;
        for (const Findings& level : evaluation.levels)
            for (const Reservation& reservation : level.reservations)
                byLevels.add(aboutLevel(level, {}), reservation);
        for (const Reservation& reservation : byLevels.list(evaluation.levels.size(), ", ", true))
            bySteps.add(step.title, reservation);
        if (evaluation.state() == StepState::NotMet && isJustified(evaluator.inputs(), step.id))
            bySteps.add(
                step.title,
                raised(Text::tr("A criterion is not met, and the deviation is accepted by a justification."),
                       Concern::Deviation));
    }
    return bySteps.list(0, "; ");
}

Reservations ofMatrices(Evaluator& evaluator) {
    const QStringList& matrices = evaluator.matrices();
    PlacedReservations byMatrices;
    for (const QString& matrix : matrices)
        for (const Reservation& reservation : ofSteps(evaluator.inMatrix(matrix)))
            byMatrices.add(matrix, reservation);
    return byMatrices.list(matrices.size(), ", ");
}

/// Grubbs' test errs in one group of twenty, and a study has dozens. So α is shared among all that were tested
/// (Bonferroni), and an outlier that falls short of that is only a note on its step.
Reservations ofOutliers(Evaluator& evaluator) {
    const QList<Step> planned = plannedCharacteristics(evaluator.inputs());
    int groups = 0;
    for (const Step& step : planned)
        groups += evaluator.of(step.id).groupsTested;
    stats::GrubbsRule rule = evaluator.grubbsRule();
    rule.alpha /= std::max(groups, 1);
    Reservations all;
    for (const Step& step : planned)
        for (const OutlierProposal& proposal : evaluator.of(step.id).proposals)
            if (proposal.statistic > stats::grubbsCritical(proposal.n, rule))
                all << raised(Text::join({step.title, proposal.description}, ": "), Concern::Outlier);
    return all;
}

Reservations ofStepsLeftOut(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    Reservations all;
    QList<Text> leftOut;
    for (const Step& step : steps()) {
        if (!step.isCharacteristic() || inputs.plans(step.id))
            continue;
        if (!holdsRows(inputs, step.id)) {
            if (isAskedFor(inputs, step))
                leftOut << step.title;
        } else if (evaluator.of(step.id).state() == StepState::NotMet) {
            all << raised(
                Text::join({step.title, Text::tr("The plan leaves it out, and its data do not meet the criteria.")},
                           ": "),
                Concern::Contradiction);
        } else {
            all << raised(Text::join({step.title, Text::tr("The plan leaves it out, though it has data.")}, ": "),
                          Concern::NotPlanned);
        }
    }
    if (!leftOut.isEmpty())
        all << raised(Text::tr("Left out of the plan: %1.").arg(Text::join(leftOut, "; ")), Concern::NotPlanned);
    return all;
}

Reservations ofSafeguards(const Inputs& inputs) {
    QMap<QString, QString> settings = inputs.content().shared.settings;
    settings.insert(inputs.content().analytes.front().settings);
    // What a regulation prescribes is no manager's choice.
    if (const RuleSet* rules = rulesOrNone(inputs.content()))
        settings.removeIf([&](const auto& each) {
            return rules->settings.contains(each.key()) && rules->settings[each.key()] == each.value();
        });
    Reservations all;
    for (auto each = settings.lowerBound("safeguard.");
         each != settings.end() && each.key().startsWith("safeguard."); ++each)
        if (const SettingKind& kind = settingKind(each.key()); *each != kind.defaultValue)
            all << raised(kind.type == SettingKind::Flag
                              ? Text::tr("A safeguard is switched off: “%1”.").arg(kind.label)
                              : Text::tr("A safeguard is changed: “%1” is %2.").arg(kind.label, kind.shown(*each)),
                          Concern::LateChange);
    return all;
}

Reservations ofRowsWithoutMatrix(const Inputs& inputs) {
    Reservations all;
    if (!inputs.options().judgesMatrices || matricesWithRows(inputs.content()).isEmpty())
        return all;
    for (const Shape shape : {Shape::Series, Shape::Materials})
        if (const TableKind& kind = tableOfShape(shape);
            inputs.plans(kind.step) && rowsOfMatrix(inputs.content(), kind.id, {}).ofNone)
            all << raised(
                Text::join({step(kind.step).title,
                            Text::tr("Some results name none of the plan's matrices, and count in every one.")},
                           ": "),
                Concern::Extrapolation);
    return all;
}

/// Those that are the same whichever matrix is judged.
Reservations ofWholeStudy(Evaluator& evaluator) {
    const Inputs& inputs = evaluator.allRows();
    Reservations all = reservationsFromHistory(evaluator.options().history, inputs) + ofSafeguards(inputs);
    for (const Text& departure : departuresFromRules(inputs))
        all << raised(departure, Concern::LateChange);
    for (const Text& unchecked : uncheckedForAnalyte(inputs))
        all << raised(Text::tr("The rule set leaves out %1.").arg(unchecked), Concern::NotPlanned);
    for (const Text& expired : expiryReservations(evaluator))
        all << raised(expired, Concern::Contradiction);
    if (const QStringList listed = listedMatrices(inputs.content());
        inputs.options().judgesMatrices && !listed.isEmpty() && matricesWithRows(inputs.content()).isEmpty())
        all << raised(
            Text::join({Text::tr("The plan lists several matrices, but the data name none of them. They are "
                                 "judged together, and nothing shows that each was measured."),
                        Text::tr("Name the matrix in each level, as in “%1 10”.").arg(listed.front()).forScreen()}),
            Concern::Extrapolation);
    return all + ofRowsWithoutMatrix(inputs) + ofStepsLeftOut(evaluator);
}

/// What opens the one reservation that several of that concern become; empty where each is a cause of its own.
Text commonCause(Concern concern) {
    switch (concern) {
    case Concern::LeftOut: return Text::tr("Not all that was measured counts.");
    case Concern::Outlier: return Text::tr("Outliers that chance can hardly explain are still included.");
    case Concern::FewData: return Text::tr("There are fewer data than are asked for.");
    default: return {};
    }
}

Reservations oneForEachCause(Reservations all) {
    std::ranges::stable_sort(all, {}, &Reservation::concern);
    Reservations joined;
    for (qsizetype i = 0; i < all.size(); ++i) {
        const Concern concern = all[i].concern;
        const qsizetype count = std::ranges::count(all, concern, &Reservation::concern);
        QList<Text> sentences{all[i].text};
        if (const Text cause = commonCause(concern); count > 1 && !cause.isEmpty()) {
            sentences.prepend(cause);
            while (sentences.size() <= count)
                sentences << all[++i].text;
        }
        joined << raised(Text::join(sentences), concern);
    }
    return joined;
}

} // namespace

bool isAskedFor(const Inputs& inputs, const Step& step) {
    const RuleSet* rules = rulesOrNone(inputs.content());
    return step.plannedByDefault && applies(step, inputs) && !isAbsentFromMethod(inputs, step.id) &&
           (rules == nullptr || rules->settings.value(step.inclusion()) != u"no");
}

QList<Reservation> reservationsOfReport(Evaluator& evaluator) {
    return oneForEachCause(ofWholeStudy(evaluator) +
                           (evaluator.matrices().isEmpty() ? ofSteps(evaluator) : ofMatrices(evaluator)) +
                           ofOutliers(evaluator));
}

} // namespace miara
