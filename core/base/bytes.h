#pragma once

#include <cstddef>
#include <cstring>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace whorl {

/// Read-only bytes, aligned to 8, and whatever keeps them alive: a vector or a memory-mapped file.
struct SharedBytes {
    std::span<const std::byte> bytes;
    std::shared_ptr<const void> owner;

    template <class T>
    [[nodiscard]] std::span<const T> array(std::size_t byteOffset, std::size_t count) const {
        return {reinterpret_cast<const T*>(bytes.subspan(byteOffset, count * sizeof(T)).data()), count};
    }

    /// Tables end with their header, so that they can be written in one pass.
    template <class T>
    [[nodiscard]] T trailer() const {
        T value;
        std::memcpy(&value, bytes.last(sizeof(T)).data(), sizeof(T));
        return value;
    }
};

using ByteSink = std::function<void(std::span<const std::byte>)>;

/// Writes arrays one after another and tells where each begins.
class TableWriter {
public:
    explicit TableWriter(ByteSink sink) : m_sink(std::move(sink)) {}

    template <class Range>
    std::size_t append(const Range& values) {
        const std::size_t start = m_size;
        const auto bytes = std::as_bytes(std::span(values));
        m_sink(bytes);
        m_size += bytes.size();
        return start;
    }

    template <class Range>
    std::size_t appendAligned(const Range& values) {
        append(std::vector<char>((8 - m_size % 8) % 8));
        return append(values);
    }

    template <class T>
    void finish(const T& trailer) {
        appendAligned(std::span(&trailer, 1));
    }

private:
    ByteSink m_sink;
    std::size_t m_size = 0;
};

/// Up to `expectedBytes` it is never moved, which would take the memory twice.
inline SharedBytes writeToMemory(const std::function<void(const ByteSink&)>& write,
                                 std::size_t expectedBytes = 0) {
    auto buffer = std::make_shared<std::vector<std::byte>>();
    buffer->reserve(expectedBytes);
    write(
        [&](std::span<const std::byte> bytes) { buffer->insert(buffer->end(), bytes.begin(), bytes.end()); });
    return {*buffer, buffer};
}

} // namespace whorl
