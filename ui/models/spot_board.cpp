#include "models/spot_board.h"

#include "plate/plate_learning.h"
#include "system/qt_text.h"
#include "wording/methods.h"
#include "wording/plate_wording.h"
#include "workspace/analysis.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String boardChannel("spots");

QString describeOutdated(const Workspace& workspace, const Job& job) {
    std::vector<const Setting*> changed;
    std::size_t outdated = 0;
    for (const Sample& sample : workspace.samples) {
        job.throwIfStopped();
        const std::vector<const Setting*> own = settingsChangedSince(sample, workspace.settings);
        outdated += own.empty() ? 0 : 1;
        std::ranges::copy_if(own, std::back_inserter(changed),
                             [&](const Setting* each) { return std::ranges::count(changed, each) == 0; });
    }
    return outdated == 0 ? QString()
                         : u' ' + Text::tr("%2 of the spectra still have results of other settings (%1). "
                                           "\"Search all\" brings them up to date.")
                                      .arg(titlesOf(changed))
                                      .arg(outdated);
}

std::vector<Row> underRuns(std::span<const Spot> spots, const std::vector<Row>& rows) {
    std::vector<std::vector<Row>> groups;
    std::map<std::string, std::size_t> indices;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const auto [entry, isNew] = indices.try_emplace(spots[i].run.key, groups.size());
        if (isNew)
            groups.push_back({{.key = -spots[i].id,
                               .cells = {toQt(spots[i].run.name), toQt(spots[i].date)},
                               .isHeading = true}});
        groups[entry->second].push_back(rows[i]);
    }
    std::vector<Row> all;
    for (const std::vector<Row>& group : groups)
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

SpotBoard::Summary summarise(const Workspace& workspace, const Job& job) {
    SpotBoard::Summary summary{summariseSpots(workspace.samples)};
    for (const Spot& spot : summary.spots) {
        const QString label = labelOf(workspace.samples[summary.rows.size()]);
        const Row& row = summary.rows.emplace_back(spotRow(spot));
        const bool isNoDigest = spot.result && spot.result->makeup.kind != SpectrumKind::Digest;
        const Cell& otherwise = row.cells[spot.isOverruled() ? SpotDecision
                                          : isNoDigest       ? SpotProtein
                                                             : SpotVerdict];
        summary.shortRows.push_back(
            {spot.id, {label, spot.protein().isEmpty() ? otherwise.text : spot.protein()}, row.icon});
    }
    if (hasSeveralRuns(summary.spots))
        summary.shortRows = underRuns(summary.spots, summary.shortRows);
    summary.headline = plateHeadline(summary.spots) + describeOutdated(workspace, job);
    const std::vector<const Result*> results = resultsOf(workspace.samples);
    summary.lessons = describePlateLessons(results);
    summary.agreedOrganism = agreedOrganism(results);
    return summary;
}

} // namespace

SpotBoard::SpotBoard(Session& session) : m_session(session) {
    m_refreshSoon.setSingleShot(true);
    connect(&m_refreshSoon, &QTimer::timeout, this, [this] {
        if (m_session.jobs.isRunning(boardChannel))
            m_refreshSoon.start(20);
        else
            refresh();
    });
    connect(&session.document, &Document::listChanged, this, &SpotBoard::refresh);
    connect(&session.document, &Document::modified, this, [this] {
        // The longer the list, the longer it takes to summarise. A person's change is shown at once.
        if (!m_refreshSoon.isActive())
            m_refreshSoon.start(m_session.jobs.isBusy()
                                    ? std::min(1000, static_cast<int>(m_session.document.samples().size()))
                                    : 0);
    });
}

void SpotBoard::refresh() {
    m_session.jobs.run(
        {boardChannel, this, {}, true},
        [workspace = m_session.document.workspace()](const Job& job) { return summarise(workspace, job); },
        [this](Summary summary) {
            m_summary = std::move(summary);
            emit changed();
        });
}

} // namespace whorl::ui
