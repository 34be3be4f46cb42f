#include "core/files/json.h"
#include "core/stats/outcome.h"
#include "core/study/catalogue.h"
#include "core/study/digest.h"
#include "core/study/rule_set.h"
#include "core/text/units.h"
#include "core/threads/memo.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringDecoder>

#include <cmath>
#include <map>
#include <memory>

// Reads a rule set. People write these by hand, so each refusal says what was expected.
namespace miara {
namespace {

constexpr qsizetype largestRules = 200'000;

/// One object of the file, which may have only the keys that are named.
class RulesObject {
public:
    RulesObject(const QJsonValue& value, QString place, const QStringList& keys)
        : m_object(value.toObject()), m_place(std::move(place)) {
        if (!value.isObject())
            throw fault({}, Text::tr("Keys and values between { and } are expected here."));
        for (const QString& key : keys.isEmpty() ? QStringList() : m_object.keys())
            if (!keys.contains(key))
                throw fault(key, Text::tr("There is no such key. Use one of: %1.").arg(keys.join(", ")));
    }

    [[nodiscard]] Problem fault(const QString& key, const Text& cause) const {
        return Problem(Text::join({key.isEmpty() ? m_place : placeOf(key), cause}, ": "));
    }
    [[nodiscard]] QStringList keys() const { return m_object.keys(); }
    [[nodiscard]] bool has(const QString& key) const { return m_object.contains(key); }
    void require(const QString& key) const {
        if (!has(key))
            throw fault(key, Text::tr("A value is needed here."));
    }

    [[nodiscard]] QString text(const QString& key) const {
        return has(key) ? textIn(m_object[key], key) : QString();
    }

    /// One text for both languages, or one for each.
    [[nodiscard]] Text words(const QString& key) const {
        if (!m_object[key].isObject())
            return text(key);
        const RulesObject both = child(key, {"en", "pl"});
        if (both.keys().size() == 1)
            return both.text(both.keys().front());
        both.require("en");
        return Text::inLanguages(both.text("en"), both.text("pl"));
    }

    [[nodiscard]] RulesObject child(const QString& key, const QStringList& keys) const {
        return {has(key) ? m_object[key] : QJsonObject(), placeOf(key), keys};
    }

    [[nodiscard]] QList<RulesObject> children(const QString& key, const QStringList& keys) const {
        QList<RulesObject> all;
        for (const QJsonValue value : list(key))
            all.emplace_back(value, QString("%1[%2]").arg(placeOf(key)).arg(all.size() + 1), keys);
        return all;
    }

    [[nodiscard]] QStringList texts(const QString& key) const {
        QStringList all;
        for (const QJsonValue value : list(key))
            all << textIn(value, key);
        return all;
    }

private:
    [[nodiscard]] QString placeOf(const QString& key) const {
        return m_place.isEmpty() ? key : m_place + u'/' + key;
    }

    [[nodiscard]] QJsonArray list(const QString& key) const {
        if (has(key) && !m_object[key].isArray())
            throw fault(key, Text::tr("A list between [ and ] is expected here."));
        return m_object[key].toArray();
    }

    [[nodiscard]] QString textIn(const QJsonValue& value, const QString& key) const {
        QString text = value.isDouble() ? cellText(value.toDouble())
                       : value.isBool() ? QString(value.toBool() ? "yes" : "no")
                                        : value.toString().trimmed();
        if (text.isEmpty())
            throw fault(key, Text::tr("A text or a number is expected here."));
        return text;
    }

