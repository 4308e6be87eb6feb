#include "formats/io/file_tree.h"

#include "base/limits.h"
#include "formats/io/inflate.h"
#include "system/natural_order.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QDir>
#include <QHash>

#include <zip.h>

namespace whorl {
namespace {

void checkFileCount(qint64 count) {
    if (std::cmp_greater(count, limits::filesPerInput))
        fail(Text::tr("It holds more than the limit of %1 files.").arg(limits::filesPerInput));
}

class FolderTree final : public FileTree {
public:
    FolderTree(const QString& folder, const Job& job) : m_root(folder) {
        if (!m_root.isReadable())
            fail(Text::tr("The folder cannot be read: permission denied."));
        QStringList paths;
        list(QString(), paths, job);
        setPaths(std::move(paths));
    }

    QByteArray read(const QString& path) override { return readFile(m_root.filePath(path)); }

private:
    void list(const QString& prefix, QStringList& paths, const Job& job) {
        job.throwIfStopped();
        if (prefix.count(u'/') > limits::folderNesting)
            fail(Text::tr("Its folders are nested deeper than the limit of %1.").arg(limits::folderNesting));
        const QDir folder(m_root.filePath(prefix));
        // Links can lead in circles.
        if (m_visited.contains(folder.canonicalPath()))
            return;
        m_visited.insert(folder.canonicalPath());
        for (const QFileInfo& entry : folder.entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot)) {
            if (entry.isDir())
                list(prefix + entry.fileName() + u'/', paths, job);
            else
                paths.append(prefix + entry.fileName());
            checkFileCount(paths.size());
        }
    }

    QDir m_root;
    QSet<QString> m_visited;
};

class ZipTree final : public FileTree {
public:
    explicit ZipTree(QByteArray archive) : m_bytes(std::move(archive)) {
        zip_source_t* source = zip_source_buffer_create(
            m_bytes.constData(), static_cast<zip_uint64_t>(m_bytes.size()), 0, nullptr);
        m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_zip) {
            zip_source_free(source);
            fail(Text::tr("The zip archive is damaged or truncated."));
        }
        const zip_int64_t count = zip_get_num_entries(m_zip.get(), 0);
        checkFileCount(count);
        qint64 totalBytes = 0;
        for (zip_uint64_t i = 0; std::cmp_less(i, count); ++i) {
            zip_stat_t entry;
            if (zip_stat_index(m_zip.get(), i, 0, &entry) != 0)
                fail(Text::tr("The zip archive is damaged or truncated."));
            totalBytes += static_cast<qint64>(std::min<zip_uint64_t>(entry.size, limits::archiveBytes + 1));
            const QString path = QString::fromUtf8(entry.name).replace(u'\\', u'/');
            if (!path.endsWith(u'/') && !path.section(u'/', -1).startsWith(u'.') &&
                !path.startsWith(u"__MACOSX/"))
                m_entries.insert(path, entry);
        }
        if (totalBytes > limits::archiveBytes)
            fail(Text::tr("The archive unpacks to more than the limit of %1 MB.")
                     .arg(limits::archiveBytes / limits::mebibyte));
        checkExpansion(totalBytes, m_bytes.size());
        setPaths(m_entries.keys());
    }

    QByteArray read(const QString& path) override {
        const auto entry = m_entries.constFind(path);
        if (entry == m_entries.constEnd())
            fail(Text::tr("The archive lacks %1.").arg(path));
        if (entry->encryption_method != ZIP_EM_NONE)
            fail(Text::tr("The archive is protected by a password. Unpack it first."));
        const auto size = static_cast<qint64>(entry->size);
        checkFileSize(size);
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(m_zip.get(), entry->index, 0), zip_fclose);
        // Reading past the stated size both checks the CRC and shows a size that lies.
        QByteArray bytes(size + 1, Qt::Uninitialized);
        if (!file || zip_fread(file.get(), bytes.data(), entry->size + 1) != size ||
            zip_fread(file.get(), bytes.data() + size, 1) != 0)
            fail(Text::tr("The zip archive is damaged or truncated."));
        bytes.chop(1);
        return bytes;
    }

private:
    QByteArray m_bytes;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    QHash<QString, zip_stat_t> m_entries;
};

} // namespace

bool isZip(std::string_view head) {
    return head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06");
}

void FileTree::setPaths(QStringList paths) {
    m_paths = std::move(paths);
    QMap<QString, QString> sorted;
    for (const QString& path : std::as_const(m_paths))
        sorted.insert(naturalKey(path), path);
    m_paths = sorted.values();
}

std::unique_ptr<FileTree> FileTree::ofFolder(const QString& folder, const Job& job) {
    return std::make_unique<FolderTree>(folder, job);
}

std::unique_ptr<FileTree> FileTree::ofZip(const QByteArray& archive) {
    return std::make_unique<ZipTree>(archive);
}

} // namespace whorl
