#pragma once

#include <QByteArray>

#include <cstdio>

namespace whorl::cli {

/// Keeps Windows from changing the line ends of what is piped.
void prepareStreams();

/// Throws Error. A QFile takes the end of a Windows pipe for a failure.
QByteArray readStandardInput();

/// The text is UTF-8, and stays so in a file or a pipe. A Windows console gets it as UTF-16, whatever its
/// code page. False if it could not be written.
bool writeTo(std::FILE* stream, const QByteArray& text);

} // namespace whorl::cli
