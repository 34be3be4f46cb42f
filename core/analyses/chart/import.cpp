
#include "core/analyses/chart/import.h"
#include "core/analyses/chart/chart.h"

#include "core/import/assembly/row_names.h"
#include "core/import/columns/groups.h"
#include "core/text/dates.h"

#include <cmath>

#include <QRegularExpression>

namespace miara {
namespace {

/// Whether the first analyte's results lie too far apart to be of one material.
bool resultsDiffer(const TableReading& reading) {
    const auto headed = [&](const QStringList& roles, bool numeric) {
        return reading.first(
            [&](int i) { return roles.contains(reading.meaning(i)) && reading.isNumeric(i) == numeric; });
    };
    const int analyte = headed({"analyte"}, false);
    const int result = headed({"", "result"}, true);
    std::vector<double> sizes;
    for (int row = 0; row < reading.data.height() && result >= 0; ++row)
        if (analyte < 0 || reading.data.at(row, analyte).text() == reading.data.at(0, analyte).text())
            sizes.push_back(std::abs(reading.data.at(row, result).value));
    return spreadOfSizes(sizes) > threshold::otherLevel;
}

/// Limits from the runs of two lots would suit neither.
void askAboutLots(TableReading& reading) {
    const int column = reading.columnOf(column::lot);
    if (column < 0 || !reading.asker.importChoices.setsLimits)
        return;
    const QStringList lots = groupingOf(reading.data, column).names;
    if (lots.size() < 2)
        return;
    Question question{"lots",
                      Text::tr("The runs are of several lots: %1. Each lot needs limits of its own, unless the "
                               "lots are known to agree.")
                          .arg(sampleOf(reading.data, column)),
                      {},
                      false};
    question.answers << Answer{"together", Text::tr("One set of limits for all of them")};
    for (const QString& lot : lots.mid(0, threshold::mostAnswers))
        question.answers << Answer{
            lot, Text::tr("Only “%1”").arg(lot), {"--rows", reading.argumentFor(column) + u'=' + lot}};
    if (const QString answer = reading.asker.ask(question); answer != u"together") {
        std::vector<CellUse> cellUses;
        for (const int lot : groupingOf(reading.data, column).ofRow)
            cellUses.push_back(lots[lot] == answer ? CellUse::None : CellUse::Filtered);
        reading.leaveRows(cellUses);
    }
}

/// "Batch" and "Seria" name runs, unless each name stands over the runs of several days in a row.
void recogniseLots(TableReading& reading) {
    constexpr int leastDaysOfLot = 3;
    const int label = reading.columnOf(chart::run);
    const int date = reading.columnOf(column::date);
    if (label < 0 || date < 0 || reading.columnOf(column::lot) >= 0 || !reading.choices().setsLimits)
        return;
    if (const Grouping lots = groupingOf(reading.data, label);
        lots.count() > 1 && std::ranges::is_sorted(lots.ofRow) &&
        groupingOf(reading.data, date).count() >= leastDaysOfLot * lots.count())
        reading.infer(label, column::lot);
}

/// The study's or the record's own spelling of the name; empty where it has no such analyte.
QString knownAnalyte(const TableReading& reading, const QString& name) {
    const QMap<QString, QString>& units = reading.choices().units;
    if (name.isEmpty() || units.contains(name))
        return name;
    QStringList alike = units.keys();
    // "Pb 208" and "208Pb" are Pb.
    static const QRegularExpression isotope(R"(^\d{1,3} ?|[ -]?\d{2,3}(?:[.,]\d+)?(?: ?nm)?$)");
    const QString element = isElementOrIon(name) ? QString(name).remove(isotope) : name;
    alike.removeIf(
        [&](const QString& known) { return plainSpelling(known) != plainSpelling(name) && known != element; });
    return alike.size() == 1 ? alike.front() : QString();
}

/// The column's names where they are of blanks or samples besides controls, with the controls first.
QStringList mixedNamesIn(const TableReading& reading, int column) {
    QStringList names = groupingOf(reading.data, column, 2000).names;
    names.removeAll({});
    QSet<QString> types;
    for (const QString& name : std::as_const(names))
        types << typeOfSampleNamed(name);
    const bool named = reading.meaning(column) == u"sample" && names.size() > 1 && types != QSet<QString>{"blank"};
    if (types.size() < 2 && !(named && resultsDiffer(reading)))
        return {};
    std::stable_partition(names.begin(), names.end(),
                          [](const QString& name) { return typeOfSampleNamed(name) == u"control"; });
    return names;
}

/// The charts of positive or of negative controls that a heading may mean. Their names end in (+) and (-).
QStringList controlsHeaded(const TableReading& reading, int column) {
    static const QRegularExpression control(
        R"(^(?:kontrola )?(?:(dodatnia|positive)|ujemna|negative)(?: control)?$)");
    const QString& name = reading.heading(column).name;
    const QRegularExpressionMatch match = control.match(parseHeading(name).words);
    QStringList charts = reading.choices().units.keys();
    charts.removeIf([&](const QString& each) {
        const bool positive = each.endsWith(u" (+)");
        return !(positive || each.endsWith(u" (-)")) ||
               (each != name && (!match.hasMatch() || match.captured(1).isEmpty() == positive));
    });
    return charts;
}

/// A day on which the negative control grew must not pass as in control, for want of that column.
void findControls(TableReading& reading) {
    for (const int column : reading.select([&](int i) { return !reading.told.contains(i); })) {
        const QStringList charts = controlsHeaded(reading, column);
        if (charts.size() > 1)
            throw Problem(Text::tr("%1 holds the results of a control. Head it with the name of its chart: %2.")
                              .arg(reading.labelOf(column), charts.mid(0, 6).join("; ")));
        if (charts.isEmpty())
            continue;
        reading.uses[column] = {column::result, charts.front()};
        reading.told << column;
    }
}

/// The two portions of a duplicate count.
void findPortions(TableReading& reading) {
    static const QRegularExpression portion("^(?:portion|porcja) [ab12]$");
    const QStringList charts = reading.choices().units.keys();
    for (const int column : reading.openNumeric())
        if (folded(reading.bareName(column)).contains(portion) &&
            std::ranges::any_of(charts, [](const QString& name) { return name.endsWith(u" A/B"); })) {
            reading.reread(column, {column::result});
            reading.assign(column, column::result);
        }
}

struct RunsImport : DailyImport {
    RunsImport() {
        sampleType = "control";
        dateRole = column::date;
        makerRoles = {{column::analyst, Text::tr("Analyst")},
                      {column::equipment, Text::tr("Instrument")},
                      {column::lot, Text::tr("Lot of the control material")}};
    }

