#include "cli/command.h"

#include "base/typed_text.h"
#include "cli/console.h"
#include "cli/output_check.h"
#include "system/wildcards.h"

#include <QCommandLineParser>

namespace whorl::cli {
namespace {

QString wrapped(const QString& text, qsizetype indent) {
    constexpr qsizetype width = 100;
    QString lines;
    qsizetype column = indent;
    for (const QString& word : text.split(u' ')) {
        if (column + word.size() >= width) {
            lines += u'\n' + QString(indent, u' ');
            column = indent;
        }
        lines += u' ' + word;
        column += word.size() + 1;
    }
    return lines;
}

QString helpFor(const Invocation& invocation, const Options& options) {
    constexpr qsizetype nameWidth = 30;
    QString text = Text::tr("Usage: whorl-cli %1").arg(invocation.usage) + QStringLiteral("\n\n") +
                   invocation.summary + QStringLiteral("\n\n");
    for (const Option& option : options) {
        QStringList names;
        for (const QString& name : option.names.split(u','))
            names.append(QString(name.size() == 1 ? 1 : 2, u'-') + name);
        text += QStringLiteral("  %1 %2").arg(names.join(u", "), option.valueName).leftJustified(nameWidth) +
                wrapped(option.help, nameWidth) + u'\n';
    }
    return text;
}

QString offerOptions(const QStringList& unknown, const Options& options) {
    std::vector<std::string> names;
    for (const Option& option : options)
        names.push_back("--" + option.names.section(u',', -1).toStdString());
    return unknown.isEmpty() ? QString() : toQt(offerNames(nearNames(unknown.front().toStdString(), names)));
}

void tellIfIgnored(const QCommandLineParser& parser, const Option& option, const QString& name) {
    if (!parser.isSet(name))
        return;
    if (!option.needs.isEmpty() && !parser.isSet(option.needs))
        printMessage(Text::tr("--%1 has no effect without --%2.").arg(name, option.needs));
    if (option.valueName.isEmpty() || option.repeats)
        return;
    if (const QStringList values = parser.values(name); values.count(values.back()) < values.size())
        printMessage(Text::tr("--%1 takes one value, so only the last counts: %2.").arg(name, values.back()));
}

} // namespace

QStringList Invocation::parse(const Options& options, qsizetype fewestOperands,
                              qsizetype mostOperands) const {
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option& option : options)
        parser.addOption({option.names.split(u','), option.help, option.valueName});
    if (!parser.parse(QStringList{"whorl-cli"} + arguments))
        throw UsageError(parser.errorText() + offerOptions(parser.unknownOptionNames(), options));
    if (parser.isSet(QStringLiteral("help"))) {
        writeOutput({}, helpFor(*this, options).toUtf8());
        throw HelpShown();
    }
    for (const Option& option : options) {
        const QString name = option.names.section(u',', -1);
        try {
            if (option.valueName.isEmpty() && parser.isSet(name))
                option.apply({});
            for (const QString& value : option.valueName.isEmpty() ? QStringList() : parser.values(name))
                option.apply(value);
        } catch (const Error& error) {
            throw UsageError(QStringLiteral("--%1: %2").arg(name, toQt(error.what())));
        }
        tellIfIgnored(parser, option, name);
    }
    QStringList operands = usage.contains(u"INPUT") ? expandWildcards(parser.positionalArguments())
                                                    : parser.positionalArguments();
    if (operands.size() < fewestOperands || operands.size() > mostOperands)
        throw UsageError(Text::tr("Usage: whorl-cli %1").arg(usage));
    std::vector<PlannedOutput> outputs;
    QStringList inputs = operands;
    for (const Option& option : options) {
        const QString name = option.names.section(u',', -1);
        if (option.isOutput)
            outputs.push_back({usage.section(u' ', 0, 0), name, parser.value(name)});
        else if (option.valueName.contains(u"FILE") || name == u"calibrate" || name == u"db")
            inputs += parser.values(name);
    }
    checkOutputs(outputs, inputs);
    return operands;
}

} // namespace whorl::cli
