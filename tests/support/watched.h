#pragma once

#include "core/control/new_runs.h"
#include "core/control/record.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "tests/support/simulated_control.h"
#include "tests/support/staff.h"

#include <QDir>
#include <QJsonDocument>

namespace miara::test {

/// An approved study of As, Cd and Pb and its control record, in a folder of their own. Pb may be at most 10.
class Watched {
public:
    static QDate ago(int days) { return QDate::currentDate().addDays(-days); }
    static QString dayAgo(int days) { return ago(days).toString(Qt::ISODate); }

    Watched(const QString& name, const Study& study)
        : folder(scratch(name)), record(scratch(name + "/qc.miara")), m_name(name) {
        QDir().mkpath(folder);
        // It makes the folder a laboratory's, so that other tests' records of the same study do not count.
        QFile::copy(scratch("example.miara-lab"), folder + "/example.miara-lab");
        const QString path = writeScratch(name + "/study.miara", studyToJson(study));
        QList<Text> notes;
        save(newStudy(testStamp(),
                      recordFromStudy(approvedStudy(study, path, {}), record, QDate(2025, 1, 1), notes)));
    }

    void save(const Study& changed) const { writeScratch(m_name + "/qc.miara", studyToJson(changed)); }

    /// At that many times the central line.
    void run(int daysAgo, double factor, const QStringList& charts = {"Pb"}) const {
        Study changed = loadStudy(record);
        QList<NewRun> runs;
        for (const QString& chart : charts) {
            const double centre =
                periodsOf(Inputs(changed.content, changed.content.indexOf(chart))).last().limits.centre;
            runs << NewRun{.chart = chart, .date = ago(daysAgo), .results = {{cellText(centre * factor)}}};
        }
        applyEdit(changed, addRuns(changed.content, runs, {.again = true}).content, testStamp());
        save(changed);
    }

    /// The command, on the record.
    [[nodiscard]] Run miara(const QString& command, const QStringList& options) const {
        return runMiara(QStringList{command, record} + options, Staff::password);
    }
    [[nodiscard]] QJsonDocument json(const QString& command, const QStringList& options = {}) const {
        return QJsonDocument::fromJson(miara(command, options + QStringList{"--json"}).out.toUtf8());
    }

    QString folder;
    QString record;

private:
    QString m_name;
};

} // namespace miara::test
