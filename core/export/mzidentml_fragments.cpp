#include "export/mzidentml_fragments.h"

#include "system/qt_text.h"
#include "verdict/fragment_findings.h"

namespace whorl {

FragmentIdentifications::FragmentIdentifications(const Result& result, std::size_t number,
                                                 const QString& databaseId, SequenceCollection& sequences,
                                                 SpectrumReferences& references, const FileIdOf& fileIdOf) {
    for (const FragmentResult& spectrum : result.fragments) {
        if (spectrum.hits.empty())
            continue;
        const DigestSettings digest = result.settings.digest();
        const SpectrumReference reference = references.of(spectrum);
        Entry entry{xmlId("fragment_result", {number, m_spectra.size()}), &spectrum, fileIdOf(reference),
                    reference.id};
        for (const PeptideHit& hit : spectrum.hits) {
            const bool isDecoy = result.settings.decoy && hit.protein.accession.starts_with("DECOY_");
            entry.items.push_back(
                {xmlId("fragment_match", {number, m_spectra.size(), entry.items.size()}), &hit,
                 sequences.addPeptide(hit.protein, sequences.addProtein(hit.protein, databaseId), hit.peptide,
                                      digest, isDecoy, hit.sites)});
        }
        m_spectra.push_back(std::move(entry));
    }
}

QStringList FragmentIdentifications::fileIds() const {
    QStringList ids;
    for (const Entry& entry : m_spectra)
        ids.append(entry.fileId);
    ids.removeDuplicates();
    return ids;
}

std::vector<std::pair<QString, QString>> FragmentIdentifications::supportOf(const Hit& hit) const {
    std::vector<std::pair<QString, QString>> support;
    for (const Entry& entry : m_spectra) {
        const auto item = std::ranges::find(entry.items, peptideOf(hit, *entry.spectrum), &Item::hit);
        if (item != entry.items.end() && item->hit->protein == hit.protein &&
            hit.matchOf(*entry.spectrum->peak)->isConfirmed())
            support.emplace_back(item->id, item->ids.evidence);
    }
    return support;
}

void FragmentIdentifications::write(PsiXml& xml) const {
    for (const Entry& entry : m_spectra) {
        const QString nativeId = entry.nativeId.isEmpty() ? QStringLiteral("file=") + entry.fileId
                                                          : xmlText(entry.nativeId.toStdString());
        xml.element("SpectrumIdentificationResult",
                    {{"id", entry.id}, {"spectrumID", nativeId}, {"spectraData_ref", entry.fileId}}, [&] {
                        for (const Item& item : entry.items) {
                            const PsiXml::Attributes attributes{
                                {"id", item.id},
                                {"peptide_ref", item.ids.peptide},
                                {"chargeState", "1"},
                                {"rank", QString::number(&item - entry.items.data() + 1)},
                                {"experimentalMassToCharge", xmlNumber(entry.spectrum->precursorMz)},
                                {"calculatedMassToCharge", xmlNumber(item.hit->peptide.massDa + protonDa)},
                                {"passThreshold", xmlFlag(item.hit->isSignificant)}};
                            xml.element("SpectrumIdentificationItem", attributes, [&] {
                                xml.element("PeptideEvidenceRef",
                                            {{"peptideEvidence_ref", item.ids.evidence}});
                                xml.term(1002353, "PSM-level e-value", xmlNumber(item.hit->expect));
                                xml.userTerm("Whorl:score", xmlNumber(item.hit->score));
                            });
                        }
                        xml.term(1000796, "spectrum title", xmlText(entry.spectrum->spectrum));
                    });
    }
}

} // namespace whorl
