#include "app/command.h"
#include "core/dossier/self_test.h"
#include "core/export/exports.h"

namespace miara {
namespace {

ExitStatus runSelfTestCommand(const Invocation& call) {
    if (!call.positional.isEmpty())
        throw Problem(Text::tr("Unknown option “%1”. See %2.")
                          .arg(call.positional.front(), QString("miara selftest --help")));
    const QList<CaseResult> results = runSelfTest(call.options.value("cases"));
    const Report protocol = selfTestProtocol(results);
    if (call.has("pdf"))
        call.graphics->writePdf(call.output("pdf"), protocol, call.language);
    // The verdict again at the end, where a terminal leaves it in sight.
    const QList<Block>& blocks = protocol.sections.front().blocks;
    printBytes(plainText(blocks + QList<Block>{Heading{protocol.identity, 1}, blocks[1]}, call.language).toUtf8());
    for (const CaseResult& result : results)
        for (const Comparison& each : result.comparisons)
            if (!each.agrees)
                call.printError(Text::tr("%1, %2: expected %3, found %4.")
                                    .arg(result.name, each.key, each.expected, each.found));
    return failedCases(results) == 0 ? Done : SaidNo;
}

} // namespace

Command selfTestCommand() {
    return {"selftest",
            {},
            Text::tr("Check the calculations against independent answers"),
            {{"pdf", "OUT", Text::tr("Write the protocol")},
             {"cases", "FILE", Text::tr("Further cases; may be repeated")}},
            runSelfTestCommand};
}

} // namespace miara
