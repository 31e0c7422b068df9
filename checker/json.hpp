// Reads JSON without building a tree: the caller says what must come next. Integers, which are
// nearly all of a certificate, are read here; escapes, Unicode and `meta` by nlohmann/json.
#pragma once

#include <algorithm>
#include <set>

#include <nlohmann/json.hpp>

#include "require.hpp"

namespace halin::checker {

class Json {
 public:
  static constexpr int end = std::char_traits<char>::eof();
  std::size_t line = 1, column = 1;

  explicit Json(std::istream& in) : bytes_(*in.rdbuf()) {}

  int next() {  // The next byte that is not white space.
    if (peek() <= ' ') skip_white_space();
    return peek();
  }
  bool accept(char mark) {
    const bool is_next = next() == mark;
    if (is_next) advance();
    return is_next;
  }
  void consume(char mark) {
    expect(next() == mark, peek() == end ? "the input is cut off: " : "", "expected '", mark, "'");
    advance();
  }

  // A fraction, an exponent or a digit after a leading 0 is left for what comes next to refuse.
  std::uint64_t integer() {
    if (accept('0')) return 0;
    std::uint64_t value = 0;
    while (peek() >= '0' && peek() <= '9' && value < 1'000'000'000'000) {
      value = 10 * value + static_cast<std::uint64_t>(advance() - '0');
    }
    expect(value > 0, "expected a plain integer");
    return value;
  }

  bool boolean() {
    std::string word;
    for (next(); peek() >= 'a' && peek() <= 'z';) word += advance();
    expect(word == "true" || word == "false", "expected true or false");
    return word == "true";
  }

  std::string string() {
    consume('"');
    std::string text = inside_of_string();
    const auto plain = [](char c) { return c >= ' ' && c <= '~' && c != '\\'; };
    if (std::ranges::all_of(text, plain)) return text;
    const auto value = nlohmann::json::parse('"' + text + '"', nullptr, false);
    expect(value.is_string(), "a bad escape, a control character or no UTF-8 in a string");
    return value;
  }

  void array(const auto& read_item) { sequence('[', read_item, ']'); }

  using Keys = std::vector<std::string_view>;
  void object(Keys required, Keys optional, const auto& read_value) {
    const auto read_member = [&] {
      const std::string key = string();
      const std::size_t found = std::erase(required, key) + std::erase(optional, key);
      expect(found == 1, "the key \"", key, "\" is unknown or repeated");
      consume(':');
      read_value(key);
    };
    sequence('{', read_member, '}');
    expect(required.empty(), "the key \"", required.empty() ? "" : required[0], "\" is missing");
  }

  // It must be valid JSON, with no key twice at its top level. Nothing of it is kept.
  void skip_object() {
    const std::string text = object_as_written();
    std::set<std::string> keys;
    const auto only_keys = [&](int depth, nlohmann::json::parse_event_t event, auto& key) {
      if (event != nlohmann::json::parse_event_t::key || depth > 1) return depth == 0;
      expect(keys.insert(key).second, "the key ", key, " is repeated");
      return false;
    };
    expect(nlohmann::json::parse(text, only_keys, false).is_object(), "meta is not valid JSON");
  }

 private:
  int peek() { return bytes_.sgetc(); }
  char advance() {  // Past a byte that has been peeked at.
    ++column;
    return static_cast<char>(bytes_.sbumpc());
  }
  char get() {
    expect(peek() != end, "the input is cut off");
    if (peek() == '\n') {
      ++line;
      column = 0;
    }
    return advance();
  }
  void skip_white_space() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') get();
  }

  void sequence(char opener, const auto& read_item, char closer) {
    consume(opener);
    if (accept(closer)) return;
    do {
      read_item();
    } while (accept(','));
    consume(closer);
  }

  std::string object_as_written() {
    consume('{');
    std::string text = "{";
    for (int depth = 1; depth > 0;) {
      const char c = get();
      text += c;
      if (c == '{') ++depth;
      if (c == '}') --depth;
      if (c == '"') text += inside_of_string() + '"';
    }
    return text;
  }

  std::string inside_of_string() {  // As it is written. It takes the closing quote too.
    std::string text;
    for (char c = get(); c != '"'; c = get()) {
      text += c;
      if (c == '\\') text += get();
    }
    return text;
  }

  std::streambuf& bytes_;
};

}  // namespace halin::checker
