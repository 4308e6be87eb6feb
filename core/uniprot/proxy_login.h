#pragma once

#include <QString>

namespace whorl {

/// What a proxy is told when it asks for a login. It is kept in memory only. On Windows, Qt reads no login
/// from the proxy's address.
struct ProxyLogin {
    QString user;
    QString password;

    /// The one that was set, or else that of WHORL_PROXY_LOGIN, which holds "user:password".
    static ProxyLogin current();
    void makeCurrent() const;
};

} // namespace whorl
