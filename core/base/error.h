#pragma once

#include <stdexcept>

namespace whorl {

/// A failure that the user can act on. The message is translated and names the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The disk is full, or the folder cannot be written. Work that only keeps a copy can go on without it.
class CannotStore : public Error {
public:
    using Error::Error;
};

/// Unwinds work whose stop token was triggered.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

} // namespace whorl
