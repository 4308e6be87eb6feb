#pragma once

#include "facility/facility.h"
#include "session/analyst.h"
#include "session/rescuer.h"
#include "session/selection.h"
#include "session/watcher.h"
#include "session/workspace_files.h"
#include "support/preferences.h"

namespace whorl::ui {

/// What the window's panels and dialogs share. It has no widgets.
class Session : public QObject {
    Q_OBJECT

public:
    Session(Preferences stored, std::shared_ptr<SpaceProvider> spaces);

    Preferences preferences;
    const std::shared_ptr<SpaceProvider> provider;
    JobRunner jobs;
    Document document;
    Selection selection;
    Analyst analyst;
    WorkspaceFiles files;
    Rescuer rescuer;
    Watcher watcher;

    [[nodiscard]] const Catalogue& catalogue() const { return m_catalogue; }
    /// Stores it, and brings the chosen enzyme and modifications in line with it.
    void setCatalogue(const Catalogue& catalogue);

    [[nodiscard]] const std::vector<Library::Entry>& databases() const { return m_databases; }
    /// Reads the library and the user's chemistry again.
    void reloadLibrary();
    void useDatabase(const std::string& name);
    /// Imports a sequence file, and searches it from then on.
    void addDatabase(const QString& path);
    /// Takes the place of the peak's earlier assignment; with no label and no peptide, removes that.
    void assignPeak(std::size_t peak, const QString& label, Stretch stretch);
    /// Holds all samples against it, which can be undone.
    void checkAllAgainst(const Construct& construct);
    /// By the names of the library's databases.
    [[nodiscard]] bool hasCollagens() const;
    /// With a library of collagens, if there is one and the chosen database is not.
    void useCollagenPreset();
    void savePreferences();
    [[nodiscard]] const Facility& facility() const { return m_facility; }
    void setFacility(const Facility& facility);
    /// With the operator's name and the time.
    [[nodiscard]] Decision signedNow(Decision decision) const;
    /// Adds the spectra of another workspace.
    void merge(const QString& path);

    /// On the current spectrum; each can be undone. `mz` is as the views show it.
    void editPeaks(PeakEdit::Action action, const std::vector<double>& mz);
    void setThreshold(double signalToNoise);
    void recalibrateOnHit();
    void searchUnmatchedPeaks();
    void checkAgainst(Construct construct);

    /// Adds their mean as a new spectrum.
    void average(const std::vector<int>& ids);
    /// Gives the one fingerprint among them the MS/MS spectra of the others.
    void joinFragments(const std::vector<int>& ids);
    void applySampleSheet(const QString& path);
    /// Copies of those that are there.
    [[nodiscard]] std::vector<Sample> samplesWith(const std::vector<int>& ids) const;

signals:
    void databasesChanged();
    void catalogueChanged();
    void presetsChanged();
    void facilityChanged();

private:
    Facility m_facility;
    Catalogue m_catalogue;
    /// A file that could not be read must not be overwritten.
    QString m_catalogueFault;
    std::vector<Library::Entry> m_databases;
};

} // namespace whorl::ui
