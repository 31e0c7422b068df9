// A place in an input, which is what errors and notes start with.
#pragma once

#include <functional>
#include <mutex>
#include <set>
#include <stdexcept>
#include <string>

#include <fmt/core.h>

#include <halin/detail/witness.hpp>

namespace halin::detail {

struct ReadError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// How inputs are to be read.
struct ReadOptions {
  std::string format = {};  ///< Empty if it is to be detected.
  std::size_t max_vertices = 50'000'000;
  bool simplify = false;
  std::function<void(const std::string&)> note = [](const std::string&) {};
};

/// What the graphs of one file have in common. Threads share it.
struct Source {
  Source(std::string source_name, ReadOptions read_options)
      : name(std::move(source_name)), options(std::move(read_options)) {}

  /// Whether a kind of note has not been made yet.
  bool is_new(const char* kind) {
    const std::lock_guard lock(noting);
    return noted.insert(kind).second;
  }

  std::string name;
  ReadOptions options;
  bool is_binary = false;  ///< Then a position is a byte, not a line.
  std::mutex noting;
  std::set<const char*> noted;
};

struct Place {
  Source* source;
  std::size_t position = 0;  ///< From 1; 0 stands for the whole file.

  std::string text() const {
    if (position == 0) return source->name;
    return fmt::format("{}:{}{}", source->name, source->is_binary ? " byte " : "", position);
  }

  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> cause, Args&&... args) const {
    throw ReadError(text() + ": " + fmt::format(cause, std::forward<Args>(args)...));
  }

  /// Each kind of note is made once a file, however many graphs it has.
  template <class... Args>
  void note(fmt::format_string<Args...> remark, Args&&... args) const {
    const char* const kind = fmt::string_view(remark).data();
    if (source->is_new(kind)) tell(fmt::format(remark, std::forward<Args>(args)...));
  }

  /// The same, for those who do not know the place.
  Note notes() const {
    return [place = *this](const char* kind, const std::string& remark) {
      if (place.source->is_new(kind)) place.tell(remark);
    };
  }

  void tell(const std::string& remark) const { source->options.note(text() + ": note: " + remark); }

  /// A number of vertices, unless it is past the limit.
  std::size_t within_limit(std::uint64_t vertex_count) const {
    if (vertex_count > source->options.max_vertices) {
      fail("{} vertices are past the limit of {}; see --max-vertices", vertex_count,
           source->options.max_vertices);
    }
    return vertex_count;
  }
};

}  // namespace halin::detail
