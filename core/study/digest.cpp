#include "core/study/digest.h"

#include <QCryptographicHash>
#include <QtEndian>

#include <array>
#include <bit>
#include <cmath>

namespace miara {
namespace {

void addScope(Digest& digest, const ContentPart& scope) {
    digest.add(scope.settings).add(scope.tables.size());
    for (const auto& [id, table] : scope.tables.asKeyValueRange()) {
        digest.add(id).add(table.columns.join(u',')).add(table.rows.size());
        for (const Row& row : table.rows) {
            digest.add(row.cells.size());
            for (const Cell& cell : row.cells)
                digest.add(cell.text).add(cell.exclusion);
        }
        digest.add(table.sources.size());
        for (const Source& source : table.sources)
            digest.add(source.file).add(source.sha256);
    }
}

/// These came with format 3. They follow all else, and only where there are any, so that earlier digests stand.
void addMatricesAndWords(Digest& digest, const QList<Result>& results) {
    for (qsizetype i = 0; i < results.size(); ++i) {
        const SignedWords& words = results[i].words;
        if (results[i].matrix.isEmpty() && words.isEmpty())
            continue;
        digest.add(i).add(results[i].matrix);
        digest.add(words.conclusion.english).add(words.conclusion.polish).add(words.reservations.size());
        for (const SignedSentence& reservation : words.reservations)
            digest.add(reservation.english).add(reservation.polish);
    }
}

} // namespace

void Digest::append(const char* bytes, qsizetype size) {
    m_pending.append(bytes, static_cast<std::size_t>(size));
    if (m_pending.size() > 1U << 16U) {
        m_hash.addData(QByteArrayView(m_pending));
        m_pending.clear();
    }
}

Digest& Digest::add(const QString& text) {
    // Most texts are cells of a few ASCII characters, and there may be millions.
    if (text.size() < 64 && std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; })) {
        add(text.size());
        std::ranges::transform(text, std::back_inserter(m_pending), [](QChar c) { return c.toLatin1(); });
        return *this;
    }
    const QByteArray utf8 = text.toUtf8();
    add(utf8.size());
    append(utf8.constData(), utf8.size());
    return *this;
}

Digest& Digest::add(qsizetype number) {
    std::array<char, 4> bytes{};
    qToBigEndian(static_cast<qint32>(number), bytes.data());
    append(bytes.data(), bytes.size());
    return *this;
}

Digest& Digest::add(const QMap<QString, QString>& map) {
    add(map.size());
    for (const auto& [key, value] : map.asKeyValueRange())
        add(key).add(value);
    return *this;
}

Digest& Digest::addValue(double value) {
    // JSON keeps neither the sign of zero nor the bits of a NaN.
    std::array<char, 8> bytes{};
    qToBigEndian(std::isfinite(value) ? std::bit_cast<quint64>(value == 0 ? 0.0 : value) : ~quint64(0),
                 bytes.data());
    append(bytes.data(), bytes.size());
    return *this;
}

QString Digest::hex() {
    m_hash.addData(QByteArrayView(m_pending));
    m_pending.clear();
    return QString::fromLatin1(m_hash.result().toHex());
}

QString sha256(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

QString revisionDigest(const Revision& revision) {
    Digest digest("miara revision 1");
    addScope(digest, revision.content.shared);
    digest.add(revision.content.analytes.size());
    for (const Analyte& analyte : revision.content.analytes)
        addScope(digest.add(analyte.name), analyte);
    digest.add(revision.signedResults.version).add(revision.signedResults.results.size());
    for (const Result& result : revision.signedResults.results) {
        digest.add(result.analyte)
            .add(result.analysis)
            .add(result.level)
            .add(outcomeName(result.verdict))
            .add(result.values.size());
        for (const auto& [key, value] : result.values.asKeyValueRange())
            digest.add(key).addValue(value);
        digest.add(result.checks.size());
        for (const auto& [key, outcome] : result.checks.asKeyValueRange())
            digest.add(key).add(outcomeName(outcome));
    }
    addMatricesAndWords(digest, revision.signedResults.results);
    return digest.hex();
}

QString statementDigest(const Entry& entry, const QString& previousHash) {
    Digest digest("miara entry 1");
    digest.add(previousHash)
        .add(entry.who)
        .add(entry.when)
        .add(entry.action)
        .add(entry.reason)
        .add(entry.revision)
        .add(entry.changes.size());
    for (const Change& change : entry.changes)
        digest.add(change.kind)
            .add(change.analyte)
            .add(change.subject)
            .add(change.row)
            .add(change.column)
            .add(change.role)
            .add(change.before)
            .add(change.after);
    digest.add(entry.signature.study).add(entry.signature.covered).add(entry.signature.publicKey);
    return (entry.terms.isEmpty() ? digest : digest.add(entry.terms)).hex();
}

QString entryHash(const Entry& entry, const QString& previousHash) {
    return Digest("miara chain 1").add(statementDigest(entry, previousHash)).add(entry.signature.value).hex();
}

QString hashBefore(const Study& study, qsizetype entry) {
    return entry == 0 ? study.id : study.history[entry - 1].hash;
}

QString sealOf(const Study& study) {
    Digest digest("miara seal 1");
    digest.add(study.id).add(hashBefore(study, study.history.size())).add(revisionDigest(study));
    for (const Revision& old : study.superseded)
        digest.add(revisionDigest(old));
    return digest.hex();
}

QString shortFingerprint(const QString& digest) {
    QStringList groups;
    for (qsizetype i = 0; i < 20; i += 4)
        groups << digest.mid(i, 4).toUpper();
    return groups.join(u'-');
}

} // namespace miara
