#include "core/io/importing/labels.h"
#include "core/io/importing/reading.h"
#include "core/io/reading/amounts.h"
#include "core/study/cell_number.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

class RoleFinder {
public:
    explicit RoleFinder(BlockReading& reading)
        : m_reading(reading), m_kind(reading.kind), m_view(reading.data), m_measured(measuredRole(reading.kind)) {}

    void find() {
        const Directions& directions = m_reading.asker.directions;
        const bool known = directions.named.isEmpty() && !directions.onlyListed && mapMassHunter(m_reading);
        followDirections();
        findFacts(m_reading);
        if (known || directions.onlyListed) {
            settleLevels();
            return askForLacking();
        }
        reconsiderLetters();
        if (!m_fixed.contains("response"))
            reconsiderResponses(m_reading);
        assignSummaries();
        setAsideNonData();
        for (const Choice& role : importRoles(m_kind))
            if (!m_fixed.contains(role.id))
                assignByName(role.id);
        keepRatioWhole();
        recogniseUnnamed();
        settleLevels();
        if (!m_fixed.contains("concentration"))
            settleConcentration(m_reading);
        assignByPosition();
        if (!m_measured.isEmpty() && !m_fixed.contains(m_measured) && m_reading.columnOf("mean") < 0)
            assignMeasured();
        askForLacking();
        if (!m_reading.lacking().isEmpty())
            return;
        askAboutStrangers();
        assignGroups(m_reading);
    }

private:
    [[nodiscard]] const ColumnHeading& heading(int column) const { return m_reading.heading(column); }
    [[nodiscard]] bool isOpenNumeric(int column) const {
        return m_reading.isOpen(column) && m_reading.profiles[column].isNumeric();
    }
    [[nodiscard]] Columns openNumeric() const {
        return m_reading.select([&](int i) { return isOpenNumeric(i); });
    }
    [[nodiscard]] Columns unnamedNumeric() const {
        return m_reading.select([&](int i) {
            return isOpenNumeric(i) && (heading(i).match.role.isEmpty() || isReplicateHeading(heading(i).name));
        });
    }
    void assign(int column, const QString& role) { m_reading.uses[column].role = role; }

    void followDirections() {
        const Directions& directions = m_reading.asker.directions;
        const auto fix = [&](int column, const ColumnUse& use) {
            const bool ownerless = (use.analyte + use.series + use.level).isEmpty() && !directions.onlyListed;
            m_reading.uses[column] = use;
            if (ownerless && !use.role.isEmpty())
                m_reading.uses[column].analyte = m_owners.value(column);
            m_reading.unread[column] = use.role.isEmpty() ? Fate::Unused : Fate::None;
            m_reading.named << column;
        };
        for (int column = 0; column < m_view.width(); ++column)
            m_owners << m_reading.uses[column].analyte;
        for (const auto& [role, name] : directions.named) {
            const QString id = role == "none" ? QString("") : matchChoice(importRoles(m_kind), role);
            if (id.isNull())
                throw Problem(notAChoice(importRoles(m_kind) << Choice{"none"}, role));
            Columns called = m_reading.columnsCalled(name);
            if (called.isEmpty())
                throw Problem(Text::tr("The table has no column “%1”.").arg(name));
            called.removeIf([&](int i) { return m_reading.named.contains(i); });
            // One name under each compound's heading is one column for each compound.
            QSet<QString> groups;
            for (const int column : called)
                if (!groups.contains(heading(column).group) &&
                    (groups.isEmpty() || heading(column).match.role != "internal_standard")) {
                    groups << heading(column).group;
                    fix(column, {id});
                }
            m_fixed << id;
        }
        for (int column = 0; column < m_view.width(); ++column)
            if (const auto use = directions.columns.find(heading(column).key); use != directions.columns.end()) {
                fix(column, *use);
                if (use->role != m_measured)
                    m_fixed << use->role;
            }
    }

