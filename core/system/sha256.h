#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace whorl {

/// OpenSSL's where the build has it, which uses the processor's own instructions; else Qt's.
class Sha256 {
public:
    Sha256();

    void add(std::string_view bytes);
    /// Of all that was added so far, in hexadecimal.
    [[nodiscard]] std::string hexDigest() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
};

} // namespace whorl
