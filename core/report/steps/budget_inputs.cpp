#include "core/report/reasons.h"
#include "core/report/steps/budget.h"
#include "core/report/steps/correction.h"
#include "core/report/steps/linearity.h"
#include "core/report/steps/precision.h"
#include "core/report/steps/replicates.h"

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
};

class InputReader {
public:
    InputReader(Evaluator& evaluator, Rows& rows, Findings& found)
        : m_evaluator(evaluator), m_rows(rows), m_found(found) {}

    RowComponent read(const QString& distribution) {
        const QList<double> list = parseList(m_rows.label("readings"));
        const std::vector<double> readings(list.begin(), list.end());
        const bool derived =
            QStringList{"readings", "factor", "calibration", "precision", "recovery"}.contains(distribution) ||
            (distribution == "t" && !readings.empty());
        if (derived && !std::isnan(m_rows.number("uncertainty")))
            throw fault("uncertainty",
                        Text::tr("This kind of input calculates its own uncertainty; leave the cell empty."));
        if (!derived && !readings.empty())
            throw fault("readings", Text::tr("This distribution takes no readings; choose “mean of readings”."));
        if (distribution == "calibration")
            return fromCalibration(readings);
        if (distribution == "precision")
            return fromPrecision(readings);
        if (distribution == "recovery")
            return m_evaluator.follows(Rule::OneCorrection) ? fromMeanRecovery(readings)
                                                            : fromRecoveryOfLevels(readings);
        return derived ? fromReadings(readings, distribution == "factor") : stated(distribution);
    }

    [[nodiscard]] Problem fault(const QString& role, const Text& cause) const {
        return m_rows.problem(role, Text::tr("Input “%1”. %2").arg(m_rows.label("name"), cause));
    }

private:
    RowComponent stated(const QString& name) {
        const double given = m_rows.required("uncertainty");
        const double k = m_rows.number("k");
        const double dof = m_rows.number("dof");
        if (std::isnan(given))
            throw fault("uncertainty", Text::tr("A value is needed here."));
        if (given < 0)
            throw fault("uncertainty", Text::tr("An uncertainty cannot be negative."));
        if (k <= 0)
            throw fault("k", Text::tr("The coverage factor must be above zero."));
        if (dof < 1 || (name == "t" && std::isnan(dof)))
            throw fault("dof", Text::tr("The degrees of freedom (dof) must be at least 1."));
        const auto distribution = static_cast<Distribution>(std::max<qsizetype>(
            0, QStringList{"normal", "t", "rectangular", "triangular", "arcsine"}.indexOf(name)));
        const double divisor = uncertainty::halfWidthDivisor(distribution);
        if (divisor != 1 && !std::isnan(k) && k != 1)
            m_rows.note("k", Text::tr("k does not apply to a half-width, and is not used."));
        const bool divided = divisor == 1 && !std::isnan(k);
        const Text derivation =
            divisor != 1 ? Text::notation("a/√%2 = %1/√%2").arg(Text::exact(given), qRound(divisor * divisor))
            : divided    ? Text::notation("U/k = %1/%2").arg(Text::exact(given), Text::exact(k))
                         : Text::tr("as given");
        return {{distribution, given / (divided ? k : divisor), std::isnan(dof) ? stats::infinite : dof},
                derivation};
    }

    RowComponent fromReadings(const std::vector<double>& readings, bool asFactor) {
        const stats::Summary summary = stats::summarise(readings);
        if (summary.n < 2)
            throw fault("readings", Text::tr("Enter at least two readings, between semicolons."));
        if (asFactor && summary.mean == 0)
            throw fault("readings", reasonText(stats::Reason::MeanNotPositive));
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
            throw fault("distribution", Text::tr("The calibration has no result to link to."));
        if (readings.empty())
            std::ranges::copy(m_evaluator.inputs().list("linearity.readings"), std::back_inserter(readings));
        if (readings.empty())
            throw fault("readings", Text::tr("Enter the sample's responses, between semicolons."));
        const stats::Prediction sample = linearity->calibration.predict(readings, m_evaluator.inputs().alpha());
        if (sample.reason != stats::Reason::None)
            throw fault("readings", reasonText(sample.reason));
        if (sample.outsideRange)
            m_found.warnAndReserve(Text::tr(
                "The sample lies outside the calibrated range, so its concentration is an extrapolation."));
        return {{Distribution::Student, sample.u, linearity->calibration.fit.residual.dof},
                Text::tr("from the calibration (Form 38): ȳ_0 = %1, m = %2")
                    .arg(Text::digits(sample.meanReading), readings.size()),
                sample.x,
                false,
                readings.size()};
    }

    RowComponent fromPrecision(const std::vector<double>& near) {
        const Findings& level = near.empty() ? poorestPrecision(m_evaluator)
                                             : nearestPrecision(m_evaluator, near.front(), "intermediate.cv");
        if (!level.has("intermediate.cv"))
            throw fault("distribution", reasonText(stats::Reason::NoIntermediatePrecision));
        return {{Distribution::Student, level.value("intermediate.cv") / 100, level.value("intermediate.dof")},
                Text::tr("from precision (Form 45): s_I/x̄ = %1/%2")
                    .arg(Text::digits(level.value("intermediate.sd")), Text::digits(level.value("mean"))),
                1,
                true};
    }

