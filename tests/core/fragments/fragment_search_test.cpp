#include "explain/inclusion_list.h"
#include "export/fragment_export.h"
#include "export/mzidentml.h"
#include "formats/spectra/spectrum_input.h"
#include "fragments/annotation.h"
#include "questions/answer_wording.h"
#include "support/fragment_files.h"
#include "support/psi_rules.h"
#include "support/search_inputs.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "verdict/fragment_findings.h"
#include "workspace/analysis.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class FragmentSearchTest : public QObject {
    Q_OBJECT

    static constexpr const char* albuminPeptide = "LGEYGFQNALIVR";

    static SearchSettings amongStrangers(std::vector<ProteinRecord> proteins = {}) {
        Random random(3);
        std::ranges::copy(randomProteins(1500, random), std::back_inserter(proteins));
        proteins.push_back(starterProtein("P02769"));
        proteins.push_back(starterProtein("P00330"));
        SearchSettings settings = defaultSearchSettings();
        settings.databases = {
            writeScratch(QString("strangers%1.fasta").arg(proteins.size()), toFasta(proteins)).toStdString()};
        return settings;
    }

    /// Each precursor becomes a peak of the fingerprint too.
    static Sample searched(PeakList peaks, const std::vector<Fragments>& fragments,
                           const SearchSettings& settings) {
        QByteArray blocks;
        for (const Fragments& each : fragments) {
            blocks += mgfOf(each);
            std::erase_if(peaks,
                          [&](const Peak& peak) { return std::abs(peak.mz - each.precursorMz) < 0.5; });
            peaks.push_back({each.precursorMz, 1000});
        }
        std::ranges::sort(peaks, {}, &Peak::mz);
        Sample sample{.id = 1,
                      .spectrum =
                          std::make_shared<Spectrum>(joinedSpectra("spot", toText(peaks) + blocks).at(0))};
        sample.processed = std::make_shared<Processed>(process(*sample.spectrum, sample.processing));
        sample.result = searchSample(sample, settings, provider(), {});
        return sample;
    }

    static PeakList albumin(std::size_t peptides, Random& random) {
        return simulateDigest({starterProtein("P02769").sequence}, {.peptides = peptides}, random);
    }

