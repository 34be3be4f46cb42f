#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/common/shared_settings.h"
#include "core/analyses/precision/precision.h"
#include "core/stats/precision.h"
#include "core/stats/trueness.h"

#include <QRegularExpression>

#include <cmath>

// Holds each level's precision to the rule set, the plan, the standard method, or AOAC and Horwitz.
namespace miara {
namespace {

using stats::Reason;

void recordHorwitz(Findings& found, const Inputs& inputs) {
    const double mean = found.value("mean");
    const Reason noFraction = inputs.onIntervalScale() ? Reason::NoTrueZero
                              : mean > 0               ? Reason::NoMassFraction
                                                       : Reason::MeanNotPositive;
    found.set("horwitz.cv", horwitzCvAt(inputs, mean), noFraction);
    found.set("horrat", found.value("intermediate.cv") / found.value("horwitz.cv"));
    // Regulation 333/2007, C.3.1, takes r as 0.66 R.
    found.set("repeatability.horrat", found.value("repeatability.cv") / (0.66 * found.value("horwitz.cv")),
              found.reasons.value("horwitz.cv", Reason::NeedsReplicates));
}

/// Each function returns whether there is such a criterion.
class LevelJudge {
public:
    LevelJudge(Findings& found, const Inputs& inputs)
        : m_found(found), m_inputs(inputs), m_mean(found.value("mean")),
          m_kind(found.has("nominal") && inputs.options().nearestBand ? LevelKind::Nominal : LevelKind::Mean),
          m_level(m_kind == LevelKind::Nominal ? found.value("nominal") : m_mean) {}

    [[nodiscard]] double level() const { return m_level; }

    bool atMost(const QString& check, double limit) {
        if (std::isnan(limit))
            return false;
        const QString figure = std::ranges::find(precisionCriteria(), check, &PrecisionCriterion::check)->figure;
        // Zero spread shows too few digits, not perfect precision.
        const bool blind = m_found.value(figure) == 0;
        judgeAtMost(m_found, check, blind ? stats::missing : m_found.value(figure), limit,
                    blind ? Reason::NoSpread : m_found.reasons.value(figure, Reason::OneSeries));
        return true;
    }

    bool byPlan(const QString& check, LimitSetting setting) {
        const qsizetype gaps = m_found.gaps.size();
        const Tolerance limit = limitAt(m_inputs, setting, m_level, m_kind, figures()).recordIn(m_found);
        // A level that the bands leave out is not handed to the looser defaults.
        return atMost(check, limit.at(m_mean)) || m_found.gaps.size() > gaps;
    }

    bool overallByRuleSet() { return atMost("overall", 100 * ofRuleSet(precision::overall) / m_mean); }

    /// Regulations ask for a HorRat below their limit, not equal to it.
    bool horRatByRuleSet(const QString& check, const QString& figure, Name key) {
        const double limit = ofRuleSet(key);
        if (!atMost(check, limit))
            return false;
        if (m_found.has(figure) && stats::atMost(limit, m_found.value(figure)))
            m_found.checks[check] = Outcome::Fail;
        if (!m_found.has("horwitz.cv"))
            m_found.reasons[check] = m_found.reasons.value("horwitz.cv");
        return true;
    }

private:
    [[nodiscard]] FiguresFound figures() const {
        FiguresFound all;
        all.insert(precision::repeatability, {m_found.value("repeatability.sd")});
        all.insert(precision::intermediate, {m_found.value("intermediate.sd")});
        return all;
    }

    double ofRuleSet(Name key) {
        return ruleSetLimit(m_inputs, key, m_level, m_kind, figures()).recordIn(m_found).at(m_mean);
    }

