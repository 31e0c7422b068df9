#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <iconv.h>
#include <zlib.h>

#include <halin/detail/bytes.hpp>

namespace halin::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_size = 1U << 16U;

// A layer owns a handle, so it cannot be copied, and Bytes must be.
struct Layer {
  Layer() = default;
  Layer(const Layer&) = delete;
  Layer& operator=(const Layer&) = delete;
};

template <class SomeLayer, class... Args>
Bytes share(Args&&... args) {
  return [layer = std::make_shared<SomeLayer>(std::forward<Args>(args)...)](std::span<char> to) {
    return layer->read(to);
  };
}

class Gunzip : Layer {
 public:
  explicit Gunzip(Bytes source) : source_(std::move(source)) {
    if (inflateInit2(&stream_, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  ~Gunzip() { inflateEnd(&stream_); }

  std::size_t read(std::span<char> to) {
    const auto room = static_cast<uInt>(std::min(to.size(), block_size));
    stream_.next_out = reinterpret_cast<Bytef*>(to.data());
    stream_.avail_out = room;
    while (stream_.avail_out == room) {
      if (stream_.avail_in == 0) {
        stream_.avail_in = static_cast<uInt>(source_(packed_));
        stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
      }
      if (status_ == Z_STREAM_END) {  // `cat a.gz b.gz` is a gzip file too.
        if (stream_.avail_in == 0) return 0;
        if (*stream_.next_in == 0) {  // Tapes, and some programs, pad a file with zeros.
          ++stream_.next_in;
          --stream_.avail_in;
          continue;
        }
        inflateReset(&stream_);
      }
      if (status_ == Z_OK || status_ == Z_STREAM_END) status_ = inflate(&stream_, Z_NO_FLUSH);
      if (status_ != Z_OK && status_ != Z_STREAM_END && stream_.avail_out == room) {
        throw BadBytes(
            fmt::format("the gzip data is {}", status_ == Z_BUF_ERROR ? "cut off" : "damaged"));
      }
    }
    return room - stream_.avail_out;
  }

 private:
  Bytes source_;
  std::vector<char> packed_ = std::vector<char>(block_size);
  z_stream stream_{};
  int status_ = Z_OK;
};

class Transcode : Layer {
 public:
  Transcode(Bytes source, std::string encoding)
      : source_(std::move(source)),
        encoding_(std::move(encoding)),
        converter_(iconv_open("UTF-8", encoding_.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw BadBytes(
          fmt::format("the encoding {} is not known; save the file as UTF-8", encoding_));
    }
  }
  ~Transcode() { iconv_close(converter_); }

  std::size_t read(std::span<char> to) {
    while (true) {
      char* in = pending_.data();
      char* out = to.data();
      std::size_t left = pending_.size();
      std::size_t room = to.size();
      errno = 0;
      iconv(converter_, &in, &left, &out, &room);
      const bool is_invalid = errno == EILSEQ;
      pending_.erase(0, pending_.size() - left);
      if (room < to.size()) return to.size() - room;
      pending_.resize(left + block_size);
      pending_.resize(left + source_(std::span(pending_).subspan(left)));
      if (pending_.empty()) return 0;
      if (is_invalid || pending_.size() == left) {
        throw BadBytes(fmt::format("the text is not valid {}; save the file as UTF-8", encoding_));
      }
    }
  }

 private:
  Bytes source_;
  std::string encoding_;
  iconv_t converter_;
  std::string pending_;
};

// Enough for every mark, unless a short line has come: its sender may be waiting for the answer.
std::string first_bytes(const Bytes& source) {
  std::string start;
  std::array<char, 4> block{};
  while (start.size() < block.size() && !start.ends_with('\n')) {
    const std::size_t count = source(std::span(block).subspan(start.size()));
    if (count == 0) break;
    start.append(block.data() + start.size(), count);
  }
  return start;
}

void refuse_archives(std::string_view start) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> archives{
      {{"PK\3\4", "a zip archive or a workbook; unpack it, or save it as CSV"},
       {"\xD0\xCF\x11\xE0", "an Office document; save it as CSV"},
       {"\xFD\x37zX", "compressed with xz; pipe it through xzcat"},
       {"\x28\xB5\x2F\xFD", "compressed with zstd; pipe it through zstdcat"},
       {"BZh9", "compressed with bzip2; pipe it through bzcat"}}};
  for (const auto& [mark, advice] : archives) {
    if (start == mark) throw BadBytes(fmt::format("this is {}", advice));
  }
}

}  // namespace

Bytes memory_bytes(std::string start, Bytes rest) {
  return [start = std::move(start), rest = std::move(rest),
          done = std::size_t{0}](std::span<char> to) mutable -> std::size_t {
    if (done == start.size()) return rest ? rest(to) : 0;
    const std::size_t count = start.copy(to.data(), to.size(), done);
    done += count;
    return count;
  };
}

Bytes view_bytes(std::string_view text) {
  return [text](std::span<char> to) mutable {
    const std::size_t count = text.copy(to.data(), to.size());
    text.remove_prefix(count);
    return count;
  };
}

Bytes plain_bytes(Bytes source) {
  std::string start = first_bytes(source);
  if (start.starts_with("\x1F\x8B")) {
    source = share<Gunzip>(memory_bytes(start, std::move(source)));
    start = first_bytes(source);
  }
  refuse_archives(start);
  constexpr std::array<std::pair<std::string_view, const char*>, 4> marks{
      {{"\xFF\xFE\0\0"sv, "UTF-32LE"},
       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
       {"\xFF\xFE", "UTF-16LE"},
       {"\xFE\xFF", "UTF-16BE"}}};
  for (const auto& [mark, encoding] : marks) {
    if (!start.starts_with(mark)) continue;
    return share<Transcode>(memory_bytes(start.substr(mark.size()), std::move(source)), encoding);
  }
  for (const std::size_t high : {0U, 1U}) {  // Without a mark, two ASCII characters give it away.
    if (start.size() == 4 && start[high] == 0 && start[high + 2] == 0 && start[1 - high] >= '\t' &&
        start[3 - high] >= '\t') {
      return share<Transcode>(memory_bytes(start, std::move(source)),
                              high == 0 ? "UTF-16BE" : "UTF-16LE");
    }
  }
  return memory_bytes(start.substr(start.starts_with("\xEF\xBB\xBF") ? 3 : 0), std::move(source));
}

std::string to_utf8(std::string text, const std::string& encoding) {
  Transcode transcode(memory_bytes(std::move(text)), encoding);
  std::string converted;
  std::array<char, 256> block{};
  while (const std::size_t count = transcode.read(block)) converted.append(block.data(), count);
  return converted;
}

}  // namespace halin::detail
