#include "export/mzidentml.h"

#include "base/version.h"
#include "export/mzidentml_fragments.h"
#include "export/mzidentml_protocol.h"
#include "export/mzidentml_sequences.h"
#include "export/spectrum_reference.h"
#include "result/peak_roles.h"
#include "system/qt_text.h"

#include <QDateTime>
#include <QDir>
#include <QStringList>
#include <QUrl>

namespace whorl {
namespace {

PsiTerm termOfFormat(SequenceFormat format) {
    return std::to_array<PsiTerm>({{1001348, "FASTA format"},
                                   {1001462, "PEFF format"},
                                   {1002659, "UniProtKB text sequence format"}})
        .at(static_cast<std::size_t>(format));
}

class MzIdentMlWriter : private PsiXml {
public:
    MzIdentMlWriter(Results results, std::span<const Review> reviews, std::optional<Submission> submission)
        : m_submission(std::move(submission)) {
        for (std::size_t i = 0; i < results.size(); ++i)
            addSearch(*results[i], reviews.empty() ? Review{} : reviews[i]);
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
            if (m_submission)
                writeContactAndSamples(*m_submission);
            element("SequenceCollection", {}, [&] { m_sequences.write(*this); });
            element("AnalysisCollection", {}, [&] { writeAnalyses(); });
            element("AnalysisProtocolCollection", {}, [&] { writeProtocols(); });
            element("DataCollection", {}, [&] {
                element("Inputs", {}, [&] { writeInputs(); });
                element("AnalysisData", {}, [&] {
                    forEachSearch([&](std::size_t s) { writeMatches(s); });
                    forEachWithFragments([&](std::size_t s) {
                        element("SpectrumIdentificationList", {{"id", xmlId("fragment_matches", {s})}},
                                [&] { m_searches[s].fragments->write(*this); });
                    });
                    element("ProteinDetectionList", {{"id", "proteins"}},
                            [&] { forEachSearch([&](std::size_t s) { writeGroups(s); }); });
                });
            });
        });
        return finish();
    }

private:
    /// One peak taken for one peptide, in however many proteins.
    struct Assignment {
        const Match* match = nullptr;
        QString peptideId;
        QStringList evidenceIds;
    };
    struct Hypothesis {
        ListedHit listed;
        QString proteinId;
        /// For each piece of evidence, the indices of its assignments.
        std::map<QString, std::vector<std::size_t>> support;
    };
    struct Search {
        const Result* result = nullptr;
        QString databaseId;
        QString fileId;
        QString spectrumId;
        std::vector<Hypothesis> hypotheses;
        std::vector<Assignment> assignments;
        std::optional<FragmentIdentifications> fragments;
        std::optional<Decision> decision;
        QString sampleName;
    };

    void addSearch(const Result& result, const Review& review) {
        std::vector<ListedHit> hits = listHits(result);
        std::erase_if(hits, [](const ListedHit& listed) { return listed.hit->matches.empty(); });
        if (hits.empty())
            return;
        QString databaseKey = QString::number(result.proteinsSearched) + xmlFlag(result.settings.decoy);
        for (const DatabaseInfo& database : result.databases)
            databaseKey += toQt('\n' + database.checksum + database.name);
        const SpectrumReference spectrum = m_references.of(result.spectrum);
        const auto fileIdOf = [this](const SpectrumReference& file) {
            return m_files.add(file.file + u'\n' + QLatin1String(file.idFormat.name), file);
        };
        Search search{&result, m_databases.add(databaseKey, &result), fileIdOf(spectrum)};
        search.decision = review.decision;
        search.sampleName =
            review.sampleName.empty() ? QFileInfo(spectrum.file).baseName() : xmlText(review.sampleName);
        search.spectrumId = spectrum.id.isEmpty() ? QStringLiteral("file=") + search.fileId : spectrum.id;
        if (search.fragments
                .emplace(result, m_searches.size(), search.databaseId, m_sequences, m_references, fileIdOf)
                .isEmpty())
            search.fragments.reset();
        for (const ListedHit& listed : hits)
            addHypothesis(search, listed);
        m_searches.push_back(std::move(search));
    }

