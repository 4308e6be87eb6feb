#pragma once

#include "base/job.h"
#include "spectrum/spectrum.h"

#include <QStringList>

#include <optional>

namespace whorl {

/// The user's answer where a table could be read in more than one way.
struct TableChoice {
    /// The way that a list runs: down the columns, along the rows, or on from line to line.
    enum class Flow : std::uint8_t { Detected, Columns, Rows, WrappedMasses, WrappedPairs };
    /// What makes a spectrum: all of it, a name in `nameColumn`, each column beside the masses, each column
    /// of masses, or each stretch of rising masses.
    enum class Split : std::uint8_t { Detected, None, ByName, Intensities, SideBySide, Stacked };

    /// Columns count from 0. Where the list runs along the rows, these are rows.
    std::optional<std::size_t> massColumn;
    /// With a mass column and none here, the list has masses only.
    std::optional<std::size_t> intensityColumn;
    std::optional<bool> decimalComma;
    Flow flow = Flow::Detected;
    Split split = Split::Detected;
    std::size_t nameColumn = 0;
    /// Gives the preview even of a table that leaves no doubt.
    bool wantsPreview = false;
};

/// A table whose layout the user must choose.
class AmbiguousTable : public Error {
public:
    explicit AmbiguousTable(const QString& cause) : Error(cause.toStdString()) {}

    QList<QStringList> preview;
    /// Its text, to try choices on.
    QByteArray table;
};

/// A file that holds no spectrum to search. Found in a folder it is passed over; asked for by name, an error.
class NotASpectrum : public Error {
public:
    explicit NotASpectrum(const QString& cause) : Error(cause.toStdString()) {}
};

/// What a file says of the ion that was fragmented.
struct Precursor {
    /// 0 where unknown, like the next two.
    double mz = 0;
    double intensity = 0;
    int charge = 0;
    /// The id of the spectrum that it was chosen in, if the file gives it.
    std::string surveyId;
};

/// Collects what a reader finds in one file, and checks it.
class Reading {
public:
    Reading(const Job& readingJob, TableChoice tableChoice) : job(readingJob), choice(tableChoice) {}

    /// Sorts the points and decides their kind. Throws Error past a limit, or on values that are no numbers.
    void add(Spectrum spectrum, std::optional<PointKind> declared);

    /// The same for an MS/MS spectrum. Those that Whorl cannot search are only counted.
    void addFragments(Spectrum measured, const Precursor& precursor, std::optional<PointKind> declared);

    /// Where a peak of this charge would lie with a single one. A charge of 0 is unknown, and changes
    /// nothing.
    double singlyCharged(double mz, int charge, bool isNegative);
    /// The same for a list with a charge for each point. Negative charges make the spectrum negative.
    void applyCharges(Spectrum& spectrum, const std::vector<double>& charges);
    /// Adds the notes that concern the file as a whole.
    void finish();

    const Job& job;
    TableChoice choice;
    std::vector<Spectrum> spectra;
    std::vector<FragmentSpectrum> fragments;
    /// In a form that is not read, or without a precursor.
    int skippedMsMs = 0;
    /// Of negative ions, or of precursors with several charges.
    int foreignMsMs = 0;
    QStringList notes;

private:
    void check(Spectrum& spectrum, std::optional<PointKind> declared);

    int m_block = 0;
    bool m_lastWasFingerprint = false;
    std::size_t m_points = 0;
    std::size_t m_multiplyCharged = 0;
};

/// Throws Error unless an ion can have this charge.
int toCharge(double stated);

/// Throws Error if one spectrum cannot have so many points.
void checkPointCount(std::size_t points);
/// Throws Error if one input cannot have so many spectra, or so many points in all.
void checkInputSize(std::size_t spectra, std::size_t points);

[[noreturn]] void refuseMsMs();

/// What a format is recognised by.
struct FileHead {
    /// The first few kilobytes, narrowed if they are wide text.
    std::string_view text;
    /// The root element, for XML.
    QString xmlRoot;
};

struct SpectrumFormat {
    bool (*recognises)(const FileHead&) = nullptr;
    void (*read)(const QByteArray&, Reading&) = nullptr;
};

} // namespace whorl
