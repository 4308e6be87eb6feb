#pragma once

#include "search/result.h"
#include "storage/stored_protein.h"
#include "storage/stored_settings.h"
#include "storage/stored_spectrum.h"

namespace whorl {

// clang-format off
constexpr auto namesOf(StrayKind) { return enumNames("trypsin", "keratin", "standard"); }

void fields(auto& a, Match& v) {
    fields(a, v.peptide.stretch);
    a("peak", v.peak)("mass", v.peptide.massDa)("mods", v.peptide.modifications)
     ("missed", v.peptide.missedCleavages)("detectability", v.peptide.detectability)("p", v.probability);
    if (a.isReading || v.peptide.collagenForm != 0)
        a("collagen_form", v.peptide.collagenForm);
}

void fields(auto& a, SecondPassMatch& v) { a("match", v.match)("artefact", v.artefact); }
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
void fields(auto& a, Placement& v) { a("tree", v.tree)("supported", v.supported)("best", v.best)("rival", v.rival); }

void fields(auto& a, Hit& v) {
    a("protein", v.protein)("score", v.score)("expect", v.expect)("significant", v.isSignificant)
     ("component", v.component)("contaminant", v.isContaminant)("round", v.round)("calibration", v.calibration)
     ("matches", v.matches)("coverage", v.coveragePercent)("figures", v.figures)("homologues", v.homologues)
     ("second_pass", v.secondPass)("placement", v.placement);
}

void fields(auto& a, NullCurve::Knot& v) { a("score", v.score)("log_expect", v.logExpect); }
void fields(auto& a, NullCurve& v) { a("knots", v.knots)("tail_decay", v.tailDecay); }
void fields(auto& a, Round& v) { a("peaks", v.peaksSearched)("scores", v.scores)("null", v.null)("shown", v.shownShare); }
void fields(auto& a, StrayPeak& v) { a("peak", v.peak)("kind", v.kind)("sequence", v.sequence)("mass", v.massDa); }

void fields(auto& a, SpotFindings& v) { a("organisms", v.organisms)("calibration", v.calibration)("explained_mz", v.explainedMz); }

void fields(auto& a, Result& v) {
    a("spectrum", v.spectrum)("settings", v.settings)("databases", v.databases)("proteins", v.proteinsSearched)
     ("peaks", v.peaks)("searched", v.searched)("hits", v.hits)("strays", v.strayPeaks)("rounds", v.rounds)
     ("scored_with", v.scoredWith)("warnings", v.warnings)("alone", v.findingsAlone);
}
// clang-format on

} // namespace whorl
