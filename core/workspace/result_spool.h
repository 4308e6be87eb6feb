#pragma once

#include "result/result.h"
#include "storage/packed_json.h"

#include <QTemporaryFile>

namespace whorl {

/// Results that wait in a temporary file, so that a plate of any size takes the same memory.
class ResultSpool {
public:
    /// Throws Error, as do the others, if the file cannot be used.
    ResultSpool();

    void add(const Result& result);
    /// In the order in which they were added.
    [[nodiscard]] Result at(std::size_t number);

private:
    [[noreturn]] void refuse() const;

    QTemporaryFile m_file;
    JsonPacker m_packer;
    std::vector<qint64> m_starts{0};
};

} // namespace whorl
