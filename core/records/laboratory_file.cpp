#include "core/records/laboratory_file.h"

#include "core/files/files.h"
#include "core/files/json.h"
#include "core/study/setting_kinds.h"

#include <QFileInfo>

namespace miara {

/// Versions 2 and 3 only add settings, appointments and equipment, so an earlier file is read as it stands.
constexpr int laboratoryFormatVersion = 3;

LockedKey loadKey(const QString& path) {
    const QByteArray bytes = readFile(path);
    return withPathInProblems(path, [&] {
        JsonReader reader = JsonReader::ofFile(bytes, "miara-key", 1);
        LockedKey key{reader.text("name"),
                      reader.text("public_key"),
                      reader.text("salt"),
                      reader.whole("passes"),
                      reader.whole("kibibytes"),
                      reader.text("nonce"),
                      reader.text("encrypted_secret")};
        reader.finish();
        return key;
    });
}

void saveNewKey(const QString& path, const LockedKey& key) {
    if (QFileInfo::exists(path))
        throw Problem(aboutFile(path, Text::tr("The file exists already, and a key never replaces one.")));
    writeFile(path,
              readableJson({{"format", "miara-key"},
                            {"version", 1},
                            {"name", key.name},
                            {"public_key", key.publicKey},
                            {"salt", key.salt},
                            {"passes", key.passes},
                            {"kibibytes", key.kibibytes},
                            {"nonce", key.nonce},
                            {"encrypted_secret", key.secret}}),
              OwnFile::Key);
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
}

Laboratory loadLaboratory(const QString& path) {
    const QByteArray bytes = readFile(path);
    return withPathInProblems(path, [&] {
        JsonReader reader = JsonReader::ofFile(bytes, "miara-laboratory", laboratoryFormatVersion);
        const auto member = [](JsonReader& one) {
            return StaffMember{one.text("name"),       one.text("role"),  one.text("public_key"),
                               one.text("from"),       one.text("until"), one.text("appointed_by"),
                               one.text("appointment")};
        };
        Laboratory laboratory{reader.texts("settings"),     reader.list("staff", member),
                              reader.flag("self_approval"), reader.text("self_approval_until"),
                              reader.text("signed_at"),     reader.text("signer_key"),
                              reader.text("signature")};
        laboratory.equipment = reader.list("equipment", [](JsonReader& one) {
            QStringList fields;
            for (const Choice& field : equipmentFields())
                fields << one.text(field.id);
            return Equipment::fromFields(fields);
        });
        reader.finish();
        for (const QString& key : laboratory.settings.keys())
            if (findSettingKind(key) == nullptr)
                throw reader.damaged("settings/" + key);
        checkLaboratory(laboratory);
        return laboratory;
    });
}

void saveLaboratory(const QString& path, const Laboratory& laboratory) {
    if (ownFileAt(path) == OwnFile::Laboratory) {
        // Old signatures are judged by this list, so only its own managers may change it, and nobody drops off it.
        const Laboratory before = loadLaboratory(path);
        const bool keepsAll = std::ranges::equal(before.staff, laboratory.staff.mid(0, before.staff.size()), {},
                                                 &StaffMember::publicKey, &StaffMember::publicKey);
        if (!keepsAll)
            throw Problem(
                aboutFile(path, Text::tr("This is a laboratory file, and is not replaced. Choose another name.")));
        if (!before.managersAt(laboratory.signedAt).contains(laboratory.signerKey))
            throw Refusal(Text::tr("Only a manager on the staff list may sign the laboratory file."));
    }
    QJsonArray staff;
    for (const StaffMember& member : laboratory.staff)
        staff << QJsonObject{{"name", member.name},
                             {"role", member.role},
                             {"public_key", member.publicKey},
                             {"from", member.from},
                             {"until", member.until},
                             {"appointed_by", member.appointedBy},
                             {"appointment", member.appointment}};
    QJsonArray equipment;
    for (const Equipment& item : laboratory.equipment) {
        QJsonObject object;
        for (const QString& text : item.fields())
            object.insert(equipmentFields()[object.size()].id, text);
        equipment << object;
    }
    writeFile(path,
              readableJson({{"format", "miara-laboratory"},
                            {"version", laboratoryFormatVersion},
                            {"settings", toJsonObject(laboratory.settings)},
                            {"staff", staff},
                            {"equipment", equipment},
                            {"self_approval", laboratory.selfApproval},
                            {"self_approval_until", laboratory.selfApprovalUntil},
                            {"signed_at", laboratory.signedAt},
                            {"signer_key", laboratory.signerKey},
                            {"signature", laboratory.signature}}),
              OwnFile::Laboratory);
}

} // namespace miara
