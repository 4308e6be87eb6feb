#include "session/document.h"

#include <QElapsedTimer>

namespace whorl::ui {

/// Holds whole samples, so that undoing brings their peaks and results back without a search.
class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, std::vector<Sample> samples, const QString& text, bool merges)
        : QUndoCommand(text), m_document(document), m_held(std::move(samples)), m_merges(merges) {}

    void redo() override { m_held = m_document.exchange(std::move(m_held)); }
    void undo() override { redo(); }
    [[nodiscard]] int id() const override { return m_merges ? 1 : -1; }

    bool mergeWith(const QUndoCommand* later) override {
        return later->text() == text() && std::ranges::equal(static_cast<const Swap*>(later)->m_held, m_held,
                                                             {}, &Sample::id, &Sample::id);
    }

private:
    Document& m_document;
    std::vector<Sample> m_held;
    bool m_merges;
};

class Document::SettingsSwap final : public QUndoCommand {
public:
    SettingsSwap(Document& document, SearchSettings settings)
        : QUndoCommand(Document::tr("Change search settings")), m_document(document),
          m_held(std::move(settings)) {
        m_sinceLastStep.start();
    }

    void redo() override {
        // This is the plate's, and no step of the history.
        m_held.learnsPlate = m_document.settings().learnsPlate;
        m_document.setSettings(std::exchange(m_held, m_document.settings()));
        emit m_document.settingsEdited();
    }
    void undo() override { redo(); }
    [[nodiscard]] int id() const override { return 2; }
    /// The steps of a dragged slider are one change.
    bool mergeWith(const QUndoCommand* /*later*/) override { return m_sinceLastStep.restart() < 500; }

private:
    Document& m_document;
    SearchSettings m_held;
    QElapsedTimer m_sinceLastStep;
};

/// Leaves all else as it is, so that a search in between is not undone with it.
class Document::ReviewSwap final : public QUndoCommand {
public:
    ReviewSwap(Document& document, std::vector<Sample> samples, const QString& text)
        : QUndoCommand(text), m_document(document), m_held(std::move(samples)) {}

    void redo() override {
        for (Sample& held : m_held) {
            bool needsSearch = false;
            m_document.update(held.id, [&](Sample& sample) {
                needsSearch = !sample.facts.searchesLike(held.facts) || sample.construct != held.construct;
                sample.isPending |= needsSearch;
                std::swap(sample.facts, held.facts);
                std::swap(sample.decision, held.decision);
                std::swap(sample.run, held.run);
                std::swap(sample.construct, held.construct);
                std::swap(sample.assignments, held.assignments);
            });
            if (needsSearch)
                emit m_document.becamePending(held.id);
        }
        if (m_held.size() == 1)
            m_document.setCurrent(m_held.front().id);
        emit m_document.described();
    }
    void undo() override { redo(); }

private:
    Document& m_document;
    std::vector<Sample> m_held;
};

/// For results that are in place already when it is pushed.
class Document::ResultsSwap final : public QUndoCommand {
public:
    ResultsSwap(Document& document, std::vector<Sample> samples)
        : QUndoCommand(Document::tr("Search")), m_document(document), m_held(std::move(samples)) {}

    void redo() override {
        if (std::exchange(m_wasPushed, true))
            undo();
    }

    void undo() override {
        for (Sample& held : m_held) {
            m_document.update(held.id, [&](Sample& sample) {
                if (sample.processed == held.processed)
                    std::swap(sample.result, held.result);
            });
        }
    }

private:
    Document& m_document;
    std::vector<Sample> m_held;
    bool m_wasPushed = false;
};

Document::Document(SearchSettings settings) : m_workspace{std::move(settings), {}, 0} {
    m_undoStack.setUndoLimit(200);
}

void Document::touch() {
    ++m_revision;
    emit modified();
}

void Document::reset(Workspace workspace) {
    m_undoStack.clear();
    emit aboutToChangeList();
    m_workspace = std::move(workspace);
    m_lastId = std::max(m_lastId, samples().empty() ? 0 : samples().back().id);
    emit listChanged();
    emit settingsChanged();
    emit currentChanged();
    touch();
}

void Document::setCurrent(int id) {
    if (find(id) && std::exchange(m_workspace.currentId, id) != id)
        emit currentChanged();
}

void Document::setSettings(const SearchSettings& settings) {
    if (std::exchange(m_workspace.settings, settings) == settings)
        return;
    emit settingsChanged();
    touch();
}

void Document::editSettings(const SearchSettings& settings) {
    if (settings != m_workspace.settings)
        m_undoStack.push(new SettingsSwap(*this, settings));
    else
        emit settingsEdited();
}

