#pragma once

#include "core/report/evaluation.h"

#include <variant>

// What the screen, the PDF and the workbook all draw. It holds no language: each Text is worded when it is shown.
namespace miara {

struct Heading {
    Text text{};
    int level = 2; ///< 0 for an analyte, 1 for a step, 2 within it
};

struct Paragraph {
    enum Style { Plain, Note, Warning, Verdict, Formula };
    Text text{};
    Style style = Plain;
    Outcome outcome = Outcome::NotApplicable; ///< of a verdict
    CellRef cell{};                           ///< that the text is about
    bool deviation = false;                   ///< a pass that rests on a justification
    bool general = false; ///< it does not rest on the analyte's data, so analytes that share it print it once

    [[nodiscard]] Text sign() const;
    /// The outcome whose colour it takes: an accepted deviation is never plain green.
    [[nodiscard]] Outcome tone() const { return deviation ? Outcome::Inconclusive : outcome; }
};

struct Figure {
    QString key{};
    Text label{};
    double value = stats::missing;
    Text shown{}; ///< rounded, or "cannot be calculated"
    QString unit{};
    Text formula{};  ///< with the numbers put in; or why there is no value
    Text symbols{};  ///< on paper: the formula's beginning, which is the same at every level
    Text operands{}; ///< and the rest of it
};

struct Check {
    QString key{};
    Text label{};
    Text required{};
    Text found{};
    Outcome outcome = Outcome::NotApplicable;
    Text advice{}; ///< what it means and what to do, unless it passed
    Text formula{};
    bool advises = false; ///< it does not decide the verdict
    Text place{};         ///< the level that it is about, where there are several
};

/// One of the few figures that sum a step up, against its limit.
struct KeyFigure {
    Text label{};
    Text shown{}; ///< with its unit
    Text limit{}; ///< empty where it has none
    Outcome outcome = Outcome::NotApplicable;
    Text place{};          ///< of several levels, the one that it is from: the poorest
    bool headline = false; ///< it has a column where analytes stand side by side, so its label is the same for all
    double value = stats::missing; ///< to sort by
    bool byOtherCheck = false;     ///< it meets its limit, and carries its step's outcome
};

using KeyFigures = QList<KeyFigure>;

struct TableCell {
    TableCell() = default;
    template <class Shown>
    requires std::constructible_from<Text, Shown>
    // NOLINTNEXTLINE(google-explicit-constructor): rows are written as lists of texts
    TableCell(Shown shown, bool isStruck = false) : text(std::move(shown)), struck(isStruck) {}

    Text text;
    bool struck = false;
    bool strong = false;
    bool showsPage = false; ///< in place of its text, the number of the page that it links to
    Text note{};            ///< under the text, in small type
    QString link{};         ///< a section's anchor; no link where the report has no such section
};

struct TableBlock {
    enum Style { Ruled, Facts, Signatures, Contents };
    QList<Text> header{};
    QList<QList<TableCell>> rows{}; ///< a row of one cell spans the table, and belongs to the row above
    Style style = Ruled;
    Text folded{}; ///< unless empty, the screen shows the spanning rows only on demand, under this name
};

struct PlotPoint {
    double x = 0;
    double y = 0;
    CellRef cell{};
    double low = stats::missing; ///< of an error bar along y
    double high = stats::missing;
};

struct PlotSeries {
    enum Style {
        Points,
        Excluded,
        Flags,  ///< of notes, which must not look like results
        Marked, ///< rings around points that need attention
        Line,
        Dashed,
        Dotted,
        Limit, ///< the line that decides
        Bars,
        ChosenBars,
        Histogram,
        Zone, ///< a band between its points' `low` and `high`
    };
    Style style = Points;
    Text name{}; ///< in the legend, unless empty
    QList<PlotPoint> points{};
    int group = -1; ///< of several data sets in one plot, which then share a colour and a marker
};

struct PlotAxis {
    Text title{};
    bool logarithmic = false;
    QList<Text> categories{}; ///< at 0, 1, 2 ...
    bool dates = false;       ///< its values are Julian days
};

/// One bone of a cause-and-effect diagram, with the inputs on it.
struct Cause {
    Text name{};
    QList<Text> parts{};
};

struct Plot {
    Text name{}; ///< one or two words, for a tab
    Text title{};
    PlotAxis x{};
    PlotAxis y{};
    QList<PlotSeries> series{};
    QList<Cause> causes{}; ///< makes it a cause-and-effect diagram, whose effect is the x title
    bool evidence = false; ///< it stands for its step in a compact dossier
    bool together = false; ///< it is read with the step's others that say so, and the window has a view of them all
};

using Figures = QList<Figure>;
using Checks = QList<Check>;
using Block = std::variant<Heading, Paragraph, Figures, Checks, TableBlock, Plot>;

/// One form, or one analyte's part of it.
struct Section {
    QString form{};
    Text number{}; ///< "Form 38"
    Text title{};
    QString version{};
    QList<Block> blocks{};
    Text analyte{};       ///< with its unit, for the running header; empty where it is about them all
    QString anchor{};     ///< that links name
    bool runsOn = false;  ///< it starts where the section before it ends, not on a new page
    bool onePage = false; ///< it is set in small type, with as many small plots as leave it on one page
    /// For a section that ends in signatures, and is to fit one page. Where it cannot, these stand above them.
    QList<Block> restated{};
};

struct Report {
    QString laboratory{};
    QString address{};
    QByteArray logo{}; ///< PNG
    QString method{};
    QString date{};
    Text identity{}; ///< study, revision and state
    QString fingerprint{};
    Text banner{};        ///< on every page
    bool inForce = false; ///< approved, so that the banner is no warning
    QString state{};      ///< for JSON
    QList<Section> sections{};
    QList<Findings> findings{}; ///< behind the sections, unrounded, for JSON and the workbook
    Content data{};
};

/// Of that analyte's part of the form.
QString anchorOf(const QString& form, const QString& analyte);

/// With a sign before the word, so that colour is never the only signal.
Text outcomeText(Outcome outcome);
Text outcomeSign(Outcome outcome);
Text deviationSign();
/// With its sign.
Text stateText(StepState state);
Outcome toneOf(StepState state);

/// For paper and spreadsheets, where nothing can be opened.
TableBlock asTable(const Figures& figures);
TableBlock asTable(const Checks& checks);

} // namespace miara
