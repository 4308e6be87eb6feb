#include "wording/methods.h"

#include "choices/setting_text.h"
#include "scoring/scores.h"
#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "wording/database_notes.h"
#include "wording/plate_wording.h"
#include "wording/wording.h"

namespace whorl {
namespace {

QString joinNames(const std::vector<Modification>& modifications) {
    QStringList names;
    for (const Modification& modification : modifications)
        names.append(toQt(modification.name));
    return names.isEmpty() ? Text::tr("none") : names.join(u", ");
}

QStringList naturalFormNames() {
    return {toQt(DigestSettings{.naturalForms = true}.allVariable().back().name),
            Text::tr("loss of the first methionine"), Text::tr("annotated mature termini")};
}

QString variableText(const SearchSettings& settings) {
    DigestSettings digest = settings.digest();
    const bool addsForms = std::exchange(digest.naturalForms, false);
    const QString chosen = joinNames(digest.allVariable());
    return addsForms ? Text::tr("%1; the score adds %2").arg(chosen, naturalFormNames().join(u", ")) : chosen;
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

/// The settings that have no sentence of their own.
QStringList furtherSettings(const Result& result) {
    const SearchSettings& settings = result.settings;
    QStringList parts;
    for (const Setting& setting : allSettings()) {
        const bool isScoresChoice =
            !setting.scores.empty() && !(setting.choices.empty() && setting.numbers.only.empty());
        if (!setting.reported.source || !setting.isUsed(settings) ||
            (isAtDefault(setting, settings) && !isScoresChoice))
            continue;
        const QString value = setting.visit(settings, [&]<class Value>(const Value& member) {
            if constexpr (std::is_same_v<Value, MassRange>)
                return member.high > 0 ? QStringLiteral("%1–%2").arg(member.low).arg(member.high)
                                       : QStringLiteral("≥ %1").arg(member.low);
            else
                return settingText(setting, settings);
        });
        parts.append(toQt(fill(setting.reported.text(), {value.toStdString()})));
    }
    // What a plate teaches differs from spot to spot, and is told apart from the settings.
    if (const SearchContext& context = result.context;
        !context.lessons && !context.backgroundMz.empty() && settingNamed("learn-plate").isUsed(settings))
        parts.append(Text::tr("%1 masses that recur across the plate taken as background")
                         .arg(context.backgroundMz.size()));
    return parts;
}

} // namespace

QStringList describeStatements(const SearchContext& context) {
    // In the order of Statement::Outcome.
    const std::array sentences{
        Text::tr("As the file states: %1."),
        Text::tr("The chosen settings overrule what the file states: %1."),
        Text::tr("The file states what could not be used: %1."),
        Text::tr(
            "No protein of the database is of the organism given for this sample, so it was not used: %1.")};
    QStringList notes;
    for (std::size_t outcome = 0; outcome < sentences.size(); ++outcome) {
        QStringList texts;
        for (const Statement& statement : context.statements) {
            if (static_cast<std::size_t>(statement.outcome) == outcome)
                texts.append(toQt(statement.text));
        }
        if (!texts.isEmpty())
            notes.append(sentences[outcome].arg(texts.join(u"; ")));
    }
    return notes;
}

QString titlesOf(const std::vector<const Setting*>& settings) {
    QStringList titles;
    for (const Setting* setting : settings)
        titles.append(toQt(setting->fullTitle()));
    return titles.join(u", ");
}

QString describeDatabase(const DatabaseInfo& info) {
    QStringList parts{info.isTranslated
                          ? Text::tr("%1 reading frames from six-frame translation").arg(info.proteins)
                          : countOfProteins(info.proteins)};
    if (!info.release.empty())
        parts.append(Text::tr("release %1").arg(toQt(info.release)));
    if (info.decoys > 0)
        parts.append(Text::tr("%1 decoy entries left out").arg(info.decoys));
    if (info.organismMatch)
        parts.append(describeOrganismMatch(info));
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

QList<std::pair<QString, QString>> settingsTable(const Result& result, bool withLessons) {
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
    if (const QStringList further = furtherSettings(result); !further.isEmpty())
        rows.append({Text::tr("Also"), further.join(u", ")});
    if (result.context.lessons && withLessons)
        rows.append({Text::tr("From the plate"), describeLessons(result.context).join(u' ')});
    if (!result.context.statements.empty())
        rows.append({Text::tr("From the file"), describeStatements(result.context).join(u' ')});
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
    if (processing.external)
        sentences.append(Text::tr("Masses were calibrated externally on the nearest calibrant spot."));
    if (!processed.internal.matches.empty())
        sentences.append(Text::tr("Masses were calibrated internally (calibrants: %1).")
                             .arg(processed.internal.matches.size()));
    if (processing.hitDrift)
        sentences.append(Text::tr("The masses shown were corrected on the identified protein after the "
                                  "search, which changed no score."));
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
            .arg(massesText(settings), toQt(result.verdict.decidedBy), databases.join(u", ")),
        Text::tr("The enzyme was %1 (missed cleavages: at most %2). Fixed modifications: %3. Variable "
                 "modifications: %4.")
            .arg(toQt(settings.enzyme.name), QString::number(settings.missedCleavages),
                 joinNames(settings.digest().allFixed()), variableText(settings)),
        Text::tr("The mass tolerance was %1, after fitting a calibration error of up to %2 ppm.")
            .arg(toleranceText(settings.scoring.tolerance))
            .arg(settings.scoring.driftPpm)};
    if (const QStringList further = furtherSettings(result); !further.isEmpty())
        sentences.append(Text::tr("Further settings: %1.").arg(further.join(u", ")));
    sentences += describeStatements(result.context);
    if (result.context.tries > 1)
        sentences.append(Text::tr("The first settings identified nothing. These were among %1 others, and "
                                  "the expect values were multiplied by that number.")
                             .arg(result.context.tries));
    if (!result.fragments.empty())
        sentences.append(Text::tr("MS/MS spectra of singly charged precursors were scored on their y, b, a, "
                                  "internal and immonium ions, with the fragments' calibration and precision "
                                  "fitted for each spectrum, and chance measured on shuffled peptides.") +
                         (score.usesFragments
                              ? u' ' + Text::tr("That evidence is part of the proteins' scores.")
                              : QString()));
    if (result.context.lessons)
        sentences.append(
            Text::tr("Each spectrum was searched a second time with priors learned from the other spectra "
                     "only: their organisms, their calibration and their recurring masses."));
    sentences.append(Text::tr("Score: %1. %2").arg(toQt(score.title), toQt(score.summary)));
    const QString accepted =
        settings.score == "count"
            ? Text::tr("Proteins with an expect value below %1 by that model were accepted.")
        : settings.score == "bayes"
            ? Text::tr("Proteins were accepted at an expect value below %1, drawn for each spectrum from the "
                       "score's null distribution by importance sampling.")
            : Text::tr("Proteins were accepted at an expect value below %1, measured for each spectrum by "
                       "searching it again with shifted masses.");
    sentences.append(accepted.arg(settings.alpha));
    return sentences.join(u' ');
}

QString describeAcquisition(const Acquisition& stated) {
    QStringList parts{toQt(stated.date), toQt(stated.instrument),
                      stated.mode == "linear"      ? Text::tr("linear mode")
                      : stated.mode == "reflector" ? Text::tr("reflector mode")
                                                   : QString(),
                      stated.shots > 0 ? Text::tr("%1 shots").arg(stated.shots) : QString(),
                      toQt(stated.comment)};
    parts.removeAll(QString());
    return parts.isEmpty() ? QString() : Text::tr("As the file states: %1").arg(parts.join(u", "));
}

QString describeAverage(const Spectrum& spectrum) {
    QStringList sources;
    for (const Replicate& replicate : spectrum.averagedFrom)
        sources.append(shortLabel({.source = replicate.spectrum}) +
                       QString::asprintf(" (%+ld ppm)", std::lround(-replicate.shift.offsetPpm)));
    return sources.isEmpty() ? QString()
                             : Text::tr("The mean of these spectra, each shifted to align it: %1.")
                                   .arg(sources.join(u", "));
}

QStringList unaskedForms(const SearchSettings& settings) {
    const DigestSettings digest = settings.digest();
    QStringList forms = digest.naturalForms ? naturalFormNames() : QStringList();
    for (const auto* list : {&digest.enzyme.fixed, &digest.enzyme.variable}) {
        for (const Modification& modification : *list)
            forms.append(toQt(modification.name));
    }
    for (const std::string& change : digest.forms ? digest.forms->changes() : std::vector<std::string>())
        forms.append(toQt(change));
    for (const Modification& asked : settings.variable)
        forms.removeAll(toQt(asked.name));
    return forms;
}

} // namespace whorl
