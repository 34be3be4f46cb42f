#include "core/records/laboratory.h"

#include "core/study/digest.h"
#include "core/study/setting_kinds.h"
#include "core/study/workflow.h"

#include <QDateTime>

namespace miara {
namespace {

bool notAfter(const QString& first, const QString& second) {
    return QDateTime::fromString(first, Qt::ISODateWithMs) <= QDateTime::fromString(second, Qt::ISODateWithMs);
}

QString laboratoryDigest(const Laboratory& laboratory) {
    Digest digest("miara laboratory 1");
    digest.add(laboratory.settings).add(laboratory.staff.size());
    for (const StaffMember& member : laboratory.staff)
        digest.add(member.name).add(member.role).add(member.publicKey).add(member.from).add(member.until);
    digest.add(laboratory.selfApproval ? 1 : 0)
        .add(laboratory.selfApprovalUntil)
        .add(laboratory.signedAt)
        .add(laboratory.signerKey);
    // Last, so that a file with none keeps the digest that it was signed with.
    for (const Equipment& item : laboratory.equipment)
        for (const QString& field : item.fields())
            digest.add(field);
    return digest.hex();
}

QString appointmentDigest(const StaffMember& member) {
    return Digest("miara appointment 1").add(member.name).add(member.publicKey).hex();
}

bool signerIsManager(const Laboratory& laboratory) {
    const StaffMember* signer = laboratory.member(laboratory.signerKey, laboratory.signedAt);
    return signer != nullptr && signer->isManager();
}

} // namespace

bool StaffMember::servesAt(const QString& when) const {
    return (from.isEmpty() || notAfter(from, when)) && (until.isEmpty() || !notAfter(until, when));
}

const StaffMember* Laboratory::member(const QString& publicKey, const QString& when) const {
    const auto found = std::ranges::find_if(
        staff, [&](const StaffMember& one) { return one.publicKey == publicKey && one.servesAt(when); });
    return found == staff.end() ? nullptr : &*found;
}

bool Laboratory::allowsSelfApproval(const QString& when) const {
    return selfApproval || (!selfApprovalUntil.isEmpty() && !notAfter(selfApprovalUntil, when));
}

QStringList Laboratory::managersAt(const QString& when) const {
    QStringList keys;
    for (const StaffMember& one : staff)
        if (one.isManager() && one.servesAt(when))
            keys << one.publicKey;
    return keys;
}

bool Laboratory::descendsFrom(QStringList managers) const {
    for (qsizetype i = 0; i < managers.size(); ++i)
        for (const StaffMember& one : staff)
            if (one.appointedBy == managers[i] && !managers.contains(one.publicKey) &&
                signatureHolds(one.appointment, appointmentDigest(one), one.appointedBy))
                managers << one.publicKey;
    return managers.contains(signerKey);
}

void Laboratory::appoint(const QString& name, const QString& role, const QString& publicKey, const QString& now) {
    const bool known = std::ranges::count(staff, publicKey, &StaffMember::publicKey) > 0;
    for (StaffMember& one : staff)
        if (one.publicKey == publicKey && one.until.isEmpty())
            one.until = now;
    staff << StaffMember{name, role, publicKey, known ? now : QString()};
}

void Laboratory::allowSelfApproval(bool allowed, const QString& now) {
    if (std::exchange(selfApproval, allowed) && !allowed)
        selfApprovalUntil = now;
}

Text Laboratory::objection(const Entry& entry) const {
    if (std::ranges::count(staff, entry.signature.publicKey, &StaffMember::publicKey) == 0)
        return Text::tr("The key of %1 is not on the laboratory's staff list.").arg(entry.who);
    const StaffMember* signer = member(entry.signature.publicKey, entry.when);
    if (signer == nullptr)
        return Text::tr("The key of %1 was not in use on %2.").arg(entry.who, Text::time(entry.when));
    if (signer->name != entry.who)
        return Text::tr("The key that signed as %1 belongs to %2.").arg(entry.who, signer->name);
    if (entry.action == "approved" && !signer->isManager())
        return Text::tr("%1 is an analyst, and only a manager may approve.").arg(entry.who);
    if (needsManager(entry.action) && !signer->isManager())
        return Text::tr("%1 is an analyst, and only a manager may sign this.").arg(entry.who);
    return {};
}

void signLaboratory(Laboratory& laboratory, const Signer& signer, const QString& when) {
    for (const auto& [key, value] : laboratory.settings.asKeyValueRange())
        if (const Text fault = settingKind(key).fault(value); !fault.isEmpty())
            throw Problem(Text::join({settingKind(key).label, fault}, ": "));
    checkEquipment(laboratory.equipment);
    laboratory.signedAt = when;
    laboratory.signerKey = signer.publicKey();
    if (!signerIsManager(laboratory))
        throw Refusal(Text::tr("Only a manager on the staff list may sign the laboratory file."));
    for (StaffMember& one : laboratory.staff)
        if (one.isManager() && one.appointment.isEmpty() && one.publicKey != signer.publicKey())
            std::tie(one.appointedBy, one.appointment) =
                std::pair(signer.publicKey(), signer.sign(appointmentDigest(one)));
    laboratory.signature = signer.sign(laboratoryDigest(laboratory));
}

void checkLaboratory(const Laboratory& laboratory) {
    if (!signerIsManager(laboratory) ||
        !signatureHolds(laboratory.signature, laboratoryDigest(laboratory), laboratory.signerKey))
        throw Refusal(Text::tr("The laboratory file was changed after its manager signed it."));
}

Content withHeader(Content content, const Laboratory& laboratory) {
    for (const QString& key : content.shared.settings.keys())
        if (key.startsWith("laboratory."))
            content.shared.settings.remove(key);
    for (const auto& [key, value] : laboratory.settings.asKeyValueRange())
        if (key.startsWith("laboratory."))
            content.setSetting(allAnalytes, key, value);
    return content;
}

} // namespace miara
