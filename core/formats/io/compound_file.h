#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string_view>

namespace whorl {

/// Microsoft's container ([MS-CFB]) of .xls workbooks and of several closed instrument formats.
bool isCompoundFile(std::string_view head);
/// None if it has no stream of this name. Throws Error if it is damaged.
std::optional<QByteArray> readCompoundStream(const QByteArray& file, QStringView name);

} // namespace whorl
