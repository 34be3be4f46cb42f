#include "core/import/columns/roles.h"
#include "core/text/cell_number.h"

#include <cmath>

// Which of the columns of numbers under unknown headings hold results.
namespace miara {
namespace {

/// A mean is looked for after no more columns than this.
constexpr qsizetype mostAveraged = 40;
/// A column may be one more of the numbered ones if it is within this share of the first, ...
constexpr double roughlyAlike = 0.5;
/// ... and has at most so many digits fewer.
constexpr double fewerDigits = 0.8;
/// Responses that span this factor show whether another column follows them: ...
constexpr double tellingSpan = 2;
/// ... it then spans this factor, with this correlation.
constexpr double leastSpan = 1.2;
constexpr double leastCorrelation = 0.8;

bool isAnswered(const TableReading& reading, int column) {
    return !reading.choices().answers.isEmpty() && reading.asker.isAnswered("column-" + reading.idOf(column));
}

class ResultFinder {
public:
    explicit ResultFinder(TableReading& reading)
        : m_reading(reading), m_view(reading.data), m_named(reading.withRole(reading.measured)), m_chosen(m_named),
          m_likely(m_named.begin(), m_named.end()) {}

    void find() {
        for (const int column : m_reading.unnamedNumeric())
            if (mayHoldResults(column))
                m_likely << m_chosen.emplace_back(column);
        keepToNumbered();
        std::ranges::sort(m_chosen);
        endAtMean();
        dropUnchanging();
        if (areInDoubtBesideReference())
            return;
        const bool severalNumbered = countNumbered() > 1;
        for (const int column : std::as_const(m_chosen))
            if (const bool plain = severalNumbered || m_named.contains(column) || !isOddOneOut(column);
                (plain && !isAnswered(m_reading, column)) || holdsResultsByAnswer(column))
                m_reading.assign(column, m_reading.measured);
    }

private:
    [[nodiscard]] const QString& nameOf(int column) const { return m_reading.heading(column).name; }
    [[nodiscard]] int numberOf(int column) const { return parseHeading(nameOf(column)).number; }
    bool holdsResultsByAnswer(int column) {
        return askWhatItIs(m_reading, column, {m_reading.measured}) == m_reading.measured;
    }

    [[nodiscard]] bool mayHoldResults(int column) const {
        const bool headed = m_reading.found.headed;
        const bool adjoins = m_likely.contains(column - 1) && (areAlike(m_view, column - 1, column) ||
                                                               (!headed && !m_reading.rules.seriesAreCurves));
        if (nameOf(column).isEmpty())
            return adjoins || m_chosen.isEmpty() ||
                   (!headed && 2 * m_reading.profiles[column].values > m_view.height());
        return m_named.isEmpty() ||
               (isReplicateHeading(nameOf(column)) && (numberOf(m_named.front()) >= 0 || adjoins));
    }

    /// Whether its heading makes it one of a row of results, as "Rep 2", "Day 2" and "Flask 2" do.
    [[nodiscard]] bool isNumbered(int column) const {
        const auto isFellow = [&](int other) {
            return m_likely.contains(other) && numberOf(column) >= 0 &&
                   parseHeading(nameOf(other)).stem == parseHeading(nameOf(column)).stem &&
                   std::abs(numberOf(other) - numberOf(column)) == 1;
        };
        return std::ranges::binary_search(m_named, column) || isReplicateHeading(nameOf(column)) ||
               splitLabel(nameOf(column)).isTelling() ||
               parseCell(m_reading.heading(column).group).kind == CellKind::Number || isFellow(column - 1) ||
               isFellow(column + 1);
    }
    [[nodiscard]] qsizetype countNumbered() const {
        return std::ranges::count_if(m_chosen, [&](int i) { return isNumbered(i); });
    }

    /// Beside numbered replicates, a column of another name is something else.
    void keepToNumbered() {
        Columns numbered;
        Columns others;
        for (const int column : std::as_const(m_chosen))
            (isNumbered(column) || nameOf(column).isEmpty() ? numbered : others) << column;
        const auto isElement = [&](int i) { return nameOf(i).size() > 1 && isElementOrIon(m_reading.bareName(i)); };
        if (others.isEmpty() || countNumbered() < 2 || std::ranges::any_of(others, isElement))
            return;
        m_chosen = numbered;
        for (const int column : std::as_const(others))
            if (joinsNumbered(column, numbered))
                m_chosen << column;
    }

