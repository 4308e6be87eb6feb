#pragma once

#include "base/job.h"
#include "formats/io/inflate.h"
#include "system/sha256.h"

#include <QIODevice>
#include <QStringDecoder>

#include <optional>

namespace whorl {

/// The lines of a text too large to hold: plain or gzip, in any Unicode form, with any line ends.
class LineStream {
public:
    /// `device` must be open. Progress is reported under `stage`.
    LineStream(QIODevice& device, Job job, std::string stage);

    /// Valid until the next call. Empty at the end. Throws Error for damaged or binary data.
    std::optional<std::string_view> next();

    [[nodiscard]] std::size_t lineNumber() const { return m_lineNumber; }
    /// SHA-256 of the bytes read so far, in hexadecimal.
    [[nodiscard]] std::string checksum() const { return m_hash.hexDigest(); }

private:
    std::string_view nextPiece();
    bool refill();

    QIODevice& m_device;
    Job m_job;
    std::string m_stage;
    Sha256 m_hash;
    std::optional<Inflater> m_inflater;
    std::optional<QStringDecoder> m_decoder;
    QByteArray m_raw;
    std::string_view m_rawLeft;
    std::string m_text;
    std::size_t m_position = 0;
    std::size_t m_lineNumber = 0;
    bool m_started = false;
    bool m_afterCarriageReturn = false;
};

} // namespace whorl
