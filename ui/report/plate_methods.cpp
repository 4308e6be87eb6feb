#include "report/plate_methods.h"

#include "export/methods.h"
#include "export/wording.h"
#include "system/qt_text.h"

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

std::vector<Treatment> groupBySearch(std::span<const Sample> samples) {
    return groupBy(samples, [](const Sample& sample) { return searchMethods(*sample.result); });
}

QStringList paragraphsOf(const std::vector<Treatment>& treatments) {
    QStringList paragraphs;
    for (const Treatment& exception : std::span(treatments).first(treatments.size() - 1)) {
        QStringList names;
        for (const Sample* sample : exception.samples)
            names.append(shortLabel(*sample->spectrum));
        paragraphs.append(names.join(u", ") + QStringLiteral(": ") + exception.text);
    }
    const QString& usual = treatments.back().text;
    return paragraphs << (paragraphs.isEmpty() ? usual : Text::tr("All other spectra: %1").arg(usual));
}

} // namespace

QStringList methodsOf(std::span<const Sample> samples) {
    const QStringList processing = paragraphsOf(groupBy(samples, [](const Sample& sample) {
        return processingMethods(sample.processing, *sample.processed);
    }));
    const QStringList search = paragraphsOf(groupBySearch(samples));
    return processing.size() + search.size() == 2 ? QStringList{processing[0] + u' ' + search[0]}
                                                  : processing + search;
}

const Sample& typicalSample(std::span<const Sample> samples) {
    return *groupBySearch(samples).back().samples.front();
}

} // namespace whorl::ui
