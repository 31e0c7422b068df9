// Every reading that offers itself is tried on the start of the table. If that leaves one, the rest
// of the input is held to it as it streams by. If it leaves several, they are tried on the whole.
#include "tables/choose.hpp"

#include <algorithm>

#include "tables/reading.hpp"

namespace halin::detail {
namespace {

// What came of a reading on some text.
struct Trial {
  const Reading* reading;
  std::optional<Listing> first = {};  // Of its graphs.
  Fit fit = Fit::implausible;         // The worst of them.
  Diagnostic complaint = {};          // Its error or its doubt.
  std::size_t position = 0;           // How far it came.
  bool has_failed = false;
  bool has_met_the_end = false;

  bool has_loop = false;  // Unless loops are to be dropped.

  bool fits() const { return !has_failed && !has_loop && fit >= Fit::doubtful; }

  // The graphs before an error keep their results, if there is no doubt about them.
  bool can_be_chosen(Fit least) const {
    return first &&
           (has_failed ? fit == Fit::strong && first->names.size() > 2 && is_symmetric(*first)
                       : fit >= least);
  }
};

Readings offers_for(const Table& table) {
  Readings readings;
  for (const auto offer : {offer_metis, offer_counted_pairs, offer_edges, offer_adjacency_rows,
                           offer_numbered_rows, offer_matrices}) {
    offer(table, readings);
  }
  const std::string_view named = table.named_format();
  std::erase_if(readings, [&](const Reading& reading) {
    const bool is_edge_list = reading.format == "edgelist";
    if (!table.options.columns.empty() || is_among(named, "edgelist tsv table pairs"))
      return !is_edge_list;
    return !named.empty() && named != "csv" && named != reading.format;
  });
  return readings;
}

// Naming a reading overrides the doubts about it. "csv" names only the separators.
Fit least_fit(const Table& table) {
  return table.named_format().empty() || table.named_format() == "csv" ? Fit::plain
                                                                       : Fit::implausible;
}

Diagnostic complaint_of(const Evidence& evidence, Input& input) {
  return {Place{input.source().get(), evidence.position}.text(), evidence.doubt};
}

Trial try_out(const Reading& reading, const Table& table, std::string_view text) {
  Trial trial{&reading};
  Input input(table.options, view_bytes(text));
  std::unique_ptr<Rows> rows;
  try {
    rows = table.rows_of(input);
    reading.read(*rows, [&](Found found) {
      if (trial.first && found.evidence.fit >= trial.fit) return;
      trial.fit = found.evidence.fit;
      if (!found.evidence.doubt.empty()) trial.complaint = complaint_of(found.evidence, input);
      trial.has_loop = found.listing.first_loop_position != 0 && !table.options.simplify;
      if (trial.has_loop && trial.complaint.cause.empty()) {
        trial.complaint = complaint_of({trial.fit, found.listing.first_loop_position,
                                        "as " + reading.what + ", this row is a loop"},
                                       input);
      }
      if (!trial.first) trial.first = std::move(found.listing);
    });
  } catch (const ReadError& error) {
    trial.has_failed = true;
    trial.complaint = diagnostic_of(error);
  }
  trial.position = rows ? rows->place().position + (trial.has_failed ? 0 : 1) : 0;
  trial.has_met_the_end = input.peek(1).empty();
  return trial;
}

// Of those with the best evidence: one, if they agree or the file's name settles it; or else all.
std::vector<const Trial*> winners(const std::vector<Trial>& trials, const Table& table) {
  const bool any_fits =
      std::ranges::any_of(trials, &Trial::fits);  // Else a loop gets its usual error.
  std::vector<const Trial*> best;
  const auto rank = [](const Trial& trial) { return std::pair(trial.fit, !trial.has_failed); };
  for (const Trial& trial : trials) {
    if (!trial.can_be_chosen(least_fit(table)) || (trial.has_loop && any_fits)) continue;
    if (!best.empty() && rank(trial) > rank(*best[0])) best.clear();
    if (best.empty() || rank(trial) == rank(*best[0])) best.push_back(&trial);
  }
  const auto is_called = [&table](const Trial* trial) {
    return table.is_called(trial->reading->format) ||
           (table.named_format() == "csv" && trial->reading->format == "edgelist");
  };
  if (std::ranges::any_of(best, is_called)) std::erase_if(best, std::not_fn(is_called));
  const auto agrees = [&best](const Trial* trial) {
    return graph_of(*trial->first) == graph_of(*best[0]->first);
  };
  if (best.size() > 1 && (least_fit(table) < Fit::plain || std::ranges::all_of(best, agrees)))
    best.resize(1);
  return best;
}

std::vector<Trial> try_all(const Readings& readings, const Table& table, std::string_view text) {
  std::vector<Trial> trials;
  for (const Reading& reading : readings) trials.push_back(try_out(reading, table, text));
  return trials;
}

// The options for a reading, if they do give its graph.
std::optional<Suggestion> advice_for(const Trial& trial, const Table& table, std::string_view text,
                                     bool is_whole) {
  const Reading& reading = *trial.reading;
  if (!trial.fits()) return std::nullopt;
  ReadOptions options = table.options;
  options.format = reading.from;
  options.columns = reading.columns;
  Input input(options, view_bytes(text));
  const Table asked(input, table.has_brackets);
  const Readings readings = offers_for(asked);
  const std::vector<Trial> trials = try_all(readings, asked, text);
  const std::vector<const Trial*> best = winners(trials, asked);
  const auto graph = graph_of(*trial.first);
  if (best.size() != 1 || best[0]->has_failed || graph_of(*best[0]->first) != graph)
    return std::nullopt;

  Suggestion advice{Suggestion::Action::read_as, options.format, options.columns, reading.what};
  if (is_whole) advice.outcome += " (" + size_in_words(graph.first, graph.second.size()) + ")";
  return advice;
}

[[noreturn]] void fail_with_advice(Diagnostic complaint, const std::vector<Trial>& trials,
                                   const Table& table, std::string_view text, bool is_whole) {
  for (const Trial& trial : trials) {
    if (const auto advice = advice_for(trial, table, text, is_whole))
      complaint.suggestions.push_back(*advice);
  }
  throw Diagnosed<ReadError>(std::move(complaint));
}

// That of the likely reading which came furthest.
Diagnostic main_complaint(const std::vector<Trial>& trials, const Table& table) {
  const auto rank = [&table](const Trial& trial) {
    const Reading& reading = *trial.reading;
    const bool is_told = reading.is_likely || table.is_called(reading.format);
    return std::tuple(!trial.complaint.cause.empty(), is_told,
                      is_told ? trial.position : std::size_t{reading.format == "edgelist"});
  };
  return std::ranges::max_element(trials, {}, rank)->complaint;
}

// If it was judged on the start alone, its evidence may yet fall short.
Detected detected(std::shared_ptr<const Table> table, const Reading& reading) {
  const std::string_view format = table->has_brackets ? "pairs" : reading.format;
  return {*format_named(format), [table = std::move(table), read = reading.read](Reader& reader) {
            read(*table->rows_of(reader.input), [&](Found found) {
              const Fit fit = found.evidence.fit;
              if (fit < least_fit(*table) || fit == Fit::damaged) {
                const Readings all = fit == Fit::doubtful ? offers_for(*table) : Readings{};
                fail_with_advice(complaint_of(found.evidence, reader.input),
                                 try_all(all, *table, table->text), *table, table->text, false);
              }
              reader.emit(std::move(found.listing), found.position,
                          found.bytes ? *found.bytes : reader.input.take_recording());
            });
          }};
}

}  // namespace

Detected choose_reading(Input& input) {
  const ReadOptions& options = input.source()->options;
  const bool has_brackets = options.format == "pairs" || are_lists_in_brackets(sample_of(input));
  const auto table = std::make_shared<const Table>(input, has_brackets);
  Readings readings = offers_for(*table);
  if (readings.empty())
    Place{input.source().get(), 1}.fail("this is not how the format {} starts", options.format);
  if (readings.size() == 1 && least_fit(*table) < Fit::plain) return detected(table, readings[0]);

  std::vector<Trial> trials = try_all(readings, *table, table->text);
  std::string_view text = table->text;
  if (!table->is_whole) {
    const auto survives = [](const Trial& trial) {
      return trial.has_met_the_end && !trial.reading->is_in_doubt;
    };
    const auto survivors = std::ranges::count_if(trials, survives);
    if (survivors == 1) return detected(table, *std::ranges::find_if(trials, survives)->reading);
    if (survivors > 1) {
      text = input.peek(~std::size_t{0});
      for (Trial& trial : trials) {
        if (trial.has_met_the_end) trial = try_out(*trial.reading, *table, text);
      }
    }
  }

  const std::vector<const Trial*> best = winners(trials, *table);
  if (best.size() == 1) return detected(table, *best[0]->reading);
  fail_with_advice(best.empty() ? main_complaint(trials, *table)
                                : Diagnostic{options.name, "it can be read as different graphs"},
                   trials, *table, text, table->is_whole || text.size() > table->text.size());
}

}  // namespace halin::detail
