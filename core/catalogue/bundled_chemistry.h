#pragma once

#include "chemistry/enzyme.h"

namespace whorl {

/// An enzyme or a modification, with what else people call it.
template <class Item>
struct Known {
    Item item;
    std::vector<std::string> otherNames;
};

/// The tables in resources/tables, each read when it is first asked for.
const std::vector<Known<Enzyme>>& bundledEnzymes();
const std::vector<Known<Modification>>& commonBundledModifications();
/// One for each group of sites of each Unimod record.
const std::vector<Known<Modification>>& unimodModifications();

} // namespace whorl