    /// "Trainee" beside "Analyst 1" and "Analyst 2": whether its numbers are results like theirs.
    bool joinsNumbered(int column, const Columns& numbered) {
        const int first = numbered.front();
        if (column < first || digitsIn(m_view, column) + fewerDigits < digitsIn(m_view, first) ||
            !areAlike(m_view, first, column, roughlyAlike) || isMeanOf(m_view, column, numbered) ||
            constantRatio(m_view, first, column) > 0)
            return false;
        const bool series = m_reading.rules.resultsBySeries && !splitLabel(nameOf(first)).series.isEmpty();
        return (series && areAlike(m_view, first, column, threshold::closeReplicateShare)) ||
               holdsResultsByAnswer(column);
    }

    /// What follows the results' mean is calculated from them too.
    void endAtMean() {
        for (qsizetype count = 2; count < std::min(m_chosen.size(), mostAveraged); ++count)
            if (!isNumbered(m_chosen[count]) && isMeanOf(m_view, m_chosen[count], m_chosen.first(count))) {
                for (const int column : m_chosen.mid(count))
                    m_reading.setAside(column, CellUse::Summary);
                m_chosen.resize(count);
            }
    }

    /// A weight, a count of readings or the numbers of levels, beside columns that hold results.
    void dropUnchanging() {
        const auto isSetting = [&](int i) {
            return isConstant(m_view, i) || (holdsOnlyCounts(m_view, i) &&
                                             std::ranges::is_sorted(numbersIn(m_view, i)) && m_view.height() > 4);
        };
        const auto results = std::ranges::find_if_not(m_chosen, isSetting);
        if (results == m_chosen.end())
            return;
        // A coarse reading may not change from one result to the next, and every blank may read zero.
        const auto mayBeRead = [&, other = *results](int i) {
            const LabelKind kind = kindOfLabels({m_reading.bareName(i)});
            return isNumbered(i) || isAnswered(m_reading, i) || areAlike(m_view, other, i) ||
                   kind == LabelKind::Analyte || kind == LabelKind::Compound ||
                   (m_reading.rules.sampleType == "blank" && m_view.at(0, i).value == 0) ||
                   m_reading.rules.sampleType.isEmpty() || m_reading.rules.needsDay;
        };
        m_chosen.removeIf([&](int i) { return isSetting(i) && !mayBeRead(i); });
    }

    /// There, an unknown column may as well be the unspiked sample or an uncertainty.
    [[nodiscard]] bool areInDoubtBesideReference() const {
        const auto isPlain = [&](int i) { return isNumbered(i) || isElementOrIon(m_reading.bareName(i)); };
        return m_reading.has(column::reference) && m_named.isEmpty() && !std::ranges::all_of(m_chosen, isPlain) &&
               (m_chosen.size() > 1 || m_reading.lacking().size() > 1);
    }

    [[nodiscard]] bool hasUnit(int column) const {
        return !m_reading.heading(column).unit.isEmpty() || m_view.at(0, column).type == GridCell::Quantity;
    }

    /// Among columns that are named for analytes or series, one whose name and numbers suggest something else.
    [[nodiscard]] bool isOddOneOut(int column) const {
        const QString name = m_reading.bareName(column);
        const bool calibrated = m_reading.columnOf(column::concentration) >= 0;
        if (m_chosen.size() < 2 || (column != m_chosen.front() && column != m_chosen.last() && !calibrated) ||
            nameOf(column).isEmpty() || kindOfLabels({name}) != LabelKind::Unknown ||
            isReplicateHeading(nameOf(column)) || numberOf(column) >= 0)
            return false;
        const int other = m_chosen[column == m_chosen.front() ? 1 : 0];
        if (calibrated)
            return spreadOfSizes(numbersIn(m_view, other)) > tellingSpan &&
                   (std::abs(correlationOf(m_view, other, column)) < leastCorrelation ||
                    spreadOfSizes(numbersIn(m_view, column)) < leastSpan);
        QStringList others;
        for (const int each : m_chosen)
            if (each != column)
                others << m_reading.bareName(each);
        if (others.contains(name))
            return false;
        const bool repeated = others.removeDuplicates() > 0;
        return (!hasUnit(column) && hasUnit(other)) || repeated ||
               (kindOfLabels(others) != LabelKind::Unknown && kindOfLabels(others) != LabelKind::Compound);
    }

