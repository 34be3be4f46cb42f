#include "core/study/legal_limit.h"
#include "core/study/method_kinds.h"

#include <QRegularExpression>

namespace miara {

std::optional<LegalLimits> statedLimits(const QString& text) {
    static const QString number = R"(\s*([-−+]?\d[\d.,]*)\s*)";
    const auto whole = [](const QString& pattern) {
        return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                                  QRegularExpression::CaseInsensitiveOption);
    };
    static const QRegularExpression least = whole(R"((?:≥|>=?|min(?:imum|\.)?|at least|co najmniej))" + number);
    static const QRegularExpression most =
        whole(R"((?:≤|<=?|ma(?:x|ks)(?:imum|\.)?|at most|(?:co )?najwyżej))" + number);
    static const QRegularExpression both = whole(number + R"((?:[-–—÷…]|to|do))" + number);
    if (const QRegularExpressionMatch match = least.match(text); match.hasMatch())
        return LegalLimits{.minimum = match.captured(1)};
    if (const QRegularExpressionMatch match = most.match(text); match.hasMatch())
        return LegalLimits{.maximum = match.captured(1)};
    if (const QRegularExpressionMatch match = both.match(text); match.hasMatch())
        return LegalLimits{match.captured(1), match.captured(2)};
    return std::nullopt;
}

Text legalLimitText(const Inputs& inputs) {
    if (const MethodKind* own = methodKindOf(inputs.content());
        own != nullptr && !own->needsUnit && parseCell(inputs.stored(plan::legalLimit)).value == 0)
        return Text::tr("not detected");
    const auto side = [&](NumberSetting key, const Text& words) {
        return inputs.stored(key).isEmpty() ? Text()
                                            : words.arg(inputs.shown(key).withUnit(inputs.stored(plan::unit)));
    };
    return Text::join({side(plan::legalMinimum, Text::tr("at least %1", "a legal limit")),
                       side(plan::legalLimit, Text::tr("at most %1", "a legal limit"))},
                      "; ");
}

Text faultOfLegalLimits(const Content& content, qsizetype analyte) {
    return parseCell(content.setting(analyte, plan::legalMinimum)).value >=
                   parseCell(content.setting(analyte, plan::legalLimit)).value
               ? Text::tr("The legal minimum must lie below the legal maximum.")
               : Text();
}

} // namespace miara
