#include "core/report/analysis.h"
#include "core/study/plausibility.h"

// Puts the analyses' declarations together.
namespace miara {
namespace {

using SettingKinds = QList<SettingKind>;

SettingKinds laboratorySettings(const QList<Form>& forms) {
    SettingKinds all{declare(laboratory::name, {.label = Text::tr("Laboratory")}),
                     declare(laboratory::address, {.label = Text::tr("Address")}),
                     declare(laboratory::logo, {.label = Text::tr("Logo")})};
    for (const Form& form : forms)
        all += {
            {.key = form.ownNumber(), .label = Text::tr("Form number: %1").arg(form.title)},
            {.key = form.ownVersion(), .label = Text::tr("Form version: %1").arg(form.title), .defaultValue = "1"}};
    for (SettingKind& kind : all)
        kind.role = SettingKind::Common;
    return all;
}

SettingKind flagOf(const QString& key, const QString& step, const Text& label, SettingKind::Role role, bool on,
                   int traits = 0) {
    return {.key = key,
            .step = step,
            .label = label,
            .type = SettingKind::Flag,
            .role = role,
            .defaultValue = on ? "yes" : "no",
            .choices = yesOrNo(),
            .traits = traits};
}

SettingKinds settingsOf(const Analysis& analysis, const QList<Step>& steps) {
    const QString& id = analysis.step.id;
    SettingKinds all = analysis.settings;
    for (SettingKind& kind : all) {
        kind.step = kind.role == SettingKind::Safeguard ? QString(plan::step) : id;
        kind.guards = kind.role == SettingKind::Safeguard ? id : QString();
        qsizetype place = 1;
        for (const Step& part : kind.is(SettingKind::OffersParts) ? steps : QList<Step>())
            if (part.parent == id)
                kind.choices.insert(place++, {part.id, part.title});
    }
    for (const Step& step : analysis.step.isPlanOrReport() ? steps : QList<Step>()) {
        if (id == plan::step && !step.isPlanOrReport())
            all << flagOf(step.inclusion(), step.id, step.title, SettingKind::Criterion, step.plannedByDefault,
                          SettingKind::Inclusion);
        if (id == report::step && step.isCharacteristic())
            all << SettingKind{.key = step.justification(),
                               .step = id,
                               .label = Text::tr("Justification: %1").arg(step.title),
                               .type = SettingKind::Sentence,
                               .role = SettingKind::Own,
                               .help =
                                   Text::tr("Accepts a criterion that was not met. It is printed in the report."),
                               .traits = SettingKind::Justification};
    }
    return all;
}

/// A setting belongs to the kinds of method that have its step. Of the plan's, all share only the descriptions.
MethodKinds methodsOfSetting(const SettingKind& kind, const Catalogue& made) {
    const QString& owner = kind.guards.isEmpty() ? kind.step : kind.guards;
    if (!kind.methods.isEmpty() || owner.isEmpty() ||
        (owner == plan::step && kind.role == SettingKind::Common && !kind.is(SettingKind::OfDesign)))
        return kind.methods;
    static const MethodKinds usual{ofAmounts.toString()};
    MethodKinds methods = owner == plan::step ? usual : std::ranges::find(made.steps, owner, &Step::id)->methods;
    for (const MethodKind& each : made.methodKinds)
        if (each.borrows.contains(kind.key))
            methods << each.id;
    return methods;
}

void sortByKindOfMethod(Catalogue& made) {
    for (SettingKind& kind : made.settings) {
        kind.methods = methodsOfSetting(kind, made);
        for (const MethodKind& each : kind.key == plan::kind ? made.methodKinds : QList<MethodKind>())
            kind.choices << Choice{each.id, each.results};
    }
}

QList<Erratum> errataOf(const QList<Analysis>& analyses) {
    QList<Erratum> all(erratumCount);
    for (const Analysis& analysis : analyses)
        for (const Erratum& erratum : analysis.errata.own)
            all[erratum.number() - 1] = erratum;
    for (const Analysis& analysis : analyses)
        for (const auto& [erratum, keys] : analysis.errata.changedBy)
            for (const QString& key : keys.isEmpty() ? QStringList{QString()} : keys)
                all[static_cast<qsizetype>(erratum)].keys << analysis.step.id + (key.isEmpty() ? key : u':' + key);
    return all;
}

/// All but its settings. Those of `analyses` that serve its step are judged with it.
void addToCatalogue(Catalogue& made, const Analysis& analysis, const QList<Analysis>& analyses) {
    Step& step = made.steps.emplace_back(analysis.step);
    if (step.methods.isEmpty() && !step.isPlanOrReport())
        step.methods << ofAmounts.toString();
    for (const OwnResults& each : analysis.methods)
        made.methodKinds << each.kind;
    qsizetype parts = 0;
    for (const Analysis& part : analyses)
        if (part.step.parent == step.id)
            step.judged.insert(parts++, part.step.id);
    for (Form form : analysis.forms) {
        form.step = analysis.step.id;
        form.number = form.number.isEmpty() ? Text::tr("Form %1").arg(form.id) : form.number;
        // The dossier opens with the conclusion.
        made.forms.insert(form.step == report::step ? 0 : made.forms.size(), form);
    }
    for (const TableKind& kind : analysis.tables)
        made.tables.emplace_back(kind).step = analysis.step.id;
    for (const CriterionKind& kind : analysis.criteria)
        made.criteria.emplace_back(kind).step = analysis.step.id;
}

} // namespace

Catalogue catalogueOf(const QList<Analysis>& all, const QList<Form>& annexes) {
    Catalogue made{.errata = errataOf(all)};
    QList<Analysis> analyses;
    QList<Form> routineForms;
    for (const Analysis& analysis : all) {
        if (!analysis.step.routine) {
            analyses << analysis;
            continue;
        }
        made.routineSteps << analysis.step;
        for (const TableKind& kind : analysis.tables)
            made.routineTables.emplace_back(kind).step = analysis.step.id;
        made.routineSettings += settingsOf(analysis, {});
        routineForms += analysis.forms;
    }
    for (const Analysis& analysis : analyses)
        addToCatalogue(made, analysis, analyses);
    made.forms += annexes;
    made.settings = laboratorySettings(made.forms + routineForms);
    // Every start of the program pays for this list, and growing it moves every setting.
    made.settings.reserve(512);
    for (const Analysis& analysis : analyses)
        made.settings += settingsOf(analysis, made.steps);

    for (const TableKind& kind : std::as_const(made.tables))
        if (kind.doubts != nullptr)
            made.settings << flagOf(confirmationKey(kind), kind.step,
                                    Text::tr("The data are as measured, though they look mixed up"),
                                    SettingKind::Ordinary, false, SettingKind::Confirmation);
    sortByKindOfMethod(made);
    ColumnKind& criterion =
        std::ranges::find(made.tables, QString(plan::criteria), &TableKind::id)->columns.front();
    for (const SettingKind& kind : std::as_const(made.settings))
        if (kind.is(SettingKind::ByLevel)) {
            criterion.choices << Choice{kind.key, kind.label};
            made.criteria << CriterionKind{.key = kind.key, .label = kind.label, .step = kind.step};
        }
    return made;
}

} // namespace miara
