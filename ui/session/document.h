#pragma once

#include "workspace/workspace.h"

#include <QObject>
#include <QUndoStack>

#include <map>

namespace whorl::ui {

/// The open workspace. Every change to it goes through here, and is announced.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(SearchSettings settings);

    [[nodiscard]] const Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] const std::vector<Sample>& samples() const { return m_workspace.samples; }
    [[nodiscard]] const SearchSettings& settings() const { return m_workspace.settings; }
    /// Null if there is none. Valid until the next change.
    [[nodiscard]] const Sample* find(int id) const { return findSample(samples(), id); }
    [[nodiscard]] const Sample* current() const { return find(m_workspace.currentId); }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    /// Counts the changes that are worth saving.
    [[nodiscard]] quint64 revision() const { return m_revision; }

    void reset(Workspace workspace);
    void setCurrent(int id);
    void setSettings(const SearchSettings& settings);
    /// The user's change, which can be undone.
    void editSettings(const SearchSettings& settings);
    /// Gives them ids, and makes the first the current one.
    void add(std::vector<Sample> samples);
    /// Not undone: for results, notes and the like.
    void update(int id, const std::function<void(Sample&)>& change);

    /// Both can be undone. Consecutive changes with the same text are one step if `merges`.
    void remove(const std::vector<int>& ids);
    void setProcessing(const std::vector<int>& ids, const std::function<void(ProcessingSettings&)>& change,
                       const QString& text, bool merges = false);

    /// Can be undone too. Each sample keeps its edits, and is searched again.
    void replaceSpectra(const std::map<int, Spectrum>& spectra, const QString& text);
    /// Can be undone too. `change` may set the facts, the run, the construct, the assignments and the
    /// decision. A sample is searched again if that is called for.
    void review(const std::vector<int>& ids, const std::function<void(Sample&)>& change, const QString& text);
    /// Puts the results of these in the place of the present ones, where the peaks are still the same. It can
    /// be undone.
    void replaceResults(std::vector<Sample> searched);
    void setDecoys(DecoyOutcome outcome);
    /// After a search of these samples, as they were before it. If decisions have lapsed, all its results
    /// become one step that can be undone. Returns how many have.
    std::size_t concludeSearch(std::vector<Sample> before);

signals:
    void aboutToChangeList();
    void listChanged();
    void sampleChanged(int id);
    void currentChanged();
    void settingsChanged();
    /// By the user, or by undoing that.
    void settingsEdited();
    void modified();
    /// Samples were added, or what the user says of some has changed.
    void described();
    /// Its processing changed, so that its peaks and its result are out of date.
    void becamePending(int id);

private:
    class Swap;
    class SettingsSwap;
    class ReviewSwap;
    class ResultsSwap;

    /// Puts these in the place of the samples with the same ids, and returns those. One without a spectrum
    /// stands for a sample that is not there.
    std::vector<Sample> exchange(std::vector<Sample> samples);
    void touch();

    Workspace m_workspace;
    QUndoStack m_undoStack;
    int m_lastId = 0;
    quint64 m_revision = 0;
};

} // namespace whorl::ui
