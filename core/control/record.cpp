#include "core/control/record.h"

#include "core/analyses/chart/dates.h"
#include "core/control/imported_runs.h"
#include "core/control/record_verification.h"
#include "core/study/matrices.h"
#include "core/study/scale.h"
#include "core/text/written_count.h"

#include <QDir>

#include <cmath>

namespace miara {
namespace {

void setScale(Content& record, qsizetype index, plan::Scale scale) {
    record.setSetting(index, plan::scale, settingKind(plan::scale).choices[static_cast<int>(scale)].id);
}

/// What a chart must be told, beyond its unit.
plan::Scale scaleToRemember(const Inputs& inputs) {
    if (inputs.onIntervalScale())
        return plan::Scale::Interval;
    return isUnitWithoutZero(inputs.unit()) ? plan::Scale::Ratio : plan::Scale::Automatic;
}

void addChartTo(Content& record, const NewChart& added, const Period& period, const Table& validated) {
    const QString name = added.name.simplified();
    if (name.isEmpty())
        throw Problem(Text::tr("A new chart needs a name, and one set of limits."));
    if (std::ranges::any_of(record.analytes, [&](const Analyte& other) {
            return other.name.compare(name, Qt::CaseInsensitive) == 0;
        }))
        throw Problem(Text::tr("The record already has a chart named “%1”.").arg(name));
    const qsizetype index = (record.analytes << Analyte{{}, name}).size() - 1;
    record.setSetting(index, chart::kind, settingKind(chart::kind).choices[static_cast<int>(added.kind)].id);
    record.setSetting(index, chart::analyte, added.analyte.isEmpty() ? name : added.analyte);
    record.setSetting(index, chart::material, added.material.simplified());
    record.setSetting(index, chart::spike, added.spike > 0 ? cellText(added.spike) : QString());
    record.setSetting(index, chart::partial, added.partial ? "yes" : "no");
    record.setSetting(index, plan::unit, added.kind == chart::Kind::Recovery ? QString("%") : added.unit);
    setScale(record, index, added.scale);
    record.setSetting(index, plan::resolution, added.resolution > 0 ? cellText(added.resolution) : QString());
    record.setTable(index, chart::periods, {tableKind(chart::periods).usualColumns(), {periodRow(period)}});
    record.setTable(index, chart::validated, validated);
}

void nameStudy(Content& record, const ApprovedStudy& approved, const QString& recordPath) {
    record.setSetting(allAnalytes, chart::studyId, approved.study.id);
    record.setSetting(allAnalytes, chart::studyRevision, QString::number(approved.study.revision()));
    record.setSetting(allAnalytes, chart::studyFingerprint, fingerprintOf(approved.study));
    record.setSetting(
        allAnalytes, chart::studyFile,
        QFileInfo(recordPath).absoluteDir().relativeFilePath(QFileInfo(approved.path).absoluteFilePath()));
}

void checkReference(const Period& period) {
    if (period.uReference < 0)
        throw Problem(Text::tr("An uncertainty cannot be negative."));
    if (!std::isnan(period.uReference) && std::isnan(period.reference))
        throw Problem(Text::join({Text::tr("Reference value"), Text::tr("A value is needed here.")}, ": "));
}

/// A study of one analyte need not have named it.
QString chartNameFor(const Inputs& inputs) {
    const QString method = inputs.stored(plan::method).simplified();
    return !inputs.analyte().isEmpty() ? inputs.analyte() : method.isEmpty() ? QString("QC") : method;
}

/// With limits from the chart's target, or else from the validation. Throws Problem.
Period firstPeriodOf(const NewChart& added, const Table& validated) {
    Period period = added.period;
    checkReference(period);
    if (added.sd.isSet() || validated.rows.isEmpty() || !chart::hasLimits(added.kind)) {
        period.limits = limitsFromTarget(added.kind, period.replicates, added.centre, added.sd, added.target);
        period.origin = "target";
    } else {
        const bool recovery = added.kind == chart::Kind::Recovery;
        takeLimitsFrom(validatedLevels(validated), added.kind, recovery ? added.spike : added.centre, period);
        if ((recovery || added.kind == chart::Kind::Blank) && !std::isnan(added.centre))
            period.limits.centre = added.centre;
    }
    if (chart::takesLogarithms(added.kind) && period.reference > largestLogarithm)
        throw Problem(Text::tr("On a chart of counts, the reference value is a decimal logarithm too."));
    return period;
}

/// Those that a method whose results are no amounts starts with. Their names are signs, and so in no language.
void addOwnCharts(Content& record, NewChart added, const OwnResults& method, const ValidatedLevels& levels) {
    const QString name = added.name;
    for (const chart::Kind kind : method.charts) {
        const bool ranges = chart::plotsRanges(kind);
        if (ranges && levels.isEmpty())
            continue;
        added.kind = kind;
        added.name = name + (ranges ? " A/B" : kind == chart::Kind::Positive ? " (+)" : " (-)");
        added.period.replicates = ranges ? 2 : 1;
        addChartTo(record, added, firstPeriodOf(added, validatedTable(levels)), validatedTable(levels));
    }
}

/// Returns why there can be none, or nothing. `matrix` is empty where the study judges none apart.
Text addChartOfStudy(Content& record, const ApprovedStudy& approved, qsizetype analyte, const QString& matrix,
                     QDate today) {
    Evaluator evaluator = evaluatorFor(approved.study, analyte, {.matrix = matrix});
    const Inputs& inputs = evaluator.inputs();
    const QString name = chartNameFor(inputs) + (matrix.isEmpty() ? QString() : " (" + matrix + ")");
    Text objection = approved.coverage(inputs.analyte(), matrix).objection;
    const ValidatedLevels levels = objection.isEmpty() ? validatedLevels(evaluator) : ValidatedLevels();
    const QString watched = inputs.analyte().isEmpty() ? chartNameFor(inputs) : inputs.analyte();
    if (const OwnResults* method = ownResultsOf(inputs.content()); method != nullptr && objection.isEmpty()) {
        addOwnCharts(record, {.name = name, .analyte = watched, .unit = inputs.unit(), .period = {today}}, *method,
                     levels);
        return {};
    }
    const ValidatedLevel* middle = validatedNear(levels, chart::Kind::X, stats::missing);
    if (objection.isEmpty() && middle == nullptr)
        objection = Text::tr("The study has no intermediate precision to set limits by.");
    if (middle == nullptr)
        return Text::tr("%1 gets no chart. %2").arg(name, objection);
    Period period{today};
    takeLimitsFrom(levels, chart::Kind::X, stats::missing, period);
    addChartTo(record,
               {.name = name,
                .analyte = watched,
                .material = middle->name.contains(matrix) ? middle->name : matrix + u' ' + middle->name,
                .unit = inputs.unit(),
                .scale = scaleToRemember(inputs),
                .resolution = inputs.number(plan::resolution)},
               period, validatedTable(levels));
    return {};
}

/// None where the study judges matrices apart, and the approval does not cover the chart's.
ValidatedLevels levelsForChart(const Content& record, qsizetype chart, const ApprovedStudy& approved,
                               Evaluator& evaluator) {
    if (evaluator.matrices().isEmpty())
        return validatedLevels(evaluator);
    const Coverage coverage =
        approved.coverage(evaluator.inputs().analyte(), matrixOfChart(record, chart, evaluator.matrices()));
    return coverage.objection.isEmpty() ? validatedLevels(evaluator.inMatrix(coverage.matrix)) : ValidatedLevels();
}

/// The chart of the same analyte and matrix that a new one learns from, or −1.
qsizetype fellowChart(const Content& record, const NewChart& added) {
    const QStringList matrices = listedMatrices(record);
    const QString matrix = matrixNamedIn(matrices, added.material + u' ' + added.name);
    QStringList others;
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        if (analyteOfChart(record, i) != (added.analyte.isEmpty() ? added.name : added.analyte) ||
            record.setting(i, chart::kind) == u"recovery")
            continue;
        // Blanks serve every matrix.
        const QString its = matrixOfChart(record, i, matrices);
        if (its == matrix || added.kind == chart::Kind::Blank || !chart::hasLimits(added.kind))
            return i;
        if (!its.isEmpty() && !others.contains(its))
            others << its;
    }
    if (!others.isEmpty() && !added.sd.isSet())
        throw Problem(Text::tr("The validation has limits for each matrix. Name one in the control material: %1.")
                          .arg(others.join("; ")));
    return -1;
}

/// Fills in what was not given from another chart of the analyte. Returns the validation's figures that hold for
/// both.
Table takeFromFellowChart(const Content& record, NewChart& added) {
    const qsizetype fellow = fellowChart(record, added);
    if (fellow < 0)
        return validatedTable({});
    const QString unit = record.setting(fellow, plan::unit);
    if (added.unit.isEmpty())
        added.unit = unit;
    // The validation's figures are in its own unit.
    if (added.unit != unit && added.kind != chart::Kind::Recovery)
        return validatedTable({});
    const Inputs other(record, fellow);
    const Table validated = record.table(fellow, chart::validated);
    if (added.scale == plan::Scale::Automatic || !validated.rows.isEmpty())
        added.scale = other.choice(plan::scale);
    if (std::isnan(added.resolution))
        added.resolution = other.number(plan::resolution);
    return validated;
}

} // namespace

