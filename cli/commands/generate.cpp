#include <random>

#include <halin/generate.hpp>

#include "commands/command.hpp"
#include "graph_output.hpp"
#include "stream/count_file.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

class GenerateCommand : public Command {
 public:
  Help help() const override {
    return {"generate", "Write random graphs of a class, or all of them",
            "halin generate halin 12 --all"};
  }

  void define(Flags& flags) override {
    flags.graph_class(class_);
    flags.number("N", vertices_, {}, ~std::uint64_t{0}, "The number of vertices").require();
    flags.seed(seed_);
    const Flag count = flags.number("--count", count_, {}, ~std::uint64_t{0},
                                    "The number of random graphs (default 1)");
    flags.toggle("--all", all_, "Write every graph of the class once, up to isomorphism")
        .exclude(count);
    flags.toggle("--any-order", any_order_, "With --all, use the fastest method for the class");
    flags.parsed("--shard", "I/K", "With --all, write only part I of K, where I starts at 0",
                 [this](const std::string& given) { shard_ = parse_shard(given); });
    flags.number("--max-degree", max_degree_, {}, ~std::size_t{0},
                 "Write only graphs with at most this degree; 3 gives the cubic graphs");
    flags.number<std::uint64_t>("--weights", max_weight_, 1, 1'000'000'000'000,
                                "Give each edge a random integer weight from 1 to this number");
    flags.choice("--to", to_, format_names(true),
                 "The output format (default graph6, or sparse6 for more than 62 vertices)");
    flags.limit(max_vertices_);
  }

  int run(const std::string& output) override {
    const std::size_t n = vertices_;
    if (n > max_vertices_) {
      fail("{} vertices exceed the limit of {}; see --max-vertices", n, max_vertices_);
    }
    if (!all_ && (any_order_ || shard_)) fail("--any-order and --shard work only with --all");
    const bool has_any = has_bounded_member(class_, n, max_degree_);
    if (!has_any && !all_) fail("{}", why_none());
    const detail::Format& format = format_for(output);
    std::mt19937_64 random(seed_);
    with_output(output, [&](detail::Output& out) {
      Progress progress(output == "-");
      const auto write = [&](const Graph& graph) {
        std::vector<std::uint64_t> weights(max_weight_ > 0 ? graph.edge_count() : 0);
        for (std::uint64_t& weight : weights) weight = 1 + random() % max_weight_;
        format.write(out, {.graph = graph, .names = {}, .is_generated = true, .weights = weights});
        progress.count(1, 16 * n);
      };
      out << format.header;
      if (any_order_ || shard_)
        return for_each_member_in_any_order(class_, n, max_degree_, shard_.value_or(Shard{}),
                                            write);
      if (all_) return for_each_bounded_member(class_, n, max_degree_, write);
      // The stride keeps the graphs of nearby seeds apart.
      constexpr std::uint64_t stride = 0x9E37'79B9'7F4A'7C15;
      for (std::uint64_t i = 0; i < count_; ++i) {
        write(random_bounded_member(class_, n, max_degree_, seed_ + i * stride));
      }
    });
    if (!has_any) tell("note: " + why_none());
    return 0;
  }

 private:
  const detail::Format& format_for(const std::string& output) const {
    const bool are_many = all_ || count_ > 1;
    const detail::Format* format = chosen_format(to_, output);
    if (format == nullptr) {
      format = max_weight_ == 0 ? &default_format(vertices_)
                                : detail::format_named(are_many ? "json" : "edgelist");
    }
    if (max_weight_ > 0 && !format->writes_weights)
      fail("halin writes no weights in {}; use --to edgelist, tsv, csv or json", format->name);
    if (max_weight_ > 0 && are_many && !format->holds_many)
      fail("{} holds one graph; for several with weights, use --to json", format->name);
    if (are_many) require_holds_many(*format);
    return *format;
  }

  std::string why_none() const {
    const std::string none =
        fmt::format("no {} graph has {} vertices", detail::name_of(class_), vertices_);
    if (!has_member(class_, vertices_))
      return none + (vertices_ < 4 ? ": at least 4 are needed" : ": the number must be even");
    const std::string cause = max_degree_ < 3 ? "every degree is at least 3"
                              : class_ == GraphClass::wheel
                                  ? fmt::format("the hub has degree {}", vertices_ - 1)
                                  : "a cubic graph has an even number of vertices";
    return fmt::format("{} and no degree above {}: {}", none, max_degree_, cause);
  }

  GraphClass class_ = GraphClass::halin;
  std::uint64_t vertices_ = 0, count_ = 1, seed_ = 1, max_weight_ = 0;
  std::size_t max_vertices_ = ReadOptions{}.max_vertices;
  std::size_t max_degree_ = ~std::size_t{0};
  bool all_ = false, any_order_ = false;
  std::optional<Shard> shard_;
  std::string to_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace halin::cli
