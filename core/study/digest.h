#pragma once

#include "core/study/study.h"

#include <QCryptographicHash>
#include <string>

// The canonical form that hashes and signatures cover; docs/file-format.md describes it.
// Stored signatures depend on every byte of it, so a later format must keep it for the studies of this one.
namespace miara {

class Digest {
public:
    explicit Digest(const QString& purpose) { add(purpose); }

    Digest& add(const QString& text);
    Digest& add(qsizetype number);
    Digest& add(const QMap<QString, QString>& map);
    Digest& addValue(double value);
    /// SHA-256, in lower-case hexadecimal.
    [[nodiscard]] QString hex();

private:
    void append(const char* bytes, qsizetype size);

    QCryptographicHash m_hash{QCryptographicHash::Sha256};
    std::string m_pending; ///< short pieces are hashed together
};

QString sha256(const QByteArray& bytes);

QString revisionDigest(const Revision& revision);

/// What an entry's signature signs.
QString statementDigest(const Entry& entry, const QString& previousHash);
QString entryHash(const Entry& entry, const QString& previousHash);

/// The hash that the entry of that index follows.
QString hashBefore(const Study& study, qsizetype entry);

/// Over the whole file. It has no key, so it shows accidents and casual edits of a draft, not forgery.
QString sealOf(const Study& study);

/// 80 bits of a digest, in groups for reading aloud.
QString shortFingerprint(const QString& digest);

} // namespace miara
