#pragma once

#include "spectrum/profile.h"

#include <string>

namespace whorl {

/// One spectrum's share of a table, in the table's order.
struct TableList {
    std::string name;
    Profile points;
    /// One for each point, or none.
    std::vector<double> charges;
    /// What the header says that the masses are, as Mascot's CHARGE would.
    std::string ion;
    bool isNegative = false;
    /// It has its masses in common with others, so that an intensity of 0 is no peak.
    bool sharesMasses = false;

    void append(const TableList& more) {
        if (!charges.empty() || !more.charges.empty()) {
            charges.resize(points.size());
            charges.insert(charges.end(), more.charges.begin(), more.charges.end());
            charges.resize(points.size() + more.points.size());
        }
        for (std::size_t i = 0; i < more.points.size(); ++i)
            points.append(more.points.mz[i], more.points.intensity[i]);
    }
};

} // namespace whorl
