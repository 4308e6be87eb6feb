#pragma once

#include "base/job.h"

#include <QHash>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <deque>
#include <memory>
#include <mutex>

namespace whorl::ui {

/// Runs work on other threads and brings its results back to the window's. A job replaces the one on its
/// channel, whose results are then dropped.
class JobRunner : public QObject {
    Q_OBJECT

public:
    /// Runs a function on the window's thread, unless the job was replaced or cancelled by then.
    using Post = std::function<void(std::function<void()>)>;

    struct Options {
        QString channel;
        /// Nothing is delivered once this is gone.
        QObject* receiver = nullptr;
        /// Gets the message, or an empty one after a cancel. Without it, failed() is emitted.
        std::function<void(const QString&)> onFailure;
        /// A quiet job shows no progress, and the Cancel button leaves it alone.
        bool isQuiet = false;
    };

    explicit JobRunner(QObject* parent = nullptr);
    ~JobRunner() override;

    void stream(Options options, std::function<void(const Job&, const Post&)> work);

    /// Calls `done` with what `work` returns.
    template <class Work, class Done>
    void run(Options options, Work work, Done done) {
        stream(std::move(options),
               [work = std::move(work), done = std::move(done)](const Job& job, const Post& post) {
                   post([done, value = std::make_shared<std::invoke_result_t<Work, const Job&>>(work(job))] {
                       done(std::move(*value));
                   });
               });
    }

    void cancel(const QString& channel);
    void cancelAll();
    [[nodiscard]] bool isRunning(const QString& channel) const { return m_running.contains(channel); }
    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    /// Quiet jobs included.
    [[nodiscard]] bool isIdle() const { return m_running.isEmpty(); }

signals:
    void busyChanged(bool busy);
    /// `fraction` is negative until the job has told how far it is.
    void progressed(const QString& stage, double fraction);
    void failed(const QString& message);
    /// From a worker, for the runner itself.
    void deliveryQueued(QPrivateSignal);

private:
    struct Running;

    void queueDelivery(std::function<void()> delivery);
    void deliverNext();
    void finish(const std::shared_ptr<Running>& running, const QString& error);
    void updateBusy();
    void publishProgress();

    QHash<QString, std::shared_ptr<Running>> m_running;
    std::mutex m_deliveriesMutex;
    std::deque<std::function<void()>> m_deliveries;
    QThreadPool m_pool;
    QTimer m_progressTimer;
    quint64 m_started = 0;
    bool m_isBusy = false;
};

} // namespace whorl::ui
