#include "tests/support/simulated_control.h"

#include "core/control/new_runs.h"
#include "core/control/overview.h"
#include "core/control/record.h"
#include "core/control/review.h"
#include "core/files/files.h"
#include "core/records/study_json.h"
#include "core/threads/in_order.h"
#include "tests/support/simulated.h"

namespace miara::simulated {
namespace {

Stamp stampOn(QDate day, Language language = Language::English) {
    return {wordedIn(language, "Analyst A"), day.toString(Qt::ISODate) + "T10:30:00.000+01:00"};
}

QDate nextWorkingDay(QDate day) {
    return day.addDays(day.dayOfWeek() >= Qt::Friday ? 8 - day.dayOfWeek() : 1);
}

/// `shift` is in s.
NewRun runOf(Noise& noise, const ControlChart& chart, QDate day, double shift) {
    const stats::ControlLimits& limits = chart.periods.last().limits;
    if (chart.kind != chart::Kind::RelativeRange)
        return {chart.name,
                day,
                {},
                {{noise.text(limits.centre + shift * limits.sd, 0.95 * limits.sd,
                             chart.kind == chart::Kind::Blank ? 3
                             : limits.centre > 50             ? 1
                                                              : 2)}}};
    const double level = noise.uniform(12, 45);
    return {chart.name,
            day,
            {},
            {{noise.text(level, level * limits.sd / 100, 2)}, {noise.text(level, level * limits.sd / 100, 2)}}};
}

Content chartsOfMetals(const ApprovedStudy& approved, QDate first, Language language) {
    QList<Text> notes;
    Content content = recordFromStudy(approved, "record.miara", first, notes);
    content = withChart(
        content,
        {.name = wordedIn(language, "Pb blank"), .kind = chart::Kind::Blank, .analyte = "Pb", .period = {first}});
    content = withChart(content, {.name = wordedIn(language, "Cd spike"),
                                  .kind = chart::Kind::Recovery,
                                  .analyte = "Cd",
                                  .spike = 25,
                                  .period = {first}});
    return withChart(content, {.name = wordedIn(language, "As duplicates"),
                               .kind = chart::Kind::RelativeRange,
                               .analyte = "As",
                               .period = {.from = first, .replicates = 2}});
}

void startNewLot(Study& record, QDate day, const Signer& manager, const Laboratory& laboratory, Language language) {
    QMap<qsizetype, Period> periods;
    for (qsizetype i = 0; i < 3; ++i) {
        Period period = periodsOf(Inputs(record.content, i)).last();
        period.from = day;
        period.lot = "QC-25/2";
        period.limits.centre = period.reference = QList{25.6, 24.5, 25.3}[i];
        period.uReference = 0.15;
        periods.insert(i, period);
    }
    signNewLimits(
        record, periods, manager,
        {"period", wordedIn(language, "New lot of the control solution"), stampOn(day).when, &laboratory});
}

} // namespace

Study threeMetals(Language language) {
    Content content = metalsInWater(language).content;
    content.analytes.removeIf([](const Analyte& analyte) {
        return !QStringList{"As", "Cd", "Pb"}.contains(analyte.name);
    });
    content.setSetting(allAnalytes, "method",
                       wordedIn(language, "Arsenic, cadmium and lead in drinking water by ICP-MS"));
    for (const auto& [analyte, limit] : {std::pair(0, "10"), std::pair(1, "5"), std::pair(2, "10")})
        content.setSetting(analyte, "conformity.upper", limit);
    return newStudy(stampOn({2024, 12, 2}, language), content);
}

WatchedMethod aYearOfRuns(const QString& studyFile, Language language) {
    const QString password = "simulated password";
    const Signer analyst(makeKey(wordedIn(language, "Analyst A"), password), password);
    const Signer manager(makeKey(wordedIn(language, "Manager B"), password), password);
    Laboratory laboratory{{{"laboratory.name", wordedIn(language, "Example laboratory")}}};
    laboratory.appoint(manager.name(), "manager", manager.publicKey(), {});
    laboratory.appoint(analyst.name(), "analyst", analyst.publicKey(), {});
    signLaboratory(laboratory, manager, stampOn({2024, 12, 1}).when);
    Study study = threeMetals(language);
    signStudy(study, analyst, {"prepared", {}, stampOn({2024, 12, 16}).when, &laboratory},
              calculateAll(study.content));
    signStudy(study, manager, {"approved", {}, stampOn({2024, 12, 18}).when, &laboratory},
              calculateAll(study.content));

    Noise noise(569);
    const QDate first(2025, 1, 2);
    const QDate driftBegins(2025, 9, 22);
    Study record =
        newStudy(stampOn(first, language), chartsOfMetals(approvedStudy(study, studyFile, {}), first, language));
    bool mended = false;
    for (QDate day = first; day.year() == first.year(); day = nextWorkingDay(day)) {
        if (day == QDate(2025, 7, 1)) {
            signReview(record, {first, day.addDays(-1)}, manager, {"reviewed", {}, stampOn(day).when, &laboratory});
            startNewLot(record, day, manager, laboratory, language);
        }
        const double drift = day < driftBegins || mended ? 0 : 0.055 * static_cast<double>(driftBegins.daysTo(day));
        QList<NewRun> runs;
        for (const ChartState& state : chartStates(record.content))
            if (state.chart.kind == chart::Kind::X || day.dayOfWeek() == Qt::Monday ||
                day.dayOfWeek() == Qt::Thursday)
                runs << runOf(noise, state.chart, day, state.chart.name == u"Pb" ? drift : 0);
        applyEdit(record, addRuns(record.content, runs, {}).content, stampOn(day, language));
        const ChartStates states = chartStates(record.content);
        for (qsizetype i = 0; i < states.size(); ++i) {
            if (states[i].open == 0)
                continue;
            const bool drifted = states[i].chart.name == u"Pb" && drift > 1;
            mended |= drifted;
            const Remark remark =
                drifted ? Remark{{},
                                 wordedIn(language, "The lead calibration stock had lost strength"),
                                 wordedIn(language, "New stock made; the last two weeks' samples measured again")}
                        : Remark{{},
                                 wordedIn(language, "None found; chance is likely"),
                                 wordedIn(language, "Control and samples measured again, with no difference")};
            applyEdit(record, withRemark(record.content, i, day, {}, remark), stampOn(day, language));
        }
    }
    return {study, record};
}

Study manyCharts(int charts, int runs) {
    Noise noise(2500);
    QDate day(2015, 1, 5);
    Content content = emptyRecord("Simulated method", {});
    for (int i = 1; i <= charts; ++i)
        content = withChart(
            content,
            {.name = "Compound " + QString::number(i), .unit = "µg/L", .centre = 10, .sd = {0.3}, .period = {day}});
    Study record = newStudy(stampOn(day), content);
    const ChartStates states = chartStates(content);
    for (int run = 0; run < runs; ++run, day = nextWorkingDay(day)) {
        QList<NewRun> today;
        for (const ChartState& state : states)
            today << runOf(noise, state.chart, day, 0);
        applyEdit(record, addRuns(record.content, today, {}).content, stampOn(day));
    }
    return record;
}

void writeLaboratory(const QString& folder, int methods, int years) {
    const QString password = "simulated password";
    const Signer analyst(makeKey("Analyst A", password), password);
    const Signer manager(makeKey("Manager B", password), password);
    const QDate first = QDate::currentDate().addYears(-years);
    const auto write = [&](std::ptrdiff_t number) {
        const QString stem = folder + "/method-" + QString::number(number + 1);
        Content content = threeMetals().content;
        content.setSetting(allAnalytes, "method", "Simulated method " + QString::number(number + 1));
        Study study = newStudy(stampOn(first), content);
        signStudy(study, analyst, {"prepared", {}, stampOn(first).when}, calculateAll(content));
        signStudy(study, manager, {"approved", {}, stampOn(first).when}, calculateAll(content));
        QList<Text> notes;
        Study record = newStudy(stampOn(first), recordFromStudy(approvedStudy(study, stem + ".miara", {}),
                                                                stem + "-control.miara", first, notes));
        const ChartStates states = chartStates(record.content);
        Noise noise(static_cast<unsigned>(number + 1));
        for (QDate day = first; day <= QDate::currentDate(); day = nextWorkingDay(day)) {
            QList<NewRun> runs;
            for (const ChartState& state : states)
                runs << runOf(noise, state.chart, day, 0);
            applyEdit(record, addRuns(record.content, runs, {}).content, stampOn(day));
        }
        // A few methods are left with their signals open.
        Content closed = record.content;
        for (qsizetype i = 0;
             const ChartState& state : number % 20 == 0 ? ChartStates() : chartStates(record.content)) {
            for (const Run& run : state.chart.runs)
                if (state.chart.isOpen(run))
                    closed = withRemark(closed, i, run.date, {}, {{}, "None found", "Samples measured again"});
            ++i;
        }
        applyEdit(record, closed, stampOn(QDate::currentDate()));
        writeFile(stem + ".miara", studyToJson(study), OwnFile::Study);
        writeFile(stem + "-control.miara", studyToJson(record), OwnFile::Study);
        return number;
    };
    inOrder(
        methods, write, [](std::ptrdiff_t) {}, 2);
}

} // namespace miara::simulated
