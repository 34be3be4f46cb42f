#include "core/analyses/budget/budget.h"
#include "core/analyses/budget/per_cents.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/report/reasons.h"
#include "core/study/form_names.h"
#include "core/study/steps.h"
#include "core/text/arithmetic.h"

#include <QSet>
#include <cmath>

namespace miara {
namespace {

using uncertainty::Distribution;

/// One row of the table: a component, and the value that it implies, if any.
struct RowComponent {
    uncertainty::Component component{};
    Text derivation{};
    double implied = stats::missing;
    bool relative = false; ///< u is a fraction of the input's value
    std::size_t calibrationReadings = 0;
    bool givesWay = false; ///< its implied value, to one that was typed; so does a relative one's
    Text note{};
    bool extrapolated = false; ///< beyond the calibration
    bool readingsDisagree = false;
    QString perCent{}; ///< its uncertainty as typed, where that is in per cent

    void tellOf(Findings& found) const {
        if (!note.isEmpty())
            found.notes << note;
        if (readingsDisagree)
            found.warnings << disagreeingReadings();
        if (extrapolated)
            found.warnWithReservation(
                Text::tr("The sample lies outside the calibrated range, so its concentration is an extrapolation."),
                Concern::Extrapolation);
    }
};

class InputReader {
public:
    InputReader(Evaluator& evaluator, RowReader& rows) : m_evaluator(evaluator), m_rows(rows) {}

    RowComponent read(const QString& distribution) {
        const QList<double> list = parseList(m_rows.label(budget::readings));
        const std::vector<double> readings(list.begin(), list.end());
        const bool derived =
            QStringList{"readings", "factor", "calibration", "precision", "recovery"}.contains(distribution) ||
            (distribution == "t" && !readings.empty());
        if (derived && (isInPerCent() || !std::isnan(m_rows.number(column::uncertainty))))
            throw fault(column::uncertainty,
                        Text::tr("This kind of input calculates its own uncertainty; leave the cell empty."));
        if (!derived && !readings.empty())
            throw fault(budget::readings,
                        Text::tr("This distribution takes no readings; choose “mean of readings”."));
        if (distribution == "calibration")
            return fromCalibration(readings);
        if (m_evaluator.inputs().onIntervalScale() && (distribution == "precision" || distribution == "recovery"))
            return distribution == "precision" ? fromSdOfPrecision(readings) : fromMeanBias();
        if (distribution == "precision")
            return fromPrecision(readings);
        if (distribution == "recovery")
            return budget::options(m_evaluator.inputs()).oneCorrection ? fromMeanRecovery(readings)
                                                                       : fromRecoveryOfLevels(readings);
        return derived ? fromReadings(readings, distribution == "factor") : stated(distribution);
    }

    [[nodiscard]] Problem fault(ColumnName role, const Text& cause) const {
        return m_rows.problem(role, Text::tr("Input “%1”. %2").arg(m_rows.label(budget::name), cause));
    }

private:
    [[nodiscard]] bool isInPerCent() const {
        return m_evaluator.inputs().options().calculatesCells && m_rows.text(column::uncertainty).endsWith(u'%');
    }

    /// A calculation or a per cent stays in sight, so that the form shows where the number is from.
    [[nodiscard]] Text asTyped(double given) const {
        const QString& text = m_rows.text(column::uncertainty);
        return isInPerCent() || !std::isnan(arithmeticValue(text))
                   ? Text::notation("(%1)").arg(
                         tableKind(budget::first.inputs).find(column::uncertainty)->shown(text))
                   : Text::exact(given);
    }