    /// Among elements N is nitrogen, among A and B the C is a replicate, and beside R1 the R2 is no R².
    void reconsiderLetters() {
        const qsizetype elements = m_reading
                                       .select([&](int i) {
                                           return heading(i).match.role.isEmpty() &&
                                                  isElementOrIon(parseHeading(heading(i).name).bare) &&
                                                  !isReplicateHeading(heading(i).name);
                                       })
                                       .size();
        const int first = openNumeric().value(0, -1);
        for (const int column : openNumeric()) {
            const ParsedHeading parsed = parseHeading(heading(column).name);
            const auto isFellow = [&](int other) {
                if (other < 0 || other >= m_view.width() || !isReplicateHeading(heading(other).name))
                    return false;
                const ParsedHeading beside = parseHeading(heading(other).name);
                return parsed.number >= 0
                           ? beside.words == parsed.words && beside.number != parsed.number
                           : beside.number < 0 && !parsed.words.isEmpty() && !beside.words.isEmpty() &&
                                 parsed.bare.front().isUpper() == beside.bare.front().isUpper() &&
                                 std::abs(parsed.words.back().unicode() - beside.words.back().unicode()) <= 1 &&
                                 parsed.words != beside.words;
            };
            const bool replicate =
                isReplicateHeading(heading(column).name) && (isFellow(column - 1) || isFellow(column + 1));
            const bool element = elements > 0 && isElementOrIon(parsed.bare) && !countsRows(m_view, column) &&
                                 !(column == first && m_kind.find("concentration") != nullptr) &&
                                 (elements > 1 || parsed.bare != "Y") && digitsIn(m_view, column) > 1.5;
            if ((replicate && heading(column).match.role != m_measured && heading(column).match.role != "native" &&
                 matchHeading(heading(column).group, m_kind).role != heading(column).match.role) ||
                element)
                m_reading.block.headings[column].match = {};
        }
    }

    /// A mean, s and n are data where they stand in for results. Beside results they only sum those up.
    void assignSummaries() {
        static const QList<std::pair<QString, QRegularExpression>> names{
            {"mean", QRegularExpression("^(?:mean|average|srednia|x ?sr)$")},
            {"sd",
             QRegularExpression("^(?:s|sd|std ?dev|st ?dev|standard deviation|odchylenie(?: standardowe)?)$")},
            {"n", QRegularExpression("^(?:n|count|liczba wynikow)$")}};
        if (m_kind.find("mean") == nullptr)
            return;
        Columns found;
        for (const auto& name : names)
            found += m_reading
                         .select([&](int i) {
                             return isOpenNumeric(i) && parseHeading(heading(i).name).words.contains(name.second);
                         })
                         .mid(0, 1);
        if (found.size() < 3)
            return;
        for (const int result : m_reading.select(
                 [&](int i) { return heading(i).match.role == "result" || isReplicateHeading(heading(i).name); }))
            for (int row = 0; row < m_view.height(); ++row)
                if (!found.contains(result) && m_view.at(row, result).isValue() &&
                    m_view.at(row, found[0]).isValue())
                    return;
        for (qsizetype i = 0; i < 3; ++i)
            assign(found[i], names[i].first);
    }

    void setAsideNonData() {
        const int first = openNumeric().value(0, -1);
        for (const int column : m_reading.select([&](int i) { return m_reading.isOpen(i); })) {
            const QString& role = heading(column).match.role;
            const bool unnamedIndex = m_reading.block.headed && heading(column).name.isEmpty() && column == first &&
                                      countsRows(m_view, column);
            if (role == "summary")
                m_reading.unread[column] = Fate::Summary;
            else if ((role == "index" && m_reading.profiles[column].isNumeric() &&
                      m_view.at(0, column).type != Spot::Quantity) ||
                     unnamedIndex)
                m_reading.unread[column] = Fate::Numbering;
        }
    }

    void assignByName(const QString& role) {
        const ColumnKind* kind = m_kind.find(role);
        const auto isRun = [&](int i) { return parseHeading(heading(i).name).words == "run"; };
        // "Run" is a series, unless another column is.
        const bool nested =
            !m_reading
                 .select([&](int i) {
                     return (heading(i).match.role == "series" && !isRun(i)) || heading(i).match.role == "date";
                 })
                 .isEmpty();
        const Columns candidates = m_reading.select([&](int i) {
            const NameMatch& match = heading(i).match;
            if (!m_reading.isOpen(i) ||
                (match.role == "series" && nested && isRun(i) ? "subseries" : match.role) != role)
                return false;
            // Over a row of standards, "Analyte" is the heading of the names down the side.
            if (role == "analyte" && m_view.turned &&
                (m_view.at(0, i).type == Spot::Quantity || namesAmounts(m_view, i, false)))
                return false;
            return kind == nullptr || !kind->isNumeric() || m_reading.profiles[i].isNumeric() ||
                   (match.tier <= NameMatch::Plain && !namesAmounts(m_view, i, false));
        });
        if (!candidates.isEmpty())
            for (const int column : chooseAmongRivals(m_reading, role, candidates))
                assign(column, role);
    }

