#include "core/io/reading/mapping.h"

#include <QRegularExpression>

namespace miara {
namespace {

struct Compound {
    QString name;
    QHash<QString, qsizetype> columns;
    qsizetype internalStandard = -1;
};

QList<Compound> compoundsOf(const Layout& layout) {
    static const QRegularExpression block(R"(^(.+) (Method|Results)$)");
    QList<Compound> compounds;
    for (qsizetype column = 0; column < layout.headings.size(); ++column) {
        const ColumnHeading& heading = layout.headings[column];
        const QString name = block.match(heading.group).captured(1);
        if (name.isEmpty() || name.startsWith("Qualifier"))
            continue;
        if (name.endsWith("(ISTD)")) {
            if (!compounds.isEmpty() && (heading.name == "Area" || heading.name == "Resp.") &&
                compounds.last().internalStandard < 0)
                compounds.last().internalStandard = column;
            continue;
        }
        if (compounds.isEmpty() || compounds.last().name != name)
            compounds << Compound{name, {}};
        compounds.last().columns.insert(heading.name, column);
    }
    return compounds;
}

} // namespace

bool mapMassHunter(const Layout& layout, const TableKind& kind, Mapping& mapping) {
    const QList<Compound> compounds = compoundsOf(layout);
    const bool calibration = kind.id == "calibration";
    for (const Compound& compound : compounds) {
        const auto first = [&](const char* name, const char* other) {
            return compound.columns.value(name, compound.columns.value(other, -1));
        };
        const qsizetype expected = compound.columns.value("Exp. Conc.", -1);
        const qsizetype measured = calibration ? first("Area", "Resp.") : first("Final Conc.", "Calc. Conc.");
        if (measured < 0 || (calibration ? expected < 0 : kind.find("result") == nullptr))
            continue;
        mapping.columns[measured] = {calibration ? "response" : "result", compound.name};
        if (expected >= 0 && (calibration || kind.find("reference") != nullptr))
            mapping.columns[expected] = {calibration ? "concentration" : "reference", compound.name};
        if (calibration && compound.internalStandard >= 0)
            mapping.columns[compound.internalStandard] = {"internal_standard", compound.name};
    }
    if (mapping.columnOf(calibration ? "response" : "result") < 0)
        return false;
    for (qsizetype column = 0; column < layout.headings.size(); ++column) {
        const QString& name = layout.headings[column].name;
        if (name == "Name" && mapping.columnOf("sample") < 0)
            mapping.columns[column].role = "sample";
        if (name == "Level" && kind.find("level") != nullptr)
            mapping.columns[column].role = "level";
        if (name == "Type" && mapping.filterColumn < 0)
            mapping.filterColumn = column;
    }
    mapping.filter = calibration ? "Cal" : kind.id == "blanks" ? "Blank" : "QC";
    if (mapping.columnOf("internal_standard") >= 0)
        mapping.notes << Text::tr(
            "Read as a MassHunter table: a response is the area over its internal standard's area.");
    return true;
}

} // namespace miara
