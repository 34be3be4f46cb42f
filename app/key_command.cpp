#include "app/command.h"
#include "core/records/laboratory_file.h"
#include "core/study/digest.h"

namespace miara {
namespace {

ExitStatus runKey(const Invocation& call) {
    if (call.positional != QStringList{"new"})
        throw Problem(notAChoice({{"new"}}, call.positional.join(u' ')));
    const QString path = call.required("out");
    const LockedKey key = makeKey(call.required("name"), readPassword(call));
    saveNewKey(path, key);
    call.print(Text::tr("Key of %1: %2").arg(key.name, shortFingerprint(key.publicKey)));
    return Done;
}

} // namespace

Command keyCommand() {
    return {"key",
            "new",
            Text::tr("Make a signing key"),
            {{"name", "NAME", Text::tr("Its owner, as printed")},
             {"out", "KEY", Text::tr("The key file")},
             {"password-stdin", {}, Text::tr("Read the password from standard input")}},
            runKey};
}

} // namespace miara
