#include "session/analyst.h"

#include "base/text.h"
#include "workspace/analysis.h"
#include "workspace/calibrant_spots.h"

namespace whorl::ui {
namespace {

constexpr QLatin1String plateChannel("plate");

QString channelOf(int id) {
    return QStringLiteral("sample %1").arg(id);
}

Sample withFreshPeaks(Sample sample, const Job& job) {
    if (sample.isPending) {
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing, job));
        sample.result.reset();
        sample.isPending = false;
    }
    return sample;
}

} // namespace

Analyst::Analyst(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider)
    : m_document(document), m_jobs(jobs), m_provider(std::move(provider)) {
    for (QTimer* timer : {&m_searchSoon, &m_refreshSoon}) {
        timer->setSingleShot(true);
        timer->setInterval(30);
    }
    connect(&m_searchSoon, &QTimer::timeout, this, &Analyst::searchCurrent);
    connect(&m_refreshSoon, &QTimer::timeout, this, &Analyst::refreshPending);
    connect(&document, &Document::described, this, &Analyst::followCalibrantSpots);
    connect(&document, &Document::settingsEdited, this, [this] {
        if (!m_searchSoon.isActive())
            m_searchSoon.start();
    });
    connect(&document, &Document::becamePending, this, [this] {
        if (!m_refreshSoon.isActive())
            m_refreshSoon.start();
    });
    connect(&document, &Document::currentChanged, this, [this] {
        const Sample* sample = m_document.current();
        if (sample && (!sample->result || sample->isPending) && !m_jobs.isRunning(channelOf(sample->id)))
            refresh(sample->id);
    });
}

void Analyst::open(const QStringList& paths, const TableChoice& choice) {
    read(inputsAt(paths), choice);
}

void Analyst::openContent(const QByteArray& content, const QString& name, const TableChoice& choice) {
    read({{name, content}}, choice);
}

void Analyst::attach(const QStringList& paths, double peakMz) {
    read(inputsAt(paths), {}, DropTarget{m_document.workspace().currentId, peakMz});
}

void Analyst::read(const std::vector<Input>& inputs, const TableChoice& choice,
                   std::optional<DropTarget> target) {
    m_jobs.run(
        {QStringLiteral("read %1").arg(++m_readings), this},
        [inputs, choice, target, open = m_document.samples()](const Job& job) {
            return takeIn(inputs, {choice}, job, open, target);
        },
        [this, inputs, choice, target, open = m_document.samples()](Intake intake) {
            // What is new, and what it joins, depends on what is open.
            if (!std::ranges::equal(open, m_document.samples(), {}, &Sample::spectrum, &Sample::spectrum)) {
                read(inputs, choice, target);
                return;
            }
            m_document.replaceSpectra(intake.changed, tr("Attach MS/MS"));
            const qsizetype count = std::ssize(intake.samples);
            m_document.add(std::move(intake.samples));
            emit opened(intake.paths, count);
            emit noted(intake.notes);
            tellOfFailures(intake.failures, inputs);
        });
}

void Analyst::tellOfFailures(const std::vector<ReadFailure>& failures, const std::vector<Input>& inputs) {
    QStringList messages;
    bool mayAsk = true;
    for (const ReadFailure& failure : failures) {
        const auto input = std::ranges::find(inputs, failure.path, &Input::path);
        if (!failure.preview.isEmpty() && input != inputs.end() && std::exchange(mayAsk, false))
            emit columnsNeeded(failure,
                               [this, again = *input](const TableChoice& chosen) { read({again}, chosen); });
        else
            messages.append(failure.message());
    }
    emit failed(messages);
}

void Analyst::add(Sample sample) {
    sample.processed = std::make_shared<Processed>();
    sample.result.reset();
    sample.isPending = true;
    m_document.add({std::move(sample)});
}

void Analyst::store(const Sample& from, const Sample& done) {
    const Sample* now = m_document.find(from.id);
    if (!now || now->spectrum != from.spectrum || now->processing != from.processing ||
        !now->facts.searchesLike(from.facts) || now->construct != from.construct)
        return;
    m_document.update(from.id, [&](Sample& sample) {
        sample.processed = done.processed;
        sample.result = done.result;
        sample.keptQValue.reset();
        sample.isPending = false;
    });
}

void Analyst::searchCurrent() {
    if (const Sample* sample = m_document.current())
        refresh(sample->id);
}

void Analyst::refresh(int id) {
    const Sample from = *m_document.find(id);
    // If the search fails or is cancelled, new peaks are still shown, and an old result of the same peaks
    // stays.
    const auto fresh = std::make_shared<std::optional<Sample>>();
    const auto onFailure = [this, from, fresh](const QString& message) {
        if (*fresh && from.isPending)
            store(from, **fresh);
        if (!message.isEmpty()) {
            m_searchFailures.append(message);
            emit failed({message});
        }
    };
    m_jobs.stream({channelOf(id), this, onFailure},
                  [this, from, fresh, rest = restOfPlate({&from, 1}), settings = m_document.settings(),
                   provider = m_provider](const Job& job, const JobRunner::Post& post) {
                      Sample sample = withFreshPeaks(from, job);
                      post([fresh, sample] { *fresh = sample; });
                      searchSamples({&sample, 1}, settings, *provider, job, {}, rest);
                      post([this, from, sample] {
                          store(from, sample);
                          conclude({from});
                          for (const QString& message : std::exchange(m_searchFailures, {}))
                              emit mended(message);
                      });
                  });
}

