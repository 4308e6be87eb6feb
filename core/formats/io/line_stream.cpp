#include "formats/io/line_stream.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "formats/io/file_tree.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"

namespace whorl {

LineStream::LineStream(QIODevice& device, Job job, std::string stage)
    : m_device(device), m_job(std::move(job)), m_stage(std::move(stage)) {
    if (isGzip(viewOf(device.peek(2))))
        m_inflater.emplace();
}

std::string_view LineStream::nextPiece() {
    constexpr qint64 bytesPerRead = 1 << 18;
    for (;;) {
        const std::string_view piece =
            m_inflater ? m_inflater->next(m_rawLeft) : std::exchange(m_rawLeft, {});
        if (!piece.empty())
            return piece;
        m_job.report(m_stage, toDouble(m_device.pos()) / toDouble(std::max<qint64>(m_device.size(), 1)));
        m_raw = m_device.read(bytesPerRead);
        if (m_raw.isEmpty()) {
            if (!m_device.atEnd())
                fail(Text::tr("The file cannot be read: %1.").arg(m_device.errorString()));
            if (m_inflater)
                m_inflater->requireEnd();
            return {};
        }
        m_hash.add(viewOf(m_raw));
        m_rawLeft = viewOf(m_raw);
    }
}

bool LineStream::refill() {
    std::string_view piece = nextPiece();
    if (piece.empty())
        return false;
    if (!m_started) {
        if (isZip(piece))
            fail(Text::tr("This is a zip archive. Unpack it first: a database can be plain text or gzip."));
        if (const auto encoding = wideEncodingOf(piece))
            m_decoder.emplace(*encoding);
        else if (piece.starts_with("\xEF\xBB\xBF"))
            piece.remove_prefix(3);
    }
    m_text.erase(0, std::exchange(m_position, 0));
    const std::size_t oldSize = m_text.size();
    if (m_decoder)
        m_text += QString((*m_decoder)(QByteArrayView(piece))).toStdString();
    else
        m_text += piece;
    if (!std::exchange(m_started, true) && looksBinary(m_text.substr(0, m_text.find('\x01'))))
        fail(Text::tr("This is not a text file. A database must be FASTA, PEFF or a UniProt flat file."));

    // Make every line end a line feed, so that finding one is a plain search.
    if (m_afterCarriageReturn || m_text.find('\r', oldSize) != std::string::npos) {
        std::size_t kept = oldSize;
        for (std::size_t i = oldSize; i < m_text.size(); ++i) {
            const char c = m_text[i];
            if (!std::exchange(m_afterCarriageReturn, c == '\r') || c != '\n')
                m_text[kept++] = c == '\r' ? '\n' : c;
        }
        m_text.resize(kept);
    }
    return true;
}

std::optional<std::string_view> LineStream::next() {
    std::size_t end = m_text.find('\n', m_position);
    while (end == std::string::npos) {
        const std::size_t searched = m_text.size() - m_position;
        if (searched > limits::contigBases)
            fail(Text::tr("A line is longer than the limit of %1 characters.").arg(limits::contigBases));
        if (!refill()) {
            if (searched == 0)
                return std::nullopt;
            m_text += '\n';
        }
        end = m_text.find('\n', m_position + searched);
    }
    ++m_lineNumber;
    const std::size_t start = std::exchange(m_position, end + 1);
    return std::string_view(m_text).substr(start, end - start);
}

} // namespace whorl
