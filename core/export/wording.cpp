#include "export/wording.h"

#include "export/peak_wording.h"
#include "search/query.h"
#include "system/qt_text.h"

#include <QFileInfo>

namespace whorl {
namespace {

QString listMasses(const Result& result, const std::vector<std::uint32_t>& peaks, std::size_t most) {
    QStringList masses;
    for (const std::uint32_t peak : std::span(peaks).first(std::min(peaks.size(), most)))
        masses.append(QString::number(result.peaks[peak].mz, 'f', 2));
    return masses.join(u", ") + (peaks.size() > most ? QStringLiteral(", …") : QString());
}

QString evidenceOf(const Result& result, const Hit& hit) {
    return Text::tr("Expect %1, %2 of %3 peaks, %4% of the sequence.")
        .arg(formatExpect(hit.expect))
        .arg(hit.matches.size())
        .arg(result.searched.size())
        .arg(std::lround(hit.coveragePercent));
}

QString whatToTry(const Result& result) {
    constexpr std::size_t fewPeaks = 10;
    constexpr std::size_t smallDatabase = 1000;
    QStringList advice;
    if (result.proteinsSearched < smallDatabase && result.settings.organism.empty())
        advice.append(Text::tr("This database is small: search Swiss-Prot or your organism's proteome."));
    else if (result.searched.size() < fewPeaks)
        advice.append(
            Text::tr("There are few peaks: lower the signal-to-noise threshold, or measure again."));
    else if (result.settings.organism.empty())
        advice.append(
            Text::tr("Try naming the organism, and check the enzyme and the cysteine modification."));
    else
        advice.append(Text::tr("Check the enzyme and the cysteine modification, or search all organisms."));
    std::vector<std::uint32_t> precursors = unexplainedPeaks(result);
    precursors.resize(std::min<std::size_t>(precursors.size(), 5));
    if (!precursors.empty())
        advice.append(
            Text::tr("For MS/MS, fragment %1.").arg(listMasses(result, precursors, precursors.size())));
    return advice.join(u' ');
}

Verdict verdictOfTargets(const Result& result) {
    if (result.searched.size() < fewestSearchedPeaks) {
        return {Verdict::Kind::TooFewPeaks,
                Text::tr("Too few peaks to search: %1 in the mass range.").arg(result.searched.size()),
                Text::tr(
                    "Lower the signal-to-noise threshold, widen the mass range, or measure the spot again.")};
    }
    const std::vector<const Hit*> identified = result.identified();
    if (result.proteinsSearched == 1 && result.hits.size() == 1) {
        const Hit& hit = result.hits.front();
        const QString finding = hit.isSignificant ? Text::tr("%1 fits the spectrum.")
                                                  : Text::tr("%1 fits no better than chance.");
        return {hit.isSignificant ? Verdict::Kind::Identified : Verdict::Kind::NoMatch,
                finding.arg(proteinTitle(hit.protein)) + u' ' + evidenceOf(result, hit),
                Text::tr("Only this sequence was tried. The expect value holds if you chose it before seeing "
                         "the spectrum.")};
    }
    if (identified.size() == 1) {
        const Hit& hit = *identified.front();
        QString advice = homologueSentence(result, hit);
        if (hit.expect > result.settings.alpha / 10)
            advice.prepend(Text::tr("This is close to the threshold: confirm it before relying on it.") +
                           u' ');
        return {Verdict::Kind::Identified,
                Text::tr("%1: identified.").arg(titleAndOrganism(hit.protein)) + u' ' +
                    evidenceOf(result, hit),
                advice.trimmed()};
    }
    if (identified.size() > 1) {
        QStringList parts;
        QStringList advice{Text::tr("Each is significant on peaks of its own.")};
        for (const Hit* hit : identified) {
            parts.append(
                Text::tr("%1 (expect %2)").arg(proteinTitle(hit->protein), formatExpect(hit->expect)));
            if (hit->expect > result.settings.alpha / 10)
                advice.append(Text::tr("%1 is close to the threshold: confirm it before relying on it.")
                                  .arg(proteinTitle(hit->protein)));
        }
        return {Verdict::Kind::Mixture,
                Text::tr("A mixture of %1 proteins: %2.").arg(identified.size()).arg(parts.join(u"; ")),
                advice.join(u' ')};
    }
    if (const Hit* contaminant = notableContaminant(result))
        return {Verdict::Kind::ContaminantOnly,
                Text::tr("Only a contaminant was found: %1.").arg(titleAndOrganism(contaminant->protein)),
                whatToTry(result)};
    QString headline = Text::tr("No significant match.");
    if (std::isfinite(result.bestExpect())) {
        const QString best =
            result.hits.front().isContaminant
                ? Text::tr("Contaminants aside, the best candidate has expect %1, which chance can explain.")
                : Text::tr("The best candidate has expect %1, which chance can explain.");
        headline += u' ' + best.arg(formatExpect(result.bestExpect()));
    }
    return {Verdict::Kind::NoMatch, headline, whatToTry(result)};
}

} // namespace

const Hit* notableContaminant(const Result& result) {

    const auto found = std::ranges::find_if(result.hits, [&](const Hit& hit) {
        return hit.component > 0 &&
               (isKeratin(hit.protein) || 2 * hit.matches.size() >= result.searched.size());
    });
    return found == result.hits.end() ? nullptr : &*found;
}

Verdict verdictOf(const Result& result) {
    Verdict verdict = verdictOfTargets(result);
    constexpr double notableDriftPpm = 100;
    if (const auto found = result.identified();
        !found.empty() && std::abs(found[0]->calibration.offsetPpm) >= notableDriftPpm)
        verdict.advice = (verdict.advice + u' ' +
                          Text::tr("The calibration is off by %1 ppm, which was allowed for.")
                              .arg(std::lround(found[0]->calibration.offsetPpm)))
                             .trimmed();
    if (result.settings.decoy) {
        verdict.headline = Text::tr("Decoy search: %1").arg(verdict.headline);
        verdict.advice = Text::tr("The sequences were shuffled, so every hit but a contaminant is false. "
                                  "This shows what chance gives.");
    }
    if (!result.scoredWith.empty())
        verdict.advice = (Text::tr("%1 digests were scored together.").arg(result.scoredWith.size() + 1) +
                          u' ' + verdict.advice)
                             .trimmed();
    return verdict;
}

Verdict::Kind verdictKindOf(const Result& result) {
    const std::size_t identified = result.identified().size();
    if (identified > 0)
        return identified == 1 ? Verdict::Kind::Identified : Verdict::Kind::Mixture;
    if (result.searched.size() < fewestSearchedPeaks)
        return Verdict::Kind::TooFewPeaks;
    return notableContaminant(result) ? Verdict::Kind::ContaminantOnly : Verdict::Kind::NoMatch;
}

QString describeHit(const Hit& hit) {
    const ProteinRecord& protein = hit.protein;
    const QString accession = toQt(protein.accession);
    const QString title = titleAndOrganism(protein);
    return Text::tr("%1 · %2 kDa · pI %3 · %4% of %5 residues")
        .arg(title.startsWith(accession) ? title : accession + u' ' + title,
             QString::number(proteinMassDa(protein.sequence) / 1000, 'f', 1),
             QString::number(isoelectricPoint(protein.sequence), 'f', 1),
             QString::number(std::lround(hit.coveragePercent)), QString::number(protein.sequence.size()));
}

QString verdictLabel(Verdict::Kind kind) {
    switch (kind) {
    case Verdict::Kind::Identified:
        return Text::tr("Identified");
    case Verdict::Kind::Mixture:
        return Text::tr("Mixture");
    case Verdict::Kind::ContaminantOnly:
        return Text::tr("Contaminant only");
    case Verdict::Kind::NoMatch:
        return Text::tr("No match");
    case Verdict::Kind::TooFewPeaks:
        break;
    }
    return Text::tr("Too few peaks");
}

QString proteinTitle(const ProteinRecord& protein) {
    if (!protein.description.empty())
        return toQt(protein.description);
    return toQt(protein.name.empty() ? protein.accession : protein.name);
}

QString titleAndOrganism(const ProteinRecord& protein) {
    return protein.organism.empty() ? proteinTitle(protein)
                                    : proteinTitle(protein) + QStringLiteral(", ") + toQt(protein.organism);
}

QString hitStatus(const Hit& hit, const Hit* lead) {
    if (lead)
        return Text::tr("Homologue of %1").arg(toQt(lead->protein.accession));
    if (hit.isContaminant)
        return hit.isSignificant ? Text::tr("Contaminant") : Text::tr("Contaminant, not significant");
    if (hit.component > 0)
        return Text::tr("Identified");
    return hit.isSignificant ? Text::tr("No peaks of its own") : Text::tr("Not significant");
}

QString formatExpect(double expect) {
    if (expect >= 10)
        return QString::number(expect, 'f', 0);
    if (expect >= 0.001)
        return QString::number(expect, 'g', 2);
    return QString::number(expect, 'e', 0).replace(QStringLiteral("e-0"), QStringLiteral("e-"));
}

QString homologueSentence(const Result& result, const Hit& hit) {
    if (hit.homologues.empty())
        return {};
    const Hit& nearest = hit.homologues.front();
    const QString accession = toQt(nearest.protein.accession);
    const QString named = nearest.protein.organism.empty()
                              ? accession
                              : QStringLiteral("%1 (%2)").arg(accession, toQt(nearest.protein.organism));
    const std::vector<std::uint32_t> peaks = separatingPeaks(hit, nearest);
    if (peaks.empty())
        return Text::tr("No peak tells it from its homologue %1.").arg(named);
    if (peaks.size() == 1)
        return Text::tr("Only the peak %1 tells it from its nearest homologue, %2.")
            .arg(listMasses(result, peaks, 1), named);
    return Text::tr("%1 peaks (%2) tell it from its nearest homologue, %3.")
        .arg(QString::number(peaks.size()), listMasses(result, peaks, 3), named);
}

QString flagLabel(PeakFlag flag) {
    switch (flag) {
    case PeakFlag::MatrixCluster:
        return Text::tr("Matrix cluster");
    case PeakFlag::SodiumAdduct:
        return Text::tr("Sodium adduct");
    case PeakFlag::PotassiumAdduct:
        return Text::tr("Potassium adduct");
    case PeakFlag::PlateBackground:
        return Text::tr("Plate background");
    case PeakFlag::Polymer:
        return Text::tr("Polymer");
    case PeakFlag::None:
        break;
    }
    return {};
}

namespace {

QString bareRoleLabel(const Peak& peak, const PeakRole& role) {
    if (role.kind == PeakRole::Kind::Matched)
        return role.match->isProbable() ? Text::tr("Matched") : Text::tr("Matched, doubtful");
    if (role.kind == PeakRole::Kind::OtherComponent)
        return Text::tr("Component %1").arg(role.hit->component);
    if (role.stray)
        return std::array{Text::tr("Trypsin"), Text::tr("Keratin"), Text::tr("Calibrant")}.at(
            static_cast<std::size_t>(role.stray->kind));
    if (role.kind == PeakRole::Kind::Contaminant)
        return Text::tr("Contaminant");
    if (role.kind == PeakRole::Kind::Unmatched)
        return Text::tr("Unmatched");
    return std::array{Text::tr("Not searched"), Text::tr("Below threshold"), Text::tr("Isotope"),
                      Text::tr("Excluded"), Text::tr("Doubly charged")}
        .at(static_cast<std::size_t>(peak.status));
}

} // namespace

QString roleLabel(const Peak& peak, const PeakRole& role) {
    return withPeakRemark(bareRoleLabel(peak, role), peak);
}

QString suggestionLabel(Suggestion::Kind kind) {
    return std::array{Text::tr("Contaminant"),  Text::tr("Matrix cluster"),
                      Text::tr("Adduct"),       Text::tr("Further missed cleavage"),
                      Text::tr("Modification"), Text::tr("Semi-specific cleavage"),
                      Text::tr("Substitution")}
        .at(static_cast<std::size_t>(kind));
}

QString figuresText(const std::vector<Figure>& figures) {
    QStringList parts;
    for (const Figure& figure : figures)
        parts.append(QStringLiteral("%1 = %2").arg(toQt(figure.key), QString::number(figure.value, 'g', 3)));
    return parts.join(u", ");
}

QString shortLabel(const Spectrum& spectrum) {
    QString source = toQt(spectrum.source);
    while (source.size() > 1 && source.endsWith(u'/'))
        source.chop(1);
    const QString file = QFileInfo(source).fileName();
    if (!spectrum.spot.empty())
        return QStringLiteral("%1 · %2").arg(toQt(spectrum.spot), file);
    return spectrum.id.empty() ? file : QStringLiteral("%1 · %2").arg(toQt(spectrum.id), file);
}

} // namespace whorl
