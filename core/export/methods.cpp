#include "export/methods.h"

#include "base/version.h"
#include "scoring/scores.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"

namespace whorl {
namespace {

QString joinNames(const std::vector<Modification>& modifications) {
    QStringList names;
    for (const Modification& modification : modifications)
        names.append(toQt(modification.name));
    return names.isEmpty() ? Text::tr("none") : names.join(u", ");
}

QString variableText(const SearchSettings& settings) {
    DigestSettings digest = settings.digest();
    const std::vector<Modification> searched = digest.allVariable();
    digest.naturalForms = false;
    const std::vector<Modification> chosen = digest.allVariable();
    return searched == chosen
               ? joinNames(chosen)
               : Text::tr("%1; the score adds %2").arg(joinNames(chosen), toQt(searched.back().name));
}

QString toleranceText(const Tolerance& tolerance) {
    return QStringLiteral("%1 %2").arg(tolerance.value).arg(toQt(nameOf(tolerance.unit)));
}

QString massesText(const SearchSettings& settings) {
    const QString type =
        settings.massType == MassType::Average ? Text::tr("average") : Text::tr("monoisotopic");
    return QStringLiteral("%1 %2, m/z %3–%4")
        .arg(type, toQt(nameOf(settings.ion)))
        .arg(settings.rangeMz.low)
        .arg(settings.rangeMz.high);
}

/// The settings that are off unless the user turns them on.
QStringList restrictionsOf(const SearchSettings& settings) {
    const ScoreSettings& scoring = settings.scoring;
    QStringList parts;
    const auto addIf = [&](bool holds, const QString& text) {
        if (holds)
            parts.append(text);
    };
    addIf(!settings.organism.empty(), Text::tr("organism \"%1\"").arg(toQt(settings.organism)));
    addIf(settings.proteinMassKda.low > 0, Text::tr("proteins from %1 kDa").arg(settings.proteinMassKda.low));
    addIf(settings.proteinMassKda.high > 0,
          Text::tr("proteins up to %1 kDa").arg(settings.proteinMassKda.high));
    addIf(scoring.minCoveragePercent > 0, Text::tr("at least %1% coverage").arg(scoring.minCoveragePercent));
    addIf(scoring.gelMassKda > 0 && settings.score == "bayes",
          Text::tr("gel mass %1 kDa").arg(scoring.gelMassKda));
    addIf(scoring.gelIsoelectricPoint > 0 && settings.score == "bayes",
          Text::tr("gel pI %1").arg(scoring.gelIsoelectricPoint));
    addIf(settings.deuteration > 0, Text::tr("%1% deuteration").arg(100 * settings.deuteration));
    addIf(!settings.backgroundMz.empty(),
          Text::tr("%1 masses that recur across the plate taken as background")
              .arg(settings.backgroundMz.size()));
    addIf(settings.decoy, Text::tr("shuffled (decoy) sequences"));
    addIf(settings.score == "count", Text::tr("%1 mass regions").arg(scoring.massRegions));
    addIf(settings.score == "count" && scoring.largestProteinsOnly,
          Text::tr("significance from the largest proteins only"));
    addIf(settings.score == "gonnet" && scoring.exactProbability,
          Text::tr("the exact formula where it is stable"));
    addIf(settings.score == "sampi", Text::tr("scoring scheme %1").arg(toQt(nameOf(scoring.scheme))));
    addIf(settings.score == "sampi" && !scoring.manyToOne, Text::tr("one-to-one matching"));
    addIf(!scoring.useIntensities, Text::tr("no intensity term"));
    return parts;
}

} // namespace

QString describeDatabase(const DatabaseInfo& info) {
    QStringList parts{info.isTranslated
                          ? Text::tr("%1 reading frames from six-frame translation").arg(info.proteins)
                          : Text::tr("%1 proteins").arg(info.proteins)};
    if (!info.release.empty())
        parts.append(Text::tr("release %1").arg(toQt(info.release)));
    if (info.decoys > 0)
        parts.append(Text::tr("%1 decoy entries left out").arg(info.decoys));
    return parts.join(u", ");
}

QString describeImport(const Database& database) {
    QString added = Text::tr("The library now holds \"%1\": %2.")
                        .arg(toQt(database.info().name), describeDatabase(database.info()));
    if (database.duplicateAccessions() == 0)
        return added;
    return added + u' ' +
           Text::tr("%1 entries repeat an earlier accession; all were kept.")
               .arg(database.duplicateAccessions());
}

QList<std::pair<QString, QString>> settingsTable(const Result& result) {
    const SearchSettings& settings = result.settings;
    QList<std::pair<QString, QString>> rows;
    for (const DatabaseInfo& database : result.databases) {
        rows.append({Text::tr("Database"),
                     QStringLiteral("%1 (%2)").arg(toQt(database.name), describeDatabase(database))});
        if (!database.checksum.empty())
            rows.append({QStringLiteral("SHA-256"), toQt(database.checksum)});
    }
    rows.append(
        {Text::tr("Enzyme"),
         Text::tr("%1, missed cleavages: %2").arg(toQt(settings.enzyme.name)).arg(settings.missedCleavages)});
    rows.append({Text::tr("Fixed modifications"), joinNames(settings.digest().allFixed())});
    rows.append({Text::tr("Variable modifications"), variableText(settings)});
    rows.append({Text::tr("Masses"), massesText(settings)});
    rows.append({Text::tr("Tolerance"), Text::tr("%1, after a drift of up to %2 ppm")
                                            .arg(toleranceText(settings.scoring.tolerance))
                                            .arg(settings.scoring.driftPpm)});
    rows.append({Text::tr("Score"), Text::tr("%1; significant below expect %2")
                                        .arg(toQt(scoreInfo(settings.score).title))
                                        .arg(settings.alpha)});
    if (const QStringList restrictions = restrictionsOf(settings); !restrictions.isEmpty())
        rows.append({Text::tr("Also"), restrictions.join(u", ")});
    return rows;
}

QString processingMethods(const ProcessingSettings& processing, const Processed& processed) {
    QStringList sentences;
    if (processed.noise.knots().empty())
        sentences.append(Text::tr("Peak lists were used as the instrument's software gave them."));
    else
        sentences.append(
            Text::tr("Peaks with a signal-to-noise ratio of at least %1 were picked after baseline removal, "
                     "and reduced to monoisotopic masses by fitting isotope envelopes.")
                .arg(processing.minSignalToNoise));
    if (!processed.internal.matches.empty())
        sentences.append(Text::tr("Masses were calibrated internally (calibrants: %1).")
                             .arg(processed.internal.matches.size()));
    if (!processing.edits.empty())
        sentences.append(
            Text::tr("The peak list was edited by hand (edits: %1).").arg(processing.edits.size()));
    return sentences.join(u' ');
}

QString searchMethods(const Result& result) {
    const SearchSettings& settings = result.settings;
    const ScoreInfo score = scoreInfo(settings.score);
    QStringList databases;
    for (const DatabaseInfo& database : result.databases) {
        databases.append(QStringLiteral("%1 (%2%3)")
                             .arg(toQt(database.name), describeDatabase(database),
                                  database.checksum.empty()
                                      ? QString()
                                      : QStringLiteral("; SHA-256 ") + toQt(database.checksum)));
    }
    QStringList sentences{

        Text::tr("Peptide mass fingerprints (%1) were searched with Whorl %2 against %3, together with "
                 "trypsin and keratins.")
            .arg(massesText(settings), toQt(programVersion()), databases.join(u", ")),
        Text::tr("The enzyme was %1 (missed cleavages: at most %2). Fixed modifications: %3. Variable "
                 "modifications: %4.")
            .arg(toQt(settings.enzyme.name), QString::number(settings.missedCleavages),
                 joinNames(settings.digest().allFixed()), variableText(settings)),
        Text::tr("The mass tolerance was %1, after fitting a calibration error of up to %2 ppm.")
            .arg(toleranceText(settings.scoring.tolerance))
            .arg(settings.scoring.driftPpm)};
    if (const QStringList restrictions = restrictionsOf(settings); !restrictions.isEmpty())
        sentences.append(Text::tr("Further settings: %1.").arg(restrictions.join(u", ")));
    sentences.append(Text::tr("Score: %1. %2").arg(toQt(score.title), toQt(score.summary)));
    sentences.append(settings.score == "count"
                         ? Text::tr("Proteins with an expect value below %1 by that model were accepted.")
                               .arg(settings.alpha)
                         : Text::tr("Proteins were accepted at an expect value below %1, measured for each "
                                    "spectrum by searching it again with shifted masses.")
                               .arg(settings.alpha));
    return sentences.join(u' ');
}

} // namespace whorl
