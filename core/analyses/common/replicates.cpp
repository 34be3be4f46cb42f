#include "core/analyses/common/replicates.h"

#include "core/analyses/common/rule_set_limits.h"
#include "core/stats/decimal.h"
#include "core/study/setting_kinds.h"

#include <cmath>

namespace miara {

Offset withoutOffset(const Table& table, const MeasuredValues& readings) {
    Offset result{0, readings};
    if (readings.empty())
        return result;
    // Above this spread the binary values keep 13 digits of it, and the slow decimal arithmetic gains nothing.
    const auto [lowest, highest] = std::ranges::minmax(readings, {}, &MeasuredValue::value);
    if (highest.value - lowest.value > 0.01 * std::abs(highest.value))
        return result;
    std::vector<std::string> numbers;
    for (const MeasuredValue& reading : readings)
        numbers.push_back(decimalNotation(table.cell(reading.row, reading.column).text));
    const stats::Centred centred = stats::centreExactly(numbers);
    result.offset = centred.offset;
    for (std::size_t i = 0; i < readings.size(); ++i)
        result.readings[i].value = centred.deviations[i];
    return result;
}

stats::Summary summariseValues(const Table& table, const MeasuredValues& readings) {
    const Offset centred = withoutOffset(table, readings);
    stats::Summary summary = stats::summarise(valuesOf(centred.readings));
    summary.mean += centred.offset;
    return summary;
}

stats::Grubbs grubbsOf(const MeasuredValues& readings, stats::GrubbsRule rule, double step) {
    const double typed =
        readings.empty() ? 0 : std::ranges::min(readings, {}, &MeasuredValue::resolution).resolution;
    return stats::grubbs(valuesOf(readings), std::fmax(typed, step), rule);
}

void recordCv(Findings& found, const Inputs& inputs, const QString& key, double sd, double mean,
              stats::Reason ifNoSd) {
    if (inputs.onIntervalScale())
        found.set(key, stats::missing, stats::Reason::NoTrueZero);
    else
        found.set(key, stats::coefficientOfVariation(sd, mean),
                  std::isnan(sd) ? ifNoSd : stats::Reason::MeanNotPositive);
}

Text zeroSpreadWarning() {
    return Text::tr("The replicates show zero spread, which hides the real repeatability. Record more digits, or "
                    "give the resolution in the plan.");
}

void recordGrubbs(Findings& found, const QString& key, const stats::Grubbs& grubbs) {
    found.set(key + ".low", grubbs.low);
    found.set(key + ".high", grubbs.high);
    found.set(key + ".critical", grubbs.test.critical);
}

void warnIfFew(Findings& found, const Inputs& inputs, double results, const Tally& tally) {
    const double wanted = inputs.planned(plan::results);
    if (!(results < wanted))
        return;
    found.warnings << Text::tr("Only %n result(s), where the plan asks for %1.", nullptr,
                               static_cast<qsizetype>(results))
                          .arg(Text::exact(wanted));
    // Where exclusions alone made them too few, those are the one cause.
    if (results + static_cast<double>(tally.leftOut) < wanted)
        found.addReservationAlreadySaid(found.warnings.last(), Concern::FewData);
}

void judgeLeftOut(Findings& found, const Inputs& inputs, const Tally& tally, const Text& group) {
    if (tally.leftOut == 0)
        return;
    const Text count = Text::join(
        {group, Text::tr("Results excluded or below a limit: %1 of %2.").arg(tally.leftOut, tally.measured)}, ": ");
    found.addReservationAlreadySaid(count, Concern::LeftOut);
    const double own = inputs.number(plan::mostExcluded);
    const double share = static_cast<double>(tally.leftOut) / static_cast<double>(tally.measured);
    if (inputs.options().limitsExclusions && !stats::atMost(share, std::isnan(own) ? mostLeftOut : own / 100))
        found.gaps << Text::join(
            {count, Text::tr("That is more than %1, so the rest cannot be judged. Measure again.")
                        .arg(std::isnan(own) ? Text::notation("2/9") : Text::exact(own).withUnit("%"))});
}

FoundLimit limitAt(const Inputs& inputs, LimitSetting key, double level, LevelKind kind,
                   const FiguresFound& figures) {
    const Criterion criterion = criterionAt(inputs, key, level, kind);
    const Tolerance& limit = criterion.limit;
    FoundLimit found = stricterLimit(inputs, limit, ruleSetLimit(inputs, key, level, kind, figures), level);
    const auto source = criterion.source;
    const auto about = [&](const Text& text) {
        return Text::join({settingKind(key).label,
                           text.arg(Text::brief(level, 4).withUnit(inputs.unit()), limit.text(inputs.unit()))},
                          ": ");
    };
    if (source == Criterion::NearestBand)
        found.notes << about(Text::tr("%1 is in no band, and takes the limit of the nearest, %2."));
    else if (source == Criterion::BeyondBands)
        found.notes << about(Text::tr("%1 is in no band, and takes the general limit, %2."));
    else if (source == Criterion::Uncovered)
        found.gaps << Text::join({about(Text::tr("%1 is in no band of the criteria by level.")),
                                  Text::tr("Add one, or set a general limit.").forScreen()});
    if (limit.byFormula && std::isnan(limit.at(level)))
        found.gaps << about(Text::tr("at %1 the formula %2 gives nothing above zero."));
    // Only a standard may state its precision as a share of such a value, as that for flash points does.
    if (inputs.onIntervalScale() && limit.relative && !settingKind(key).is(SettingKind::TakesFormula))
        return {.notes = found.notes,
                .gaps = found.gaps,
                .generalGap = Text::join(
                    {settingKind(key).label, Text::tr("The quantity has no true zero, so a per cent of it means "
                                                      "nothing. Write the value in the result's unit.")},
                    ": ")};
    // No laboratory allows half the level itself, so such a number has most likely lost its per-cent sign.
    if (mayMeanPerCent(key, limit) && level > 0 && limit.amount > level / 2 &&
        inputs.options().asksAboutBareLimits && hasTrueZero(inputs))
        found.gaps << Text::tr("%1: is “%2” a percentage, or in the result's unit? Write “%2 %”, or “%3”.")
                          .arg(settingKind(key).label, Text::exact(limit.amount),
                               Text::join({Text::exact(limit.amount), absoluteSuffix(inputs.unit())}));
    return found;
}

void addOutlierCheck(Page& page) {
    page.check(
        "outliers", Text::join({Text::tr("Grubbs' test for outliers"), page.inputs().shown(plan::grubbs)}, ", "),
        page.formula("G ≤ {grubbs.critical:4}"), page.formula("G = {grubbs.statistic:4}"),
        Text::tr("A result lies far from the others; look for the cause, and exclude it only with a reason."));
}

void judgeAtMost(Findings& found, const QString& key, double value, double limit, stats::Reason ifMissing) {
    found.set(key + ".allowed", limit);
    if (std::isnan(limit))
        found.setCheck(key, stats::notApplicable(stats::Reason::NoCriterion));
    else if (std::isnan(value))
        found.setCheck(key, {Outcome::Inconclusive, ifMissing});
    else
        found.setCheck(key, {stats::passIf(stats::atMost(value, limit))});
}

void setAsideBelowRange(Findings& found, const Inputs& inputs, double level, LevelKind kind) {
    // A mean that is too low may belong to the level at the range's very end.
    const double highest = level * (kind == LevelKind::Mean ? 2 : sameLevelFactor);
    if ((found.verdict == Outcome::Pass && found.gaps.isEmpty()) ||
        inputs.choice(limits::loqFrom) != limits::LoqFrom::Spike || !inputs.plans(limits::step) ||
        !(highest < inputs.number(range::low)))
        return;
    found.setAside = true;
    found.notes += std::exchange(found.gaps, {});
    if (found.verdict == Outcome::Pass)
        found.verdict = Outcome::Inconclusive;
    found.addReservation(Text::tr(
        "This level does not meet the criteria. It lies below the declared range, so it only raises the LOQ."));
}

} // namespace miara
