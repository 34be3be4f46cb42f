#pragma once

#include "core/report/hooks.h"
#include "core/report/own_results.h"
#include "core/report/page.h"
#include "core/study/catalogue.h"
#include "core/text/arguments.h"

#include <optional>

namespace miara {

struct Equipment;

/// One line of Form 29.
struct Requirement {
    Text characteristic{};
    Text required{};
    Text found{};
    Outcome outcome = Outcome::NotApplicable;
    Text source{};                 ///< in a study with a rule set, where it is not that of the rest of its step
    double level = stats::missing; ///< by which the report sorts the lines of one step
};

using Requirements = QList<Requirement>;

/// The results of an analysis that an erratum changes first: keys, with * for anything, or all where none is named.
struct ChangedBy {
    ErratumId erratum{};
    QStringList keys{};
};

struct AnalysisErrata {
    QList<Erratum> own{};
    QList<ChangedBy> changedBy{};
};

struct TableChoice;

/// `miara STEP TABLE`.
struct AnalysisCommand {
    QList<Option> options{};
    /// For the options that are more than one setting's value: before the table is read, and after. Throw Problem.
    void (*configure)(Content&, const ParsedArguments&) = nullptr;
    void (*complete)(Content&, const ParsedArguments&) = nullptr;
    /// Where the file need not be the step's first table.
    TableChoice (*tables)(const Content& settings) = nullptr;
};

/// Of a step whose data are the inputs of a formula.
struct ModelStep {
    QString formula{}; ///< the settings' keys
    QString trials{};
    QString inputs{}; ///< the table's id
    QList<Choice> templates{};
    QString dilutedTemplate{}; ///< the one that asks for a number of dilutions
    Content (*withTemplate)(Content, qsizetype analyte, const QString& step, const QString& name, int dilutions,
                            Language) = nullptr;
    Content (*withModel)(Content, qsizetype analyte, const QString& step, const QString& formula) = nullptr;
    /// Without what was measured for the analyte that it comes from.
    Content (*copiedTo)(Content, qsizetype from, const QList<qsizetype>& analytes, const QString& step) = nullptr;
    QStringList (*namesIn)(const QString& formula) = nullptr;
    QString kindRole{}; ///< the column that decides which others a row needs
    /// Those columns, by role, under the names that they have for that kind.
    QList<Choice> (*fields)(const QString& kind) = nullptr;
    /// Everything that is wrong with the inputs, each with its cell.
    QList<Problem> (*faults)(Evaluator&, const QString& step) = nullptr;
    /// The inputs, with that row's uncertainty taken from the equipment. A volume also gets the effect of a
    /// temperature within `degrees` of 20 °C. Throws Problem.
    Table (*withEquipment)(Table, qsizetype row, const Equipment&, double degrees, Language) = nullptr;
};

/// All that the rest of Miara knows of one step. Its tables and settings are given that step.
struct Analysis {
    Step step{};
    QList<Form> forms{}; ///< that it opens; the first is the step's own
    QList<TableKind> tables{};
    QList<SettingKind> settings{};
    QList<CriterionKind> criteria{}; ///< for rule sets, besides its limits that can differ by level
    AnalysisErrata errata{};
    std::optional<AnalysisCommand> command{};
    std::optional<ModelStep> model{};

    /// Numbers only, and quick. May throw Problem or NotCalculable; adds no level where there are no data.
    void (*evaluate)(Evaluator&, Evaluation&) = nullptr;
    /// These four are called only where something was calculated.
    Text (*conclusion)(Page&) = nullptr;
    void (*describe)(Page&) = nullptr;
    Requirements (*requirements)(Page&) = nullptr;
    KeyFigures (*keyFigures)(Page&) = nullptr; ///< its requirements serve where it has none
                                               /// Its second form.
    QList<Block> (*summarise)(Evaluator&) = nullptr;
    /// What decides where the plan sets no limit.
    Text (*defaultCriterion)(const Inputs&) = nullptr;
    /// What the planned design can be expected to give. May throw Problem.
    QList<Text> (*forecast)(const Inputs&) = nullptr;

    Evidence evidence{};
    std::optional<ApproachHook> approach{};
    std::optional<PooledTrueness> pooledTrueness{};
    /// What rests on several analytes at once, and is signed after their own results.
    QList<Result> (*acrossAnalytes)(const Content&, ErratumSet withheld) = nullptr;
    QList<OwnResults> methods{}; ///< the kinds of method that it brings
    QList<Choice> keyWords{};    ///< what the parts of its keys are called in the self-test's protocol
};

/// In the procedure's order. The list is in core/dossier.
const QList<Analysis>& analyses();
const Analysis& analysisOf(const QString& step);

/// With the settings that follow from the steps, tables and forms.
Catalogue catalogueOf(const QList<Analysis>& all, const QList<Form>& annexes);

/// The verdict, the data (on paper), the results and the notes.
QList<Block> describeStep(Evaluator& evaluator, const QString& step, Medium medium,
                          const QStringList& printedElsewhere = {});

/// The sentence that opens the step's page; as it was signed, if it was.
Text conclusionOf(Evaluator& evaluator, const QString& step);

/// Never empty: a step without results says why.
Requirements requirementsOf(Evaluator& evaluator, const QString& step);

/// None where nothing was calculated.
KeyFigures keyFiguresOf(Evaluator& evaluator, const QString& step);

/// Those that stand for the step where analytes are side by side, so none looks better than the step is.
KeyFigures headlinesOf(Evaluator& evaluator, const QString& step);

/// The conclusion for most steps: met, not met, or why neither.
Text plainConclusion(Page& page);

} // namespace miara
