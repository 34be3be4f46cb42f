#include "core/study/form_names.h"

#include "core/study/steps.h"

namespace miara {
namespace {

QString ownFormNumber(const Content& content, const QString& form) {
    return content.setting(allAnalytes, Form{form}.ownNumber());
}

} // namespace

Text formNumber(const Content& content, const QString& form) {
    const QString own = ownFormNumber(content, form);
    return own.isEmpty() ? std::ranges::find(forms(), form, &Form::id)->number : own;
}

QString shortFormNumber(const Content& content, const QString& form) {
    const QString own = ownFormNumber(content, form);
    return own.isEmpty() ? form : own;
}

Text formMention(const Content& content, const QString& form) {
    const QString own = ownFormNumber(content, form);
    const Text& title = std::ranges::find(forms(), form, &Form::id)->title;
    return own.isEmpty() ? Text::tr("Form %2", "within a sentence; %1 is its title").arg(title, form) : own;
}

} // namespace miara
