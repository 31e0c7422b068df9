#include "builders.hpp"

#include <algorithm>
#include <numeric>

#include <halin/detail/bytes.hpp>

namespace halin::detail {

NumberedBuilder::NumberedBuilder(const Place& place, std::uint64_t vertex_count, Vertex first,
                                 bool may_differ)
    : place_(place),
      vertex_count_(place.within_limit(vertex_count)),
      usual_first_(first),
      first_(first),
      is_settled_(!may_differ) {}

Vertex NumberedBuilder::vertex(std::uint64_t number) {
  if (!is_settled_ && (number == 0 || number == vertex_count_)) {
    first_ = number == 0 ? 0 : 1;
    is_settled_ = true;
    if (first_ != usual_first_) place_.note("the vertices are numbered from {}", first_);
  }
  if (number - first_ >= vertex_count_) {
    place_.fail("there is no vertex {}: the graph has {}, numbered from {}", number,
                counted(vertex_count_, "vertex", "vertices"), first_);
  }
  return static_cast<Vertex>(number);
}

void NumberedBuilder::add_arc(std::uint64_t u, std::uint64_t v) {
  listing_.arcs.push_back({vertex(u), vertex(v)});
  if (u == v && listing_.first_loop_position == 0) listing_.first_loop_position = place_.position;
}

void NumberedBuilder::add_vertex_weight(std::uint64_t number, std::string_view text) {
  if (!place_.source->weight_request) return;
  listing_.weights.add(Weighted::vertices, vertex(number), ListedWeights::usual_key, text, place_);
  has_vertex_weights_ = true;
}

Listing NumberedBuilder::finish(Repeats repeats) {
  if (has_vertex_weights_ && first_ == 1) {
    std::vector<Vertex> one_less(vertex_count_ + 1);
    std::iota(one_less.begin() + 1, one_less.end(), 0);
    listing_.weights.renumber(Weighted::vertices, one_less);
  }
  for (Edge& arc : listing_.arcs) arc = {arc.u - first_, arc.v - first_};
  listing_.names = Names(vertex_count_, first_);
  listing_.repeats = repeats;
  return std::move(listing_);
}

void NamedBuilder::add_vertex(std::string_view name) {
  if (const auto number = to_numeric_name(name); number && !has_words()) {
    lone_ends_.emplace_back(end_for(*number), listing_.arcs.size());
  } else {
    turn_numbers_into_words();
    word(name);
  }
}

void NamedBuilder::add_arc(std::string_view u, std::string_view v) {
  if (!has_words()) {
    const auto first = to_numeric_name(u);
    const auto second = to_numeric_name(v);
    if (first && second) return add_arc(*first, *second);
    turn_numbers_into_words();
  }
  if (u == v) note_loop();
  // A small table is in the cache; and the limit must be reported where it is passed.
  if (words_.size() < 1000 || words_.size() + waiting_.size() > place_.source->options.max_vertices)
    return listing_.arcs.push_back({word(u), word(v)});
  listing_.arcs.emplace_back();
  waiting_[waiting_count_++] = u;
  waiting_[waiting_count_++] = v;
  if (waiting_count_ == waiting_.size()) number_waiting_ends();
}

void NamedBuilder::number_waiting_ends() {
  if (waiting_count_ == 0) return;
  const auto ends = words_.numbers(waiting_, waiting_count_);
  for (auto arc = listing_.arcs.rbegin(); waiting_count_ > 0; ++arc, waiting_count_ -= 2)
    *arc = {ends[waiting_count_ - 2], ends[waiting_count_ - 1]};
}

void NamedBuilder::add_any_arc(std::uint64_t u, std::uint64_t v) {
  if (u == v) note_loop();
  listing_.arcs.push_back(!has_words() ? Edge{end_for(u), end_for(v)}
                                       : Edge{word(std::to_string(u)), word(std::to_string(v))});
}

void NamedBuilder::note_loop() {
  if (listing_.first_loop_position == 0) listing_.first_loop_position = place_.position;
}

Vertex NamedBuilder::end_for(std::uint64_t number) {
  if (number < wide) return static_cast<Vertex>(number);
  if (wide_.size() == wide) place_.fail("the graph has too many edges");
  wide_.push_back(number);
  return static_cast<Vertex>(wide + wide_.size() - 1);
}

Vertex NamedBuilder::word(std::string_view name) {
  number_waiting_ends();
  const Vertex v = words_.number(name);
  place_.within_limit(words_.size());
  return v;
}

void NamedBuilder::turn_numbers_into_words() {
  if (has_words()) return;
  const auto renamed = [this](Vertex end) { return word(std::to_string(number_of(end))); };
  auto lone = lone_ends_.begin();
  for (std::size_t i = 0; i <= listing_.arcs.size(); ++i) {
    for (; lone != lone_ends_.end() && lone->second == i; ++lone) renamed(lone->first);
    if (i == listing_.arcs.size()) break;
    listing_.arcs[i] = {renamed(listing_.arcs[i].u), renamed(listing_.arcs[i].v)};
  }
}

// The usual case: a table by number is no larger than the arcs.
Names NamedBuilder::rank_small_numbers(Vertex highest) {
  std::vector<bool> is_used(std::size_t{highest} + 1);
  for (const auto [u, v] : listing_.arcs) is_used[u] = is_used[v] = true;
  for (const auto& lone : lone_ends_) is_used[lone.first] = true;
  const auto count = static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
  const auto lowest =
      static_cast<Vertex>(std::find(is_used.begin(), is_used.end(), true) - is_used.begin());
  if (highest - lowest + 1 == count) {
    for (Edge& arc : listing_.arcs) arc = {arc.u - lowest, arc.v - lowest};
    return {count, lowest};
  }
  std::vector<Vertex> rank(is_used.size());
  std::vector<std::uint64_t> numbers;
  numbers.reserve(count);
  for (Vertex number = lowest; number <= highest; ++number) {
    rank[number] = static_cast<Vertex>(numbers.size());
    if (is_used[number]) numbers.push_back(number);
  }
  for (Edge& arc : listing_.arcs) arc = {rank[arc.u], rank[arc.v]};
  return UncheckedNames::ascending(std::move(numbers));
}

Names NamedBuilder::rank_any_numbers() {
  std::vector<std::pair<std::uint64_t, Vertex*>> ends;
  ends.reserve(2 * listing_.arcs.size() + lone_ends_.size());
  for (Edge& arc : listing_.arcs) {
    for (Vertex* end : {&arc.u, &arc.v}) ends.emplace_back(number_of(*end), end);
  }
  for (auto& lone : lone_ends_) ends.emplace_back(number_of(lone.first), &lone.first);
  std::sort(ends.begin(), ends.end(), [](auto a, auto b) { return a.first < b.first; });
  std::vector<std::uint64_t> numbers;
  for (const auto& [number, end] : ends) {
    if (numbers.empty() || numbers.back() != number) numbers.push_back(number);
    *end = static_cast<Vertex>(numbers.size() - 1);
  }
  return UncheckedNames::ascending(std::move(numbers));
}

// Names are text, but these kinds are more often a spreadsheet's doing than the user's.
void NamedBuilder::note_doubtful_words() const {
  const Place file{place_.source};
  const std::vector<std::string>& words = words_.words();
  const auto is_word = [](const std::string& name) { return !to_integer(name); };
  if (words_.size() > 4 && std::ranges::count_if(words, is_word) == 1) {
    file.note("{} is the only name that is not a number",
              excerpt(*std::ranges::find_if(words, is_word)));
  }
  WordTable folded;  // Only names that folding changes.
  std::vector<std::string_view> unfolded;
  for (const std::string& name : words) {
    std::string plain = lower_case(name);
    std::erase_if(plain, is_blank);
    if (plain != name) {
      const Vertex other = folded.number(plain);
      const bool is_new = other == unfolded.size();
      if (is_new) unfolded.push_back(name);
      if (!is_new || words_.contains(plain)) {
        file.note("{} and {} differ only in case or spaces, so they are two vertices",
                  excerpt(name), excerpt(is_new ? plain : unfolded[other]));
      }
    }
    const std::optional<double> value = is_word(name) ? to_real(name) : std::nullopt;
    if (value && words_.contains(fmt::format("{}", *value)) && name != fmt::format("{}", *value)) {
      file.note("{} and '{}' are read as different vertices", excerpt(name), *value);
    }
  }
  const auto has_lead_byte = [&words](char lead) {
    return std::ranges::any_of(words, [=](const std::string& name) {
      return name.find(lead) != std::string::npos && is_utf8(name);
    });
  };
  if (has_lead_byte('\xCC') && has_lead_byte('\xC3')) {
    file.note("some accents are combining and some are not, so names that look alike may differ");
  }
}

Names NamedBuilder::decode_words() {
  std::vector words = std::move(words_).take_words();
  const auto odd = std::ranges::find_if_not(words, is_utf8);
  if (odd == words.end()) return UncheckedNames::distinct(std::move(words));
  const Place file{place_.source};
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  for (const std::string& name : words) {
    if (is_utf8(name) && !std::ranges::all_of(name, is_ascii)) {
      file.fail("the name {} is in UTF-8 and {} is not; save the whole file as UTF-8",
                excerpt(name), excerpt(*odd));
    }
  }
  file.note("the names are not UTF-8, so they are read as Windows-1252");
  try {
    for (std::string& name : words) {
      if (!is_utf8(name)) name = to_utf8(name, "Windows-1252");
    }
  } catch (const BadBytes& error) {
    file.fail_on(error);
  }
  return UncheckedNames::distinct(std::move(words));
}

Listing NamedBuilder::finish(Repeats repeats) {
  number_waiting_ends();
  if (!has_words()) {
    Vertex highest = 0;
    for (const auto [u, v] : listing_.arcs) highest = std::max({highest, u, v});
    for (const auto& lone : lone_ends_) highest = std::max(highest, lone.first);
    const bool is_dense = highest < wide && highest < 4 * listing_.arcs.size();
    listing_.names = is_dense ? rank_small_numbers(highest) : rank_any_numbers();
    place_.within_limit(listing_.names.size());
  } else {
    note_doubtful_words();
    listing_.names = decode_words();
  }
  listing_.repeats = repeats;
  return std::move(listing_);
}

void declare_vertices(Listing& listing, std::uint64_t n, const Place& place, Vertex usual_first) {
  const Names& names = listing.names;
  const bool is_empty = names.size() == 0;
  const std::uint64_t highest =
      is_empty || !names.are_numbers() ? 0 : names.number(static_cast<Vertex>(names.size() - 1));
  const bool has_zero = !is_empty && names.are_numbers() && names.number(0) == 0;
  if (!names.are_numbers() || highest + (has_zero ? 1 : 0) > n) {
    if (names.size() != n)
      place.fail("{} vertices are declared, but the edges have {}", n, names.size());
    return;
  }
  const Vertex first = !has_zero && (usual_first == 1 || highest == n) ? 1 : 0;
  const auto moved = [&](Vertex v) { return static_cast<Vertex>(names.number(v) - first); };
  for (Edge& arc : listing.arcs) arc = {moved(arc.u), moved(arc.v)};
  listing.names = Names(place.within_limit(n), first);
}

}  // namespace halin::detail
