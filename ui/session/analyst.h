#pragma once

#include "database/space_provider.h"
#include "intake/intake.h"
#include "session/document.h"
#include "support/job_runner.h"

namespace whorl::ui {

using ReadAgain = std::function<void(const TableChoice&)>;

/// Reads, processes and searches the document's spectra in the background, and keeps the current one up to
/// date.
class Analyst : public QObject {
    Q_OBJECT

public:
    Analyst(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider);

    void open(const QStringList& paths, const TableChoice& choice = {});
    void openContent(const QByteArray& content, const QString& name, const TableChoice& choice = {});
    /// MS/MS spectra go to the current sample, and to this peak of it if they state no precursor. Other
    /// spectra open as usual.
    void attach(const QStringList& paths, double peakMz);
    /// For a spectrum made from another.
    void add(Sample sample);

    void searchCurrent();
    void searchAll();
    /// Those without a result.
    void searchNew();
    /// Each sample with its enzyme.
    void searchTogether(const std::vector<std::pair<int, Enzyme>>& digests);

signals:
    void opened(const QStringList& paths, qsizetype spectra);
    void searchedPlate();
    void noted(const QStringList& notes);
    void failed(const QStringList& messages);
    /// A search has succeeded since this message of a failed one.
    void mended(const QString& message);
    /// `retry` reads the table again with the user's choice.
    void columnsNeeded(const whorl::ReadFailure& failure, const whorl::ui::ReadAgain& retry);

private:
    void read(const std::vector<Input>& inputs, const TableChoice& choice,
              std::optional<DropTarget> target = {});
    void tellOfFailures(const std::vector<ReadFailure>& failures, const std::vector<Input>& inputs);
    void refresh(int id);
    void refreshPending();
    void followCalibrantSpots();
    void searchMany(const std::vector<Sample>& from);
    /// Tells of the decisions that the search of these has made lapse.
    void conclude(const std::vector<Sample>& from);
    /// For a search of the plate, which is concluded even if it fails or is cancelled.
    [[nodiscard]] JobRunner::Options plateJobFor(const std::vector<Sample>& from);
    /// What `searched`, which are by ascending id, may learn from.
    [[nodiscard]] std::vector<Sample> restOfPlate(std::span<const Sample> searched) const;
    /// Unless the sample was changed since `from` was copied.
    void store(const Sample& from, const Sample& done);

    Document& m_document;
    JobRunner& m_jobs;
    std::shared_ptr<SpaceProvider> m_provider;
    /// Gathers the steps of a dragged slider, and the samples of one change to many.
    QTimer m_searchSoon;
    QTimer m_refreshSoon;
    int m_readings = 0;
    QStringList m_searchFailures;
};

} // namespace whorl::ui
