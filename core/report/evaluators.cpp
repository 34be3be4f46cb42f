#include "core/report/evaluators.h"

#include "core/study/workflow.h"

namespace miara {

Evaluators::Evaluators(const Study& study)
    : m_content(study.content), m_withheld(errataAfter(study.signedResults.version)),
      m_history(withoutAbandoned(study.history)) {
    for (const Result& result : study.signedResults.results)
        m_signed[result.analyte] << result;
    bool planApproved = false;
    qsizetype lastEdit = -1;
    for (qsizetype entry = 0; entry < m_history.size(); ++entry) {
        const auto& [action, changes] = std::tie(m_history.at(entry).action, m_history.at(entry).changes);
        planApproved |= action == "plan";
        if (changes.isEmpty() || isSigningMeaning(action))
            m_common << Place(entry, -1);
        for (qsizetype i = 0; i < changes.size(); ++i) {
            const Change& change = changes[i];
            // Any analyte that comes or goes is a departure from an approved plan.
            const bool common = change.analyte.isEmpty() || (change.kind == "analyte" && planApproved);
            (common ? m_common : m_own[change.analyte]) << Place(entry, i);
            if (change.kind == "analyte" && change.subject == "renamed")
                m_earlierNames.insert(change.after, change.before);
            lastEdit = action == "laboratory" ? lastEdit : entry;
        }
    }
    // It dates every analyte's undated results.
    if (lastEdit >= 0)
        m_common << Place(lastEdit, 0);
}

QList<Entry> Evaluators::historyOf(const QString& analyte) const {
    QList<Place> places = m_common;
    QStringList names{analyte};
    for (qsizetype i = 0; i < names.size(); ++i) {
        places += m_own.value(names[i]);
        for (const QString& earlier : m_earlierNames.values(names[i]))
            if (!names.contains(earlier))
                names << earlier;
    }
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    QList<Entry> history;
    qsizetype open = -1;
    for (const auto& [entry, change] : places) {
        if (std::exchange(open, entry) != entry)
            history.emplace_back(m_history[entry]).changes = {};
        if (change >= 0)
            history.last().changes << m_history[entry].changes[change];
    }
    return history;
}

Evaluator Evaluators::at(qsizetype analyte, EvaluationOptions options) const {
    const QString& name = m_content.analytes[analyte].name;
    options.signedResults = m_signed.value(name);
    options.history = historyOf(name);
    return Evaluator(Inputs(m_content, analyte, m_withheld), std::move(options));
}

} // namespace miara