    QJsonObject m_object;
    QString m_place;
};

/// Qt's parser would keep the later of two without a word.
void refuseRepeatedKeys(const QString& text) {
    static const QRegularExpression token(R"re("((?:[^"\\]++|\\.)*+)"(\s*:)?|[{}])re");
    QList<QStringList> open;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.capturedView() == u"{")
            open.emplace_back();
        else if (match.capturedView() == u"}")
            open.removeLast();
        else if (match.hasCaptured(2) && open.last().contains(match.captured(1)))
            throw Problem(Text::tr("Line %1: the key “%2” stands twice.")
                              .arg(text.left(match.capturedStart()).count(u'\n') + 1, match.captured(1)));
        else if (match.hasCaptured(2))
            open.last() << match.captured(1);
    }
}

/// 1,000 could be one, or a thousand.
void refuseComma(const RulesObject& object, const QString& key) {
    if (object.text(key).contains(u','))
        throw object.fault(key, Text::tr("Write numbers with a decimal point, and without commas."));
}

Tolerance amountIn(const RulesObject& object, const QString& key) {
    refuseComma(object, key);
    try {
        return parseTolerance(object.text(key));
    } catch (const Problem& problem) {
        throw object.fault(key, problem.message);
    }
}

BandEdge borderIn(const RulesObject& object, const QString& including, const QString& excluding) {
    if (object.has(including) && object.has(excluding))
        throw object.fault(excluding, Text::tr("%1 and %2 cannot be used together.").arg(including, excluding));
    const QString key = object.has(excluding) ? excluding : including;
    BandEdge border{.isLowest = object.text(key) == u"lowest", .included = key == including};
    if (border.isLowest || !object.has(key))
        return border;
    border.amount = amountIn(object, key);
    if (std::exchange(border.amount.relative, false))
        border.amount.unit = "%";
    if (border.amount.unit.isEmpty())
        throw object.fault(key, Text::tr("A border needs its unit, as in “10 µg/kg”."));
    return border;
}

void readLimit(const RulesObject& object, RuleSetCriterion& criterion) {
    static const QRegularExpression fraction(R"(^([1-9]\d{0,3})/([1-9]\d{0,3})$)");
    object.require("limit");
    const QRegularExpressionMatch share = fraction.match(object.text("limit"));
    Tolerance& limit = criterion.limit;
    limit = share.hasMatch() ? Tolerance{100 * share.captured(1).toDouble() / share.captured(2).toDouble(), true}
                             : amountIn(object, "limit");
    criterion.written = share.hasMatch() ? share.captured() : limit.text({});
    const bool bare = !limit.relative && limit.unit.isEmpty();
    const CriterionKind::Measure measure = criterion.kind->measure;
    const bool isAmount = measure == CriterionKind::OfLevel || measure == CriterionKind::OfLegalLimit;
    if (limit.amount == 0)
        throw object.fault("limit", Text::tr("“%1” must be above zero.").arg(object.text("limit")));
    if (isAmount && bare)
        throw object.fault("limit",
                           Text::tr("Write it as a percentage, as a fraction such as 2/3, or with its unit."));
    if (!isAmount && (!bare || (measure == CriterionKind::Count && limit.amount != std::trunc(limit.amount))))
        throw object.fault("limit", measure == CriterionKind::Count
                                        ? Text::tr("A whole number is expected here.")
                                        : Text::tr("A number with no unit is expected here."));
}

RuleSetCriterion readCriterion(const RulesObject& object, const RuleSet& rules) {
    object.require("criterion");
    const QList<CriterionKind>& kinds = catalogue().criteria;
    const auto kind = std::ranges::find(kinds, object.text("criterion"), &CriterionKind::key);
    QList<Choice> known;
    if (kind == kinds.end()) {
        std::ranges::transform(kinds, std::back_inserter(known), [](const auto& each) { return Choice{each.key}; });
        throw object.fault("criterion", notAChoice(known, object.text("criterion")));
    }
    RuleSetCriterion criterion{
        .kind = &*kind,
        .group = object.text("group"),
        .from = borderIn(object, "from", "above"),
        .to = borderIn(object, "up_to", "below"),
        .source = Text::join({object.has("source") ? object.words("source") : rules.source, object.words("clause")},
                             ", ")};
    readLimit(object, criterion);
    if (object.has("group") && std::ranges::count(rules.groups, criterion.group, &AnalyteGroup::id) == 0)
        throw object.fault("group", Text::tr("The set has no group “%1”.").arg(criterion.group));
    if (criterion.isBanded() && (kind->measure == CriterionKind::Count || kind->measure == CriterionKind::Factor))
        throw object.fault({}, Text::tr("This criterion cannot have bands."));
    if (kind->measure == CriterionKind::OfLegalLimit && rules.legalLimit.isEmpty() &&
        (criterion.isBanded() || criterion.limit.relative))
        throw object.fault({}, Text::tr("This follows from the legal limit, so the set must name one under “%1”.")
                                   .arg(QString("legal_limit")));
    const Tolerance& from = criterion.from.amount;
    const Tolerance& to = criterion.to.amount;
    if (from.isSet() && to.isSet() && !stats::atMost(from.amount * conversionFactor(from.unit, to.unit), to.amount))
        throw object.fault({},
                           Text::tr("The band ends before it begins, or its borders' units do not go together."));
    return criterion;
}

AnalyteGroup readGroup(const RulesObject& object, const RuleSet& rules) {
    object.require("id");
    object.require("name");
    if (std::ranges::count(rules.groups, object.text("id"), &AnalyteGroup::id) > 0)
        throw object.fault("id", Text::tr("Another group has this id."));
    const QString needs = object.text("needs_legal_limit");
    if (!needs.isEmpty() && needs != u"yes" && needs != u"no")
        throw object.fault("needs_legal_limit", notAChoice({{"true"}, {"false"}}, needs));
    return {object.text("id"), object.words("name"), object.texts("analytes"), needs != u"no"};
}

QString readSetting(const RulesObject& settings, const QString& key) {
    const auto kind = std::ranges::find(settingKinds(), key, &SettingKind::key);
    if (kind == settingKinds().end())
        throw settings.fault(key, Text::tr("There is no setting “%1”.").arg(key));
    const bool ofStudy = kind->step.isEmpty() || kind->role == SettingKind::Own ||
                         kind->is(SettingKind::Evidence) || kind->is(SettingKind::Confirmation) ||
                         kind->is(SettingKind::OfRules) ||
                         (kind->is(SettingKind::PerAnalyte) && !kind->is(SettingKind::ByLevel));
    if (ofStudy)
        throw settings.fault(key, Text::tr("This is entered in each study, and a rule set cannot set it."));
    QString value = settings.text(key);
    if (!kind->isProse() && kind->type != SettingKind::Line)
        refuseComma(settings, key);
    if (const Text fault = kind->fault(value); !fault.isEmpty())
        throw settings.fault(key, fault);
    if (kind->type == SettingKind::Limit && parseCell(value).kind == CellKind::Number)
        throw settings.fault(key, Text::tr("Write it as a percentage, or with its unit."));
    return value;
}

RuleSet readRules(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    JsonReader::ofFile(bytes, "miara-rules", 1);
    refuseRepeatedKeys(text);
    const RulesObject top(
        QJsonDocument::fromJson(bytes).object(), {},
        {"format", "version", "name", "source", "legal_limit", "remark", "groups", "settings", "criteria"});
    top.require("name");
    top.require("source");
    RuleSet rules{.name = top.words("name"),

                  .source = top.words("source"),
                  .legalLimit = top.words("legal_limit"),
                  .remark = top.words("remark"),
                  .sha256 = sha256(bytes)};
    for (const RulesObject& group : top.children("groups", {"id", "name", "analytes", "needs_legal_limit"}))
        rules.groups << readGroup(group, rules);
    const RulesObject settings = top.child("settings", {});
    for (const QString& key : settings.keys())
        rules.settings.insert(key, readSetting(settings, key));
    for (const RulesObject& criterion : top.children(
             "criteria", {"criterion", "group", "from", "above", "up_to", "below", "limit", "source", "clause"}))
        rules.criteria << readCriterion(criterion, rules);
    if (rules.settings.isEmpty() && rules.criteria.isEmpty())
        throw Problem(Text::tr("The rule set has neither criteria nor settings."));
    return rules;
}

} // namespace

QString textOfRules(const QByteArray& bytes) {
    if (bytes.size() > largestRules)
        throw Problem(Text::tr("The file is too large for a rule set."));
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    QString text = decoder(bytes);
    if (decoder.hasError())
        throw Problem(Text::tr("A rule set is a text file in UTF-8, and this is not."));
    parseRuleSet(text);
    return text;
}

const RuleSet& parseRuleSet(const QString& text) {
    // It has no limit, so a reference stays good.
    static Memo<QString, std::shared_ptr<const RuleSet>> known;
    return *known.get(text, [&] { return std::make_shared<const RuleSet>(readRules(text)); });
}

} // namespace miara
