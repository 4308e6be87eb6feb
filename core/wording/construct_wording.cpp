#include "wording/construct_wording.h"

#include "explain/construct.h"
#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl {
namespace {

QString shortMz(double mz) {
    return QString::number(mz, 'f', 2);
}

QString describeStranger(const Result& result, const StrongStranger& stranger) {
    const QString mz = shortMz(result.peaks[stranger.peak].mz);
    const QString peak = stranger.relativeIntensity >= 1
                             ? Text::tr("The strongest peak, %1, is unmatched.").arg(mz)
                             : Text::tr("The strong peak %1 (%2% of the strongest) is unmatched.")
                                   .arg(mz)
                                   .arg(std::lround(100 * stranger.relativeIntensity));
    return stranger.substitution
               ? peak + u' ' + Text::tr("%1 would explain it.").arg(substitutionName(*stranger.substitution))
               : peak;
}

QString describeSupport(const Substitution& substitution) {
    const QString chance = Text::tr("Such a substitution fits %1% of masses by chance.")
                               .arg(std::lround(100 * substitution.chance));
    return substitution.absentMz > 0 ? Text::tr("The sequence's own peptide there, %1, is absent.")
                                               .arg(shortMz(substitution.absentMz)) +
                                           u' ' + chance
                                     : chance;
}

QString describeGaps(const Hit& hit) {
    constexpr qsizetype mostListed = 8;
    QStringList gaps;
    for (const Stretch gap : uncoveredStretches(hit))
        gaps.append(residueNumbers(gap));
    if (gaps.isEmpty())
        return Text::tr(
            "Every residue lies in a matched peptide, but a mass does not tell their order, nor I from L.");
    return Text::tr("No peak covers residues %1, so a change there would go unseen.")
        .arg(gaps.mid(0, mostListed).join(u", ") +
             (gaps.size() > mostListed ? QStringLiteral(", …") : QString()));
}

} // namespace

QString residueNumbers(Stretch stretch) {
    return stretch.length() == 1 ? QString::number(stretch.end)
                                 : QStringLiteral("%1–%2").arg(stretch.begin + 1).arg(stretch.end);
}

QString siteName(const ConstructSite& site, std::string_view sequence) {
    const QString numbers = residueNumbers(site.stretch);
    switch (site.kind) {
    case ConstructSite::Kind::Substitution:
        return toQt(site.replaced) + numbers + toQt(site.stretch.of(sequence));
    case ConstructSite::Kind::Insertion:
        return Text::tr("Insertion %1").arg(numbers);
    case ConstructSite::Kind::Deletion:
        return site.stretch.begin == 0 ? Text::tr("Shortened start")
                                       : Text::tr("Deletion after %1").arg(site.stretch.begin);
    case ConstructSite::Kind::Replacement:
        return Text::tr("Replacement %1").arg(numbers);
    case ConstructSite::Kind::Marked:
        break;
    }
    return (site.stretch.length() == 1 ? Text::tr("Residue %1") : Text::tr("Stretch %1")).arg(numbers);
}

QString describeSite(const ConstructSite& site, std::string_view sequence) {
    const QString name = siteName(site, sequence);
    const QString own = shortMz(site.ownMz);
    switch (site.status) {
    case ConstructSite::Status::Confirmed:
        return Text::tr("%1 is confirmed by its peptide, calculated at %2.").arg(name, own);
    case ConstructSite::Status::SameMass:
        return Text::tr("%1 is not confirmed: the reference also has a peptide at %2.").arg(name, own);
    case ConstructSite::Status::OutOfRange:
        return Text::tr("%1 is not confirmed: this enzyme gives no peptide there within the mass range.")
            .arg(name);
    case ConstructSite::Status::NotSeen:
        return Text::tr("%1 is not confirmed: its peptide, %2, is absent.").arg(name, own);
    case ConstructSite::Status::Both:
        return Text::tr("%1 is there (%2), but so is the unchanged peptide (%3).")
            .arg(name, own, shortMz(site.referenceMz));
    case ConstructSite::Status::Contradicted:
        break;
    }
    return site.ownMz > 0
               ? Text::tr("%1 is contradicted: the unchanged peptide, %2, is there, and its own, %3, is not.")
                     .arg(name, shortMz(site.referenceMz), own)
               : Text::tr("%1 is contradicted: the unchanged peptide, %2, is there.")
                     .arg(name, shortMz(site.referenceMz));
}

QString substitutionName(const Substitution& substitution) {
    QStringList places;
    for (const std::uint32_t position : substitution.positions)
        places.append(QString::number(position + 1));
    const QString last = places.takeLast();
    return Text::tr("%1→%2 at %3")
        .arg(QChar::fromLatin1(substitution.from), QChar::fromLatin1(substitution.to),
             places.isEmpty() ? last : Text::tr("%1 or %2").arg(places.join(u", "), last));
}

ConstructWording describeConstruct(const Result& result) {
    constexpr std::size_t mostSites = 6;
    const Hit& hit = result.hits.front();
    ConstructFindings findings = result.construct.value_or(ConstructFindings{});
    std::ranges::stable_sort(findings.sites, std::greater{}, [](const ConstructSite& site) {
        // A mutation is what is usually asked about, more than a tag.
        return std::pair(site.status, site.kind == ConstructSite::Kind::Substitution);
    });
    QStringList sites;
    for (const ConstructSite& site :
         std::span(findings.sites).first(std::min(mostSites, findings.sites.size())))
        sites.append(describeSite(site, hit.protein.sequence));
    if (findings.sites.size() > mostSites)
        sites.append(Text::tr("Further sites: %1.").arg(findings.sites.size() - mostSites));
    std::ranges::stable_partition(findings.strangers,
                                  [](const StrongStranger& each) { return each.substitution.has_value(); });
    QStringList strangers;
    for (const StrongStranger& stranger : findings.strangers) {
        strangers.append(describeStranger(result, stranger));
        if (stranger.substitution)
            strangers.append(describeSupport(*stranger.substitution));
    }

    const bool peaksLead =
        !findings.isContradicted() && ConstructFindings{{}, findings.strangers}.leavesDoubt();
    ConstructWording wording{{}, peaksLead ? strangers + sites : sites + strangers};
    if (findings.leavesDoubt())
        wording.headline =
            (findings.isContradicted() ? Text::tr("This is not %1.") : Text::tr("%1 is not confirmed."))
                .arg(proteinTitle(hit.protein)) +
            u' ' + wording.advice.takeFirst();
    wording.advice.append(describeGaps(hit));
    return wording;
}

} // namespace whorl
