#pragma once

#include "base/job.h"

#include <QByteArray>

#include <memory>
#include <string_view>

struct z_stream_s;

namespace whorl {

bool isGzip(std::string_view head);

/// Throws Error if data has grown as only a crafted archive does.
void checkExpansion(std::int64_t unpackedBytes, std::int64_t packedBytes);

/// Unpacks gzip or zlib data piece by piece. Several gzip members count as one stream.
class Inflater {
public:
    Inflater();
    ~Inflater();
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;

    /// Takes what it can from the front of `input`, and returns the next piece, valid until the next call.
    /// An empty piece means that more input is needed.
    std::string_view next(std::string_view& input);

    /// Throws Error unless the stream has ended properly.
    void requireEnd() const;

private:
    std::unique_ptr<z_stream_s> m_stream;
    std::string m_buffer;
    std::int64_t m_packedBytes = 0;
    std::int64_t m_unpackedBytes = 0;
    bool m_ended = false;
};

/// Throws Error if the data is damaged, cut short, or unpacks to more than `maxBytes`.
QByteArray inflateAll(std::string_view packed, std::int64_t maxBytes, const Job& job = {});

} // namespace whorl
