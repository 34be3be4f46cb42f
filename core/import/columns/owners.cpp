#include "core/import/columns/groups.h"
#include "core/import/columns/label_places.h"
#include "core/import/columns/table_choice.h"
#include "core/text/dates.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>

// Whose results stand under each title and heading: which analyte's, level's and series'.
namespace miara {
namespace {

/// With more columns than this, all rows are compared, whether they are filled or not.
constexpr qsizetype mostComparedColumns = 60;
/// "Only this one holds the results" is offered for no more labels than this.
constexpr qsizetype mostOfferedAlone = 6;

/// Whether each row is an analyte or a level of its own, so that its results can only be replicates.
bool rowsAreOwnGroups(const TableReading& reading) {
    const Columns keys = reading.withRole("analyte") + reading.withRole(column::level);
    return reading.data.height() == 1 || groupingOf(reading.data, keys).count() == reading.data.height();
}

/// For labels that are only numbers or letters.
QString roleOfNumbered(const LabelledResults& labels) {
    static const QRegularExpression replicate("^(?:rep|repl|replicate|repetition|powt|powtorzenie|pomiar|"
                                              "measurement|reading|odczyt|result|wynik|x)$");
    const TableReading& first = labels.first();
    if (labels.explainThemselves() || !first.has(column::series))
        return together;
    if (labels.apart > threshold::otherLevel || labels.untitled)
        return {};
    // Replicates are the lowest row of a header, never one that spans others.
    if (labels.inTitle || !labels.lowest)
        return column::series;
    if (labels.hasSeries || rowsAreOwnGroups(first) ||
        parseHeading(first.heading(first.columnOf(first.measured)).name).words.contains(replicate))
        return together;
    // Beside a reference value that repeats, or the numbers of bottles, either the rows or the columns may be the
    // series.
    const bool rowsAreItems = first.any([&](int i) {
        return first.unread[i] == CellUse::Numbering && first.meaning(i).isEmpty() &&
               !first.heading(i).name.isEmpty();
    });
    return first.columnOf(column::reference) >= 0 || rowsAreItems ? "" : "series";
}

QString listOfLabels(const QStringList& labels) {
    return labels.mid(0, 5).join("; ").left(200) + (labels.size() > 5 ? "; …" : "");
}

class OwnerFinder {
public:
    OwnerFinder(const QList<TableReading*>& readings, Asker& asker)
        : m_readings(readings), m_first(*readings.front()), m_asker(asker) {
        for (TableReading* reading : readings) {
            const Columns columns = reading->select([&](int i) {
                const ColumnKind* kind = reading->kind.find(reading->uses[i].role);
                return kind != nullptr && kind->isNumeric();
            });
            const bool any = reading->columnOf(reading->measured) >= 0;
            for (const int column : columns)
                m_columns << OwnedColumn{reading, column,
                                         any ? reading->uses[column].role == reading->measured
                                             : column == columns.front()};
        }
        m_settled = QStringList(m_columns.size());
    }

    void find() {
        if (m_first.kind.shared || m_columns.isEmpty())
            return;
        m_places = labelPlacesOf(m_columns);
        // Labels that say what they are come first, so that the vague ones have less to explain.
        std::ranges::stable_sort(m_places, {}, [](const LabelPlace& place) {
            return std::pair(place.kind == LabelKind::Numbered,
                             place.kind == LabelKind::Unknown || place.kind == LabelKind::Compound);
        });
        for (const LabelPlace& place : std::as_const(m_places))
            settle(place);
        LabelPlace tables{"tables", true, LabelKind::Numbered};
        for (qsizetype i = 0, number = 0; i < m_columns.size(); ++i)
            tables.labels << QString::number(number += opensTable(i) ? 1 : 0);
        settle(tables);
        for (TableReading* reading : m_readings)
            decideRows(*reading);
    }

private:
    [[nodiscard]] bool opensTable(qsizetype i) const {
        return i == 0 || m_columns[i].reading != m_columns[i - 1].reading;
    }
    [[nodiscard]] bool hasColumn(const QStringList& roles) const {
        return LabelledResults{m_readings}.hasColumn(roles);
    }
    [[nodiscard]] QString ownerSoFar(qsizetype i) const {
        return m_settled[i] + m_columns[i].reading->uses[m_columns[i].column].analyte;
    }
    [[nodiscard]] bool hasSeries() const {
        return m_series || hasColumn({"series", "date", "analyst", "equipment"});
    }

