// One thread reads, and cuts the records into batches; the others decode and work. The last batch
// is done by the reader itself, straight into the output, so one huge graph is never held as text.
#include "stream/stream.hpp"

#include <exception>

#include <halin/detail/text.hpp>

#include "stream/ordered_pool.hpp"
#include "system/input_file.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

std::size_t weight_of(const detail::Record& record) {
  return record.bytes.size() + (record.listing != nullptr ? 8 + record.listing->arcs.size() : 0);
}

// `number` is that of the record's first graph.
void work_on(detail::Record record, std::uint64_t number, const Work& work, detail::Output& out,
             Census& census) {
  if (record.count == 1) return census.add(work(record, number, out));
  record.count = 1;
  for (std::string_view rest = record.bytes; !rest.empty(); ++record.place.position) {
    record.bytes = rest.substr(0, rest.find('\n') + 1);
    rest.remove_prefix(record.bytes.size());
    census.add(work(record, number++, out));
  }
}

// DIMACS and PACE have one reader, and edge lists one reading; but graph6 is no sparse6.
bool can_be_called(const detail::Format& format, const detail::Format& name) {
  if (format.name == "edgelist") return detail::is_among(name.name, "edgelist tsv csv");
  return &format == &name ||
         (format.read != nullptr && format.read == name.read && !format.is_told_by_first_line);
}

// Records that have been copied out of the input's buffer.
class Batch {
 public:
  explicit Batch(std::uint64_t first_number) : first_number_(first_number) {}

  bool is_full() const { return weight_ >= 1U << 16U; }

  void add(const detail::Record& record) {
    source_ = record.place.source;
    weight_ += weight_of(record);
    bytes_ += record.bytes;
    entries_.push_back({record.place.position, record.bytes.size(), record.count, record.codec});
    if (record.listing != nullptr) listings_.push_back(std::move(*record.listing));
  }

  void run(const Work& work, detail::Output& out, Census& census) {
    std::string_view rest = bytes_;
    detail::Listing* listing = listings_.data();
    std::uint64_t number = first_number_;
    for (const auto [position, length, count, codec] : entries_) {
      const detail::Record record{{source_, position},
                                  rest.substr(0, length),
                                  codec,
                                  codec == nullptr ? listing++ : nullptr,
                                  count};
      work_on(record, number, work, out, census);
      number += count;
      rest.remove_prefix(length);
    }
  }

 private:
  struct Entry {
    std::size_t position, length, count;
    const detail::Codec* codec;
  };
  std::uint64_t first_number_;
  detail::Source* source_ = nullptr;
  std::size_t weight_ = 0;
  std::string bytes_;
  std::vector<Entry> entries_;
  std::vector<detail::Listing> listings_;
};

struct BatchResult {
  detail::Output out;
  Census census;
  std::exception_ptr error;
};

class Stream {
 public:
  Stream(const StreamOptions& options, detail::Output& out, const Work& work)
      : options_(options), out_(out), work_(work), progress_(options.writes_as_it_goes) {}

  void read_file(const std::string& path) {
    detail::Input input = open_input(path, options_.read, [this] {
      catch_up();
      out_.flush();
    });
    source_ = input.source();
    source_->weight_request = options_.weights;
    const detail::DetectedFormat detected = detail::detect_format(input);
    if (options_.copies_records) input.start_recording();
    const detail::Reader* current = nullptr;
    bool is_first = true;
    const detail::Sink sink = [&](const detail::Record& record) {
      if (std::exchange(is_first, false) && options_.copies_records) {
        start_copying(detected.format, current->header, record.place);
      }
      take(record);
    };
    detail::Reader reader{.input = input, .sink = sink, .takes_runs = true};
    current = &reader;
    try {
      detected.read(reader);
    } catch (...) {
      if (!has_failed_) catch_up();  // An error in an earlier graph comes first.
      throw;
    }
    catch_up();
    if (is_first) detail::Place{input.source().get()}.note("there is no graph in this input");
  }

  const Census& census() const { return census_; }

 private:
  void start_copying(const detail::Format& format, const std::string& header,
                     const detail::Place& place) {
    const detail::Format* const wanted = options_.copies_to;
    if (wanted != nullptr && !can_be_called(format, *wanted) &&
        wanted != detail::format_with_extension(detail::extension_of(place.source->options.name))) {
      place.fail("this input is {} and is copied unchanged, but the name of the output suggests {}",
                 format.name, wanted->name);
    }
    if (copied_format_ == nullptr) {
      copied_format_ = &format;
      copied_header_ = header;
      out_ << header;
    } else if (format.read != copied_format_->read || !format.holds_many ||
               !copied_format_->holds_many ||
               (place.source->is_binary && header != copied_header_)) {
      place.fail(
          "the graphs of this file cannot be written to the same output as those of the first "
          "file");
    }
  }

  void take(const detail::Record& record) {
    progress_.count(record.count, weight_of(record));
    const std::uint64_t number = std::exchange(count_, count_ + record.count) + 1;
    if (options_.threads == 1) return work_on(record, number, work_, out_, census_);
    if (batch_.is_full()) submit(std::exchange(batch_, Batch(number)));
    batch_.add(record);
  }

  void submit(Batch batch) {
    if (pool_.size() >= 2 * options_.threads) collect();
    pool_.submit(std::packaged_task<BatchResult()>([this, batch = std::move(batch)]() mutable {
      BatchResult done;
      try {
        Batch(std::move(batch)).run(work_, done.out, done.census);
      } catch (...) {
        done.error = std::current_exception();
      }
      return done;
    }));
  }

  void collect() {
    has_failed_ = true;
    const BatchResult done = pool_.collect();
    out_ << done.out.text();
    census_ += done.census;
    if (done.error) std::rethrow_exception(done.error);
    has_failed_ = false;
  }

  void catch_up() {
    while (pool_.size() > 0) collect();
    std::exchange(batch_, Batch(count_ + 1)).run(work_, out_, census_);
  }

  const StreamOptions& options_;
  detail::Output& out_;
  const Work& work_;
  Progress progress_;
  Census census_;
  std::uint64_t count_ = 0;
  Batch batch_{1};
  bool has_failed_ = false;  // Then the batches that are still out must not be written.
  const detail::Format* copied_format_ = nullptr;
  std::string copied_header_;
  std::shared_ptr<detail::Source> source_;  // It outlives the threads, also on an error.
  OrderedPool<BatchResult> pool_{options_.threads};
};

}  // namespace

Census for_each_graph(const StreamOptions& options, detail::Output& out, const Work& work) {
  Stream stream(options, out, work);
  if (options.files.empty()) stream.read_file("-");
  for (const std::string& path : options.files) stream.read_file(path);
  return stream.census();
}

Outcome classify_record(const detail::Record& record) {
  if (record.codec != nullptr && record.codec->measure != nullptr) {
    const std::optional<detail::Size> size = record.codec->measure(record.bytes);
    if (size && !may_be_d3_reducible(size->vertices, size->edges)) {
      return {record.place.within_limit(size->vertices), {}};
    }
  }
  if (detail::SmallGraph small; record.fill(small))
    return {small.vertex_count, detail::classify_small(small)};
  const Graph graph = record.take_graph().graph;
  if (!may_be_d3_reducible(graph.vertex_count(), graph.edge_count())) {
    return {graph.vertex_count(), {}};
  }
  return {graph.vertex_count(), classify(reduce(graph))};
}

}  // namespace halin::cli
