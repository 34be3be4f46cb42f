#pragma once

#include "core/study/criterion_kinds.h"
#include "core/study/inputs.h"

#include <optional>

// A rule set: what a regulation or a guideline asks of a method. docs/rule-sets.md gives its format.
namespace miara {

struct BandEdge {
    /// The lowest and the highest are the ends of the declared range.
    enum Of { Nothing, Lowest, Highest, LegalLimit };

    Tolerance amount{}; ///< with its unit; not set where the band is open, or the border is a multiple
    Of of = Nothing;
    double times = 1;
    bool included = true;

    [[nodiscard]] bool isOpen() const { return !amount.isSet() && of == Nothing; }
};

struct RuleSetCriterion {
    const CriterionKind* kind = nullptr;
    QString group{}; ///< empty for every analyte
    BandEdge from{};
    BandEdge to{};
    Tolerance limit{};
    Text written{}; ///< the limit, where 2/3 stays a fraction
    Text source{};
    BandEdge at{}; ///< a level that must be measured. With a band too, one within that may stand for it
    std::optional<bool> withLegalLimit{}; ///< only for analytes that have one, or that have none
    /// The limit is then a share of the set's limit for that criterion at the same level, or with `asFound` of the
    /// figure that the study has found for it.
    const CriterionKind* tiedTo = nullptr;
    bool asFound = false;

    [[nodiscard]] bool isPoint() const { return !at.isOpen(); }
    [[nodiscard]] bool isBanded() const { return !from.isOpen() || !to.isOpen(); }
};

/// Analytes that have criteria of their own, such as lead, or banned substances.
struct AnalyteGroup {
    QString id{};
    Text name{};
    QStringList analytes{}; ///< words of a name that put an analyte in it
    bool needsLegalLimit = true;
    QList<Text> unchecked{}; ///< what the text asks of this group, and the set leaves out
};

struct RuleSet {
    Text name{};

    Text source{};
    Text legalLimit{}; ///< what the set calls it; empty where it has none
    Text remark{};
    QList<Text> unchecked{}; ///< the demands of its text that Miara does not check
    QList<AnalyteGroup> groups{};
    QMap<QString, QString> settings{}; ///< an empty value takes a default limit away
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
