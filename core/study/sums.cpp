#include "core/study/sums.h"

#include "core/study/rows.h"
#include "core/study/scale.h"
#include "core/text/units.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

/// Missing where the units do not tell.
double scaleBetween(const QString& from, const QString& to) {
    const std::optional<stats::Rescaling> rescaling = rescalingBetween(from, to);
    return rescaling && !rescaling->shifts() ? std::pow(10.0, rescaling->exponent) : std::nan("");
}

/// One sum while its rows are read.
struct DeclaredSum : Sum {
    QMap<QString, QString> stated{}; ///< what holds for the whole sum, by column
    QStringList factorUnits{};       ///< of each member

    void object(const Problem& problem) {
        if (fault.isEmpty())
            std::tie(fault, faultCell) = std::pair(problem.message, problem.cell);
    }
};

class SumsReader {
public:
    explicit SumsReader(const Content& content) : m_content(content), m_table(content.table(0, sums::table)) {}

    [[nodiscard]] QList<Sum> all() const {
        QList<DeclaredSum> declared;
        for (RowReader rows(Inputs(m_content, 0), sums::table); rows.next();) {
            const QString name = rows.text(sums::name).simplified();
            auto sum = std::ranges::find(declared, name, &Sum::name);
            if (sum == declared.end())
                sum = declared.insert(declared.end(), DeclaredSum{{name}});
            try {
                readRow(rows, *sum);
            } catch (const Problem& problem) {
                sum->object(problem);
            }
        }
        QList<Sum> made;
        for (DeclaredSum& sum : declared) {
            complete(sum);
            made << static_cast<const Sum&>(sum);
        }
        return made;
    }

private:
    [[nodiscard]] Problem problemAt(int row, ColumnName role, const Text& cause) const {
        const auto place = static_cast<int>(m_table.columns.indexOf(role));
        return Problem(Text::join({placeOf(tableKind(sums::table), m_table, row, place), cause}, ": "),
                       {sums::table, row, std::max(0, place)});
    }

    [[nodiscard]] QString unitOf(const SumMember& member) const {
        return m_content.setting(member.analyte, plan::unit);
    }

    /// Throws Problem.
    static double positiveIn(RowReader& rows, NumberColumn role) {
        const double value = rows.number(role);
        if (!(value > 0))
            throw rows.problem(role, Text::tr("A number above zero is needed here."));
        return value;
    }

    /// What holds for the whole sum may stand in any of its rows. Throws Problem.
    static void readCommon(RowReader& rows, DeclaredSum& sum) {
        for (const ColumnName role :
             std::initializer_list<ColumnName>{sums::maximum, sums::unit, sums::underLoq, sums::uncertainties}) {
            if (rows.text(role).isEmpty())
                continue;
            const QString value =
                role.type == ColumnType::Number ? cellText(positiveIn(rows, sums::maximum)) : rows.label(role);
            if (sum.stated.value(role, value) != value)
                throw rows.problem(role, Text::tr("An earlier row of this sum says otherwise."));
            sum.stated.insert(role, value);
        }
    }

    /// Throws Problem.
    void readRow(RowReader& rows, DeclaredSum& sum) const {
        const QString name = rows.text(column::analyte);
        const bool repeated = sum.hasMember(name);
        sum.factorUnits << rows.text(sums::factorUnit);
        SumMember& member = sum.members.emplace_back(
            SumMember{name, name.isEmpty() ? -1 : m_content.indexOf(name), rows.row(), rows.text(sums::factor)});
        readCommon(rows, sum);
        if (sum.name.isEmpty() || name.isEmpty())
            throw rows.problem(sum.name.isEmpty() ? sums::name : column::analyte,
                               Text::tr("A value is needed here."));
        if (member.analyte < 0)
            throw rows.problem(column::analyte, Text::tr("The study has no analyte “%1”.").arg(name));
        if (repeated)
            throw rows.problem(column::analyte, Text::tr("“%1” is in this sum already.").arg(name));
        if (isOnIntervalScale(m_content, member.analyte))
            throw rows.problem(column::analyte,
                               Text::tr("“%1” has no true zero, so it cannot be added.").arg(name));
        if (!member.factor.isEmpty())
            member.weight = positiveIn(rows, sums::factor);
    }