    Findings& m_found;
    const Inputs& m_inputs;
    double m_mean;
    LevelKind m_kind;
    double m_level;
};

/// Of the series that would give s_I the degrees of freedom that the test needs.
double seriesNeeded(const Findings& found) {
    const double within = std::fmax(0, stats::square(found.value("repeatability.sd")));
    return uncertainty::Variance({within, stats::square(found.value("intermediate.sd")) - within,
                                  found.value("repeatability.dof"), found.value("series") - 1,
                                  std::fmax(1, found.value("n0"))})
        .seriesFor(precision::leastDofOfTest);
}

/// A laboratory exactly as precise as the standard finds an s above the standard's σ nearly every other time.
void allowForChance(Findings& found, const QString& check, double alpha) {
    if (!found.fails(check))
        return;
    const bool within = check == u"standard_r";
    const QString spread = within ? "repeatability" : "intermediate";
    const double dof = found.value(spread + ".dof");
    const stats::Test test = stats::exceedsSigma(found.value(spread + ".sd"), dof,
                                                 found.value(check + ".allowed") / stats::limitFactor, alpha);
    found.set(check + ".ratio", test.statistic);
    found.set(check + ".critical", test.critical);
    if (test.outcome == Outcome::Fail)
        return;
    const Text above =
        within ? Text::tr("The laboratory's r is above the standard's, by no more than chance explains.")
               : Text::tr("2.8·s_I is above the standard's R, by no more than chance explains.");
    if (stats::atMost(precision::leastDofOfTest, dof)) {
        found.checks[check] = Outcome::Pass;
        found.addReservation(above, Concern::Contradiction);
        return;
    }
    found.setCheck(check, {Outcome::Inconclusive, Reason::TooFewPoints});
    found.gaps << Text::join({above, Text::tr("With %1 degrees of freedom that shows little; %2 are needed.")
                                         .arg(Text::brief(dof, 3), Text::exact(precision::leastDofOfTest))});
    const auto more =
        static_cast<qsizetype>(std::fmax(1, within ? precision::leastDofOfTest - dof : seriesNeeded(found)));
    found.advice << (within
                         ? Text::tr("%n more result(s), within the series so far, would decide whether r is met.",
                                    nullptr, more)
                         : Text::tr("%n more day(s) would decide whether R is met.", nullptr, more));
}

/// Rule sets judge the series together. One that would fail alone is still told of, as ICH M10 asks.
void reserveAboutSeries(Findings& found, const Inputs& inputs, double level) {
    const double cv = 100 * ruleSetLimit(inputs, precision::repeatability, level).limit.at(level) / level;
    const double bias = ruleSetLimit(inputs, trueness::bias, level).limit.at(found.value("nominal"));
    QList<Text> series;
    for (int i = 1; i <= found.value("series") && found.verdict == Outcome::Pass; ++i)
        if (const QString key = "series." + QString::number(i);
            found.value(key + ".cv") > cv || std::abs(found.value(key + ".mean") - found.value("nominal")) > bias)
            series << Text(i);
    if (!series.isEmpty())
        found.addReservation(
            Text::tr("Series whose own CV or bias is outside the rule set's limit, in the table's order: %1.")
                .arg(Text::join(series, "; ")),
            Concern::Contradiction);
}

/// AOAC's limit and HorRat judge where nothing else does.
void applyCriteria(LevelJudge& judge, const Findings& found, const Inputs& inputs) {
    const bool single = isOfSingleRuns(found, inputs);
    bool within =
        single || judge.horRatByRuleSet("horrat_r", "repeatability.horrat", precision::horratOfRepeatability);
    const bool setsHorRat = judge.horRatByRuleSet("horrat_i", "horrat", precision::horrat);
    bool between = judge.overallByRuleSet();
    within |= !single && judge.byPlan("repeatability", precision::repeatability);
    within |= !single && judge.byPlan("standard_r", precision::standardR);
    between |= judge.byPlan("intermediate", precision::intermediate);
    between |= judge.byPlan("standard_reproducibility", precision::standardReproducibility);
    if (!inputs.flag(plan::aoac))
        return;
    if (!within)
        judge.atMost("aoac", stats::aoacLimits(inputs.massFraction(judge.level())).cv);
    // A lower HorRat than the usual one is the laboratory's own criterion, and holds beside the set's.
    const double horRat = inputs.number(precision::horrat);
    if (!between && (!setsHorRat || horRat < found.value("horrat_i.allowed")) && found.has("horwitz.cv"))
        judge.atMost("horwitz", horRat);
}

} // namespace

bool isOfSingleRuns(const Findings& found, const Inputs& inputs) {
    // A revision names such a level by its days, and lists the record among the table's sources.
    static const QRegularExpression days(R"(, \d{4}-\d\d-\d\d – \d{4}-\d\d-\d\d$)");
    return found.value("n") == found.value("series") && found.level.contains(days) &&
           precision::options(inputs).takesSingleRuns &&
           std::ranges::any_of(inputs.table(precision::results).sources,
                               [](const Source& source) { return source.file.startsWith("control record "); });
}

void judgePrecision(Findings& found, const Inputs& inputs, double levels) {
    if (isOfSingleRuns(found, inputs))
        found.notes << Text::tr(
            "Control runs of one result give s_I and no s_r. The other levels show the repeatability.");
    recordHorwitz(found, inputs);
    if (const Text assumption = inputs.densityAssumption(); !assumption.isEmpty())
        found.notes << assumption;
    LevelJudge judge(found, inputs);
    applyCriteria(judge, found, inputs);
    if (inputs.choice(precision::standardTest) == precision::StandardTest::ChiSquared)
        for (const QString check : {"standard_r", "standard_reproducibility"})
            allowForChance(found, check, inputs.alpha() / levels);

    QList<Outcome> outcomes;
    bool judgesDays = false;
    for (const PrecisionCriterion& criterion : precisionCriteria())
        if (found.checks.contains(criterion.check)) {
            outcomes << found.checks[criterion.check];
            judgesDays |= !criterion.isWithinSeries();
        }
    found.verdict = combined(outcomes);
    if (found.verdict == Outcome::Inconclusive && !found.has("repeatability.sd"))
        found.advice << Text::tr("A second result in each series would give the repeatability.");
    if (!outcomes.isEmpty() && found.has("intermediate.sd") && !judgesDays)
        found.notes << Text::tr("Intermediate precision has no criterion.");
    found.noteFailed({{"equal_variance", Text::tr("Cochran's test of the variances")}});
    if (rulesOf(inputs) != nullptr && (found.checks.contains("aoac") || found.checks.contains("horwitz")))
        found.sources << ownCriterion();
    reserveAboutSeries(found, inputs, judge.level());
}

void requireLevels(Evaluation& evaluation, const Inputs& inputs) {
    // Two matrices at one concentration are one level.
    std::vector<double> levels;
    for (const Findings& each : std::as_const(evaluation.levels))
        if (const double level = nominalOrMean(each);
            !each.setAside && !std::isnan(level) &&
            std::ranges::none_of(levels, [&](double known) { return isSameLevel(known, level); }))
            levels.push_back(level);
    QList<MeasuredLevel> measured;
    for (const Findings& each : std::as_const(evaluation.levels))
        if (!each.setAside && !std::isnan(nominalOrMean(each)))
            measured << MeasuredLevel{nominalOrMean(each), each.has("nominal")};
    const LevelsLacking lacking = lackingLevels(inputs, precision::askedLevel, measured);
    const double top = inputs.number(range::high);
    for (Findings& level : evaluation.levels) {
        if (!level.problem.isEmpty() || level.setAside)
            continue;
        requireCount(level, inputs, precision::leastLevels, stats::count(levels));
        lacking.recordIn(level);
        if (const double least = ruleSetLimit(inputs, precision::leastHighest, top).limit.at(top);
            least > 0 && !stats::atMost(least, std::ranges::max(levels)))
            level.gaps << Text::tr("The rule set asks for a level of at least %1.")
                              .arg(Text::brief(least, 4).withUnit(inputs.unit()));
    }
}

bool hasStandardsLimit(const Inputs& inputs, LimitSetting key) {
    const QList<Choice>& criteria = tableKind(plan::criteria).columns.front().choices;
    return !inputs.stored(key).isEmpty() ||
           std::ranges::any_of(inputs.table(plan::criteria).rows, [&](const Row& row) {
               return matchChoice(criteria, row.cells.value(0).text) == key;
           });
}

const QList<PrecisionCriterion>& precisionCriteria() {
    static const QList<PrecisionCriterion> all{
        {"repeatability", "repeatability.sd", Text::notation("s_r")},
        {"standard_r", "repeatability.limit", Text::notation("r")},
        {"aoac", "repeatability.cv", Text::notation("CV_r"), true},
        {"horrat_r", "repeatability.horrat", Text::notation("HorRat_r")},
        {"intermediate", "intermediate.sd", Text::notation("s_I")},
        {"standard_reproducibility", "intermediate.limit", Text::notation("2.8·s_I")},
        {"overall", "overall.cv", Text::tr("CV of all results"), true},
        {"horrat_i", "horrat", Text::notation("HorRat")},
        {"horwitz", "horrat", Text::notation("HorRat")}};
    return all;
}

double horwitzCvAt(const Inputs& inputs, double level) {
    const double fraction = inputs.massFraction(level);
    const double cv = stats::horwitzCv(fraction);
    // Regulation 333/2007, C.3.3.1, rounds the exponent, which is −0.1505 in Horwitz's own formula.
    if (!std::isnan(cv) && inputs.choice(precision::horwitz) == precision::Horwitz::Rounded)
        return stats::atMost(1.2e-7, fraction) ? 2 * std::pow(fraction, -0.15) : 22;
    // Thompson (2000): Horwitz's curve reaches 22 % at 120 µg/kg, and real laboratories do no worse below it.
    return cv > 22 && inputs.choice(precision::horwitz) == precision::Horwitz::Thompson ? 22 : cv;
}

} // namespace miara
