#pragma once

#include "core/study/criterion_kinds.h"
#include "core/study/inputs.h"

// A rule set: what a regulation or a guideline asks of a method. docs/rule-sets.md gives its format.
namespace miara {

struct BandEdge {
    Tolerance amount{};    ///< with its unit; not set where the band is open
    bool isLowest = false; ///< the lower end of the declared range
    bool included = true;

    [[nodiscard]] bool isOpen() const { return !amount.isSet() && !isLowest; }
};

struct RuleSetCriterion {
    const CriterionKind* kind = nullptr;
    QString group{}; ///< empty for every analyte
    BandEdge from{};
    BandEdge to{};
    Tolerance limit{};
    Text written{}; ///< the limit, where 2/3 stays a fraction
    Text source{};

    [[nodiscard]] bool isBanded() const { return !from.isOpen() || !to.isOpen(); }
};

/// Analytes that have criteria of their own, such as lead, or banned substances.
struct AnalyteGroup {
    QString id{};
    Text name{};
    QStringList analytes{}; ///< words of a name that put an analyte in it
    bool needsLegalLimit = true;
};

struct RuleSet {
    Text name{};

    Text source{};
    Text legalLimit{}; ///< what the set calls it; empty where it has none
    Text remark{};
    QList<AnalyteGroup> groups{};
    QMap<QString, QString> settings{};
    QList<RuleSetCriterion> criteria{};
    QString sha256{};

    /// "Pesticides (SANTE/11312/2021)".
    [[nodiscard]] Text title() const;
    /// The one that was chosen, else the only one that its name speaks of, else null.
    [[nodiscard]] const AnalyteGroup* groupOf(const Content& content, qsizetype analyte) const;
};

/// The text of a rule set's file, as a study keeps it. Throws Problem with place and cause.
QString textOfRules(const QByteArray& bytes);

/// Read once for each text. Throws Problem with place and cause.
const RuleSet& parseRuleSet(const QString& text);

/// Null where the study has none. Throws Problem where its copy cannot be read.
const RuleSet* rulesOf(const Inputs& inputs);
/// Null in both cases.
const RuleSet* rulesOrNone(const Content& content);

Text faultOfRules(const QString& text);
/// With the beginning of its checksum, which tells two editions apart.
Text nameOfRules(const QString& text);

/// Whether that is the legal limit of a study with a rule set, from which criteria follow.
bool setsCriteria(const Content& content, const QString& key);

} // namespace miara
