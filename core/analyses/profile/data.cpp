#include "core/analyses/common/replicates.h"
#include "core/analyses/linearity/curve_kinds.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/profile/profile.h"
#include "core/analyses/trueness/trueness.h"
#include "core/report/reasons.h"

#include <QHash>
#include <cmath>

// From any of four tables to results by level and series.
namespace miara {
namespace {

using ProfileSource = profile::Source;

/// Standards of one level that were weighed out one by one lie within this factor.
constexpr double mostWithinALevel = 1.25;

struct ProfileRow {
    QString level{};
    double reference = stats::missing;
    QString series{};
    MeasuredValues results{};
    Tally tally{};
    Text objection{};
};

using ProfileRows = QList<ProfileRow>;

ProfileLevel levelOfRows(const ProfileRows& rows, Findings& found) {
    ProfileLevel level{rows.front().level, rows.front().reference};
    std::vector<double> references;
    for (const ProfileRow& row : rows)
        references.insert(references.end(), row.results.size(), row.reference);
    if (std::ranges::any_of(references, [&](double each) { return each != level.reference; })) {
        level.reference = stats::summarise(references).mean;
        found.notes << Text::tr("Level %1: the reference values differ, so each result is moved by its own "
                                "distance from their mean.")
                           .arg(Text::typed(level.name));
    }
    Grouped<MeasuredValues> series;
    for (const ProfileRow& row : rows) {
        for (MeasuredValue result : row.results) {
            result.value += level.reference - row.reference;
            series[row.series].push_back(result);
        }
        level.tally += row.tally;
        if (level.objection.isEmpty())
            level.objection = row.objection;
    }
    for (auto& [name, results] : series.items)
        level.series.push_back(std::move(results));
    return level;
}

/// Results with nothing added are the unspiked sample, where they show more than a blank's noise.
void subtractUnspiked(ProfileRows& rows, Findings& found) {
    std::vector<double> unspiked;
    double lowest = stats::infinite;
    for (const ProfileRow& row : std::as_const(rows))
        if (row.reference == 0)
            std::ranges::copy(valuesOf(row.results), std::back_inserter(unspiked));
        else if (row.reference > 0)
            lowest = std::min(lowest, row.reference);
    const stats::Summary native = stats::summarise(unspiked);
    if (!(native.mean > 0.02 * lowest) || native.mean < 3 * native.sd / std::sqrt(native.n))
        return;
    for (ProfileRow& row : rows)
        for (MeasuredValue& result : row.results)
            result.value -= native.mean;
    found.addReservation(
        Text::tr("The results with nothing added average %1. That is taken as the sample's own content, and "
                 "subtracted from every result.")
            .arg(Text::digits(native.mean, 3)));
}

/// Standards that were weighed out anew for each series share no reference value, but lie within a tenth of each
/// other.
void nameWeighedLevels(ProfileRows& rows) {
    std::map<double, QString> seriesOf;
    for (const ProfileRow& row : std::as_const(rows))
        if (!row.level.isEmpty() ||
            (row.reference > 0 && seriesOf.try_emplace(row.reference, row.series).first->second != row.series))
            return;
    std::map<double, double> lowestOf;
    double lowest = 0;
    for (const auto& [reference, series] : seriesOf)
        lowestOf[reference] = lowest = reference > 1.1 * lowest ? reference : lowest;
    for (ProfileRow& row : rows)
        if (row.reference > 0 &&
            std::ranges::count(lowestOf, lowestOf[row.reference], &std::pair<const double, double>::second) > 1)
            row.level = "≈ " + QString::number(lowestOf[row.reference], 'g', 3);
}

/// A name makes a level of rows whose reference values are nearly the same; else each value is a level.
QList<ProfileLevel> levelsOfRows(ProfileRows rows, Findings& found) {
    subtractUnspiked(rows, found);
    nameWeighedLevels(rows);
    Grouped<ProfileRows> named;
    bool blanks = false;
    for (const ProfileRow& row : std::as_const(rows)) {
        if (row.tally.measured > 0 && row.reference > 0)
            named[row.level] << row;
        blanks = blanks || (row.tally.measured > 0 && row.reference <= 0);
    }
    if (blanks)
        found.notes << Text::tr("Results at a reference value of zero or below have no relative error, and are "
                                "left out.");
    QList<ProfileLevel> levels;
    for (const auto& [name, own] : named.items) {
        const auto [least, most] = std::ranges::minmax(own, {}, &ProfileRow::reference);
        const bool one = !name.isEmpty() && most.reference <= mostWithinALevel * least.reference;
        Grouped<ProfileRows> parts;
        for (const ProfileRow& row : own)
            parts[one ? QString() : cellText(row.reference)] << row;
        for (const auto& [reference, part] : parts.items)
            levels << levelOfRows(part, found);
    }
    std::ranges::stable_sort(levels, {}, &ProfileLevel::reference);
    return levels;
}

double neededNumber(RowReader& rows, NumberColumn role) {
    const double value = rows.required(role);
    if (std::isnan(value))
        throw rows.problem(role, Text::tr("A value is needed here."));
    return value;
}

ProfileRows rowsOfResults(const Inputs& inputs, Findings& found) {
    RowReader rows(inputs, profile::results);
    ProfileRows all;
    while (rows.next()) {
        MeasuredValues results = rows.measuredValues(column::result);
        if (rows.tally(column::result).measured == 0)
            continue;
        const double content = rows.number(profile::content);
        for (MeasuredValue& result : results)
            result.value -= std::isnan(content) ? 0 : content;
        all << ProfileRow{rows.label(column::level), neededNumber(rows, column::reference),
                          rows.label(column::series), results, rows.tally(column::result)};
    }
    found.notes += rows.takeNotes();
    if (rows.table().columns.contains(profile::content))
        found.notes << Text::tr("The sample's own content is taken from each result.");
    return all;
}

/// Over the internal standard's, where the table has any.
MeasuredValues responsesOfRow(RowReader& rows, bool divided) {
    MeasuredValues responses = rows.measuredValues(column::response);
    const double divisor = divided && !responses.empty() ? neededNumber(rows, column::internalStandard) : 1;
    if (divisor <= 0)
        throw rows.problem(column::internalStandard,
                           Text::tr("The internal standard's response must be above zero."));
    for (MeasuredValue& response : responses)
        response.value /= divisor;
    return responses;
}

Text aboutSeries(const QString& name, const Text& text) {
    return Text::join({name.isEmpty() ? Text() : Text::tr("Series %1").arg(Text::typed(name)), text}, ": ");
}

struct StandardsOfSeries {
    std::vector<double> x;
    std::vector<double> y;
};

void leaveOutZero(StandardsOfSeries& standards, Findings& found) {
    StandardsOfSeries others;
    for (std::size_t i = 0; i < standards.x.size(); ++i)
        if (standards.x[i] != 0) {
            others.x.push_back(standards.x[i]);
            others.y.push_back(standards.y[i]);
        }
    const Text note = Text::tr("The standard at zero has no logarithm, and is left out of the line.");
    const auto isSaid = [&](const Text& said) {
        return said.plain(Language::English) == note.plain(Language::English);
    };
    if (others.x.size() < standards.x.size() && std::ranges::none_of(found.notes, isSaid))
        found.notes << note;
    standards = others;
}

SeriesCurve curveOfSeries(const Inputs& inputs, const QString& name, StandardsOfSeries standards, Findings& found) {
    if (inputs.choice(profile::curve) == stats::Curve::Logarithmic)
        leaveOutZero(standards, found);
    try {
        SeriesCurve made{name, stats::calibrate(standards.x, standards.y, inputs.choice(profile::curve),
                                                inputs.choice(profile::weights))};
        if (const stats::Fit& fit = made.calibration.fit;
            std::isnan(fit.inverse(stats::isInLogX(fit.curve) ? fit.meanY : fit.at(fit.centre))))
            throw stats::NotCalculable(stats::Reason::ZeroSlope);
        if (made.calibration.turnsInRange())
            found.gaps << aboutSeries(name, Text::tr("The quadratic turns among the standards. Choose another "
                                                     "curve, or a shorter range."));
        return made;
    } catch (const stats::NotCalculable& error) {
        throw Problem(aboutSeries(name, whyNoCurve(error, inputs.unit())));
    }
}

/// A response that gives no concentration is a miss, so it is never just left out.
void readFromCurve(ProfileRow& row, const stats::Calibration& calibration, const RowReader& rows) {
    for (MeasuredValue response : std::exchange(row.results, {})) {
        const stats::Prediction read = calibration.predict(std::array{response.value}, 0.05);
        // Half the readings of a blank lie beyond a logistic's A. Without them the rest would look like a content.
        const stats::Logistic& curve = calibration.fit.logistic;
        const bool nothing = row.reference == 0 && read.reason == stats::Reason::BeyondAsymptote &&
                             std::abs(response.value - curve.atZero) < std::abs(response.value - curve.atInfinity);
        response.value = nothing ? 0 : read.x;
        if (std::isfinite(response.value))
            row.results.push_back(response);
        else
            row.objection = Text::join(
                {rows.place(response.row, response.column),
                 read.reason == stats::Reason::NoSolution
                     ? Text::tr("The response lies beyond the turn of the quadratic, and gives no concentration.")
                     : reasonText(read.reason)},
                ": ");
    }
}

ProfileRows rowsOfResponses(const Inputs& inputs, Findings& found, QList<SeriesCurve>& curves) {
    RowReader rows(inputs, profile::responses);
    const qsizetype internal = rows.table().columns.indexOf(column::internalStandard);
    const bool divided = internal >= 0 && std::ranges::any_of(rows.table().rows, [&](const Row& row) {
                             return !row.cells.value(internal).text.isEmpty();
                         });
    Grouped<StandardsOfSeries> standards;
    Grouped<Tally> tallies;
    QMap<QString, Problem> uncalibrated;
    ProfileRows all;
    while (rows.next()) {
        const MeasuredValues responses = responsesOfRow(rows, divided);
        const Tally tally = rows.tally(column::response);
        if (tally.measured == 0)
            continue;
        if (rows.label(profile::role).isEmpty())
            throw rows.problem(profile::role, Text::tr("A value is needed here."));
        const QString series = rows.label(column::series);
        const double x = neededNumber(rows, column::concentration);
        if (rows.label(profile::role) == u"validation") {
            all << ProfileRow{rows.label(column::level), x, series, responses, tally};
            uncalibrated.insert(
                series,
                uncalibrated.value(
                    series,
                    rows.problem(
                        column::series,
                        Text::tr("This series has no calibration standards, so its responses cannot be read."))));
            continue;
        }
        tallies[series] += tally;
        for (const MeasuredValue& response : responses) {
            standards[series].x.push_back(x);
            standards[series].y.push_back(response.value);
        }
    }
    found.notes += rows.takeNotes();
    if (all.isEmpty())
        throw Problem(Text::tr("There are calibration standards only; a profile needs validation standards."));
    QList<Text> beyond;
    for (ProfileRow& row : all) {
        auto curve = std::ranges::find(curves, row.series, &SeriesCurve::name);
        if (curve == curves.end()) {
            if (standards[row.series].x.empty())
                throw Problem(*uncalibrated.constFind(row.series));
            curve = curves.insert(curve, curveOfSeries(inputs, row.series, standards[row.series], found));
            judgeLeftOut(found, inputs, tallies[row.series], aboutSeries(row.series, Text::tr("Calibration")));
        }
        readFromCurve(row, curve->calibration, rows);
        const std::vector<stats::Level>& levels = curve->calibration.levels;
        if (beyond.isEmpty() && row.reference > 0 &&
            (row.reference * mostWithinALevel < curve->calibration.lowestCalibrated() ||
             row.reference > mostWithinALevel * levels.back().concentration))
            beyond << aboutSeries(row.series, Text::tr("Results at %1 are read outside the calibration's range.")
                                                  .arg(Text::exact(row.reference).withUnit(inputs.unit())));
    }
    if (!beyond.isEmpty())
        found.addReservation(beyond.front(), Concern::Extrapolation);
    return all;
}

/// A series is a date and an analyst. A spike counts by what it adds to the mean of its unspiked sample.
ProfileRows rowsOfTrueness(const Inputs& inputs, Findings& found) {
    RowReader rows(inputs, trueness::results);
    ProfileRows all;
    Grouped<std::vector<double>> unspiked;
    const auto materialOf = [](const ProfileRow& row) { return row.level + u'\n' + cellText(row.reference); };
    QString date;
    QString analyst;
    while (rows.next()) {
        ProfileRow row{rows.label(column::level), neededNumber(rows, column::reference)};
        // A date that is written once stands for the rows of that material below it.
        if (all.isEmpty() || materialOf(all.last()) != materialOf(row) ||
            !(rows.label(column::date) + rows.label(column::analyst)).isEmpty())
            std::tie(date, analyst) = std::pair(rows.label(column::date), rows.label(column::analyst));
        row.series = date + u'\n' + analyst;
        row.results = rows.measuredValues(column::result);
        row.tally = rows.tally(column::result);
        std::vector<double>& native = unspiked[materialOf(row)];
        std::ranges::copy(valuesOf(rows.measuredValues(column::native)), std::back_inserter(native));
        if (const double mean = rows.number(trueness::nativeMean); !std::isnan(mean))
            native.push_back(mean);
        all << row;
    }
    bool spikes = false;
    for (ProfileRow& row : all)
        if (const std::vector<double>& native = unspiked[materialOf(row)]; !native.empty()) {
            spikes = true;
            for (MeasuredValue& result : row.results)
                result.value -= stats::summarise(native).mean;
        }
    found.notes += rows.takeNotes();
    if (spikes)
        found.notes << Text::tr("The mean of the unspiked sample is taken from each result of its spike.");
    return all;
}

/// Precision knows no reference values: a level's name must stand for one.
ProfileRows rowsOfPrecision(Evaluator& evaluator, Findings& found) {
    const Evaluation& precision = evaluator.of(precision::step);
    if (!precision.levels.isEmpty() && !precision.isCalculated())
        throw Problem(precision.first().problem);
    QHash<QString, double> nominals;
    for (const Findings& level : precision.levels)
        nominals.insert(level.level, nominalOf(level));
    RowReader rows(evaluator.inputs(), precision::results);
    ProfileRows all;
    while (rows.next()) {
        const QString name = rows.label(column::level);
        if (const double nominal = nominals.value(name, stats::missing); !std::isnan(nominal))
            all << ProfileRow{name, nominal, rows.label(column::series), rows.measuredValues(column::result),
                              rows.tally(column::result)};
    }
    found.notes += rows.takeNotes();
    for (const Findings& level : precision.levels) {
        if (!std::isnan(nominalOf(level)))
            continue;
        const Text remark = aboutLevel(level, Text::tr("The profile leaves it out: its name is not a reference "
                                                       "value near its results."));
        // A level far off its nominal value is just what a profile must not overlook.
        if (!level.level.isEmpty() && level.level.front().isDigit())
            found.gaps << remark;
        else
            found.addReservation(remark);
    }
    return all;
}

ProfileDetail readFrom(Evaluator& evaluator, ProfileSource source, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    ProfileDetail detail{source, source == ProfileSource::Results     ? profile::results
                                 : source == ProfileSource::Responses ? profile::responses
                                 : source == ProfileSource::Trueness  ? trueness::results
                                                                      : precision::results};
    if (!inputs.hasRows(detail.table))
        return {};
    try {
        detail.levels =
            levelsOfRows(source == ProfileSource::Results     ? rowsOfResults(inputs, found)
                         : source == ProfileSource::Responses ? rowsOfResponses(inputs, found, detail.curves)
                         : source == ProfileSource::Trueness  ? rowsOfTrueness(inputs, found)
                                                              : rowsOfPrecision(evaluator, found),
                         found);
    } catch (const Problem& problem) {
        const QString& owner = tableKind(detail.table).step;
        if (owner == profile::step)
            throw;
        throw Problem(Text::join({step(owner).title, problem.message}, ": "));
    }
    return detail;
}

/// What one source gives, with what would have to be said if it were used.
struct Candidate {
    ProfileDetail detail{};
    Findings remarks{};

