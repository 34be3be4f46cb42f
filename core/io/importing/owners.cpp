#include "core/io/importing/labels.h"
#include "core/io/importing/reading.h"
#include "core/study/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

/// One column of one table.
struct OwnedColumn {
    BlockReading* reading;
    int column;
    bool measured;
};

/// One place in the titles or headings, and what stands there for each column.
struct LabelSlot {
    QString id;
    bool inTitle = false;
    LabelKind kind = LabelKind::Unknown; ///< where the words announce it
    QStringList labels{};
};

void extend(QString& name, const QString& more) {
    name = name.isEmpty() ? more : more.isEmpty() ? name : name + " / " + more;
}

/// "Cd, river water, day 1" says three things. A compound's announced name may hold a comma of its own.
QStringList piecesOf(const QString& title) {
    static const QRegularExpression between(R"([,;|] | [-–—/] )");
    const QStringList pieces = title.split(between).mid(0, 8);
    const bool more = std::any_of(pieces.begin() + 1, pieces.end(), [](const QString& piece) {
        return piece.contains(u':') || splitLabel(piece).isTelling();
    });
    return splitLabel(title).analyte.isEmpty() || more ? pieces : QStringList{title};
}

/// "Calibration of Cd" and "Calibration of Pb" differ by Cd and Pb.
void dropCommonWords(QStringList& labels) {
    QStringList different = labels;
    different.removeDuplicates();
    different.removeAll({});
    if (different.size() < 2)
        return;
    QStringList common = different.front().split(u' ');
    for (const QString& label : std::as_const(different))
        common.removeIf([words = label.split(u' ')](const QString& word) { return !words.contains(word); });
    // The acid of "acetic acid" is part of the name.
    const bool generic = std::ranges::any_of(common, [](const QString& word) {
        return !tablesNamedBy(word).isEmpty() || word.endsWith(u':') || beyondQuantity(word).isEmpty();
    });
    for (QString& label : labels) {
        QStringList words = label.split(u' ');
        if (generic && words.size() > common.size() &&
            words.removeIf([&](const QString& word) { return common.contains(word); }) > 0)
            label = words.join(u' ');
    }
}

/// "Cd 1", "Cd 2", "Pb 1", "Pb 2" are two names, each with its replicates.
void dropReplicateNumbers(QStringList& labels) {
    QSet<QString> fromOne;
    for (const QString& label : std::as_const(labels))
        if (const ParsedHeading heading = parseHeading(label); heading.number == 1 && !heading.stem.isEmpty())
            fromOne << heading.stem;
    for (QString& label : labels)
        if (const QString stem = parseHeading(label).stem;
            fromOne.size() > 1 && fromOne.contains(stem) && !isElementOrIon(label))
            label = stem;
}

class OwnerFinder {
public:
    OwnerFinder(const QList<BlockReading*>& readings, Asker& asker)
        : m_readings(readings), m_asker(asker), m_kind(readings.front()->kind), m_measured(measuredRole(m_kind)) {
        for (BlockReading* reading : readings) {
            const Columns columns = reading->select([&](int i) {
                const ColumnKind* kind = m_kind.find(reading->uses[i].role);
                return kind != nullptr && kind->isNumeric();
            });
            const bool any = reading->columnOf(m_measured) >= 0;
            for (const int column : columns)
                m_columns << OwnedColumn{
                    reading, column, any ? reading->uses[column].role == m_measured : column == columns.front()};
        }
        m_told = QStringList(m_columns.size());
    }

    void find() {
        if (m_kind.shared || m_columns.isEmpty())
            return;
        readTitles();
        readHeadings();
        // "Trainee" beside "Analyst 1" and "Analyst 2" is one more of their kind.
        for (LabelSlot& slot : m_slots)
            for (qsizetype i = 0;
                 i < m_columns.size() && (slot.id == "columns-series" || slot.id == "columns-level"); ++i)
                if (m_columns[i].measured && slot.labels[i].isEmpty())
                    slot.labels[i] = parseHeading(m_columns[i].reading->heading(m_columns[i].column).name).bare;
        for (LabelSlot& slot : m_slots)
            if (slot.kind == LabelKind::Unknown) {
                dropCommonWords(slot.labels);
                if (!slot.inTitle)
                    dropReplicateNumbers(slot.labels);
                slot.kind = kindOfLabels(differentIn(slot));
            }
        const auto isVague = [](LabelKind kind) {
            return kind == LabelKind::Unknown || kind == LabelKind::Compound;
        };
        std::ranges::stable_sort(m_slots, {}, [&](const LabelSlot& slot) {
            return slot.kind == LabelKind::Numbered ? 2 : isVague(slot.kind) ? 1 : 0;
        });
        for (const LabelSlot& slot : std::as_const(m_slots))
            settle(slot);
        LabelSlot tables{"tables", true, LabelKind::Numbered};
        for (qsizetype i = 0, number = 0; i < m_columns.size(); ++i)
            tables.labels << QString::number(number +=
                                             i == 0 || m_columns[i].reading != m_columns[i - 1].reading ? 1 : 0);
        settle(tables);
        for (BlockReading* reading : m_readings)
            decideRows(*reading);
    }

private:
    void put(const QString& id, bool inTitle, LabelKind kind, qsizetype index, const QString& label) {
        if (label.isEmpty())
            return;
        auto slot = std::ranges::find(m_slots, id, &LabelSlot::id);
        if (slot == m_slots.end())
            slot = m_slots.insert(slot, {id, inTitle, kind, QStringList(m_columns.size())});
        if (kind == LabelKind::Series || kind == LabelKind::Level)
            extend(slot->labels[index], label);
        else
            slot->labels[index] = label;
    }