void Document::add(std::vector<Sample> samples) {
    if (samples.empty())
        return;
    const int firstId = m_lastId + 1;
    emit aboutToChangeList();
    for (Sample& sample : samples)
        m_workspace.samples.emplace_back(std::move(sample)).id = ++m_lastId;
    emit listChanged();
    setCurrent(firstId);
    touch();
    emit described();
}

void Document::update(int id, const std::function<void(Sample&)>& change) {
    if (!find(id))
        return;
    change(*std::ranges::lower_bound(m_workspace.samples, id, {}, &Sample::id));
    emit sampleChanged(id);
    touch();
}

void Document::remove(const std::vector<int>& ids) {
    std::vector<Sample> absent;
    for (const int id : ids)
        absent.push_back({.id = id});
    if (!absent.empty())
        m_undoStack.push(new Swap(*this, std::move(absent), tr("Remove spectra"), false));
}

void Document::setProcessing(const std::vector<int>& ids,
                             const std::function<void(ProcessingSettings&)>& change, const QString& text,
                             bool merges) {
    std::vector<Sample> changed;
    for (const int id : ids) {
        if (!find(id))
            continue;
        Sample sample = *find(id);
        change(sample.processing);
        sample.isPending = true;
        if (sample.processing != find(id)->processing)
            changed.push_back(std::move(sample));
    }
    if (!changed.empty())
        m_undoStack.push(new Swap(*this, std::move(changed), text, merges));
}

void Document::replaceSpectra(const std::map<int, Spectrum>& spectra, const QString& text) {
    std::vector<Sample> changed;
    for (const auto& [id, spectrum] : spectra) {
        Sample& sample = changed.emplace_back(*find(id));
        sample.spectrum = std::make_shared<Spectrum>(spectrum);
        sample.isPending = true;
    }
    if (!changed.empty())
        m_undoStack.push(new Swap(*this, std::move(changed), text, false));
}

void Document::review(const std::vector<int>& ids, const std::function<void(Sample&)>& change,
                      const QString& text) {
    std::vector<Sample> changed;
    for (const int id : ids) {
        if (!find(id))
            continue;
        Sample sample = *find(id);
        change(sample);
        if (sample != *find(id))
            changed.push_back({.id = id,
                               .construct = sample.construct,
                               .facts = sample.facts,
                               .decision = sample.decision,
                               .run = sample.run,
                               .assignments = sample.assignments});
    }
    if (!changed.empty())
        m_undoStack.push(new ReviewSwap(*this, std::move(changed), text));
}

void Document::replaceResults(std::vector<Sample> searched) {
    auto* swap = new ResultsSwap(*this, std::move(searched));
    swap->undo();
    m_undoStack.push(swap);
}

std::size_t Document::concludeSearch(std::vector<Sample> before) {
    const auto lapsed = std::ranges::count_if(before, [this](const Sample& former) {
        const Sample* now = find(former.id);
        return now && former.review().decision && now->decision && !now->review().decision;
    });
    // The change that made a sample pending holds its former result itself.
    std::erase_if(before, [](const Sample& former) { return former.isPending || !former.result; });
    if (lapsed > 0 && !before.empty())
        m_undoStack.push(new ResultsSwap(*this, std::move(before)));
    return static_cast<std::size_t>(lapsed);
}

void Document::setDecoys(DecoyOutcome outcome) {
    m_workspace.decoys = std::move(outcome);
    touch();
}

std::vector<Sample> Document::exchange(std::vector<Sample> samples) {
    std::vector<Sample>& all = m_workspace.samples;
    const bool changesList = std::ranges::any_of(
        samples, [this](const Sample& sample) { return !sample.spectrum || !find(sample.id); });
    if (changesList)
        emit aboutToChangeList();
    for (Sample& sample : samples) {
        auto place = std::ranges::lower_bound(all, sample.id, {}, &Sample::id);
        if (!find(sample.id))
            place = all.insert(place, {.id = sample.id, .notes = sample.notes});
        // Notes have their own undo, in their editor.
        sample.notes = place->notes;
        std::swap(*place, sample);
    }
    std::erase_if(all, [](const Sample& sample) { return !sample.spectrum; });

    const int formerId = m_workspace.currentId;
    if (samples.size() == 1 && find(samples[0].id)) {
        m_workspace.currentId = samples[0].id;
    } else if (!current()) {
        const auto next = std::ranges::lower_bound(all, formerId, {}, &Sample::id);
        m_workspace.currentId = all.empty() ? 0 : std::min(next, all.end() - 1)->id;
    }
    if (changesList)
        emit listChanged();
    for (const Sample& former : samples) {
        if (const Sample* now = find(former.id)) {
            emit sampleChanged(former.id);
            if (now->isPending)
                emit becamePending(former.id);
        }
    }
    if (m_workspace.currentId != formerId)
        emit currentChanged();
    touch();
    return samples;
}

} // namespace whorl::ui
