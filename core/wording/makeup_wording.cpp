#include "wording/makeup_wording.h"

#include "system/qt_text.h"

namespace whorl {
namespace {

QString polymerName(std::optional<Polymer> polymer) {
    return std::array{Text::tr("PEG"), Text::tr("Triton"), Text::tr("PPG"), Text::tr("siloxane"),
                      Text::tr("dextran")}
        .at(static_cast<std::size_t>(polymer.value_or(Polymer::Peg)));
}

QString polymerSource(std::optional<Polymer> polymer) {
    if (polymer == Polymer::Dextran)
        return Text::tr("Such chains of hexoses come from gel filtration, paper or additives.");
    return polymer == Polymer::Siloxane ? Text::tr("It comes from silicone grease, tubing or coated tubes.")
                                        : Text::tr("It comes from detergents, plastics or hand cream.");
}

QString listCalibrants(const std::vector<SeenCalibrant>& calibrants) {
    QStringList parts;
    for (const SeenCalibrant& each : calibrants)
        parts.append(toQt(each.name) + QString::asprintf(" %+ld ppm", std::lround(each.errorPpm)));
    return parts.join(u", ");
}

} // namespace

QString makeupLabel(const Makeup& makeup) {
    return std::array{QString(),
                      Text::tr("Polymer (%1)").arg(polymerName(makeup.polymer)),
                      Text::tr("Matrix"),
                      Text::tr("Glycans"),
                      Text::tr("Calibrants"),
                      Text::tr("Intact proteins")}
        .at(static_cast<std::size_t>(makeup.kind));
}

Finding findingOfMakeup(const Makeup& makeup) {
    switch (makeup.kind) {
    case SpectrumKind::Polymer:
        return {Text::tr("This is a polymer, %1, and no digest.").arg(polymerName(makeup.polymer)),
                {polymerSource(makeup.polymer),
                 makeup.polymer == Polymer::Dextran
                     ? Text::tr("Desalt the sample on C18, which does not hold sugars.")
                     : Text::tr("Prepare the sample again without it: desalting hardly removes it.")}};
    case SpectrumKind::Matrix:
        return {Text::tr("These are matrix clusters, and no digest."),
                {Text::tr("They show where there is salt and little peptide. Desalt the sample or wash the "
                          "spot, and load more.")}};
    case SpectrumKind::Glycans:
        return {Text::tr("These are released N-glycans, and no digest."),
                {Text::tr("They cannot tell the protein. Measure its peptides for that.")}};
    case SpectrumKind::Calibrants:
        return {Text::tr("This is a calibration standard, and no digest."),
                {Text::tr("Its errors: %1.").arg(listCalibrants(makeup.calibrants)),
                 Text::tr("Mark it as a calibrant spot, and its neighbours take its calibration.")}};
    case SpectrumKind::Intact:
        return {Text::tr("These are intact proteins or whole cells, and no digest."),
                {Text::tr("Their masses alone cannot identify a protein. Digest the sample for that.")}};
    case SpectrumKind::Digest:
        break;
    }
    return {};
}

QString polymerSentence(const Result& result) {
    const auto peaks = std::ranges::count_if(
        result.searched, [&](std::uint32_t peak) { return result.peaks[peak].flag == PeakFlag::Polymer; });
    return result.makeup.polymer && result.makeup.kind == SpectrumKind::Digest && peaks > 0
               ? Text::tr("%1 peaks are a polymer, %2, and were set aside.")
                     .arg(peaks)
                     .arg(polymerName(result.makeup.polymer))
               : QString();
}

} // namespace whorl
