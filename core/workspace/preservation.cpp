#include "workspace/preservation.h"

#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/collagen_markers.h"
#include "chemistry/isotopes.h"
#include "chemistry/residues.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

constexpr double hydroxylationDa = 15.994915;
constexpr double deamidationDa = 0.984016;
/// Of the mean over a peak, against one point.
constexpr double noiseOfMean = 0.5;

/// Of a form that is hydroxylated and deamidated, and nothing else.
double deamidationsOf(const Peptide& form, std::string_view sequence) {
    double addedDa = form.massDa - waterMass().in(MassType::Monoisotopic);
    for (const char residue : sequence)
        addedDa -= residueMass(residue).value_or(Mass{}).in(MassType::Monoisotopic);
    return std::floor(std::fmod(addedDa + deamidationDa / 2, hydroxylationDa) / deamidationDa);
}

} // namespace

std::vector<GlutaminePeptide> measurePreservation(const Sample& sample) {
    if (!sample.result || !sample.result->bone || sample.result->bone->lacksMarkers ||
        sample.result->settings.massType != MassType::Monoisotopic)
        return {};
    const Result& result = *sample.result;
    const Hit& hit = *result.leadingHit();
    const HelixNumbering numbering(hit.protein.sequence);
    const bool isProfile = !sample.processed->noise.knots().empty();
    std::vector<GlutaminePeptide> peptides;
    for (const Match& match : hit.matches) {
        const std::string_view sequence = match.peptide.stretch.of(hit.protein.sequence);
        const auto glutamines = static_cast<int>(std::ranges::count(sequence, 'Q'));
        const double shiftDa = deamidationsOf(match.peptide, sequence) * deamidationDa;
        const double mz = result.exactMz(match.peptide) - shiftDa;
        if (glutamines == 0 || contains(sequence, "N") || !match.isProbable() ||
            result.peaks[match.peak].isSaturated ||
            std::ranges::any_of(peptides,
                                [&](const GlutaminePeptide& each) { return std::abs(each.mz - mz) < 0.5; }))
            continue;
        const double fileMz = sample.processed->internal.calibration.measured(
            sample.shownDrift().measured(result.peaks[match.peak].mz - shiftDa));
        const std::vector<double> envelope = isotopeEnvelope(sequence);
        // A list leaves out the faint isotopes.
        const auto strong = static_cast<std::size_t>(std::ranges::count_if(
            envelope, [&](double height) { return height > (isProfile ? 0.02 : 0.1); }));
        const std::vector<double> heights =
            isotopeHeights(sample.spectrum->points, isProfile, sample.processed->baseline, fileMz,
                           strong + static_cast<std::size_t>(glutamines));
        const std::string place = numbering.placeOf(match.peptide.stretch);
        if (const auto found =
                fitDeamidation(heights, isProfile ? noiseOfMean * sample.processed->noise.at(fileMz) : 0,
                               envelope, glutamines))
            peptides.push_back({std::string(sequence), place, mz, match.peak, *found,
                                place == helixPlaceName(markerPlaces.front())});
    }
    std::ranges::sort(peptides, {}, &GlutaminePeptide::mz);
    return peptides;
}

std::optional<Deamidation> deamidationOfP1(std::span<const GlutaminePeptide> peptides) {
    const auto p1 = std::ranges::find(peptides, true, &GlutaminePeptide::isP1);
    return p1 == peptides.end() ? std::nullopt : std::optional(p1->deamidation);
}

std::optional<Deamidation> deamidationBesideP1(std::span<const GlutaminePeptide> peptides) {
    // Of a median against a mean, and of a standard deviation against a median deviation.
    constexpr double medianLoss = 1.253;
    constexpr double sdPerDeviation = 1.483;
    std::vector<double> shares;
    std::vector<double> sds;
    for (const GlutaminePeptide& peptide : peptides) {
        if (!peptide.isP1) {
            shares.push_back(peptide.deamidation.share);
            sds.push_back(peptide.deamidation.sd);
        }
    }
    if (shares.empty())
        return std::nullopt;
    const double typical = median(shares);
    for (double& share : shares)
        share = std::abs(share - typical);
    return Deamidation{typical, medianLoss * std::max(median(sds), sdPerDeviation * median(shares)) /
                                    std::sqrt(toDouble(shares.size()))};
}

QString formatDeamidation(Deamidation deamidation) {
    return QStringLiteral("%1 ± %2%")
        .arg(std::lround(100 * deamidation.share))
        .arg(std::ceil(100 * deamidation.sd));
}

QString describePreservation(std::span<const GlutaminePeptide> peptides) {
    if (peptides.empty())
        return Text::tr("Deamidation cannot be measured: it needs the isotopes of a strong peptide.");
    QStringList sentences;
    if (const std::optional<Deamidation> p1 = deamidationOfP1(peptides))
        sentences.append(Text::tr("Deamidation of P1: %1.").arg(formatDeamidation(*p1)));
    if (const std::optional<Deamidation> others = deamidationBesideP1(peptides))
        sentences.append(Text::tr("Other glutamine peptides (%1): %2 deamidated.")
                             .arg(std::ranges::count(peptides, false, &GlutaminePeptide::isP1))
                             .arg(formatDeamidation(*others)));
    return sentences.join(u' ');
}

} // namespace whorl
