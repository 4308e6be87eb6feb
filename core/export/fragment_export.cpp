#include "export/fragment_export.h"

#include "base/typed_text.h"
#include "explain/inclusion_list.h"
#include "export/csv_writer.h"
#include "fragments/annotation.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl {
namespace {

std::string ionLabels(const FragmentResult& spectrum, const PeptideHit& hit, const DigestSettings& digest) {
    std::vector<std::string> labels;
    for (const AnnotatedPeak& annotated : annotate(spectrum, hit, digest))
        labels.push_back(annotated.ion.label(hit.sequence()));
    return joined(labels, " ");
}

} // namespace

double precursorErrorPpm(const FragmentResult& spectrum, const PeptideHit& hit) {
    return errorPpm(spectrum.precursorMz, hit.peptide.massDa + protonDa);
}

QByteArray fragmentsCsv(Results results) {
    CsvWriter csv(
        "spectrum,precursor_mz,rank,peptide,modifications,accession,expect,significant,contaminant,score,"
        "error_ppm,start,end,missed,proteins,description,organism,candidates,scatter_da,ions,fingerprint");
    for (const Result* result : results) {
        const DigestSettings digest = result->settings.digest();
        for (const FragmentResult& spectrum : result->fragments) {
            if (spectrum.hits.empty())
                csv.text(spectrum.spectrum)
                    .number(spectrum.precursorMz, 4)
                    .skip(5)
                    .flag(false)
                    .flag(false)
                    .skip(8)
                    .number(spectrum.candidates)
                    .skip(2)
                    .text(result->spectrum)
                    .endRow();
            for (double rank = 1; const PeptideHit& hit : spectrum.hits) {
                csv.text(spectrum.spectrum)
                    .number(spectrum.precursorMz, 4)
                    .number(rank++)
                    .text(hit.sequence())
                    .text(describeSites(hit));
                csv.text(hit.protein.accession)
                    .probability(hit.expect)
                    .flag(hit.isSignificant)
                    .flag(hit.isContaminant)
                    .number(hit.score, 1);
                csv.number(precursorErrorPpm(spectrum, hit), 1)
                    .number(hit.peptide.stretch.begin + 1)
                    .number(hit.peptide.stretch.end)
                    .number(hit.peptide.missedCleavages);
                csv.number(hit.proteins)
                    .text(hit.protein.description)
                    .text(hit.protein.organism)
                    .number(spectrum.candidates);
                csv.number(hit.fit.scatterDa, 3)
                    .text(ionLabels(spectrum, hit, digest))
                    .text(result->spectrum)
                    .endRow();
            }
        }
    }
    return csv.bytes();
}

QJsonObject fragmentsJson(const FragmentResult& spectrum, const DigestSettings& digest) {
    QJsonArray peptides;
    for (const PeptideHit& hit : spectrum.hits) {
        JsonWriter json;
        json("rank", peptides.size() + 1)("peptide", std::string(hit.sequence()))(
            "modifications", describeSites(hit))("accession", hit.protein.accession);
        json("expect", hit.expect)("significant", hit.isSignificant)("contaminant",
                                                                     hit.isContaminant)("score", hit.score);
        json("error_ppm", precursorErrorPpm(spectrum, hit))("start", hit.peptide.stretch.begin + 1)(
            "end", hit.peptide.stretch.end)("proteins", hit.proteins)("fit", hit.fit);
        QJsonArray ions;
        for (const AnnotatedPeak& annotated : annotate(spectrum, hit, digest))
            ions.append(QJsonObject{{"ion", toQt(annotated.ion.label(hit.sequence()))},
                                    {"mz", spectrum.peaks.mz[annotated.peak]},
                                    {"error_da", annotated.errorDa}});
        json.object[u"ions"] = ions;
        peptides.append(json.object);
    }
    return {{"spectrum", toQt(spectrum.spectrum)},
            {"precursor_mz", spectrum.precursorMz},
            {"candidates", toDouble(spectrum.candidates)},
            {"peptides", peptides}};
}

QByteArray inclusionListCsv(Results results, std::span<const std::string> wells) {
    constexpr std::array purposes{"confirm", "part homologues", "explain"};
    CsvWriter csv("spectrum,well,priority,mz,intensity,purpose,accession,peptide");
    for (std::size_t i = 0; i < results.size(); ++i) {
        const Result& result = *results[i];
        for (double priority = 1; const Proposal& proposal : proposePrecursors(result)) {
            const Peak& peak = result.peaks[proposal.peak];
            csv.text(result.spectrum)
                .text(wells[i])
                .number(priority++)
                .number(peak.mz, 4)
                .number(peak.intensity, 1)
                .text(purposes.at(static_cast<std::size_t>(proposal.purpose)));
            if (proposal.hit)
                csv.text(proposal.hit->protein.accession)
                    .text(proposal.hit->matchOf(proposal.peak)
                              ->peptide.stretch.of(proposal.hit->protein.sequence));
            else
                csv.skip(2);
            csv.endRow();
        }
    }
    return csv.bytes();
}

} // namespace whorl
