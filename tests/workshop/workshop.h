#pragma once

// The jobs of whorl-workshop, which makes the project's example and pictures and serves the benchmarks.

#include <QStringList>

namespace whorl::test {

/// To standard output.
void printExample();
void printProfile(double timesTheUsualPoints);
void printRandomFasta(std::size_t proteins);
void printCompactTaxonomy(const QString& dump, const QString& source);

/// In one folder for each parser.
void writeFuzzingSeeds(const QString& folder);

/// Those of the guide; with a `look` ("light", "dark" or "de"), every view in it.
void takePictures(const QString& folder, const QString& look);

void measureStalls(const QString& plate, const QString& database);
void measureBoneStalls(const QString& plate, const QString& database);
void measurePanning();
/// Times adding so many spots to an archive, a search by protein, and opening their workspaces.
void measureArchive(int spots);
void measureCycles(int cycles);
void measureRandomMatching(const QString& database);
/// Scores every protein in full, and counts the significant ones that the search does not.
void measureShortlist(const QString& database, const QStringList& lists);

/// Fits the factors of chemistry/detectability_model.h on the lists that give one sure protein.
void fitDetectability(const QString& database, const QStringList& lists);

/// Joins simulated weak fingerprints to real MS/MS spectra whose proteins another program has called. The
/// databases are their proteome, a large one that holds it, and an unrelated one.
void measureJointEvidence(const QString& spectra, const QString& calls, const QStringList& databases);

} // namespace whorl::test
