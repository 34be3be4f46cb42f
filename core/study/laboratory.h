#pragma once

#include "core/study/keys.h"
#include "core/study/study.h"

namespace miara {

/// One person with one key and one role. Nobody is ever removed, so that old signatures keep their standing.
struct StaffMember {
    QString name{};
    QString role{}; ///< analyst or manager
    QString publicKey{};
    QString from{};  ///< empty for "from the start"
    QString until{}; ///< empty while the key is in use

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

    /// The key's holder at that time, or null.
    [[nodiscard]] const StaffMember* member(const QString& publicKey, const QString& when) const;
    [[nodiscard]] bool allowsSelfApproval(const QString& when) const;
    /// Why that signature may not stand, or nothing.
    [[nodiscard]] Text objection(const Entry& entry) const;
};

/// Throws Refusal unless the signer is one of its managers.
void signLaboratory(Laboratory& laboratory, const Signer& signer, const QString& when);

/// Throws Refusal unless a manager on its own list signed it as it stands.
void checkLaboratory(const Laboratory& laboratory);

/// The content with the laboratory's name, logo and form numbers.
Content withHeader(Content content, const Laboratory& laboratory);

} // namespace miara
