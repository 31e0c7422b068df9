// Edge lists: two names to a row, among blanks or as CSV, perhaps with a header and more columns.
#include <algorithm>

#include "builders.hpp"
#include "tables/edge_columns.hpp"

namespace halin::detail {
namespace {

class EdgeListReader {
 public:
  EdgeListReader(Input& input, Header header, bool may_be_blanks)
      : input_(input),
        place_(input.place()),
        header_(header),
        table_(sample_of(input), may_be_blanks),
        columns_(find_edge_columns(table_, header)) {
    table_.rows.clear();  // They point into the input's buffer.
  }

  Listing read() {
    for (std::size_t i = 0; i < columns_.leading_rows && next_row(); ++i) pass_over_leading_row(i);
    if (next_row()) add_row();
    const Place first_edge = place_;
    const bool is_plain = columns_.source == 0 && columns_.target == 1 && columns_.width == 2;
    while (true) {
      if (is_plain && add_line_of_two_numbers()) continue;
      if (!next_row()) break;
      add_row();
    }
    Listing listing = builder_.finish(Repeats::noted);
    if (header_ == Header::detect && !columns_.has_header && listing.arcs.size() == 1 &&
        columns_.width > 3) {
      first_edge.fail(
          "this one row would be one edge; put each edge on a line, or say --from edgelist");
    }
    require_skipped_rows_are_no_edges(listing.names);
    if (header_ == Header::detect && !columns_.has_header) require_no_header(listing, first_edge);
    return listing;
  }

 private:
  // A row that was taken for a comment or a header, and has the shape of an edge.
  struct Skipped {
    Place place;
    std::string u, v;
    bool is_header;
  };

  bool next_row() {
    for (std::string_view line = input_.take_line(); !line.empty(); line = input_.take_line()) {
      row_.assign(line, table_.separator);
      if (!table_.skips(trim(line))) return true;
      if (row_.size() == columns_.width && row_[0].size() > 1) remember_row(false);
    }
    return false;
  }

  void remember_row(bool is_header) {
    skipped_.push_back({place_, std::string(row_[columns_.source]),
                        std::string(row_[columns_.target]), is_header});
  }

  void pass_over_leading_row(std::size_t index) {
    const bool is_header = columns_.has_header && index + 1 == columns_.leading_rows;
    if (is_header)
      header_row_ = {std::string(row_[columns_.source]), std::string(row_[columns_.target])};
    if (is_header && header_ == Header::detect) remember_row(true);
    if (columns_.needs_note && index + 1 == columns_.leading_rows) {
      place_.note("the edges are taken to start below this line");
    }
  }

  // Nearly every line of a large file is of this kind, so it is read without being cut into fields.
  bool add_line_of_two_numbers() {
    const std::string_view ahead = input_.peek(0);
    constexpr std::size_t longest_line = 48;
    if (ahead.size() < longest_line) return false;
    const char* at = ahead.data();
    const auto number = [&at](std::uint64_t& value) {
      const char* const start = at;
      for (value = 0; is_digit(*at) && at - start < 18; ++at) {
        value = 10 * value + static_cast<std::uint64_t>(*at - '0');
      }
      return at != start && (*start != '0' || at == start + 1);
    };
    std::uint64_t u = 0;
    std::uint64_t v = 0;
    if (!number(u) || (*at != table_.separator && (*at != '\t' || table_.separator != ' ')))
      return false;
    ++at;
    if (!number(v)) return false;
    if (table_.separator == ' ' && std::string_view(at, 3) == " {}") at += 3;
    if (*at == '\r') ++at;
    if (*at != '\n') return false;
    input_.take_line(static_cast<std::size_t>(at + 1 - ahead.data()));
    builder_.add_arc(u, v);
    return true;
  }

  void add_row() {
    row_.require_sound(place_);
    const std::string_view u = row_[columns_.source];
    const std::string_view v = row_[columns_.target];
    if (u.empty() || v.empty()) {
      place_.fail(
          "an edge needs two names, and this row has {}; for adjacency lists say --from adjlist",
          u.empty() && v.empty() ? "none" : "only " + excerpt(u.empty() ? v : u));
    }
    for (const std::size_t end : {columns_.source, columns_.target}) row_.require_name(end, place_);
    if (u == header_row_.first && v == header_row_.second) return;  // Two files were joined.
    // Among blanks a row of another width may hold a name with a blank. Weights are harmless.
    const bool is_weighted =
        row_.size() <= 3 && columns_.width <= 3 && to_real(row_[2]) && !to_integer(row_[2]);
    if (row_.size() != columns_.width && !is_weighted &&
        (table_.separator == ' ' || (!columns_.has_header && row_.size() > columns_.width))) {
      place_.fail(
          "this row has {} fields and most have {}; put a name with a separator in "
          "quotes, or say --from adjlist",
          row_.size(), columns_.width);
    }
    const bool is_all_words =
        !to_integer(u) && !to_real(row_[2]) && row_.size() > 2 && columns_.target == 1;
    if (is_all_words && table_.separator == ' ' && header_ == Header::detect &&
        !columns_.has_header) {
      place_.fail(
          "this row has {} words; put a name with a blank in quotes, or say --from edgelist "
          "to take the first two",
          row_.size());
    }
    if (row_.size() - row_.next_filled() > (columns_.has_dashes ? 3 : 2) ||
        row_.data().size() > 2) {
      place_.note("the edges are columns {} and {}; other data is dropped", columns_.source + 1,
                  columns_.target + 1);
    }
    builder_.add_arc(u, v);
  }

