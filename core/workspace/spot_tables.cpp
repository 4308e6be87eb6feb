#include "workspace/spot_tables.h"

#include "base/typed_text.h"
#include "chemistry/residues.h"
#include "storage/stored_result.h"
#include "wording/taxon_wording.h"
#include "wording/wording.h"
#include "workspace/agreement.h"

namespace whorl {
namespace {

/// With three significant digits.
Sheet::Value roundedValue(std::optional<double> value) {
    return value ? Sheet::Value(QByteArray::number(*value, 'g', 3).toDouble()) : Sheet::Value();
}

Sheet::Value textValue(std::string text) {
    return text.empty() ? Sheet::Value() : Sheet::Value(std::move(text));
}

std::string verdictName(std::optional<Verdict::Kind> kind) {
    return std::string(kind ? nameOf(*kind) : "not-searched");
}

template <class Member>
std::string joinOver(const std::vector<const Hit*>& hits, Member member) {
    std::string text;
    for (const Hit* hit : hits)
        text += (hit == hits.front() ? "" : "; ") + std::invoke(member, hit->protein);
    return text;
}

std::string organismsOf(const Spot& spot) {
    std::vector<std::string> organisms;
    organisms.reserve(spot.hits.size());
    for (const Hit* hit : spot.hits)
        organisms.push_back(reportedOrganism(*spot.result, *hit));
    return joined(organisms, "; ");
}

Sheet::Value supportValue(const Hit* hit) {
    return roundedValue(hit && hit->placement ? std::optional(hit->placement->taxon().probability)
                                              : std::nullopt);
}

/// `rowSamples` has one for each row.
Sheet withDetails(Sheet sheet, const std::vector<const Sample*>& rowSamples) {
    std::vector<std::string> titles;
    for (const Sample* sample : rowSamples) {
        for (const SampleDetail& detail : sample->facts.details) {
            if (std::ranges::count(titles, detail.title) == 0)
                titles.push_back(detail.title);
        }
    }
    for (const std::string& title : titles) {
        sheet.header.push_back(title);
        for (std::size_t row = 0; row < sheet.rows.size(); ++row)
            sheet.rows[row].push_back(textValue(rowSamples[row]->facts.detail(title)));
    }
    return sheet;
}

} // namespace

Sheet spotSheet(std::span<const Sample> samples) {
    Sheet sheet{{"well",        "name",          "verdict",
                 "protein",     "organism",      "expect",
                 "q_value",     "accession",     "taxon",
                 "matched",     "peaks",         "coverage",
                 "decision",    "whorl_verdict", "whorl_accession",
                 "spectrum",    "notes",         "run",
                 "date",        "spectrum_kind", "taxon_probability",
                 "protein_kda", "protein_pi",    "gel_kda"}};
    for (const MeasureInfo& measure : measureInfos())
        sheet.header.emplace_back(measure.key);
    std::vector<const Sample*> rowSamples;
    for (const Spot& spot : summariseSpots(samples)) {
        const Sample& sample = *rowSamples.emplace_back(&samples[sheet.rows.size()]);
        const Hit* first = spot.hits.empty() ? nullptr : spot.hits.front();
        const std::string decision(decisionName(spot.decision));
        const Hit* contaminant = spot.result && !first ? spot.result->onlyContaminant() : nullptr;
        sheet.rows.push_back(
            {textValue(spotOf(*sample.spectrum)),
             spot.name.toStdString(),
             spot.isOverruled() ? decision : verdictName(spot.verdict),
             textValue((contaminant ? proteinTitle(contaminant->protein) : spot.protein()).toStdString()),
             textValue(organismsOf(spot)),
             roundedValue(spot.expect),
             roundedValue(spot.qValue),
             textValue(joinOver(spot.hits, &ProteinRecord::accession)),
             textValue(first && first->placement ? first->placement->taxon().name : ""),
             first ? Sheet::Value(toDouble(first->matches.size())) : Sheet::Value(),
             spot.result ? Sheet::Value(toDouble(spot.result->searched.size())) : Sheet::Value(),
             roundedValue(first ? std::optional(first->coveragePercent) : std::nullopt),
             textValue(decision),
             verdictName(spot.verdict),
             textValue(spot.result ? joinOver(namedHits(*spot.result), &ProteinRecord::accession) : ""),
             sample.spectrum->label(),
             textValue(sample.notes),
             textValue(spot.run.name),
             textValue(spot.date),
             textValue(spot.result ? std::string(nameOf(spot.result->makeup.kind)) : ""),
             supportValue(first),
             roundedValue(first ? std::optional(proteinMassDa(first->protein.sequence) / 1000)
                                : std::nullopt),
             roundedValue(first ? std::optional(isoelectricPoint(first->protein.sequence)) : std::nullopt),
             roundedValue(sample.facts.gelMassKda > 0 ? std::optional(sample.facts.gelMassKda)
                                                      : std::nullopt)});
        std::ranges::transform(spot.quality.values, std::back_inserter(sheet.rows.back()), roundedValue);
    }
    return withDetails(std::move(sheet), rowSamples);
}

Sheet replicateSheet(std::span<const Sample> samples) {
    Sheet sheet{{"name", "verdict", "protein", "organism", "accession", "expect", "taxon", "spots",
                 "agreeing", "differing", "wells", "taxon_probability", "intact_form"}};
    const std::vector<Spot> spots = summariseSpots(samples);
    std::vector<const Sample*> rowSamples;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const Spot& spot = spots[i];
        if (!spot.standsForSample)
            continue;
        const Hit* first = spot.hits.empty() ? nullptr : spot.hits.front();
        rowSamples.push_back(&samples[i]);
        sheet.rows.push_back({spot.name.toStdString(),
                              spot.isOverruled() ? std::string(decisionName(spot.decision))
                                                 : verdictName(verdictOfSample(spot)),
                              textValue(spot.protein().toStdString()), textValue(organismsOf(spot)),
                              textValue(joinOver(spot.hits, &ProteinRecord::accession)),
                              roundedValue(spot.expect),
                              textValue(first && first->placement ? first->placement->taxon().name : ""),
                              toDouble(spot.agreement.spots), toDouble(spot.agreement.agreeing),
                              toDouble(spot.agreement.differing),
                              textValue(spot.agreement.wells.join(u' ').toStdString()), supportValue(first),
                              textValue(spot.agreement.intactForm && spot.agreement.intactForm->empty()
                                            ? "none"
                                            : spot.agreement.intactForm.value_or(""))});
    }
    return withDetails(std::move(sheet), rowSamples);
}

