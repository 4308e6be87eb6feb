#pragma once

#include "base/job.h"
#include "spectrum/spectrum.h"

#include <QStringList>

#include <optional>

namespace whorl {

/// The user's answer where a table could be read in more than one way.
struct TableChoice {
    /// Columns count from 0.
    std::optional<std::size_t> massColumn;
    /// With a mass column and none here, the list has masses only.
    std::optional<std::size_t> intensityColumn;
    std::optional<bool> decimalComma;
};

/// A table whose columns the user must choose.
class AmbiguousTable : public Error {
public:
    AmbiguousTable(const QString& cause, QList<QStringList> firstRows)
        : Error(cause.toStdString()), preview(std::move(firstRows)) {}

    QList<QStringList> preview;
};

/// A file that is no MS1 spectrum at all. Found in a folder it is passed over; asked for by name, an error.
class NotASpectrum : public Error {
public:
    explicit NotASpectrum(const QString& cause) : Error(cause.toStdString()) {}
};

/// Collects what a reader finds in one file, and checks it.
class Reading {
public:
    Reading(const Job& readingJob, TableChoice tableChoice) : job(readingJob), choice(tableChoice) {}

    /// Sorts the points and decides their kind. Throws Error past a limit, or on values that are no numbers.
    void add(Spectrum spectrum, std::optional<PointKind> declared);

    const Job& job;
    TableChoice choice;
    std::vector<Spectrum> spectra;
    int skippedMsMs = 0;
    QStringList notes;

private:
    std::size_t m_points = 0;
};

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
