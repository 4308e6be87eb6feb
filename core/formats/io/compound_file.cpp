#include "formats/io/compound_file.h"

#include "system/qt_text.h"

#include <QtEndian>

#include <vector>

namespace whorl {
namespace {

/// Numbers from here on end a chain, or mark a sector that holds no data.
constexpr quint32 firstSpecialSector = 0xFFFFFFFA;

[[noreturn]] void refuseDamagedContainer() {
    fail(Text::tr("The file is damaged or cut short."));
}

template <class Number>
Number numberAt(const QByteArray& bytes, qsizetype at) {
    if (at + static_cast<qsizetype>(sizeof(Number)) > bytes.size())
        refuseDamagedContainer();
    return qFromLittleEndian<Number>(bytes.constData() + at);
}

/// Sectors of one size, and the table that links them into chains.
struct Sectors {
    QByteArray data;
    qsizetype sectorBytes = 0;
    QByteArray links;

    [[nodiscard]] QByteArray at(quint32 sector) const {
        if (sector * sectorBytes >= data.size())
            refuseDamagedContainer();
        return data.mid(sector * sectorBytes, sectorBytes);
    }

    [[nodiscard]] QByteArray chainFrom(quint32 sector) const {
        QByteArray chain;
        for (; sector < firstSpecialSector; sector = numberAt<quint32>(links, qsizetype{4} * sector)) {
            chain += at(sector);
            // Only a loop is longer than the file.
            if (chain.size() > data.size())
                refuseDamagedContainer();
        }
        return chain;
    }
};

Sectors sectorsOf(const QByteArray& file) {
    constexpr qsizetype firstListedAt = 76;
    constexpr qsizetype headerBytes = 512;
    const auto shift = numberAt<quint16>(file, 30);
    if (shift != 9 && shift != 12)
        refuseDamagedContainer();
    Sectors sectors{file.mid(qsizetype{1} << shift), qsizetype{1} << shift};
    QByteArray list = file.mid(firstListedAt, headerBytes - firstListedAt);
    for (auto next = numberAt<quint32>(file, 68); next < firstSpecialSector;) {
        list += sectors.at(next);
        next = numberAt<quint32>(list, list.size() - 4);
        list.chop(4);
        if (list.size() > file.size())
            refuseDamagedContainer();
    }
    for (qsizetype at = 0; at < list.size() && sectors.links.size() < file.size(); at += 4) {
        if (const auto sector = numberAt<quint32>(list, at); sector < firstSpecialSector)
            sectors.links += sectors.at(sector);
    }
    return sectors;
}

} // namespace

bool isCompoundFile(std::string_view head) {
    return head.starts_with("\xD0\xCF\x11\xE0");
}

std::optional<QByteArray> readCompoundStream(const QByteArray& file, QStringView name) {
    constexpr qsizetype entryBytes = 128;
    constexpr qsizetype firstSectorAt = 116;
    constexpr qsizetype smallSectorBytes = 64;
    const Sectors sectors = sectorsOf(file);
    const QByteArray directory = sectors.chainFrom(numberAt<quint32>(file, 48));
    for (qsizetype entry = entryBytes; entry + entryBytes <= directory.size(); entry += entryBytes) {
        QString own;
        for (qsizetype at = entry; own.size() < 31 && numberAt<quint16>(directory, at) != 0; at += 2)
            own += QChar(numberAt<quint16>(directory, at));
        if (own.compare(name, Qt::CaseInsensitive) != 0)
            continue;
        const auto first = numberAt<quint32>(directory, entry + firstSectorAt);
        const auto size = numberAt<quint32>(directory, entry + firstSectorAt + 4);
        // Small streams lie in small sectors, within the stream of the first entry.
        const QByteArray stream =
            size >= numberAt<quint32>(file, 56)
                ? sectors.chainFrom(first)
                : Sectors{sectors.chainFrom(numberAt<quint32>(directory, firstSectorAt)), smallSectorBytes,
                          sectors.chainFrom(numberAt<quint32>(file, 60))}
                      .chainFrom(first);
        if (stream.size() < size)
            refuseDamagedContainer();
        return stream.left(size);
    }
    return std::nullopt;
}

} // namespace whorl