    /// A response that is already a ratio must not be divided by the internal standard again.
    void keepRatioWhole() {
        const int response = m_reading.columnOf("response");
        const int standard = m_reading.columnOf("internal_standard");
        if (response < 0 || standard < 0 || m_fixed.contains("internal_standard"))
            return;
        bool ratio = heading(response).match.tier == NameMatch::Sure;
        for (int area = 0; area < m_view.width() && !ratio; ++area)
            ratio =
                area != response && area != standard && heading(area).match.role == "response" &&
                !(constantRatio(m_view, area, response) > 0) &&
                constantRatio(
                    m_view, response,
                    [&](int row) { return m_view.at(row, area).value / m_view.at(row, standard).value; }, 2e-3) > 0;
        const std::vector<double> responses = numbersIn(m_view, response);
        if (!ratio && !responses.empty() &&
            200 * std::ranges::max(responses) < typicalSize(numbersIn(m_view, standard)))
            ratio =
                m_reading.asker.ask(
                    {"ratio",
                     Text::tr("The responses in %1 are far smaller than the internal standard's. Are they already "
                              "divided by it?")
                         .arg(m_reading.labelOf(response)),
                     {{"yes", Text::tr("Yes: take them as they are")},
                      {"no", Text::tr("No: divide them by it")}}}) == "yes";
        if (!ratio)
            return m_reading.asker.note(Text::tr("Each response is divided by the internal standard's, in %1.")
                                            .arg(m_reading.labelOf(standard)));
        for (const int column : m_reading.withRole("internal_standard"))
            assign(column, {});
        m_reading.asker.note(Text::tr("The response in %1 is already a ratio, and was not divided again.")
                                 .arg(m_reading.labelOf(response)));
    }

    /// Row numbers and numbers of series, where no heading says so.
    void recogniseUnnamed() {
        const Columns numeric = openNumeric();
        const int first = numeric.value(0, -1);
        if (first < 0 || !heading(first).match.role.isEmpty() || isReplicateHeading(heading(first).name))
            return;
        const bool calibration = m_kind.id == "calibration";
        // Standards at 1, 2, 3 ... look like row numbers, unless their replicates follow.
        if (countsRows(m_view, first) && numeric.size() > m_reading.lacking().size() &&
            !(calibration && m_reading.columnOf("concentration") < 0 && numeric.size() > 2 &&
              areAlike(m_view, numeric[1], numeric[2]) &&
              m_reading.select([&](int i) { return namesAmounts(m_view, i, false); }).isEmpty())) {
            m_reading.unread[first] = Fate::Numbering;
            return;
        }
        if (m_kind.id != "precision" || m_reading.columnOf("series") >= 0 || numeric.size() < 2 ||
            areAlike(m_view, first, numeric[1]) || !m_reading.lacking().contains("result"))
            return;
        const std::vector<double> values = numbersIn(m_view, first);
        const int groups = groupingOf(m_view, first).count();
        if (groups > 1 && 2 * groups <= m_view.height() &&
            std::ranges::all_of(values, [](double value) { return value == std::round(value); }))
            assign(first, "series");
    }

