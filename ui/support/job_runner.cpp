#include "support/job_runner.h"

#include "system/memory.h"
#include "system/qt_text.h"

#include <QPointer>
#include <QScopeGuard>
#include <QThread>

#include <atomic>
#include <future>

#if defined(Q_OS_LINUX)
#include <unistd.h>
#endif

namespace whorl::ui {
namespace {

/// Lets the window's thread go first when a job's threads fill every core.
void lowerOwnPriority() {
    QThread::currentThread()->setPriority(QThread::LowPriority);
#if defined(Q_OS_LINUX)
    // Linux ignores that, but has a niceness for each thread, which the threads that it starts inherit.
    [[maybe_unused]] thread_local const int niceness = nice(7);
#endif
}

/// Work and results change threads under the standard library's locks and atomics. ThreadSanitizer cannot see
/// Qt's.
class Task final : public QRunnable {
public:
    explicit Task(std::function<void()> work) : m_work(std::move(work)) { m_published = &m_work; }

    void run() override { (*m_published)(); }

private:
    std::function<void()> m_work;
    std::atomic<const std::function<void()>*> m_published;
};

} // namespace

struct JobRunner::Running {
    Options options;
    QPointer<QObject> receiver;
    quint64 number = 0;
    std::stop_source stop;
    std::mutex mutex;
    std::string stage;
    double fraction = -1;
    std::promise<void> ending;
    std::future<void> ended = ending.get_future();
};

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    // Jobs bring their own threads for heavy work, so a short one need never queue behind a long one.
    m_pool.setMaxThreadCount(32);
    m_progressTimer.setInterval(80);
    connect(&m_progressTimer, &QTimer::timeout, this, &JobRunner::publishProgress);
    connect(this, &JobRunner::deliveryQueued, this, &JobRunner::deliverNext, Qt::QueuedConnection);
}

JobRunner::~JobRunner() {
    for (const auto& running : std::as_const(m_running))
        running->stop.request_stop();
    m_pool.waitForDone();
    const std::scoped_lock lock(m_deliveriesMutex);
    m_deliveries.clear();
}

void JobRunner::stream(Options options, std::function<void(const Job&, const Post&)> work) {
    const auto running = std::make_shared<Running>();
    running->receiver = options.receiver ? options.receiver : this;
    running->number = ++m_started;
    running->options = std::move(options);
    const auto older = m_running.value(running->options.channel);
    if (older)
        older->stop.request_stop();
    m_running.insert(running->options.channel, running);
    updateBusy();

    m_pool.start(new Task([this, running, older, work = std::move(work)] {
        const auto announceEnd = qScopeGuard([&] { running->ending.set_value(); });
        lowerOwnPriority();
        // Of two writes to one file, the older must not be the last to land.
        if (older)
            older->ended.wait();
        const Job job{running->stop.get_token(),
                      [&](const std::string& stage, double fraction) {
                          const std::scoped_lock lock(running->mutex);
                          running->stage = stage;
                          running->fraction = fraction;
                      },
                      availableThreads()};
        const Post post = [&](std::function<void()> deliver) {
            queueDelivery([running, deliver = std::move(deliver)] {
                if (running->receiver && !running->stop.stop_requested())
                    deliver();
            });
        };
        QString error;
        try {
            work(job, post);
        } catch (const std::bad_alloc&) {
            error = Text::tr("There is not enough memory.");
        } catch (const std::exception& failure) {
            error = toQt(failure.what());
        }
        queueDelivery([this, running, error] { finish(running, error); });
        if (!running->options.isQuiet)
            releaseFreedMemory();
    }));
}

void JobRunner::queueDelivery(std::function<void()> delivery) {
    const std::scoped_lock lock(m_deliveriesMutex);
    m_deliveries.push_back(std::move(delivery));
    emit deliveryQueued(QPrivateSignal());
}

void JobRunner::deliverNext() {
    std::unique_lock lock(m_deliveriesMutex);
    const std::function<void()> delivery = std::move(m_deliveries.front());
    m_deliveries.pop_front();
    lock.unlock();
    delivery();
}

void JobRunner::finish(const std::shared_ptr<Running>& running, const QString& error) {
    if (running->stop.stop_requested())
        return;
    m_running.remove(running->options.channel);
    if (!error.isEmpty() && running->receiver) {
        if (running->options.onFailure)
            running->options.onFailure(error);
        else
            emit failed(error);
    }
    updateBusy();
}

void JobRunner::cancel(const QString& channel) {
    const auto running = m_running.take(channel);
    if (!running)
        return;
    running->stop.request_stop();
    if (running->receiver && running->options.onFailure)
        running->options.onFailure({});
    updateBusy();
}

void JobRunner::cancelAll() {
    for (const auto& running : m_running.values()) {
        if (!running->options.isQuiet)
            cancel(running->options.channel);
    }
}

void JobRunner::updateBusy() {
    const bool busy = std::ranges::any_of(std::as_const(m_running),
                                          [](const auto& running) { return !running->options.isQuiet; });
    if (std::exchange(m_isBusy, busy) == busy)
        return;
    if (busy)
        m_progressTimer.start();
    else
        m_progressTimer.stop();
    emit busyChanged(busy);
}

void JobRunner::publishProgress() {
    // The oldest job is the long one that the user waits for.
    std::shared_ptr<Running> oldest;
    for (const auto& running : std::as_const(m_running)) {
        if (!running->options.isQuiet && (!oldest || running->number < oldest->number))
            oldest = running;
    }
    if (!oldest)
        return;
    std::unique_lock lock(oldest->mutex);
    const QString stage = toQt(oldest->stage);
    const double fraction = oldest->fraction;
    lock.unlock();
    emit progressed(stage, fraction);
}

} // namespace whorl::ui
