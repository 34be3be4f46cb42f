#include "core/control/validation.h"

#include "core/analyses/common/evidence.h"
#include "core/files/files.h"
#include "core/records/study_file.h"
#include "core/study/criteria.h"
#include "core/text/written_count.h"

#include <QDir>

#include <array>
#include <cmath>

namespace miara {
namespace {

/// In the order of the table's columns, between the name and the target.
constexpr std::array validatedFigures{&ValidatedLevel::mean,       &ValidatedLevel::sr,       &ValidatedLevel::dofR,
                                      &ValidatedLevel::sI,         &ValidatedLevel::dofI,     &ValidatedLevel::bias,
                                      &ValidatedLevel::correction, &ValidatedLevel::expanded, &ValidatedLevel::k};

/// After the target. A record has only as many of these columns as it needs.
constexpr std::array optionalFigures{&ValidatedLevel::withSampling, &ValidatedLevel::reach,
                                     &ValidatedLevel::biasInUnit, &ValidatedLevel::subtracted};

ValidatedLevel validatedLevel(const MethodAtLevel& at, const Correction& correction, const Inputs& inputs) {
    ValidatedLevel level{.name = at.name,
                         .mean = at.repeatability.mean,
                         .sr = at.repeatability.spread,
                         .dofR = at.repeatability.dof,
                         .sI = at.intermediate.spread,
                         .dofI = at.intermediate.dof,
                         .correction = correction.factor,
                         .expanded = at.ofAnalysis.expanded,
                         .k = at.ofAnalysis.k,
                         .target = at.target,
                         .withSampling = at.withSampling};
    (inputs.onIntervalScale() ? level.biasInUnit : level.bias) = at.bias;
    if (inputs.onIntervalScale()) {
        level.reach = reachOnScale(inputs);
        level.subtracted = correction.bias;
    }
    return level;
}

} // namespace

ApprovedStudy approvedStudy(const Study& whole, const QString& path, const ApprovalContext& approvalContext) {
    const QList<Text> faults = integrityFaults(whole);
    const int inForce = revisionInForce(workflowIn(whole, approvalContext), approvalContext.day());
    const ApprovalStatus approvalStatus = approvalStatusOf(
        whole, inForce > 0 && faults.isEmpty() ? inForce : whole.revision(), approvalContext, faults);
    if (approvalStatus.kind != ApprovalStatus::Approved)
        throw Refusal(Text::tr("This takes an approved study. The state of study %1 is: %2.")
                          .arg(whole.id, approvalStatus.name()));
    return {atRevision(whole, inForce), approvalStatus, path};
}

QString studyFileOf(const Content& record, const QString& recordPath) {
    const QString id = record.setting(allAnalytes, chart::studyId);
    if (id.isEmpty())
        throw Problem(Text::tr("This control record was not started from a study."));
    // Only the example has no file.
    const QDir folder = recordPath.isEmpty() ? QDir(":/examples") : QFileInfo(recordPath).dir();
    QString stated = QDir::cleanPath(folder.filePath(record.setting(allAnalytes, chart::studyFile)));
    if (QFileInfo(stated).isFile() && loadStudy(stated).id == id)
        return stated;
    if (QString found = findStudyFile(folder.path(), id); !found.isEmpty())
        return found;
    throw Problem(
        aboutFile(stated, Text::tr("Study %1 is not there. Put its file beside the control record.").arg(id)));
}

ApprovedStudy studyOf(const Content& record, const QString& recordPath, const ApprovalContext& approvalContext) {
    const QString path = studyFileOf(record, recordPath);
    // The example was signed in a laboratory of its own.
    return approvedStudy(loadStudy(path), path,
                         {.laboratory = recordPath.isEmpty() ? std::nullopt : approvalContext.laboratory,
                          .today = approvalContext.today});
}

QList<Text> noticesOnStudy(const Content& record, const QString& recordPath,
                           const ApprovalContext& approvalContext) {
    if (record.setting(allAnalytes, chart::studyId).isEmpty())
        return {};
    try {
        const Study study = studyOf(record, recordPath, approvalContext).study;
        if (fingerprintOf(study) == record.setting(allAnalytes, chart::studyFingerprint))
            return {};
        return {
            Text::tr("The study's revision in force is now %1, with the fingerprint %2. This record still compares "
                     "its runs with revision %3.")
                .arg(study.revision(), fingerprintOf(study), record.setting(allAnalytes, chart::studyRevision))};
    } catch (const Problem& problem) {
        return {problem.message};
    }
}

ValidatedLevels validatedLevels(Evaluator& evaluator) {
    const ValidatedMethod method(evaluator);
    if (const LogPrecision logs = method.logPrecision(); logs.sd > 0)
        return {{.name = "logarithms",
                 .mean = logs.mean,
                 .sr = logs.sd,
                 .dofR = logs.dof,
                 .sI = logs.sd,
                 .dofI = logs.dof,
                 .expanded = logs.expanded,
                 .k = logs.k,
                 .reach = 2 * largestLogarithm,
                 .subtracted = 0}};
    ValidatedLevels levels;
    for (const MethodAtLevel& at : method.levels())
        levels << validatedLevel(at, method.correction(), evaluator.inputs());
    std::ranges::stable_sort(levels, {}, &ValidatedLevel::mean);
    if (const uncertainty::SpreadAt blanks = method.blanks(); blanks.spread > 0)
        levels << ValidatedLevel{.name = "blank", .mean = blanks.mean, .sI = blanks.spread, .dofI = blanks.dof};
    return levels;
}

ValidatedLevels validatedLevels(const Table& table) {
    ValidatedLevels levels;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        qsizetype column = 0;
        ValidatedLevel& level = levels.emplace_back(ValidatedLevel{table.cell(row, column).text});
        for (const auto figure : validatedFigures)
            level.*figure = parseCell(table.cell(row, ++column).text).value;
        level.target = parseTolerance(table.cell(row, ++column).text);
        for (const auto figure : optionalFigures)
            level.*figure = parseCell(table.cell(row, ++column).text).value;
    }
    return levels;
}