    /// Where rows are of different analytes or levels, a column that few of them fill says nothing of the others.
    [[nodiscard]] std::vector<int> rowsToCompare(const TableReading& reading) const {
        std::vector<int> all(static_cast<std::size_t>(reading.data.height()));
        std::iota(all.begin(), all.end(), 0);
        if (!hasColumn({"analyte", "level"}) || m_readings.size() > 1 || m_columns.size() > mostComparedColumns)
            return all;
        std::vector<int> whole;
        std::ranges::copy_if(all, std::back_inserter(whole), [&](int row) {
            return std::ranges::all_of(m_columns, [&](const auto& each) {
                return !each.measured || std::isfinite(reading.data.at(row, each.column).value);
            });
        });
        return whole.empty() ? all : whole;
    }

    /// Each over its concentration, where the column `level` has those.
    static void addResults(std::vector<double>& values, const OwnedColumn& from, const std::vector<int>& rows,
                           int level) {
        const GridView& view = from.reading->data;
        const bool divided = level >= 0 && !std::isnan(view.at(0, level).value);
        for (const int row : rows)
            if (const double value = view.at(row, from.column).value / (divided ? view.at(row, level).value : 1);
                std::isfinite(value))
                values.push_back(value);
    }

    /// How far apart the results under the different labels lie, as a factor, among those that are so far one.
    [[nodiscard]] double factorBetween(const LabelPlace& place) const {
        QHash<QString, QHash<QString, std::vector<double>>> groups;
        int level = -1;
        std::vector<int> rows;
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            if (opensTable(i)) {
                level = m_columns[i].reading->columnOf(column::concentration);
                rows = rowsToCompare(*m_columns[i].reading);
            }
            if (m_columns[i].measured)
                addResults(groups[ownerSoFar(i)][place.labels[i]], m_columns[i], rows, level);
        }
        double factor = 1;
        for (const auto& group : std::as_const(groups)) {
            std::vector<double> sizes;
            for (const std::vector<double>& values : group)
                sizes.push_back(typicalSize(values));
            factor = std::max(factor, spreadOfSizes(sizes));
        }
        return factor;
    }

    /// Whether its labels tell results apart that are so far one, or name their analytes.
    [[nodiscard]] bool saysSomething(const LabelPlace& place, const QStringList& labels) const {
        QSet<QString> before;
        QSet<QString> after;
        for (qsizetype i = 0; i < m_columns.size(); ++i)
            if (m_columns[i].measured) {
                before << ownerSoFar(i);
                after << ownerSoFar(i) + u'\n' + place.labels[i];
            }
        // An instrument names the compound even where there is only one.
        static const QRegularExpression listed(R"(^(?:Compound \d+:|ID#))");
        const bool announced =
            place.id == "titles-analyte" && std::ranges::any_of(m_first.found.titles, [](const GridCells& title) {
                return title.front()->text().contains(listed);
            });
        return after.size() > before.size() || announced ||
               (place.kind == LabelKind::Analyte && labels.size() > 1 && !m_analytes);
    }

    [[nodiscard]] LabelledResults describe(const LabelPlace& place, const QStringList& labels) const {
        const bool lowest = std::ranges::none_of(m_places, [&](const LabelPlace& other) {
            return !other.inTitle && other.height < place.height && other.different(m_columns).size() > 1;
        });
        return {m_readings,           labels, place.kind, factorBetween(place), place.inTitle,
                place.id == "tables", lowest, hasSeries()};
    }

