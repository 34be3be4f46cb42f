#pragma once

#include "core/records/keys.h"
#include "core/study/equipment.h"
#include "core/study/study.h"

namespace miara {

/// One person with one key and one role. Nobody is ever removed, so that old signatures keep their standing.
struct StaffMember {
    QString name{};
    QString role{}; ///< analyst or manager
    QString publicKey{};
    QString from{};        ///< empty for "from the start"
    QString until{};       ///< empty while the key is in use
    QString appointedBy{}; ///< of a manager: the key that first signed a list with them on it
    QString appointment{}; ///< that key's signature over theirs

    [[nodiscard]] bool isManager() const { return role == "manager"; }
    [[nodiscard]] bool servesAt(const QString& when) const;
};

struct Laboratory {
    QMap<QString, QString> settings{}; ///< the header of its protocols, and its default criteria
    QList<StaffMember> staff{};
    bool selfApproval = false;
    QString selfApprovalUntil{}; ///< when it was last switched off
    QString signedAt{};
    QString signerKey{};
    QString signature{};
    QList<Equipment> equipment{};

    /// The key's holder at that time, or null.
    [[nodiscard]] const StaffMember* member(const QString& publicKey, const QString& when) const;
    [[nodiscard]] bool allowsSelfApproval(const QString& when) const;
    /// The keys of those who are managers at that time.
    [[nodiscard]] QStringList managersAt(const QString& when) const;
    /// Whether its signer is one of these keys, or was appointed by one, directly or not. A name proves nothing.
    [[nodiscard]] bool descendsFrom(QStringList managers) const;
    /// A new role begins now; what was signed in the old one keeps its standing.
    void appoint(const QString& name, const QString& role, const QString& publicKey, const QString& now);
    void allowSelfApproval(bool allowed, const QString& now);
    /// Why that signature may not stand, or nothing.
    [[nodiscard]] Text objection(const Entry& entry) const;
};

/// Throws Problem for a setting or equipment that is not valid, and Refusal unless the signer is one of its
/// managers.
void signLaboratory(Laboratory& laboratory, const Signer& signer, const QString& when);

/// Throws Refusal unless a manager on its own list signed it as it stands.
void checkLaboratory(const Laboratory& laboratory);

/// The content with the laboratory's name, logo and form numbers.
Content withHeader(Content content, const Laboratory& laboratory);

} // namespace miara
