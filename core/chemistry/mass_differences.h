#pragma once

#include <string>
#include <vector>

namespace whorl {

/// The residues, adducts and small groups that a distance between two peaks could be, nearest first.
std::vector<std::string> explainDifference(double differenceDa, double toleranceDa);

} // namespace whorl