Content emptyRecord(const QString& method, const std::optional<Laboratory>& laboratory) {
    Content record{{}, {}};
    record.setSetting(allAnalytes, chart::isRecord, "yes");
    record.setSetting(allAnalytes, plan::method, method);
    return laboratory ? withHeader(record, *laboratory) : record;
}

Content recordFromStudy(const ApprovedStudy& approved, const QString& recordPath, QDate today, QList<Text>& notes) {
    const Content& study = approved.study.content;
    Content record = emptyRecord(study.setting(allAnalytes, plan::method), {});
    const QStringList copied{plan::document, plan::matrix, plan::equipment, plan::simulated, plan::alpha};
    for (const auto& [key, value] : study.shared.settings.asKeyValueRange())
        if (key.startsWith("laboratory.") || copied.contains(key))
            record.setSetting(allAnalytes, key, value);
    nameStudy(record, approved, recordPath);
    QStringList covered;
    for (qsizetype analyte = 0; analyte < study.analytes.size(); ++analyte) {
        const QStringList matrices = evaluatorFor(approved.study, analyte).matrices();
        for (const QString& matrix : matrices.isEmpty() ? QStringList{QString()} : matrices)
            if (const Text objection = addChartOfStudy(record, approved, analyte, matrix, today);
                !objection.isEmpty())
                notes << objection;
        covered += approved.matricesOf(study.analytes[analyte].name);
    }
    covered.removeDuplicates();
    if (!covered.isEmpty())
        record.setSetting(allAnalytes, plan::matrix, covered.join("; "));
    if (record.analytes.isEmpty())
        throw Refusal(Text::join(notes.mid(0, 10), "\n"));
    return record;
}

