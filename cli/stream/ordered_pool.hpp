// Threads that run tasks in any order, for an owner that collects them in the order it gave them.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace halin::cli {

template <class Result>
class OrderedPool {
 public:
  /// Threads start as tasks come, so that a short input starts none.
  explicit OrderedPool(std::size_t most_threads) : most_threads_(most_threads) {}
  OrderedPool(const OrderedPool&) = delete;
  OrderedPool& operator=(const OrderedPool&) = delete;

  /// Waits for the tasks that are running, and drops the rest.
  ~OrderedPool() {
    {
      const std::lock_guard lock(mutex_);
      is_closing_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  void submit(std::packaged_task<Result()> task) {
    if (threads_.size() < most_threads_) start_thread();
    results_.push_back(task.get_future());
    if (threads_.empty()) return task();
    {
      const std::lock_guard lock(mutex_);
      tasks_.push_back(std::move(task));
    }
    changed_.notify_one();
  }

  /// The number of results that have not been collected.
  std::size_t size() const { return results_.size(); }

  /// Waits for the oldest result.
  Result collect() {
    std::future<Result> oldest = std::move(results_.front());
    results_.pop_front();
    return oldest.get();
  }

 private:
  void start_thread() {
    try {
      threads_.emplace_back([this] { serve(); });
    } catch (const std::system_error&) {  // The system has no more; those that run will do.
      most_threads_ = threads_.size();
    }
  }

  void serve() {
    while (true) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return is_closing_ || !tasks_.empty(); });
      if (is_closing_) return;
      std::packaged_task<Result()> task = std::move(tasks_.front());
      tasks_.pop_front();
      lock.unlock();
      task();
    }
  }

  std::size_t most_threads_;
  std::vector<std::thread> threads_;
  std::deque<std::future<Result>> results_;
  std::mutex mutex_;  // Guards the two members below.
  std::deque<std::packaged_task<Result()>> tasks_;
  bool is_closing_ = false;
  std::condition_variable changed_;
};

}  // namespace halin::cli
