#pragma once

#include "explain/construct.h"
#include "result/result.h"
#include "storage/stored_protein.h"
#include "storage/stored_settings.h"
#include "storage/stored_spectrum.h"
#include "verdict/decision.h"

namespace whorl {

// clang-format off
constexpr auto namesOf(StrayKind) { return enumNames("trypsin", "keratin", "standard"); }

void fields(auto& a, Peptide& v) {
    fields(a, v.stretch);
    a("mass", v.massDa)("mods", v.modifications)("missed", v.missedCleavages)("detectability", v.detectability);
    if (a.isReading || v.collagenForm != 0)
        a("collagen_form", v.collagenForm);
}

void fields(auto& a, Match& v) {
    fields(a, v.peptide);
    a("peak", v.peak)("p", v.probability);
    if (a.isReading || v.fragmentChance)
        a("fragment_chance", v.fragmentChance);
}

void fields(auto& a, FragmentFit& v) { a("offset_da", v.offsetDa)("slope_da_per_kda", v.slopeDaPerKda)("scatter_da", v.scatterDa); }
void fields(auto& a, ModifiedSite& v) { a("offset", v.offset)("name", v.name)("delta_da", v.deltaDa)("placed", v.isPlaced); }
void fields(auto& a, PeptideHit& v) {
    a("protein", v.protein)("proteins", v.proteins)("peptide", v.peptide)("sites", v.sites)("score", v.score)
     ("chance", v.chance)("expect", v.expect)("significant", v.isSignificant)("contaminant", v.isContaminant)("fit", v.fit);
}
void fields(auto& a, FragmentResult& v) {
    a("spectrum", v.spectrum)("precursor_mz", v.precursorMz)("peak", v.peak)("peaks", v.peaks)("candidates", v.candidates)
     ("hits", v.hits)("native_id", v.nativeId);
}

void fields(auto& a, SecondPassMatch& v) { a("match", v.match)("artefact", v.artefact)("linked", v.linked); }
void fields(auto& a, Figure& v) { a("key", v.key)("value", v.value); }

constexpr auto namesOf(Rank) {
    return enumNames("", "domain", "kingdom", "phylum", "class", "order", "suborder", "superfamily", "family", "subfamily",
                     "tribe", "genus", "species", "subspecies");
}
void fields(auto& a, DecidingPeak& v) { a("peak", v.peak)("peptide", v.peptide)("for_rival", v.favoursRival); }
void fields(auto& a, TaxonSupport& v) {
    a("id", v.id)("name", v.name)("common", v.commonName)("rank", v.rank)("depth", v.depth)("p", v.probability)
     ("accession", v.accession)("deciding", v.deciding);
}
void fields(auto& a, Placement& v) { a("tree", v.tree)("supported", v.supported)("best", v.best)("rival", v.rival)("remaining", v.remaining)("excluded", v.excluded); }
void fields(auto& a, SeenMarker& v) { a("marker", v.marker)("peak", v.peak)("novel", v.isNovel); }
void fields(auto& a, BoneFindings& v) {
    a("markers", v.markers)("expected_mz", v.expectedMz)("first_animal", v.firstAnimal)
     ("second_animal", v.secondAnimal)("lacks_markers", v.lacksMarkers)
     ("foreign", v.isForeign)("fits_no_candidate", v.fitsNoCandidate);
}

constexpr auto namesOf(Confidence) { return enumNames("", "possible", "identified"); }
constexpr auto namesOf(Doubt) {
    return enumNames("near-threshold", "few-peptides", "strongest-unexplained", "contradicted", "construct-unconfirmed",
                     "q-value", "starter-relative", "few-markers", "two-animals");
}
constexpr auto namesOf(Verdict::Kind) { return enumNames("identified", "mixture", "possible", "contaminant", "no-match", "too-few-peaks"); }
void fields(auto& a, Verdict& v) {
    a("kind", v.kind)("strongest", v.strongest.count)("strongest_explained", v.strongest.explained)("contaminant", v.contaminant)
     ("by", v.decidedBy)("at", v.decidedAt);
}
constexpr auto namesOf(ProteinFinding::Kind) {
    return enumNames("n-terminus", "c-terminus", "glycan", "label", "modification", "nothing-before", "nothing-after");
}
void fields(auto& a, LabelPair& v) { fields(a, v.stretch); a("ratio", v.heavyOverLight); }
void fields(auto& a, ProteinFinding& v) {
    fields(a, v.stretch);
    a("kind", v.kind)("name", v.name)("value", v.value)("chance", v.chance)("pairs", v.pairs);
}
void fields(auto& a, Hit& v) {
    if (a.isReading || !v.findings.empty())
        a("findings", v.findings);
    a("protein", v.protein)("score", v.score)("expect", v.expect)("significant", v.isSignificant)
     ("component", v.component)("contaminant", v.isContaminant)("round", v.round)("calibration", v.calibration)
     ("matches", v.matches)("coverage", v.coveragePercent)("figures", v.figures)("homologues", v.homologues)
     ("second_pass", v.secondPass)("placement", v.placement)("missing", v.missingProbability)("confidence", v.confidence)("doubts", v.doubts);
}

void fields(auto& a, NullCurve::Knot& v) { a("score", v.score)("log_expect", v.logExpect); }
void fields(auto& a, NullCurve& v) { a("knots", v.knots)("tail_decay", v.tailDecay); }
void fields(auto& a, Round& v) { a("peaks", v.peaksSearched)("scores", v.scores)("null", v.null)("shown", v.shownShare); }
void fields(auto& a, StrayPeak& v) { a("peak", v.peak)("kind", v.kind)("sequence", v.sequence)("mass", v.massDa); }

void fields(auto& a, SpotFindings& v) { a("organisms", v.organisms)("calibration", v.calibration)("explained_mz", v.explainedMz); }

constexpr auto namesOf(ConstructSite::Kind) { return enumNames("marked", "substitution", "insertion", "deletion", "replacement"); }
constexpr auto namesOf(ConstructSite::Status) {
    return enumNames("confirmed", "same-mass", "out-of-range", "not-seen", "both", "contradicted");
}
void fields(auto& a, ConstructSite& v) {
    fields(a, v.stretch);
    a("kind", v.kind)("replaced", v.replaced)("status", v.status)("own_mz", v.ownMz)("reference_mz", v.referenceMz);
}
void fields(auto& a, Substitution& v) {
    a("from", v.from)("to", v.to)("positions", v.positions)("absent_mz", v.absentMz)("chance", v.chance);
}
void fields(auto& a, StrongStranger& v) { a("peak", v.peak)("share", v.relativeIntensity)("substitution", v.substitution); }
void fields(auto& a, ConstructFindings& v) { a("sites", v.sites)("strangers", v.strangers); }
void fields(auto& a, Construct& v) { a("protein", v.protein)("reference", v.reference)("must_cover", v.mustCover); }

constexpr auto namesOf(Decision::Kind) { return enumNames("accepted", "rejected", "chosen"); }
void fields(auto& a, Decision& v) { a("kind", v.kind)("accessions", v.accessions)("by", v.by)("at", v.at); }

constexpr auto namesOf(SpectrumKind) { return enumNames("digest", "polymer", "matrix", "glycans", "calibrants", "intact"); }
constexpr auto namesOf(Polymer) { return enumNames("peg", "triton", "ppg", "siloxane", "dextran"); }
void fields(auto& a, SeenCalibrant& v) { a("name", v.name)("mz", v.mz)("error_ppm", v.errorPpm); }
void fields(auto& a, Makeup& v) { a("kind", v.kind)("polymer", v.polymer)("calibrants", v.calibrants); }
constexpr auto namesOf(QuestionKind) { return enumNames("protein", "construct", "animal"); }
void fields(auto& a, IntactForm& v) { a("name", v.name)("mass", v.massDa); }
void fields(auto& a, IntactMass& v) {
    a("mass", v.massDa)("sd", v.sdDa)("intensity", v.relativeIntensity)("charges", v.charges)("forms", v.forms);
}
void fields(auto& a, IntactFindings& v) { a("masses", v.masses)("standards", v.standards)("accession", v.accession)("chain", v.chainDa); }
void fields(auto& a, Result& v) {
    SettingsInContext both{v.settings, v.context};
    a("settings", both);
    if (a.isReading)
        std::tie(v.settings, v.context) = std::tie(both.settings, both.context);
    a("spectrum", v.spectrum)("databases", v.databases)("proteins", v.proteinsSearched)
     ("peaks", v.peaks)("searched", v.searched)("hits", v.hits)("strays", v.strayPeaks)("rounds", v.rounds)
     ("scored_with", v.scoredWith)("warnings", v.warnings)("alone", v.findingsAlone)("fragments", v.fragments)
     ("construct", v.construct)("verdict", v.verdict)("question", v.question)("makeup", v.makeup)("bone", v.bone)("intact", v.intact);
}
// clang-format on

} // namespace whorl
