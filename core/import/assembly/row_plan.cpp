#include "core/import/assembly/row_plan.h"

#include "core/import/assembly/cell_reader.h"
#include "core/import/columns/roles.h"
#include "core/import/layout/cell_ledger.h"
#include "core/import/words/labels.h"
#include "core/text/cell_number.h"

#include <QRegularExpression>

namespace miara {
namespace {

/// A relative uncertainty below this is a fraction, and one from 1 up a percentage.
constexpr double surelyFraction = 0.1;

/// Whether the column's numbers are in the unit of the table's concentrations or results.
bool isInMainUnit(const TableKind& table, const ColumnKind& kind) {
    if (table.find(column::concentration) != nullptr)
        return kind.role == column::concentration;
    return kind.isNumeric() && !table.shared && (kind.inUnit != InUnit::No || kind.type == ColumnKind::Measured);
}

/// The columns of that role that are the owner's own, else those that all share.
Columns columnsFor(const TableReading& reading, const Columns& ofRole, const ColumnUse& owner) {
    Columns best;
    int most = -1;
    for (const int column : ofRole) {
        const ColumnUse& use = reading.uses[column];
        int agreed = 0;
        for (const auto part : {&ColumnUse::analyte, &ColumnUse::series, &ColumnUse::level})
            agreed += (use.*part).isEmpty() ? 0 : use.*part == owner.*part ? 1 : -4;
        if (agreed > most)
            best.clear();
        if (agreed >= std::max(most, 0)) {
            most = agreed;
            best << column;
        }
    }
    return best;
}

Amount statedLevel(const TableReading& reading, int column) {
    const ColumnHeading& heading = reading.heading(column);
    for (const QString& part : heading.parts)
        if (const Amount amount = amountIn(part); !amount.number.isEmpty())
            return amount;
    const Columns results = reading.withRole(reading.uses[column].role);
    QStringList names;
    for (const int other : results)
        names << reading.heading(other).name;
    if (areBareLevels(names))
        return amountIn(heading.name, true);
    const bool numbered = heading.name == QString::number(results.indexOf(column) + 1) &&
                          reading.heading(results.last()).name == QString::number(results.size());
    for (const QString& part : heading.parts)
        if (parseCell(part).kind == CellKind::Number && !numbered) {
            // "Concentration [mg/L]" stands in the corner, or spans the levels.
            const Columns unit =
                reading.select([&](int i) { return isConcentrationUnit(reading.heading(i).unit); });
            return {part, unit.isEmpty() ? QString() : reading.heading(unit.front()).unit};
        }
    for (qsizetype i = reading.found.titles.size() - 1; i >= 0; --i)
        if (const Amount amount = amountIn(titleText(reading.found.titles[i])); !amount.number.isEmpty())
            return amount;
    return {};
}

/// The k of "U (k = 2)". An expanded uncertainty that gives none has the 2 of ISO/IEC Guide 98-3, 6.3.3.
QString coverageFor(const TableReading& reading, const ColumnKind& k, Asker& asker) {
    static const QRegularExpression expanded(R"(^U(?:\b|95|rel|_)|\b95\b|\b2 ?[sσ]|(?i)expanded|rozszerz)");
    const QString role = k.role == "k" ? QString(column::uncertainty) : "expanded" + k.role.mid(1);
    const int column = reading.columnOf(role);
    if (column < 0 && !reading.statedValues.contains(role))
        return {};
    const QString name =
        column < 0 ? reading.statedValues[role].name : reading.heading(column).parts.join(u' ').trimmed();
    if (const QString stated = parseHeading(name).coverage; !stated.isEmpty())
        return stated;
    if (k.role == "k" && !name.contains(expanded))
        return {};
    asker.note(Text::tr("“%1” was taken as an expanded uncertainty with k = 2.").arg(name));
    return "2";
}

/// A relative uncertainty with no per cent sign may be a fraction or a percentage.
void settleRelative(CellSource& source, const TableReading& reading, Asker& asker) {
    static const QRegularExpression relative(R"((?:\b|_|^[uU])(?:rel|wzgl)|\bu_?r\b|\)\s*/\s*\w+$)",
                                             QRegularExpression::CaseInsensitiveOption);
    const QString name = source.column < 0 ? reading.statedValues.value(source.kind->role).name
                                           : reading.heading(source.column).parts.join(u' ').trimmed();
    source.relative = (source.kind->is(ColumnKind::PerCent) || source.kind->role == column::uncertainty) &&
                      name.contains(relative);
    static const QRegularExpression level(R"(^U ?95 ?%$)");
    const Question ofLevel{
        "u95",
        Text::tr("Is “%1” in the unit of the values, or in per cent of them?").arg(name),
        {{"absolute", Text::tr("In their unit")}, {"relative", Text::tr("In per cent of them")}}};
    if (name.contains(level) && !source.relative && source.kind->isNumeric() && asker.ask(ofLevel) == u"relative") {
        source.relative = true;
        source.unit = "%";
    }
    if (!source.relative || source.unit == "%" || source.constant.unit == "%")
        return;
    const std::vector<double> values = source.column < 0 ? std::vector{parseCell(source.constant.number).value}
                                                         : numbersIn(reading.data, source.column);
    const double largest = values.empty() ? 1 : std::ranges::max(values);
    const bool marked = source.column >= 0 &&
                        std::ranges::any_of(reading.data.column(source.column),
                                            [](const GridCell* cell) { return cell->type == GridCell::Quantity; });
    const Question question{
        "relative",
        Text::tr("Is “%1” given as a fraction or in per cent?").arg(name),
        {{"percent", Text::tr("In per cent: 0.5 is 0.5 %")}, {"fraction", Text::tr("As a fraction: 0.5 is 50 %")}}};
    const bool fraction =
        !marked && (largest < surelyFraction || (largest < 1 && asker.ask(question) == u"fraction"));
    if (fraction)
        asker.note(Text::tr("“%1” was taken as a fraction: 0.01 is 1 %.").arg(name));
    source.shift = fraction ? 2 : 0;
    source.unit = "%";
    source.constant.unit.clear();
}

CellSource sourceWithoutColumn(TableReading& reading, const ColumnKind& kind, int lead, Asker& asker) {
    CellSource source{&kind};
    if (const StatedValue fact = reading.statedValues.value(kind.role); !fact.line.isEmpty()) {
        source.constant = fact.amount;
        for (GridCell* cell : fact.line)
            CellLedger::read(*cell);
    } else if (reading.levelsStated && (kind.role == column::concentration || kind.role == column::reference)) {
        source.constant = statedLevel(reading, lead);
        asker.note(Text::tr("%1 was read from the headings or titles.").arg(kind.label));
    } else if (kind.role == reading.rules.dateRole) {
        source.constant = {reading.rules.timeOver(reading.heading(lead))};
        if (kind.is(ColumnKind::Required))
            asker.note(Text::tr("%1 was read from the headings or titles.").arg(kind.label));
    } else if (kind.role == "k" || kind.role.startsWith("k_")) {
        source.constant = {coverageFor(reading, kind, asker)};
    }
    return source;
}

/// The columns of results that share a row of the table: those of one owner, level and time.
QList<Columns> replicateColumns(const TableReading& reading) {
    const bool timed = reading.columnOf(reading.rules.dateRole) < 0;
    QList<Columns> sets;
    QHash<QStringList, qsizetype> indices;
    for (const int column : reading.withRole(reading.measured)) {
        const ColumnUse& use = reading.uses[column];
        const QStringList key{use.analyte, use.series, use.level,
                              reading.levelsStated ? statedLevel(reading, column).number : QString(),
                              timed ? reading.rules.timeOver(reading.heading(column)) : QString()};
        if (!indices.contains(key)) {
            indices.insert(key, sets.size());
            sets.emplace_back();
        }
        sets[indices[key]] << column;
    }
    return sets;
}

class RowPlanner {
public:
    RowPlanner(TableReading& reading, Asker& asker)
        : m_reading(reading), m_asker(asker), m_unitColumn(reading.has("unit") ? -1 : reading.columnOf("unit")) {
        // SeriesNames reads these, since several columns may name one series.
        for (const ColumnKind& kind : reading.kind.columns)
            if ((kind.role != column::series || reading.kind.shared) &&
                (kind.role != reading.rules.treatmentRole || reading.measured.isEmpty()))
                m_ofRole.insert(kind.role, reading.withRole(kind.role));
    }

