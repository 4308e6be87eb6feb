#pragma once

#include <algorithm>
#include <chrono>
#include <stop_token>
#include <thread>

namespace whorl {

/// False, and within moments, if a stop is requested. It polls, because a condition variable that is woken by
/// a stop token can hang for ever with MinGW's threads.
inline bool waitUnlessStopped(const std::stop_token& stop, std::chrono::milliseconds duration) {
    using namespace std::chrono_literals;
    const auto end = std::chrono::steady_clock::now() + duration;
    for (auto nap = 1ms; !stop.stop_requested() && std::chrono::steady_clock::now() < end;
         nap = std::min(nap + 1ms, 10ms))
        std::this_thread::sleep_for(nap);
    return !stop.stop_requested();
}

} // namespace whorl
