#pragma once

#include "core/text/problem.h"

#include <array>

namespace miara {

/// A person's Ed25519 key as it is stored: the secret half encrypted under their password. Bytes are in
/// hexadecimal.
struct LockedKey {
    QString name{};
    QString publicKey{};
    QString salt{};
    int passes = 0; ///< Argon2id's cost
    int kibibytes = 0;
    QString nonce{};
    QString secret{};
};

/// Throws Problem for an empty name or a short password.
LockedKey makeKey(const QString& name, const QString& password);

/// An unlocked key, wiped when it goes out of scope.
class Signer {
public:
    /// Throws Refusal for a wrong password.
    Signer(const LockedKey& key, const QString& password);
    ~Signer();
    Q_DISABLE_COPY_MOVE(Signer)

    [[nodiscard]] const QString& name() const { return m_name; }
    [[nodiscard]] const QString& publicKey() const { return m_publicKey; }
    [[nodiscard]] QString sign(const QString& digest) const;

private:
    QString m_name;
    QString m_publicKey;
    std::array<unsigned char, 64> m_secret{};
};

bool signatureHolds(const QString& signature, const QString& digest, const QString& publicKey);

} // namespace miara
