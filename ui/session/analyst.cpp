#include "session/analyst.h"

#include "base/text.h"
#include "formats/spectra/fragment_joining.h"
#include "target/well.h"
#include "workspace/analysis.h"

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

struct Opened {
    std::vector<Sample> samples;
    QStringList paths;
    QStringList notes;
    std::vector<ReadFailure> failures;
};

} // namespace

Analyst::Analyst(Document& document, JobRunner& jobs, std::shared_ptr<SpaceProvider> provider)
    : m_document(document), m_jobs(jobs), m_provider(std::move(provider)) {
    for (QTimer* timer : {&m_searchSoon, &m_refreshSoon}) {
        timer->setSingleShot(true);
        timer->setInterval(30);
    }
    connect(&m_searchSoon, &QTimer::timeout, this, &Analyst::searchCurrent);
    connect(&m_refreshSoon, &QTimer::timeout, this, &Analyst::refreshPending);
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
    read(paths, choice, readSpectra);
}

void Analyst::openContent(const QByteArray& content, const QString& name, const TableChoice& choice) {
    read({name}, choice, [content](const QString& path, const TableChoice& chosen, const Job& job) {
        return readSpectraFrom(content, path, chosen, job);
    });
}

void Analyst::attach(const QStringList& paths, double peakMz) {
    read(paths, {}, readSpectra, Target{m_document.workspace().currentId, peakMz});
}

QStringList Analyst::giveFragmentsAway(std::vector<Sample>& samples, std::optional<Target> target) {
    std::vector<const Spectrum*> open;
    for (const Sample& sample : m_document.samples())
        open.push_back(sample.spectrum.get());
    const Sample* aimedAt = target ? m_document.find(target->sampleId) : nullptr;
    std::map<int, Spectrum> changed;
    QStringList notes;
    std::erase_if(samples, [&](const Sample& sample) {
        if (!aimedAt && !sample.spectrum->isPrecursorsOnly)
            return false;
        Spectrum given = *sample.spectrum;
        const Sample* owner = aimedAt;
        if (!given.isPrecursorsOnly) {
            const std::optional<FragmentSpectrum> fragments =
                aimedAt && given.fragments.empty() ? asFragmentsOf(target->peakMz, given) : std::nullopt;
            if (!fragments)
                return false;
            given.fragments = {*fragments};
        } else if (const auto well = wellOf(given);
                   !owner || (well && wellOf(*owner->spectrum).value_or(*well) != *well)) {
            const std::optional<std::size_t> found = findFingerprint(given, open);
            if (!found)
                return false;
            owner = &m_document.samples()[*found];
        }
        std::vector<FragmentSpectrum>& all =
            changed.try_emplace(owner->id, *owner->spectrum).first->second.fragments;
        std::ranges::copy_if(given.fragments, std::back_inserter(all), [&](const FragmentSpectrum& each) {
            return std::ranges::find(all, each) == all.end();
        });
        notes.append(describeJoining(given, *owner->spectrum));
        return true;
    });
    m_document.replaceSpectra(changed, tr("Attach MS/MS"));
    return notes;
}

void Analyst::read(const QStringList& paths, const TableChoice& choice, const Reader& reader,
                   std::optional<Target> target) {
    const auto work = [=](const Job& job) {
        Opened opened;
        std::vector<Spectrum> spectra;
        for (const QString& path : paths) {
            ReadOutcome outcome = reader(path, choice, job);
            if (!outcome.spectra.empty())
                opened.paths.append(path);
            std::ranges::move(outcome.spectra, std::back_inserter(spectra));
            opened.notes += outcome.notes;
            std::ranges::move(outcome.failures, std::back_inserter(opened.failures));
        }
        if (paths.size() > 1)
            joinFragments(spectra, opened.notes);
        for (Spectrum& spectrum : spectra)
            opened.samples.push_back(
                {.spectrum = std::make_shared<Spectrum>(std::move(spectrum)), .isPending = true});
        forEachWithProgress(opened.samples.size(), translate("Core", "Picking peaks"), job,
                            [&](std::size_t i, const Job& own) {
                                opened.samples[i] = withFreshPeaks(opened.samples[i], own);
                            });
        return opened;
    };
    m_jobs.run({QStringLiteral("read %1").arg(++m_readings), this}, work,
               [this, paths, reader, target](Opened done) {
                   const QStringList joinings = giveFragmentsAway(done.samples, target);
                   // The reader's warning that a list is no fingerprint has been heeded.
                   done.notes = target && done.samples.empty() && !joinings.isEmpty() ? joinings
                                                                                      : done.notes + joinings;
                   const qsizetype count = std::ssize(done.samples);
                   m_document.add(std::move(done.samples));
                   emit opened(done.paths, count);
                   emit noted(done.notes);
                   QStringList messages;
                   bool mayAsk = true;
                   for (const ReadFailure& failure : done.failures) {
                       if (!failure.preview.isEmpty() && paths.contains(failure.path) &&
                           std::exchange(mayAsk, false))
                           emit columnsNeeded(failure,
                                              [this, path = failure.path, reader](const TableChoice& chosen) {
                                                  read({path}, chosen, reader);
                                              });
                       else
                           messages.append(failure.message());
                   }
                   emit failed(messages);
               });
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
        !now->facts.searchesLike(from.facts))
        return;
    m_document.update(from.id, [&](Sample& sample) {
        sample.processed = done.processed;
        sample.result = done.result;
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

void Analyst::searchMany(const std::vector<Sample>& from) {
    m_jobs.stream({plateChannel, this},
                  [this, from, rest = restOfPlate(from), settings = m_document.settings(),
                   provider = m_provider](const Job& job, const JobRunner::Post& post) {
                      std::vector<Sample> samples(from.size());
                      parallelFor(from.size(), job, [&](std::size_t i, unsigned) {
                          samples[i] = withFreshPeaks(from[i], job.quietAndSerial());
                      });
                      const auto done = [&](std::size_t i) {
                          post([this, before = from[i], sample = samples[i]] { store(before, sample); });
                      };
                      searchSamples(samples, settings, *provider, job, done, rest);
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
    m_jobs.stream({plateChannel, this}, [this, from, enzymes, settings = m_document.settings(),
                                         provider = m_provider](const Job& job, const JobRunner::Post& post) {
        std::vector<Sample> samples = from;
        for (Sample& sample : samples)
            sample = withFreshPeaks(sample, job);
        searchSamplesTogether(samples, enzymes, settings, *provider, job);
        for (std::size_t i = 0; i < samples.size(); ++i)
            post([this, before = from[i], sample = samples[i]] { store(before, sample); });
    });
}

} // namespace whorl::ui
