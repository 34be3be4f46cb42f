#include "ui/plan/unit_question.h"

#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QTimer>

namespace miara {
namespace {

QList<qsizetype> analytesInUnit(const Content& content, const QString& unit) {
    QList<qsizetype> analytes;
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        if (content.setting(i, plan::unit) == unit)
            analytes << i;
    return analytes;
}

struct UnitQuestion {
    Text text{};
    bool convertible = false;
};

UnitQuestion questionAbout(const Content& content, const UnitChange& change) {
    const bool named = content.analytes.size() > 1 && change.analytes.size() == 1;
    const Text whose = named ? content.analytes[change.analytes.front()].name : QString();
    try {
        withUnitConverted(content, change);
        return {Text::join({whose, Text::tr("Convert what has been entered (%1)? Keep the numbers only if the "
                                            "unit's name was wrong.")
                                       .arg(conversionRule(content, change))},
                           ": "),
                true};
    } catch (const Problem& problem) {
        return {
            Text::join({Text::join({whose, problem.message}, ": "),
                        Text::tr("Nothing can be converted. Keep the numbers only if the unit's name was wrong.")},
                       "\n\n")};
    }
}

} // namespace

bool requestUnitChange(QWidget* parent, Document& document, UnitChange change, bool offersOthers) {
    const Content content = document.content();
    const QString from = content.setting(change.analytes.front(), plan::unit);
    if (!changesMeaning(content, change))
        return runShowingProblems(parent, [&] {
            const Content next = withUnitRenamed(content, change);
            const bool plain = from.isEmpty() && !needsReason(content, next);
            if (!requestEdit(parent, document, next, plain ? "edit" : "convert"))
                throw Cancelled();
        });
    const UnitQuestion question = questionAbout(content, change);
    const QList<qsizetype> alike = analytesInUnit(content, from);
    const qsizetype others = offersOthers ? alike.size() - change.analytes.size() : 0;
    ExtraChoice also{others > 0 ? Text::tr("Also the %n other analyte(s) in %1", nullptr, others).arg(from)
                                : Text()};
    const QList<Text> answers{Text::tr("Convert"), Text::tr("Keep the numbers")};
    const int answer = askChoice(parent, question.text, answers.mid(question.convertible ? 0 : 1), &also);
    if (also.ticked)
        change.analytes = alike;
    const bool converts = question.convertible && answer == 0;
    Content next;
    return answer >= 0 &&
           runShowingProblems(parent,
                              [&] { next = (converts ? withUnitConverted : withUnitRenamed)(content, change); }) &&
           requestEdit(parent, document, next, "convert");
}

void requestUnitFromEditor(QWidget* parent, Document& document, qsizetype analyte, const QString& unit,
                           const std::function<void()>& ifRefused) {
    const auto request = [=, &document] {
        if (!requestUnitChange(parent, document, {{analyte}, unit}, true))
            ifRefused();
    };
    if (document.heldBy().isEmpty() && document.workflow().state == State::Draft &&
        !changesMeaning(document.content(), {{analyte}, unit}))
        request();
    else
        QTimer::singleShot(0, &document, request);
}

} // namespace miara
