#pragma once

#include "core/study/cell_number.h"
#include "core/study/content.h"
#include "core/study/problem.h"
#include "core/study/rules.h"

namespace miara {

/// One analyte's view of a study, with settings as numbers. A setting that is not valid throws Problem.
class Inputs {
public:
    /// `withheld` are the rules that came after the version of Miara that signed this content.
    Inputs(const Content& content, qsizetype analyte, RuleSet withheld = {});

    /// A study of this analyte alone, at index 0.
    [[nodiscard]] const Content& content() const { return m_content; }
    [[nodiscard]] const QString& analyte() const { return m_content.analytes.front().name; }
    [[nodiscard]] Table table(const QString& id) const { return m_content.table(0, id); }
    [[nodiscard]] bool hasRows(const QString& id) const { return !table(id).rows.isEmpty(); }
    [[nodiscard]] bool plans(const QString& step) const;
    /// Whether the rule is in force: neither withheld nor switched off.
    [[nodiscard]] bool follows(Rule rule) const;
    [[nodiscard]] bool studyHasAnalyte(const QString& name) const;

    [[nodiscard]] QString text(const QString& key) const;
    [[nodiscard]] Text shown(const QString& key) const;
    [[nodiscard]] bool flag(const QString& key) const { return text(key) == "yes"; }
    /// The position of the chosen value among the setting's choices.
    [[nodiscard]] int choice(const QString& key) const;
    /// Missing where it is empty.
    [[nodiscard]] double number(const QString& key) const { return parseCell(text(key)).value; }
    [[nodiscard]] QList<double> list(const QString& key) const { return parseList(text(key)); }
    /// The general limit; criteria.h has those that differ by level.
    [[nodiscard]] Tolerance tolerance(const QString& key) const;
    /// A limit that names its unit, converted. Throws Problem where it cannot be.
    [[nodiscard]] Tolerance inResultUnit(Tolerance limit) const;

    [[nodiscard]] QString unit() const { return text("unit"); }
    [[nodiscard]] QString standardsUnit() const;
    /// From a standard's concentration to the result: as entered, else from the units. Missing where neither tells.
    [[nodiscard]] double sampleFactor() const;
    [[nodiscard]] double alpha() const { return number("alpha"); }
    /// Missing where the unit is none, or the level not positive.
    [[nodiscard]] double massFraction(double level) const;
    /// A note where the unit is by volume and the density was not given.
    [[nodiscard]] Text densityAssumption() const;

    /// Whether both give the same results. The other analytes count only where criteria may name them.
    bool operator==(const Inputs& other) const;

private:
    Content m_content;
    QList<Analyte> m_everyAnalyte;
    RuleSet m_withheld;
};

} // namespace miara
