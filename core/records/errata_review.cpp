#include "core/records/errata_review.h"

#include "core/report/signed_words.h"
#include "core/study/common_names.h"
#include "core/study/steps.h"

#include <QRegularExpression>

namespace miara {
namespace {

bool names(const Erratum& erratum, const ResultDifference& difference) {
    static const auto patterns = [] {
        QList<QRegularExpression> all;
        for (const Erratum& each : errata()) {
            QStringList keys;
            for (const QString& key : each.keys)
                keys << QRegularExpression::escape(key.contains(u':') ? key : key + ":*").replace("\\*", ".*");
            all << QRegularExpression(QRegularExpression::anchoredPattern(keys.join(u'|')));
        }
        return all;
    }();
    return patterns[erratum.number() - 1].match(difference.analysis + u':' + difference.key).hasMatch();
}

QList<Result> calculate(const Content& content, qsizetype analyte, ErratumSet withheld, bool monteCarlo) {
    Evaluator evaluator(Inputs(content, analyte, withheld), {.monteCarlo = monteCarlo});
    return resultsOf(evaluator);
}

QList<Result> signedResultsOf(const Study& study, qsizetype analyte) {
    QList<Result> results;
    std::ranges::copy_if(study.signedResults.results, std::back_inserter(results), [&](const Result& result) {
        return result.analyte == study.content.analytes[analyte].name;
    });
    return results;
}

QList<Result> withoutMonteCarlo(QList<Result> results) {
    for (Result& result : results) {
        if (result.checks.remove("first_order") == 0)
            continue;
        result.values.removeIf([](const QMap<QString, double>::iterator& value) {
            return value.key().startsWith("monte_carlo.") || value.key().startsWith("first_order.");
        });
    }
    return results;
}

/// A step that was signed as stopped by an error has no figures that could differ. Its key is "problem".
QList<ResultDifference> errorsMended(const QList<Result>& signedResults, const QList<Result>& now) {

    QList<ResultDifference> mended;
    for (const Result& was : signedResults)
        if (isStopped(was) && std::ranges::none_of(now, [&](const Result& is) {
                return is.analysis == was.analysis && is.level == was.level && isStopped(is);
            }))
            mended << ResultDifference{was.analyte, was.analysis,         was.level,
                                       "problem",   Text::tr("an error"), Text::tr("no error")};
    return mended;
}

bool same(const ResultDifference& first, const ResultDifference& second) {
    const auto words = [](const ResultDifference& each) {
        return Text::join({each.place(), each.after}).plain(Language::English);
    };
    return words(first) == words(second);
}

ErratumSet errataWhere(ErratumSet among, const std::function<bool(const Erratum&)>& holds) {
    ErratumSet chosen;
    for (const Erratum& erratum : errata())
        if (const auto position = static_cast<std::size_t>(erratum.id); among[position])
            chosen[position] = holds(erratum);
    return chosen;
}

void reviewFigures(const Study& study, qsizetype analyte, ErratumSet later, ErrataReview& review) {
    const QList<Result> all = signedResultsOf(study, analyte);
    // Simulating is slow, and only negative results have an erratum of their own.
    const bool simulated =
        std::ranges::any_of(all, [](const Result& result) { return result.values.value("monte_carlo.low") < 0; });
    const QList<Result> signedResults = simulated ? all : withoutMonteCarlo(all);
    const auto movedWithout = [&](ErratumSet withheld) {
        const QList<Result> now = calculate(study.content, analyte, withheld, simulated);
        return errorsMended(signedResults, now) + resultDifferences(signedResults, now);
    };
    const QList<ResultDifference> moved = movedWithout({});
    if (moved.isEmpty())
        return;
    // Many errata name the same keys. One acts if it changes something alone, or the others differ without it.
    const auto acts = [&](const Erratum& erratum) {
        const auto position = static_cast<std::size_t>(erratum.id);
        return review.affecting[position] || !movedWithout(ErratumSet(later).reset(position)).isEmpty() ||
               !std::ranges::equal(movedWithout(ErratumSet().set(position)), moved, same);
    };
    // Trying one takes two calculations, so those that name a figure that moved come first.
    const ErratumSet named = errataWhere(later, [&](const Erratum& erratum) {
        return std::ranges::any_of(moved, [&](const ResultDifference& each) { return names(erratum, each); });
    });
    ErratumSet acting = errataWhere(named, acts);
    if (acting.none())
        acting = errataWhere(later & ~named, acts);
    review.affecting |= acting.any() ? acting : named;
    review.moved += moved;
    std::ranges::copy_if(moved, std::back_inserter(review.verdicts), [](const ResultDifference& each) {
        return each.analysis == report::step && each.key == "verdict";
    });
}

} // namespace

Text ErrataReview::numbers() const {
    QList<Text> all;
    for (const Erratum& erratum : errata())
        if (affecting[static_cast<std::size_t>(erratum.id)])
            all << erratum.number();
    return Text::join(all, ", ");
}

ErrataReview reviewErrata(const Study& study, qsizetype analyte, Progress* progress) {
    ErrataReview review;
    const ErratumSet later = errataAfter(study.signedResults.version);
    for (qsizetype i = 0; i < study.content.analytes.size() && later.any(); ++i) {
        advance(progress, static_cast<double>(i), stats::count(study.content.analytes));
        if (analyte != allAnalytes && analyte != i)
            continue;
        reviewFigures(study, i, later, review);
        Evaluator asSigned(Inputs(study.content, i, later),
                           {.monteCarlo = false, .signedResults = signedResultsOf(study, i)});
        review.affecting |= errataOfRoutineResults(asSigned);
    }
    return review;
}

Text errataNotice(const Study& study, const ErrataReview& review) {
    if (!review.isAffected())
        return {};
    return Text::join({Text::tr("This revision is shown as it was signed with Miara %1. Errata that affect it: %2.")
                           .arg(study.signedResults.version, review.numbers()),
                       review.moved.isEmpty()
                           ? Text::tr("Its figures and its verdict would stand; routine results could differ.")
                       : review.verdicts.isEmpty() ? Text::tr("Some figures would move; its verdict would stand.")
                                                   : Text::tr("Its verdict would change."),
                       Text::tr("Verification lists the differences.")});
}

} // namespace miara
