#include "cli/search_options.h"

#include "cli/console.h"
#include "cli/option_values.h"
#include "scoring/scores.h"

namespace whorl::cli {
namespace {

Tolerance toTolerance(const QString& text) {
    const auto tolerance = Tolerance::parse(text.toStdString());
    if (!tolerance)
        fail(Text::tr("\"%1\" is not a tolerance such as 50ppm or 0.1Da.").arg(text));
    return *tolerance;
}

QString scoreNames() {
    QStringList names;
    for (const ScoreInfo& info : allScores())
        names.append(toQt(info.id));
    return names.join(u", ");
}

} // namespace

SearchOptions::SearchOptions() : m_provider(SpaceProvider::standard()), m_settings(defaultSearchSettings()) {}

Apply SearchOptions::intoModifications(std::optional<std::vector<Modification>>& list) const {
    return [&list](const QString& name) {
        if (!list || name == u"none")
            list.emplace();
        if (name != u"none")
            list->push_back(Catalogue::load().modification(name));
    };
}

Options SearchOptions::digestOptions() {
    SearchSettings& s = m_settings;
    return {
        {"db", "FILE|NAME",
         Text::tr(
             "A sequence file, or a database in the library. Repeatable. Default: the starter database."),
         [&s](const QString& name) { s.databases.push_back(name.toStdString()); }},
        {"organism", "TEXT", Text::tr("Only proteins whose organism contains this text."),
         [&s](const QString& text) { s.organism = text.toStdString(); }},
        {"protein-mass", "LOW-HIGH", Text::tr("Only proteins in this range of kDa, such as 0-100."),
         intoRange(s.proteinMassKda)},
        {"enzyme", "NAME", Text::tr("An enzyme, or a rule such as \"[KR]|{P}\". Default: Trypsin."),
         [this](const QString& name) { m_enzymes.push_back(Catalogue::load().enzyme(name)); }},
        {"missed", "N", Text::tr("Missed cleavages. Default: 1."), intoNumber(s.missedCleavages)},
        {"fixed", "MOD",
         Text::tr("A fixed modification, by name or as \"+14.016 (K)\". Repeatable; \"none\" clears. "
                  "Default: Carbamidomethyl (C)."),
         intoModifications(m_fixed)},
        {"variable", "MOD", Text::tr("A variable modification, likewise. Default: Oxidation (M)."),
         intoModifications(m_variable)},
        {"deuteration", "SHARE",
         Text::tr("The share of exchangeable hydrogens that are deuterium, from 0 to 1."),
         intoNumber(s.deuteration)},
        {"mass", "mono|average", Text::tr("The type of the masses. Default: mono."), intoEnum(s.massType)},
        {"ion", "MH+|M|M-H-", Text::tr("What the masses are. Default: MH+."), intoEnum(s.ion)},
        {"mass-range", "LOW-HIGH", Text::tr("The m/z range to search. Default: 750-4000."),
         intoRange(s.rangeMz)},
        {"threads", "N", Text::tr("Default: one for each core. Results do not depend on it."),
         intoNumber(m_threads, 1, 1024)},
    };
}

Options SearchOptions::scoreOptions() {
    SearchSettings& s = m_settings;
    return {
        {"tolerance", "50ppm|0.1Da",
         Text::tr("The largest error of a match, after drift is removed. Default: 100ppm."),
         [&s](const QString& text) { s.scoring.tolerance = toTolerance(text); }},
        {"drift", "250ppm|0",
         Text::tr("The calibration error to allow for and fit. Default: 250ppm; 0 for the papers' scores."),
         [this](const QString& text) { m_driftPpm = toTolerance(text).ppmAt(Calibration::pivotMz); }},
        {"score", "NAME",
         Text::tr("One of %1. Default: bayes. ndsf and nmowse are reconstructions.").arg(scoreNames()),
         [&s](const QString& name) { s.score = scoreInfo(name.toStdString()).id; }},
        {"alpha", "P", Text::tr("A hit is significant if its expect value is below this. Default: 0.05."),
         intoNumber(s.alpha)},
        {"top", "N", Text::tr("Hits per spectrum. Default: 20."), intoNumber(s.top)},
        {"components", "N", Text::tr("The most proteins to look for in a mixture. Default: 6."),
         intoNumber(s.components)},
        {"min-coverage", "PERCENT", Text::tr("Drop hits that cover less of their sequence."),
         intoNumber(s.scoring.minCoveragePercent)},
        {"gel-mass", "KDA", Text::tr("bayes: prefer proteins near the mass read off the gel."),
         intoNumber(s.scoring.gelMassKda)},
        {"gel-pi", "PH", Text::tr("bayes: prefer proteins near the pI read off the gel."),
         intoNumber(s.scoring.gelIsoelectricPoint)},
        {"decoy", "", Text::tr("Search shuffled sequences, to see what chance gives."), intoSwitch(s.decoy)},
    };
}

Options SearchOptions::paperOptions() {
    ScoreSettings& s = m_settings.scoring;
    return {
        {"regions", "2|4|8", Text::tr("count: the mass regions of the model. Default: 4."),
         intoNumber(s.massRegions)},
        {"largest-only", "", Text::tr("count: the paper's shortcut over the largest proteins."),
         intoSwitch(s.largestProteinsOnly)},
        {"exact", "", Text::tr("gonnet: the exact formula where it is stable."),
         intoSwitch(s.exactProbability)},
        {"no-intensities", "", Text::tr("ndsf, pbsf, mpbsf: leave out the intensity term."),
         intoSwitch(s.useIntensities, false)},
        {"scheme", "counting|A|B", Text::tr("sampi: the scoring scheme. Default: B."), intoEnum(s.scheme)},
        {"one-to-one", "", Text::tr("sampi: let a peak match one peptide only."),
         intoSwitch(s.manyToOne, false)},
    };
}

Options SearchOptions::allOptions() {
    return digestOptions() + scoreOptions() + paperOptions();
}

SearchSettings SearchOptions::settings() const {
    SearchSettings settings = m_settings;
    if (!m_enzymes.empty())
        settings.enzyme = m_enzymes.back();
    settings.fixed = m_fixed.value_or(settings.fixed);
    settings.variable = m_variable.value_or(settings.variable);
    settings.scoring.driftPpm = m_driftPpm.value_or(scoreInfo(settings.score).defaultDriftPpm);
    try {
        settings.validate();
    } catch (const Error& error) {
        throw UsageError(toQt(error.what()));
    }
    return settings;
}

Job SearchOptions::job() const {
    return consoleJob(m_threads);
}

std::shared_ptr<const SearchSpace> SearchOptions::openSpace(const SearchSettings& settings) const {
    auto space = m_provider->open(settings, job());
    for (const SpacePart& part : space->parts()) {
        if (part.info.decoys > 0)
            printMessage(Text::tr("%1: %2 decoy entries were recognised, and are not searched.")
                             .arg(toQt(part.info.name))
                             .arg(part.info.decoys));
    }
    return space;
}

} // namespace whorl::cli
