#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace whorl {

/// Hands items from one thread to another. The producer waits while the queue is full.
template <class Item>
class OrderedQueue {
public:
    explicit OrderedQueue(std::size_t capacity) : m_capacity(capacity) {}

    /// False if the queue was closed, so that nobody will take the item.
    bool push(Item item) {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_closed || m_items.size() < m_capacity; });
        m_items.push_back(std::move(item));
        m_changed.notify_all();
        return !m_closed;
    }

    /// Empty once the queue is closed and drained.
    std::optional<Item> pop() {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_closed || !m_items.empty(); });
        if (m_items.empty())
            return std::nullopt;
        Item item = std::move(m_items.front());
        m_items.pop_front();
        m_changed.notify_all();
        return item;
    }

    void close() {
        const std::scoped_lock lock(m_mutex);
        m_closed = true;
        m_changed.notify_all();
    }

private:
    std::size_t m_capacity;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<Item> m_items;
    bool m_closed = false;
};

} // namespace whorl