    Candidate(Evaluator& evaluator, ProfileSource source) { detail = readFrom(evaluator, source, remarks); }

    [[nodiscard]] qsizetype usableLevels() const {
        return std::ranges::count_if(detail.levels,
                                     [](const ProfileLevel& level) { return level.series.size() > 1; });
    }
};

/// Of trueness and precision, the one with more levels in several series. Trueness has true reference values, so
/// it wins a tie.
ProfileSource sourceToReuse(Evaluator& evaluator) {
    ProfileSource best = ProfileSource::Automatic;
    qsizetype most = 0;
    for (const auto& [source, step] : {std::pair(ProfileSource::Trueness, QString(trueness::step)),
                                       std::pair(ProfileSource::Precision, QString(precision::step))}) {
        if (!evaluator.inputs().plans(step))
            continue;
        if (const qsizetype usable = Candidate(evaluator, source).usableLevels(); usable > most)
            std::tie(best, most) = std::pair(source, usable);
    }
    return best;
}

} // namespace

ProfileDetail readProfile(Evaluator& evaluator, Findings& found) {
    const Inputs& inputs = evaluator.inputs();
    const ProfileSource set = inputs.choice(profile::source);
    const ProfileSource source = set != ProfileSource::Automatic      ? set
                                 : inputs.hasRows(profile::results)   ? ProfileSource::Results
                                 : inputs.hasRows(profile::responses) ? ProfileSource::Responses
                                                                      : sourceToReuse(evaluator);
    if (source == ProfileSource::Automatic)
        return {};
    ProfileDetail detail = readFrom(evaluator, source, found);
    for (const QString own : {profile::results, profile::responses})
        if (own != detail.table && inputs.hasRows(own))
            found.addReservation(
                Text::tr("The table “%1” has data that the profile does not use.").arg(tableKind(own).title),
                Concern::LeftOut);
    if (source == ProfileSource::Precision && set == ProfileSource::Automatic)
        found.addReservation(
            Text::join({Text::tr("The names of the precision levels are taken as reference values."),
                        Text::tr("If they are, choose those data in the settings.").forScreen()}));
    if (source != ProfileSource::Responses && (inputs.choice(profile::curve) != stats::Curve::Line ||
                                               inputs.choice(profile::weights) != stats::Weights::None))
        found.notes << Text::tr("The data are results, so the curve and its weights play no part.");
    return detail;
}

} // namespace miara
