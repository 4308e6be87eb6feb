#include "formats/reading/binary_array.h"

#include "base/limits.h"
#include "base/text.h"
#include "formats/io/inflate.h"
#include "formats/reading/reading.h"
#include "formats/reading/zstd_array.h"
#include "system/qt_text.h"

#include <QtEndian>

#include <libmsnumpress/MSNumpress.hpp>

namespace whorl {
namespace {

template <class Number>
std::vector<double> unpackAs(std::string_view bytes, bool isBigEndian) {
    if (bytes.size() % sizeof(Number) != 0)
        refuseDamagedArray();
    std::vector<double> values(bytes.size() / sizeof(Number));
    for (std::size_t i = 0; i < values.size(); ++i) {
        const char* source = &bytes[i * sizeof(Number)];
        values[i] = static_cast<double>(isBigEndian ? qFromBigEndian<Number>(source)
                                                    : qFromLittleEndian<Number>(source));
    }
    return values;
}

std::vector<double> unpackNumpress(std::string_view bytes, ArrayEncoding::Numpress kind) {
    namespace numpress = ms::numpress::MSNumpress;
    // The library reads a little past the end of damaged data before it notices.
    std::vector<unsigned char> padded(bytes.begin(), bytes.end());
    padded.resize(bytes.size() + 16);
    // A value takes at least half a byte.
    std::vector<double> values(2 * bytes.size() + 2);
    const auto decode = [kind](const unsigned char* data, std::size_t size, double* result) {
        if (kind == ArrayEncoding::Numpress::Linear)
            return numpress::decodeLinear(data, size, result);
        return kind == ArrayEncoding::Numpress::PositiveInteger ? numpress::decodePic(data, size, result)
                                                                : numpress::decodeSlof(data, size, result);
    };
    try {
        values.resize(std::min(values.size(), decode(padded.data(), bytes.size(), values.data())));
    } catch (const char*) {
        refuseDamagedArray();
    }
    return values;
}

/// In the writer's precision and order, since it allowed for the rounding of each step.
template <class Number>
void undoPrediction(std::vector<double>& values, ArrayEncoding::Prediction prediction) {
    const auto at = [&](std::size_t i) { return static_cast<Number>(values[i]); };
    for (std::size_t i = 2; i < values.size(); ++i)
        values[i] = prediction == ArrayEncoding::Prediction::Delta
                        ? at(i) + at(i - 1) - at(0)
                        : at(i) + 2 * at(i - 1) - at(i - 2) - at(1);
}

} // namespace

void refuseDamagedArray() {
    fail(Text::tr("A spectrum's binary data is damaged."));
}

std::vector<double> unpackNumbers(std::string_view bytes, const ArrayEncoding& encoding) {
    const bool big = encoding.isBigEndian;
    if (encoding.bits == 32)
        return encoding.isInteger ? unpackAs<qint32>(bytes, big) : unpackAs<float>(bytes, big);
    if (encoding.bits == 64)
        return encoding.isInteger ? unpackAs<qint64>(bytes, big) : unpackAs<double>(bytes, big);
    fail(Text::tr("Numbers of %1 bits are not supported.").arg(encoding.bits));
}

std::vector<double> decodeArray(const QString& base64, const ArrayEncoding& encoding,
                                std::optional<std::size_t> expectedCount) {
    // mzXML counts two values for each point.
    constexpr std::int64_t largestArrayBytes = 2 * sizeof(double) * limits::pointsPerSpectrum;
    checkPointCount(expectedCount.value_or(0) / 2);
    QByteArray text = base64.toLatin1();
    // Most writers break no lines, and a search is much faster than a test of each byte.
    if (std::ranges::any_of(std::string_view(" \t\n\v\f\r"),
                            [&](char space) { return text.contains(space); }))
        text.removeIf(isSpace);
    auto decoded = QByteArray::fromBase64Encoding(std::move(text), QByteArray::AbortOnBase64DecodingErrors);
    if (!decoded)
        refuseDamagedArray();
    QByteArray bytes = std::move(decoded.decoded);
    if (encoding.isZlib && !bytes.isEmpty())
        bytes = inflateAll(viewOf(bytes), largestArrayBytes);
    if (encoding.zstd != ArrayEncoding::Zstd::None && !bytes.isEmpty())
        bytes = unpackZstd(viewOf(bytes), largestArrayBytes);
    const auto bytesEach = static_cast<std::size_t>(encoding.bits / 8);
    if (encoding.zstd == ArrayEncoding::Zstd::Shuffled)
        bytes = unshuffle(viewOf(bytes), bytesEach);
    else if (encoding.zstd == ArrayEncoding::Zstd::Dictionary)
        bytes = expandDictionary(viewOf(bytes), bytesEach, expectedCount);

    std::vector<double> values;
    if (encoding.numpress == ArrayEncoding::Numpress::None)
        values = unpackNumbers(viewOf(bytes), encoding);
    else if (!bytes.isEmpty())
        values = unpackNumpress(viewOf(bytes), encoding.numpress);
    if (encoding.prediction != ArrayEncoding::Prediction::None) {
        const bool isSingle =
            encoding.bits == 32 && !encoding.isInteger && encoding.numpress == ArrayEncoding::Numpress::None;
        if (isSingle)
            undoPrediction<float>(values, encoding.prediction);
        else
            undoPrediction<double>(values, encoding.prediction);
    }
    if (expectedCount && values.size() != *expectedCount)
        fail(Text::tr("A spectrum should hold %1 values but holds %2: the file is damaged.")
                 .arg(*expectedCount)
                 .arg(values.size()));
    return values;
}

} // namespace whorl
