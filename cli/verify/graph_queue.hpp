// The graphs of an input, one at a time. Readers push their records, and two streams cannot both
// push, so this reader has a thread. The two threads take turns, and never run at once.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>

#include <halin/detail/format.hpp>

namespace halin::cli {

class GraphQueue {
 public:
  explicit GraphQueue(detail::Input& input);
  GraphQueue(const GraphQueue&) = delete;
  GraphQueue& operator=(const GraphQueue&) = delete;
  ~GraphQueue();

  /// The next graph, or null at the end. Throws what the reader threw, in its turn.
  const NamedGraph* front();
  /// Those of that graph, if the input has a request for weights.
  const Weights& weights() const { return graphs_.front().second; }
  void pop() { graphs_.pop_front(); }

 private:
  void read(detail::Input& input);
  void give_turn(bool to_reader);
  void await_turn(bool as_reader);

  std::deque<std::pair<NamedGraph, Weights>> graphs_;
  std::exception_ptr error_;
  bool is_done_ = false;
  bool is_readers_turn_ = false;
  std::mutex mutex_;
  std::condition_variable turned_;
  std::thread reader_;
};

}  // namespace halin::cli
