#include "wording/wording.h"

#include "chemistry/modification_sites.h"
#include "system/qt_text.h"
#include "wording/peak_wording.h"

#include <QRegularExpression>

namespace whorl {

QString describeHit(const Hit& hit) {
    const ProteinRecord& protein = hit.protein;
    const QString accession = toQt(protein.accession);
    const QString title = titleAndOrganism(protein);
    std::vector<Match> all = hit.matches;
    for (const SecondPassMatch& second : hit.secondPass) {
        all.push_back(second.match);
        if (second.linked)
            all.push_back({.peptide = {.stretch = *second.linked}});
    }
    const long widerPercent = std::lround(coveragePercent(all, protein.sequence.size()));
    const QString secondPass =
        widerPercent > std::lround(hit.coveragePercent)
            ? QStringLiteral(" · ") + Text::tr("%1% with the explained peaks").arg(widerPercent)
            : QString();
    return Text::tr("%1 · %2 kDa · pI %3 · %4% of %5 residues")
               .arg(title.startsWith(accession) ? title : accession + u' ' + title,
                    QString::number(proteinMassDa(protein.sequence) / 1000, 'f', 1),
                    QString::number(isoelectricPoint(protein.sequence), 'f', 1),
                    QString::number(std::lround(hit.coveragePercent)),
                    QString::number(protein.sequence.size())) +
           secondPass;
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

QString fastaOf(const ProteinRecord& protein) {
    constexpr std::size_t residuesPerLine = 60;
    QString text = toQt('>' + protein.accession + ' ' + protein.description).simplified() +
                   (protein.organism.empty() ? QString() : toQt(" OS=" + protein.organism));
    for (std::size_t start = 0; start < protein.sequence.size(); start += residuesPerLine)
        text += u'\n' + toQt(protein.sequence.substr(start, residuesPerLine));
    return text + u'\n';
}

QString formatExpect(double expect) {
    if (expect >= 10)
        return QString::number(expect, 'f', 0);
    if (expect >= 0.001)
        return QString::number(expect, 'g', 2);
    return QString::number(expect, 'e', 0).replace(QStringLiteral("e-0"), QStringLiteral("e-"));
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
    case PeakFlag::Glycan:
        return Text::tr("Released glycan");
    case PeakFlag::None:
        break;
    }
    return {};
}

namespace {

QString bareRoleLabel(const Peak& peak, const PeakRole& role) {
    if (role.kind == PeakRole::Kind::Matched && role.secondPass)
        return Text::tr("Explained");
    if (role.kind == PeakRole::Kind::Matched)
        return role.match->isConfirmed()  ? Text::tr("Confirmed by MS/MS")
               : role.match->isProbable() ? Text::tr("Matched")
                                          : Text::tr("Matched, uncertain");
    if (role.kind == PeakRole::Kind::OtherComponent)
        return Text::tr("Protein %1").arg(role.hit->component);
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

QString modificationsOf(const std::vector<Modification>& variable, const Peptide& peptide,
                        const SecondPassMatch* secondPass) {
    QStringList parts{toQt(describeModifications(variable, peptide)),
                      secondPass ? toQt(secondPass->artefact) : QString()};
    parts.removeAll(QString());
    return parts.join(u"; ");
}

QString suggestionLabel(Suggestion::Kind kind) {
    return std::array{Text::tr("Contaminant"),  Text::tr("Matrix cluster"),
                      Text::tr("Adduct"),       Text::tr("Further missed cleavage"),
                      Text::tr("Modification"), Text::tr("Semi-specific cleavage"),
                      Text::tr("Substitution"), Text::tr("Disulphide")}
        .at(static_cast<std::size_t>(kind));
}

QString figuresText(const std::vector<Figure>& figures) {
    QStringList parts;
    for (const Figure& figure : figures)
        parts.append(QStringLiteral("%1 = %2").arg(toQt(figure.key), QString::number(figure.value, 'g', 3)));
    return parts.join(u", ");
}

QString shortLabel(const Spectrum& spectrum) {
    // A workspace can come from the other system.
    QStringList steps = toQt(spectrum.source).replace(u'\\', u'/').split(u'/', Qt::SkipEmptyParts);
    // Bruker names every file and its folders alike, and the sample only above them.
    static const QRegularExpression unnamed(
        QStringLiteral(R"(^(fid|acqus?|1S?(Ref|Lin)|\d{1,2}|\d_[A-Z]{1,2}\d{1,2})$)"));
    while (spectrum.format == "Bruker flex" && steps.size() > 1 && steps.back().contains(unnamed))
        steps.removeLast();
    const QString file = steps.value(steps.size() - 1);
    // Scripts know a text file by its name alone, whatever spot its heading or its name tells.
    if (!spectrum.spot.empty() && spectrum.format != "text")
        return QStringLiteral("%1 · %2").arg(toQt(spectrum.spot), file);
    return spectrum.id.empty() ? file : QStringLiteral("%1 · %2").arg(toQt(spectrum.id), file);
}

} // namespace whorl