void Analyst::refreshPending() {
    std::vector<Sample> others;
    for (const Sample& sample : m_document.samples()) {
        if (sample.isPending && &sample != m_document.current())
            others.push_back(sample);
    }
    if (m_document.current() && m_document.current()->isPending)
        searchCurrent();
    if (others.empty())
        return;
    m_jobs.stream({QStringLiteral("pending"), this},
                  [this, others, searchesAll = m_jobs.isRunning(plateChannel), rest = restOfPlate(others),
                   settings = m_document.settings(),
                   provider = m_provider](const Job& job, const JobRunner::Post& post) {
                      std::vector<Sample> samples(others.size());
                      const auto deliver = [&](const Sample& from, const Sample& done) {
                          post([this, from, done] { store(from, done); });
                      };
                      forEachWithProgress(others.size(), translate("Core", "Picking peaks"), job,
                                          [&](std::size_t i, const Job& own) {
                                              samples[i] = withFreshPeaks(others[i], own);
                                              if (!others[i].result)
                                                  deliver(others[i], samples[i]);
                                          });
                      // Only those that had been searched, or were about to be, are searched again.
                      std::vector<Sample> from;
                      std::vector<Sample> searched;
                      for (std::size_t i = 0; i < others.size(); ++i) {
                          if (others[i].result || searchesAll) {
                              from.push_back(others[i]);
                              searched.push_back(samples[i]);
                          }
                      }
                      searchSamples(
                          searched, settings, *provider, job,
                          [&](std::size_t i) { deliver(from[i], searched[i]); }, rest);
                      post([this, from] { conclude(from); });
                  });
}

void Analyst::followCalibrantSpots() {
    if (std::ranges::none_of(m_document.samples(), [](const Sample& sample) {
            return sample.facts.type == SampleType::Calibrant || sample.processing.external;
        }))
        return;
    m_jobs.run(
        {QStringLiteral("calibrant spots"), this},
        [samples = m_document.samples()](const Job&) { return lendCalibrations(samples); },
        [this](const LentCalibrations& lent) {
            for (const auto& change : lent.changed) {
                m_document.update(change.first, [&](Sample& sample) {
                    sample.processing.external = change.second;
                    sample.processing.hitDrift.reset();
                    sample.isPending = true;
                });
            }
            if (!lent.changed.empty())
                m_refreshSoon.start();
            emit noted(lent.notes);
        });
}

void Analyst::searchAll() {
    searchMany(m_document.samples());
}

void Analyst::searchNew() {
    std::vector<Sample> samples = m_document.samples();
    std::erase_if(samples, [](const Sample& sample) { return sample.result != nullptr; });
    searchMany(samples);
}

std::vector<Sample> Analyst::restOfPlate(std::span<const Sample> searched) const {
    std::vector<Sample> rest;
    if (m_document.settings().learnsPlate)
        std::ranges::copy_if(m_document.samples(), std::back_inserter(rest), [&](const Sample& sample) {
            return sample.result && !std::ranges::binary_search(searched, sample.id, {}, &Sample::id);
        });
    return rest;
}

void Analyst::conclude(const std::vector<Sample>& from) {
    if (const std::size_t lapsed = m_document.concludeSearch(from); lapsed > 0)
        emit noted({tr("Decisions that no longer apply, because this search names other proteins: %1. Undo "
                       "brings them back.")
                        .arg(lapsed)});
}

JobRunner::Options Analyst::plateJobFor(const std::vector<Sample>& from) {
    return {plateChannel, this, [this, from](const QString& message) {
                if (!message.isEmpty())
                    emit failed({message});
                conclude(from);
            }};
}

void Analyst::searchMany(const std::vector<Sample>& from) {
    m_jobs.stream(plateJobFor(from), [this, from, rest = restOfPlate(from), settings = m_document.settings(),
                                      provider = m_provider](const Job& job, const JobRunner::Post& post) {
        std::vector<Sample> samples(from.size());
        parallelFor(from.size(), job, [&](std::size_t i, unsigned) {
            samples[i] = withFreshPeaks(from[i], job.quietAndSerial());
        });
        const auto done = [&](std::size_t i) {
            post([this, before = from[i], sample = samples[i]] { store(before, sample); });
        };
        searchSamples(samples, settings, *provider, job, done, rest);
        post([this, from] {
            conclude(from);
            emit searchedPlate();
        });
    });
}

void Analyst::searchTogether(const std::vector<std::pair<int, Enzyme>>& digests) {
    std::vector<Sample> from;
    std::vector<Enzyme> enzymes;
    for (const auto& [id, enzyme] : digests) {
        if (const Sample* sample = m_document.find(id)) {
            from.push_back(*sample);
            enzymes.push_back(enzyme);
        }
    }
    m_jobs.stream(plateJobFor(from), [this, from, enzymes, settings = m_document.settings(),
                                      provider = m_provider](const Job& job, const JobRunner::Post& post) {
        std::vector<Sample> samples = from;
        for (Sample& sample : samples)
            sample = withFreshPeaks(sample, job);
        searchSamplesTogether(samples, enzymes, settings, *provider, job);
        for (std::size_t i = 0; i < samples.size(); ++i)
            post([this, before = from[i], sample = samples[i]] { store(before, sample); });
        post([this, from] { conclude(from); });
    });
}

} // namespace whorl::ui