    /// Whether each column of results has its level in its heading, or all have it in the title.
    void settleLevels() {
        const QStringList lacking = m_reading.lacking();
        if (m_measured.isEmpty() || (!lacking.contains("concentration") && !lacking.contains("reference")))
            return;
        const Columns results =
            m_reading.withRole(m_measured) + (m_reading.asker.directions.onlyListed ? Columns() : unnamedNumeric());
        QStringList names;
        for (const int column : results)
            names << heading(column).name;
        const bool bare = areBareLevels(names);
        const bool numbered = std::ranges::all_of(
            results, [&](int i) { return heading(i).name == QString::number(i - results.front() + 1); });
        const auto states = [&](int column) {
            return std::ranges::any_of(heading(column).parts, [&](const QString& part) {
                return bare || !amountIn(part).number.isEmpty() ||
                       (!numbered && parseCell(part).kind == CellKind::Number);
            });
        };
        const bool replicates = std::ranges::all_of(results, [&](int i) {
            return results.size() == 1 || m_reading.uses[i].role == m_measured ||
                   isReplicateHeading(heading(i).name);
        });
        const bool titled = std::ranges::any_of(m_reading.block.titles, [](const Spots& title) {
            return !amountIn(titleText(title)).number.isEmpty();
        });
        const bool inNames = !m_reading.select([&](int i) { return namesAmounts(m_view, i, false); }).isEmpty();
        const qsizetype stating = std::ranges::count_if(results, states);
        const bool headed = stating == results.size() || (stating >= 3 && 2 * stating > results.size());
        m_reading.levelsStated = !results.isEmpty() && (headed || (titled && replicates && !inNames));
        for (const int column : results)
            if (headed && !states(column) && m_reading.isOpen(column) &&
                sampleTypeOf(heading(column).name) != "blanks")
                m_reading.unread[column] = Fate::Unused;
            else if (headed)
                assign(column, m_measured);
    }

    void assignByPosition() {
        if (!QStringList{"noise", "comparison"}.contains(m_kind.id))
            return;
        for (const QString& role : m_reading.lacking()) {
            const Columns open = unnamedNumeric();
            if (open.isEmpty() || open.size() > m_reading.lacking().size())
                return;
            // "Method A" and "Method B" come in order; "Kit" and "Norm" need not.
            const auto stemOf = [&](int i) { return heading(i).name.chopped(heading(i).name.isEmpty() ? 0 : 1); };
            if (m_kind.id == "comparison" && open.size() == 2 && stemOf(open[0]) != stemOf(open[1])) {
                assign(askForColumn(
                           m_reading, role,
                           Text::tr("Several columns could be “%1”. Which is it?").arg(m_kind.find(role)->label),
                           open),
                       role);
                continue;
            }
            assign(open.front(), role);
            m_reading.asker.note(
                Text::tr("%1 was read from %2.").arg(m_kind.find(role)->label, m_reading.labelOf(open.front())));
        }
    }

    void assignMeasured() {
        const Columns named = m_reading.withRole(m_measured);
        const bool numbered = !named.isEmpty() && parseHeading(heading(named.front()).name).number >= 0;
        Columns chosen = named;
        for (const int column : unnamedNumeric()) {
            const bool adjoins =
                chosen.contains(column - 1) &&
                (areAlike(m_view, column - 1, column) || (!m_reading.block.headed && m_kind.id != "calibration"));
            const bool headless =
                !m_reading.block.headed && 2 * m_reading.profiles[column].values > m_view.height();
            if (heading(column).name.isEmpty()
                    ? adjoins || chosen.isEmpty() || headless
                    : named.isEmpty() || (isReplicateHeading(heading(column).name) && (numbered || adjoins)))
                chosen << column;
        }
        // Beside numbered replicates, a column of another name is something else.
        const auto isNumbered = [&](int i) {
            const QString stem = parseHeading(heading(i).name).stem;
            const auto isFellow = [&](int other) {
                return chosen.contains(other) && parseHeading(heading(i).name).number >= 0 &&
                       parseHeading(heading(other).name).stem == stem &&
                       std::abs(parseHeading(heading(other).name).number - parseHeading(heading(i).name).number) ==
                           1;
            };
            return named.contains(i) || isReplicateHeading(heading(i).name) ||
                   splitLabel(heading(i).name).isTelling() ||
                   (!heading(i).group.isEmpty() && parseCell(heading(i).group).kind == CellKind::Number) ||
                   isFellow(i - 1) || isFellow(i + 1);
        };
        if (Columns kept = chosen;
            kept.removeIf([&](int i) { return !isNumbered(i) && !heading(i).name.isEmpty(); }) > 0 &&
            std::ranges::count_if(chosen, isNumbered) > 1 && std::ranges::none_of(chosen, [&](int i) {
                return !kept.contains(i) && heading(i).name.size() > 1 &&
                       isElementOrIon(parseHeading(heading(i).name).bare);
            })) {
            for (const int column : std::exchange(chosen, kept))
                if (!kept.contains(column) && joinsNumbered(column, kept))
                    chosen << column;
        }
        std::ranges::sort(chosen);
        for (qsizetype count = 2; count < std::min<qsizetype>(chosen.size(), 40); ++count)
            if (!isNumbered(chosen[count]) && isMeanOf(m_view, chosen[count], chosen.first(count))) {
                for (const int column : chosen.mid(count))
                    m_reading.unread[column] = Fate::Summary;
                chosen = chosen.first(count);
            }
        // Beside a reference value, an unknown column may as well be the unspiked sample or an uncertainty.
        const bool alike = std::ranges::all_of(
            chosen, [&](int i) { return isNumbered(i) || isElementOrIon(parseHeading(heading(i).name).bare); });
        if (m_kind.find("reference") != nullptr && named.isEmpty() && !alike &&
            (chosen.size() > 1 || m_reading.lacking().size() > 1))
            return;
        for (const int column : chosen)
            if (named.contains(column) || std::ranges::count_if(chosen, isNumbered) > 1 ||
                !isOddOneOut(column, chosen) || askWhatItIs(column, {m_measured}) == m_measured)
                assign(column, m_measured);
    }

