#include "storage/packed_json.h"

#include "base/limits.h"
#include "storage/refusals.h"
#include "system/qt_text.h"

#include <QJsonArray>
#include <QtEndian>

#include <zstd.h>

#include <array>
#include <cmath>

namespace whorl {
namespace {

enum PackedStream : std::uint8_t { ShapeStream, IntegerStream, FloatStream, TextStream, SequenceStream };
constexpr std::size_t packedStreams = SequenceStream + 1;

enum ShapeTag : std::uint8_t {
    NullTag,
    FalseTag,
    TrueTag,
    NumberTag,
    TextTag,
    SequenceTag,
    ArrayTag,
    ObjectTag
};

/// In the low two bits of a number's integer. A decimal has its count of places in the next three.
enum NumberForm : std::uint8_t { WholeForm, DecimalForm, FloatForm, DoubleForm };
constexpr std::array powersOfTen{1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
constexpr double largestDigits = 1e12;

constexpr int packingLevel = 5;
constexpr int deepestNesting = 32;
constexpr auto largestUnpackedBytes = 256 * static_cast<unsigned long long>(limits::mebibyte);

void appendCount(QByteArray& stream, std::uint64_t count) {
    for (; count >= 0x80; count >>= 7U)
        stream += static_cast<char>((count & 0x7FU) | 0x80U);
    stream += static_cast<char>(count);
}

class StreamWriter {
public:
    explicit StreamWriter(const QJsonObject& object) { write(object, false); }

    /// The first part has the sizes of the others.
    [[nodiscard]] QByteArrayList parts() const {
        QByteArrayList all(m_streams.begin(), m_streams.end());
        QByteArray sizes;
        for (const QByteArray& stream : m_streams)
            appendCount(sizes, static_cast<std::uint64_t>(stream.size()));
        all.front().prepend(sizes);
        return all;
    }

private:
    void writeText(PackedStream stream, PackedStream sizeStream, const QString& text) {
        const QByteArray bytes = text.toUtf8();
        appendCount(m_streams[sizeStream], static_cast<std::uint64_t>(bytes.size()));
        m_streams[stream] += bytes;
    }

    template <class Float>
    void writeFloat(NumberForm form, Float value) {
        std::array<char, sizeof(Float)> bytes{};
        qToLittleEndian(value, bytes.data());
        appendCount(m_streams[IntegerStream], form);
        m_streams[FloatStream].append(bytes.data(), bytes.size());
    }

    void writeNumber(double value) {
        if (value >= 0 && value < largestDigits && value == std::floor(value)) {
            appendCount(m_streams[IntegerStream], static_cast<std::uint64_t>(value) << 2U | WholeForm);
            return;
        }
        for (std::size_t places = 0; value > 0 && places < powersOfTen.size(); ++places) {
            if (const double digits = std::round(value * powersOfTen[places]);
                digits < largestDigits && digits / powersOfTen[places] == value) {
                appendCount(m_streams[IntegerStream],
                            (static_cast<std::uint64_t>(digits) << 3U | places) << 2U | DecimalForm);
                return;
            }
        }
        if (std::abs(value) <= std::numeric_limits<float>::max() && static_cast<float>(value) == value)
            writeFloat(FloatForm, static_cast<float>(value));
        else
            writeFloat(DoubleForm, value);
    }

    void write(const QJsonValue& value, bool isSequence) {
        const auto tag = [this](ShapeTag next) { m_streams[ShapeStream] += static_cast<char>(next); };
        if (value.isDouble()) {
            tag(NumberTag);
            writeNumber(value.toDouble());
        } else if (value.isString()) {
            tag(isSequence ? SequenceTag : TextTag);
            writeText(isSequence ? SequenceStream : TextStream, IntegerStream, value.toString());
        } else if (value.isArray()) {
            const QJsonArray array = value.toArray();
            tag(ArrayTag);
            appendCount(m_streams[IntegerStream], static_cast<std::uint64_t>(array.size()));
            for (const QJsonValue item : array)
                write(item, false);
        } else if (value.isObject()) {
            const QJsonObject object = value.toObject();
            tag(ObjectTag);
            appendCount(m_streams[ShapeStream], static_cast<std::uint64_t>(object.size()));
            for (auto member = object.begin(); member != object.end(); ++member) {
                const QString key = member.key();
                writeText(ShapeStream, ShapeStream, key);
                write(member.value(), key == u"sequence");
            }
        } else {
            tag(!value.isBool() ? NullTag : value.toBool() ? TrueTag : FalseTag);
        }
    }

    std::array<QByteArray, packedStreams> m_streams;
};

class StreamReader {
public:
    explicit StreamReader(std::string_view all) {
        std::array<std::uint64_t, packedStreams> sizes{};
        for (std::uint64_t& size : sizes)
            size = takeCount(all);
        for (std::size_t stream = 0; stream < packedStreams; ++stream)
            m_streams[stream] = take(all, sizes[stream]);
    }

    QJsonValue read(int depth = 0) {
        const auto tag = static_cast<unsigned char>(take(m_streams[ShapeStream], 1).front());
        if (tag > ObjectTag || depth > deepestNesting)
            refuseDamagedFile();
        if (tag == NumberTag)
            return readNumber();
        if (tag == TextTag || tag == SequenceTag)
            return readText(tag == TextTag ? TextStream : SequenceStream, IntegerStream);
        if (tag == ArrayTag) {
            QJsonArray array;
            for (std::uint64_t left = takeCount(m_streams[IntegerStream]); left > 0; --left)
                array.append(read(depth + 1));
            return array;
        }
        if (tag != ObjectTag)
            return tag == NullTag ? QJsonValue() : QJsonValue(tag == TrueTag);
        QJsonObject object;
        for (std::uint64_t left = takeCount(m_streams[ShapeStream]); left > 0; --left) {
            const QString key = readText(ShapeStream, ShapeStream);
            object.insert(key, read(depth + 1));
        }
        return object;
    }

private:
    static std::string_view take(std::string_view& stream, std::uint64_t size) {
        if (size > stream.size())
            refuseDamagedFile();
        return std::exchange(stream, stream.substr(size)).substr(0, size);
    }

    static std::uint64_t takeCount(std::string_view& stream) {
        std::uint64_t count = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const auto byte = static_cast<unsigned char>(take(stream, 1).front());
            count |= std::uint64_t{byte & 0x7FU} << shift;
            if (byte < 0x80)
                return count;
        }
        refuseDamagedFile();
    }

    QString readText(PackedStream stream, PackedStream sizeStream) {
        const std::uint64_t size = takeCount(m_streams[sizeStream]);
        return toQt(take(m_streams[stream], size));
    }

    double readNumber() {
        const std::uint64_t bits = takeCount(m_streams[IntegerStream]);
        if ((bits & 3U) == WholeForm)
            return static_cast<double>(bits >> 2U);
        if ((bits & 3U) == DecimalForm)
            return static_cast<double>(bits >> 5U) / powersOfTen[(bits >> 2U) % powersOfTen.size()];
        return (bits & 3U) == FloatForm
                   ? qFromLittleEndian<float>(take(m_streams[FloatStream], sizeof(float)).data())
                   : qFromLittleEndian<double>(take(m_streams[FloatStream], sizeof(double)).data());
    }

    std::array<std::string_view, packedStreams> m_streams;
};

} // namespace

struct JsonPacker::Contexts {
    std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> packing{ZSTD_createCCtx(), ZSTD_freeCCtx};
    std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> unpacking{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

JsonPacker::JsonPacker(QByteArray primer)
    : m_primer(std::move(primer)), m_contexts(std::make_unique<Contexts>()) {
    if (!m_contexts->packing || !m_contexts->unpacking)
        throw std::bad_alloc();
}

JsonPacker::~JsonPacker() = default;

QByteArray JsonPacker::primerFrom(const QJsonObject& typical) {
    return StreamWriter(typical).parts().join();
}

QByteArray JsonPacker::pack(const QJsonObject& object) {
    return compress(StreamWriter(object).parts());
}

QByteArray JsonPacker::compress(const QByteArrayList& parts) {
    std::size_t total = 0;
    std::size_t bound = 0;
    for (const QByteArray& part : parts) {
        total += viewOf(part).size();
        bound += ZSTD_compressBound(viewOf(part).size());
    }
    if (total > largestUnpackedBytes)
        fail(Text::tr("A result is too large to store."));
    ZSTD_CCtx* context = m_contexts->packing.get();
    ZSTD_CCtx_reset(context, ZSTD_reset_session_only);
    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, packingLevel);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setPledgedSrcSize(context, total);
    ZSTD_CCtx_refPrefix(context, m_primer.constData(), viewOf(m_primer).size());
    QByteArray packed(static_cast<qsizetype>(bound), Qt::Uninitialized);
    ZSTD_outBuffer output{packed.data(), bound, 0};
    for (const QByteArray& part : parts) {
        // A block for each stream gives each its own code of letters.
        ZSTD_inBuffer input{part.constData(), viewOf(part).size(), 0};
        if (ZSTD_compressStream2(context, &output, &input,
                                 &part == &parts.back() ? ZSTD_e_end : ZSTD_e_flush) != 0)
            throw std::bad_alloc();
    }
    packed.truncate(static_cast<qsizetype>(output.pos));
    return packed;
}

QByteArray JsonPacker::compressPrimer(const QByteArray& primer) {
    return JsonPacker().compress({primer});
}

QByteArray JsonPacker::expandPrimer(std::string_view compressed) {
    return JsonPacker().expand(compressed);
}

QByteArray JsonPacker::expand(std::string_view packed) {
    const unsigned long long size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    if (size > largestUnpackedBytes)
        refuseDamagedFile();
    QByteArray all(static_cast<qsizetype>(size), Qt::Uninitialized);
    ZSTD_DCtx* context = m_contexts->unpacking.get();
    ZSTD_DCtx_refPrefix(context, m_primer.constData(), viewOf(m_primer).size());
    if (ZSTD_decompressDCtx(context, all.data(), size, packed.data(), packed.size()) != size)
        refuseDamagedFile();
    return all;
}

QJsonObject JsonPacker::unpack(std::string_view packed) {
    const QByteArray all = expand(packed);
    const QJsonValue value = StreamReader(viewOf(all)).read();
    if (!value.isObject())
        refuseDamagedFile();
    return value.toObject();
}

} // namespace whorl
