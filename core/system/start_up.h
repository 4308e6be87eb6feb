#pragma once

#include <QString>

namespace whorl {

/// Names the application, so that both programs use the same folders. Call first, from the main thread.
void startUp();

/// A code such as "de"; empty for the system's language. Call once the application object exists.
void installTranslations(const QString& language);

} // namespace whorl
