#include "database/taxonomy_store.h"

#include "base/limits.h"
#include "base/text.h"
#include "database/imported_file.h"
#include "formats/io/inflate.h"
#include "formats/sequences/ncbi_taxonomy.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"
#include "taxonomy/taxonomy_text.h"

#include <QDate>
#include <QDir>
#include <QResource>

namespace whorl {
namespace {

constexpr QLatin1String bundledTaxonomyPath(":/tables/taxonomy.tsv.gz");

/// gzip ends with the checksum and the size of its content.
std::string bundledTaxonomyStamp() {
    return QResource(bundledTaxonomyPath).uncompressedData().right(8).toHex().toStdString();
}

} // namespace

QString TaxonomyStore::importedPath() const {
    return m_library.folder() + QStringLiteral("/taxonomy.tsv");
}

bool TaxonomyStore::isImported() const {
    return QFile::exists(importedPath());
}

std::shared_ptr<const Taxonomy> TaxonomyStore::open(const Job& job) {
    const bool isOwn = isImported();
    const QString path = isOwn ? importedPath() : bundledTaxonomyPath;
    const std::string key =
        fill("taxonomy %1 %2", {std::to_string(Taxonomy::layoutVersion),
                                isOwn ? labelsOfFile(path).stamp : bundledTaxonomyStamp()});
    const std::scoped_lock lock(m_mutex);
    if (key != m_key) {
        const auto write = [&](const ByteSink& sink) {
            const QByteArray stored = readFile(path);
            writeTaxonomyTable(viewOf(isOwn ? stored : inflateAll(viewOf(stored), limits::fileBytes, job)),
                               sink);
        };
        m_taxonomy = aboutFile(
            path, [&] { return std::make_shared<Taxonomy>(m_library.cache().obtain(key, write, job)); });
        m_key = key;
    }
    return m_taxonomy;
}

void TaxonomyStore::import(const QString& dumpPath, const Job& job) const {
    const std::string text = aboutFile(dumpPath, [&] {
        const QString source = QStringLiteral("NCBI Taxonomy, %1, %2")
                                   .arg(QFileInfo(dumpPath).fileName(),
                                        QFileInfo(dumpPath).lastModified().date().toString(Qt::ISODate));
        std::string made =
            taxonomyText(readTaxonomyDump(dumpPath, job), source.toStdString(), TaxonomyExtent::Whole, job);
        // One that cannot be read back must not take the place of one that can.
        writeTaxonomyTable(made, [](std::span<const std::byte>) {});
        return made;
    });
    QDir().mkpath(m_library.folder());
    writeFileAtomically(importedPath(), QByteArray::fromRawData(text.data(), std::ssize(text)));
}

void TaxonomyStore::useBundled() const {
    if (QFile file(importedPath()); file.exists() && !file.remove())
        fail(Text::tr("%1: The file cannot be removed: %2.").arg(file.fileName(), file.errorString()));
}

} // namespace whorl
