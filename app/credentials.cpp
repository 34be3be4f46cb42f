#include "app/command.h"
#include "core/records/laboratory_file.h"

#include <QStringDecoder>

#include <iostream>
#ifdef Q_OS_WIN
#include <windows.h>
#endif

// Passwords, keys and the laboratory file on the command line.
namespace miara {
namespace {

QByteArray passwordBytes(const Invocation& call) {
    if (!call.has("password-stdin"))
        throw Problem(Text::tr("Give the password on standard input, with --password-stdin."));
    std::string line;
    std::getline(std::cin, line);
    if (line.ends_with('\r'))
        line.pop_back();
    return QByteArray::fromStdString(line);
}

QByteArray consoleEncoding() {
#ifdef Q_OS_WIN
    return "cp" + QByteArray::number(GetConsoleCP());
#else
    for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"})
        if (const QString locale = qEnvironmentVariable(variable); !locale.isEmpty())
            return locale.section(u'.', 1).section(u'@', 0, 0).toLatin1();
    return {};
#endif
}

/// Nothing where that would lose a letter, since all lost letters would then open the key alike.
std::optional<QString> decodedPassword(const QByteArray& bytes) {
    for (const QByteArray& encoding : {QByteArray("UTF-8"), consoleEncoding()}) {
        QStringDecoder decoder(encoding.constData(),
                               QStringDecoder::Flag::Stateless | QStringDecoder::Flag::ConvertInitialBom);
        if (encoding.isEmpty() || !decoder.isValid())
            continue;
        if (const QString text = decoder(bytes); !decoder.hasError() && !text.contains(QChar::ReplacementCharacter))
            return text;
    }
    return {};
}

Text undecodable() {
    return Text::tr("The password is neither UTF-8 nor in the console's encoding. Give it as UTF-8.");
}

} // namespace

QString readPassword(const Invocation& call) {
    if (const std::optional<QString> password = decodedPassword(passwordBytes(call)))
        return *password;
    throw Problem(undecodable());
}

std::unique_ptr<Signer> unlockKey(const Invocation& call) {
    const LockedKey key = loadKey(call.required("key"));
    const QByteArray bytes = passwordBytes(call);
    const std::optional<QString> password = decodedPassword(bytes);
    // Miara 0.1.0 put U+FFFD for what it could not decode, and the keys that it made so must still open.
    const QString lossy = QString::fromUtf8(bytes);
    if (password != lossy) {
        try {
            auto signer = std::make_unique<Signer>(key, lossy);
            if (lossy.contains(QChar::ReplacementCharacter))
                call.printError(Text::tr("This key was made with a password that lost some letters, so others open "
                                         "it too. Make a new key."));
            return signer;
        } catch (const Refusal&) {
            if (!password)
                throw Refusal(undecodable());
        }
    }
    return std::make_unique<Signer>(key, password.value_or(lossy));
}

std::optional<Laboratory> laboratoryOption(const Invocation& call) {
    return call.has("lab") ? std::optional(loadLaboratory(call.required("lab"))) : std::nullopt;
}

} // namespace miara
