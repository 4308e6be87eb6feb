#include "workspace/result_spool.h"

#include "storage/stored_result.h"
#include "system/qt_text.h"
#include "system/write_file.h"

#include <QDir>

namespace whorl {

ResultSpool::ResultSpool() : m_file(QDir::temp().filePath(QStringLiteral("whorl-results-XXXXXX"))) {
    if (!m_file.open())
        refuse();
}

void ResultSpool::refuse() const {
    fail(Text::tr("%1: The results cannot be kept there until they are written: %2.")
             .arg(QDir::tempPath(), causeOfFailedWrite(m_file)));
}

void ResultSpool::add(const Result& result) {
    const QByteArray packed = m_packer.pack(toJson(result).toObject());
    if (!m_file.seek(m_starts.back()) || m_file.write(packed) != packed.size() || !m_file.flush())
        refuse();
    m_starts.push_back(m_starts.back() + packed.size());
}

Result ResultSpool::at(std::size_t number) {
    const qint64 size = m_starts.at(number + 1) - m_starts[number];
    const QByteArray packed = m_file.seek(m_starts[number]) ? m_file.read(size) : QByteArray();
    if (packed.size() != size)
        refuse();
    return fromJson<Result>(m_packer.unpack(viewOf(packed)));
}

} // namespace whorl