    RowComponent stated(const QString& name) {
        const double given =
            isInPerCent() ? m_rows.spread(column::uncertainty, 1) : m_rows.required(column::uncertainty);
        const double k = m_rows.number(budget::k);
        const double dof = m_rows.number(budget::dof);
        if (std::isnan(given))
            throw fault(column::uncertainty, Text::tr("A value is needed here."));
        if (given < 0)
            throw fault(column::uncertainty, Text::tr("An uncertainty cannot be negative."));
        if (k <= 0)
            throw fault(budget::k, Text::tr("The coverage factor must be above zero."));
        if (dof < 1 || (name == "t" && std::isnan(dof)))
            throw fault(budget::dof, Text::tr("The degrees of freedom (dof) must be at least 1."));
        const auto distribution = static_cast<Distribution>(std::max<qsizetype>(
            0, QStringList{"normal", "t", "rectangular", "triangular", "arcsine"}.indexOf(name)));
        const double divisor = uncertainty::halfWidthDivisor(distribution);
        if (divisor != 1 && !std::isnan(k) && k != 1)
            m_rows.note(budget::k, Text::tr("k does not apply to a half-width, and is not used."));
        const bool divided = divisor == 1 && !std::isnan(k);
        const Text amount = Text::join({asTyped(given), isInPerCent() ? m_rows.label(budget::name) : Text()}, "·");
        const Text derivation = divisor != 1
                                    ? Text::notation("a/√%2 = %1/√%2").arg(amount, qRound(divisor * divisor))
                                : divided           ? Text::notation("U/k = %1/%2").arg(amount, Text::exact(k))
                                : amount.isNumber() ? Text::tr("as given")
                                                    : amount;
        return {
            .component = {distribution, given / (divided ? k : divisor), std::isnan(dof) ? stats::infinite : dof},
            .derivation = derivation,
            .relative = isInPerCent(),
            .perCent = isInPerCent() ? m_rows.text(column::uncertainty) : QString()};
    }

    RowComponent fromReadings(const std::vector<double>& readings, bool asFactor) {
        const stats::Summary summary = stats::summarise(readings);
        if (summary.n < 2)
            throw fault(budget::readings, Text::tr("Enter at least two readings, between semicolons."));
        if (asFactor && summary.mean == 0)
            throw fault(budget::readings, reasonText(stats::Reason::MeanNotPositive));
        const double u = summary.sd / std::sqrt(summary.n);
        if (!asFactor)
            return {{Distribution::Student, u, summary.n - 1},
                    Text::notation("s/√n = %1/√%2").arg(Text::digits(summary.sd), readings.size()),
                    summary.mean};
        return {{Distribution::Student, u / std::abs(summary.mean), summary.n - 1},
                Text::notation("s/(x̄·√n) = %1/(%2·√%3)")
                    .arg(Text::digits(summary.sd), Text::digits(summary.mean), readings.size()),
                1,
                true};
    }

    RowComponent fromCalibration(std::vector<double> readings) {
        const stats::Linearity* linearity = linearityOf(m_evaluator);
        if (linearity == nullptr)
            throw fault(budget::distribution, Text::tr("The calibration has no result to link to."));
        if (readings.empty())
            std::ranges::copy(m_evaluator.inputs().list(linearity::readings), std::back_inserter(readings));
        if (readings.empty())
            throw fault(budget::readings, Text::tr("Enter the sample's responses, between semicolons."));
        const stats::Prediction sample = linearity->calibration.predict(readings, m_evaluator.inputs().alpha());
        if (sample.reason != stats::Reason::None)
            throw fault(budget::readings, reasonText(sample.reason));
        const double curves = linearity->calibration.curves;
        return {.component = {Distribution::Student, sample.u, linearity->calibration.fit.residual.dof},
                .derivation = Text::tr("from the calibration (%3): ȳ_0 = %1, m = %2")
                                  .arg(Text::digits(sample.meanReading), readings.size(),
                                       formMention(m_evaluator.inputs().content(), step(linearity::step).form)),
                .implied = sample.x,
                .calibrationReadings = readings.size(),
                .note = curves > 1
                            ? Text::tr("The calibration has %n curve(s). The sample is read from their mean, with "
                                       "the uncertainty of a reading from one of them. Slopes that differ between "
                                       "days add nothing, since a sample is read from the curve of its own day.",
                                       nullptr, std::lround(curves))
                            : Text(),
                .extrapolated = sample.outsideRange,
                .readingsDisagree = sample.readingsDisagree};
    }

