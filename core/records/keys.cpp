#include "core/records/keys.h"

#include <sodium.h>

namespace miara {
namespace {

constexpr int usualPasses = 3;
constexpr int usualKibibytes = 64 * 1024;
constexpr qsizetype shortestPassword = 8;

unsigned char* bytesOf(QByteArray& array) {
    return reinterpret_cast<unsigned char*>(array.data());
}
unsigned long long lengthOf(const QByteArray& array) {
    return static_cast<unsigned long long>(array.size());
}
QString toHex(const QByteArray& bytes) {
    return QString::fromLatin1(bytes.toHex());
}

/// Empty unless `hex` is exactly that many bytes.
QByteArray fromHex(const QString& hex, qsizetype size) {
    const QByteArray bytes = QByteArray::fromHex(hex.toLatin1());
    return bytes.size() == size && toHex(bytes) == hex ? bytes : QByteArray();
}

void startSodium() {
    if (sodium_init() < 0)
        throw Problem(Text::tr("The cryptographic library could not start."));
}

QString randomHex(qsizetype size) {
    QByteArray bytes(size, 0);
    randombytes_buf(bytes.data(), lengthOf(bytes));
    return toHex(bytes);
}

/// The cipher that a password opens. The name and public key are authenticated with the secret.
class PasswordCipher {
public:
    PasswordCipher(const LockedKey& key, const QString& password)
        : m_nonce(fromHex(key.nonce, crypto_aead_xchacha20poly1305_ietf_NPUBBYTES)),
          m_owner((key.publicKey + key.name).toUtf8()) {
        QByteArray salt = fromHex(key.salt, crypto_pwhash_SALTBYTES);
        // The same password may arrive composed differently from another keyboard.
        QByteArray phrase = password.normalized(QString::NormalizationForm_C).toUtf8();
        if (salt.isEmpty() || m_nonce.isEmpty() || key.passes < 1 || key.passes > 20 || key.kibibytes < 8 ||
            key.kibibytes > 1024 * 1024)
            throw Problem(Text::tr("The key file is damaged."));
        const int failed =
            crypto_pwhash(m_key.data(), m_key.size(), phrase.data(), lengthOf(phrase), bytesOf(salt),
                          static_cast<unsigned long long>(key.passes),
                          static_cast<std::size_t>(key.kibibytes) * 1024, crypto_pwhash_ALG_ARGON2ID13);
        sodium_memzero(phrase.data(), lengthOf(phrase));
        if (failed != 0)
            throw Problem(Text::tr("There is not enough memory."));
    }
    ~PasswordCipher() { sodium_memzero(m_key.data(), m_key.size()); }
    Q_DISABLE_COPY_MOVE(PasswordCipher)

    QString lock(const unsigned char* secret) {
        QByteArray sealed(sealedSize, 0);
        crypto_aead_xchacha20poly1305_ietf_encrypt(bytesOf(sealed), nullptr, secret, crypto_sign_SECRETKEYBYTES,
                                                   bytesOf(m_owner), lengthOf(m_owner), nullptr, bytesOf(m_nonce),
                                                   m_key.data());
        return toHex(sealed);
    }

    bool unlock(const QString& hex, unsigned char* secret) {
        QByteArray sealed = fromHex(hex, sealedSize);
        if (sealed.isEmpty())
            throw Problem(Text::tr("The key file is damaged."));
        return crypto_aead_xchacha20poly1305_ietf_decrypt(secret, nullptr, nullptr, bytesOf(sealed),
                                                          lengthOf(sealed), bytesOf(m_owner), lengthOf(m_owner),
                                                          bytesOf(m_nonce), m_key.data()) == 0;
    }

private:
    static constexpr qsizetype sealedSize = crypto_sign_SECRETKEYBYTES + crypto_aead_xchacha20poly1305_ietf_ABYTES;
    std::array<unsigned char, crypto_aead_xchacha20poly1305_ietf_KEYBYTES> m_key{};
    QByteArray m_nonce;
    QByteArray m_owner;
};

} // namespace

LockedKey makeKey(const QString& name, const QString& password) {
    if (name.trimmed().isEmpty())
        throw Problem(Text::tr("A key needs its owner's name."));
    if (password.size() < shortestPassword)
        throw Problem(Text::tr("The password must have at least 8 characters."));
    if (password.contains(QChar::ReplacementCharacter))
        throw Problem(Text::tr("The password has a character that was not decoded. Type it again."));
    startSodium();
    QByteArray publicKey(crypto_sign_PUBLICKEYBYTES, 0);
    std::array<unsigned char, crypto_sign_SECRETKEYBYTES> secret{};
    crypto_sign_keypair(bytesOf(publicKey), secret.data());
    LockedKey key{name.simplified(), toHex(publicKey), randomHex(crypto_pwhash_SALTBYTES),
                  usualPasses,       usualKibibytes,   randomHex(crypto_aead_xchacha20poly1305_ietf_NPUBBYTES)};
    key.secret = PasswordCipher(key, password).lock(secret.data());
    sodium_memzero(secret.data(), secret.size());
    return key;
}

Signer::Signer(const LockedKey& key, const QString& password) : m_name(key.name), m_publicKey(key.publicKey) {
    startSodium();
    if (!PasswordCipher(key, password).unlock(key.secret, m_secret.data()))
        throw Refusal(Text::tr("Wrong password for the key of %1.").arg(key.name));
}

Signer::~Signer() {
    sodium_memzero(m_secret.data(), m_secret.size());
}

QString Signer::sign(const QString& digest) const {
    QByteArray message = digest.toLatin1();
    QByteArray signature(crypto_sign_BYTES, 0);
    crypto_sign_detached(bytesOf(signature), nullptr, bytesOf(message), lengthOf(message), m_secret.data());
    return toHex(signature);
}

bool signatureHolds(const QString& signature, const QString& digest, const QString& publicKey) {
    startSodium();
    QByteArray bytes = fromHex(signature, crypto_sign_BYTES);
    QByteArray key = fromHex(publicKey, crypto_sign_PUBLICKEYBYTES);
    QByteArray message = digest.toLatin1();
    return !bytes.isEmpty() && !key.isEmpty() &&
           crypto_sign_verify_detached(bytesOf(bytes), bytesOf(message), lengthOf(message), bytesOf(key)) == 0;
}

} // namespace miara
