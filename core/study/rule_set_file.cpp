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
    [[nodiscard]] Text words(const QString& key) const { return has(key) ? wordsIn(m_object[key], key) : Text(); }

    [[nodiscard]] QList<Text> listOfWords(const QString& key) const {
        QList<Text> all;
        for (const QJsonValue value : list(key))
            all << wordsIn(value, key);
        return all;
    }

    [[nodiscard]] std::optional<bool> flag(const QString& key) const {
        const QString value = text(key);
        if (!value.isEmpty() && value != u"yes" && value != u"no")
            throw fault(key, notAChoice({{"true"}, {"false"}}, value));
        return value.isEmpty() ? std::nullopt : std::optional(value == u"yes");
    }

    [[nodiscard]] bool isNull(const QString& key) const { return m_object[key].isNull(); }
    [[nodiscard]] bool isList(const QString& key) const { return m_object[key].isArray(); }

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

    [[nodiscard]] Text wordsIn(const QJsonValue& value, const QString& key) const {
        if (!value.isObject())
            return textIn(value, key);
        const RulesObject both(value, placeOf(key), {"en", "pl"});
        if (both.keys().size() == 1)
            return both.text(both.keys().front());
        both.require("en");
        return Text::inLanguages(both.text("en"), both.text("pl"));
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
void refuseComma(const RulesObject& object, const QString& key, const QString& text) {
    if (text.contains(u','))
        throw object.fault(key, Text::tr("Write numbers with a decimal point, and without commas."));
}

Tolerance amountIn(const RulesObject& object, const QString& key, const QString& text) {
    refuseComma(object, key, text);
    try {
        return parseTolerance(text);
    } catch (const Problem& problem) {
        throw object.fault(key, problem.message);
    }
}

/// "10 µg/kg", "lowest" or "1.5 × limit".
BandEdge levelIn(const RulesObject& object, const QString& key, const QString& text) {
    static const QStringList names{"", "lowest", "highest", "limit"};
    static const QRegularExpression multiple(R"(^(?:(\d+(?:\.\d+)?)\s*[×x*]?\s*)?(lowest|highest|limit)$)");
    if (const QRegularExpressionMatch match = multiple.match(text); match.hasMatch()) {
        const double times = match.hasCaptured(1) ? match.captured(1).toDouble() : 1;
        if (!(times > 0))
            throw object.fault(key, Text::tr("“%1” must be above zero.").arg(text));
        return {.of = static_cast<BandEdge::Of>(names.indexOf(match.captured(2))), .times = times};
    }
    refuseComma(object, key, text);
    const Text expected = Text::tr("A border needs its unit, as in “10 µg/kg”, or is a multiple of lowest, highest "
                                   "or limit, as in “1.5 × limit”.");
    static const QRegularExpression misspelt(R"([×*]|\sx\s|lowest|highest|limit)");
    if (text.contains(misspelt))
        throw object.fault(key, expected);
    BandEdge border{amountIn(object, key, text)};
    if (std::exchange(border.amount.relative, false))
        border.amount.unit = "%";
    if (border.amount.unit.isEmpty())
        throw object.fault(key, expected);
    return border;
}

void refuseTogether(const RulesObject& object, const QString& key, const QStringList& others) {
    for (const QString& other : others)
        if (object.has(key) && object.has(other))
            throw object.fault(other, Text::tr("%1 and %2 cannot be used together.").arg(key, other));
}

BandEdge borderIn(const RulesObject& object, const QString& including, const QString& excluding) {
    refuseTogether(object, including, {excluding});
    const QString key = object.has(excluding) ? excluding : including;
    BandEdge border = object.has(key) ? levelIn(object, key, object.text(key)) : BandEdge();
    border.included = key == including;
    return border;
}

const CriterionKind* kindIn(const RulesObject& object, const QString& key) {
    const QList<CriterionKind>& kinds = catalogue().criteria;
    if (const auto kind = std::ranges::find(kinds, object.text(key), &CriterionKind::key); kind != kinds.end())
        return &*kind;
    QList<Choice> known;
    std::ranges::transform(kinds, std::back_inserter(known), [](const auto& each) { return Choice{each.key}; });
    throw object.fault(key, notAChoice(known, object.text(key)));
}

void readLimit(const RulesObject& object, RuleSetCriterion& criterion) {
    static const QRegularExpression fraction(R"(^([1-9]\d{0,3})/([1-9]\d{0,3})$)");
    object.require("limit");
    const QRegularExpressionMatch share = fraction.match(object.text("limit"));
    Tolerance& limit = criterion.limit;
    limit = share.hasMatch() ? Tolerance{100 * share.captured(1).toDouble() / share.captured(2).toDouble(), true}
                             : amountIn(object, "limit", object.text("limit"));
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

void readTie(const RulesObject& object, RuleSetCriterion& criterion, const RuleSet& rules) {
    refuseTogether(object, "as", {"as_found"});
    criterion.asFound = object.has("as_found");
    const QString key = criterion.asFound ? "as_found" : "as";
    criterion.tiedTo = kindIn(object, key);
    if (criterion.kind->measure != CriterionKind::OfLevel || criterion.tiedTo->measure != CriterionKind::OfLevel ||
        criterion.tiedTo == criterion.kind)
        throw object.fault(key, Text::tr("Only two different limits on the scatter or the error of results can be "
                                         "tied to each other."));
    if (!criterion.asFound && std::ranges::count(rules.criteria, criterion.tiedTo, &RuleSetCriterion::kind) == 0)
        throw object.fault(key, Text::tr("The set has no criterion “%1” above this one.").arg(object.text(key)));
    criterion.limit = {100, true};
    if (object.has("limit"))
        readLimit(object, criterion);
    if (!criterion.limit.relative)
        throw object.fault("limit", Text::tr("Here it is a share of the other figure, such as 2/3 or 50 %."));
}

void checkBand(const RulesObject& object, const RuleSetCriterion& criterion, const RuleSet& rules) {
    const CriterionKind::Measure measure = criterion.kind->measure;
    if (criterion.isBanded() && (measure == CriterionKind::Count || measure == CriterionKind::Factor))
        throw object.fault({}, Text::tr("This criterion cannot have bands."));
    const BandEdge& from = criterion.from;
    const BandEdge& to = criterion.to;
    const bool followsLimit =
        from.of == BandEdge::LegalLimit || to.of == BandEdge::LegalLimit ||
        criterion.at.of == BandEdge::LegalLimit || criterion.withLegalLimit.has_value() ||
        (measure == CriterionKind::OfLegalLimit && (criterion.isBanded() || criterion.limit.relative));
    if (followsLimit && rules.legalLimit.isEmpty())
        throw object.fault({}, Text::tr("This follows from the legal limit, so the set must name one under “%1”.")
                                   .arg(QString("legal_limit")));
    const bool reversed =
        from.amount.isSet() && to.amount.isSet()
            ? !stats::atMost(from.amount.amount * conversionFactor(from.amount.unit, to.amount.unit),
                             to.amount.amount)
            : from.of != BandEdge::Nothing && from.of == to.of && from.times > to.times;
    if (reversed)
        throw object.fault({},
                           Text::tr("The band ends before it begins, or its borders' units do not go together."));
}

/// One for each level that is listed under "at", or the one with a band.
QList<RuleSetCriterion> readLevels(const RulesObject& object, RuleSetCriterion criterion) {
    for (const QString key : {"limit", "as", "as_found"})
        if (object.has(key))
            throw object.fault(key, Text::tr("A level that must be measured has no limit."));
    if (criterion.isBanded() && !object.has("at"))
        return {criterion};
    object.require("at");
    QList<RuleSetCriterion> all;

    for (const QString& text : object.isList("at") ? object.texts("at") : QStringList(object.text("at"))) {
        criterion.at = levelIn(object, "at", text);
        all << criterion;
    }
    if (all.isEmpty())
        throw object.fault("at", Text::tr("A value is needed here."));
    return all;
}

QList<RuleSetCriterion> readCriteria(const RulesObject& object, const RuleSet& rules) {
    object.require("criterion");
    RuleSetCriterion criterion{
        .kind = kindIn(object, "criterion"),
        .group = object.text("group"),
        .from = borderIn(object, "from", "above"),
        .to = borderIn(object, "up_to", "below"),
        .source = Text::join({object.has("source") ? object.words("source") : rules.source, object.words("clause")},
                             ", "),
        .withLegalLimit = object.flag("with_legal_limit")};
    const bool isLevel = criterion.kind->measure == CriterionKind::Level;
    if (!isLevel && object.has("at"))
        throw object.fault("at", Text::tr("This is only for a level that must be measured."));
    if (!isLevel && (object.has("as") || object.has("as_found")))
        readTie(object, criterion, rules);
    else if (!isLevel)
        readLimit(object, criterion);
    if (object.has("group") && std::ranges::count(rules.groups, criterion.group, &AnalyteGroup::id) == 0)
        throw object.fault("group", Text::tr("The set has no group “%1”.").arg(criterion.group));
    QList<RuleSetCriterion> all = isLevel ? readLevels(object, criterion) : QList<RuleSetCriterion>(1, criterion);
    for (const RuleSetCriterion& each : std::as_const(all))
        checkBand(object, each, rules);
    return all;
}

/// A chain of ties could close into a circle.
void refuseChains(const RulesObject& top, const RuleSet& rules) {
    for (const RuleSetCriterion& each : rules.criteria)
        if (each.tiedTo != nullptr && !each.asFound && std::ranges::any_of(rules.criteria, [&](const auto& other) {
                return other.kind == each.tiedTo && other.tiedTo != nullptr;
            }))
            throw top.fault("criteria", Text::tr("“%1” is tied to “%2”, which is itself tied to another.")
                                            .arg(each.kind->key, each.tiedTo->key));
}

AnalyteGroup readGroup(const RulesObject& object, const RuleSet& rules) {
    object.require("id");
    object.require("name");
    if (std::ranges::count(rules.groups, object.text("id"), &AnalyteGroup::id) > 0)
        throw object.fault("id", Text::tr("Another group has this id."));
    return {object.text("id"), object.words("name"), object.texts("analytes"),
            object.flag("needs_legal_limit").value_or(true), object.listOfWords("unchecked")};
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
    if (settings.isNull(key) && kind->type == SettingKind::Limit)
        return {};
    QString value = settings.text(key);
    if (!kind->isProse() && kind->type != SettingKind::Line)
        refuseComma(settings, key, value);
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
    const RulesObject top(QJsonDocument::fromJson(bytes).object(), {},
                          {"format", "version", "name", "source", "legal_limit", "remark", "unchecked", "groups",
                           "settings", "criteria"});
    top.require("name");
    top.require("source");
    RuleSet rules{.name = top.words("name"),

                  .source = top.words("source"),
                  .legalLimit = top.words("legal_limit"),
                  .remark = top.words("remark"),
                  .unchecked = top.listOfWords("unchecked"),
                  .sha256 = sha256(bytes)};
    for (const RulesObject& group :
         top.children("groups", {"id", "name", "analytes", "needs_legal_limit", "unchecked"}))
        rules.groups << readGroup(group, rules);
    const RulesObject settings = top.child("settings", {});
    for (const QString& key : settings.keys())
        rules.settings.insert(key, readSetting(settings, key));
    for (const RulesObject& criterion :
         top.children("criteria", {"criterion", "group", "with_legal_limit", "at", "from", "above", "up_to",
                                   "below", "limit", "as", "as_found", "source", "clause"}))
        rules.criteria += readCriteria(criterion, rules);
    refuseChains(top, rules);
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