    RowComponent fromPrecision(const std::vector<double>& near) {
        const PrecisionAt level = near.empty() ? poorestPrecision(m_evaluator)
                                               : nearestPrecision(m_evaluator, near.front(), &PrecisionAt::cvI);
        if (std::isnan(level.cvI))
            throw fault(budget::distribution, reasonText(stats::Reason::NoIntermediatePrecision));
        return {{Distribution::Student, level.cvI / 100, level.dofI},
                Text::tr("from precision (%3): s_I/x̄ = %1/%2")
                    .arg(Text::digits(level.sI), Text::digits(level.mean),
                         formMention(m_evaluator.inputs().content(), step(precision::step).form)),
                1,
                true};
    }

    /// With no true zero these two are terms in the result's unit, and not factors.
    RowComponent fromSdOfPrecision(const std::vector<double>& near) {
        const PrecisionAt level = near.empty() ? poorestPrecision(m_evaluator)
                                               : nearestPrecision(m_evaluator, near.front(), &PrecisionAt::sI);
        if (std::isnan(level.sI))
            throw fault(budget::distribution, reasonText(stats::Reason::NoIntermediatePrecision));
        return {.component = {Distribution::Student, level.sI, level.dofI},
                .derivation = Text::tr("from precision (%2): s_I = %1")
                                  .arg(Text::digits(level.sI),
                                       formMention(m_evaluator.inputs().content(), step(precision::step).form)),
                .implied = 0,
                .givesWay = true};
    }

    RowComponent fromMeanBias() {
        const uncertainty::MeanBias* bias = meanBiasOf(m_evaluator);
        if (bias == nullptr)
            throw fault(budget::distribution, Text::tr("There are no results of a reference material."));
        return {{.u = bias->u()},
                Text::tr("from trueness (%3): mean bias %1, u(b) = %2")
                    .arg(Text::digits(bias->value, 3), Text::digits(bias->u(), 3),
                         formMention(m_evaluator.inputs().content(), step(trueness::step).form)),
                bias->subtracted};
    }

    RowComponent fromMeanRecovery(const std::vector<double>& near) {
        const uncertainty::MeanRecovery* mean = meanRecoveryOf(m_evaluator);
        if (mean == nullptr || std::isnan(mean->u))
            throw fault(budget::distribution, reasonText(stats::Reason::NoRecovery));
        if (!near.empty())
            m_rows.note(budget::readings, Text::tr("The level is not used: one mean recovery serves every level."));
        Text derivation = Text::tr("from trueness (%3): R = %1, u(R) = %2")
                              .arg(Text::digits(mean->value), Text::digits(mean->u, 3),
                                   formMention(m_evaluator.inputs().content(), step(trueness::step).form));
        if (mean->countedSpread > 0)
            derivation = Text::tr("%1, with s(R_i) = %2 in quadrature")
                             .arg(derivation, Text::digits(mean->countedSpread, 3));
        if (mean->uncorrectedBias > 0)
            derivation = Text::tr("%1, with the uncorrected bias in quadrature").arg(derivation);

        const uncertainty::Input whole{
            .components = {{Distribution::Student, std::hypot(mean->u, mean->countedSpread), mean->dof},
                           {.u = mean->uncorrectedBias}}};
        return {.component = {Distribution::Student, whole.u(), whole.dof()},
                .derivation = derivation,
                .implied = mean->divisor(),
                .note = recoveriesDiffer(m_evaluator)};
    }

