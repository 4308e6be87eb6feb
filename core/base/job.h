#pragma once

#include "base/error.h"

#include <cstddef>
#include <functional>
#include <stop_token>
#include <string>

namespace whorl {

/// What long work needs from its caller: a way to stop, to report progress, and a share of the cores.
struct Job {
    std::stop_token stop;
    /// Called from any worker thread, with a translated stage name and a fraction of that stage.
    std::function<void(const std::string& stage, double fraction)> onProgress;
    unsigned threads = 1;

    void throwIfStopped() const {
        if (stop.stop_requested())
            throw Cancelled();
    }

    /// Also a cancellation point.
    void report(const std::string& stage, double fraction) const {
        throwIfStopped();
        if (onProgress)
            onProgress(stage, fraction);
    }

    /// For one of many small tasks that already run side by side.
    [[nodiscard]] Job quietAndSerial() const { return {stop, {}, 1}; }
};

unsigned availableThreads();

/// Calls `task(item, worker)` for each item below `count`, with `worker` below `job.threads`.
/// The first exception ends the loop and is rethrown.
void parallelFor(std::size_t count, const Job& job, const std::function<void(std::size_t, unsigned)>& task);

/// The same for many tasks of one stage. Each gets a job for its own work, which has all the threads only if
/// it is the only task.
void forEachWithProgress(std::size_t count, const std::string& stage, const Job& job,
                         const std::function<void(std::size_t, const Job&)>& task);

} // namespace whorl