    [[nodiscard]] std::pair<int, QStringList> mixedSamples(const TableReading& reading) const override {
        for (const int column : reading.meaningAnyOf({"sample", "type", "index", "run", ""}))
            if (reading.profiles[column].labels > 0)
                if (const QStringList names = mixedNamesIn(reading, column); !names.isEmpty())
                    return {column, names};
        return {-1, {}};
    }

    void checkHeadings(TableReading& reading) const override {
        findControls(reading);
        findPortions(reading);
        static const QRegularExpression ofCharts("^(?:(?:control )?chart|karta(?: kontrolna)?)$");
        for (const int column : reading.meaningAnyOf({""}))
            if (!reading.isNumeric(column) && folded(reading.heading(column).name).contains(ofCharts) &&
                reading.meaningAnyOf({column::analyte}).isEmpty())
                reading.reread(column, {column::analyte});
    }

    void finishColumns(TableReading& reading) const override {

        // A new lot of a reagent changes no limits.
        for (const int column : reading.withRole(column::lot))
            if (const QString name = folded(reading.heading(column).name);
                name.contains("reagent") || name.contains("odczynnik"))
                reading.assign(column, {});
        recogniseLots(reading);
        askAboutLots(reading);
    }

    void finishTable(const TableKind& /*kind*/, Table& table, Asker& asker, Language language) const override {
        chart::askAboutSlips(table, asker, language);
    }

    [[nodiscard]] QString timeOver(const ColumnHeading& heading) const override {
        for (const QString& part : heading.parts)
            if (QString date = dateWithin(part); !date.isEmpty())
                return date;
        return {};
    }
};

} // namespace

QString DailyImport::roleOfLabels(const LabelledResults& labels) const {
    const QStringList known = labels.first().choices().units.keys();
    const auto isKnown = [&](const QString& name) { return known.contains(name, Qt::CaseInsensitive); };
    if (labels.kind == LabelKind::Unknown && !labels.inTitle && std::ranges::all_of(labels.names, isKnown))
        return "analyte";
    return ImportRules::roleOfLabels(labels);
}

QString DailyImport::analyteFor(const TableReading& reading, const QString& name) const {
    // Two masses of one element must not be taken for its replicates.
    const auto isRival = [&](int column) {
        const QString& other = reading.uses[column].analyte;
        return plainSpelling(other) != plainSpelling(name) && !other.isEmpty() &&
               knownAnalyte(reading, other) == knownAnalyte(reading, name);
    };
    const bool byMass = plainSpelling(knownAnalyte(reading, name)) != plainSpelling(name);
    if (!name.isEmpty())
        return knownAnalyte(reading, name).isEmpty() ||
                       (byMass && (reading.any(isRival) || reading.columnOf("analyte") >= 0))
                   ? name
                   : knownAnalyte(reading, name);
    const bool amongElements = std::ranges::any_of(reading.choices().units.keys(), isElementOrIon);
    for (const QString& subject : reading.subjects) {
        for (const QString& written : {subject, parseHeading(subject).stem})
            if (QString known = knownAnalyte(reading, written); !known.isEmpty())
                return known;
        if (amongElements && subject.size() > 1 && isElementOrIon(subject) && !isReplicateHeading(subject))
            return subject;
    }
    return {};
}

const ImportRules& chart::runsImport() {
    return theRules<RunsImport>();
}

} // namespace miara