Content recordFromTables(const Content& tables, const QHash<QString, QList<QStringList>>& makers) {
    Content record = emptyRecord(tables.setting(allAnalytes, plan::method), {});
    record.setSetting(allAnalytes, plan::alpha, tables.setting(allAnalytes, plan::alpha));
    QList<NewRun> runs;
    for (qsizetype i = 0; i < tables.analytes.size(); ++i) {
        const Inputs inputs(tables, i);
        const ControlChart read = chartOf(inputs);
        if (!read.runs.front().date.isValid())
            throw Problem(Text::tr("A control record needs the date of each run, and the table has none."));
        addChartTo(record,
                   {.name = chartNameFor(inputs),
                    .kind = read.kind,
                    .unit = inputs.unit(),
                    .scale = scaleToRemember(inputs),
                    .resolution = read.resolution},
                   read.periods.front(), validatedTable({}));
        runs += runsIn({.table = read.table, .makers = makers.value(tables.analytes[i].name)},
                       record.analytes.last().name, read.periods.front().replicates, {},
                       inputs.choice(chart::dateOrder));
    }
    // The import has asked about several lots already.
    return addRuns(record, runs, {.again = true, .keepsLimits = true}).content;
}

Content withApprovedStudy(Content record, const ApprovedStudy& approved, const QString& recordPath) {
    const QString id = record.setting(allAnalytes, chart::studyId);
    if (!id.isEmpty() && id != approved.study.id)
        throw Refusal(Text::tr("This record watches study %1, not %2.").arg(id, approved.study.id));
    nameStudy(record, approved, recordPath);
    const Content& study = approved.study.content;
    for (qsizetype i = 0; i < record.analytes.size(); ++i) {
        const qsizetype analyte =
            study.analytes.front().name.isEmpty() ? 0 : study.indexOf(analyteOfChart(record, i));
        ValidatedLevels levels;
        if (analyte >= 0 && (record.setting(i, plan::unit) == study.setting(analyte, plan::unit) ||
                             record.setting(i, chart::kind) == u"recovery")) {
            Evaluator evaluator = evaluatorFor(approved.study, analyte);
            levels = levelsForChart(record, i, approved, evaluator);
            setScale(record, i, scaleToRemember(evaluator.inputs()));
        } else if (analyte >= 0) {
            throw Refusal(Text::tr("The chart “%1” is in “%2”, and the study in “%3”.")
                              .arg(record.analytes[i].name, record.setting(i, plan::unit),
                                   study.setting(analyte, plan::unit)));
        }
        record.setTable(i, chart::validated, validatedTable(levels));
    }
    return record;
}