private slots:
    void ionsHaveTheirTabulatedMasses() {
        std::vector<FragmentIon> ions;
        predictIons("FPER", std::vector{147.06841, 97.05276, 129.04259, 156.10111}, ions);
        std::map<std::string, double> mzOf;
        for (const FragmentIon& ion : ions)
            mzOf[ion.label("FPER")] = ion.mz;
        for (const auto& [label, mz] : {std::pair("y1", 175.119),
                                        {"y3", 401.214},
                                        {"y1-17", 158.092},
                                        {"b2", 245.128},
                                        {"a2", 217.134},
                                        {"PE", 227.103},
                                        {"F", 120.081}})
            VERIFY_NEAR(mzOf[label], mz, 0.001);
    }

    void thePeptideIsFoundAndItsCalibrationFitted() {
        Random random(1);
        const Sample sample =
            searched({}, {simulateFragments(albuminPeptide, {.offsetDa = 0.15}, random)}, amongStrangers());
        const PeptideHit* hit = sample.result->fragments.at(0).identified();
        QVERIFY(hit);
        QCOMPARE(hit->sequence(), albuminPeptide);
        // So far from 0, the calibrations that are tried lie 0.1 Da apart.
        VERIFY_NEAR(hit->fit.errorDaAt(700), 0.15, 0.06);
    }

    void peptidesThatTheDatabaseLacksAreSeldomSignificant() {
        Random random(2);
        std::vector<Fragments> spectra;
        while (spectra.size() < 200)
            spectra.push_back(
                simulateFragments(randomSequence(8 + spectra.size() % 9, random) + 'R', {}, random));
        const Sample sample = searched({}, spectra, amongStrangers());
        QCOMPARE(sample.result->fragments.size(), 200U);
        // 10 are expected, and more than 19 come once in 400 times.
        QCOMPARE_LE(std::ranges::count_if(sample.result->fragments, &FragmentResult::identified), 19);
    }

    void aModificationIsPlacedOnlyWhereFragmentsTell() {
        const SearchSettings settings =
            amongStrangers({{.accession = "M2", .sequence = "AAKLGEFMMQNALIVRGGK"}});
        Random random(4);
        Fragments fragments = simulateFragments("LGEFMmQNALIVR", {.shownShare = 1, .noisePeaks = 0}, random);
        const auto sitesIn = [&] {
            return toQt(
                describeSites(searched({}, {fragments}, settings).result->fragments.at(0).hits.at(0)));
        };
        QCOMPARE(sitesIn(), "Oxidation (M) at M6");
        // Without b5 and y8, no ion has one methionine and not the other.
        Profile rest;
        for (std::size_t i = 0; i < fragments.peaks.size(); ++i) {
            if (std::abs(fragments.peaks.mz[i] - 578.26) > 0.3 &&
                std::abs(fragments.peaks.mz[i] - 960.53) > 0.3)
                rest.append(fragments.peaks.mz[i], fragments.peaks.intensity[i]);
        }
        QCOMPARE(rest.size() + 2, fragments.peaks.size());
        fragments.peaks = rest;
        QCOMPARE(sitesIn(), "Oxidation (M)");
    }

    void oneGoodSpectrumLiftsAWeakFingerprint() {
        Random random(5);
        const PeakList weak = albumin(2, random);
        const SearchSettings settings = amongStrangers();
        QCOMPARE(identifiedIn(*searched(weak, {}, settings).result), "");
        const Sample joined = searched(weak, {simulateFragments(albuminPeptide, {}, random)}, settings);
        QCOMPARE(identifiedIn(*joined.result), "P02769");
        QCOMPARE(verdictKindOf(*joined.result), Verdict::Kind::Identified);
        VERIFY_CONTAINS(describeVerdict(*joined.result).advice(), "MS/MS confirms 1");
    }

    void aSpectrumMeasuredTwiceCountsOnce() {
        Random random(5);
        const PeakList weak = albumin(2, random);
        const Fragments fragments = simulateFragments(albuminPeptide, {}, random);
        const SearchSettings settings = amongStrangers();
        QCOMPARE_LE(searched(weak, {fragments, fragments}, settings).result->hits.at(0).score,
                    searched(weak, {fragments}, settings).result->hits.at(0).score);
    }

    void aPeptideOfAnotherProteinIsASecondComponent() {
        Random random(6);
        const Sample sample =
            searched(albumin(20, random), {simulateFragments("SISIVGSYVGNR", {.shownShare = 0.9}, random)},
                     amongStrangers());
        QCOMPARE(identifiedIn(*sample.result), "P00330 P02769");
    }

    void anotherPeptideAtAMatchedPeakContradicts() {
        Random random(7);
        const Sample sample =
            searched(albumin(20, random), {simulateFragments("VNQIAFLYGLEGR", {.shownShare = 0.9}, random)},
                     amongStrangers({{.accession = "ISO", .sequence = "AAKVNQIAFLYGLEGRGGK"},
                                     {.accession = "PAD", .sequence = "AAK"}}));
        VERIFY_CONTAINS(describeVerdict(*sample.result).advice(),
                        "MS/MS contradicts the match at m/z 1479.80");
    }

    void aPeptidePartsHomologuesOfEqualMasses() {
        ProteinRecord twin{.accession = "TWIN", .sequence = starterProtein("P02769").sequence};
        twin.sequence.replace(twin.sequence.find(albuminPeptide), 13, "VNQIAFLYGLEGR");
        const SearchSettings settings = amongStrangers(
            {twin, {.accession = "PAD1", .sequence = "AAK"}, {.accession = "PAD2", .sequence = "GGK"}});
        for (const auto& [peptide, accession] :
             {std::pair(albuminPeptide, "P02769"), {"VNQIAFLYGLEGR", "TWIN"}}) {
            Random random(8);
            const PeakList peaks = albumin(20, random);
            const Sample sample = searched(peaks, {simulateFragments(peptide, {}, random)}, settings);
            QCOMPARE(identifiedIn(*sample.result), accession);
            VERIFY_CONTAINS(describeVerdict(*sample.result).advice(), "Only the peak 1479.80 tells it");
        }
    }

    void theInclusionListLeavesOutWhatWasFragmented() {
        Random random(9);
        const Sample sample =
            searched(albumin(12, random), {simulateFragments(albuminPeptide, {}, random)}, amongStrangers());
        std::set<Proposal::Purpose> purposes;
        for (const Proposal& proposal : proposePrecursors(*sample.result)) {
            QVERIFY(!sample.result->fragmentsOf(proposal.peak));
            QCOMPARE(sample.result->hits.at(0).matchOf(proposal.peak) != nullptr,
                     proposal.purpose == Proposal::Purpose::Confirm);
            purposes.insert(proposal.purpose);
        }
        QCOMPARE(purposes, std::set({Proposal::Purpose::Confirm, Proposal::Purpose::Explain}));
    }

    void fragmentsReachTheWorkspaceAndMzIdentMl() {
        Random random(10);
        const Sample sample =
            searched(albumin(12, random), {simulateFragments(albuminPeptide, {}, random)}, amongStrangers());
        saveWorkspace(scratchPath("fragments.whorl"), {sample.result->settings, {sample}, 1});
        const Sample loaded = loadWorkspace(scratchPath("fragments.whorl")).samples.at(0);
        QVERIFY(*loaded.spectrum == *sample.spectrum);
        QVERIFY(*loaded.result == *sample.result);

        const QByteArray document = resultsMzIdentMl(std::vector{sample.result.get()});
        VERIFY_CONTAINS(document, "ms-ms search");
        if (hasPsiRules())
            QCOMPARE(mzIdentMlBreaches(document), QStringList());
    }
};

WHORL_TEST(FragmentSearchTest);

} // namespace whorl::test

#include "fragment_search_test.moc"
