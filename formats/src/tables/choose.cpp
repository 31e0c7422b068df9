// Every reading that offers itself is tried on the start of the table. If that leaves one, the rest
// of the input is held to it as it streams by. If it leaves several, they are tried on the whole.
// One that the table confirms comes first. Otherwise all that fit must give the same graph.
#include "tables/choose.hpp"

#include <algorithm>

#include "tables/reading.hpp"

namespace halin::detail {
namespace {

// What came of a reading on some text.
struct Trial {
  const Reading* reading;
  std::optional<TableGraph> first = {};
  std::optional<Diagnostic> error = {};
  std::size_t position = 0;  // How far it came.
  bool has_met_the_end = false;

  // Whether it would fit, if the user said how.
  bool is_undecided() const { return error && !error->suggestions.empty(); }
};

Readings offers_for(const Table& table) {
  Readings readings;
  for (const auto offer : {offer_metis, offer_counted_pairs, offer_edges, offer_adjacency_rows,
                           offer_numbered_rows, offer_matrices}) {
    offer(table, readings);
  }
  const bool wants_edges =
      !table.options.columns.empty() || is_among(table.options.format, "tsv table pairs");
  const std::string_view wanted = wants_edges ? "edgelist" : std::string_view(table.options.format);
  if (wants_edges || names_a_reading(table.options))
    std::erase_if(readings, [wanted](const Reading& it) { return it.format != wanted; });
  return readings;
}

Trial try_out(const Reading& reading, const Table& table, std::string_view text) {
  Trial trial{&reading};
  Input input(table.options, view_bytes(text));
  const std::unique_ptr<Rows> rows = table.rows_of(input);
  try {
    reading.read(*rows, [&trial](TableGraph graph) {
      if (!trial.first) trial.first = std::move(graph);
    });
  } catch (const DamagedTable&) {
    if (table.is_whole || text.size() > table.text.size()) throw;
  } catch (const ReadError& error) {
    trial.error = diagnostic_of(error);
  }
  trial.position = rows->place().position;
  trial.has_met_the_end = trial.position > 0 && input.peek(1).empty();
  return trial;
}

bool have_one_graph(const Listing& a, const Listing& b) {
  std::vector<Edge> both = a.arcs;
  both.insert(both.end(), b.arcs.begin(), b.arcs.end());
  const std::size_t n = a.names.size(), m = without_loops(n, a.arcs).edge_count();
  return n == b.names.size() && without_loops(n, b.arcs).edge_count() == m &&
         without_loops(n, both).edge_count() == m;
}

// One, if they agree or the file's name settles it; or else all that are equally good.
std::vector<const Trial*> winners(const std::vector<Trial>& trials, const Table& table) {
  std::vector<const Trial*> best;
  for (const Trial& trial : trials) {
    // Of several matrices, those before an error keep their results.
    if (trial.first && (!trial.error || (trial.first->listing.names.size() > 2 &&
                                         is_symmetric(trial.first->listing))))
      best.push_back(&trial);
  }
  prefer(best, [&](const Trial* it) {
    return it->first->listing.first_loop_position == 0 || table.options.simplify;
  });
  prefer(best, [](const Trial* it) { return it->first->is_confirmed; });
  prefer(best, [](const Trial* it) { return !it->error; });
  prefer(best, [&](const Trial* it) {
    return table.is_called(it->reading->format) ||
           (table.options.format == "csv" && it->reading->format == "edgelist");
  });
  const auto agrees = [&best](const Trial* it) {
    return have_one_graph(it->first->listing, best[0]->first->listing);
  };
  if (best.size() > 1 && (names_a_reading(table.options) || std::ranges::all_of(best, agrees)))
    best.resize(1);
  return best;
}

// Adds the size of the graph that it leads to, and says whether there is one.
bool try_suggestion(Suggestion& suggestion, const Table& table, std::string_view text) try {
  ReadOptions options = table.options;
  if (!suggestion.value.empty()) options.format = suggestion.value;
  if (!suggestion.columns.empty()) options.columns = suggestion.columns;
  Input input(options, view_bytes(text));
  const Table asked(input, table.printed);
  for (const Reading& reading : offers_for(asked)) {
    const Trial trial = try_out(reading, asked, text);
    if (!trial.first || trial.error || trial.first->listing.first_loop_position != 0) continue;
    const Graph graph = without_loops(trial.first->listing.names.size(), trial.first->listing.arcs);
    suggestion.outcome += " (" + size_in_words(graph.vertex_count(), graph.edge_count()) + ")";
    return true;
  }
  return false;
} catch (const ReadError&) {
  return false;
}

// With the complaint of the likely reading that came furthest.
[[noreturn]] void refuse(const std::vector<Trial>& trials, const Table& table, Input& input) {
  const auto rank = [&table](const Trial& trial) {
    const bool is_told = trial.reading->is_likely || table.is_called(trial.reading->format);
    return std::tuple(trial.is_undecided() && is_told, is_told, is_told ? trial.position : 0,
                      trial.reading->format == "edgelist");
  };
  const std::vector<const Trial*> best = winners(trials, table);
  Diagnostic complaint =
      best.empty() ? std::ranges::max_element(trials, {}, rank)->error.value()
                   : Diagnostic{table.options.name, "this input can be read as different graphs"};
  std::erase_if(complaint.suggestions,
                [](const Suggestion& it) { return it.action == Suggestion::Action::read_as; });
  std::vector<Suggestion> candidates;
  for (const Trial* trial : best) {
    const bool is_edges = trial->reading->format == "edgelist";
    candidates.push_back(read_as(is_edges ? "" : trial->reading->format, trial->reading->what,
                                 is_edges ? trial->first->columns : ""));
  }
  for (const Trial& trial : trials) {
    if (trial.error) std::ranges::copy(trial.error->suggestions, std::back_inserter(candidates));
  }
  for (Suggestion& it : candidates) {
    if (it.action == Suggestion::Action::read_as &&
        try_suggestion(it, table, input.peek(~std::size_t{0})))
      complaint.suggestions.push_back(it);
  }
  throw Diagnosed<ReadError>(std::move(complaint));
}

}  // namespace

DetectedFormat choose_reading(Input& input, const RowSource& printed) {
  const auto table = std::make_shared<const Table>(input, printed);
  const Readings readings = offers_for(*table);
  const auto chosen = [&table](const Reading& reading) {
    return DetectedFormat{
        *format_named(reading.format), [table, read = reading.read](Reader& reader) {
          read(*table->rows_of(reader.input), [&reader](TableGraph graph) {
            reader.emit(std::move(graph.listing), graph.position,
                        graph.bytes ? *graph.bytes : reader.input.take_recording());
          });
        }};
  };
  if (readings.empty())
    Place{input.source().get(), 1}.fail("the format {} does not start like this",
                                        table->options.format);
  if (readings.size() == 1 && names_a_reading(table->options)) return chosen(readings[0]);

  std::vector<Trial> trials;
  for (const Reading& reading : readings) trials.push_back(try_out(reading, *table, table->text));
  const auto has_undecided_edges = [&trials] {
    return std::ranges::any_of(trials, [](const Trial& it) {
      return it.reading->format == "edgelist" && it.is_undecided();
    });
  };
  if (!table->is_whole) {
    const auto survivor = std::ranges::find_if(trials, &Trial::has_met_the_end);
    if (std::ranges::count_if(trials, &Trial::has_met_the_end) == 1 && !has_undecided_edges())
      return chosen(*survivor->reading);
    for (Trial& trial : trials) {
      if (trial.has_met_the_end)
        trial = try_out(*trial.reading, *table, input.peek(~std::size_t{0}));
    }
  }
  const std::vector<const Trial*> best = winners(trials, *table);
  if (best.size() != 1 || (!best[0]->first->is_confirmed &&
                           !table->is_called(best[0]->reading->format) && has_undecided_edges()))
    refuse(trials, *table, input);
  return chosen(*best[0]->reading);
}

}  // namespace halin::detail
