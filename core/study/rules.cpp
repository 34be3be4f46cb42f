#include "core/study/rules.h"

#include "core/study/catalogue.h"

#include <QVersionNumber>

namespace miara {

const QList<Erratum>& errata() {
    return catalogue().errata;
}

const Erratum& erratumOf(Rule rule) {
    return errata().at(static_cast<qsizetype>(rule));
}

RuleSet rulesAfter(const QString& version) {
    RuleSet later;
    if (version.isEmpty())
        return later;
    const QVersionNumber then = QVersionNumber::fromString(version);
    for (const Erratum& erratum : errata())
        later[static_cast<std::size_t>(erratum.rule)] = QVersionNumber::fromString(erratum.version) > then;
    return later;
}

} // namespace miara