    /// Empty where it takes a question.
    [[nodiscard]] QString roleOf(const LabelledResults& labels) const {
        const ImportRules& rules = m_first.rules;
        if (rules.namesTreatment(labels.names) && !rules.lettersNameColumns)
            return rules.treatmentRole;
        if (!labels.names.contains(QString()))
            return rules.roleOfLabels(labels);
        // Some of the results have no label.
        const bool replicates = labels.kind == LabelKind::Numbered || labels.kind == LabelKind::Replicate;
        const bool alike = labels.apart <= threshold::otherAnalyte && (rules.treatmentRole.isEmpty() || replicates);
        return alike && !labels.inTitle ? together : "";
    }

    /// Results with no label in that place go by their whole heading, or by where they stand.
    [[nodiscard]] QString shownLabel(const LabelPlace& place, qsizetype index) const {
        const auto [reading, column, measured] = m_columns[index];
        if (!place.labels[index].isEmpty())
            return place.labels[index];
        if (place.inTitle)
            return cornerOf(*reading);
        const QString name = reading->heading(column).name;
        return name.isEmpty() ? columnLetters(reading->data.columnPosition(column)) : name;
    }

    [[nodiscard]] QStringList shownLabels(const LabelPlace& place, QStringList labels) const {
        for (qsizetype i = 0; i < m_columns.size() && labels.contains(QString()); ++i)
            if (m_columns[i].measured && place.labels[i].isEmpty())
                labels[labels.indexOf(QString())] = shownLabel(place, i);
        return labels;
    }

    [[nodiscard]] Question questionAbout(const LabelPlace& place, const LabelledResults& labels,
                                         const QString& likeliest) const {
        const QStringList shown = shownLabels(place, labels.names);
        const QString names = listOfLabels(shown);
        Question question{
            place.id,
            labels.untitled  ? Text::tr("The sheet has several tables with the same headings. What are they?")
            : labels.inTitle ? Text::tr("The tables have the titles: %1. What are they?").arg(names)
                             : Text::tr("The results stand in the columns: %1. What are they?").arg(names),
            groupAnswers(m_first.kind, likeliest)};
        question.aboutColumns = !place.inTitle;
        // Some of them may be no results at all.
        for (qsizetype i = 0; i < shown.size() && shown.size() <= mostOfferedAlone && !place.inTitle; ++i)
            question.answers << Answer{"only-" + QString::number(i + 1),
                                       Text::tr("Only “%1” holds the results").arg(shown[i])};
        if (place.inTitle)
            question.answers += answersWithTables(m_readings);
        return question;
    }

    /// Asks where the labels leave their role in doubt, and otherwise notes it.
    QString decide(const LabelPlace& place, const LabelledResults& labels) {
        QString role = roleOf(labels);
        const Question question = questionAbout(place, labels, role.isEmpty() ? likeliestRole(labels.apart) : role);
        if (role.isEmpty() || m_asker.isAnswered(place.id)) {
            role = m_asker.ask(question);
        } else if (place.kind != LabelKind::Replicate &&
                   (role != together || (place.inTitle && !m_first.levelsStated)) && labels.names.size() > 1) {
            m_asker.note(Text::notation("%1: %2.").arg(
                labels.untitled ? Text::tr("Several tables") : listOfLabels(shownLabels(place, labels.names)),
                question.answers.front().label));
        }
        return role;
    }

    void settle(const LabelPlace& place) {
        const QStringList labels = place.different(m_columns);
        if (!saysSomething(place, labels)) {
            // A heading says more than a title.
            if (labels.size() == 1)
                m_first.subjects.insert(place.inTitle ? m_first.subjects.size() : 0, labels.front());
            return;
        }
        // They are the dates of the rows under them.
        if (m_first.rules.dateRole == column::date && !hasColumn({"date"}) &&
            std::ranges::all_of(labels, isWrittenDate)) {
            for (TableReading* reading : m_readings)
                reading->titled |= place.inTitle;
            return apply(place, together, labels);
        }
        const QString role = decide(place, describe(place, labels));
        if (role.startsWith("only-"))
            keepOnly(place, labels.value(role.mid(5).toInt() - 1));
        else
            apply(place, role, labels);
    }

