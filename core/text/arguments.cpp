#include "core/text/arguments.h"

#include <QCommandLineParser>

namespace miara {

Problem badOption(const QString& name, const Text& cause) {
    return Problem(Text::join({"--" + name, cause}, ": "));
}

Problem conflictingOptions(const QString& first, const QString& second) {
    return Problem(Text::tr("%1 and %2 cannot be used together.").arg(first, second));
}

std::pair<QString, QString> splitPair(const QString& option, const QString& text) {
    if (!text.contains(u'='))
        throw badOption(option, Text::tr("“%1” must have the form NAME=VALUE.").arg(text));
    return {text.section(u'=', 0, 0).trimmed(), text.section(u'=', 1)};
}

ParsedArguments parseArguments(const QStringList& arguments, const QList<Option>& options) {
    QCommandLineParser parser;
    for (const Option& option : options)
        parser.addOption({option.name, {}, option.valueName});
    // Qt would take --k for nothing, and -x for a run of short options.
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    if (!parser.parse(QStringList{"miara"} + arguments)) {
        if (!parser.unknownOptionNames().isEmpty())
            throw Problem(Text::tr("Unknown option “%1”. See %2.")
                              .arg("--" + parser.unknownOptionNames().front(), QString("miara --help")));
        throw Problem(parser.errorText());
    }
    ParsedArguments parsed{{}, parser.positionalArguments()};
    for (const Option& option : options)
        if (parser.isSet(option.name))
            parsed.options.insert(option.name,
                                  option.valueName.isEmpty() ? QStringList{"yes"} : parser.values(option.name));
    return parsed;
}

} // namespace miara