    /// Each member over a limit of its own, against 1, as nitrate/50 + nitrite/3 is.
    static bool isIndex(const Sum& sum) {
        static const QRegularExpression reciprocal(R"(^=?\s*1\s*/)");
        return sum.limit == 1 && std::ranges::all_of(sum.members, [](const SumMember& each) {
                   return each.factor.contains(reciprocal);
               });
    }

    void findUnit(DeclaredSum& sum) const {
        if (sum.stated.contains(sums::unit) || isIndex(sum)) {
            const QString stated = sum.stated.value(sums::unit);
            sum.unit = QStringList{"-", "–", "—", "1"}.contains(stated) ? QString() : stated;
            return;
        }
        QStringList units;
        for (const SumMember& member : std::as_const(sum.members))
            if (member.analyte >= 0)
                units << unitOf(member);
        if (std::ranges::all_of(units, [&](const QString& unit) { return scaleBetween(unit, units.front()) == 1; }))
            sum.unit = units.value(0);
        else
            sum.object(problemAt(sum.members.front().row, sums::unit,
                                 Text::tr("The members have different units. Give that of the sum.")));
    }

    /// Where no conversion leads to the sum's unit, as from mg/L to none, the factor has to.
    void weigh(DeclaredSum& sum, SumMember& member, const QString& factorUnit) const {
        const QString own = unitOf(member);
        if (const double scale = scaleBetween(own, sum.unit); !std::isnan(scale)) {
            member.weight *= scale;
            return;
        }
        member.takenIn = factorUnit.isEmpty() ? own : factorUnit;
        member.weight *= scaleBetween(own, member.takenIn);
        if (std::isnan(member.weight))
            sum.object(problemAt(member.row, sums::factorUnit,
                                 Text::tr("Miara cannot convert %1 to %2: the units alone do not give the factor.")
                                     .arg(own, factorUnit)));
        if (member.factor.isEmpty())
            sum.object(problemAt(
                member.row, sums::factor,
                Text::tr("“%1” is in %2, which does not convert to the sum's unit. Give the factor that does.")
                    .arg(member.name, own)));
        // 0.226 takes nitrate to nitrogen, and not µg/L to mg N/L.
        if (const double apart = massFractionUnit(own).factor / massFractionUnit(sum.unit).factor;
            factorUnit.isEmpty() && std::abs(std::log(apart)) > 1e-6)
            sum.object(problemAt(
                member.row, sums::factor,
                Text::tr("“%1” is in %2, and the sum in %3. Add the column “%4”, and say there "
                         "which unit each factor is for.")
                    .arg(member.name, own, sum.unit, tableKind(sums::table).find(sums::factorUnit)->label)));
    }

    /// 1/3 is right for nitrite in mg/L, and a thousand times too much for µg/L.
    void requireLikeScales(DeclaredSum& sum) const {
        const SumMember* first = nullptr;
        for (qsizetype i = 0; i < sum.members.size(); ++i) {
            const SumMember& member = sum.members.at(i);
            if (member.takenIn.isEmpty() || !sum.factorUnits[i].isEmpty())
                continue;
            first = first == nullptr ? &member : first;
            const double apart = massFractionUnit(member.takenIn).factor / massFractionUnit(first->takenIn).factor;
            if (std::abs(std::log(apart)) > 1e-6)
                sum.object(problemAt(member.row, sums::factor,
                                     Text::tr("“%1” is in %2, and “%3” in %4. Add the column “%5”, and say there "
                                              "which unit each factor is for.")
                                         .arg(member.name, member.takenIn, first->name, first->takenIn,
                                              tableKind(sums::table).find(sums::factorUnit)->label)));
        }
    }

    void complete(DeclaredSum& sum) const {
        sum.limit = parseCell(sum.stated.value(sums::maximum)).value;
        sum.upperBound = sum.stated.value(sums::underLoq) == u"loq";
        sum.independent = sum.stated.value(sums::uncertainties) == u"independent";
        const int firstRow = sum.members.front().row;
        if (std::ranges::any_of(m_content.analytes, [&](const Analyte& each) {
                return each.name.compare(sum.name, Qt::CaseInsensitive) == 0;
            }))
            sum.object(problemAt(firstRow, sums::name,
                                 Text::tr("The study already has an analyte named “%1”.").arg(sum.name)));
        if (sum.members.size() < 2)
            sum.object(problemAt(firstRow, column::analyte, Text::tr("A sum needs at least two members.")));
        findUnit(sum);
        for (qsizetype i = 0; i < sum.members.size(); ++i)
            if (sum.members[i].analyte >= 0)
                weigh(sum, sum.members[i], sum.factorUnits[i]);
        requireLikeScales(sum);
    }

