#include "verify/graph_queue.hpp"

namespace halin::cli {
namespace {

struct ReadingAbandoned {};

constexpr std::size_t vertices_a_turn = 1U << 12U;

}  // namespace

GraphQueue::GraphQueue(detail::Input& input) : reader_([this, &input] { read(input); }) {}

GraphQueue::~GraphQueue() {
  is_done_ = true;
  give_turn(true);
  reader_.join();
}

const NamedGraph* GraphQueue::front() {
  if (graphs_.empty() && !is_done_) {
    give_turn(true);
    await_turn(false);
  }
  if (!graphs_.empty()) return &graphs_.front().first;
  if (error_) std::rethrow_exception(error_);
  return nullptr;
}

void GraphQueue::read(detail::Input& input) {
  await_turn(true);
  if (is_done_) return;
  try {
    std::size_t vertices = 0;
    detail::read_records(input, [&](const detail::Record& record) {
      auto [graph, names, weights] = record.take_weighted_graph();
      vertices += 1 + names.size();
      graphs_.emplace_back(NamedGraph{std::move(graph), std::move(names)}, std::move(weights));
      if (vertices < vertices_a_turn) return;
      vertices = 0;
      give_turn(false);
      await_turn(true);
      if (is_done_) throw ReadingAbandoned{};
    });
  } catch (...) {
    error_ = std::current_exception();
  }
  is_done_ = true;
  give_turn(false);
}

void GraphQueue::give_turn(bool to_reader) {
  const std::lock_guard lock(mutex_);
  is_readers_turn_ = to_reader;
  turned_.notify_one();
}

void GraphQueue::await_turn(bool as_reader) {
  std::unique_lock lock(mutex_);
  turned_.wait(lock, [&] { return is_readers_turn_ == as_reader; });
}

}  // namespace halin::cli
