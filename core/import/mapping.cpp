#include "core/import/mapping.h"

#include "core/files/json.h"
#include "core/import/column_names.h"

namespace miara {
namespace {

constexpr int mappingVersion = 2;

} // namespace

Directions frozen(Directions directions, const Import& import) {
    directions.named.clear();
    directions.columns.clear();
    for (const ImportedColumn& column : import.columns)
        if (!column.use.role.isEmpty())
            directions.columns.insert(column.key, column.use);
    directions.onlyListed = true;
    directions.rowsAreSeries = import.rowsAreSeries;
    directions.filter = import.filter;
    return directions;
}

QByteArray mappingToJson(const Directions& directions, const Import& import) {
    QJsonArray columns;
    for (const ImportedColumn& column : import.columns)
        if (const ColumnUse& use = column.use; !use.role.isEmpty())
            columns << QJsonObject{{"heading", column.key},
                                   {"role", use.role},
                                   {"analyte", use.analyte},
                                   {"series", use.series},
                                   {"level", use.level}};
    QMap<QString, QString> answers;
    for (const Question& question : import.questions)
        if (question.aboutLayout && !question.given.isEmpty())
            answers.insert(question.id, question.given);
    return readableJson({{"format", "miara-mapping"},
                         {"version", mappingVersion},
                         {"columns", columns},
                         {"filter_heading", import.filter.heading},
                         {"filter", import.filter.values},
                         {"fill_down", directions.fillDown},
                         {"decimal", directions.decimal.isNull() ? QString() : QString(directions.decimal)},
                         {"concentrations", toJsonObject(directions.concentrations)},
                         {"rows_are_series", import.rowsAreSeries},
                         {"transposed", directions.transposed.value_or(false)},
                         {"answers", toJsonObject(answers)}});
}

Directions mappingFromJson(const QByteArray& bytes, const Sheet& sheet, const TableKind& kind) {
    JsonReader reader = JsonReader::ofFile(bytes, "miara-mapping", mappingVersion);
    Directions directions{.onlyListed = true};
    const auto read = [](JsonReader& one) {
        return std::pair(one.text("heading"),
                         ColumnUse{one.text("role"), one.text("analyte"), one.text("series"), one.text("level")});
    };
    for (const auto& [heading, use] : reader.list("columns", read)) {
        if (std::ranges::count(importRoles(kind), use.role, &Choice::id) == 0)
            throw Problem(notAChoice(importRoles(kind), use.role));
        directions.columns.insert(heading, use);
    }
    directions.filter = RowFilter{reader.text("filter_heading"), reader.text("filter")};
    directions.fillDown = reader.flag("fill_down");
    if (const QString decimal = reader.text("decimal"); decimal == "," || decimal == ".")
        directions.decimal = decimal[0];
    directions.concentrations = reader.texts("concentrations");
    directions.rowsAreSeries = reader.flag("rows_are_series");
    if (reader.flag("transposed"))
        directions.transposed = true;
    directions.answers = reader.texts("answers");
    reader.finish();
    const Import found = surveySheet(sheet, kind, directions);
    if (!found.problem.isEmpty())
        throw Problem(found.problem);
    for (const QString& key : directions.columns.keys())
        if (std::ranges::count(found.columns, key, &ImportedColumn::key) == 0)
            throw Problem(Text::tr("The table has no column “%1”.").arg(key));
    return directions;
}

} // namespace miara
