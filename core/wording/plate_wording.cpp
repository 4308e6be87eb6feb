#include "wording/plate_wording.h"

#include "base/numeric.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

QString weightText(double weight) {
    return weight >= 10 ? QString::number(weight, 'f', 0) : QString::number(weight, 'g', 2);
}

QString organismLesson(const PlateLessons& lessons) {
    constexpr std::size_t mostNamed = 4;
    if (lessons.organisms.empty())
        return Text::tr("No organism is favoured (sure spots: %1).").arg(lessons.sureSpots);
    QStringList organisms;
    for (const PlateOrganism& organism :
         std::span(lessons.organisms).first(std::min(lessons.organisms.size(), mostNamed)))
        organisms.append(
            Text::tr("%1 in %2 (odds ×%3)")
                .arg(organism.name.empty() ? Text::tr("entries that name no organism") : toQt(organism.name),
                     QString::number(std::lround(organism.spots)), weightText(organism.weight)));
    if (lessons.organisms.size() > mostNamed)
        organisms.append(QStringLiteral("…"));
    return Text::tr("Of %1 sure spots: %2; all other organisms ×%3.")
        .arg(QString::number(lessons.sureSpots), organisms.join(u", "), weightText(lessons.strangerWeight));
}

QString backgroundLesson(const SearchContext& context) {
    return context.backgroundMz.empty()
               ? QString()
               : Text::tr("Recurring masses that count for little: %1.").arg(context.backgroundMz.size());
}

QStringList withoutEmpty(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences;
}

} // namespace

QStringList describeLessons(const SearchContext& context) {
    if (!context.lessons)
        return {};
    const std::optional<ExpectedCalibration>& calibration = context.lessons->calibration;
    return withoutEmpty({organismLesson(*context.lessons),
                         calibration ? Text::tr("The calibration was expected at %1 ± %2 ppm.")
                                           .arg(std::lround(calibration->likeliest.offsetPpm))
                                           .arg(std::lround(calibration->spread.offsetPpm))
                                     : QString(),
                         backgroundLesson(context)});
}

QStringList describePlateLessons(Results results) {
    const SearchContext* fullest = nullptr;
    std::vector<double> offsetsPpm;
    std::vector<double> spreadsPpm;
    for (const Result* result : results) {
        const std::optional<PlateLessons>& lessons = result->context.lessons;
        if (lessons && (!fullest || lessons->sureSpots > fullest->lessons->sureSpots))
            fullest = &result->context;
        if (lessons && lessons->calibration) {
            offsetsPpm.push_back(lessons->calibration->likeliest.offsetPpm);
            spreadsPpm.push_back(lessons->calibration->spread.offsetPpm);
        }
    }
    if (!fullest)
        return {};
    return withoutEmpty({Text::tr("Each spot learned from the others."), organismLesson(*fullest->lessons),
                         offsetsPpm.empty() ? QString()
                                            : Text::tr("The calibration runs from %1 to %2 ppm across the "
                                                       "target, and neighbours foretell it to ± %3 ppm.")
                                                  .arg(std::lround(std::ranges::min(offsetsPpm)))
                                                  .arg(std::lround(std::ranges::max(offsetsPpm)))
                                                  .arg(std::lround(median(spreadsPpm))),
                         backgroundLesson(*fullest)});
}

} // namespace whorl