    RowComponent fromMeanRecovery(const std::vector<double>& near) {
        const uncertainty::MeanRecovery* mean = meanRecoveryOf(m_evaluator);
        if (mean == nullptr || std::isnan(mean->u))
            throw fault("distribution", reasonText(stats::Reason::NoRecovery));
        if (!near.empty())
            m_rows.note("readings", Text::tr("The level is not used: one mean recovery serves every level."));
        Text derivation = Text::tr("from trueness (Form 52): R = %1, u(R) = %2")
                              .arg(Text::digits(mean->value), Text::digits(mean->u, 3));
        if (mean->countedSpread > 0)
            derivation = Text::tr("%1, with s(R_i) = %2 in quadrature")
                             .arg(derivation, Text::digits(mean->countedSpread, 3));
        if (mean->uncorrectedBias > 0)
            derivation = Text::tr("%1, with the uncorrected bias in quadrature").arg(derivation);
        if (mean->differ)
            m_found.reserve(recoveriesDiffer(m_evaluator));
        const uncertainty::Input whole{
            .components = {{Distribution::Student, std::hypot(mean->u, mean->countedSpread), mean->dof},
                           {.u = mean->uncorrectedBias}}};
        return {{Distribution::Student, whole.u(), whole.dof()}, derivation, mean->divisor()};
    }

    /// As revisions signed before Rule::OneCorrection have it.
    RowComponent fromRecoveryOfLevels(const std::vector<double>& near) {
        QList<Findings> levels = m_evaluator.ifPlanned("trueness").levels;
        levels.removeIf([](const Findings& level) { return !level.has("recovery.u"); });
        if (levels.isEmpty())
            throw fault("distribution", reasonText(stats::Reason::NoRecovery));
        if (!near.empty())
            levels = {std::ranges::min(
                levels, {}, [&](const Findings& level) { return std::abs(level.value("level") - near.front()); })};
        uncertainty::Input mean;
        for (const Findings& level : levels) {
            mean.value += level.value("recovery") / stats::count(levels);
            mean.components.push_back(
                {Distribution::Student, level.value("recovery.u") / stats::count(levels), level.value("n") - 1});
        }
        const bool corrected = resultsAreCorrected(m_evaluator);
        const bool significant =
            biasIsSignificant(m_evaluator) ||
            std::ranges::any_of(levels, [](const Findings& level) { return level.fails("recovery_t"); });
        Text derivation = Text::tr("from trueness (Form 52): R = %1, u(R) = %2")
                              .arg(Text::digits(mean.value), Text::digits(mean.u(), 3));
        if (significant && !corrected) {
            mean.components.push_back({.u = std::abs(1 - mean.value)});
            derivation = Text::tr("%1, with the uncorrected bias in quadrature").arg(derivation);
        }
        return {{Distribution::Student, mean.u(), mean.dof()}, derivation, corrected ? mean.value : 1};
    }

    Evaluator& m_evaluator;
    Rows& m_rows;
    Findings& m_found;
};

struct InputRows {
    double typed = stats::missing;
    CellRef cell{};
    QList<RowComponent> components{};
};

uncertainty::Input assemble(const QString& name, const InputRows& rows, bool switchedOff) {
    // A measured value (readings, calibration, recovery) comes before a typed one, and that before a factor's 1.
    uncertainty::Input input{name.toStdString(), rows.typed};
    for (const RowComponent& row : rows.components)
        if (!std::isnan(row.implied) && (std::isnan(input.value) || !row.relative))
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

std::vector<uncertainty::Input> readBudgetInputs(Evaluator& evaluator, const QString& step, Findings& found,
                                                 BudgetDetail& detail) {
    Rows rows(evaluator.inputs(), step + ".inputs");
    InputReader reader(evaluator, rows, found);
    const auto isOff = [&](const QString& name) {
        return name == "f_rep" && !evaluator.inputs().flag(step + ".repeatability");
    };
    Grouped<InputRows> named;
    while (rows.next()) {
        const QString name = rows.label("name");
        if (name.isEmpty())
            throw rows.problem("name", Text::tr("A value is needed here."));
        InputRows& input = named[name];
        const double typed = rows.number("value");
        if (!std::isnan(typed + input.typed) && typed != input.typed)
            throw reader.fault("value", Text::tr("It is listed twice, with different values."));
        if (!std::isnan(typed))
            input.typed = typed;
        if (!input.cell.isValid())
            input.cell = rows.problem("value", {}).cell;
        else
            found.notes
                << Text::tr("“%1” is listed more than once; its rows are components of one input.").arg(name);
        const QString distribution = rows.label("distribution").isEmpty() ? "normal" : rows.label("distribution");
        input.components << (isOff(name) ? RowComponent{.derivation = Text::tr("switched off")}
                                         : reader.read(distribution));
        const RowComponent& added = input.components.last();
        if (!added.relative && !std::isnan(typed + added.implied) && typed != added.implied)
            rows.note("value", Text::tr("The typed value is not used; the readings or the link give it."));
        InputSource& source = detail.sources[name];
        if (source.unit.isEmpty())
            source.unit = rows.label("unit");
        source.components << ComponentSource{distribution, rows.label("description"), added.derivation};
    }
    found.notes += rows.takeNotes();
    std::vector<uncertainty::Input> inputs;
    for (const auto& [name, input] : named.items) {
        inputs.push_back(assemble(name, input, isOff(name)));
        CalibrationLink link{name, -1};
        for (qsizetype i = 0; i < input.components.size(); ++i) {
            if (input.components[i].relative)
                link.relativeComponents << i;
            if (input.components[i].calibrationReadings > 0)
                std::tie(link.component, link.readings) = std::pair(i, input.components[i].calibrationReadings);
        }
        if (link.component >= 0)
            detail.links << link;
    }
    return inputs;
}

} // namespace miara
