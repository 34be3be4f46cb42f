#pragma once

#include "core/dossier/presets.h"
#include "tests/support/simulated_organisms.h"
#include "tests/support/suite.h"

namespace miara::test {

/// A complete plan of that kind of method, with no data and no step of estimated bias.
inline Content plannedAs(const QString& kind, const QMap<QString, QString>& settings = {}) {
    Content content = withPreset(startingContent(), kind);
    simulated::setAll(content, {{"method", "Simulated method"},
                                {"matrix", "Meat"},
                                {"intended_use", "A test"},
                                {"unit", kind == u"tubes" ? "MPN/g" : "CFU/g"}});
    if (kind != u"detection")
        simulated::setAll(content, {{"counts.standard_sr", "0.25"}, {"include.inoculum", "no"}});
    simulated::setAll(content, settings);
    return content;
}

/// Each has 100 colonies in one portion and 125 in the other, so that s_IR = lg 1.25/√2.
inline QStringList evenPlates(int samples = 10) {
    QStringList rows;
    for (int sample = 1; sample <= samples; ++sample)
        rows << QString("%1|A|10^-2|1|100").arg(sample) << "|B|10^-2|1|125";
    return rows;
}

inline const double evenVariance = std::pow(std::log10(1.25), 2) / 2;

inline Content countedEvenly(const QStringList& further = {}, const QMap<QString, QString>& settings = {}) {
    return contentWith("plates", evenPlates() + further, {}, plannedAs("plates", settings));
}

/// So many samples of each kind: true positives, false negatives, false positives and true negatives.
inline Content knownSamples(const std::array<int, 4>& counts, const QMap<QString, QString>& settings) {
    const QStringList kinds{"|positive|+|%1", "|positive|-|%1", "|negative|+|%1", "|negative|-|%1"};
    QStringList rows;
    for (qsizetype i = 0; i < kinds.size(); ++i)
        if (const int count = counts.at(static_cast<std::size_t>(i)); count > 0)
            rows << kinds[i].arg(count);
    return contentWith("known_samples", rows, {}, plannedAs("detection", settings));
}

/// With plain spaces.
inline QString said(const Content& content, const QString& step) {
    return wordsOf(content, step).replace(u'\u00a0', u' ');
}

} // namespace miara::test
