#include "facility/handing_on.h"

#include "system/qt_text.h"
#include "wording/wording.h"
#include "workspace/spots.h"

#include <QRegularExpression>

#include <set>

namespace whorl {
namespace {

std::string withoutFolders(const std::string& path) {
    return path.find("://") != std::string::npos ? path : path.substr(path.find_last_of("/\\") + 1);
}

template <class AnySpectrum>
void dropFolders(AnySpectrum& spectrum) {
    spectrum.source = shortLabel({.source = spectrum.source, .format = spectrum.format}).toStdString();
    spectrum.id = withoutFolders(spectrum.id);
    spectrum.provenance = {.nativeId = spectrum.provenance.nativeId};
    spectrum.acquisition.target.clear();
}

void dropFolders(SearchSettings& settings) {
    for (auto* paths : {&settings.databases, &settings.markerTables})
        std::ranges::transform(*paths, paths->begin(), withoutFolders);
}

std::shared_ptr<const Result> withoutOthers(Result result, const Spectrum& spectrum) {
    result.spectrum = spectrum.label();
    dropFolders(result.settings);
    for (DatabaseInfo& database : result.databases)
        database.source = withoutFolders(database.source);
    for (std::size_t i = 0; i < result.fragments.size(); ++i)
        result.fragments[i].spectrum = i < spectrum.fragments.size() ? spectrum.fragments[i].label() : "";
    std::ranges::transform(result.scoredWith, result.scoredWith.begin(), withoutFolders);
    if (result.context.lessons)
        result.context.lessons->organisms.clear();
    result.context.backgroundMz.clear();
    return std::make_shared<Result>(std::move(result));
}

} // namespace

QStringList columnTitlesOf(std::span<const Sample> samples) {
    QStringList titles;
    for (const Sample& sample : samples) {
        for (const SampleDetail& detail : sample.facts.details)
            titles.append(toQt(detail.title));
    }
    titles.append(QStringLiteral("name"));
    titles.removeDuplicates();
    return titles;
}

QString valueIn(const Sample& sample, const QString& column) {
    for (const SampleDetail& detail : sample.facts.details) {
        if (toQt(detail.title).compare(column, Qt::CaseInsensitive) == 0)
            return toQt(detail.value);
    }
    return column.compare(u"name", Qt::CaseInsensitive) == 0 ? toQt(sample.facts.name) : QString();
}

std::map<QString, std::vector<int>> samplesByValue(std::span<const Sample> samples, const QString& column) {
    std::map<QString, std::vector<int>> groups;
    for (const Sample& sample : samples)
        groups[valueIn(sample, column)].push_back(sample.id);
    groups.erase(QString());
    return groups;
}

Workspace handedOn(const Workspace& whole, const std::vector<int>& ids) {
    const std::set<int> wanted(ids.begin(), ids.end());
    const std::vector<std::optional<double>> qValues = qValuesOf(whole.samples);
    Workspace own{whole.settings};
    dropFolders(own.settings);
    std::map<std::string, std::size_t> runs;
    for (std::size_t i = 0; i < whole.samples.size(); ++i) {
        if (!wanted.contains(whole.samples[i].id))
            continue;
        Sample& sample = own.samples.emplace_back(whole.samples[i]);
        auto spectrum = std::make_shared<Spectrum>(*sample.spectrum);
        spectrum->spot = spotOf(*spectrum);
        dropFolders(*spectrum);
        for (FragmentSpectrum& fragments : spectrum->fragments)
            dropFolders(fragments);
        for (Replicate& replicate : spectrum->averagedFrom)
            replicate.spectrum = withoutFolders(replicate.spectrum);
        const std::string run =
            std::to_string(runs.try_emplace(sample.run.key, runs.size() + 1).first->second);
        sample.run = {run, Text::tr("Run %1").arg(toQt(run)).toStdString()};
        sample.keptQValue = qValues[i];
        sample.backgroundMz.clear();
        if (sample.result)
            sample.result = withoutOthers(*sample.result, *spectrum);
        sample.spectrum = std::move(spectrum);
    }
    own.currentId = own.samples.empty() ? 0 : own.samples.front().id;
    return own;
}

QStringList fileNamesFor(const QStringList& texts) {
    constexpr qsizetype longestName = 60;
    static const QRegularExpression unsafe(QStringLiteral(R"([^\w-]+)"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression reserved(QStringLiteral(R"(^(con|prn|aux|nul|com\d|lpt\d|-.*|)$)"),
                                             QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    std::set<QString> taken;
    for (QString text : texts) {
        text = text.replace(unsafe, QStringLiteral("_")).left(longestName);
        const QString base = text.contains(reserved) ? u'_' + text : text;
        QString name = base;
        for (int number = 2; !taken.insert(name.toCaseFolded()).second; ++number)
            name = base + u'-' + QString::number(number);
        names.append(name);
    }
    return names;
}

std::vector<Sample> samplesToMerge(std::span<const Sample> open, std::vector<Sample> more) {
    std::multimap<std::string, const Sample*> known;
    for (const Sample& sample : open)
        known.emplace(sample.spectrum->label(), &sample);
    // One that was reviewed otherwise is kept beside its twin.
    std::erase_if(more, [&](const Sample& sample) {
        const auto [first, last] = known.equal_range(sample.spectrum->label());
        return std::any_of(first, last, [&](const auto& entry) {
            const Sample& twin = *entry.second;
            return twin.spectrum->points == sample.spectrum->points && twin.facts == sample.facts &&
                   twin.decision == sample.decision && twin.notes == sample.notes &&
                   twin.assignments == sample.assignments && twin.processing == sample.processing &&
                   (!sample.result || (twin.result && *twin.result == *sample.result));
        });
    });
    return more;
}

} // namespace whorl
