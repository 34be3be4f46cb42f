#pragma once

#include "core/report/evaluation.h"

#include <QHash>

namespace miara {

/// Gives what `evaluatorFor` gives, for many analytes of one study: the signed results and the history are sorted
/// by analyte once, so that no analyte reads all the others'. It may be used from several threads.
class Evaluators {
public:
    explicit Evaluators(const Study& study);

    [[nodiscard]] Evaluator at(qsizetype analyte, EvaluationOptions options = {}) const;

private:
    /// The indices of an entry and of a change in it; −1 for the entry without its changes.
    using Place = std::pair<qsizetype, qsizetype>;

    [[nodiscard]] QList<Entry> historyOf(const QString& analyte) const;

    Content m_content;
    ErratumSet m_withheld;
    QList<Entry> m_history;
    QHash<QString, QList<Result>> m_signed;
    QList<Place> m_common;
    QHash<QString, QList<Place>> m_own;
    QMultiHash<QString, QString> m_earlierNames;
};

} // namespace miara
