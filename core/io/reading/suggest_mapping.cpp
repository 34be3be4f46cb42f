#include "core/io/reading/mapping.h"
#include "core/study/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

constexpr qsizetype sampledRows = 300;

/// What the first rows of a column hold.
struct Profile {
    QList<CellNumber> cells; ///< one for each sampled row
    qsizetype values = 0;
    qsizetype texts = 0;

    [[nodiscard]] bool isNumeric() const { return values > 0 && values >= texts; }
};

class Suggester {
public:
    Suggester(const Sheet& sheet, const Layout& layout, const TableKind& kind)
        : m_headings(layout.headings), m_hasHeader(layout.hasHeader()), m_kind(kind),
          m_profiles(layout.headings.size()), m_settled(layout.headings.size()),
          m_measured(kind.columns.last().type == ColumnKind::Measured &&
                             std::ranges::count(kind.columns, ColumnKind::Measured, &ColumnKind::type) == 1
                         ? kind.columns.last().role
                         : QString()) {
        mapping.columns.resize(m_headings.size());
        for (const RawRow& row : sheet.rows.mid(layout.firstRow, sampledRows)) {
            if (std::ranges::none_of(row.cells, [](const RawCell& cell) { return holdsValue(cell.text); }) ||
                isSummaryLabel(row.text(0), false))
                continue;
            m_sample << row;
            for (qsizetype column = 0; column < m_profiles.size(); ++column) {
                Profile& profile = m_profiles[column];
                const CellKind cell = profile.cells.emplace_back(parseCell(row.text(column))).kind;
                profile.values += cell == CellKind::Number || cell == CellKind::Marker ? 1 : 0;
                profile.texts += cell == CellKind::Other || cell == CellKind::Date ? 1 : 0;
            }
        }
    }

    void fix(const QString& role, const QString& heading) {
        const QString id = matchChoice(importRoles(m_kind), role);
        if (id.isNull())
            throw Problem(notAChoice(importRoles(m_kind), role));
        const auto same = [&](const QString& name) {
            return name.compare(heading.trimmed(), Qt::CaseInsensitive) == 0;
        };
        const std::array<std::function<bool(qsizetype)>, 3> ways{
            [&](qsizetype i) { return same(m_headings[i].name); },
            [&](qsizetype i) { return same(parseHeading(m_headings[i].name).stem); },
            [&](qsizetype i) { return same(columnLetters(i)) || same(QString::number(i + 1)); }};
        for (const auto& names : ways)
            for (qsizetype column = 0; column < m_headings.size(); ++column)
                if (!m_settled[column] && names(column)) {
                    m_fixed << id;
                    return assign(column, id);
                }
        throw Problem(Text::tr("The table has no column “%1”.").arg(heading));
    }

    void suggest() {
        assignSummaries();
        setAsideNonData();
        for (const Choice& role : importRoles(m_kind))
            if (!m_fixed.contains(role.id))
                assignByName(role.id);
        filterStandards();
        if (!m_hasHeader)
            recogniseUnnamed();
        assignByPosition();
        if (!m_measured.isEmpty() && !m_fixed.contains(m_measured) && mapping.columnOf("mean") < 0)
            assignMeasured();
        if (m_kind.id == "precision")
            arrangeSeries();
        QStringList unread;
        for (const qsizetype column : openNumeric())
            unread << labelOfColumn(column);
        if (!unread.isEmpty())
            mapping.notes << Text::tr("Columns that were not read: %1.").arg(unread.mid(0, 30).join(", "));
    }

    Mapping mapping;

private:
    using Columns = QList<qsizetype>;

    [[nodiscard]] QString labelOfColumn(qsizetype column) const {
        return m_headings[column].name.isEmpty() ? columnLetters(column) : m_headings[column].name;
    }

    void assign(qsizetype column, const QString& role) {
        mapping.columns[column].role = role;
        m_settled[column] = true;
    }

    [[nodiscard]] Columns select(const std::function<bool(qsizetype)>& wanted) const {
        Columns columns;
        for (qsizetype column = 0; column < m_headings.size(); ++column)
            if (wanted(column))
                columns << column;
        return columns;
    }
    [[nodiscard]] Columns openNumeric() const {
        return select([&](qsizetype i) { return !m_settled[i] && m_profiles[i].isNumeric(); });
    }
    [[nodiscard]] Columns withRole(const QString& role) const {
        return select([&](qsizetype i) { return mapping.columns[i].role == role; });
    }
    [[nodiscard]] Columns unnamedNumeric() const {
        return select([&](qsizetype i) {
            return !m_settled[i] && m_profiles[i].isNumeric() &&
                   (m_headings[i].match.role.isEmpty() || isReplicateHeading(m_headings[i].name));
        });
    }

