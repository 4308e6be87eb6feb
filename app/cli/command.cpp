#include "cli/command.h"

#include "cli/console.h"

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

} // namespace

QStringList Invocation::parse(const Options& options, qsizetype fewestOperands,
                              qsizetype mostOperands) const {
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option& option : options)
        parser.addOption({option.names.split(u','), option.help, option.valueName});
    if (!parser.parse(QStringList{"whorl-cli"} + arguments))
        throw UsageError(parser.errorText());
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
    }
    QStringList operands = parser.positionalArguments();
    if (operands.size() < fewestOperands || operands.size() > mostOperands)
        throw UsageError(Text::tr("Usage: whorl-cli %1").arg(usage));
    return operands;
}

} // namespace whorl::cli
