#include "uniprot/proxy_login.h"

#include <mutex>
#include <optional>

namespace whorl {

namespace {

struct HeldLogin {
    std::mutex mutex;
    std::optional<ProxyLogin> login;
};

HeldLogin& heldLogin() {
    static HeldLogin held;
    return held;
}

} // namespace

ProxyLogin ProxyLogin::current() {
    const QString stated = qEnvironmentVariable("WHORL_PROXY_LOGIN");
    const std::scoped_lock lock(heldLogin().mutex);
    return heldLogin().login.value_or(ProxyLogin{stated.section(u':', 0, 0), stated.section(u':', 1)});
}

void ProxyLogin::makeCurrent() const {
    const std::scoped_lock lock(heldLogin().mutex);
    heldLogin().login = *this;
}

} // namespace whorl