    void putParts(const QString& place, int depth, qsizetype index, const LabelParts& parts) {
        const bool inTitle = place == "titles";
        put(place + "-analyte", inTitle, LabelKind::Analyte, index, parts.analyte);
        put(place + "-level", inTitle, LabelKind::Level, index, parts.level);
        put(place + "-series", inTitle, LabelKind::Series, index, parts.series);
        put(place + "-replicate", inTitle, LabelKind::Replicate, index, parts.replicate);
        put(depth == 0 ? place : place + u'-' + QString::number(depth + 1), inTitle, LabelKind::Unknown, index,
            parts.rest);
    }

    void readTitles() {

        QList<LabelParts> parts;
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const BlockReading& reading = *m_columns[i].reading;
            if (i == 0 || m_columns[i - 1].reading != &reading) {
                parts.clear();
                for (const Spots& title :
                     reading.block.titles.last(std::min<qsizetype>(reading.block.titles.size(), 8)))
                    if (std::ranges::none_of(reading.facts,
                                             [&](const TableFact& fact) { return title == fact.line; }))
                        for (const QString& piece : piecesOf(titleText(title)))
                            parts << splitLabel(piece);
            }
            int depth = static_cast<int>(
                std::ranges::count_if(parts, [](const LabelParts& one) { return !one.rest.isEmpty(); }));
            for (LabelParts one : std::as_const(parts)) {
                if (isElementOrIon(one.rest)) {
                    one.analyte = std::exchange(one.rest, {});
                    --depth;
                }
                putParts("titles", one.rest.isEmpty() ? 0 : --depth, i, one);
            }
        }
        // A compound's title holds for all the days under it.
        for (LabelSlot& slot : m_slots)
            for (qsizetype i = 1; i < m_columns.size() && slot.id != "titles"; ++i)
                if (slot.labels[i].isEmpty())
                    slot.labels[i] = slot.labels[i - 1];
    }

    void readHeadings() {
        for (qsizetype i = 0; i < m_columns.size() && !m_asker.directions.onlyListed; ++i) {
            const BlockReading& reading = *m_columns[i].reading;
            const int column = m_columns[i].column;
            const QStringList& parts = reading.heading(column).parts;
            if (!reading.uses[column].analyte.isEmpty())
                continue;
            if (!reading.block.headed && m_columns[i].measured)
                put("columns", false, LabelKind::Numbered, i,
                    QString::number(reading.withRole(m_measured).indexOf(column) + 1));
            for (qsizetype depth = 0; depth < parts.size(); ++depth) {
                const QString& part = parts[parts.size() - 1 - depth];
                const bool number = parseCell(part).kind == CellKind::Number && reading.levelsStated;
                const bool plain =
                    part == reading.heading(column).name && reading.heading(column).match.rank < 100 &&
                    matchHeading(part, m_kind).role == reading.uses[column].role && parseHeading(part).number < 0;
                LabelParts split = number ? LabelParts{.level = part} : plain ? LabelParts() : splitLabel(part);
                split.rest = beyondQuantity(split.rest);
                if (reading.levelsStated && split.level.isEmpty() && part == reading.heading(column).name &&
                    !isReplicateHeading(part))
                    std::swap(split.level, split.rest);
                putParts("columns", static_cast<int>(depth), i, split);
            }
        }
    }

    [[nodiscard]] QStringList differentIn(const LabelSlot& slot) const {
        QStringList labels;
        for (qsizetype i = 0; i < m_columns.size(); ++i)
            if (m_columns[i].measured)
                labels << slot.labels[i];
        labels.removeDuplicates();
        return labels;
    }

    /// How far apart the results under the different labels lie, as a factor, among those that are so far one.
    [[nodiscard]] double factorBetween(const LabelSlot& slot) const {
        QHash<QString, QHash<QString, std::vector<double>>> groups;
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const BlockReading& reading = *m_columns[i].reading;
            const int level = reading.columnOf("concentration");
            std::vector<double>& values = groups[m_told[i]][slot.labels[i]];
            for (int row = 0; m_columns[i].measured && row < reading.data.height(); ++row) {
                const double over = level < 0 || std::isnan(reading.data.at(0, level).value)
                                        ? 1
                                        : reading.data.at(row, level).value;
                if (const double value = reading.data.at(row, m_columns[i].column).value / over;
                    std::isfinite(value))
                    values.push_back(value);
            }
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

    [[nodiscard]] bool hasColumn(const QStringList& roles) const {
        return std::ranges::any_of(roles,
                                   [&](const QString& role) { return m_readings.front()->columnOf(role) >= 0; });
    }
    [[nodiscard]] bool hasSeries() const {
        return m_series || hasColumn({"series", "date", "analyst", "equipment"});
    }

    /// Whether each row is an analyte or a level of its own, so that its results can only be replicates.
    [[nodiscard]] static bool rowsStandAlone(const BlockReading& reading) {
        const Columns keys = reading.withRole("analyte") + reading.withRole("level");
        return reading.data.height() == 1 || groupingOf(reading.data, keys).count() == reading.data.height();
    }

    /// Whether each table of standards starts where the one before it ended, as over a page break.
    [[nodiscard]] bool continuesRange() const {
        double reached = -1;
        for (const BlockReading* reading : m_readings) {
            const int column = reading->columnOf("concentration");
            const std::vector<double> levels =
                column < 0 ? std::vector<double>() : numbersIn(reading->data, column);
            if (levels.empty() || std::ranges::min(levels) < reached)
                return false;
            reached = std::ranges::max(levels);
        }
        return true;
    }

    /// For labels that are only numbers or letters; empty where it takes a question.
    [[nodiscard]] QString roleOfNumbered(const LabelSlot& slot, double apart) const {
        static const QRegularExpression replicate("^(?:rep|repl|replicate|repetition|powt|powtorzenie|pomiar|"
                                                  "measurement|reading|odczyt|result|wynik|x)$");
        const bool untitled = slot.id == "tables";
        if (untitled && hasColumn({"analyte", "level", "series", "date", "analyst", "reference"}))
            return "together";
        if (m_kind.id == "calibration")
            return apart <= (slot.inTitle ? 1.15 : 1.5) || (untitled && continuesRange()) ? "together" : "";
        if (m_kind.find("series") == nullptr)
            return "together";
        if (apart > 1.5 || untitled)
            return "";
        const BlockReading& first = *m_readings.front();
        const bool replicates =
            hasSeries() || rowsStandAlone(first) ||
            parseHeading(first.heading(first.columnOf(m_measured)).name).words.contains(replicate);
        // Replicates are the lowest row of a header, never one that spans others.
        const bool lowest =
            slot.id == "columns" || std::ranges::none_of(m_slots, [&](const LabelSlot& other) {
                return !other.inTitle && other.kind == LabelKind::Series && differentIn(other).size() > 1;
            });
        return !slot.inTitle && replicates && lowest ? "together" : "series";
    }

    /// A role, "together", or nothing where it takes a question.
    [[nodiscard]] QString roleOf(const LabelSlot& slot, double apart) const {
        const bool precision = m_kind.find("series") != nullptr;
        switch (slot.kind) {
        case LabelKind::Analyte: return "analyte";
        case LabelKind::Series: return precision ? "series" : "together";
        case LabelKind::Replicate: return "together";
        case LabelKind::Level:
            return m_kind.find("level") != nullptr    ? "level"
                   : m_readings.front()->levelsStated ? "together"
                   : slot.inTitle                     ? ""
                                                      : "analyte";
        case LabelKind::Numbered: return roleOfNumbered(slot, apart);
        case LabelKind::Compound: return !precision || apart > 1.25 ? "analyte" : "";
        case LabelKind::Unknown: break;
        }
        if (m_kind.id == "calibration")
            return apart > (slot.inTitle ? 1.15 : 1.05) ? "analyte" : "";
        if (m_kind.id == "blanks")
            return slot.inTitle || apart > 50 ? "" : "analyte";
        return precision && !slot.inTitle && apart <= 1.1 && !hasSeries() ? "series" : "";
    }

    void settle(const LabelSlot& slot) {
        QSet<QString> before;
        QSet<QString> after;
        for (qsizetype i = 0; i < m_columns.size(); ++i)
            if (m_columns[i].measured) {
                const QString known = m_told[i] + m_columns[i].reading->uses[m_columns[i].column].analyte;
                before << known;
                after << known + u'\n' + slot.labels[i];
            }
        const QStringList labels = differentIn(slot);
        // An instrument names the compound even where there is only one.
        static const QRegularExpression listed(R"(^(?:Compound \d+:|ID#))");
        const bool announced = slot.id == "titles-analyte" &&
                               std::ranges::any_of(m_readings.front()->block.titles, [](const Spots& title) {
                                   return title.front()->text().contains(listed);
                               });
        if (after.size() == before.size() && !announced &&
            !(slot.kind == LabelKind::Analyte && labels.size() > 1 && !m_analytes))
            return;
        const double apart = factorBetween(slot);
        QString role = labels.contains(QString()) && (slot.inTitle || apart > 1.25) ? QString()
                       : labels.contains(QString())                                 ? "together"
                                                                                    : roleOf(slot, apart);
        const QString names = labels.mid(0, 5).join("; ").left(200) + (labels.size() > 5 ? "; …" : "");
        Question question{
            slot.id,
            slot.id == "tables" ? Text::tr("The sheet has several tables with the same headings. What are they?")
            : slot.inTitle      ? Text::tr("The tables have the titles: %1. What are they?").arg(names)
                                : Text::tr("The results stand in the columns: %1. What are they?").arg(names),
            groupAnswers(m_kind, !role.isEmpty() ? role
                                 : apart > 1.25  ? "analyte"
                                                 : "series")};
        // Some of them may be no results at all.
        for (qsizetype i = 0; i < labels.size() && labels.size() <= 6 && !slot.inTitle; ++i)
            question.answers << Answer{"only-" + QString::number(i + 1),
                                       Text::tr("Only “%1” holds the results").arg(labels[i])};
        if (role.isEmpty() || m_asker.directions.answers.contains(slot.id)) {
            role = m_asker.ask(question);
            m_asker.pooledOnPurpose |=
                (role == "together" || role == "series") && m_asker.directions.answers.contains(slot.id);
        } else if (slot.kind != LabelKind::Replicate && (role != "together" || slot.inTitle) && labels.size() > 1) {
            m_asker.note(Text::notation("%1: %2.").arg(slot.id == "tables" ? Text::tr("Several tables") : names,
                                                       question.answers.front().label));
        }
        if (!role.startsWith("only-"))
            return apply(slot, role, labels);
        for (qsizetype i = 0; i < m_columns.size(); ++i)
            if (m_columns[i].measured && slot.labels[i] != labels.value(role.mid(5).toInt() - 1) &&
                m_columns[i].reading->withRole(m_measured).size() > 1) {
                m_columns[i].reading->uses[m_columns[i].column] = {};
                m_columns[i].measured = false;
            }
    }

    void apply(const LabelSlot& slot, const QString& role, const QStringList& labels) {
        const QSet<QString> known(labels.begin(), labels.end());
        m_series |= role == "series";
        m_analytes |= role == "analyte";
        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            const auto [reading, column, measured] = m_columns[i];
            m_told[i] += slot.labels[i] + u'\n';
            const bool first = i == 0 || m_columns[i - 1].reading != reading;
            // A column such as the concentration belongs to one analyte only where each has its own.
            const bool own = measured || (known.contains(slot.labels[i]) &&
                                          reading->withRole(reading->uses[column].role).size() > 1);
            if (role == "together" || !(slot.inTitle ? first : own))
                continue;
            ColumnUse& use = slot.inTitle ? reading->owner : reading->uses[column];
            const QString label =
                slot.labels[i].isEmpty() && (measured || slot.inTitle) ? QString("?") : slot.labels[i];
            extend(role == "analyte" ? use.analyte : role == "level" ? use.level : use.series, label);
            if (slot.inTitle)
                reading->titled = true;
        }
    }

    void decideRows(BlockReading& reading) {
        const Columns results = reading.withRole("result");
        const bool together =
            results.size() > 1 && std::ranges::count(reading.uses, reading.uses[results.front()]) > 1;
        reading.rowsAreSeries = m_asker.directions.rowsAreSeries.value_or(
            m_kind.find("series") != nullptr && together && !hasSeries() && !rowsStandAlone(reading) &&
            reading.uses[results.front()].series.isEmpty());
        if (reading.rowsAreSeries)
            m_asker.note(Text::tr("Each row was taken as one series."));
    }

    const QList<BlockReading*>& m_readings;
    Asker& m_asker;
    const TableKind& m_kind;
    QString m_measured;
    QList<OwnedColumn> m_columns;
    QList<LabelSlot> m_slots;
    QStringList m_told; ///< for each column, the labels that have been settled
    bool m_series = false;
    bool m_analytes = false;
};

} // namespace

void assignOwners(const QList<BlockReading*>& readings, Asker& asker) {
    OwnerFinder(readings, asker).find();
}

} // namespace miara
