#include "cli/input_options.h"

#include "chemistry/known_peptides.h"
#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/terminal.h"

#include <QFileInfo>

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

std::vector<Input> withStandardInput(const QStringList& paths) {
    std::vector<Input> inputs = inputsAt(paths);
    for (Input& input : inputs) {
        if (input.path == u"-")
            input.content = aboutFile(input.path, readStandardInput);
    }
    return inputs;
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
         [this](const QString& text) { chooseColumns(text, m_settings.table); }},
        {"decimal", "point|comma", Text::tr("The decimal mark of a text table, likewise."),
         [this](const QString& text) {
             QString mark;
             intoChoice(mark, {"point", "comma"})(text);
             m_settings.table.decimalComma = mark == u"comma";
         }},
        {"layout", "columns|rows|masses|pairs",
         Text::tr("Whether a table's lists run down its columns, along its rows, or on from line to line as "
                  "masses or as pairs of mass and intensity."),
         [this](const QString& text) { chooseLayout(text, m_settings.table); }},
        {"transpose", "",
         Text::tr("The same as --layout rows. Columns are then counted in the transposed table."),
         [this](const QString&) { chooseFlow(TableChoice::Flow::Rows, m_settings.table); }},
        {"split", "HOW",
         Text::tr("How a table holds several spots: \"wide\" (a column of intensities each), "
                  "\"side-by-side\" (their own masses each), \"stacked\" (the masses start again), the "
                  "number of the column that names them, or \"none\"."),
         [this](const QString& text) { chooseSplit(text, m_settings.table); }},
    };
}

Options InputOptions::allOptions() {
    ProcessingSettings& s = m_settings.processing;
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

void InputOptions::report(const QStringList& notes, const std::vector<ReadFailure>& failures) {
    for (const QString& note : notes)
        printMessage(note);
    for (const ReadFailure& failure : failures)
        printMessage(
            failure.message() +
            (failure.preview.isEmpty()
                 ? QString()
                 : u' ' + Text::tr("Say how to read it with --columns, --decimal, --layout or --split.")));
    m_anyFailed |= !failures.empty();
}

void InputOptions::reportProcessing(const Sample& sample) const {
    const QString label = toQt(sample.spectrum->label());
    if (sample.processing.useVendorPeaks && !sample.spectrum->vendorPeaks &&
        sample.processed->kind == PointKind::Profile)
        printMessage(Text::tr("%1: There is no vendor's peak list, so Whorl picked the peaks.").arg(label));
    const ProcessingSettings usual;
    if (sample.processed->noise.knots().empty() &&
        (sample.processing.picking != usual.picking ||
         sample.processing.minSignalToNoise != usual.minSignalToNoise))
        printMessage(
            Text::tr(
                "%1: This is a peak list already, so --snr and the other options of picking have no effect.")
                .arg(label));
    if (sample.processing.calibrantMz.empty())
        return;
    if (sample.processed->internal.matches.empty())
        printMessage(label + QStringLiteral(": ") + toQt(whyUncalibrated(sample.processed->internal)));
    for (const CalibrantMatch& match : sample.processed->internal.matches) {
        printMessage(Text::tr("%1: Calibrant %2 was off by %3 ppm; %4 ppm remain.")
                         .arg(label, toQt(formatFixed(match.exactMz, 4)),
                              toQt(formatFixed(match.errorBeforePpm, 1)),
                              toQt(formatFixed(match.errorAfterPpm, 1))));
    }
}

std::vector<Spectrum> InputOptions::read(const QString& path, const Job& job) {
    ReadOutcome outcome = readInput(withStandardInput({path}).front(), m_settings, job);
    report(outcome.notes, outcome.failures);
    return std::move(outcome.spectra);
}

std::vector<Sample> InputOptions::loadSamples(const QStringList& paths, bool keepPoints, const Job& job) {
    m_settings.keepsPoints = keepPoints;
    Intake intake = takeIn(withStandardInput(paths), m_settings, job);
    report(intake.notes, intake.failures);
    for (const Sample& sample : intake.samples)
        reportProcessing(sample);
    return std::move(intake.samples);
}

} // namespace whorl::cli
