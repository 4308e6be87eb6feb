#include "export/csv.h"

#include "base/numeric.h"
#include "base/text.h"
#include "explain/peptide_lists.h"
#include "export/csv_writer.h"
#include "result/peak_roles.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "wording/taxon_wording.h"
#include "wording/verdict_wording.h"

namespace whorl {
namespace {

/// How many unexplained peaks are proposed for MS/MS.
constexpr std::size_t proposedPrecursors = 5;

std::string joinMasses(const Result& result, std::span<const std::uint32_t> peaks) {
    std::string text;
    for (const std::uint32_t peak : peaks)
        text += (text.empty() ? "" : " ") + formatFixed(result.peaks[peak].mz, 3);
    return text;
}

std::string precursorsFor(const Result& result) {
    const std::vector<std::uint32_t> peaks = peaksWorthFragmenting(result);
    return result.identified().empty()
               ? joinMasses(result, std::span(peaks).first(std::min(peaks.size(), proposedPrecursors)))
               : "";
}

void writeHitCells(CsvWriter& csv, const Result& result, const Hit& hit) {
    const ProteinRecord& protein = hit.protein;
    csv.text(protein.accession).text(protein.name).text(protein.description).text(protein.organism);
    csv.number(hit.score, 2).probability(hit.expect).flag(hit.isSignificant);
    csv.number(toDouble(hit.matches.size()))
        .number(toDouble(result.searched.size()))
        .number(hit.coveragePercent, 1);
    csv.number(hit.calibration.offsetPpm, 1);
    csv.text(hit.component > 0 ? std::to_string(hit.component) : "").flag(hit.isContaminant);
}

void writeConfidenceCells(CsvWriter& csv, const Result& result, ListedHit listed,
                          std::optional<double> qValue) {
    std::string doubts;
    for (const std::string& doubt : doubtNames(result, *listed.hit, qValue))
        doubts += (doubts.empty() ? "" : " ") + doubt;
    csv.text(confidenceName(result, *listed.hit, qValue)).text(doubts);
    if (const std::optional<double> intensity = explainedIntensity(result, *listed.hit))
        csv.number(100 * *intensity, 1);
    else
        csv.skip();
}

void writeTaxonCells(CsvWriter& csv, const Placement* placement) {
    if (placement)
        csv.text(std::to_string(placement->taxon().id))
            .text(placement->taxon().name)
            .number(placement->taxon().probability, 3);
    else
        csv.skip(3);
}

/// `hit` is null for a spectrum without any.
void endHitRow(CsvWriter& csv, const Result& result, const Review& review, const Hit* hit) {
    csv.text(review.sampleName).text(decisionName(review.decision, hit)).text(review.run).text(review.date);
    csv.text(nameOf(result.makeup.kind)).options(result.context.rescuedBy);
    csv.endRow();
}

std::string_view roleName(const PeakRole& role) {
    if (role.secondPass)
        return "second pass";
    constexpr auto names =
        enumNames("matched", "other component", "contaminant", "unmatched", "not searched");
    return names.at(static_cast<std::size_t>(role.kind));
}

void writeMatchCells(CsvWriter& csv, const Result& result, const PeakRole& role,
                     const std::vector<Modification>& variable) {
    const Peptide& peptide = role.match->peptide;
    csv.text(role.hit->protein.accession).text(peptide.stretch.of(role.hit->protein.sequence));
    csv.number(peptide.stretch.begin + 1).number(peptide.stretch.end).number(peptide.missedCleavages);
    csv.text(modificationsOf(variable, peptide, role.secondPass).toStdString())
        .number(result.exactMz(peptide), 4);
    csv.number(result.errorPpm(*role.match), 1).number(result.residualPpm(*role.hit, *role.match), 1);
    csv.number(role.match->probability, 2);
}

void writePeptideCells(CsvWriter& csv, const ProteinRecord& protein, const ListedPeptide& listed,
                       const std::vector<Modification>& variable) {
    const Peptide& peptide = listed.peptide;
    csv.text(protein.accession).text(peptide.stretch.of(protein.sequence));
    csv.number(peptide.stretch.begin + 1).number(peptide.stretch.end).number(peptide.missedCleavages);
    csv.text(modificationsOf(variable, peptide, nullptr).toStdString())
        .number(listed.mz, 4)
        .number(listed.likelihood, 3);
}

} // namespace

QByteArray hitsCsv(Results results, std::span<const Review> reviews) {
    CsvWriter csv(
        "spectrum,rank,accession,name,description,organism,score,expect,significant,matched,peaks,coverage,"
        "offset_ppm,component,contaminant,homologue_of,separating_mz,mass_kda,q_value,msms_mz,details,"
        "confidence,doubts,intensity_percent,taxon_id,taxon,taxon_probability,msms_confirmed,sample,"
        "decision,run,date,spectrum_kind,rescued_by");
    for (std::size_t i = 0; i < results.size(); ++i) {
        const Result& result = *results[i];
        const std::vector<ListedHit> listed = listHits(result);
        const Review review = reviews.empty() ? Review{} : reviews[i];
        if (listed.empty()) {
            csv.text(result.spectrum).skip(7).flag(false).number(0).number(toDouble(result.searched.size()));
            csv.skip(3).flag(false).skip(4).text(precursorsFor(result)).skip(8);
            endHitRow(csv, result, review, nullptr);
        }
        bool isBest = true;
        for (std::size_t rank = 1; rank <= listed.size(); ++rank) {
            const auto [hit, lead] = listed[rank - 1];
            writeHitCells(csv.text(result.spectrum).number(toDouble(rank)), result, *hit);
            csv.text(lead ? lead->protein.accession : "")
                .text(lead ? joinMasses(result, separatingPeaks(*lead, *hit)) : "");
            csv.number(proteinMassDa(hit->protein.sequence) / 1000, 1);
            const bool isLeading = !hit->isContaminant && std::exchange(isBest, false);
            if (isLeading && review.qValue)
                csv.probability(*review.qValue);
            else
                csv.skip();
            std::string details;
            for (const Figure& figure : hit->figures)
                details += (details.empty() ? "" : " ") + figure.key + '=' +
                           QByteArray::number(figure.value, 'g', 4).toStdString();
            csv.text(rank == 1 ? precursorsFor(result) : "").text(details);
            writeConfidenceCells(csv, result, listed[rank - 1], review.qValue);
            writeTaxonCells(csv, isLeading ? leadingPlacement(result) : nullptr);
            csv.text(result.fragments.empty() ? "" : std::to_string(countConfirmed(hit->matches)));
            endHitRow(csv, result, review, hit);
        }
    }
    return csv.bytes();
}

QByteArray matchesCsv(Results results, const Hit* selected) {
    CsvWriter csv(
        "spectrum,mz,intensity,role,flag,accession,peptide,start,end,missed,modifications,exact_mz,error_ppm,"
        "residual_ppm,probability");
    for (const Result* result : results) {
        const std::vector<PeakRole> roles =
            assignPeakRoles(*result, selected ? selected : result->leadingHit());
        const std::vector<Modification> variable = result->settings.digest().allVariable();
        for (const std::uint32_t index : result->searched) {
            const Peak& peak = result->peaks[index];
            const PeakRole& role = roles[index];
            csv.text(result->spectrum).number(peak.mz, 4).number(peak.intensity, 1).text(roleName(role));
            csv.text(peak.flag == PeakFlag::None ? "" : nameOf(peak.flag));
            if (role.match) {
                writeMatchCells(csv, *result, role, variable);
            } else if (role.stray) {
                const double exactMz = role.stray->massDa + ionShiftDa(result->settings.ion);
                csv.text(nameOf(role.stray->kind)).text(role.stray->sequence).skip(4).number(exactMz, 4);
                csv.number(errorPpm(result->neutralMassDa(index), role.stray->massDa), 1).skip(2);
            } else {
                csv.skip(10);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

QByteArray unseenCsv(Results results) {
    CsvWriter csv("spectrum,accession,peptide,start,end,missed,modifications,exact_mz,detectability,covered");
    for (const Result* result : results) {
        const Hit* hit = result->leadingHit();
        if (!hit)
            continue;
        const std::vector<Modification> variable = result->settings.digest().allVariable();
        for (const ListedPeptide& listed : unseenPeptides(*result, *hit)) {
            writePeptideCells(csv.text(result->spectrum), hit->protein, listed, variable);
            csv.flag(listed.isCoveredByOthers).endRow();
        }
    }
    return csv.bytes();
}

QByteArray digestCsv(const SearchSettings& settings, const ProteinRecord& protein, bool wholeRange) {
    CsvWriter csv("accession,peptide,start,end,missed,modifications,exact_mz,detectability");
    const std::vector<Modification> variable = settings.digest().allVariable();
    for (const ListedPeptide& listed : digestProtein(settings, protein, wholeRange)) {
        writePeptideCells(csv, protein, listed, variable);
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace whorl
