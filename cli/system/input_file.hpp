// Inputs by their path: a file, or a pipe whose sender may be waiting for an answer.
#pragma once

#include <functional>
#include <string>

#include <halin/detail/input.hpp>

namespace halin::cli {

/// "-" is standard input. `on_idle`, if set, is called before a wait for a pipe that has run dry.
detail::Input open_input(const std::string& path, ReadOptions options,
                         std::function<void()> on_idle = nullptr);

}  // namespace halin::cli
