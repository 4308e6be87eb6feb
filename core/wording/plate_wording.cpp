#include "wording/plate_wording.h"

#include "base/numeric.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

QString organismLesson(const PlateLessons& lessons) {
    constexpr std::size_t mostNamed = 4;
    if (lessons.organisms.empty())
        return Text::tr("The %1 clearly identified spots favour no organism.").arg(lessons.sureSpots);
    QStringList organisms;
    for (const PlateOrganism& organism :
         std::span(lessons.organisms).first(std::min(lessons.organisms.size(), mostNamed)))
        organisms.append(QStringLiteral("%1 (%2)").arg(
            organism.name.empty() ? Text::tr("entries that name no organism") : toQt(organism.name),
            QString::number(std::lround(organism.spots))));
    if (lessons.organisms.size() > mostNamed)
        organisms.append(QStringLiteral("…"));
    return Text::tr("The %1 clearly identified spots are of %2. Such proteins were favoured.")
        .arg(QString::number(lessons.sureSpots), organisms.join(u", "));
}

QString backgroundLesson(const SearchContext& context) {
    return context.backgroundMz.empty()
               ? QString()
               : Text::tr("Masses that occur in many spots, and are taken as background: %1.")
                     .arg(context.backgroundMz.size());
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

    for (const Result* result : results) {
        const std::optional<PlateLessons>& lessons = result->context.lessons;
        if (lessons && (!fullest || lessons->sureSpots > fullest->lessons->sureSpots))
            fullest = &result->context;
        if (lessons && lessons->calibration)
            offsetsPpm.push_back(lessons->calibration->likeliest.offsetPpm);
    }
    if (!fullest)
        return {};
    return withoutEmpty(
        {Text::tr("Each spot was searched again with what the others show."),
         organismLesson(*fullest->lessons),
         offsetsPpm.empty()
             ? QString()
             : Text::tr("Across the target the calibration is off by %1 to %2 ppm, which was allowed for.")
                   .arg(std::lround(std::ranges::min(offsetsPpm)))
                   .arg(std::lround(std::ranges::max(offsetsPpm))),
         backgroundLesson(*fullest)});
}

} // namespace whorl