    /// Where a row has room for one result, each further column of them takes a further plan.
    void addPlans(QList<RowPlan>& plans, int lead, const Columns& results) {
        m_passes = 1;
        for (qsizetype pass = 0; pass < m_passes; ++pass) {
            const ColumnUse& owner = m_reading.uses[lead];
            RowPlan plan{{{},
                          joinedNames(m_reading.owner.analyte, owner.analyte),
                          joinedNames(m_reading.owner.series, owner.series),
                          joinedNames(m_reading.owner.level, owner.level)}};
            for (const ColumnKind& kind : m_reading.kind.columns) {
                const Columns own = kind.role == m_reading.measured
                                        ? results
                                        : columnsFor(m_reading, m_ofRole.value(kind.role), owner);
                addSources(plan, kind, inPass(kind, own, pass), lead);
            }
            for (CellSource& source : plan.sources)
                settleUnit(source);
            plans << plan;
        }
    }

private:
    Columns inPass(const ColumnKind& kind, const Columns& columns, qsizetype pass) {
        if (kind.is(ColumnKind::Repeating))
            return columns;
        if ((kind.type == ColumnKind::Measured && !m_reading.measured.isEmpty()) ||
            (m_reading.rules.repeatsColumns && kind.isNumeric() && columns.size() > 1)) {
            m_passes = std::max(m_passes, columns.size());
            return columns.mid(pass, 1);
        }
        // RowNames joins the names in the others to this one's.
        if (kind.role == column::level && kind.type == ColumnKind::Label)
            return columns.mid(0, 1);
        if (columns.size() > 1)
            throw Problem(Text::tr("“%1” stands both in %2 and in %3. Only one of them can have that role.")
                              .arg(kind.label, m_reading.labelOf(columns[0]), m_reading.labelOf(columns[1])));
        return columns;
    }

