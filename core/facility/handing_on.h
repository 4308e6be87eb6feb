#pragma once

#include "workspace/workspace.h"

#include <QStringList>

namespace whorl {

/// The titles of the sample sheet's own columns, and "name".
QStringList columnTitlesOf(std::span<const Sample> samples);
/// By the column's title, whatever its case; empty where the sample has none.
QString valueIn(const Sample& sample, const QString& column);
/// The ids of the samples that have each value of the column.
std::map<QString, std::vector<int>> samplesByValue(std::span<const Sample> samples, const QString& column);

/// Only these samples, with their verdicts as they were on the whole plate. Nothing tells of the others:
/// neither a folder's path, nor a run's name, nor what the plate taught.
Workspace handedOn(const Workspace& whole, const std::vector<int>& ids);
/// For each text, a name that every system takes for one plain file. No two are alike, whatever the case.
QStringList fileNamesFor(const QStringList& texts);
/// Those of `more` that `open` does not hold yet.
std::vector<Sample> samplesToMerge(std::span<const Sample> open, std::vector<Sample> more);

} // namespace whorl