Content withChart(Content record, const NewChart& added) {
    NewChart filled = added;
    // A count's charts are named for their materials and signs, and seldom for the organism.
    if (const QStringList watched = analytesOfRecord(record);
        added.analyte.isEmpty() && watched.size() == 1 &&
        (chart::takesLogarithms(added.kind) || !chart::hasLimits(added.kind)))
        filled.analyte = watched.front();
    const Table validated = takeFromFellowChart(record, filled);
    // An X chart around zero or below is of no amount of anything.
    requireSuitedToScale(
        filled.scale == plan::Scale::Interval ||
            (filled.scale == plan::Scale::Automatic && validated.rows.isEmpty() &&
             (isUnitWithoutZero(filled.unit) || (added.kind == chart::Kind::X && added.centre <= 0))),
        added.kind, added.sd);
    addChartTo(record, filled, firstPeriodOf(added, validated), validated);
    return record;
}

QString analyteOfChart(const Content& record, qsizetype chart) {
    return record.setting(chart, chart::analyte);
}

QStringList analytesOfRecord(const Content& record) {
    QStringList analytes;
    for (qsizetype i = 0; i < record.analytes.size(); ++i)
        analytes << analyteOfChart(record, i);
    analytes.removeDuplicates();
    return analytes;
}

QString matrixOfChart(const Content& record, qsizetype chart, const QStringList& matrices) {
    for (const QString& label : {record.setting(chart, chart::material), record.analytes[chart].name,
                                 record.setting(allAnalytes, plan::matrix)})
        if (QString matrix = matrixNamedIn(matrices, label); !matrix.isEmpty())
            return matrix;
    return {};
}

qsizetype chartNamed(const Content& record, const QString& name) {
    QList<Choice> names;
    for (const Analyte& each : record.analytes) {
        if (each.name.compare(name.simplified(), Qt::CaseInsensitive) == 0)
            return names.size();
        names << Choice{each.name};
    }
    throw Problem(notAChoice(names.mid(0, 60), name));
}

void requireControlRecord(const Study& record) {
    if (!isControlRecord(record.content))
        throw Problem(Text::tr("This is a validation study, not a control record."));
}

Period proposedPeriod(const ControlChart& chart, double alpha) {
    if (!chart::hasLimits(chart.kind))
        return chart.periods.last();
    Period period = chart.periods.last();
    const LimitsProposal proposal = proposeLimits(
        chart, period, {period.baseline, period.limits.centre, 0, period.limits.sd},
        {std::ranges::find(chart.runs, chart.periods.size() - 1, &Run::period), chart.runs.end()}, alpha);
    if (!proposal.hasEnoughRuns())
        throw Problem(Text::join(
            {chart.name, Text::tr("Fewer than %1 runs cannot show whether the limits should change. They stay.")
                             .arg(chart::fewestRuns)},
            ": "));
    period.limits = limitsFromTarget(chart.kind, period.replicates,
                                     period.limits.upperOnly ? stats::missing : proposal.limits.centre,
                                     {proposal.limits.sd}, chart::Target::Sd);
    if (proposal.newSd) {
        period.origin = "runs";
        period.baseline = proposal.later.n;
    }
    return period;
}

void signNewLimits(Study& record, const QMap<qsizetype, Period>& periods, const Signer& signer,
                   const SigningRequest& signing) {
    if (periods.isEmpty())
        throw Problem(Text::tr("No chart gets new limits."));
    Content next = record.content;
    for (const auto& [index, wanted] : periods.asKeyValueRange()) {
        const ControlChart chart = chartOf(Inputs(next, index));
        Period period = wanted;
        checkReference(period);
        const QDate earliest = std::max(chart.periods.size() > 1 ? chart.periods.last().from : QDate(),
                                        chart.runs.empty() ? chart.periods.last().from : chart.runs.back().date);
        if (!period.from.isValid() || period.from < earliest)
            throw Problem(
                Text::tr(
                    "%1: new limits cannot begin before %2, because earlier runs keep the limits of their day.")
                    .arg(chart.name, isoDate(earliest)));
        period.earlier = static_cast<int>(chart.between(period.from, period.from).size());
        period.reason = signing.comment;
        Table table = next.table(index, chart::periods);
        table.rows << periodRow(period);
        next.setTable(index, chart::periods, table);
        periodsOf(Inputs(next, index));
    }
    requireTrueToHistory(record);
    signControlRecord(record, signer, {"period", signing.comment, signing.when, signing.laboratory}, next);
}

} // namespace miara
