#include "export/mzidentml.h"

#include "base/version.h"
#include "chemistry/modification_sites.h"
#include "export/mzidentml_protocol.h"
#include "search/peak_roles.h"
#include "system/qt_text.h"

#include <QDateTime>

namespace whorl {
namespace {

QString idOf(const char* kind, std::initializer_list<std::size_t> numbers) {
    QString id = QLatin1String(kind);
    for (const std::size_t number : numbers)
        id += u'_' + QString::number(number + 1);
    return id;
}

class MzIdentMlWriter : private PsiXml {
public:
    explicit MzIdentMlWriter(Results results) {
        for (const Result* result : results) {
            std::vector<ListedHit> hits = listHits(*result);
            std::erase_if(hits, [](const ListedHit& listed) { return listed.hit->matches.empty(); });
            if (!hits.empty())
                m_searches.push_back({result, std::move(hits)});
        }
        if (m_searches.empty())
            fail(Text::tr("There are no hits to write as mzIdentML."));
    }

    QByteArray write() {

        const Attributes root{{"xmlns", "http://psidev.info/psi/pi/mzIdentML/1.1"},
                              {"id", "Whorl"},
                              {"version", "1.1.0"},
                              {"creationDate", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}};
        element("MzIdentML", root, [&] {
            writePreamble();
            element("SequenceCollection", {}, [&] { writeSequences(); });
            element("AnalysisCollection", {}, [&] { writeAnalyses(); });
            element("AnalysisProtocolCollection", {}, [&] {
                forEachSearch([&](std::size_t s) { writeProtocol(s); });
                element("ProteinDetectionProtocol",
                        {{"id", "detection_protocol"}, {"analysisSoftware_ref", "whorl"}}, [&] {
                            element("Threshold", {}, [&] {
                                term(1001873, "protein-level e-value",
                                     xmlNumber(m_searches[0].result->settings.alpha));
                            });
                        });
            });
            element("DataCollection", {}, [&] {
                element("Inputs", {}, [&] { writeInputs(); });
                element("AnalysisData", {}, [&] {
                    forEachSearch([&](std::size_t s) { writeMatches(s); });
                    element("ProteinDetectionList", {{"id", "proteins"}},
                            [&] { forEachSearch([&](std::size_t s) { writeGroups(s); }); });
                });
            });
        });
        return finish();
    }

private:
    struct Search {
        const Result* result = nullptr;
        std::vector<ListedHit> hits;
    };

    void forEachSearch(const std::function<void(std::size_t)>& visit) const {
        for (std::size_t s = 0; s < m_searches.size(); ++s)
            visit(s);
    }

    void forEachMatch(
        std::size_t s,
        const std::function<void(std::size_t h, std::size_t m, const Hit&, const Match&)>& visit) const {
        for (std::size_t h = 0; h < m_searches[s].hits.size(); ++h) {
            const Hit& hit = *m_searches[s].hits[h].hit;
            for (std::size_t m = 0; m < hit.matches.size(); ++m)
                visit(h, m, hit, hit.matches[m]);
        }
    }

    void writePreamble() {
        element("cvList", {}, [&] {
            element("cv", {{"id", "PSI-MS"},
                           {"fullName", "PSI-MS"},
                           {"uri", "https://purl.obolibrary.org/obo/ms.obo"}});
            element(
                "cv",
                {{"id", "UNIMOD"}, {"fullName", "Unimod"}, {"uri", "https://www.unimod.org/obo/unimod.obo"}});
            element("cv", {{"id", "UO"},
                           {"fullName", "Unit Ontology"},
                           {"uri", "https://purl.obolibrary.org/obo/uo.obo"}});
        });
        element("AnalysisSoftwareList", {}, [&] {
            element("AnalysisSoftware",
                    {{"id", "whorl"}, {"name", "Whorl"}, {"version", toQt(programVersion())}},
                    [&] { element("SoftwareName", {}, [&] { userTerm("Whorl"); }); });
        });
    }

