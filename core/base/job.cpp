#include "base/job.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace whorl {

unsigned availableThreads() {
    return std::max(1U, std::thread::hardware_concurrency());
}

void parallelFor(std::size_t count, const Job& job, const std::function<void(std::size_t, unsigned)>& task) {
    std::atomic<std::size_t> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    const auto work = [&](unsigned worker) {
        try {
            for (std::size_t item = next++; item < count; item = next++) {
                job.throwIfStopped();
                task(item, worker);
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (unsigned worker = 1; worker < std::min<std::size_t>(job.threads, count); ++worker)
            helpers.emplace_back(work, worker);
        work(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

void forEachWithProgress(std::size_t count, const std::string& stage, const Job& job,
                         const std::function<void(std::size_t, const Job&)>& task) {
    const Job own = count == 1 ? job : job.quietAndSerial();
    std::atomic<std::size_t> done = 0;
    parallelFor(count, job, [&](std::size_t item, unsigned) {
        task(item, own);
        job.report(stage, static_cast<double>(++done) / static_cast<double>(count));
    });
}

} // namespace whorl
