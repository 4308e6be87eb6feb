#include "session/watcher.h"

#include "intake/intake.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String watchChannel("watch");

} // namespace

Watcher::Watcher(Document& document, JobRunner& jobs, Analyst& analyst)
    : m_document(document), m_jobs(jobs), m_analyst(analyst) {
    m_timer.setInterval(std::chrono::seconds(1));
    connect(&m_timer, &QTimer::timeout, this, &Watcher::look);
}

void Watcher::start(const QString& folder) {
    stop();
    m_watch = std::make_shared<FolderWatch>(folder);
    m_timer.start();
    emit changed();
    look();
}

void Watcher::stop() {
    m_timer.stop();
    m_jobs.cancel(watchChannel);
    m_watch.reset();
    m_isAway = false;
    emit changed();
}

void Watcher::look() {
    // A share that hangs holds up one look, and no more.
    if (m_jobs.isRunning(watchChannel))
        return;
    m_jobs.run(
        {watchChannel, this, {}, true}, [watch = m_watch](const Job& job) { return watch->look(job); },
        [this](const FolderWatch::Look& found) {
            if (std::exchange(m_isAway, found.isAway) != found.isAway)
                emit m_analyst.noted({(found.isAway ? tr("%1 cannot be reached. Whorl keeps trying.")
                                                    : tr("%1 can be reached again."))
                                          .arg(folder())});
            if (!found.ready.isEmpty())
                takeIn(found.ready);
        });
}

void Watcher::takeIn(const QStringList& paths) {
    m_jobs.run(
        {watchChannel, this, {}, true},
        [paths, open = m_document.samples()](const Job& job) {
            return whorl::takeIn(inputsAt(paths), {}, job, open);
        },
        [this](Intake intake) {
            const int shownId = m_document.workspace().currentId;
            m_document.replaceSpectra(intake.changed, tr("Attach MS/MS"));
            if (const std::vector<int> former = supersededBy(intake.samples, m_document.samples());
                !former.empty())
                m_document.remove(former);
            const bool isAnyNew = !intake.samples.empty();
            m_document.add(std::move(intake.samples));
            if (m_document.find(shownId))
                m_document.setCurrent(shownId);
            QStringList messages;
            for (const ReadFailure& failure : intake.failures)
                messages.append(failure.message());
            emit m_analyst.failed(messages);
            if (!isAnyNew)
                return;
            m_analyst.searchNew();
            if (!m_sampleSheet.isEmpty())
                emit sampleSheetDue(m_sampleSheet);
        });
}

} // namespace whorl::ui
