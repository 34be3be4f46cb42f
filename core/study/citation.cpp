#include "core/study/citation.h"

#include "core/study/common_names.h"
#include "core/study/steps.h"
#include "core/study/table_kinds.h"
#include "core/text/problem.h"

namespace miara {
namespace {

void storeCitation(Content& content, qsizetype analyte, const Citation& citation) {
    content.setSetting(analyte, takenOver::study, citation.study);
    content.setSetting(analyte, takenOver::revision, citation.revision);
    content.setSetting(analyte, takenOver::fingerprint, citation.fingerprint);
    content.setSetting(analyte, takenOver::steps, citation.steps.join(u';'));
}

Refusal citationStands(const QString& analyte, const Citation& citation) {
    return Refusal(Text::join(
        {analyte, Text::tr("What was taken over from %1 cannot be changed, nor can the analyte's name or unit. To "
                           "enter your own data, first give up what was taken over.")
                      .arg(citation.source())},
        ": "));
}

} // namespace

Text Citation::source() const {
    return Text::tr("study %1, revision %2, fingerprint %3").arg(study, revision, fingerprint);
}

Text Citation::subject() const {
    QList<Text> titles;
    for (const Step& each : miara::steps())
        if (steps.contains(each.id))
            titles << each.title;
    return Text::join(titles, "; ");
}

Text Citation::statement() const {
    return !exists() ? Text()
                     : Text::tr("Taken over from %1: %2. Those data were not measured again; they are calculated "
                                "here anew, and judged by this study's criteria.")
                           .arg(source(), subject());
}

Citation citationOf(const Analyte& analyte) {
    const QMap<QString, QString>& own = analyte.settings;
    return {own.value(takenOver::study), own.value(takenOver::revision), own.value(takenOver::fingerprint),
            own.value(takenOver::steps).split(u';', Qt::SkipEmptyParts)};
}

ContentPart citedPart(const Content& content, qsizetype analyte, const QStringList& steps) {
    ContentPart part;
    for (const TableKind& kind : tableKinds())
        if (!kind.shared && steps.contains(kind.step))
            part.tables.insert(kind.id, content.table(analyte, kind.id));
    // Standards alone hold however a sample is prepared. What else is cited with them was measured on prepared
    // samples.
    const int own = SettingKind::OfDesign | (steps.size() > 1 ? 0 : SettingKind::OfMethod);
    for (const SettingKind& kind : settingKinds())
        if (kind.role == SettingKind::Ordinary && (kind.traits & own) == 0 && steps.contains(kind.step))
            part.settings.insert(kind.key, content.setting(analyte, kind.key));
    return part;
}

Content withCited(Content content, qsizetype analyte, const Citation& citation, const ContentPart& part) {
    content = withoutCited(std::move(content), analyte);
    for (const auto& [id, table] : part.tables.asKeyValueRange())
        content.setTable(analyte, id, table);
    for (const auto& [key, value] : part.settings.asKeyValueRange())
        content.setSetting(analyte, key, value);
    storeCitation(content, analyte, citation);
    return content;
}

Content withoutCited(Content content, qsizetype analyte) {
    const ContentPart part = citedPart(content, analyte, citationOf(content.analytes.at(analyte)).steps);
    for (const QString& id : part.tables.keys())
        content.analytes[analyte].tables.remove(id);
    for (const QString& key : part.settings.keys())
        content.analytes[analyte].settings.remove(key);
    storeCitation(content, analyte, {});
    return content;
}

void requireCitationsKept(const Content& before, const Content& after) {
    for (qsizetype was = 0; was < before.analytes.size(); ++was) {
        const Analyte& analyte = before.analytes[was];
        if (!analyte.settings.contains(takenOver::study))
            continue;
        const bool inPlace = was < after.analytes.size() && after.analytes[was].name == analyte.name;
        const qsizetype is = inPlace ? was : after.indexOf(analyte.name);
        if (is < 0 || (after.analytes[is] == analyte && after.shared.settings == before.shared.settings))
            continue;
        const Citation citation = citationOf(analyte);
        if (citationOf(after.analytes[is]) != citation ||
            after.setting(is, plan::unit) != before.setting(was, plan::unit) ||
            citedPart(after, is, citation.steps) != citedPart(before, was, citation.steps))
            throw citationStands(analyte.name, citation);
    }
    for (const Analyte& analyte : after.analytes)
        if (analyte.settings.contains(takenOver::study) &&
            !citationOf(before.analytes.value(before.indexOf(analyte.name))).exists())
            throw citationStands(analyte.name, citationOf(analyte));
}

} // namespace miara