    void writePeptide(const QString& id, const DigestSettings& digest, const Hit& hit,
                      const Peptide& peptide) {
        element("Peptide", {{"id", id}}, [&] {
            textElement("PeptideSequence", toQt(peptide.stretch.of(hit.protein.sequence)));
            for (const PlacedModification& placed : placeModifications(digest, hit.protein.view(), peptide)) {
                const Modification& modification = placed.modification;
                // The termini are at 0 and one past the last residue.
                int location = static_cast<int>(placed.position - peptide.stretch.begin) + 1;
                if (modification.residues == ResidueSet::all())
                    location += modification.position == Position::PeptideN ||
                                        modification.position == Position::ProteinN
                                    ? -1
                                    : 1;
                element("Modification",
                        {{"location", QString::number(location)},
                         {"monoisotopicMassDelta", xmlNumber(modification.delta.monoisotopicDa)}},
                        [&] { modificationTerm(modification); });
            }
        });
    }

    void writeSequences() {
        forEachSearch([&](std::size_t s) {
            for (std::size_t h = 0; h < m_searches[s].hits.size(); ++h) {
                const ProteinRecord& protein = m_searches[s].hits[h].hit->protein;
                const Attributes attributes{{"id", idOf("protein", {s, h})},
                                            {"accession", xmlText(protein.accession)},
                                            {"length", QString::number(protein.sequence.size())},
                                            {"searchDatabase_ref", idOf("database", {s})}};
                element("DBSequence", attributes, [&] {
                    textElement("Seq", toQt(protein.sequence));
                    term(1001088, "protein description", xmlText(protein.description));
                    if (!protein.organism.empty())
                        term(1001469, "taxonomy: scientific name", xmlText(protein.organism));
                });
            }
        });
        forEachSearch([&](std::size_t s) {
            const DigestSettings digest = m_searches[s].result->settings.digest();
            forEachMatch(s, [&](std::size_t h, std::size_t m, const Hit& hit, const Match& match) {
                writePeptide(idOf("peptide", {s, h, m}), digest, hit, match.peptide);
            });
        });
        forEachSearch([&](std::size_t s) {
            forEachMatch(s, [&](std::size_t h, std::size_t m, const Hit& hit, const Match& match) {
                const auto [begin, end] = match.peptide.stretch;
                const auto residue = [&](std::size_t at) {
                    return QString(
                        QLatin1Char(at < hit.protein.sequence.size() ? hit.protein.sequence[at] : '-'));
                };
                element("PeptideEvidence",
                        {{"id", idOf("evidence", {s, h, m})},
                         {"peptide_ref", idOf("peptide", {s, h, m})},
                         {"dBSequence_ref", idOf("protein", {s, h})},
                         {"start", QString::number(begin + 1)},
                         {"end", QString::number(end)},
                         {"pre", residue(std::size_t{begin} - 1)},
                         {"post", residue(end)},
                         {"isDecoy", xmlFlag(m_searches[s].result->settings.decoy && !hit.isContaminant)}});
            });
        });
    }

    void writeAnalyses() {
        forEachSearch([&](std::size_t s) {
            element("SpectrumIdentification",
                    {{"id", idOf("search", {s})},
                     {"spectrumIdentificationProtocol_ref", idOf("protocol", {s})},
                     {"spectrumIdentificationList_ref", idOf("matches", {s})}},
                    [&] {
                        element("InputSpectra", {{"spectraData_ref", idOf("spectrum", {s})}});
                        element("SearchDatabaseRef", {{"searchDatabase_ref", idOf("database", {s})}});
                    });
        });
        element("ProteinDetection",
                {{"id", "detection"},
                 {"proteinDetectionProtocol_ref", "detection_protocol"},
                 {"proteinDetectionList_ref", "proteins"}},
                [&] {
                    forEachSearch([&](std::size_t s) {
                        element("InputSpectrumIdentifications",
                                {{"spectrumIdentificationList_ref", idOf("matches", {s})}});
                    });
                });
    }

    void writeProtocol(std::size_t s) {
        const Attributes attributes{{"id", idOf("protocol", {s})}, {"analysisSoftware_ref", "whorl"}};
        element("SpectrumIdentificationProtocol", attributes,
                [&] { writeProtocolContent(*this, m_searches[s].result->settings, idOf("enzyme", {s})); });
    }

