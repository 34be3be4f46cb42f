#pragma once

#include "core/report/evaluation.h"
#include "core/report/report.h"

namespace miara {

enum class Medium { Screen, Paper };

/// Collects the blocks that describe one evaluation. Numbers are taken by key from the current level's findings;
/// a key that the analysis never set is a programming error.
class Page {
public:
    /// `printedElsewhere` are the ids of the tables that another part of the same protocol prints.
    Page(Evaluator& evaluator, const QString& step, Medium medium, QStringList printedElsewhere = {});

    [[nodiscard]] Evaluator& evaluator() const { return m_evaluator; }
    [[nodiscard]] const Inputs& inputs() const { return m_evaluator.inputs(); }
    [[nodiscard]] const Evaluation& evaluation() const { return m_evaluation; }
    [[nodiscard]] const Findings& findings() const { return *m_findings; }

    [[nodiscard]] bool onPaper() const { return m_medium == Medium::Paper; }
    template <class Detail>
    [[nodiscard]] const Detail& detail(StepName<Detail> step) const {
        return *m_evaluation.detail(step);
    }
    void select(qsizetype level) { m_findings = &m_evaluation.levels[level]; }

    [[nodiscard]] double value(const QString& key) const;
    [[nodiscard]] Text number(const QString& key, int digits = 5) const { return Text::digits(value(key), digits); }
    /// With the result's unit.
    [[nodiscard]] Text amount(const QString& key, int digits = 4) const {
        return number(key, digits).withUnit(inputs().unit());
    }
    [[nodiscard]] Text percent(const QString& key, int decimals = 1) const {
        return Text::places(value(key), decimals).withUnit("%");
    }

    [[nodiscard]] Text estimate(const QString& key, const QString& uncertaintyKey, int digits = 3) const;
    /// A concentration that names a place in the range: as entered, or like the LOQ where it was calculated.
    [[nodiscard]] Text level(double concentration) const;
    /// The laboratory's own number for the form, or "Form 38".
    [[nodiscard]] Text formName(const QString& form) const;
    /// Their numbers, as a link to this analyte's part of the first.
    [[nodiscard]] TableCell formReference(const QStringList& forms) const;
    /// To the second digit of the results' spread.
    [[nodiscard]] Text mean(const QString& key, const QString& spreadKey) const;
    [[nodiscard]] Text probability(const QString& key) const;
    /// Notation in which `{key}` stands for that value, and `{key:4}` for it to four digits.
    [[nodiscard]] Text formula(const QString& pattern) const;
    /// Selects the calculated level that fails, else is undecided, and of those has the largest `badness`.
    void selectPoorest(const std::function<double(const Findings&)>& badness);
    /// "Level 2"; nothing where it is the only one.
    [[nodiscard]] Text place() const;
    /// The level's name, or its number.
    [[nodiscard]] Text levelName() const;

    /// A plot gets a ring around each proposed outlier.
    void add(Block block);
    void heading(const Text& text, int level = 2) { add(Heading{text, level}); }
    void paragraph(const Text& text, Paragraph::Style style = Paragraph::Plain);
    /// A paragraph that does not rest on this analyte's data.
    void explain(const Text& text, Paragraph::Style style = Paragraph::Note);
    /// Calls `describe` with each calculated level selected; it begins with a heading that names the level. On
    /// paper, several levels then stand side by side.
    void eachLevel(const std::function<void(qsizetype)>& describe);
    void figure(const QString& key, const Text& label, const QString& unit, const QString& pattern,
                const Text& shown = {});
    /// `advice` is for a failure; any other outcome but a pass gives its own reason.
    void check(const QString& key, const Text& label, const Text& required, const Text& found, const Text& advice,
               const QString& pattern = {});
    /// Those of the following checks that do not decide.
    void onlyAdvise(const QStringList& checks) { m_advisory = checks; }
    /// On paper only: the table as entered, with excluded values struck through.
    void rawData(const QString& table);
    /// Each level's problem and cautions.
    void warnings();
    /// What to measure next.
    void advice();
    void notes();

    QList<Block> blocks;

private:
    Evaluator& m_evaluator;
    const Evaluation& m_evaluation;
    const Findings* m_findings;
    Medium m_medium;
    QStringList m_advisory;
    QStringList m_printedElsewhere;
};

/// "Concentration, mg/L".
Text axisTitle(const Text& quantity, const QString& unit);

PlotSeries horizontalLine(PlotSeries::Style style, double y, double from, double to, const Text& name = {});

/// The lines that decide, at `centre` ± `allowed`; none where that is missing. The legend names the first.
void addLimits(Plot& plot, double centre, double allowed, double from, double to);

/// To the decimal place at which the uncertainty ends when it has `digits`.
Text toUncertainty(double value, double uncertainty, int digits);

/// The function at evenly spaced points.
PlotSeries curveSeries(PlotSeries::Style style, const Text& name, double from, double to,
                       const std::function<double(double)>& function);

} // namespace miara
