#include "core/study/rule_set.h"

#include <QRegularExpression>

namespace miara {

Text RuleSet::title() const {
    return Text::notation("%1 (%2)").arg(name, source);
}

const AnalyteGroup* RuleSet::groupOf(const Content& content, qsizetype analyte) const {
    static const QRegularExpression notLetters(R"(\P{L}+)");
    const QString chosen = content.setting(analyte, plan::group);
    const QStringList words = content.analytes[analyte].name.split(notLetters, Qt::SkipEmptyParts);
    // A symbol keeps its capitals, or “Ni as total” would be arsenic.
    const auto holdsIt = [&](const AnalyteGroup& group) {
        return chosen.isEmpty()
                   ? std::ranges::any_of(words,
                                         [&](const QString& word) {
                                             return group.analytes.contains(
                                                 word, word.size() > 3 ? Qt::CaseInsensitive : Qt::CaseSensitive);
                                         })
                   : group.id == chosen;
    };
    return std::ranges::count_if(groups, holdsIt) == 1 ? &*std::ranges::find_if(groups, holdsIt) : nullptr;
}

const RuleSet* rulesOf(const Inputs& inputs) {
    const QString text = inputs.text(plan::rules);
    return text.isEmpty() ? nullptr : &parseRuleSet(text);
}

const RuleSet* rulesOrNone(const Content& content) {
    const QString text = content.setting(allAnalytes, plan::rules);
    return text.isEmpty() || !faultOfRules(text).isEmpty() ? nullptr : &parseRuleSet(text);
}

Text faultOfRules(const QString& text) {
    try {
        if (!text.isEmpty())
            parseRuleSet(text);
        return {};
    } catch (const Problem& problem) {
        return problem.message;
    }
}

Text nameOfRules(const QString& text) {
    if (const Text fault = faultOfRules(text); text.isEmpty() || !fault.isEmpty())
        return fault;
    const RuleSet& rules = parseRuleSet(text);
    return Text::join({rules.title(), "SHA-256 " + rules.sha256.left(12)}, ", ");
}

bool setsCriteria(const Content& content, const QString& key) {
    return key == plan::legalLimit && content.shared.settings.contains(plan::rules);
}

} // namespace miara
