#pragma once

// Values to and from JSON. A type takes part by a `fields(archive, value)` function that names its members,
// an enum by `namesOf(value)`. A member that a document lacks keeps its default, so members can be added
// freely. The names in stored_*.h are part of the stored formats: never rename or reuse one.

#include "base/numeric.h"
#include "storage/refusals.h"
#include "system/qt_text.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <vector>

namespace whorl {

template <class... Names>
constexpr auto enumNames(Names... names) {
    return std::array{std::string_view(names)...};
}

template <class Enum>
std::string_view nameOf(Enum value) {
    return namesOf(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> findEnum(std::string_view name) {
    const auto names = namesOf(Enum{});
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<Enum>(found - names.begin()));
}

template <class Enum>
Enum enumFromName(std::string_view name) {
    if (const auto value = findEnum<Enum>(name))
        return *value;
    refuseDamagedFile();
}

template <class T>
QJsonValue toJson(const T& value);
template <class T>
void readJson(const QJsonValue& json, T& value);

class JsonWriter {
public:
    static constexpr bool isReading = false;

    template <class T>
    JsonWriter& operator()(const char* key, const T& value) {
        object.insert(QLatin1String(key), toJson(value));
        return *this;
    }

    QJsonObject object;
};

class JsonReader {
public:
    static constexpr bool isReading = true;

    template <class T>
    JsonReader& operator()(const char* key, T& value) {
        if (const QJsonValue json = object.value(QLatin1String(key)); !json.isUndefined())
            readJson(json, value);
        return *this;
    }

    QJsonObject object;
};

template <class T>
concept StoredList = requires(T list) { list.emplace_back(); };
template <class T>
concept StoredOptional = requires(T optional) { optional.has_value(); };

template <class T>
QJsonValue toJson(const T& value) {
    if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, QString>) {
        return value;
    } else if constexpr (std::is_arithmetic_v<T>) {
        return static_cast<double>(value);
    } else if constexpr (std::is_enum_v<T>) {
        return toQt(nameOf(value));
    } else if constexpr (std::is_same_v<T, std::string>) {
        return toQt(value);
    } else if constexpr (StoredOptional<T>) {
        return value ? toJson(*value) : QJsonValue();
    } else if constexpr (StoredList<T>) {
        QJsonArray array;
        for (const auto& item : value)
            array.append(toJson(item));
        return array;
    } else {
        // One fields() serves both directions, and the writer changes nothing.
        JsonWriter writer;
        fields(writer, const_cast<T&>(value));
        return writer.object;
    }
}

template <class T>
void readJson(const QJsonValue& json, T& value) {
    const auto require = [](bool holds) {
        if (!holds)
            refuseDamagedFile();
    };
    if constexpr (std::is_same_v<T, bool>) {
        require(json.isBool());
        value = json.toBool();
    } else if constexpr (std::is_arithmetic_v<T>) {
        require(json.isDouble() && json.toDouble() >= static_cast<double>(std::numeric_limits<T>::lowest()) &&
                json.toDouble() < static_cast<double>(std::numeric_limits<T>::max()) + 1);
        value = static_cast<T>(json.toDouble());
    } else if constexpr (std::is_enum_v<T>) {
        value = enumFromName<T>(json.toString().toStdString());
    } else if constexpr (std::is_same_v<T, QString>) {
        require(json.isString());
        value = json.toString();
    } else if constexpr (std::is_same_v<T, std::string>) {
        require(json.isString());
        value = json.toString().toStdString();
    } else if constexpr (StoredOptional<T>) {
        value.reset();
        if (!json.isNull())
            readJson(json, value.emplace());
    } else if constexpr (StoredList<T>) {
        require(json.isArray());
        const QJsonArray items = json.toArray();
        value.clear();
        value.reserve(static_cast<std::size_t>(items.size()));
        for (const QJsonValue item : items)
            readJson(item, value.emplace_back());
    } else {
        require(json.isObject());
        JsonReader reader{json.toObject()};
        fields(reader, value);
    }
}

/// Throws Error if the JSON does not fit the type.
template <class T>
T fromJson(const QJsonValue& json) {
    T value{};
    readJson(json, value);
    return value;
}

} // namespace whorl
