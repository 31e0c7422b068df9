// What graph6, sparse6 and digraph6 share: six bits to a byte, a size field, a graph to a line.
// The three may be mixed in one file, so they have one reader.
#pragma once

#include <bit>

#include <halin/detail/format.hpp>

namespace halin::detail {

class BitReader {
 public:
  /// Reads the size field of a line, after `prefix` bytes. An incremental line has none.
  BitReader(std::string_view line, std::size_t prefix, const Place& place, bool has_size = true);

  std::size_t vertex_count() const { return vertex_count_; }
  std::size_t bits_left() const { return 6 * data_.size() + held_; }

  /// The next `count` bits, which must be there and be at most 36.
  std::uint64_t take(unsigned count) {
    for (; held_ < count; held_ += 6, data_.remove_prefix(1)) {
      window_ = window_ << 6U | static_cast<std::uint64_t>(data_[0] - 63);
    }
    held_ -= count;
    return window_ >> held_ & ((std::uint64_t{1} << count) - 1);
  }

  /// Whether the last `count` bits of the line, at most 6, are ones.
  bool ends_with_ones(unsigned count) const {
    return std::countr_one(last_bits_) >= static_cast<int>(count);
  }

  /// Fails unless just these bits are left, apart from padding.
  void require_bits(std::uint64_t count, std::string_view format) const;

 private:
  const Place& place_;
  std::string_view data_;
  unsigned last_bits_ = data_.empty() ? 0U : static_cast<unsigned>(data_.back() - 63);
  std::size_t vertex_count_ = 0;
  std::uint64_t window_ = 0;
  unsigned held_ = 0;
};

class BitWriter {
 public:
  /// Writes the size field.
  BitWriter(Output& out, std::size_t vertex_count);

  void put(std::uint64_t bits, unsigned count) {
    window_ = window_ << count | bits;
    for (held_ += count; held_ >= 6;)
      out_ << static_cast<char>(63 + (window_ >> (held_ -= 6) & 63));
  }

  /// How many bits would fill the last byte.
  unsigned padding() const { return (6 - held_) % 6; }

 private:
  Output& out_;
  std::uint64_t window_ = 0;
  unsigned held_ = 0;
};

extern const Codec graph6_codec, sparse6_codec, digraph6_codec;

/// The sparse6 line for `previous` with the edges of an incremental line toggled.
std::string apply_increment(Listing previous, std::string_view line, const Place& place);

/// Whether a sample starts with a line of the format with this first byte; 0 for graph6.
bool sniff_six_bit(const Sample& sample, char prefix);
/// Whether it has no separator, so that each line is one word.
bool resembles_graph6(const Sample& sample);

void read_six_bit(Reader& reader);

}  // namespace halin::detail