    const Content& m_content;
    Table m_table;
};

void setSumCell(Table& table, qsizetype row, ColumnName role, const QString& text) {
    if (!table.columns.contains(role))
        tableKind(sums::table).addColumn(table, role);
    table.setCell(row, table.columns.indexOf(role), {text});
}

} // namespace

TableKind sums::tableDeclaration() {
    return {.id = table,
            .title = Text::tr("Sums"),
            .hint =
                Text::tr("One row for each member. What holds for the whole sum goes in its first row. Empty cells "
                         "mean: factor 1, the members' unit, zero under the LOQ, and correlated uncertainties. For "
                         "nitrate/50 + nitrite/3, type the factors 1/50 and 1/3, and the maximum 1."),
            .columns = {declare(name, {.label = Text::tr("Sum", "of analytes"),
                                       .flags = ColumnKind::Required | ColumnKind::Carried}),
                        declare(column::analyte, {.label = Text::tr("Analyte"), .flags = ColumnKind::Required}),
                        declare(factor, {.label = Text::tr("Factor", "in a sum"), .flags = ColumnKind::Arithmetic}),
                        declare(maximum, {.label = Text::tr("Legal maximum")}),
                        declare(unit, {.label = Text::tr("Unit of the sum")}),
                        declare(underLoq,
                                {.label = Text::tr("Under the LOQ"),
                                 .choices = {{"zero", Text::tr("as zero")}, {"loq", Text::tr("as the LOQ")}}}),
                        declare(uncertainties,
                                {.label = Text::tr("Uncertainties"),
                                 .choices = {{"correlated", Text::tr("correlated", "uncertainties")},
                                             {"independent", Text::tr("independent", "uncertainties")}}}),
                        declare(factorUnit, {.label = Text::tr("Factor is for"), .flags = ColumnKind::Optional})},
            .shared = true,
            .ofPlan = true,
            .methods = {ofAmounts.toString()}};
}

Text Sum::formula() const {
    const ColumnKind& factors = *tableKind(sums::table).find(sums::factor);
    QList<Text> terms;
    for (const SumMember& each : members)
        terms << Text::join(
            {Text::join({each.factor.isEmpty() ? Text() : factors.shown(each.factor), each.name}, "·"),
             each.takenIn.isEmpty() ? QString() : QString("[%1]").arg(each.takenIn)});
    return Text::join(terms, " + ");
}

bool Sum::hasMember(const QString& analyte) const {
    return std::ranges::count(members, analyte, &SumMember::name) > 0;
}

QList<Sum> sumsOf(const Content& content) {
    return content.shared.tables.contains(sums::table) ? SumsReader(content).all() : QList<Sum>();
}

Content withSumAdded(Content content, const QString& name, const QStringList& members) {
    Table table = content.table(0, sums::table);
    const qsizetype first = table.rows.size();
    setSumCell(table, first, sums::name, name);
    for (qsizetype i = 0; i < members.size(); ++i)
        setSumCell(table, first + i, column::analyte, members[i]);
    content.setTable(0, sums::table, table);
    return content;
}

Content withUnitsOfSumsStated(Content content, const QList<qsizetype>& analytes) {
    Table table = content.table(0, sums::table);
    const auto changes = [&](const SumMember& member) { return analytes.contains(member.analyte); };
    const auto statesUnit = [&](const SumMember& member) {
        return !table.cell(member.row, table.columns.indexOf(sums::unit)).text.isEmpty();
    };
    for (const Sum& sum : sumsOf(content)) {
        if (std::ranges::none_of(sum.members, changes))
            continue;
        if (!sum.unit.isEmpty() && std::ranges::none_of(sum.members, statesUnit))
            setSumCell(table, sum.members.front().row, sums::unit, sum.unit);
        // Of a sum with a fault, the unit of the factors may be just what is in doubt.
        for (const SumMember& member : sum.members)
            if (!member.takenIn.isEmpty() &&
                (sum.fault.isEmpty() || sum.faultCell.column != table.columns.indexOf(sums::factor)))
                setSumCell(table, member.row, sums::factorUnit, member.takenIn);
    }
    content.setTable(0, sums::table, table);
    return content;
}

} // namespace miara
