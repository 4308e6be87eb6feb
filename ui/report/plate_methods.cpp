#include "report/plate_methods.h"

#include "system/qt_text.h"
#include "wording/methods.h"
#include "wording/wording.h"
#include "workspace/spots.h"

namespace whorl::ui {
namespace {

struct Treatment {
    QString text;
    std::vector<const Sample*> samples;
};

/// The most common last.
std::vector<Treatment> groupBy(std::span<const Sample> samples, QString (*describe)(const Sample&)) {
    std::vector<Treatment> treatments;
    for (const Sample& sample : samples) {
        const QString text = describe(sample);
        const auto known = std::ranges::find(treatments, text, &Treatment::text);
        (known == treatments.end() ? treatments.emplace_back(Treatment{text, {}}) : *known)
            .samples.push_back(&sample);
    }
    std::ranges::stable_sort(treatments, {}, [](const Treatment& each) { return each.samples.size(); });
    return treatments;
}

/// As much of its result as the methods need. Hundreds of gel masses would give hundreds of paragraphs.
Result withoutOwnValues(const Sample& sample) {
    Result general{.settings = sample.result->settings,
                   .context = sample.result->context,
                   .databases = sample.result->databases};
    general.verdict.decidedBy = sample.result->verdict.decidedBy;
    general.fragments.resize(std::min<std::size_t>(1, sample.result->fragments.size()));
    if (sample.facts.gelMassKda > 0)
        general.settings.scoring.gelMassKda = 0;
    if (sample.facts.gelIsoelectricPoint > 0)
        general.settings.scoring.gelIsoelectricPoint = 0;
    if (!sample.facts.organism.empty() && general.settings.organism == sample.facts.organism) {
        general.settings.organism.clear();
        for (DatabaseInfo& database : general.databases)
            database.organismMatch.reset();
    }
    return general;
}

QStringList paragraphsOf(const std::vector<Treatment>& treatments) {
    QStringList paragraphs;
    for (const Treatment& exception : std::span(treatments).first(treatments.size() - 1)) {
        QStringList names;
        for (const Sample* sample : exception.samples)
            names.append(labelOf(*sample));
        paragraphs.append(names.join(u", ") + QStringLiteral(": ") + exception.text);
    }
    const QString& usual = treatments.back().text;
    return paragraphs << (paragraphs.isEmpty() ? usual : Text::tr("All other spectra: %1").arg(usual));
}

} // namespace

PlateMethods::PlateMethods(std::span<const Sample> samples) {
    const QStringList processing = paragraphsOf(groupBy(samples, [](const Sample& sample) {
        return (describeAverage(*sample.spectrum) + u' ' +
                processingMethods(sample.processing, *sample.processed))
            .trimmed();
    }));
    const std::vector<Treatment> searches =
        groupBy(samples, [](const Sample& sample) { return searchMethods(withoutOwnValues(sample)); });
    const QStringList search =
        samples.size() == 1 ? QStringList{searchMethods(*samples.front().result)} : paragraphsOf(searches);
    paragraphs = processing.size() + search.size() == 2 ? QStringList{processing[0] + u' ' + search[0]}
                                                        : processing + search;
    typical = withoutOwnValues(*searches.back().samples.front());

    QStringList exceptions;
    if (searches.size() > 1)
        exceptions.append(Text::tr("These are the most common settings. Spectra with others: %1.")
                              .arg(samples.size() - searches.back().samples.size()));
    if (const auto count = std::ranges::count_if(
            samples, [](const Sample& sample) { return !sample.facts.searchesLike({}); });
        count > 0 && samples.size() > 1) {
        exceptions.append(
            Text::tr("Samples searched with a gel mass, pI or organism of their own: %1.").arg(count));
        paragraphs.append(exceptions.back());
    }
    remarks = exceptions.join(u' ');
}

} // namespace whorl::ui