    /// "Trainee" beside "Analyst 1" and "Analyst 2": whether its numbers are results like theirs.
    bool joinsNumbered(int column, const Columns& numbered) {
        if (column < numbered.front() || digitsIn(m_view, column) + 0.8 < digitsIn(m_view, numbered.front()) ||
            !areAlike(m_view, numbered.front(), column, 0.5) || isMeanOf(m_view, column, numbered) ||
            constantRatio(m_view, numbered.front(), column) > 0)
            return false;
        const bool series =
            m_kind.id == "precision" && !splitLabel(heading(numbered.front()).name).series.isEmpty();
        return (series && areAlike(m_view, numbered.front(), column, 0.1)) ||
               askWhatItIs(column, {m_measured}) == m_measured;
    }

    /// Among columns that are named for analytes or series, one whose name and numbers suggest something else.
    [[nodiscard]] bool isOddOneOut(int column, Columns chosen) const {
        const auto nameOf = [&](int i) { return parseHeading(heading(i).name).bare; };
        if (chosen.size() < 2 || (column != chosen.front() && column != chosen.last()) ||
            heading(column).name.isEmpty() || kindOfLabels({nameOf(column)}) != LabelKind::Unknown ||
            isReplicateHeading(heading(column).name) || parseHeading(heading(column).name).number >= 0)
            return false;
        chosen.removeAll(column);
        if (m_reading.columnOf("concentration") >= 0)
            return spreadOfSizes(numbersIn(m_view, chosen.front())) > 2 &&
                   (std::abs(correlationOf(m_view, chosen.front(), column)) < 0.8 ||
                    spreadOfSizes(numbersIn(m_view, column)) < 1.2);
        QStringList others;
        for (const int other : std::as_const(chosen))
            others << nameOf(other);
        const bool bare = heading(column).unit.isEmpty() && m_view.at(0, column).type != Spot::Quantity;
        const bool united =
            !heading(chosen.front()).unit.isEmpty() || m_view.at(0, chosen.front()).type == Spot::Quantity;
        if (others.contains(nameOf(column)))
            return false;
        const bool repeated = others.removeDuplicates() > 0;
        return (bare && united) || repeated ||
               (kindOfLabels(others) != LabelKind::Unknown && kindOfLabels(others) != LabelKind::Compound);
    }

    /// One of the roles, or "none".
    QString askWhatItIs(int column, const QStringList& roles) {
        QList<Answer> answers;
        for (const QString& role : roles)
            answers << Answer{role, role == m_measured ? Text::tr("Further results") : m_kind.find(role)->label};
        answers << Answer{"none", Text::tr("Something else: leave it out")};
        // By its heading, so that one answer serves every table that has it.
        const QString& name = heading(column).name;
        const QString answer = m_reading.asker.ask(
            {"column-" +
                 (name.isEmpty() ? columnLetters(m_view.columnPosition(column)) : folded(name).replace(u' ', u'-')),
             Text::tr("What is in %1: %2?").arg(m_reading.labelOf(column), sampleOf(m_view, column)), answers});
        if (answer == "none")
            m_reading.unread[column] = Fate::Unused;
        return answer;
    }

