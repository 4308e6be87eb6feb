#include "wording/finding_wording.h"

#include "system/qt_text.h"
#include "wording/wording.h"

namespace whorl {
namespace {

using FindingKind = ProteinFinding::Kind;

/// `group` are the findings of one kind that belong together.
QString sentenceOf(std::span<const ProteinFinding> group, std::string_view sequence) {
    const ProteinFinding& first = group.front();
    QStringList parts;
    for (const ProteinFinding& each : group)
        parts.append(first.kind == FindingKind::Glycan
                         ? QStringLiteral("%1 %2%").arg(toQt(each.name)).arg(std::lround(each.value))
                         : toQt(each.stretch.of(sequence)));
    switch (first.kind) {
    case FindingKind::NTerminus:
        return Text::tr("It starts at residue %1: %2 is there.")
            .arg(first.stretch.begin + 1)
            .arg(toQt(first.name));
    case FindingKind::CTerminus:
        return Text::tr("It ends at residue %1 of %2: %3 is there.")
            .arg(first.stretch.end)
            .arg(sequence.size())
            .arg(toQt(first.name));
    case FindingKind::NothingBefore:
        return Text::tr("Nothing reliable is seen before residue %1.").arg(first.stretch.begin + 1);
    case FindingKind::NothingAfter:
        return Text::tr("Nothing reliable is seen after residue %1 of %2.")
            .arg(first.stretch.end)
            .arg(sequence.size());
    case FindingKind::Glycan:
        return Text::tr("Glycans on %1: %2.").arg(toQt(first.stretch.of(sequence)), parts.join(u", "));
    case FindingKind::Label:
        return Text::tr("%1 in %2 pairs; heavy over light is %3.")
            .arg(toQt(first.name))
            .arg(first.pairs.size())
            .arg(first.value, 0, 'f', 2);
    case FindingKind::Modification:
        break;
    }
    return Text::tr("%1 on %2.").arg(toQt(first.name), parts.join(u", "));
}

std::vector<std::vector<ProteinFinding>> groupsOf(std::vector<ProteinFinding> findings) {
    std::ranges::stable_partition(findings, &ProteinFinding::isEnd);
    std::vector<std::vector<ProteinFinding>> groups;
    for (const ProteinFinding& finding : findings) {
        const ProteinFinding* last = groups.empty() ? nullptr : &groups.back().back();
        if (!last || last->kind != finding.kind || finding.isEnd() ||
            (finding.kind == FindingKind::Glycan ? last->stretch != finding.stretch
                                                 : last->name != finding.name))
            groups.emplace_back();
        groups.back().push_back(finding);
    }
    return groups;
}

} // namespace

QStringList describeFindings(const Hit& hit) {
    QStringList sentences;
    for (const std::vector<ProteinFinding>& group : groupsOf(hit.findings))
        sentences.append(sentenceOf(group, hit.protein.sequence));
    return sentences;
}

QStringList detailFindings(const Hit& hit) {
    QStringList lines;
    for (const std::vector<ProteinFinding>& group : groupsOf(hit.findings)) {
        const double chance = std::ranges::max(group, {}, &ProteinFinding::chance).chance;
        QStringList pairs;
        for (const LabelPair& pair : group.front().pairs)
            pairs.append(toQt(pair.stretch.of(hit.protein.sequence)) +
                         QString::asprintf(" %.2f", pair.heavyOverLight));
        lines.append(QStringList{sentenceOf(group, hit.protein.sequence),
                                 Text::tr("The chance that this is false is at most %1%.")
                                     .arg(std::max(1.0, std::ceil(100 * chance))),
                                 pairs.join(u", ")}
                         .join(u' ')
                         .trimmed());
    }
    return lines;
}

QString formatIntactMass(const IntactMass& mass) {
    return QStringLiteral("%1 ± %2 Da").arg(mass.massDa, 0, 'f', 0).arg(std::ceil(mass.sdDa));
}

QString describeForms(const IntactFindings& intact, const IntactMass& mass) {
    if (mass.forms.empty())
        return intact.accession.empty() ? QString() : Text::tr("no form fits");
    QStringList names;
    for (const IntactForm& form : mass.forms)
        names.append(toQt(form.name));
    return names.join(Text::tr(", or "));
}

QStringList describeIntact(const IntactFindings& intact) {
    constexpr std::size_t mostTold = 3;
    std::vector<IntactMass> masses = intact.masses;
    std::ranges::stable_sort(masses, std::greater{}, &IntactMass::relativeIntensity);
    QStringList sentences;
    for (const IntactMass& mass : std::span(masses).first(std::min(masses.size(), mostTold))) {
        QString sentence = sentences.isEmpty() ? Text::tr("Intact mass: %1").arg(formatIntactMass(mass))
                                               : Text::tr("%1% as much at %2")
                                                     .arg(std::lround(100 * mass.relativeIntensity))
                                                     .arg(formatIntactMass(mass));
        if (!intact.accession.empty())
            sentence += QStringLiteral(" (%1)").arg(describeForms(intact, mass));
        sentences.append(sentence + u'.');
    }
    if (!intact.accession.empty())
        sentences.append(Text::tr("The whole chain of %1 weighs %2 Da.")
                             .arg(toQt(intact.accession))
                             .arg(intact.chainDa, 0, 'f', 1));
    if (intact.standards > 0)
        sentences.append(
            Text::tr("The masses are calibrated on %1 protein standards.").arg(intact.standards));
    return sentences;
}

} // namespace whorl
