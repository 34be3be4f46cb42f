#include "core/analyses/budget/budget.h"
#include "core/uncertainty/formula.h"

#include <QRegularExpression>

// Models to start from.
namespace miara {
namespace {

struct TemplateInput {
    QString name;
    QString unit;
    QString distribution;
    Text description;
};

struct BudgetTemplate {
    QString model;
    QList<TemplateInput> inputs;
};

BudgetTemplate calibrationTemplate(bool multipoint, int dilutions) {
    BudgetTemplate made;
    if (multipoint) {
        made = {"w = w0", {{"w0", {}, "calibration", Text::tr("Read from the calibration")}}};
        for (int i = 1; i <= dilutions; ++i) {
            const QString number = dilutions > 1 ? QString::number(i) : QString();
            made.model += QString(" * (m_total%1/m_aliquot%1)").arg(number);
            made.inputs << TemplateInput{"m_total" + number, "g", "normal", Text::tr("Dilution: total mass")}
                        << TemplateInput{"m_aliquot" + number, "g", "normal",
                                         Text::tr("Dilution: mass of the aliquot")};
        }
    } else {
        made = {"w = (y_sample/m_sample) * (m_CRM/y_CRM)",
                {{"y_sample", {}, "readings", Text::tr("Sample: response")},
                 {"m_sample", "g", "normal", Text::tr("Sample: mass")},
                 {"m_CRM", {}, "normal", Text::tr("Calibration: the reference material's certificate")},
                 {"m_CRM", {}, "normal", Text::tr("Calibration: weighing the reference material")},
                 {"y_CRM", {}, "readings", Text::tr("Calibration: the reference material's response")}}};
    }
    made.model += multipoint ? " * f_rep * f_ext * (m_i/m_f) * f_moist" : " * f_rep * (m_i/m_f) * f_moist";
    made.inputs << TemplateInput{"f_rep", {}, "factor", Text::tr("Repeatability")};
    if (multipoint)
        made.inputs << TemplateInput{"f_ext", {}, "factor", Text::tr("Extraction")};
    made.inputs +=
        {{"m_i", "g", "normal", Text::tr("Moisture: mass before drying")},
         {"m_f", "g", "normal", Text::tr("Moisture: mass after drying")},
         {"f_moist", {}, "factor", Text::tr("Moisture: readings are the ratios of the masses before and after")}};
    return made;
}

/// z is the number of moles of analyte that one of titrant takes.
BudgetTemplate sampleTitrationTemplate() {
    return {"c = 1000 * z * M * c_titrant * (V_titrant - V_blank) / V_sample * f_rep",
            {{"z", {}, "normal", Text::tr("Moles of analyte for one of titrant; its uncertainty is 0")},
             {"M", "g/mol", "normal", Text::tr("Molar mass")},
             {"c_titrant", "mol/L", "normal", Text::tr("Concentration of the titrant")},
             {"V_titrant", "mL", "triangular", Text::tr("Burette: tolerance")},
             {"V_titrant", "mL", "rectangular", Text::tr("Burette: temperature")},
             {"V_titrant", "mL", "normal", Text::tr("End point")},
             {"V_blank", "mL", "triangular", Text::tr("Titrant for the blank")},
             {"V_sample", "mL", "triangular", Text::tr("Pipette: tolerance")},
             {"V_sample", "mL", "rectangular", Text::tr("Pipette: temperature")},
             {"f_rep", {}, "factor", Text::tr("Repeatability")}}};
}

BudgetTemplate gravimetryTemplate() {
    return {"w = 100 * F * (m_gross - m_tare) / m_sample * f_rep",
            {{"F", {}, "normal", Text::tr("Gravimetric factor; 1 for ash or dry matter")},
             {"m_gross", "g", "normal", Text::tr("Vessel with the residue: balance")},
             {"m_gross", "g", "rectangular", Text::tr("Drying to constant mass")},
             {"m_tare", "g", "normal", Text::tr("Empty vessel: balance")},
             {"m_sample", "g", "normal", Text::tr("Mass of the sample")},
             {"f_rep", {}, "factor", Text::tr("Repeatability")}}};
}

/// With the words under its symbols in that language. f_rep is a name that Miara looks for, and stays.
QString withSymbolsIn(Language language, QString text) {
    for (const Text& word :
         {Text::tr("flask", "in a symbol"), Text::tr("aliquot", "in a symbol"), Text::tr("total", "in a symbol"),
          Text::tr("sample", "in a symbol"), Text::tr("titrant", "in a symbol"), Text::tr("blank", "in a symbol"),
          Text::tr("gross", "in a symbol"), Text::tr("tare", "in a symbol"), Text::tr("moist", "in a symbol"),
          Text::tr("std", "in a symbol")})
        text.replace(QRegularExpression("_" + word.plain(Language::English) + R"((?!\p{L}))"),
                     "_" + word.plain(language));
    return text;
}

BudgetTemplate makeTemplate(const QString& name, int dilutions) {
    if (name == "sample-titration")
        return sampleTitrationTemplate();
    if (name == "gravimetry")
        return gravimetryTemplate();
    const TemplateInput purity{"P", {}, "rectangular", Text::tr("Purity")};
    const TemplateInput volume{"V", "mL", "triangular", Text::tr("Volume: tolerance of the glassware")};
    const TemplateInput temperature{"V", "mL", "rectangular", Text::tr("Volume: temperature")};
    if (name == "volumetric")
        return {"c = c_0 * V_flask / V_aliquot * f_std * f_I / R",
                {{"c_0", {}, "calibration", Text::tr("Read from the calibration")},
                 {"V_flask", "mL", "triangular", Text::tr("Dilution: the flask's tolerance")},
                 {"V_flask", "mL", "rectangular", Text::tr("Dilution: the flask's temperature")},
                 {"V_aliquot", "mL", "triangular", Text::tr("Dilution: the pipette's tolerance")},
                 {"V_aliquot", "mL", "rectangular", Text::tr("Dilution: the pipette's temperature")},
                 {"f_std", {}, "normal", Text::tr("Stock standard: value 1, and U in per cent")},
                 {"f_I", {}, "precision", Text::tr("Intermediate precision")},
                 {"R", {}, "recovery", Text::tr("Recovery")}}};
    if (name == "solution")
        return {"c = 1000 * m * P / V",
                {{"m", "mg", "normal", Text::tr("Mass of the substance")},
                 purity,
                 volume,
                 temperature,
                 {"V", "mL", "normal", Text::tr("Volume: filling")}}};
    if (name == "titration")
        return {"c = 1000 * m * P / (M * V) * f_rep",
                {{"m", "g", "normal", Text::tr("Mass of the substance")},
                 purity,
                 {"M", "g/mol", "normal", Text::tr("Molar mass")},
                 volume,
                 temperature,
                 {"f_rep", {}, "factor", Text::tr("Repeatability")}}};
    return calibrationTemplate(name == "multipoint", dilutions);
}

/// In a study of several analytes a budget belongs to the one whose inputs it lists.
qsizetype ownerOf(const Content& content, qsizetype analyte, const QString& key) {
    return content.analytes.size() > 1 || content.analytes[analyte].settings.contains(key) ? analyte : allAnalytes;
}

} // namespace

const QList<Choice>& budgetTemplates() {
    static const QList<Choice> all{{"volumetric", Text::tr("Instrumental method, diluted by volume")},
                                   {"multipoint", Text::tr("Multipoint calibration")},
                                   {"single-point", Text::tr("Single-point calibration")},
                                   {"solution", Text::tr("Standard solution")},
                                   {"titration", Text::tr("Standardising a titrant")},
                                   {"sample-titration", Text::tr("Titration of a sample, mg/L")},
                                   {"gravimetry", Text::tr("Gravimetry, % by mass")}};
    return all;
}

Content withBudgetTemplate(Content content, qsizetype analyte, const QString& step, const QString& name,
                           int dilutions, Language language) {
    const budget::Names& own = budget::namesOf(step);
    const BudgetTemplate made = makeTemplate(name, dilutions);
    Table table = Content().table(0, own.inputs);
    for (const TemplateInput& input : made.inputs) {
        const qsizetype row = table.rows.size();
        const auto set = [&](ColumnName role, const QString& text) {
            table.setCell(row, table.columns.indexOf(role), {text});
        };
        set(budget::name, withSymbolsIn(language, input.name));
        set(budget::unit, input.unit);
        set(budget::distribution, input.distribution);
        set(budget::description, input.description.plain(language));
    }
    content.setTable(analyte, own.inputs, table);
    content.setTable(analyte, own.correlations, Content().table(0, own.correlations));
    content.setSetting(ownerOf(content, analyte, own.model), own.model, withSymbolsIn(language, made.model));
    content.setSetting(ownerOf(content, analyte, own.title), own.title,
                       labelOf(budgetTemplates(), name).plain(language));
    return content;
}

QStringList namesInModel(const QString& model) {
    QStringList names;
    try {
        for (const std::string& name : uncertainty::parseFormula(model.toStdString()).inputs)
            names << QString::fromStdString(name);
    } catch (const uncertainty::ModelError&) {
        return {};
    }
    return names;
}

Content withBudgetCopied(Content content, qsizetype from, const QList<qsizetype>& analytes, const QString& step) {
    const budget::Names& own = budget::namesOf(step);
    Table inputs = content.table(from, own.inputs);
    inputs.sources.clear();
    for (qsizetype row = 0; row < inputs.rows.size(); ++row)
        inputs.setCell(row, inputs.columns.indexOf(budget::readings), {});
    for (const qsizetype analyte : analytes) {
        content.setTable(analyte, own.inputs, inputs);
        content.setTable(analyte, own.correlations, content.table(from, own.correlations));
        for (const SettingKind& kind : settingKinds())
            if (kind.step == step)
                content.setSetting(analyte, kind.key, content.setting(from, kind.key));
    }
    return content;
}

Content withModel(Content content, qsizetype analyte, const QString& step, const QString& model) {
    const budget::Names& own = budget::namesOf(step);
    content.setSetting(ownerOf(content, analyte, own.model), own.model, model);
    QStringList names = namesInModel(model);
    if (names.isEmpty())
        return content;
    Table table = content.table(analyte, own.inputs);
    table.rows.removeIf(
        [&](const Row& row) { return row.cells.size() == 1 && !names.contains(row.cells.front().text); });
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        names.removeAll(table.cell(row, 0).text);
    for (const QString& name : names)
        table.setCell(table.rows.size(), 0, {name});
    content.setTable(analyte, own.inputs, table);
    return content;
}

} // namespace miara
