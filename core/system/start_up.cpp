#include "system/start_up.h"

#include "base/text.h"
#include "base/version.h"
#include "system/qt_text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <csignal>

namespace whorl {

void startUp() {
    QCoreApplication::setApplicationName(QStringLiteral("whorl"));
    QCoreApplication::setApplicationVersion(toQt(programVersion()));
    setTranslator([](const char* context, const char* text) {
        return QCoreApplication::translate(context, text).toStdString();
    });
#ifdef __MINGW32__
    // Qt's compiler of regular expressions has a thread_local, which MinGW frees before it destroys it. A
    // thread could crash as it ends.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif
#ifdef SIGXFSZ
    // A quota on file sizes should give a message like a full disk, not end the process.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
}

void installTranslations(const QString& language) {
    // Only the first choice counts: English needs no file, and must not fall through to a second choice.
    const QString asked = language.isEmpty() ? qEnvironmentVariable("WHORL_LANGUAGE") : language;
    const QString code = (asked.isEmpty() ? QLocale::system().uiLanguages().value(0) : asked).left(2);
    const auto install = [](const QString& path) {
        auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
        return translator->load(path) && QCoreApplication::installTranslator(translator.release());
    };
    if (install(QStringLiteral(":/translations/whorl_%1.qm").arg(code)))
        install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) +
                QStringLiteral("/qtbase_%1.qm").arg(code));
}

} // namespace whorl