    void keepOnly(const LabelPlace& place, const QString& label) {
        for (qsizetype i = 0; i < m_columns.size(); ++i)
            if (OwnedColumn& each = m_columns[i];
                each.measured && place.labels[i] != label && each.reading->withRole(m_first.measured).size() > 1) {
                each.reading->uses[each.column] = {};
                each.measured = false;
            }
    }

    static void addName(ColumnUse& use, const QString& role, const QString& label) {
        QString& name = role == "analyte" ? use.analyte : role == column::level ? use.level : use.series;
        name = joinedNames(name, label);
    }

    void apply(const LabelPlace& place, const QString& role, const QStringList& labels) {
        const QSet<QString> known(labels.begin(), labels.end());
        m_series |= role == column::series;
        m_analytes |= role == "analyte";
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const auto [reading, column, measured] = m_columns[i];
            const QString& label = place.labels[i];
            m_settled[i] += label + u'\n';
            if (role == together || (place.inTitle && !opensTable(i)))
                continue;
            reading->titled |= place.inTitle;
            if (place.inTitle || measured)
                addName(place.inTitle ? reading->owner : reading->uses[column], role, shownLabel(place, i));
            // A column such as the concentration belongs to one analyte only where each has its own.
            else if (known.contains(label) && reading->withRole(reading->uses[column].role).size() > 1)
                addName(reading->uses[column], role, label);
        }
    }

    void decideRows(TableReading& reading) {
        const Columns results = reading.withRole(column::result);
        const bool replicates =
            results.size() > 1 && std::ranges::count(reading.uses, reading.uses[results.front()]) > 1;
        reading.rowsAreSeries = m_asker.importChoices.rowsAreSeries.value_or(
            hasSeriesOfResults(reading.kind) && replicates && !hasSeries() && !rowsAreOwnGroups(reading) &&
            reading.uses[results.front()].series.isEmpty());
        if (reading.rowsAreSeries)
            m_asker.note(Text::tr("Each row was taken as one series."));
    }

    const QList<TableReading*>& m_readings;
    TableReading& m_first;
    Asker& m_asker;
    QList<OwnedColumn> m_columns;
    QList<LabelPlace> m_places;
    QStringList m_settled; ///< for each column, the labels that have been settled
    bool m_series = false;
    bool m_analytes = false;
};

} // namespace

bool LabelledResults::hasColumn(const QStringList& roles) const {
    return std::ranges::any_of(roles, [&](const QString& role) { return first().columnOf(role) >= 0; });
}

bool LabelledResults::explainThemselves() const {
    return untitled && hasColumn({"analyte", "level", "series", "date", "analyst", "reference"});
}

QString ImportRules::roleOfLabels(const LabelledResults& labels) const {
    const TableReading& first = labels.first();
    const bool bySeries = hasSeriesOfResults(first.kind);
    switch (labels.kind) {
    case LabelKind::Analyte: return "analyte";
    case LabelKind::Series: return first.has(column::series) ? "series" : together;
    case LabelKind::Replicate: return together;
    case LabelKind::Level:
        if (first.has(column::level))
            return column::level;
        return first.levelsStated ? together : labels.inTitle ? "" : "analyte";
    case LabelKind::Numbered: return roleOfNumbered(labels);
    case LabelKind::Compound: return !bySeries || labels.apart > threshold::otherAnalyte ? "analyte" : "";
    case LabelKind::Unknown: break;
    }
    return bySeries && !labels.inTitle && labels.apart <= threshold::sameThing && !labels.hasSeries ? "series" : "";
}

void assignOwners(const QList<TableReading*>& readings, Asker& asker) {
    OwnerFinder(readings, asker).find();
}

} // namespace miara