Sheet proteinSheet(std::span<const Sample> samples) {
    Sheet sheet{{"accession", "protein", "organism", "spots"}};
    const std::size_t leading = sheet.header.size();
    const std::vector<Spot> spots = summariseSpots(samples);
    const auto columns = leading + static_cast<std::size_t>(std::ranges::count_if(
                                       spots, [](const Spot& spot) { return !spot.hits.empty(); }));
    std::map<std::string, std::size_t> rowOf;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        if (spots[i].hits.empty())
            continue;
        for (const Hit* hit : spots[i].hits) {
            const ProteinRecord& protein = hit->protein;
            const auto [entry, isNew] = rowOf.try_emplace(protein.accession, sheet.rows.size());
            if (isNew)
                sheet.rows.push_back({protein.accession, findingTitle(*spots[i].result, *hit).toStdString(),
                                      textValue(reportedOrganism(*spots[i].result, *hit)), 0.0});
            std::vector<Sheet::Value>& row = sheet.rows[entry->second];
            row.resize(columns);
            ++std::get<double>(row[leading - 1]);
            row[sheet.header.size()] = roundedValue(hit->expect);
        }
        sheet.header.push_back((spots[i].run.key == spots.front().run.key ? "" : spots[i].run.name + ": ") +
                               labelOf(samples[i]).toStdString());
    }
    return sheet;
}

} // namespace whorl
