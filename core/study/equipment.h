#pragma once

#include "core/text/choice.h"

#include <QDate>
#include <QStringList>

namespace miara {

/// A balance, pipette or the like, with what its certificate says. Every member is text, as it was typed.
struct Equipment {
    QString name{};
    QString kind{};     ///< one of `equipmentKinds`
    QString capacity{}; ///< may be empty
    QString unit{};
    QString expanded{}; ///< U, in the unit or in per cent; the tolerance of class A glassware
    QString k{};        ///< empty only for class A glassware
    QString certificate{};
    QString calibrated{}; ///< ISO 8601 days
    QString validUntil{};

    [[nodiscard]] bool measuresVolume() const {
        return kind == u"flask" || kind == u"pipette" || kind == u"burette";
    }
    [[nodiscard]] bool isExpiredOn(QDate day) const;
    /// In the order of `equipmentFields`.
    [[nodiscard]] QStringList fields() const;
    static Equipment fromFields(const QStringList& fields);
};

const QList<Choice>& equipmentKinds();
/// With their keys in the laboratory file.
const QList<Choice>& equipmentFields();

/// Throws Problem, naming the item and its field.
void checkEquipment(const QList<Equipment>& list);

/// Flasks, pipettes and burettes, named in that language.
QList<Equipment> classAGlassware(Language language);

} // namespace miara
