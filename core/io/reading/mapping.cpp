#include "core/io/reading/mapping.h"

#include "core/io/json.h"

namespace miara {
namespace {

/// The heading, and which of the columns so headed it is.
QString columnKey(const Layout& layout, qsizetype column) {
    if (column < 0)
        return {};
    const QString& name = layout.headings[column].name;
    const auto earlier = std::count_if(layout.headings.begin(), layout.headings.begin() + column,
                                       [&](const ColumnHeading& other) { return other.name == name; });
    return earlier == 0 && !name.isEmpty() ? name : name + " #" + QString::number(earlier + 1);
}

} // namespace

qsizetype Mapping::columnOf(const QString& role) const {
    const auto found = std::ranges::find(columns, role, &ColumnUse::role);
    return found == columns.end() ? -1 : found - columns.begin();
}

QStringList Mapping::lacking(const TableKind& kind) const {
    QStringList roles;
    for (const ColumnKind& column : kind.columns) {
        const bool typed = column.role == "concentration" && columnOf("sample") >= 0 && !concentrations.isEmpty();
        const bool summarised = column.role == "result" && columnOf("mean") >= 0;
        if (column.is(ColumnKind::Required) && columnOf(column.role) < 0 && !typed && !summarised)
            roles << column.role;
    }
    return roles;
}

QList<Choice> importRoles(const TableKind& kind) {
    QList<Choice> roles;
    for (const ColumnKind& column : kind.columns)
        roles << Choice{column.role, column.label};
    for (const Choice& common : QList<Choice>{{"analyte", Text::tr("Analyte")},
                                              {"unit", Text::tr("Unit")},
                                              {"excluded", Text::tr("Excluded (1 or yes)")},
                                              {"sample", Text::tr("Sample name")}})
        if (kind.find(common.id) == nullptr && !kind.shared)
            roles << common;
    return roles;
}

QByteArray mappingToJson(const Mapping& mapping, const Layout& layout) {
    QJsonArray columns;
    for (qsizetype i = 0; i < mapping.columns.size(); ++i)
        if (const ColumnUse& use = mapping.columns[i]; !use.role.isEmpty())
            columns << QJsonObject{{"heading", columnKey(layout, i)},
                                   {"role", use.role},
                                   {"analyte", use.analyte},
                                   {"series", use.series},
                                   {"level", use.level}};
    return readableJson({{"format", "miara-mapping"},
                         {"version", 1},
                         {"columns", columns},
                         {"filter_heading", columnKey(layout, mapping.filterColumn)},
                         {"filter", mapping.filter},
                         {"fill_down", mapping.fillDown},
                         {"decimal", mapping.decimal.isNull() ? QString() : QString(mapping.decimal)},
                         {"concentrations", toJsonObject(mapping.concentrations)},
                         {"rows_are_series", mapping.rowsAreSeries}});
}

Mapping mappingFromJson(const QByteArray& bytes, const Layout& layout, const TableKind& kind) {
    const auto columnNamed = [&](const QString& key) -> qsizetype {
        for (qsizetype i = 0; i < layout.headings.size(); ++i)
            if (columnKey(layout, i) == key)
                return i;
        throw Problem(Text::tr("The table has no column “%1”.").arg(key));
    };
    JsonReader reader = JsonReader::ofFile(bytes, "miara-mapping", 1);
    Mapping mapping{QList<ColumnUse>(layout.headings.size())};
    const auto read = [](JsonReader& one) {
        return std::pair(one.text("heading"),
                         ColumnUse{one.text("role"), one.text("analyte"), one.text("series"), one.text("level")});
    };
    for (const auto& [heading, use] : reader.list("columns", read)) {
        if (std::ranges::count(importRoles(kind), use.role, &Choice::id) == 0)
            throw Problem(notAChoice(importRoles(kind), use.role));
        mapping.columns[columnNamed(heading)] = use;
    }
    if (const QString heading = reader.text("filter_heading"); !heading.isEmpty())
        mapping.filterColumn = columnNamed(heading);
    mapping.filter = reader.text("filter");
    mapping.fillDown = reader.flag("fill_down");
    if (const QString decimal = reader.text("decimal"); decimal == "," || decimal == ".")
        mapping.decimal = decimal[0];
    mapping.concentrations = reader.texts("concentrations");
    mapping.rowsAreSeries = reader.flag("rows_are_series");
    reader.finish();
    return mapping;
}

} // namespace miara
