#include "export/fragment_export.h"

#include "base/typed_text.h"
#include "explain/inclusion_list.h"
#include "export/csv_writer.h"
#include "export/wording.h"
#include "fragments/annotation.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "verdict/fragment_findings.h"

namespace whorl {
namespace {

std::string ionLabels(const FragmentResult& spectrum, const PeptideHit& hit, const DigestSettings& digest) {
    std::vector<std::string> labels;
    for (const AnnotatedPeak& annotated : annotate(spectrum, hit, digest))
        labels.push_back(annotated.ion.label(hit.sequence()));
    return joined(labels, " ");
}

QString foreignSentence(const ForeignPeptide& foreign) {
    const QString text = foreign.contradicted
                             ? Text::tr("MS/MS contradicts the match at m/z %1: it is %2 of %3 (expect %4).")
                             : Text::tr("MS/MS of m/z %1 gives %2 of %3 (expect %4).");
    return text.arg(QString::number(foreign.spectrum->precursorMz, 'f', 2), toQt(foreign.peptide->sequence()),
                    titleAndOrganism(foreign.peptide->protein), formatExpect(foreign.peptide->expect));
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

QString peptideStatus(const PeptideHit& hit) {
    return !hit.isSignificant  ? Text::tr("Not significant")
           : hit.isContaminant ? Text::tr("Contaminant")
                               : Text::tr("Significant");
}

QStringList fragmentSentences(const Result& result) {
    constexpr std::size_t mostForeign = 2;
    if (result.fragments.empty())
        return {};
    QStringList sentences;
    const std::vector<const Hit*> identified = result.identified();
    for (const Hit* hit : identified) {
        if (const std::size_t confirmed = countConfirmed(hit->matches); confirmed > 0)
            sentences.append(identified.size() == 1
                                 ? Text::tr("MS/MS confirms %1 of its peptides.").arg(confirmed)
                                 : Text::tr("MS/MS confirms %1 of the peptides of %2.")
                                       .arg(QString::number(confirmed), proteinTitle(hit->protein)));
    }
    const std::vector<ForeignPeptide> foreign = foreignPeptidesOf(result);
    for (const ForeignPeptide& each : std::span(foreign).first(std::min(foreign.size(), mostForeign)))
        sentences.append(foreignSentence(each));
    if (foreign.size() > mostForeign)
        sentences.append(
            Text::tr("Further peptides of other proteins: %1.").arg(foreign.size() - mostForeign));
    if (sentences.isEmpty() && std::ranges::none_of(result.fragments, &FragmentResult::identified))
        sentences.append(Text::tr("No MS/MS spectrum gives a significant peptide (%1 searched).")
                             .arg(result.fragments.size()));
    return sentences;
}

} // namespace whorl
