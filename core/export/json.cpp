#include "export/json.h"

#include "base/version.h"
#include "export/fragment_export.h"
#include "questions/answer_wording.h"
#include "result/peak_roles.h"
#include "scoring/scores.h"
#include "storage/stored_result.h"
#include "wording/construct_wording.h"

#include <QJsonDocument>

namespace whorl {
namespace {

QJsonArray massesJson(const Result& result, const std::vector<std::uint32_t>& peaks) {
    QJsonArray masses;
    for (const std::uint32_t peak : peaks)
        masses.append(result.peaks[peak].mz);
    return masses;
}

QJsonObject matchJson(const Result& result, const std::vector<Modification>& variable, const PeakRole& role) {
    const Match& match = *role.match;
    const Peptide& peptide = match.peptide;
    JsonWriter json;
    json("mz", result.peaks[match.peak].mz)("exact_mz", result.exactMz(peptide));
    json("peptide", std::string(peptide.stretch.of(role.hit->protein.sequence)));
    json("start", peptide.stretch.begin + 1)("end", peptide.stretch.end);
    json("missed", peptide.missedCleavages);
    json("modifications", modificationsOf(variable, peptide, role.secondPass))("probability",
                                                                               match.probability);
    if (match.fragmentChance)
        json("msms_chance", match.fragmentChance)("msms_confirmed", match.isConfirmed());
    json("error_ppm", result.errorPpm(match))("residual_ppm", result.residualPpm(*role.hit, match));
    return json.object;
}

void addMatches(const Result& result, const Hit& hit, QJsonObject& json) {
    const std::vector<Modification> variable = result.settings.digest().allVariable();
    QJsonArray matches;
    for (const Match& match : hit.matches)
        matches.append(matchJson(result, variable, {.hit = &hit, .match = &match}));
    QJsonArray secondPass;
    for (const SecondPassMatch& second : hit.secondPass)
        secondPass.append(
            matchJson(result, variable, {.hit = &hit, .match = &second.match, .secondPass = &second}));
    json[u"matches"] = matches;
    json[u"second_pass"] = secondPass;
}

QJsonArray taxaJson(const Result& result, const Placement& placement) {
    QJsonArray taxa;
    for (const TaxonSupport& taxon : placement.tree) {
        JsonWriter json;
        json("taxon_id", taxon.id)("name", taxon.name)("rank", taxon.rank)("depth", taxon.depth);
        json("probability", taxon.probability)("supported", &taxon == &placement.taxon())("accession",
                                                                                          taxon.accession);
        QJsonArray deciding;
        for (const DecidingPeak& peak : taxon.deciding)
            deciding.append(QJsonObject{{"mz", result.peaks[peak.peak].mz},
                                        {"peptide", toQt(peak.peptide)},
                                        {"for_this_taxon", peak.favoursRival}});
        json.object[u"deciding_peaks"] = deciding;
        taxa.append(json.object);
    }
    return taxa;
}

QJsonObject hitJson(const Result& result, ListedHit listed, qsizetype rank, std::optional<double> qValue,
                    bool isBrief) {
    const Hit& hit = *listed.hit;
    JsonWriter json;
    json("rank", rank)("accession", hit.protein.accession)("name", hit.protein.name);
    json("description", hit.protein.description)("organism", hit.protein.organism);
    json("score", hit.score)("expect", hit.expect)("significant", hit.isSignificant);
    json("matched", hit.matches.size())("peaks", result.searched.size())("coverage", hit.coveragePercent);
    json("offset_ppm", hit.calibration.offsetPpm)("slope_ppm_per_kda", hit.calibration.slopePpmPerKda);
    json("component", hit.component > 0 ? std::optional(hit.component) : std::nullopt)("contaminant",
                                                                                       hit.isContaminant);
    json("mass_kda", proteinMassDa(hit.protein.sequence) / 1000);
    if (listed.lead) {
        json("homologue_of", listed.lead->protein.accession);
        json.object[u"separating_mz"] = massesJson(result, separatingPeaks(*listed.lead, hit));
    }
    QJsonObject details;
    for (const Figure& figure : hit.figures)
        details[toQt(figure.key)] = figure.value;
    json.object[u"details"] = details;
    json("confidence", confidenceName(result, *listed.hit, qValue))("doubts",
                                                                    doubtNames(result, hit, qValue));
    const std::optional<double> intensity = explainedIntensity(result, hit);
    json("intensity_percent", intensity ? std::optional(100 * *intensity) : std::nullopt);
    if (hit.placement) {
        json("taxon_id", hit.placement->taxon().id);
        json.object[u"taxa"] = taxaJson(result, *hit.placement);
    }
    QJsonArray findings;
    for (const ProteinFinding& finding : hit.findings) {
        JsonWriter own;
        own("kind", finding.kind)("name", finding.name)("start", finding.stretch.begin +
                                                                     1)("end", finding.stretch.end);
        findings.append(own("value", finding.value)("chance", finding.chance).object);
    }
    if (!findings.isEmpty())
        json.object[u"findings"] = findings;
    if (!isBrief || hit.component > 0)
        addMatches(result, hit, json.object);
    return json.object;
}

QJsonObject constructJson(const Result& result, const ConstructFindings& findings) {
    QJsonArray sites;
    for (const ConstructSite& site : findings.sites) {
        JsonWriter json;
        json("name", siteName(site, result.hits.front().protein.sequence))("kind", site.kind)("status",
                                                                                              site.status);
        sites.append(json("start", site.stretch.begin + 1)("end", site.stretch.end).object);
    }
    QJsonArray strangers;
    for (const StrongStranger& stranger : findings.strangers) {
        JsonWriter json;
        json("mz", result.peaks[stranger.peak].mz)("relative_intensity", stranger.relativeIntensity);
        if (stranger.substitution)
            json("substitution", substitutionName(*stranger.substitution))("chance",
                                                                           stranger.substitution->chance);
        strangers.append(json.object);
    }
    return {{"sites", sites}, {"strong_unexplained", strangers}};
}

QJsonObject spectrumJson(const Result& result, const Review& review, bool isBrief) {
    const std::optional<double> qValue = review.qValue;
    JsonWriter json;
    const VerdictText verdict = describeVerdict(result, qValue);
    json("spectrum", result.spectrum)("verdict", verdict.headline)("advice", verdict.advice());
    json("identified", !namedHits(result).empty())("sample", review.sampleName)("decision", review.decision);
    json("run", review.run)("date", review.date)("spectrum_kind",
                                                 result.makeup.kind)("rescued_by", result.context.rescuedBy);
    if (result.construct)
        json.object[u"construct"] = constructJson(result, *result.construct);
    json("peaks", result.searched.size())("q_value", qValue)("warnings", result.warnings);
    json("settings", SettingsInContext{result.settings, result.context})("databases", result.databases)(
        "proteins_searched", result.proteinsSearched);
    json.object[u"unexplained_mz"] = massesJson(result, unexplainedPeaks(result));
    if (!result.rounds.empty()) {
        QJsonObject critical;
        for (const double level : {0.05, 0.01, 0.001})
            critical[QString::number(level)] = result.rounds.front().null.criticalScore(
                level, scoreInfo(result.settings.score).isWholeNumber);
        json.object[u"critical_scores"] = critical;
    }
    QJsonArray hits;
    for (const ListedHit listed : listHits(result))
        hits.append(hitJson(result, listed, hits.size() + 1, qValue, isBrief));
    json.object[u"hits"] = hits;
    QJsonArray fragments;
    for (const FragmentResult& spectrum : result.fragments)
        fragments.append(fragmentsJson(spectrum, result.settings.digest()));
    json.object[u"fragments"] = fragments;
    return json.object;
}

} // namespace

ResultsJsonWriter::ResultsJsonWriter(bool isBrief, std::function<void(const QByteArray&)> write)
    : m_isBrief(isBrief), m_write(std::move(write)) {
    m_write("{\n    \"program\": \"Whorl\",\n    \"spectra\": [");
}

void ResultsJsonWriter::add(const Result& result, const Review& review) {
    const QByteArray newLine = '\n' + QByteArray(8, ' ');
    const QJsonDocument spectrum(spectrumJson(result, review, m_isBrief));
    m_write((std::exchange(m_isEmpty, false) ? "" : ",") + newLine +
            spectrum.toJson(m_isBrief ? QJsonDocument::Compact : QJsonDocument::Indented)
                .trimmed()
                .replace('\n', newLine));
}

void ResultsJsonWriter::finish() {
    m_write("\n    ],\n    \"version\": \"" + toQt(programVersion()).toUtf8() + "\"\n}\n");
}

QByteArray resultsJson(Results results, std::span<const Review> reviews) {
    QByteArray whole;
    ResultsJsonWriter writer(false, [&](const QByteArray& piece) { whole += piece; });
    for (std::size_t i = 0; i < results.size(); ++i)
        writer.add(*results[i], reviews.empty() ? Review{} : reviews[i]);
    writer.finish();
    return whole;
}

} // namespace whorl