Table validatedTable(const ValidatedLevels& levels) {
    Table table{tableKind(chart::validated).usualColumns()};
    for (const ValidatedLevel& level : levels) {
        Row row{{{level.name.simplified()}}};
        for (const auto figure : validatedFigures)
            row.cells << Cell{std::isfinite(level.*figure) ? cellText(level.*figure) : QString()};
        row.cells << Cell{level.target.isSet() ? cellText(level.target.amount) + (level.target.relative ? " %" : "")
                                               : QString()};
        const qsizetype usual = row.cells.size();
        for (const auto figure : optionalFigures)
            row.cells << Cell{std::isfinite(level.*figure) ? cellText(level.*figure) : QString()};
        while (row.cells.size() > usual && row.cells.last().text.isEmpty())
            row.cells.removeLast();
        while (table.columns.size() < row.cells.size())
            table.columns << tableKind(chart::validated).columns[table.columns.size()].role;
        table.rows << row;
    }
    return table;
}

const ValidatedLevel* validatedNear(const ValidatedLevels& levels, chart::Kind kind, double level) {
    QList<const ValidatedLevel*> suited;
    for (const ValidatedLevel& each : levels)
        if (chart::hasLimits(kind) && each.isOfLogarithms() == chart::takesLogarithms(kind) &&
            each.isBlank() == (kind == chart::Kind::Blank) && (chart::plotsRanges(kind) ? each.sr : each.sI) > 0)
            suited << &each;
    if (suited.isEmpty() || kind == chart::Kind::Blank || std::isnan(level))
        return suited.value(suited.size() / 2);
    if (suited.front()->onIntervalScale()) {
        const auto distance = [&](const ValidatedLevel* each) { return std::abs(each->mean - level); };
        const ValidatedLevel* nearest = std::ranges::min(suited, {}, distance);
        const bool among = level >= suited.front()->mean && level <= suited.back()->mean;
        return among || distance(nearest) <= nearest->reach ? nearest : nullptr;
    }
    const auto apart = [&](const ValidatedLevel* each) { return stats::factorApart(each->mean, level); };
    const ValidatedLevel* nearest = std::ranges::min(suited, {}, apart);
    return apart(nearest) <= reachOfLevel ? nearest : nullptr;
}

void takeLimitsFrom(const ValidatedLevels& levels, chart::Kind kind, double level, Period& period) {
    // The study's samples say nothing of the control material's count.
    if (kind == chart::Kind::Logarithm && !(level <= largestLogarithm))
        throw Problem(
            Text::tr("On a chart of counts, the central line and s are decimal logarithms: 4.2 and 0.15."));
    const ValidatedLevel* found = validatedNear(levels, kind, level);
    if (found == nullptr ||
        ((kind == chart::Kind::Recovery || kind == chart::Kind::RelativeRange) && !(found->mean > 0)))
        throw Problem(Text::tr("The validation has no precision for such a chart near this level. Give a central "
                               "line and a target for s."));
    const bool ranges = chart::plotsRanges(kind);
    const double centre = kind == chart::Kind::Recovery        ? 100 + (std::isnan(found->bias) ? 0 : found->bias)
                          : kind == chart::Kind::RelativeRange ? 100
                          : kind == chart::Kind::Blank || std::isnan(level) ? found->mean
                                                                            : level;
    // Replicates average out the repeatability, and leave what differs between runs.
    const double averaged = found->sr > 0 && period.replicates > 1 && !found->isOfLogarithms()
                                ? stats::square(found->sr) * (1 - 1.0 / period.replicates)
                                : 0;
    const double sd = (ranges ? found->sr : std::sqrt(stats::square(found->sI) - averaged)) *
                      (centre == found->mean || found->onIntervalScale() ? 1 : centre / found->mean);
    period.limits =
        limitsFromTarget(kind, period.replicates, ranges ? stats::missing : centre, {sd}, chart::Target::Sd);
    period.origin = "validation";
    period.baseline =
        std::round(ranges ? found->dofR / stats::dofOfMeanRange(1, period.replicates) : found->dofI + 1);
}

} // namespace miara
