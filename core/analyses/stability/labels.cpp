#include "core/analyses/stability/stability.h"
#include "core/import/words/column_names.h"

#include <QRegularExpression>

// What the name of some samples says of their storage.
namespace miara {
namespace {

bool namesPlaceOfStorage(const QString& label) {
    static const QRegularExpression degrees(R"(\d\s*(?:[°º˚℃]|(?:o|st\.? ?|deg\.? ?)?C\b))");
    static const QRegularExpression place(
        R"(\b(?:fridge|refrigerat\w+|freez\w+|frozen|thaw\w*|chill\w+|room|rt|ambient|bench\w*|autosampler\w*|dark|)"
        R"(light|lodow\w+|s?chlod\w+|(?:za|roz)?mr[oa]z\w+|pokojow\w+|otoczenia|ciemn\w+|swiat\w+|swietle|)"
        R"((?:condition|warunki) \w$))");
    return label.contains(degrees) || folded(label).contains(place);
}

bool saysStored(const QString& label) {
    static const QRegularExpression stored(R"(\b(?:stored|after storage|przechowywan[aey]|po przechowywaniu)\b)");
    return folded(label).contains(stored);
}

/// Anywhere among its words.
bool statesTimeOfStorage(const QString& label) {
    static const QRegularExpression between(R"([\s()\[\]_;/]+|[,:-](?!\d))");
    const QStringList words = label.left(200).split(between, Qt::SkipEmptyParts);
    for (qsizetype i = 0; i < words.size(); ++i)
        for (const qsizetype length : {1, 2})
            if (const std::optional<Duration> time = parseStorageTime(words.mid(i, length).join(u' '));
                time && time->amount > 0 && time->unit != TimeUnit::None)
                return true;
    return false;
}

} // namespace

bool mentionsFresh(const QString& label) {
    static const QRegularExpression fresh(R"(\b(?:fresh(?:ly)?|swiez\w+)\b)");
    return folded(label).contains(fresh);
}

bool namesFresh(const QString& label) {
    // Results "on fresh weight" are of any sample.
    static const QRegularExpression otherSense(
        R"(\b(?:(?:not|non|nie) (?:fresh|swiez)|(?:fresh|swiez\w+) (?:weight|matter|mas\w+)))");
    return mentionsFresh(label) && !folded(label).contains(otherSense) && !namesPlaceOfStorage(label) &&
           !saysStored(label);
}

bool surelyNamesFresh(const QString& label) {
    static const QRegularExpression sure(R"(^\w+$|\b(?:freshly|swiezo)\b)");
    return namesFresh(label) && parseHeading(label).words.contains(sure);
}

bool namesStorage(const QString& label) {
    return namesPlaceOfStorage(label) || saysStored(label);
}

Untimed untimedSamples(const QString& label) {
    const Untimed said = namesFresh(label) ? Untimed::Fresh : saysStored(label) ? Untimed::Stored : Untimed::No;
    return said == Untimed::No || statesTimeOfStorage(label) ? Untimed::No : said;
}

} // namespace miara
