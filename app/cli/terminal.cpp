#include "cli/terminal.h"

#include "system/qt_text.h"
#include "system/read_file.h"

#include <QString>

#include <array>
#include <cerrno>
#include <system_error>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace whorl::cli {

void prepareStreams() {
#ifdef Q_OS_WIN
    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
#endif
}

QByteArray readStandardInput() {
    QByteArray bytes;
    std::array<char, 65'536> chunk{};
    while (!std::feof(stdin)) {
        bytes.append(chunk.data(), static_cast<qsizetype>(std::fread(chunk.data(), 1, chunk.size(), stdin)));
        if (std::ferror(stdin))
            fail(Text::tr("The file cannot be read: %1.").arg(toQt(std::generic_category().message(errno))));
        checkFileSize(bytes.size());
    }
    return bytes;
}

bool writeTo(std::FILE* stream, const QByteArray& text) {
#ifdef Q_OS_WIN
    const auto console = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    if (DWORD mode = 0; GetConsoleMode(console, &mode)) {
        const QString wide = QString::fromUtf8(text);
        DWORD written = 0;
        return WriteConsoleW(console, wide.utf16(), static_cast<DWORD>(wide.size()), &written, nullptr);
    }
#endif
    const auto size = static_cast<std::size_t>(text.size());
    return std::fwrite(text.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

} // namespace whorl::cli