  void require_skipped_rows_are_no_edges(const Names& names) const {
    if (skipped_.empty()) return;
    const NameIndex index(names);
    for (const auto& [place, u, v, is_header] : skipped_) {
      if (is_header && (index.find(u) || index.find(v))) fail_on_header(place);
      if (is_header) continue;
      if (index.find(u)) {
        place.fail("this may be a comment or an edge, as {} is a vertex; put that name in quotes",
                   excerpt(u));
      }
      if (index.find(v) || names.size() == 0) {
        place.note("this is read as a comment; if {} is a vertex, put it in quotes", excerpt(u));
      }
    }
  }

  // The first row may be the counts n and m; or a header, if it touches no other edge.
  static void require_no_header(const Listing& listing, const Place& first_edge) {
    const auto& [names, arcs, repeats, loop] = listing;
    if (arcs.size() < 2) return;

    const auto [u, v] = arcs[0];
    if (names.are_numbers()) {
      const auto fits = [n = u](Edge arc) { return std::max(arc.u, arc.v) <= n; };  // Names ascend.
      if (names.number(v) == arcs.size() - 1 && std::all_of(arcs.begin() + 1, arcs.end(), fits)) {
        first_edge.fail(
            "this may be an edge or the numbers of vertices and edges; "
            "say --from edgelist or --from listg");
      }
      return;
    }
    std::vector<std::uint8_t> degree(names.size());
    for (const Edge arc : arcs) {
      for (const Vertex end : {arc.u, arc.v}) degree[end] = degree[end] == 0 ? 1 : 2;
    }
    if (degree[u] != 1 || degree[v] != 1) return;
    if (std::count(degree.begin(), degree.end(), 1) == 2) fail_on_header(first_edge);
    first_edge.note("this is read as an edge; if it is a header, say --from table");
  }

  [[noreturn]] static void fail_on_header(const Place& place) {
    place.fail("this may be an edge or a header; say --from edgelist or --from table");
  }

  Input& input_;
  const Place& place_;
  Header header_;
  Table table_;
  EdgeColumns columns_;
  Row row_{"", ' '};
  std::pair<std::string, std::string> header_row_;
  std::vector<Skipped> skipped_;
  NamedBuilder builder_{place_};
};

// Detection leaves the header open; naming the format settles it.
void read_edge_list(Reader& reader) {
  const bool is_named = !reader.input.source()->options.format.empty();
  reader.emit(
      EdgeListReader(reader.input, is_named ? Header::absent : Header::detect, true).read());
}

Match sniff_edge_list(const Sample& sample) {
  const Table table(sample);
  const bool has_pair =
      std::ranges::any_of(table.rows, [](const Row& row) { return row.size() > 1; });
  return has_pair || table.rows.empty() ? Match::maybe : Match::no;
}

void write_edge_list(Output& out, const Graph& graph, char separator) {
  if (const std::vector<Vertex> lone = isolated_vertices(graph); !lone.empty()) {
    throw std::domain_error(
        fmt::format("an edge list cannot hold the isolated vertex {}", lone[0]));
  }
  for (const auto [u, v] : graph.edges()) out << u << separator << v << '\n';
}

}  // namespace

extern const Format edge_list_format{
    .name = "edgelist",
    .extensions = "edgelist edges el tsv",
    .sniff = sniff_edge_list,
    .read = read_edge_list,
    .write = [](Output& out, const Graph& graph) { write_edge_list(out, graph, ' '); }};

extern const Format csv_format{
    .name = "csv",
    .extensions = "csv",
    .read =
        [](Reader& reader) {
          const bool is_named = !reader.input.source()->options.format.empty();
          reader.emit(EdgeListReader(reader.input, Header::detect, !is_named).read());
        },
    .write = [](Output& out,
                const Graph& graph) { write_edge_list(out << "Source,Target\n", graph, ','); }};

extern const Format table_format{
    .name = "table", .extensions = "", .read = [](Reader& reader) {
      reader.emit(EdgeListReader(reader.input, Header::present, true).read());
    }};

}  // namespace halin::detail