    /// "S1", "S2", "S3" hold no concentrations.
    [[nodiscard]] bool areNumbered(int column) const {
        const QStringList names = groupingOf(m_view, column).names.mid(0, 3);
        return !namesAmounts(m_view, column, false) && amountIn(names.front(), true).number.toInt() <= 1 &&
               amountIn(names.last(), true).number.toInt() ==
                   amountIn(names.front(), true).number.toInt() + names.size() - 1;
    }

    void askForLacking() {
        for (const QString& role : m_reading.lacking()) {
            const bool numeric = m_kind.find(role)->isNumeric();
            const bool fromNames = role == "concentration" || role == "reference";
            Columns candidates = m_reading.select([&](int i) {
                const ColumnKind* own = m_kind.find(m_reading.uses[i].role);
                if ((own != nullptr && own->isNumeric()) || m_reading.profiles[i].isEmpty() ||
                    heading(i).match.role == "retention" ||
                    (m_reading.unread[i] == Fate::Numbering && countsRows(m_view, i)))
                    return false;
                return numeric == m_reading.profiles[i].isNumeric() ||
                       (fromNames && namesAmounts(m_view, i, true) && !areNumbered(i));
            });
            std::ranges::stable_partition(
                candidates, [&](int i) { return m_reading.profiles[i].isNumeric() && m_reading.isOpen(i); });
            const int chosen = askForColumn(
                m_reading, role, Text::tr("No column was recognised as “%1”.").arg(m_kind.find(role)->label),
                candidates);
            if (m_reading.asker.directions.answers.value(role).isEmpty() || chosen < 0)
                continue;
            assign(chosen, role);
            m_reading.unread[chosen] = Fate::None;
            m_reading.named << chosen;
        }
    }

    /// A column of numbers under an unknown heading that would change the result if it were what it looks like.
    void askAboutStrangers() {
        const int result = m_reading.columnOf(m_measured);
        const int reference = m_reading.columnOf("reference");
        if (result < 0 || m_view.width() > 16)
            return;

        const bool certain =
            m_reading.columnOf("u_reference") >= 0 || m_reading.columnOf("expanded_reference") >= 0;
        // Under "Sample", numbers with decimals are no names.
        for (const int column : m_reading.withRole("sample"))
            if (m_kind.find("native") != nullptr && m_reading.profiles[column].isNumeric() &&
                m_view.at(0, column).resolution() < 1 && !m_reading.named.contains(column)) {
                assign(column, {});
                m_reading.block.headings[column].match = {};
            }
        for (const int column : unnamedNumeric()) {
            const bool steady = reference >= 0 && groupingOf(m_view, {reference, column}).count() ==
                                                      groupingOf(m_view, reference).count();
            QStringList roles;
            if (m_kind.find("native") != nullptr && m_reading.columnOf("native") < 0)
                roles << "native";
            if (!certain && m_kind.find("u_reference") != nullptr && (steady || m_kind.id != "trueness"))
                roles << "u_reference"
                      << "expanded_reference";
            if (!steady && !m_fixed.contains(m_measured) && heading(column).match.role.isEmpty() &&
                m_reading.withRole(m_measured).contains(column - 1) && areAlike(m_view, column - 1, column, 0.1) &&
                !(constantRatio(m_view, column - 1, column) > 0) &&
                digitsIn(m_view, column) + 1 > digitsIn(m_view, result) &&
                m_reading.withRole(m_measured).size() == 1)
                roles << m_measured;
            if (roles.isEmpty() || (holdsOnlyCounts(m_view, column)))
                continue;
            if (const QString answer = askWhatItIs(column, roles); answer != "none")
                assign(column, answer);
        }
    }

    BlockReading& m_reading;
    const TableKind& m_kind;
    const View& m_view;
    QString m_measured;
    QStringList m_fixed;
    QStringList m_owners; ///< the compounds of an instrument's own layout, by column
};

} // namespace

void assignRoles(BlockReading& reading) {
    RoleFinder(reading).find();
}

} // namespace miara
