// A place in an input, which is what errors and notes start with.
#pragma once

#include <mutex>
#include <optional>
#include <set>
#include <string>

#include <fmt/format.h>

#include <halin/detail/diagnostic.hpp>
#include <halin/detail/witness.hpp>
#include <halin/formats.hpp>

namespace halin::detail {

/// Which data of a graph are its weights.
struct WeightRequest {
  std::optional<Weighted> of;  ///< Nothing if none are of use, so that any get a note.
  std::string key = {};        ///< If the user names a column or an attribute.
};

/// What the graphs of one file have in common. Threads share it.
struct Source {
  explicit Source(ReadOptions read_options) : options(std::move(read_options)) {}

  /// Whether a kind of note has not been made yet.
  bool is_new(const char* kind) {
    const std::lock_guard lock(noting);
    return noted.insert(kind).second;
  }

  ReadOptions options;
  std::optional<WeightRequest> weight_request;
  Wording wording = in_plain_words;  ///< Of the suggestions in notes.
  bool is_binary = false;            ///< Then a position is a byte, not a line.
  std::mutex noting;
  std::set<const char*> noted;
};

struct Place {
  Source* source;
  std::size_t position = 0;  ///< From 1; 0 stands for the whole file.

  std::string text() const {
    if (position == 0) return source->options.name;
    return fmt::format("{}:{}{}", source->options.name, source->is_binary ? " byte " : "",
                       position);
  }

  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> cause, Args&&... args) const {
    fail_with({}, fmt::format(cause, std::forward<Args>(args)...));
  }

  [[noreturn]] void fail_with(std::vector<Suggestion> suggestions, std::string cause) const {
    throw Diagnosed<ReadError>({text(), std::move(cause), std::move(suggestions)});
  }

  /// Gives this place to an error that has none.
  [[noreturn]] void fail_on(const std::exception& error) const {
    Diagnostic diagnostic = diagnostic_of(error);
    fail_with(std::move(diagnostic.suggestions), std::move(diagnostic.cause));
  }

  /// Each kind of note is made once a file, however many graphs it has.
  template <class... Args>
  void note(const char* remark, const Args&... args) const {
    if (source->is_new(remark)) tell(fmt::format(fmt::runtime(remark), args...));
  }

  void note_with(const Suggestion& suggestion, const char* remark) const {
    if (source->is_new(remark)) tell(Diagnostic{"", remark, {suggestion}}.text(source->wording));
  }

  /// The same, for those who do not know the place.
  Note notes() const {
    return [place = *this](const char* kind, const std::string& remark) {
      if (place.source->is_new(kind)) place.tell(remark);
    };
  }

  void tell(const std::string& remark) const {
    if (source->options.note) source->options.note(text() + ": note: " + remark);
  }

  /// A number of vertices, unless it is past the limit.
  std::size_t within_limit(std::uint64_t vertex_count) const {
    if (vertex_count > source->options.max_vertices) {
      fail_with({{Suggestion::Action::raise_limit}},
                fmt::format("{} vertices exceed the limit of {}", vertex_count,
                            source->options.max_vertices));
    }
    return vertex_count;
  }
};

}  // namespace halin::detail
