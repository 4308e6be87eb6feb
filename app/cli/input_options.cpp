#include "cli/input_options.h"

#include "chemistry/known_peptides.h"
#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/terminal.h"
#include "formats/spectra/fragment_joining.h"
#include "spectrum/precursors.h"

#include <QFileInfo>

#include <ranges>

namespace whorl::cli {
namespace {

void chooseColumns(const QString& text, TableChoice& choice) {
    const QStringList columns = text.split(u',');
    if (columns.size() > 2)
        fail(Text::tr("Give the column of the masses and that of the intensities, such as 2,3."));
    for (qsizetype i = 0; i < columns.size(); ++i) {
        std::size_t number = 0;
        intoNumber(number, 1, 1000)(columns[i]);
        (i == 0 ? choice.massColumn : choice.intensityColumn) = number - 1;
    }
}

void chooseSplit(const QString& text, TableChoice& choice) {
    using enum TableChoice::Split;
    if (parseNumber(text.toStdString())) {
        intoNumber(choice.nameColumn, 1, 1000)(text);
        --choice.nameColumn;
        choice.split = ByName;
        return;
    }
    QString way;
    intoChoice(way, {"none", "wide", "side-by-side", "stacked"})(text.toLower());
    choice.split = way == u"none"      ? None
                   : way == u"wide"    ? Intensities
                   : way == u"stacked" ? Stacked
                                       : SideBySide;
}

void chooseFlow(TableChoice::Flow flow, TableChoice& choice) {
    if (choice.flow != TableChoice::Flow::Detected && choice.flow != flow)
        fail(Text::tr("A table has only one layout."));
    choice.flow = flow;
}

void chooseLayout(const QString& text, TableChoice& choice) {
    using enum TableChoice::Flow;
    QString way;
    intoChoice(way, {"columns", "rows", "masses", "pairs"})(text.toLower());
    chooseFlow(way == u"columns"  ? Columns
               : way == u"rows"   ? Rows
               : way == u"masses" ? WrappedMasses
                                  : WrappedPairs,
               choice);
}

/// Whether most of the letters of `name` were typed, in their order.
bool resembles(const QString& typed, const QString& name) {
    std::vector<qsizetype> common(static_cast<std::size_t>(name.size()) + 1);
    for (const QChar letter : typed.toLower()) {
        const std::vector<qsizetype> before = common;
        for (std::size_t i = 1; i < common.size(); ++i)
            common[i] = letter == name[static_cast<qsizetype>(i) - 1] ? before[i - 1] + 1
                                                                      : std::max(before[i], common[i - 1]);
    }
    return 3 * common.back() >= typed.size() + name.size();
}

void joinAcrossInputs(std::vector<LoadedSpectrum>& loaded) {
    std::vector<Spectrum*> spectra;
    for (LoadedSpectrum& each : loaded)
        spectra.push_back(&each.spectrum);
    QStringList notes;
    const std::vector<std::size_t> emptied = joinFragments(spectra, notes);
    for (const std::size_t index : std::views::reverse(emptied))
        loaded.erase(loaded.begin() + static_cast<std::ptrdiff_t>(index));
    for (LoadedSpectrum& each : loaded)
        addPrecursorPeaks(each.spectrum, each.processed);
    for (const QString& note : notes)
        printMessage(note);
}

[[noreturn]] void refuseCalibrants(const QString& text) {
    for (const QString& name : {QStringLiteral("trypsin"), QStringLiteral("standards")}) {
        if (resembles(text, name))
            fail(Text::tr("\"%1\" is neither a set of calibrants nor a file. Did you mean \"%2\"?")
                     .arg(text, name));
    }
    fail(Text::tr("\"%1\" is not \"trypsin\", \"standards\", a file, or masses separated by commas.")
             .arg(text));
}

std::vector<double> calibrantsFrom(const QString& text) {
    // A file that is spelt otherwise than the built-in sets is meant as the file.
    const QString name = QFileInfo(text).isFile() ? text : text.trimmed().toLower();
    if (name == u"trypsin")
        return trypsinCalibrants();
    if (name == u"standards" || name == u"standard")
        return standardMixCalibrants();
    if (QFile::exists(text)) {
        const ReadOutcome list = readSpectra(text);
        if (!list.failures.empty())
            fail(list.failures.front().message());
        if (list.spectra.size() > 1)
            fail(Text::tr("%1 holds %2 lists, and the calibrants must be one.")
                     .arg(text)
                     .arg(list.spectra.size()));
        return list.spectra.front().points.mz;
    }
    std::vector<double> masses;
    for (const QString& mass : text.split(u',')) {
        const auto mz = parseNumber(mass.toStdString());
        if (!mz)
            refuseCalibrants(text);
        masses.push_back(*mz);
    }
    return masses;
}

} // namespace

Options InputOptions::readingOptions() {
    return {
        {"columns", "MZ[,INTENSITY]",
         Text::tr("The columns of a text table, counted from 1, where Whorl cannot tell."),
         [this](const QString& text) { chooseColumns(text, m_choice); }},
        {"decimal", "point|comma", Text::tr("The decimal mark of a text table, likewise."),
         [this](const QString& text) {
             QString mark;
             intoChoice(mark, {"point", "comma"})(text);
             m_choice.decimalComma = mark == u"comma";
         }},
        {"layout", "columns|rows|masses|pairs",
         Text::tr("Whether a table's lists run down its columns, along its rows, or on from line to line as "
                  "masses or as pairs of mass and intensity."),
         [this](const QString& text) { chooseLayout(text, m_choice); }},
        {"transpose", "",
         Text::tr("The same as --layout rows. Columns are then counted in the transposed table."),
         [this](const QString&) { chooseFlow(TableChoice::Flow::Rows, m_choice); }},
        {"split", "HOW",
         Text::tr("How a table holds several spots: \"wide\" (a column of intensities each), "
                  "\"side-by-side\" (their own masses each), \"stacked\" (the masses start again), the "
                  "number of the column that names them, or \"none\"."),
         [this](const QString& text) { chooseSplit(text, m_choice); }},
    };
}

Options InputOptions::allOptions() {
    ProcessingSettings& s = m_processing;
    return readingOptions() +
           Options{
               {"kind", "profile|peaks", Text::tr("What the points are, where Whorl judges wrongly."),
                [&s](const QString& text) { s.kind = toEnum<PointKind>(text); }},
               {"vendor-peaks", "", Text::tr("Use the peak list stored beside a profile, if there is one."),
                intoSwitch(s.useVendorPeaks)},
               {"snr", "RATIO", Text::tr("The lowest signal-to-noise ratio of a picked peak. Default: 4."),
                intoNumber(s.minSignalToNoise, 2, 1e6)},
               {"baseline-window", "DA", Text::tr("Default: 30."),
                intoNumber(s.picking.baselineWindowDa, 1, 1e4)},
               {"noise-window", "DA", Text::tr("Default: 100."), intoNumber(s.picking.noiseWindowDa, 1, 1e4)},
               {"smoothing", "SHARE",
                Text::tr("The smoothing width as a share of the peak width. Default: 0.7."),
                intoNumber(s.picking.smoothing, 0, 3)},
               {"resolution", "N", Text::tr("m/z over peak width. Default: learned from the spectrum."),
                intoNumber(s.picking.resolution, 50, 1e6)},
               {"deisotope", "auto|on|off",
                Text::tr("Default: auto, which leaves a list of monoisotopic peaks as it is."),
                intoEnum(s.deisotoping)},
               {"calibrate", "WHAT",
                Text::tr("Calibrate internally on \"trypsin\", \"standards\", a file of masses, or masses "
                         "separated by commas."),
                [&s](const QString& text) { s.calibrantMz = calibrantsFrom(text); }},
               {"calibrant-window", "PPM", Text::tr("How far to look for calibrants. Default: 300."),
                intoNumber(s.calibrantWindowPpm, 1, 5000), false, "calibrate"},
           };
}

ReadOutcome InputOptions::readQuietly(const QString& path, const Job& job) const {
    if (path != u"-")
        return wanted(path, readSpectra(path, m_choice, job));
    try {
        return wanted(path, readSpectraFrom(readStandardInput(), path, m_choice, job));
    } catch (const Error& error) {
        return {.failures = {{path, toQt(error.what()), {}}}};
    }
}

void InputOptions::report(const ReadOutcome& outcome) {
    for (const QString& note : outcome.notes)
        printMessage(note);
    for (const ReadFailure& failure : outcome.failures)
        printMessage(
            failure.message() +
            (failure.preview.isEmpty()
                 ? QString()
                 : u' ' + Text::tr("Say how to read it with --columns, --decimal, --layout or --split.")));
    m_anyFailed |= !outcome.failures.empty();
}

void InputOptions::reportProcessing(const LoadedSpectrum& loaded) const {
    const QString label = toQt(loaded.spectrum.label());
    if (m_processing.useVendorPeaks && !loaded.spectrum.vendorPeaks &&
        loaded.processed.kind == PointKind::Profile)
        printMessage(Text::tr("%1: There is no vendor's peak list, so Whorl picked the peaks.").arg(label));
    const ProcessingSettings usual;
    if (loaded.processed.noise.knots().empty() &&
        (m_processing.picking != usual.picking || m_processing.minSignalToNoise != usual.minSignalToNoise))
        printMessage(
            Text::tr(
                "%1: This is a peak list already, so --snr and the other options of picking have no effect.")
                .arg(label));
    if (m_processing.calibrantMz.empty())
        return;
    if (loaded.processed.internal.matches.empty())
        printMessage(label + QStringLiteral(": ") + toQt(whyUncalibrated(loaded.processed.internal)));
    for (const CalibrantMatch& match : loaded.processed.internal.matches) {
        printMessage(Text::tr("%1: Calibrant %2 was off by %3 ppm; %4 ppm remain.")
                         .arg(label, toQt(formatFixed(match.exactMz, 4)),
                              toQt(formatFixed(match.errorBeforePpm, 1)),
                              toQt(formatFixed(match.errorAfterPpm, 1))));
    }
}

ReadOutcome InputOptions::wanted(const QString& path, ReadOutcome outcome) const {
    if (m_readsMsMs)
        return outcome;
    std::size_t fragments = 0;
    for (Spectrum& spectrum : outcome.spectra)
        fragments += std::exchange(spectrum.fragments, {}).size();
    std::erase_if(outcome.spectra, [](const Spectrum& spectrum) { return spectrum.isPrecursorsOnly; });
    if (fragments > 0 && outcome.spectra.empty())
        outcome.failures.push_back(
            {path, Text::tr("It holds only MS/MS spectra, which \"search\" and \"fragments\" take.")});
    else if (fragments > 0)
        outcome.notes.append(
            Text::tr("%1: MS/MS spectra were left out (%2).").arg(path, QString::number(fragments)));
    return outcome;
}

std::vector<Spectrum> InputOptions::read(const QString& path, const Job& job) {
    ReadOutcome outcome = readQuietly(path, job);
    report(outcome);
    return std::move(outcome.spectra);
}

std::vector<LoadedSpectrum> InputOptions::load(const QStringList& paths, bool keepPoints, const Job& job) {
    const auto count = static_cast<std::size_t>(paths.size());
    std::vector<ReadOutcome> outcomes(count);
    std::vector<std::vector<Processed>> processed(count);
    const Job eachInput = count == 1 ? job : job.quietAndSerial();
    parallelFor(count, job, [&](std::size_t input, unsigned) {
        outcomes[input] = readQuietly(paths[static_cast<qsizetype>(input)], eachInput);
        std::vector<Spectrum>& spectra = outcomes[input].spectra;
        processed[input].resize(spectra.size());
        parallelFor(spectra.size(), eachInput, [&](std::size_t i, unsigned) {
            processed[input][i] = process(spectra[i], m_processing);
            if (!keepPoints && spectra[i].kind == PointKind::Profile)
                spectra[i].points = {};
        });
    });

    std::vector<LoadedSpectrum> loaded;
    for (std::size_t input = 0; input < count; ++input) {
        report(outcomes[input]);
        for (std::size_t i = 0; i < processed[input].size(); ++i)
            reportProcessing(loaded.emplace_back(
                LoadedSpectrum{std::move(outcomes[input].spectra[i]), std::move(processed[input][i])}));
    }
    if (count > 1)
        joinAcrossInputs(loaded);
    return loaded;
}

std::vector<Sample> InputOptions::loadSamples(const QStringList& paths, bool keepPoints, const Job& job) {
    std::vector<Sample> samples;
    for (LoadedSpectrum& loaded : load(paths, keepPoints, job)) {
        samples.push_back({.id = static_cast<int>(samples.size()) + 1,
                           .spectrum = std::make_shared<Spectrum>(std::move(loaded.spectrum)),
                           .processing = m_processing,
                           .processed = std::make_shared<Processed>(std::move(loaded.processed))});
    }
    return samples;
}

} // namespace whorl::cli
