// What a graph format is. To add one, define a Format in a new file under src, and give it a
// row in all_formats.cpp.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <halin/detail/input.hpp>
#include <halin/detail/listing.hpp>
#include <halin/detail/output.hpp>
#include <halin/detail/small_graph.hpp>

namespace halin::detail {

struct Size {
  std::size_t vertices, edges;
};

/// Decodes a graph from its bytes. Stream formats leave that for later, so that threads share it.
struct Codec {
  Listing (*decode)(std::string_view bytes, const Place& place);
  /// If set, tells the size of a sound record, and of no other, without decoding it.
  std::optional<Size> (*measure)(std::string_view bytes) = nullptr;
  /// If set, decodes a sound record of a small simple graph. For any other it returns false, and
  /// leaves it to `decode` to say what is wrong.
  bool (*fill)(std::string_view bytes, SmallGraph& graph) = nullptr;
  Vertex first_name = 0;  ///< Of vertex 0 in a graph that is filled.
};

/// One graph of an input: a listing, or bytes that have a codec.
struct Record {
  Place place;
  std::string_view bytes;  ///< Beside a listing, only if the input is recording.
  const Codec* codec = nullptr;
  Listing* listing = nullptr;
  std::size_t count =
      1;  ///< More only for a Reader that takes runs: the bytes are that many lines.

  /// Whether the graph could be had in this quicker form.
  bool fill(SmallGraph& graph) const {
    return codec != nullptr && codec->fill != nullptr && codec->fill(bytes, graph) &&
           graph.vertex_count <= place.source->options.max_vertices;
  }

  /// Only one of these may be called, once.
  Listing take_listing() const { return codec ? codec->decode(bytes, place) : std::move(*listing); }
  NamedGraph take_graph() const { return simple_graph(take_listing(), place); }
  WeightedGraph take_weighted_graph() const { return weighted_graph(take_listing(), place); }
};

using Sink = std::function<void(const Record&)>;

/// What a format's `read` works with.
struct Reader {
  Input& input;
  const Sink& sink;
  bool takes_runs = false;  ///< Whether the sink can cut lines apart, which threads then share.
  std::string header = {};  ///< What must precede any selection of the records.

  /// Emits the graph that starts at `position`; its bytes are all that was taken since the last.
  void emit(Listing listing, std::size_t position = 0) const {
    emit(std::move(listing), position, input.take_recording());
  }
  void emit(Listing listing, std::size_t position, std::string_view bytes) const {
    sink({{input.source().get(), position}, bytes, nullptr, &listing});
  }
};

/// The start of an input.
struct Sample {
  std::string_view text;
  bool is_whole;

  /// Its complete lines, trimmed, without blank ones and those that start with a `comment` mark.
  std::vector<std::string_view> lines(std::string_view comment = "") const;
};

/// What a format's `write` works with. That throws std::domain_error, before it writes, if the
/// format cannot hold the graph.
struct Writing {
  const Graph& graph;
  const Names& names;
  Note note = [](const char*, const std::string&) {};
  bool is_generated = false;  ///< Then JSON has only "links", as `halin generate` has always had.
  /// A planar embedding, if there is one. Unless this is set, the graph must be D3-reducible.
  std::optional<VertexLists> (*embed)(const Graph&) = nullptr;
  std::span<const std::uint64_t> weights = {};  ///< Of the edges, if the format writes any.

  /// For a format that numbers the vertices.
  void note_if_names_are_lost(Vertex first) const;

  /// Fails if a name is one that the format cannot hold.
  void refuse_names(bool (*is_bad)(std::string_view), std::string_view format) const;
};

struct Format {
  std::string_view name;
  std::string_view extensions;  ///< Separated by blanks.
  bool holds_many = false;      ///< Whether graphs can follow one another.
  bool is_told_by_first_line = false;
  bool has_attributes = false;  ///< Whether one can name the vertices.
  bool writes_weights = false;
  bool (*sniff)(const Sample&) = nullptr;  ///< Whether a text has its signature.
  void (*read)(Reader&) = nullptr;         ///< Not set for the readings of a table.
  void (*write)(Output&, const Writing&) = nullptr;
  std::string_view header = {};  ///< Written before the first graph.
};

std::span<const Format* const> formats();

/// The extension that names a file's format, in lower case: "g6" for "a.G6.gz".
std::string extension_of(const std::string& path);

/// Null if there is none.
const Format* format_named(std::string_view name);
const Format* format_with_extension(std::string_view extension);

struct DetectedFormat {
  const Format& format;
  std::function<void(Reader&)> read;
};

/// The format that the options name, or whose signature the input has, or the reading of a table.
DetectedFormat detect_format(Input& input);

/// The start of the input, which it does not take.
Sample sample_of(Input& input);

/// Detects the format, and reads to the end.
void read_records(Input& input, const Sink& sink);

/// The format whose signature a sample has, if there is one.
const Format* format_sure_of(const Sample& sample);

/// The graph of an input that must have exactly one.
NamedGraph read_one_graph(Input& input);
WeightedGraph read_one_weighted_graph(Input& input);

}  // namespace halin::detail