    void addHypothesis(Search& search, const ListedHit& listed) {
        const Hit& hit = *listed.hit;
        const SearchSettings& settings = search.result->settings;
        const DigestSettings digest = settings.digest();
        Hypothesis hypothesis{listed, m_sequences.addProtein(hit.protein, search.databaseId), {}};
        for (const Match& match : hit.matches) {
            const auto ids =
                m_sequences.addPeptide(hit.protein, hypothesis.proteinId, match.peptide, digest,
                                       settings.decoy && hit.protein.accession.starts_with("DECOY_"));
            auto same = std::ranges::find_if(search.assignments, [&](const Assignment& other) {
                return other.match->peak == match.peak && other.peptideId == ids.peptide;
            });
            if (same == search.assignments.end())
                same = search.assignments.insert(same, {&match, ids.peptide, {}});
            if (!same->evidenceIds.contains(ids.evidence))
                same->evidenceIds.append(ids.evidence);
            hypothesis.support[ids.evidence].push_back(
                static_cast<std::size_t>(same - search.assignments.begin()));
        }
        search.hypotheses.push_back(std::move(hypothesis));
    }

    void forEachSearch(const std::function<void(std::size_t)>& visit) const {
        for (std::size_t s = 0; s < m_searches.size(); ++s)
            visit(s);
    }

