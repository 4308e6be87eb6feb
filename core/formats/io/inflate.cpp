#include "formats/io/inflate.h"

#include "base/limits.h"
#include "system/qt_text.h"

#define ZLIB_CONST
#include <zlib.h>

namespace whorl {

bool isGzip(std::string_view head) {
    return head.starts_with("\x1F\x8B");
}

void checkExpansion(std::int64_t unpackedBytes, std::int64_t packedBytes) {
    if (unpackedBytes > limits::expansionCheckedFromBytes &&
        unpackedBytes / limits::expansionRatio > packedBytes)
        fail(Text::tr("The compressed data expands more than %1-fold, which is over the limit.")
                 .arg(limits::expansionRatio));
}

Inflater::Inflater() : m_stream(std::make_unique<z_stream>()), m_buffer(std::size_t{1} << 18U, '\0') {
    constexpr int anyHeader = MAX_WBITS + 32;
    if (inflateInit2(m_stream.get(), anyHeader) != Z_OK)
        throw std::bad_alloc();
}

Inflater::~Inflater() {
    inflateEnd(m_stream.get());
}

std::string_view Inflater::next(std::string_view& input) {
    for (;;) {
        if (m_ended) {
            // Tapes and some servers pad a file with zeros.
            input.remove_prefix(std::min(input.find_first_not_of('\0'), input.size()));
            if (input.empty())
                return {};
            inflateReset(m_stream.get());
        }
        const auto offered = static_cast<uInt>(std::min(input.size(), m_buffer.size()));
        m_stream->next_in = reinterpret_cast<const Bytef*>(input.data());
        m_stream->avail_in = offered;
        m_stream->next_out = reinterpret_cast<Bytef*>(m_buffer.data());
        m_stream->avail_out = static_cast<uInt>(m_buffer.size());
        const int status = inflate(m_stream.get(), Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            fail(Text::tr("The compressed data is damaged."));
        m_ended = status == Z_STREAM_END;
        const std::size_t produced = m_buffer.size() - m_stream->avail_out;
        input.remove_prefix(offered - m_stream->avail_in);
        m_packedBytes += offered - m_stream->avail_in;
        m_unpackedBytes += static_cast<std::int64_t>(produced);
        checkExpansion(m_unpackedBytes, m_packedBytes);
        if (produced > 0 || input.empty())
            return {m_buffer.data(), produced};
    }
}

void Inflater::requireEnd() const {
    if (!m_ended)
        fail(Text::tr("The compressed data ends early: the file is truncated."));
}

QByteArray inflateAll(std::string_view packed, std::int64_t maxBytes, const Job& job) {
    Inflater inflater;
    QByteArray unpacked;
    for (std::string_view piece = inflater.next(packed); !piece.empty(); piece = inflater.next(packed)) {
        job.throwIfStopped();
        if (unpacked.size() + std::ssize(piece) > maxBytes)
            fail(Text::tr("The compressed data unpacks to more than the limit of %1 MB.")
                     .arg(maxBytes / limits::mebibyte));
        unpacked.append(QByteArrayView(piece));
    }
    inflater.requireEnd();
    return unpacked;
}

} // namespace whorl