    /// As revisions signed by Miara 0.1.0 have it.
    RowComponent fromRecoveryOfLevels(const std::vector<double>& near) {
        QList<TruenessAt> levels = truenessOf(m_evaluator);
        levels.removeIf([](const TruenessAt& level) { return std::isnan(level.uRecovery); });
        if (levels.isEmpty())
            throw fault(budget::distribution, reasonText(stats::Reason::NoRecovery));
        if (!near.empty())
            levels = {std::ranges::min(
                levels, {}, [&](const TruenessAt& level) { return std::abs(level.level - near.front()); })};
        uncertainty::Input mean;
        for (const TruenessAt& level : levels) {
            mean.value += level.recovery / stats::count(levels);
            mean.components.push_back({Distribution::Student, level.uRecovery / stats::count(levels), level.n - 1});
        }
        const bool corrected = resultsAreCorrected(m_evaluator);
        const bool significant =
            biasIsSignificant(m_evaluator) ||
            std::ranges::any_of(levels, [](const TruenessAt& level) { return level.significant; });
        Text derivation = Text::tr("from trueness (%3): R = %1, u(R) = %2")
                              .arg(Text::digits(mean.value), Text::digits(mean.u(), 3),
                                   formMention(m_evaluator.inputs().content(), step(trueness::step).form));
        if (significant && !corrected) {
            mean.components.push_back({.u = std::abs(1 - mean.value)});
            derivation = Text::tr("%1, with the uncorrected bias in quadrature").arg(derivation);
        }
        return {{Distribution::Student, mean.u(), mean.dof()}, derivation, corrected ? mean.value : 1};
    }

