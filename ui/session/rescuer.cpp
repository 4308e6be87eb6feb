#include "session/rescuer.h"

#include "workspace/analysis.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String rescueChannel("rescue");
constexpr QLatin1String plateRescueChannel("plate rescue");

} // namespace

Rescuer::Rescuer(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider,
                 const Preferences& preferences)
    : m_document(document), m_jobs(jobs), m_provider(std::move(provider)), m_preferences(preferences) {
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &Rescuer::lookAtCurrent);
    connect(&jobs, &JobRunner::busyChanged, this, &Rescuer::lookSoon);
    connect(&document, &Document::currentChanged, this, [this] {
        if (m_jobs.isRunning(rescueChannel))
            m_tried.reset();
        m_jobs.cancel(rescueChannel);
        lookSoon();
    });
    // An index that a rescue is building would hold up the user's own search.
    connect(&document, &Document::settingsChanged, this, [this] {
        m_jobs.cancel(rescueChannel);
        m_jobs.cancel(plateRescueChannel);
    });
}

const Rescue* Rescuer::offer() const {
    const Sample* sample = m_document.current();
    return m_preferences.rescues && m_offer && sample && sample->result == m_tried ? &*m_offer : nullptr;
}

void Rescuer::lookSoon() {
    m_soon.start(0);
}

void Rescuer::lookAtCurrent() {
    const Sample* sample = m_document.current();
    if (!m_preferences.rescues || m_jobs.isBusy() || !sample || sample->result == m_tried ||
        !mayBeRescued(*sample) || !settingsChangedSince(*sample, m_document.settings()).empty())
        return;
    m_tried = sample->result;
    m_offer.reset();
    // A saved result's database may not be on this machine, and nobody asked for this search.
    m_jobs.run(
        {rescueChannel, this, [](const QString&) {}},
        [copy = *sample, provider = m_provider](const Job& job) { return rescue(copy, *provider, job); },
        [this](std::optional<Rescue> found) {
            m_offer = std::move(found);
            emit offerChanged();
        });
}

void Rescuer::lookAtPlate() {
    if (!m_preferences.rescues)
        return;
    m_jobs.run(
        {plateRescueChannel, this, [](const QString&) {}},
        [samples = m_document.samples(), provider = m_provider](const Job& job) {
            return rescuePlate(samples, *provider, job);
        },
        [this](const std::optional<PlateRescue>& found) {
            if (found)
                emit plateOffered(*found);
        });
}

} // namespace whorl::ui