    void writeInputs() {
        forEachSearch([&](std::size_t s) {
            const Result& result = *m_searches[s].result;
            const DatabaseInfo first = result.databases.empty() ? DatabaseInfo{} : result.databases.front();
            const Attributes attributes{
                {"id", idOf("database", {s})},
                {"location", xmlLocation(first.source.empty() ? "unknown" : first.source)},
                {"version", xmlText(first.release)},
                {"numDatabaseSequences", QString::number(result.proteinsSearched)}};
            element("SearchDatabase", attributes, [&] {
                std::string names;
                for (const DatabaseInfo& database : result.databases)
                    names += database.name + " + ";
                element("FileFormat", {}, [&] { term(1001348, "FASTA format"); });
                element("DatabaseName", {}, [&] { userTerm(xmlText(names + "contaminants")); });
            });
        });
        forEachSearch([&](std::size_t s) {
            element(
                "SpectraData",
                {{"id", idOf("spectrum", {s})}, {"location", xmlLocation(m_searches[s].result->spectrum)}},
                [&] {
                    element("SpectrumIDFormat", {},
                            [&] { term(1000775, "single peak list nativeID format"); });
                });
        });
    }

    void writeMatches(std::size_t s) {
        const Result& result = *m_searches[s].result;
        const int charge = static_cast<int>(std::lround(ionShiftDa(result.settings.ion)));
        element("SpectrumIdentificationList", {{"id", idOf("matches", {s})}}, [&] {
            element("SpectrumIdentificationResult",
                    {{"id", idOf("result", {s})},
                     {"spectrumID", QStringLiteral("file=") + idOf("spectrum", {s})},
                     {"spectraData_ref", idOf("spectrum", {s})}},
                    [&] {
                        forEachMatch(
                            s, [&](std::size_t h, std::size_t m, const Hit& hit, const Match& match) {
                                // The standard gives rank 0 to the peptides of a fingerprint.
                                const Attributes attributes{
                                    {"id", idOf("match", {s, h, m})},
                                    {"peptide_ref", idOf("peptide", {s, h, m})},
                                    {"chargeState", QString::number(charge)},
                                    {"rank", "0"},
                                    {"experimentalMassToCharge", xmlNumber(result.peaks[match.peak].mz)},
                                    {"calculatedMassToCharge", xmlNumber(result.exactMz(match.peptide))},
                                    {"passThreshold", xmlFlag(hit.isSignificant)}};
                                element("SpectrumIdentificationItem", attributes, [&] {
                                    element("PeptideEvidenceRef",
                                            {{"peptideEvidence_ref", idOf("evidence", {s, h, m})}});
                                });
                            });
                    });
        });
    }

    void writeHypothesis(std::size_t s, std::size_t h) {
        const Hit& hit = *m_searches[s].hits[h].hit;
        element("ProteinDetectionHypothesis",
                {{"id", idOf("hit", {s, h})},
                 {"dBSequence_ref", idOf("protein", {s, h})},
                 {"passThreshold", xmlFlag(hit.isSignificant)}},
                [&] {
                    for (std::size_t m = 0; m < hit.matches.size(); ++m) {
                        element("PeptideHypothesis", {{"peptideEvidence_ref", idOf("evidence", {s, h, m})}},
                                [&] {
                                    element("SpectrumIdentificationItemRef",
                                            {{"spectrumIdentificationItem_ref", idOf("match", {s, h, m})}});
                                });
                    }
                    term(1001873, "protein-level e-value", xmlNumber(hit.expect));
                    term(1001093, "sequence coverage", xmlNumber(hit.coveragePercent));
                    userTerm("Whorl:score", xmlNumber(hit.score));
                    userTerm("Whorl:contaminant", xmlFlag(hit.isContaminant));
                });
    }

    void writeGroups(std::size_t s) {
        const std::vector<ListedHit>& hits = m_searches[s].hits;
        for (std::size_t lead = 0; lead < hits.size(); ++lead) {
            if (hits[lead].lead)
                continue;
            element("ProteinAmbiguityGroup", {{"id", idOf("group", {s, lead})}}, [&] {
                for (std::size_t h = 0; h < hits.size(); ++h) {
                    if (h == lead || hits[h].lead == hits[lead].hit)
                        writeHypothesis(s, h);
                }
            });
        }
    }

    std::vector<Search> m_searches;
};

} // namespace

QByteArray resultsMzIdentMl(Results results) {
    return MzIdentMlWriter(results).write();
}

} // namespace whorl