    [[nodiscard]] bool countsRows(qsizetype column) const {
        const QList<CellNumber>& cells = m_profiles[column].cells;
        for (qsizetype i = 0; i < cells.size(); ++i)
            if (cells[i].value != cells[0].value + static_cast<double>(i))
                return false;
        return cells.size() >= 3 && (cells[0].value == 0 || cells[0].value == 1);
    }

    /// Whether two columns could be replicates of each other.
    [[nodiscard]] bool alike(qsizetype first, qsizetype second) const {
        qsizetype close = 0;
        for (qsizetype i = 0; i < m_sample.size(); ++i) {
            const double a = m_profiles[first].cells[i].value;
            const double b = m_profiles[second].cells[i].value;
            close += std::abs(a - b) <= 0.25 * std::max(std::abs(a), std::abs(b)) ? 1 : 0;
        }
        return 2 * close > m_sample.size();
    }

    /// Whether `column` is, to its typed digits, the mean of `others` in every row.
    [[nodiscard]] bool isMeanOf(qsizetype column, const Columns& others) const {
        qsizetype telling = 0;
        for (qsizetype i = 0; i < m_sample.size(); ++i) {
            std::vector<double> values;
            for (const qsizetype other : others)
                if (const double value = m_profiles[other].cells[i].value; !std::isnan(value))
                    values.push_back(value);
            const CellNumber& cell = m_profiles[column].cells[i];
            if (values.size() < 2 || std::isnan(cell.value))
                continue;
            const double unit =
                std::pow(10.0, std::min(cell.lastPlace, m_profiles[others.front()].cells[i].lastPlace));
            if (std::abs(std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size()) -
                         cell.value) > 0.51 * unit + 1e-13 * std::abs(cell.value))
                return false;
            // Replicates that agree to the last digit equal their mean by chance.
            telling += std::ranges::max(values) - std::ranges::min(values) > 4 * unit ? 1 : 0;
        }
        return telling >= 3;
    }

    /// A mean, s and n are data where they stand in for results. Beside results they only sum those up.
    void assignSummaries() {
        static const QList<std::pair<QString, QRegularExpression>> names{
            {"mean", QRegularExpression("^(?:mean|average|srednia|x ?sr)$")},
            {"sd",
             QRegularExpression("^(?:s|sd|std ?dev|st ?dev|standard deviation|odchylenie(?: standardowe)?)$")},
            {"n", QRegularExpression("^(?:n|count|liczba wynikow)$")}};
        Columns found;
        for (const auto& [role, name] : names)
            found += select([&, &name = name](qsizetype i) {
                         return !m_settled[i] && m_profiles[i].isNumeric() &&
                                parseHeading(m_headings[i].name).words.contains(name);
                     }).mid(0, 1);
        if (m_kind.find("mean") == nullptr || found.size() < 3)
            return;
        for (const qsizetype result : select([&](qsizetype i) {
                 return m_headings[i].match.role == "result" || isReplicateHeading(m_headings[i].name);
             }))
            for (const RawRow& row : m_sample)
                if (!found.contains(result) && holdsValue(row.text(result)) && holdsValue(row.text(found[0])))
                    return;
        for (qsizetype i = 0; i < 3; ++i)
            assign(found[i], names[i].first);
    }

    void setAsideNonData() {
        QStringList summaries;
        const Columns numeric = openNumeric();
        for (qsizetype column = 0; column < m_headings.size(); ++column) {
            const QString& role = m_headings[column].match.role;
            const bool oneOfSeveral = isReplicateHeading(m_headings[column].name) && !countsRows(column);
            const bool unnamedIndex = m_hasHeader && m_headings[column].name.isEmpty() && countsRows(column) &&
                                      column == numeric.value(0);
            if (m_settled[column] || !(role == "summary" || (role == "index" && !oneOfSeveral) || unnamedIndex))
                continue;
            m_settled[column] = true;
            if (role == "summary")
                summaries << labelOfColumn(column);
        }
        if (!summaries.isEmpty())
            mapping.notes
                << Text::tr("Summaries that were not taken for data: %1.").arg(summaries.mid(0, 30).join(", "));
    }

    void assignByName(const QString& role) {
        const ColumnKind* kind = m_kind.find(role);
        // A chromatography system's "Amount" is what it calculated, not what the standard holds.
        const bool calculated = role == "concentration" && !select([&](qsizetype i) {
                                                                return m_headings[i].match.role == "retention";
                                                            }).isEmpty();
        Columns named = select([&](qsizetype i) {
            const ColumnHeading& heading = m_headings[i];
            const bool nested = role == "subseries" && heading.match.role == "series" && heading.match.isWeak() &&
                                parseHeading(heading.name).words == "run";
            if (m_settled[i] || (heading.match.role != role && !nested) ||
                m_profiles[i].values + m_profiles[i].texts == 0)
                return false;
            const bool letter =
                isReplicateHeading(heading.name) && parseHeading(heading.name).number < 0 && i > 0 &&
                (isReplicateHeading(m_headings[i - 1].name) || isReplicateHeading(m_headings.value(i + 1).name));
            return !letter && (!heading.match.isWeak() || kind == nullptr || !kind->isNumeric() ||
                               (m_profiles[i].isNumeric() && !calculated));
        });
        if (named.isEmpty())
            return;
        const int best =
            m_headings[std::ranges::min(named, {}, [&](qsizetype i) { return m_headings[i].match.rank; })]
                .match.rank;
        named.removeIf([&](qsizetype i) { return m_headings[i].match.rank != best; });
        // Several columns of one role are replicates, or belong to the analytes named above them; else the import
        // asks.
        for (const qsizetype column : kind == nullptr ? named.first(1) : named)
            assign(column, role);
    }

    void filterStandards() {
        static const QRegularExpression standard(
            "^(?:cal|calibration|calibration standard|calibrator|standard|std|wzorzec)$",
            QRegularExpression::CaseInsensitiveOption);
        if (m_kind.id != "calibration")
            return;
        for (const qsizetype column : select([&](qsizetype i) { return m_headings[i].match.role == "type"; }))
            for (const RawRow& row : m_sample)
                if (mapping.filterColumn < 0 && standard.match(row.text(column)).hasMatch())
                    std::tie(mapping.filterColumn, mapping.filter) = std::pair(column, row.text(column));
    }

    void recogniseUnnamed() {
        const Columns numeric = openNumeric();
        const Columns labels = select([&](qsizetype i) {
            return !m_settled[i] && m_profiles[i].texts > m_profiles[i].values && i < numeric.value(0);
        });
        const auto repeats = [&](qsizetype column) {
            return m_sample.size() > 2 && std::ranges::all_of(m_sample, [&](const RawRow& row) {
                       return std::ranges::count(m_sample, row.text(column),
                                                 [&](const RawRow& other) { return other.text(column); }) > 1;
                   });
        };
        const bool calibration = m_kind.id == "calibration";
        if (!labels.isEmpty() && (m_kind.id == "precision" || (calibration && repeats(labels.front()))))
            assign(labels.front(), calibration ? "analyte" : "series");
        if (numeric.size() < 2)
            return;
        const qsizetype needed = std::ranges::count_if(
            m_kind.columns, [](const ColumnKind& column) { return column.is(ColumnKind::Required); });
        // Standards at 1, 2, 3 ... look like row numbers, unless their replicates follow.
        if (countsRows(numeric[0]) && numeric.size() > needed && !(calibration && alike(numeric[1], numeric[2])))
            m_settled[numeric[0]] = true;
        else if (m_kind.id == "precision" && labels.isEmpty() && repeats(numeric[0]) &&
                 !alike(numeric[0], numeric[1]))
            assign(numeric[0], "series");
    }

    void assignByPosition() {
        if (!QStringList{"calibration", "noise", "comparison"}.contains(m_kind.id))
            return;
        const Columns measured = withRole(m_measured);
        for (const QString& role : mapping.lacking(m_kind)) {
            const Columns open = unnamedNumeric();
            // Beside a recognised response, an unknown column is the concentration only if it has no rival.
            if (role == m_measured || open.isEmpty() ||
                (!m_measured.isEmpty() && !measured.isEmpty() && (open.size() > 1 || openNumeric().size() > 1)))
                continue;
            if (m_hasHeader && isReplicateHeading(m_headings[open.front()].name))
                continue;
            assign(open.front(), role);
            mapping.notes << Text::tr("Column %1 was taken as: %2.")
                                 .arg(labelOfColumn(open.front()), m_kind.find(role)->label);
        }
    }

    void assignMeasured() {
        const Columns named = withRole(m_measured);
        const bool numbered = !named.isEmpty() && parseHeading(m_headings[named.front()].name).number >= 0;
        Columns chosen = named;
        for (const qsizetype column : unnamedNumeric()) {
            const bool unnamed = m_headings[column].name.isEmpty();
            const bool adjoins = chosen.contains(column - 1) &&
                                 (alike(column - 1, column) || (!m_hasHeader && m_kind.id != "calibration"));
            if (unnamed ? adjoins || chosen.isEmpty()
                        : named.isEmpty() || (isReplicateHeading(m_headings[column].name) && (numbered || adjoins)))
                chosen << column;
        }
        // Beside numbered replicates, a column of another name is something else.
        const auto isNumbered = [&](qsizetype i) {
            return named.contains(i) || isReplicateHeading(m_headings[i].name);
        };
        if (std::ranges::count_if(chosen, isNumbered) > 1)
            chosen.removeIf([&](qsizetype i) { return !isNumbered(i) && !m_headings[i].name.isEmpty(); });
        std::ranges::sort(chosen);
        for (qsizetype count = 2; count < std::min<qsizetype>(chosen.size(), 40); ++count) {
            if (isNumbered(chosen[count]) || !isMeanOf(chosen[count], chosen.first(count)))
                continue;
            mapping.notes
                << Text::tr("Summaries that were not taken for data: %1.").arg(labelOfColumn(chosen[count]));
            m_settled[chosen[count]] = true;
            chosen = chosen.first(count);
        }
        for (const qsizetype column : chosen)
            assign(column, m_measured);
        if (m_kind.id != "precision")
            nameAnalytes(chosen);
    }

    /// The headings above several columns, where they tell those columns apart.
    [[nodiscard]] bool groupsDiffer(const Columns& columns) const {
        return std::ranges::any_of(
                   columns,
                   [&](qsizetype i) { return m_headings[i].group != m_headings[columns.front()].group; }) &&
               std::ranges::none_of(columns, [&](qsizetype i) { return m_headings[i].group.isEmpty(); });
    }

    void nameAnalytes(const Columns& columns) {
        if (columns.size() < 2 || !m_hasHeader || mapping.columnOf("analyte") >= 0)
            return;
        const bool grouped = groupsDiffer(columns);
        QSet<QString> numberedFromOne;
        for (const qsizetype column : columns)
            if (const ParsedHeading heading = parseHeading(m_headings[column].name); heading.number == 1)
                numberedFromOne << heading.stem;
        const bool lettered = std::ranges::all_of(columns, [&](qsizetype i) {
            return isReplicateHeading(m_headings[i].name) || parseCell(m_headings[i].name).kind == CellKind::Date;
        });
        QStringList names;
        for (const qsizetype column : columns) {
            const ParsedHeading heading = parseHeading(m_headings[column].name);
            const QString own = heading.number < 0 || numberedFromOne.contains(heading.stem)
                                    ? heading.stem
                                    : m_headings[column].name;
            names << (grouped         ? m_headings[column].group
                      : lettered      ? QString()
                      : own.isEmpty() ? names.value(names.size() - 1)
                                      : own);
        }
        if (names.count(names.front()) == names.size())
            return;
        for (qsizetype i = 0; i < columns.size(); ++i)
            mapping.columns[columns[i]].analyte = names[i];
        for (const ColumnKind& kind : m_kind.columns)
            if (const Columns own = withRole(kind.role); grouped && own.size() > 1)
                for (const qsizetype column : own)
                    mapping.columns[column].analyte = m_headings[column].group;
        mapping.notes << Text::tr("The columns were taken as separate analytes, not as replicates.");
    }

    void arrangeSeries() {
        static const QRegularExpression replicate("^(?:rep|repl|replicate|repetition|powt|powtorzenie|pomiar|"
                                                  "measurement|reading|odczyt|result|wynik|x)$");
        const Columns results = withRole("result");
        if (results.size() < 2 || mapping.columnOf("series") >= 0)
            return;
        if (std::ranges::all_of(
                results,
                [&](qsizetype i) { return replicate.match(parseHeading(m_headings[i].name).words).hasMatch(); }) &&
            !groupsDiffer(results)) {
            mapping.rowsAreSeries = true;
            mapping.notes << Text::tr("Each row was taken as one series.");
            return;
        }
        for (qsizetype i = 0; i < results.size(); ++i) {
            const ColumnHeading& heading = m_headings[results[i]];
            const bool distinct = !heading.name.isEmpty() && std::ranges::count_if(results, [&](qsizetype other) {
                                                                 return m_headings[other].name == heading.name &&
                                                                        m_headings[other].group == heading.group;
                                                             }) == 1;
            mapping.columns[results[i]].series = distinct ? heading.name : QString::number(i + 1);
            if (groupsDiffer(results) && mapping.columnOf("level") < 0)
                mapping.columns[results[i]].level = heading.group;
        }
        mapping.notes << Text::tr("Each column was taken as one series.");
    }

    const QList<ColumnHeading>& m_headings;
    bool m_hasHeader;
    const TableKind& m_kind;
    QList<RawRow> m_sample;
    QList<Profile> m_profiles;
    QList<bool> m_settled;
    QStringList m_fixed;
    QString m_measured; ///< the role that may stand in several columns
};

} // namespace

Mapping suggestMapping(const Sheet& sheet, const Layout& layout, const TableKind& kind,
                       const QList<std::pair<QString, QString>>& named) {
    if (Mapping mapping{QList<ColumnUse>(layout.headings.size())};
        named.isEmpty() && mapMassHunter(layout, kind, mapping))
        return mapping;
    Suggester suggester(sheet, layout, kind);
    for (const auto& [role, heading] : named)
        suggester.fix(role, heading);
    suggester.suggest();
    return suggester.mapping;
}

} // namespace miara