    TableReading& m_reading;
    const GridView& m_view;
    const Columns m_named; ///< by their headings
    Columns m_chosen;
    QSet<int> m_likely; ///< all that were ever chosen
};

/// Whether an unknown column, straight after the one column of results, looks like their duplicates.
bool resemblesResults(const TableReading& reading, int column) {
    const GridView& view = reading.data;
    return !reading.toldRoles.contains(reading.measured) && reading.meaning(column).isEmpty() &&
           reading.withRole(reading.measured) == Columns{column - 1} && !goesWithReference(reading, column) &&
           areAlike(view, column - 1, column, threshold::closeReplicateShare) &&
           !(constantRatio(view, column - 1, column) > 0) &&
           digitsIn(view, column) + 1 > digitsIn(view, column - 1);
}

/// The one column that is headed as the results never changes, and another that no heading explains does.
void doubtConstantResults(TableReading& reading) {
    const Columns named = reading.withRole(reading.measured);
    if (named.size() != 1 || reading.rules.sampleType.isEmpty() || !isConstant(reading.data, named.front()))
        return;
    const Columns others = reading.select([&](int i) {
        return reading.isOpenNumeric(i) &&
               (reading.meaning(i).isEmpty() || reading.meaning(i) == reading.measured) &&
               looksMeasured(reading.data, i);
    });
    if (others.isEmpty())
        return;
    const Text question = Text::tr("Every value in %1 is the same. Which column has the results?");
    const int chosen =
        askForColumn(reading, reading.measured, question.arg(reading.labelOf(named.front())), others + named);
    reading.setAside(named.front(), CellUse::Unused);
    reading.unread[chosen] = CellUse::None;
    reading.assign(chosen, reading.measured);
}

} // namespace

QString askWhatItIs(TableReading& reading, int column, const QStringList& roles) {
    Question question{"column-" + reading.idOf(column),
                      Text::tr("What is in %1: %2?").arg(reading.labelOf(column), sampleOf(reading.data, column))};
    for (const QString& role : roles)
        question.answers << Answer{role, role == reading.measured ? Text::tr("Further results")
                                                                  : reading.kind.find(role)->label};
    question.aboutColumns = true;
    question.answers << Answer{"none", Text::tr("Something else: leave it out")};
    QString answer = reading.asker.ask(question);
    if (answer == "none")
        reading.setAside(column, CellUse::Unused);
    return answer;
}

bool goesWithReference(const TableReading& reading, int column) {
    const int reference = reading.columnOf(column::reference);
    return reference >= 0 &&
           groupingOf(reading.data, {reference, column}).count() == groupingOf(reading.data, reference).count();
}

QStringList ImportRules::rolesOfUnknown(const TableReading& reading, int /*column*/) const {
    const auto isGiven = [&](int i) {
        return (reading.uses[i].role == column::uReference || reading.uses[i].role == column::expandedReference) &&
               !reading.meaning(i).isEmpty();
    };
    if (!reading.has(column::uReference) || reading.any(isGiven) ||
        reading.toldRoles.contains(QString(column::uReference)) ||
        reading.toldRoles.contains(QString(column::expandedReference)))
        return {};
    return {column::uReference, column::expandedReference};
}

void assignResults(TableReading& reading) {
    if (reading.measured.isEmpty() || reading.toldRoles.contains(reading.measured) ||
        reading.columnOf(column::mean) >= 0)
        return;
    ResultFinder(reading).find();
    if (!reading.any([&](int i) { return reading.told.contains(i) && reading.uses[i].role == reading.measured; }))
        doubtConstantResults(reading);
}

void askAboutUnknownColumns(TableReading& reading) {
    if (reading.columnOf(reading.measured) < 0)
        return;
    for (const int column : reading.unnamedNumeric()) {
        const bool answered = isAnswered(reading, column);
        if (reading.data.width() > threshold::handMadeWidth && !answered)
            continue;
        QStringList roles = reading.rules.rolesOfUnknown(reading, column);
        if (answered || resemblesResults(reading, column))
            roles << reading.measured;
        if (!answered && (roles.isEmpty() || holdsOnlyCounts(reading.data, column)))
            continue;
        if (const QString answer = askWhatItIs(reading, column, roles); answer != "none")
            reading.assign(column, answer);
    }
}

} // namespace miara