    Evaluator& m_evaluator;
    RowReader& m_rows;
};

struct InputRows {
    double typed = stats::missing;
    CellRef cell{};
    QList<RowComponent> components{};
};

/// Returns the row's own, which may be missing.
double takeTypedValue(InputRows& input, RowReader& rows, const InputReader& reader) {
    const double typed = rows.number(budget::value);
    if (!std::isnan(typed + input.typed) && typed != input.typed)
        throw reader.fault(budget::value, Text::tr("It is listed twice, with different values."));
    if (!std::isnan(typed))
        input.typed = typed;
    if (!input.cell.isValid())
        input.cell = rows.problem(budget::value, {}).cell;
    return typed;
}

/// Its component is −1 where none is read from the calibration.
CalibrationLink linkToCalibration(const QString& name, const InputRows& input) {
    CalibrationLink link{name, -1};
    for (qsizetype i = 0; i < input.components.size(); ++i) {
        if (input.components[i].relative)
            link.relativeComponents << i;
        if (input.components[i].calibrationReadings > 0)
            std::tie(link.component, link.readings) = std::pair(i, input.components[i].calibrationReadings);
    }
    return link;
}

/// "PB-2; certificate 17/2026; valid until 2027-03-31".
Text equipmentOfRow(const RowReader& rows) {
    const auto said = [&](const Text& words, ColumnName role) {
        return rows.text(role).isEmpty() ? Text() : words.arg(rows.text(role));
    };
    return Text::join({rows.text(budget::instrument), said(Text::tr("certificate %1"), budget::certificate),
                       said(Text::tr("valid until %1"), budget::validUntil)},
                      "; ");
}

QStringList typedPerCents(const InputRows& rows) {
    QStringList typed;
    for (const RowComponent& row : rows.components)
        if (!row.perCent.isEmpty())
            typed << row.perCent;
    return typed;
}

uncertainty::Input assemble(const QString& name, const InputRows& rows, bool switchedOff) {
    // A measured value (readings, calibration, recovery) comes before a typed one, and that before a factor's 1.
    uncertainty::Input input{name.toStdString(), rows.typed};
    for (const RowComponent& row : rows.components)
        if (!std::isnan(row.implied) && (std::isnan(input.value) || !(row.relative || row.givesWay)))
            input.value = row.implied;
    if (switchedOff && std::isnan(input.value))
        input.value = 1;
    if (std::isnan(input.value))
        throw Problem(Text::tr("Input “%1” needs a value.").arg(name), rows.cell);
    for (const RowComponent& row : rows.components) {
        input.components.push_back(row.component);
        if (row.relative)
            input.components.back().u *= std::abs(input.value);
    }
    return input;
}

} // namespace

std::vector<uncertainty::Input> readBudgetInputs(Evaluator& evaluator, const budget::Names& own, Findings& found,
                                                 BudgetDetail& detail, const QStringList& used) {
    RowReader rows(evaluator.inputs(), own.inputs);
    InputReader reader(evaluator, rows);
    const auto isOff = [&](const QString& name) {
        return name == "f_rep" && !evaluator.inputs().flag(own.repeatability);
    };
    Grouped<InputRows> named;
    while (rows.next()) {
        const QString name = rows.label(budget::name);
        if (name.isEmpty())
            throw rows.problem(budget::name, Text::tr("A value is needed here."));
        if (!used.contains(name) && budget::options(evaluator.inputs()).passesOverIdleInputs) {
            detail.sources[name];
            continue;
        }
        InputRows& input = named[name];
        if (input.cell.isValid())
            found.notes
                << Text::tr("“%1” is listed more than once; its rows are components of one input.").arg(name);
        const double typed = takeTypedValue(input, rows, reader);
        const QString distribution =
            rows.label(budget::distribution).isEmpty() ? "normal" : rows.label(budget::distribution);
        input.components << (isOff(name) ? RowComponent{.derivation = Text::tr("switched off")}
                                         : reader.read(distribution));
        const RowComponent& added = input.components.last();
        added.tellOf(found);
        if (!added.relative && !added.givesWay && !std::isnan(typed + added.implied) && typed != added.implied)
            rows.note(budget::value, Text::tr("The typed value is not used; the readings or the link give it."));
        InputSource& source = detail.sources[name];
        if (source.unit.isEmpty())
            source.unit = rows.label(budget::unit);
        source.components << ComponentSource{distribution, rows.label(budget::description),
                                             Text::join({added.derivation, equipmentOfRow(rows)}, "\n")};
    }
    found.notes += rows.takeNotes();
    std::vector<uncertainty::Input> inputs;
    for (const auto& [name, input] : named.items) {
        inputs.push_back(assemble(name, input, isOff(name)));
        refuseIdlePerCent({name, inputs.back().value, detail.sources[name].unit, typedPerCents(input), input.cell});
        if (const CalibrationLink link = linkToCalibration(name, input); link.component >= 0)
            detail.links << link;
    }
    return inputs;
}

QList<Problem> budgetFaults(Evaluator& evaluator, const QString& step) {
    const budget::Names& own = budget::namesOf(step);
    const QStringList used = namesInModel(evaluator.inputs().stored(own.model));
    QList<Problem> faults;

    RowReader rows(evaluator.inputs(), own.inputs);
    InputReader reader(evaluator, rows);
    QMap<QString, CellRef> lackingValue;
    QSet<QString> valued;
    while (rows.next()) {
        const QString name = rows.label(budget::name);
        if (!used.contains(name) || (name == "f_rep" && evaluator.inputs().stored(own.repeatability) == u"no"))
            continue;
        const auto attempt = [&](const std::function<void()>& read) {
            try {
                read();
            } catch (const Problem& problem) {
                faults << Problem(problem.message,
                                  problem.cell.isValid() ? problem.cell : rows.problem(budget::name, {}).cell);
            }
        };
        QString distribution = "normal";
        attempt([&] {
            distribution =
                rows.label(budget::distribution).isEmpty() ? distribution : rows.label(budget::distribution);
            reader.read(distribution);
        });
        const bool stated =
            QStringList{"normal", "t", "rectangular", "triangular", "arcsine"}.contains(distribution) &&
            rows.table().cell(rows.row(), rows.table().columns.indexOf(budget::readings)).text.isEmpty();
        attempt([&] {
            if (!std::isnan(rows.number(budget::value)) || !stated)
                valued << name;
            else if (!lackingValue.contains(name))
                lackingValue.insert(name, rows.problem(budget::value, {}).cell);
        });
    }
    for (const auto& [name, cell] : lackingValue.asKeyValueRange())
        if (!valued.contains(name))
            faults << Problem(Text::tr("Input “%1” needs a value.").arg(name), cell);
    std::ranges::stable_sort(faults, {}, [](const Problem& fault) { return fault.cell.row; });
    return faults;
}

} // namespace miara