    void addSources(RowPlan& plan, const ColumnKind& kind, const Columns& columns, int lead) {
        if (columns.isEmpty())
            plan.sources << sourceWithoutColumn(m_reading, kind, lead, m_asker);
        for (const int column : columns) {
            const bool levels = kind.role == column::concentration || kind.role == column::reference;
            plan.sources << CellSource{.kind = &kind,
                                       .column = column,
                                       .unit = m_reading.heading(column).unit,
                                       .numbers = levels ? numbersOfLevels(m_reading, column) : NumbersIn::Cells};
        }
    }

    void settleUnit(CellSource& source) {
        source.inMainUnit = isInMainUnit(m_reading.kind, *source.kind);
        settleRelative(source, m_reading, m_asker);
        if (source.inMainUnit && (source.unit.isEmpty() || source.kind->is(ColumnKind::Required)))
            source.unitColumn = m_unitColumn;
    }

    TableReading& m_reading;
    Asker& m_asker;
    int m_unitColumn;
    QHash<QString, Columns> m_ofRole;
    qsizetype m_passes = 1;
};

} // namespace

QString CellSource::unitAt(const GridView& view, int row) const {
    if (column < 0 && !constant.unit.isEmpty())
        return constant.unit;
    if (column >= 0 && view.at(row, column).type != GridCell::Number)
        if (QString own = CellReader::amountOf(view.at(row, column), numbers).unit; !own.isEmpty())
            return own;
    return unitColumn >= 0 && !view.at(row, unitColumn).isEmpty() ? CellLedger::take(view, row, unitColumn) : unit;
}

qsizetype MadeRow::columnOf(const QString& role) const {
    return std::ranges::find(plan.sources, role, [](const CellSource& each) { return each.kind->role; }) -
           plan.sources.begin();
}

QList<RowPlan> rowPlansOf(TableReading& reading, Asker& asker) {
    RowPlanner planner(reading, asker);
    QList<RowPlan> plans;
    for (const Columns& results : replicateColumns(reading))
        planner.addPlans(plans, results.front(), results);
    if (const int lead = reading.first([&](int i) { return reading.has(reading.uses[i].role); });
        plans.isEmpty() && lead >= 0)
        planner.addPlans(plans, lead, {});
    return plans;
}

} // namespace miara
