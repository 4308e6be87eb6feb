#pragma once

#include "base/text.h"
#include "base/typed_text.h"
#include "cli/command.h"
#include "storage/stored_result.h"

/// Makers of Option::apply, each of which reads a value into a variable that outlives the parsing.
namespace whorl::cli {

using Apply = std::function<void(const QString&)>;

inline double toNumber(const QString& text) {
    const auto number = parseTypedNumber(text.toStdString());
    if (!number)
        fail(Text::tr("\"%1\" is not a number.").arg(text));
    return *number;
}

template <class Number>
Apply intoNumber(Number& target, double lowest = -1e9, double highest = 1e9) {
    return [&target, lowest, highest](const QString& text) {
        const double number = toNumber(text);
        if (std::is_integral_v<Number> && number != std::floor(number))
            fail(Text::tr("\"%1\" is not a whole number.").arg(text));
        if (number < lowest || number > highest)
            fail(Text::tr("It must be between %1 and %2.").arg(lowest).arg(highest));
        target = static_cast<Number>(number);
    };
}

inline Apply intoText(QString& target) {
    return [&target](const QString& text) { target = text; };
}

inline Option outputOption(QString& path, const QString& names = "o,output",
                           const QString& help = Text::tr("Default: standard output.")) {
    return {.names = names, .valueName = "FILE", .help = help, .apply = intoText(path), .isOutput = true};
}

inline Apply intoSwitch(bool& target, bool value = true) {
    return [&target, value](const QString&) { target = value; };
}

inline Apply intoChoice(QString& target, QStringList choices) {
    return [&target, choices = std::move(choices)](const QString& text) {
        if (!choices.contains(text.toLower()))
            fail(Text::tr("\"%1\" is not one of: %2.").arg(text, choices.join(u", ")));
        target = text.toLower();
    };
}

template <class Enum>
Enum toEnum(const QString& text) {
    QStringList choices;
    for (const std::string_view name : namesOf(Enum{})) {
        if (text.compare(toQt(name), Qt::CaseInsensitive) == 0)
            return enumFromName<Enum>(name);
        choices.append(toQt(name));
    }
    fail(Text::tr("\"%1\" is not one of: %2.").arg(text, choices.join(u", ")));
}

template <class Enum>
Apply intoEnum(Enum& target) {
    return [&target](const QString& text) { target = toEnum<Enum>(text); };
}

} // namespace whorl::cli