    void forEachWithFragments(const std::function<void(std::size_t)>& visit) const {
        forEachSearch([&](std::size_t s) {
            if (m_searches[s].fragments)
                visit(s);
        });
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
            element(
                "AnalysisSoftware", {{"id", "whorl"}, {"name", "Whorl"}, {"version", toQt(programVersion())}},
                // The vocabulary has no term for Whorl, so the heading of such terms carries its name.
                [&] { element("SoftwareName", {}, [&] { term(1001456, "analysis software", "Whorl"); }); });
        });
    }

    void writeContactAndSamples(const Submission& submission) {
        element("Provider", {{"id", "provider"}}, [&] {
            element("ContactRole", {{"contact_ref", "contact"}},
                    [&] { element("Role", {}, [&] { term(1001271, "researcher"); }); });
        });
        element("AuditCollection", {}, [&] {
            element("Person", {{"id", "contact"}, {"name", xmlText(submission.contact.toStdString())}},
                    [&] { element("Affiliation", {{"organization_ref", "facility"}}); });
            element("Organization",
                    {{"id", "facility"}, {"name", xmlText(submission.organisation.toStdString())}});
        });
        element("AnalysisSampleCollection", {}, [&] {
            forEachSearch([&](std::size_t s) {
                element("Sample", {{"id", xmlId("sample", {s})}, {"name", m_searches[s].sampleName}});
            });
        });
    }

    void writeAnalyses() {
        forEachSearch([&](std::size_t s) {
            element("SpectrumIdentification",
                    {{"id", xmlId("search", {s})},
                     {"spectrumIdentificationProtocol_ref", xmlId("protocol", {s})},
                     {"spectrumIdentificationList_ref", xmlId("matches", {s})}},
                    [&] {
                        element("InputSpectra", {{"spectraData_ref", m_searches[s].fileId}});
                        element("SearchDatabaseRef", {{"searchDatabase_ref", m_searches[s].databaseId}});
                    });
        });
        forEachWithFragments([&](std::size_t s) {
            element("SpectrumIdentification",
                    {{"id", xmlId("fragment_search", {s})},
                     {"spectrumIdentificationProtocol_ref", xmlId("fragment_protocol", {s})},
                     {"spectrumIdentificationList_ref", xmlId("fragment_matches", {s})}},
                    [&] {
                        for (const QString& file : m_searches[s].fragments->fileIds())
                            element("InputSpectra", {{"spectraData_ref", file}});
                        element("SearchDatabaseRef", {{"searchDatabase_ref", m_searches[s].databaseId}});
                    });
        });
        element("ProteinDetection",
                {{"id", "detection"},
                 {"proteinDetectionProtocol_ref", "detection_protocol"},
                 {"proteinDetectionList_ref", "proteins"}},
                [&] {
                    forEachSearch([&](std::size_t s) {
                        element("InputSpectrumIdentifications",
                                {{"spectrumIdentificationList_ref", xmlId("matches", {s})}});
                        if (m_searches[s].fragments)
                            element("InputSpectrumIdentifications",
                                    {{"spectrumIdentificationList_ref", xmlId("fragment_matches", {s})}});
                    });
                });
    }

    void writeProtocols() {
        double alpha = 0;
        forEachSearch([&](std::size_t s) {
            const Result& result = *m_searches[s].result;
            alpha = std::max(alpha, result.settings.alpha);
            element("SpectrumIdentificationProtocol",
                    {{"id", xmlId("protocol", {s})}, {"analysisSoftware_ref", "whorl"}},
                    [&] { writeProtocolContent(*this, result, xmlId("enzyme", {s}), false); });
        });
        forEachWithFragments([&](std::size_t s) {
            element("SpectrumIdentificationProtocol",
                    {{"id", xmlId("fragment_protocol", {s})}, {"analysisSoftware_ref", "whorl"}}, [&] {
                        writeProtocolContent(*this, *m_searches[s].result, xmlId("fragment_enzyme", {s}),
                                             true);
                    });
        });
        element("ProteinDetectionProtocol", {{"id", "detection_protocol"}, {"analysisSoftware_ref", "whorl"}},
                [&] {
                    // PSI's rules allow no general term for an expect value here, only false discovery rates
                    // and other programs' scores. This one is allowed, and tells on which side of the
                    // threshold a protein passes.
                    element("Threshold", {}, [&] {
                        term(1002109, "lower score better");
                        userTerm("Whorl:expect threshold", xmlNumber(alpha));
                    });
                });
    }

    /// A hit does not tell which database it is from, so those of a search count as one.
    void writeDatabase(const QString& id, const Result& result) {
        const DatabaseInfo first = result.databases.empty() ? DatabaseInfo{} : result.databases.front();
        std::size_t entries = 0;
        for (const DatabaseInfo& database : result.databases)
            entries += database.proteins;
        const Attributes attributes{
            {"id", id},
            {"numDatabaseSequences", QString::number(entries)},
            {"location", xmlLocation(first.source.empty() ? "unknown" : first.address())},
            {"version", xmlText(first.release)}};
        element("SearchDatabase", attributes, [&] {
            std::string names;
            for (const DatabaseInfo& database : result.databases)
                names += database.name + " + ";
            element("FileFormat", {}, [&] { term(termOfFormat(first.format)); });
            element("DatabaseName", {}, [&] { userTerm(xmlText(names + "contaminants")); });
            term(1001029, "number of sequences searched", QString::number(result.proteinsSearched));
            for (std::size_t i = 1; i < result.databases.size(); ++i)
                term(1001012, "database source", xmlLocation(result.databases[i].address()));
            if (result.settings.decoy)
                term(1001196, "decoy DB type randomized");
        });
    }

    void writeInputs() {
        for (const auto& [id, result] : m_databases.items())
            writeDatabase(id, *result);
        for (const auto& item : m_files.items()) {
            const SpectrumReference& file = item.second;
            const QString location =
                m_submission ? QString::fromLatin1(QUrl::toPercentEncoding(
                                   QDir(m_submission->folder).relativeFilePath(file.file)))
                             : xmlLocation(file.file.isEmpty() ? "unknown" : file.file.toStdString());
            element("SpectraData", {{"id", item.first}, {"location", location}}, [&] {
                if (file.fileFormat)
                    element("FileFormat", {}, [&] { term(*file.fileFormat); });
                element("SpectrumIDFormat", {}, [&] { term(file.idFormat); });
            });
        }
    }

    void writeAssignment(const QString& id, const Assignment& assignment, const Result& result,
                         const QString& sampleId) {
        // The standard gives rank 0 to the peptides of a fingerprint, and lets all pass where there is no
        // threshold.
        const Attributes attributes{
            {"id", id},
            {"sample_ref", sampleId},
            {"peptide_ref", assignment.peptideId},
            {"chargeState", QString::number(std::min(1L, std::lround(ionShiftDa(result.settings.ion))))},
            {"rank", "0"},
            {"experimentalMassToCharge", xmlNumber(result.peaks[assignment.match->peak].mz)},
            {"calculatedMassToCharge", xmlNumber(result.exactMz(assignment.match->peptide))},
            {"passThreshold", xmlFlag(true)}};
        element("SpectrumIdentificationItem", attributes, [&] {
            for (const QString& evidence : assignment.evidenceIds)
                element("PeptideEvidenceRef", {{"peptideEvidence_ref", evidence}});
        });
    }

    void writeMatches(std::size_t s) {
        const Search& search = m_searches[s];
        const Attributes attributes{{"id", xmlId("result", {s})},
                                    {"spectrumID", xmlText(search.spectrumId.toStdString())},
                                    {"spectraData_ref", search.fileId}};
        element("SpectrumIdentificationList", {{"id", xmlId("matches", {s})}}, [&] {
            element("SpectrumIdentificationResult", attributes, [&] {
                for (std::size_t a = 0; a < search.assignments.size(); ++a)
                    writeAssignment(xmlId("match", {s, a}), search.assignments[a], *search.result,
                                    m_submission ? xmlId("sample", {s}) : QString());
                term(1000796, "spectrum title", xmlText(search.result->spectrum));
            });
        });
    }

    void writeHypothesis(std::size_t s, std::size_t h) {
        const Hypothesis& hypothesis = m_searches[s].hypotheses[h];
        const Hit& hit = *hypothesis.listed.hit;
        const std::optional<Decision>& decision = m_searches[s].decision;
        const std::string_view decided = decisionName(decision, &hit);
        const bool isOverruled = decision && decision->kind != Decision::Kind::Accepted && !hit.isContaminant;
        const bool passes =
            isOverruled ? decision->kind == Decision::Kind::Chosen && !decided.empty() : hit.isSignificant;
        const Attributes attributes{{"id", xmlId("hit", {s, h})},
                                    {"dBSequence_ref", hypothesis.proteinId},
                                    {"passThreshold", xmlFlag(passes)}};
        element("ProteinDetectionHypothesis", attributes, [&] {
            std::map<QString, QStringList> itemsOf;
            for (const auto& [evidence, assignments] : hypothesis.support) {
                for (const std::size_t a : assignments)
                    itemsOf[evidence].append(xmlId("match", {s, a}));
            }
            if (m_searches[s].fragments) {
                for (const auto& [item, evidence] : m_searches[s].fragments->supportOf(hit))
                    itemsOf[evidence].append(item);
            }
            for (const auto& support : itemsOf) {
                element("PeptideHypothesis", {{"peptideEvidence_ref", support.first}}, [&] {
                    for (const QString& item : support.second)
                        element("SpectrumIdentificationItemRef", {{"spectrumIdentificationItem_ref", item}});
                });
            }
            term(1001873, "protein-level e-value", xmlNumber(hit.expect));
            term(1001093, "sequence coverage", xmlNumber(hit.coveragePercent));
            userTerm("Whorl:score", xmlNumber(hit.score));
            userTerm("Whorl:contaminant", xmlFlag(hit.isContaminant));
            if (!decided.empty())
                userTerm("Whorl:decision", toQt(decided));
        });
    }

    /// A homologue whose leader is not listed is a group of its own.
    void writeGroups(std::size_t s) {
        const std::vector<Hypothesis>& all = m_searches[s].hypotheses;
        const auto leaderOf = [&](std::size_t h) {
            const auto leader = std::ranges::find(all, all[h].listed.lead,
                                                  [](const Hypothesis& other) { return other.listed.hit; });
            return leader == all.end() ? h : static_cast<std::size_t>(leader - all.begin());
        };
        std::map<std::size_t, std::vector<std::size_t>> groups;
        for (std::size_t h = 0; h < all.size(); ++h)
            groups[leaderOf(h)].push_back(h);
        for (const auto& group : groups) {
            element("ProteinAmbiguityGroup", {{"id", xmlId("group", {s, group.first})}}, [&] {
                for (const std::size_t h : group.second)
                    writeHypothesis(s, h);
            });
        }
    }

    std::optional<Submission> m_submission;
    SpectrumReferences m_references;
    UniqueElements<const Result*> m_databases{"database"};
    UniqueElements<SpectrumReference> m_files{"spectra"};
    SequenceCollection m_sequences;
    std::vector<Search> m_searches;
};

} // namespace

QByteArray resultsMzIdentMl(Results results, std::span<const Review> reviews,
                            const std::optional<Submission>& submission) {
    return MzIdentMlWriter(results, reviews, submission).write();
}

} // namespace whorl
