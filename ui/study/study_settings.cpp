#include "ui/study/study_settings.h"

#include "core/analyses/plan/plan.h"

#include "core/study/relevance.h"
#include "core/study/rule_set.h"
#include "ui/common/dialogs.h"
#include "ui/plan/unit_question.h"

#include <QPointer>

namespace miara {

StudySettings::StudySettings(Document& document, QWidget* parent) : SettingsForm(parent), m_document(document) {
    connect(this, &SettingsForm::edited, this, &StudySettings::store);
    connect(this, &SettingsForm::sharingWanted, this, &StudySettings::share, Qt::QueuedConnection);
    connect(&document, &Document::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

void StudySettings::showEvent(QShowEvent* event) {
    refresh();
    SettingsForm::showEvent(event);
}

void StudySettings::refresh() {
    const Content& content = m_document.content();
    const qsizetype analyte = m_document.analyte();
    display(content, analyte, [&](const SettingKind& kind) {
        if (kind.is(SettingKind::Justification))
            return !content.setting(analyte, kind.key).isEmpty() ||
                   m_document.evaluator().of(report::step).first().fails(kind.key.section(u'.', 1));
        Evaluator& evaluator = m_document.evaluator();
        return isOffered(kind, evaluator.inputs()) && (!m_asked || m_asked(kind, evaluator));
    });
}

void StudySettings::store(const QString& key, const QString& value, bool own) {
    const qsizetype analyte = m_document.analyte();
    const auto restore = [self = QPointer(this)] {
        if (self)
            self->refresh();
    };
    if (key == plan::unit)
        return requestUnitFromEditor(window(), m_document, analyte, value, restore);
    Content next = m_document.content();
    // Analytes that are added later have other ranges.
    own = own || setsCriteria(next, key) || (listsLevels(settingKind(key)) && next.analytes.size() == 1) ||
          settingKind(key).role == SettingKind::Own || next.analytes[analyte].settings.contains(key);
    next.setSetting(own ? analyte : allAnalytes, key, value);
    if (next == m_document.content())
        return refresh();
    requestEditFromEditor(window(), m_document, withProposedRanges(m_document.content(), next), restore);
}

void StudySettings::share(const QString& key) {
    Content next = m_document.content();
    const SettingKind& kind = settingKind(key);
    const QString own = next.setting(m_document.analyte(), key);
    const QString common = next.setting(allAnalytes, key);
    const auto named = [&](const QString& value) {
        return value.isEmpty() ? Text::tr("not set") : kind.shown(value);
    };
    const int answer = own == common
                           ? 0
                           : askChoice(this,
                                       Text::tr("%1: this analyte has %2, and the common value is %3.")
                                           .arg(kind.label, named(own), named(common)),
                                       {Text::tr("Take the common value"), Text::tr("Give this one to all")});
    next.setSetting(m_document.analyte(), key, common);
    if (answer == 1) {
        next.setSetting(allAnalytes, key, own);
        for (Analyte& each : next.analytes)
            each.settings.remove(key);
    }
    if (answer >= 0)
        requestEdit(this, m_document, next);
    refresh();
}

} // namespace miara
