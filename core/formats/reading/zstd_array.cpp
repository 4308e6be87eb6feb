#include "formats/reading/zstd_array.h"

#include "base/limits.h"
#include "formats/io/inflate.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/reading.h"
#include "system/qt_text.h"

#include <QtEndian>

#include <zstd.h>

namespace whorl {

QByteArray unpackZstd(std::string_view packed, std::int64_t maxBytes) {
    const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    if (!context)
        throw std::bad_alloc();
    QByteArray unpacked;
    std::string piece(ZSTD_DStreamOutSize(), '\0');
    ZSTD_inBuffer input{packed.data(), packed.size(), 0};
    for (std::size_t lacking = 1; lacking != 0 || input.pos < input.size;) {
        ZSTD_outBuffer output{piece.data(), piece.size(), 0};
        lacking = ZSTD_decompressStream(context.get(), &output, &input);
        if (ZSTD_isError(lacking) != 0 ||
            (lacking != 0 && input.pos == input.size && output.pos < output.size))
            refuseDamagedArray();
        unpacked.append(piece.data(), static_cast<qsizetype>(output.pos));
        checkExpansion(unpacked.size(), std::ssize(packed));
        if (unpacked.size() > maxBytes)
            checkPointCount(limits::pointsPerSpectrum + 1);
    }
    return unpacked;
}

QByteArray unshuffle(std::string_view shuffled, std::size_t bytesEach) {
    if (bytesEach == 0 || shuffled.size() % bytesEach != 0)
        refuseDamagedArray();
    const std::size_t count = shuffled.size() / bytesEach;
    QByteArray plain(std::ssize(shuffled), Qt::Uninitialized);
    char* target = plain.data();
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t byte = 0; byte < bytesEach; ++byte)
            *target++ = shuffled[byte * count + i];
    }
    return plain;
}

QByteArray expandDictionary(std::string_view encoded, std::size_t bytesEach,
                            std::optional<std::size_t> count) {
    constexpr std::size_t headBytes = 16;
    if (encoded.empty())
        return {};
    if (encoded.size() < headBytes)
        refuseDamagedArray();
    const auto offset = qFromLittleEndian<quint64>(encoded.data());
    const auto distinct = qFromLittleEndian<quint64>(encoded.data() + 8);
    if (offset > encoded.size() || distinct > encoded.size() || offset != headBytes + distinct * bytesEach)
        refuseDamagedArray();
    const QByteArray values = unshuffle(encoded.substr(headBytes, offset - headBytes), bytesEach);
    // Writers differ on the width for exactly 256 or 65,536 values, so a known count settles it.
    const std::string_view shuffledIndices = encoded.substr(offset);
    std::size_t indexBytes = distinct <= 0x100 ? 1 : distinct <= 0x10000 ? 2 : 4;
    if (count && shuffledIndices.size() == 2 * indexBytes * *count &&
        (distinct == 0x100 || distinct == 0x10000))
        indexBytes *= 2;
    checkPointCount(shuffledIndices.size() / indexBytes);
    const QByteArray indices = unshuffle(shuffledIndices, indexBytes);
    QByteArray plain;
    for (std::string_view rest = viewOf(indices); !rest.empty(); rest.remove_prefix(indexBytes)) {
        std::size_t index = 0;
        for (std::size_t byte = 0; byte < indexBytes; ++byte)
            index |= std::size_t{static_cast<unsigned char>(rest[byte])} << (8 * byte);
        if (index >= distinct)
            refuseDamagedArray();
        plain.append(values.constData() + index * bytesEach, static_cast<qsizetype>(bytesEach));
    }
    return plain;
}

} // namespace whorl
