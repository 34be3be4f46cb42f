#pragma once

#include "core/control/validation.h"

// The periodic review: the runs of a span of days against their limits, and against the validation.
namespace miara {

struct DateRange {
    QDate from{};
    QDate to{};
};

/// The runs of one chart under one set of limits.
struct ReviewedPeriod {
    Findings found{};
    int period = 0;
    DateRange days{};
    qsizetype runs = 0; ///< that were judged
    LimitsProposal proposal{};
};

struct ChartReview {
    ControlChart chart{};
    QList<ReviewedPeriod> stretches{};

    /// Of the check "uncertainty", "target" or, for a positive or a negative control, "controls". A failure in any
    /// stretch decides; else the last that can tell.
    [[nodiscard]] const Findings* deciding(const QString& check) const;
    [[nodiscard]] Outcome outcome(const QString& check) const;
};

struct Review {
    DateRange days{};
    QList<ChartReview> charts{};

    [[nodiscard]] Outcome outcome(const QString& check) const;
    /// Whether it can be signed as the method's periodic review.
    [[nodiscard]] bool passes() const;
    /// What a signature states of it, so that verification can work it out again.
    [[nodiscard]] QMap<QString, QString> terms() const;
};

/// With a chart's name after it, the term that holds its ReviewedUncertainty.
inline constexpr QLatin1StringView chartTerm("chart.");

struct ReviewedUncertainty {
    Outcome outcome = Outcome::NotApplicable;
    double factor = stats::missing; ///< the U found over the signed one
    double k = stats::missing;
};

/// By chart, as the review at that place in the history was signed.
QMap<QString, ReviewedUncertainty> uncertaintiesOfReview(const Study& record, qsizetype place);

/// An open end is the day after the last signed review, or the first run's; and the last run's.
DateRange daysToReview(const Study& record, DateRange asked = {});

/// Throws Problem, also where those days have no run. `signature` is that of a review to be worked out as it was.
Review reviewOf(const Content& record, const DateRange& days, Progress* progress = nullptr,
                const Entry& signature = {});

/// The key of a figure that is in per cent of the level or, where there is no true zero, in the unit.
QString reviewKey(const ControlChart& chart, const QString& key);

/// Sets the observed s, bias and U against the validation's. `inputs` are those of the chart at `index`.
void compareWithValidation(Findings& found, const Inputs& inputs, const Content& record, qsizetype index,
                           const QList<ChartReview>& charts, const ReviewedPeriod& stretch);

/// The runs of a stretch that tell its precision: all but those beyond 4s whose cause is known and dealt with.
std::vector<Run> runsForPrecision(const ControlChart& chart, const ReviewedPeriod& stretch);

/// With `nextReview` in the request it is the method's periodic review, which must pass. Throws Problem or Refusal.
void signReview(Study& record, const DateRange& days, const Signer& signer, const SigningRequest& signing);

/// The places in the history of the signed reviews, oldest first.
QList<qsizetype> signedReviews(const Study& record);
DateRange daysOf(const Entry& review);

/// Opens a new revision of the study, with each X chart's runs as a level of its precision. Returns what it added.
/// Throws Problem or Refusal.
QList<Text> reviseWithRuns(Study& study, const Study& record, const DateRange& days, const Signer& signer,
                           const SigningRequest& signing);

} // namespace miara
