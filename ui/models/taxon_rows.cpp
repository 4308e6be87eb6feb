#include "models/taxon_rows.h"

#include "models/result_rows.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "wording/taxon_wording.h"

namespace whorl::ui {

const Placement* placementIn(const ResultView& view) {
    for (const Hit* hit : {view.hit, view.result->leadingHit()}) {
        if (hit && hit->placement)
            return &*hit->placement;
    }
    return nullptr;
}

std::vector<Column> taxonColumns() {
    return {{Text::tr("Taxon"), false, Text::tr("The narrowest taxon that the peaks support is ticked.")},
            {Text::tr("Rank", "of a taxon")},
            {Text::tr("Support"), true,
             Text::tr("The probability that the sample is of this taxon, allowing for the species that the "
                      "database lacks.")},
            {Text::tr("Peaks against"), false,
             Text::tr("Peaks that the best organism explains, and this one does not.")},
            {Text::tr("Peaks for"), false,
             Text::tr("Peaks that this organism explains, and the best one does not.")}};
}

std::vector<Row> taxonRows(const Result& result, const Placement& placement) {
    constexpr std::size_t mostMasses = 3;
    constexpr double unlikely = 0.01;
    std::vector<Row> rows;
    for (const TaxonSupport& taxon : placement.tree) {
        const bool isBest = rows.size() == placement.best;
        const QString name =
            toQt(taxon.commonName.empty() ? taxon.name : taxon.name + " (" + taxon.commonName + ')');
        const QString against = isBest ? Text::tr("Fits best")
                                : !taxon.accession.empty() && taxon.deciding.empty()
                                    ? Text::tr("Fits alike")
                                    : decidingMasses(result, taxon, false, mostMasses);
        rows.push_back(
            {.key = std::ssize(rows),
             .cells = {QString(taxon.depth, u'\u2003') + name, rankLabel(taxon.rank),
                       formatProbability(taxon.probability), against,
                       decidingMasses(result, taxon, true, mostMasses)},
             .icon = &taxon == &placement.taxon() ? verdictIcon(Verdict::Kind::Identified) : QIcon(),
             .isFaint = taxon.probability < unlikely});
    }
    return rows;
}

std::vector<Column> decidingColumns() {
    return {{QStringLiteral("m/z"), true},
            {Text::tr("Intensity"), true},
            {Text::tr("Speaks for")},
            {.title = Text::tr("Peptide"), .staysWhole = true}};
}

std::vector<Row> decidingRows(const Result& result, const Placement& placement, const TaxonSupport& rival) {
    std::vector<Row> rows;
    for (const DecidingPeak& deciding : rival.deciding) {
        const Peak& peak = result.peaks[deciding.peak];
        rows.push_back({deciding.peak,
                        {{peak.mz, 3},
                         intensityCell(peak),
                         toQt(deciding.favoursRival ? rival.name : placement.tree[placement.best].name),
                         toQt(deciding.peptide)}});
    }
    return rows;
}

} // namespace whorl::ui
