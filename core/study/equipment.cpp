#include "core/study/equipment.h"

#include "core/text/cell_number.h"
#include "core/text/problem.h"

#include <QSet>

namespace miara {
namespace {

QDate certificateDay(const QString& text) {
    return text.size() == 10 ? QDate::fromString(text, Qt::ISODate) : QDate();
}

Text faultOfEquipmentField(const Equipment& item, const QString& field, const QString& text) {
    if (text.isEmpty())
        return field == u"capacity" || field == u"calibrated" ? Text() : Text::tr("A value is needed here.");
    if (field == u"kind" && std::ranges::count(equipmentKinds(), text, &Choice::id) == 0)
        return notAChoice(equipmentKinds(), text);
    const QString number = field == u"expanded" && text.endsWith(u'%') ? text.chopped(1) : text;
    if (QStringList{"capacity", "expanded", "k"}.contains(field) && !(parseCell(number).value > 0))
        return Text::tr("“%1” must be a number above zero.").arg(text);
    if (QStringList{"calibrated", "valid_until"}.contains(field) && !certificateDay(text).isValid())
        return Text::tr("“%1” must be a day, written as 2027-03-31.").arg(text);
    if (field == u"valid_until" && item.isExpiredOn(certificateDay(item.calibrated)))
        return Text::tr("It is before the day of calibration.");
    return {};
}

} // namespace

bool Equipment::isExpiredOn(QDate day) const {
    return certificateDay(validUntil).isValid() && day.isValid() && certificateDay(validUntil) < day;
}

QStringList Equipment::fields() const {
    return {name, kind, capacity, unit, expanded, k, certificate, calibrated, validUntil};
}

Equipment Equipment::fromFields(const QStringList& fields) {
    const auto at = [&](qsizetype index) { return fields.value(index).trimmed(); };
    return {at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8)};
}

const QList<Choice>& equipmentKinds() {
    static const QList<Choice> all{{"balance", Text::tr("balance")},
                                   {"pipette", Text::tr("pipette")},
                                   {"flask", Text::tr("volumetric flask")},
                                   {"burette", Text::tr("burette")},
                                   {"other", Text::tr("other equipment")}};
    return all;
}

const QList<Choice>& equipmentFields() {
    static const QList<Choice> all{{"name", Text::tr("Name")},
                                   {"kind", Text::tr("Kind")},
                                   {"capacity", Text::tr("Capacity")},
                                   {"unit", Text::tr("Unit")},
                                   {"expanded", Text::notation("U")},
                                   {"k", Text::notation("k")},
                                   {"certificate", Text::tr("Calibration certificate")},
                                   {"calibrated", Text::tr("Calibrated on")},
                                   {"valid_until", Text::tr("Valid until")}};
    return all;
}

void checkEquipment(const QList<Equipment>& list) {
    QSet<QString> names;
    for (const Equipment& item : list) {
        const Text place =
            Text::join({Text::tr("Equipment"), Text::tr("row %1").arg(names.size() + 1), item.name}, ", ");
        const QStringList texts = item.fields();
        for (qsizetype i = 0; i < texts.size(); ++i)
            if (const Text fault = faultOfEquipmentField(item, equipmentFields()[i].id, texts[i]); !fault.isEmpty())
                throw Problem(Text::join({place, equipmentFields()[i].label, fault}, ": "));
        if (names.contains(item.name))
            throw Problem(Text::join({place, Text::tr("Another item has this name.")}, ": "));
        names << item.name;
    }
}

// Capacities and tolerances in mL. Those of flasks (ISO 1042) and one-mark pipettes (ISO 648) are from published
// tables that quote the two standards, and those of burettes from a published table of class A. The standards' own
// texts were not at hand, so each name shows its tolerance, to be held against the one marked on the glass.
QList<Equipment> classAGlassware(Language language) {
    QList<Equipment> all;
    const auto add = [&](const char* kind, const Text& name, const QString& sizes) {
        for (const QString& size : sizes.split(u' ')) {
            const QStringList pair = size.split(u':');
            all << Equipment{name.arg(Text::typed(pair[0]), Text::typed(pair[1])).plain(language), kind, pair[0],
                             "mL", pair[1]};
        }
    };
    add("flask", Text::tr("Class A flask, %1 mL ± %2"),
        "5:0.025 10:0.025 20:0.04 25:0.04 50:0.06 100:0.10 200:0.15 250:0.15 500:0.25 1000:0.40 2000:0.60");
    add("pipette", Text::tr("Class A one-mark pipette, %1 mL ± %2"),
        "1:0.008 2:0.010 5:0.015 10:0.02 20:0.03 25:0.03 50:0.05 100:0.08");
    add("burette", Text::tr("Class A burette, %1 mL ± %2"), "10:0.02 25:0.03 50:0.05 100:0.10");
    return all;
}

} // namespace miara
